/** Writes down the fit to S-N test results, and its lower bound. */
import { unitOf } from '../../../fields/units.ts';
import type { Point } from '../../../numerics/point.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { SnPoint } from '../schema/fatigue.ts';
import type { SnFit, SnFits } from './sn-fit.ts';

const term = withSymbols({
  A: 'Constant of the S-N curve',
  B: 'Slope of the S-N curve',
  N_L: 'Lower bound of the fatigue life',
  k: 'Tolerance factor',
  s: 'Standard deviation of log N',
});

const FITS_PLOTTED = 6;

export function recordSnFits({ fits, survival, confidence }: SnFits, sheet: Worksheet): void {
  const constantsOf = ({ line }: SnFit): [a: number, b: number] => [
    line.at(-Math.log10(sheet.out(1, 'stress'))),
    line.at(0) - line.at(1),
  ];
  sheet.table({
    title: 'Fit to the S-N test results',
    columns: ['R', 'Bearing ratio', 'Failures', 'Run-outs', 'A', 'B', 's'].map((label) => [label, 'none']),
    rows: fits.map((fit) => {
      const [{ stressRatio, bearingRatio }, runOuts] = [
        fit.tests[0] as SnPoint,
        fit.tests.filter(({ runOut }) => runOut).length,
      ];
      return [stressRatio, bearingRatio, fit.tests.length - runOuts, runOuts, ...constantsOf(fit), fit.line.deviation];
    }),
    note: `The mean is log N = A − B log Smax, with Smax in ${unitOf('stress', sheet.units).symbol}, by maximum likelihood, and s is the standard deviation of log N. A run-out counts as a life of at least its cycles. The analysis uses the lower bound: ${survival}% of lives are longer, with ${confidence}% confidence.`,
  });

  for (const fit of fits.slice(0, FITS_PLOTTED)) {
    const { name, tests, line, bound } = fit;
    const [a, b] = constantsOf(fit);
    const { stress, factor } = bound[bound.length >> 1] as SnFit['bound'][number];
    const meanAt = (at: number): number => 10 ** line.at(Math.log10(at));
    const plotted = (points: SnPoint[]): Point[] => points.map((point) => [point.cycles, point.stress]);
    sheet.step({
      title: `Lower bound in the middle of the tests: ${name}`,
      result: term('N_L', meanAt(stress) / 10 ** (factor * line.deviation), 'cycles'),
      formula: tex`10^{${term('A', a)} - ${term('B', b)} \log_{10} ${term('S_{max}', sheet.out(stress, 'stress'))} - ${term('k', factor)} \cdot ${term('s', line.deviation)}}`,
      source: basis('One-sided tolerance limit of a regression line, from the noncentral t distribution'),
      note: `k is for ${line.freedom} degrees of freedom, and grows toward the ends of the tests.`,
    });
    sheet.plot({
      title: `S-N test results: ${name}`,
      x: { label: 'Life', quantity: 'cycles', log: true },
      y: { label: 'Max stress', quantity: 'stress' },
      series: [
        { label: 'Lower bound, used', points: plotted(bound) },
        { label: 'Mean', style: 'dashed', points: bound.map((point): Point => [meanAt(point.stress), point.stress]) },
        { label: 'Failures', style: 'points', points: plotted(tests.filter(({ runOut }) => !runOut)) },
        { label: 'Run-outs', style: 'points', points: plotted(tests.filter(({ runOut }) => runOut)) },
      ],
    });
  }
}
