/** Writes down the patched stress intensity at the initial crack, and how it compares with the bare plate's. */
import { bulgingFactor, recordBulging } from '../../../fracture/bulging.ts';
import { type CrackModel, stageAt } from '../../../fracture/crack-model.ts';
import { recordPlateBeta } from '../../../fracture/record-through.ts';
import type { GrownCrack } from '../../../growth/crack-history.ts';
import { usableRange } from '../../../growth/residual-strength.ts';
import type { Spectrum } from '../../../loading/spectrum.ts';
import type { Point } from '../../../numerics/point.ts';
import { evenlySpaced } from '../../../numerics/spacing.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis, cite } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { Mechanics, Patch } from '../model/mechanics.ts';
import { BLEND_EXPONENT, blendedUnitK, limitUnitK } from '../model/patched-crack.ts';
import { ROSE_LIMIT, WANG_2004 } from '../model/sources.ts';
import { termsOf } from './terms.ts';

const term = withSymbols({
  '\\beta_s': 'Factor on K for stiffeners',
  p: 'Exponent that joins the short and long crack',
  L: 'Ligament from the tip to the edge of the plate',
  R: 'Stress ratio',
  'k_\\infty': 'Long-crack limit of K, per unit plate stress',
  k_b: 'K of the bridged crack, per unit plate stress',
});

/** Of the largest cycle at the initial crack, in internal units. */
export interface Intensities {
  deltaK: number;
  bareDeltaK: number;
  /** The long-crack limit of the applied Kmax; absent with Wang's method. */
  limitingK?: number;
  residualK: number;
  stressRatio: number;
}

const PLOT_POINTS = 100;

export function recordIntensity(
  patch: Patch,
  mechanics: Mechanics,
  { model, initial }: Pick<GrownCrack, 'model' | 'initial'>,
  { peak, trough }: Spectrum,
  sheet: Worksheet,
): Intensities {
  const { s, underPatch, transition, bending, longBending, cureStress } = termsOf(patch, mechanics);
  const stage = stageAt(model, initial);
  const residualK = stage.residualK?.(initial) ?? 0;
  const beta = recordPlateBeta(patch.geometry, initial, patch.width, sheet, 'of the bare plate');
  const bare = term('k_0', beta.value * Math.sqrt(Math.PI * initial), 'unitIntensity');
  const applied = term('k', stage.unitK(initial), 'unitIntensity');
  const bulge = term('\\beta_B', patch.shell ? bulgingFactor(patch.shell, initial) : 1);
  const stiffened = patch.stiffening ? tex`${term('\\beta_s', patch.stiffening.uncredited(initial))} \cdot ` : tex``;
  const bulged = patch.shell ? tex`${stiffened}${bulge} \cdot ` : stiffened;
  const [max, min] = [term('S_{max}', peak, 'stress'), term('S_{min}', trough, 'stress')];
  const a = term('a_0', initial, 'length');
  const limitingK = patch.rose && longBending.value * underPatch.value * peak * limitUnitK(transition.value, Infinity);
  const title = 'K per unit remote stress, patched';
  sheet.step({
    title: 'K per unit remote stress, bare',
    result: bare,
    formula: tex`${beta} \sqrt{\pi \cdot ${{ ...a, quantity: 'rootLength' }}}`,
    source: patch.rose ? basis('Definition of β') : cite(WANG_2004, 'eq. 1, with the cosine outside the root'),
  });

  if (patch.shell) {
    recordBulging(patch.shell, initial, sheet);
    sheet.note(
      'The factor multiplies the applied K, patched or bare: no credit is taken for the patch holding the bulge down.',
    );
  }
  if (initial >= mechanics.reach) {
    sheet.note('The patch does not bridge the tip of the initial crack, so K is no lower than in the bare plate.');
  } else if (limitingK === undefined) {
    sheet.step({
      title,
      result: applied,
      formula: tex`${bulged}\frac{${bare}}{1 + ${s}} \sqrt{\frac{${transition}}{${a} + ${transition}}}`,
      source: cite(WANG_2004, 'eq. 2'),
    });
  } else {
    const root = tex`\pi \cdot ${{ ...transition, quantity: 'rootLength' }}`;
    const limit = term('k_\\infty', limitUnitK(transition.value, patch.room - initial), 'unitIntensity');
    const bridged = term('k_b', blendedUnitK(bare.value, limit.value), 'unitIntensity');
    const p = term('p', BLEND_EXPONENT);
    const fit = basis('A fit to finite elements of a bridged crack');
    sheet.step({
      title: 'Limiting stress intensity of a long crack, at the peak stress',
      result: term('K_\\infty', limitingK, 'intensity'),
      formula: tex`${longBending} \cdot ${underPatch} \cdot ${max} \sqrt{${root}}`,
      source: ROSE_LIMIT,
      note: patch.shell && 'In a flat plate, before bulging.',
    });
    sheet.step({
      title: 'That limit per unit plate stress',
      result: limit,
      formula:
        patch.room === Infinity
          ? tex`\sqrt{${root}}`
          : tex`\sqrt{${root} \left(1 + \frac{${transition}}{2 \cdot ${term('L', patch.room - initial, 'length')}}\right)}`,
      source: patch.room === Infinity ? ROSE_LIMIT : fit,
      note: patch.room === Infinity ? undefined : 'L is the ligament from the tip to the edge of the plate.',
    });
    sheet.step({
      title: 'Bridged crack, per unit plate stress',
      result: bridged,
      formula: tex`${bare} \left[1 + \left(\frac{${bare}}{${limit}}\right)^${p}\right]^{-1/${p}}`,
      source: fit,
      note: 'With p = 2 this is the usual √(πaΛ/(a + Λ)), which is up to 4% too low.',
    });
    const hinged = tex`${bare} \left[1 + \left(\frac{${bending} \cdot ${bare}}{${longBending} \cdot ${limit}}\right)^${p}\right]^{-1/${p}}`;
    sheet.step({
      title,
      result: applied,
      formula: tex`${bulged}${bending} \cdot ${underPatch} \cdot ${longBending.value > bending.value ? hinged : bridged}`,
      source: ROSE_LIMIT,
    });
    sheet.step({
      title: 'Stress intensity from the cure stress',
      result: term('K_{res}', residualK, 'intensity'),
      formula: tex`${cureStress} \cdot ${bridged}`,
      source: basis('The cure stress acts on the crack as the plate stress does'),
    });
  }

  const residual = residualK > 0 ? tex` + ${term('K_{res}', residualK, 'intensity')}` : tex``;
  const [kMax, kMin] = [peak * applied.value + residualK, Math.max(0, trough * applied.value + residualK)];
  const [top, bottom] = [tex`${max} \cdot ${applied}${residual}`, tex`\max(0,\ ${min} \cdot ${applied}${residual})`];
  sheet.step({
    title: 'Range of the largest cycle at the initial crack',
    result: term('\\Delta K', kMax - kMin, 'intensity'),
    formula: kMin > 0 || trough === 0 ? tex`(${max} - ${min}) \cdot ${applied}` : top,
    source: basis('The tensile part of the cycle'),
  });
  if (residualK > 0) {
    sheet.step({
      title: 'Stress ratio at the tip',
      result: term('R', kMin / kMax),
      formula: tex`\frac{${bottom}}{${top}}`,
      source: basis('The cure stress adds to both ends of the cycle'),
      note: `The remote stress has R = ${sheet.show(trough / peak)}.`,
    });
  }
  const bareDeltaK = (peak - Math.max(0, trough)) * bulge.value * (patch.stiffening?.factor(initial) ?? 1) * bare.value;
  return { deltaK: kMax - kMin, bareDeltaK, limitingK, residualK, stressRatio: kMin / kMax };
}

/** Each curve ends with its first stage: past the patch, they all follow the bare plate. */
export function plotIntensities(
  cracks: GrownCrack[],
  span: number,
  { peak, trough }: Spectrum,
  sheet: Worksheet,
): void {
  const range = (model: CrackModel, size: number): number => {
    const stage = stageAt(model, size);
    const [unitK, residualK] = [stage.unitK(size), stage.residualK?.(size) ?? 0];
    return Math.min((peak - trough) * unitK, peak * unitK + residualK);
  };
  const growing = cracks
    .map(({ model, initial, end }) => ({
      model,
      initial,
      end: Math.min(end, span, usableRange(stageAt(model, initial))[1]),
    }))
    .filter(({ initial, end }) => end > initial);
  if (growing.length === 0) return;
  sheet.plot({
    title: 'Stress intensity range',
    x: { label: 'Crack size', quantity: 'length' },
    y: { label: 'ΔK', quantity: 'intensity', min: 0 },
    series: growing.map(({ model, initial, end }) => ({
      label: model.name,
      points: evenlySpaced(initial, end, PLOT_POINTS).map((size): Point => [size, range(model, size)]),
    })),
    note: 'Of the largest cycle, while the patch bridges the tip.',
  });
}
