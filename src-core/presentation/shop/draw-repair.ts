/** The shop's plan: dimensions and a symbol for each type of hole, with no flaw and no loads. */
import { leastBy } from '../../numerics/least.ts';
import type { Point } from '../../numerics/point.ts';
import type { Drawing, Paint } from '../drawing.ts';
import type { Sketch } from '../sketch.ts';
import type { Whereabouts } from './facing.ts';
import { PlanSheet } from './plan-sheet.ts';
import type { Label, PlanAxis, PlanView } from './plan-view.ts';

export interface Span {
  from: Point;
  to: Point;
  along: PlanAxis;
  text: string;
}

export interface Dimensions {
  spans: Span[];
  /** Where the plan is its own mirror image about this point, each span may be drawn at any of its images. */
  center?: Point;
  callouts?: Label[];
  /** What each `type` of hole is. */
  legend?: string[];
  /** Positions are tabulated from the origin, so it is drawn with its axes. */
  hasDatum?: boolean;
}

/** In points. */
const [HEIGHT, LANE, LEGEND_LINE, LETTER] = [240, 15, 12, 3.9];
/** Below this distance between neighbors, their numbers would run together. */
const ROOM_FOR_NUMBERS = 13;
const STROKE: Paint = { stroke: '#1c242d', width: 0.7 };
/** Strokes across a hole of radius 1, as x, y, x, y. */
const [PLUS, CROSS, SQUARE, DIAMOND] = [
  [
    [-1.5, 0, 1.5, 0],
    [0, -1.5, 0, 1.5],
  ],
  [
    [-1.2, -1.2, 1.2, 1.2],
    [-1.2, 1.2, 1.2, -1.2],
  ],
  [[-1.2, -1.2, 1.2, -1.2, 1.2, 1.2, -1.2, 1.2, -1.2, -1.2]],
  [[-1.6, 0, 0, -1.6, 1.6, 0, 0, 1.6, -1.6, 0]],
];
const SYMBOLS = [PLUS, CROSS, SQUARE, DIAMOND, [...PLUS, ...SQUARE], [...CROSS, ...SQUARE], [...PLUS, ...DIAMOND], []];

/** A, B, … Z, A2, B2, … */
export const typeLetter = (type: number): string =>
  String.fromCharCode(65 + (type % 26)) + (type < 26 ? '' : 1 + Math.floor(type / 26));

function drawSymbol(sketch: Sketch, [x, y]: Point, radius: number, type?: number): void {
  sketch.circle([x, y], radius, { ...STROKE, fill: '#ffffff' });
  for (const stroke of type === undefined ? [] : (SYMBOLS[type % SYMBOLS.length] ?? [])) {
    const xs = stroke.filter((_, index) => index % 2 === 0);
    sketch.line(
      xs.map((dx, index) => [x + radius * dx, y + radius * (stroke[2 * index + 1] as number)]),
      STROKE,
    );
  }
}

/** Those that run across the page (`axis` 0) go below the plan, the others to its right. Gives how far they reach. */
function drawSpans({ sketch, at, facing, right, bottom }: PlanSheet, spans: Span[], axis: 0 | 1): Point {
  const drawn = spans
    .filter(({ along }) => facing.turned(along === 'x' ? [1, 0] : [0, 1])[axis] !== 0)
    .map(({ from, to, text }) => ({ from: at(from), to: at(to), text }))
    .map((span) => ({ ...span, size: Math.abs(span.to[axis] - span.from[axis]) }))
    .sort((a, b) => a.size - b.size);
  const lanes: Point[][] = [];
  const placeOf = (lane: number): number => (axis === 0 ? bottom : right) + 11 + lane * LANE;
  for (const { from, to, text, size } of drawn) {
    const [low, high] = [Math.min(from[axis], to[axis]), Math.max(from[axis], to[axis])];
    const room = LETTER * text.length;
    // Figures that do not fit between their lines stand to the left or below, so that the two kinds never meet.
    const middle = size >= room ? (low + high) / 2 : axis === 0 ? low - 7 - room / 2 : high + 7 + room / 2;
    const own: Point = [Math.min(low, middle - room / 2), Math.max(high, middle + room / 2)];
    let lane = lanes.findIndex((taken) => taken.every(([start, end]) => own[0] > end - 0.1 || own[1] < start + 0.1));
    if (lane < 0) lane = lanes.push([]) - 1;
    lanes[lane]?.push(own);
    const place = placeOf(lane);
    if (axis === 0) sketch.horizontalDimension(from, to, place, '');
    else sketch.verticalDimension(from, to, place, '');
    sketch.text(axis === 0 ? [middle, place + 9.5] : [place + 9.5, middle], text, { size: 7.5, vertical: axis === 1 });
  }
  const [across, along] = [placeOf(lanes.length) - 3, Math.max(0, ...lanes.flat(2))];
  return axis === 0 ? [along, across] : [across, along];
}

/** The image of a span that lies nearest the dimensions, so that its lines cross little of the plan. */
function nearestImage({ at, facing }: PlanSheet, span: Span, center: Point): Span {
  const images = [1, -1].flatMap((xSign) =>
    [1, -1].map((ySign) => {
      const image = ([x, y]: Point): Point => [
        center[0] + xSign * (x - center[0]),
        center[1] + ySign * (y - center[1]),
      ];
      return { ...span, from: image(span.from), to: image(span.to) };
    }),
  );
  const isAcross = facing.turned(span.along === 'x' ? [1, 0] : [0, 1])[0] !== 0;
  return leastBy(images, ({ from, to }) => (isAcross ? 1 : -1) * (at(from)[0] + at(to)[0]) - at(from)[1] - at(to)[1]);
}

export function drawRepair(plan: PlanView, dimensions: Dimensions, where: Whereabouts): Drawing {
  const { center: middle, callouts = [], legend = [], hasDatum } = dimensions;
  const sheet = new PlanSheet(plan, where, legend.length > 0 ? HEIGHT : 0.75 * HEIGHT);
  const { sketch, at } = sheet;
  const spans = dimensions.spans.map((span) => (middle ? nearestImage(sheet, span, middle) : span));
  const [[, below], [right, beside]] = [drawSpans(sheet, spans, 0), drawSpans(sheet, spans, 1)];
  const holes = (plan.holes ?? []).map((hole) => ({ ...hole, center: at(hole.at), radius: sheet.radiusOf(hole) }));
  for (const { center, radius, type } of holes) drawSymbol(sketch, center, radius, type);
  const numbered: Point[] = [];
  for (const {
    center: [x, y],
    radius,
    label,
  } of holes) {
    if (!label || numbered.some(([left, top]) => Math.hypot(left - x, top - y) < ROOM_FOR_NUMBERS)) continue;
    numbered.push([x, y]);
    sketch.text([x + radius + 1, y - radius - 1], label, { size: 6, anchor: 'start' });
  }
  if (hasDatum) {
    sheet.pointer(at([0, 0]), [1, 0], 'x', 7);
    sheet.pointer(at([0, 0]), [0, 1], 'y', 7);
  }
  const drawing = sheet.finish('Plan', [right, Math.max(below, beside)], callouts, []);
  legend.forEach((text, type) => {
    const y = drawing.height + 4 + type * LEGEND_LINE;
    drawSymbol(sketch, [20, y], 3, type);
    const line = `${typeLetter(type)}: ${text}`;
    sketch.text([30, y + 3], line, { anchor: 'start', size: Math.min(8, 800 / line.length) });
  });
  return sketch.finish(drawing.title, drawing.height + legend.length * LEGEND_LINE, drawing.note);
}
