/** What a repair must have done to it, in the counters that an aircraft's log keeps. */
import { z } from 'zod';
import { type Limits, limitsSchema, type Shortfall, strictest } from '../corrections/limits.ts';
import type { Finding } from '../corrections/recheck.ts';
import { needsAction, reasonsOf } from '../corrections/wording.ts';
import { plainMark } from './aircraft.ts';
import type { Inspection, RepairRecord } from './repair-record.ts';
import { formatCount } from './usage.ts';

/** The part of a revision's `figures.inspection` that scheduling needs. Every later release must still read it. */
const signedPlanSchema = limitsSchema.extend({
  methodLabel: z.string(),
  side: z.string(),
  cardTasks: z.array(z.string()).min(1).optional().catch(undefined),
  lateTasks: z.array(z.string()).catch([]),
  multiSite: z.object({ start: z.number() }).optional().catch(undefined),
});

export interface SignedRevision {
  id?: string;
  number: number;
  isApproved: boolean;
  /** Its `figures.inspection`. */
  inspection: unknown;
  /** From its last recheck, which an earlier version may have made. */
  finding?: Finding;
  /** Another version signed it, and this one has yet to recheck it. */
  isUnchecked?: boolean;
}

/** What a recheck holds against a revision that is in force. */
export interface Doubt {
  revisionId?: string;
  revision: number;
  tooLong: Shortfall[];
  reasons: string[];
  /** A later revision, which ends this one once it is approved. */
  awaiting?: number;
}

/** Whichever comes first. */
export interface Span {
  cycles?: number;
  hours?: number;
  months?: number;
}

export interface Requirement {
  source: string;
  category: Limits['category'];
  method?: string;
  /** What is checked off to have done `method`: a report's task card, or for an older one the parts of `method`. */
  tasks?: string[];
  /** Those that start late, and the flight cycles from installation by which they must have. */
  late?: { tasks: string[]; cycles?: number };
  /** `method` as people are shown it, where it stands for a card of several tasks. */
  methodSummary?: string;
  /** From installation, as is `life`. */
  threshold: Span;
  repeat: Span;
  life: Span & { date?: string };
  problems: string[];
  doubt?: Doubt;
  /** Where a recheck has shortened the limits above. */
  asSigned?: Spans;
  isUnchecked?: boolean;
}

type Spans = Pick<Requirement, 'category' | 'threshold' | 'repeat' | 'life'>;

export const isGiven = (values: object): boolean => Object.values(values).some((value) => value !== undefined);

/** The latest revision governs. Until it is approved, so does the last approved one. */
function governing(revisions: SignedRevision[]): { revisions: SignedRevision[]; problems: string[] } {
  const last = Math.max(...revisions.map(({ number }) => number));
  const latest = revisions.filter(({ number }) => number === last);
  if (latest.length > 1)
    return { revisions: latest, problems: [`Two offices each signed a revision ${last}: sign a new one.`] };
  const approved = revisions.findLast(({ isApproved }) => isApproved);
  return { revisions: approved && approved.number < last ? [...latest, approved] : latest, problems: [] };
}

/** Each is followed on its own, so that none can hide a stricter one. There is always at least one. */
export function requirementsOf(record: RepairRecord, revisions: SignedRevision[]): Requirement[] {
  const { requirement: given = {}, limit = {} } = record;
  const typed: Requirement = {
    source: given.source ?? (isGiven(given) || isGiven(limit) ? 'Other data' : 'Nothing yet'),
    category: given.category ?? null,
    method: given.method,
    threshold: { cycles: given.thresholdCycles, hours: given.thresholdHours, months: given.thresholdMonths },
    repeat: { cycles: given.repeatCycles, hours: given.repeatHours, months: given.repeatMonths },
    life: limit,
    problems:
      isGiven(given) || isGiven(limit) ? [] : ['There is no signed revision and no requirement from other data.'],
  };
  if (revisions.length === 0) return [typed];
  const { revisions: inForce, problems } = governing(revisions);
  const signed = inForce.map((revision) => ({
    ...signedRequirement(revision, record, problems),
    doubt: doubtOf(revision, Math.max(...inForce.map(({ number }) => number))),
    isUnchecked: revision.isUnchecked,
  }));
  const lacksLimit = typed.category === 'C' && !signed.some(({ life }) => isGiven(life));
  return [typed.threshold, typed.repeat, limit].some(isGiven) || lacksLimit ? [...signed, typed] : signed;
}

function doubtOf({ id, number, finding }: SignedRevision, last: number): Doubt | undefined {
  if (!finding || !needsAction(finding)) return undefined;
  const awaiting = last > number ? last : undefined;
  return { revisionId: id, revision: number, tooLong: finding.tooLong, reasons: reasonsOf(finding), awaiting };
}

/** Each limit is the shorter of the signed one and today's: earlier work always satisfies the approved data. */
function signedRequirement(
  { number, inspection, finding }: SignedRevision,
  { installation }: RepairRecord,
  known: string[],
): Requirement {
  const [source, problems] = [`Revision ${number}`, [...known]];
  const plan = signedPlanSchema.safeParse(inspection).data;
  if (!plan) {
    problems.push('This version of Ligament cannot read the requirement: see the report.');
    return { source, category: null, threshold: {}, repeat: {}, life: {}, problems };
  }
  const perFlight = plan.unit === 'flights' ? 1 : installation?.loadCyclesPerFlight;
  const spanOf = (count: number | null, hours: number | null | undefined): Span => ({
    cycles: count === null || perFlight === undefined ? undefined : Math.floor(count / perFlight),
    hours: hours ?? undefined,
  });
  const spansOf = (limits: Limits): Spans => ({
    category: limits.category,
    threshold: spanOf(limits.threshold, limits.hours?.threshold),
    repeat: spanOf(limits.repeat, limits.hours?.repeat),
    life: spanOf(limits.replaceBy, lifeInHours(limits)),
  });
  const shortened = finding?.limits && strictest(plan, finding.limits);
  if (plan.category === null) problems.push('The report finds no safe life for this repair.');
  if (perFlight === undefined && !plan.hours)
    problems.push('The report counts load cycles, not flights: give the load cycles per flight under Installation.');
  const count = plan.cardTasks?.length ?? 0;
  // It also describes a past visit, which may rightly have left out a late task.
  const which =
    plan.lateTasks.length > 0
      ? "the task card's tasks that are due at the visit"
      : `the ${count} tasks of the task card`;
  const tasks = [`${plan.methodLabel} from the ${plan.side}`, ...plan.furtherTasks];
  return {
    source: shortened ? `${source}, as rechecked` : source,
    method: methodOfTasks(tasks),
    tasks: plan.cardTasks ?? tasks,
    // A recheck may have brought a start forward too.
    late: shortened ? undefined : { tasks: plan.lateTasks, cycles: spanOf(plan.multiSite?.start ?? null, null).cycles },
    methodSummary: count > 1 ? `${plan.methodLabel}: ${which}` : undefined,
    ...spansOf(shortened ?? plan),
    asSigned: shortened && spansOf(plan),
    problems,
  };
}

/** The most demanding of them. */
export function categoryOf(requirements: Requirement[]): Requirement['category'] {
  return (['C', 'B', 'A'] as const).find((each) => requirements.some(({ category }) => category === each)) ?? null;
}

/** A plan gives its time limit no hours. The threshold's were rounded down, so their ratio errs short. */
function lifeInHours({ replaceBy, threshold, hours }: Limits): number | undefined {
  if (replaceBy === null || !threshold || typeof hours?.threshold !== 'number') return undefined;
  return Math.floor((replaceBy * hours.threshold) / threshold);
}

/** An inspection stores the tasks that were done as one text. Stored entries are matched by it, so it must not change. */
export const methodOfTasks = (tasks: string[]): string => tasks.map((task) => task.replace(/\.$/, '')).join('. ');

export const isSameMethod = (a?: string, b?: string): boolean => plainMark(a) === plainMark(b);

/** Those that a visit at these total cycles must do: a late task is spared only if the next visit is still in time. */
export function tasksDue(
  { method, tasks = method ? [method] : [], late, repeat }: Requirement,
  cycles: number | undefined,
  { installation }: RepairRecord,
): string[] {
  const nextVisit = (cycles ?? NaN) - (installation?.cycles ?? NaN) + (repeat.cycles ?? NaN);
  return nextVisit <= (late?.cycles ?? NaN) ? tasks.filter((task) => !late?.tasks.includes(task)) : tasks;
}

export function describeMethod(method: string | undefined, requirements: Requirement[]): string | undefined {
  return requirements.find((each) => isSameMethod(each.method, method))?.methodSummary ?? method;
}

/** Why an inspection does not restart the interval, which rests on the size that the required method finds. */
export function whyNotCredited(
  inspection: Inspection,
  { method }: Requirement,
  { installation }: RepairRecord,
): string | undefined {
  if (inspection.finding === 'defect') return 'a defect was found';
  if (inspection.date < (installation?.date ?? '') || (inspection.cycles ?? Infinity) < (installation?.cycles ?? 0))
    return 'it was before the installation';
  return method === undefined || isSameMethod(method, inspection.method) ? undefined : 'not the required method';
}

/** For a clear inspection that restarts no interval, why not. */
export function describeCredit(inspection: Inspection, requirements: Requirement[], record: RepairRecord): string {
  const reasons = requirements
    .filter(({ repeat }) => isGiven(repeat))
    .map((each) => whyNotCredited(inspection, each, record));
  return inspection.finding === 'clear' && reasons.length > 0 && reasons.every(Boolean)
    ? `Does not restart the interval: ${reasons[0]}.`
    : '';
}

export function describeSpan({ cycles, hours, months, date }: Span & { date?: string }): string {
  return Object.entries({ cycles, hours, months })
    .flatMap(([unit, value]) => (value === undefined ? [] : [`${formatCount(value)} ${unit}`]))
    .concat(date ?? [])
    .join(' or ');
}

/** Its category, threshold, repeat interval and time limit, each with what was signed if that differs. */
export function describeLimits({ asSigned, ...inForce }: Requirement): Record<keyof Spans, string> {
  const both = (now: string, then = now): string =>
    now === then ? now : `${now || 'None'} (signed: ${then || 'none'})`;
  const span = (key: 'threshold' | 'repeat' | 'life'): string =>
    both(describeSpan(inForce[key]), asSigned && describeSpan(asSigned[key]));
  return {
    category: both(inForce.category ?? '', asSigned && (asSigned.category ?? '')),
    threshold: span('threshold'),
    repeat: span('repeat'),
    life: span('life'),
  };
}

export function requirementFacts(requirement: Requirement): [string, string][] {
  const { category, threshold, repeat, life } = describeLimits(requirement);
  const facts: [string, string][] = [
    ['Set by', requirement.source],
    ['Category', category],
    ['Method', requirement.methodSummary ?? requirement.method ?? ''],
    ['Threshold', threshold && `${threshold} from installation`],
    ['Repeat', repeat],
    ['Time limit', life],
  ];
  return facts.filter(([, value]) => value !== '');
}
