/** The few figures by which the studies judge a design. They come from the same evaluation as its full analysis. */
import { InputError, type Problem } from '../../../fields/problems.ts';
import { serviceOf } from '../../../growth/service-of.ts';
import { type InspectionPlan, planInspections } from '../../../inspection/inspection-plan.ts';
import type { Service } from '../../../loading/service.ts';
import { formatValue } from '../../../presentation/format.ts';
import { ScratchSheet } from '../../../presentation/scratch-sheet.ts';
import { statementOf } from '../../../presentation/warning.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { checkStatics, evaluate, type Evaluation, type RivetedCase, type StaticCheck } from '../evaluation/evaluate.ts';
import { finiteOrNull } from '../evaluation/findings.ts';
import type { Joint, Layer } from '../joint/joint.ts';
import { firstHole } from '../joint/load-transfer.ts';

export const RIVETED_KINDS = ['doubler', 'lap-splice'];

/** In internal units, but for the plan, which is in the study's. */
export interface DesignFigures {
  joint: Joint;
  firstLoad: number;
  leastMargin?: number;
  flags: string[];
  effectiveStress: number;
  fatigueLife?: number;
  isExtrapolated: boolean;
  growthLife: number;
  plan: InspectionPlan;
  weight?: number;
  /** What the full analysis would warn of, as far as it is found on the way. */
  cautions: string[];
}

/** A study works on sheets of its own, so that it prints only its outcome. */
function scratchFor({ units }: Worksheet): Worksheet {
  return new ScratchSheet(units);
}

export function studyService(input: RivetedCase, sheet: Worksheet): Service {
  return serviceOf(input, scratchFor(sheet), input.repair.skin.thickness);
}

/** Of the strip alone, which is quick. */
export function staticsOf(input: RivetedCase, service: Service, sheet: Worksheet): StaticCheck {
  return checkStatics(input, service, scratchFor(sheet), 'strip');
}

export function evaluationOf(
  input: RivetedCase,
  service: Service,
  sheet: Worksheet,
  statics?: StaticCheck,
): Evaluation {
  return evaluate(input, service, scratchFor(sheet), statics);
}

export function figuresOf(evaluation: Evaluation): DesignFigures {
  const { joint, transfers, strength, details, fatigue, basis, weight, setting } = evaluation;
  const { input, service, sheet } = setting;
  const plan = planInspections(basis, input.inspection ?? {}, sheet);
  return {
    joint,
    firstLoad: firstHole(transfers[0]).load * service.spectrum.peak,
    leastMargin: strength?.least.margin,
    flags: details.filter(({ flag }) => flag).map(({ name }) => name),
    effectiveStress: fatigue.governing.effective * service.spectrum.peak,
    fatigueLife: fatigue.governing.life,
    isExtrapolated: fatigue.isExtrapolated,
    growthLife: basis.cracks[0].cycles,
    plan,
    weight,
    cautions: sheet.warnings.map(statementOf),
  };
}

/** The figures as a study's findings, in the case's units. */
export function findingsOf(figures: DesignFigures, sheet: Worksheet): Record<string, number | null> {
  const { firstLoad, leastMargin, fatigueLife, growthLife, plan, weight } = figures;

  return {
    firstFastenerLoad: sheet.out(firstLoad, 'force'),
    leastMargin: finiteOrNull(leastMargin),
    fatigueLife: finiteOrNull(fatigueLife),
    growthLife: finiteOrNull(growthLife),
    threshold: plan.threshold,
    repeat: plan.repeat,
    weight: weight === undefined ? null : sheet.out(weight, 'weight'),
  };
}

/** What `work` gives, or why the design was refused. */
export function attempt<Outcome>(work: () => Outcome): { outcome: Outcome } | { problem: Problem } {
  try {
    return { outcome: work() };
  } catch (error) {
    if (error instanceof InputError && error.problems[0]) return { problem: error.problems[0] };
    throw error;
  }
}

export function describeCovers({ covers }: Joint, sheet: Worksheet): string {
  const describe = ({ thickness, side, firstRow, taper, fingers }: Layer): string =>
    [
      sheet.show(thickness, 'length'),
      side,
      taper && 'tapered',
      fingers && 'with fingers',
      firstRow > 1 && `from row ${firstRow}`,
    ]
      .filter(Boolean)
      .join(' ');
  return covers.map(describe).join(' + ');
}

export function describeFasteners({ rows, fastener, alternateFirstRow }: Joint, sheet: Worksheet): string {
  const pattern = `${rows} ${rows === 1 ? 'row' : 'rows'} of Ø ${sheet.show(fastener.diameter, 'length')}`;
  return alternateFirstRow ? `${pattern}, alternate in row 1` : pattern;
}

export const EXTRAPOLATED = '* The bearing ratio is beyond the S-N data.';

/** For a table, starred where it is extrapolated. */
export function showFatigueLife(
  { fatigueLife, isExtrapolated }: Partial<DesignFigures>,
  { units }: Worksheet,
): string | null {
  return fatigueLife === undefined ? null : `${isExtrapolated ? '* ' : ''}${formatValue(fatigueLife, 'cycles', units)}`;
}

export function describeInspection({ methodLabel, side }: InspectionPlan): string {
  return `${methodLabel} from the ${side}`;
}
