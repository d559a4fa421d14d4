/** What one fastener carries in one shear plane, in the sheets that it joins. */
import { refuse } from '../../../fields/problems.ts';
import { checkJointTable, isFlush, type JointTable } from '../../../materials/fasteners/fastener.ts';
import { rivetOf } from '../../../materials/fasteners/rivets.ts';
import { interpolate, intervalOf } from '../../../numerics/interpolate.ts';
import { type Formula, tex, withSymbols } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { StepInput, Worksheet } from '../../../presentation/worksheet.ts';
import type { Fastener } from '../joint/joint.ts';
import type { Allowables } from '../schema/allowables.ts';

const term = withSymbols({
  P_i: 'Joint strength in a row of the table',
  t_i: 'Sheet thickness in a row of the table',
  P_s: 'Single-shear strength of the fastener',
});

type Described = Omit<Fastener, 'headDiameter'>;
type Given = Pick<Allowables, 'fastenerShear' | 'joint'>;

export interface FastenerStrength {
  value: number;
  /** Where it is not simply the fastener's own. */
  step?: () => StepInput;
}

export const isSolidRivet = ({ part, type }: Described): boolean => type === 'solid' || rivetOf(part) !== undefined;

/** Below the table, the strength is assumed to fall in proportion to the thickness. */
function fromTable({ strengths, source }: JointTable, thickness: number, shear: number): FastenerStrength {
  const points = [{ thickness: 0, strength: 0 }, ...strengths];
  const [thicknesses, loads] = [points.map((each) => each.thickness), points.map((each) => each.strength)];
  const value = Math.min(shear, interpolate(thicknesses, loads, thickness));
  const formula = (): Formula => {
    const at = intervalOf(thicknesses, thickness);
    const P = (step: number): Formula => tex`${term(`P_${step + 1}`, loads[at + step] as number, 'force')}`;
    const t = (step: number): Formula => tex`${term(`t_${step + 1}`, thicknesses[at + step] as number, 'length')}`;
    if (thickness >= (thicknesses[at + 1] as number)) return P(1);
    return tex`${P(0)} + (${P(1)} - ${P(0)}) \cdot \frac{${term('t', thickness, 'length')} - ${t(0)}}{${t(1)} - ${t(0)}}`;
  };
  const step = (): StepInput => ({
    title: 'Strength of the joint at one fastener',
    result: term('P_{su}', value, 'force'),
    formula: tex`\min\left(${term('P_s', shear, 'force')},\ ${formula()}\right)`,
    source: basis(source),
    note: "Linear between the table's thicknesses, and no more than in its last row.",
  });
  return { value, step };
}

/** `thicknesses` are of the sheets at the fastener, from the outside inward. */
export function fastenerStrength(
  fastener: Described,
  thicknesses: number[],
  { fastenerShear, joint }: Given,
): FastenerStrength {
  const thinnest = Math.min(...thicknesses);
  if (joint) return fromTable(joint, tabulatedThickness(fastener, thicknesses), fastenerShear);
  const excess = fastener.diameter / thinnest - 3;
  if (!isSolidRivet(fastener) || excess <= 0) return { value: fastenerShear };
  const value = fastenerShear * Math.max(0.01, 1 - 0.04 * excess);
  const step = (): StepInput => ({
    title: 'Rivet shear in thin sheet',
    result: term('P_{su}', value, 'force'),
    formula: tex`${term('P_s', fastenerShear, 'force')} \cdot \left(1 - 0.04 \cdot \left(\frac{${term('D', fastener.diameter, 'length')}}{${term('t', thinnest, 'length')}} - 3\right)\right)`,
    source: basis('The usual form of MIL-HDBK-5 table 8.1.2.1(b), not checked against it'),
    note: 'A thin sheet cuts into a solid rivet. The factor is that for single shear.',
  });
  return { value, step };
}

function tabulatedThickness({ countersink }: Described, thicknesses: number[]): number {
  return countersink === undefined ? Math.min(...thicknesses) : (thicknesses[0] as number);
}

/** `path` is that of the fastener in the case. */
export function checkHead({ part, head = rivetOf(part)?.head, countersink }: Described, path: string): void {
  const ofPart = rivetOf(part)?.head;
  if (ofPart && head !== ofPart) refuse(`${path}.head`, `does not agree with the part number, ${part}`);
  if (isFlush(head) && countersink === undefined)
    refuse(
      `${path}.countersink`,
      "is required for a flush head. Take the head's height from its standard or the repair manual",
    );
  if (head && !isFlush(head) && countersink !== undefined)
    refuse(`${path}.countersink`, 'must be empty, since the head is not flush');
}

const alloyNumberIn = (text: string): string | undefined => /(?<!\d)[267]\d{3}(?!\d)/.exec(text)?.[0];

/** `stacks` are the thicknesses at each fastener; `materials` name the sheets. */
export function warnOfUntestedJoint(
  fastener: Described,
  stacks: number[][],
  { joint }: Given,
  materials: string[],
  sheet: Worksheet,
): void {
  if (!joint) {
    const kind = fastener.countersink !== undefined ? 'countersunk' : fastener.type === 'blind' ? 'blind' : undefined;
    if (kind)
      sheet.warn(
        `The static margins are too high: a ${kind} joint is weaker than its shear and bearing margins show. Its strength is unchecked, since no joint allowables are given for this fastener and sheet.`,
        { advice: 'Enter the joint allowables.', path: 'repair.allowables.joint' },
      );
    return;
  }
  checkJointTable(joint, 'repair.allowables.joint');
  const thinnest = Math.min(...stacks.map((stack) => tabulatedThickness(fastener, stack)));
  const from = joint.strengths[0]?.thickness ?? 0;
  if (thinnest < 0.995 * from)
    sheet.warn(
      `The strength of the joint is unchecked: its allowables start at ${sheet.show(from, 'length')}, and the sheet is ${sheet.show(thinnest, 'length')}.`,
      {
        level: 'critical',
        advice: 'Add a tested strength for this thickness, or use a thicker sheet.',
        path: 'repair.allowables.joint.strengths',
      },
    );
  const tested = alloyNumberIn(joint.sheet);
  const other = materials.find((name) => tested && (alloyNumberIn(name) ?? tested) !== tested);
  if (other)
    sheet.warn(
      `The static margins may be too high, since the joint allowables may not apply: they are for ${joint.sheet}, and the joint holds ${other}.`,
      {
        level: 'critical',
        advice: 'Enter allowables that were tested in this sheet.',
        path: 'repair.allowables.joint',
      },
    );
}
