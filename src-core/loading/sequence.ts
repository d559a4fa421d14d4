/** A load history that repeats, rainflow counted with its residue closed (ASTM E1049). */
import { valueAt } from '../fields/paths.ts';
import { refuse } from '../fields/problems.ts';
import type { Point } from '../numerics/point.ts';
import { cite, type Reference } from '../presentation/references.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import type { LoadBlock } from './load-block.ts';
import { type PackedSequence, TOP_STEP, unpackSequence } from './packed-sequence.ts';
import { type CountedCycles, countRainflow, MAX_SEQUENCE_POINTS } from './rainflow.ts';
import type { LoadingOf } from './schema.ts';

const ASTM_E1049: Reference = {
  short: 'ASTM E1049',
  full: 'ASTM E1049-85, Standard Practices for Cycle Counting in Fatigue Analysis.',
};

const PLOTTED_POINTS = 400;
const MANY_POINTS = 20_000;
export const POINTS_PATH = 'loading.points';

/** The points of an unchecked case, if they are many and nothing is wrong with them. */
export function longPointsOf(input: unknown): number[] | undefined {
  const points = valueAt(input, POINTS_PATH);
  if (!Array.isArray(points) || points.length < MANY_POINTS || points.length > MAX_SEQUENCE_POINTS) return undefined;
  for (let index = 0; index < points.length; index++) if (!Number.isFinite(points[index])) return undefined;
  return points as number[];
}

interface Source {
  scale: number;
  packed?: PackedSequence;
  points?: Float64Array;
}

interface Counted {
  cycles: CountedCycles;
  length: number;
  outlined: Point[];
}

/** An edit elsewhere in the case brings the same sequence again. */
let last: { source: Source; counted: Counted } | undefined;

export function areSamePoints(points: number[], before: Float64Array | undefined): boolean {
  if (points.length !== before?.length) return false;
  for (let index = 0; index < points.length; index++) if (points[index] !== before[index]) return false;
  return true;
}

function isSame({ points, packed, scale }: LoadingOf<'sequence'>, other: Source): boolean {
  if (scale !== other.scale) return false;
  if (packed)
    return Object.entries(packed).every(([key, value]) => other.packed?.[key as keyof PackedSequence] === value);
  return !!points && areSamePoints(points, other.points);
}

function countedOnce(loading: LoadingOf<'sequence'>): Counted {
  if (last && isSame(loading, last.source)) return last.counted;
  const { packed, scale } = loading;
  const points = packed
    ? unpackSequence(packed, 'loading.packed')
    : (loading.points ?? refuse('loading.points', 'is required'));
  const cycles = countRainflow(points, 'closed');
  const { max, min } = cycles;
  if (max.length === 0) refuse('loading.points', 'are all the same, so they hold no cycle');
  for (let level = 0; level < max.length; level++) {
    max[level] = (max[level] as number) * scale;
    min[level] = (min[level] as number) * scale;
  }
  const outlined = outline(points).map((index): Point => [index + 1, (points[index] as number) * scale]);
  // The list is the caller's own, and may be changed in place.
  const source = { scale, packed, points: loading.points && new Float64Array(loading.points) };
  last = { source, counted: { cycles, length: points.length, outlined } };
  return last.counted;
}

export function sequenceBlock(loading: LoadingOf<'sequence'>, sheet: Worksheet): LoadBlock {
  const { packed, scale, flightsPerBlock } = loading;
  const { cycles, length, outlined } = countedOnce(loading);
  const { max } = cycles;
  const thinned = length > PLOTTED_POINTS ? ' The plot keeps the highest and lowest point of each stretch.' : '';
  sheet.plot({
    title: 'One block of the sequence',
    x: { label: 'Point', quantity: 'none', whole: true, min: 1, max: length },
    y: { label: 'Remote stress', quantity: 'stress' },
    series: [
      {
        label: 'Stress',
        points: outlined,
      },
    ],
    note: `${sheet.show(length)} points give ${sheet.show(max.length)} rainflow ${max.length === 1 ? 'cycle' : 'cycles'} (${sheet.cite(cite(ASTM_E1049))}), applied in the order of their peaks. The block repeats, so its residue closes.${thinned}`,
  });
  if (packed) {
    const step = sheet.show((scale * (packed.highest - packed.lowest)) / TOP_STEP, 'stress');
    sheet.note(`The points are packed in steps of ${step}, with peaks rounded up and troughs down.`);
  }
  return { ...cycles, flightsPerBlock };
}

/** The indices of few enough points to plot, with no extreme lost. */
function outline(points: ArrayLike<number>): number[] {
  const stretch = Math.ceil((2 * points.length) / PLOTTED_POINTS);
  const kept = new Set<number>();
  for (let start = 0; start < points.length; start += stretch) {
    let [lowest, highest] = [start, start];
    for (let index = start; index < Math.min(start + stretch, points.length); index++) {
      if ((points[index] as number) < (points[lowest] as number)) lowest = index;
      if ((points[index] as number) > (points[highest] as number)) highest = index;
    }
    kept.add(Math.min(lowest, highest)).add(Math.max(lowest, highest));
  }
  return [...kept];
}
