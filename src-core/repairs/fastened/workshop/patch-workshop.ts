/** The holes of a fastened patch by type, and those that each task covers. */
import { traced } from '../../../elasticity/geometry/contour.ts';
import type { InspectionPlan } from '../../../inspection/inspection-plan.ts';
import type { Place, Workshop } from '../../../inspection/task-card.ts';
import type { PlanHole } from '../../../presentation/shop/plan-view.ts';
import type { CaseOf } from '../../kind/input.ts';
import type { JointLives } from '../evaluation/lives.ts';
import type { Layer } from '../joint/joint.ts';
import type { Hole } from '../joint/load-transfer.ts';
import type { PatchRepair } from '../patch/schema.ts';
import type { Patch } from '../solved/patch.ts';
import { patchShop } from './patch-shop.ts';
import { baseOf, patchView } from './patch-view.ts';
import { type Areas, ACCEPT, placesOf, zoneAround } from './places.ts';
import { typedHoles } from './typed-holes.ts';

export function patchWorkshop(
  patch: Patch,
  lives: JointLives,
  { repair, loading }: CaseOf<PatchRepair>,
  plan: InspectionPlan,
): Workshop {
  const typed = typedHoles(patch, lives.setting);
  const { holes } = typed;
  const inLayer = ({ name }: Layer): PlanHole[] => holes.filter(({ sheets }) => sheets.includes(name));
  const severeIn = ({ layer }: Hole): PlanHole[] => {
    const severe = lives.sites.flatMap(({ hole }) =>
      hole.layer.name === layer.name ? (hole.solved?.severe ?? []) : [],
    );
    return layer.side ? [] : holes.filter(({ at }) => severe.includes(at));
  };
  const everyHole = ({ layer }: Hole): Place => ({
    place: `around all ${inLayer(layer).length} holes`,
    mark: { zones: [zoneAround(inLayer(layer))] },
  });
  const ringed = (rings: PlanHole[]): string =>
    rings.length === 1 ? 'the ringed hole' : `the ${rings.length} ringed holes`;
  const areas: Areas = {
    ofHole: (hole) => {
      const [{ place, mark }, rings] = [everyHole(hole), severeIn(hole)];
      return rings.length > 0
        ? { place: `${place}. Cracks are likeliest at ${ringed(rings)}`, mark: { ...mark, rings } }
        : { place, mark };
    },
    ofRow: (hole) => {
      const rings = severeIn(hole);
      return rings.length > 0 ? { place: ringed(rings), mark: { rings } } : everyHole(hole);
    },
    cutoutsOf: ({ name }) =>
      patch.layout.sheets.find((each) => each.name === name)?.cutouts.map(({ contour }) => traced(contour)) ?? [],
  };
  const underAntenna: Place[] = repair.antenna
    ? [
        {
          place:
            'Remove the antenna, and leave it off until the last task is done. Skin: around every hole under its base',
          mark: { zones: [{ around: baseOf(repair.antenna) }] },
          isFirst: true,
        },
      ]
    : [];
  return {
    view: patchView(patch, holes, repair, loading),
    places: [...underAntenna, ...placesOf(lives, areas, plan)],
    accept: ACCEPT,
    shop: patchShop(patch, typed, repair, lives.setting),
  };
}
