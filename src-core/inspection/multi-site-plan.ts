/**
 * What equal cracks at every hole ask of the plan: when inspections for them start, and when the repair is replaced.
 * The factors on the average life are those commonly quoted from AC 120-104, which was not checked.
 */
import { leastBy } from '../numerics/least.ts';
import { tex, withSymbols } from '../presentation/equation.ts';
import { basis } from '../presentation/references.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import { type Clock, factored } from './clock.ts';
import { lifeOver } from './governing.ts';
import type { MultiSiteBasis } from './inspection-basis.ts';
import { INSPECTION_METHODS, type MethodId, methodInSentence } from './inspection-methods.ts';
import type { InspectionSettings } from './inspection-schema.ts';

const term = withSymbols({
  'N_{MSD}': 'Crack growth life with equal cracks at every hole',
  'N_{avg}': 'Average life to multi-site damage',
  k_s: 'Factor on the average multi-site life, for the start of inspections',
  k_r: 'Factor on the average multi-site life, for replacement',
});

export interface MultiSitePlan {
  /** From here on, the repair stays only if it is inspected for multi-site damage. `null`: never. */
  start: number | null;
  /** What the plan inspects for it with. */
  method: MethodId | null;
  /** `null` where that lies past the design goal. */
  replaceBy: number | null;
  /** The life, factor and place that govern the replacement time. */
  basis?: string;
  conclusion: string;
}

interface Setting {
  settings: InspectionSettings;
  clock: Clock;
  growthFactor: number;
  /** The interval that a method would need for these cracks alone. */
  intervalBy: (method: MethodId) => number | null;
  /** In the case's units. */
  detectableBy: (method: MethodId) => number;
}

/** It finds the shortest crack at a hole. */
const SUGGESTED = 'bolt-hole';
const PRACTICE = basis('Common practice for widespread fatigue damage; no source was checked');

interface Times {
  start: number;
  longest: number;
  startBasis?: string;
  longestBasis?: string;
  /** Those whose own inspections would start before `longest`. */
  rows: MultiSiteBasis['rows'];
}

function recordTimes(
  { cracks, rows, averageLife, worstPlace }: MultiSiteBasis,
  { settings, clock, growthFactor }: Setting,
  isInspected: boolean,
  sheet: Worksheet,
): Times {
  const fastest = leastBy(cracks, (crack) => crack.safeCyclesFrom(crack.initial));
  const growth = term('N_{MSD}', fastest.safeCyclesFrom(fastest.initial), 'cycles');
  // Without S-N data, the growth from flaws at every hole stands in for the average, and is shorter.
  const average = term('N_{avg}', averageLife ?? growth.value, 'cycles');
  if (Math.min(growth.value, average.value) === Infinity) return { start: Infinity, longest: Infinity, rows: [] };
  const factorOf = (key: 'multiSiteStartFactor' | 'multiSiteReplaceFactor', value: number): number =>
    sheet.assume(`inspection.${key}`, settings[key], {
      value,
      reason: 'Common practice for widespread fatigue damage.',
    });
  const [early, late] = [factorOf('multiSiteStartFactor', 3), factorOf('multiSiteReplaceFactor', 2)];
  const start = Math.floor(Math.min(growth.value / growthFactor, average.value / early) / clock.cyclesPerUnit);
  const first = term('T_{MSD}', start, clock.unit);
  sheet.step({
    title: isInspected
      ? 'Start of inspections for multi-site damage'
      : 'Life without inspections for multi-site damage',
    result: first,
    formula: tex`\left\lfloor \min\left(${factored(growth, term('k_T', growthFactor), clock)},\ ${factored(average, term('k_s', early), clock)}\right) \right\rfloor`,
    source: sheet.sourceOf('inspection.multiSiteStartFactor', PRACTICE),
    note: `NMSD is the growth of equal cracks at every hole. Navg is ${averageLife === undefined ? 'taken as the same' : 'the mean fatigue life of the governing row'}.`,
  });
  const longest = Math.max(start, Math.floor(average.value / late / clock.cyclesPerUnit));
  sheet.step({
    title: isInspected
      ? 'Replacement time with those inspections'
      : 'Life that such inspections would allow (not claimed)',
    result: term('T_{rep}', longest, clock.unit),
    formula: tex`\max\left(${first},\ \left\lfloor ${factored(average, term('k_r', late), clock)} \right\rfloor\right)`,
    source: sheet.sourceOf('inspection.multiSiteReplaceFactor', PRACTICE),
  });
  const growthOver = (factor: number): string => lifeOver('Crack growth life', factor, fastest.name);
  const averageOver = (factor: number): string =>
    averageLife === undefined ? growthOver(factor) : lifeOver('Fatigue life', factor, worstPlace);
  const startBasis =
    growth.value / growthFactor < average.value / early ? growthOver(growthFactor) : averageOver(early);
  const isDue = ({ crack, averageLife: own }: MultiSiteBasis['rows'][number]): boolean => {
    const life = crack.safeCyclesFrom(crack.initial);
    return Math.floor(Math.min(life / growthFactor, (own ?? life) / early) / clock.cyclesPerUnit) <= longest;
  };
  // Where fatigue sets the start in a sheet that has no row here, all are kept.
  const due = rows.some(isDue) ? rows.filter(isDue) : rows;
  return { start, longest, rows: due, startBasis, longestBasis: longest > start ? averageOver(late) : startBasis };
}

export function planMultiSite(subject: MultiSiteBasis, setting: Setting, sheet: Worksheet): MultiSitePlan {
  const { designGoal = Infinity } = setting.settings;
  const method = subject.method && setting.intervalBy(subject.method) !== null ? subject.method : null;
  const { start, longest, startBasis, longestBasis, rows: due } = recordTimes(subject, setting, method !== null, sheet);
  const time = (value: number): string => sheet.show(value, setting.clock.unit);
  const limit = method ? longest : start;
  const conclude = (conclusion: string): MultiSitePlan => {
    sheet.note(conclusion);
    return {
      start: start < Infinity ? start : null,
      method,
      replaceBy: limit < designGoal ? limit : null,
      basis: method ? longestBasis : startBasis,
      conclusion,
    };
  };

  if (start === Infinity) return conclude('Multi-site damage does not grow under this loading.');
  if (start >= designGoal)
    return conclude(
      `Multi-site damage needs no action before ${time(start)}, past the design goal of ${time(designGoal)}.`,
    );
  const goal =
    designGoal === Infinity
      ? 'unless the aircraft is retired first'
      : `${limit < designGoal ? 'short of' : 'past'} the design goal of ${time(designGoal)}`;
  if (method) {
    const placesOf = (those: MultiSiteBasis['rows']): string =>
      [...new Set(those.map(({ place }) => place))].join('; ');
    const rows = placesOf(due);
    const spared = placesOf(subject.rows.filter(({ place }) => due.every((each) => each.place !== place)));
    sheet.note(
      `For these cracks alone, ${methodInSentence(method)} would give an interval of ${time(setting.intervalBy(method) ?? 0)}. It is worked out like the repeat interval, which does not exceed it.` +
        (spared && ` Not inspected for them, since their own start comes after ${time(longest)}: ${spared}.`),
    );
    sheet.requireTask(`From ${time(start)} on, at each visit: ${methodInSentence(method)} of every hole of ${rows}.`, {
      place: `For multi-site damage, in the holes themselves: ${rows}`,
      cracks: due.map(({ crack }) => crack.name),
      purpose: 'For small cracks at many holes (multi-site damage)',
      method: INSPECTION_METHODS[method].label,
      detectable: setting.detectableBy(method),
      start,
    });
    const end = limit < designGoal ? 'must be replaced by' : 'may stay until';
    return conclude(
      `Inspections for multi-site damage start at ${time(start)}. The repair ${end} ${time(limit)}, ${goal}.`,
    );
  }
  const interval = setting.intervalBy(SUGGESTED);
  const otherwise =
    interval !== null && longest > start
      ? {
          advice: `Inspect for multi-site damage to keep it longer: with ${methodInSentence(SUGGESTED)} every ${time(interval)} from then on, it could stay until ${time(longest)}.`,
          path: 'repair.cracking.multiSiteSetsInterval',
        }
      : {};
  const plan = conclude(
    `The repair must be replaced by ${time(start)}, ${goal}: it is not inspected for multi-site damage.`,
  );
  sheet.warn(plan.conclusion, otherwise);
  return plan;
}
