/** The doublers that the designer tries. The pitch, spacing, width and fastener material stay as entered. */
import type { z } from 'zod';
import { bounded, choice, flag, group, list, positive, whole } from '../../../fields/fields.ts';
import { refuse } from '../../../fields/problems.ts';
import type { Side } from '../../../fracture/crack-model.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { type DoublerRepair, type DoublerSheet, MOST_DOUBLER_ROWS } from '../schema/repair.ts';
import { withDiameter } from './resized.ts';
import { STANDARD_DIAMETERS, STANDARD_GAUGES, withOwnSize } from './standard-sizes.ts';

export const DESIGNER_PATH = 'studies.doublerDesigner';
const MOST_CANDIDATES = 100_000;
const advanced = { advanced: true };

export const designerSchema = group('Doubler designer', {
  rankBy: choice(
    { balanced: 'All three', fatigue: 'Fatigue life', interval: 'Inspection interval', weight: 'Weight' },
    'Rank by',
    '"All three" takes the geometric mean of fatigue life, interval and lightness.',
  ).optional(),
  leastMargin: bounded('none', [0, 10], 'Least static margin', 'Designs with less are left out.').optional(),
  fewestRows: whole([1, MOST_DOUBLER_ROWS], 'Minimum rows', 'The fewest fastener rows to try.').optional(),
  mostRows: whole([1, MOST_DOUBLER_ROWS], 'Maximum rows', 'The most fastener rows to try.').optional(),
  mostLayers: whole([1, 3], 'Maximum layers', 'Each further layer starts one row later.').optional(),
  sides: choice({ both: 'Either side', outside: 'Outside only' }, 'Sides', 'Where a doubler can go.').optional(),
  alternate: flag(
    'Try alternate fasteners',
    'Also tries each design with every other fastener of row 1 left out.',
  ).optional(),
  thickest: positive('length', 'Maximum stack-up', 'The most for all the layers together.', advanced).optional(),
  gauges: list(positive('length', 'Gauge', 'A sheet thickness.'), [1, 30], 'Gauges', 'The sheet in stock.', {
    ...advanced,
    seed: [0.025, 0.032, 0.04, 0.05, 0.063],
  }).optional(),
  diameters: list(
    positive('length', 'Diameter', 'A fastener diameter.'),
    [1, 12],
    'Diameters',
    'The fasteners in stock.',
    {
      ...advanced,
      seed: [5 / 32, 3 / 16],
    },
  ).optional(),
});

export type DesignerOptions = z.output<typeof designerSchema>;

export function candidatesFor(repair: DoublerRepair, options: DesignerOptions, sheet: Worksheet): DoublerRepair[] {
  const assume = <Key extends 'fewestRows' | 'mostRows' | 'mostLayers' | 'sides' | 'alternate' | 'thickest'>(
    key: Key,
    value: NonNullable<DesignerOptions[Key]>,
    reason: string,
  ): NonNullable<DesignerOptions[Key]> =>
    sheet.assume(`${DESIGNER_PATH}.${key}`, options[key] as NonNullable<DesignerOptions[Key]> | undefined, {
      value,
      reason,
    });
  const fewest = assume('fewestRows', Math.min(2, options.mostRows ?? 2), 'One row has no second load path.');
  const most = assume('mostRows', Math.max(6, fewest, repair.rows), 'Further rows take little load.');
  if (most < fewest) refuse(`${DESIGNER_PATH}.mostRows`, `must be at least the fewest rows, ${fewest}`);
  const sides: Side[] =
    assume('sides', 'both', 'Both sides can be reached.') === 'both' ? ['outside', 'inside'] : ['outside'];
  const patterns = assume('alternate', false, 'Row 1 stays as entered.') ? [false, true] : [repair.alternateFirstRow];
  const thickest = assume('thickest', 2 * repair.skin.thickness, 'Twice the skin.');
  const gauges = [...new Set(options.gauges ?? STANDARD_GAUGES)];
  // Tested strengths hold for one size, and another would look stronger without them.
  const isTested = repair.allowables?.joint !== undefined || repair.allowables?.fastenerSource !== undefined;
  const usual = withOwnSize(isTested ? [] : STANDARD_DIAMETERS, repair.fastener.diameter);
  const diameters = [...new Set(options.diameters ?? usual)];

  const layups = stacksOf(gauges, assume('mostLayers', 2, "As in Swift's laminated doubler."), thickest).flatMap(
    (stack) => layupsOf(stack, sides, repair.doublers[0]?.material),
  );
  const count = layups.length * diameters.length * (most - fewest + 1) * patterns.length;
  if (count === 0) refuse(`${DESIGNER_PATH}.thickest`, 'is less than the thinnest gauge');
  if (count > MOST_CANDIDATES)
    refuse(
      DESIGNER_PATH,
      `would try ${sheet.show(count)} designs, and the limit is ${sheet.show(MOST_CANDIDATES)}: narrow the search`,
    );

  const rowCounts = Array.from({ length: most - fewest + 1 }, (_, index) => fewest + index);
  return diameters
    .map((diameter) => withDiameter(repair, diameter))
    .flatMap((sized) =>
      patterns.map((isAlternate) => ({ ...sized, alternateFirstRow: isAlternate ? true : undefined })),
    )
    .flatMap((pattern) => rowCounts.map((rows) => ({ ...pattern, rows })))
    .flatMap((fastened) =>
      layups.filter(({ length }) => length <= fastened.rows).map((doublers) => ({ ...fastened, doublers })),
    );
}

/** Every sequence of up to `layers` gauges within the thickness. */
function stacksOf(gauges: number[], layers: number, thickest: number): number[][] {
  if (layers === 0) return [];
  return gauges
    .filter((gauge) => gauge <= thickest * (1 + 1e-6))
    .flatMap((gauge) => [[gauge], ...stacksOf(gauges, layers - 1, thickest - gauge).map((rest) => [gauge, ...rest])]);
}

/** The longest layer on either side, and the others together on either side. */
function layupsOf(stack: number[], sides: Side[], material: DoublerSheet['material']): DoublerSheet[][] {
  return sides.flatMap((first) =>
    (stack.length > 1 ? sides : [first]).map((others) =>
      stack.map((thickness, index) => ({
        thickness,
        side: index === 0 ? first : others,
        firstRow: index + 1,
        material,
      })),
    ),
  );
}
