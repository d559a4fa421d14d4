/** The index i of the interval xs[i]..xs[i + 1] that holds `x`, or of the nearer end interval. `xs` ascends. */
export function intervalOf(xs: ArrayLike<number>, x: number, low = 0, high = xs.length - 1): number {
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((xs[middle] as number) <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** Linear interpolation, level beyond both ends. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  const index = intervalOf(xs, x);
  const x0 = xs[index] as number;
  const y0 = ys[index] as number;
  const x1 = xs[index + 1] ?? x0;
  const y1 = ys[index + 1] ?? y0;
  if (x <= x0) return y0;
  return x >= x1 ? y1 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** A quick stand-in for `f`: a parabola through its ends and middle on each interval of `xs`, and level beyond them. */
export function parabolasThrough(xs: number[], f: (x: number) => number): (x: number) => number {
  const ends = xs.map((x) => f(x));
  const middles = xs.slice(1).map((x, index) => f(((xs[index] as number) + x) / 2));
  return (x) => {
    const index = intervalOf(xs, x);
    const x0 = xs[index] as number;
    const y0 = ends[index] as number;
    const middle = middles[index];
    if (middle === undefined || x <= x0) return y0;
    const share = Math.min(1, (x - x0) / ((xs[index + 1] as number) - x0));
    const y1 = ends[index + 1] as number;
    return y0 + share * (y1 - y0) + share * (1 - share) * (4 * middle - 2 * (y0 + y1));
  };
}
