import * as yup from 'yup';
import { createLocaleRegistry, toIssues } from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import { de, en } from 'yup-locale-registry/locales';
import { formatted, lookupIn, worded, wordedAndListed } from '../support/every-route';
import { failSync, restoreYupLocale, watched } from '../support/validate';

const { number, object, string } = yup;

restoreYupLocale();

const keyOf = (message) =>
  typeof message === 'string' ? message : message.id && { key: message.id, params: message.values };

const create = (options = {}) =>
  createLocaleRegistry({ packs: [en, de], keyOf, ...options })
    .setLocale('en', { messages: { need: '${path} is needed', few: '${min} ${unit}', secret: 'Internal' } })
    .setLocale('de', { messages: { need: '${path} fehlt', few: '${min} ${unit}!' } });

const few = { id: 'few', values: { unit: 'kg' } };
const echo = string().test(
  'echo',
  ({ value }) => value,
  () => false,
);

describe('a message given at the call', () => {
  test.each([
    ['an object', few],
    ['a function that gives an object', () => few],
  ])('finds its entry as %s, on every route', (_, message) => {
    const schema = object({ weight: number().min(3, message) });
    expect(wordedAndListed(create(), schema, { weight: 1 })).toBe('3 kg');
    expect(wordedAndListed(create().scope(), schema, { weight: 1 }, { language: 'de' })).toBe('3 kg!');
  });

  test('does so from createError, as a string does', () => {
    for (const message of ['need', { id: 'need' }, () => 'need']) {
      const schema = object({ name: string().test('own', (_, { createError }) => createError({ message })) });
      expect(worded(create(), schema, {}, { language: 'de' })).toBe('name fehlt');
    }
  });

  test("beats the registry's entries, unless they override it", () => {
    const registry = create().setLocale({ number: { min: 'Too low' } });
    expect(worded(registry, number().min(3, few), 1)).toBe('3 kg');
    expect(worded(registry, number().min(3, few), 1, { override: true })).toBe('Too low');
  });

  test("lays its params over the rule's, and a label too", () => {
    expect(worded(create(), number().min(3, { id: 'few', values: { min: 'three', unit: 'kg' } }), 1)).toBe(
      'three kg',
    );
    expect(
      worded(create(), object({ a: string().required({ id: 'need', values: { label: 'Name' } }) }), {}),
    ).toBe('Name is needed');
  });

  test('still prints a list of choices and a day that it only hands back', () => {
    const registry = create().setLocale({ messages: { pick: '${values}', from: '${min}' } });
    expect(
      worded(
        registry,
        string().oneOf(['a', 'b'], (values) => ({ id: 'pick', values })),
        'c',
      ),
    ).toBe('a or b');
    expect(
      worded(
        registry,
        yup.date().min('2027-03-01', (values) => ({ id: 'from', values })),
        '2020-01-01',
      ),
    ).toBe('Mar 1, 2027');
  });

  test('stays as it is with no key or no entry, and a function is called once', () => {
    let calls = 0;
    const messages = [{ text: 'no id' }, { id: 'unknown' }, () => (calls++, '${path} stays')];
    const errors = messages.flatMap((message) => failSync(create().bind(number().min(3, message)), 1).errors);
    expect([errors, calls]).toEqual([[messages[0], messages[1], '${path} stays'], 1]);
  });

  test('does not reach keyOf as a string or a plural', () => {
    const seen = [];
    const registry = create({ keyOf: (message) => void seen.push(message) });
    const schema = number().min(3, 'need').max(0, { plural: 'max', other: 'At most ${max}' });
    expect([failSync(registry.bind(schema), 1).errors.length, seen]).toEqual([2, []]);
  });
});

describe('a message from yup.setLocale', () => {
  beforeEach(() => yup.setLocale({ number: { min: () => few }, mixed: { required: { id: 'need' } } }));

  test("beats a pack, and loses to the app's own entry", () => {
    expect(wordedAndListed(create(), number().min(3), 1)).toBe('3 kg');
    expect(worded(create(), object({ age: number().required() }), { age: ' ' })).toBe('age is needed');
    expect(worded(create().setLocale({ number: { min: 'Too low' } }), number().min(3), 1)).toBe('Too low');
  });

  test('reaches keyOf once, though the search goes on to mixed.default', () => {
    yup.setLocale({ mixed: { default: { id: 'need' } } });
    const counted = jest.fn(keyOf);
    const age = number()
      .label('Age')
      .test('odd', () => false);
    expect(failSync(create({ keyOf: counted }).bind(age), 1).errors).toEqual(['Age is needed']);
    expect(counted).toHaveBeenCalledTimes(1);
  });

  test("words a backend's error code", () => {
    expect(create().format({ path: 'a', key: 'min', schemaType: 'number', params: { min: 3 } })).toBe('3 kg');
  });

  test("may be notType, though yup's own text for that never reaches keyOf", () => {
    const seen = [];
    const registry = create({ keyOf: (message) => (seen.push(message), keyOf(message)) });
    for (const schema of [number(), yup.mixed(() => false), yup.tuple([string()])])
      failSync(registry.bind(schema), []);
    expect(seen).toEqual([]);
    yup.setLocale({ mixed: { notType: () => 'need' } });
    expect(failSync(registry.bind(number().label('Age')), 'x').errors).toEqual(['Age is needed']);
  });
});

describe("what a function returns may be a user's text", () => {
  test('a record holds it as a key only if an entry matched', () => {
    const [found, missed] = ['need', 'hunter2'].map(
      (typed) => toIssues(failSync(create().bind(echo), typed))[0],
    );
    expect(found.givenText).toBe('need');
    expect(JSON.stringify({ ...missed, message: undefined })).not.toMatch(/hunter2/);
  });

  test('without keyOf it is no key, nor for a registry that formats its record', () => {
    for (const schema of [
      echo,
      string().test('echo', (value, { createError }) => createError({ message: '${value}' })),
    ]) {
      const error = failSync(create({ keyOf: undefined }).bind(schema), 'secret');
      expect([...error.errors, ...formatted(create(), error)]).toEqual(['secret', 'secret']);
    }
  });

  test('a hand-written lookup is not asked about it', () => {
    const { lookup, asked } = lookupIn({});
    failSync(create({ lookup }).bind(echo), 'hunter2');
    expect(asked.join()).not.toMatch(/hunter2/);
  });

  test('a param that holds a value is left out of the record', () => {
    const schema = object({
      pin: string(),
      name: string().min(9, ({ value }) => ({
        id: 'few',
        values: { unit: value, label: value, pin: ['1234'], safe: 'kept' },
      })),
    });
    const error = failSync(create().bind(schema), { pin: '1234', name: 'hunter2' });
    const [{ message, ...rest }] = toIssues(error);
    expect([message, rest.params]).toEqual(['9 hunter2', { min: 9, safe: 'kept' }]);
    expect(JSON.stringify(rest)).not.toMatch(/hunter2|1234/);
    expect(formatted(create(), error, { language: 'de' })).toEqual([message]);
  });
});

test('a keyOf that throws is reported, and one that is no function is refused', () => {
  const { registry, problems } = watched({ keyOf: (message) => message.no.such });
  expect(failSync(registry.bind(number().min(3, few)), 1).errors).toEqual([few]);
  expect(problems).toEqual(['message-threw keyOf']);
  expect(() => createLocaleRegistry({ keyOf: 'id' })).toThrow('keyOf must be a function');
});

test('audit follows keyOf', () => {
  const schemas = [number().strict().min(3, few), string().required(() => 'secret')];
  expect(
    audit(create(), schemas, { languages: ['en', 'de'] }).map(({ kind, id, language }) => [
      kind,
      id,
      language,
    ]),
  ).toEqual([['missing-message', 'messages.secret', 'de']]);
});
