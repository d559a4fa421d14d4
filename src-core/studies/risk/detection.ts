/** The detection curve of the study, typed or fitted, and what hides each crack from it. */
import { refuse } from '../../fields/problems.ts';
import { toInternal } from '../../fields/units.ts';
import type { CrackHistory } from '../../growth/crack-history.ts';
import { hiddenUpTo, INSPECTION_METHODS } from '../../inspection/inspection-methods.ts';
import type { InspectionPlan } from '../../inspection/inspection-plan.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import { chosenOf } from '../trial.ts';
import { type DetectionFit, fitSignals, fitTrials, SCORE_90 } from './detection-fit.ts';
import { cyclesLeft } from './life-curve.ts';
import type { Detection, Sight } from './population.ts';
import { type DetectionOptions, RISK } from './schema.ts';

const PATH = `${RISK}.detection`;
/** Common practice, with no checked source. It only decides a warning. */
const ENOUGH = { trials: 60, signals: 40 };

export function detectionOf(
  options: DetectionOptions = {},
  plan: InspectionPlan,
  sheet: Worksheet,
): Detection & { fit?: DetectionFit } {
  const { trials, signals } = options;
  const detectable = toInternal(plan.detectable, 'length', sheet.units);
  const fit = trials ? fitTrials(trials) : signals && fitSignals(signals);
  if (!fit && options.median === undefined && options.logSd !== undefined)
    refuse(`${PATH}.median`, 'is required with a log s.d.');
  if (!fit && options.atConfidence !== undefined) refuse(`${PATH}.atConfidence`, 'needs trials or signals to fit');
  const ceiling = sheet.assume(`${PATH}.ceiling`, options.ceiling, {
    value: 1,
    reason: 'No inspection is skipped or made in the wrong place.',
  });
  const curve = fit ? fitted(fit, options, sheet) : typed(options, detectable, sheet);
  const a90 = curve.median * Math.exp(SCORE_90 * curve.logSd);
  if (a90 > 1.01 * detectable)
    sheet.warn(
      `The plan's repeat interval may be too long. It counts on finding ${sheet.show(detectable, 'length')}, but this detection curve reaches 90% only at ${sheet.show(a90, 'length')}.`,
      { advice: 'Enter that as the detectable size.', path: 'inspection.detectable' },
    );
  if (curve.logSd === 0 && ceiling === 1)
    sheet.warn(
      `The probability with inspections is too low: every crack over ${sheet.show(curve.median, 'length')} is taken as certain to be found.`,
      { advice: 'Give a detection curve with scatter.', path: PATH },
    );
  return { ...curve, ceiling, fit };
}

type Curve = Omit<Detection, 'ceiling'>;

function typed({ median, logSd = 0 }: DetectionOptions, detectable: number, sheet: Worksheet): Curve {
  const reason = "The plan's detectable size.";
  return { median: sheet.assume(`${PATH}.median`, median, { value: detectable, reason }), logSd };
}

function fitted(fit: DetectionFit, { atConfidence, trials }: DetectionOptions, sheet: Worksheet): Curve {
  const { median, logSd, a90, a9095, count, range } = fit;
  if (count < (trials ? ENOUGH.trials : ENOUGH.signals))
    sheet.warn(
      `The probability may be too low: the detection curve rests on only ${count} cracks, so its bound is rough.`,
      {
        advice: 'Add results for more cracks.',
        path: PATH,
      },
    );
  if (a9095 > range[1] || median < range[0])
    sheet.warn(
      `The probability may err either way: the detection curve is extrapolated, since the cracks tried run only from ${sheet.show(range[0], 'length')} to ${sheet.show(range[1], 'length')}.`,
      { advice: 'Add results for cracks outside those sizes.', path: PATH },
    );
  const isBounded = sheet.assume(`${PATH}.atConfidence`, atConfidence, {
    value: true,
    reason: 'The best fit alone takes no account of how few cracks were tried.',
  });
  return { median: isBounded ? (median * a9095) / a90 : median, logSd };
}

/**
 * Where the plan inspects a buried row or multi-site damage by a second method, that method takes the same curve,
 * moved in size as its detectable size is.
 */
export function sightsOf(
  detection: Detection,
  plan: InspectionPlan,
  cyclesPerUnit: number,
  sheet: Worksheet,
): (crack: CrackHistory, isMultiSite: boolean) => Sight {
  const { method, side, methods, detectable, detectableLife, multiSite } = plan;
  const isFoundTooLate = (crack: CrackHistory): boolean => {
    const found = hiddenUpTo(method, side, crack.concealment) + toInternal(detectable, 'length', sheet.units);
    return cyclesLeft(crack, found) < (detectableLife ?? 0) * cyclesPerUnit * (1 - 1e-6);
  };
  return (crack, isMultiSite) => {
    const isBuried = crack.concealment?.isBuried && !isMultiSite && isFoundTooLate(crack);
    const by = (isMultiSite ? multiSite?.method : isBuried ? chosenOf(plan)?.alsoNeeds : undefined) ?? method;
    const hidden = hiddenUpTo(by, side, crack.concealment);
    if (by === method) return { ...detection, hidden, from: 0 };
    const ratio = (methods.find((each) => each.method === by)?.detectable ?? detectable) / detectable;
    sheet.warn(
      `The probability for ${isMultiSite ? 'multi-site damage' : 'a buried row'} is rough. ${INSPECTION_METHODS[by].label} inspects it, and is given the same detection curve at ${sheet.show(ratio)} times the size.`,
    );
    return { ...detection, median: ratio * detection.median, hidden, from: isMultiSite ? (multiSite?.start ?? 0) : 0 };
  };
}
