/** Where to look in plain structure. The analyzed crack runs along y of the plan, and is not drawn. */
import type { Workshop } from '../../inspection/task-card.ts';
import type { Point } from '../../numerics/point.ts';
import { panelOf } from '../../presentation/shop/plan-view.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import { edgesOf, extentOf } from './drawing.ts';
import type { Layout } from './geometry.ts';

/** `end` is the crack's size at the end of its life. */
export function structureWorkshop(layout: Layout, end: number, sheet: Worksheet): Workshop {
  const { width, atEdge, diameter = 0, edgeDistance, inRow, isLoaded } = layout;
  const [from, to] = extentOf(layout, end);
  const half = Math.max(0.35 * (to - from), diameter);
  const centers = inRow ? [-width, 0, width] : [0];
  const holes = diameter > 0 ? centers.map((y) => ({ at: [0, y] as Point, diameter, isOpen: !isLoaded })) : [];
  const reach = inRow ? 1.3 * width : diameter / 2 + end;
  const ends = [atEdge ? 0 : Math.max(from, -reach), Math.min(to, reach)];
  const length = sheet.show(end, 'length');
  const place = inRow
    ? 'Around every hole of the row, and between the holes'
    : diameter > 0
      ? `Around the hole, and across the main load for ${length} from each side of it`
      : atEdge
        ? `The edge, and across the main load for ${length} from it`
        : `The surface at the location, and across the main load for ${length} to each side`;
  return {
    view: {
      ...panelOf([-half, half], [from, to], edgesOf(layout)),
      holes,
      handed: atEdge || edgeDistance !== undefined ? ['y'] : [],
      isCentered: true,
      note: inRow ? 'Three holes of the row are shown.' : undefined,
    },
    places: [
      {
        place,
        mark: { zones: [{ around: ends.map((y) => [0, y]), diameter: Math.max(1.3 * diameter, 0.25 * half) }] },
      },
    ],
  };
}
