/** Any stress loading as one repeated block of counted cycles. */
import { refuse } from '../fields/problems.ts';
import type { Point } from '../numerics/point.ts';
import { cite, SWIFT_1990 } from '../presentation/references.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import { condensed } from './condense.ts';
import { exceedanceBlock } from './exceedance/build-flight.ts';
import { flightBlock, mixBlock } from './flights.ts';
import type { Frames } from './frame-relief.ts';
import { largestLevel, type LoadBlock, oneCycle, sum } from './load-block.ts';
import { pressureBlock } from './pressure.ts';
import type { CountedCycles } from './rainflow.ts';
import { type Retardation, retardationOf } from './retardation.ts';
import type { Loading, LoadingOf } from './schema.ts';
import { sequenceBlock } from './sequence.ts';

export interface Spectrum extends LoadBlock {
  cyclesPerBlock: number;
  /** Absent where the loading says nothing of flights; lives are then in cycles alone. */
  cyclesPerFlight?: number;
  /** The largest cycle runs from `trough` to `peak`. */
  peak: number;
  trough: number;
  limitStress: number;
  /** The same cycles in few levels and in no order, for sums that are taken many times. */
  condensed: CountedCycles;
  /** Whether negative stress counts in crack growth. */
  keepsNegative: boolean;
  retardation?: Retardation;
}

type StressLoading = Exclude<Loading, { kind: 'usage' }>;

/** A limit stress typed as the peak must not fail on the last digit of a unit conversion. */
const ROUND_OFF = 1e-9;
const LEAST_MEAN_COUNT = 0.01;
const EXCEEDANCE_STEPS = 60;

/** What a loading needs from the part that carries it. */
export interface LoadedPart {
  /** The thickness that a cabin pressure acts on. */
  skin?: number;
  /** Frames that are credited with part of the hoop load. */
  frames?: Frames;
  /** The stress that reproduces a crack growth curve in the part's material. */
  match: (loading: LoadingOf<'matched'>) => LoadBlock;
}

export function spectrumOf(loading: Loading, part: LoadedPart, sheet: Worksheet): Spectrum {
  if (loading.kind === 'usage')
    refuse('loading.kind', 'a usage spectrum goes with crack test data; this repair needs stresses');
  if (part.frames && !(loading.kind === 'pressure' && loading.direction === 'hoop'))
    refuse('repair.stiffeners.hoopRelief', 'applies only to hoop stress from a cabin pressure loading');
  sheet.section('Loading');
  const block = blockOf(loading, part, sheet);
  const largest = largestLevel(block);
  const [peak, trough] = [block.max[largest] as number, block.min[largest] as number];
  if (!(peak > 0)) refuse('loading', 'has no tensile stress, so no crack grows under it');
  const cyclesPerBlock = sum(block.count);
  if (!Number.isFinite(peak - trough + cyclesPerBlock)) refuse('loading', 'holds a number too large to work with');

  const spectrum: Spectrum = {
    ...block,
    cyclesPerBlock,
    cyclesPerFlight: block.flightsPerBlock === undefined ? undefined : cyclesPerBlock / block.flightsPerBlock,
    peak,
    trough,
    limitStress: block.limitStress ?? limitStressOf(loading.limitStress, peak, sheet),
    condensed: condensed(block),
    keepsNegative: keepsNegative(loading, block, sheet),
    retardation: retardationIn(loading, block, sheet),
  };
  if (block.max.length > 1) plotExceedances(spectrum, sheet);
  return spectrum;
}

function blockOf(loading: StressLoading, { skin, frames, match }: LoadedPart, sheet: Worksheet): LoadBlock {
  switch (loading.kind) {
    case 'constant':
      return constantBlock(loading, sheet);
    case 'flight':
      return flightBlock(loading, sheet);
    case 'exceedance':
      return exceedanceBlock(loading, skin, sheet);
    case 'mix':
      return mixBlock(loading, sheet);
    case 'pressure':
      return pressureBlock(loading, { skin, frames }, sheet);
    case 'sequence':
      return sequenceBlock(loading, sheet);
    case 'matched':
      return match(loading);
  }
}

function constantBlock({ max, min, cyclesPerFlight }: LoadingOf<'constant'>, sheet: Worksheet): LoadBlock {
  if (min >= max) refuse('loading.min', `must be below the maximum stress, ${sheet.show(max, 'stress')}`);
  const count = sheet.assume('loading.cyclesPerFlight', cyclesPerFlight, {
    value: 1,
    reason: 'One cycle a flight, as for cabin pressure.',
  });
  return { ...oneCycle(max, min), count: Float64Array.of(count), flightsPerBlock: 1 };
}

function limitStressOf(given: number | undefined, peak: number, sheet: Worksheet): number {
  const limitStress = sheet.assume('loading.limitStress', given, {
    value: peak,
    reason: 'The peak of the loading. The residual strength load is usually higher, and shortens the critical crack.',
  });
  if (given === undefined)
    sheet.warn(
      `The critical crack may be too long: no limit stress is given, so the cracked part is only shown to carry the peak of the loading, ${sheet.show(peak, 'stress')}.`,
      { advice: 'Enter the limit stress.', path: 'loading.limitStress' },
    );
  if (limitStress < peak * (1 - ROUND_OFF))
    refuse('loading.limitStress', `must be at least the peak stress, ${sheet.show(peak, 'stress')}`);
  return Math.max(limitStress, peak);
}

function hasNegative(stresses: Float64Array): boolean {
  for (let level = 0; level < stresses.length; level++) if ((stresses[level] as number) < 0) return true;
  return false;
}

function keepsNegative(loading: StressLoading, { min }: LoadBlock, sheet: Worksheet): boolean {
  if (loading.kind === 'matched' || !hasNegative(min)) return false;
  const treatment = sheet.assume('loading.negativeStress', loading.negativeStress, {
    value: 'cut-off',
    reason: 'Usual practice: a closed crack does not grow.',
    source: cite(SWIFT_1990, 'figure 35'),
  });
  if (treatment === 'cut-off')
    sheet.warn(
      'The life may be too long where compression speeds growth: negative stress is cut off at zero for crack growth, as is usual (Swift 1990, figure 35).',
      { advice: 'With a growth law for negative R, choose Keep.', path: 'loading.negativeStress' },
    );
  return treatment === 'keep';
}

function retardationIn(
  loading: StressLoading,
  { max, min, count }: LoadBlock,
  sheet: Worksheet,
): Retardation | undefined {
  if (!('retardation' in loading) || !loading.retardation) return undefined;
  if (max.every((peak) => peak === max[0])) {
    sheet.warn('The life gains nothing from retardation, since every cycle has the same peak.', {
      advice: 'Remove the retardation.',
      path: 'loading.retardation',
    });
    return undefined;
  }
  if (sum(count) < LEAST_MEAN_COUNT * max.length)
    refuse(
      'loading.retardation',
      `needs cycles as they are flown, but the counts average less than ${LEAST_MEAN_COUNT}`,
    );
  sheet.warn('The life is too long unless tests of this material and spectrum support its credit for retardation.', {
    advice: 'Without such tests, remove the retardation.',
    path: 'loading.retardation',
  });
  if (hasNegative(min))
    sheet.warn(
      'The life may be too long: compression undoes part of the retardation after an overload, and the model leaves that out.',
      { advice: 'For a bound, remove the retardation.', path: 'loading.retardation' },
    );
  return retardationOf(loading.retardation, sheet);
}

function plotExceedances({ condensed: { max, min, count }, flightsPerBlock }: Spectrum, sheet: Worksheet): void {
  const curve = (stresses: Float64Array, sign: number): Point[] => {
    let total = 0;
    const steps = Array.from(stresses.keys())
      .sort((a, b) => sign * ((stresses[b] as number) - (stresses[a] as number)))
      .map((level): Point => [(total += (count[level] as number) / (flightsPerBlock ?? 1)), stresses[level] as number]);
    // A step is kept wherever the stress has moved far enough to see.
    const least = Math.abs((steps[0] as Point)[1] - (steps.at(-1) as Point)[1]) / EXCEEDANCE_STEPS;
    const points = [steps[0] as Point];
    steps.forEach(([reached, stress], index) => {
      const [, shown] = points.at(-1) as Point;
      const [before] = steps[index - 1] ?? [reached];
      if (Math.abs(stress - shown) > least) points.push([before, shown], [before, stress]);
    });
    return [...points, [total, (points.at(-1) as Point)[1]]];
  };
  sheet.plot({
    title: 'Exceedances',
    x: {
      label: `Times reached per ${flightsPerBlock === undefined ? 'block' : 'flight'}`,
      quantity: 'none',
      log: true,
    },
    y: { label: 'Remote stress', quantity: 'stress' },
    series: [
      { label: 'Peaks', points: curve(max, 1) },
      { label: 'Troughs', points: curve(min, -1) },
    ],
  });
}
