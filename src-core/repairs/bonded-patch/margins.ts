/**
 * The four static margins of a bonded patch, by one-dimensional shear lag for a long crack.
 * An adhesive that may yield is elastic, then perfectly plastic. Peel is not analyzed.
 */
import type { Service } from '../../loading/service.ts';
import { type Formula, type Term, tex, withSymbols } from '../../presentation/equation.ts';
import { basis } from '../../presentation/references.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import { sectionOf, sharedThickness } from './model/joint.ts';
import { hingeAt, type Mechanics, type Patch, TRANSFER_LAGS } from './model/mechanics.ts';
import { CRACK_HINGE, SHEAR_LAG } from './model/sources.ts';
import { termsOf } from './record/terms.ts';

const term = withSymbols({
  U_u: 'Energy of the hinge at the ultimate stress',
  e_r: 'Eccentricity of the load in the patch',
  k_u: 'Ultimate load over limit load',
  '\\tau_y': 'Shear strength of the adhesive',
  '\\gamma': 'Allowable shear strain of the adhesive',
});

export const MARGIN_LABELS = {
  adhesiveShear: 'Adhesive shear',
  patchStrain: 'Patch strain',
  overlap: 'Overlap length',
  plateStress: 'Plate stress at the patch edge',
};
export type MarginId = keyof typeof MARGIN_LABELS;
export const MARGIN_IDS = Object.keys(MARGIN_LABELS) as MarginId[];

/** `capacity` is absent where no allowable is given. */
export interface Check {
  demand: number;
  capacity?: number;
}
export type Checks = Record<MarginId, Check>;

const QUANTITIES = { adhesiveShear: 'stress', patchStrain: 'none', overlap: 'length', plateStress: 'stress' } as const;

export function marginOf({ demand, capacity }: Check): number | null {
  return capacity === undefined ? null : capacity / demand - 1;
}

export function failedChecks(checks: Checks): MarginId[] {
  return MARGIN_IDS.filter((id) => (marginOf(checks[id]) ?? 0) < 0);
}

/** The factors on the load through the bond and on the strain of the patch, over a long crack at a remote stress. */
function bendingAt(patch: Patch, mechanics: Mechanics, stress: number): { bond: number; patch: number } {
  const { crack } = mechanics.bending;
  if (patch.rose?.bending !== 'computed') return { bond: crack, patch: crack };
  const { factor, patchBending } = hingeAt(patch, mechanics, stress);
  return { bond: Math.max(crack, factor), patch: Math.max(crack, patchBending) };
}

/** The load per unit width that one bond line passes: at the crack, or at an untapered end if that is more. */
export function bondLoad(patch: Patch, mechanics: Mechanics, stress: number): number {
  const { underPatch, cureStress, stiffnessRatio } = mechanics;
  const { bond } = bendingAt(patch, mechanics, stress);
  const plate = underPatch * stress;
  return sharedThickness(patch) * Math.max(bond * plate + cureStress, stiffnessRatio * plate);
}

/** The elastic shear stress that stores the energy which the adhesive can take. */
function shearCapacity({ shearStrength, shearModulus, allowableShearStrain }: Patch['adhesive']): number | undefined {
  if (shearStrength === undefined || allowableShearStrain === undefined) return shearStrength;
  const elastic = shearModulus * allowableShearStrain;
  return elastic <= shearStrength ? elastic : Math.sqrt(shearStrength * (2 * elastic - shearStrength));
}

export function checksOf(patch: Patch, mechanics: Mechanics, { material, spectrum }: Service): Checks {
  const { attraction, bending, stiffnessRatio, lag } = mechanics;
  const ultimate = patch.ultimateFactor * spectrum.limitStress;
  const load = bondLoad(patch, mechanics, ultimate);
  const plastic = load / (patch.adhesive.shearStrength ?? Infinity);
  return {
    adhesiveShear: { demand: load / lag, capacity: shearCapacity(patch.adhesive) },
    patchStrain: {
      demand:
        (bendingAt(patch, mechanics, ultimate).patch * attraction * ultimate) / (stiffnessRatio * patch.plateModulus),
      capacity: patch.allowableStrain,
    },
    overlap: { demand: patch.disbond + plastic + 2 * TRANSFER_LAGS * lag, capacity: patch.overlap },
    plateStress: { demand: bending.end * attraction * spectrum.limitStress, capacity: material.yield },
  };
}

export function recordMargins(patch: Patch, mechanics: Mechanics, service: Service, sheet: Worksheet): Checks {
  const checks = checksOf(patch, mechanics, service);
  recordDemands(patch, mechanics, checks, service, sheet);
  const failed = failedChecks(checks);
  const show = (id: MarginId, value?: number): string | null =>
    value === undefined ? null : sheet.show(value, QUANTITIES[id]);
  sheet.table({
    title: 'Margins of safety',
    columns: [['Check'], ['Applied or needed'], ['Allowed or given'], ['Margin', 'margin']],
    rows: MARGIN_IDS.map((id) => {
      const margin = marginOf(checks[id]);
      if (margin !== null) sheet.margin(MARGIN_LABELS[id], margin);
      return [MARGIN_LABELS[id], show(id, checks[id].demand), show(id, checks[id].capacity), margin ?? 'not checked'];
    }),
    marked: failed.map((id) => MARGIN_IDS.indexOf(id)),
    note: 'Allowed over applied, less 1, rounded down. Peel, the fatigue of the bond and fatigue of the plate at the patch edge are not analyzed.',
  });
  for (const id of failed) {
    const { demand, capacity } = checks[id];
    const verbs = id === 'overlap' ? ['needed', 'given'] : ['applied', 'allowed'];
    sheet.warn(
      `The repair fails a static check. ${MARGIN_LABELS[id]} has a negative margin: ${show(id, demand)} ${verbs[0]}, ${show(id, capacity)} ${verbs[1]}.`,
      {
        level: 'critical',
        advice:
          id === 'overlap' ? 'Lengthen the overlap.' : 'Resize the patch; the Patch sizing study tries each ply count.',
        path: id === 'overlap' ? 'repair.patch.overlap' : 'repair.patch.plies',
      },
    );
  }
  if (checks.adhesiveShear.capacity === undefined)
    sheet.warn(
      'The bond is not shown to carry ultimate load: no shear strength is given, so adhesive shear is not checked and the overlap is for an elastic bond.',
      { advice: 'Enter the shear strength.', path: 'repair.adhesive.shearStrength' },
    );
  if (checks.patchStrain.capacity === undefined)
    sheet.warn(
      'The patch is not shown to carry ultimate load: no allowable is given, so patch strain is not checked.',
      { advice: 'Enter the allowable strain.', path: 'repair.patch.allowableStrain' },
    );
  return checks;
}

function recordUltimateBending(
  patch: Patch,
  mechanics: Mechanics,
  ultimate: number,
  sheet: Worksheet,
): { bond: Term; patch: Term } {
  const { s, bending, transition, plateThickness, patchThickness } = termsOf(patch, mechanics);
  if (patch.rose?.bending !== 'computed') return { bond: bending, patch: bending };
  const factors = bendingAt(patch, mechanics, ultimate);
  const terms = { bond: term('\\omega_u', factors.bond), patch: term('\\omega_r', factors.patch) };
  const { energy, moment } = hingeAt(patch, mechanics, ultimate);
  const { arm, offset } = sectionOf(patch);
  const eccentricity = Math.abs(moment * patch.thickness + arm - offset);
  sheet.step({
    title: 'Bending factor on the bond',
    result: terms.bond,
    formula: tex`\max\left(${bending},\ (1 + ${s}) \sqrt{\frac{${plateThickness} \cdot ${term('U_u', energy)}}{\pi \cdot ${transition}}}\right)`,
    source: CRACK_HINGE,
    note: 'Uu is the energy of the hinge, worked out again at the ultimate stress.',
  });
  sheet.step({
    title: 'Bending factor on the patch',
    result: terms.patch,
    formula: tex`\max\left(${bending},\ 1 + \frac{6 \cdot ${term('e_r', eccentricity, 'length')}}{${patchThickness}}\right)`,
    source: CRACK_HINGE,
    note: 'er = |m tp + h − z| is how far the load passes from the middle of the patch, at the ultimate stress.',
  });
  return terms;
}

function recordDemands(
  patch: Patch,
  mechanics: Mechanics,
  checks: Checks,
  { spectrum }: Service,
  sheet: Worksheet,
): void {
  const { s, lag, disbond, plateModulus, plateThickness, underPatch, attraction, cureStress, endBending } = termsOf(
    patch,
    mechanics,
  );
  const { shearStrength, shearModulus, allowableShearStrain } = patch.adhesive;
  const limit = term('S_{lim}', spectrum.limitStress, 'stress');
  const ultimate = term('S_u', patch.ultimateFactor * limit.value, 'stress');
  const load = term('n', bondLoad(patch, mechanics, ultimate.value), 'forcePerLength');
  const plate = tex`${underPatch} \cdot ${ultimate}`;
  sheet.step({
    title: 'Ultimate stress',
    result: ultimate,
    formula: tex`${term('k_u', patch.ultimateFactor)} \cdot ${limit}`,
    source: basis('The factor on the limit stress'),
  });
  const bending = recordUltimateBending(patch, mechanics, ultimate.value, sheet);
  sheet.step({
    title: 'Load through the bond',
    result: load,
    formula: tex`${plateThickness} \cdot \max\left(${bending.bond} \cdot ${plate} + ${cureStress},\ ${s} \cdot ${plate}\right)`,
    source: basis('Equilibrium at the crack, and at an untapered end'),
    note: patch.rose ? undefined : "Wang's method has σ₀/S = 1/(1 + Sr), no load attraction, cure stress or bending.",
  });
  sheet.step({
    title: 'Peak adhesive shear, if elastic',
    result: term('\\tau', checks.adhesiveShear.demand, 'stress'),
    formula: tex`\frac{${load}}{${lag}}`,
    source: SHEAR_LAG,
  });
  let plastic: Formula = tex``;
  if (shearStrength !== undefined) {
    const strength = term('\\tau_y', shearStrength, 'stress');
    plastic = tex`\frac{${load}}{${strength}} + `;
    if (allowableShearStrain !== undefined) {
      const elastic = tex`${term('G_a', shearModulus, 'stress')} \cdot ${term('\\gamma', allowableShearStrain)}`;
      sheet.step({
        title: 'Elastic shear that the allowable strain stands for',
        result: term('\\tau_{all}', checks.adhesiveShear.capacity as number, 'stress'),
        formula:
          shearModulus * allowableShearStrain <= shearStrength
            ? elastic
            : tex`\sqrt{${strength} (2 \cdot ${elastic} - ${strength})}`,
        source: basis('Equal strain energy in an elastic and an elastic-plastic bond'),
      });
    }
  }
  sheet.step({
    title: 'Patch strain over the crack',
    result: term('\\varepsilon_r', checks.patchStrain.demand),
    formula: tex`\frac{${bending.patch} \cdot ${attraction} \cdot ${ultimate}}{${s} \cdot ${plateModulus}}`,
    source: basis('The patch carries the whole load; no credit for its compression from the cure'),
  });
  sheet.step({
    title: 'Overlap needed',
    result: term('B_{min}', checks.overlap.demand, 'length'),
    formula: tex`${patch.disbond > 0 ? tex`${disbond} + ` : tex``}${plastic}6 \cdot ${lag}`,
    source: SHEAR_LAG,
    note: 'The length that carries the load at the shear strength, and 3ℓ each at the crack and at the end, so that the middle of the bond is all but unloaded.',
  });
  sheet.step({
    title: 'Plate stress at the end of the patch, at the limit stress',
    result: term('\\sigma_e', checks.plateStress.demand, 'stress'),
    formula: tex`${endBending} \cdot ${attraction} \cdot ${limit}`,
    source: basis('The load in the patched section passes through the bare plate'),
    note: `It is held to the yield strength. At the cyclic peak it is ${sheet.show((checks.plateStress.demand * spectrum.peak) / limit.value, 'stress')}.`,
  });
}
