/**
 * The repair's cracks from smaller flaws and at other toughnesses. Each comes from the kind's own analysis, since a
 * crack's model may depend on both: the front of a corner crack, the damage at the next hole, the size at link-up.
 */
import { fieldsAlong } from '../../fields/field-tree.ts';
import { valueAt, withValue } from '../../fields/paths.ts';
import { InputError } from '../../fields/problems.ts';
import type { CrackHistory } from '../../growth/crack-history.ts';
import { leastBy } from '../../numerics/least.ts';
import type { RepairCase } from '../../repairs/kind/input.ts';
import type { StudyContext } from '../../repairs/kind/study.ts';
import { toughened } from '../scaled.ts';
import { attempt, newWarnings } from '../trial.ts';
import { type Flaws, LAST_SCORE } from './flaws.ts';

export type Cracks = ReturnType<StudyContext['cracksOf']>;

const RUNG_RATIO = 3;
/** In inches: under the grain size of any sheet. A smaller flaw counts as this one. */
const SMALLEST_FLAW = 1e-5;
/** Above the median, toughness adds little life, so it is followed less far. */
export const TOUGHNESS_SCORES = [-8.5, -7, -6, -5, -4, -3, -2, -1, 0, 1, 2, 4];

export function allCracks({ cracks, thresholdOnly = [] }: Cracks): CrackHistory[] {
  return [...cracks, ...thresholdOnly];
}

/** Where a variation has no crack of this name, its shortest-lived one stands in. */
export function namesake({ name }: CrackHistory, among: Cracks): CrackHistory {
  return allCracks(among).find((each) => each.name === name) ?? leastBy(among.cracks, ({ cycles }) => cycles);
}

/** The cracks from ever smaller flaws, the case's own first, down to one that outlasts `cycles` or is below all flaws. */
export function ladderOf(
  input: RepairCase,
  own: Cracks,
  flaws: Flaws,
  cycles: number,
  context: StudyContext,
): Cracks[] {
  const ladder = [own];
  const least = Math.max(SMALLEST_FLAW, flaws(-LAST_SCORE));
  for (let [size, last] = [input.crack.initial, own]; size > least;) {
    if (last.cracks.every((crack) => crack.safeCyclesFrom(crack.initial) > cycles)) break;
    size = Math.max(least, size / RUNG_RATIO);
    const next = fromFlaw(input, size, context);
    if (!next || newWarnings(own.warnings, next.warnings).some(({ level }) => level === 'critical')) break;
    ladder.push((last = next));
  }
  return ladder;
}

function fromFlaw(input: RepairCase, initial: number, { cracksOf, fields }: StudyContext): Cracks | undefined {
  const { crack } = input;
  const depth = crack.depth && (crack.depth * initial) / crack.initial;
  const smaller = { ...input, crack: { ...crack, initial, depth } };
  const outcome = attempt(() => cracksOf(smaller));
  if (!(outcome instanceof InputError)) return outcome;

  // A lesser flaw that the case gives, such as continuing damage, cannot exceed the largest one.
  const path = outcome.problems[0]?.path ?? '';
  const [field, value] = [fieldsAlong(fields, input, path).at(-1), valueAt(smaller, path)];
  const isFlaw = field?.type === 'number' && field.quantity === 'length' && typeof value === 'number';
  if (!isFlaw || value <= initial || value > crack.initial) return undefined;
  const capped = attempt(() => cracksOf(withValue(smaller, path, initial)));
  return capped instanceof InputError ? undefined : capped;
}

/** At each of `TOUGHNESS_SCORES`; nothing where the kind refuses that toughness. */
export function atToughnesses(
  input: RepairCase,
  own: Cracks,
  logSd: number,
  context: StudyContext,
): (Cracks | undefined)[] {
  return TOUGHNESS_SCORES.map((score) => {
    if (score === 0) return own;
    const varied = toughened(context.fields, input, Math.exp(logSd * score));
    const outcome = attempt(() => context.cracksOf(varied));
    return outcome instanceof InputError ? undefined : outcome;
  });
}
