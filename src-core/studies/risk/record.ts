/** Writes down the chances of fracture, and what they mean for the plan. */
import type { InspectionPlan } from '../../inspection/inspection-plan.ts';
import type { Point } from '../../numerics/point.ts';
import { tex, withSymbols } from '../../presentation/equation.ts';
import { formatNumber } from '../../presentation/format.ts';
import { basis } from '../../presentation/references.ts';
import type { PlotInput, Worksheet } from '../../presentation/worksheet.ts';
import { type Chances, inspectionCount, LEAST_CHANCE, type Schedule } from './chances.ts';
import { endOf } from './life-curve.ts';
import type { Assembled } from './model.ts';

const term = withSymbols({
  L: 'Life that the probability is counted over',
});

interface Both {
  inspected: Chances;
  uninspected: Chances;
}

/** The foot of a plot. */
const LEAST_PLOTTED = 1e-12;

export function showChance(chance: number): string {
  return chance < LEAST_CHANCE ? `under ${LEAST_CHANCE}` : formatNumber(chance, 3);
}

export function recordChances(
  model: Assembled,
  schedule: Schedule,
  both: Both,
  plan: InspectionPlan,
  sheet: Worksheet,
): void {
  const { until, cracks, areAlternatives, places } = model;
  const { inspected, uninspected } = both;
  const time = (value: number): string => sheet.show(value, plan.unit);
  const one = plan.unit === 'flights' ? 'flight' : 'cycle';
  const count = inspectionCount(schedule, until);
  const when =
    count === 1
      ? `once, at ${time(schedule.first)}`
      : `${count} times: at ${time(schedule.first)}, then every ${time(schedule.every)}`;
  if (until > (plan.replaceBy ?? Infinity))
    sheet.warn(
      `The probability includes service that the plan does not allow: the study runs past ${time(plan.replaceBy as number)}, by which the repair is replaced.`,
      { advice: 'Enter that as the life.', path: 'studies.risk.until' },
    );
  if (
    schedule.first < until &&
    (schedule.first > Math.max(1, plan.threshold ?? Infinity) || schedule.every > (plan.repeat ?? Infinity))
  )
    sheet.warn(
      'The probability is not that of the plan, which stands: the study inspects later or less often than the plan requires.',
      {
        advice: "For the plan's probability, leave the study's first inspection and interval empty.",
        path: `studies.risk.${schedule.every > (plan.repeat ?? Infinity) ? 'every' : 'first'}`,
      },
    );

  const row = (name: string, { probability, peak, peakAt }: Chances): (string | number | null)[] => [
    name,
    showChance(probability),
    showChance(peak),
    peak < LEAST_CHANCE ? null : peakAt,
  ];
  sheet.table({
    title: `Probability of fracture by ${time(until)}`,
    columns: [['Inspections'], ['By that life', 'none'], [`Highest in one ${one}`, 'none'], ['Highest at', plan.unit]],
    rows: [row('With', inspected), row('Without', uninspected)],
    marked: [0],
    note: `${count === 0 ? 'No inspection falls before that life.' : `${plan.methodLabel} from the ${plan.side}, ${when}.`} Fracture is reaching the size at which the plan's growth ends. A crack that is found is repaired and leaves the count.`,
  });
  sheet.step({
    title: 'Probability of fracture, with the inspections',
    result: term('P', inspected.probability),
    formula: tex`\mathrm{E}\left[\,\mathbf{1}\left(\frac{N(a_0, K_c)}{X} \le ${term('L', until, plan.unit)}\right) \prod_i \left(1 - \mathrm{POD}(a(t_i))\right)\right]`,
    source: basis('Definition, integrated by quadrature'),
    note: 'The mean is over the flaw a₀, the factor X on the growth rate and the toughness. The product is over the inspections before fracture, each taken as independent of the others.',
  });

  const together = areAlternatives
    ? 'These are courses of one crack, so the worst counts.'
    : 'Each is at a place of its own, so their probabilities add.';
  sheet.table({
    title: 'By crack',
    columns: [
      ['Crack'],
      ['Initial flaw'],
      ['Hidden up to', 'length'],
      ['Ends at', 'length'],
      ['With inspections', 'none'],
      ['Without', 'none'],
    ],
    rows: cracks.map(({ crack, hidden, keepsFlaw }, index) => [
      crack.name,
      keepsFlaw || model.flaws(1) === model.flaws(0)
        ? sheet.show(keepsFlaw ? crack.initial : model.flaws(0), 'length')
        : 'Distributed',
      hidden >= endOf(crack) ? 'Never shows' : hidden,
      endOf(crack),
      showChance(inspected.each[index] as number),
      showChance(uninspected.each[index] as number),
    ]),
    marked: cracks.length > 1 ? [inspected.each.indexOf(Math.max(...inspected.each))] : undefined,
    note:
      [cracks.length > 1 && together, places > 1 && `The total is for ${sheet.show(places)} such sets.`]
        .filter(Boolean)
        .join(' ') || undefined,
  });

  if (uninspected.probability < LEAST_PLOTTED) return;
  const x = { label: plan.unit === 'flights' ? 'Flights' : 'Cycles', quantity: plan.unit, min: 0, max: until };
  sheet.plot({ title: 'Probability of fracture by a given life', x, ...curves(both, 'byTime', 'Probability so far') });
  sheet.plot({
    title: `Probability of fracture in one ${one}`,
    x,
    ...curves(both, 'perFlight', `Probability per ${one}`),
  });
}

function curves(
  { inspected, uninspected }: Both,
  key: 'byTime' | 'perFlight',
  label: string,
): Pick<PlotInput, 'y' | 'series'> {
  const pointsOf = (chances: Chances): Point[] =>
    chances.times.map((time, index): Point => {
      const middle = (time + (chances.times[index - 1] ?? 0)) / 2;
      return [key === 'perFlight' ? middle : time, Math.max(LEAST_PLOTTED / 10, chances[key][index] as number)];
    });
  const decade = (chances: Chances): number => Math.ceil(Math.log10(Math.max(10 * LEAST_PLOTTED, ...chances[key])));
  const top = Math.max(decade(uninspected), decade(inspected));
  return {
    y: {
      label,
      quantity: 'none',
      log: true,
      min: Math.max(LEAST_PLOTTED, Number(`1e${decade(inspected) - 6}`)),
      max: Number(`1e${top}`),
    },
    series: [
      { label: 'With inspections', points: pointsOf(inspected) },
      { label: 'Without', points: pointsOf(uninspected), style: 'dashed' },
    ],
  };
}
