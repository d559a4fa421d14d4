/** Where to look on a part whose growth was tested. Its crack runs from an edge, along y of the plan. */
import type { Workshop } from '../../inspection/task-card.ts';
import { panelOf } from '../../presentation/shop/plan-view.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';

/** `end` is the crack's length at the end of its life. */
export function testedWorkshop(end: number, sheet: Worksheet): Workshop {
  return {
    view: {
      ...panelOf([-0.8 * end, 0.8 * end], [0, 1.3 * end], [0]),
      handed: ['x', 'y'],
      note: 'The outline is schematic: the tests define the part and the place.',
    },
    places: [
      {
        place: `The edge of the part where the test specimens cracked, and inward for ${sheet.show(end, 'length')}`,
        mark: { zones: [{ around: [0, end].map((y) => [0, y]), diameter: 0.2 * end }] },
      },
    ],
  };
}
