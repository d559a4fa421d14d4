/** The checked geometry of a blend-out. x is depth below the original surface and y runs along the load. */
import { arc, type Curve } from '../../../elasticity/geometry/body.ts';
import type { Strip } from '../../../elasticity/geometry/plates.ts';
import { refuse } from '../../../fields/problems.ts';
import { evenlySpaced } from '../../../numerics/spacing.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { scallopRadius } from '../common/blend-section.ts';
import { type MeasuredProfile, measuredProfile } from './measured-profile.ts';
import type { BlendOutRepair } from './schema.ts';

/** What the solver's arithmetic holds: past these, round-off shows in its convergence. */
export const LIMITS = { depthShare: 0.95, lengthPerLigament: 500, lengthPerDepth: 10_000, sectionPerLength: 100_000 };
const DEPTH_SAMPLES = 2001;

export interface Groove {
  /** From surface to surface. */
  curve: Curve;
  /** The parameter of the deepest point. */
  deepest: number;
  depth: number;
  length: number;
  measured?: MeasuredProfile;
}

export interface Section extends Strip {
  /** The input that gives `width`; none for an infinite part. */
  field?: 'thickness' | 'width';
}

export function scallop(depth: number, length: number): Groove {
  const radius = scallopRadius(depth, length);
  const angle = 2 * Math.atan((2 * depth) / length);
  return { curve: arc([depth - radius, 0], radius, -angle, angle), deepest: 0.5, depth, length };
}

export function grooveOf(repair: BlendOutRepair, sheet: Worksheet): Groove {
  if (repair.shape === 'measured') {
    const measured = measuredProfile(repair.profile ?? refuse('repair.profile', 'is required'), repair.accuracy, sheet);
    const { curve } = measured;
    const deepest = evenlySpaced(0, 1, DEPTH_SAMPLES).reduce((a, b) => (curve(b)[0] > curve(a)[0] ? b : a));
    return { curve, deepest, depth: curve(deepest)[0], length: curve(1)[1] - curve(0)[1], measured };
  }
  return scallop(
    repair.depth ?? refuse('repair.depth', 'is required'),
    repair.length ?? refuse('repair.length', 'is required'),
  );
}

export function sectionOf({ location, thickness, width, bending, side }: BlendOutRepair, sheet: Worksheet): Section {
  if (location === 'face' && thickness === undefined) refuse('repair.thickness', 'is required for a blend in a face');
  if (thickness !== undefined && width !== undefined)
    refuse(
      'repair.width',
      'cannot go with a thickness: give the thickness for a blend in a face, or the width for one in an edge',
    );
  if (side !== undefined && thickness === undefined)
    refuse('repair.side', 'applies only to a blend in a face, which needs a thickness');
  const size = thickness ?? width;
  if (size === undefined) {
    if (bending !== undefined) refuse('repair.bending', 'applies only with a thickness or a width');
    sheet.assume('repair.width', undefined, {
      value: 'infinite',
      reason: 'No thickness or width is given. A real section has a higher Kt and a shorter life.',
    });
    return { width: Infinity, restrained: false };
  }
  const held = sheet.assume('repair.bending', bending, {
    value: 'free',
    reason: 'Bending adds to the stress at the root.',
  });
  return { width: size, restrained: held === 'restrained', field: thickness === undefined ? 'width' : 'thickness' };
}

/** Why this blend cannot be analyzed in this section, if it cannot. */
export function misfitOf(
  { depth, length, measured }: Groove,
  { width, field }: Section,
  sheet: Worksheet,
): [path: string, message: string] | undefined {
  const shown = (value: number): string => sheet.show(value, 'length');
  const [depthPath, lengthPath] = measured ? ['repair.profile', 'repair.profile'] : ['repair.depth', 'repair.length'];
  const { depthShare, lengthPerLigament, lengthPerDepth, sectionPerLength } = LIMITS;
  if (depth >= width)
    return [
      depthPath,
      `the blend, ${shown(depth)} deep, goes right through the part, whose ${field} is ${shown(width)}`,
    ];
  if (depth > depthShare * width)
    return [depthPath, `the blend, ${shown(depth)} deep, leaves less than 5% of the ${field} of ${shown(width)}`];
  if (!measured && depth > length / 2)
    return [lengthPath, `must be at least twice the depth, ${shown(2 * depth)}, or the scallop undercuts the surface`];
  if (length > lengthPerLigament * (width - depth))
    return [
      lengthPath,
      `the length is limited to ${lengthPerLigament} times the ${field} that is left, ${shown(lengthPerLigament * (width - depth))}`,
    ];
  if (length > lengthPerDepth * depth)
    return [
      lengthPath,
      `the length is limited to ${sheet.show(lengthPerDepth)} times the depth, ${shown(lengthPerDepth * depth)}`,
    ];
  if (field && width > sectionPerLength * length)
    return [
      `repair.${field}`,
      `is over ${sheet.show(sectionPerLength)} times the length of the blend; leave it out for an infinite part`,
    ];
  return undefined;
}

/** Net stress per unit remote stress with `lost` of the section gone. Free to bend, it is the fully plastic limit. */
export function netStressRatio({ width, restrained }: Strip, lost: number): number {
  const share = lost / width;
  return 1 / (restrained ? 1 - share : Math.hypot(share, 1 - share) - share);
}
