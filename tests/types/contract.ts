// Compiled against the built declarations, as ESM and as CommonJS, by ../types.test.ts.
import * as yup from 'yup';
import {
  createLocaleRegistry,
  debounce,
  defineTest,
  fieldErrors,
  humanize,
  messageKey,
  parallel,
  sequence,
  toIssues,
  translate,
} from 'yup-locale-registry';
import type {
  LanguagePack,
  LocaleFor,
  LocaleMessage,
  LocaleTree,
  MessageInfo,
  TestDefinition,
} from 'yup-locale-registry';
import { audit } from 'yup-locale-registry/audit';
import { fr, ptBR } from 'yup-locale-registry/locales';
import zhDefault, { zhTW } from 'yup-locale-registry/locales/zh-TW';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <A, B>(verdict: Same<A, B>) => verdict;

const packs: LanguagePack[] = [fr, ptBR, zhTW, zhDefault];
const registry = createLocaleRegistry({
  packs,
  formats: { list: { style: 'short' }, number: (n) => n.toFixed() },
});
void import('yup-locale-registry/locales/de').then(registry.addPack);

const order = yup.object({
  name: yup.string().required(),
  again: yup.string().strip(),
  at: yup.date(),
  address: yup.object({ city: yup.string().required(), 'a.b': yup.string() }),
  rows: yup.array(yup.object({ sku: yup.string().required() })),
  tags: yup.array(yup.string()),
  pair: yup.tuple([yup.number(), yup.number()]),
});

// A bound or sequenced schema keeps its type.
const bound = registry.bind(sequence(order), { language: ['de'], override: ['min'] });
same<typeof bound, typeof order>(true);
same<yup.InferType<typeof bound>['name'], string>(true);
const lazy = registry.bind(yup.lazy(() => yup.number().required()));
same<yup.InferType<typeof lazy>, number>(true);
// @ts-expect-error not a schema
registry.bind({});
// @ts-expect-error not a schema
sequence(yup.ref('a'));

// A factory's params and the value's type come from `test`.
const noWord = defineTest({
  name: 'noWord',
  message: '${path}, ${ label }, ${value}, ${position}: ${word}',
  translations: { de: ({ word }) => word.toUpperCase(), fr: { plural: 'word', other: 'x' } },
  test: (value: string, { word }: { word: string }) => !value.includes(word),
});
yup.string().test(noWord({ word: 'a' }));
yup
  .string()
  .required()
  .test(noWord({ word: yup.ref('other') }, ({ word }) => word.length));
yup
  .string()
  .nullable()
  .test(noWord({ word: 'a' }, messageKey('key')));
// @ts-expect-error no params
noWord();
// @ts-expect-error a message in place of the params
noWord('text');
// @ts-expect-error a missing param
noWord({});
// @ts-expect-error a param of the wrong type
noWord({ word: 1 });
// @ts-expect-error a param that the test lacks
noWord({ word: 'a', other: 1 });
// @ts-expect-error a test for strings
yup.number().test(noWord({ word: 'a' }));

const even = registry.defineTest({
  name: 'even',
  test: async (value: number, _params, context) => value % 2 === 0 || [context.createError()],
});
yup
  .number()
  .test(even())
  .test(even('text'))
  .test(even({}, 'text'))
  .test(even(({ path }) => path));
// @ts-expect-error it takes no params
even({ n: 1 });

// Placeholders in `message`.
const test = (value: string, { min }: { min: number }) => value.length >= min;
defineTest({ name: 'n', test, message: { plural: 'min', one: '${min}', other: '${path} ${min}' } });
defineTest({ name: 'n', test, message: ({ min, path }) => `${path} ${min.toFixed()}` });
defineTest({ name: 'n', test, message: 'a text that is only known at run time' as string });
defineTest({
  name: 'n',
  message: '${min}',
  test: (value: string, { min }: { min: number }, context) => value.length >= min || context.createError(),
});
// @ts-expect-error neither a param nor yup's
defineTest({ name: 'n', test, message: '${path} ${mni}' });
// @ts-expect-error in a form
defineTest({ name: 'n', test, message: { plural: 'min', other: '${mni}' } });
// @ts-expect-error as the count
defineTest({ name: 'n', test, message: { plural: 'mni', other: 'x' } });
// @ts-expect-error with no params at all
defineTest({ name: 'n', test: (value: string) => !!value, message: '${min}' });

yup
  .string()
  .test(parallel(noWord({ word: 'a' }), { name: 'plain', test: (value) => !!value?.trim() }))
  .test(debounce(noWord({ word: 'a' }), 5));
// @ts-expect-error still a test for strings
yup.number().test(debounce(noWord({ word: 'a' }), 5));

// A tree takes custom keys, and types the params of built-in ones.
const forYup: yup.LocaleObject = { string: { min: ({ min }) => `${min}` } };
registry.setLocale(forYup).setLocale('de', { default: forYup });
registry.setLocale('de', {
  string: {
    min: ({ min, path }, { language }) => (same<typeof min, number>(true), `${path} ${language}`),
    required: ({ label }) => label.trim(),
    noWord: ({ word }) => word,
    custom: { key: 'custom', values: { n: 1 } },
  },
  number: { moreThan: ({ more }) => more.toFixed(), notType: null },
  money: { even: 'x', odd: ({ path }) => path },
  common: { summary: ({ count }) => count.toFixed() },
  labels: { rows: { sku: ({ position }) => `${position}` } },
  fields: { name: { min: { plural: 'min', other: 'x' } } },
  'string.email': 'x',
});
// @ts-expect-error min is a number
registry.setLocale({ string: { min: ({ min }) => min.toUpperCase() } });
// @ts-expect-error moreThan has `more`
registry.setLocale({ number: { moreThan: ({ min }) => min } });
// @ts-expect-error a number is no message
export const numbered: LocaleTree = { string: { min: 5 } };

// Paths in `LocaleFor`.
type Wording = LocaleFor<typeof order>;
const wording: Wording = {
  string: { custom: 'x' },
  labels: {
    '': 'x',
    name: 'x',
    again: 'x',
    address: { city: 'x' },
    'address.city': () => 'x',
    'address["a.b"]': 'x',
    rows: { sku: 'x' },
    'rows.*.sku': 'x',
    'rows[].sku': 'x',
    'rows[*].sku': 'x',
    'rows.sku': 'x',
    'rows[3].sku': 'x',
    'rows.3.sku': 'x',
    tags: 'x',
    'tags.*': 'x',
    'pair.0': 'x',
  },
  fields: {
    name: { required: 'x', custom: ({ path }) => path, min: { plural: 'min', one: 'x', other: 'x' } },
    'rows.*.sku': { required: 'x' },
    rows: { min: 'x', sku: { required: 'x' } },
    'address.city.required': 'x',
  },
};
registry.setLocale('de', wording);
export const wrong: Wording[] = [
  // @ts-expect-error no such field
  { labels: { nmae: 'x' } },
  // @ts-expect-error no such field in a row
  { labels: { name: 'x', 'rows.*.skuu': 'x' } },
  // @ts-expect-error no such nested field
  { labels: { address: { city: 'x', citty: 'x' } } },
  // @ts-expect-error a date has no fields
  { labels: { 'at.getTime': 'x' } },
  // @ts-expect-error no such field
  { fields: { name: { required: 'x' }, nmae: { required: 'x' } } },
  // @ts-expect-error no such field in a row
  { fields: { 'rows.*.skuu': { required: 'x' } } },
  // @ts-expect-error no such nested field
  { fields: { address: { citty: { required: 'x' } } } },
  // @ts-expect-error no such field before the key
  { fields: { 'nmae.required': 'x' } },
];

interface Category {
  name: string;
  parent?: Category;
  left?: Category;
  right?: Category;
  children?: Category[];
  related?: Category[];
}
declare const category: yup.ObjectSchema<Category>;
export const recursive: LocaleFor<typeof category>[] = [
  {
    labels: { 'children.*.name': 'x', 'parent.parent.children.*.name': 'x' },
    fields: { 'left.name': { min: 'x' } },
  },
  // @ts-expect-error no such field
  { labels: { 'children.*.nmae': 'x' } },
];

// Errors.
declare const error: yup.ValidationError;
same<ReturnType<typeof translate>, yup.ValidationError>(true);
export const first: Record<string, string> = fieldErrors(error);
export const all: Record<string, string[]> = fieldErrors(error, { all: true });
export const texts: string[] = toIssues(error).map((issue) =>
  registry.format(issue, { language: undefined }),
);
export const kinds: string[] = audit(registry, [order, lazy], { languages: ['de'] }).map(({ kind }) => kind);

// Styles, default labels, formats by path, and a field that is bound alone.
const form = registry.scope({
  style: 'inline',
  defaultLabel: humanize,
  formats: {
    fields: { price: { number: { style: 'currency', currency: 'EUR' }, list: (items) => items.join() } },
  },
});
form
  .scope({ defaultLabel: false })
  .scope({ defaultLabel: (path, language) => path.toLocaleUpperCase(language) });
form.bind(order, { style: 'full', path: 'order' });
form.rules(order, { style: 'full' });
form.format(toIssues(error)[0], { style: 'full' });
translate(translate(error, { language: ['de'], style: 'full' }), {});
// @ts-expect-error no such style
form.scope({ style: 'short' });
// @ts-expect-error no such style
translate(error, { style: 'short' });
// @ts-expect-error only false
form.scope({ defaultLabel: true });
// @ts-expect-error a path is a text
form.bind(order, { path: ['order'] });
// @ts-expect-error no such kind of format
form.scope({ formats: { fields: { price: { currency: 'EUR' } } } });

// Narrower keys, inline texts and labels for choices.
form.setLocale('de', {
  mixed: {
    oneOfField: ({ other }) => (same<typeof other, string>(true), other),
    limitMissing: ({ other, min }) => `${other.trim()} ${min}`,
    oneOfMany: ({ resolved }) => resolved.length,
    required: ({ parentLabel }, { style }) => (style === 'inline' ? 'x' : parentLabel?.trim()),
  },
  inline: {
    string: { min: ({ min }) => min.toFixed(), custom: ({ path }) => path },
    money: { odd: ({ path }) => path },
    fields: { name: { $any: ({ path }) => path } },
    'string.email': 'x',
  },
  values: { size: { s: 'x', 1: (_, { language }) => language }, 'size.l': null },
});
export const wrongSections: LocaleTree[] = [
  // @ts-expect-error min is a number
  { inline: { string: { min: ({ min }) => min.toUpperCase() } } },
  // @ts-expect-error a number is no message
  { inline: { string: { min: 5 } } },
  // @ts-expect-error a number is no label
  { values: { size: { s: 5 } } },
  // @ts-expect-error a list is no message
  { 'string.min': ['x'] },
  // @ts-expect-error a function that takes something else
  { 'string.min': (_params: unknown, count: number) => count },
  // @ts-expect-error a list is no catalogue
  { messages: ['x'] },
];

export const patterns: Wording[] = [
  {
    labels: { '**': 'x', '**.city': 'x', 'rows.**': 'x', address: { '**': 'x' } },
    values: {
      name: { a: 'x' },
      'tags.*': { 'a.b': () => 'x' },
      address: { city: { a: 'x' } },
      '**.sku': { a: 'x' },
    },
    fields: { name: { $any: 'x' }, '**.city': { $any: 'x' }, '**': { required: 'x', city: { min: 'x' } } },
    inline: {
      string: { min: ({ min }) => min.toFixed() },
      fields: { 'rows.*.sku': { $any: ({ path }) => path } },
    },
  },
  { values: { 'name.a': 'x' }, fields: { 'name.$any': 'x' }, inline: { fields: { '**.sku.min': 'x' } } },
  { values: { name: { a: 'x' }, 'address.city.a': 'x' }, fields: { name: { min: 'x' }, 'at.$any': 'x' } },
  // @ts-expect-error no such field
  { values: { name: { a: 'x' }, nmae: { a: 'x' } } },
  // @ts-expect-error no such field in a row
  { values: { 'rows.*.skuu': { a: 'x' } } },
  // @ts-expect-error no such nested field
  { values: { address: { citty: { a: 'x' } } } },
  // @ts-expect-error no such field before the choice
  { values: { 'nmae.a': 'x' } },
  // @ts-expect-error no such field
  { inline: { fields: { name: { min: 'x' }, nmae: { $any: 'x' } } } },
  // @ts-expect-error no such nested field
  { inline: { fields: { address: { citty: { required: 'x' } } } } },
];
registry.setLocale('de', patterns[0]);

// An app's whole catalogue fits `messages`, however it is typed.
interface Catalogue {
  title: string;
  length: string;
  signUp: SignUp;
  days: string[];
  version: number;
}
interface SignUp {
  needName: string;
  beta?: boolean;
}
declare const catalogue: Catalogue;
const json = {
  signUp: { needName: 'x', steps: [{ title: 'x' }] },
  'Too short.': 'x',
  year: 2020,
  empty: null,
};
export const catalogues: (LocaleTree & Wording)[] = [
  { messages: catalogue },
  { messages: json },
  { messages: { app: catalogue, ...json } },
  { messages: json as Record<string, unknown> },
];
registry.setLocale('de', { messages: catalogue, money: { odd: ({ path }) => path } });
registry.setLocale('de', {
  messages: { short: ({ min }) => min, signUp: { long: (_, { language }) => language } },
});
registry.addPack({ language: 'de', locale: { messages: catalogue } });

// A test's inline texts are checked like its others.
defineTest({
  name: 'n',
  test,
  message: '${path} ${other} ${parentLabel}',
  inline: { message: '${min} ${other}', translations: { de: ({ min }) => min.toFixed() } },
});
defineTest({ name: 'n', test, inline: { message: ({ min }) => min.toFixed() } });
defineTest({ name: 'n', test, inline: { translations: { de: 'x' } } });
defineTest({
  name: 'n',
  test: (value: string, _params, context) => context.path === value,
  inline: { message: 'x' },
});
// @ts-expect-error neither a param nor yup's
defineTest({ name: 'n', test, inline: { message: '${mni}' } });
// @ts-expect-error it is an object
defineTest({ name: 'n', test, inline: 'x' });

// What compiled before there were styles and `${other}` still does.
const info: MessageInfo = { language: 'de', key: 'min', schemaType: 'string', context: {}, parent: {} };
declare const message: Extract<LocaleMessage<{ min: number }>, CallableFunction>;
message(
  { min: 1, path: '', label: '', originalPath: '', value: 1, originalValue: 1, type: '', spec: {} },
  info,
);
const over = defineTest({
  name: 'over',
  test: (value: number, { other, parentLabel }: { other: number; parentLabel: Date }) =>
    value > other + +parentLabel,
  message: ({ other, parentLabel }) => other.toFixed() + parentLabel.getTime(),
});
over({ other: yup.ref('a'), parentLabel: new Date() }, ({ other }) => other.toFixed());
registry.setLocale({
  mixed: { over: ({ other }) => other.toFixed(), limitMissing: ({ limit }) => limit },
  fields: { a: { over: ({ other, parentLabel }) => other.toFixed() + parentLabel.getTime() } },
});
export const anyMessage: LocaleMessage = ({ other }) => other.toFixed();
export const definition: TestDefinition<number, { other: number }> = {
  name: 'over',
  test: (value, { other }) => value > other,
  message: ({ other }) => other.toFixed(),
};
defineTest(definition);
export const messageFor =
  <Params extends { n: number }>(): LocaleMessage<Params> =>
  ({ n, path, value }) =>
    path.trim() + n.toFixed() + value;
