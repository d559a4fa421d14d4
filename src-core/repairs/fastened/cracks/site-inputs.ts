/** What a case gives every crack of a fastened repair: its sheet's material and its initial flaws. */
import { refuse } from '../../../fields/problems.ts';
import { flawOf } from '../../../fracture/part-through.ts';
import type { CrackSizes } from '../../../growth/crack-history.ts';
import { serviceOf } from '../../../growth/service-of.ts';
import type { Service } from '../../../loading/service.ts';
import { warnOfDoubts } from '../../../materials/material-sheet.ts';
import { cite, DTD_HANDBOOK } from '../../../presentation/references.ts';
import { ScratchSheet } from '../../../presentation/scratch-sheet.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { CaseOf } from '../../kind/input.ts';
import type { Layer } from '../joint/joint.ts';
import type { Hole } from '../joint/load-transfer.ts';
import type { Raisers } from '../raisers/raisers.ts';
import type { DoublerRepair } from '../schema/repair.ts';
import type { CrackedRow } from './cracked-row.ts';
import type { Damage } from './lead-crack.ts';

/** What the lives need of a strip or a patch. */
export type FastenedCase = CaseOf<
  { kind: string } & Pick<
    DoublerRepair,
    'skin' | 'fatigue' | 'secondaryBending' | 'bendingFactor' | 'cracking' | 'bulging' | 'stiffeners'
  >
>;

export interface CrackSetting {
  input: FastenedCase;
  service: Service;
  raisersOf: (hole: Hole) => Raisers;
  sheet: Worksheet;
}

export const ROGUE_FLAW = 0.05;
const CONTINUING_DAMAGE = 0.005;
const USAF_FLAWS = cite(DTD_HANDBOOK, 'section 1.3');

export function serviceFor(
  { material, name, path }: Layer,
  { input, service, sheet }: CrackSetting,
): Service | undefined {
  if (!material) return service;
  const { yield: strength, toughness, growth } = material;
  if (strength === undefined || toughness === undefined || !growth) {
    sheet.warn(
      `The inspections do not cover the ${name}, though its holes are critical: no crack is grown in it, since its material lacks a yield strength, a toughness or a growth law.`,
      { level: 'critical', advice: 'Enter all three.', path: `${path}.material` },
    );
    return undefined;
  }
  // The loading is already written down, so this goes on a sheet of its own.
  const own = { ...material, yield: strength, toughness, growth };
  const ownService = serviceOf(
    { ...input, material: { ...own, handbook: undefined } },
    new ScratchSheet(sheet.units),
    input.repair.skin.thickness,
  );
  const materialPath = `${path}.material`;
  // A cover's handbook values are checked with the allowables.
  warnOfDoubts(
    { ...own, handbook: 'allowables' in input.repair ? own.handbook : undefined },
    ownService.law,
    sheet,
    materialPath,
  );
  return { ...ownService, materialPath };
}

export function damageOf(initial: number, { thickness }: Hole, { input, sheet }: CrackSetting): Damage {
  const { crack, repair } = input;
  const shape = sheet.assume('crack.shape', crack.shape, { value: 'through', reason: 'The more severe shape.' });
  const continuingDamage = sheet.assume('repair.cracking.continuingDamage', repair.cracking?.continuingDamage, {
    value: Math.min(CONTINUING_DAMAGE, initial),
    reason: 'The USAF flaw at every other hole. It grows from the first cycle.',
    source: USAF_FLAWS,
  });
  const continuing = {
    size: continuingDamage,
    shape: sheet.assume('repair.cracking.continuingShape', repair.cracking?.continuingShape, {
      value: 'corner',
      reason: 'The USAF flaw at the other holes is a quarter circle.',
      source: USAF_FLAWS,
    }),
  };
  if (continuingDamage > crack.initial)
    refuse(
      'repair.cracking.continuingDamage',
      `must be at most the rogue flaw, ${sheet.show(crack.initial, 'length')}`,
    );
  // A longer crack has grown from a rogue flaw, and the next holes with it. Else it would lengthen the repeat interval.
  const origin = Math.min(initial, Math.max(ROGUE_FLAW, continuingDamage));
  if (shape !== 'corner') return { initial: origin, continuing };
  // The depth is given for the skin. A flaw that is through the skin is taken as through the other sheets too.
  const flaw = flawOf({ ...crack, initial }, repair.skin.thickness, sheet);
  const depth = flaw.depth >= repair.skin.thickness ? thickness : Math.min(flaw.depth, thickness);
  const smaller = { ...flaw, length: origin, depth: Math.min(depth, Math.max(ROGUE_FLAW, continuingDamage)) };
  const isGrown = smaller.length < flaw.length || smaller.depth < depth;
  return { initial: origin, continuing, corner: { ...flaw, depth }, origin: isGrown ? smaller : undefined };
}

export function multiSiteSizes({ pitch, diameter }: CrackedRow, { input, sheet }: CrackSetting): CrackSizes {
  const { multiSiteInitial, multiSiteFinal: final } = input.repair.cracking ?? {};
  const room = (pitch - diameter) / 2;
  const initial = sheet.assume('repair.cracking.multiSiteInitial', multiSiteInitial, {
    value: Math.min(CONTINUING_DAMAGE, room / 2),
    reason: 'The USAF flaw at every hole, taken right through the sheet.',
    source: USAF_FLAWS,
  });
  if (initial >= room)
    refuse(
      'repair.cracking.multiSiteInitial',
      `must be less than ${sheet.show(room, 'length')}, where the cracks meet`,
    );
  if (final !== undefined && final <= initial)
    refuse(
      'repair.cracking.multiSiteFinal',
      `must be greater than the multi-site flaw, ${sheet.show(initial, 'length')}`,
    );
  return { initial, final };
}
