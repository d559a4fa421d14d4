/** The plan of a joint from the outside, to scale, with the load across the page. */
import { leastBy } from '../../../numerics/least.ts';
import type { Point } from '../../../numerics/point.ts';
import type { Drawing } from '../../../presentation/drawing.ts';
import { fitView, Sketch, type View } from '../../../presentation/sketch.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { Evaluation } from '../evaluation/evaluate.ts';
import { type Joint, type Layer, lengthOf, rowNumbers, stackOn } from '../joint/joint.ts';
import { isNumbered, paintOfCover, rowAt } from './outline.ts';
import { bothEnds, columnsOf, coverOutline, cutoutOutline, fastenersOf, type Pattern, patternOf } from './pattern.ts';

interface Plan extends Pattern {
  view: View;
  sketch: Sketch;
}

/** A larger doubler, or an endless joint, is drawn in part. */
const MOST_PITCHES = 24;
const BOX = { left: 84, top: 30, width: 290 };

export function drawPlan({ joint, transfers, critical }: Evaluation, cornerRadius: number, sheet: Worksheet): Drawing {
  const plan = layOut(joint, cornerRadius);
  const { view, sketch, outer, isWhole } = plan;
  drawSheets(plan);
  drawFasteners(plan);
  const { hole, lead } = critical;
  const isShown = hole.joint === joint;
  if (isShown) {
    // In a doubler that is solved whole, the flaw is at the row's severest hole.
    const solvedAt = hole.solved?.at[1] ?? 0;
    const reach = Math.min(outer, Math.max(joint.fastener.diameter / 2 + lead.initial, 5 / view.scale));
    const [x, y] = [rowAt(joint, hole.row), leastBy(columnsOf(plan, hole.row), (each) => Math.abs(each - solvedAt))];
    sketch.line([view.at(x, y - reach), view.at(x, y + reach)], 'crack', 'crack.initial');
  }
  drawLoads(plan, transfers[1]?.joint.stressRatio, sheet);
  dimension(plan, sheet);

  const isStepped = joint.covers.some(({ firstRow, taper, fingers }) => firstRow > 1 || (taper ?? fingers));
  const width = joint.width === Infinity ? 'an endless width' : `a width of ${sheet.show(joint.width, 'length')}`;
  const notes = [
    !isWhole && `Part of ${width}${joint.kind === 'doubler' ? ", from the doubler's edge inward" : ''}.`,
    'Dashed edges are hidden.',
    transfers[1] && isStepped && 'The side edges are analyzed with the same steps as the ends, which are not drawn.',
    isShown && `Red: the rogue flaw, in the ${hole.layer.name}.`,
  ];
  return sketch.finish('Plan, from the outside', view.at(0, -outer)[1] + 46, notes.filter(Boolean).join(' '));
}

function layOut(joint: Joint, cornerRadius: number): Plan {
  const pattern = patternOf(joint, cornerRadius, Math.max(joint.width, lengthOf(joint)) <= MOST_PITCHES * joint.pitch);
  const { start, right, outer, isWhole } = pattern;
  const height = Math.max(50, Math.min(isWhole ? 240 : 170, (2 * outer * BOX.width) / (right - start)));
  return { ...pattern, view: fitView([start, right], [-outer, outer], { ...BOX, height }), sketch: new Sketch() };
}

function drawSheets(plan: Plan): void {
  const { joint, view, sketch, start, right, skinEnd, half, outer } = plan;
  const { at } = view;
  const onSheet = (points: Point[]): Point[] => points.map((point) => at(...point));
  const [inside, outside] = [stackOn(joint, 'inside'), stackOn(joint, 'outside')];
  const fill = (layer: Layer): void =>
    sketch.polygon(onSheet(coverOutline(plan, layer)), paintOfCover(joint, layer), `${layer.path}.thickness`);
  const cutout = cutoutOutline(plan);
  const isSplice = joint.kind === 'lap-splice';

  inside.toReversed().forEach(fill);
  sketch.rectangle(at(start, -outer), at(isSplice ? skinEnd : right, outer), 'part', 'repair.skin.thickness');
  if (cutout) sketch.polygon(onSheet(cutout), inside[0] ? paintOfCover(joint, inside[0]) : 'hole');
  outside.forEach(fill);
  for (const layer of inside) sketch.polygon(onSheet(coverOutline(plan, layer)), 'hidden', `${layer.path}.firstRow`);
  if (cutout) sketch.polygon(onSheet(cutout), 'hidden', 'repair.cutout.width');
  if (isSplice && outside.length > 0) sketch.line([at(skinEnd, -outer), at(skinEnd, outer)], 'hidden');
  for (const { taper, path } of joint.covers) {
    for (const x of taper ? bothEnds(plan, rowAt(joint, taper.toRow)) : [])
      sketch.line([at(x, -half), at(x, half)], 'dimension', `${path}.taper.toRow`);
  }
}

function drawFasteners(plan: Plan): void {
  const { joint, view, sketch, outer } = plan;
  const { rowSpacing, fastener } = joint;
  const radius = Math.max(0.8, (view.scale * fastener.diameter) / 2);
  for (const center of fastenersOf(plan))
    sketch.circle(view.at(...center), radius, 'fastener', 'repair.fastener.diameter');
  for (const row of rowNumbers(joint)) {
    if (!isNumbered(row, view.scale * rowSpacing)) continue;
    const [x, top] = view.at(rowAt(joint, row), outer);
    const [at, anchor] = row === 1 ? ([x + 3, 'end'] as const) : ([x, 'middle'] as const);
    sketch.text([at, top - 5], row === 1 ? 'Row 1' : String(row), { field: 'repair.rows', anchor });
  }
}

function drawLoads(plan: Plan, transverse: number | undefined, sheet: Worksheet): void {
  const { joint, view, sketch, start, right, outer, isWhole } = plan;
  for (const share of [-0.45, 0, 0.45]) {
    const [[left, y], [far]] = [view.at(start, share * outer), view.at(right, 0)];
    sketch.arrow([left - 3, y], [left - 20, y], 'loading.max');
    if (share === 0) sketch.text([left - 24, y + 3], 'Load', { anchor: 'end', field: 'loading.max' });
    else if (isWhole || joint.kind === 'lap-splice') sketch.arrow([far + 3, y], [far + 20, y], 'loading.max');
  }
  if (transverse === undefined) return;
  const [x, top] = view.at(isWhole ? right - 2 * joint.rowSpacing : right, outer);
  const field = 'repair.transverse.stressRatio';
  sketch.arrow([x, top - 3], [x, top - 20], field);
  sketch.text([x + 5, top - 10], `${sheet.show(transverse)} × load`, { anchor: 'start', field });
}

function dimension(plan: Plan, sheet: Worksheet): void {
  const { joint, view, sketch, lastRow, end, half, outer, isWhole } = plan;
  const { at } = view;
  const { pitch, rowSpacing, edgeDistance, cutout, fastener, rows } = joint;
  const show = (length: number): string => sheet.show(length, 'length');
  const columns = columnsOf(plan, rows);
  const [low, high] = [columns[0] as number, columns.at(-1) as number];
  const [right, bottom] = at(plan.right, -outer);
  const nearestRight = isWhole ? 2 * end - rowAt(joint, joint.alternateFirstRow ? 2 : 1) : lastRow;
  const beside = right + 26;

  const edge = 'repair.edgeDistance';
  sketch.horizontalDimension(at(-edgeDistance, -half), at(0, low), bottom + 9, '', edge);
  sketch.text([at(-edgeDistance, 0)[0] - 8, bottom + 12], `Edge ${show(edgeDistance)}`, { anchor: 'end', field: edge });
  if (rows > 1) {
    const label = rows > 2 ? `${rows - 1} × ${show(rowSpacing)}` : show(rowSpacing);
    sketch.horizontalDimension(at(0, low), at(lastRow, low), bottom + 9, label, 'repair.rowSpacing');
  }
  if (columns.length > 1)
    sketch.verticalDimension(
      at(nearestRight, low),
      at(nearestRight, low + pitch),
      beside,
      `Pitch ${show(pitch)}`,
      'repair.pitch',
    );
  const [x, y] = at(nearestRight + fastener.diameter / 2, high);
  sketch.leader(
    [x, y],
    [beside, y + (columns.length > 2 ? 8 : -8)],
    `Ø ${show(fastener.diameter)}`,
    'repair.fastener.diameter',
  );
  if (cutout) {
    const [field, [cutX, cutY]] = ['repair.cutout.length', at((plan.skinEnd + end) / 2, 0)];
    sketch.leader([cutX, cutY], [beside, cutY - 6], 'Cutout', field);
    sketch.text([beside + 3, cutY + 8], `${show(cutout.length)} × ${show(cutout.width)}`, {
      anchor: 'start',
      size: 7.5,
      field,
    });
  }
  if (!isWhole) return;
  const [farEdge, widthX] = [2 * end + edgeDistance, Math.min(beside + 98, 486)];
  sketch.horizontalDimension(
    at(-edgeDistance, -half),
    at(farEdge, -half),
    bottom + 27,
    `Length ${show(lengthOf(joint))}`,
  );
  sketch.verticalDimension(at(farEdge, -half), at(farEdge, half), widthX, '', 'repair.width');
  sketch.text([widthX + 11, at(0, 0)[1]], `Width ${show(joint.width)}`, { vertical: true, field: 'repair.width' });
}
