/** Offers the plan with greater factors, where the stated chance needs inspections sooner or more often. */
import { withValue } from '../../fields/paths.ts';
import { InputError } from '../../fields/problems.ts';
import type { InspectionPlan } from '../../inspection/inspection-plan.ts';
import type { RepairCase } from '../../repairs/kind/input.ts';
import type { Proposal, StudyContext } from '../../repairs/kind/study.ts';
import { attempt } from '../trial.ts';
import {
  type Chances,
  chancesOf,
  inspectionCount,
  MOST_INSPECTIONS,
  type RiskModel,
  type Schedule,
} from './chances.ts';
import { meets, type Targets } from './interval.ts';
import { showChance } from './record.ts';

/** Factors round up to this. */
const FACTOR_STEP = 0.01;

export function tightenedPlan(
  input: RepairCase,
  plan: InspectionPlan,
  needed: Schedule,
  model: RiskModel,
  targets: Targets,
  { sheet, trial, cracksOf }: StudyContext,
): Proposal[] {
  const { threshold, repeat, detectableLife } = plan;
  if (threshold === null || repeat === null || detectableLife === null) return [];
  const chancesAt = (first: number, every: number): Chances | undefined =>
    first < 1 || every < 1 || inspectionCount({ first, every }, model.until) > MOST_INSPECTIONS
      ? undefined
      : chancesOf(model, { first, every });
  const asPlanned = chancesAt(threshold, repeat);
  if (asPlanned && meets(asPlanned, targets)) return [];

  const factorFor = (life: number, time: number): number =>
    Number((Math.ceil(life / time / FACTOR_STEP) * FACTOR_STEP).toFixed(2));
  const { cracks, thresholdOnly = [], cyclesPerFlight = 1 } = cracksOf(input);
  const life =
    Math.min(...[...cracks, ...thresholdOnly].map((crack) => crack.safeCyclesFrom(crack.initial))) / cyclesPerFlight;
  const factors = Object.entries({
    ...(needed.first < threshold && { threshold: factorFor(life, needed.first) }),
    ...(needed.every < repeat && { repeat: factorFor(detectableLife, needed.every) }),
  });
  if (factors.length === 0) return [];
  const tighter = factors.reduce((next, [name, factor]) => withValue(next, `inspection.${name}Factor`, factor), input);
  const result = attempt(() => trial(tighter));
  if (result instanceof InputError) return [];

  // The new plan's inspections fall a little apart from those that were found, so it is checked in its turn.
  const planned = { first: result.inspection.threshold ?? 0, every: result.inspection.repeat ?? 0 };
  const chances = chancesAt(planned.first, planned.every);
  if (!chances || !meets(chances, targets)) return [];
  const raised = factors.map(([name, factor]) => `the ${name} factor to ${factor}`).join(' and ');
  return [
    {
      label: `Inspect at ${sheet.show(planned.first, plan.unit)} and then every ${sheet.show(planned.every, plan.unit)}`,
      detail: `Raises ${raised}. The probability of fracture is then ${showChance(chances.probability)}.`,
      case: tighter,
    },
  ];
}
