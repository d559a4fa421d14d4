/**
 * Growth rates from a table of curves by R. Along a curve, log da/dN is linear in log ΔK. Between two curves,
 * log ΔK at each rate is linear in log (1 − R): the Walker equation point by point, so a Walker law is met exactly.
 * Outside the table each default is a bound on the safe side, and each edge is a limit that gives a warning.
 */
import { intervalOf } from '../../numerics/interpolate.ts';
import { tex, withSymbols } from '../../presentation/equation.ts';
import { basis } from '../../presentation/references.ts';
import type { GrowthOf } from './growth-schema.ts';
import { type GrowthLaw, lawFactors, type LawLimit, LIMIT_SLACK } from './law.ts';

const term = withSymbols({
  '\\Delta K_i': 'Range at the start of a segment of the rate table',
  '\\Delta K_{top}': 'Highest range of the rate table',
  '(da/dN)_i': 'Rate at the start of a segment of the rate table',
  n_i: 'Slope of a segment of the rate table',
});

type RateTable = GrowthOf<'table'>;

/** In logarithms of internal values. `shift` is log (1 − R). */
interface Curve {
  shift: number;
  ranges: number[];
  rates: number[];
}

/** Two neighboring curves on one list of rates. */
interface Band {
  lower: Curve;
  upper: Curve;
  /** The first rate that both curves were given for. */
  firstShared: number;
}

/** Where a cycle falls: on the segment that starts at `index`, or off one of its ends. */
interface Reading {
  band: Band;
  index: number;
  range: number;
  from: number;
  to: number;
}

const BELOW = {
  hold: ['The life errs short', "They are given the table's lowest rate"],
  extend: ['The life may be too long', 'The first segment is extended, and may give them too slow a rate'],
  threshold: ['The life is too long unless the table starts at the threshold', 'They do not grow the crack'],
};

const at = (values: number[], index: number): number => values[index] as number;

function rangeAt({ ranges, rates }: Curve, rate: number): number {
  const index = intervalOf(rates, rate);
  const share = (rate - at(rates, index)) / (at(rates, index + 1) - at(rates, index));
  return at(ranges, index) + share * (at(ranges, index + 1) - at(ranges, index));
}

/** The band ends with the curve that ends first. A curve that starts later is continued down parallel to the other. */
function bandOf(lower: Curve, upper: Curve): Band {
  const start = Math.max(at(lower.rates, 0), at(upper.rates, 0));
  const end = Math.min(...[lower, upper].map(({ rates }) => at(rates, rates.length - 1)));
  const rates = [...lower.rates, ...upper.rates]
    .sort((a, b) => a - b)
    .filter((rate, index, all) => rate <= end && rate - (all[index - 1] ?? -Infinity) > 1e-9);
  const resampled = (own: Curve, other: Curve): Curve => ({
    shift: own.shift,
    rates,
    ranges: rates.map((rate) =>
      rate >= at(own.rates, 0)
        ? rangeAt(own, rate)
        : rangeAt(other, rate) + rangeAt(own, start) - rangeAt(other, start),
    ),
  });
  return {
    lower: resampled(lower, upper),
    upper: resampled(upper, lower),
    firstShared: rates.findIndex((rate) => rate > start - 2e-9),
  };
}

export function tableLaw(growth: RateTable): GrowthLaw {
  const { toLawK, toInches } = lawFactors(growth.units);
  const { below = 'hold', m = 0 } = growth;
  const sorted = growth.curves.toSorted((a, b) => a.r - b.r);
  const ratios = sorted.map(({ r }) => r);
  const [lowestR, highestR] = [at(ratios, 0), at(ratios, ratios.length - 1)];
  const curves = sorted.map(({ r, points }): Curve => ({
    shift: Math.log(1 - r),
    ranges: points.map(({ deltaK }) => Math.log(deltaK / toLawK)),
    rates: points.map(({ rate }) => Math.log(rate * toInches)),
  }));
  const alone = curves.map((curve) => bandOf(curve, curve));
  const between = curves.slice(1).map((upper, index) => bandOf(curves[index] as Curve, upper));

  const read = (kMax: number, kMin: number): Reading => {
    const r = Math.max(kMin / kMax, Math.min(lowestR, 0));
    const shift = Math.log(1 - r);
    let nearest = ratios.length - 1;
    while (nearest > 0 && r < at(ratios, nearest) - LIMIT_SLACK) nearest--;
    const band = ((r > at(ratios, nearest) + LIMIT_SLACK && between[nearest]) || alone[nearest]) as Band;
    const { lower, upper } = band;
    const share = lower.shift === upper.shift ? 0 : (shift - lower.shift) / (upper.shift - lower.shift);
    const range = Math.log(kMax) + (r > highestR ? m * shift + (1 - m) * upper.shift : shift);
    const rangeOf = (index: number): number => (1 - share) * at(lower.ranges, index) + share * at(upper.ranges, index);
    let [index, high] = [0, lower.rates.length - 1];
    while (high - index > 1) {
      const middle = (index + high) >> 1;
      if (rangeOf(middle) <= range) index = middle;
      else high = middle;
    }
    return { band, index, range, from: rangeOf(index), to: rangeOf(high) };
  };
  const isAbove = ({ range, to }: Reading): boolean => range > to + LIMIT_SLACK;
  const isBelow = ({ range, from }: Reading): boolean => range < from - LIMIT_SLACK;
  const slopeOf = (reading: Reading): number => {
    const { band, index, from, to } = reading;
    if (below === 'hold' && isBelow(reading)) return 0;
    return (at(band.lower.rates, index + 1) - at(band.lower.rates, index)) / (to - from);
  };

  const limits: LawLimit[] = [
    {
      isPassed: (kMax, kMin) => isBelow(read(kMax, kMin)),
      warning: `${BELOW[below][0]}: some cycles have a ΔK below the rate table. ${BELOW[below][1]}.`,
      advice: 'Add points at a lower ΔK.',
      assume: (sheet) =>
        sheet.assume('material.growth.below', growth.below, {
          value: below,
          reason: 'No smaller cycle can grow the crack faster, so this is a bound.',
        }),
    },
    {
      isPassed: (kMax, kMin) => {
        const { band, index } = read(kMax, kMin);
        return index < band.firstShared;
      },
      warning:
        'The life may err either way: some cycles lie between two curves of the rate table, below the start of one. That curve is continued parallel to the other.',
      advice: 'Add points to it at a lower ΔK.',
    },
    {
      isPassed: (kMax, kMin) => isAbove(read(kMax, kMin)),
      warning:
        'The life errs short: ΔK passes the top of the rate table before the crack ends, and no life is counted from there on.',
      advice: 'Add points at a higher ΔK.',
    },
    {
      isPassed: (kMax, kMin) => kMin / kMax > highestR + LIMIT_SLACK,
      warning: `The life ${m === 0 ? 'errs short' : 'may err either way'}: some cycles have R above ${highestR}, the highest in the rate table. They take that curve ${
        m === 0 ? 'at the same Kmax' : `shifted by the Walker equation with m = ${m}`
      }.`,
      advice: 'Add a curve for a higher R.',
      assume: (sheet) =>
        sheet.assume('material.growth.m', growth.m, {
          value: m,
          reason: 'At the same Kmax, no cycle with a higher R can grow the crack faster, so this is a bound.',
        }),
    },
    {
      isPassed: (kMax, kMin) => kMin / kMax < lowestR - LIMIT_SLACK,
      warning: `The life ${lowestR > 0 ? 'errs short' : 'may be too long'}: some cycles have R below ${lowestR}, the lowest in the rate table. ${
        lowestR > 0 ? 'They take that curve at the same ΔK' : 'Their further compression is left out'
      }.`,
      advice: 'Add a curve for a lower R.',
    },
  ];

  return {
    rate: (kMax, kMin) => {
      const reading = read(kMax, kMin);
      if (isAbove(reading)) return Infinity;
      if (below === 'threshold' && isBelow(reading)) return 0;
      return Math.exp(at(reading.band.lower.rates, reading.index) + slopeOf(reading) * (reading.range - reading.from));
    },
    formula: (kMax, kMin) => {
      const reading = read(kMax, kMin);
      const inLawUnits = (logarithm: number): number => Math.exp(logarithm) * toLawK;
      const range = term('\\Delta K', inLawUnits(reading.range));
      const start = term('\\Delta K_i', inLawUnits(reading.from));
      if (isAbove(reading))
        return tex`\infty, \text{ as } ${range} > ${term('\\Delta K_{top}', inLawUnits(reading.to))}`;
      if (below === 'threshold' && isBelow(reading)) return tex`0, \text{ as } ${range} < ${start}`;
      const rate = term('(da/dN)_i', Math.exp(at(reading.band.lower.rates, reading.index)) / toInches);
      return tex`${rate} \left(\frac{${range}}{${start}}\right)^${term('n_i', slopeOf(reading))}`;
    },
    source: basis('Rate table, interpolated in logarithms on the segment i that holds ΔK at this R'),
    takesNegativeR: lowestR < 0,
    limits,
    explain: (sheet) =>
      sheet.note(
        'Along a curve, log da/dN is linear in log ΔK. Between two curves, log ΔK at each rate is linear in log (1 − R), which is the Walker equation point by point. A ΔK above the table counts as fracture.',
      ),
  };
}
