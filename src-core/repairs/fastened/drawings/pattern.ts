/** The sheets and fasteners of a joint in plan, with row 1 at x = 0. The analysis and the shop draw the same ones. */
import { traced } from '../../../elasticity/geometry/contour.ts';
import type { Point } from '../../../numerics/point.ts';
import { boxOf } from '../../../presentation/shop/plan-view.ts';
import { centerBay, fastenersAcross, type Joint, type Layer, pitchOfRow, rowNumbers } from '../joint/joint.ts';
import { contourOf } from '../patch/layout/layout.ts';
import { sidePositions } from '../solved/doubler-layout.ts';
import { edgeOf, type Extent, extentOf, rowAt } from './outline.ts';

export interface Pattern extends Extent {
  joint: Joint;
  /** Of the cutout. 0 where the case gives none and the analysis needs none. */
  cornerRadius: number;
  /** Half the width of repair that is drawn, and of the skin around it. */
  half: number;
  outer: number;
  /** Whether the whole doubler is drawn. If so, `end` is its center line and `right` is the far side of the skin. */
  isWhole: boolean;
  right: number;
}

const PART_COLUMNS = 5;

export function patternOf(joint: Joint, cornerRadius: number, isWhole: boolean): Pattern {
  const { pitch, width } = joint;
  const part = extentOf(joint);
  const end = isWhole ? part.lastRow + centerBay(joint) : part.end;
  const right = isWhole ? 2 * end - part.start : end;
  const half = Math.min(width / 2, isWhole ? Infinity : (PART_COLUMNS * pitch) / 2);
  return { ...part, end, right, joint, cornerRadius, half, outer: isWhole ? half + 0.8 * pitch : half, isWhole };
}

export function columnsOf({ joint, half }: Pattern, row: number): number[] {
  const count = half < joint.width / 2 ? PART_COLUMNS : fastenersAcross(joint, joint.pitch);
  const all = Array.from({ length: count }, (_, index) => (index - (count - 1) / 2) * joint.pitch);
  return pitchOfRow(joint, row) === joint.pitch ? all : all.filter((_, index) => index % 2 === 0);
}

/** `x`, and its mirror image where the whole doubler is drawn. */
export function bothEnds({ isWhole, end }: Pattern, x: number): number[] {
  return isWhole ? [x, 2 * end - x] : [x];
}

function coverEdge(plan: Pattern, layer: Layer): Point[] {
  const { joint, half } = plan;
  const across = (x: number, between: Point[] = []): Point[] => [[x, -half], ...between, [x, half]];
  if (!layer.fingers) return across(edgeOf(joint, layer));
  const { tipWidth, rootWidth } = layer.fingers;
  const [tip, nextRow] = [rowAt(joint, layer.firstRow), rowAt(joint, layer.firstRow + 1)];
  const root = Math.max((tip + nextRow) / 2, nextRow - joint.edgeDistance);
  const within = (y: number): number => Math.max(-half, Math.min(half, y));
  const fingers = columnsOf(plan, layer.firstRow).flatMap((y): Point[] => {
    const rounded = Array.from({ length: 13 }, (_, step): Point => {
      const angle = (Math.PI * step) / 12;
      return [tip - joint.edgeDistance * Math.sin(angle), within(y - (tipWidth / 2) * Math.cos(angle))];
    });
    return [[root, within(y - rootWidth / 2)], ...rounded, [root, within(y + rootWidth / 2)]];
  });
  return across(root, fingers);
}

export function coverOutline(plan: Pattern, layer: Layer): Point[] {
  const { end, half, isWhole } = plan;
  const edge = coverEdge(plan, layer);
  const farEdge = isWhole ? edge.map(([x, y]): Point => [2 * end - x, y]) : [-half, half].map((y): Point => [end, y]);
  return [...edge, ...farEdge.toReversed()];
}

/** As much of it as is in view, broken off square. */
export function cutoutOutline({
  joint: { cutout },
  cornerRadius,
  skinEnd,
  right,
  outer,
}: Pattern): Point[] | undefined {
  if (!cutout) return undefined;
  const { length, width } = cutout;
  const radius = Math.min(cornerRadius, length / 2, width / 2);
  const whole =
    radius > 0
      ? traced(contourOf({ shape: 'rectangle', length, width, x: skinEnd + length / 2, cornerRadius: radius }))
      : boxOf([skinEnd, skinEnd + length], [-width / 2, width / 2]);
  return whole.map(([x, y]) => [Math.min(x, right), Math.max(-outer, Math.min(outer, y))]);
}

export function fastenersOf(plan: Pattern): Point[] {
  const { joint, end, isWhole } = plan;
  const inRows = rowNumbers(joint).flatMap((row) =>
    bothEnds(plan, rowAt(joint, row)).flatMap((x) => columnsOf(plan, row).map((y): Point => [x, y])),
  );
  return [...inRows, ...(isWhole ? sidePositions(joint) : []).map(({ x, y }): Point => [end + x, y])];
}
