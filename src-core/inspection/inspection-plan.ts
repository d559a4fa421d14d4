/**
 * Threshold, repeat interval and category. 14 CFR 25.571 asks for them but states no factors, so the factors are inputs.
 * Figures are in flights, or in cycles where the loading says nothing of flights, and round down.
 */
import { refuse } from '../fields/problems.ts';
import type { Side } from '../fracture/crack-model.ts';
import { tex, withSymbols } from '../presentation/equation.ts';
import { basis } from '../presentation/references.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import { asTemporary, categorise, type Category, withMultiSite } from './category.ts';
import { type Clock, hoursOf } from './clock.ts';
import { sourceOf } from './detectable-sizes.ts';
import type { InspectionBasis } from './inspection-basis.ts';
import { INSPECTION_METHODS, type MethodId } from './inspection-methods.ts';
import type { InspectionSettings } from './inspection-schema.ts';
import { type MultiSitePlan, planMultiSite } from './multi-site-plan.ts';
import type { MethodOutcome } from './opportunity.ts';
import { planRepeat } from './repeat-interval.ts';
import { planThreshold } from './threshold.ts';

const term = withSymbols({
  h: 'Hours per flight or cycle',
});

export interface InspectionPlan extends Category {
  unit: Clock['unit'];
  /** `null` where nothing limits it. */
  threshold: number | null;
  thresholdGovernedBy: string;
  /** The life, factor and place that govern, for people to read. The `GovernedBy` fields are for programs. */
  thresholdBasis: string;
  /** `null` where the method gives no interval; `repeatGovernedBy` says why. */
  repeat: number | null;
  repeatGovernedBy: string;
  repeatBasis?: string;
  replacementBasis?: string;
  method: MethodId;
  methodLabel: string;
  side: Side;
  detectable: number;
  detectableSource?: string;
  detectableCrack: number | null;
  detectableLife: number | null;
  hours?: { threshold: number | null; repeat: number | null };
  /** What else must be done at each inspection. */
  furtherTasks: string[];
  /** The task card, a line a task. An inspection is recorded against these. */
  cardTasks?: string[];
  /** Those of them that need not start before `multiSite.start`. */
  lateTasks?: string[];
  methods: MethodOutcome[];
  multiSite?: MultiSitePlan;
}

const FLIGHT_SETTINGS = ['designGoal', 'hoursPerFlight', 'zonalInterval', 'timeLimit'] as const;

export function planInspections(
  subject: InspectionBasis,
  settings: InspectionSettings,
  sheet: Worksheet,
): InspectionPlan {
  const { cyclesPerFlight, cyclesPerHour } = subject;
  const cyclesPerUnit = cyclesPerFlight ?? 1;
  const hoursPerUnit =
    settings.hoursPerFlight ?? (cyclesPerHour === undefined ? undefined : cyclesPerUnit / cyclesPerHour);
  const clock: Clock = { unit: cyclesPerFlight === undefined ? 'cycles' : 'flights', cyclesPerUnit, hoursPerUnit };
  const needsFlights = FLIGHT_SETTINGS.find((key) => clock.unit === 'cycles' && settings[key] !== undefined);
  if (needsFlights) refuse(`inspection.${needsFlights}`, 'needs a loading that says how many flights it stands for');

  sheet.section('Inspection');
  const threshold = planThreshold(subject, settings, clock, sheet);
  const repeat = planRepeat(subject, settings, clock, sheet);
  const { chosen, methods, multiSiteInterval: intervalBy } = repeat;
  const detectableBy = (id: MethodId): number => (methods.find(({ method }) => method === id) ?? chosen).detectable;
  const multiSite =
    subject.multiSite && threshold.value !== 0
      ? planMultiSite(
          subject.multiSite,
          { settings, clock, growthFactor: threshold.growthFactor, intervalBy, detectableBy },
          sheet,
        )
      : undefined;
  const inspected = categorise(threshold.value, chosen, methods, settings, sheet);
  const category = withMultiSite(subject.isTemporary ? asTemporary(inspected, threshold.value) : inspected, multiSite);
  const replacementBasis = (): string | undefined => {
    if (category.replaceBy === null) return undefined;
    if (category.replaceBy === multiSite?.replaceBy) return multiSite.basis;
    return category.replaceBy === threshold.value ? threshold.basis : 'The time limit given';
  };
  const inHours = (title: string, symbol: string, value: number | null): number | null => {
    if (value === null || hoursPerUnit === undefined) return null;
    const hours = hoursOf(value, clock) as number;
    const formula = tex`\left\lfloor ${term(symbol, value, clock.unit)} \cdot ${term('h', hoursPerUnit, 'hours')} \right\rfloor`;
    sheet.step({
      title,
      result: term(`${symbol}_h`, hours, 'hours'),
      formula,
      source: basis('The average usage given'),
    });
    return hours;
  };

  return {
    unit: clock.unit,
    threshold: threshold.value,
    thresholdGovernedBy: threshold.governedBy,
    thresholdBasis: threshold.basis,
    repeat: chosen.repeat,
    repeatGovernedBy: chosen.governedBy,
    repeatBasis: repeat.basis,
    method: chosen.method,
    methodLabel: INSPECTION_METHODS[chosen.method].label,
    side: chosen.side,
    detectable: chosen.detectable,
    detectableSource: sourceOf(chosen.method, settings, sheet),
    detectableCrack: chosen.detectableCrack,
    detectableLife: chosen.detectableLife,
    ...category,
    replacementBasis: replacementBasis(),
    multiSite,
    hours:
      hoursPerUnit === undefined
        ? undefined
        : {
            threshold: inHours('Threshold in hours', 'T', threshold.value),
            repeat: inHours('Repeat interval in hours', 'I', chosen.repeat),
          },
    furtherTasks: [...sheet.furtherTasks],
    methods,
  };
}
