// The builds that install.js has packed. The app words everything with trees of its own, so no case depends on a
// pack's texts.
import assert from 'node:assert/strict';
import * as yup from 'yup';

async function load(name, ...more) {
  const entries = ['', '/audit', '/locales/de', ...more];
  return Object.assign({}, ...(await Promise.all(entries.map((entry) => import(name + entry)))));
}

export const current = await load('yup-locale-registry', '/lookups');
export const releases = {
  '1.0': await load('yup-locale-registry-1.0'),
  1.1: await load('yup-locale-registry-1.1', '/lookups'),
};

/** Each release from `version` on, both ways round: a title, the app's copy, and the other one. */
export const pairsSince = (version) =>
  Object.entries(releases)
    .slice(Object.keys(releases).indexOf(version))
    .flatMap(([name, released]) => [
      [`this build, with ${name} beside it`, current, released],
      [`${name}, with this build beside it`, released, current],
    ]);

export const failure = (schema, value) =>
  schema.validate(value, { abortEarly: false }).then(
    () => assert.fail('The value was valid'),
    (error) => (yup.ValidationError.isError(error) ? error : Promise.reject(error)),
  );
export const texts = async (schema, value) => (await failure(schema, value)).errors;
export const throughJson = (value) => JSON.parse(JSON.stringify(value));

export const registryOf = (copy, options) =>
  copy
    .createLocaleRegistry({ language: 'de', ...options })
    .setLocale('de', {
      labels: { code: 'Kennung' },
      mixed: { required: '${path} fehlt', oneOf: '${path}: ${values}', superseded: 'überholt' },
      string: { min: '${path}: ab ${min}', email: '${path}: keine Adresse', brief: '${path}: zu knapp' },
      number: { max: '${path}: bis ${max}' },
      date: { min: '${path}: ab ${min}' },
    })
    .setLocale('fr', { labels: { code: 'Code' }, string: { min: '${path} : dès ${min}' } });

export const multipleFrom = (copy, test = () => false) =>
  copy.defineTest({
    name: 'multiple',
    message: '${path} must be a multiple of ${step}',
    translations: { de: '${path}: Vielfaches von ${step}', fr: '${path} : multiple de ${step}' },
    test,
  });
