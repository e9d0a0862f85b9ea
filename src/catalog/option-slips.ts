import { isObject, warn } from '../util.js';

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

export function checkOptions(caller: string, options: unknown, kind: string): void {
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
