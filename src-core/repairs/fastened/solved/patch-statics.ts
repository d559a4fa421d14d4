/** Static margins of a fastened patch, by the strip's own checks at every hole. */
import { encloses, traced } from '../../../elasticity/geometry/contour.ts';
import { refuse } from '../../../fields/problems.ts';
import type { Service } from '../../../loading/service.ts';
import { leastBy } from '../../../numerics/least.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { CaseOf } from '../../kind/input.ts';
import type { Direction, Joint } from '../joint/joint.ts';
import type { Hole } from '../joint/load-transfer.ts';
import { type Edge, edgeDistanceOf, type LaidHole, type LaidSheet, pitchOf } from '../patch/layout/layout.ts';
import type { PatchRepair } from '../patch/schema.ts';
import type { Allowables } from '../schema/allowables.ts';
import type { Margin } from '../strength/checks.ts';
import { warnOfUntestedJoint } from '../strength/fastener-strength.ts';
import { doublerMargin, rowCapacity, type StaticStrength, strengthOfHoles } from '../strength/margins.ts';
import { SHEAR_PLANE_START, type Strengths, strengthsOf } from '../strength/strengths.ts';
import { ultimateOf } from '../strength/ultimate.ts';
import { cutoutName } from './holes.ts';
import { WIDEST_PITCH } from './model.ts';
import type { PatchHole, SolvedPatch } from './patch-holes.ts';
import { layerOf } from './patch.ts';
import { AXIS, type Row } from './rows.ts';

const term = withSymbols({
  '\\Sigma P': 'Strength of the fasteners past one end of the cutout',
  W: 'Width of the cutout',
});

/** One row at an edge: the nearest edge of these sheets, or the next hole, is taken to lie ahead of the load. */
function atEdge(
  { patch, solution }: SolvedPatch,
  { laid, index }: PatchHole,
  { joint }: Hole,
  sheets: LaidSheet[],
): Joint {
  const { at, diameter } = laid;
  const toHole = (pitchOf(laid, patch.layout)?.distance ?? Infinity) - SHEAR_PLANE_START * diameter;
  const edgeDistance = Math.min(edgeDistanceOf(at, sheets)?.distance ?? Infinity, toHole, WIDEST_PITCH * diameter);
  const { spacing } = solution.rows[joint.direction === 'main' ? 'transverse' : 'main'][index] as Row;
  const rowSpacing = index < patch.layout.fasteners.length && spacing < Infinity ? spacing : diameter;
  return { ...joint, rows: 1, edgeDistance, rowSpacing, cutout: { length: 0, width: 0 } };
}

/** The joint allowables are for the first group's fastener. */
function allowablesOf({ fasteners }: PatchRepair, allowables: Allowables, group: number): Allowables {
  const [first, own] = [fasteners[0], fasteners[group]];
  if (!own || !first) return allowables;
  const isAlike = (['diameter', 'material', 'part', 'countersink'] as const).every((key) => own[key] === first[key]);
  if (!isAlike && own.shearStrength === undefined)
    refuse(
      `repair.fasteners.${group}.shearStrength`,
      'is required, since this fastener differs from that of the first group',
    );
  const fastenerShear = own.shearStrength ?? allowables.fastenerShear;
  return { ...allowables, fastenerShear, joint: isAlike ? allowables.joint : undefined };
}

/** The holes of `strength` are in the order of the patch's. */
export function patchStrength(
  solved: SolvedPatch,
  { repair, loading }: CaseOf<PatchRepair>,
  service: Service,
  sheet: Worksheet,
): StaticStrength | undefined {
  const { allowables } = repair;
  if (!allowables) return undefined;
  const { patch, holes } = solved;
  const [skin, ...covers] = patch.layers;
  const loaded = { loading, limitStress: service.spectrum.limitStress, thickness: skin.thickness };
  const ultimate = ultimateOf(allowables.ultimateStress, { ...loaded, transverseRatio: patch.remote[1] }, sheet);
  const rated = holes.map((each): Hole => {
    const hole = leastBy(each.views, ({ gross, width }) => -gross / (1 - each.laid.diameter / width));
    const { load, bearing } = leastBy(each.views, (view) => -view.load);
    return {
      ...hole,
      load,
      bearing,
      row: 1,
      joint: atEdge(solved, each, hole, [patch.layout.sheets[each.bore.sheet] as LaidSheet]),
    };
  });
  const shortest = leastBy(rated, ({ joint }) => joint.edgeDistance / joint.fastener.diameter).joint;
  const common = strengthsOf(allowables, { ...shortest, covers }, ultimate, sheet);
  const byGroup = patch.groups.map(({ fastener }, group): Strengths => {
    const own = allowablesOf(repair, allowables, group);
    const members = patch.layout.fasteners.filter((laid) => laid.group === group);
    const stacks = members.map(({ sheets }) => sheets.map((each) => layerOf(patch, each).thickness));
    const materials = [service.material.name, ...covers.flatMap(({ material }) => material?.name ?? [])];
    if (stacks.length > 0) warnOfUntestedJoint(fastener, stacks, own, materials, sheet);
    return { ...common, fastenerShear: own.fastenerShear, joint: own.joint };
  });
  const strengthsAt = ({ laid, index }: PatchHole): Strengths =>
    (index < patch.layout.fasteners.length ? byGroup[laid.group] : undefined) ?? common;
  const checks = rated.map((hole, index) => {
    return { hole, shear: hole.solved?.shear ?? 0, strengths: strengthsAt(holes[index] as PatchHole) };
  });

  const inSkin = holes.filter(({ bore, index }) => bore.sheet === 0 && index < patch.layout.fasteners.length);
  const spanning = inSkin.map(({ views: [hole] }) => hole.joint).filter(({ cutout }) => cutout);
  const capacityOf = (each: PatchHole): number =>
    rowCapacity(atEdge(solved, each, each.views[0], each.laid.sheets), 1, strengthsAt(each));
  const thickest = spanning.length > 0 ? [leastBy(spanning, (joint) => -doublerMargin(joint, common).margin)] : [];
  const overall = [
    thickest.map((joint) => doublerMargin(joint, common)),
    transferMargins(solved, inSkin, capacityOf, common),
  ];
  return strengthOfHoles(checks, overall, { ultimate, allowables, service }, sheet);
}

/** The fasteners past each end of a cutout carry the load that it interrupts. */
function transferMargins(
  { patch, solution }: SolvedPatch,
  fasteners: PatchHole[],
  capacityOf: (hole: PatchHole) => number,
  { ultimateStress, fittingFactor }: Strengths,
): Margin[] {
  const [skin] = patch.layout.sheets;
  const { thickness } = patch.layers[0];
  const capacities = new Map(skin.cutouts.length > 0 ? fasteners.map((hole) => [hole.laid, capacityOf(hole)]) : []);
  const directions: Direction[] = patch.remote[1] > 0 ? ['main', 'transverse'] : ['main'];
  return solution.cutouts
    .filter((cutout) => cutout.sheet === 0)
    .flatMap((cutout) => {
      const points = traced((skin.cutouts[cutout.index] as Edge).contour);
      const around = patch.layout.sheets.filter(
        ({ outline }) => outline && points.some((at) => encloses(outline.contour, at)),
      );
      const extent = (axis: number): number[] =>
        [Math.min, Math.max].map((end) => end(...points.map((at) => at[axis] as number)));
      return around.length === 0
        ? []
        : directions.map((direction): Margin => {
            const axis = AXIS[direction];
            const [[from = 0, to = 0], [low = 0, high = 0]] = [extent(axis), extent(1 - axis)];
            const sum = (isPast: (laid: LaidHole) => boolean): number =>
              [...capacities].reduce(
                (total, [laid, each]) =>
                  total + (isPast(laid) && laid.sheets.some((one) => around.includes(one)) ? each : 0),
                0,
              );
            const capacity = Math.min(
              sum(({ at }) => at[axis] < from),
              sum(({ at }) => at[axis] > to),
            );
            const stress = patch.remote[axis] * ultimateStress;
            return {
              check: 'loadTransfer',
              where: `${cutoutName(patch, cutout)}${direction === 'main' ? '' : ', transverse'}`,
              margin: capacity / (fittingFactor * stress * (high - low) * thickness) - 1,
              ratio: () =>
                tex`\frac{${term('\\Sigma P', capacity, 'force')}}{${term('k_{fit}', fittingFactor)} \cdot ${term('\\sigma_{ult}', stress, 'stress')} \cdot ${term('W', high - low, 'length')} \cdot ${term('t_s', thickness, 'length')}}`,
              note: 'The fasteners past each end of the cutout carry the load of the skin that was cut away. Each counts with the least of its shear, bearing and shear-out strengths.',
            };
          });
    });
}
