/**
 * The life of a blend to a fatigue crack, from the sheet curves of MIL-HDBK-5J and Miner's rule. The curves cross, so
 * none is interpolated: each is read at the blend's own peak stress, and the shortest life stands. That is nearly
 * always the unnotched one, which takes no credit for a small notch, and gives Swift's life for an open hole.
 */
import type { z } from 'zod';
import { bounded, group } from '../../../fields/fields.ts';
import type { InspectionBasis } from '../../../inspection/inspection-basis.ts';
import type { Service } from '../../../loading/service.ts';
import type { Spectrum } from '../../../loading/spectrum.ts';
import { alloyOf } from '../../../materials/alloy.ts';
import {
  equivalentStress,
  type HandbookCurve,
  lifeOn,
  MIL_HDBK_5J,
  MILD_CURVES,
  NOTCHED_CURVES,
  stressOn,
} from '../../../materials/handbook-curves.ts';
import { leastBy } from '../../../numerics/least.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis, cite } from '../../../presentation/references.ts';
import { ScratchSheet } from '../../../presentation/scratch-sheet.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';

const term = withSymbols({
  k_s: 'Surface factor',
  '\\sigma_{root}': 'Stress at the root of the blend',
});

export const blendFatigueSchema = group(
  'Fatigue life',
  {
    surfaceFactor: bounded(
      'none',
      [1, 3],
      'Surface factor',
      "Multiplies the stress, for a surface that is rougher or less protected than the handbook's polished coupons.",
    ).optional(),
  },
  { description: 'Limits the threshold by the life to a fatigue crack. A dish or a stop-drilled crack always is.' },
);

export type BlendFatigue = z.output<typeof blendFatigueSchema>;

/** Past this life a curve follows its tangent: a ground surface in service has no endurance limit to rely on. */
const KNEE = 1e7;
const FEWEST_CYCLES = 1000;

function cyclesOn(curve: HandbookCurve, equivalent: number): number {
  const knee = stressOn(curve, KNEE);
  if (equivalent >= knee) return lifeOn(curve, equivalent);
  return KNEE * (knee / equivalent) ** ((curve.b * knee) / (knee - curve.c));
}

/** `peak` is the stress at the root per unit remote stress. */
function lifeAt(curve: HandbookCurve, peak: number, { condensed, cyclesPerBlock }: Spectrum): number {
  const { max, min, count } = condensed;
  let damage = 0;
  for (let level = 0; level < max.length; level++) {
    const remote = equivalentStress(curve, max[level] as number, min[level] as number);
    damage += (count[level] as number) / cyclesOn(curve, (peak / curve.kt) * remote);
  }
  return cyclesPerBlock / damage;
}

export interface RatedBlend {
  /** `null` for an alloy without curves. */
  findings: { cycles: number | null; flights?: number | null; limitsThreshold: boolean };
  basis: Pick<InspectionBasis, 'fatigueLife' | 'isPastFatigueData'>;
}

/** Without `options` the life is only reported, and what was assumed for it is not listed as a default of the plan. */
export function rateFatigue(
  kt: number,
  options: BlendFatigue | undefined,
  { material, spectrum }: Service,
  sheet: Worksheet,
): RatedBlend {
  const listed = options ? sheet : new ScratchSheet(sheet.units);
  const alloy = alloyOf(material, 'material', listed);
  const isKnown = alloy !== 'other' && alloy !== 'unclear';
  if (!isKnown && !options) return { findings: { cycles: null, limitsThreshold: false }, basis: {} };
  const surface = listed.assume('repair.fatigue.surfaceFactor', options?.surfaceFactor, {
    value: 1.25,
    reason: 'The handbook coupons are polished and new. A blend is ground by hand, where there was damage.',
  });
  const peak = surface * kt;
  const readings = [...MILD_CURVES, ...NOTCHED_CURVES]
    .filter((curve) => !isKnown || curve.alloy === alloy)
    .map((curve) => ({ curve, life: lifeAt(curve, peak, spectrum) }));
  const shortest = leastBy(readings, ({ life }) => life);

  sheet.section('Fatigue life');
  sheet.step({
    title: 'Stress at the root, in the largest cycle',
    result: term('\\sigma_{root}', peak * spectrum.peak, 'stress'),
    formula: tex`${term('k_s', surface)} \cdot ${term('K_t', kt)} \cdot ${term('S_{max}', spectrum.peak, 'stress')}`,
    source: basis('Elastic stress, with the factor for the surface'),
  });
  sheet.table({
    title: 'Life to a fatigue crack, on each curve',
    columns: [
      ['Alloy'],
      ['Kt', 'none'],
      ['A', 'none'],
      ['B', 'none'],
      ['C', 'stress'],
      ['D', 'none'],
      ['Figure'],
      ['Life', 'cycles'],
    ],
    rows: readings.map(({ curve, life }) => [
      curve.alloy,
      curve.kt,
      curve.a,
      curve.b,
      curve.c,
      curve.d,
      curve.figure,
      life < 1e10 ? life : 'over 10 billion',
    ]),
    marked: [readings.indexOf(shortest)],
    note: `${sheet.cite(cite(MIL_HDBK_5J))}: log N = A − B log(Seq − C) in ksi, with Seq = (σroot / Kt)(1 − R)^D and Miner's rule. These are mean lives of polished bare sheet in air. The curves cross, so the shortest life stands; past 10 million cycles each follows its tangent, with no endurance limit. All corrosion is taken as removed, and the finish as restored.`,
  });
  if (!options) sheet.note('This life does not limit the threshold, since Fatigue life is not among the inputs.');
  else if (alloy === 'other')
    sheet.warn(
      `No fatigue life is given for ${material.name}: the S-N data are for 2024-T3 and 7075-T6 sheet. The shorter of their lives still caps the threshold.`,
      { advice: 'Check the alloy.', path: 'material.alloy' },
    );
  const { curve, life } = shortest;
  const largest = (peak / curve.kt) * equivalentStress(curve, spectrum.peak, spectrum.trough);
  if (peak * spectrum.peak > 1.5 * material.yield || cyclesOn(curve, largest) < FEWEST_CYCLES)
    listed.warn(
      'The fatigue life is a rough estimate, and may err either way: the largest cycle is in the low-cycle range of the S-N curves.',
    );
  const cycles = alloy === 'other' || life === Infinity ? null : life;
  const { cyclesPerFlight } = spectrum;
  return {
    findings: { cycles, flights: cyclesPerFlight && cycles && cycles / cyclesPerFlight, limitsThreshold: !!options },
    basis: options && life < Infinity ? { fatigueLife: life, isPastFatigueData: alloy === 'other' } : {},
  };
}

/** For a life that was only reported, where it would have come first. */
export function warnOfEarlyFatigue(
  { findings: { cycles, limitsThreshold } }: RatedBlend,
  growthCycles: number,
  { fatigueFactor = 8, thresholdFactor = 2 }: { fatigueFactor?: number; thresholdFactor?: number } = {},
  sheet: Worksheet,
): void {
  if (!limitsThreshold && cycles !== null && cycles / fatigueFactor < growthCycles / thresholdFactor)
    sheet.warn(
      `The threshold may be too long: it rests on crack growth, and does not count the fatigue life of the blend. That life ÷ ${fatigueFactor} is ${sheet.show(cycles / fatigueFactor, 'cycles')}, against ${sheet.show(growthCycles / thresholdFactor, 'cycles')} from crack growth.`,
      { advice: 'Add Fatigue life to count it.', path: 'repair.fatigue' },
    );
}
