/**
 * Swift's simplified method (1990, eq. 12 to 21): under a Walker law the life splits into geometry and loading,
 * N = 1 / [C (G S)^p]. It needs one power law for all sizes and no residual stress, and leaves out retardation.
 */
import { sum } from '../loading/load-block.ts';
import type { Service } from '../loading/service.ts';
import { coefficientIn, gIn, walkerStress } from '../loading/walker-terms.ts';
import type { Point } from '../numerics/point.ts';
import { tex, withSymbols } from '../presentation/equation.ts';
import { cite, SWIFT_1990 } from '../presentation/references.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import type { GrownCrack, Simplified } from './crack-history.ts';

const term = withSymbols({
  p: 'Exponent of the growth law',
  q: 'Exponent of the growth law for the stress ratio',
  C: 'Coefficient of the growth law',
});

const LISTED_CYCLES = 12;
/** G rises without bound as the initial size nears the final one, so the curve stops short. */
const PLOTTED_SHARE = 0.9;

export function recordSimplified(crack: GrownCrack, service: Service, sheet: Worksheet): Simplified | undefined {
  const { model, initial, end, meanCurve } = crack;
  const { law, spectrum, equivalentStress } = service;
  const cycles = meanCurve.cyclesTo(end);
  const hasResidual = model.stages.some(({ residualK, from }) => residualK && residualK(Math.max(from, initial)) !== 0);
  if (!law.powerLaw || equivalentStress === undefined || hasResidual || !(cycles > 0 && cycles < Infinity))
    return undefined;

  const { c, n, m } = law.powerLaw;
  const { cyclesPerFlight = 1 } = spectrum;
  const unit = spectrum.cyclesPerFlight === undefined ? 'cycles' : 'flights';
  // The life integral already holds the integral in G, times 1 / (C S^p).
  const gOver = (life: number): number => gIn((c * life) ** (-1 / n) / equivalentStress, n, sheet.units);
  const [p, q] = [term('p', n), term('q', m)];
  const g = term('G', gOver(cycles));
  const s = term('S', equivalentStress * cyclesPerFlight ** (1 / n), 'stress');

  sheet.section('Simplified method');
  sheet.step({
    title: 'Geometry term',
    result: g,
    formula: tex`\left[\int_${term('a_0', initial, 'rootLength')}^${term('a_f', end, 'rootLength')} \frac{da}{(\beta \sqrt{\pi a})^${p}}\right]^{-1/${p}}`,
    source: cite(SWIFT_1990, 'eq. 14'),
  });
  tabulateCycles(service, law.powerLaw, sheet);
  sheet.step({
    title: `Equivalent stress, once ${unit === 'flights' ? 'a flight' : 'each cycle'} from zero`,
    result: s,
    formula: tex`\left[\sum_i n_i \left(S_{max,i} (1 - R_i)^${q}\right)^${p}\right]^{1/${p}}`,
    source: cite(SWIFT_1990, 'eq. 20'),
    note: unit === 'flights' ? 'The counts are per flight.' : 'The counts are shares of the block.',
  });
  sheet.step({
    title: 'Life by the simplified method',
    result: term('N', cycles / cyclesPerFlight, unit),
    formula: tex`\frac{1}{${term('C', coefficientIn(c, n, sheet.units))} \cdot (${g} \cdot ${s})^${p}}`,
    source: cite(SWIFT_1990, 'eq. 21'),
    note: spectrum.retardation && 'The simplified method leaves out retardation.',
  });
  sheet.plot({
    title: 'G curve',
    x: { label: 'Initial crack size', quantity: 'length', min: 0 },
    y: { label: 'G', quantity: 'none', min: 0 },
    series: [
      {
        label: `To ${sheet.show(end, 'length')}`,
        points: meanCurve.sizes
          .map((size, index): Point => [size, gOver(cycles - (meanCurve.cycles[index] as number))])
          .filter(([size]) => size <= initial + PLOTTED_SHARE * (end - initial)),
      },
    ],
    note: 'For growth that ends earlier, subtract the values of G to the power −p (eq. 16).',
  });
  return { g: g.value, s: sheet.out(s.value, 'stress') };
}

function tabulateCycles({ spectrum }: Service, { n, m }: { n: number; m: number }, sheet: Worksheet): void {
  const { max, min, count, flightsPerBlock } = spectrum;
  if (max.length === 1 || max.length > LISTED_CYCLES) return;
  const stresses = max.map((peak, level) => walkerStress(peak, min[level] as number, m));
  const growth = stresses.map((stress, level) => (count[level] as number) * stress ** n);
  sheet.table({
    title: 'What each cycle adds',
    columns: [
      ['Maximum', 'stress'],
      ['Minimum', 'stress'],
      [flightsPerBlock === undefined ? 'Share of cycles' : 'Count per flight', 'none'],
      ['Smax (1 − R)^q', 'stress'],
      ['Share of growth', 'percent'],
    ],
    rows: Array.from(max, (peak, level) => [
      peak,
      min[level] as number,
      (count[level] as number) / (flightsPerBlock ?? spectrum.cyclesPerBlock),
      stresses[level] as number,
      (100 * (growth[level] as number)) / sum(growth),
    ]),
  });
}
