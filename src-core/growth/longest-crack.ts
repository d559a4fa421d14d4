/**
 * The longest crack that earns any life. A plate solution can give a critical crack that no fuselage could hold,
 * so where the radius is known, growth counts only up to a share of it. The share has no source.
 */
import { refuse } from '../fields/problems.ts';
import type { Bulging } from '../fracture/bulging.ts';
import type { Side } from '../fracture/crack-model.ts';
import type { Crack } from '../fracture/crack-schema.ts';
import type { Stiffeners } from '../fracture/stiffened/schema.ts';
import type { Loading } from '../loading/schema.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import type { CrackHistory } from './crack-history.ts';

export interface Bounded {
  loading: Loading;
  repair?: { kind: string; bulging?: Bulging; stiffeners?: Stiffeners };
  crack?: Crack;
}

/** A crack's size is about half its whole length, which is then no more than the radius. */
const RADIUS_SHARE = 0.5;
/** Inches. Two such tips span about two frame bays. */
const LONGEST_PLAUSIBLE = 20;

function radiusOf({ loading, repair }: Bounded): number {
  return Math.min(loading.kind === 'pressure' ? loading.radius : Infinity, repair?.bulging?.radius ?? Infinity);
}

/** Infinity where nothing sets one. */
export function longestCrackOf(input: Bounded, sheet: Worksheet): number {
  const [given, radius] = [input.crack?.longest, radiusOf(input)];
  if (given !== undefined && given > Math.PI * radius)
    refuse('crack.longest', `must be at most half the circumference, ${sheet.show(Math.PI * radius, 'length')}`);
  return given ?? RADIUS_SHARE * radius;
}

/**
 * Whether a crack leaves the plan as it is, however long it is counted: it takes twice as long as the first to reach
 * the size at which that one ends, and is not hidden for much longer.
 */
function isOutlasting(crack: CrackHistory, first: CrackHistory): boolean {
  const hidden = ({ concealment }: CrackHistory, side: Side): number => concealment?.underCover?.[side] ?? 0;
  return (
    first.critical.uncut === undefined &&
    crack.curve.cyclesTo(Math.min(first.end, crack.end)) > 2 * first.cycles &&
    (['outside', 'inside'] as const).every((side) => hidden(crack, side) <= 2 * hidden(first, side))
  );
}

/** Says where the plan's figures stop at the longest crack, or count a crack that the structure may not hold. */
export function warnOfLongCracks(all: CrackHistory[], input: Bounded, sheet: Worksheet): void {
  const cracks = all.filter((crack) => !isOutlasting(crack, all[0] as CrackHistory));
  const [given, radius] = [input.crack?.longest, radiusOf(input)];
  const length = (size: number): string => sheet.show(size, 'length');
  const counted = ({ end, critical }: CrackHistory): number => Math.min(end, critical.size);
  const longestOf = (some: CrackHistory[]): CrackHistory | undefined =>
    some.toSorted((a, b) => counted(b) - counted(a))[0];

  if (given !== undefined) {
    const crack = longestOf(cracks.filter((each) => counted(each) > RADIUS_SHARE * radius));
    if (crack)
      sheet.warn(
        `The figures hold only if the fuselage can carry a crack of ${length(counted(crack))} on a radius of ${length(radius)} (${crack.name}). That rests on the longest crack entered, and was not checked.`,
        { advice: 'Show separately that the structure holds it, or enter a shorter one.', path: 'crack.longest' },
      );
    return;
  }

  const cut = longestOf(cracks.filter(({ critical }) => critical.uncut !== undefined));
  if (cut) {
    const { name, critical, end } = cut;
    sheet.assume('crack.longest', undefined, {
      value: critical.size,
      reason: 'Half the fuselage radius, so that the whole crack is no longer than the radius.',
    });
    sheet.warn(
      `The life and interval may be too long: the fuselage cannot hold the critical crack of the plate solution, ${length(critical.uncut as number)} on a radius of ${length(radius)} (${name}). No life is counted past ${length(critical.size)}, which the structure is not shown to hold either.`,
      {
        level: end < critical.size ? 'caution' : 'critical',
        advice: 'Enter the longest crack that the structure is shown to hold.',
        path: 'crack.longest',
      },
    );
  }
  const endless = longestOf(cracks.filter((each) => each.isEndless && counted(each) > LONGEST_PLAUSIBLE));
  if (endless && radius === Infinity)
    sheet.warn(
      `The figures may be too long: they count a crack of ${length(counted(endless))} in a part taken as infinitely wide (${endless.name}).`,
      { advice: 'Enter the width, or the longest crack that the structure holds.', path: 'crack.longest' },
    );
}
