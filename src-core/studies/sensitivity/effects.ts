/** What varying one input at a time does to the threshold and the repeat interval. */
import { InputError } from '../../fields/problems.ts';
import type { StudyContext } from '../../repairs/kind/study.ts';
import type { Result } from '../../results/result.ts';
import { attempt, changeOf, newWarnings, planFigures, showChange } from '../trial.ts';
import type { Input } from './inputs.ts';

/** Changes are shares of the case's own figure. */
export interface Trial {
  label: string;
  threshold: number;
  repeat: number;
  replaceBy: number;
  /** It brings a critical finding that the case does not have. */
  isCritical: boolean;
}

export interface Effect extends Omit<Input, 'variations'> {
  /** Those that the analysis accepts. */
  trials: Trial[];
  /** The labels of those that it does not. */
  refused: string[];
  /** The greatest change either way, on a ratio scale. */
  rank: number;
}

export const FIGURES = ['threshold', 'repeat'] as const;
/** A smaller change is the rounding of a figure, or the error of an integral. */
const NO_CHANGE = 0.002;
/** Losing a figure, or gaining one, ranks as this ratio. */
const GREATEST_RATIO = 1e6;

export function effectOf({ variations, ...input }: Input, base: Result, { trial }: StudyContext): Effect {
  const before = planFigures(base.inspection);
  const trials = variations.flatMap(({ label, make }): Trial[] => {
    const result = attempt(() => trial(make()));
    if (result instanceof InputError) return [];
    const after = planFigures(result.inspection);
    const [threshold = 0, repeat = 0] = FIGURES.map((figure) => changeOf(before[figure], after[figure]));
    const isCritical = newWarnings(base.warnings, result.warnings).some(({ level }) => level === 'critical');
    return [{ label, threshold, repeat, replaceBy: changeOf(before.replaceBy, after.replaceBy), isCritical }];
  });
  const sizes = trials.flatMap((each) => FIGURES.map((figure) => Math.abs(Math.log1p(each[figure]))));
  const refused = variations.map(({ label }) => label).filter((label) => trials.every((each) => each.label !== label));
  return { ...input, trials, refused, rank: Math.min(Math.log(GREATEST_RATIO), Math.max(0, ...sizes)) };
}

export function matters({ rank, trials }: Effect): boolean {
  return rank >= NO_CHANGE || trials.some((each) => each.isCritical || movesReplacement(each));
}

export function movesReplacement({ replaceBy }: Trial): boolean {
  return Math.abs(replaceBy) >= NO_CHANGE;
}

/** A replacement that comes or goes is no share of anything. */
export function showReplacement({ replaceBy }: Trial): string {
  return replaceBy === -1 ? 'needed' : replaceBy === Infinity ? 'not needed' : showChange(replaceBy);
}

/** The trials that shorten a figure most and lengthen it most. */
export function extremes({ trials }: Effect, figure: (typeof FIGURES)[number]): { low?: Trial; high?: Trial } {
  const sorted = trials.toSorted((a, b) => Math.sign(a[figure] - b[figure]) || 0);
  return {
    low: sorted.find((each) => each[figure] <= -NO_CHANGE),
    high: sorted.findLast((each) => each[figure] >= NO_CHANGE),
  };
}

/** In one line, the worst first, for the signer. */
export function describeEffect(effect: Effect): string {
  const { trials } = effect;
  if (trials.length === 0) return 'Its effect was not worked out.';
  if (!matters(effect)) return `No effect on the threshold or interval ${trials.map(conditionOf).join(' or ')}.`;
  const worst = ({ threshold, repeat, replaceBy, isCritical }: Trial): number =>
    Math.min(threshold, repeat, replaceBy) + Math.min(1, Math.max(threshold, repeat)) / 1000 - 2 * Number(isCritical);
  const sorted = trials.toSorted((a, b) => Math.sign(worst(a) - worst(b)) || 0);
  return sorted
    .filter((_, index) => index === 0 || index === sorted.length - 1)
    .map(describeTrial)
    .join(' ');
}

/** A number is tried at a value, and a choice with another option. */
const conditionOf = ({ label }: Trial): string => (/^[-+−]?\d/.test(label) ? `at ${label}` : `with “${label}”`);

function describeTrial(trial: Trial): string {
  const changes = [
    `threshold ${showChange(trial.threshold)}`,
    `interval ${showChange(trial.repeat)}`,
    movesReplacement(trial) && `replacement ${showReplacement(trial)}`,
    trial.isCritical && 'and a critical finding',
  ];
  return `${conditionOf(trial).replace(/^./, (first) => first.toUpperCase())}: ${changes.filter(Boolean).join(', ')}.`;
}
