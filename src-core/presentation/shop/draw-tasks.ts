/** The task card's sketch: each task's area in red, with its number in a balloon. */
import { hullOf } from '../../numerics/hull.ts';
import { leastBy } from '../../numerics/least.ts';
import type { Point } from '../../numerics/point.ts';
import { rangeOf } from '../../numerics/statistics.ts';
import type { Drawing, Paint } from '../drawing.ts';
import type { Whereabouts } from './facing.ts';
import { PlanSheet, spreadOut } from './plan-sheet.ts';
import { ellipseOf, type Mark, type PlanView } from './plan-view.ts';

const RED = '#c81e2b';
const ZONE: Paint = { stroke: RED, width: 0.9, fill: RED, opacity: 0.08 };
const EDGE: Paint = { stroke: RED, width: 2 };
const RING: Paint = { stroke: RED, width: 1.1 };
const LEADER: Paint = { stroke: RED, width: 0.6 };
const BALLOON: Paint = { stroke: RED, width: 0.9, fill: '#ffffff' };
/** In points. */
const [HEIGHT, CLEARANCE, STANDOFF] = [190, 3.5, 14];

/** An outline on the sheet, and the tasks that share it. */
interface Marked {
  outline: Point[];
  paint?: Paint;
  numbers: Set<number>;
}

function padded(points: Point[], by: number): Point[] {
  const circle = ellipseOf(by, by).filter((_, index) => index % 3 === 0);
  return hullOf(hullOf(points).flatMap(([x, y]) => circle.map(([dx, dy]): Point => [x + dx, y + dy])));
}

function markedOn(sheet: PlanSheet, marks: (Mark | undefined)[]): Marked[] {
  const all = new Map<string, Marked>();
  const within = (value: number, low: number, high: number): number =>
    Math.min(Math.max(value, low - CLEARANCE), high + CLEARANCE);
  const onPanel = ([x, y]: Point): Point => [within(x, sheet.left, sheet.right), within(y, sheet.top, sheet.bottom)];
  marks.forEach(({ zones = [], edges = [], rings = [] } = {}, index) => {
    const add = (outline: Point[], paint?: Paint): void => {
      const key = outline.join();
      all.set(key, { outline, paint, numbers: new Set([...(all.get(key)?.numbers ?? []), index + 1]) });
    };
    for (const { around, diameter = 0 } of zones)
      add(padded(around.map(sheet.at), sheet.radiusOf({ diameter }) + CLEARANCE).map(onPanel), ZONE);
    for (const edge of edges) add(edge.map(sheet.at), EDGE);
    // Rings inside a task's zone only say where to take most care.
    if (zones.length > 0 || rings.length === 0) return;
    const ring = leastBy(rings, ({ at }) => -sheet.at(at)[0]);
    add(padded([sheet.at(ring.at)], sheet.radiusOf(ring) + 2));
  });
  return [...all.values()];
}

/** Balloons stand to the right of the plan (`axis` 0) or below it. Gives how far they reach. */
function drawBalloons({ sketch, right, bottom }: PlanSheet, marked: Marked[], axis: 0 | 1): number {
  const other = axis === 0 ? 1 : 0;
  const edge = axis === 0 ? right : bottom;
  const balloons = marked
    .map(({ outline, numbers }) => {
      const farthest = Math.max(...outline.map((point) => point[axis]));
      const end = rangeOf(outline.filter((point) => point[axis] > farthest - 0.01).map((point) => point[other]));
      const text = [...numbers].join(', ');
      return { farthest, place: (end[0] + end[1]) / 2, end, text, half: 2.3 * (text.length - 1) };
    })
    .sort((a, b) => a.place - b.place || a.farthest - b.farthest);
  const widest = Math.max(0, ...balloons.map(({ half }) => half));
  const places = spreadOut(
    balloons.map(({ place }) => place),
    17 + (axis === 0 ? 0 : 2 * widest),
  );
  const pointOf = (along: number, across: number): Point => (axis === 0 ? [along, across] : [across, along]);
  balloons.forEach(({ farthest, end, text, half }, index) => {
    const place = places[index] as number;
    const [x, y] = pointOf(edge + STANDOFF + 7 + (axis === 0 ? half : 0), place);
    const target = pointOf(farthest, Math.min(Math.max(place, end[0]), end[1]));
    sketch.line([target, pointOf(edge + STANDOFF, place)], LEADER);
    sketch.circle(target, 1.4, { fill: RED });
    sketch.polygon(
      padded(
        [-half, half].map((dx) => [x + dx, y]),
        7,
      ),
      BALLOON,
    );
    sketch.text([x, y + 3.1], text, { size: 9 });
  });
  return edge + (balloons.length > 0 ? STANDOFF + 14 + (axis === 0 ? 2 * widest : 0) : 4);
}

/** `marks` are in the order of the tasks. */
export function drawTasks(plan: PlanView, marks: (Mark | undefined)[], where: Whereabouts): Drawing {
  const sheet = new PlanSheet(plan, where, HEIGHT);
  const { sketch, at } = sheet;
  const marked = markedOn(sheet, marks);
  for (const { outline, paint } of marked) if (paint) sketch.polygon(outline, paint);
  for (const hole of plan.holes ?? [])
    sketch.circle(at(hole.at), sheet.radiusOf(hole), hole.isOpen ? 'hole' : 'fastener');
  const rings = new Set(marks.flatMap((mark) => mark?.rings ?? []));
  for (const hole of rings) sketch.circle(at(hole.at), sheet.radiusOf(hole) + 2, RING);

  const isTall = ({ outline }: Marked): boolean => {
    const [[left, right], [top, bottom]] = [rangeOf(outline.map(([x]) => x)), rangeOf(outline.map(([, y]) => y))];
    return bottom - top > 1.3 * (right - left);
  };
  const used: Point = [
    drawBalloons(
      sheet,
      marked.filter((each) => !isTall(each)),
      0,
    ),
    drawBalloons(sheet, marked.filter(isTall), 1),
  ];
  return sheet.finish(
    'Where to inspect',
    used,
    [],
    [marked.length > 0 && 'Red: the area of each task, with its number.'],
  );
}
