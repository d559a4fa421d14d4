/** What a blend must achieve, and the search for one that does. */
import type { z } from 'zod';
import { group, positive } from '../../../fields/fields.ts';
import { InputError, refuse } from '../../../fields/problems.ts';
import { toInternal } from '../../../fields/units.ts';
import type { TableInput, Worksheet } from '../../../presentation/worksheet.ts';
import type { Result } from '../../../results/result.ts';
import type { RepairCase } from '../../kind/input.ts';
import type { StudyContext } from '../../kind/study.ts';

export const damageDepthField = positive(
  'length',
  'Depth of damage',
  'The depth to grind to, with any clean-up margin. Omitted, the depth of the present blend.',
).optional();

const requirementSchema = group('Requirement', {
  lifeRatio: positive(
    'none',
    'Required life ratio',
    'The least life of the repair over that of the blueprint.',
  ).optional(),
  interval: positive('flights', 'Required interval', 'The least repeat inspection interval.').optional(),
  threshold: positive('flights', 'Required threshold', 'The least time to the first inspection.').optional(),
});

export const requirementShape = requirementSchema.shape;
export type Requirement = z.output<typeof requirementSchema>;

export interface Trial {
  case: RepairCase;
  result: Result;
  meets: boolean;
}

export function describeRequirement(
  { lifeRatio, interval, threshold }: Requirement,
  study: string,
  sheet: Worksheet,
): string {
  const parts = [
    lifeRatio !== undefined && `a life ratio of ${sheet.show(lifeRatio)}`,
    interval !== undefined && `a repeat interval of ${sheet.show(interval, 'flights')}`,
    threshold !== undefined && `a threshold of ${sheet.show(threshold, 'flights')}`,
  ].filter(Boolean);
  if (parts.length === 0) refuse(`studies.${study}.lifeRatio`, 'is required, unless an interval or a threshold is');
  return parts.join(' and ');
}

function meets({ life, lifeRatio, inspection, repair }: Result, required: Requirement): boolean {
  const { yieldMargin, ultimateMargin } = repair.netSection as { yieldMargin: number; ultimateMargin: number | null };
  const stops = life.finding === 'no-growth';
  const isUnlimited = inspection.methods.some(
    ({ method, side, finding }) => method === inspection.method && side === inspection.side && finding === 'no-growth',
  );
  return (
    life.finding !== 'already-critical' &&
    Math.min(yieldMargin, ultimateMargin ?? 0) >= 0 &&
    (lifeRatio ?? (stops ? Infinity : 0)) >= (required.lifeRatio ?? 0) &&
    (inspection.repeat ?? (isUnlimited ? Infinity : 0)) >= (required.interval ?? 0) &&
    (inspection.threshold ?? Infinity) >= (required.threshold ?? 0)
  );
}

/** A blend that cannot be made, or leaves no room for the flaw, gives the reason instead. */
export function tryBlend(
  input: RepairCase,
  repair: RepairCase['repair'],
  required: Requirement,
  { analyse }: StudyContext,
): Trial | InputError {
  const variation = { ...input, repair };
  try {
    const result = analyse(variation);
    return { case: variation, result, meets: meets(result, required) };
  } catch (error) {
    const isGeometric = ({ path }: { path: string }): boolean =>
      path.startsWith('repair.') || ['crack.initial', 'crack.depth'].includes(path);
    if (error instanceof InputError && error.problems.every(isGeometric)) return error;
    throw error;
  }
}

export function isMet(trial: Trial | InputError): trial is Trial {
  return !(trial instanceof InputError) && trial.meets;
}

export const TRIAL_COLUMNS: TableInput['columns'] = [
  ['Kt', 'none'],
  ['Life ratio', 'none'],
  ['Threshold', 'flights'],
  ['Interval', 'flights'],
];

export function trialCells({ result: { repair, lifeRatio, inspection } }: Trial): (number | null)[] {
  return [(repair.peakKt ?? repair.kt) as number, lifeRatio ?? null, inspection.threshold, inspection.repeat];
}

export function trialDetail(trial: Trial, sheet: Worksheet): string {
  const cells = trialCells(trial);
  const parts = TRIAL_COLUMNS.map(([label, quantity], index) => {
    const value = cells[index] ?? null;
    return `${index === 0 ? label : label.toLowerCase()} ${value === null ? 'none' : sheet.show(value, quantity)}`;
  });
  const isFlagged = trial.result.warnings.some(({ level }) => level === 'critical');
  return `${parts.join(', ')}.${isFlagged && trial.meets ? ' Its own analysis has a critical warning.' : ''}`;
}

export function warnOfFormula({ method = 'elastic' }: { method?: string }, sheet: Worksheet): void {
  if (method !== 'elastic')
    sheet.warn(
      'A blend sized here may fall short: the trials use the compact formula, which can give a longer life than the real shape has.',
      { advice: 'Choose the elastic solution to size a blend.', path: 'repair.method' },
    );
}

/** The lengths from `from` to `to` that have two significant figures in the case's units, ascending. */
export function roundLengths(from: number, to: number, sheet: Worksheet): number[] {
  const [low, high] = [sheet.out(from, 'length'), sheet.out(to, 'length')];
  const lengths: number[] = [];
  for (let exponent = Math.floor(Math.log10(low)) - 1; 10 ** (exponent + 1) <= high; exponent++) {
    for (let digits = 10; digits < 100; digits++) lengths.push(Number(`${digits}e${exponent}`));
  }
  return lengths.filter((each) => each >= low && each <= high).map((each) => toInternal(each, 'length', sheet.units));
}

/** By bisection, the last of `sizes` whose trial meets the requirement, given that those that do come first. */
export function lastMet(
  sizes: number[],
  attempt: (size: number) => Trial | InputError,
  progress: (share: number) => void,
): { size: number; trial: Trial } | undefined {
  let best: { size: number; trial: Trial } | undefined;
  let [low, high] = [-1, sizes.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    const size = sizes[middle] as number;
    const trial = attempt(size);
    if (isMet(trial)) [low, best] = [middle, { size, trial }];
    else high = middle;
    progress(1 - Math.log(high - low) / Math.log(sizes.length + 1));
  }
  return best;
}
