import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { examplesOf, pages, printedBy, readPage, root } from './support/docs';

jest.setTimeout(30_000);

const examples = pages.flatMap((page) =>
  examplesOf(page).map(({ heading, code, output }) => [page, heading, code, output]),
);

test.each(examples)('%s, "%s" prints what it says', async (_page, _heading, code, output) => {
  expect(await printedBy('--input-type=module', '--eval', code)).toBe(output);
});

test('the table of keys is what `npm run packs` writes', async () => {
  const printed = await printedBy('--import', 'tsx', 'tests/scripts/write-keys-page.js', '--print');
  expect(readPage('docs/reference/keys.md')).toBe(printed);
});

test.each(pages)('%s links only to what exists', (page) => {
  const anchorsOf = (target) =>
    Array.from(readPage(target).matchAll(/^#+ (.*)$/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = Array.from(readPage(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)).filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
