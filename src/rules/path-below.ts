/** yup's path for `key` inside the value at `path`. */
export function pathBelow(path: string, key: string): string {
  return path && !key.startsWith('[') ? `${path}.${key}` : path + key;
}
