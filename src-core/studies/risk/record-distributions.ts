/** Writes down the distributions behind the chances, and the fits behind those. */
import { normalBelow } from '../../numerics/normal.ts';
import type { Point } from '../../numerics/point.ts';
import { logSpaced } from '../../numerics/spacing.ts';
import { tex, withSymbols } from '../../presentation/equation.ts';
import { basis, cite, type Reference } from '../../presentation/references.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import { type DetectionFit, SCORE_90 } from './detection-fit.ts';
import type { ScatterFit } from './growth-scatter.ts';
import type { Assembled } from './model.ts';
import type { Detection } from './population.ts';
import type { DetectionOptions, RiskOptions, Signals } from './schema.ts';

const term = withSymbols({
  'a_{50}': 'Crack size found half the time',
  '\\sigma': 'Spread of the detection curve, in the logarithm of size',
  n: 'Number of specimens',
});

const BERENS_1989: Reference = {
  short: 'Berens 1989',
  full: 'Berens, A. P. (1989). NDE Reliability Data Analysis. Metals Handbook, 9th edition, volume 17. ASM International.',
};
const SIZE = { label: 'Crack size beyond what hides it', quantity: 'length', log: true } as const;
/** The scores that 1 in 10, 1,000 and 1,000,000 exceed. */
const RARE = [SCORE_90, 3.090232306167813, 4.753424308822899];

export function recordDistributions(
  { flaws, growthLogSd, detection, scatter }: Assembled,
  options: RiskOptions,
  sheet: Worksheet,
): void {
  sheet.section('Distributions');
  const row = (name: string, at: (score: number) => string): string[] => [name, ...[0, ...RARE].map(at)];
  const length = (size: number): string => sheet.show(size, 'length');
  sheet.table({
    title: 'What the distributions amount to',
    columns: [
      ['Quantity'],
      ...['Median', 'Worst in 10', 'In 1,000', 'In a million'].map((label): [string, 'none'] => [label, 'none']),
    ],
    rows: [
      row('Initial flaw', (score) => length(flaws(score))),
      row('Factor on growth rate', (score) => sheet.show(Math.exp(growthLogSd * score))),
      row('Factor on toughness', (score) => sheet.show(Math.exp(-(options.toughnessLogSd ?? 0) * score))),
      row('Size that is found', (score) => length(detection.median * Math.exp(detection.logSd * score))),
    ],
    note: "The case's growth rate and toughness are taken as medians. The three scatters are independent. Small probabilities rest on the far tails, which data seldom reach.",
  });
  if (detection.fit) recordFit(detection.fit, options.detection?.signals, sheet);
  if (detection.logSd > 0) plotDetection(detection, detection.fit, options.detection ?? {}, sheet);
  if (scatter) recordScatter(scatter, options.ownSpecimens === true, sheet);
}

function recordFit(
  { median, logSd, a90, a9095, count, line }: DetectionFit,
  signals: Signals | undefined,
  sheet: Worksheet,
): void {
  sheet.step({
    title: 'Size found 90% of the time',
    result: term('a_{90}', a90, 'length'),
    formula: tex`${term('a_{50}', median, 'length')} \cdot \exp\left(1.2816 \cdot ${term('\\sigma', logSd)}\right)`,
    source: cite(BERENS_1989),
    note: `By maximum likelihood, from ${count} ${line ? `signals, ${line.censored} of them censored` : 'hits and misses'}. With 95% confidence it is under ${sheet.show(a9095, 'length')} (a90/95, by Wald's bound).`,
  });
  if (!line || !signals) return;
  const sizes = signals.readings.map(({ size }) => size);
  const ends = [Math.min(...sizes), Math.max(...sizes)];
  const { floor = 0, saturation = Infinity } = signals;
  const points = (isCensored: boolean): Point[] =>
    signals.readings
      .filter(({ signal }) => (signal <= floor || signal >= saturation) === isCensored)
      .map(({ size, signal }) => [size, Math.min(saturation, Math.max(floor, signal))]);
  sheet.plot({
    title: 'Signal against crack size',
    x: SIZE,
    y: { label: 'Signal', quantity: 'none', log: true },
    series: [
      { label: 'Fit', points: ends.map((size) => [size, Math.exp(line.intercept) * size ** line.slope]) },
      { label: 'Decision level', points: ends.map((size) => [size, signals.decision]), style: 'dashed' },
      { label: 'Measured', points: points(false), style: 'points' },
      { label: 'Censored', points: points(true), style: 'points' },
    ],
    note: `Slope ${sheet.show(line.slope)}; the logarithm of the signal scatters by ${sheet.show(line.scatter)}.`,
  });
}

function plotDetection(
  { median, logSd, ceiling }: Detection,
  fit: DetectionFit | undefined,
  { trials = [] }: DetectionOptions,
  sheet: Worksheet,
): void {
  const sizes = logSpaced((fit?.median ?? median) * Math.exp(-3 * logSd), median * Math.exp(3 * logSd), 60);
  const curve = (middle: number, top: number): Point[] =>
    sizes.map((size) => [size, 100 * top * normalBelow(Math.log(size / middle) / logSd)]);
  sheet.plot({
    title: 'Probability of detection in one inspection',
    x: SIZE,
    y: { label: 'Found', quantity: 'percent', min: 0, max: 100 },
    series: [
      { label: 'As used', points: curve(median, ceiling) },
      { label: 'Best fit', points: fit ? curve(fit.median, 1) : [], style: 'dashed' },
      { label: 'Trials', points: trials.map(({ size, found }) => [size, 100 * found]), style: 'points' },
    ],
  });
}

function recordScatter({ lives, median, logSd, upperLogSd }: ScatterFit, isOwn: boolean, sheet: Worksheet): void {
  sheet.step({
    title: 'Growth scatter from the specimens',
    result: term('\\sigma_X', logSd),
    formula: tex`\sqrt{\frac{\sum_j \left(\ln N_j - \overline{\ln N}\right)^2}{${term('n', lives.length)} - 1}}`,
    source: basis('The standard deviation of a sample'),
    note: `${isOwn ? "N is each specimen's life over the baseline's for its test. " : ''}With 95% confidence it is under ${sheet.show(upperLogSd)}. Only the scatter is used, not the mean.`,
  });
  if (logSd === 0) return;
  const ranked = lives
    .toSorted((a, b) => a - b)
    .map((life, index): Point => [life, (100 * (index + 0.5)) / lives.length]);
  const fitted = logSpaced(median * Math.exp(-3 * logSd), median * Math.exp(3 * logSd), 40);
  sheet.plot({
    title: 'Lives of the specimens',
    x: isOwn ? { label: 'Tested over predicted life', quantity: 'none' } : { label: 'Cycles', quantity: 'cycles' },
    y: { label: 'Share with a shorter life', quantity: 'percent', min: 0, max: 100 },
    series: [
      {
        label: 'Lognormal fit',
        points: fitted.map((life) => [life, 100 * normalBelow(Math.log(life / median) / logSd)]),
      },
      { label: 'Specimens', points: ranked, style: 'points' },
    ],
  });
}
