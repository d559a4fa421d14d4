/** A plan on the sheet, turned and scaled, with its directions, its station and its stringer. */
import { leastBy } from '../../numerics/least.ts';
import type { Point } from '../../numerics/point.ts';
import { rangeOf } from '../../numerics/statistics.ts';
import type { Drawing, Paint } from '../drawing.ts';
import { fitView, Sketch } from '../sketch.ts';
import { type Facing, facingOf, type Whereabouts } from './facing.ts';
import type { Label, PlanHole, PlanView } from './plan-view.ts';

const BOX = { left: 128, top: 24, width: 284 };
const LEAST_HEIGHT = 90;
const COMPASS: Point = [52, 34];
const LABEL_PITCH = 12;
/** From the panel to a stiffener that is drawn beside it. */
const BESIDE = 6;
const MEMBER: Paint = { stroke: '#39434e', width: 0.8, dash: [10, 3] };
const STIFFENER_NOTES = {
  through: (name: string) => `Only the ${name} at the analyzed crack is drawn.`,
  beside: (name: string) => `It was analyzed as midway between two ${name}s, whose spacing is not to scale.`,
  none: (name: string) => `The key shows which way the ${name}s run, and not where they lie.`,
};

/** Moves each of these ascending places on, until it is `pitch` clear of the one before. */
export function spreadOut(places: number[], pitch: number, least = -Infinity): number[] {
  let last = least - pitch;
  return places.map((place) => (last = Math.max(place, last + pitch)));
}

export class PlanSheet {
  readonly sketch = new Sketch();
  readonly scale: number;
  readonly at: (point: Point) => Point;
  readonly facing: Facing;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  private readonly plan: PlanView;
  private readonly where: Whereabouts;

  constructor(plan: PlanView, where: Whereabouts, mostHeight: number) {
    [this.plan, this.where, this.facing] = [plan, where, facingOf(plan, where)];
    const { turned } = this.facing;
    const points = plan.figures.flatMap((figure) => figure.points).map(turned);
    const [xs, ys] = [rangeOf(points.map(([x]) => x)), rangeOf(points.map(([, y]) => y))];
    const height = Math.max(LEAST_HEIGHT, Math.min(mostHeight, (BOX.width * (ys[1] - ys[0])) / (xs[1] - xs[0])));
    const view = fitView(xs, ys, { ...BOX, height });
    this.scale = view.scale;
    this.at = (point) => view.at(...turned(point));
    [this.left, this.top] = view.at(xs[0], ys[1]);
    [this.right, this.bottom] = view.at(xs[1], ys[0]);
    for (const { points: each, paint, isOpen } of plan.figures)
      this.sketch[isOpen ? 'line' : 'polygon'](each.map(this.at), paint);
  }

  radiusOf({ diameter }: Pick<PlanHole, 'diameter'>): number {
    return Math.max(0.8, (this.scale * diameter) / 2);
  }

  /** A labeled arrow in one of the plan's directions. */
  pointer([x, y]: Point, direction: Point, label: string, size = 8.5): void {
    const [dx, dy] = this.facing.turned(direction);
    const reach = 2.3 * size;
    this.sketch.arrow([x, y], [x + reach * dx, y - reach * dy]);
    const anchor = dx === 0 ? 'middle' : dx > 0 ? 'start' : 'end';
    this.sketch.text([x + (reach + 2) * dx, y - (reach + 0.7 * size) * dy + 0.35 * size], label, { anchor, size });
  }

  /** `used` is how far the caller has drawn, to the right and downward. */
  finish(title: string, used: Point, labels: Label[], notes: (string | false | undefined)[]): Drawing {
    const below = this.drawStiffeners(this.drawDirections());
    const lowest = this.drawLabels([...(this.plan.labels ?? []), ...labels], below);
    const isPlaced = this.drawPlace(used[0]);
    const { stiffeners } = this.plan;
    const caption = [
      this.facing.caption,
      ...notes,
      this.plan.note,
      stiffeners && STIFFENER_NOTES[stiffeners.place ?? 'none'](stiffeners.name.toLowerCase()),
      isPlaced && 'Station and stringer are as recorded, and not to scale.',
    ];
    return this.sketch.finish(title, Math.max(used[1], lowest) + 6, caption.filter(Boolean).join(' '));
  }

  /** Gives the height at which the left margin is free again. */
  private drawDirections(): number {
    const { forward, up } = this.facing;
    if (forward) this.pointer(COMPASS, forward, 'FWD');
    if (up) this.pointer(COMPASS, up, 'UP');
    const isCrown = this.where.side === 'center' && this.facing.isLevel;
    const unknown = [!forward && 'FWD', !up && (isCrown ? 'LEFT' : this.facing.isLevel ? 'UP' : 'UP or OUTBD')];
    let y = forward || up ? COMPASS[1] + 14 : 0;
    if (!unknown.some(Boolean)) return y;
    const { sketch } = this;
    if (!forward) {
      const [dx, dy] = this.facing.turned([13, 0]);
      for (const way of [-1, 1]) sketch.arrow([24, y + 16], [24 + way * dx, y + 16 - way * dy]);
      sketch.text([41, y + 19], 'Main load', { anchor: 'start', size: 7.5 });
      y += 34;
    }
    sketch.rectangle([4, y], [96, y + 50], 'hidden');
    const wanted = unknown.filter(Boolean);
    wanted.forEach((name, index) =>
      sketch.text([8, y + 9 + 8 * index], `${index === 0 ? 'Mark' : 'and'} ${name}`, { anchor: 'start', size: 6.5 }),
    );
    return y + 54;
  }

  /** The key goes in the left margin at `y`. */
  private drawStiffeners(y: number): number {
    const { stiffeners } = this.plan;
    if (!stiffeners) return y;
    const { sketch, left, right, top, bottom } = this;
    const [dx, dy] = this.facing.turned([9, 0]);
    sketch.line(
      [-1, 1].map((way) => [14 + way * dx * 1.3, y + 14 + way * dy * 1.3]),
      MEMBER,
    );
    sketch.text([30, y + 12], `${stiffeners.name}s`, { anchor: 'start', size: 7.5 });
    sketch.text([30, y + 21], `${stiffeners.spacing} apart`, { anchor: 'start', size: 7.5 });
    const [middleX, middleY] = this.at([0, 0]);
    const [low, middle, high] = dx === 0 ? [left, middleX, right] : [top, middleY, bottom];
    const places = { through: [middle], beside: [low - BESIDE, high + BESIDE], none: [] }[stiffeners.place ?? 'none'];
    for (const place of places)
      sketch.line(
        dx === 0 ? [top, bottom].map((each) => [place, each]) : [left, right].map((each) => [each, place]),
        MEMBER,
      );
    return y + 30;
  }

  private drawLabels(labels: Label[], from: number): number {
    const placed = labels
      .map(({ at, text }) => {
        const targets = (Array.isArray(at[0]) ? (at as Point[]) : [at as Point]).map(this.at);
        return { target: leastBy(targets, ([x, y]) => x - 0.01 * y), text };
      })
      .sort((a, b) => a.target[1] - b.target[1]);
    const ys = spreadOut(
      placed.map(({ target }) => target[1] + 8),
      LABEL_PITCH,
      from + 8,
    );
    placed.forEach(({ target, text }, index) => {
      const at: Point = [this.left - 14, ys[index] as number];
      this.sketch.arrow(at, target);
      this.sketch.text([at[0] - 3, at[1] + 3], text, { anchor: 'end', size: 7.5 });
    });
    return Math.max(from, ...ys.map((y) => y + 4));
  }

  /** Along the edges that they count along, where those are known. No line is drawn, since none is known. */
  private drawPlace(usedRight: number): boolean {
    const { sketch, left, right, top, bottom } = this;
    const { station, stringer } = this.where;
    const [middle, y] = [(left + right) / 2, top - 11];
    const fitted = (text: string, room: number): number => Math.min(9.5, (1.6 * room) / text.length);
    if (!this.facing.isLevel) {
      const heading = [station, stringer].filter(Boolean).join('; ');
      if (heading) sketch.text([middle, y], heading, { size: fitted(heading, BOX.width) });
      return false;
    }
    if (station) sketch.text([middle, y], station, { size: fitted(station, BOX.width) });
    const center = (top + bottom) / 2;
    if (stringer)
      sketch.text([Math.min(usedRight + 16, 497), center], stringer, {
        vertical: true,
        size: fitted(stringer, 2 * center),
      });
    return Boolean(station ?? stringer);
  }
}
