/** Which cracks stand for a blended round hole under each method. */
import type { SolvedBody } from '../../../elasticity/solution/solve-body.ts';
import { highest } from '../../../elasticity/solution/surface-stress.ts';
import type { CrackModel } from '../../../fracture/crack-model.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { BLUEPRINT } from '../common/blend-cracks.ts';
import { INFINITE_SECTION, type NetSection } from '../common/net-section.ts';
import { type Chamfer, chamferCrack } from './chamfer.ts';
import { type BlendedPlate, netStressRatio, withoutBlend } from './geometry.ts';
import { formulaCrack, solvedCracks, solveHole } from './hole-cracks.ts';

const term = withSymbols({
  r_1: 'Radius of the hole',
  d: 'Depth of the blend',
  n: 'Number of blended sides',
  e: "Distance from the hole's center to the nearer edge",
});

export interface HoleModel {
  /** In the blend, and anywhere round the hole. */
  kt: number;
  peakKt: number;
  /** The blend's root first. */
  sites: CrackModel[];
  blueprints: CrackModel[];
  /** Across the load, without a crack: of the blended opening, and of the blueprint's. */
  opening: { blended: number; blueprint: number };
  netSection: NetSection;
}

export interface RoundHole {
  plate: BlendedPlate;
  solution: SolvedBody;
  kt: number;
  /** The crack at the root takes the compact stress decay in place of the solved β. */
  usesDecay: boolean;
  /** `unsolved`: it is taken as a blend through the whole thickness. */
  chamfer?: Chamfer | 'unsolved';
}

export function roundHoleModel({ plate, solution, kt, usesDecay, chamfer }: RoundHole): HoleModel {
  const [root, ...others] = solvedCracks(solution, plate) as [CrackModel, ...CrackModel[]];
  const { holeRadius, sides, depth } = plate.blend;
  const plain = withoutBlend(plate);
  const plainSolution = solveHole(plain);
  const unblended = solvedCracks(plainSolution, plain);
  const sites = [usesDecay ? formulaCrack(plate) : root, ...others];
  const peaks = [kt, ...solution.paths.slice(1).map(({ peak }) => peak.stress)];
  if (typeof chamfer === 'object') {
    sites[0] = chamferCrack(sites[0] as CrackModel, unblended[0] as CrackModel, chamfer);
    // The solid holds the whole bore, so its peak is the hole's.
    peaks.splice(0, Infinity, kt);
  } else if (chamfer && plate.blend.transition) {
    // A full-depth blend may lower the stress, but a chamfer leaves the rest of the bore as it was.
    sites.push({ ...(unblended[0] as CrackModel), name: 'Crack in the bore beside the chamfer' });
    peaks.push(highest(plainSolution.surface).stress);
  }
  const blueprints = usesDecay ? [formulaCrack(plain), ...unblended.slice(1)] : unblended;
  return {
    kt,
    peakKt: Math.max(...peaks),
    sites,
    blueprints: blueprints.map((model) => ({ ...model, name: BLUEPRINT })),
    opening: { blended: 2 * holeRadius + sides * depth, blueprint: 2 * holeRadius },
    netSection: netSectionOf(plate),
  };
}

function netSectionOf(plate: BlendedPlate): NetSection {
  const { blend, near, far } = plate;
  if (near === Infinity) return INFINITE_SECTION;
  const worst = (each: BlendedPlate): number =>
    Math.max(netStressRatio(each, 'near', 0), netStressRatio(each, 'far', 0));
  const [radius, depth, width] = [
    term('r_1', blend.holeRadius, 'length'),
    term('d', blend.depth, 'length'),
    term('W', near + far, 'length'),
  ];
  const whole = tex`\frac{${width}}{${width} - 2 \cdot ${radius} - ${term('n', blend.sides)} \cdot ${depth}}`;
  const edge = term('e', Math.min(near, far), 'length');
  const lost = near < far || blend.sides === 2 ? tex`2 \cdot ${radius} - ${depth}` : tex`2 \cdot ${radius}`;
  const ratios = { ratio: worst(plate), ratioBefore: worst(withoutBlend(plate)) };
  return near === far
    ? { ...ratios, formula: whole, basis: 'Tension on the section that is left' }
    : {
        ...ratios,
        formula: tex`\max\left(${whole},\ \frac{2 \cdot ${edge}}{2 \cdot ${edge} - ${lost}}\right)`,
        basis: 'Tension on the section that is left, and on a strip of twice the lesser edge distance',
      };
}
