/** The one pipeline: a repair kind's cracks → inspection plan → result. */
import type { CrackHistory } from '../growth/crack-history.ts';
import { warnOfLongCracks } from '../growth/longest-crack.ts';
import { planInspections } from '../inspection/inspection-plan.ts';
import { type TaskCard, taskCardOf, taskLines } from '../inspection/task-card.ts';
import { term, tex } from '../presentation/equation.ts';
import { basis } from '../presentation/references.ts';
import { ScratchSheet } from '../presentation/scratch-sheet.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import type { RepairCase } from '../repairs/kind/input.ts';
import type { RepairKind } from '../repairs/kind/repair-kind.ts';
import { inSurroundings } from '../repairs/kind/surroundings.ts';
import type { Life, Result } from '../results/result.ts';

/** `input` is valid and in internal units. */
export function assess(kind: RepairKind, input: RepairCase, sheet: Worksheet): Result {
  const outcome = kind.assess(input, sheet);
  const { cracks, baseline, cyclesPerFlight, cyclesPerHour } = outcome;
  const [crack] = cracks;
  const lifeRatio = baseline && recordLifeRatio(crack, baseline, sheet);
  warnOfLongCracks([...cracks, ...(outcome.thresholdOnly ?? [])], input, sheet);
  const inspection = planInspections(outcome, input.inspection ?? {}, sheet);

  const hoursPerFlight = input.inspection?.hoursPerFlight;
  const hourlyCycles =
    cyclesPerFlight !== undefined && hoursPerFlight !== undefined ? cyclesPerFlight / hoursPerFlight : cyclesPerHour;
  const lifeOf = ({ cycles, initial, end, critical }: CrackHistory): Life => {
    const per = (divisor?: number): number | null | undefined =>
      divisor === undefined ? undefined : cycles === Infinity ? null : cycles / divisor;
    const finding = critical.size <= initial ? 'already-critical' : cycles === Infinity ? 'no-growth' : 'grows';
    return {
      cycles: per(1) ?? null,
      flights: per(cyclesPerFlight),
      hours: per(hourlyCycles),
      from: sheet.out(initial, 'length'),
      to: sheet.out(end, 'length'),
      finding,
    };
  };

  const cardOf = (): TaskCard => {
    const workshop = outcome.workshop(inspection);
    return taskCardOf({ ...workshop, view: inSurroundings(workshop.view, input, sheet) }, inspection, sheet);
  };

  const card = sheet instanceof ScratchSheet ? undefined : cardOf();
  const cardTasks = card && taskLines(card, inspection);
  const lateTasks = cardTasks?.filter((_, index) => card?.tasks[index]?.start !== undefined);

  return {
    title: input.title ?? kind.label,
    units: sheet.units,
    repair: { kind: kind.id, ...outcome.findings },
    life: lifeOf(crack),
    criticalCrack: sheet.out(crack.critical.size, 'length'),
    criticalBy: crack.critical.cause,
    initialBeta: crack.initialBeta,
    baseline: baseline && { ...lifeOf(baseline), criticalCrack: sheet.out(baseline.critical.size, 'length') },
    lifeRatio,
    simplified: outcome.simplified ?? crack.simplified,
    inspection: { ...inspection, cardTasks, lateTasks },
    warnings: sheet.warnings.toSorted((a, b) => Number(b.level === 'critical') - Number(a.level === 'critical')),
    defaults: sheet.defaults,
    leastMargin: sheet.leastMargin,
    drawings: outcome.drawings,
    card,
    sections: sheet.sections.filter(({ blocks }) => blocks.length > 0),
    references: sheet.references,
  };
}

function recordLifeRatio(repaired: CrackHistory, baseline: CrackHistory, sheet: Worksheet): number | null {
  const ratio = repaired.cycles / baseline.cycles;
  if (!Number.isFinite(ratio) || baseline.cycles === Infinity) return null;
  sheet.section('Crack growth');
  sheet.step({
    id: 'lifeRatio',
    title: 'Life against the unrepaired structure',
    result: term('r_N', ratio),
    formula: tex`\frac{${term('N', repaired.cycles, 'cycles')}}{${term('N_{base}', baseline.cycles, 'cycles')}}`,
    source: basis('Definition of the life ratio'),
    note: `${baseline.name}: from ${sheet.show(baseline.initial, 'length')} to ${sheet.show(baseline.end, 'length')}, under the same loading.`,
  });
  return ratio;
}
