/** A groove in a face or an edge, for the mechanic and the shop. */
import type { Side } from '../../../fracture/crack-model.ts';
import type { Workshop } from '../../../inspection/task-card.ts';
import type { Point } from '../../../numerics/point.ts';
import { evenlySpaced } from '../../../numerics/spacing.ts';
import type { Range } from '../../../numerics/statistics.ts';
import type { Table } from '../../../presentation/blocks.ts';
import { headingOf } from '../../../presentation/format.ts';
import { boxOf, panelOf, type PlanView } from '../../../presentation/shop/plan-view.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { drawBlendSection, remainingOf, scallopRadius, taperOf } from '../common/blend-section.ts';
import { type Groove, type Section } from './groove.ts';

function profileTable({ curve, deepest }: Groove, sheet: Worksheet): Table {
  const shares = [...new Set([...evenlySpaced(0, 1, 11), deepest])].sort((a, b) => a - b);
  const cell = (length: number): string =>
    sheet.out(Math.max(0, length), 'length').toFixed(sheet.units === 'us' ? 4 : 3);
  return {
    type: 'table',
    title: 'Profile, as fitted to the measurements',
    columns: ['From one end', 'Depth'].map((label) => ({
      heading: headingOf(label, 'length', sheet.units),
      numeric: true,
    })),
    rows: shares.map(curve).map(([depth, position]) => [cell(position - curve(0)[1]), cell(depth)]),
  };
}

/** `face` is omitted for a blend in an edge. */
export function grooveWorkshop(
  groove: Groove,
  { width, field }: Section,
  face: Side | undefined,
  sheet: Worksheet,
): Workshop {
  const { curve, deepest, depth, length, measured } = groove;
  const show = (size: number): string => sheet.show(size, 'length');
  const shares = [...evenlySpaced(0, 1, 61), deepest].sort((a, b) => a - b);
  const ground = shares.map((share) => curve(share).toReversed() as Point);
  const [from, root, to] = [0, deepest, 1].map((share) => curve(share)[1]) as [number, number, number];
  const xs: Range = [from - 0.4 * length, to + 0.4 * length];
  const reach = face ? 0.8 * length : Math.min(width, Math.max(0.6 * length, 2 * depth));
  const panel = panelOf(xs, [-reach, 0], [0, face ? -reach : -width]);
  const blend = face ? boxOf([from, to], [-reach, 0]) : ground.map(([x, below]): Point => [x, -below]);
  const view: PlanView = {
    face,
    figures: [...panel.figures, { points: blend, paint: 'removed' }],
    labels: [
      ...panel.labels,
      { at: [root, face ? -0.7 * reach : -depth], text: face ? `Blend, ${face} face` : 'Blend' },
    ],
    handed: [...(measured ? ['x' as const] : []), ...(face ? [] : ['y' as const])],
    note: face && 'The blend runs right across the part, whose width is not to scale.',
  };
  const where = face ? `the ${face} face` : 'the edge';
  const left = field ? ` Measured the remaining ${field}: not less than ${show(width - depth)}.` : '';
  return {
    view,
    places: [
      {
        place: `The whole blend in ${where}, ${show(length)} long, especially its deepest line`,
        mark: { zones: [{ around: blend }] },
      },
    ],
    shop: {
      work: [
        `Blended out the damage in ${where}, to a smooth ${measured ? 'contour' : 'radius'} ${show(length)} long and ${show(depth)} deep.${left}`,
      ],
      sizes: [
        ['Depth', `At most ${show(depth)}`],
        ['Length', `${show(length)}, along the main load`],
        ['Extent', face ? 'Right across the part' : 'Right through the thickness'],
        [
          'Taper',
          `${taperOf(Math.min(root - from, to - root), depth)}, from the deepest point to ${measured ? 'the nearer' : 'each'} end`,
        ],
        ['Radius', measured ? 'It varies: the profile is tabulated' : show(scallopRadius(depth, length))],
        ...remainingOf(width, depth, field ?? '', sheet),
      ],
      dimensions: { spans: [{ from: [from, 0], to: [to, 0], along: 'x', text: `Length ${show(length)}` }] },
      tables: measured ? [profileTable(groove, sheet)] : [],
      sections: [drawBlendSection('Section along the length', ground, width, sheet)],
    },
  };
}
