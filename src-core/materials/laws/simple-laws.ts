/**
 * The laws of Paris, Walker (Swift 1990, eq. 12) and Forman (Swift 1990, eq. 3).
 * They hold for R ≥ 0, and have no threshold: every cycle grows the crack.
 */
import { toInternal } from '../../fields/units.ts';
import { tex, withSymbols } from '../../presentation/equation.ts';
import { formatNumber, withUnit } from '../../presentation/format.ts';
import { basis, cite, SWIFT_1990 } from '../../presentation/references.ts';
import type { GrowthOf } from './growth-schema.ts';
import { dataRangeLimits, type GrowthLaw, lawFactors, type LawLimit } from './law.ts';

const term = withSymbols({
  C: 'Coefficient of the growth law',
  n: 'Exponent of the growth law',
  R: 'Stress ratio',
  m: 'Exponent of the growth law for the stress ratio',
  K_f: "Toughness constant of Forman's law",
});

/** Paris constants are seldom measured at a higher R than this. */
const USUAL_TEST_RATIO = 0.1;
const NO_THRESHOLD = 'The law has no threshold, so every cycle grows the crack.';

const MEAN_STRESS_LIMIT: LawLimit = {
  isPassed: (kMax, kMin) => kMin / kMax > USUAL_TEST_RATIO + 0.005,
  warning: `The life is too long if the constants are from tests at a lower R: the Paris law ignores mean stress, and some cycles have R above ${USUAL_TEST_RATIO}.`,
  advice: 'Give the range of their test data, or use a law with R in it.',
};

export function parisLaw(growth: GrowthOf<'paris'>): GrowthLaw {
  const { toLawK, toInches } = lawFactors(growth.units);
  const { shortCrack } = growth;
  const first = shortCrack ?? growth;
  const shortUpTo = toInternal(shortCrack?.extension ?? 0, 'length', growth.units);
  return {
    rate: (kMax, kMin, _size, extension) => {
      const segment = extension < shortUpTo ? first : growth;
      return toInches * segment.c * ((kMax - kMin) * toLawK) ** segment.n;
    },
    formula: (kMax, kMin) =>
      tex`${term('C', first.c)} \cdot (${term('\\Delta K', (kMax - kMin) * toLawK)})^${term('n', first.n)}`,
    source: basis('Paris law'),
    takesNegativeR: false,
    ...(shortCrack
      ? { jumpsAtExtension: shortUpTo }
      : { powerLaw: { c: toInches * growth.c * toLawK ** growth.n, n: growth.n, m: 1 } }),
    limits: [...dataRangeLimits(growth), ...(growth.dataRange?.rMax === undefined ? [MEAN_STRESS_LIMIT] : [])],
    explain: (sheet) => {
      sheet.note(`The rate depends on ΔK alone, not on R. ${NO_THRESHOLD}`);
      if (!shortCrack) return;
      const extension = withUnit(formatNumber(shortCrack.extension), 'length', growth.units);
      sheet.note(`The short-crack constants hold until the initial crack has grown by ${extension}.`);
    },
  };
}

export function walkerLaw(growth: GrowthOf<'walker'>): GrowthLaw {
  const { toLawK, toInches } = lawFactors(growth.units);
  const { c, n, m } = growth;
  return {
    rate: (kMax, kMin) => toInches * c * (kMax * toLawK * (1 - kMin / kMax) ** m) ** n,
    formula: (kMax, kMin) =>
      tex`${term('C', c)} \left[(1 - ${term('R', kMin / kMax)})^${term('m', m)} \cdot ${term('K_{max}', kMax * toLawK)}\right]^${term('n', n)}`,
    source: cite(SWIFT_1990, 'eq. 12'),
    takesNegativeR: false,
    powerLaw: { c: toInches * c * toLawK ** n, n, m },
    limits: dataRangeLimits(growth),
    explain: (sheet) => sheet.note(`${NO_THRESHOLD} It does not speed up as Kmax nears the toughness.`),
  };
}

export function formanLaw(growth: GrowthOf<'forman'>): GrowthLaw {
  const { toLawK, toInches } = lawFactors(growth.units);
  const { c, n, kf } = growth;
  return {
    rate: (kMax, kMin) => {
      const deltaK = (kMax - kMin) * toLawK;
      const margin = (1 - kMin / kMax) * kf - deltaK;
      return margin > 0 ? (toInches * c * deltaK ** n) / margin : Infinity;
    },
    formula: (kMax, kMin) => {
      const range = term('\\Delta K', (kMax - kMin) * toLawK);
      return tex`\frac{${term('C', c)} \cdot (${range})^${term('n', n)}}{(1 - ${term('R', kMin / kMax)}) \cdot ${term('K_f', kf)} - ${range}}`;
    },
    source: cite(SWIFT_1990, 'eq. 3'),
    takesNegativeR: false,
    runaway: { n, k: kf / toLawK },
    limits: dataRangeLimits(growth),
    explain: (sheet) => sheet.note(`${NO_THRESHOLD} No life is counted once Kmax reaches Kf.`),
  };
}
