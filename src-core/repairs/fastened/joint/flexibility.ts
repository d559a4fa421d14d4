/**
 * Slip per load of a fastener in single shear between two sheets: Swift 1990 eq. 2, Huth 1986, or a typed value.
 * Swift's formula is for sheets of one modulus. Where they differ, each bearing term takes its own sheet's.
 */
import { refuse } from '../../../fields/problems.ts';
import { type Ply, SWIFT_CONSTANTS, swiftFlexibility } from '../../../materials/rivet-flexibility.ts';
import { type Formula, tex, withSymbols } from '../../../presentation/equation.ts';
import { basis, type Citation, cite, type Reference, SWIFT_1990 } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { RivetedRepair } from '../schema/repair.ts';

const term = withSymbols({
  'f_{typed}': 'Fastener flexibility as entered',
  t_i: 'Thickness of each sheet at the fastener',
  E_i: 'Modulus of each sheet',
  E_f: 'Modulus of the fastener',
  A: "Constant of Swift's flexibility formula",
  B: "Bearing constant of Swift's flexibility formula",
  a: "Exponent of Huth's flexibility formula",
  b: "Constant of Huth's flexibility formula",
});

export type { Ply };

type Fastening = Pick<RivetedRepair, 'fastener' | 'flexibility' | 'huth' | 'typedFlexibility'>;

export interface FlexibilityRule {
  between: (first: Ply, second: Ply) => number;
  formula: (first: Ply, second: Ply) => Formula;
  source: Citation;
}

const HUTH_1986: Reference = {
  short: 'Huth 1986',
  full: 'Huth, H. (1986). Influence of Fastener Flexibility on the Prediction of Load Transfer and Fatigue Life for Multiple-Row Joints. ASTM STP 927. As transcribed in a secondary source.',
};
const HUTH_CONSTANTS = { riveted: { a: 2 / 5, b: 2.2 }, bolted: { a: 2 / 3, b: 3 } };
export const TYPICAL_FASTENER_MODULUS = { aluminum: 10_400, steel: 29_000 };

export function flexibilityRule(repair: Fastening, skinModulus: number, sheet: Worksheet): FlexibilityRule {
  const method = sheet.assume('repair.flexibility', repair.flexibility, {
    value: 'swift',
    reason: "The formula behind Swift's fatigue lives.",
    source: cite(SWIFT_1990, 'eq. 2'),
  });
  if (method === 'swift') return swiftRule(repair, skinModulus);
  if (method === 'huth') return huthRule(repair, sheet);
  const typed = repair.typedFlexibility ?? refuse('repair.typedFlexibility', 'is required with a typed flexibility');
  return {
    between: () => typed,
    formula: () => tex`${term('f_{typed}', typed, 'flexibility')}`,
    source: basis('As entered'),
  };
}

function swiftRule({ fastener: { diameter, material } }: Fastening, modulus: number): FlexibilityRule {
  const { a, b } = SWIFT_CONSTANTS[material];
  return {
    between: (first, second) => swiftFlexibility({ diameter, material }, modulus, [first, second]),
    formula(first, second) {
      const [d, e] = [term('D', diameter, 'length'), term('E', modulus, 'stress')];
      const [t1, t2] = [term('t_1', first.thickness, 'length'), term('t_2', second.thickness, 'length')];
      if (first.modulus === modulus && second.modulus === modulus)
        return tex`\frac{${term('A', a)} + ${term('B', b)} \left(\frac{${d}}{${t1}} + \frac{${d}}{${t2}}\right)}{${e} \cdot ${d}}`;
      const [e1, e2] = [term('E_1', first.modulus, 'stress'), term('E_2', second.modulus, 'stress')];
      return tex`\frac{${term('A', a)}}{${e} \cdot ${d}} + \frac{${term('B', b)}}{${e1} \cdot ${t1}} + \frac{${term('B', b)}}{${e2} \cdot ${t2}}`;
    },
    source: cite(SWIFT_1990, 'eq. 2'),
  };
}

function huthRule({ fastener: { diameter, material }, huth }: Fastening, sheet: Worksheet): FlexibilityRule {
  const joint = sheet.assume('repair.huth.joint', huth?.joint, {
    value: material === 'steel' ? 'bolted' : 'riveted',
    reason: 'Aluminum fasteners are taken as rivets, steel ones as bolts.',
  });
  const modulus = sheet.assume('repair.huth.fastenerModulus', huth?.fastenerModulus, {
    value: TYPICAL_FASTENER_MODULUS[material],
    reason: `Typical of ${material}.`,
  });
  const { a, b } = HUTH_CONSTANTS[joint];
  const compliance = (ply: Ply): number => (1 / ply.modulus + 1 / (2 * modulus)) / ply.thickness;
  return {
    between: (first, second) =>
      ((first.thickness + second.thickness) / (2 * diameter)) ** a * b * (compliance(first) + compliance(second)),
    formula(first, second) {
      const [t1, t2] = [term('t_1', first.thickness, 'length'), term('t_2', second.thickness, 'length')];
      const [e1, e2] = [term('E_1', first.modulus, 'stress'), term('E_2', second.modulus, 'stress')];
      const ef = term('E_f', modulus, 'stress');
      return tex`\left(\frac{${t1} + ${t2}}{2 \cdot ${term('D', diameter, 'length')}}\right)^${term('a', a)} \cdot ${term('b', b)} \cdot \left(\frac{1}{${t1} \cdot ${e1}} + \frac{1}{${t2} \cdot ${e2}} + \frac{1}{2 \cdot ${t1} \cdot ${ef}} + \frac{1}{2 \cdot ${t2} \cdot ${ef}}\right)`;
    },
    source: cite(HUTH_1986, `single shear, ${joint} metal`),
  };
}
