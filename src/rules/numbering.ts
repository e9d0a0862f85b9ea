import { isDate, isPlain } from '../util.js';

export const isBlank = (value: unknown): boolean => value == null || value === '';

/** Gives equal values the same number: dates by time, lists and plain objects by content, and all blanks alike. */
export function createNumbering(): (value: unknown) => number {
  const byIdentity = new Map<unknown, number>();
  const byContent = new Map<string, number>();

  function contentOf(value: unknown): string | undefined {
    if (isBlank(value)) return '';
    if (isDate(value)) return `date ${+value}`;
    const isList = Array.isArray(value);
    if (!isList && !isPlain(value)) return undefined;
    return `${isList ? 'list' : 'object'} ${Object.entries(value)
      .map(([key, item]) => `${numberOf(key)}:${numberOf(item)}`)
      .sort()}`;
  }

  function numberOf(value: unknown): number {
    if (!byIdentity.has(value)) {
      // Set first, for a value that holds itself.
      const number = byIdentity.size;
      byIdentity.set(value, number);
      const content = contentOf(value);
      if (content !== undefined) {
        if (!byContent.has(content)) byContent.set(content, number);
        byIdentity.set(value, byContent.get(content) as number);
      }
    }
    return byIdentity.get(value) as number;
  }
  return numberOf;
}
