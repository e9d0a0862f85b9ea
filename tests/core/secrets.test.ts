import fc from 'fast-check';
import * as yup from 'yup';
import {
  createLocaleRegistry,
  defineTest,
  messageKey,
  parallel,
  sequence,
  toIssues,
} from 'yup-locale-registry';
import { en } from 'yup-locale-registry/locales';
import { runs } from '../support/generate';
import { failSync } from '../support/validate';

const bind = (schema, options = {}) =>
  createLocaleRegistry({ packs: [en], onProblem() {} }).bind(schema, options);
const recordOf = (schema, value) => toIssues(failSync(schema, value))[0];

const YUP_NAMES = ['min', 'max', 'length', 'matches', 'email', 'oneOf', 'notOneOf', 'typeError', 'notType'];
const YUP_PARAMS = ['min', 'max', 'length', 'more', 'regex', 'values', 'resolved', 'type', 'unknown'];

const SOURCES = {
  value: (value) => value,
  'the value as typed': (_, { originalValue }) => originalValue,
  'a part of the value': (value) => value.inner?.[0] ?? value,
  'a sibling': (_, { parent }) => parent.password,
  'a part of a sibling': (_, { parent }) => parent.card.codes[0],
  'the parent': (_, { parent }) => parent,
};

const WRAPPERS = {
  alone: (secret) => secret,
  'in a list': (secret) => ['x', [secret]],
  'in an object': (secret) => ({ a: { b: secret } }),
  'in a set': (secret) => new Set([secret]),
  'in a map': (secret) => new Map([[secret, 1]]),
  'as a key': (secret) => (typeof secret === 'string' ? { [secret]: true } : secret),
};

const WAYS = {
  'as params': (params) => ({ params }),
  'through messageKey': (params) => ({ message: messageKey('unheardOf', params) }),
};

const STEPS = {
  config: (config) => config,
  parallel,
  defineTest: ({ test, ...rest }) =>
    defineTest({ ...rest, test: (value, _, context) => test(value, context) })(),
};

const ROUTES = {
  plain: (schema) => schema,
  bound: bind,
  overridden: (schema) => bind(schema, { override: true }),
  sequenced: sequence,
};

test('no record holds a secret that a test added as it failed, whatever the names', () => {
  const oneOf = (table) => fc.constantFrom(...Object.keys(table));
  const sample = fc.record({
    name: fc.constantFrom('custom', 'noUnknown', 'exact', 'is-value', ...YUP_NAMES),
    param: fc.constantFrom('actual', 'properties', 'value', ...YUP_PARAMS),
    exclusive: fc.boolean(),
    skipAbsent: fc.boolean(),
    isObject: fc.boolean(),
    source: oneOf(SOURCES),
    wrapper: oneOf(WRAPPERS),
    way: oneOf(WAYS),
    step: oneOf(STEPS),
    route: oneOf(ROUTES),
  });
  fc.assert(
    fc.property(sample, ({ param, isObject, source, wrapper, way, step, route, ...named }) => {
      const test = (value, context) =>
        context.createError(WAYS[way]({ [param]: WRAPPERS[wrapper](SOURCES[source](value, context)) }));
      const field = (isObject ? yup.object() : yup.string().trim()).test(STEPS[step]({ ...named, test }));
      const error = failSync(ROUTES[route](yup.object({ field })), {
        field: isObject ? { inner: ['hunter1'] } : ' hunter2 ',
        password: 'hunter3',
        card: { codes: ['hunter4'] },
      });
      const [issue] = toIssues(error);
      // The text is stored as it was shown.
      expect(JSON.stringify({ ...issue, message: undefined })).not.toContain('hunter');
    }),
    runs(1500),
  );
});

describe('an added param', () => {
  const paramsOf = (add) => {
    const field = yup
      .mixed()
      .test('custom', (value, context) => context.createError({ params: add(context) }));
    const value = { field: 'x', blank: '', tries: 3, born: new Date(0), place: { lat: 52.5, lon: 13.4 } };
    return recordOf(bind(yup.object({ field })), value);
  };

  test('is withheld if it is an object or a date out of the form', () => {
    expect(paramsOf(({ parent: { born, place } }) => ({ born, near: [place] }))).toMatchObject({
      params: {},
      withheld: ['born', 'near'],
    });
  });

  test('is kept if it gives nothing away, or is a number', () => {
    const params = { left: 3, hint: 'other', blank: '', field: 'tries', list: [1, 'a'] };
    expect(paramsOf(() => params).params).toEqual(params);
  });
});

test('a secret stays out of oneOf as a ref, and becomes a rule through when', () => {
  const stored = (again) =>
    JSON.stringify(recordOf(bind(yup.object({ pw: yup.string(), again })), { pw: 'hunter2', again: 'x' }));
  expect(stored(yup.string().oneOf([yup.ref('pw')]))).not.toContain('hunter2');
  expect(stored(yup.string().when('pw', ([pw], field) => field.oneOf([pw])))).toContain('hunter2');
});

describe.each(['plain', 'bound', 'sequenced'])('%s', (route) => {
  const ids = (length) => Array.from({ length }, (_, index) => `id${index}`);

  test.each(['oneOf', 'notOneOf'])('a record of %s holds 1,000 choices, and no more', (rule) => {
    const stored = (length) =>
      recordOf(ROUTES[route](yup.string()[rule](ids(length), 'No')), rule === 'oneOf' ? 'x' : 'id0');
    expect(JSON.stringify(stored(1000))).toContain('id999');
    expect(JSON.stringify(stored(1001)).length).toBeLessThan(500);
    expect(createLocaleRegistry({ packs: [en] }).format(stored(1001))).toBe('No');
  });
});
