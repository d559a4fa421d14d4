/** A plain loop: `Array.from` takes several times as long, and searches ask for millions. */
export function listOf(count: number, at: (index: number) => number): number[] {
  const values = new Array<number>(count > 0 ? Math.floor(count) : 0);
  for (let index = 0; index < values.length; index++) values[index] = at(index);
  return values;
}

/** `count` values from `from` to `to`, both included. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  return listOf(count, (index) => (index === count - 1 ? to : from + ((to - from) * index) / (count - 1)));
}

/** As `evenlySpaced`, in equal ratios. */
export function logSpaced(from: number, to: number, count: number): number[] {
  return listOf(count, (index) => (index === count - 1 ? to : from * (to / from) ** (index / (count - 1))));
}
