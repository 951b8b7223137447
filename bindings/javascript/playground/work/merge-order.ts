/** Two chains of a cell's slabs: from `first` up to `middle`, and from there up to `end`. */
export interface Merge {
  cell: number;
  first: number;
  middle: number;
  end: number;
}

/** Both halves of a chain are merged before the chain itself. A chain of n slabs takes n - 1 merges. */
function mergeInChain(cell: number, first: number, end: number, number: number): Merge {
  const middle = Math.floor((first + end) / 2);
  const inFirstHalf = middle - first - 1;
  if (number < inFirstHalf) return mergeInChain(cell, first, middle, number);
  if (number < end - first - 2) return mergeInChain(cell, middle, end, number - inFirstHalf);
  return { cell, first, middle, end };
}

export function mergeCount(cellSizes: number[]): number {
  return cellSizes.reduce((count, size) => count + size - 1, 0);
}

export function mergeAt(cellSizes: number[], number: number): Merge | undefined {
  let rest = number;
  for (const [cell, size] of cellSizes.entries()) {
    if (rest < size - 1) return mergeInChain(cell, 0, size, rest);
    rest -= size - 1;
  }
  return undefined;
}
