/** Writes down a crack's residual strength: the critical size and the diagram. */
import { stageAt } from '../fracture/crack-model.ts';
import type { Service } from '../loading/service.ts';
import type { Point } from '../numerics/point.ts';
import { evenlySpaced } from '../numerics/spacing.ts';
import { tex, withSymbols } from '../presentation/equation.ts';
import { basis } from '../presentation/references.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import type { GrownCrack } from './crack-history.ts';
import { recordTangency } from './record-tangency.ts';
import { apparentToughness, fractureStrength, usableRange, yieldStrength } from './residual-strength.ts';

const term = withSymbols({
  '\\beta(a_{cr})': 'Geometry factor at the critical size',
  'a_{longest}': 'Longest crack that counts',
  S_K: 'Residual strength by fracture',
  S_y: 'Residual strength by net-section yield',
});

export function recordResidualStrength(
  { model, initial, critical }: GrownCrack,
  { material, spectrum }: Service,
  sheet: Worksheet,
  id?: string,
): void {
  const stage = stageAt(model, critical.size);
  const size = term('a_{cr}', critical.size, 'length');
  const beta = term(
    '\\beta(a_{cr})',
    (stage.fractureUnitK ?? stage.unitK)(critical.size) / Math.sqrt(Math.PI * critical.size),
  );
  const residual = stage.residualK?.(critical.size) ?? 0;
  const toughness = term('K_c', apparentToughness(stage, critical.size, material, model.stages), 'intensity');
  const isAfterJump = stage !== model.stages[0] && critical.size === stage.from && critical.size > initial;
  const failure = tex`\text{least } a \text{ with } \min(S_K, S_y) \le ${term('S_{lim}', spectrum.limitStress, 'stress')}`;
  const source = basis('The smaller of fracture and net-section yield at the limit stress');
  if (critical.uncut === undefined) {
    const cause = critical.cause === 'end' ? 'at the end of the crack model' : `by ${critical.cause}`;
    sheet.step({
      id,
      title: `Critical crack, ${cause}`,
      result: size,
      formula: failure,
      source,
      note: isAfterJump
        ? 'Here the crack has just passed into its next stage, such as by a link-up. Its strength drops at once from above the limit stress to the values below.'
        : undefined,
    });
  } else {
    const uncut = term('a_{fail}', critical.uncut, 'length');
    sheet.step({ title: 'Size at which the crack model fails or ends', result: uncut, formula: failure, source });
    sheet.step({
      id,
      title: 'Critical crack, at the longest that counts',
      result: size,
      formula: tex`\min\left(${uncut},\ ${term('a_{longest}', critical.size, 'length')}\right)`,
      source: basis('The longest crack entered, or else half the fuselage radius'),
    });
  }
  recordTangency(model, critical.size, material, sheet);
  sheet.step({
    title: 'Fracture strength at that size',
    result: term('S_K', fractureStrength(stage, critical.size, material, model.stages), 'stress'),
    formula: tex`\frac{${residual === 0 ? toughness : tex`${toughness} - ${term('K_{res}', residual, 'intensity')}`}}{${beta} \sqrt{\pi \cdot ${{ ...size, quantity: 'rootLength' }}}}`,
    source: basis(material.resistance ? 'K reaches the toughness that this part shows' : 'K reaches the toughness'),
  });
  sheet.step({
    title: 'Net-section strength at that size',
    result: term('S_y', yieldStrength(stage, critical.size, material), 'stress'),
    formula: tex`\frac{${term('F_{ty}', material.yield, 'stress')}}{${term('S_{net}/S', stage.netStressRatio?.(critical.size) ?? 1)}}`,
    source: basis('The net section reaches the yield strength'),
  });

  const [first, last] = [Math.min(initial, critical.size) / 2, 1.4 * Math.max(initial, critical.size)];
  const diagram = (strength: typeof fractureStrength): Point[] =>
    model.stages.flatMap((each, index) => {
      const [from, to] = usableRange(each);
      if (from >= last || to <= first) return [];
      const points = evenlySpaced(Math.max(from, first), Math.min(to, last), 60).map((a): Point => [
        a,
        strength(each, a, material, model.stages),
      ]);
      // A crack that jumps has the strength of where it lands from the moment that it leaves.
      const leaves = model.stages[index - 1]?.to ?? from;
      return leaves < from && leaves > first ? [[leaves, points[0]?.[1] ?? 0], ...points] : points;
    });
  const hasJumps = model.stages.some(({ from }, index) => from < last && from > (model.stages[index - 1]?.to ?? from));
  sheet.plot({
    title: 'Residual strength',
    x: { label: 'Crack size', quantity: 'length', min: 0 },
    y: {
      label: 'Remote stress',
      quantity: 'stress',
      min: 0,
      max: 1.5 * Math.max(material.yield, spectrum.limitStress),
    },
    series: [
      { label: 'Fracture', points: diagram(fractureStrength) },
      { label: 'Net-section yield', points: diagram(yieldStrength) },
      {
        label: 'Limit stress',
        style: 'dashed',
        points: [
          [0, spectrum.limitStress],
          [last, spectrum.limitStress],
        ],
      },
      { label: 'Critical crack', style: 'points', points: [[critical.size, spectrum.limitStress]] },
    ],
    note: hasJumps ? 'A level stretch is a jump at a link-up, which takes no cycles.' : undefined,
  });
}
