/** Each screw's greatest shear and tension over the load cases, written down. */
import { leastBy } from '../../../numerics/least.ts';
import type { Point } from '../../../numerics/point.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { type BaseLoads, type ScrewGroup, type ScrewLoads, screwLoads } from './screw-group.ts';

const term = withSymbols({
  n: 'Number of screws',
  V_u: 'Shear along the screw pattern',
  V_v: 'Shear across the screw pattern',
  M_z: 'Torsion on the screw pattern',
  M_u: 'Moment that tips the base along the pattern',
  M_v: 'Moment that tips the base across the pattern',
  u: "A screw's distance from the centroid, along the pattern",
  v: "A screw's distance from the centroid, across the pattern",
  '\\Sigma r^2': 'Sum of the squared distances of the screws from their centroid',
  '\\Sigma u^2': 'Sum of u² over the screws',
  '\\Sigma v^2': 'Sum of v² over the screws',
  e: 'Distance from the screws to the heel of the base',
  P_s: 'Shear load on a screw',
  P_t: 'Tension on a screw',
  N: 'Ultimate load off the skin',
});

export interface ScrewLoad {
  shear: number;
  tension: number;
}

const SOURCE = basis('Statics of a screw group under a rigid base');

export function recordScrews(group: ScrewGroup, cases: BaseLoads[], sheet: Worksheet): ScrewLoad[] {
  const solved = cases.map((loads) => screwLoads(group, loads));
  const worst = (key: keyof ScrewLoad): [ScrewLoads, number] => {
    const all = solved.flatMap((loads) => loads.screws.map((screw, index) => ({ loads, index, value: screw[key] })));
    const { loads, index } = leastBy(all, ({ value }) => -value);
    return [loads, index];
  };
  recordShear(group, ...worst('shear'), sheet);
  recordTension(group, ...worst('tension'), cases[0]?.pull ?? 0, sheet);
  const greatest = (index: number, key: keyof ScrewLoad): number =>
    Math.max(0, ...solved.map(({ screws }) => screws[index]?.[key] ?? 0));
  return group.offsets.map((_, index) => ({ shear: greatest(index, 'shear'), tension: greatest(index, 'tension') }));
}

function recordShear(group: ScrewGroup, loads: ScrewLoads, index: number, sheet: Worksheet): void {
  const [u, v] = group.offsets[index] as Point;
  const n = term('n', group.offsets.length);
  const [first, second] = [term('V_u', loads.force[0], 'force'), term('V_v', loads.force[1], 'force')];
  const torsion = term('M_z', loads.torsion, 'moment');
  const polar = term('\\Sigma r^2', group.inertia[0] + group.inertia[1], 'area');
  const isTwisted = Math.abs(loads.torsion) > 1e-12;
  sheet.step({
    title: `Greatest shear: screw ${index + 1}`,
    result: term('P_s', loads.screws[index]?.shear ?? 0, 'force'),
    formula: isTwisted
      ? tex`\sqrt{\left(\frac{${first}}{${n}} - \frac{${torsion} \cdot ${term('v', v, 'length')}}{${polar}}\right)^2 + \left(\frac{${second}}{${n}} + \frac{${torsion} \cdot ${term('u', u, 'length')}}{${polar}}\right)^2}`
      : tex`\frac{\sqrt{${first}^2 + ${second}^2}}{${n}}`,
    source: SOURCE,
    note: `u and v run from the centroid of the screws, along and across their pattern.${isTwisted ? " Mz arises because the loads act at the base's center, off that centroid." : ''}`,
  });
}

function recordTension(group: ScrewGroup, loads: ScrewLoads, index: number, pull: number, sheet: Worksheet): void {
  const { offsets, inertia, heel } = group;
  const [u, v] = offsets[index] as Point;
  const n = term('n', offsets.length);
  // Printed with the arm positive, which leaves the product as it is.
  const bending = (axis: 'u' | 'v', moment: number, arm: number, sum: number): ReturnType<typeof tex> =>
    tex`\frac{${term(`M_${axis}`, arm < 0 ? -moment : moment, 'moment')} \cdot ${term(axis, Math.abs(arm), 'length')}}{${term(`\\Sigma ${axis}^2`, sum, 'area')}}`;
  const across =
    heel === undefined
      ? bending('v', loads.moment[1], v, inertia[1])
      : tex`\frac{${term('M_v', Math.abs(loads.moment[1]), 'moment')}}{${n} \cdot ${term('e', heel, 'length')}}`;
  sheet.step({
    title: `Greatest tension: screw ${index + 1}`,
    result: term('P_t', loads.screws[index]?.tension ?? 0, 'force'),
    formula: tex`\frac{${term('N', pull, 'force')}}{${n}} + ${bending('u', loads.moment[0], u, inertia[0])} + ${across}`,
    source: SOURCE,
    note: `Mu and Mv tip the base along u and v, about the centroid. ${
      heel === undefined
        ? 'No credit is taken for the base bearing on the skin.'
        : "The screws lie in one line, so the base's edge reacts Mv: e is two thirds of the way to it."
    }`,
  });
}
