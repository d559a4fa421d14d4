/** Each constant-load specimen as points of da/dN against ΔK. */
import { refuse } from '../../../fields/problems.ts';
import type { Level } from '../../../loading/usage.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { namesOf, type Specimen } from '../data/specimens.ts';
import type { CouponSolution } from './coupon.ts';
import type { RatePoint } from './fit-law.ts';
import { POLYNOMIAL_POINTS, polynomialRates, secantRates } from './rates.ts';
import { type Reduction, REDUCTION_PATH } from './schema.ts';

export interface ReducedSpecimen extends Specimen {
  /** As tested; `ratio` is that cut off at zero. */
  stressRatio: number;
  ratio: number;
  /** ΔK over that of the coupon at Pv = 1. */
  scale: number;
  points: (RatePoint & { length: number })[];
}

export function reduceSpecimens(
  all: Specimen[],
  coupon: CouponSolution,
  options: Reduction,
  sheet: Worksheet,
): ReducedSpecimen[] {
  const pooled = all.filter(({ given }) => !given.excluded);
  const [constant, spectrum] = [
    pooled.filter(({ given }) => !given.levels),
    pooled.filter(({ given }) => given.levels),
  ];
  if (constant.length === 0) refuse('repair.specimens', 'a growth law needs a pooled specimen tested at constant load');
  if (spectrum.length > 0)
    sheet.warn(
      `The growth law does not use every test. ${namesOf(spectrum)}: left out, since a spectrum test has no single ΔK.`,
    );
  const method = sheet.assume(`${REDUCTION_PATH}.method`, options.method, {
    value: 'secant',
    reason: 'It uses every interval, and smooths nothing.',
  });

  const reduced = constant.map((specimen): ReducedSpecimen => {
    const { name, readings, to, given, levels } = specimen;
    if (to >= coupon.room)
      refuse(
        `${REDUCTION_PATH}.coupon.width`,
        `leaves no material at the ${sheet.show(to, 'length')} crack of specimen ${name}`,
      );
    if (method === 'polynomial' && readings.length < POLYNOMIAL_POINTS)
      refuse(
        `${REDUCTION_PATH}.method`,
        `needs ${POLYNOMIAL_POINTS} readings, and specimen ${name} has ${readings.length}`,
      );
    const stressRatio =
      given.stressRatio ??
      options.stressRatio ??
      refuse(`${REDUCTION_PATH}.stressRatio`, `is required, since specimen ${name} gives none`);
    const ratio = Math.max(0, stressRatio);
    const scale = (levels[0] as Level).parameter / (1 - Math.min(0, stressRatio));
    const points = (method === 'secant' ? secantRates : polynomialRates)(readings).map((each) => ({
      ...each,
      ratio,
      deltaK: scale * coupon.deltaK(each.length),
    }));
    return { ...specimen, stressRatio, ratio, scale, points };
  });

  const { valid } = coupon;
  const outside = reduced.filter(({ from, to }) => valid && (from < valid.lengths[0] || to > valid.lengths[1]));
  if (outside.length > 0)
    sheet.warn(
      `The growth law may err either way. ${namesOf(outside)}: the crack goes outside the range of the ΔK solution, ${valid?.limit}.`,
      { advice: 'Check the specimen geometry, or leave out those readings.', path: `${REDUCTION_PATH}.coupon` },
    );
  const compressed = reduced.filter(({ stressRatio }) => stressRatio < 0);
  if (compressed.length > 0)
    sheet.warn(
      `The growth law is for the tensile part of a cycle alone. ${namesOf(compressed)}: R is negative, so ΔK is the tensile part of the range, at R = 0.`,
    );
  return reduced;
}
