/** The stress intensity range of a test coupon at Pv = 1, with the range of each solution. */
import { openHoleFactor, twoCrackWidthFactor } from '../../../fracture/hole.ts';
import { centerCrackBeta, edgeCrackBeta } from '../../../fracture/plate.ts';
import type { Range } from '../../../numerics/statistics.ts';
import { type Formula, tex, withSymbols } from '../../../presentation/equation.ts';
import { type Citation, cite, DTD_HANDBOOK, type Reference } from '../../../presentation/references.ts';
import type { Coupon } from './schema.ts';

const term = withSymbols({
  '\\Delta S': 'Stress range',
  '\\frac{\\Delta P}{B W}': 'Load range over thickness and width',
  'f(a/W)': "The specimen's geometry function",
});

export const ASTM_E647: Reference = {
  short: 'ASTM E647',
  full: 'ASTM E647, Standard Test Method for Measurement of Fatigue Crack Growth Rates.',
};

export interface CouponSolution {
  name: string;
  /** The crack length at which no material is left. */
  room: number;
  deltaK: (length: number) => number;
  formula: (length: number) => Formula;
  source: Citation;
  valid?: { lengths: Range; limit: string };
}

export function solveCoupon(coupon: Coupon): CouponSolution {
  if (coupon.geometry === 'compact') return compactSpecimen(coupon);
  const { width = Infinity, stressRange } = coupon;
  const plate = (name: string, room: number, beta: (length: number) => number): CouponSolution => ({
    name,
    room,
    deltaK: (length) => beta(length) * stressRange * Math.sqrt(Math.PI * length),
    formula: (length) =>
      tex`${term('\\beta', beta(length))} \cdot ${term('\\Delta S', stressRange, 'stress')} \sqrt{\pi \cdot ${term('a', length, 'rootLength')}}`,
    source: cite(DTD_HANDBOOK, 'section 11.3'),
  });
  if (coupon.geometry === 'hole') {
    const radius = coupon.diameter / 2;
    const beta = (length: number): number =>
      openHoleFactor(coupon.cracks === 1 ? 1 : 2, length / radius) * twoCrackWidthFactor(length, radius, width);
    return {
      ...plate('open-hole', width / 2 - radius, beta),
      valid: { lengths: [0.01 * radius, 10 * radius], limit: '0.01 to 10 hole radii' },
    };
  }
  if (coupon.geometry === 'edge') return plate('edge-cracked', width, (length) => edgeCrackBeta(length, width));
  return {
    ...plate('center-cracked', width / 2, (length) => centerCrackBeta(length, width)),
    valid: { lengths: [0, 0.475 * width], limit: '2a/W up to 0.95' },
  };
}

function compactSpecimen({ width, thickness, loadRange }: Extract<Coupon, { geometry: 'compact' }>): CouponSolution {
  const factor = (length: number): number => {
    const x = length / width;
    return ((2 + x) * (0.886 + x * (4.64 + x * (-13.32 + x * (14.72 - 5.6 * x))))) / (1 - x) ** 1.5;
  };
  const nominal = term('\\frac{\\Delta P}{B W}', loadRange / (thickness * width), 'stress');
  return {
    name: 'compact',
    room: width,
    deltaK: (length) => factor(length) * nominal.value * Math.sqrt(width),
    formula: (length) =>
      tex`${term('f(a/W)', factor(length))} \cdot ${nominal} \sqrt{${term('W', width, 'rootLength')}}`,
    source: cite(ASTM_E647, 'compact specimen'),
    valid: { lengths: [0.2 * width, width], limit: 'a/W of at least 0.2' },
  };
}
