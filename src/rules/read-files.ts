import { isObject, kindOf } from '../util.js';

/** One item of a file input. */
export interface Upload {
  /** `stored` is a file that an edit form already has, and `link` one that it has as text. */
  kind: 'file' | 'stored' | 'link' | 'unreadable';
  size?: number;
  /** In lower case, as is `type`. */
  name: string;
  type: string;
}

const firstText = (...values: unknown[]): string =>
  (values.find((value) => value && typeof value === 'string') as string | undefined)?.toLowerCase() ?? '';

function uploadOf(item: unknown): Upload {
  // A map and a set have a size too.
  const file = isObject(item) && !/Map|Set/.test(kindOf(item)) ? item : {};
  const size = file.size ?? file.fileSize;
  const name = firstText(file.name, file.originalname, file.fileName);
  const type = firstText(file.mimeType, file.mimetype, file.type);
  if (typeof size === 'number' && size >= 0) return { kind: 'file', size, name, type };
  if (size == null && firstText(file.url)) return { kind: 'stored', name, type };
  // Expo does not always know the size.
  if (size == null && firstText(file.uri)) return { kind: 'file', name, type };
  return { kind: typeof item === 'string' ? 'link' : 'unreadable', name, type };
}

/** What `FormData` has for an untouched input. On its way to a server action it may get one of these names. */
function isUntouched({ size, name, type }: Upload): boolean {
  return size === 0 && (!name || (/^(blob|undefined)$/.test(name) && type === 'application/octet-stream'));
}

function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return Object.values(value);
  if (!isObject(value) || typeof value.item !== 'function') return [value];
  // A `FileList`. What only looks like one may claim any length.
  const items = [];
  while (items.length in value) items.push(value[items.length]);
  return items;
}

/** What a file input holds, without the blanks. */
export function readFiles(value: unknown): Upload[] {
  return itemsOf(value)
    .filter((item) => item != null && item !== '')
    .map(uploadOf)
    .filter((upload) => !isUntouched(upload));
}

/** Whether each new file passes. A stored one did so when it was new. */
export function everyFile(value: unknown, passes: (file: Upload) => boolean): boolean {
  return readFiles(value).every((upload) =>
    upload.kind === 'file' ? passes(upload) : upload.kind !== 'unreadable',
  );
}
