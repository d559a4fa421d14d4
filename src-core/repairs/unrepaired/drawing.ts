/** Plain structure in plan, with the initial crack and its path to the end of the life. */
import { drawPlate, drawRemoteStress } from '../../fracture/draw-plate.ts';
import type { Point } from '../../numerics/point.ts';
import type { Drawing } from '../../presentation/drawing.ts';
import { fitView, Sketch, type View } from '../../presentation/sketch.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { Layout } from './geometry.ts';

const BOX = { left: 100, top: 44, width: 290, height: 110 };
const [TOP, BOTTOM] = [BOX.top, BOX.top + BOX.height];
const MIDDLE = (TOP + BOTTOM) / 2;
const HOLES_IN_ROW = [-1, 0, 1];
/** In points, so that the smallest flaw can still be seen. */
const SHORTEST_MARK = 2.5;
/** A plate is broken off where it is wider than this many times the damage. */
const WIDEST_SHOWN = 4;

/** The x of both edges, from the center of the crack or hole, or from the cracked edge. */
export function edgesOf({ width, atEdge, edgeDistance, inRow }: Layout): [number, number] {
  if (inRow) return [-Infinity, Infinity];
  if (atEdge) return [0, width];
  return edgeDistance === undefined ? [-width / 2, width / 2] : [edgeDistance - width, edgeDistance];
}

export function extentOf(layout: Layout, end: number): [number, number] {
  const { width, diameter = 0, inRow, edgeDistance } = layout;
  // The hole must fit the height of the view.
  const least = (0.8 * diameter * BOX.width) / BOX.height;
  const damage = diameter / 2 + end;
  if (inRow) return [-1.5 * width, 1.5 * width];
  const reach = Math.max(1.3 * damage, least);
  const shown = (distance: number): number =>
    distance <= Math.max(WIDEST_SHOWN * damage, reach, edgeDistance ?? 0) ? distance : reach;
  const [left, right] = edgesOf(layout);
  return [-shown(-left), shown(right)];
}

function drawCracks(sketch: Sketch, view: View, layout: Layout, centre: number, initial: number, end: number): void {
  const radius = (layout.diameter ?? 0) / 2;
  for (const direction of layout.tips === 1 ? [1] : [1, -1]) {
    const [root] = view.at(centre + direction * radius, 0);
    const mark = (size: number): Point[] => [
      [root, MIDDLE],
      [root + direction * Math.max(size * view.scale, SHORTEST_MARK), MIDDLE],
    ];
    sketch.line(mark(end), 'crackPath', 'crack.final');
    sketch.line(mark(initial), 'crack', 'crack.initial');
  }
}

export function drawStructure(
  layout: Layout,
  thickness: number,
  initial: number,
  end: number,
  sheet: Worksheet,
): Drawing {
  const { width, diameter = 0, edgeDistance, inRow, isLoaded } = layout;
  const show = (size: number): string => sheet.show(size, 'length');
  const [from, to] = extentOf(layout, end);
  const view = fitView([from, to], [-0.7 * diameter, 0.7 * diameter], BOX);
  const x = (position: number): number => view.at(position, 0)[0];
  const [left, right] = edgesOf(layout);
  const sketch = new Sketch();
  const outline = { left: x(from), right: x(to), top: TOP, bottom: BOTTOM };
  drawPlate(sketch, outline, { left: from > left, right: to < right });
  drawRemoteStress(sketch, outline, isLoaded ? 'Bypass' : 'S');

  const radius = (diameter / 2) * view.scale;
  for (const centre of inRow ? HOLES_IN_ROW.map((index) => index * width) : [0]) {
    if (diameter > 0) sketch.circle([x(centre), MIDDLE], radius, isLoaded ? 'fastener' : 'hole', 'repair.diameter');
    if (isLoaded) sketch.arrow([x(centre), MIDDLE], [x(centre), MIDDLE + radius + 12], 'repair.bearingRatio');
    drawCracks(sketch, view, layout, centre, initial, end);
  }

  // The labels stand beside the plate, and point at the nearest of a row's holes.
  const [first, last] = inRow ? [-width, width] : [0, 0];
  const tip = (size: number): Point => [x(last + diameter / 2 + size), MIDDLE];
  sketch.leader(tip(initial), [x(to) + 12, MIDDLE - 22], `Initial ${show(initial)}`, 'crack.initial');
  if (end > initial) sketch.leader(tip(end), [x(to) + 12, MIDDLE + 22], `End ${show(end)}`, 'crack.final');
  if (diameter > 0) {
    const rim: Point = [x(first) - radius * Math.SQRT1_2, MIDDLE - radius * Math.SQRT1_2];
    sketch.leader(rim, [x(from) - 12, MIDDLE - 26], `D = ${show(diameter)}`, 'repair.diameter');
  }
  if (inRow)
    sketch.horizontalDimension([x(-width), MIDDLE], [x(0), MIDDLE], BOTTOM - 15, `p = ${show(width)}`, 'repair.pitch');
  if (edgeDistance !== undefined) {
    const label = `B = ${show(edgeDistance)}`;
    sketch.horizontalDimension([x(0), MIDDLE], [x(right), MIDDLE], BOTTOM - 15, label, 'repair.edgeDistance');
  }
  if (!inRow) {
    const label = width < Infinity ? `W = ${show(width)}` : 'Infinitely wide';
    sketch.horizontalDimension([x(from), TOP], [x(to), TOP], TOP - 26, label, 'repair.width');
  }
  sketch.text([x(from) - 8, BOTTOM], `t = ${show(thickness)}`, { anchor: 'end', field: 'repair.thickness' });
  return sketch.finish('Plan', BOTTOM + 24, 'Solid: the initial crack. Dashed: its path to the end of the life.');
}
