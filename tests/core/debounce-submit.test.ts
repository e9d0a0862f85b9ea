import fc from 'fast-check';
import * as yup from 'yup';
import { debounce } from 'yup-locale-registry';
import { after, bind, DELAY, ROOTS, verdictOf, wait } from '../support/debounced';
import { runs } from '../support/generate';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const START = { name: 'ann', org: '1', link: 'app:a', hasNick: true, nick: 'an', rows: ['a'] };
const EDITS = {
  name: ['ann', 'bob', 'taken', 'x', undefined],
  org: ['1', '2'],
  link: ['app:a', 'app:b', 'app:taken'],
  hasNick: [true, false],
  nick: ['an', 'taken'],
  rows: [[], ['a'], ['b', 'a'], ['a', 'taken']],
};

/** Each slow test and each answer takes the next of `lags`. */
function formWith(delayed, lags) {
  const slowly = (result) => after(lags.pop(), result);
  const slow = { name: 'slow', test: () => slowly(true) };
  const free = (isFree, params) =>
    delayed({ name: 'free', params, skipAbsent: true, test: (...args) => slowly(isFree(...args)) });
  const isFree = (value) => !`${value}`.endsWith('taken');
  const org = yup.ref('org');
  const inOrg = (name, { resolve }) => isFree(name) && !(name === 'bob' && +resolve(org) === 2);
  const nick = free(isFree);
  return yup.object({
    org: yup.number(),
    name: yup
      .string()
      .required()
      .min(2)
      .test(slow)
      .test(free(inOrg, { within: [org] }))
      .test(slow),
    link: yup
      .mixed()
      .transform((text) => new URL(text))
      .test(slow)
      .test(free(isFree)),
    hasNick: yup.boolean(),
    nick: yup.string().when('hasNick', { is: true, then: (field) => field.test(slow).test(nick) }),
    rows: yup.array(yup.string().test(free(isFree))).test(slow),
  });
}

const edit = fc.oneof(
  ...Object.entries(EDITS).map(([key, values]) => fc.record({ [key]: fc.constantFrom(...values) })),
);
const action = (edits) =>
  fc.record({
    edits: fc.array(edit, { maxLength: edits }),
    method: fc.constantFrom('validate', 'validate', 'isValid', 'name', 'link', 'rows'),
    pause: fc.constantFrom(0, 0, 10, 60, 120, 500),
  });
const script = fc.record({
  before: fc.array(action(2), { maxLength: 4 }),
  blurs: fc.array(action(0), { maxLength: 3 }),
  lags: fc.array(fc.constantFrom(0, 0, 13, 90, 330), { minLength: 40, maxLength: 40 }),
  inPlace: fc.boolean(),
});

test.each([...ROOTS, ['a bound lazy', (schema) => bind(yup.lazy(() => schema.clone()))]])(
  '%s: a submit that no edit follows gets the verdict of the same schema without debounce',
  async (_, prepare) => {
    const seen = new Set();
    const property = fc.asyncProperty(script, async ({ before, blurs, lags, inPlace }) => {
      const schema = prepare(formWith((config) => debounce(config, DELAY), [...lags]));
      const direct = prepare(formWith((config) => config, []));
      let values = structuredClone(START);
      const submit = (form) => verdictOf(form.validate(values, { abortEarly: false }));
      async function play({ edits, method, pause }) {
        values = Object.assign(inPlace ? values : { ...values }, ...structuredClone(edits));
        if (method === 'validate') submit(schema);
        else verdictOf(method === 'isValid' ? schema.isValid(values) : schema.validateAt(method, values));
        await wait(pause);
      }

      for (const each of before) await play(each);
      let verdict = 'never settled';
      submit(schema).then((given) => (verdict = given));
      for (const each of blurs) await play(each);
      await wait(5000);

      const expected = await submit(direct);
      expect(verdict.split(',').sort()).toEqual(expected.split(',').sort());
      seen.add(expected);
    });
    await fc.assert(property, runs(60));
    expect([...seen]).toEqual(expect.arrayContaining(['valid', 'free']));
  },
);
