/** The steps of Dowling's short- and long-crack stress intensities. */
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { cite, DTD_HANDBOOK } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { FREE_EDGE_FACTOR, type Notch, sectionFactor, transitionSize } from './dowling.ts';

const term = withSymbols({
  d: 'Depth of the notch',
  '(a_0 + d)/W': 'Crack and notch together, over the section',
});

export const BLEND_EXAMPLE = cite(DTD_HANDBOOK, 'example 9.6.1');

export function recordDowling(notch: Notch, initial: number, stress: number, sheet: Worksheet): void {
  const [kt, peak] = [term('k_t', notch.kt), term('S_{max}', stress, 'stress')];
  const [a, d] = [term('a_0', initial, 'rootLength'), term('d', notch.depth, 'rootLength')];
  const finite = sectionFactor(notch, initial);
  const factor = notch.section === Infinity ? tex`1.12` : tex`1.12 \cdot ${term('f_w', finite)}`;
  const intensity = (length: number): number => FREE_EDGE_FACTOR * finite * stress * Math.sqrt(Math.PI * length);
  if (notch.section < Infinity) {
    sheet.step({
      title: 'Finite section, at the initial crack',
      result: term('f_w', finite),
      formula: tex`\frac{\beta_{edge}\left(${term('(a_0 + d)/W', (initial + notch.depth) / notch.section)}\right)}{\beta_{edge}(0)}`,
      source: cite(DTD_HANDBOOK, "section 11.3, Tada's edge crack"),
      note: 'An addition to the blend-out method, whose part is infinite.',
    });
  }
  sheet.step({
    title: 'Short-crack stress intensity at the initial crack',
    result: term('K_s', notch.kt * intensity(initial), 'intensity'),
    formula: tex`${factor} \cdot ${kt} \cdot ${peak} \sqrt{\pi \cdot ${a}}`,
    source: BLEND_EXAMPLE,
  });
  sheet.step({
    title: 'Long-crack stress intensity at the initial crack',
    result: term('K_l', intensity(initial + notch.depth), 'intensity'),
    formula: tex`${factor} \cdot ${peak} \sqrt{\pi (${a} + ${d})}`,
    source: BLEND_EXAMPLE,
  });
  sheet.step({
    title: 'Transition from the short crack to the long one',
    result: term('a_M', transitionSize(notch), 'length'),
    formula: tex`\frac{${term('d', notch.depth, 'length')}}{${kt}^2 - 1}`,
    source: BLEND_EXAMPLE,
    note: 'The short-crack value applies up to this size, and the long-crack value beyond it.',
  });
}
