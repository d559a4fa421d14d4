/** A 45° chamfer at one face of a hole (Burchill and Heller 2007, section 5), solved in three dimensions. */
import { solveChamfer, type SolvedChamfer } from '../../../elasticity/solution/solve-chamfer.ts';
import type { CrackModel, CrackStage } from '../../../fracture/crack-model.ts';
import type { Point } from '../../../numerics/point.ts';
import { evenlySpaced } from '../../../numerics/spacing.ts';
import { term, tex } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { recordSolid } from '../common/record-solid.ts';
import { cachedShape } from '../common/shape-cache.ts';
import { weightedStress } from '../common/weighted-stress.ts';
import { kirschStress, RADIANS_PER_DEGREE } from './burchill-heller.ts';
import { type BlendedPlate, withoutBlend } from './geometry.ts';
import { solveHole } from './hole-cracks.ts';
import { blendArcs, type HoleBlend } from './outline.ts';

/** In hole radii: the range over which the solver was checked. */
const RANGE = { thickness: [0.02, 8], depth: 1 } as const;
/** The arcs lean back at most this steeply from a radius of the hole: Δr over r Δθ. */
const STEEPEST = 4;

export interface Chamfer {
  solved: SolvedChamfer;
  /** What the edges of the plate add. */
  widthFactor: number;
  kt: number;
  /** Its crack over the plain hole's, at each size. */
  raiseAt: (size: number) => number;
}

/** Why this chamfer cannot be solved, if it cannot. */
export function unsolvable(blend: HoleBlend, thickness: number): string | undefined {
  const [thinnest, thickest] = RANGE.thickness;
  const { holeRadius, depth } = blend;
  if (thickness < thinnest * holeRadius || thickness > thickest * holeRadius)
    return `the thickness is outside ${thinnest} to ${thickest} hole radii`;
  if (depth > RANGE.depth * holeRadius) return 'it is deeper than the hole radius';
  const points = (blendArcs(blend) ?? []).flatMap((arc) => evenlySpaced(0.01, 0.99, 30).map(arc));
  const isSteep = points.slice(1).some(([x, y], index) => {
    const [x0, y0] = points[index] as Point;
    const radius = Math.hypot(x, y);
    return Math.abs(radius - Math.hypot(x0, y0)) > STEEPEST * radius * (Math.atan2(y, x) - Math.atan2(y0, x0));
  });
  return isSteep ? 'its arcs are too tight for its depth' : undefined;
}

/** With no depth, the plain hole. */
export function solvedChamfer(blend: HoleBlend, thickness: number): SolvedChamfer {
  const outline = blend.depth === 0 ? [] : (blendArcs(blend) ?? []);
  const hole = { radius: blend.holeRadius, thickness, outline, mirrored: blend.sides === 2 || blend.depth === 0 };
  return cachedShape(['chamfer', blend, thickness], () => solveChamfer(hole));
}

function chamferOf(plate: BlendedPlate, thickness: number): Chamfer {
  const { blend, near, far } = plate;
  const { holeRadius, depth } = blend;
  const solved = solvedChamfer(blend, thickness);
  const net = 2 * (Math.min(near, far) - holeRadius);
  const plainKt = Math.max(...solveHole(withoutBlend(plate)).paths.map(({ peak }) => peak.stress));
  const widthFactor = near === Infinity ? 1 : plainKt / 3 / (1 - depth ** 2 / (thickness * net));
  const toPeak = solved.peak.stress / (solved.ahead[0] as Point)[1];
  const ratios = solved.ahead.map(([distance, stress]): Point => {
    const share = holeRadius / (holeRadius + distance);
    return [distance, Math.max(1, (stress * (1 + (toPeak - 1) * share)) / kirschStress(share))];
  });
  return { solved, widthFactor, kt: solved.peak.stress * widthFactor, raiseAt: weightedStress(ratios) };
}

/** The more severe of the plain hole's crack under the chamfer's stress, and the crack at a blend of its full depth. */
export function chamferCrack(fullDepth: CrackModel, plain: CrackModel, { raiseAt }: Chamfer): CrackModel {
  const [blended, bore] = [fullDepth.stages[0], plain.stages[0]] as [CrackStage, CrackStage];
  const unitK = (size: number): number => Math.max(blended.unitK(size), raiseAt(size) * bore.unitK(size));
  return { ...fullDepth, name: 'Crack at the chamfer', stages: [{ ...blended, unitK }] };
}

export interface PeakPlace {
  where: 'chamfer' | 'edge of the chamfer' | 'bore';
  /** Around the hole from the root of the chamfer, in degrees, and below the chamfered face. */
  angle: number;
  depth: number;
}

/** In internal units. */
export function placeOfPeak({ peak }: SolvedChamfer, { holeRadius, depth }: HoleBlend): PeakPlace {
  const [x, y, z] = peak.at;
  const isInChamfer = Math.hypot(x, y) > holeRadius + 1e-6 * depth;
  const where = isInChamfer ? 'chamfer' : y > 0 && Math.abs(z - depth) < 0.05 * depth ? 'edge of the chamfer' : 'bore';
  return { where, angle: Math.atan2(x, y) / RADIANS_PER_DEGREE, depth: z };
}

function recordChamfer(chamfer: Chamfer, blend: HoleBlend, stress: number, sheet: Worksheet): object {
  const { solved, widthFactor, kt } = chamfer;
  const place = placeOfPeak(solved, blend);
  const convergence = recordSolid('the chamfered hole', solved.peak.stress, solved, stress, sheet);
  if (widthFactor !== 1)
    sheet.step({
      title: 'Stress concentration at the chamfer, in this plate',
      result: term("K_t'", kt),
      formula: tex`${term('K_t', solved.peak.stress)} \cdot ${term('k_W', widthFactor)}`,
      source: basis("The plain hole's solved width factor, and the section that the chamfer takes"),
    });
  const where = {
    chamfer: 'on the chamfer',
    'edge of the chamfer': 'where the chamfer meets the bore',
    bore: 'in the bore',
  };
  sheet.plot({
    title: 'Stress down the chamfer and the bore, at the root',
    x: { label: 'Distance from the chamfered face', quantity: 'length', min: 0 },
    y: { label: 'Stress / remote stress', quantity: 'none' },
    series: [{ label: 'Solved', points: solved.root.map(({ at, stress: each }) => [at[2], widthFactor * each]) }],
    note: `The peak is ${where[place.where]}, ${sheet.show(place.depth, 'length')} below the chamfered face and ${Math.round(place.angle)}° around from the root.`,
  });
  sheet.note(
    "At each size the crack at the chamfer takes the greater of two β: the plain hole's, raised by the chamfer's highest stress along the path, and that of a blend of the same outline through the whole thickness. The plane solution that follows is of that blend.",
  );
  return { kt, peak: { ...place, depth: sheet.out(place.depth, 'length') }, convergence };
}

/** Writes into the current section. */
export function assessChamfer(
  plate: BlendedPlate,
  thickness: number,
  stress: number,
  sheet: Worksheet,
): (Chamfer & { findings: object }) | 'unsolved' {
  const reason = unsolvable(plate.blend, thickness);
  if (reason) {
    sheet.warn(
      `The life may be too long: the chamfer is not solved, because ${reason}. It is taken as a blend through the whole thickness, whose stress can be the lower.`,
      {
        level: 'critical',
        advice: 'Blend through the whole thickness, or substantiate the chamfer separately.',
        path: 'repair.chamfer',
      },
    );
    return 'unsolved';
  }
  const chamfer = chamferOf(plate, thickness);
  return { ...chamfer, findings: recordChamfer(chamfer, plate.blend, stress, sheet) };
}
