/** Edits from one name to another, a swap of neighbours counting as one. */
function distance(from: string, to: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        (previous[column] as number) + 1,
        (current[column - 1] as number) + 1,
        (previous[column - 1] as number) + (from[row - 1] === to[column - 1] ? 0 : 1),
        isSwap ? (older[column - 2] as number) + 1 : Infinity,
      );
    }
    [older, previous] = [previous, current];
  }
  return previous[to.length] as number;
}

export interface Nearest {
  name: string;
  /** Near enough to be a slip of the fingers. */
  isTypo: boolean;
}

export function nearest(name: string, names: Iterable<string>): Nearest | undefined {
  let best: string | undefined;
  let least = Infinity;
  for (const other of names) {
    if (Math.abs(name.length - other.length) >= least) continue;
    const edits = distance(name.toLowerCase(), other.toLowerCase());
    if (edits < least) [best, least] = [other, edits];
  }
  return best === undefined ? undefined : { name: best, isTypo: least <= (name.length > 7 ? 2 : 1) };
}
