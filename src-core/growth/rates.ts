/** How fast a block of cycles grows a crack under a law. */
import { isLong } from '../loading/load-block.ts';
import type { Service } from '../loading/service.ts';
import type { Spectrum } from '../loading/spectrum.ts';
import { walkerStress } from '../loading/walker-terms.ts';
import type { Growth, GrowthLaw } from '../materials/laws/growth-laws.ts';
import { keptFor, Recent } from '../numerics/recent.ts';
import { weighedLevels } from './weighed-levels.ts';

type Rates = Pick<Service, 'cycleRate' | 'meanRate' | 'equivalentStress'>;

const MOST_LAWS = 4;
const MOST_TIPS = 50_000;
/** By the peaks of a block, which a sequence keeps from one analysis to the next. */
const known = new WeakMap<Float64Array, Recent<Rates>>();

/** A long block under the same law gives the very same functions again, with all that they have worked out. */
export function ratesOf(growth: Growth, law: GrowthLaw, spectrum: Spectrum): Rates {
  if (!isLong(spectrum)) return ratesUnder(law, spectrum);
  const byLaw = keptFor(known, spectrum.max, () => new Recent<Rates>(MOST_LAWS));
  return byLaw.get(JSON.stringify([growth, spectrum.keepsNegative]), () => {
    const rates = ratesUnder(law, spectrum);
    const weighed = weighedLevels(spectrum.condensed, spectrum.peak, law, rates.cycleRate);
    const totals = new Float64Array(spectrum.condensed.max.length + 1);
    const meanRate = remembering((unitK, size, extension, residualK = 0) =>
      weighed({ unitK, residualK, size, extension }, totals)
        ? (totals.at(-1) as number) / spectrum.cyclesPerBlock
        : rates.meanRate(unitK, size, extension, residualK),
    );
    return { ...rates, meanRate };
  });
}

function ratesUnder(law: GrowthLaw, spectrum: Spectrum): Rates {
  const floor = spectrum.keepsNegative ? -Infinity : 0;
  const cycleRate: Service['cycleRate'] = (max, min, { unitK, residualK, size, extension }) => {
    const kMax = max * unitK + residualK;
    const kMin = Math.max(floor, min * unitK + residualK);
    // Written so that a K that is not a number is passed on, not taken for a closed crack.
    return kMax <= 0 || kMax <= kMin ? 0 : law.rate(kMax, kMin, size, extension);
  };

  const { powerLaw } = law;
  const equivalentStress = powerLaw && equivalentStressOf(spectrum, powerLaw);
  const { max, min, count } = spectrum.condensed;
  const meanRate: Service['meanRate'] = (unitK, size, extension, residualK = 0) => {
    if (powerLaw && equivalentStress !== undefined && residualK === 0)
      return powerLaw.c * (equivalentStress * Math.max(0, unitK)) ** powerLaw.n;
    const tip = { unitK, residualK, size, extension };
    let growth = 0;
    for (let level = 0; level < max.length; level++)
      growth += (count[level] as number) * cycleRate(max[level] as number, min[level] as number, tip);
    return growth / spectrum.cyclesPerBlock;
  };
  return { cycleRate, meanRate, equivalentStress };
}

function remembering(meanRate: Service['meanRate']): Service['meanRate'] {
  const byK = new Map<number, { size: number; extension: number; residualK: number; rate: number }>();
  return (unitK, size, extension, residualK = 0) => {
    const last = byK.get(unitK);
    if (last?.size === size && last.extension === extension && last.residualK === residualK) return last.rate;
    const rate = meanRate(unitK, size, extension, residualK);
    if (byK.size >= MOST_TIPS) byK.clear();
    byK.set(unitK, { size, extension, residualK, rate });
    return rate;
  };
}

/** Swift 1990, eq. 20, for one cycle in place of one flight. */
function equivalentStressOf({ max, min, count, cyclesPerBlock }: Spectrum, { n, m }: { n: number; m: number }): number {
  let total = 0;
  for (let level = 0; level < max.length; level++)
    total += (count[level] as number) * walkerStress(max[level] as number, min[level] as number, m) ** n;
  return (total / cyclesPerBlock) ** (1 / n);
}
