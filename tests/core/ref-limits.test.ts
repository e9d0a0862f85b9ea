import * as yup from 'yup';
import { createLocaleRegistry, defineTest, humanize, messageKey, toIssues } from 'yup-locale-registry';
import { en } from 'yup-locale-registry/locales';
import { angled, formatted, lookupIn, worded, wordedAndListed } from '../support/every-route';
import { failSync, text, watched, withLocale } from '../support/validate';

const start = yup.ref('start');
const pair = (end, first = yup.mixed().nullable()) =>
  yup.object({ start: first.label('Start'), end: end.label('End') });
const dates = pair(yup.date().min(start), yup.date().nullable());
const onlyEnd = { end: new Date(2020, 0, 1) };
const asking = withLocale({ mixed: { limitMissing: 'fill ${other}', min: 'min', max: 'max' } });

describe('limitMissing', () => {
  test.each([[undefined], [null], [''], [NaN], [new Date(NaN)]])('serves where the field is %p', (absent) => {
    expect(worded(asking, pair(yup.number().max(start)), { start: absent, end: 5 })).toBe('fill Start');
  });

  test('0 is a limit', () => {
    expect(worded(asking, pair(yup.number().max(start)), { start: 0, end: 5 })).toBe('max');
  });

  test.each([
    ['string min', yup.string().min(start), 'a'],
    ['string max', yup.string().max(start), 'a'],
    ['string length', yup.string().length(start), 'a'],
    ['number min', yup.number().min(start), 1],
    ['lessThan', yup.number().lessThan(start), 1],
    ['moreThan', yup.number().moreThan(start), 1],
    ['date min', yup.date().min(start), '2020-01-01'],
    ['date max', yup.date().max(start), new Date(0)],
    ['array min', yup.array().min(start), []],
    ['array length', yup.array().length(start), []],
  ])('serves %s', (_, field, end) => {
    expect(worded(asking, pair(field), { end })).toBe('fill Start');
  });

  test('the pack asks for the other field, and rules keeps to the limit', () => {
    const registry = createLocaleRegistry({ packs: [en] });
    expect(worded(registry, dates, onlyEnd)).toBe('End cannot be checked until you fill in Start');
    expect(worded(registry, dates, onlyEnd, { style: 'inline' })).toBe('Fill in the “Start” field first');
    expect(registry.rules(dates).map(({ key, message }) => [key, message])).toEqual([
      ['min', 'End must be Start or later'],
    ]);
    expect(toIssues(failSync(registry.bind(dates), onlyEnd))[0].key).toBe('min');
  });

  test('a record of plain yup never says "undefined" in a new language', () => {
    const error = failSync(dates, onlyEnd);
    const registry = withLocale({ date: { min: 'ab ${min}' } });
    expect(formatted(registry, error)).toEqual(error.errors);
  });

  test('is not for a ref to the context, nor for a custom test', () => {
    const custom = yup.number().test({ name: 'min', params: { min: start }, test: () => false });
    expect([
      worded(asking, yup.number().min(yup.ref('$least')), 1),
      worded(asking, pair(custom), { end: 1 }),
    ]).toEqual(['min', 'min']);
  });
});

describe('a limit with no usable value prints as the label', () => {
  test.each([
    ['a template', withLocale({ date: { min: 'after ${min}' } })],
    ['a plural', withLocale({ date: { min: { plural: 'min', one: 'one', other: 'after ${min}' } } })],
    ['compile', withLocale({ date: { min: 'after <min>' } }, { compile: angled })],
    ['lookup', createLocaleRegistry({ lookup: lookupIn({ 'date.min': 'after <min>' }).lookup })],
  ])('in %s', (_, registry) => {
    expect(wordedAndListed(registry, dates, onlyEnd)).toBe('after Start');
  });

  test("in a given message, and not in yup's own", () => {
    const registry = createLocaleRegistry().setLocale('de', { labels: { start: 'Beginn' } });
    const given = pair(yup.date().min(start, 'after ${min}'));
    expect(worded(registry, given, onlyEnd, { language: 'de' })).toBe('after Beginn');
    expect(worded(registry, dates, onlyEnd)).toBe(failSync(dates, onlyEnd).message);
  });

  test('and as its own, where a rule has two refs', () => {
    const between = defineTest({ name: 'between', message: '${low} to ${high}', test: () => false });
    const schema = pair(yup.number().test(between({ low: start, high: yup.ref('cap') })));
    expect(worded(withLocale({ labels: { cap: 'Cap' } }), schema, { end: 1 })).toBe('Start to Cap');
  });
});

describe('${other}', () => {
  const after = defineTest({ name: 'after', message: '${path} after ${other}', test: () => false });
  const custom = pair(yup.number().test(after({ gap: 1, first: start, second: yup.ref('end') })));
  const filled = { start: 1, end: 2 };

  test.each([
    ['a template', withLocale({ number: { max: 'over ${other}' } })],
    ['a function', withLocale({ number: { max: ({ other }) => `over ${other}` } })],
    ['compile', withLocale({ number: { max: 'over <other>' } }, { compile: angled })],
    ['lookup', createLocaleRegistry({ lookup: lookupIn({ 'number.max': 'over <other>' }).lookup })],
  ])('is the label in %s, also where the limit has a value', (_, registry) => {
    expect(wordedAndListed(registry, pair(yup.number().max(start)), filled)).toBe('over Start');
  });

  test('is the first ref of a custom test, bound or not', async () => {
    const registry = createLocaleRegistry().setLocale('de', { labels: { Start: 'Beginn' } });
    expect(wordedAndListed(registry, custom, filled, { language: 'de' })).toBe('End after Beginn');
    expect(await text(custom, filled)).toBe('End after Start');
    expect(formatted(registry, failSync(custom, filled), { language: 'de' })).toEqual(['End after Beginn']);
  });

  test("serves a registry's own test in a schema that is not bound", async () => {
    const registry = withLocale({ labels: { start: 'Opening' }, mixed: { later: 'after ${other}' } });
    const later = registry.defineTest({ name: 'later', test: () => false });
    expect(await text(pair(yup.number().test(later({ than: start }))), filled)).toBe('after Opening');
  });

  test.each([
    ['a plain test', { name: 'k', params: { than: start }, test: () => false }],
    ['createError', { name: 'k', test: (_, { createError }) => createError({ params: { than: start } }) }],
    ['messageKey', { name: 'n', message: messageKey('k', { than: start }), test: () => false }],
  ])('takes a ref from %s', (_, config) => {
    expect(worded(withLocale({ mixed: { k: '${other}' } }), pair(yup.number().test(config)), filled)).toBe(
      'Start',
    );
  });

  test('follows a ref into an object, to the same row, and to the context', () => {
    const labels = { 'range.low': 'Low', 'rows.*.start': 'Start ${position}', $cap: 'Cap' };
    const schema = yup.object({
      deep: yup.number().max(yup.ref('range.low')),
      rows: yup.array(yup.object({ end: yup.number().max(start) })),
      capped: yup.number().max(yup.ref('$cap')),
    });
    const value = { range: { low: 1 }, deep: 2, rows: [{}, filled], capped: 2 };
    const said = worded(withLocale({ labels, number: { max: '${other}' } }), schema, value, {
      context: { cap: 1 },
    });
    expect(said.split(' | ').sort()).toEqual(['Cap', 'Low', 'Start 2']);
  });

  test('comes from defaultLabel, or is the path', () => {
    const schema = yup.object({ end: yup.number().max(yup.ref('first_day')) });
    const say = (options) =>
      wordedAndListed(withLocale({ number: { max: '${other}' } }, options), schema, { first_day: 1, end: 2 });
    expect([say({ defaultLabel: humanize }), say({}), say({ defaultLabel: false })]).toEqual([
      'First day',
      'first_day',
      'first_day',
    ]);
  });

  test('is unknown to a rule without a ref', () => {
    const { registry, problems } = watched({ packs: [en] });
    registry.setLocale({ number: { max: '${other}' } });
    expect(failSync(registry.bind(yup.number().label('N').max(1)), 2).message).toBe('N must be at most 1');
    expect(problems).toEqual(['unknown-placeholder number.max']);
  });

  test("a test's own param wins over it, and over parentLabel", async () => {
    const own = defineTest({ name: 'own', message: '${other} ${parentLabel}', test: () => false });
    const schema = yup.object({
      box: pair(yup.number().test(own({ than: start, other: 7, parentLabel: 'mine' }))),
    });
    const labels = { box: 'Box' };
    for (const registry of [
      withLocale({ labels }),
      withLocale({ labels, mixed: { own: ({ other, parentLabel }) => `${other} ${parentLabel}` } }),
      withLocale({ labels, mixed: { own: '<other> <parentLabel>' } }, { compile: angled }),
    ]) {
      expect(wordedAndListed(registry, schema, { box: filled })).toBe('7 mine');
    }
    expect(await text(schema, { box: filled })).toBe('7 mine');
  });

  test("is no param of yup's error, and a record does not hold what it points to", () => {
    const schema = pair(yup.string().oneOf([start]));
    const error = failSync(createLocaleRegistry({ packs: [en] }).bind(schema), {
      start: 'hunter2',
      end: 'x',
    });
    expect(error.inner[0].params).not.toHaveProperty('other');
    expect(JSON.stringify(toIssues(error))).not.toContain('hunter2');
  });
});
