/** A dish for the mechanic and the shop. */
import { dishDepth } from '../../../elasticity/geometry/dished-plate.ts';
import type { Side } from '../../../fracture/crack-model.ts';
import type { Workshop } from '../../../inspection/task-card.ts';
import type { Point } from '../../../numerics/point.ts';
import { evenlySpaced } from '../../../numerics/spacing.ts';
import { ellipseOf, panelOf } from '../../../presentation/shop/plan-view.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { scallopRadius, drawBlendSection, remainingOf, taperOf } from '../common/blend-section.ts';
import type { Dish } from './dish.ts';

export function dishWorkshop(dish: Dish, side: Side, sheet: Worksheet): Workshop {
  const { length, across, depth, thickness, fitted } = dish;
  const show = (size: number): string => sheet.show(size, 'length');
  const [a, b] = [length / 2, across / 2];
  const margin = 0.6 * Math.max(a, b);
  const rim = ellipseOf(a, b);
  const ground = evenlySpaced(-1, 1, 41).map((share): Point => [share * a, dishDepth(dish, Math.abs(share))]);
  const least = show(thickness - (fitted?.deepest ?? depth));
  return {
    view: {
      face: side,
      figures: [
        ...panelOf([-a - margin, a + margin], [-b - margin, b + margin]).figures,
        { points: rim, paint: 'removed' },
      ],
      labels: [{ at: ellipseOf(0.8 * a, 0.8 * b), text: `Blend, ${side} face` }],
      isCentered: true,
    },
    places: [
      {
        place: `Skin: the whole blend, ${show(length)} by ${show(across)}, especially its deepest point`,
        mark: { zones: [{ around: rim }] },
      },
    ],
    shop: {
      work: [
        `Blended out the damage in the ${side} face of the ${show(thickness)} skin, to a smooth dish ${fitted ? 'within ' : ''}${show(length)} by ${show(across)} and ${show(fitted?.deepest ?? depth)} deep.`,
        `Measured the remaining thickness: not less than ${least}.`,
      ],
      sizes: [
        ['Blended face', side === 'outside' ? 'Outside' : 'Inside'],
        ['Depth', `At most ${show(depth)}`],
        ['Length', `${show(length)}, along the main load`],
        ['Width', `${show(across)}, across it`],
        ['Taper', `${taperOf(a, depth)} along the length and ${taperOf(b, depth)} across, from the center to the rim`],
        [
          'Radius',
          `${show(scallopRadius(depth, length))} along the length and ${show(scallopRadius(depth, across))} across`,
        ],
        ...remainingOf(thickness, depth, 'thickness', sheet),
        [
          'As measured',
          fitted
            ? `The dish drawn encloses the readings, of which the least is ${least}. It is not a shape to grind to`
            : '',
        ],
      ],
      dimensions: {
        spans: [
          { from: [-a, 0], to: [a, 0], along: 'x', text: `Length ${show(length)}` },
          { from: [0, -b], to: [0, b], along: 'y', text: `Width ${show(across)}` },
        ],
      },
      sections: [drawBlendSection('Section along the length', ground, thickness, sheet)],
    },
  };
}
