/** Recognizes a library law's constants where they no longer belong: under other units, or under another alloy's name. */
import { unitOf } from '../fields/units.ts';
import type { Warning } from '../presentation/blocks.ts';
import { warningOf } from '../presentation/warning.ts';
import { type Growth, growthLaw } from './laws/growth-laws.ts';
import { usualRange } from './laws/usual-rate.ts';
import { LIBRARY, type PartialMaterial } from './library.ts';

const alloyNumbersIn = (text: string): string[] => text.match(/(?<!\d)[267]\d{3}(?!\d)/g) ?? [];
const rateOf = (growth: Growth): number => growthLaw(growth).rate(usualRange('us'), 0, Infinity, Infinity);

function hasSameConstants(a: Growth, b: Growth): boolean {
  return a.law !== 'table' && b.law !== 'table' && a.law === b.law && a.c === b.c && a.n === b.n;
}

/** It is critical where the library shows the growth to be too slow. */
export function borrowedConstantsWarning({ name, alloy = 'other', growth }: PartialMaterial): Warning | undefined {
  const materials = LIBRARY.map(({ material }) => material);
  const origin = materials.find((each) => hasSameConstants(each.growth, growth));
  if (!origin) return undefined;
  const isSlowerThan = (other: PartialMaterial): boolean => rateOf(growth) < rateOf(other.growth);
  const finding = (what: string, isTooSlow: boolean): Warning =>
    warningOf(
      `Every life may be ${isTooSlow ? 'far too long' : 'wrong'}: the growth constants are those of the library's ${origin.name}, but ${what}.`,
      { level: isTooSlow ? 'critical' : 'caution', advice: 'Enter constants for this material, in their own units.' },
    );

  if (origin.growth.units !== growth.units) {
    const [there, here] = [origin.growth, growth].map(({ units }) => unitOf('rate', units).symbol);
    return finding(`its law is in ${there} and this one in ${here}`, isSlowerThan(origin));
  }
  const isOf = (numbers: string[], each: PartialMaterial): boolean =>
    alloyNumbersIn(each.name).some((number) => numbers.includes(number));
  const other = [alloy, name].map(alloyNumbersIn).find((numbers) => numbers.length > 0 && !isOf(numbers, origin));
  if (!other) return undefined;
  const own = materials.filter((each) => isOf(other, each));
  return finding(`the material is given as ${other.join(' or ')}`, own.length > 0 && own.every(isSlowerThan));
}
