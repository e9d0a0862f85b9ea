// Writes docs/reference/keys.md from the English packs. With `--print`, prints it instead.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { en as plain } from '../../src/locales/en.js';
import * as rules from '../../src/rules/index.js';
import { en } from '../../src/rules/locales/en.js';

/** Params that a key has and that its English does not use. */
const UNPRINTED = {
  oneOfMany: ['values'],
  notOneOfMany: ['values'],
  notType: ['type'],
  matches: ['regex'],
  positive: ['more'],
  negative: ['less'],
  maxFileSize: ['max'],
  fileType: ['accept'],
  atLeastOne: ['names'],
};

const code = (text) => `\`${text}\``;

/** A message as `[when, text]`, for each form that says something else. A plural's `one` does not. */
function formsOf(message) {
  if (typeof message === 'string') return [['', message]];
  const { plural, select, ...forms } = message;
  if (plural) delete forms.one;
  if (Object.keys(forms).length === 1) return formsOf(forms.other);
  return Object.entries(forms).map(([name, form]) => [
    name === 'other' ? 'otherwise' : `if ${code(plural ?? select)} is ${name.replace('=', '')}`,
    formsOf(form)[0][1],
  ]);
}

function paramsOf(message) {
  if (typeof message === 'string') return Array.from(message.matchAll(/\$\{(\w+)\}/g), ([, name]) => name);
  const { plural, select, ...forms } = message;
  return [...Object.values(forms).flatMap(paramsOf), plural ?? select];
}

function rowsOf(section, key) {
  const full = en.locale[section][key];
  const inline = en.locale.inline[section]?.[key] ?? full;
  const params = new Set([...paramsOf(full), ...paramsOf(inline), ...(UNPRINTED[key] ?? [])]);
  params.delete('path');
  return formsOf(full).map(([when, text], index) => [
    [code(key), when].filter(Boolean).join(', '),
    index ? '' : [...params].map(code).join(', '),
    code(text),
    code(formsOf(inline)[index][1]),
  ]);
}

function table(section, keys) {
  const head = ['Key', 'Params', 'Full', 'Inline'];
  const rows = [head, head.map(() => '---'), ...keys.flatMap((key) => rowsOf(section, key))];
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const sections = Object.keys(plain.locale).filter((name) => name !== 'inline' && name !== 'common');
const added = Object.keys(en.locale.mixed).filter((key) => !(key in plain.locale.mixed));
const [ofRules, toPick] = [true, false].map((isRule) => added.filter((key) => key in rules === isRule));

const page = `<!-- Written by \`npm run packs\`, in tests/scripts/write-keys-page.js. -->

# Keys

These are all the messages in a pack, in English. To [change one](../messages.md), put your text under its section and key, as in
\`{ string: { min: '…' } }\`.

Every message can also use [\`\${path}\` and a few other params](trees.md#messages). A plural is shown in its \`other\` form.

## yup's rules

A key under \`mixed\` serves every type of schema. \`oneOfField\`, \`oneOfMany\`, their \`not\` forms and \`limitMissing\` are
[narrower keys](lookup.md#narrower-keys). \`superseded\` comes from [\`debounce\`](ordered-tests.md#debouncetestconfig-ms).

${[...sections, 'common'].map((name) => `### ${code(name)}\n\n${table(name, Object.keys(plain.locale[name]))}`).join('\n\n')}

## Ready-made rules

These are under \`mixed\`, and only in the packs from \`yup-locale-registry/rules/locales\`. Your message for a rule also gets
[the params that you gave that rule](rules.md). A backend that sends one of these keys must send the params that choose its form.

${table('mixed', ofRules)}

### To pick with \`messageKey\`

${table('mixed', toPick)}
`;

const file = new URL('../../docs/reference/keys.md', import.meta.url);
const text = await format(page, { ...(await resolveConfig(file)), parser: 'markdown' });
if (process.argv.includes('--print')) process.stdout.write(text);
else writeFileSync(file, text);
