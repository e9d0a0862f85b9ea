// Writes what nobody should type: each pack's stand-in for Intl, from Node's, and the lists of packs.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

const source = new URL('../../src/', import.meta.url);
const tags = readdirSync(new URL('locales', source))
  .map((file) => file.replace(/\.ts$/, ''))
  .filter((name) => name !== 'index')
  .sort();

const MARKS = { zero: '0', one: '1', two: '2', few: 'f', many: 'm', other: '-' };

// Node has no "or" for these, and gives the English one.
const OR = { lb: 'oder', mt: 'jew' };

const withoutBidiMarks = (text) => text.replace(/[\u061c\u200e\u200f]/g, '');

function plurals(tag) {
  const rules = new Intl.PluralRules(tag);
  const markOf = (count) => MARKS[rules.select(count)];
  const table = Array.from({ length: 200 }, (_, count) => markOf(count)).join('');
  return {
    plurals: table.replace(/-+$/, ''),
    millions: markOf(1e6) === markOf(100) ? undefined : markOf(1e6),
  };
}

function lists(tag, type) {
  const pattern = (items) =>
    withoutBidiMarks(new Intl.ListFormat(tag, { type }).format(items))
      .replace(/Q(\d)/g, '{$1}')
      // Node parts Burmese items with a dash, which reads as a range.
      .replace(' - ', '၊ ');
  const patterns = [pattern(['Q0', 'Q1']), pattern(['Q0', 'Q1', 'Q2'])];
  if (!patterns[0].includes(' or ') || tag === 'en') return patterns;
  if (!OR[tag]) throw new Error(`Node has no "or" for ${tag}. Add it to OR.`);
  return [`{0} ${OR[tag]} {1}`, `{0}, {1} ${OR[tag]} {2}`];
}

function numbers(tag) {
  const parts = new Intl.NumberFormat(tag, { numberingSystem: 'latn' }).formatToParts(-1234567.5);
  const part = (wanted) => parts.find(({ type }) => type === wanted).value;
  return {
    group: part('group'),
    decimal: part('decimal'),
    minus: part('minusSign'),
    lakh: part('integer') === '12' || undefined,
  };
}

function date(tag) {
  if (tag === 'en') return 'YYYY-MM-DD';
  const options = {
    calendar: 'gregory',
    numberingSystem: 'latn',
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
  };
  const parts = new Intl.DateTimeFormat(tag, options).formatToParts(0);
  return withoutBidiMarks(
    parts.map(({ type, value }) => ({ year: 'YYYY', month: 'MM', day: 'DD' })[type] ?? value).join(''),
  );
}

function sizes(tag) {
  return ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'].map((unit) => {
    const parts = new Intl.NumberFormat(tag, { style: 'unit', unit }).formatToParts(25);
    return withoutBidiMarks(parts.map(({ type, value }) => (type === 'integer' ? '{0}' : value)).join(''));
  });
}

const literalOf = (data) =>
  JSON.stringify(data, null, 2).replace(
    /[\u00a0\u202f]/g,
    (space) => `\\u${space.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

async function write(path, text) {
  const file = new URL(path, source);
  writeFileSync(file, await format(text, { ...(await resolveConfig(file)), parser: 'typescript' }));
}

const NOTE = '// Written by `npm run packs`.';

/** Writes the last field of the object that a pack's file ends with. */
async function writeField(path, name, data) {
  const text = readFileSync(new URL(path, source), 'utf8');
  const field = `${NOTE}\n${name}: ${literalOf(data)},\n`;
  await write(
    path,
    text.replace(/(?: {2}\/\/ Written by[^]*)?^(\}\)?;)$/m, (_, end) => field + end),
  );
}

for (const tag of tags) {
  await writeField(`locales/${tag}.ts`, 'standIn', {
    ...plurals(tag),
    or: lists(tag, 'disjunction'),
    and: lists(tag, 'conjunction'),
    ...numbers(tag),
    date: date(tag),
  });
  await writeField(`rules/locales/${tag}.ts`, 'sizes', sizes(tag));
}

for (const [folder, loader] of [
  ['', './loader.js'],
  ['rules/', '../../load/loader.js'],
]) {
  await write(
    `${folder}locales/index.ts`,
    [NOTE, ...tags.map((tag) => `export { ${tag.replace('-', '')} } from './${tag}.js';`)].join('\n'),
  );
  await write(
    `${folder}load/imports.ts`,
    `${NOTE} Bundlers can follow only an import that is spelt out.
    import type { Imports } from '${loader}';

    export const IMPORTS: Imports = {
      ${tags.map((tag) => `'${tag}': () => import('../locales/${tag}.js')`)}
    };`,
  );
}
