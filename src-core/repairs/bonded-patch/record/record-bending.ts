/** Writes down the bending of a one-sided patch, into the current section. */
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { type HingeSprings, PEEL_OVER_SHEAR } from '../model/crack-hinge.ts';
import { sectionOf } from '../model/joint.ts';
import { hingeAt, type Mechanics, type Patch, type RoseInputs } from '../model/mechanics.ts';
import { CRACK_HINGE } from '../model/sources.ts';
import { termsOf } from './terms.ts';

const term = withSymbols({
  h: 'Distance from the middle of the plate to that of the patch',
  h_p: 'Distance from the bond line to the middle of the plate, in plate thicknesses',
  h_r: 'Distance from the bond line to the middle of the patch, in plate thicknesses',
  '\\frac{E_a}{G_a}': 'Tensile over shear modulus of the adhesive',
  S_h: 'Stress that straightens the plate',
  c_x: 'Coupling of shear and peel',
  g: 'Moment of the bond force about the bond line',
});

export function recordBending(patch: Patch, rose: RoseInputs, mechanics: Mechanics, sheet: Worksheet): void {
  if (rose.bending !== 'computed') {
    const reason = patch.side === 'both' ? 'Equal patches on both sides cause' : 'The plate is held flat, so there is';
    sheet.note(
      rose.bending === 'none'
        ? `${reason} no bending.`
        : `The stated bending factor, ω = ${sheet.show(rose.bending)}, multiplies K and every applied stress.`,
    );
    return;
  }
  recordBeam(patch, mechanics, sheet);
  sheet.section('Hinge at the crack');
  recordHinge(patch, mechanics, rose.straighteningStress, sheet);
}

function recordBeam(patch: Patch, mechanics: Mechanics, sheet: Worksheet): void {
  const { s, plateThickness: t, patchThickness, bending, endBending } = termsOf(patch, mechanics);
  const section = sectionOf(patch);
  const [arm, offset] = [term('h', section.arm, 'length'), term('z', section.offset, 'length')];
  const rigidity = term('J', section.rigidity);
  const source = basis('Beam theory for the patched section');
  sheet.step({
    title: 'Shift of the neutral axis',
    result: offset,
    formula: tex`\frac{${s} \cdot ${arm}}{1 + ${s}}`,
    source,
    note: 'h runs from the middle of the plate to the middle of the patch.',
  });
  sheet.step({
    title: "Bending stiffness over the bare plate's",
    result: rigidity,
    formula: tex`1 + \frac{${s} \cdot ${patchThickness}^2 + 12 \cdot ${offset} \cdot ${arm}}{${t}^2}`,
    source,
  });
  sheet.step({
    title: 'Bending factor of a short crack',
    result: bending,
    formula: tex`1 + \frac{6 (1 + ${s}) \cdot ${offset} (2 \cdot ${offset} + ${t})}{${rigidity} \cdot ${t}^2}`,
    source,
    note: 'The stress on the unpatched face over the stress without bending.',
  });
  sheet.step({
    title: 'Bending factor at the end of the patch',
    result: endBending,
    formula: tex`1 + \frac{6 \cdot ${offset}}{${t} (1 + \sqrt{${rigidity}})}`,
    source: basis('A long strap that straightens under tension'),
  });
}

function recordSprings(patch: Patch, mechanics: Mechanics, springs: HingeSprings, sheet: Worksheet): void {
  const { s, plateModulus, plateThickness: t, patchThickness } = termsOf(patch, mechanics);
  const [bond, d] = [term('g_a', springs.bond), term('d', springs.patchRigidity)];
  const [hp, hr] = [term('h_p', springs.plateArm), term('h_r', springs.patchArm)];
  const [beta, kappa] = [term('\\beta_s', springs.shearDecay), term('\\kappa', springs.peelDecay)];
  const { shearModulus, thickness } = patch.adhesive;
  const source = CRACK_HINGE;
  sheet.step({
    title: 'Shear stiffness of the bond',
    result: bond,
    formula: tex`\frac{${term('G_a', shearModulus, 'stress')} \cdot ${t}}{${plateModulus} \cdot ${term('t_a', thickness, 'length')}}`,
    source,
  });
  sheet.step({
    title: "The patch's own bending stiffness over the plate's",
    result: d,
    formula: tex`${s} \left(\frac{${patchThickness}}{${t}}\right)^2`,
    source,
  });
  sheet.step({
    title: 'Decay of the shear',
    result: beta,
    formula: tex`\sqrt{${bond} \left(1 + \frac{1}{${s}} + 12 \cdot ${hp}^2 + \frac{12 \cdot ${hr}^2}{${d}}\right)}`,
    source,
    note: 'hp and hr run from the middle of the bond line to the middles of the plate and of the patch.',
  });
  sheet.step({
    title: 'Decay of the peel',
    result: kappa,
    formula: tex`\left[3 \cdot ${term('\\frac{E_a}{G_a}', PEEL_OVER_SHEAR)} \cdot ${bond} \left(1 + \frac{1}{${d}}\right)\right]^{1/4}`,
    source,
    note: "Ea/Ga is assumed, from a Poisson's ratio of 0.3 for the adhesive.",
  });
  sheet.step({
    title: 'Compliance in shear',
    result: term('c_s', springs.shear),
    formula: tex`\frac{${beta}}{${bond}}`,
    source,
  });
  sheet.step({
    title: 'Compliance in peel',
    result: term('c_p', springs.peel),
    formula: tex`\frac{12}{${kappa}} \left(1 + \frac{1}{${d}}\right)`,
    source,
  });
  sheet.step({
    title: 'Coupling of the two',
    result: term('c_x', springs.coupling),
    formula: tex`12 \left(${hp} - \frac{${hr}}{${d}}\right) \frac{${beta} + 2 \cdot ${kappa}}{(${beta} + ${kappa})^2 + ${kappa}^2}`,
    source,
  });
}

function recordHinge(patch: Patch, mechanics: Mechanics, stress: number, sheet: Worksheet): void {
  const terms = termsOf(patch, mechanics);
  const { s, plateThickness: t, disbond } = terms;
  const hinge = hingeAt(patch, mechanics, stress);
  const { springs } = hinge;
  const section = sectionOf(patch);
  const [h, z, j] = [
    term('h', section.arm, 'length'),
    term('z', section.offset, 'length'),
    term('J', section.rigidity),
  ];
  const strain = term('\\varepsilon', (mechanics.attraction * stress) / patch.plateModulus);
  const [lambda, k] = [term('\\lambda_s', hinge.straightening), term('k_\\theta', hinge.restraint)];
  const [m0, m] = [term('m_0', hinge.uncrackedMoment), term('m', hinge.moment)];
  const [n, g, energy] = [term('n_p', hinge.plateForce), term('g', hinge.peelMoment), term('U', hinge.energy)];
  const phase = term('x_B', (hinge.straightening * patch.overlap) / patch.thickness);
  const lever = term('L_h', Math.tanh(phase.value) / hinge.straightening);
  const source = CRACK_HINGE;
  sheet.note(
    'Across a long crack the patch alone carries the load and its moment, so the section turns as a hinge. Figures without a unit are in plate thicknesses and in the load per unit width.',
  );
  recordSprings(patch, mechanics, springs, sheet);
  sheet.step({
    title: 'Strain that straightens the plate',
    result: strain,
    formula: tex`\frac{${terms.attraction} \cdot ${term('S_h', stress, 'stress')}}{${terms.plateModulus}}`,
    source,
    note: 'Sh is the peak stress. Of a spectrum, it is the harmonic mean of the peaks, weighted by range cubed.',
  });
  sheet.step({
    title: 'Rate of straightening',
    result: lambda,
    formula: tex`\sqrt{\frac{12 \cdot ${strain}}{${j}}}`,
    source,
  });
  sheet.step({
    title: 'Straightening over the overlap',
    result: phase,
    formula: tex`\frac{${lambda} \cdot ${terms.overlap}}{${t}}`,
    source,
    note: 'The strip is pinned at the ends of the patch, which straightens it less than a longer or a clamped one.',
  });
  sheet.step({
    title: 'Moment before the crack opens',
    result: m0,
    formula: tex`\frac{2 \cdot ${z} / ${t}}{\exp(${phase}) + \exp(-${phase})}`,
    source,
  });
  sheet.step({
    title: 'Lever of the load on the hinge',
    result: lever,
    formula: tex`\frac{\tanh(${phase})}{${lambda}}`,
    source,
  });
  sheet.step({
    title: 'Restraint of the hinge by tension',
    result: k,
    formula: tex`\frac{${strain} \cdot ${lever}^2}{${lever} + ${disbond} / ${t} + 1 / ${term('\\kappa', springs.peelDecay)}}`,
    source,
  });
  sheet.step({
    title: 'Moment at the open crack',
    result: m,
    formula: tex`\text{the } m \text{ that makes } U \text{ least}`,
    source,
  });
  sheet.step({
    title: 'Force that the bond takes out of the plate',
    result: n,
    formula: tex`\frac{1}{1 + ${s}} + \frac{12 \cdot ${z} \cdot ${m}}{${j} \cdot ${t}}`,
    source,
  });
  sheet.step({
    title: 'Its moment about the bond line',
    result: g,
    formula: tex`${n} \cdot ${term('h_p', springs.plateArm)} + \frac{${m}}{${j}}`,
    source,
  });
  let unbonded = tex``;
  if (patch.disbond > 0) {
    const overDisbond = term('U_b', hinge.disbondEnergy);
    sheet.step({
      title: 'Energy released over the disbond',
      result: overDisbond,
      formula: tex`\frac{${disbond}}{${t}} \left[\frac{1}{${s} (1 + ${s})} + \frac{12}{${term('d', springs.patchRigidity)}} \left(${m} + \frac{${h} - ${z}}{${t}}\right)^2 - \frac{12 \cdot ${m}^2}{${j}}\right]`,
      source,
    });
    unbonded = tex` + ${overDisbond}`;
  }
  sheet.step({
    title: 'Energy released by the crack',
    result: energy,
    formula: tex`${term('c_s', springs.shear)} \cdot ${n}^2 - 2 \cdot ${term('c_x', springs.coupling)} \cdot ${n} \cdot ${g} + ${term('c_p', springs.peel)} \cdot ${g}^2 + \frac{(${m} - ${m0})^2}{${k}}${unbonded}`,
    source,
  });
  sheet.step({
    title: 'Bending factor of a long crack',
    result: terms.longBending,
    formula: tex`\max\left(${terms.bending},\ (1 + ${s}) \sqrt{\frac{${t} \cdot ${energy}}{\pi \cdot ${terms.transition}}}\right)`,
    source,
    note: 'On the root mean square of K through the thickness. No credit is taken for straightening to below ω.',
  });
}
