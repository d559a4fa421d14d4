/** A patch with every default resolved, and the refusal of one that cannot be built. */
import type { PlaneStress } from '../../../elasticity/geometry/joined-sheets.ts';
import { refuse, refuseAll } from '../../../fields/problems.ts';
import type { Side } from '../../../fracture/crack-model.ts';
import type { Service } from '../../../loading/service.ts';
import type { Loading } from '../../../loading/schema.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { CaseOf } from '../../kind/input.ts';
import { type FlexibilityRule, flexibilityRule } from '../joint/flexibility.ts';
import type { Fastener, Layer } from '../joint/joint.ts';
import { type LaidHole, type LaidSheet, type Layout, layOut } from '../patch/layout/layout.ts';
import { countProblems, layoutProblems } from '../patch/layout/problems.ts';
import { type Orientation, orientationOf } from '../patch/orientation.ts';
import type { PatchRepair } from '../patch/schema.ts';
import { warnOfSmallHead } from '../joint/small-head.ts';

export interface FastenerGroup {
  fastener: Fastener;
  flexibility: FlexibilityRule;
}

export interface Patch {
  layout: Layout;
  /** In the order of the layout's sheets. */
  layers: [Layer, ...Layer[]];
  groups: [FastenerGroup, ...FastenerGroup[]];
  /** Per unit stress of the loading. */
  remote: PlaneStress;
}

/** A fastener through three sheets counts twice. */
export const MOST_SHEAR_PLANES = 1000;
/** Inches. The stress changes too much across a larger hole to be taken at its center. */
const LARGEST_OPEN_HOLE = 0.5;
const MOST_PROBLEMS = 12;

export function layerOf({ layout, layers }: Patch, sheet: LaidSheet): Layer {
  return layers[layout.sheets.indexOf(sheet)] as Layer;
}

export function allHoles({ fasteners, openHoles }: Layout): LaidHole[] {
  return [...fasteners, ...openHoles];
}

/** The stress across the main one that cabin pressure brings with it, over the main one. */
export function cabinRatio(loading: Loading, { spectrum }: Service): number {
  if (loading.kind !== 'pressure') return 0;
  return loading.direction === 'hoop' ? 0.5 / (spectrum.hoopRatio ?? 1) : 2;
}

export function resolvePatch({ repair, loading }: CaseOf<PatchRepair>, service: Service, sheet: Worksheet): Patch {
  const { modulus } = service.material;
  const length = (size: number): string => sheet.show(size, 'length');
  refuseAll(countProblems(repair));
  const layout = layOut(repair);
  const problems = layoutProblems(layout, length).slice(0, MOST_PROBLEMS);
  refuseAll(problems.map(({ path, message }) => ({ path, message })));
  const planes = layout.fasteners.reduce((sum, { sheets }) => sum + sheets.length - 1, 0);
  if (planes > MOST_SHEAR_PLANES)
    refuse('repair.fasteners', `has ${planes} planes of shear, and at most ${MOST_SHEAR_PLANES} can be solved`);
  const large = repair.holes?.findIndex(({ diameter }) => diameter > LARGEST_OPEN_HOLE * (1 + 1e-9)) ?? -1;
  if (large >= 0)
    refuse(`repair.holes.${large}.diameter`, `must be at most ${length(LARGEST_OPEN_HOLE)}; a larger hole is a cutout`);

  const covers = repair.doublers.map(({ thickness, side, material }, index): Layer => {
    const { name, path } = layout.sheets[index + 1] as LaidSheet;
    const outside = { value: 'outside', reason: 'On the outside it hides the most.' } as const;
    const own = { thickness, material, modulus: material?.modulus ?? modulus };
    return { name, path, side: sheet.assume<Side>(`${path}.side`, side, outside), ...own, firstRow: 1 };
  });
  const skin: Layer = { name: 'skin', path: 'repair.skin', thickness: repair.skin.thickness, modulus, firstRow: 1 };
  const isCabin = loading.kind === 'pressure';
  const transverse = sheet.assume('repair.transverseRatio', repair.transverseRatio, {
    value: cabinRatio(loading, service),
    reason: isCabin ? 'That of a closed cylinder under pressure.' : 'The loading gives one stress only.',
  });
  const shear = sheet.assume('repair.shearRatio', repair.shearRatio, {
    value: 0,
    reason: isCabin ? 'Pressure alone gives none.' : 'The loading gives one stress only.',
  });
  const patch = { layout, layers: [skin, ...covers], remote: [1, transverse, shear] } as Patch;
  patch.groups = repair.fasteners.map((_, index) => groupOf(repair, index, patch, sheet)) as Patch['groups'];
  return patch;
}

export function resolveOrientation({ repair, loading }: CaseOf<PatchRepair>, sheet: Worksheet): Orientation {
  const { forward, up } = orientationOf(repair, loading);
  if (forward.at(-1) === up.at(-1)) refuse('repair.up', 'must be along the other axis than forward');
  const reason = 'It orients the drawings on a fuselage side, with x along the main stress and y across it.';
  return {
    forward: sheet.assume('repair.forward', repair.forward, { value: forward, reason }),
    up: sheet.assume('repair.up', repair.up, { value: up, reason }),
  };
}

function groupOf(repair: PatchRepair, index: number, patch: Patch, sheet: Worksheet): FastenerGroup {
  const { at, rows, rings, shearStrength, ...given } = repair.fasteners[index] as PatchRepair['fasteners'][number];
  const path = `repair.fasteners.${index}`;
  const headDiameter = sheet.assume(`${path}.headDiameter`, given.headDiameter, {
    value: 2 * given.diameter,
    reason: 'Twice the shank diameter.',
  });
  if (headDiameter < given.diameter)
    refuse(`${path}.headDiameter`, `must be at least the fastener diameter, ${sheet.show(given.diameter, 'length')}`);
  warnOfSmallHead(`${path}.headDiameter`, given.headDiameter, given.diameter, sheet);
  for (const { name, sheets } of patch.layout.fasteners.filter(({ group }) => group === index)) {
    const grip = sheets.reduce((sum, each) => sum + layerOf(patch, each).thickness, 0);
    if ((given.countersink ?? 0) >= grip)
      refuse(
        `${path}.countersink`,
        `must be less than ${sheet.show(grip, 'length')}, or it passes through all the sheets at ${name}`,
      );
  }
  const fastener = { ...given, headDiameter };
  return { fastener, flexibility: flexibilityRule({ ...repair, fastener }, patch.layers[0].modulus, sheet) };
}
