/** How the growth in a block is spread over its cycles. */
import { isLong, type Pass } from '../loading/load-block.ts';
import type { Service, Tip } from '../loading/service.ts';
import type { Spectrum } from '../loading/spectrum.ts';
import { keptFor, Recent } from '../numerics/recent.ts';
import { weighedLevels } from './weighed-levels.ts';

/** Running totals through a block, by level or, in a mix, by flight. `growth` is a share of the block's. */
export interface Profile {
  growth: Float64Array;
  cycles: Float64Array;
}

/** Of the profiles kept for one block and law, at 8 bytes each. */
const MOST_STEPS = 12_000_000;
const UNIT_TIP: Tip = { unitK: 1, residualK: 0, size: 1, extension: 0 };
/** By the peaks of a long block, and then by the function that weighs its cycles. */
const known = new WeakMap<Float64Array, WeakMap<Service['cycleRate'], (tip: Tip) => Profile>>();
const knownCycles = new WeakMap<Float64Array, Float64Array>();

export function profileAt(service: Service, tip: Tip): Profile {
  const { spectrum, cycleRate } = service;
  if (spectrum.schedule) return flightProfile(spectrum, spectrum.schedule, cycleRate, tip);
  if (!isLong(spectrum))
    return { growth: asShares(runningGrowth(spectrum, cycleRate, tip)), cycles: runningTotals(spectrum.count) };
  const byRate = keptFor(known, spectrum.max, () => new WeakMap());
  return keptFor(byRate, cycleRate, () => longProfiles(service))(tip);
}

function longProfiles({ spectrum, law, cycleRate }: Service): (tip: Tip) => Profile {
  const cycles = keptFor(knownCycles, spectrum.count, () => runningTotals(spectrum.count));
  const weighed = weighedLevels(spectrum, spectrum.peak, law, cycleRate);
  const byTip = new Recent<Profile>(Math.ceil(MOST_STEPS / cycles.length));
  return (tip) => {
    // A power law weighs the cycles alike at every tip.
    const at = law.powerLaw && tip.residualK === 0 && tip.unitK > 0 ? UNIT_TIP : tip;
    return byTip.get([at.unitK, at.residualK, at.size, at.extension].join(), () => {
      const totals = new Float64Array(cycles.length);
      return { growth: asShares(weighed(at, totals) ? totals : runningGrowth(spectrum, cycleRate, at)), cycles };
    });
  };
}

function runningTotals(values: ArrayLike<number>): Float64Array {
  const totals = new Float64Array(values.length + 1);
  for (let step = 0; step < values.length; step++)
    totals[step + 1] = (totals[step] as number) + (values[step] as number);
  return totals;
}

function asShares(totals: Float64Array): Float64Array {
  const whole = totals.at(-1) as number;
  for (let step = 0; step < totals.length; step++) totals[step] = (totals[step] as number) / whole;
  return totals;
}

function runningGrowth({ max, min, count }: Spectrum, cycleRate: Service['cycleRate'], tip: Tip): Float64Array {
  const growth = new Float64Array(max.length + 1);
  for (let level = 0; level < max.length; level++) {
    const rate = cycleRate(max[level] as number, min[level] as number, tip);
    growth[level + 1] = (growth[level] as number) + (count[level] as number) * rate;
  }
  return growth;
}

function flightProfile(
  { max, min, count }: Spectrum,
  schedule: Pass[],
  cycleRate: Service['cycleRate'],
  tip: Tip,
): Profile {
  const flights = new Map<Pass, Record<keyof Profile, number>>();
  for (const pass of new Set(schedule)) {
    const flight = { growth: 0, cycles: 0 };
    for (let level = pass.from; level < pass.to; level++) {
      const rate = cycleRate(max[level] as number, min[level] as number, tip);
      flight.growth += ((count[level] as number) * rate) / pass.times;
      flight.cycles += (count[level] as number) / pass.times;
    }
    flights.set(pass, flight);
  }
  const totalsOf = (key: keyof Profile): Float64Array =>
    runningTotals(schedule.map((pass) => flights.get(pass)?.[key] as number));
  return { growth: asShares(totalsOf('growth')), cycles: totalsOf('cycles') };
}
