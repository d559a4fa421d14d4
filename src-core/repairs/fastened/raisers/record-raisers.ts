/** Writes down the secondary bending at row 1, and what a countersink adds. */
import { leastBy } from '../../../numerics/least.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { effectiveStress, SWIFT_FACTORS } from '../fatigue/effective-stress.ts';
import { capitalised } from '../joint/joint.ts';
import { type Hole, placeOf } from '../joint/load-transfer.ts';
import { countersinkIn } from './countersink.ts';
import { neutralLineOf } from './neutral-line.ts';
import { bendingFactors, bendingKt, THROUGH_SHARE } from './raisers.ts';

const term = withSymbols({
  k_b: 'Secondary bending stress over gross stress',
  u_1: 'Distance of the neutral line from the line of load, at the first row',
  'K_{tb}': 'Stress concentration factor of a hole in bending',
  '\\frac{1 + \\nu}{3 + \\nu}': 'Share of the bending stress that a through crack feels',
  'K_{t,cs}': 'Stress concentration factor of the countersunk hole',
  'K_{t,0}': 'Stress concentration factor of the plain hole',
});

const SPANS_SHOWN = 8;

/** `first` is the skin at row 1, and `governing` the hole to derive the factors for. Gives the ratio at row 1. */
export function recordBending(first: Hole, governing: Hole | undefined, peak: number, sheet: Worksheet): number {
  const { spans, bendingAt } = neutralLineOf(first.joint, peak);
  const bending = bendingAt(first.layer, first.row);
  const ratio = bending / first.joint.stressRatio;
  sheet.section('Secondary bending');
  const changes = spans.flatMap((span, index) =>
    span.stiffness === spans[index - 1]?.stiffness ? [] : { span, index },
  );
  sheet.table({
    title: 'The neutral line',
    columns: [['From'], ['Sheets'], ['Offset', 'length'], ['1/α', 'length']],
    rows: changes
      .slice(0, SPANS_SHOWN)
      .map(({ span: { layers, offset, alpha }, index }) => [
        index === 0 ? 'Before row 1' : `Row ${index}`,
        capitalised(layers.map(({ name }) => name).join(', ')),
        offset,
        1 / alpha,
      ]),
    note: "Offsets are inward from the skin's mid-plane, and α² = P/EI at the peak stress. The line's distance u from the line of load obeys u'' = α²u, steps with the offset and keeps its slope.",
  });
  const thickness = term('t', first.thickness, 'length');
  sheet.step({
    title: `Bending over gross stress: ${placeOf(first)}`,
    result: term('k_b', ratio),
    formula: tex`\frac{6 \cdot ${term('u_1', (ratio * first.thickness) / 6, 'length')}}{${thickness}}`,
    source: basis('The neutral line model: beams under tension that act as one between the outer rows'),
    note: 'It takes no credit for frames, stringers or curvature.',
  });
  if (governing && governing.joint.skin.firstRow === 1) recordFactors(governing, peak, sheet);
  return ratio;
}

function recordFactors(hole: Hole, peak: number, sheet: Worksheet): void {
  const bending = neutralLineOf(hole.joint, peak).bendingAt(hole.layer, hole.row);
  const { fatigue, through } = bendingFactors(hole, bending);
  const stress = term('\\sigma_b', bending * peak, 'stress');
  const kt = term('K_{tb}', bendingKt(hole.joint.fastener.diameter, hole.thickness));
  sheet.step({
    title: `Factor on fatigue stress: ${placeOf(hole)}`,
    result: term('k_f', fatigue),
    formula: tex`1 + \frac{${kt} \cdot ${stress}}{${term('K_{tbp}', SWIFT_FACTORS.bypass)} \cdot ${term('\\sigma_{eff}', effectiveStress(hole) * peak, 'stress')}}`,
    source: basis("Peak stresses at the hole, added; Ktb is Reissner's for a plate in bending"),
  });
  sheet.step({
    title: `Factor on the stress intensity of a through crack: ${placeOf(hole)}`,
    result: term('k_K', through),
    formula: tex`1 + ${term('\\frac{1 + \\nu}{3 + \\nu}', THROUGH_SHARE)} \cdot \frac{${stress}}{${term('\\sigma_{gr}', hole.gross * peak, 'stress')}}`,
    source: basis('A through crack in a thin plate under bending'),
    note: 'Each hole takes its own factors. Those at the peak stress serve every cycle.',
  });
}

/** For the countersunk hole with the highest stress. Gives its Kt; nothing where no hole is countersunk. */
export function recordCountersink(holes: Hole[], sheet: Worksheet): number | undefined {
  const sunk = holes.flatMap((hole) => {
    const countersink = countersinkIn(hole.joint, hole.layer, hole.row);
    return countersink ? { hole, ...countersink } : [];
  });
  if (sunk.length === 0) return undefined;
  const { hole, depth, thickness, reach, kt, plainKt, isExtrapolated } = leastBy(
    sunk,
    (each) => (-effectiveStress(each.hole) * each.kt) / each.plainKt,
  );
  sheet.step({
    title: `Factor for the countersink: ${placeOf(hole)}`,
    result: term('k_{cs}', kt / plainKt),
    formula: tex`\frac{${term('K_{t,cs}', kt)}}{${term('K_{t,0}', plainKt)}}`,
    source: basis('Three-dimensional finite elements of an open hole with a 100° countersink'),
    note: `At ${sheet.show(depth, 'length')} deep in ${sheet.show(thickness, 'length')}. It multiplies the fatigue stress, and the stress intensity of a crack within ${sheet.show(reach, 'length')} of the bore. Past that it is assumed to fade in proportion.`,
  });
  if (isExtrapolated)
    sheet.warn(
      `The lives may err either way: the stress at the countersink is extrapolated (${placeOf(hole)}). Its data end at 75% of the thickness, and at a sheet as thick as the hole is wide.`,
    );
  return kt;
}
