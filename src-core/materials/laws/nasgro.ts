/**
 * The NASGRO equation (Mettu et al. 1999, eqs. 1 and 2) with the crack opening function f of Newman (1984):
 *   da/dN = C [ΔK (1 − f) / (1 − R)]^n (1 − ΔKth/ΔK)^p / (1 − Kmax/Kc)^q,   for −2 ≤ R < 1.
 * Both papers were read in transcriptions. The ΔK1 form of the threshold has no checked source.
 */
import { toInternal } from '../../fields/units.ts';
import { type Formula, tex, withSymbols } from '../../presentation/equation.ts';
import { basis, cite, type Reference } from '../../presentation/references.ts';
import type { StepInput, Worksheet } from '../../presentation/worksheet.ts';
import type { GrowthOf } from './growth-schema.ts';
import { dataRangeLimits, type GrowthLaw, lawFactors, LIMIT_SLACK } from './law.ts';

const term = withSymbols({
  C: 'Coefficient of the growth law',
  n: 'Exponent of the growth law',
  R: 'Stress ratio',
  f: 'Crack opening function',
  A_i: 'Coefficients of the crack opening function',
  '\\Delta K_0': 'Threshold range at R = 0',
  '\\Delta K_1': 'Threshold range as R tends to 1',
  'C_{th}': 'Threshold coefficient for positive R',
  'C_{th}^-': 'Threshold coefficient for negative R',
  '\\Delta K_{th}': 'Threshold stress intensity range',
  'a_{int}': 'Intrinsic crack size',
  p: 'Exponent of the growth law near the threshold',
  q: 'Exponent of the growth law near fracture',
  '\\alpha': 'Constraint factor for crack opening',
  s: 'Peak stress over flow stress',
});

const METTU_1999: Reference = {
  short: 'Mettu et al. 1999',
  full: 'Mettu, S. R., Shivakumar, V., Beek, J. M., et al. (1999). NASGRO 3.0: A Software for Analyzing Aging Aircraft. NASA NTRS 19990028759.',
};
const NEWMAN_1984: Reference = {
  short: 'Newman 1984',
  full: 'Newman, J. C. (1984). A crack opening stress equation for fatigue crack growth. International Journal of Fracture 24, R131–R135.',
};

const LOWEST_RATIO = -2;
const INTRINSIC_SIZE = 0.0015;

type Nasgro = GrowthOf<'nasgro'>;

export function openingCoefficients(alpha: number, flowRatio: number): [number, number, number, number] {
  const a0 = (0.825 - 0.34 * alpha + 0.05 * alpha ** 2) * Math.cos((Math.PI * flowRatio) / 2) ** (1 / alpha);
  const a1 = (0.415 - 0.071 * alpha) * flowRatio;
  const a3 = 2 * a0 + a1 - 1;
  return [a0, a1, 1 - a0 - a1 - a3, a3];
}

export function nasgroLaw(growth: Nasgro): GrowthLaw {
  const { toLawK, toInches } = lawFactors(growth.units);
  const { c, n, p, q, kc, cth, cthNegative = cth, thresholdAt = 'r0' } = growth;
  const [a0, a1, a2, a3] = openingCoefficients(growth.alpha, growth.flowRatio);
  const intrinsic =
    growth.intrinsicSize === undefined ? INTRINSIC_SIZE : toInternal(growth.intrinsicSize, 'length', growth.units);

  const ratioOf = (kMax: number, kMin: number): number => Math.max(LOWEST_RATIO, kMin / kMax);
  const opening = (r: number): number => (r < 0 ? a0 + a1 * r : Math.max(r, a0 + r * (a1 + r * (a2 + r * a3))));
  const threshold = (r: number, f: number, size: number): number => {
    const spread = r < 0 ? cthNegative : cth;
    const long = growth.threshold * (((1 - a0) * (1 - r)) / (1 - f)) ** (1 + spread * r);
    // The two forms differ by a constant: ΔK1 = ΔK0 (1 − A0)^(1 + Cth).
    return (thresholdAt === 'r0' ? long : long / (1 - a0) ** (1 + cth)) / Math.sqrt(1 + intrinsic / size);
  };

  const leadingSteps = (kMax: number, kMin: number, size: number): StepInput[] => {
    const r = term('R', ratioOf(kMax, kMin));
    const f = term('f', opening(r.value));
    const [first, second] = [term('A_0', a0), term('A_1', a1)];
    const linear = tex`${first} + ${second} \cdot ${r}`;
    const given = term(thresholdAt === 'r0' ? '\\Delta K_0' : '\\Delta K_1', growth.threshold / toLawK, 'intensity');
    const atZero = thresholdAt === 'r0' ? given : tex`\frac{${given}}{(1 - ${first})^{1 + ${term('C_{th}', cth)}}}`;
    const spread = r.value < 0 ? term('C_{th}^-', cthNegative) : term('C_{th}', cth);
    const crack = term('a', size, 'length');
    return [
      {
        title: 'Crack opening ratio',
        result: f,
        formula:
          r.value < 0
            ? linear
            : tex`\max\left(${r}, ${linear} + ${term('A_2', a2)} \cdot ${r}^2 + ${term('A_3', a3)} \cdot ${r}^3\right)`,
        source: cite(NEWMAN_1984),
      },
      {
        title: 'Growth threshold',
        result: term('\\Delta K_{th}', threshold(r.value, f.value, size) / toLawK, 'intensity'),
        formula: tex`${atZero} \sqrt{\frac{${crack}}{${crack} + ${term('a_{int}', intrinsic, 'length')}}} \left[\frac{(1 - ${first})(1 - ${r})}{1 - ${f}}\right]^{1 + ${spread} \cdot ${r}}`,
        source:
          thresholdAt === 'r0'
            ? cite(METTU_1999, 'eq. 2')
            : basis('Mettu et al. 1999, eq. 2, rescaled to give ΔK1 as R tends to 1'),
      },
    ];
  };

  const formula = (kMax: number, kMin: number, size = Infinity): Formula => {
    const r = term('R', ratioOf(kMax, kMin));
    const f = term('f', opening(r.value));
    const range = term('\\Delta K', kMax * toLawK * (1 - r.value));
    const least = term('\\Delta K_{th}', threshold(r.value, f.value, size));
    if (range.value <= least.value) return tex`0, \text{ as } ${range} \le ${least}`;
    return tex`${term('C', c)} \left[\frac{1 - ${f}}{1 - ${r}} \cdot ${range}\right]^${term('n', n)} \frac{(1 - ${least} / ${range})^${term('p', p)}}{(1 - ${term('K_{max}', kMax * toLawK)} / ${term('K_c', kc)})^${term('q', q)}}`;
  };

  return {
    rate: (kMax, kMin, size) => {
      const peak = kMax * toLawK;
      if (peak >= kc) return Infinity;
      const r = ratioOf(kMax, kMin);
      const f = opening(r);
      const aboveThreshold = 1 - threshold(r, f, size) / (peak * (1 - r));
      return aboveThreshold > 0
        ? (toInches * c * (peak * (1 - f)) ** n * aboveThreshold ** p) / (1 - peak / kc) ** q
        : 0;
    },
    formula,
    leadingSteps,
    source: cite(METTU_1999, 'eq. 1'),
    takesNegativeR: true,
    limits: [
      ...dataRangeLimits(growth),
      {
        isPassed: (kMax, kMin) => kMin / kMax < LOWEST_RATIO - LIMIT_SLACK,
        warning: `The life may be too long: some cycles have R below ${LOWEST_RATIO}, where the crack opening function ends. Their further compression is left out.`,
      },
    ],
    explain: (sheet) => explain(growth, a0, a1, sheet),
  };
}

function explain(growth: Nasgro, a0: number, a1: number, sheet: Worksheet): void {
  const [alpha, flow] = [term('\\alpha', growth.alpha), term('s', growth.flowRatio)];
  sheet.step({
    title: 'Crack opening ratio at R = 0',
    result: term('A_0', a0),
    formula: tex`(0.825 - 0.34 \cdot ${alpha} + 0.05 \cdot ${alpha}^2) \left[\cos\frac{\pi \cdot ${flow}}{2}\right]^{1/${alpha}}`,
    source: cite(NEWMAN_1984),
    note: 's is Smax over the flow stress.',
  });
  sheet.step({
    title: 'Slope of the crack opening ratio',
    result: term('A_1', a1),
    formula: tex`(0.415 - 0.071 \cdot ${alpha}) \cdot ${flow}`,
    source: cite(NEWMAN_1984),
    note: 'Then A3 = 2 A0 + A1 − 1 and A2 = 1 − A0 − A1 − A3.',
  });
  if (growth.threshold === 0) return sheet.note('No threshold is used, so every cycle grows the crack.');

  const thresholdAt = sheet.assume('material.growth.thresholdAt', growth.thresholdAt, {
    value: 'r0',
    reason: 'It gives the lower threshold, and so the faster growth.',
  });
  sheet.assume('material.growth.intrinsicSize', growth.intrinsicSize, {
    value: INTRINSIC_SIZE,
    reason: 'The fixed value of the threshold equation.',
    source: cite(METTU_1999, 'eq. 2'),
  });
  sheet.note(
    (thresholdAt === 'r0'
      ? 'The threshold constant is read as ΔK0, the threshold at R = 0. If the source gives ΔK1, this reading lowers the threshold and shortens the life.'
      : 'The threshold constant is read as ΔK1, the threshold as R tends to 1. If the source gives ΔK0, this reading makes the life too long.') +
      ' A cycle below the threshold does not grow the crack.' +
      (growth.cthNegative === undefined ? ' Where compression counts, Cth serves for negative R too.' : ''),
  );
}
