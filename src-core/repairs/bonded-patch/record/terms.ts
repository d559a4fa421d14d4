/** The symbols that the steps of a bonded repair share. */
import { type Term, withSymbols } from '../../../presentation/equation.ts';
import { patchThickness, sharedThickness } from '../model/joint.ts';
import type { Mechanics, Patch } from '../model/mechanics.ts';

const term = withSymbols({
  b: 'Disbond, on each side of the crack',
  B: 'Overlap of the patch, on each side of the crack',
  E_p: 'Modulus of the plate',
  t_p: 'Plate thickness that one patch serves',
  t_r: 'Thickness of the patch',
  '\\sigma_T': 'Cure stress in the plate',
  '\\omega': 'Bending factor at the crack',
  '\\omega_e': 'Bending factor at the end of the patch',
  '\\frac{\\sigma_0}{S}': 'Plate stress under the patch, over remote stress',
  '\\phi': 'Load attraction of the patch',
});

type TermName =
  | 's'
  | 'lag'
  | 'disbond'
  | 'overlap'
  | 'transition'
  | 'plateModulus'
  | 'plateThickness'
  | 'patchThickness'
  | 'underPatch'
  | 'attraction'
  | 'cureStress'
  | 'bending'
  | 'longBending'
  | 'endBending';

export function termsOf(patch: Patch, mechanics: Mechanics): Record<TermName, Term> {
  return {
    s: term('S_r', mechanics.stiffnessRatio),
    lag: term('\\ell', mechanics.lag, 'length'),
    disbond: term('b', patch.disbond, 'length'),
    overlap: term('B', patch.overlap, 'length'),
    transition: term('\\Lambda', mechanics.transition, 'length'),
    plateModulus: term('E_p', patch.plateModulus, 'stress'),
    plateThickness: term('t_p', sharedThickness(patch), 'length'),
    patchThickness: term('t_r', patchThickness(patch), 'length'),
    underPatch: term('\\frac{\\sigma_0}{S}', mechanics.underPatch),
    attraction: term('\\phi', mechanics.attraction),
    cureStress: term('\\sigma_T', mechanics.cureStress, 'stress'),
    bending: term('\\omega', mechanics.bending.crack),
    longBending: term(patch.rose?.bending === 'computed' ? '\\omega_L' : '\\omega', mechanics.bending.longCrack),
    endBending: term('\\omega_e', mechanics.bending.end),
  };
}
