// Chromium has no data for a third of the packs, and prints English in their place. Node has it for all.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { languages } from 'yup-locale-registry/load';
import { samples } from './apps/packs/samples.js';
import { serve, visit } from './support/browser.js';
import { vite } from './support/bundle.js';

// The kind of space varies with the version of ICU.
const spaced = (texts) => texts.map((text) => text.replace(/\s/g, ' '));
const shapes = (numbers) => spaced(numbers).map((text) => text.replace(/\p{Nd}/gu, '0'));
const latinWords = (texts) => texts.join(' ').match(/[a-z]+/gi) ?? [];

test('no pack prints an English word, month or separator in Chromium', async (t) => {
  const { page } = await visit(t, await serve(t, await vite('packs', 'production')), { locale: 'en-US' });
  const [inChromium, inNode] = [await page.evaluate(() => globalThis.samples()), samples()];
  assert.deepEqual(Object.keys(inChromium).sort(), [...languages].sort());

  const inEach = (read, from) => Object.fromEntries(languages.map((tag) => [tag, read(from[tag], tag)]));
  const likeNode = (read) => assert.deepEqual(inEach(read, inChromium), inEach(read, inNode));
  const packsWhere = (holds) => languages.filter((tag) => holds(inChromium[tag], inNode[tag]));

  await t.test("lists of two and three are Node's", () => likeNode(({ or, and }) => spaced([...or, ...and])));

  await t.test('only English says "or" or "and"', () => {
    assert.deepEqual(
      packsWhere(({ or, and }) => /\b(or|and)\b/.test([...or, ...and].join())),
      ['en'],
    );
  });

  await t.test("numbers have Node's separators", () => likeNode(({ numbers }) => shapes(numbers)));

  await t.test("plurals are Node's", () => likeNode(({ plurals }) => plurals.join()));

  // "Jan" is Indonesian too, and "PM" Tamil, so the test of a word is whether Node uses it for that language.
  await t.test('a date has no Latin word that Node would not use', () => {
    const wordsOf = ({ days, moments }) => latinWords([...days, ...moments]);
    assert.deepEqual(
      packsWhere((here, node) => wordsOf(here).some((word) => !wordsOf(node).includes(word))),
      [],
    );
  });

  await t.test('only English has its dates in the English form', () => {
    assert.deepEqual(
      packsWhere(({ days }) => days[0] === 'Jan 25, 2020'),
      ['en'],
    );
  });

  await t.test('the samples hold printed values', () => {
    const { or, and, numbers, days } = inChromium.de;
    assert.deepEqual(
      [or[1], and[0], numbers[1], days[0]],
      ['Q1, Q2 oder Q3', 'Q1 und Q2', '1.234.567,5', '25.01.2020'],
    );
    assert.deepEqual(inChromium.cy.plurals.slice(0, 7), [
      'zero',
      'one',
      'two',
      'few',
      'other',
      'other',
      'many',
    ]);
  });
});
