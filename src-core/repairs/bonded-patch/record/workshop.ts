/** A bonded patch for the mechanic and the shop. The crack runs along y of the plan. */
import { TIPS } from '../../../fracture/plate.ts';
import { SIDES } from '../../../inspection/inspection-methods.ts';
import type { Workshop } from '../../../inspection/task-card.ts';
import type { Point } from '../../../numerics/point.ts';
import { boxOf, ellipseOf, panelOf } from '../../../presentation/shop/plan-view.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { patchThickness } from '../model/joint.ts';
import { isFullWidth, type Patch } from '../model/mechanics.ts';
import type { BondedPatchRepair } from '../model/schema.ts';
import { drawSection } from './drawing.ts';
import { BONDS } from './record-plan.ts';

const SURROUND = 1.4;

/** `end` is the longest crack that the plan counts on. */
export function bondedWorkshop(
  repair: BondedPatchRepair,
  patch: Patch,
  initial: number,
  end: number,
  sheet: Worksheet,
): Workshop {
  const { geometry, room, span, overlap, side, plies, plyThickness, thickness, adhesive, disbond, bondCredit } = patch;
  const show = (size: number): string => sheet.show(size, 'length');
  const isEdge = geometry === 'edge';
  const covered = span < Infinity ? span : Math.max(overlap, 2 * initial);
  const reach = span < Infinity ? Math.min(room, SURROUND * Math.max(covered, Math.min(end, 2 * covered))) : covered;
  const other = (size: number): number => (isEdge ? 0 : -size);
  const half = Math.max(SURROUND * overlap, 0.25 * (reach - other(reach)));
  const panel = panelOf([-half, half], [other(reach), reach], [other(room), room]);
  const outline = isFullWidth(patch)
    ? boxOf([-overlap, overlap], [other(covered), covered])
    : ellipseOf(overlap, covered, 0, (isEdge ? 1 : 2) * Math.PI);
  const alongCrack = (size: number): [Point, Point] => [
    [0, other(size)],
    [0, size],
  ];
  const sides = side === 'both' ? 'each side' : `the ${side}`;
  const width = isFullWidth(patch)
    ? 'across the whole plate'
    : `${show(TIPS[geometry] * span)} wide, in the shape of ${isEdge ? 'half ' : ''}an ellipse`;
  const size = `${show(2 * overlap)} long without its taper, ${width}`;
  const laminate = `${plies} ${plies === 1 ? 'ply' : 'plies'} of ${repair.patch.name ?? 'a material that is not stated'}, ${show(plyThickness)} each`;
  const bond = `${repair.adhesive.name ?? 'Product not stated'}, with a bond line of ${show(adhesive.thickness)}`;
  const cure = repair.cure?.temperature === undefined ? '' : sheet.show(repair.cure.temperature, 'temperature');
  const crack = show(TIPS[geometry] * initial);
  const searched = Math.min(room, Math.max(end, isFullWidth(patch) ? 0 : span));
  const count = side === 'both' ? 2 : 1;
  return {
    view: {
      face: side === 'both' ? undefined : side,
      figures: [
        ...panel.figures,
        { points: outline, paint: 'repair' },
        { points: alongCrack(initial), paint: { stroke: '#1c242d', width: 1.2, dash: [3, 1.5] }, isOpen: true },
      ],
      labels: [...panel.labels, { at: [0, isEdge ? initial / 2 : 0], text: 'Crack, under the patch' }],
      handed: isEdge ? ['y'] : [],
      isCentered: true,
    },
    places: [
      {
        place: `Plate: along the line of the crack, from ${isEdge ? 'its tip' : 'each tip'} out to ${show(searched)} from ${isEdge ? 'the edge' : 'its center'}. Record the crack's length`,
        mark: {
          zones: [{ around: alongCrack(Math.min(reach, searched)), diameter: 0.25 * overlap }],
        },
      },
      ...SIDES.filter((each) => side === each || side === 'both').map((each) => ({
        place: 'Inspect the bond of the whole patch for disbonds',
        side: each,
        names: [BONDS[each]],
        isFurther: true,
        mark: { edges: [outline] },
      })),
    ],
    accept: `The repaired crack is no longer than ${crack}. No other crack indication or corrosion, and no disbond${bondCredit && disbond > 0 ? ` that reaches more than ${show(disbond)} from the crack` : ''}.`,
    shop: {
      work: [
        `Bonded a composite patch on ${sides} of the ${show(thickness)} plate, centered on the line of a crack ${crack} long. It has ${laminate}, and is ${size}.`,
        `Adhesive: ${bond}${cure && `, cured at ${cure}`}. Surface preparation and cure were to process specification __________.`,
      ],
      parts: [
        { name: `Patch, ${side === 'both' ? 'each side' : side}`, description: `${laminate}; ${size}`, count },
        { name: 'Adhesive', description: bond, count: null },
      ],
      sizes: [
        ['Plate thickness', show(thickness)],
        ['Crack', `At most ${crack} long`],
        ['Patch thickness', show(patchThickness(patch))],
        ['Overlap', `${show(overlap)} at full thickness, on each side of the crack`],
        [
          'Lay-up',
          `A modulus of ${sheet.show(patch.modulus, 'stress')} square to the crack. The taper and the process are not set by this analysis`,
        ],
        ['Cure', cure],
      ],
      dimensions: {
        spans: [
          { from: [-overlap, 0], to: [overlap, 0], along: 'x', text: show(2 * overlap) },
          { from: [0, other(initial)], to: [0, initial], along: 'y', text: `Crack ${crack}` },
          ...(span < Infinity
            ? [
                {
                  from: [0, other(span)] as Point,
                  to: [0, span] as Point,
                  along: 'y' as const,
                  text: show(TIPS[geometry] * span),
                },
              ]
            : []),
        ],
      },
      // The disbond is the analysis's, and nothing to build.
      sections: [{ ...drawSection({ ...patch, disbond: 0 }, sheet), title: 'Section across the crack' }],
    },
  };
}
