/** A blended or chamfered hole for the mechanic and the shop. The blend lies along +y of the plan. */
import type { Shop, Workshop } from '../../../inspection/task-card.ts';
import type { Point } from '../../../numerics/point.ts';
import { evenlySpaced } from '../../../numerics/spacing.ts';
import { ellipseOf, panelOf } from '../../../presentation/shop/plan-view.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { RADIANS_PER_DEGREE } from './burchill-heller.ts';
import { drawHoleSection } from './drawing.ts';
import type { BlendedPlate } from './geometry.ts';
import { windowOf } from './hole-cracks.ts';
import { blendArcs, holeOutline } from './outline.ts';
import type { BlendedHoleRepair } from './schema.ts';

export function holeWorkshop(repair: BlendedHoleRepair, plate: BlendedPlate, sheet: Worksheet): Workshop {
  const { blend, near, far } = plate;
  const { holeRadius, blendRadius, depth, sides, transition } = blend;
  const { chamfer, curvedEdge, thickness } = repair;
  const show = (size: number): string => sheet.show(size, 'length');
  const half = holeOutline(blend, false).flatMap((arc) =>
    evenlySpaced(0, 1, 17).map((share) => arc(share).toReversed() as Point),
  );
  const outline = [...half, ...half.toReversed().map(([x, y]): Point => [-x, y])];
  const window = windowOf(plate);
  const panel = panelOf(window.y, window.x, [near, -far]);
  const root = holeRadius + depth;
  const [rimY, rimX] = blendArcs(blend)?.at(-1)?.(1) ?? [holeRadius, 0];
  const [noun, host] = [chamfer ? 'chamfer' : 'blend', curvedEdge ? 'curved edge' : 'hole'];
  const where = curvedEdge
    ? `the edge, whose radius is ${show(holeRadius)}`
    : `${sides === 2 ? 'both sides' : 'one side'} of the ${show(2 * holeRadius)} hole`;
  const arcs = transition
    ? `${show(blendRadius)} over ±${sheet.show(transition.angle / RADIANS_PER_DEGREE, 'angle')} from the hole's center, then ${show(transition.radius)} back into the ${host}`
    : show(blendRadius);
  const ligament = curvedEdge ? (curvedEdge.ligament ?? Infinity) - depth : near - root;
  const shop: Shop = {
    work: [
      `Removed the damage from ${where}, with a ${chamfer ? '45° chamfer at one face' : 'blend through the thickness'}, ${show(depth)} deep. Its radius is ${arcs}.`,
    ],
    sizes: [
      [
        'Before rework',
        curvedEdge ? `An edge of radius ${show(holeRadius)}` : `A hole of Ø ${show(2 * holeRadius)}, left open`,
      ],
      [
        'Rework',
        `${chamfer ? 'A 45° chamfer at one face' : 'A blend through the thickness'}, on ${sides === 2 ? 'both sides' : 'one side'}, square to the main load`,
      ],
      ['Depth', `${show(depth)}, from the original edge`],
      ['Length', `${show(2 * rimX)}, where it meets the ${host}`],
      ['Radius', arcs],
      ['Thickness', show(thickness)],
      ['Remaining ligament', ligament < Infinity ? `${show(ligament)}, from the ${noun} to the edge of the part` : ''],
    ],
    dimensions: {
      spans: [
        { from: [0, holeRadius], to: [0, root], along: 'y', text: show(depth) },
        { from: [-rimX, rimY], to: [rimX, rimY], along: 'x', text: show(2 * rimX) },
      ],
      callouts: [
        { at: (half[6] as Point).with(0, -(half[6] as Point)[0]) as Point, text: `R ${show(blendRadius)}` },
        { at: [-holeRadius, 0], text: curvedEdge ? `R ${show(holeRadius)}` : `Ø ${show(2 * holeRadius)}` },
      ],
    },
    sections: [drawHoleSection(repair, plate, sheet)],
  };
  return {
    view: {
      figures: [
        ...panel.figures,
        { points: outline, paint: 'removed' },
        { points: ellipseOf(holeRadius, holeRadius), paint: 'hole' },
      ],
      labels: panel.labels,
      handed: sides === 1 || near !== far ? ['y'] : [],
      isCentered: true,
      note: `Orange: the ${noun}.${chamfer ? ' It is at one face only, which may be the far one.' : ''}${curvedEdge ? ' The curved edge is drawn as a round hole of its local radius.' : ''}`,
    },
    places: [
      {
        place: `The ${curvedEdge ? 'curved edge' : 'bore of the hole, all the way around'}, the ${noun}${sides === 2 ? 's' : ''}, and the surface next to them`,
        mark: { zones: [{ around: outline, diameter: 0.4 * holeRadius }] },
      },
    ],
    shop,
  };
}
