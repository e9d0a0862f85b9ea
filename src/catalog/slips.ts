// Mistakes that would otherwise pass in silence. Each gets a warning that says what was meant, and none throws.
import { isVariants } from '../text/message.js';
import { canonicalTag } from '../text/tag.js';
import { isObject, warn } from '../util.js';
import type { TreeEntry } from './tree.js';

const OPTIONS: Record<string, string> = {
  registry: 'language fallback packs style defaultLabel formats compile lookup keyOf onProblem',
  formats: 'number date list fields',
  fieldFormats: 'number date list',
  bind: 'language style override path debounce',
  rules: 'language style value context',
  wording: 'language style',
  audit: 'languages',
};

const MEANT: [typed: RegExp, meant: string[]][] = [
  [/^fallback/i, ['fallback']],
  [/^(pack|locales)$/i, ['packs']],
  [/^(locales?|lngs?|langs?|languages?)$/i, ['language', 'languages']],
];

function checkOptions(caller: string, options: unknown, kind: string): void {
  const known = (OPTIONS[kind] as string).split(' ');
  const language = known.find((name) => name.startsWith('language'));
  if (
    known.includes('packs') &&
    [options].flat().some((each) => isObject(each) && isObject(each.locale) && each.language)
  ) {
    return warn(`${caller} takes options, not packs. Write { packs: [ … ] }.`);
  }
  if (language && (typeof options === 'string' || Array.isArray(options))) {
    warn(`${caller} takes options, not a tag. Write { ${language}: … }.`);
  }
  for (const name of isObject(options) ? Object.keys(options) : []) {
    if (known.includes(name)) continue;
    const meant = MEANT.flatMap(([typed, names]) => (typed.test(name) ? names : [])).find((each) =>
      known.includes(each),
    );
    warn(
      `${caller} has no option "${name}". ${meant ? `Did you mean "${meant}"?` : `It takes ${known.join(', ')}.`}`,
    );
  }
}

const SECTION =
  /^(mixed|string|number|date|boolean|object|array|tuple|common|labels|values|fields|inline|messages)$/;
const PLURAL_FORM = /^(zero|one|two|few|many|=\d+)$/;

function checkTree(entries: TreeEntry[]): void {
  const ids = new Set(entries.map(({ id }) => id));
  for (const { path, id, message } of entries) {
    const [section = '', next = ''] = path.map(String);
    // Under `fields`, and where they were flattened, the forms have each become an entry.
    const [, holder, form = ''] = /^(.*)\.(=?\w+)$/s.exec(id) ?? [];
    const isLooseForm =
      !/^(labels|values|messages)$/.test(section) && PLURAL_FORM.test(form) && ids.has(`${holder}.other`);
    const hasForms =
      isObject(message) &&
      !isVariants(message) &&
      'other' in message &&
      Object.keys(message).some((name) => PLURAL_FORM.test(name));
    // A custom type may have a name like a tag, and a test named like a section: `{ ip: { string: '…' } }`.
    const isWrapped =
      canonicalTag(section) &&
      SECTION.test(next) &&
      (path.length > 2 || (isObject(message) && !isVariants(message)));
    if (!SECTION.test(section) && SECTION.test(section.toLowerCase())) {
      warn(`A tree has no section "${section}". Did you mean "${section.toLowerCase()}"?`);
    } else if (isWrapped) {
      // The other languages in it would only say the same.
      return warn(`This tree is wrapped in its language. Write setLocale('${section}', tree['${section}']).`);
    } else if (isLooseForm || hasForms) {
      warn(
        `${hasForms ? id : holder} has plural forms, but does not say what they count. Add plural: 'min', or whichever param it is.`,
      );
    }
  }
}

const FOREIGN = /\$\{\s*(\w+)[.[][^{}]*\}|\$?\{\{?\s*(\w+)\s*\}\}?/g;

/** Says what to write, if a template has a placeholder in another library's syntax for one of its params. */
function findForeignPlaceholder(template: string, isParam: (name: string) => boolean): string | undefined {
  for (const [typed, beforeDot, bare = ''] of template.matchAll(FOREIGN)) {
    if (beforeDot && isParam(beforeDot)) return `has ${typed}, but a placeholder is one name. Use a function`;
    if (!/^\$\{(?!\{)/.test(typed) && isParam(bare)) return `has ${typed}. Write \${${bare}}`;
  }
  return undefined;
}

declare const process: { env: { NODE_ENV?: string } };

const checks = { checkOptions, checkTree, findForeignPlaceholder };

/** Absent in a production build, from which a bundler then drops this whole file. */
export const slips = /* @__PURE__ */ (() => {
  try {
    if (process.env.NODE_ENV !== 'production') return checks;
  } catch {
    // A browser has no `process` unless a bundler writes one in.
    return checks;
  }
  return undefined;
})();
