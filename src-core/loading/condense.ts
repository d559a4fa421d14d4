/**
 * Merges the like cycles of a long block, so that its mean growth rate costs thousands of evaluations, not millions.
 * Cycles within 4% in both peak and range become one level at their fourth-power means, which is close to how
 * growth weighs them. The largest cycle stays as it is. The order is lost.
 */
import { keptFor } from '../numerics/recent.ts';
import { largestLevel } from './load-block.ts';
import type { CountedCycles } from './rainflow.ts';

const FEW_LEVELS = 200;
const BINS_PER_LOG = 1 / Math.log(1.04);
/** Enough to reach a ten-thousandth of the largest value; what is smaller shares the last bin. */
const BINS = 236;
/** By the peaks of a block, which a sequence keeps from one analysis to the next. */
const known = new WeakMap<Float64Array, CountedCycles>();

export function condensed(cycles: CountedCycles): CountedCycles {
  const { max, min, count } = cycles;
  if (max.length <= FEW_LEVELS) return { max, min, count };
  return keptFor(known, max, () => merged(cycles));
}

function merged(cycles: CountedCycles): CountedCycles {
  const { max, min, count } = cycles;
  const largest = largestLevel(cycles);
  const span =
    (max[largest] as number) -
    Math.min(
      0,
      min.reduce((a, b) => Math.min(a, b)),
    );
  const binOf = (share: number): number => Math.min(BINS - 1, Math.floor(-Math.log(share) * BINS_PER_LOG));

  // Three sums for each bin; the second half of the bins is for cycles that stay in compression.
  const sums = new Float64Array(3 * 2 * BINS * BINS);
  const add = (at: number, amount: number): void => void (sums[at] = (sums[at] as number) + amount);
  for (let level = 0; level < max.length; level++) {
    if (level === largest) continue;
    const peak = (max[level] as number) / span;
    const range = ((max[level] as number) - (min[level] as number)) / span;
    const bin = 3 * (((peak > 0 ? 0 : BINS) + binOf(Math.abs(peak))) * BINS + binOf(range));
    const weight = count[level] as number;
    add(bin, weight);
    add(bin + 1, weight * (peak * peak) * (peak * peak));
    add(bin + 2, weight * (range * range) * (range * range));
  }

  const levels = [{ max: max[largest] as number, min: min[largest] as number, count: count[largest] as number }];
  for (let bin = 0; bin < sums.length; bin += 3) {
    const weight = sums[bin] as number;
    if (weight === 0) continue;
    const mean = (at: number): number => span * ((sums[at] as number) / weight) ** 0.25;
    const peak = bin < sums.length / 2 ? mean(bin + 1) : -mean(bin + 1);
    levels.push({ max: peak, min: peak - mean(bin + 2), count: weight });
  }
  return {
    max: Float64Array.from(levels, (level) => level.max),
    min: Float64Array.from(levels, (level) => level.min),
    count: Float64Array.from(levels, (level) => level.count),
  };
}
