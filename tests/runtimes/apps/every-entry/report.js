// Uses every entry point, and gives plain data, so that one runtime's can be held to another's.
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
import { audit } from 'yup-locale-registry/audit';
import { languages, loadPack } from 'yup-locale-registry/load';
import * as packs from 'yup-locale-registry/locales';
import de from 'yup-locale-registry/locales/de';
import { ptBR } from 'yup-locale-registry/locales/pt-BR';
import { fromCatalogue } from 'yup-locale-registry/lookups';
import { ruleTopics } from './rules.js';

const app = createLocaleRegistry({ packs: Object.values(packs), defaultLabel: humanize });

function failure(schema, value) {
  try {
    schema.validateSync(value, { abortEarly: false });
  } catch (error) {
    if (yup.ValidationError.isError(error)) return error;
    throw error;
  }
  throw new Error('The value was valid');
}

const said = (schema, value, options) => failure(app.bind(schema, options), value).errors;
const saidLater = (schema, value) => schema.validate(value, { abortEarly: false }).catch(fieldErrors);
const inEach = (tags, say) => Object.fromEntries(tags.map((language) => [language, say({ language })]));

const signUp = yup.object({
  userName: yup.string().min(3).email(),
  password: yup.string(),
  repeat: yup.string().oneOf([yup.ref('password')]),
  terms: yup.boolean().oneOf([true]),
  rows: yup.array(yup.object({ unit_price: yup.number().required() })),
});
const slips = { userName: 'a', password: 'b', repeat: 'c', terms: false, rows: [{}] };

const odd = defineTest({
  name: 'odd',
  message: '${path} must be odd',
  translations: { de: '${path} muss ungerade sein' },
  test: async (value) => value % 2 === 1,
});

const topics = {
  plurals: () =>
    inEach(['en', 'pl', 'ru', 'cy', 'sl', 'he', 'ga'], (options) =>
      [1, 2, 3, 5, 11, 22, 101, 1e6].flatMap((count) => said(yup.string().min(count), '', options)),
    ),

  lists: () =>
    inEach(['en', 'de', 'fr', 'ja', 'az'], (options) => [
      ...said(yup.string().oneOf(['S', 'M']), 'x', options),
      ...said(yup.string().oneOf(['S', 'M', 'L', 'XL']), 'x', options),
    ]),

  numbers: () =>
    inEach(['en', 'de', 'fr', 'hi'], (options) =>
      [0.5, 1900, 1234567.25].flatMap((limit) => said(yup.number().min(limit), 0, options)),
    ),

  'regional tags': () =>
    inEach(['en-US', 'pt', 'pt_PT', 'zh', 'zh-HK', 'sr-ME', 'no', 'tlh, de-AT;q=0.8'], (options) =>
      said(signUp, slips, options),
    ),

  'case rules': () =>
    inEach(['en', 'de'], (options) => [
      ...said(yup.string().strict().uppercase(), 'a', options),
      ...said(yup.string().strict().lowercase(), 'A', options),
    ]),

  'inline style': () => said(signUp, slips, { language: 'de', style: 'inline' }),

  humanize: () => ['billing.zip_code', 'rows[2].unitPrice', 'userID', 'größeÄnderung'].map(humanize),

  audit() {
    const registry = createLocaleRegistry({ packs: [packs.pl] }).setLocale('pl', {
      labels: { pasword: 'Hasło' },
      string: { min: { plural: 'min', one: '${min} znak', other: '${mni} znaku' } },
    });
    return audit(registry, [yup.object({ password: yup.string().min(8) })], { languages: ['pl'] });
  },

  rules: () => app.rules(signUp, { language: 'pl' }).map(({ message }) => message),

  records() {
    const issues = JSON.parse(JSON.stringify(toIssues(failure(app.bind(signUp), slips))));
    return { issues, texts: issues.map((issue) => app.format(issue, { language: 'pl' })) };
  },

  translate: () => translate(failure(app.bind(signUp), slips), 'fr').errors,

  sequence: () => saidLater(app.bind(sequence(signUp), { language: 'de' }), slips),

  'custom tests'() {
    const registry = createLocaleRegistry({ language: 'de', packs: [de] });
    const schema = yup.object({
      debounced: yup.number().test(debounce(odd(), 1)),
      parallel: yup.number().test(parallel(odd())),
      keyed: yup.number().min(3, messageKey('few')),
    });
    registry.setLocale({ mixed: { few: 'Zu wenige' } });
    return saidLater(registry.bind(schema), { debounced: 2, parallel: 2, keyed: 2 });
  },

  'a test outside a registry': () => saidLater(yup.object({ seats: yup.number().test(odd()) }), { seats: 2 }),

  lookups() {
    const catalogue = { has: (key) => key === 'needName', translate: () => 'Informe o nome' };
    const registry = createLocaleRegistry({
      language: 'pt',
      packs: [ptBR],
      lookup: fromCatalogue(catalogue),
    });
    return failure(registry.bind(yup.string().required('needName')), '').errors;
  },

  async loadPack() {
    const loaded = await Promise.all(['de-AT', 'pt', 'zh-HK', 'tlh, pl;q=0.5', 'tlh'].map(loadPack));
    return { count: languages.length, loaded: loaded.map((pack) => pack?.language ?? null) };
  },

  ...ruleTopics,
};

export async function report() {
  const results = {};
  for (const [topic, tryOut] of Object.entries(topics)) {
    try {
      results[topic] = await tryOut();
    } catch (error) {
      results[topic] = { threw: error.stack };
    }
  }
  return JSON.parse(JSON.stringify(results));
}

/** Apart from the report, since without Intl they are numeric. */
export const dates = () =>
  inEach(['en', 'de'], (options) =>
    ['2020-01-31', new Date(2020, 0, 31, 14, 5)].flatMap((limit) =>
      said(yup.date().min(limit).label('Start'), new Date(0), options),
    ),
  );
