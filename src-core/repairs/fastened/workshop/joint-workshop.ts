/** The rows of a riveted doubler or lap splice that each task covers. */
import type { InspectionPlan } from '../../../inspection/inspection-plan.ts';
import type { Place, Workshop } from '../../../inspection/task-card.ts';
import type { PlanAxis, PlanHole } from '../../../presentation/shop/plan-view.ts';
import { axialOf } from '../../kind/surroundings.ts';
import { edgeOf } from '../drawings/outline.ts';
import { type Pattern, patternOf } from '../drawings/pattern.ts';
import type { Evaluation } from '../evaluation/evaluate.ts';
import type { Hole } from '../joint/load-transfer.ts';
import { fastenerCount } from '../solved/doubler-layout.ts';
import { jointShop } from './joint-shop.ts';
import { cutoutEdge, jointView } from './joint-view.ts';
import { ACCEPT, placesOf, zoneAround } from './places.ts';

/** A doubler with more is shown in part. */
const MOST_DRAWN = 1500;

/** It stands for all the holes further in than the last row, as `rowsOfDoubler` names them. */
const isInner = ({ solved }: Hole): boolean => /\brows\b/.test(solved?.name ?? '');

/** Counted as the analysis counts them, from the outermost. */
function holesOfRow(hole: Hole, { joint: main, end, isWhole }: Pattern, all: PlanHole[]): PlanHole[] {
  const { direction, rows, rowSpacing } = hole.joint;
  if (direction !== 'main' && !isWhole) return [];
  const depthOf = ({ at: [x, y] }: PlanHole): number => Math.abs(direction === 'main' ? x - end : y);
  const outermost = Math.max(...all.map(depthOf));
  const rowOf = (each: PlanHole): number =>
    1 + Math.floor((outermost - depthOf(each)) / rowSpacing + (direction === 'main' ? 0.01 : 0.5));
  const reach = hole.layer.side
    ? end - edgeOf(main, main.covers.find(({ path }) => path === hole.layer.path) ?? hole.layer)
    : Infinity;
  const inSheet = all.filter(({ at: [x] }) => !isWhole || Math.abs(x - end) < reach);
  if (isInner(hole)) return inSheet.filter((each) => rowOf(each) > rows);
  // Side rows lie a pitch apart, so a count in row spacings can pass over a number.
  const nearest = Math.min(...inSheet.map((each) => Math.abs(rowOf(each) - hole.row)));
  // A wide doubler has more side rows than are analyzed. The last then stands for the one beside the cutout too.
  const beside =
    direction !== 'main' && hole.row === rows && main.cutout ? main.cutout.width / 2 + main.edgeDistance : NaN;
  return inSheet.filter(
    (each) => Math.abs(rowOf(each) - hole.row) === nearest || Math.abs(depthOf(each) - beside) < 1e-9,
  );
}

function areaOf(hole: Hole, pattern: Pattern, all: PlanHole[], axial?: PlanAxis): Pick<Place, 'place' | 'mark'> {
  const { joint, row } = hole;
  const { end, isWhole } = pattern;
  const isMain = joint.direction === 'main';
  const holes = holesOfRow(hole, pattern, all);
  const sideOf = ({ at: [x, y] }: PlanHole): boolean => isWhole && (isMain === isInner(hole) ? y : x - end) > 0;
  const zones = [...Map.groupBy(holes, (each) => (isInner(hole) && !joint.cutout) || sideOf(each)).values()].map(
    zoneAround,
  );
  const fasteners = isWhole ? `the ${holes.length} fasteners` : 'every fastener';
  const unseen = holes.length === 0 ? ' (not in the sketch)' : '';
  const rank = row === 1 ? ' (outermost)' : row === joint.rows && isMain ? ' (innermost)' : ' (counted from the edge)';
  const onSketch =
    isMain === (axial === 'y')
      ? 'top and bottom in the sketch'
      : axial
        ? 'forward and aft'
        : 'left and right in the sketch';
  const where =
    joint.kind === 'lap-splice'
      ? `of row ${row}`
      : isInner(hole)
        ? `further in than ${isMain ? '' : 'side '}row ${joint.rows}`
        : `of ${isMain ? '' : 'side '}row ${row}${rank}, ${isWhole ? onSketch : isMain ? 'at both ends' : 'along both sides'}`;
  return { place: `around ${fasteners} ${where}${unseen}`, mark: { zones } };
}

export function jointWorkshop(evaluation: Evaluation, cornerRadius: number, plan: InspectionPlan): Workshop {
  const { joint, setting } = evaluation;
  const pattern = patternOf(joint, cornerRadius, fastenerCount(joint) <= MOST_DRAWN);
  const view = jointView(pattern);
  const cutout = cutoutEdge(pattern);
  const areas = {
    ofHole: (hole: Hole) => areaOf(hole, pattern, view.holes ?? [], axialOf(setting.input)),
    cutoutsOf: () => (cutout ? [cutout] : []),
  };
  return { view, places: placesOf(evaluation, areas, plan), accept: ACCEPT, shop: jointShop(pattern, setting) };
}
