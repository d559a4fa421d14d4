/**
 * Residual stresses around a swollen rivet, as in a thick cylinder that yields (Swift 1990, eq. 5 to 9, figure 21).
 * Eq. 5 is used as the thick cylinder gives it, with a 1 on its left side that the paper lacks.
 */
import { refuse } from '../../../fields/problems.ts';
import type { Material } from '../../../materials/schema.ts';
import type { Point } from '../../../numerics/point.ts';
import { bisect } from '../../../numerics/roots.ts';
import { evenlySpaced } from '../../../numerics/spacing.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { cite, SWIFT_1990 } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { TYPICAL_FASTENER_MODULUS } from '../joint/flexibility.ts';
import type { Joint } from '../joint/joint.ts';
import type { InterferenceSettings } from '../schema/fatigue.ts';

const term = withSymbols({
  r: 'Radius of the hole',
  E_r: 'Modulus of the rivet',
  E_s: 'Modulus of the sheet',
  '\\nu_r': "Poisson's ratio of the rivet",
  '\\nu_s': "Poisson's ratio of the sheet",
  I: 'Interference, on the diameter',
});

export interface Interference extends Required<InterferenceSettings> {
  holeRadius: number;
  sheetModulus: number;
  yield: number;
  /** ρ. Where the sheet stays elastic it is less than the hole's radius, and only scales the elastic stresses. */
  plasticRadius: number;
}

const PATH = 'repair.fatigue.interference';
const GREATEST_SHARE = 0.1;

export function interferenceOf(
  settings: InterferenceSettings,
  { fastener }: Joint,
  material: Material,
  sheet: Worksheet,
): Interference {
  const { diametral } = settings;
  const most = GREATEST_SHARE * fastener.diameter;
  if (diametral > most)
    refuse(`${PATH}.diametral`, `must be at most a tenth of the diameter, ${sheet.show(most, 'length')}`);
  const plasticRange = { value: 0.5, reason: 'For the plastic range.', source: cite(SWIFT_1990, 'figure 21') };
  const sheetPoisson = sheet.assume(`${PATH}.sheetPoisson`, settings.sheetPoisson, plasticRange);
  const rivetPoisson = sheet.assume(`${PATH}.rivetPoisson`, settings.rivetPoisson, plasticRange);
  const rivetModulus = sheet.assume(`${PATH}.rivetModulus`, settings.rivetModulus, {
    value: TYPICAL_FASTENER_MODULUS[fastener.material],
    reason: `Typical of ${fastener.material}.`,
  });
  const credit = sheet.assume(`${PATH}.credit`, settings.credit, {
    value: false,
    reason: 'A clinched rivet leaves no residual stress, and field repairs often have them.',
    source: cite(SWIFT_1990, 'figures 22 to 24'),
  });
  const holeRadius = fastener.diameter / 2;
  const stiffness = ((1 + sheetPoisson) * rivetModulus) / ((1 - rivetPoisson) * material.modulus);
  const swelling = (diametral * Math.sqrt(3) * rivetModulus) / (2 * holeRadius * material.yield * (1 - rivetPoisson));
  const ratio =
    swelling <= 1 + stiffness
      ? Math.sqrt(swelling / (1 + stiffness))
      : bisect((x) => 1 + 2 * Math.log(x) + stiffness * x * x >= swelling, 1, Math.sqrt(swelling / stiffness));
  return {
    diametral,
    credit,
    sheetPoisson,
    rivetPoisson,
    rivetModulus,
    holeRadius,
    sheetModulus: material.modulus,
    yield: material.yield,
    plasticRadius: ratio * holeRadius,
  };
}

function residualStress(interference: Interference, radius: number): { radial: number; tangential: number } {
  const [shear, ratio] = [interference.yield / Math.sqrt(3), radius / interference.plasticRadius];
  return ratio < 1
    ? { radial: shear * (2 * Math.log(ratio) - 1), tangential: shear * (2 * Math.log(ratio) + 1) }
    : { radial: -shear / ratio ** 2, tangential: shear / ratio ** 2 };
}

export function boreStress(interference: Interference): number {
  return residualStress(interference, interference.holeRadius).tangential;
}

export function recordInterference(interference: Interference, sheet: Worksheet): void {
  const { holeRadius, plasticRadius, credit } = interference;
  const yields = plasticRadius > holeRadius;
  const [r, strength] = [term('r', holeRadius, 'length'), term('\\sigma_y', interference.yield, 'stress')];
  const [er, nuR] = [term('E_r', interference.rivetModulus, 'stress'), term('\\nu_r', interference.rivetPoisson)];
  const ratio = term('\\rho/r', plasticRadius / holeRadius);
  const stiffness = tex`\frac{(1 + ${term('\\nu_s', interference.sheetPoisson)}) \cdot ${er}}{(1 - ${nuR}) \cdot ${term('E_s', interference.sheetModulus, 'stress')}}`;
  const swelling = tex`\frac{\sqrt{3} \cdot ${term('I', interference.diametral, 'length')} \cdot ${er}}{2 \cdot ${r} \cdot ${strength} \cdot (1 - ${nuR})}`;
  sheet.section('Rivet interference');
  sheet.step({
    title: yields ? 'Radius of the plastic front' : 'Elastic stress level: the sheet does not yield',
    result: ratio,
    formula: yields
      ? tex`x \text{ with } 1 + 2 \ln x + ${stiffness} x^2 = ${swelling}`
      : tex`\sqrt{${swelling} \Big/ \left(1 + ${stiffness}\right)}`,
    source: cite(SWIFT_1990, 'eq. 5, corrected'),
    note: 'The paper lacks the 1 on the left side, which makes its plastic zone 3 to 6% larger.',
  });
  sheet.step({
    title: 'Tangential stress at the bore',
    result: term('\\sigma_\\phi', boreStress(interference), 'stress'),
    formula: yields
      ? tex`\frac{${strength}}{\sqrt{3}} \left(1 - 2 \ln(${ratio})\right)`
      : tex`\frac{${strength}}{\sqrt{3}} (${ratio})^2`,
    source: cite(SWIFT_1990, yields ? 'eq. 7' : 'eq. 9'),
  });
  const front = Math.max(holeRadius, plasticRadius);
  const radii = [...evenlySpaced(holeRadius, front, yields ? 20 : 1), ...evenlySpaced(front, 3 * front, 40).slice(1)];
  const curve = (key: 'radial' | 'tangential'): Point[] =>
    radii.map((radius) => [radius, residualStress(interference, radius)[key]]);
  sheet.plot({
    title: 'Residual stress around a rivet',
    x: { label: 'Distance from the center of the hole', quantity: 'length', min: 0 },
    y: { label: 'Stress', quantity: 'stress' },
    series: [
      { label: 'Tangential', points: curve('tangential') },
      { label: 'Radial', points: curve('radial') },
    ],
    note: credit
      ? 'Credited in the fatigue life, and not in crack growth.'
      : 'No credit is taken for these stresses: a clinched rivet does not leave them.',
  });
}
