const MAX_DEPTH = 14;
const TOLERANCE = 1e-7;

/** Adaptive Simpson's rule, to a relative `tolerance`. An infinite integrand gives Infinity. */
export function integrate(f: (x: number) => number, from: number, to: number, tolerance = TOLERANCE): number {
  return from === to ? 0 : integrateBetween(f, from, to, f(from), f(to), tolerance);
}

/** As `integrate`, for panels in a row, which share the values at their ends. */
export function integrateBetween(
  f: (x: number) => number,
  from: number,
  to: number,
  atFrom: number,
  atTo: number,
  tolerance = TOLERANCE,
): number {
  const refine = (a: number, b: number, fa: number, fm: number, fb: number, depth: number): number => {
    const middle = (a + b) / 2;
    const left = f((a + middle) / 2);
    const right = f((middle + b) / 2);
    const coarse = ((b - a) / 6) * (fa + 4 * fm + fb);
    const fine = ((b - a) / 12) * (fa + 4 * left + 2 * fm + 4 * right + fb);
    if (!Number.isFinite(fine) || depth === MAX_DEPTH) return fine;
    if (Math.abs(fine - coarse) <= 15 * tolerance * Math.abs(fine)) return fine + (fine - coarse) / 15;
    return refine(a, middle, fa, left, fm, depth + 1) + refine(middle, b, fm, right, fb, depth + 1);
  };
  return refine(from, to, atFrom, f((from + to) / 2), atTo, 0);
}
