import { languages, loadPack } from 'yup-locale-registry/load';
import * as packs from 'yup-locale-registry/locales';

test('languages lists the tag of every pack, and cannot be changed', () => {
  const tags = Object.values(packs).map(({ language }) => language);
  expect([...languages].sort()).toEqual(tags.sort());
  expect(Object.isFrozen(languages)).toBe(true);
});

test('each tag loads its own pack', async () => {
  for (const pack of Object.values(packs)) expect(await loadPack(pack.language)).toBe(pack);
});

test.each([
  ['de-AT', 'de'],
  ['PT_pt', 'pt-PT'],
  ['de_DE.UTF-8', 'de'],
  ['pt', 'pt-BR'],
  ['zh', 'zh-CN'],
  ['zh-HK', 'zh-TW'],
  ['sr-Latn-RS', 'sr-Latn'],
  ['no', 'nb'],
  ['iw', 'he'],
  [['tlh', 'fr-CA', 'de'], 'fr'],
  [['not a tag', 'pl'], 'pl'],
  ['fr;q=0.5, tlh, de-CH;q=0.8', 'de'],
  ['de;q=0, *, es;q=0.1', 'es'],
])('%j loads %s', async (language, tag) => {
  expect((await loadPack(language)).language).toBe(tag);
});

test.each([
  ['tlh'],
  [''],
  ['*'],
  [[]],
  [undefined],
  [null],
  [7],
  [{}],
  ['index'],
  ['../index'],
  ['constructor'],
])('%j loads nothing, and does not throw', async (language) => {
  expect(await loadPack(language)).toBeUndefined();
});
