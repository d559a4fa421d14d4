/** Writes down a crack: its growth, its residual strength and what was found. */
import { refuse } from '../fields/problems.ts';
import type { CrackModel } from '../fracture/crack-model.ts';
import type { PartThroughCrack } from '../fracture/part-through.ts';
import type { Service } from '../loading/service.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import { warnOfFindings } from './crack-findings.ts';
import { type CrackHistory, type CrackSizes, growCrack, type GrownCrack } from './crack-history.ts';
import { plotGrowth, recordGrowth } from './record-growth.ts';
import { recordResidualStrength } from './record-strength.ts';
import { recordSimplified } from './simplified-method.ts';

export interface RecordOptions {
  /** Tells the sections of a further crack from those of the first, such as "multi-site damage". */
  label?: string;
  /** Other cracks to draw on the growth plot, such as the unrepaired structure. */
  beside?: CrackHistory[];
}

/** Checks the user's sizes, grows the crack and records it. */
export function assessCrack(
  model: CrackModel,
  service: Service,
  sizes: CrackSizes,
  sheet: Worksheet,
  options?: RecordOptions,
): GrownCrack {
  const room = model.stages.at(-1)?.to ?? 0;
  if (sizes.initial >= room)
    refuse('crack.initial', `must be less than ${sheet.show(room, 'length')}, where no material is left`);
  if (sizes.final !== undefined && sizes.final <= sizes.initial)
    refuse('crack.final', `must be greater than the initial size, ${sheet.show(sizes.initial, 'length')}`);
  const crack = growCrack(model, service, sizes);
  recordCrack(crack, service, sheet, options);
  return crack;
}

/** Leaves the sheet in the crack's section on residual strength. */
export function recordCrack(
  crack: GrownCrack,
  service: Service,
  sheet: Worksheet,
  { label, beside = [] }: RecordOptions = {},
): void {
  const suffix = label ? `: ${label}` : '';
  sheet.section(`Crack growth${suffix}`);
  recordGrowth(crack, service, sheet, label ? undefined : 'life');
  plotGrowth([crack, ...beside], sheet);
  if (!label) crack.simplified = recordSimplified(crack, service, sheet);
  sheet.section(`Residual strength${suffix}`);
  recordResidualStrength(crack, service, sheet, label ? undefined : 'criticalCrack');
  warnOfFindings(crack, service, sheet, !label);
}

/** `null` where the life ends first. */
export function breakthroughOf(
  { breakthrough }: PartThroughCrack,
  { end, curve }: GrownCrack,
  sheet: Worksheet,
): { size: number; cycles: number } | null {
  const cycles = breakthrough <= end ? curve.cyclesTo(breakthrough) : Infinity;
  if (cycles === Infinity) {
    sheet.note('The crack does not break through within the life.');
    return null;
  }
  sheet.note(
    `The crack breaks through at a length of ${sheet.show(breakthrough, 'length')}, after ${sheet.show(cycles, 'cycles')}.`,
  );
  return { size: sheet.out(breakthrough, 'length'), cycles };
}
