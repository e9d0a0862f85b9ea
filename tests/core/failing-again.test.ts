// A registry remembers where it found a field's texts. Nothing that it remembers may serve another question.
import fc from 'fast-check';
import * as yup from 'yup';
import { createLocaleRegistry, defineTest, messageKey } from 'yup-locale-registry';
import { de, fr } from 'yup-locale-registry/locales';
import { runs } from '../support/generate';
import { failSync } from '../support/validate';

const fails = (name, message) => defineTest({ name, message, test: () => false })();

/** All fail at the path `name`, on the value "ab". */
const fields = [
  yup.string().min(3),
  yup.string().min(3).label('Nick'),
  yup.string().min(3).label('Town'),
  yup.string().min(3, messageKey('short')),
  yup.string().min(3, 'short'),
  yup.string().email(),
  yup.string().oneOf(['S', 'M']),
  yup.string().oneOf([...'ABCDEFGHIJKL']),
  yup.number(),
  yup.date(),
  yup.string().test(fails('odd', 'first')),
  yup.string().test(fails('odd', 'second')),
];

const bindings = [{}, { style: 'inline' }, { language: 'fr' }, { path: 'user' }, { override: true }];

const changes = [
  (registry) => registry.setLocale('de', { labels: { name: 'Name', 'user.name': 'Benutzer' } }),
  (registry) => registry.setLocale('de', { labels: { Nick: 'Spitzname' }, values: { 'name.S': 'klein' } }),
  (registry) => registry.setLocale('de', { string: { min: 'zu kurz', short: 'knapp', odd: 'ungerade' } }),
  (registry) => registry.setLocale('de', { fields: { 'user.name': { $any: 'falsch' } } }),
  (registry) => registry.setLocale('de', { messages: { short: 'übersetzt' } }),
  (registry) => registry.addPack(fr),
  (registry) => registry.setLanguage('fr'),
];

const step = fc.record({
  change: fc.option(fc.constantFrom(...changes), { freq: 2 }),
  field: fc.constantFrom(...fields),
  options: fc.constantFrom(...bindings),
});

test('a registry that has worded many failures says what a new one would', () => {
  const create = () => createLocaleRegistry({ language: 'de', packs: [de] });
  const say = (registry, { field, options }) =>
    failSync(registry.bind(yup.object({ name: field }), options), { name: 'ab' }).message;

  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 30 }), (steps) => {
      const parent = create();
      const used = parent.scope();
      steps.forEach((each, index) => {
        each.change?.(parent);
        const fresh = create();
        for (const { change } of steps.slice(0, index + 1)) change?.(fresh);
        // The first question again, since it was asked before this change too.
        for (const asked of [each, steps[0]]) expect(say(used, asked)).toBe(say(fresh.scope(), asked));
      });
    }),
    runs(40),
  );
});

test('a field of a bound part and a plain field at the same path keep their own labels', () => {
  const registry = createLocaleRegistry().setLocale({
    labels: { name: 'In the part' },
    string: { min: '${path}' },
  });
  const user = yup.object({ name: yup.string().min(3) });
  const say = (part) => failSync(registry.bind(yup.object({ user: part })), { user: { name: 'ab' } }).message;

  expect([user, registry.bind(user), user].map(say)).toEqual(['user.name', 'In the part', 'user.name']);
});
