/** A stop-drilled crack for the mechanic and the shop. */
import type { Workshop } from '../../../inspection/task-card.ts';
import type { Point } from '../../../numerics/point.ts';
import { panelOf } from '../../../presentation/shop/plan-view.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { Slot } from './slot.ts';

export function slotWorkshop({ tips, reach, radius, width }: Slot, thickness: number, sheet: Worksheet): Workshop {
  const show = (size: number): string => sheet.show(size, 'length');
  const isCenter = tips === 2;
  const far = Math.min(width / tips, 1.5 * reach + 3 * radius);
  const half = Math.max(4 * radius, 0.4 * tips * far);
  const panel = panelOf([-half, half], [isCenter ? -far : 0, far], isCenter ? [-width / 2, width / 2] : [0, width]);
  const holes = [1, -1]
    .slice(0, tips)
    .map((way) => ({ at: [0, way * (reach - radius)] as Point, diameter: 2 * radius, isOpen: true }));
  const [start, end]: [Point, Point] = [
    [0, isCenter ? -reach : 0],
    [0, reach],
  ];
  const over = isCenter ? 'over the far sides of both holes' : 'from the edge to the far side of the hole';
  return {
    view: {
      figures: [...panel.figures, { points: [start, end], paint: 'outline', isOpen: true }],
      holes,
      labels: [...panel.labels, { at: [0, isCenter ? 0 : (reach - 2 * radius) / 2], text: 'Old crack' }],
      handed: isCenter ? [] : ['y'],
      isCentered: true,
    },
    places: [
      {
        place: `${isCenter ? 'Both stop holes' : 'The stop hole'}: all the way around, and the sheet beyond`,
        mark: { zones: holes.map(({ at }) => ({ around: [at], diameter: 4 * radius })) },
      },
    ],
    accept: `The old crack ends in ${isCenter ? 'the stop holes' : 'the stop hole'}. No other crack indication, and no corrosion.`,
    shop: {
      work: [
        `Located ${isCenter ? 'both tips' : 'the tip'} of the crack by NDT, and stop-drilled ${isCenter ? 'each' : 'it'} with a hole of ${show(2 * radius)} diameter. The length is ${show(tips * reach)}, ${over}.`,
        `Inspected the ${isCenter ? 'holes' : 'hole'} after drilling, and found no crack beyond. This is a temporary repair.`,
      ],
      sizes: [
        ['Thickness', show(thickness)],
        ['Stop hole', `Ø ${show(2 * radius)}, left open. It must take in the tip of the crack`],
        ['Length', `At most ${show(tips * reach)}, ${over}`],
      ],
      dimensions: {
        spans: [{ from: start, to: end, along: 'y', text: show(tips * reach) }],
        callouts: [{ at: [-radius, reach - radius], text: `Ø ${show(2 * radius)}${isCenter ? ', 2 places' : ''}` }],
      },
      sections: [],
    },
  };
}
