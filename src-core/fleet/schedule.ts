/**
 * When a repair is next due. Every installed repair gives at least one item, and whatever keeps a limit from being
 * followed is stated on it. Nothing here depends on today's date, so items can be stored and sorted.
 */
import { addDays, addMonths } from './dates.ts';
import type { Inspection, RepairRecord } from './repair-record.ts';
import {
  describeSpan,
  type Doubt,
  isGiven,
  isSameMethod,
  type Requirement,
  type Span,
  whyNotCredited,
} from './requirement.ts';
import { type Counter, COUNTERS, type Totals, type Usage } from './usage.ts';

export const TASKS = {
  first: 'First inspection',
  repeat: 'Repeat inspection',
  replace: 'Replace',
  defect: 'Assess the defect',
  review: 'Set a requirement',
  unsafe: 'Reassess before further flight',
  zonal: 'Zonal inspection only',
};

export interface DueItem {
  task: keyof typeof TASKS;
  source: string;
  method?: string;
  /** The aircraft's totals, and the calendar limit, at which it is due. */
  at: Totals;
  /** As of the log's last reading. */
  left: Partial<Record<Counter, number>>;
  /** The day of that reading. */
  asOf?: string;
  /** The earliest of the calendar limit and the projections. */
  date: string | null;
  /** The log shows that a limit is reached. */
  isReached: boolean;
  problems: string[];
  doubt?: Doubt;
  /** Where a recheck has brought it forward: when the signed figures would have it due. */
  signedAt?: Totals;
  isUnchecked?: boolean;
}

export interface RepairState {
  record: RepairRecord;
  requirements: Requirement[];
  inspections: Inspection[];
}

interface Limit {
  at: Totals;
  problems: string[];
}

type Task = Omit<DueItem, 'source' | 'method'>;

export function scheduleRepair({ record, requirements, inspections }: RepairState, usage: Usage): DueItem[] {
  if (record.removal?.date) return [];
  const history = inspections.toSorted((a, b) => a.date.localeCompare(b.date) || (a.cycles ?? 0) - (b.cycles ?? 0));
  const lastCredited = requirements.map((requirement) =>
    history.findLast((each) => whyNotCredited(each, requirement, record) === undefined),
  );
  const items = requirements.flatMap((requirement, index) => {
    const { source, method, methodSummary, problems, doubt, asSigned, isUnchecked } = requirement;
    const tasksUnder = (limits: Requirement): Task[] =>
      tasksOf(limits, record.installation ?? {}, lastCredited[index], usage);
    const signed = asSigned ? tasksUnder({ ...requirement, ...asSigned }) : [];
    // A recheck that leaves no safe life leaves no limit to follow, and no inspection makes up for that.
    const tasks =
      asSigned && requirement.category === null
        ? [{ ...undated('unsafe', []), isReached: true }, ...signed]
        : tasksUnder(requirement);
    return tasks.map((task): DueItem => {
      const signedAt = signed.find((each) => each.task === task.task)?.at;
      return {
        ...task,
        source,
        method: task.task === 'first' || task.task === 'repeat' ? (methodSummary ?? method) : undefined,
        problems: [...problems, ...task.problems],
        doubt,
        signedAt: signedAt && describeSpan(signedAt) !== describeSpan(task.at) ? signedAt : undefined,
        isUnchecked,
      };
    });
  });
  // Only a clear inspection on a later day, by the method that found it, closes a defect.
  const defect = history.findLast(
    ({ finding, date, method }) =>
      finding === 'defect' &&
      !history.some((later) => later.finding === 'clear' && later.date > date && isSameMethod(later.method, method)),
  );
  if (!defect) return items;
  const problems = [`A defect was found on ${defect.date}. A later clear inspection by the same method closes it.`];
  const { date, method } = defect;
  return [{ ...undated('defect', problems), date, method, isReached: true, source: 'Inspection' }, ...items];
}

function tasksOf(requirement: Requirement, installation: Totals, credited: Totals | undefined, usage: Usage): Task[] {
  const { category, threshold, repeat, life, problems } = requirement;
  const installed = (span: Span): Limit => limitAfter(installation, span, 'installation', usage);
  const tasks: Task[] = [];
  if (isGiven(threshold) || isGiven(repeat)) {
    if (credited && isGiven(repeat)) {
      const next = limitAfter(credited, repeat, 'the last inspection', usage);
      const first = installed(threshold);
      // A threshold in several counters may have been reached in any of them, and then lends no more time.
      const isEarly = first.problems.length === 0 && isBefore(credited, first.at, repeat);
      tasks.push(project('repeat', isEarly ? notBefore(next, first) : next, usage));
    } else if (isGiven(repeat) || !endsBy(life, threshold)) {
      // With no threshold, the first inspection comes one interval after installation.
      const task = project('first', installed(isGiven(threshold) ? threshold : repeat), usage);
      if (!isGiven(repeat)) task.problems.push('There is no repeat interval.');
      tasks.push(task);
    }
  } else if (category === 'B' || (category === null && !isGiven(life))) {
    tasks.push(undated('review', problems.length > 0 ? [] : ['There is no threshold or repeat interval.']));
  }
  if (isGiven(life)) {
    const limit = installed(life);
    limit.at.date = earliest([limit.at.date, life.date]) ?? undefined;
    tasks.push(project('replace', limit, usage));
  } else if (category === 'C') tasks.push(undated('review', ['It is temporary and has no time limit.']));
  return tasks.length > 0 ? tasks : [undated('zonal', [])];
}

function undated(task: Task['task'], problems: string[]): Task {
  return { task, at: {}, left: {}, date: null, isReached: false, problems };
}

function earliest(days: (string | undefined)[]): string | null {
  return days.filter((each) => each !== undefined).sort()[0] ?? null;
}

/** Whether the repair must be replaced no later than its threshold, in every counter of the threshold. */
function endsBy(life: Span, threshold: Span): boolean {
  return (['cycles', 'hours', 'months'] as const).every(
    (unit) => (life[unit] ?? Infinity) <= (threshold[unit] ?? Infinity),
  );
}

function limitAfter(start: Totals, span: Span, event: string, usage: Usage): Limit {
  const limit: Limit = { at: {}, problems: [] };
  for (const counter of COUNTERS) {
    const [from, length] = [start[counter], span[counter]];
    if (length === undefined) continue;
    if (from === undefined) limit.problems.push(`The ${counter} at ${event} are not recorded.`);
    else limit.at[counter] = from + length;
    if ((from ?? 0) > (usage[counter]?.total ?? Infinity))
      limit.problems.push(`The ${counter} at ${event} are beyond the aircraft's log.`);
  }
  if (span.months === undefined) return limit;
  if (start.date === undefined) limit.problems.push(`The date of ${event} is not recorded.`);
  else limit.at.date = addMonths(start.date, span.months);
  return limit;
}

/** Whether `done` came before the threshold in every counter of it, all of which the interval has too. */
function isBefore(done: Totals, threshold: Totals, repeat: Span): boolean {
  return (['cycles', 'hours', 'date'] as const).every((key) => {
    const [at, limit] = [done[key], threshold[key]];
    return (
      limit === undefined || (at !== undefined && at < limit && repeat[key === 'date' ? 'months' : key] !== undefined)
    );
  });
}

/** An early inspection does not bring the threshold forward. */
function notBefore(next: Limit, threshold: Limit): Limit {
  const later = <Value extends number | string>(again?: Value, first?: Value): Value | undefined =>
    again !== undefined && first !== undefined && first > again ? first : again;
  return {
    at: {
      cycles: later(next.at.cycles, threshold.at.cycles),
      hours: later(next.at.hours, threshold.at.hours),
      date: later(next.at.date, threshold.at.date),
    },
    problems: next.problems,
  };
}

function project(task: Task['task'], { at, problems }: Limit, usage: Usage): Task {
  const item: Task = { ...undated(task, [...problems]), at };
  const days = [at.date];
  for (const counter of COUNTERS) {
    const [limit, meter] = [at[counter], usage[counter]];
    if (limit === undefined) continue;
    if (!meter) {
      item.problems.push(`The aircraft's log has no ${counter}.`);
      continue;
    }
    const left = (item.left[counter] = Number((limit - meter.total).toFixed(2)));
    item.isReached ||= left <= 0;
    item.asOf = earliest([item.asOf, meter.date]) ?? undefined;
    if (meter.contradiction) item.problems.push(meter.contradiction);
    if (meter.perDay !== null) days.push(addDays(meter.date, Math.floor(left / meter.perDay)));
    else if (left <= 0) days.push(meter.date);
    else item.problems.push(`No date can be projected: log the ${counter} again, or give planned ${counter} a month.`);
  }
  return { ...item, date: earliest(days) };
}
