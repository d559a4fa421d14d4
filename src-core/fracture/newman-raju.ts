/**
 * Part-through cracks under remote tension (Newman and Raju 1984; USAF DTD Handbook 11.3): K = S F √(πa/Q).
 * a is the depth, c the length along the face (half of it for a surface crack), φ runs from the face to the depth.
 * Range: 0.2 ≤ a/c ≤ 2, a/t ≤ 0.8, a crack within half the way to the edge; at a hole, 0.5 ≤ R/t ≤ 2. About 5%.
 */
import { openHoleFactor } from './hole.ts';
import { holeFactors, holeNetStressRatio, type LoadedHole, openHoleShare, stripWidth } from './loaded-hole.ts';

/** The two ends of the front that grow: along the face, and into the thickness. */
export type Tip = 'length' | 'depth';

export interface PartThroughSolution {
  shape: 'surface' | 'corner';
  thickness: number;
  /** φ at each tip, in degrees. */
  angles: Record<Tip, number>;
  /** The factors whose product is F, by their symbols in TeX. Add one to scale the solution. */
  factors: (depth: number, length: number, tip: Tip) => Record<string, number>;
  netStressRatio: (depth: number, length: number) => number;
  /** The limit of the published range that this crack is past, in words. Depth is left to the caller. */
  pastLimit: (depth: number, length: number) => string | undefined;
}

export const DEEPEST_RATIO = 0.8;
const LEAST_ASPECT = 0.2;
const PLATE_ANGLES = { length: 0, depth: 90 };
/** The handbook keeps clear of the boundary layers at the face and the bore. */
const HOLE_ANGLES = { length: 10, depth: 80 };

const radians = (degrees: number): number => (degrees * Math.PI) / 180;
const quarterEllipse = (depth: number, length: number): number => (Math.PI * depth * length) / 4;

export function shapeFactor(depth: number, length: number): number {
  return 1 + 1.464 * Math.min(depth / length, length / depth) ** 1.65;
}

export function partThroughUnitK(solution: PartThroughSolution, depth: number, length: number, tip: Tip): number {
  const factors = solution.factors(depth, length, tip);
  let product = 1;
  for (const name in factors) product *= factors[name] as number;
  return product * Math.sqrt((Math.PI * depth) / shapeFactor(depth, length));
}

function angleFactor(aspect: number, phi: number): number {
  const cos = Math.cos(phi);
  const sin = Math.sin(phi);
  return Math.sqrt(aspect <= 1 ? Math.hypot(aspect * cos, sin) : Math.hypot(sin / aspect, cos));
}

/** M and g1, which the corner crack at a hole shares with the surface crack. */
function surfaceFactors(x: number, v: number, phi: number): { M: number; g_1: number } {
  const { m1, m2, m3 } =
    x <= 1
      ? { m1: 1.13 - 0.09 * x, m2: -0.54 + 0.89 / (0.2 + x), m3: 0.5 - 1 / (0.65 + x) + 14 * (1 - x) ** 24 }
      : { m1: (1 + 0.04 / x) / Math.sqrt(x), m2: 0.2 / x ** 4, m3: -0.11 / x ** 4 };
  return {
    M: m1 + m2 * v ** 2 + m3 * v ** 4,
    g_1: 1 + (0.1 + (0.35 * v ** 2) / Math.max(1, x)) * (1 - Math.sin(phi)) ** 2,
  };
}

function pastPlateLimit(aspect: number, shareOfWayToEdge: number): string | undefined {
  if (aspect < LEAST_ASPECT - 1e-9 || aspect > 2 + 1e-9) return 'Newman-Raju, 0.2 ≤ a/c ≤ 2';
  return shareOfWayToEdge >= 0.5 ? 'Newman-Raju, a crack within half the way to the edge' : undefined;
}

/** A half ellipse in the middle of one face. `width` may be Infinity. */
export function surfaceCrack(thickness: number, width: number): PartThroughSolution {
  return {
    shape: 'surface',
    thickness,
    angles: PLATE_ANGLES,
    factors(depth, length, tip) {
      const [x, v, phi] = [depth / length, depth / thickness, radians(PLATE_ANGLES[tip])];
      return {
        ...surfaceFactors(x, v, phi),
        'f_\\phi': angleFactor(x, phi),
        f_w: 1 / Math.sqrt(Math.cos((Math.PI * length * Math.sqrt(v)) / width)),
      };
    },
    netStressRatio: (depth, length) => 1 / (1 - (2 * quarterEllipse(depth, length)) / (width * thickness)),
    pastLimit: (depth, length) => pastPlateLimit(depth / length, (2 * length) / width),
  };
}

/** A quarter ellipse at the edge of a plate. `width` may be Infinity. */
export function edgeCornerCrack(thickness: number, width: number): PartThroughSolution {
  return {
    shape: 'corner',
    thickness,
    angles: PLATE_ANGLES,
    factors(depth, length, tip) {
      const [x, v, phi] = [depth / length, depth / thickness, radians(PLATE_ANGLES[tip])];
      const [m1, m2, m3] =
        x <= 1
          ? [1.08 - 0.03 * x, -0.44 + 1.06 / (0.3 + x), -0.5 + 0.25 * x + 14.8 * (1 - x) ** 15]
          : [(1.08 - 0.03 / x) / Math.sqrt(x), 0.375 / x ** 2, -0.25 / x ** 2];
      const u = Math.min(depth, length) / thickness;
      const reach = (length / width) * Math.sqrt(v);
      return {
        M: m1 + m2 * v ** 2 + m3 * v ** 4,
        g_1: 1 + (0.08 + 0.4 * u ** 2) * (1 - Math.sin(phi)) ** 3,
        g_2: 1 + (0.08 + 0.15 * u ** 2) * (1 - Math.cos(phi)) ** 3,
        'f_\\phi': angleFactor(x, phi),
        f_w: 1 + reach * (-0.2 + reach * (9.4 + reach * (-19.4 + reach * 27.1))),
      };
    },
    netStressRatio: (depth, length) => 1 / (1 - quarterEllipse(depth, length) / (width * thickness)),
    pastLimit: (depth, length) => pastPlateLimit(depth / length, length / width),
  };
}

/**
 * One or two quarter ellipses at a hole. Newman and Raju give no pin load: the open-hole value is scaled as a
 * through crack's is, at the distance from the bore that their g2 uses for this point of the front.
 */
export function holeCornerCrack(thickness: number, hole: LoadedHole): PartThroughSolution {
  const { cracks, bearing } = hole;
  const [radius, strip] = [hole.diameter / 2, stripWidth(hole)];
  return {
    shape: 'corner',
    thickness,
    angles: HOLE_ANGLES,
    factors(depth, length, tip) {
      const x = depth / length;
      const v = depth / thickness;
      const phi = radians(HOLE_ANGLES[tip]);
      // Past the published range, more length would move the tip in the bore away from the hole and lower its K.
      const reach = tip === 'depth' ? Math.min(length, depth / LEAST_ASPECT) : length;
      const distance = (reach / radius) * Math.cos(0.85 * phi);
      const area = (depth * length) / (thickness * radius);
      const opening =
        (Math.PI * (2 * radius + cracks * length) * Math.sqrt(v)) / (2 * strip + (2 * cracks - 4) * length);
      const { open, pin, openWidth, pinWidth } = holeFactors(hole, distance * radius);
      const load = openHoleShare(hole) + (bearing * pin * pinWidth) / (open * openWidth);
      return {
        ...surfaceFactors(x, v, phi),
        g_2: openHoleFactor(2, distance) / (1 + 0.13 / (1 + distance) ** 2),
        g_3:
          (x <= 1 ? 1 + 0.04 * x : 1.13 - 0.09 / x) * (1 + 0.1 * (1 - Math.cos(phi)) ** 2) * (0.85 + 0.15 * v ** 0.25),
        g_4: x <= 1 ? 1 - 0.7 * (1 - v) * (x - 0.2) * (1 - x) : 1,
        'f_\\phi': angleFactor(x, phi),
        f_w: 1 / Math.sqrt(Math.cos((Math.PI * radius) / strip) * Math.cos(opening)),
        ...(cracks === 1 && { f_n: Math.sqrt((4 / Math.PI + area / 2) / (4 / Math.PI + area)) }),
        ...(load !== 1 && { f_P: load }),
      };
    },
    netStressRatio: (depth, length) => holeNetStressRatio(hole, (cracks * quarterEllipse(depth, length)) / thickness),
    pastLimit: (depth, length) =>
      Math.abs(Math.log2(radius / thickness)) > 1 + 1e-9
        ? 'Newman-Raju, 0.5 ≤ R/t ≤ 2'
        : pastPlateLimit(depth / length, (2 * (radius + length)) / strip),
  };
}
