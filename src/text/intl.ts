import { cached } from '../util.js';

export function intlHas(part: keyof typeof Intl): boolean {
  return typeof Intl === 'object' && !!Intl?.[part];
}

/** Intl's formatters are slow to make. Options are told apart by content, since some are put together on the spot. */
export function memoizeByOptions<Options extends object, Made>(
  make: (language: string, options: Options) => Made,
): (language: string, options?: Options) => Made {
  const cache = new Map<string, Made>();
  return (language, options) =>
    cached(cache, options ? language + JSON.stringify(options) : language, () =>
      make(language, options ?? ({} as Options)),
    );
}
