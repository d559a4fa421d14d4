/** Writes down how the patch shares load with the plate, into the current section. */
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis, cite } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { axialStress, inclusionDenominator, transverseStress, widthCap } from '../model/load-attraction.ts';
import {
  biaxialityOf,
  coveredShare,
  inclusionOf,
  type Mechanics,
  mismatchStrain,
  type Patch,
  type RoseInputs,
} from '../model/mechanics.ts';
import { ROSE_INCLUSION, ROSE_LIMIT, WANG_2004 } from '../model/sources.ts';
import { recordBending } from './record-bending.ts';
import { termsOf } from './terms.ts';

const term = withSymbols({
  E_r: 'Modulus of the patch',
  A: 'Half width of the patch, along the crack',
  c: 'Share of the width that the patch covers',
  k: 'Remote stress along the crack, over that across it',
  '\\alpha_p': 'Thermal expansion of the plate',
  '\\alpha_r': 'Thermal expansion of the patch',
  'T_{cure}': 'Cure temperature',
  T: 'Service temperature',
  q_x: 'Plate stress under the ellipse, per unit remote stress along the crack',
  q_W: 'Greatest plate stress under the patch that the width allows, over remote stress',
});

export function recordMechanics(patch: Patch, mechanics: Mechanics, sheet: Worksheet): void {
  const { s, lag, disbond, transition, plateModulus, plateThickness, patchThickness } = termsOf(patch, mechanics);
  const { adhesive, rose } = patch;
  const stiffness = tex`${term('E_r', patch.modulus, 'stress')} \cdot ${patchThickness}`;
  sheet.step({
    title: 'Stiffness ratio',
    result: s,
    formula: tex`\frac{${stiffness}}{${plateModulus} \cdot ${plateThickness}}`,
    source: cite(WANG_2004, 'eq. 3'),
    note: `r is the patch, p the plate and a the adhesive.${patch.side === 'both' ? ' Each patch serves half the thickness.' : ''}`,
  });
  sheet.step({
    title: 'Shear-lag length',
    result: lag,
    formula: tex`\sqrt{\frac{${term('t_a', adhesive.thickness, 'length')}}{${term('G_a', adhesive.shearModulus, 'stress')}} \cdot \frac{${stiffness}}{1 + ${s}}}`,
    source: cite(WANG_2004, 'eq. 4'),
  });
  const free = patch.disbond > 0 ? tex`(${lag} + ${disbond})` : tex`${lag}`;
  sheet.step({
    title: 'Transition length',
    result: transition,
    formula: rose ? tex`\frac{${free}}{\pi} \left(1 + \frac{1}{${s}}\right)` : free,
    source: rose ? ROSE_LIMIT : cite(WANG_2004, 'eq. 4'),
    note: patch.disbond > 0 ? 'Over the disbond b, plate and patch stretch freely, so it adds to ℓ.' : undefined,
  });
  if (!rose) return;
  recordAttraction(patch, rose, mechanics, sheet);
  recordCureStress(patch, rose, mechanics, sheet);
  recordBending(patch, rose, mechanics, sheet);
}

function recordAttraction(patch: Patch, rose: RoseInputs, mechanics: Mechanics, sheet: Worksheet): void {
  const { s, underPatch, attraction, overlap } = termsOf(patch, mechanics);
  const inclusion = inclusionOf(patch, rose);
  const [aspect, nu] = [term('\\rho', inclusion.aspect), term('\\nu', rose.poisson)];
  const z = term('Z', inclusionDenominator(inclusion));
  const [axial, transverse] = [term('q_y', axialStress(inclusion)), term('q_x', transverseStress(inclusion))];
  sheet.step({
    title: 'Shape of the ellipse',
    result: aspect,
    formula: tex`\frac{${overlap}}{${term('A', patch.span, 'length')}}`,
    source: basis('Its half axes along and across the load'),
    note: patch.geometry === 'edge' ? 'The patch is half of an ellipse that is centered on the edge.' : undefined,
  });
  sheet.step({
    title: 'Inclusion term',
    result: z,
    formula: tex`3 (1 + ${s})^2 + 2 (1 + ${s}) \left(${aspect} + \frac{1}{${aspect}} + ${nu} \cdot ${s}\right) + 1 - (${nu} \cdot ${s})^2`,
    source: ROSE_INCLUSION,
  });
  sheet.step({
    title: 'Plate stress under the ellipse in an infinite plate, per unit remote stress',
    result: axial,
    formula: tex`\frac{4 + 2 \cdot ${aspect} + 2 / ${aspect} + ${s} (3 + ${nu} + 2 \cdot ${aspect})}{${z}}`,
    source: ROSE_INCLUSION,
  });
  sheet.step({
    title: 'The same, per unit remote stress along the crack',
    result: transverse,
    formula: tex`\frac{${s} (1 - ${nu} - 2 \cdot ${nu} \cdot ${aspect})}{${z}}`,
    source: ROSE_INCLUSION,
  });
  const cap = term('q_W', widthCap(s.value, coveredShare(patch)));
  sheet.step({
    title: 'The most that the width of the plate allows',
    result: cap,
    formula: tex`\frac{1}{1 + ${s} \cdot ${term('c', coveredShare(patch))}^2}`,
    source: basis('Equilibrium across the width, checked against finite elements'),
    note: 'c is the share of the width that the patch covers. Equal strain would give c in place of c².',
  });
  const k = term('k', biaxialityOf(patch, rose));
  sheet.step({
    title: 'Plate stress under the patch, over the remote stress',
    result: underPatch,
    formula:
      k.value === 0
        ? tex`\min(${axial},\ ${cap})`
        : tex`\min\left(${axial} + ${k} \cdot ${transverse},\ ${cap} + \max(0,\ ${k} \cdot ${transverse})\right)`,
    source: basis('The inclusion, capped by the width'),
  });
  sheet.step({
    title: 'Load attracted into the patched area',
    result: attraction,
    formula: tex`(1 + ${s}) \cdot ${underPatch}`,
    source: ROSE_INCLUSION,
  });
}

function recordCureStress(patch: Patch, rose: RoseInputs, mechanics: Mechanics, sheet: Worksheet): void {
  const { cure, poisson } = rose;
  const { s, plateModulus, cureStress } = termsOf(patch, mechanics);
  const strain = term('e', mismatchStrain(cure));
  const expansion = tex`${term('\\alpha_p', cure.plateExpansion, 'expansion')} - ${term('\\alpha_r', cure.patchExpansion, 'expansion')}`;
  const cooling = tex`${term('T_{cure}', cure.temperature, 'temperature')} - ${term('T', cure.serviceTemperature, 'temperature')}`;
  sheet.step({
    title: 'Thermal mismatch',
    result: strain,
    formula: tex`\max\left(0,\ (${expansion}) (${cooling})\right)`,
    source: basis('Uniform cooling from the cure; no credit for compression'),
  });
  const strip = tex`\frac{${s}}{1 + ${s}}`;
  const inclusion = inclusionOf(patch, rose);
  const ellipse = tex`\frac{1 - ${term('q_y', axialStress(inclusion))} - ${term('q_x', transverseStress(inclusion))}}{1 - ${term('\\nu', poisson)}}`;
  sheet.step({
    title: 'Cure stress in the plate',
    result: cureStress,
    formula: tex`${plateModulus} \cdot ${strain} \cdot \max\left(${strip},\ ${ellipse}\right)`,
    source: ROSE_INCLUSION,
    note: 'The greater of a free strip and the ellipse.',
  });
}
