/**
 * A blend in a curved edge that is not a round hole. It raises the peak stress in the same ratio as at a hole of the
 * edge's local radius (Burchill and Heller 2007, section 6). The stress further in is not known, so the crack takes
 * Dowling's two limits, with the edge as the semi-elliptical notch that has its radius and its Kt.
 */
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { BLUEPRINT } from '../common/blend-cracks.ts';
import { dowlingCrack, type Notch } from '../common/dowling.ts';
import { INFINITE_SECTION } from '../common/net-section.ts';
import { recordDowling } from '../common/record-dowling.ts';
import type { HoleModel } from './hole-model.ts';
import type { HoleBlend } from './outline.ts';
import { paper } from './record-formulas.ts';
import type { CurvedEdge } from './schema.ts';

const term = withSymbols({
  'K_{t,edge}': 'Stress concentration factor of the edge before the blend',
  'K_{t,hole}': 'Stress concentration factor of a blended hole of the same radius',
  d: 'Depth of the equivalent notch',
  r_1: 'Radius of the hole',
  'd_{blend}': 'Depth of the blend',
});

const OPEN_HOLE_KT = 3;

/** `holeKt` is that of the same blend at a round hole. */
export function curvedEdgeModel(
  { kt: edgeKt, ligament = Infinity }: CurvedEdge,
  { holeRadius, depth }: HoleBlend,
  holeKt: number,
  at: { initial: number; stress: number },
  sheet: Worksheet,
): HoleModel {
  const before = term('K_{t,edge}', edgeKt);
  const kt = edgeKt * Math.max(1, holeKt / OPEN_HOLE_KT);
  const notchDepth = holeRadius * ((edgeKt - 1) / 2) ** 2;
  sheet.step({
    title: 'Stress concentration at the blended edge',
    result: term('k_t', kt),
    formula: tex`${before} \cdot \max\left(1,\ \frac{${term('K_{t,hole}', holeKt)}}{3}\right)`,
    source: paper('section 6'),
    note: 'No credit is taken for a blend that lowers the stress, since the peak may move to the edge beside it.',
  });
  sheet.step({
    title: 'Depth of the equivalent notch, with the blend',
    result: term('d', notchDepth + depth, 'length'),
    formula: tex`${term('r_1', holeRadius, 'length')} \left(\frac{${before} - 1}{2}\right)^2 + ${term('d_{blend}', depth, 'length')}`,
    source: basis('The ellipse with this root radius and this Kt'),
  });
  const section = notchDepth + ligament;
  const notch: Notch = { kt, depth: notchDepth + depth, section };
  recordDowling(notch, at.initial, at.stress, sheet);
  sheet.warn(
    'The life is an estimate, and may err either way: the curved edge is taken as a round hole of its local radius, and its crack as one from an equivalent notch. The real outline is not solved.',
  );

  if (ligament < Infinity)
    sheet.note(
      'The factor for the finite section is applied in full, although the Kt that was given may hold part of it.',
    );

  const netRatio = (lost: number): number => 1 / (1 - lost / ligament);
  const width = term('W', ligament, 'length');
  return {
    kt,
    peakKt: kt,
    sites: [dowlingCrack('Crack at the root of the blend', notch, (size) => netRatio(depth + size))],
    blueprints: [dowlingCrack(BLUEPRINT, { kt: edgeKt, depth: notchDepth, section }, netRatio)],
    opening: { blended: 2 * Math.max(notchDepth, holeRadius) + depth, blueprint: 2 * Math.max(notchDepth, holeRadius) },
    netSection:
      ligament === Infinity
        ? INFINITE_SECTION
        : {
            ratio: netRatio(depth),
            ratioBefore: 1,
            formula: tex`\frac{${width}}{${width} - ${term('d', depth, 'length')}}`,
            basis: "Tension on what is left of the ligament, the loading's stress being its mean before blending",
          },
  };
}
