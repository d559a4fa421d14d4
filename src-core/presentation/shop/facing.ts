/** Turns a plan to the way that a person at the aircraft sees it. A direction that is not known is never drawn. */
import type { Point } from '../../numerics/point.ts';
import type { PlanAxis, PlanView } from './plan-view.ts';

/** What the repair's record says, in its own words. */
export interface Whereabouts {
  /** Omitted, the record does not say. */
  isFuselage?: boolean;
  side?: 'left' | 'right' | 'center';
  /** Such as "STA 540 to 550" and "Stringer 14 to 15". */
  station?: string;
  stringer?: string;
}

export interface Facing {
  /** To the page's axes, y upward. */
  turned: (point: Point) => Point;
  /** In the plan's axes. */
  forward?: Point;
  up?: Point;
  /** The fuselage's axis runs across the page. */
  isLevel: boolean;
  caption: string;
}

const leftOf = ([x, y]: Point): Point => [-y, x];
const rightOf = ([x, y]: Point): Point => [y, -x];
const opposite = ([x, y]: Point): Point => [-x, -y];
const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
const axisOf = ([x]: Point): PlanAxis => (x === 0 ? 'y' : 'x');

export function facingOf(plan: PlanView, { isFuselage = true, side: recorded }: Whereabouts): Facing {
  const { face = 'outside', handed = [], axial } = plan;
  const side = isFuselage ? recorded : undefined;
  // Seen from outside, the nose of a left side is to the left; from inside, to the right.
  const isNoseLeft = (side !== 'right') === (face === 'outside');
  const ahead =
    plan.forward ?? (plan.up ? (isNoseLeft ? leftOf : rightOf)(plan.up) : axial === 'y' ? [0, 1] : undefined);
  const nose: Point = ahead ?? [isNoseLeft || !axial ? -1 : 1, 0];
  const isTurned = ahead !== undefined || axial !== undefined;
  let right = isNoseLeft || !isTurned ? opposite(nose) : nose;
  const top = plan.up ?? leftOf(right);
  const isMirrored = dot(leftOf(right), top) < 0;
  // Only a recorded side may overrule the hand of the case's own layout.
  const isSided = side === 'left' || side === 'right';
  if (isMirrored && !isSided) right = opposite(right);

  const isFree = (direction: Point): boolean => isFuselage && isTurned && !handed.includes(axisOf(direction));
  const forward = plan.forward ?? (isFree(nose) ? nose : undefined);
  // At the crown and the keel, neither way around is up.
  const up = side === 'center' ? undefined : (plan.up ?? (isFree(top) ? top : undefined));
  const drawnFor = forward && dot(forward, right) < 0 === (face === 'outside') ? 'left' : 'right';
  const caption = [
    `Viewed from the ${face}${isSided && isTurned ? `, on the aircraft's ${side} side` : ''}.`,
    isFuselage &&
      forward &&
      up &&
      !isSided &&
      `Drawn for the aircraft's ${drawnFor} side; the other is its mirror image.`,
    isTurned && handed.length > 0 && !(forward && up) && 'Until the blank is marked, it may lie the other way around.',
    isMirrored && isSided && handed.length > 0 && "It is the mirror image of the analysis's figures.",
  ];
  return {
    turned: (point) => [dot(point, right), dot(point, top)],
    forward,
    up,
    isLevel: isFuselage && isTurned,
    caption: caption.filter(Boolean).join(' '),
  };
}
