/** Puts a case's material and loading together, and writes both down. */
import { refuse } from '../fields/problems.ts';
import type { Service } from '../loading/service.ts';
import { spectrumOf } from '../loading/spectrum.ts';
import { growthLaw } from '../materials/laws/growth-laws.ts';
import { recordMaterial } from '../materials/record-material.ts';
import { checkResistance } from '../materials/resistance-curve.ts';
import type { Material } from '../materials/schema.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import { type Bounded, longestCrackOf } from './longest-crack.ts';
import { matchedBlock } from './matching/matched-curve.ts';
import { ratesOf } from './rates.ts';

/** `skin` is the thickness of the repaired part, which a cabin pressure acts on. */
export function serviceOf(input: { material?: Material } & Bounded, sheet: Worksheet, skin?: number): Service {
  const { material, loading } = input;
  if (!material) refuse('material', 'is required');
  const law = growthLaw(material.growth);
  recordMaterial(material, law, sheet, skin);
  if (material.resistance) checkResistance(material.resistance, skin, sheet);
  const stiffeners = input.repair?.stiffeners;
  const frames = stiffeners?.hoopRelief ? { ...stiffeners, skinModulus: material.modulus } : undefined;
  const spectrum = spectrumOf(
    loading,
    { skin, frames, match: (curve) => matchedBlock(curve, material, law, sheet) },
    sheet,
  );
  if (spectrum.keepsNegative && !law.takesNegativeR)
    refuse('loading.negativeStress', 'can be kept only with the NASGRO equation or a rate table that has a negative R');

  const rates = ratesOf(material.growth, law, spectrum);
  const lawUnits = material.growth.units;
  const longestCrack = longestCrackOf(input, sheet);
  const { progress } = sheet;
  return { material, law, lawUnits, spectrum, ...rates, longestCrack, progress };
}
