/** Writes down how a patch was solved, how well, and the stress at its cutouts. */
import { principalsOf } from '../../../elasticity/geometry/joined-sheets.ts';
import type { Spectrum } from '../../../loading/spectrum.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { capitalised, type Layer } from '../joint/joint.ts';
import { type Hole, placeOf } from '../joint/load-transfer.ts';
import { cutoutName } from './holes.ts';
import { POISSON } from './model.ts';
import type { Patch } from './patch.ts';
import type { Solution } from './solution.ts';

const term = withSymbols({
  F: 'Fastener load',
  '\\sigma_m': "Solved stress at the hole, without the hole's own load",
  F_n: 'Fastener load along the solved stress',
});

const CONVERGED = 0.03;

export function recordMethod(patch: Patch, { convergence, stacking }: Solution, sheet: Worksheet): void {
  const { chords, coarseChords, load, kt } = convergence();
  const [, transverse, shear] = patch.remote;
  sheet.note(
    `The sheets are solved in plane stress with their ${patch.layout.fasteners.length} fasteners as springs, and a Poisson's ratio of ${POISSON}. The remote stress is S along x, ${sheet.show(transverse)} S along y and ${sheet.show(shear)} S in shear. There is no friction, clearance or yielding.${stacking ? ` Doublers on one side are joined ${stacking}, which is harder on the skin than the other way.` : ''}`,
  );
  sheet.table({
    title: 'Convergence',
    columns: [['Figure'], ['Greatest change', 'percent']],
    rows: [
      ['Fastener loads, over the highest', 100 * load],
      ...(kt === undefined ? [] : [['Kt of a cutout', 100 * kt]]),
    ],
    note: `From ${coarseChords} to ${chords} boundary elements. The figures are those of the finer mesh.`,
  });
  if (Math.max(load, kt ?? 0) > CONVERGED)
    sheet.warn(
      `The lives may be too long, since the stresses may be a few percent low: the solution still changes by ${sheet.show(100 * Math.max(load, kt ?? 0), 'percent')} when its mesh is refined.`,
    );
}

/** How the solved stress becomes the strip's terms, at one hole. */
export function recordHole(hole: Hole, peak: number, sheet: Worksheet): void {
  const { thickness, width, gross, bypass, load, bearing, joint } = hole;
  const t = term('t', thickness, 'length');
  sheet.step({
    title: `Bearing stress: ${placeOf(hole)}`,
    result: term('\\sigma_{br}', bearing * peak, 'stress'),
    formula: tex`\frac{${term('F', Math.abs(load) * peak, 'force')}}{${term('D', joint.fastener.diameter, 'length')} \cdot ${t}}`,
    source: basis('The solved load'),
  });
  sheet.step({
    title: `Bypass stress: ${placeOf(hole)}`,
    result: term('\\sigma_{bp}', bypass * peak, 'stress'),
    formula: tex`${term('\\sigma_m', ((gross + bypass) / 2) * peak, 'stress')} - \frac{${term('F_n', (gross - bypass) * width * thickness * peak, 'force')}}{2 \cdot ${term('P', width, 'length')} \cdot ${t}}`,
    source: basis('Equilibrium of the strip through the hole'),
    note: "σm is the solved principal stress at the hole without the hole's own load, and Fn that load's part along it. The gross stress is as far above σm.",
  });
}

export function recordCutouts(patch: Patch, { cutouts }: Solution, peak: number, sheet: Worksheet): void {
  if (cutouts.length === 0) return;
  sheet.table({
    title: 'Stress at the cutouts',
    columns: [['Sheet'], ['Opening'], ['x', 'length'], ['y', 'length'], ['Kt', 'none'], ['Peak stress', 'stress']],
    rows: cutouts.map((cutout) => [
      capitalised((patch.layers[cutout.sheet] as Layer).name),
      capitalised(cutoutName(patch, cutout).replace(/^the /, '')),
      ...cutout.at,
      cutout.kt,
      cutout.kt * peak,
    ]),
    note: 'Kt is the highest stress along the edge over the remote main stress. For fatigue, the edge is rated as an unloaded hole at a gross stress of Kt/3, with no test behind that.',
  });
}

/** The solution is for tension in the main stress, and a reversal turns every compression into tension. */
export function warnOfReversal({ remote }: Patch, { peak, trough }: Spectrum, sheet: Worksheet): void {
  const [larger, smaller] = principalsOf(remote);
  if (trough < 0 && smaller * trough > 0.75 * larger * peak)
    sheet.warn(
      'The lives may be too long: when the loading reverses, the shear or transverse compression opens cracks in another direction, which are not grown.',
      { level: 'critical', advice: 'Assess that half of the cycle as a case of its own.', path: 'loading' },
    );
}

/** `result.repair` fields, in the case's units. */
export function solutionFindings(patch: Patch, solution: Solution, sheet: Worksheet): Record<string, unknown> {
  const cutoutsIn = (index: number): unknown[] =>
    solution.cutouts
      .filter((cutout) => cutout.sheet === index)
      .map(({ kt, at: [x, y] }) => ({ kt, x: sheet.out(x, 'length'), y: sheet.out(y, 'length') }));
  const { chords, load, kt } = solution.convergence();
  return {
    cutouts: cutoutsIn(0),
    doublers: patch.layers.slice(1).map((_, index) => ({ cutouts: cutoutsIn(index + 1) })),
    convergence: { elements: chords, loadChange: load, ktChange: kt },
  };
}
