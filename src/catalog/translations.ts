import type { TestTexts } from '../protocol.js';
import { readMessage } from '../text/message.js';
import { requireTag } from '../text/tag.js';
import type { Params } from '../util.js';

interface Translations {
  byTag: Params;
  /** What was wrong with the definition's texts, by id. */
  faults: [id: string, error: unknown][];
}

const read = new WeakMap<TestTexts, Translations>();

/** A test's texts are checked here, by the registry that reads them, which keeps `defineTest` itself small. */
export function translationsOf(test: TestTexts): Translations {
  let translations = read.get(test);
  if (translations) return translations;
  read.set(test, (translations = { byTag: {}, faults: [] }));
  const texts: [string | undefined, unknown][] = [
    [undefined, test.message],
    ...Object.entries(test.translations ?? {}),
  ];
  for (const [tag, text] of texts) {
    const id = tag === undefined ? `${test.name}.message` : `${test.name}.translations.${tag}`;
    try {
      const message = readMessage(text, id);
      if (message && tag !== undefined) translations.byTag[requireTag(tag)] = message;
    } catch (error) {
      translations.faults.push([id, error]);
    }
  }
  return translations;
}
