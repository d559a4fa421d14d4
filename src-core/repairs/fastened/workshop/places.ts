/** The places of a fastened repair to inspect, from the holes and edges at which its cracks were grown. */
import { INSPECTION_METHODS } from '../../../inspection/inspection-methods.ts';
import type { InspectionPlan } from '../../../inspection/inspection-plan.ts';
import type { Place } from '../../../inspection/task-card.ts';
import type { Point } from '../../../numerics/point.ts';
import type { Mark, PlanHole } from '../../../presentation/shop/plan-view.ts';
import type { JointLives } from '../evaluation/lives.ts';
import { capitalised, type Layer } from '../joint/joint.ts';
import { type Hole, placeOf } from '../joint/load-transfer.ts';

export const ACCEPT = 'No crack indication, corrosion, or loose or missing fastener.';

export interface Areas {
  /** The holes that this one stands for, without the part's name. */
  ofHole: (hole: Hole) => Pick<Place, 'place' | 'mark'>;
  /** Those of them that are inspected for multi-site damage, where they are fewer. */
  ofRow?: (hole: Hole) => Pick<Place, 'place' | 'mark'>;
  cutoutsOf: (layer: Layer) => Point[][];
}

export function zoneAround(holes: PlanHole[]): NonNullable<Mark['zones']>[number] {
  return { around: holes.map(({ at }) => at), diameter: Math.max(...holes.map(({ diameter }) => diameter)) };
}

export function placesOf({ sites, edges, fatigue }: JointLives, areas: Areas, plan: InspectionPlan): Place[] {
  const { ofHole, ofRow = ofHole, cutoutsOf } = areas;
  const inPart = ({ name }: Layer, place: Place): Place => ({
    ...place,
    place: `${capitalised(name)}: ${place.place}`,
  });
  const { hole: soonest } = fatigue.governing;
  const atHoles = sites.flatMap(({ hole, inspectedFrom: side, multiSite }) => {
    const isSoonest = soonest.layer.name === hole.layer.name && ofHole(soonest).place === ofHole(hole).place;
    const isAtEdge = edges.some(({ cutout }) => cutout.edge === soonest);
    return [
      inPart(hole.layer, {
        ...ofHole(hole),
        side,
        names: [hole, ...(isSoonest && !isAtEdge ? [soonest] : [])].map(placeOf),
      }),
      inPart(hole.layer, { ...ofRow(hole), side, names: [multiSite.name], isFurther: true }),
    ];
  });
  const atEdges = edges.flatMap(({ cutout: { edge }, inspectedFrom: side, cracks }) => {
    const cutouts = cutoutsOf(edge.layer);
    const which =
      cutouts.length > 1
        ? 'each cutout'
        : edge.solved?.name.includes('connector')
          ? 'the connector hole'
          : 'the cutout';
    const common = { side, mark: { edges: cutouts }, names: [placeOf(edge), ...cracks.map(({ name }) => name)] };
    const whole = inPart(edge.layer, { ...common, place: `the whole edge of ${which}, and the holes next to it` });
    // A probe for holes cannot do an edge. A second method does, where the interval needs it.
    return INSPECTION_METHODS[plan.method].needsHole
      ? [{ ...whole, isFurther: true }, inPart(edge.layer, { ...common, place: `the holes next to ${which}` })]
      : whole;
  });
  const alike = Map.groupBy([...atHoles, ...atEdges], ({ place, side, isFurther }) => [place, side, isFurther].join());
  return [...alike.values()].map((same) => ({ ...(same[0] as Place), names: same.flatMap(({ names = [] }) => names) }));
}
