/** The steps of Burchill and Heller's compact functions, and the limits of their ranges. */
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { type Citation, cite, DTD_HANDBOOK } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { FREE_EDGE_FACTOR } from '../common/dowling.ts';
import {
  bestMultiArc,
  BURCHILL_HELLER,
  decayArgument,
  decayCoefficients,
  normalisedDistance,
  PLATE_HALF_WIDTH,
  RADIANS_PER_DEGREE,
  RANGES,
  singleArcKt,
  TRANSITION_RADIUS,
} from './burchill-heller.ts';
import { type BlendedPlate, proportionsOf } from './geometry.ts';
import { formulaStress, widthFactor } from './hole-cracks.ts';
import type { HoleBlend } from './outline.ts';

const term = withSymbols({
  r_1: 'Radius of the hole',
  r_2: 'Radius of the blend',
  d: 'Depth of the blend',
  n: 'Number of blended sides',
  '\\alpha': 'Half angle of the blend',
  '(d/r_1)': 'Depth of the blend over the radius of the hole',
  '(r_2/r_1)': 'Radius of the blend over that of the hole',
  '(a_0/r_1)': 'Initial crack size over the radius of the hole',
  a: 'First constant of the stress decay',
  b: 'Second constant of the stress decay',
});

/** How far a radius may be from the paper's before its equation no longer describes the blend. */
const RADIUS_SLACK = 0.05;

export const paper = (where: string): Citation => cite(BURCHILL_HELLER, where);

export function recordSingleArcKt(blend: HoleBlend, sheet: Worksheet): number {
  const kt = singleArcKt(proportionsOf(blend));
  const radius = term('r_2', blend.blendRadius, 'length');
  sheet.step({
    title: 'Stress concentration by the compact function',
    result: term('K_t', kt),
    formula: tex`0.440 \cdot ${term('n', blend.sides)} \cdot \frac{${term('d', blend.depth, 'length')}}{${radius}} - 1.300 \cdot \frac{${radius}}{${term('r_1', blend.holeRadius, 'length')}} + 4.340`,
    source: paper('eq. 2'),
  });
  return kt;
}

/** At the blend's own angle, or for a single arc at the paper's widest. */
export function recordBestMultiArc(
  blend: HoleBlend,
  sheet: Worksheet,
): { angle: number; blendRadius: number; kt: number } {
  const angle = blend.transition?.angle ?? RANGES.degrees[1] * RADIANS_PER_DEGREE;
  const proportions = proportionsOf(blend);
  const { radius, kt } = bestMultiArc(proportions, angle);
  const [alpha, depth, r1] = [
    term('\\alpha', angle),
    term('(d/r_1)', proportions.depth),
    term('r_1', blend.holeRadius, 'length'),
  ];
  const isOneSided = blend.sides === 1;
  const source = paper(isOneSided ? 'eq. 4' : 'eq. 5');
  const degrees = Number((angle / RADIANS_PER_DEGREE).toPrecision(10));
  const isInRange = proportions.depth >= RANGES.depth[0] - 1e-9 && proportions.depth <= RANGES.depth[1] + 1e-9;
  sheet.step({
    title: `Best center arc of a multi-arc blend over ±${sheet.show(degrees, 'angle')}`,
    result: term('r_2', radius * blend.holeRadius, 'length'),
    formula: isOneSided
      ? tex`${r1} \left[3.064 \cdot ${alpha} \cdot ${depth} - 0.188 \cdot ${depth} + 3.485 \cdot ${alpha}\right]`
      : tex`${r1} \left[2.571 \cdot ${alpha} \cdot ${depth} + 1.035 \cdot ${alpha} + 0.7602\right]`,
    source,
    note: `α is in radians, and the transition arcs have half the hole's radius.${isInRange ? '' : ` This depth is outside the fitted ${RANGES.depth.join(' to ')} hole radii.`}`,
  });
  sheet.step({
    title: 'Stress concentration in that blend',
    result: term('K_t', kt),
    formula: isOneSided
      ? tex`3.479 - 0.155 \cdot ${depth} - 1.814 \cdot ${alpha}`
      : tex`3.600 - 0.492 \cdot ${alpha} \cdot ${depth} + 0.335 \cdot ${depth} - 1.096 \cdot ${alpha}`,
    source,
    note: isOneSided ? 'The unblended side of the hole then usually governs.' : undefined,
  });
  return { angle: degrees, blendRadius: sheet.out(radius * blend.holeRadius, 'length'), kt };
}

export function recordDecay(plate: BlendedPlate, size: number, sheet: Worksheet): void {
  const proportions = proportionsOf(plate.blend);
  const relative = size / plate.blend.holeRadius;
  const { a, b } = decayCoefficients(proportions);
  const radius = term('(r_2/r_1)', proportions.radius);
  const distance = term('\\tilde{x}', normalisedDistance(proportions, relative));
  const q = term('q', decayArgument(proportions, relative));
  const stress = term('(\\sigma/S)', formulaStress(plate, size));
  const finite = widthFactor(plate, size);
  sheet.step({
    title: 'Normalized position of the initial crack tip',
    result: distance,
    formula: tex`1 - ${radius} + ${radius} \left(${term('(a_0/r_1)', relative)} + 1\right)`,
    source: paper('eq. 6 and 13'),
    note: 'The paper prints the first term with the opposite sign, which does not give 1 at the root.',
  });
  sheet.step({
    title: 'Argument of the stress decay',
    result: q,
    formula: tex`\frac{${radius}}{${term('a', a)} \cdot ${distance} + ${term('b', b)}}`,
    source: paper(`eq. 8, with a and b from eq. ${plate.blend.sides === 1 ? 9 : 10}`),
  });
  sheet.step({
    title: 'Uncracked stress at that position',
    result: stress,
    formula: tex`\frac{2 + ${q}^2 + 3 \cdot ${q}^4}{2}`,
    source: paper('eq. 8'),
  });
  const isFinitePlate = plate.near < Infinity;
  sheet.step({
    title: 'Geometry factor at the initial crack',
    result: term('\\beta', FREE_EDGE_FACTOR * stress.value * finite),
    formula: isFinitePlate ? tex`1.12 \cdot ${stress} \cdot ${term('f_w', finite)}` : tex`1.12 \cdot ${stress}`,
    source: paper('eq. 12 and 14'),
    note: isFinitePlate
      ? `The width factor is the secant factor for two cracks at a hole, an addition to the paper (${sheet.cite(cite(DTD_HANDBOOK, 'section 11.3'))}).`
      : undefined,
  });
}

/** Equations 4 and 5 give the stress of the paper's own arcs alone. */
export function isBestMultiArc(blend: HoleBlend): boolean {
  const { transition, holeRadius } = blend;
  const proportions = proportionsOf(blend);
  const isNear = (value: number, fitted: number): boolean => Math.abs(value / fitted - 1) <= RADIUS_SLACK;
  return (
    transition !== undefined &&
    isNear(proportions.radius, bestMultiArc(proportions, transition.angle).radius) &&
    isNear(transition.radius / holeRadius, TRANSITION_RADIUS)
  );
}

/** Each way in which the blend lies outside what the paper fitted. */
export function outsideRanges({ blend, near, far }: BlendedPlate, sheet: Worksheet): string[] {
  const proportions = proportionsOf(blend);
  const outside = (name: string, value: number, [low, high]: [number, number]): string | false =>
    (value < low - 1e-9 || value > high + 1e-9) && `${name} is ${sheet.show(value)}, outside ${low} to ${high}`;
  const { transition, holeRadius } = blend;
  const halfWidth = Math.min(near, far) / holeRadius;
  const ofArcs = transition
    ? [
        outside('the half angle in degrees', transition.angle / RADIANS_PER_DEGREE, RANGES.degrees),
        outside('r2/r1', proportions.radius, RANGES.multiArcRadius),
        !isBestMultiArc(blend) &&
          "the arcs are not the paper's best, so it gives no Kt for them and the solved one is used",
      ]
    : [
        outside('r2/r1', proportions.radius, RANGES.ktRadius) ||
          outside('for the stress decay, r2/r1', proportions.radius, RANGES.decayRadius),
      ];
  return [
    outside('d/r1', proportions.depth, RANGES.depth),
    ...ofArcs,
    halfWidth < PLATE_HALF_WIDTH - 1e-9 &&
      `the nearer edge is ${sheet.show(halfWidth)} hole radii away, where the paper has ${PLATE_HALF_WIDTH}`,
  ].filter((each) => each !== false);
}
