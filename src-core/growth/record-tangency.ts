/** Writes down where the applied K touches the resistance curve. */
import { type CrackModel, stageAt } from '../fracture/crack-model.ts';
import { samplesOf } from '../materials/resistance-curve.ts';
import type { Material } from '../materials/schema.ts';
import type { Point } from '../numerics/point.ts';
import { tex, withSymbols } from '../presentation/equation.ts';
import { basis } from '../presentation/references.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import { apparentToughness, tangencyOf, usableRange } from './residual-strength.ts';

const term = withSymbols({
  'K_R(\\Delta a)': 'Crack resistance after tearing by Δa',
  'k(a_{cr} + \\Delta a)': 'Stress intensity per unit stress after tearing by Δa',
  S_R: 'Residual strength by the resistance curve',
});

/** With no resistance curve it writes nothing. */
export function recordTangency(model: CrackModel, size: number, material: Material, sheet: Worksheet): void {
  const { resistance } = material;
  if (!resistance) return;
  const { stress, extension, k, unitK: touching, residualK: residual } = tangencyOf(model.stages, size, material);
  const unitK = (at: number): number => {
    const stage = stageAt(model, at);
    return (stage.fractureUnitK ?? stage.unitK)(Math.max(at, stage.from));
  };
  const resisted = term('K_R(\\Delta a)', k, 'intensity');
  const own = stageAt(model, size);
  const apparent = sheet.show(apparentToughness(own, size, material, model.stages), 'intensity');
  sheet.step({
    title: `Tangency with the resistance curve, after ${sheet.show(extension, 'length')} of tearing`,
    result: term('S_R', stress, 'stress'),
    formula: tex`\frac{${residual === 0 ? resisted : tex`${resisted} - ${term('K_{res}', residual, 'intensity')}`}}{${term('k(a_{cr} + \\Delta a)', touching, 'unitIntensity')}}`,
    source: basis(resistance.source),
    note: `It is the highest such stress along the curve; k is β√(πa). ${own.isPlainThrough ? '' : 'This is no through crack in plain sheet, so the toughness entered limits it too. '}On its size before tearing, the crack shows a toughness Kc of ${apparent}.`,
  });

  const samples = samplesOf(resistance);
  const [, last] = usableRange(model.stages.at(-1) ?? own);
  const top = samples.at(-1) as Point;
  const applied = samples
    .filter(([torn]) => size + torn < last)
    .map(([torn]): Point => [
      torn,
      stress * unitK(size + torn) + (stageAt(model, size + torn).residualK?.(size + torn) ?? 0),
    ]);
  sheet.plot({
    title: 'Crack resistance at the critical size',
    x: { label: 'Extension', quantity: 'length', min: 0 },
    y: { label: 'Stress intensity', quantity: 'intensity', min: 0, max: 1.4 * top[1] },
    series: [
      { label: 'Resistance', points: samples },
      { label: `Applied at ${sheet.show(stress, 'stress')}`, style: 'dashed', points: applied },
      { label: 'Tangency', style: 'points', points: [[extension, k]] },
    ],
  });
  if (own.isPlainThrough && extension >= top[0])
    sheet.warn('The critical crack may be too short: the resistance curve ends before the applied K touches it.', {
      advice: 'Extend the curve, where its test data allow.',
      path: 'material.resistance.points',
    });
}
