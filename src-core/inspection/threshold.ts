/** The first inspection: the least of factored fatigue life, factored growth from the initial flaw and a cap. */
import { refuse } from '../fields/problems.ts';
import { leastBy } from '../numerics/least.ts';
import { type Formula, joined, type Term, tex, withSymbols } from '../presentation/equation.ts';
import { basis, CFR_25_571, type Citation, cite } from '../presentation/references.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import { type Clock, factored } from './clock.ts';
import { inSentence, lifeOver } from './governing.ts';
import type { InspectionBasis } from './inspection-basis.ts';
import type { InspectionSettings } from './inspection-schema.ts';

const term = withSymbols({
  T_i: 'A limit on the threshold',
  k_f: 'Fatigue scatter factor',
  s: 'Share of the design service goal',
  DSG: 'Design service goal',
});

interface Limit {
  name: string;
  /** With its factor and its place. */
  basis: string;
  result: Term;
}

const PRACTICE = basis('Common practice; the regulation states no factor');
const BORROWED_FATIGUE = 'the fatigue life of another alloy';

export function planThreshold(
  subject: InspectionBasis,
  settings: InspectionSettings,
  clock: Clock,
  sheet: Worksheet,
): { value: number | null; governedBy: string; basis: string; growthFactor: number } {
  const { cracks: inspected, thresholdOnly = [], fatigueLife, isPastFatigueData, leastRepeatFactor = 1 } = subject;
  const cracks = [...inspected, ...thresholdOnly];
  const limits: Limit[] = [];
  const addLimit = (
    limit: Omit<Limit, 'result'>,
    value: number,
    formula: Formula,
    source: Citation,
    note?: string,
  ): void => {
    const result = term(`T_${limits.length + 1}`, value, clock.unit);
    limits.push({ ...limit, result });
    sheet.step({ title: `Threshold from ${limit.name}`, result, formula, source, note });
  };

  const growthFactor = sheet.assume('inspection.thresholdFactor', settings.thresholdFactor, {
    value: Math.max(2, leastRepeatFactor),
    reason: leastRepeatFactor > 2 ? 'The least factor on life that this method allows.' : 'Common practice.',
  });
  const lives = cracks.map((crack) => ({ crack, life: crack.safeCyclesFrom(crack.initial) }));
  const shortest = leastBy(lives, ({ life }) => life);
  if (lives.length > 1)
    sheet.table({
      title: 'Threshold from the growth of each crack',
      columns: [['Crack'], ['Life', 'cycles'], ['Threshold', clock.unit]],
      rows: lives.map(({ crack, life }) => [crack.name, life, life / growthFactor / clock.cyclesPerUnit]),
      marked: [lives.indexOf(shortest)],
      note: 'The shortest is worked out below.',
    });
  const { crack, life } = shortest;
  const name = cracks.length > 1 ? `crack growth (${crack.name})` : 'crack growth from the initial flaw';
  const formula = factored(term('N', life, 'cycles'), term('k_T', growthFactor), clock);
  const note =
    life < crack.cycles * (1 - 1e-6)
      ? crack.end > crack.critical.size
        ? 'N stops at the critical size.'
        : 'N allows for a repair made at the worst place in a block of the loading.'
      : undefined;
  addLimit(
    { name, basis: lifeOver('Crack growth life', growthFactor, crack.name) },
    life / growthFactor / clock.cyclesPerUnit,
    formula,
    sheet.sourceOf('inspection.thresholdFactor', cite(CFR_25_571, 'which states no factor')),
    note,
  );
  if (fatigueLife !== undefined) {
    const factor = sheet.assume('inspection.fatigueFactor', settings.fatigueFactor, {
      value: 8,
      reason: 'The severe end of common practice, 4 to 8.',
    });
    const life = isPastFatigueData ? 'Fatigue life of another alloy' : 'Fatigue life';
    addLimit(
      {
        name: isPastFatigueData ? BORROWED_FATIGUE : 'fatigue life',
        basis: lifeOver(life, factor, subject.fatiguePlace),
      },
      fatigueLife / factor / clock.cyclesPerUnit,
      factored(term('N_f', fatigueLife, 'cycles'), term('k_f', factor), clock),
      sheet.sourceOf('inspection.fatigueFactor', PRACTICE),
    );
  }
  if (settings.designGoal === undefined && settings.goalShare !== undefined)
    refuse('inspection.designGoal', 'is required with a threshold cap');
  if (settings.designGoal === undefined && clock.unit === 'flights')
    sheet.assume('inspection.designGoal', undefined, {
      value: 'none',
      reason: "Nothing caps the threshold, so it may lie beyond the aircraft's life.",
    });
  if (settings.designGoal !== undefined) {
    const share = sheet.assume('inspection.goalShare', settings.goalShare, {
      value: 0.5,
      reason: 'Half the design service goal.',
    });
    addLimit(
      { name: 'the design service goal', basis: `Design service goal × ${sheet.show(share)}` },
      share * settings.designGoal,
      tex`${term('s', share)} \cdot ${term('DSG', settings.designGoal, 'flights')}`,
      sheet.sourceOf('inspection.goalShare', PRACTICE),
    );
  }

  const least = limits.reduce((a, b) => (b.result.value < a.result.value ? b : a));
  if (least.result.value === Infinity) {
    sheet.warn('The plan has no threshold: the initial flaw does not grow, and no design service goal caps it.', {
      advice:
        clock.unit === 'flights'
          ? 'Enter the design service goal.'
          : 'Give the loading in flights, and then the design service goal.',
      path: clock.unit === 'flights' ? 'inspection.designGoal' : 'loading',
    });
    return {
      value: null,
      governedBy: 'nothing: the initial flaw does not grow',
      basis: 'The initial flaw does not grow',
      growthFactor,
    };
  }
  const value = Math.floor(least.result.value);
  sheet.step({
    id: 'threshold',
    title: 'Inspection threshold',
    result: term('T', value, clock.unit),
    formula: tex`\left\lfloor \min\left(${joined(
      limits.map(({ result }) => result),
      ',\\ ',
    )}\right) \right\rfloor`,
    source: basis('The least of the limits above, rounded down'),
    note: `What governs: ${inSentence(least.basis)}. Counted from the initial flaw, which for a repair is its installation.`,
  });
  if (least.name === BORROWED_FATIGUE)
    sheet.warn('The threshold may be far too long: it rests on S-N data for another alloy.', {
      level: 'critical',
      advice: 'It needs S-N curves for this alloy.',
      path: 'repair.fatigue',
    });
  if (value === 0)
    sheet.warn(`The repair has no safe life as entered: the threshold is zero (${inSentence(least.basis)}).`, {
      level: 'critical',
      advice: 'Check the loading and the initial flaw, or redesign the repair.',
      path: 'loading',
    });
  return { value, governedBy: least.name, basis: least.basis, growthFactor };
}
