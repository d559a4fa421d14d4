/** What each kind of loading boils down to. */
import { keptFor } from '../numerics/recent.ts';
import type { CountedCycles } from './rainflow.ts';

/** The levels `from` up to `to` of a block, which it applies `times` times. */
export interface Pass {
  from: number;
  to: number;
  times: number;
}

/** Remote stresses in the order applied. A minimum may be negative; a count is the total for the block. */
export interface LoadBlock extends CountedCycles {
  /** Absent where the loading says nothing of flights. */
  flightsPerBlock?: number;
  /** For a mix: its flights in the order flown. Absent, the levels apply once, first to last. */
  schedule?: Pass[];
  /** Where the loading works out its own. */
  limitStress?: number;
  /** The share of pR/t left in the skin, where frames are credited with the rest. */
  hoopRatio?: number;
}

export function oneCycle(max: number, min: number): CountedCycles {
  return { max: Float64Array.of(max), min: Float64Array.of(min), count: Float64Array.of(1) };
}

/** Long enough that what is worked out from it is worth keeping for the next analysis. */
export function isLong({ max }: CountedCycles): boolean {
  return max.length > 10_000;
}

export function passesOf({ schedule, max }: LoadBlock): Pass[] {
  return schedule ?? [{ from: 0, to: max.length, times: 1 }];
}

export function sum(values: Float64Array): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index] as number;
  return total;
}

/** The level with the highest peak; of several, the one with the lowest trough. */
export function largestLevel({ max, min }: CountedCycles): number {
  let largest = 0;
  for (let level = 1; level < max.length; level++) {
    const rise = (max[level] as number) - (max[largest] as number);
    if (rise > 0 || (rise === 0 && (min[level] as number) < (min[largest] as number))) largest = level;
  }
  return largest;
}

/** By the peaks of a block, which a sequence keeps from one analysis to the next. */
const typicalPeaks = new WeakMap<Float64Array, number>();

/** The mean peak of the cycles, each weighed by its damage as the cube of its range. */
export function typicalPeak(cycles: CountedCycles): number {
  return isLong(cycles) ? keptFor(typicalPeaks, cycles.max, () => meanPeak(cycles)) : meanPeak(cycles);
}

function meanPeak({ max, min, count }: CountedCycles): number {
  let [weights, total] = [0, 0];
  for (let level = 0; level < max.length; level++) {
    const peak = max[level] as number;
    const weight = (count[level] as number) * Math.max(0, peak - Math.max(0, min[level] as number)) ** 3;
    weights += weight;
    total += weight * peak;
  }
  return max.length > 1 && weights > 0 ? total / weights : (max[largestLevel({ max, min, count })] as number);
}
