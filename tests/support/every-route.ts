import { toIssues, translate } from 'yup-locale-registry';
import { failSync, spaced, throughJson } from './validate';

const plain = (text) => (typeof text === 'string' ? spaced(text) : text);

/** What `format` makes of an error's records, once they have been through JSON. */
export const formatted = (registry, error, options = {}) =>
  throughJson(toIssues(error)).map((issue) => plain(registry.format(issue, options)));

/** The texts of a bound schema. `translate` and `format` must reach the same from another language and style. */
export function worded(registry, schema, value, { context, ...options } = {}) {
  const { language = registry.language, style } = options;
  const fail = (changes) => failSync(registry.bind(schema, { ...options, ...changes }), value, { context });
  const error = fail({});
  const other = fail({ language: 'ja', style: style && (style === 'full' ? 'inline' : 'full') });
  const texts = error.errors.map(plain);
  expect({
    translated: translate(other, { language, style }).errors.map(plain),
    formatted: formatted(registry, error, { language, style }),
    formattedFromOther: formatted(registry, other, { language, style }),
  }).toEqual({ translated: texts, formatted: texts, formattedFromOther: texts });
  return texts.join(' | ');
}

/** As `worded`, and `rules` must list each of those texts too. */
export function wordedAndListed(registry, schema, value, options = {}) {
  const { context, language, style, ...bindOptions } = options;
  const said = worded(registry, schema, value, options);
  const rules = registry.rules(registry.bind(schema, bindOptions), { context, language, style, value });
  expect(rules.map(({ message }) => plain(message))).toEqual(expect.arrayContaining(said.split(' | ')));
  return said;
}

/** The least of template syntaxes, `<name>`, for `compile` and `lookup`. */
export const angled = (template) => (params) => template.replace(/<(\w+)>/g, (_, name) => params[name]);

/** A `lookup` over texts by id, which keeps the ids that it was asked for. */
export function lookupIn(texts) {
  const asked = [];
  const lookup = (id, params) => (asked.push(id), texts[id] && angled(texts[id])(params));
  return { lookup, asked };
}
