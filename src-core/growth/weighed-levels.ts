/**
 * Forman's law without a power for every level at every tip. At a fixed R its rate goes as Kmaxⁿ / (1 − Kmax / Kf), so
 * the levels are weighed once, and scaled from there.
 */
import type { CountedCycles } from '../loading/rainflow.ts';
import type { Service, Tip } from '../loading/service.ts';
import type { GrowthLaw } from '../materials/laws/growth-laws.ts';

/** Nearer to Kf, round-off could turn a sign. */
const NEARLY_ALL = 1 - 1e-9;

/** Fills `totals`, from its second place on, with the running growth at this tip. False where it does not scale. */
export type WeighedLevels = (tip: Tip, totals: Float64Array) => boolean;

export function weighedLevels(
  { max, min, count }: CountedCycles,
  peak: number,
  { runaway }: GrowthLaw,
  cycleRate: Service['cycleRate'],
): WeighedLevels {
  if (!runaway) return () => false;
  const first: Tip = { unitK: runaway.k / peak / 2, residualK: 0, size: 1, extension: 0 };
  const weights = max.map((stress, level) => {
    const growth = (count[level] as number) * cycleRate(stress, min[level] as number, first);
    return growth * (1 - (stress * first.unitK) / runaway.k);
  });
  return ({ unitK, residualK }, totals) => {
    const share = unitK / runaway.k;
    if (residualK !== 0 || !(share > 0 && share * peak < NEARLY_ALL)) return false;
    const scale = (unitK / first.unitK) ** runaway.n;
    let total = 0;
    for (let level = 0; level < max.length; level++) {
      total += (weights[level] as number) / (1 - (max[level] as number) * share);
      totals[level + 1] = scale * total;
    }
    return true;
  };
}
