/** What every growth law gives the analysis. All arguments and rates are in internal units. */
import { toInternal, unitOf, type UnitSystem } from '../../fields/units.ts';
import type { Formula } from '../../presentation/equation.ts';
import { formatNumber, withUnit } from '../../presentation/format.ts';
import type { Citation } from '../../presentation/references.ts';
import type { StepInput, Worksheet } from '../../presentation/worksheet.ts';
import type { GrowthOf } from './growth-schema.ts';

/** An edge of a law's data, and what to tell the user when a cycle is past it. */
export interface LawLimit {
  isPassed: (kMax: number, kMin: number) => boolean;
  warning: string;
  advice?: string;
  /** Lists the default that applies past this edge. */
  assume?: (sheet: Worksheet) => void;
}

export interface GrowthLaw {
  /** Growth in one cycle with kMin < kMax and 0 < kMax. `extension` is the growth so far. `Infinity` is fracture. */
  rate: (kMax: number, kMin: number, size: number, extension: number) => number;
  /** The law with this cycle's values in it, in the law's units. Without a size, the crack is a long one. */
  formula: (kMax: number, kMin: number, size?: number) => Formula;
  /** The steps that give the terms of `formula`. */
  leadingSteps?: (kMax: number, kMin: number, size: number) => StepInput[];
  source: Citation;
  /** Where the law is exactly c (Kmax (1 − R)^m)^n for every crack size. */
  powerLaw?: { c: number; n: number; m: number };
  /** Set where, at a fixed R, the rate goes as Kmaxⁿ / (1 − Kmax / k). */
  runaway?: { n: number; k: number };
  /** Whether `rate` may be given a negative kMin. Otherwise cut it off at zero first. */
  takesNegativeR: boolean;
  /** The extension at which the rate jumps, for an integration to stop at. */
  jumpsAtExtension?: number;
  /** The edges of the law's data. `warnOfLawLimits` tries a grown crack's cycles against them. */
  limits: LawLimit[];
  /** Writes down how the law is read, with the defaults that it takes. */
  explain: (sheet: Worksheet) => void;
}

/** Keeps round-off in R or ΔK from counting as leaving the data. */
export const LIMIT_SLACK = 1e-6;

/** From internal K to the law's, and from the law's rate to inches. */
export function lawFactors(units: UnitSystem): { toLawK: number; toInches: number } {
  return { toLawK: unitOf('intensity', units).factor, toInches: 1 / unitOf('rate', units).factor };
}

export function dataRangeLimits({ dataRange = {}, units }: Pick<GrowthOf<'paris'>, 'dataRange' | 'units'>): LawLimit[] {
  const limit = (name: 'ΔK' | 'R', side: 'below' | 'above', bound?: number): LawLimit[] => {
    if (bound === undefined) return [];
    const quantity = name === 'R' ? 'none' : 'intensity';
    const [internal, sign] = [toInternal(bound, quantity, units), side === 'above' ? 1 : -1];
    const shown = withUnit(formatNumber(bound), quantity, units);
    return [
      {
        isPassed: (kMax, kMin) => sign * ((name === 'R' ? kMin / kMax : kMax - kMin) - internal) > LIMIT_SLACK,
        warning: `The life may err either way, since the growth law is extrapolated: some cycles have ${name} ${side} ${shown}, where its test data end.`,
        advice: 'Use a law whose test data cover them.',
      },
    ];
  };
  return [
    ...limit('ΔK', 'below', dataRange.deltaKMin),
    ...limit('ΔK', 'above', dataRange.deltaKMax),
    ...limit('R', 'below', dataRange.rMin),
    ...limit('R', 'above', dataRange.rMax),
  ];
}
