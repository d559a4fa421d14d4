/**
 * A repair in plan, before it is turned to face the reader. x runs along the main load and y across it, in inches.
 * A kind gives this once; the task card marks it and the repair drawing dimensions it.
 */
import type { Point } from '../../numerics/point.ts';
import { evenlySpaced } from '../../numerics/spacing.ts';
import type { Range } from '../../numerics/statistics.ts';
import type { Paint, PaintName } from '../drawing.ts';

export type PlanAxis = 'x' | 'y';

export interface Figure {
  points: Point[];
  paint: PaintName | Paint;
  isOpen?: boolean;
}

export interface PlanHole {
  at: Point;
  diameter: number;
  /** No fastener is drawn in it. */
  isOpen?: boolean;
  /** Its place in the repair drawing's legend. */
  type?: number;
  /** Its name in the table of positions. */
  label?: string;
}

export interface Label {
  /** Of several points, the leader goes to the nearest. */
  at: Point | Point[];
  text: string;
}

export interface PlanView {
  /** The face that it is seen from. Omitted, both look alike. */
  face?: 'outside' | 'inside';
  /** From the back to the front. */
  figures: Figure[];
  holes?: PlanHole[];
  /** Names of the parts, each with a leader. */
  labels?: Label[];
  /** The axes whose two ends differ, so that it matters which way they point. */
  handed?: PlanAxis[];
  /** Only what the case says: the axis along the fuselage, and the directions themselves. */
  axial?: PlanAxis;
  forward?: Point;
  up?: Point;
  /** The analyzed crack starts at the origin, so the case's stiffeners have a place. */
  isCentered?: boolean;
  /** They run along x. Without a `place`, only their direction is known. */
  stiffeners?: { name: string; spacing: string; place?: 'beside' | 'through' };
  note?: string;
}

/** What one task covers. */
export interface Mark {
  /** Each is drawn around its points, with room for holes of this diameter. */
  zones?: { around: Point[]; diameter?: number }[];
  edges?: Point[][];
  rings?: PlanHole[];
}

const SKIN: Paint = { fill: '#e9edf1' };
const FREE_EDGE: Paint = { stroke: '#39434e', width: 1.3 };

export function boxOf([x0, x1]: Range, [y0, y1]: Range): Point[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

export function ellipseOf(alongX: number, alongY: number, from = 0, to = 2 * Math.PI): Point[] {
  return evenlySpaced(from, to, 49).map((angle) => [alongX * Math.cos(angle), alongY * Math.sin(angle)]);
}

/** A piece of the structure. It has a line only where it really ends, at those of `edges` (each a y) that are in view. */
export function panelOf(
  xs: Range,
  [from, to]: Range,
  edges: number[] = [],
): Required<Pick<PlanView, 'figures' | 'labels'>> {
  const shown = edges.filter((y) => y >= from && y <= to);
  const lines = shown.map((y): Figure => ({ points: xs.map((x) => [x, y]), paint: FREE_EDGE, isOpen: true }));
  return {
    figures: [{ points: boxOf(xs, [from, to]), paint: SKIN }, ...lines],
    labels: shown.slice(0, 1).map((y) => ({ at: [0.93 * xs[0] + 0.07 * xs[1], y], text: 'Edge of the part' })),
  };
}
