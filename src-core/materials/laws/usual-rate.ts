/** A growth law's rate at a usual ΔK, which shows a slip in its units where the constants themselves do not. */
import { type Quantity, toInternal, type UnitSystem } from '../../fields/units.ts';
import type { Warning } from '../../presentation/blocks.ts';
import { formatMeasure } from '../../presentation/format.ts';
import { warningOf } from '../../presentation/warning.ts';
import type { GrowthLaw } from './growth-laws.ts';

/** In the law's own units, so that it can be checked on a calculator or against the source's plot. */
const USUAL_RANGE = 10;

/**
 * Metals grow at much the same rate for the same ΔK/E. At ΔK = E/1000 √in and R = 0, no long-crack law in the library
 * gives under 2e-6 in/cycle. Their SI constants taken for US ones give about a fiftieth of the true rate.
 */
const PLAUSIBLE = { rangeOverModulus: 0.001, slowestInLibrary: 2e-6, doubtful: 1e-6, incredible: 5e-7 };

export function usualRange(lawUnits: UnitSystem): number {
  return toInternal(USUAL_RANGE, 'intensity', lawUnits);
}

/** For a long crack, in the law's own units and then in the others. */
export function usualRate(law: GrowthLaw, lawUnits: UnitSystem): { at: string; rate: string } {
  const both = (value: number, quantity: Quantity): string =>
    `${formatMeasure(value, quantity, lawUnits, 3)} (${formatMeasure(value, quantity, lawUnits === 'us' ? 'si' : 'us', 3)})`;
  const range = usualRange(lawUnits);
  const rate = law.rate(range, 0, Infinity, Infinity);
  return {
    at: `ΔK = ${both(range, 'intensity')} and R = 0`,
    rate: rate === Infinity ? 'Fracture' : both(rate, 'rate'),
  };
}

/** `modulus` is in internal units. */
export function slowRateWarning(law: GrowthLaw, modulus: number | undefined, units: UnitSystem): Warning | undefined {
  if (modulus === undefined) return undefined;
  const range = modulus * PLAUSIBLE.rangeOverModulus;
  const rate = law.rate(range, 0, Infinity, Infinity);
  if (!(rate < PLAUSIBLE.doubtful)) return undefined;
  const show = (value: number, quantity: Quantity): string => formatMeasure(value, quantity, units, 3);
  const isIncredible = rate < PLAUSIBLE.incredible;
  return warningOf(
    `The life may be much too long: the growth law gives ${show(rate, 'rate')} at ΔK = ${show(range, 'intensity')}, ${isIncredible ? 'far slower' : 'slower'} than any library material: at the same ΔK/E they all exceed ${show(PLAUSIBLE.slowestInLibrary, 'rate')}.`,
    { level: isIncredible ? 'critical' : 'caution', advice: 'Check its constants and their units.' },
  );
}
