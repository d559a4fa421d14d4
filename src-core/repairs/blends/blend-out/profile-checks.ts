/** What makes a measured profile unfit to solve. Points are [depth, position]; `row` is the place in the user's list. */
import { distance, turnBetween } from '../../../elasticity/geometry/body.ts';
import { refuse } from '../../../fields/problems.ts';
import type { Point } from '../../../numerics/point.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';

export interface Reading {
  at: Point;
  row: number;
}

const DEGREES = 180 / Math.PI;
/** A greater turn at one point is a corner, or too few points to tell it from one. */
const SHARP_TURN = 30;
/** A lesser turn is a crease if it is at least this, and this many times the turn on either side. */
const CREASE = { turn: 4, contrast: 4 };
/** Turns are measured over at least this many times the accuracy, so that scatter alone gives under 4°. */
const GAUGE = 60;

export const pathOf = ({ row }: Reading, key: 'position' | 'depth'): string => `repair.profile.${row}.${key}`;

const between = ([x0, y0]: Point, [x1, y1]: Point): Point => [x1 - x0, y1 - y0];

function crosses([a, b]: [Point, Point], [c, d]: [Point, Point]): boolean {
  const straddles = (from: Point, to: Point, first: Point, second: Point): boolean =>
    turnBetween(between(from, to), between(from, first)) * turnBetween(between(from, to), between(from, second)) < 0;
  return straddles(a, b, c, d) && straddles(c, d, a, b);
}

/** `readings` start at the lesser position. */
export function refuseTurningBack(readings: Reading[]): void {
  const segments = readings.slice(1).map((to, index) => ({ from: readings[index] as Reading, to }));
  const backwards = segments.find(({ from, to }) => to.at[1] < from.at[1]);
  if (!backwards) return;
  const named = ({ from, to }: (typeof segments)[number]): string => `points ${from.row + 1} and ${to.row + 1}`;
  for (const [index, first] of segments.entries()) {
    const second = segments
      .slice(index + 2)
      .find(({ from, to }) => crosses([first.from.at, first.to.at], [from.at, to.at]));
    if (second)
      refuse(
        pathOf(second.to, 'position'),
        `the profile crosses itself: the line between ${named(first)} cuts that between ${named(second)}`,
      );
  }
  refuse(
    pathOf(backwards.to, 'position'),
    `the profile turns back between ${named(backwards)}. Put the points in order; an undercut is not a blend`,
  );
}

/** The concave turn in degrees at each reading, between neighbors at least `gauge` away, and where those are. */
function turnsOf(readings: Reading[], gauge: number): { turn: number; before: number; after: number }[] {
  const at = (index: number): Point => (readings[index] as Reading).at;
  return readings.map((_, index) => {
    let [before, after] = [index, index];
    while (before > 0 && distance(at(before), at(index)) < gauge) before--;
    while (after < readings.length - 1 && distance(at(after), at(index)) < gauge) after++;
    const isEnd = Math.min(distance(at(before), at(index)), distance(at(after), at(index))) < gauge;
    const turn = isEnd ? 0 : DEGREES * turnBetween(between(at(before), at(index)), between(at(index), at(after)));
    return { turn, before, after };
  });
}

/** A re-entrant corner has no finite Kt, so a curve through it would give one that means nothing. */
export function checkCorners(readings: Reading[], accuracy: number, sheet: Worksheet): void {
  const sharpest = (gauge: number): { reading: Reading; turn: number; beside: number } => {
    const turns = turnsOf(readings, gauge);
    const found = turns.reduce((a, b) => (b.turn > a.turn ? b : a));
    const beside = Math.max(...[found.before, found.after].map((index) => turns[index]?.turn ?? 0));
    return { reading: readings[turns.indexOf(found)] as Reading, turn: found.turn, beside };
  };
  const corner = sharpest(GAUGE * accuracy * (CREASE.turn / SHARP_TURN));
  if (corner.turn > SHARP_TURN)
    refuse(
      pathOf(corner.reading, 'depth'),
      `the profile turns by ${Math.round(corner.turn)}° here, and a sharp corner has no finite Kt. Measure more points round it, or grind it smooth`,
    );
  const crease = sharpest(GAUGE * accuracy);
  if (crease.turn > Math.max(CREASE.turn, CREASE.contrast * crease.beside))
    sheet.warn(
      `The life may be far too long: the profile has a crease of ${Math.round(crease.turn)}° at point ${crease.reading.row + 1}. It is solved as if rounded within the measuring accuracy; if it is really sharp, Kt is higher without limit.`,
      { advice: 'Measure more points around it, or blend it smooth.', path: 'repair.profile' },
    );
}
