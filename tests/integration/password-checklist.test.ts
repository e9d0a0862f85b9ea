import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { blocksOf, recipe } from '../support/docs';

const PAGE = 'docs/password-checklist.md';
const rules = recipe('The rules', {}, PAGE);
const { Checklist } = recipe('The list', { './password.js': rules }, PAGE);

const shown = (value, language = 'en') =>
  Array.from(
    renderToStaticMarkup(createElement(Checklist, { value, language })).matchAll(/<li>(.*?)<\/li>/g),
    ([, line]) => line.replace(/\s/g, ' '),
  );

test('shows what the page says, in both languages', () => {
  const lists = blocksOf(PAGE).filter(({ language }) => language === 'text');
  expect([shown('Sunflower'), shown('Sunflower', 'de')]).toEqual(
    lists.map(({ code }) => code.trim().split('\n')),
  );
});

test.each([
  [undefined, '✗✗✗✗'],
  ['', '✗✗✗✗'],
  ['s', '✗✗✗✗'],
  ['   ', '✗✗✗✗'],
  ['7!', '✗✗✓✓'],
  ['sunflower 7', '✓✗✓✗'],
  ['Äpfelchen7!', '✓✓✓✓'],
])('%j gets %s', (value, ticks) => {
  expect(
    shown(value)
      .map(([tick]) => tick)
      .join(''),
  ).toBe(ticks);
});
