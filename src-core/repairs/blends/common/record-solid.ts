/** Writes down the peak of a three-dimensional solution, and how well it has converged. */
import { POISSON } from '../../../elasticity/discretization/brick.ts';
import { term, tex } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';

/** In percent. The mesh that is used errs by well under half of the change from the coarse one. */
const TOLERANCE = 6;

export function recordSolid(
  place: string,
  kt: number,
  { change, bricks, unknowns }: { change: number; bricks: number; unknowns: number },
  stress: number,
  sheet: Worksheet,
): { kt: number; unknowns: number } {
  const percent = 100 * change;
  sheet.step({
    title: `Solved stress concentration: ${place}`,
    result: term('K_t', kt),
    formula: tex`\frac{${term('\\sigma_{peak}', kt * stress, 'stress')}}{${term('S_{max}', stress, 'stress')}}`,
    source: basis('Three-dimensional elasticity by high-order finite elements, in a wide plate'),
    note: `${bricks} bricks, ${sheet.show(unknowns)} unknowns, Poisson's ratio ${POISSON}. Bricks of one order less change Kt by ${percent.toFixed(2)}%.`,
  });
  if (!(percent <= TOLERANCE))
    sheet.warn(
      `The lives may err either way: Kt may be in error by a few percent, since a coarser three-dimensional mesh changes it by ${percent.toFixed(1)}%.`,
      { level: percent <= 3 * TOLERANCE ? 'caution' : 'critical' },
    );
  return { kt: percent, unknowns };
}
