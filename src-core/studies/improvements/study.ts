/** The single changes that help a plan most: another inspection, or another design. Each is analyzed in full. */
import { group } from '../../fields/fields.ts';
import { isRecord, withValue } from '../../fields/paths.ts';
import { InputError } from '../../fields/problems.ts';
import { toInternal } from '../../fields/units.ts';
import { enteredSize } from '../../inspection/detectable-sizes.ts';
import { INSPECTION_METHODS } from '../../inspection/inspection-methods.ts';
import type { InspectionPlan } from '../../inspection/inspection-plan.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { RepairCase } from '../../repairs/kind/input.ts';
import { defineStudy, type StudyContext } from '../../repairs/kind/study.ts';
import type { Result } from '../../results/result.ts';
import { attempt, changeOf, newWarnings, planFigures, showChange } from '../trial.ts';
import { gainOf } from './gain.ts';
import { type Change, designChanges } from './levers.ts';

interface Offer extends Change {
  result: Result;
  gain: number;
}

const MOST_OFFERS = { inspection: 3, design: 4 };

export const improvements = defineStudy({
  id: 'improvements',
  summary: 'Tries other inspections and small changes to the design, and offers those that help most.',
  schema: group('Ways to a better plan', {}),
  run(input, _options, context) {
    const { sheet, trial } = context;
    const base = trial(input);
    const groups = {
      inspection: inspectionChanges(input, base.inspection, context),
      design: designChanges(input, context),
    };
    const tried = groups.inspection.length + groups.design.length;
    let [done, unchecked] = [0, 0];
    const offerOf = (change: Change): Offer[] => {
      sheet.progress(done++ / tried);
      const result = attempt(() => trial(change.case));
      if (result instanceof InputError || !isSound(result, base)) return [];
      const gain = gainOf(base.inspection, result.inspection, !isSound(base, base));
      if (gain === 0) return [];
      if (!change.mayWeaken || isChecked(result)) return [{ ...change, result, gain }];
      unchecked++;
      return [];
    };
    // Where there was no interval, any gains as much as another.
    const intervalOf = ({ result }: Offer): number => result.inspection.repeat ?? 0;
    const byGain = (a: Offer, b: Offer): number => b.gain - a.gain || intervalOf(b) - intervalOf(a);
    const best = (['inspection', 'design'] as const).map((kind) =>
      groups[kind]
        .flatMap(offerOf)
        .sort(byGain)
        .filter(({ lever }, index, all) => all.findIndex((other) => other.lever === lever) === index)
        .slice(0, MOST_OFFERS[kind]),
    );
    // The best of each kind lead, since an inspection nearly always gains more than a design does.
    const offers = [
      ...best.flatMap((each) => each.slice(0, 1)).sort(byGain),
      ...best.flatMap((each) => each.slice(1)).sort(byGain),
    ];

    record(offers, base, { tried, unchecked }, sheet);
    return {
      findings: {
        tried,
        offers: offers.map(({ label, result: { inspection } }) => {
          const { threshold, repeat, category, replaceBy } = inspection;
          return { label, threshold, repeat, category, replaceBy };
        }),
      },
      proposals: offers.map((offer) => ({
        label: offer.label,
        detail: detailOf(offer, base, sheet),
        case: offer.case,
      })),
    };
  },
});

/** Another method takes the size that the plan's table of methods gives it, never the one entered for this method. */
function inspectionChanges(input: RepairCase, plan: InspectionPlan, { sheet, edit }: StudyContext): Change[] {
  const now = planFigures(plan).repeat;
  return plan.methods
    .filter(({ repeat, finding }) => (finding === 'no-growth' ? Infinity : (repeat ?? 0)) > now)
    .sort((a, b) => Number(b.side === plan.side) - Number(a.side === plan.side))
    .map(({ method, side, detectable }) => {
      const { label, access } = INSPECTION_METHODS[method];
      const changed = method === plan.method ? input : edit(input, 'inspection.method', method).case;
      const size = sheet.show(toInternal(detectable, 'length', sheet.units), 'length');
      const assumed = enteredSize(method, changed.inspection ?? {}) === undefined ? 'an assumed ' : '';
      return {
        label: `${label} from the ${side}${access ? ` (${access.toLowerCase()})` : ''}, finding ${assumed}${size}`,
        lever: method,
        case: withValue(changed, 'inspection.side', side),
      };
    });
}

function marginsOf({ repair: { margins, leastMargin } }: Result): number[] {
  return [leastMargin, ...(isRecord(margins) ? Object.values(margins) : [])].filter((each) => typeof each === 'number');
}

/** Whether every static check of the kind was made. */
function isChecked({ repair: { margins, leastMargin } }: Result): boolean {
  return (
    typeof leastMargin === 'number' ||
    (isRecord(margins) && Object.values(margins).every((each) => typeof each === 'number'))
  );
}

/** No negative margin, no critical finding, and no breach of the rules of layout that the case does not have. */
function isSound(result: Result, base: Result): boolean {
  const flagged = ({ repair: { flaggedDetails } }: Result): unknown[] =>
    Array.isArray(flaggedDetails) ? flaggedDetails : [];
  return (
    result.warnings.every(({ level }) => level !== 'critical') &&
    marginsOf(result).every((margin) => margin >= 0) &&
    flagged(result).every((name) => flagged(base).includes(name))
  );
}

function figureOf(
  figure: 'threshold' | 'repeat' | 'replaceBy',
  before: InspectionPlan,
  after: InspectionPlan,
  sheet: Worksheet,
): string {
  const value = after[figure];
  if (value === null) return 'none';
  const change = before[figure] && value !== before[figure] ? ` (${showChange(changeOf(before[figure], value))})` : '';
  return sheet.show(value, after.unit) + change;
}

function detailOf({ result }: Offer, base: Result, sheet: Worksheet): string {
  const [before, after] = [base.inspection, result.inspection];
  const show = (figure: 'threshold' | 'repeat' | 'replaceBy'): string => figureOf(figure, before, after, sheet);
  const replacement = after.replaceBy === null ? '' : `, replace by ${show('replaceBy')}`;
  const fresh = newWarnings(base.warnings, result.warnings).length;
  return [
    `Threshold ${show('threshold')}, interval ${show('repeat')}, category ${after.category}${replacement}.`,
    !isSound(base, base) && 'It clears every critical finding.',
    after.furtherTasks.length > before.furtherTasks.length && 'It needs a further task.',
    fresh > 0 && `It brings ${fresh === 1 ? 'a new warning' : `${fresh} new warnings`}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function record(
  offers: Offer[],
  base: Result,
  { tried, unchecked }: { tried: number; unchecked: number },
  sheet: Worksheet,
): void {
  const row = (label: string, result: Result): (string | number | null)[] => {
    const { threshold, repeat, category, replaceBy } = result.inspection;
    const margins = marginsOf(result);
    return [label, threshold, repeat, category, replaceBy, margins.length > 0 ? Math.min(...margins) : null];
  };
  const { unit } = base.inspection;
  if (offers.length > 0)
    sheet.table({
      title: 'Each change by itself',
      columns: [
        ['Change'],
        ['Threshold', unit],
        ['Interval', unit],
        ['Category'],
        ['Replace by', unit],
        ['Least margin', 'none'],
      ],
      rows: [row('As entered', base), ...offers.map(({ label, result }) => row(label, result))],
      marked: [0],
      note: `The best of ${tried} changes tried. None has a negative margin or a critical finding, and none alters a factor or a method's detectable size.`,
    });
  else if (base.warnings.some(({ level }) => level === 'critical'))
    sheet.note('No single change tried both helps the plan and clears its critical findings.');
  else sheet.note('No single change tried lengthens the threshold or the interval by 5% and leaves the repair sound.');
  if (unchecked > 0)
    sheet.note('Changes that could weaken the repair are left out, since its static strength is not checked.');
}
