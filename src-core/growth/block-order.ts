/**
 * What the order of the cycles does to a life of few blocks. The mean rate holds over whole blocks; the part of a
 * block that is left over goes faster or slower, as its severe cycles come early or late.
 * This is exact for a power law. Under another law the cycles are weighed at one crack size.
 */
import type { Service, Tip } from '../loading/service.ts';
import type { Spectrum } from '../loading/spectrum.ts';
import { interpolate, intervalOf } from '../numerics/interpolate.ts';
import { type Profile, profileAt } from './block-profile.ts';

/** In a life of more blocks than this, the order is worth less than 0.05%. */
const MANY_BLOCKS = 2000;

/** Each turns cycles at the mean rate into cycles as they are applied. */
export interface BlockOrder {
  /** Starting with the first cycle of the block. */
  fromStart: (meanCycles: number) => number;
  /** Starting at the worst place for a repair or an inspection to fall. */
  fromWorst: (meanCycles: number) => number;
}

export function orderMatters({ max, cyclesPerBlock }: Spectrum, cycles: number): boolean {
  return max.length > 1 && cycles > 0 && cycles < MANY_BLOCKS * cyclesPerBlock;
}

/** Repairs and inspections fall between flights, so inside a block only if it is longer than one flight. */
export function startsAnywhere({ flightsPerBlock }: Spectrum): boolean {
  return flightsPerBlock !== 1;
}

/** The block is weighed at `tip`, and only if a life is short enough to need it. */
export function blockOrder(service: Service, tip: Tip): BlockOrder {
  const { spectrum } = service;
  const period = spectrum.cyclesPerBlock;
  let profile: Profile | undefined;
  const ordered = (meanCycles: number, remainder: (profile: Profile, share: number) => number): number => {
    if (!orderMatters(spectrum, meanCycles)) return meanCycles;
    profile ??= profileAt(service, tip);
    if (profile.growth.at(-1) !== 1) return meanCycles;
    // A life that ends exactly with a block ends at that block's last damaging cycle.
    const whole = Math.ceil(meanCycles / period) - 1;
    return whole * period + remainder(profile, Math.min(meanCycles / period - whole, 1 - Number.EPSILON));
  };
  const fromStart: BlockOrder['fromStart'] = (meanCycles) =>
    ordered(meanCycles, ({ growth, cycles }, share) => interpolate(growth, cycles, share));
  // Several inspection methods find the same crack, and a long block takes a while to search.
  const searched = new Map<number, number>();
  const worstRun = (each: Profile, share: number): number => {
    const run = searched.get(share) ?? Math.min(shortestRun(each, share), shortestRun(each, -share));
    searched.set(share, run);
    return run;
  };
  return {
    fromStart,
    fromWorst: (meanCycles) =>
      startsAnywhere(spectrum) ? ordered(meanCycles, worstRun) : Math.min(meanCycles, fromStart(meanCycles)),
  };
}

/** Where a run ends: `laps` whole blocks on, inside `step`, `at` cycles from the start of the first block. */
interface RunEnd {
  laps: number;
  step: number;
  at: number;
}

/** The fewest cycles that hold `share` of a block's growth and start at a step; with a negative share, end at one. */
function shortestRun({ growth, cycles }: Profile, share: number): number {
  const steps = growth.length - 1;
  let least = Infinity;
  /** Tries the run from this step. Its other end never falls as the step rises, so it lies between its neighbors'. */
  const tried = (from: number, before?: RunEnd, after?: RunEnd): RunEnd => {
    const reach = (growth[from] as number) + share;
    const laps = Math.floor(reach);
    const low = before?.laps === laps ? before.step : 0;
    const step = intervalOf(growth, reach - laps, low, after?.laps === laps ? after.step + 1 : steps);
    const part = (reach - laps - (growth[step] as number)) / ((growth[step + 1] as number) - (growth[step] as number));
    const within = (cycles[step] as number) + part * ((cycles[step + 1] as number) - (cycles[step] as number));
    const at = within + laps * (cycles[steps] as number);
    const run = Math.abs(at - (cycles[from] as number));
    if (run < least) least = run;
    return { laps, step, at };
  };
  // Halves the steps, and drops each half in which no run can be shorter than the best so far.
  const search = (first: number, firstEnd: RunEnd, last: number, lastEnd: RunEnd): void => {
    const shortest = share > 0 ? firstEnd.at - (cycles[last] as number) : (cycles[first] as number) - lastEnd.at;
    if (last - first < 2 || shortest >= least) return;
    const middle = (first + last) >> 1;
    const middleEnd = tried(middle, firstEnd, lastEnd);
    search(first, firstEnd, middle, middleEnd);
    search(middle, middleEnd, last, lastEnd);
  };
  search(0, tried(0), steps - 1, tried(steps - 1));
  return least;
}
