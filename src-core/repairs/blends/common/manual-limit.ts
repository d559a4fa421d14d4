/** A blend against the depth that the repair manual allows. The analysis takes no credit for it. */
import type { z } from 'zod';
import { bounded, group, positive, text } from '../../../fields/fields.ts';
import { refuse } from '../../../fields/problems.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';

export const manualLimitSchema = group(
  'Repair manual limit',
  {
    depth: positive('length', 'Allowed depth', 'The deepest blend that the manual allows here.').optional(),
    percent: bounded(
      'percent',
      [0.1, 100],
      'Allowed material loss',
      'Of the thickness, or for an edge of the width.',
    ).optional(),
    source: text('Source', 'The manual, chapter and revision. The report prints it.', {
      checkAfter: ['depth', 'percent'],
    }),
  },
  { description: 'Compares the blend with the allowable damage in the manual. With both limits, the lesser holds.' },
);

export type ManualLimit = z.output<typeof manualLimitSchema>;

/** A depth typed as the limit must not pass it on the last digit of a subtraction. */
const ROUND_OFF = 1e-9;

/** `section` is the thickness or width before grinding, and may be Infinity. */
export function compareWithManual(
  limit: ManualLimit | undefined,
  depth: number,
  section: number,
  sheet: Worksheet,
): { allowed: number; isWithin: boolean } | undefined {
  if (!limit) return undefined;
  if (limit.depth === undefined && limit.percent === undefined)
    refuse('repair.manualLimit.depth', 'is required, unless the allowed material loss is given');
  if (limit.percent !== undefined && section === Infinity)
    refuse('repair.manualLimit.percent', 'needs the thickness or the width of the part');
  const allowed = Math.min(limit.depth ?? Infinity, ((limit.percent ?? Infinity) * section) / 100);
  const isWithin = depth <= allowed * (1 + ROUND_OFF);
  sheet.section('Static strength');
  sheet.table({
    title: "The blend against the repair manual's limit",
    columns: [['Depth', 'length'], ['Allowed', 'length'], ['Finding'], ['Source']],
    rows: [[depth, allowed, isWithin ? 'Within the limit' : 'Past the limit', limit.source]],
    note: "Depth alone is compared. The manual's other conditions, such as taper and distance from fasteners, are not.",
  });
  if (!isWithin)
    sheet.warn(
      `The repair manual does not cover this blend, so it needs approved data of its own: it is ${sheet.show(depth, 'length')} deep, and ${limit.source} allows ${sheet.show(allowed, 'length')}.`,
    );
  return { allowed: sheet.out(allowed, 'length'), isWithin };
}
