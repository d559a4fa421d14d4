/** A bonded repair with every default settled, and the refusal of one that cannot be made. */
import { refuse } from '../../../fields/problems.ts';
import { type Shell, shellOf } from '../../../fracture/bulging.ts';
import { TIPS } from '../../../fracture/plate.ts';
import { stiffeningOf } from '../../../fracture/stiffened/stiffening.ts';
import type { Service } from '../../../loading/service.ts';
import { cite } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { CaseOf } from '../../kind/input.ts';
import { straighteningStress } from './crack-hinge.ts';
import { type Joint, lagLength } from './joint.ts';
import type { Cure, Patch, RoseInputs } from './mechanics.ts';
import type { BondedPatchRepair } from './schema.ts';
import { BONDED_REPAIR_POLICY, WANG_2004 } from './sources.ts';

const DEFAULT_OVERLAP_LAGS = 10;
/** Stress along the crack over that across it, in a pressurized cylinder. */
const CABIN_BIAXIALITY = { hoop: 0.5, longitudinal: 2 };
const ABSOLUTE_ZERO = -459.67;
/** Outside these, a value was all but surely typed in the wrong unit. */
const STIFFNESS_RATIOS = [0.005, 50] as const;
const LAG_LENGTHS = [0.002, 20] as const;

export function patchOf(input: CaseOf<BondedPatchRepair>, service: Service, sheet: Worksheet): Patch {
  const { repair, crack } = input;
  const { material, spectrum } = service;
  const { geometry, thickness, width = Infinity, adhesive } = repair;
  const { modulus, plyThickness, plies } = repair.patch;
  const show = (length: number): string => sheet.show(length, 'length');
  const room = width / TIPS[geometry];
  if ((crack.shape ?? 'through') !== 'through') refuse('crack.shape', 'must be through under a bonded patch');
  for (const key of ['initial', 'baselineInitial'] as const) {
    if ((crack[key] ?? 0) >= room) refuse(`crack.${key}`, `must be less than ${show(room)}, where no material is left`);
  }
  const method = sheet.assume('repair.method', repair.method, {
    value: 'rose',
    reason: 'It includes load attraction, cure stress and bending.',
  });
  const side = sheet.assume('repair.patch.side', repair.patch.side, { value: 'outside', reason: 'The usual side.' });
  const joint: Joint = { thickness, plateModulus: material.modulus, modulus, plyThickness, plies, side, adhesive };
  checkProportions(joint, sheet);

  const disbond = sheet.assume('repair.disbond', repair.disbond, {
    value: 0,
    reason: 'An intact bond, with no allowance for a disbond that inspection could miss.',
  });
  const overlap = sheet.assume('repair.patch.overlap', repair.patch.overlap, {
    value: disbond + DEFAULT_OVERLAP_LAGS * lagLength(joint),
    reason: `${DEFAULT_OVERLAP_LAGS} shear-lag lengths of sound bond.`,
  });
  if (disbond >= overlap) refuse('repair.disbond', `must be less than the overlap, ${show(overlap)}`);

  const shell = shellFor(input, service, sheet);
  const { stiffeners } = repair;
  return {
    ...joint,
    method,
    geometry,
    width,
    room,
    span: patchWidthOf(repair, method, crack.initial, sheet) / TIPS[geometry],
    overlap,
    disbond,
    allowableStrain: repair.patch.allowableStrain,
    ultimateFactor: sheet.assume('repair.ultimateFactor', repair.ultimateFactor, {
      value: 1.5,
      reason: 'The usual factor from limit to ultimate load.',
    }),
    ...relianceOf(repair, sheet),
    shell,
    stiffening: stiffeningOf({ stiffeners, loading: input.loading, thickness, width, shell }, service, sheet),
    rose:
      method === 'wang'
        ? undefined
        : {
            ...planeOf(input, sheet),
            cure: cureOf(repair, sheet),
            bending: bendingOf(repair, side, sheet),
            straighteningStress: straighteningStress(spectrum) ?? spectrum.limitStress,
          },
  };
}

function relianceOf(repair: BondedPatchRepair, sheet: Worksheet): Pick<Patch, 'bondCredit' | 'failSafe'> {
  const source = cite(BONDED_REPAIR_POLICY, 'section A');
  const bondCredit = sheet.assume(
    'repair.bondCredit',
    repair.bondCredit,
    repair.failSafe === false
      ? { value: true, reason: 'The case chooses not to keep limit load without the patch.' }
      : {
          value: false,
          reason: 'Inspection cannot show that a bond is strong, so the plan rests on the bare plate.',
          source,
        },
  );
  const failSafe =
    !bondCredit ||
    sheet.assume('repair.failSafe', repair.failSafe, {
      value: true,
      reason: 'Limit load is carried with the bond failed.',
      source,
    });
  return { bondCredit, failSafe };
}

function shellFor(
  { repair, loading }: CaseOf<BondedPatchRepair>,
  service: Service,
  sheet: Worksheet,
): Shell | undefined {
  const { bulging, thickness, geometry } = repair;
  if (geometry === 'edge') return undefined;
  if (bulging && bulging.model !== 'none' && loading.kind === 'pressure' && loading.direction !== 'hoop')
    refuse('repair.bulging', 'applies to a crack along the fuselage, which hoop stress drives');
  return shellOf({ bulging, loading, thickness }, service, sheet);
}

function checkProportions(joint: Joint, sheet: Worksheet): void {
  const { modulus, plyThickness, plies, plateModulus, thickness, adhesive } = joint;
  const ratio = (modulus * plyThickness * plies) / (plateModulus * thickness);
  if (ratio < STIFFNESS_RATIOS[0] || ratio > STIFFNESS_RATIOS[1]) {
    refuse(
      'repair.patch.modulus',
      `makes the patch ${sheet.show(ratio)} times as stiff as the plate; check the units of both moduli and thicknesses`,
    );
  }
  const lag = lagLength(joint);
  if (lag < LAG_LENGTHS[0] || lag > LAG_LENGTHS[1] || adhesive.shearModulus >= plateModulus) {
    refuse(
      'repair.adhesive.shearModulus',
      `is not that of an adhesive: it gives a shear-lag length of ${sheet.show(lag, 'length')}; check its unit and the thickness`,
    );
  }
  if (adhesive.allowableShearStrain !== undefined && adhesive.shearStrength === undefined)
    refuse('repair.adhesive.shearStrength', 'is required with an allowable shear strain');
}

function patchWidthOf(repair: BondedPatchRepair, method: Patch['method'], initial: number, sheet: Worksheet): number {
  const { width = Infinity } = repair;
  const given = repair.patch.width;
  const crackLength = TIPS[repair.geometry] * initial;
  if (given !== undefined && given > width)
    refuse('repair.patch.width', `must be at most the plate's width, ${sheet.show(width, 'length')}`);
  if (given !== undefined && given <= crackLength)
    refuse('repair.patch.width', `must be greater than the crack's length, ${sheet.show(crackLength, 'length')}`);
  if (method === 'rose') {
    return sheet.assume('repair.patch.width', given, {
      value: Math.min(width, 2 * crackLength),
      reason: "Twice the crack's length.",
    });
  }
  sheet.assume<number | string>('repair.patch.width', given, {
    value: 'the whole plate',
    reason: "Wang's equations have no patch edge.",
    source: cite(WANG_2004, 'eq. 2'),
  });
  return given ?? width;
}

function planeOf(
  { repair, loading }: CaseOf<BondedPatchRepair>,
  sheet: Worksheet,
): Pick<RoseInputs, 'poisson' | 'biaxiality' | 'isBiaxialityAssumed'> {
  const fallback =
    loading.kind === 'pressure'
      ? {
          value: CABIN_BIAXIALITY[loading.direction],
          reason: 'That of a pressurized cylinder, with no credit where it would relieve the plate under the patch.',
        }
      : { value: 0, reason: 'Stress across the crack alone.' };
  return {
    poisson: sheet.assume('repair.poisson', repair.poisson, { value: 0.33, reason: 'Usual for aluminum.' }),
    biaxiality: repair.geometry === 'edge' ? 0 : sheet.assume('repair.biaxiality', repair.biaxiality, fallback),
    isBiaxialityAssumed: repair.biaxiality === undefined,
  };
}

function cureOf({ cure = {} }: BondedPatchRepair, sheet: Worksheet): Cure {
  for (const key of ['temperature', 'serviceTemperature'] as const) {
    if ((cure[key] ?? 0) <= ABSOLUTE_ZERO) refuse(`repair.cure.${key}`, 'must be above absolute zero');
  }
  return {
    temperature: sheet.assume('repair.cure.temperature', cure.temperature, {
      value: 250,
      reason: "The cure of the paper's film adhesive.",
      source: cite(WANG_2004, 'section 2'),
    }),
    serviceTemperature: sheet.assume('repair.cure.serviceTemperature', cure.serviceTemperature, {
      value: -65,
      reason: 'A cold day at altitude, for every cycle.',
    }),
    plateExpansion: sheet.assume('repair.cure.plateExpansion', cure.plateExpansion, {
      value: 13e-6,
      reason: 'Usual for aluminum, with no restraint during the cure.',
    }),
    patchExpansion: sheet.assume('repair.cure.patchExpansion', cure.patchExpansion, {
      value: 0,
      reason: 'None, as for carbon fiber. Boron/epoxy expands more, which lowers the stress.',
    }),
  };
}

function bendingOf(repair: BondedPatchRepair, side: Joint['side'], sheet: Worksheet): 'none' | 'computed' | number {
  const { bendingFactor } = repair;
  if (side === 'both') {
    if (bendingFactor !== undefined) refuse('repair.bendingFactor', 'applies only to a patch on one side');
    return 'none';
  }
  const support = sheet.assume('repair.support', repair.support, { value: 'unsupported', reason: 'The more severe.' });
  return support === 'supported' ? 'none' : (bendingFactor ?? 'computed');
}
