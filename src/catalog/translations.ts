import type { TestTexts } from '../protocol.js';
import { readMessage } from '../text/message.js';
import { requireTag } from '../text/tag.js';
import { isObject, memoizeWeakly, type Params } from '../util.js';

interface Translations {
  byTag: Params;
  inlineByTag: Params;
  /** What was wrong with the definition's texts, by id. */
  faults: [id: string, error: unknown][];
}

/** A test's texts are checked here, by the registry that reads them, which keeps `defineTest` itself small. */
export const translationsOf = /* @__PURE__ */ memoizeWeakly((test: TestTexts): Translations => {
  const faults: Translations['faults'] = [];

  function read(prefix: string, { message, translations }: NonNullable<TestTexts['inline']>): Params {
    const byTag: Params = {};
    const texts: [string | undefined, unknown][] = [
      [undefined, message],
      ...Object.entries(translations ?? {}),
    ];
    for (const [tag, text] of texts) {
      const id = tag === undefined ? `${prefix}.message` : `${prefix}.translations.${tag}`;
      try {
        const checked = readMessage(text, id);
        if (checked && tag !== undefined) byTag[requireTag(tag)] = checked;
      } catch (error) {
        faults.push([id, error]);
      }
    }
    return byTag;
  }

  if (test.inline != null && !isObject(test.inline)) {
    faults.push([
      `${test.name}.inline`,
      new TypeError(`${test.name}.inline must be { message, translations }`),
    ]);
  }
  return {
    byTag: read(test.name, test),
    inlineByTag: read(`${test.name}.inline`, test.inline ?? {}),
    faults,
  };
});
