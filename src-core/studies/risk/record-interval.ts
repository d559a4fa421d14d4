/** Says what schedule meets the stated chance, and what that means for the plan. */
import type { InspectionPlan } from '../../inspection/inspection-plan.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { Schedule } from './chances.ts';
import type { IntervalFinding, Targets } from './interval.ts';
import { showChance } from './record.ts';

export function recordInterval(
  found: IntervalFinding,
  { target, targetPerFlight }: Targets,
  studied: Schedule,
  plan: InspectionPlan,
  sheet: Worksheet,
): void {
  const time = (value: number): string => sheet.show(value, plan.unit);
  const chances = [
    target && `${showChance(target)} by that life`,
    targetPerFlight && `${showChance(targetPerFlight)} in one ${plan.unit.slice(0, -1)}`,
  ];
  const wanted = `a probability of ${chances.filter(Boolean).join(' and ')}`;
  const stands = `The plan${plan.repeat === null ? '' : `'s interval of ${time(plan.repeat)}`} stands, since this study never lengthens it.`;
  const fail = (why: string): void => {
    sheet.warn(`No interval meets ${wanted}. ${why}`);
    sheet.note(`No interval meets ${wanted}. ${why}`);
  };
  sheet.section('Interval for the stated probability');
  if (!('first' in found)) {
    if (found.finding === 'needs-none') return sheet.note(`The repair meets ${wanted} with no inspection. ${stands}`);
    return fail('Too many of the flaws are critical from the start.');
  }

  const { finding, first, every } = found;
  if (finding === 'out-of-reach')
    return fail(
      `Even ${time(every)} is too long: it needs an inspection that finds each crack sooner, or an earlier replacement.`,
    );
  const schedule =
    finding === 'needs-one' ? `once, at ${time(first)},` : `at ${time(first)} and then every ${time(every)}`;
  const isShorter = every < (plan.repeat ?? Infinity);
  const isSooner = first < studied.first;
  sheet.note(`Inspecting ${schedule} meets ${wanted}.${isShorter ? '' : ` ${stands}`}`);
  if (isSooner)
    sheet.warn(`The first inspection is too late for ${wanted}, which needs it by ${time(first)}.`, {
      advice: 'Bring it forward with a greater threshold factor.',
      path: 'inspection.thresholdFactor',
    });
  if (isShorter && plan.repeat !== null)
    sheet.warn(`The plan's interval of ${time(plan.repeat)} is too long for ${wanted}, which needs ${time(every)}.`, {
      advice: 'Shorten it with a greater repeat factor.',
      path: 'inspection.repeatFactor',
    });
}
