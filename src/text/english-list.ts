/** "A, B and C", where there is no registry to join a list for its language. */
export function joinInEnglish(items: unknown[], word = 'and'): string {
  return items.length < 2 ? items.join() : `${items.slice(0, -1).join(', ')} ${word} ${items.slice(-1)}`;
}
