/** Writes down a reduction: a worked point, the fitted law, the plot and the lives that the law gives back. */
import type { Point } from '../../../numerics/point.ts';
import { rangeOf } from '../../../numerics/statistics.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { formatNumber } from '../../../presentation/format.ts';
import { cite } from '../../../presentation/references.ts';
import type { PlotInput, Worksheet } from '../../../presentation/worksheet.ts';
import { MAX_LABELLED } from '../fitting/plot-style.ts';
import { ASTM_E647, type CouponSolution } from './coupon.ts';
import { effectiveRange, type PowerLaw, type RatePoint } from './fit-law.ts';
import type { ReducedSpecimen } from './reduce.ts';

const term = withSymbols({
  k: "Scale of the specimen's loading",
});

const MAX_PLOTTED = 3000;

export function recordFirstPoint(
  { name, points, scale }: ReducedSpecimen,
  coupon: CouponSolution,
  sheet: Worksheet,
): void {
  const [first] = points;
  if (!first) return;
  sheet.step({
    title: `ΔK at the first point of specimen ${name}`,
    result: term('\\Delta K', first.deltaK, 'intensity'),
    formula: tex`${term('k', scale)} \cdot ${coupon.formula(first.length)}`,
    source: coupon.source,
    note: `k is the specimen's Pv, over (1 − R) where R is negative. The rate there is ${sheet.show(first.rate, 'rate')} (${sheet.cite(cite(ASTM_E647, 'data reduction'))}).`,
  });
}

export function plotRates(
  specimens: ReducedSpecimen[],
  isFitted: (point: RatePoint) => boolean,
  { c, n, m }: PowerLaw,
  sheet: Worksheet,
): void {
  const all = specimens.flatMap(({ points }) => points);
  const stride = Math.ceil(all.length / MAX_PLOTTED);
  const scattered = (label: string, points: RatePoint[]): PlotInput['series'][number] => ({
    label,
    style: 'points',
    points: points.filter((_, index) => index % stride === 0).map(({ deltaK, rate }): Point => [deltaK, rate]),
  });
  const fitted = all.filter(isFitted);
  const ratios = [...new Set(fitted.map(({ ratio }) => ratio))].sort((a, b) => a - b);
  const at = (ratio: number): RatePoint[] => fitted.filter((point) => point.ratio === ratio);
  const lines = (m === 1 ? ratios.slice(0, 1) : ratios).map((ratio) => ({
    label: m === 1 ? 'Fit' : `Fit at R = ${formatNumber(ratio)}`,
    points: rangeOf((m === 1 ? fitted : at(ratio)).map(({ deltaK }) => deltaK)).map((deltaK): Point => [
      deltaK,
      c * effectiveRange({ deltaK, ratio }, m) ** n,
    ]),
  }));
  const groups =
    specimens.length <= MAX_LABELLED
      ? specimens.map(({ name, points }) => scattered(`Specimen ${name}`, points.filter(isFitted)))
      : ratios.map((ratio) => scattered(`Tests at R = ${formatNumber(ratio)}`, at(ratio)));
  sheet.plot({
    title: 'Growth rate against ΔK',
    x: { label: 'ΔK', quantity: 'intensity', log: true },
    y: { label: 'da/dN', quantity: 'rate', log: true },
    series: [
      ...groups,
      scattered(
        'Left out of the fit',
        all.filter((point) => !isFitted(point)),
      ),
      ...lines,
    ],
    note: stride > 1 ? `One point in ${stride} is drawn; the fit uses them all.` : undefined,
  });
}

export function tabulateLives(specimens: ReducedSpecimen[], lives: number[], sheet: Worksheet): void {
  sheet.table({
    title: "Each specimen's life by the fitted law",
    columns: [
      ['Specimen'],
      ['R', 'none'],
      ['Least ΔK', 'intensity'],
      ['Greatest ΔK', 'intensity'],
      ['Tested', 'cycles'],
      ['By the law', 'cycles'],
      ['Law over test', 'none'],
    ],
    rows: specimens.map(({ name, stressRatio, points, cycles }, index) => {
      const life = lives[index] as number;
      return [name, stressRatio, points[0]?.deltaK ?? null, points.at(-1)?.deltaK ?? null, cycles, life, life / cycles];
    }),
    note: 'A ratio above 1 is unconservative.',
  });
}
