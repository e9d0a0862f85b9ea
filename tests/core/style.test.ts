import * as yup from 'yup';
import { createLocaleRegistry, defineTest, humanize, translate } from 'yup-locale-registry';
import { de, en } from 'yup-locale-registry/locales';
import { angled, formatted, lookupIn, worded, wordedAndListed } from '../support/every-route';
import { failSync, restoreYupLocale, text, watched, withLocale } from '../support/validate';

restoreYupLocale();

const both = (language = '') => ({
  mixed: { min: `full${language}` },
  inline: { mixed: { min: `inline${language}` } },
});
const short = yup.string().min(3);
const form = yup.object({ name: short });
const value = { name: 'a' };
const say = (registry, options = {}) => wordedAndListed(registry, form, value, options);

describe('who sets the style', () => {
  test('a registry, a scope, and each call, the nearest first', () => {
    const [full, inline] = [withLocale(both()), withLocale(both(), { style: 'inline' })];
    expect([
      say(full),
      say(inline),
      say(inline.scope()),
      say(inline.scope({ style: 'full' })),
      say(full.scope({ style: 'inline' })),
      say(full, { style: 'inline' }),
      say(inline, { style: 'full' }),
    ]).toEqual(['full', 'inline', 'inline', 'full', 'inline', 'inline', 'full']);
  });

  test('one given to bind holds for parts, lazy schemas and branches', () => {
    const [app, stranger] = [withLocale(both()), withLocale(both('!'), { style: 'full' })];
    const schema = yup.object({
      part: stranger.bind(short, { style: 'full' }),
      lazy: yup.lazy(() => short),
      branch: yup.string().when('$on', () => short),
    });
    const bound = app.bind(schema, { style: 'inline' });
    const error = failSync(bound, { part: 'a', lazy: 'a', branch: 'a' });
    expect([...error.errors].sort()).toEqual(['inline', 'inline', 'inline!']);
    expect(translate(error, { style: 'full' }).errors.sort()).toEqual(['full', 'full', 'full!']);
    expect(failSync(yup.reach(bound, 'branch'), 'a').message).toBe('inline');
  });

  test("a registry's own does not reach an unrelated part", () => {
    const schema = yup.object({ name: withLocale(both('!')).bind(short) });
    expect(failSync(withLocale(both(), { style: 'inline' }).bind(schema), value).message).toBe('full!');
  });

  test('each style has a bound schema of its own', () => {
    const registry = createLocaleRegistry();
    expect(registry.bind(form, { style: 'inline' })).toBe(registry.bind(form, { style: 'inline' }));
    expect(registry.bind(form, { style: 'inline' })).not.toBe(registry.bind(form));
  });

  test("format goes by its registry, and not by the record's", () => {
    const registry = withLocale(both());
    expect(formatted(registry, failSync(registry.bind(form, { style: 'inline' }), value))).toEqual(['full']);
    expect(formatted(registry, failSync(form, value), { style: 'inline' })).toEqual(['inline']);
  });

  test('any other style is refused', () => {
    const registry = createLocaleRegistry();
    const options = { style: 'short' };
    const error = failSync(registry.bind(form), value);
    for (const call of [
      () => createLocaleRegistry(options),
      () => registry.scope(options),
      () => registry.bind(form, options),
      () => registry.rules(form, options),
      () => formatted(registry, error, options),
      () => translate(error, options),
    ]) {
      expect(call).toThrow("style must be 'full' or 'inline'");
    }
  });

  test('a message function gets it in its second argument, and it is no param', () => {
    const tell = (params, { style }) => `${style} ${'style' in params}`;
    const registry = withLocale({ string: { min: tell } });
    expect([say(registry), say(registry, { style: 'inline' })]).toEqual(['full false', 'inline false']);
    expect(failSync(registry.bind(yup.string().min(3, tell), { style: 'inline' }), 'a').message).toBe(
      'inline false',
    );
  });
});

describe('translate with options', () => {
  const bilingual = () => createLocaleRegistry().setLocale('en', both()).setLocale('de', both('-de'));

  test('keeps whichever is left out, over several steps', () => {
    const error = failSync(bilingual().bind(form, { language: 'de', style: 'inline' }), value);
    const steps = [{}, { style: 'full' }, { language: 'en' }, { style: 'inline' }, 'de', ['en']];
    let latest = error;
    expect(steps.map((step) => (latest = translate(latest, step)).message)).toEqual([
      'inline-de',
      'full-de',
      'full',
      'inline',
      'inline-de',
      'inline',
    ]);
    expect(error.message).toBe('inline-de');
  });

  test('keeps the language that the error had, even once the registry has another', () => {
    const registry = bilingual();
    const error = failSync(registry.bind(form), value);
    registry.setLanguage('de');
    expect([translate(error, { style: 'inline' }).message, translate(error).message]).toEqual([
      'inline',
      'full-de',
    ]);
  });

  test('keeps the language of the summary', () => {
    const registry = createLocaleRegistry({ packs: [en, de], language: 'de' });
    const error = failSync(registry.bind(yup.string().min(3).email()), 'a');
    registry.setLanguage('en');
    expect(translate(error, { style: 'inline' }).message).toBe(error.message);
  });

  test("leaves plain yup's texts alone", () => {
    const error = failSync(form, value);
    expect(translate(error, { style: 'inline', language: 'de' }).errors).toEqual(error.errors);
  });
});

describe('the inline section', () => {
  test('each place tries its inline entry, then its ordinary one', () => {
    const app = createLocaleRegistry({ style: 'inline' });
    const scope = app.scope();
    const changes = [
      () => app.addPack({ language: 'en', locale: { string: { min: '1' } } }),
      () =>
        app.addPack({ language: 'en', locale: { string: { min: 'x' }, inline: { string: { min: '2' } } } }),
      () => app.setLocale({ string: { min: '3' } }),
      () => app.setLocale({ inline: { mixed: { min: '4' } } }),
      () => app.setLocale({ 'inline.string.min': '5' }),
      () => scope.setLocale({ mixed: { min: '6' } }),
      () => scope.setLocale({ inline: { 'string.min': '7' } }),
      () => app.setLocale({ fields: { name: { min: '8' } } }),
      () => app.setLocale({ inline: { fields: { name: { min: '9' } } } }),
      () => scope.setLocale({ fields: { name: { min: '10' } } }),
      () => scope.setLocale({ 'inline.fields': { 'name.min': '11' } }),
    ];
    expect(changes.map((change) => (change(), say(scope))).join()).toBe('1,2,3,4,5,6,7,8,9,10,11');
    expect(say(scope, { style: 'full' })).toBe('10');
  });

  test('an ordinary entry in the language in use beats an inline one in the fallback', () => {
    const registry = createLocaleRegistry({ packs: [en] }).setLocale('de', { string: { min: 'de' } });
    expect(say(registry, { language: 'de', style: 'inline' })).toBe('de');
  });

  test('a given message wins, unless it is overridden', () => {
    const given = yup.string().min(3, 'given');
    const registry = withLocale(both(), { style: 'inline' });
    expect([worded(registry, given, 'a'), worded(registry, given, 'a', { override: true })]).toEqual([
      'given',
      'inline',
    ]);
  });

  test.each([
    [{ inline: { string: { min: { plural: 'min', one: 'one', other: 'many' } } } }],
    [{ inline: { fields: { name: { min: { plural: 'min', one: 'one', other: 'many' } } } } }],
    [{ 'inline.string.min.plural': 'min', 'inline.string.min.other': 'many' }],
    [{ inline: { string: { 'min.plural': 'min', 'min.other': 'many' } } }],
    [{ inline: { string: { min: '' }, mixed: null }, string: { min: 'many' } }],
    [{ inline: null, string: { min: 'many' } }],
  ])('reads %j', (tree) => {
    expect(say(withLocale(tree, { style: 'inline' }))).toBe('many');
  });

  test('a broken entry is named, and the ordinary one serves', () => {
    const { registry, problems } = watched({ style: 'inline' });
    registry.setLocale({ string: { min: 'full' }, inline: { string: { min: '${mni}' } } });
    expect(failSync(registry.bind(short), 'a').message).toBe('full');
    expect(problems).toEqual(['unknown-placeholder inline.string.min']);
    expect(() => registry.setLocale({ inline: { string: { min: 5 } } })).toThrow('inline.string.min');
  });

  test('goes through compile', () => {
    const registry = withLocale({ inline: { string: { min: '<min>+' } } }, { compile: angled });
    expect(say(registry, { style: 'inline' })).toBe('3+');
  });

  test('lookup is asked for inline ids in that style alone', () => {
    const { lookup, asked } = lookupIn({ 'string.min': 'full', 'inline.mixed.min': 'inline' });
    const registry = createLocaleRegistry({ lookup });
    expect(say(registry)).toBe('full');
    expect(asked.filter((id) => id.startsWith('inline.'))).toEqual([]);
    expect(say(registry, { style: 'inline' })).toBe('inline');
    expect(asked).toEqual(expect.arrayContaining(['inline.fields.name.min', 'inline.string.min']));
  });
});

describe("a test's inline texts", () => {
  const definition = {
    name: 'step',
    message: '${path}: steps of ${n}',
    translations: { de: '${path}: ${n}er', pl: '${path}: co ${n}' },
    inline: { message: 'Steps of ${n}', translations: { de: '${n}er-Schritte' } },
    test: () => false,
  };
  const schemaOf = (factory, message?) =>
    yup
      .number()
      .label('N')
      .test(factory({ n: 5 }, message));
  const schema = schemaOf(defineTest(definition));

  test.each([
    ['en', 'full', 'N: steps of 5'],
    ['en', 'inline', 'Steps of 5'],
    ['de', 'full', 'N: 5er'],
    ['de-AT', 'inline', '5er-Schritte'],
    ['pl', 'inline', 'N: co 5'],
    ['fr', 'inline', 'Steps of 5'],
  ])('in %s and %s style', (language, style, expected) => {
    const registry = createLocaleRegistry({ onProblem() {} });
    expect(wordedAndListed(registry, schema, 1, { language, style })).toBe(expected);
    expect(formatted(registry, failSync(schema, 1), { language, style })).toEqual([expected]);
  });

  test("lose to a given message, to the app's ordinary entry and to yup's global locale", () => {
    const inline = createLocaleRegistry({ style: 'inline' });
    expect(worded(inline, schemaOf(defineTest(definition), 'given'), 1)).toBe('given');
    expect(worded(inline.scope().setLocale({ mixed: { step: 'app' } }), schema, 1)).toBe('app');
    yup.setLocale({ number: { step: 'global' } });
    expect(worded(inline, schema, 1)).toBe('global');
  });

  test('may be all that it has', () => {
    const only = schemaOf(defineTest({ name: 'step', inline: definition.inline, test: () => false }));
    const registry = createLocaleRegistry({ packs: [en] });
    expect(['inline', 'full'].map((style) => worded(registry, only, 1, { style }))).toEqual([
      'Steps of 5',
      'N must have a valid value',
    ]);
  });

  test('in a schema that is not bound, serve only a test of an inline registry', async () => {
    const atHome = schemaOf(createLocaleRegistry({ style: 'inline' }).defineTest(definition));
    expect([await text(schema, 1), await text(atHome, 1)]).toEqual(['N: steps of 5', 'Steps of 5']);
    expect(translate(failSync(atHome, 1), { style: 'full' }).message).toBe('N: steps of 5');
  });

  test('are checked by registry.defineTest', () => {
    const define = (inline) => () => createLocaleRegistry().defineTest({ ...definition, inline });
    expect(define('Steps')).toThrow('step.inline must be { message, translations }');
    expect(define({ translations: { de: 5 } })).toThrow('step.inline.translations.de');
  });
});

describe('defaultLabel', () => {
  const nested = yup.object({ rows: yup.array(yup.object({ unit_price: yup.number().min(3) })) });
  const cheap = { rows: [{ unit_price: 1 }] };
  const labelOnly = { mixed: { min: '${path}' } };

  test('a function gets the path and the language in use', () => {
    const registry = withLocale(labelOnly, { defaultLabel: (path, language) => `${language} ${path}` });
    expect(worded(registry, nested, cheap, { language: 'de-CH' })).toBe('de-CH rows[0].unit_price');
  });

  test("serves rules, yup's texts, given messages and records of plain yup", () => {
    const registry = createLocaleRegistry({ defaultLabel: humanize });
    expect(wordedAndListed(registry, nested, cheap)).toBe('Unit price must be greater than or equal to 3');
    expect(registry.rules(nested)[0].label).toBe('Unit price');
    expect(worded(registry, yup.object({ name: yup.string().min(3, '${path}!') }), value)).toBe('Name!');
    expect(formatted(registry, failSync(form, value))).toEqual(['Name must be at least 3 characters']);
  });

  test('is not asked about the root, nor about a field with any label', () => {
    const asked = [];
    const registry = withLocale(labelOnly, { defaultLabel: (path) => asked.push(path), onProblem() {} });
    registry.setLocale('en', { labels: { b: 'B' } });
    const schema = yup.object({ a: short.label('A'), b: short });
    expect(worded(registry, schema, { a: 'a', b: 'b' }, { language: 'de' })).toBe('A | B');
    expect(worded(registry, short, 'a')).toBe('this');
    expect(asked).toEqual([]);
  });

  test('one that throws is reported, and one that gives nothing leaves the path', () => {
    const { registry, problems } = watched({ defaultLabel: JSON.parse });
    expect(failSync(registry.setLocale(labelOnly).bind(form), value).message).toBe('name');
    expect(problems).toEqual(['message-threw defaultLabel']);
    expect(say(withLocale(labelOnly, { defaultLabel: () => undefined }))).toBe('name');
    expect(() => createLocaleRegistry({ defaultLabel: true })).toThrow('defaultLabel must be');
  });

  test('what it makes is no template', () => {
    expect(say(withLocale(labelOnly, { defaultLabel: () => '${min}' }))).toBe('${min}');
  });

  test('false words an unlabelled field inline, and the root and labelled ones in full', () => {
    const registry = withLocale({ ...both(), labels: { c: 'C' } }, { defaultLabel: false });
    const schema = yup.object({ a: short, b: short.label('B'), c: short });
    expect(wordedAndListed(registry, schema, { a: 'a', b: 'b', c: 'c' })).toBe('inline | full | full');
    expect(wordedAndListed(registry, short, 'a')).toBe('full');
    expect(formatted(registry, failSync(form, value))).toEqual(['inline']);
  });

  test('false gives way to a style that anyone asked for', () => {
    const registry = withLocale(both(), { defaultLabel: false });
    expect([
      say(registry, { style: 'full' }),
      say(registry.scope({ style: 'full' })),
      say(withLocale(both(), { style: 'full' }).scope({ defaultLabel: false })),
      translate(failSync(registry.bind(form), value), { style: 'full' }).message,
    ]).toEqual(Array(4).fill('full'));
  });

  test('under false a message function gets no label, as from yup', () => {
    const tell = ({ label, path }, { style }) => `${label} ${path} ${style}`;
    const registry = withLocale({ string: { min: tell } }, { defaultLabel: false });
    expect(say(registry)).toBe('undefined name inline');
    expect(worded(registry, yup.object({ name: short.label('N') }), value)).toBe('N N full');
  });

  test('under false a record keeps the text of a given function', () => {
    const schema = yup.object({ name: yup.string().min(3, ({ label }) => `${label ?? 'It'} is short`) });
    expect(worded(createLocaleRegistry({ defaultLabel: false }), schema, value)).toBe('It is short');
  });

  test('under false a given text in a record takes the path, in a language that has no label', () => {
    const registry = createLocaleRegistry({ defaultLabel: false }).setLocale('de', { labels: { name: 'N' } });
    const error = failSync(
      registry.bind(yup.object({ name: yup.string().min(3, '${path}!') }), { language: 'de' }),
      value,
    );
    expect(formatted(registry, error, { language: 'en' })).toEqual(['name!']);
  });

  test("under false a record keeps yup's text, which names the path", () => {
    expect(say(createLocaleRegistry({ defaultLabel: false }))).toBe('name must be at least 3 characters');
  });

  test('a scope follows its parent, or sets its own', () => {
    const tree = { ...labelOnly, inline: { mixed: { min: 'inline' } } };
    const app = withLocale(tree, { defaultLabel: humanize });
    const bare = app.scope({ defaultLabel: false });
    expect(
      [app.scope(), bare, bare.scope(), bare.scope({ defaultLabel: humanize })].map((each) => say(each)),
    ).toEqual(['Name', 'inline', 'inline', 'Name']);
  });
});
