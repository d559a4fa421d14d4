/** The inspection requirement in a mechanic's words, the same on the cover, in the instruction and on the data sheet. */
import type { RepairRecord } from '../../../src-core/fleet/repair-record.ts';
import { describeSpan } from '../../../src-core/fleet/requirement.ts';
import type { InspectionPlan } from '../../../src-core/inspection/inspection-plan.ts';
import { formatNumber, withUnit } from '../../../src-core/presentation/format.ts';
import type { Result } from '../../../src-core/results/result.ts';
import { counted, type Dossier } from '../contents/dossier.ts';
import { hasInspectionTask } from '../contents/review-items.ts';
import type { PageWriter } from '../pages/page-writer.ts';
import { TITLES } from './chapter.ts';

type Row = [label: string, value: string];

interface Basis {
  result: Pick<Result, 'inspection' | 'units' | 'repair'>;
  repairRecord?: RepairRecord;
}

const NO_SAFE_LIFE = 'None can be given. Do not return the aircraft to service on this report.';
const SINCE = { repair: ' after the repair', crack: ' from the assumed initial crack' };
const FIRST = ', whichever comes first';

const whole = (value: number): string => formatNumber(Math.floor(value), 10);

export function period({ unit }: InspectionPlan, value: number, inHours?: number | null, since = ''): string {
  const count = `${whole(value)} ${unit === 'cycles' ? 'load cycles' : unit}`;
  return typeof inHours === 'number' ? `${count} or ${whole(inHours)} flight hours${since}${FIRST}` : count + since;
}

function thresholdOf(plan: InspectionPlan, since: string): string {
  if (plan.threshold !== null) return period(plan, plan.threshold, plan.hours?.threshold, since);
  return plan.repeat === null ? 'None: the analysis sets no limit' : `One repeat interval${since}`;
}

/** Given only where every counter that limits it is known, since half of it would be too late. */
function thresholdInTotals({ unit, threshold, hours }: InspectionPlan, { installation }: RepairRecord): string {
  if (unit !== 'flights' || threshold === null || installation?.cycles === undefined) return '';
  const cycles = `At ${whole(installation.cycles + threshold)} total flight cycles`;
  if (typeof hours?.threshold !== 'number') return cycles;
  return installation.hours === undefined
    ? ''
    : `${cycles} or ${whole(installation.hours + hours.threshold)} total hours${FIRST}`;
}

function recordedLimit({ limit: { date, ...span } = {} }: RepairRecord): string {
  const within = describeSpan(span);
  const limits = [within && `within ${within} of installation`, date && `by ${date}`].filter(Boolean).join(', or ');
  return limits && `The repair's record requires replacement ${limits}${/\bor\b/.test(limits) ? FIRST : ''}`;
}

function replacementOf(plan: InspectionPlan, record: RepairRecord, since: string): string {
  const { category, threshold, replaceBy, hours } = plan;
  const recorded = recordedLimit(record);
  if (replaceBy === null)
    return (
      recorded ||
      (category === 'C' ? 'None can be given. Set a time limit before use.' : 'None is required by this analysis')
    );
  // The threshold's hours were rounded down, so their ratio errs short.
  const inHours = threshold && typeof hours?.threshold === 'number' ? (replaceBy * hours.threshold) / threshold : null;
  const installed = plan.unit === 'flights' && inHours === null ? record.installation?.cycles : undefined;
  const inTotal =
    installed === undefined ? '' : `: on this aircraft, by ${whole(installed + replaceBy)} total flight cycles`;
  const analysed = `Replace within ${period(plan, replaceBy, inHours, since)}${inTotal}`;
  return recorded ? `${analysed}. ${recorded}. The earlier governs.` : analysed;
}

function otherData({ requirement: given = {} }: RepairRecord): string {
  const threshold = describeSpan({
    cycles: given.thresholdCycles,
    hours: given.thresholdHours,
    months: given.thresholdMonths,
  });
  const repeat = describeSpan({ cycles: given.repeatCycles, hours: given.repeatHours, months: given.repeatMonths });
  if (threshold + repeat === '') return '';
  const parts = [given.method, threshold && `threshold ${threshold}`, repeat && `repeat every ${repeat}`];
  return `${given.source ?? 'Other data'}: ${parts.filter(Boolean).join('; ')}. This report does not replace it.`;
}

/** Where it sets the replacement time, the rows beside this one say all that its conclusion does. */
function multiSiteOf({ multiSite, replaceBy }: InspectionPlan): string {
  return multiSite && (replaceBy === null || replaceBy !== multiSite.replaceBy) ? multiSite.conclusion : '';
}

export function requirementOf({ result, repairRecord = {} }: Basis): Row[] {
  const { inspection: plan, units, repair } = result;
  const { category, categoryReason, repeat } = plan;
  if (category === null)
    return [
      ['Finding', categoryReason],
      ['Threshold and interval', NO_SAFE_LIFE],
    ];
  const since = repair.kind === 'none' ? SINCE.crack : SINCE.repair;
  const method = `${plan.methodLabel} from the ${plan.side}`;
  const size = withUnit(formatNumber(plan.detectable), 'length', units);
  const isReplacedFirst = (plan.replaceBy ?? Infinity) < (plan.threshold ?? 0) + (repeat ?? 0);
  const untilReplaced = isReplacedFirst ? '. This does not extend the replacement time' : '';
  const rows: Row[] = [
    ['Threshold', thresholdOf(plan, since)],
    ['On this aircraft', thresholdInTotals(plan, repairRecord)],
    [
      'Repeat interval',
      repeat === null
        ? `None: ${plan.repeatGovernedBy}`
        : `Every ${period(plan, repeat, plan.hours?.repeat)}${untilReplaced}`,
    ],
    [
      'Method',
      hasInspectionTask(plan)
        ? `${method}, able to find a crack of ${size}${plan.detectableSource ? ` (${plan.detectableSource})` : ''}`
        : `None. ${method} gives no interval.`,
    ],
    ['Tasks', hasInspectionTask(plan) ? (plan.cardTasks ?? plan.furtherTasks).join('\n') : ''],
    ['Multi-site damage', multiSiteOf(plan)],
    ['Replacement time', replacementOf(plan, repairRecord, since)],
    ['Category', `${category}. ${categoryReason}`],
    [
      'Supplemental inspection',
      category === 'A' ? 'None is needed while that zonal inspection is done. Otherwise the above applies.' : '',
    ],
    ['Load cycles', plan.unit === 'cycles' ? 'These are cycles of the analyzed loading, not flights.' : ''],
    ['Also required', otherData(repairRecord)],
  ];
  return rows.filter(([, value]) => value !== '');
}

/** Wherever the requirement stands by itself, it says that critical warnings go with it. */
export function writeAlarms(page: PageWriter, { result }: Dossier): void {
  const count = result.warnings.filter(({ level }) => level === 'critical').length;
  if (count > 0)
    page.notice(
      `The analysis gives ${counted(count, 'critical warning')}. Read “${TITLES.warnings}” in the report before using these figures.`,
    );
}
