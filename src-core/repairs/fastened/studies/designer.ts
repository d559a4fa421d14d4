/** Searches standard doublers for those that are statically sound, and ranks them by fatigue, interval and weight. */
import { showMargin } from '../../../presentation/format.ts';
import { refuse } from '../../../fields/problems.ts';
import type { Service } from '../../../loading/service.ts';
import { leastBy } from '../../../numerics/least.ts';
import type { Point } from '../../../numerics/point.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { CaseOf } from '../../kind/input.ts';
import { defineStudy, type Proposal } from '../../kind/study.ts';
import type { DoublerRepair } from '../schema/repair.ts';
import { isNegative } from '../strength/record-strength.ts';
import { candidatesFor, DESIGNER_PATH, type DesignerOptions, designerSchema } from './candidates.ts';
import { confirmBest } from './confirm.ts';
import {
  attempt,
  describeCovers,
  describeFasteners,
  type DesignFigures,
  evaluationOf,
  EXTRAPOLATED,
  figuresOf,
  findingsOf,
  showFatigueLife,
  staticsOf,
  studyService,
} from './figures.ts';
import { withGauges } from './resized.ts';

type DoublerCase = CaseOf<DoublerRepair>;
type Criterion = NonNullable<DesignerOptions['rankBy']>;
type Rejection = 'impossible' | 'flagged' | 'weak';

interface Design extends DesignFigures {
  repair: DoublerRepair;
}

const LISTED = 10;
const PROPOSED = 3;
const MOST_PLOTTED = 600;
const BEST: Record<Exclude<Criterion, 'balanced'>, string> = {
  fatigue: 'best in fatigue',
  interval: 'longest interval',
  weight: 'lightest',
};

export const doublerDesigner = defineStudy({
  id: 'doublerDesigner',
  summary: 'Searches gauges, fastener sizes, rows and laminations, and ranks the designs with positive static margins.',
  kinds: ['doubler'],
  schema: designerSchema,
  run(given, options, { sheet }) {
    const input = given as DoublerCase;
    if (!input.repair.allowables)
      refuse('repair.allowables', 'are needed first: the designer keeps designs by their static margins');
    if (input.repair.flexibility === 'typed')
      refuse('repair.flexibility', 'must be a formula for the designer: a typed value holds for one design');
    const service = studyService(input, sheet);
    const entered = figuresOf(evaluationOf(input, service, sheet));
    const leastMargin = sheet.assume(`${DESIGNER_PATH}.leastMargin`, options.leastMargin, {
      value: 0,
      reason: 'No negative margin.',
    });
    const rankBy = sheet.assume(`${DESIGNER_PATH}.rankBy`, options.rankBy, {
      value: 'balanced',
      reason: 'All three count alike.',
    });

    const candidates = candidatesFor(input.repair, options, sheet).map((design) =>
      withGauges(design, input.repair, input.material?.handbook),
    );
    const rejected: Record<Rejection, number> = { impossible: 0, flagged: 0, weak: 0 };
    const designs = candidates.flatMap((repair, index) => {
      sheet.progress(index / candidates.length);
      const tried = attempt(() => judge({ ...input, repair }, leastMargin, service, sheet));
      const outcome = 'outcome' in tried ? tried.outcome : 'impossible';
      if (typeof outcome !== 'string') return [outcome];
      rejected[outcome]++;
      return [];
    });
    const merits = meritsOf(designs, sheet);
    const by =
      (criterion: Criterion) =>
      (a: Design, b: Design): number =>
        compare(merits[criterion](b), merits[criterion](a));
    const order = (a: Design, b: Design): number => by(rankBy)(a, b) || by('balanced')(a, b);
    const isWhole = entered.joint.width < Infinity;
    const { ranked, confirmed, failed } = confirmBest(
      designs,
      { order, others: (Object.keys(BEST) as Criterion[]).map(by), count: LISTED },
      (design) => (isWhole ? inFull({ ...input, repair: design.repair }, leastMargin, service, sheet) : design),
    );
    rejected.weak += failed;
    sheet.note(
      `Of ${sheet.show(candidates.length)} designs, ${sheet.show(rejected.impossible)} do not fit, ${sheet.show(rejected.flagged)} have a flagged detail and ${sheet.show(rejected.weak)} fall short in static strength. ${sheet.show(ranked.length)} are ranked.${isWhole ? ' They are screened as strips, and those listed are then solved whole.' : ''}`,
    );
    const counts = { tried: candidates.length, ranked: ranked.length, rejected };
    if (confirmed.size === 0) {
      sheet.warn('No design passes.', {
        advice: 'Allow more rows, larger fasteners or a thicker stack, or open up the pitch.',
        path: 'studies.doublerDesigner',
      });
      return { findings: { ...counts, designs: [] } };
    }

    const passed = ranked.filter((design) => confirmed.has(design));
    const accolades = new Map<Design, string[]>();
    for (const [criterion, words] of Object.entries(BEST)) {
      const best = leastBy(passed, (design) => -merits[criterion as Criterion](design));
      accolades.set(best, [...(accolades.get(best) ?? []), words]);
    }
    const listed = passed.filter((design, index) => index < LISTED || accolades.has(design));
    tabulate(listed, ranked, entered, sheet);
    plot(designs, listed, entered, sheet);
    warn(listed[0] as Design, input.repair, sheet);

    const proposalOf = (design: Design): Proposal => ({
      label: [`Rank ${ranked.indexOf(design) + 1}`, ...(accolades.get(design) ?? [])].join(', '),
      detail: summaryOf(design, sheet),
      case: { ...input, repair: withoutGaps(design.repair) },
    });
    return {
      findings: {
        ...counts,
        designs: listed.map((design) => ({ rank: ranked.indexOf(design) + 1, ...findingsOf(design, sheet) })),
      },
      proposals: listed.filter((design, index) => index < PROPOSED || accolades.has(design)).map(proposalOf),
    };
  },
});

function judge(input: DoublerCase, leastMargin: number, service: Service, sheet: Worksheet): Design | Rejection {
  const statics = staticsOf(input, service, sheet);
  if (statics.details.some(({ flag }) => flag)) return 'flagged';
  if (isNegative((statics.strength?.least.margin ?? -1) - leastMargin)) return 'weak';
  return { ...figuresOf(evaluationOf(input, service, sheet, statics)), repair: input.repair };
}

function inFull(input: DoublerCase, leastMargin: number, service: Service, sheet: Worksheet): Design | undefined {
  const tried = attempt(() => figuresOf(evaluationOf(input, service, sheet)));
  if (!('outcome' in tried) || isNegative((tried.outcome.leastMargin ?? -1) - leastMargin)) return undefined;
  return { ...tried.outcome, repair: input.repair };
}

function compare(first: number, second: number): number {
  return Number(first > second) - Number(first < second);
}

/** More is better. */
function meritsOf(designs: Design[], sheet: Worksheet): Record<Criterion, (design: Design) => number> {
  const hasLives = designs.every(({ fatigueLife }) => Number.isFinite(fatigueLife));
  if (!hasLives)
    sheet.note('The S-N data give no finite life for some designs, so all are ranked in fatigue by effective stress.');
  const fatigue = (design: Design): number => (hasLives ? (design.fatigueLife ?? 0) : 1 / design.effectiveStress);
  const longest = designs.reduce((most, { plan }) => Math.max(most, plan.repeat ?? 0), 1);
  // A crack that does not grow needs no interval. One that cannot be found ranks below all that can.
  const interval = ({ plan }: Design): number =>
    plan.repeat ?? (plan.category === 'A' || plan.category === 'B' ? longest : 1e-6);
  const weight = (design: Design): number => 1 / (design.weight ?? 1);
  return { fatigue, interval, weight, balanced: (design) => fatigue(design) * interval(design) * weight(design) };
}

function withoutGaps(repair: DoublerRepair): DoublerRepair {
  return JSON.parse(JSON.stringify(repair)) as DoublerRepair;
}

function summaryOf(design: Design, sheet: Worksheet): string {
  const { joint, fatigueLife, isExtrapolated, plan, weight = 0, leastMargin = 0 } = design;
  const figures = [
    fatigueLife !== undefined &&
      `fatigue life ${sheet.show(fatigueLife, 'cycles')}${isExtrapolated ? ' (extrapolated)' : ''}`,
    plan.repeat === null ? 'no interval' : `interval ${sheet.show(plan.repeat, plan.unit)}`,
    sheet.show(weight, 'weight'),
    `margin ${showMargin(leastMargin)}`,
  ];
  return `${describeCovers(joint, sheet)}; ${describeFasteners(joint, sheet)}: ${figures.filter(Boolean).join(', ')}.`;
}

function tabulate(listed: Design[], ranked: Design[], entered: DesignFigures, sheet: Worksheet): void {
  const rowOf = (rank: string, design: DesignFigures): (string | number | null)[] => [
    rank,
    describeCovers(design.joint, sheet),
    describeFasteners(design.joint, sheet),
    showMargin(design.leastMargin ?? 0),
    showFatigueLife(design, sheet),
    design.plan.repeat ?? 'none',
    design.weight ?? null,
  ];
  const isStarred = [...listed, entered].some(({ isExtrapolated }) => isExtrapolated);
  sheet.table({
    title: 'The best designs',
    columns: [
      ['Rank'],
      ['Doublers'],
      ['Fasteners'],
      ['Margin', 'none'],
      ['Fatigue', 'cycles'],
      ['Interval', entered.plan.unit],
      ['Weight', 'weight'],
    ],
    rows: [
      ...listed.map((design) => rowOf(sheet.show(ranked.indexOf(design) + 1), design)),
      rowOf('As entered', entered),
    ],
    marked: [0],
    note: `Intervals are for the case's inspection: ${entered.plan.methodLabel}.${isStarred ? ` ${EXTRAPOLATED}` : ''}`,
  });
}

function plot(ranked: Design[], listed: Design[], entered: DesignFigures, sheet: Worksheet): void {
  const every = Math.ceil(ranked.length / MOST_PLOTTED);
  const pointOf = ({ weight = NaN, fatigueLife = NaN }: DesignFigures): Point => [weight, fatigueLife];
  if (!ranked.some(({ fatigueLife }) => Number.isFinite(fatigueLife))) return;
  sheet.plot({
    title: 'Fatigue life against weight',
    x: { label: 'Weight', quantity: 'weight' },
    y: { label: 'Fatigue life', quantity: 'cycles' },
    series: [
      {
        label: entered.joint.width < Infinity ? 'Screened as strips' : 'Ranked designs',
        style: 'points',
        points: ranked.filter((_, index) => index % every === 0).map(pointOf),
      },
      { label: `The first ${LISTED}`, style: 'points', points: listed.slice(0, LISTED).map(pointOf) },
      { label: 'As entered', style: 'points', points: [pointOf(entered)] },
    ],
    note: every > 1 ? `One design in ${every} is drawn.` : undefined,
  });
}

function warn(best: Design, entered: DoublerRepair, sheet: Worksheet): void {
  sheet.warn(
    'The figures for another fastener size are estimates: the shear allowable is scaled with the shank area, and the head, countersink and edge distance with the diameter.',
    { advice: 'Check them after adopting a design.', path: 'repair.fastener' },
  );
  if (!entered.cutout)
    sheet.warn('A design may not cover the damage: with no cutout entered, fewer rows make a shorter doubler.', {
      advice: 'Enter the cutout, or check the length.',
      path: 'repair.cutout',
    });
  for (const caution of best.cautions) sheet.warn(`Rank 1: ${caution}`);
}
