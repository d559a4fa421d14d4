/** What becomes of the repair when the bond fails in part, when the crack outgrows it and when it is lost. */
import { stageAt } from '../../fracture/crack-model.ts';
import { growCrack, type GrownCrack } from '../../growth/crack-history.ts';
import {
  apparentToughness,
  criticalCrack,
  fractureStrength,
  hingeSize,
  yieldStrength,
} from '../../growth/residual-strength.ts';
import type { Service } from '../../loading/service.ts';
import { tex, withSymbols } from '../../presentation/equation.ts';
import { basis, cite } from '../../presentation/references.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { Mechanics, Patch } from './model/mechanics.ts';
import { bareCrack, patchedCrack } from './model/patched-crack.ts';
import { BONDED_REPAIR_POLICY, SHEAR_LAG } from './model/sources.ts';
import { termsOf } from './record/terms.ts';

const term = withSymbols({
  w: 'Width of plate that the crack can run through',
  A: 'Half width of the patch, along the crack',
  k_0: 'K per unit remote stress, bare',
  '\\beta_s k_0': 'K per unit remote stress, bare, with stiffeners',
  '\\beta_B k_0': 'K per unit remote stress, bare, with bulging',
  '\\beta_s \\beta_B k_0': 'K per unit remote stress, bare, with stiffeners and bulging',
});

/** Shares of the overlap that show what a disbond would cost. */
const DISBOND_SHARES = [0, 0.25, 0.5];

/** The ratio that the residual strength uses, where the plate has a net section. */
export function recordNetSection(
  patch: Patch,
  mechanics: Mechanics,
  { model, critical }: GrownCrack,
  sheet: Worksheet,
): void {
  if (patch.room === Infinity) return;
  const [room, size] = [term('w', patch.room, 'length'), term('a_{cr}', critical.size, 'length')];
  const relief = tex`(1 - ${termsOf(patch, mechanics).underPatch}) \cdot ${term('A', patch.span, 'length')}`;
  sheet.step({
    title: 'Net-section stress at that size',
    result: term('S_{net}/S', stageAt(model, critical.size).netStressRatio?.(critical.size) ?? 1),
    formula:
      critical.size < mechanics.reach
        ? tex`\max\left(1,\ \frac{${room} - ${relief}}{${room} - ${size}}\right)`
        : tex`\frac{${room}}{${room} - ${size}}`,
    source: basis('Equilibrium of the plate, with no credit for the load that bridges the crack'),
    note: `w is ${patch.geometry === 'center' ? 'half ' : ''}the plate's width.`,
  });
}

export function recordDisbonds(patch: Patch, crack: GrownCrack, service: Service, sheet: Worksheet): void {
  const { initial, final } = crack;
  const disbonds = [...new Set([...DISBOND_SHARES.map((share) => share * patch.overlap), patch.disbond])];
  disbonds.sort((a, b) => a - b);
  sheet.table({
    title: 'What a disbond costs',
    columns: [
      ['Disbond each side', 'length'],
      ['Initial Kmax', 'intensity'],
      ['Life', 'cycles'],
    ],
    rows: disbonds.map((disbond) => {
      const { model, cycles } =
        disbond === patch.disbond ? crack : growCrack(patchedCrack({ ...patch, disbond }), service, { initial, final });
      const stage = stageAt(model, initial);
      return [disbond, service.spectrum.peak * stage.unitK(initial) + (stage.residualK?.(initial) ?? 0), cycles];
    }),
    marked: [disbonds.indexOf(patch.disbond)],
    note: 'The marked row is the one analyzed. A disbond keeps its size: its growth is not predicted.',
  });
}

/** `null` where the life ends first. */
export function recordOutgrowth(
  patch: Patch,
  mechanics: Mechanics,
  { initial, end, curve }: GrownCrack,
  sheet: Worksheet,
): { size: number; cycles: number } | null {
  const { reach } = mechanics;
  if (reach > 0 && reach < Infinity) {
    const { lag, disbond, overlap } = termsOf(patch, mechanics);
    sheet.step({
      title: 'Crack size at which the patch stops bridging the tip',
      result: term('a_r', reach, 'length'),
      formula: tex`${term('A', patch.span, 'length')} \sqrt{1 - \left(\frac{${disbond} + 3 \cdot ${lag}}{${overlap}}\right)^2}`,
      source: SHEAR_LAG,
      note: 'There the ellipse leaves 3ℓ of sound bond. Past it, K is no lower than in the bare plate, and keeps its part from the cure stress.',
    });
  }
  if (reach <= initial) {
    const cure = reach === 0 ? 'Lengthen the overlap.' : 'Widen the patch or lengthen the overlap.';
    sheet.warn('The patch earns no credit: too little sound bond lies beside the tip of the initial crack.', {
      level: 'critical',
      advice: cure,
      path: 'repair.patch.overlap',
    });
    return { size: sheet.out(initial, 'length'), cycles: 0 };
  }
  const cycles = reach < end ? curve.cyclesTo(reach) : Infinity;
  if (cycles === Infinity) {
    sheet.note('The crack stays under the patch for the whole life.');
    return null;
  }
  sheet.note(`The crack outgrows the patch after ${sheet.show(cycles, 'cycles')}.`);
  return { size: sheet.out(reach, 'length'), cycles };
}

export function recordPatchLost(
  patch: Patch,
  { initial, end, curve }: GrownCrack,
  service: Service,
  sheet: Worksheet,
): { residualStrength: number; margin: number; criticalCrack: number; cycles: number | null } {
  const { material, spectrum } = service;
  const model = bareCrack(patch);
  const stage = stageAt(model, initial);
  const strength = Math.min(fractureStrength(stage, initial, material), yieldStrength(stage, initial, material));
  const critical = criticalCrack(model, material, spectrum.limitStress, initial);
  const limit = term('S_{lim}', spectrum.limitStress, 'stress');
  const lost = term('S_{lost}', strength, 'stress');
  sheet.step({
    title: 'Residual strength with the patch lost, at the initial crack',
    result: lost,
    formula: tex`\min\left(\frac{${term('K_c', apparentToughness(stage, initial, material), 'intensity')}}{${term(`${patch.stiffening ? '\\beta_s ' : ''}${patch.shell ? '\\beta_B ' : ''}k_0`, stage.unitK(initial), 'unitIntensity')}},\ \frac{${term('F_{ty}', material.yield, 'stress')}}{${term('S_{net}/S', stage.netStressRatio?.(initial) ?? 1)}}\right)`,
    source: basis('Fracture and net-section yield of the bare plate'),
  });
  const margin = term('MS_{lost}', strength / limit.value - 1, 'margin');
  sheet.step({
    title: 'Margin at limit load with the bond failed',
    result: margin,
    formula: tex`\frac{${lost}}{${limit}} - 1`,
    source: cite(BONDED_REPAIR_POLICY, 'section A'),
  });
  const cycles = critical.size <= end ? curve.cyclesTo(critical.size) : Infinity;
  const reached = cycles < Infinity ? `The patched crack is that long after ${sheet.show(cycles, 'cycles')}. ` : '';
  sheet.step({
    title: `Critical crack with the patch lost, by ${critical.cause}`,
    result: term('a_{lost}', critical.size, 'length'),
    formula: tex`\text{least } a \text{ with } S_{lost}(a) \le ${limit}`,
    source: basis('The bare plate at the limit stress'),
    note: `${reached}Inspection figures ${patch.failSafe ? 'count no growth past it' : 'do not stop there: they rely on the bond'}.`,
  });
  if (critical.size <= initial) {
    sheet.warn(
      `The repair rests on the bond alone: with the patch lost, the plate carries ${sheet.show(strength, 'stress')}, less than the limit stress. FAA policy does not allow that in critical structure.`,
      { level: 'critical', advice: 'Remove the crack, or use a fastened repair.' },
    );
  } else if (!patch.failSafe && critical.size < end) {
    sheet.warn(
      `The inspection figures rely on the bond for limit load: past ${sheet.show(critical.size, 'length')} the plate cannot carry it without the patch. FAA policy does not allow that in critical structure.`,
      { level: 'critical', advice: 'Set Keep limit load without the patch to Yes.', path: 'repair.failSafe' },
    );
  }
  const hinge = patch.geometry === 'edge' ? hingeSize(patch.width, service) : Infinity;
  if (hinge < Math.min(critical.size, end)) {
    sheet.warn(
      `The interval is too long if the plate is free to bend in its plane: with the patch lost, its ligament then yields at ${sheet.show(hinge, 'length')}.`,
      { advice: 'Unless it is held straight, enter that as the final size.', path: 'crack.final' },
    );
  }
  return {
    residualStrength: sheet.out(strength, 'stress'),
    margin: margin.value,
    criticalCrack: sheet.out(critical.size, 'length'),
    cycles: cycles < Infinity ? cycles : null,
  };
}
