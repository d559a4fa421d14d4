/** Writes down the tests: the specimens, their fits, the pooled baseline and the predictions. */
import { rangeOf, sum } from '../../numerics/statistics.ts';
import { joined, tex, withSymbols } from '../../presentation/equation.ts';
import { formatNumber } from '../../presentation/format.ts';
import { cite } from '../../presentation/references.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import { ADAMS_2006, equationIn, factorIn } from './data/growth-equation.ts';
import type { Segment } from './data/schema.ts';
import { MAX_LABELLED } from './fitting/plot-style.ts';
import { plotFit, plotReadings, plotResiduals, plotScatter } from './fitting/test-plots.ts';
import type { TestedSpecimen, TestProgramme } from './fitting/test-programme.ts';

const term = withSymbols({
  F_i: 'Growth coefficient of a segment',
  'F_{i,j}': 'Growth coefficient of segment i in specimen j',
  '\\sum F_{i,j}': "Sum of the specimens' growth coefficients in a segment",
  n: 'Number of specimens',
});

const POOLING = cite(ADAMS_2006, 'section 4.3');

/** A share as a percentage, to two decimals. */
export const inPercent = (share: number): number => Math.round(share * 1e4) / 100 || 0;

export function recordTests(programme: TestProgramme, sheet: Worksheet): void {
  sheet.section('Tests and fits');
  recordSpecimens(programme.specimens, sheet);
  recordFits(programme.specimens, sheet);
  if (programme.specimens.length === 1) return;
  sheet.section('Baseline and scatter');
  if (programme.members.length > 1) recordPool(programme, sheet);
  plotScatter(programme.specimens, programme.pooled.segments, sheet);
  recordPredictions(programme.specimens, sheet);
}

function recordSpecimens(specimens: TestedSpecimen[], sheet: Worksheet): void {
  const load = ({ levels }: TestedSpecimen): string =>
    [...new Set(rangeOf(levels.map(({ parameter }) => parameter)))].map((each) => formatNumber(each)).join(' to ');
  sheet.table({
    title: 'Specimens',
    columns: [
      ['Specimen'],
      ['Pv', 'none'],
      ['Readings', 'none'],
      ['Offset', 'length'],
      ['From', 'length'],
      ['To', 'length'],
      ['Cycles', 'cycles'],
      ['Least Da/DN', 'rate'],
      ['Greatest Da/DN', 'rate'],
    ],
    rows: specimens.map((each) => [
      each.name,
      load(each),
      each.readings.length,
      each.given.offset ?? null,
      each.from,
      each.to,
      each.cycles,
      ...each.rates,
    ]),
    note: "Lengths include the offset from the part's edge. Rates are those of the fit, at the lowest and highest level.",
  });
  if (specimens.length > 1) plotReadings(specimens, sheet);
}

function recordFits(specimens: TestedSpecimen[], sheet: Worksheet): void {
  const constants = (segment?: Segment): (number | null)[] =>
    segment ? [factorIn(segment, sheet.units), segment.exponent] : [null, null];
  sheet.table({
    title: 'Fit of each specimen',
    columns: [
      ['Specimen'],
      ['F₁', 'none'],
      ['φ₁', 'none'],
      ['Switch', 'length'],
      ['F₂', 'none'],
      ['φ₂', 'none'],
      ['Fitted cycles', 'cycles'],
      ['Against test', 'percent'],
      ['RMS residual', 'percent'],
    ],
    rows: specimens.map(({ name, given, segments: [first, second], fittedCycles, cycles, rmsResidual }) => [
      given.segments ? `${name}, by hand` : name,
      ...constants(first),
      first?.upTo ?? null,
      ...constants(second),
      fittedCycles,
      inPercent(fittedCycles / cycles - 1),
      inPercent(rmsResidual),
    ]),
    note: `${equationIn(sheet.units)} Integrated from the first reading (${sheet.cite(cite(ADAMS_2006, 'eq. 1'))}) and fitted by least squares on cycles. Residuals are shares of the tested life.`,
  });

  const worst = specimens.reduce((a, b) => (b.rmsResidual > a.rmsResidual ? b : a));
  const isFew = specimens.length <= MAX_LABELLED;
  if (!isFew) sheet.note(`Specimen ${worst.name} has the poorest fit. It is plotted, as is every fit made by hand.`);
  for (const specimen of specimens.filter((each) => isFew || each === worst || each.given.segments)) {
    const fits: [string, Segment[]][] = [[specimen.given.segments ? 'Fit by hand' : 'Fit', specimen.segments]];
    if (specimen.prediction) fits.push(['Predicted from the others', specimen.prediction.segments]);
    plotFit(specimen, fits, sheet);
  }
  plotResiduals(specimens, sheet, worst);
}

function recordPool({ members, pooled, scatter, settings }: TestProgramme, sheet: Worksheet): void {
  const shown = pooled.segments.map(({ exponent }, index) =>
    (pooled.factors[index] ?? []).map((f) => (f === null ? null : factorIn({ f, exponent }, sheet.units))),
  );
  const known = shown.map((factors) => factors.filter((f) => f !== null));
  pooled.segments.forEach((segment, index) => {
    const factors = known[index] ?? [];
    const terms = factors.map((f, at) => term(`F_{${index + 1},${at + 1}}`, f));
    const isFew = factors.length <= MAX_LABELLED;
    const total = isFew ? joined(terms, ' + ') : term(`\\sum F_{${index + 1},j}`, sum(factors));
    const greatest = isFew ? tex`\max\left(${joined(terms, ',\\ ')}\right)` : tex`\max_i F_i`;
    const reach = segment.upTo === undefined ? '' : `, up to ${sheet.show(segment.upTo, 'length')}`;
    sheet.step({
      title: `Pooled F of segment ${index + 1}, with φ = ${formatNumber(segment.exponent, 5)}${reach}`,
      result: term(`F_${index + 1}`, factorIn(segment, sheet.units)),
      formula: settings.pooling === 'fastest' ? greatest : tex`\frac{${total}}{${term('n', factors.length)}}`,
      source: POOLING,
    });
  });
  const spread = known.map((factors) => rangeOf(factors)).map(([least, greatest]) => greatest / least);
  sheet.table({
    title: "Each specimen's F at the common exponents",
    columns: [['Specimen'], ...shown.map((_, index): [string, 'none'] => [`F${'₁₂'[index]}`, 'none'])],
    rows: [
      ...members.map(({ name }, at) => [name, ...shown.map((factors) => factors[at] ?? null)]),
      ['Greatest over least', ...spread],
    ],
    marked: [members.length],
    note: "The exponents and switch length are those given, or else the medians of the fits. Each F gives the same cycles as the specimen's own fit over its part of the segment.",
  });
  if (scatter) {
    const [least, greatest] = scatter.lifeRatios.map((ratio) => formatNumber(ratio, 3));
    sheet.note(
      `The ${members.length} pooled specimens lasted ${least} to ${greatest} times the baseline's life for their tests. The standard deviation of log₁₀ of that ratio is ${formatNumber(scatter.logDeviation, 3)}.`,
    );
  }
}

function recordPredictions(specimens: TestedSpecimen[], sheet: Worksheet): void {
  const ratios = specimens.map(({ prediction }) => prediction?.ratio ?? 0);
  sheet.table({
    title: 'Each specimen predicted from the others',
    columns: [
      ['Specimen'],
      ['In the baseline'],
      ['Tested', 'cycles'],
      ['Predicted', 'cycles'],
      ['Predicted over tested', 'none'],
    ],
    rows: specimens.map(({ name, isPooled, cycles, prediction }) => [
      name,
      isPooled ? 'Yes' : 'No',
      cycles,
      prediction?.cycles ?? null,
      prediction?.ratio ?? null,
    ]),
    marked: [ratios.indexOf(rangeOf(ratios)[1])],
    note: `The baseline is pooled again without the specimen, and applied to its load and lengths (${sheet.cite(POOLING)}). A ratio above 1 is unconservative; the greatest is marked.`,
  });
}
