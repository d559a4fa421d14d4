/** What a signer must see and acknowledge: every warning, unconfirmed value and unsourced default, and the report's gaps. */
import { refuse } from '../../../src-core/fields/problems.ts';
import type { InspectionPlan } from '../../../src-core/inspection/inspection-plan.ts';
import { ITEM_KIND_IDS, MAX_REASON } from '../../../src-core/presentation/acceptances.ts';
import type { DefaultUsed, ValueOrigin, Warning } from '../../../src-core/presentation/blocks.ts';
import { statementOf } from '../../../src-core/presentation/warning.ts';
import type { Dossier } from './dossier.ts';
import { type ReportRecord, type ReviewItem, sha256 } from './record.ts';

type Finding = Omit<ReviewItem, 'id'>;
type Reviewed = Omit<Dossier, 'items'>;

export const INSTRUCTION_PARTS = ['area', 'access', 'procedure', 'accept', 'reject'] as const;
const EITHER = new Intl.ListFormat('en-US', { type: 'disjunction' });

function findingsOf({ warnings, defaults }: { warnings: Warning[]; defaults: DefaultUsed[] }, prefix = ''): Finding[] {
  return [
    ...warnings.map((warning) => ({
      kind: warning.level,
      text: prefix + statementOf(warning),
      path: warning.path,
      advice: warning.advice,
    })),
    ...defaults
      .filter(({ source }) => source === null)
      .map(({ path, label, display, reason }): Finding => ({
        kind: 'default',
        text: `${prefix}${label}: ${display}. ${reason}`,
        path,
      })),
  ];
}

function unconfirmedOf(origins: ValueOrigin[] = []): Finding[] {
  return origins
    .filter(({ source }) => source === null)
    .map(({ path, label, display, origin, reason }) => ({
      kind: 'carried',
      text: `${label}: ${display}. ${reason ?? `From ${origin}.`}`,
      path,
    }));
}

/** A repair that is replaced before any inspection could protect it has no task for the mechanic. */
export function hasInspectionTask({ category, threshold, repeat }: InspectionPlan): boolean {
  return category !== null && (repeat !== null || (threshold !== null && category !== 'C'));
}

function gapsOf({
  case: input,
  details,
  aircraft,
  location,
  attachments,
  result,
  departures = [],
}: Reviewed): Finding[] {
  const { regulations = [], instructions } = details;
  const stated = {
    'a report number': details.number,
    'the aircraft': aircraft.tailNumber ?? aircraft.serialNumber,
    'the location': location.length,
    'the damage': details.damage?.trim(),
    'any regulation': regulations.length,
  };
  const unstated = Object.entries(stated).flatMap(([name, value]) => (value ? [] : name));
  const firstGap = stated['a report number'] ? (stated['the damage'] ? undefined : 'report.damage') : 'report.number';
  const cautions: Omit<Finding, 'kind'>[] = [
    ...departures,
    ...(unstated.length > 0 ? [{ text: `The report does not state ${EITHER.format(unstated)}.`, path: firstGap }] : []),
    ...regulations.flatMap(({ section, amendment }) =>
      amendment
        ? []
        : {
            text: `No amendment level is given for ${section}.`,
            path: input.certification ? 'certification' : 'report.regulations',
          },
    ),
    ...attachments.flatMap(({ name, problem }) =>
      problem ? { text: `The photograph ${name} is not printed: ${problem}.` } : [],
    ),
  ];
  const general = INSTRUCTION_PARTS.filter((part) => !instructions?.[part]?.trim());
  const wording = `The instruction for continued airworthiness uses general wording for: ${general.join(', ')}.`;
  return [
    ...cautions.map((gap): Finding => ({ kind: 'caution', ...gap })),
    ...(general.length > 0 && hasInspectionTask(result.inspection)
      ? [{ kind: 'default' as const, text: wording, path: 'report.instructions' }]
      : []),
  ];
}

/** An item's id follows from its words, so that acknowledging one value never stands for another. */
export function reviewItems(reviewed: Reviewed): ReviewItem[] {
  const { result } = reviewed;
  const own = findingsOf(result);
  const ofStudies = result.studies.flatMap((study) => findingsOf(study, `Study “${study.title}”: `));
  const items = [...own, ...unconfirmedOf(result.origins), ...ofStudies, ...gapsOf(reviewed)].map((finding) => ({
    id: sha256(`${finding.kind} ${finding.text}`).slice(0, 16),
    ...finding,
  }));
  const distinct = [...new Map(items.map((item) => [item.id, item])).values()];
  return distinct.sort((a, b) => ITEM_KIND_IDS.indexOf(a.kind) - ITEM_KIND_IDS.indexOf(b.kind));
}

export function requireAcknowledged(items: ReviewItem[], acknowledged: string[]): void {
  const open = items.filter(({ id, acceptedIn }) => acceptedIn === undefined && !acknowledged.includes(id));
  if (open[0])
    refuse('', `Acknowledge every item before signing. ${open.length} still open, starting with: ${open[0].text}`);
}

/** What the last revision acknowledged in the same words stands. A critical finding is asked about every time. */
export function sinceRevision(items: ReviewItem[], last: ReportRecord | undefined): ReviewItem[] {
  if (!last || last.acknowledged === 'none') return items;
  return items.map((item) => {
    const same = last.items.find(({ id }) => id === item.id);
    if (!same) return item;
    return item.kind === 'critical'
      ? { ...item, reason: same.reason }
      : { ...item, acceptedIn: same.acceptedIn ?? last.revision ?? 1 };
  });
}

/** Each critical finding with the reason for signing despite it, by its id. */
export function withReasons(items: ReviewItem[], reasons: Record<string, string | undefined> = {}): ReviewItem[] {
  return items.map((item) => {
    if (item.kind !== 'critical') return item;
    const reason = reasons[item.id]?.trim() ?? '';
    if (reason === '') refuse('', `Write your reason for signing despite this finding: ${item.text}`);
    if (reason.length > MAX_REASON) refuse('', `A reason has at most ${MAX_REASON} characters, not ${reason.length}.`);
    return { ...item, reason };
  });
}
