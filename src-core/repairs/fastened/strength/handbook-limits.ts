/** Whether the joint is of the kind that its allowables were made for, and has the rivets that AC 43.13-1B asks. */
import { leastBy } from '../../../numerics/least.ts';
import { cite } from '../../../presentation/references.ts';
import { warningOf } from '../../../presentation/warning.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { type Joint, rowNumbers, thicknessAt } from '../joint/joint.ts';
import type { Allowables } from '../schema/allowables.ts';
import type { Detail } from './details.ts';
import { warnOfUntestedJoint } from './fastener-strength.ts';
import { thicknessesAt } from './margins.ts';
import { countRivets } from './rivet-count.ts';
import { MIL_HDBK_5H } from './rules.ts';

const THINNEST = 0.18;

export function thinSheet(
  name: string,
  thickness: number,
  diameter: number,
  sheet: Worksheet,
  path = 'repair.fastener.diameter',
): Detail {
  const detail = { name: `Thinnest sheet, ${name}`, value: thickness, ratio: thickness / diameter, limit: THINNEST };
  if (detail.ratio >= THINNEST - 1e-6) return detail;
  const source = sheet.cite(cite(MIL_HDBK_5H, 'page 8-9'));
  const message = `The bearing margin is not shown for the ${name}: its t/D is ${sheet.show(detail.ratio)}, and under ${THINNEST} the handbook asks for tests (${source}).`;
  return { ...detail, flag: warningOf(message, { advice: 'Use a smaller fastener or a thicker sheet.', path }) };
}

/** `material` names the skin. */
export function checkHandbookLimits(
  joints: [Joint, ...Joint[]],
  allowables: Allowables,
  material: string,
  sheet: Worksheet,
): Detail[] {
  const [joint] = joints;
  const { fastener, skin, covers } = joint;
  const stacks = rowNumbers(joint).map((row) => thicknessesAt(joint, row));
  const materials = [material, ...covers.flatMap((cover) => cover.material?.name ?? [])];
  warnOfUntestedJoint(fastener, stacks, allowables, materials, sheet);
  const thinnest = leastBy([skin, ...covers], (layer) => thicknessAt(layer, layer.firstRow));
  return [
    thinSheet(thinnest.name, thicknessAt(thinnest, thinnest.firstRow), fastener.diameter, sheet),
    ...joints.flatMap((each) => countRivets(each, allowables.fastenerShear, material, sheet)),
  ];
}
