/** Puts the risk model of a case together, and says where it rests on less than it should. */
import { refuse } from '../../fields/problems.ts';
import type { CrackHistory } from '../../growth/crack-history.ts';
import type { InspectionPlan } from '../../inspection/inspection-plan.ts';
import { normalBelow } from '../../numerics/normal.ts';
import { bisect } from '../../numerics/roots.ts';
import { statementOf } from '../../presentation/warning.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { RepairCase } from '../../repairs/kind/input.ts';
import type { StudyContext } from '../../repairs/kind/study.ts';
import { newWarnings } from '../trial.ts';
import type { RiskModel } from './chances.ts';
import type { DetectionFit } from './detection-fit.ts';
import { detectionOf, sightsOf } from './detection.ts';
import { type Flaws, flawsOf, LAST_SCORE } from './flaws.ts';
import { type ScatterFit, scatterOf } from './growth-scatter.ts';
import { endOf } from './life-curve.ts';
import { type Detection, populationOf } from './population.ts';
import { RISK, type RiskOptions } from './schema.ts';
import { allCracks, atToughnesses, type Cracks, ladderOf } from './variations.ts';

export interface Assembled extends RiskModel {
  /** One for each population. */
  cracks: { crack: CrackHistory; hidden: number; keepsFlaw: boolean }[];
  flaws: Flaws;
  detection: Detection & { fit?: DetectionFit };
  scatter?: ScatterFit;
}

/** The usual scatter factor: within it, some repairs start a fatigue crack. */
const FATIGUE_MATTERS = 8;

export function assemble(
  input: RepairCase,
  options: RiskOptions,
  plan: InspectionPlan,
  until: number,
  context: StudyContext,
): Assembled {
  const { sheet } = context;
  const { initialFlaw, toughnessLogSd = 0 } = options;
  if (toughnessLogSd > 0 && (!input.material || input.loading.kind === 'usage'))
    refuse(`${RISK}.toughnessLogSd`, 'does not apply: crack test data use no toughness');
  const own = context.cracksOf(input);
  const cyclesPerUnit = own.cyclesPerFlight ?? 1;
  const flaws = initialFlaw ? flawsOf(initialFlaw) : (): number => input.crack.initial;
  const end = Math.max(...own.cracks.map(endOf));
  if (initialFlaw && flaws(0) >= end)
    refuse(
      `${RISK}.initialFlaw.${initialFlaw.distribution === 'weibull' ? 'scale' : 'median'}`,
      `puts half the flaws past the critical size, ${sheet.show(end, 'length')}`,
    );
  const detection = detectionOf(options.detection, plan, sheet);
  const scatter = scatterOf(options, own.testedOverPredicted, sheet);
  const growthLogSd = scatter?.logSd ?? options.growthLogSd ?? 0;
  warnOfOmissions(options, flaws(1) > flaws(0), growthLogSd, sheet);
  const fatigueLife = (own.fatigueLife ?? Infinity) / cyclesPerUnit;
  if (fatigueLife < FATIGUE_MATTERS * until)
    sheet.warn(
      `The probability may be too low, since it counts only cracks that grow from flaws. By the S-N data, half of such repairs crack by ${sheet.show(fatigueLife, plan.unit)}.`,
    );

  const ladder = ladderOf(input, own, flaws, until * cyclesPerUnit * Math.exp(LAST_SCORE * growthLogSd), context);
  warnOfSmallFlaws(ladder, flaws, until * cyclesPerUnit, sheet);
  sheet.progress(0.2);
  const toughnesses = toughnessLogSd > 0 ? atToughnesses(input, own, toughnessLogSd, context) : [];
  sheet.progress(0.4);

  const sightOf = sightsOf(detection, plan, cyclesPerUnit, sheet);
  const cracks = countedCracks(own, options, sheet).map((each) => ({
    ...each,
    hidden: sightOf(each.crack, each.keepsFlaw).hidden,
  }));
  return {
    populations: cracks.map(({ crack, keepsFlaw }) =>
      populationOf(crack, keepsFlaw ? undefined : flaws, (each) => sightOf(each, keepsFlaw), {
        ladder,
        toughnesses,
        cyclesPerUnit,
      }),
    ),
    growthLogSd,
    areAlternatives: own.areAlternatives ?? false,
    places: sheet.assume(`${RISK}.places`, options.places, {
      value: 1,
      reason: 'One flaw for each crack that the analysis grows.',
    }),
    until,
    cracks,
    flaws,
    detection,
    scatter,
  };
}

/** A crack that does not start from the case's initial flaw stands for many at once, and keeps the flaw that it has. */
function countedCracks(
  own: Cracks,
  { multiSite }: RiskOptions,
  sheet: Worksheet,
): { crack: CrackHistory; keepsFlaw: boolean }[] {
  const all = allCracks(own).map((crack) => ({
    crack,
    keepsFlaw: !own.cracks.includes(crack) || crack.initial !== own.cracks[0].initial,
  }));
  if (!all.some(({ keepsFlaw }) => keepsFlaw)) return all;
  const reason = 'Equal cracks at every hole can fail the row before the largest flaw does.';
  if (sheet.assume(`${RISK}.multiSite`, multiSite, { value: true, reason })) return all;
  sheet.warn('The probability may be far too low: multi-site damage is left out.', {
    advice: 'Set Count multi-site damage to Yes.',
    path: `${RISK}.multiSite`,
  });
  return all.filter(({ keepsFlaw }) => !keepsFlaw);
}

function warnOfOmissions(
  { initialFlaw }: RiskOptions,
  flawsScatter: boolean,
  growthLogSd: number,
  sheet: Worksheet,
): void {
  const fixed = [!flawsScatter && 'the initial flaw', growthLogSd === 0 && 'the growth rate'].filter(Boolean);
  if (fixed.length > 0)
    sheet.warn(`The probability may be far too low: no scatter is given for ${fixed.join(' or ')}.`, {
      advice: 'Enter that scatter.',
      path: `${RISK}.${flawsScatter ? 'growthLogSd' : 'initialFlaw'}`,
    });
  if (initialFlaw && !initialFlaw.source)
    sheet.warn('The probability cannot be traced: no source is given for the distribution of initial flaws.', {
      advice: 'Enter its source.',
      path: `${RISK}.initialFlaw.source`,
    });
}

function warnOfSmallFlaws(ladder: Cracks[], flaws: Flaws, cycles: number, sheet: Worksheet): void {
  const [own, last] = [ladder[0] as Cracks, ladder.at(-1) as Cracks];
  const shareUnder = ({ cracks }: Cracks): number => {
    const size = cracks[0].initial * (1 - 1e-9);
    return normalBelow(bisect((score) => flaws(score) >= size, -LAST_SCORE, LAST_SCORE));
  };
  const percent = (share: number): string => sheet.show(Math.min(99, Math.round(100 * share)), 'percent');
  if (shareUnder(last) > 0.01 && last.cracks.some((crack) => crack.cycles < cycles))
    sheet.warn(
      `The probability is overstated: the analysis grows no flaw under ${sheet.show(last.cracks[0].initial, 'length')}, so the ${percent(shareUnder(last))} that are smaller count as that size.`,
    );
  if (ladder.length === 1 || shareUnder(own) <= 0.01) return;
  sheet.warn(
    `The probability may be too low if short cracks outrun the growth data. ${percent(shareUnder(own))} of the flaws are under the case's ${sheet.show(own.cracks[0].initial, 'length')}, so the distribution must be one derived with the same data.`,
  );
  const typical = ladder.find(({ cracks }) => cracks[0].initial <= flaws(0)) ?? last;
  // Only a limit of the data bears on the chance. What such a flaw would do to the plan does not.
  const cautions = newWarnings(own.warnings, typical.warnings).filter((warning) =>
    /range|tested|fitted|extrapolat|table/i.test(statementOf(warning)),
  );
  for (const caution of cautions)
    sheet.warn(`From a flaw of ${sheet.show(typical.cracks[0].initial, 'length')}: ${statementOf(caution)}`, {
      advice: caution.advice,
      path: caution.path,
    });
}
