import type { Failure, RelativePath } from '../protocol.js';
import { parsePath } from '../text/path.js';

/** The places of a field that is known by its path alone. */
export function plainPlaces(path: string): RelativePath[] {
  return [{ path: parsePath(path), level: 0 }];
}

/** Where one entry would serve a failure best: `required` reads the same for every type. */
export function entryIdOf({ keys: [key], schemaType }: Failure): string {
  return `${/^(default|required|defined|notNull|oneOf|notOneOf)$/.test(key as string) ? 'mixed' : schemaType}.${key}`;
}
