/** A fastened patch in plan, from the outside. */
import { traced } from '../../../elasticity/geometry/contour.ts';
import type { Point } from '../../../numerics/point.ts';
import { type Range, rangeOf } from '../../../numerics/statistics.ts';
import type { Paint } from '../../../presentation/drawing.ts';
import {
  boxOf,
  type Figure,
  panelOf,
  type PlanAxis,
  type PlanHole,
  type PlanView,
} from '../../../presentation/shop/plan-view.ts';
import type { AntennaShape } from '../antenna/holes.ts';
import { cornersOf, edgesOfSheet, type LaidSheet, type Layout } from '../patch/layout/layout.ts';
import { AXES, orientationOf } from '../patch/orientation.ts';
import type { PatchRepair } from '../patch/schema.ts';
import type { Loading } from '../../../loading/schema.ts';
import { allHoles, type Patch } from '../solved/patch.ts';

export const INSIDE_SHEET: Paint = { stroke: '#2563a8', fill: '#dbe6f3', width: 0.9, dash: [4, 2.5] };
const BASE: Paint = { stroke: '#39434e', width: 0.7, dash: [9, 2.5] };
/** The skin shown around the repair, as a share of it. */
const SURROUND = 0.05;

export function baseOf({ x = 0, y = 0, length, width }: AntennaShape): Point[] {
  return boxOf([x - length / 2, x + length / 2], [y - width / 2, y + width / 2]);
}

export function extentOf(points: Point[]): [Range, Range] {
  return [rangeOf(points.map(([x]) => x)), rangeOf(points.map(([, y]) => y))];
}

/** The axes along which the layout is not its own mirror image. Shear has a hand along both. */
function handedAxes({ layout, remote }: Patch, extent: [Range, Range]): PlanAxis[] {
  const features = [
    ...allHoles(layout).map(({ at, diameter, group }) => ({ at, kind: [diameter, group].join() })),
    ...layout.sheets.flatMap((sheet) =>
      edgesOfSheet(sheet).flatMap(({ shape }) =>
        shape.shape === 'circle'
          ? { at: [shape.x ?? 0, shape.y ?? 0] as Point, kind: [sheet.name, shape.diameter].join() }
          : cornersOf(shape).map((at) => ({ at, kind: [sheet.name, shape.cornerRadius].join() })),
      ),
    ),
  ];
  const keysOf = (signs: Point): string =>
    features
      .map(({ at, kind }) =>
        [
          kind,
          ...extent.map(([low, high], axis) =>
            Math.round(500.3 * (signs[axis] as number) * ((at[axis] as number) - (low + high) / 2)),
          ),
        ].join(),
      )
      .sort()
      .join(' ');
  const mirrors: [PlanAxis, Point][] = [
    ['x', [-1, 1]],
    ['y', [1, -1]],
  ];
  return mirrors.filter(([, signs]) => remote[2] !== 0 || keysOf(signs) !== keysOf([1, 1])).map(([axis]) => axis);
}

function sheetFigures({ sheets: [skin, ...doublers] }: Layout): Figure[] {
  const outlineOf = ({ outline }: LaidSheet): Point[] => traced(outline?.contour ?? []);
  const cutoutsOf = ({ cutouts }: LaidSheet, paint: Figure['paint']): Figure[] =>
    cutouts.map(({ contour }) => ({ points: traced(contour), paint }));
  const [inside, outside] = ['inside', 'outside'].map((face) => doublers.filter(({ side }) => side === face)) as [
    LaidSheet[],
    LaidSheet[],
  ];
  return [
    ...inside.map((each): Figure => ({ points: outlineOf(each), paint: INSIDE_SHEET })),
    ...outside.map((each, index): Figure => ({
      points: outlineOf(each),
      paint: index % 2 === 0 ? 'repair' : 'secondRepair',
    })),
    ...(outside[0] ? inside : []).map((each): Figure => ({ points: outlineOf(each), paint: 'hidden' })),
    ...outside.flatMap((each) => cutoutsOf(each, 'hole')),
    ...inside.flatMap((each) => cutoutsOf(each, 'hidden')),
    ...cutoutsOf(skin, outside[0] ? 'hidden' : 'outline'),
  ];
}

export function patchView(patch: Patch, holes: PlanHole[], repair: PatchRepair, loading: Loading): PlanView {
  const { antenna, up } = repair;
  const figures = [...sheetFigures(patch.layout), ...(antenna ? [{ points: baseOf(antenna), paint: BASE }] : [])];
  const extent = extentOf([...figures.flatMap(({ points }) => points), ...holes.map(({ at }) => at)]);
  const margin = SURROUND * Math.max(...extent.map(([low, high]) => high - low));
  const [xs, ys] = extent.map(([low, high]): Range => [low - margin, high + margin]) as [Range, Range];
  // An antenna's drag was applied aft, so the installation must keep to the direction that was analyzed.
  const forward = repair.forward ?? (antenna && orientationOf(repair, loading).forward);
  return {
    face: 'outside',
    figures: [...panelOf(xs, ys).figures, ...figures],
    holes,
    handed: handedAxes(patch, extent),
    forward: forward && AXES[forward],
    up: up && AXES[up],
    note: `Short dashes: hidden edges.${antenna ? " Long dashes: the antenna's base." : ''}`,
  };
}
