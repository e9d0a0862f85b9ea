/** "A, B and C", where there is no registry to join a list for its language. */
export function joinInEnglish(items: unknown[], word = 'and'): string {
  return items.map((item, at) => (at ? (at < items.length - 1 ? ', ' : ` ${word} `) : '') + item).join('');
}
