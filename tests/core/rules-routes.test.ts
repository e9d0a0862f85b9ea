import { array, date, mixed, number, object, ref, setLocale, string } from 'yup';
import { createLocaleRegistry, debounce, parallel, sequence, toIssues, translate } from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import * as rules from 'yup-locale-registry/rules';
import { de, en, fr, pl } from 'yup-locale-registry/rules/locales';
import { angled, formatted, lookupIn, worded, wordedAndListed } from '../support/every-route';
import { casesOf, FAILING, SECRETS } from '../support/failing-rules';
import { failAsync, failSync, restoreYupLocale, spaced, text, texts } from '../support/validate';

restoreYupLocale();

const app = createLocaleRegistry({ packs: [en, de, fr, pl] });
const STYLES = ['full', 'inline'];

test('there is a case for each of the 23 rules', () => {
  expect([...new Set(FAILING.map(([name]) => name))].sort()).toEqual(Object.keys(rules).sort());
  expect(Object.keys(rules)).toHaveLength(23);
});

describe.each(casesOf())('$title', ({ name, build, value, full, inline, entry, printed }) => {
  const schema = build();
  const withEntry = (section, message) => app.scope().setLocale({ [section]: { [name]: message } });

  test('has its name for key and type, and speaks English with no registry', async () => {
    expect(await text(schema, value)).toBe(full.replace(/May (\d+), 2027/g, (_, day) => `2027-05-${day}`));
    for (const each of [schema, app.bind(schema)])
      expect(toIssues(failSync(each, value))).toMatchObject([{ path: 'own', key: name, type: name }]);
  });

  test('has both styles built in, as the English pack has them', () => {
    for (const registry of [createLocaleRegistry(), app])
      expect(STYLES.map((style) => wordedAndListed(registry, schema, value, { style }))).toEqual([
        full,
        inline,
      ]);
  });

  test.each(['de', 'fr', 'pl'])('speaks %s on every route, also from an unbound error', (language) => {
    for (const style of STYLES) {
      const said = wordedAndListed(app, schema, value, { language, style });
      expect([full, inline]).not.toContain(said);
      expect(said).not.toMatch(/\$\{|undefined|object|NaN/);
      expect(formatted(app, failSync(schema, value), { language, style })).toEqual([said]);
    }
  });

  test("an app's entry gets its params: as a template, a function, compiled, or from a lookup", () => {
    const template = entry.replace(/<(\w+)>/g, '${$1}');
    const registries = [
      withEntry('mixed', template),
      app.scope().setLocale({ fields: { own: { [name]: template } } }),
      withEntry('mixed', angled(entry)),
      createLocaleRegistry({ compile: angled }).setLocale({ mixed: { [name]: entry } }),
      app.scope({ lookup: lookupIn({ [`mixed.${name}`]: entry }).lookup }),
    ];
    const [first, second, ...rest] = registries.map((each) => wordedAndListed(each, schema, value));
    expect([first, second]).toEqual([printed, printed]);
    // What prints for itself gets a day as text or as a date.
    if (!printed.includes('May')) expect(rest).toEqual([printed, printed, printed]);
  });

  test("a given message wins over its own, and so does yup's locale where it is unbound", async () => {
    const given = build('${path} is wrong');
    expect(await text(given, value)).toBe('Own is wrong');
    expect(wordedAndListed(app, given, value, { language: 'de' })).toBe('Own is wrong');
    setLocale({ mixed: { [name]: '${path} is off' } });
    expect(await text(schema, value)).toBe('Own is off');
  });

  test('says the same in a sequence, in parallel, debounced, and under validateAt', async () => {
    const bound = (each) => app.bind(each, { language: 'de' });
    const { errors } = failSync(bound(schema), value);
    const wrapped = [(rule) => parallel(rule), (rule) => debounce(rule, 1)].map((wrap) =>
      build(undefined, wrap),
    );
    for (const each of [sequence(schema), ...wrapped])
      expect((await failAsync(bound(each), value)).errors).toEqual(errors);
    await expect(bound(schema).validateAt('own', value)).rejects.toMatchObject({ errors });
  });

  test("leaves no file's name and no field's value in a record", () => {
    for (const each of [schema, app.bind(schema)])
      expect(JSON.stringify(toIssues(failSync(each, value)))).not.toMatch(SECRETS);
  });

  test('audit finds it worded, and its entry sound', () => {
    const labels = { labels: { own: 'A', other: 'B' } };
    const template = entry.replace(/<(\w+)>/g, '${$1}');
    const problemsOf = (registry) =>
      audit(registry.setLocale(labels), [schema], { languages: ['de'] }).map(({ kind }) => kind);
    expect(problemsOf(app.scope())).toEqual([]);
    expect(problemsOf(withEntry('mixed', template))).toEqual([]);
    expect(problemsOf(withEntry('mixed', '${nothing}'))).toContain('unknown-placeholder');
  });
});

test('a rule with no params takes a message alone', async () => {
  const schema = string()
    .test(rules.hasDigit('Digit'))
    .test(rules.timeOfDay(() => 'Time'));
  expect(await texts(schema, 'a')).toEqual(['Digit', 'Time']);
});

test("a day that stands for today is not stored if it is another field's", () => {
  const schema = object({ on: string(), own: string().test(rules.inPast({ today: ref('on') })) });
  for (const each of [schema, app.bind(schema)])
    expect(JSON.stringify(toIssues(failSync(each, { on: '1987-06-05', own: '2001-01-01' })))).not.toMatch(
      /1987/,
    );
});

test.each([
  [string(), 'string', 'Enter 8 to 9 characters'],
  [mixed(), 'string', 'Enter 8 to 9 characters'],
  [array(), ['array'], 'Include 8 to 9 items'],
  [mixed(), ['a'], 'Include 8 to 9 items'],
])('lengthBetween keeps its text in a record, whatever was typed: case %#', (schema, value, said) => {
  const limited = schema.test(rules.lengthBetween({ min: 8, max: 9 }));
  expect(worded(app, limited, value, { style: 'inline' })).toBe(said);
});

describe('a currency format', () => {
  const formats = { number: { style: 'currency', currency: 'EUR' } };
  const shop = createLocaleRegistry({ packs: [en], style: 'inline', formats });

  test.each([
    [number(), 'between', { min: 1, max: 20_000 }, 0, 'Enter a number from €1.00 to €20,000.00'],
    [number(), 'multipleOf', { step: 0.5 }, 0.1, 'Enter a multiple of €0.50'],
    [number(), 'maxDecimals', { max: 2 }, 0.001, 'Use at most 2 decimal places'],
    [mixed(), 'lengthBetween', { min: 2, max: 3 }, 'a', 'Enter 2 to 3 characters'],
    [date(), 'minAge', { years: 18 }, new Date(), 'The minimum age is 18'],
    [mixed(), 'maxFileSize', { max: 2500 }, { size: 3000 }, 'Choose a file of at most 2.5 kB'],
  ])('is for amounts, and not for counts: case %#', (schema, name, params, value, said) => {
    expect(wordedAndListed(shop, schema.test(rules[name](params)), value)).toBe(said);
  });
});

test('a step is printed in full, and a number as the language writes it', () => {
  const schema = number().test(rules.multipleOf({ step: 0.00005 }));
  expect(wordedAndListed(app, schema, 1e-6, { language: 'de', style: 'inline' })).toMatch(/ 0,00005 /);
});

describe('the other fields', () => {
  const form = object({
    start: date().label('Start'),
    end: date().test(rules.afterField({ field: 'start' })),
    contact: object({ email: string(), phone: string() }).test(
      rules.atLeastOne({ fields: ['email', 'phone'] }),
    ),
  });
  const value = { start: '2027-03-02', end: '2027-03-01' };
  const registry = app.scope({ style: 'inline' }).setLocale('de', {
    labels: { start: 'Anreise:', 'contact.email': 'E-Mail *', 'contact.phone': 'Telefon' },
  });

  test("have the registry's labels, in the language that is asked for", () => {
    const either = 'Bitte mindestens eine dieser Angaben machen: E-Mail und Telefon';
    const expected = [either, either, 'Der Zeitpunkt muss nach „Anreise“ liegen'];
    expect(wordedAndListed(registry, form, value, { language: 'de' }).split(' | ').sort()).toEqual(expected);
    expect(
      translate(failSync(registry.bind(form), value), 'de')
        .errors.map(spaced)
        .sort(),
    ).toEqual(expected);
  });

  test('audit reports those that the schema lacks', () => {
    const row = object({ low: number(), high: number().test(rules.aboveField({ field: 'start' })) });
    const slips = form.shape({
      rows: array(row.test(rules.atLeastOne({ fields: ['low', 'end'] }))),
      back: date()
        .test(rules.afterField({ field: ref('strat') }))
        .test(rules.beforeField({ field: '$closing' }))
        .test(rules.atLeastOne({ fields: ['contact.email', 'contact.fax'] })),
    });
    const unknownIn = (schema) =>
      audit(registry, [schema])
        .filter(({ kind }) => kind === 'unknown-field')
        .map(({ id }) => id)
        .sort();
    expect(unknownIn(form)).toEqual([]);
    expect(unknownIn(slips)).toEqual(['contact.fax', 'rows.*.end', 'rows.*.start', 'strat']);
  });
});

describe('errors at other fields', () => {
  const row = object({ sku: string().label('SKU'), note: string().label('Note') });
  const build = (wrap) =>
    object({
      rows: array(row.test(wrap(rules.atLeastOne({ fields: ['sku', 'note'] })))).test(
        wrap(rules.distinct({ by: 'sku' })),
      ),
    });
  const plain = build((rule) => rule);
  const value = { rows: [{ sku: 'a' }, { sku: 'a' }, { sku: 'a' }] };
  const placed = ({ inner }) => inner.map(({ path, message }) => `${path}: ${message}`).sort();

  test.each([
    ['plain', plain],
    ['in a sequence', sequence(plain)],
    ['in parallel', build((rule) => parallel(rule))],
    ['debounced', build((rule) => debounce(rule, 1))],
  ])('keep their paths and labels: %s', async (_, schema) => {
    expect(placed(await failAsync(app.bind(schema), value))).toEqual([
      'rows[1].sku: SKU is already in the list',
      'rows[2].sku: SKU is already in the list',
    ]);
    expect(placed(await failAsync(app.bind(schema), { rows: [{ note: 'a' }, {}] }))).toEqual([
      'rows[1].note: Complete at least one of these: SKU and Note',
      'rows[1].sku: Complete at least one of these: SKU and Note',
    ]);
  });

  test('are reworded by the entry of the field that shows them', () => {
    const registry = app.scope().setLocale({
      fields: { 'rows.*.sku': { distinct: 'Row ${position} repeats', atLeastOne: 'Or ${fields}' } },
    });
    expect(worded(registry, plain, value)).toBe('Row 2 repeats | Row 3 repeats');
    expect(worded(registry, plain, { rows: [{}] })).toBe(
      'Or SKU and Note | Complete at least one of these: SKU and Note',
    );
  });

  test('come from validateAt on the array', async () => {
    const error = await app
      .bind(plain)
      .validateAt('rows', value, { abortEarly: false })
      .catch((thrown) => thrown);
    expect(error.inner.map(({ path }) => path)).toEqual(['rows[1].sku', 'rows[2].sku']);
  });
});
