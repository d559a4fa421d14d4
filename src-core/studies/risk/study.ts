/** The chance of fracture, with and without inspections. It informs the engineer, and never lengthens the plan. */
import { refuse } from '../../fields/problems.ts';
import type { InspectionPlan } from '../../inspection/inspection-plan.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { RepairCase } from '../../repairs/kind/input.ts';
import { defineStudy } from '../../repairs/kind/study.ts';
import { chancesOf, inspectionCount, MOST_INSPECTIONS, type Schedule } from './chances.ts';
import { intervalFor } from './interval.ts';
import { assemble } from './model.ts';
import { recordDistributions } from './record-distributions.ts';
import { recordInterval } from './record-interval.ts';
import { recordChances } from './record.ts';
import { RISK, type RiskOptions, riskSchema } from './schema.ts';
import { tightenedPlan } from './tighten.ts';

export const risk = defineStudy({
  id: 'risk',
  summary:
    'From your own distributions of flaws, growth, toughness and detection: the probability of fracture, and the interval that meets a stated probability. It never lengthens the plan.',
  schema: riskSchema,
  run(input, options, context) {
    const { sheet } = context;
    const { inspection: plan, warnings } = context.trial(input);
    const until = lifeOf(options, input, plan, sheet);
    const schedule = scheduleOf(options, plan, until, sheet);
    if (warnings.some(({ level }) => level === 'critical'))
      sheet.warn('The repair has a critical finding, which no probability in this study answers.');
    const model = assemble(input, options, plan, until, context);
    const inspected = chancesOf(model, schedule);
    const uninspected = chancesOf(model, { first: Infinity, every: Infinity });
    sheet.progress(0.6);
    recordChances(model, schedule, { inspected, uninspected }, plan, sheet);

    const hasTarget = options.target !== undefined || options.targetPerFlight !== undefined;
    const found = hasTarget ? intervalFor(model, schedule.first, options) : undefined;
    const needed = found?.finding === 'interval' || found?.finding === 'needs-one' ? found : undefined;
    const isMet = needed !== undefined || found?.finding === 'needs-none';
    if (found) recordInterval(found, options, schedule, plan, sheet);
    recordDistributions(model, options, sheet);

    const proposals = needed ? tightenedPlan(input, plan, needed, model, options, context) : [];

    const { fit } = model.detection;
    const length = (size: number): number => sheet.out(size, 'length');
    const findings = {
      probability: inspected.probability,
      uninspected: uninspected.probability,
      perFlight: inspected.peak,
      perFlightUninspected: uninspected.peak,
      inspections: inspectionCount(schedule, until),
      cracks: model.cracks.map(({ crack }, index) => ({
        name: crack.name,
        probability: inspected.each[index],
        uninspected: uninspected.each[index],
      })),
      growthLogSd: model.growthLogSd,
      ...(found && {
        intervalFinding: found.finding,
        firstInspection: needed?.first ?? null,
        interval: needed?.finding === 'interval' ? needed.every : null,
        usableInterval: isMet && plan.repeat !== null ? Math.min(plan.repeat, needed?.every ?? Infinity) : null,
      }),
      ...(fit && {
        detection: { median: length(fit.median), logSd: fit.logSd, a90: length(fit.a90), a9095: length(fit.a9095) },
      }),
    };
    return { findings, proposals };
  },
});

function lifeOf(
  { until }: RiskOptions,
  { inspection }: RepairCase,
  { replaceBy }: InspectionPlan,
  sheet: Worksheet,
): number {
  const life = Math.min(inspection?.designGoal ?? Infinity, replaceBy ?? Infinity);
  if (until === undefined && life === Infinity)
    refuse(`${RISK}.until`, 'is required, since the case has no design service goal');
  const reason = life === replaceBy ? 'The plan has the repair replaced by then.' : 'The design service goal.';
  return sheet.assume(`${RISK}.until`, until, { value: Math.max(1, Math.ceil(life)), reason });
}

function scheduleOf(options: RiskOptions, plan: InspectionPlan, until: number, sheet: Worksheet): Schedule {
  const planned = (key: keyof Schedule, value: number | null, name: string): number => {
    const used = sheet.assume<number | string>(`${RISK}.${key}`, options[key], {
      value: value === null ? 'none' : Math.max(1, value),
      reason: value === null ? `The plan has no ${name}.` : `The plan's ${name}.`,
    });
    return typeof used === 'number' ? used : Infinity;
  };
  const schedule = {
    first: planned('first', plan.threshold ?? options.every ?? plan.repeat, 'threshold'),
    every: planned('every', plan.repeat, 'repeat interval'),
  };
  const count = inspectionCount(schedule, until);
  if (count > MOST_INSPECTIONS)
    refuse(
      `${RISK}.${options.every === undefined ? 'until' : 'every'}`,
      `gives ${sheet.show(count)} inspections, and the limit is ${sheet.show(MOST_INSPECTIONS)}`,
    );
  return schedule;
}
