// Programs that compiled against release 1.0. Add to them, but never change one to suit a later release.
import * as yup from 'yup';
import {
  createLocaleRegistry,
  debounce,
  defineTest,
  fieldErrors,
  messageKey,
  parallel,
  sequence,
  toIssues,
  translate,
} from 'yup-locale-registry';
import type {
  BindOptions,
  Issue,
  Language,
  LanguagePack,
  LocaleFor,
  LocaleMessage,
  LocaleRegistry,
  LocaleTree,
  MessageInfo,
  Problem,
  RegistryOptions,
  Rule,
  RulesOptions,
  TestDefinition,
  TestFactory,
} from 'yup-locale-registry';
import { audit, type AuditOptions, type AuditProblem } from 'yup-locale-registry/audit';
import * as locales from 'yup-locale-registry/locales';
import { de } from 'yup-locale-registry/locales/de';
import en from 'yup-locale-registry/locales/en';

/** Compiles where the value fits the type. */
declare function fits<Type>(value: Type): void;

declare const error: yup.ValidationError;
const registry = createLocaleRegistry();
const schema = yup.object({ name: yup.string(), rows: yup.array(yup.object({ sku: yup.string() })) });

// Packs: held beside an app's own, copied, and written by hand.
const packs = [en, de];
packs.push({ language: 'de-CH', locale: de.locale });
const byTag = { en, de };
byTag.de = { language: 'de-AT', locale: de.locale };
new Map([['en', en]]).set('de-CH', { language: 'de-CH', locale: de.locale });
Object.values(locales).concat({ language: 'de-CH', locale: de.locale });
fits<Record<string, typeof en>>({ en, swiss: { language: 'de-CH', locale: { ...de.locale } } });

const mixed = {
  default: '',
  required: '',
  defined: '',
  notNull: '',
  oneOf: '',
  notOneOf: '',
  notType: '',
  superseded: '',
};
const { common, string, number, date, boolean, object, array, tuple } = de.locale;
const own: typeof en = {
  language: 'rm',
  locale: { common, mixed, string, number, date, boolean, object, array, tuple },
};
packs.push(own, { ...de, locale: { ...de.locale, mixed } });
fits<typeof en.locale.mixed>(mixed);
fits<{ [Key in keyof typeof en.locale.mixed]: string }>(mixed);
// @ts-expect-error a key is missing
fits<typeof en.locale.mixed>({ required: '' });

type Pack = typeof en;
interface NamedPack extends Pack {
  name: string;
}
fits<NamedPack>({ name: 'Swiss', language: 'de-CH', locale: de.locale });
class OwnPack implements Pack {
  language = 'de-CH';
  locale = de.locale;
}
packs.push(new OwnPack());
createLocaleRegistry({ packs }).addPack(own).addPack({ default: de }).setLocale('de', de.locale);
fits<LanguagePack[]>(packs);
fits<LocaleTree>(de.locale);
fits<LocaleTree>({ ...de.locale, mixed: { ...de.locale.mixed, required: 'x' } });
fits<Record<string, unknown>>(de);
fits<Record<string, Record<string, unknown>>>(de.locale);
fits<Record<string, string>>(de.locale.mixed);
fits<string>(de.locale.string.min.other + de.locale.mixed.required);
fits<string[]>(Object.values(de.locale.mixed).map((text) => text.trim()));
fits<string[][]>(Object.values(de.locale).map((section) => Object.keys(section)));
const textOf = (key: keyof typeof de.locale.mixed): string => de.locale.mixed[key];
const sectionOf = (name: keyof typeof de.locale): object => de.locale[name];

// Registries: wrapped, mocked and implemented.
const wrapped: LocaleRegistry = { ...createLocaleRegistry(), format: (issue: Issue) => issue.message };
fits<LocaleRegistry>({ ...registry, format: ({ path, key }) => path + key });
fits<LocaleRegistry>({ ...registry, format: (issue, options) => registry.format(issue, options) });
fits<Partial<LocaleRegistry>>({ format: ({ params }: Issue) => `${params.min}` });
fits<LocaleRegistry['format']>((issue: Issue, options?: { language?: Language | null }) => issue.message);
fits<(issue: Issue) => string>(registry.format);
registry.format = (issue: Issue) => issue.message;
class Logging implements LocaleRegistry {
  language = 'en';
  setLanguage = (language: Language) => this;
  setLocale = registry.setLocale;
  addPack = (pack: LanguagePack | { default: LanguagePack }) => this;
  subscribe = (listener: () => void) => listener;
  scope = (options?: RegistryOptions) => this;
  bind = <Schema>(schema: Schema, options?: BindOptions) => schema;
  defineTest = defineTest;
  rules = (schema: unknown, options?: RulesOptions): Rule[] => [];
  format(issue: Issue) {
    return issue.message;
  }
}
interface OwnRegistry extends LocaleRegistry {
  format: (issue: Issue) => string;
}
fits<LocaleRegistry>({ ...registry, bind: (schema, options) => registry.bind(schema, { ...options }) });
fits<RegistryOptions>({
  formats: { number: (value) => value.toFixed(), list: { style: 'short' } },
  compile: (template) => (params) => template + params.path,
  lookup: (id, params, language) => id + params.min + language,
  onProblem: (problem: Problem) => void problem.id,
});

// Records: made by hand, and switched over.
fits<Issue>({ path: '', key: '', schemaType: '', params: {}, message: '' });
fits<Rule>({ path: '', key: '', schemaType: '', label: '', params: {}, message: '' });
fits<Problem>({ kind: 'message-threw', id: '', language: '', message: '' });
fits<Record<Problem['kind'], 1>>({ 'missing-message': 1, 'unknown-placeholder': 1, 'message-threw': 1 });
fits<AuditProblem>({ kind: 'unused-entry', id: '', language: '', message: '' });
fits<Record<Exclude<AuditProblem['kind'], 'unknown-field'>, 1>>({
  'missing-message': 1,
  'missing-label': 1,
  'unknown-placeholder': 1,
  'missing-plural-form': 1,
  'unused-entry': 1,
  'message-threw': 1,
  'unchecked-branch': 1,
});
fits<AuditProblem[]>(audit(registry, [schema], { languages: ['de'] } satisfies AuditOptions));
fits<string[]>(toIssues(translate(error, 'de')).map((issue) => registry.format(issue, { language: null })));
fits<Record<string, string>>(fieldErrors(error));
fits<(error: yup.ValidationError, language?: Language | null) => yup.ValidationError>(translate);
fits<typeof translate>((error) => error);

// Messages: one for fewer params serves more, whatever those are called.
declare const narrow: LocaleMessage<{ min: number }>;
const wide: LocaleMessage<{ min: number; other: number }> = narrow;
fits<LocaleMessage<{ min: number; parentLabel: Date; other?: string[] }>>(narrow);
fits<Record<string, LocaleMessage<{ min: number; other: number }>>>({ de: narrow });
if (typeof narrow === 'function') fits<LocaleMessage<{ min: number; other: number }>>(narrow);
declare const plain: LocaleMessage<unknown>;
fits<LocaleMessage<{ other: number }>>(plain);
fits<LocaleMessage>(plain);
declare const loose: LocaleMessage;
fits<LocaleMessage<{ other: number }>>(loose);
fits<LocaleTree>({ string: { min: narrow, required: plain, max: loose, custom: wide } });
declare const needsMore: LocaleMessage<{ min: number; max: number }>;
// @ts-expect-error it needs a param more
fits<LocaleMessage<{ min: number }>>(needsMore);
const widen = <Params, More extends Params>(message: LocaleMessage<Params>): LocaleMessage<More> => message;
const extend = <Params>(message: LocaleMessage<Params>): LocaleMessage<Params & { other: number }> => message;
const forAny = <Params extends { min: number }>(): LocaleMessage<Params> => narrow;
const forOther =
  <Params extends { other: number }>(): LocaleMessage<Params> =>
  ({ other, path }) =>
    path + other.toFixed();
fits<LocaleMessage<{ other: string[] }>>(({ other }) => other.map((name) => name.trim()));
fits<LocaleMessage<{ kind: 'a'; a: 1 } | { kind: 'b'; b: 2 }>>((params) =>
  params.kind === 'a' ? params.a : params.b,
);
fits<LocaleMessage<{ min: number }>>(null as LocaleMessage<Record<string, unknown>>);

// Messages: called and wrapped, also where the params are generic.
const base = { path: '', label: '', originalPath: '', value: 1, originalValue: 1, type: '', spec: {} };
const info: MessageInfo = { language: 'de', key: 'min', schemaType: 'string', context: {}, parent: {} };
const call = <Params>(message: LocaleMessage<Params>, params: Params) =>
  typeof message === 'function' ? message({ ...params, ...base }, info) : message;
const callWith = <Params extends object>(message: LocaleMessage<Params>, params: Params & typeof base) =>
  typeof message === 'function' ? message(params, info) : message;
const callCounted = <Params extends { other: number }>(message: LocaleMessage<Params>, params: Params) =>
  typeof message === 'function' ? message({ ...base, ...params }, info) : message;
const callRecord = <Params extends Record<string, unknown>>(
  message: LocaleMessage<Params>,
  params: Params,
) => (typeof message === 'function' ? message({ ...base, ...params }, info) : message);
const relabel =
  <Params>(message: LocaleMessage<Params>): LocaleMessage<Params> =>
  (params, info) =>
    typeof message === 'function' ? message({ ...params, path: params.path.trim() }, info) : message;
const withUnit =
  <Params>(message: LocaleMessage<Params & { unit: string }>): LocaleMessage<Params> =>
  (params, info) =>
    typeof message === 'function' ? message({ ...params, unit: 'kg' }, info) : message;
call(narrow, { min: 1, other: 2 });
fits<LocaleMessage<{ min: number }>>(relabel(narrow));
fits<LocaleTree>({ string: { min: relabel(narrow) } });

// Tests: definitions and factories, held, widened and made by generic code.
const test = (value: string, { min, other }: { min: number; other: number }) => value.length > min + other;
const between = defineTest({ name: 'between', test, message: narrow, translations: { de: narrow } });
if (typeof narrow === 'function') between({ min: 1, other: yup.ref('a') }, narrow);
declare const definition: TestDefinition<string, { min: number }>;
fits<TestDefinition<string, { min: number; other: number }>>(definition);
fits<TestDefinition<'a', { min: number }>>(definition);
fits<TestDefinition<string, { min: number; other: number }>>({ ...definition, test });
fits<TestDefinition<string, { min: number }, string>>({ name: 'n', test: () => true, message: 'x' });
declare const worded: TestDefinition<string, { min: number }, string>;
fits<TestDefinition<string, { min: number; other: number }, string>>(worded);
fits<TestDefinition<string, { min: number }>>(worded);
fits<TestDefinition<never, never>[]>([definition, worded]);
interface OwnDefinition<Params> extends TestDefinition<string, Params> {
  group: string;
}
declare const grouped: OwnDefinition<{ min: number }>;
const atLeast: TestFactory<string, { min: number }> = defineTest(grouped);
defineTest({ ...definition, name: 'again' });
defineTest<string, { min: number }>(definition);
defineTest<string, { min: number }, string, unknown>(worded);
fits<TestFactory<string, { min: number }>>((params, message) => atLeast(params, message));
fits<(params: { min: number }, message?: string) => yup.TestConfig<string | undefined>>(atLeast);
const make = <Value, Params extends object>(given: TestDefinition<Value, Params>) =>
  defineTest<Value, Params>(given);
const inferred = <Value, Params extends object>(given: TestDefinition<Value, Params>) => defineTest(given);
const withTemplate = <Params extends object>(test: (value: string, params: Params) => boolean) =>
  defineTest({ name: 'n', test, message: '${path}' });
const withText = <Params extends object>(test: (value: string, params: Params) => boolean, message: string) =>
  defineTest({ name: 'n', test, message });
const withFunction = <Params extends object>(test: (value: string, params: Params) => boolean) =>
  defineTest({ name: 'n', test, message: ({ path }) => path });
const unworded = <Params extends object>(test: (value: string, params: Params) => boolean) =>
  defineTest({ name: 'n', test });
const forValue = <Value>(given: TestDefinition<Value, { min: number }>) => defineTest(given);
const fromWorded = <Params extends object>(given: TestDefinition<string, Params, string>) =>
  defineTest(given);
fits<typeof defineTest>((given) => registry.defineTest(given));
fits<typeof defineTest>((...given) => registry.defineTest(...given));
fits<typeof defineTest>((given) => defineTest({ ...given, name: `app.${given.name}` }));
sequence(yup.string().test(debounce(parallel(atLeast({ min: 1 }, messageKey('key'))), 5)));

// Trees: from loose records, read, merged and extended.
fits<LocaleTree>({} as Record<string, string>);
fits<LocaleTree>({} as Record<string, Record<string, string>>);
fits<LocaleTree>({} as Record<string, Record<string, LocaleMessage>>);
fits<LocaleTree>({ string: {} as Record<string, LocaleMessage<{ min: number }>> });
declare const tree: LocaleTree;
declare const wording: LocaleFor<typeof schema>;
fits<LocaleTree>({ ...tree, ...wording });
fits<LocaleTree>(wording);
fits<LocaleTree>({ money: tree.money, mixed: tree.string, number: tree.mixed });
fits<LocaleMessage<{ min: number }>>(tree.string?.min);
fits<LocaleMessage>(tree.mixed?.custom);
fits<Record<string, unknown>>(tree);
fits<Partial<LocaleTree>>(tree);
fits<LocaleTree>({} as Partial<LocaleTree>);
fits<LocaleTree>({} as Omit<LocaleTree, 'labels'>);
const entry = tree['string.min'];
if (typeof entry === 'function') entry(base, info);
for (const [name, section] of Object.entries(tree)) tree[name] = section;
const setWording = <Schema extends yup.AnyObjectSchema>(given: LocaleFor<Schema>) =>
  registry.setLocale(given);
registry.setLocale({} as yup.LocaleObject);

// An app's own keys and sections, under names that the library took later.
fits<LocaleTree>({ mixed: { limitMissing: ({ limit }) => limit, oneOfMany: 'x' } });
fits<LocaleTree>({ values: { min: ({ min }) => min }, inline: { min: 'x' }, messages: { min: narrow } });
