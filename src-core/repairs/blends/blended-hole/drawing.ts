/** A blended hole in plan and section, and its stress field. The load runs up the page. */
import type { SolvedBody } from '../../../elasticity/solution/solve-body.ts';
import type { StressMap } from '../../../elasticity/solution/stress-map.ts';
import type { Point } from '../../../numerics/point.ts';
import type { Drawing } from '../../../presentation/drawing.ts';
import { formatNumber } from '../../../presentation/format.ts';
import { fitView, Sketch, type View } from '../../../presentation/sketch.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { LEGEND_HEIGHT, paintStress } from '../../../presentation/paint-stress.ts';
import { RADIANS_PER_DEGREE } from './burchill-heller.ts';
import type { BlendedPlate } from './geometry.ts';
import { windowOf } from './hole-cracks.ts';
import { holeOutline, junctionOf } from './outline.ts';
import type { BlendedHoleRepair } from './schema.ts';

const PLAN = { left: 90, top: 24, width: 320, height: 160 };
const FIELD = { left: 85, top: 6, width: 330, height: 190 };
const SECTION_HEIGHT = 18;
const CURVED_EDGE_NOTE = ' The curved edge is drawn as a round hole of its local radius.';

export function drawPlan(
  repair: BlendedHoleRepair,
  plate: BlendedPlate,
  { map, paths }: SolvedBody,
  crack: number,
  sheet: Worksheet,
): Drawing {
  const { blend, near, far, cracks } = plate;
  const { holeRadius, blendRadius, depth, transition } = blend;
  const shown = (value: number): string => sheet.show(value, 'length');
  const { x, y } = windowOf(plate);
  const view = fitView(x, y, PLAN);
  const at = (point: Point): Point => view.at(...point);
  const [[left, top], [right, bottom]] = [at([x[0], y[1]]), at([x[1], y[0]])];
  const [center, root] = [at([0, 0]), holeRadius + depth];

  const sketch = new Sketch();
  sketch.rectangle([left, top], [right, bottom], 'part', 'repair.width');
  if (map) sketch.polygon(map.outline.map(at), 'removed', 'repair.sides');
  sketch.circle(center, holeRadius * view.scale, 'hole', 'repair.holeRadius');
  const roots = cracks === 2 ? [root, -root] : paths.slice(0, repair.curvedEdge ? 1 : 2).map((path) => path.root[0]);
  for (const from of roots) {
    const to = Math.min(Math.max(from + Math.sign(from) * crack, x[0]), x[1]);
    sketch.line([at([from, 0]), at([to, 0])], 'crack', 'crack.initial');
  }
  sketch.arrow([center[0], top - 3], [center[0], top - 20], 'loading');

  const arcs = holeOutline(blend, false);
  const onArc = (index: number, t: number): Point => at(arcs[index]?.(t) ?? [root, 0]);
  const [onCenterX, onCenterY] = onArc(0, 0.5);
  sketch.leader(
    [onCenterX, 2 * center[1] - onCenterY],
    [right + 10, bottom - 25],
    `R ${shown(blendRadius)}`,
    'repair.blendRadius',
  );
  sketch.leader(
    at([-holeRadius * 0.5, -holeRadius * 0.866]),
    [left - 10, bottom - 25],
    `R ${shown(holeRadius)}`,
    'repair.holeRadius',
  );
  if (transition) {
    const [junctionX, junctionY] = junctionOf(blend, transition.angle);
    sketch.line([at([junctionX, junctionY]), center, at([junctionX, -junctionY])], 'hidden', 'repair.multiArc.angle');
    const label = `±${sheet.show(transition.angle / RADIANS_PER_DEGREE, 'angle')}`;
    sketch.text([center[0] - 3, center[1] + 3], label, { anchor: 'end', field: 'repair.multiArc.angle' });
    sketch.leader(
      onArc(1, 0.3),
      [right + 10, top + 25],
      `R ${shown(transition.radius)}`,
      'repair.multiArc.transitionRadius',
    );
  }

  const sectionTop = bottom + 12;
  drawSection(sketch, repair, view, [left, right], sectionTop, sheet);
  const edges =
    near === Infinity
      ? ''
      : ` The plate is ${shown(near + far)} wide, with its edge ${shown(near)} to the right of the center.`;
  return sketch.finish(
    'Plan, and section through the blend',
    sectionTop + SECTION_HEIGHT + 28,
    `Orange: the metal removed. Red: the initial crack, ${shown(crack)}${roots.length > cracks ? ', at each side in turn' : ''}. Thickness is not to scale.${edges}${repair.curvedEdge ? CURVED_EDGE_NOTE : ''}`,
  );
}

/** For the shop. */
export function drawHoleSection(repair: BlendedHoleRepair, plate: BlendedPlate, sheet: Worksheet): Drawing {
  const { x, y } = windowOf(plate);
  const view = fitView(x, y, { ...PLAN, height: PLAN.width });
  const sketch = new Sketch();
  drawSection(sketch, repair, view, [view.at(x[0], 0)[0], view.at(x[1], 0)[0]], 6, sheet);
  return sketch.finish(
    'Section through the rework',
    SECTION_HEIGHT + 34,
    'Orange: the metal removed. Thickness is not to scale.',
  );
}

function drawSection(
  sketch: Sketch,
  { holeRadius, depth, sides, thickness, chamfer }: BlendedHoleRepair,
  { at }: View,
  [left, right]: [number, number],
  top: number,
  sheet: Worksheet,
): void {
  const bottom = top + SECTION_HEIGHT;
  const across = (x: number): number => at(x, 0)[0];
  for (const side of [1, -1]) {
    const [bore, root] = [across(side * holeRadius), across(side * (holeRadius + depth))];
    sketch.rectangle([bore, top], [side === 1 ? right : left, bottom], 'part', 'repair.thickness');
    if (side === -1 && sides === 1) continue;
    if (chamfer)
      sketch.polygon(
        [
          [bore, top],
          [root, top],
          [bore, top + (SECTION_HEIGHT * depth) / thickness],
        ],
        'removed',
        'repair.chamfer',
      );
    sketch.rectangle([bore, top], [root, bottom], chamfer ? 'hidden' : 'removed', 'repair.depth');
  }
  const shown = (value: number): string => sheet.show(value, 'length');
  sketch.horizontalDimension(
    [across(holeRadius), bottom],
    [across(holeRadius + depth), bottom],
    bottom + 10,
    shown(depth),
    'repair.depth',
  );
  sketch.verticalDimension([right, top], [right, bottom], right + 12, shown(thickness), 'repair.thickness');
}

export function drawStressField(
  map: StressMap,
  plate: BlendedPlate,
  { paths }: SolvedBody,
  isCurvedEdge: boolean,
): Drawing {
  const { x, y } = windowOf(plate);
  const view = fitView(x, y, FIELD);
  const at = (point: Point): Point => view.at(...point);
  const [[left, top], [right, bottom]] = [at([x[0], y[1]]), at([x[1], y[0]])];
  const sketch = new Sketch();
  paintStress(sketch, map, Math.max(...paths.map(({ peak }) => peak.stress)), at, bottom + 12);
  sketch.rectangle([left, top], [right, bottom], 'dimension');
  sketch.polygon(map.outline.map(at), 'hole');
  for (const { peak, direction } of paths)
    sketch.leader(
      at(peak.at),
      [direction === 1 ? right + 10 : left - 10, top + 40],
      `Kt = ${formatNumber(peak.stress)}`,
    );
  return sketch.finish(
    'Stress field, without a crack',
    bottom + 12 + LEGEND_HEIGHT,
    `The load runs up the page.${isCurvedEdge ? CURVED_EDGE_NOTE : ''}`,
  );
}
