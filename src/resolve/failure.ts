import type { Binding, Failure, RelativePath } from '../protocol.js';
import { parsePath } from '../text/path.js';
import type { Style } from '../types/locale.js';
import type { Params } from '../util.js';

/** The places of a field that is known by its path alone. */
export function plainPlaces(path: string): RelativePath[] {
  return [{ path: parsePath(path), level: 0 }];
}

/** Where one entry would serve a failure best: `required` reads the same for every type. */
export function entryIdOf({ keys: [key], schemaType }: Failure): string {
  return `${/^(default|required|defined|notNull|oneOf|notOneOf)$/.test(key as string) ? 'mixed' : schemaType}.${key}`;
}

/** A failure of no rule in particular, for a text that belongs to a whole field or form. */
export function bareFailure(key: string, extra: Partial<Failure>): Failure {
  return {
    path: '',
    places: extra.path === undefined ? [] : plainPlaces(extra.path),
    keys: [key],
    globalKeys: [],
    schemaType: 'mixed',
    params: {},
    ...extra,
  };
}

/** With the params from `keyOf` in place of its own. */
export function withKeyParams(failure: Failure, params: Params = {}): Failure {
  const { choices, dates } = failure;
  return {
    ...failure,
    params: { ...failure.params, ...params },
    dates: dates && { ...dates, ...params },
    choices: 'values' in params ? undefined : choices,
  };
}

/** Under `defaultLabel: false`, a field with no label is worded inline unless a style was asked for. */
export function styleOf({ scope, style }: Binding, hasLabel = true): Style {
  return style ?? scope.style ?? (scope.defaultLabel === false && !hasLabel ? 'inline' : 'full');
}

export function isOverridden({ keys }: Failure, { override }: Binding): boolean {
  return override === true || (!!override && keys.some((key) => override.includes(key)));
}
