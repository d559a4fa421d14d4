/**
 * The strain-survey check (Adams 2006, section 4.1): at every crack length, the field stress must be proportional to the
 * substantiating parameter. Where it is not, the parameter is replaced by the equivalent one that the stress shows.
 */
import { refuse } from '../../../fields/problems.ts';
import { interpolate } from '../../../numerics/interpolate.ts';
import type { Point } from '../../../numerics/point.ts';
import { mean, rangeOf } from '../../../numerics/statistics.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { formatNumber } from '../../../presentation/format.ts';
import { cite } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { ADAMS_2006 } from '../data/growth-equation.ts';
import type { SurveySettings } from '../data/schema.ts';
import { namesOf, type Specimen } from '../data/specimens.ts';
import { LENGTH, MAX_LABELLED } from './plot-style.ts';

const term = withSymbols({
  'P_{v,ref}': 'Severity parameter of the reference loading',
  '\\overline{S/S_{ref}}': 'Mean surveyed stress over that of the reference loading',
});

const SOURCE = cite(ADAMS_2006, 'section 4.1');

/** One specimen's survey at one level: stress against crack length, ascending. */
interface Run {
  specimen: Specimen;
  parameter: number;
  points: Point[];
}

interface ComparedRun extends Run {
  /** Stress over the reference run's, against crack length. */
  ratios: Point[];
  meanRatio: number;
  equivalent: number;
  /** In percent: of the equivalent parameter from the nominal one, and of any ratio from the mean. */
  departure: number;
  variation: number;
}

export interface SurveyFinding {
  specimen: string;
  parameter: number;
  equivalentParameter: number;
}

export interface SurveyOutcome {
  specimens: Specimen[];
  findings: SurveyFinding[];
}

export function applySurvey(
  specimens: Specimen[],
  settings: SurveySettings | undefined,
  sheet: Worksheet,
): SurveyOutcome {
  const runs = specimens.flatMap(runsOf);
  const [only] = runs;
  if (!only) {
    if (Object.keys(settings ?? {}).length > 0) refuse('repair.survey', 'needs specimens that have a strain survey');
    return { specimens, findings: [] };
  }
  if (runs.length === 1)
    refuse(`${only.specimen.path}.survey`, 'has nothing to be compared with: survey another specimen or another level');

  const reference = referenceRun(runs, settings?.reference, sheet);
  const compared = runs.filter((run) => run !== reference).map((run) => compare(run, reference, sheet));
  const isCorrected = sheet.assume('repair.survey.correct', settings?.correct, {
    value: true,
    reason: 'The parameter must be proportional to the field stress.',
    source: SOURCE,
  });
  const tolerance = sheet.assume('repair.survey.tolerance', settings?.tolerance, {
    value: 3,
    reason: 'The paper states no limit, and corrects departures of 4% and 6%.',
  });
  record(compared, reference, isCorrected, sheet);
  warn(compared, specimens, tolerance, isCorrected, sheet);

  const known = [{ ...reference, equivalent: reference.parameter }, ...compared].sort(
    (a, b) => a.parameter - b.parameter,
  );
  const corrected = (specimen: Specimen): Specimen => {
    const own = known.filter((run) => run.specimen === specimen);
    if (own.length === 0) return specimen;
    const [surveyed, factors] = [own.map((run) => run.parameter), own.map((run) => run.equivalent / run.parameter)];
    const levels = specimen.levels.map(({ parameter, share }) => ({
      parameter: parameter * interpolate(surveyed, factors, parameter),
      share,
    }));
    return { ...specimen, levels };
  };
  return {
    specimens: isCorrected ? specimens.map(corrected) : specimens,
    findings: compared.map(({ specimen, parameter, equivalent }) => ({
      specimen: specimen.name,
      parameter,
      equivalentParameter: equivalent,
    })),
  };
}

function runsOf(specimen: Specimen): Run[] {
  const { survey = [], levels, parameter: own = 1 } = specimen.given;
  const byLevel = new Map<number, Point[]>();
  survey.forEach(({ length, stress, parameter }, index) => {
    const at = `${specimen.path}.survey.${index}`;
    if (levels && parameter === undefined) refuse(`${at}.parameter`, 'is required in the survey of a spectrum test');
    const points = byLevel.get(parameter ?? own) ?? [];
    if (points.some(([other]) => other === length)) refuse(`${at}.length`, 'is given twice at this level');
    byLevel.set(parameter ?? own, [...points, [length, stress]]);
  });
  return [...byLevel].map(([parameter, points]) => ({ specimen, parameter, points: points.sort(([a], [b]) => a - b) }));
}

function referenceRun(runs: Run[], given: string | undefined, sheet: Worksheet): Run {
  const nearestToOne = (among: Run[]): Run | undefined =>
    among.toSorted((a, b) => Math.abs(a.parameter - 1) - Math.abs(b.parameter - 1))[0];
  const name = sheet.assume('repair.survey.reference', given, {
    value: nearestToOne(runs)?.specimen.name ?? '',
    reason: 'The specimen surveyed nearest to the reference load.',
    source: SOURCE,
  });
  return (
    nearestToOne(runs.filter(({ specimen }) => specimen.name === name)) ??
    refuse('repair.survey.reference', `no specimen named "${name}" has a strain survey`)
  );
}

function compare(run: Run, reference: Run, sheet: Worksheet): ComparedRun {
  const [lengths, stresses] = [
    reference.points.map(([length]) => length),
    reference.points.map(([, stress]) => stress),
  ];
  const [shortest, longest] = rangeOf(lengths);
  const ratios = run.points
    .filter(([length]) => length >= shortest && length <= longest)
    .map(([length, stress]): Point => [length, stress / interpolate(lengths, stresses, length)]);
  if (ratios.length === 0) {
    refuse(
      `${run.specimen.path}.survey`,
      `needs a point at Pv ${formatNumber(run.parameter)} within the reference survey, ${sheet.show(shortest, 'length')} to ${sheet.show(longest, 'length')}`,
    );
  }
  const meanRatio = mean(ratios.map(([, ratio]) => ratio));
  const equivalent = reference.parameter * meanRatio;
  return {
    ...run,
    ratios,
    meanRatio,
    equivalent,
    departure: 100 * (equivalent / run.parameter - 1),
    variation: 100 * rangeOf(ratios.map(([, ratio]) => Math.abs(ratio / meanRatio - 1)))[1],
  };
}

const labelOf = ({ specimen, parameter }: Run): string => `${specimen.name} at Pv ${formatNumber(parameter)}`;
const tenths = (percent: number): number => Math.round(percent * 10) / 10 || 0;

function record(runs: ComparedRun[], reference: Run, isCorrected: boolean, sheet: Worksheet): void {
  sheet.section('Strain survey');
  for (const run of runs.slice(0, MAX_LABELLED)) {
    sheet.step({
      title: `Equivalent parameter of specimen ${labelOf(run)}`,
      result: term('P_{v,eq}', run.equivalent),
      formula: tex`${term('P_{v,ref}', reference.parameter)} \cdot ${term('\\overline{S/S_{ref}}', run.meanRatio)}`,
      source: SOURCE,
    });
  }
  sheet.table({
    title: `Field stress against specimen ${labelOf(reference)}`,
    columns: [
      ['Specimen'],
      ['Nominal Pv', 'none'],
      ['Points', 'none'],
      ['Equivalent Pv', 'none'],
      ['Departure', 'percent'],
      ['Variation along the crack', 'percent'],
    ],
    rows: runs.map(({ specimen, parameter, ratios, equivalent, departure, variation }) => [
      specimen.name,
      parameter,
      ratios.length,
      equivalent,
      tenths(departure),
      tenths(variation),
    ]),
    note: `The fits use the ${isCorrected ? 'equivalent' : 'nominal'} parameter. Only points within the lengths of the reference survey count.`,
  });
  sheet.plot({
    title: 'Field stress over that of the reference',
    x: LENGTH,
    y: { label: 'Field stress, S/Sref', quantity: 'none', min: 0 },
    series: runs.map((run) => ({
      label: runs.length > MAX_LABELLED ? '' : labelOf(run),
      points: run.ratios,
      style: run.ratios.length > 1 ? 'line' : 'points',
    })),
  });
}

function warn(
  runs: ComparedRun[],
  specimens: Specimen[],
  tolerance: number,
  isCorrected: boolean,
  sheet: Worksheet,
): void {
  const failing = (measure: 'departure' | 'variation'): Specimen[] =>
    specimens.filter((each) => runs.some((run) => run.specimen === each && Math.abs(run[measure]) > tolerance));
  const [departing, varying] = [failing('departure'), failing('variation')];
  if (departing.length > 0) {
    sheet.warn(
      `The life ${isCorrected ? 'holds only if the service levels are equivalent ones' : 'may err either way'}. ${namesOf(departing)}: the field stress is more than ${tolerance}% out of proportion to the parameter. ` +
        (isCorrected
          ? 'The fits use the equivalent parameter.'
          : 'It is not corrected, so the fits carry that error to the power φ.'),
      {
        advice: isCorrected ? 'Check the service levels.' : 'Set Correct the parameter to Yes.',
        path: isCorrected ? 'loading.levels' : 'repair.survey.correct',
      },
    );
  }
  if (varying.length > 0) {
    sheet.warn(
      `The life may err either way. ${namesOf(varying)}: the ratio of field stress to the reference varies by more than ${tolerance}% along the crack, which no single correction removes.`,
    );
  }
  const unsurveyed = specimens.filter(({ given }) => !given.survey);
  if (departing.length > 0 && unsurveyed.length > 0)
    sheet.warn(
      `The life may err either way. ${namesOf(unsurveyed)}: with no strain survey, the nominal parameter is used uncorrected.`,
      { advice: 'Add a survey.', path: `${unsurveyed[0]?.path}.survey` },
    );
}
