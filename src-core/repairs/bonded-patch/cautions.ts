/** Where a bonded repair leaves the ground that its method stands on. */
import { toInternal } from '../../fields/units.ts';
import { isHoopPressure } from '../../fracture/bulging.ts';
import type { Service } from '../../loading/service.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { CaseOf } from '../kind/input.ts';
import { bondLoad } from './margins.ts';
import { isFullWidth, type Mechanics, mechanicsOf, type Patch, TRANSFER_LAGS } from './model/mechanics.ts';
import { BOND_PRESETS } from './model/presets.ts';
import type { BondedPatchRepair } from './model/schema.ts';

/** Wang 2004, section 4.1. */
export const RECOMMENDED_STIFFNESS = 1;
/** Wang's two-ply patch, the lightest that stayed bonded, and his four-ply one. */
const [LIGHTEST_SOUND, STIFFEST_TESTED] = [0.428, 0.86];
const PRESET_VALUES = [
  ['modulus', 'stress', 'modulus'],
  ['plyThickness', 'length', 'ply thickness'],
  ['allowableStrain', 'none', 'allowable strain'],
  ['thickness', 'length', 'thickness'],
  ['shearModulus', 'stress', 'shear modulus'],
  ['shearStrength', 'stress', 'shear strength'],
] as const;

export function warnOfLimits(
  { repair, loading }: CaseOf<BondedPatchRepair>,
  patch: Patch,
  mechanics: Mechanics,
  { material, spectrum }: Service,
  sheet: Worksheet,
): void {
  const { stiffnessRatio, cureStress, lag, underPatch, bending } = mechanics;
  const ratio = sheet.show(stiffnessRatio);
  if (stiffnessRatio < RECOMMENDED_STIFFNESS) {
    const disbonded =
      stiffnessRatio < LIGHTEST_SOUND
        ? " The paper's patch at 0.21 disbonded, and lasted 63% of the life that its model gives."
        : '';
    sheet.warn(
      `The patch is light for this plate: its stiffness ratio of ${ratio} is low, and Wang 2004 recommends ${RECOMMENDED_STIFFNESS}.${disbonded}`,
      { advice: 'Add plies.', path: 'repair.patch.plies' },
    );
  }
  if (!patch.rose) {
    sheet.warn(
      "The patched life may be too long: Wang's method leaves out load attraction, cure stress and the bending of a one-sided patch, each of which shortens it.",
      { advice: "Choose Rose's method to substantiate a repair.", path: 'repair.method' },
    );
    if (stiffnessRatio > STIFFEST_TESTED || patch.geometry !== 'edge')
      sheet.warn(
        `No test confirms this patched life: Wang's tests cover only edge cracks, with stiffness ratios from 0.21 to ${STIFFEST_TESTED}.`,
        { advice: "Choose Rose's method.", path: 'repair.method' },
      );
  }
  if (patch.rose?.bending === 'computed') {
    sheet.warn(
      `The patched life is an estimate: the one-sided patch bends the plate, so K is multiplied by ${sheet.show(bending.crack)} for a short crack and ${sheet.show(bending.longCrack)} for a long one. That was compared with tests only on 1.6 mm sheet. It leaves out the bow from the cure, which raises ΔK further in a strip that is free to curl.`,
      { advice: 'Enter your own bending factor where you have one.', path: 'repair.bendingFactor' },
    );
  }
  if (patch.rose?.bending === 'none' && patch.side !== 'both') {
    const free = mechanicsOf({ ...patch, rose: { ...patch.rose, bending: 'computed' } }).bending.longCrack;
    sheet.warn(
      `The patched life is too long unless the plate is held flat at the crack. Free to bend, it would have up to ${sheet.show(free)} times the applied K.`,
      { advice: 'If nothing holds it flat, choose Free to bend.', path: 'repair.support' },
    );
  }
  if (patch.rose && !isFullWidth(patch) && patch.span < TRANSFER_LAGS * lag) {
    sheet.warn(
      `The patched life may be too long: the patch reaches less than ${TRANSFER_LAGS} shear-lag lengths, ${sheet.show(TRANSFER_LAGS * lag, 'length')}, along the crack. Rose's method is for a patch much larger than that.`,
      { advice: 'Widen the patch.', path: 'repair.patch.width' },
    );
  }
  if (cureStress > 0 && material.growth.law === 'paris')
    sheet.warn('The patched life may be too long: the cure stress raises R, which the Paris law ignores.', {
      advice: 'Use constants for that higher R, or a law with R in it.',
      path: 'material.growth',
    });
  if (cureStress + bending.crack * underPatch * spectrum.peak > material.yield)
    sheet.warn(
      'The patched life may be too long: under the patch, the cure stress and the cyclic peak together yield the plate, and the method is elastic.',
      { advice: 'Try a stiffer patch, one on both sides or a cooler cure.', path: 'repair.patch.plies' },
    );
  const shear = bondLoad(patch, mechanics, spectrum.peak) / lag;
  if (shear > (patch.adhesive.shearStrength ?? Infinity)) {
    sheet.warn(
      `The patched life may be too long, and a disbond is likely to grow: the adhesive yields at the cyclic peak (${sheet.show(shear, 'stress')} if elastic), and K assumes an elastic bond.`,
      { advice: 'Try a stronger adhesive, or a patch on both sides.', path: 'repair.adhesive' },
    );
  }
  if (patch.geometry === 'edge' && isHoopPressure(loading))
    sheet.warn(
      'The interval may be too long: bulging was not included, since the handbook gives none for an edge crack.',
    );
  const [ofPatch, ofBulge] = [repair.biaxiality, repair.bulging?.biaxiality];
  if (ofPatch !== undefined && ofBulge !== undefined && ofPatch !== ofBulge)
    sheet.warn(
      `The life rests on two values of one stress ratio: ${sheet.show(ofPatch)} along the crack for the patch, and ${sheet.show(ofBulge)} for bulging.`,
      { advice: 'Make the two agree.', path: 'repair.biaxiality' },
    );
  warnOfSources(repair, sheet);
}

function warnOfSources(repair: BondedPatchRepair, sheet: Worksheet): void {
  for (const key of ['patch', 'adhesive'] as const) {
    const values: Record<string, unknown> = repair[key];
    if (!values.source)
      sheet.warn(`The patched life cannot be traced: no source is given for the properties of the ${key}.`, {
        advice: 'Enter their source.',
        path: `repair.${key}.source`,
      });
    const preset: Record<string, unknown> = BOND_PRESETS[key].find(({ source }) => source === values.source) ?? {};
    const changed = PRESET_VALUES.filter(([name, quantity]) => {
      const [given, published] = [values[name], preset[name]];
      if (typeof given !== 'number' || typeof published !== 'number') return false;
      return Math.abs(given / toInternal(published, quantity, 'si') - 1) > 0.01;
    });
    if (changed.length > 0)
      sheet.warn(
        `The source printed for the ${key} does not cover its ${changed.map(([, , label]) => label).join(' or ')}, which was changed from the preset.`,
        { advice: 'Add where the change comes from to its source.', path: `repair.${key}.source` },
      );
  }
}
