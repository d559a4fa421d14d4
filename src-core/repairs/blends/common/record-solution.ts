/** Writes down an elastic solution, how well it has converged, and the compact formula beside it. */
import { endOf } from '../../../elasticity/solution/beta-curve.ts';
import type { SolvedBody, SolvedPath } from '../../../elasticity/solution/solve-body.ts';
import { betaAt } from '../../../fracture/crack-model.ts';
import type { GrownCrack } from '../../../growth/crack-history.ts';
import type { Point } from '../../../numerics/point.ts';
import { evenlySpaced, logSpaced } from '../../../numerics/spacing.ts';
import { term, tex } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { PlotInput, Worksheet } from '../../../presentation/worksheet.ts';
import { peakFactor } from './solved-crack.ts';

const SOLVER = basis('Plane elasticity by Galerkin boundary elements, for the shape as drawn');
/** In percent. */
const TOLERANCE = { kt: 0.5, beta: 1 };
/** In percent. Two meshes may agree more closely than this by chance. */
const RESOLUTION = 0.05;
const MOST_ROWS = 10;
/** A formula's life may exceed the solved one by these factors before it is a caution, and then critical. */
const LIFE_EXCESS = { caution: 1.05, critical: 1.5 };

export interface Convergence {
  /** The change in percent from the coarse mesh to the fine one; for β, the greatest at any crack length. */
  kt: number;
  beta: number;
  unknowns: number;
  /** Where the β curve ends; `null` where it covers every length. */
  curveEnd: number | null;
}

/** `places` names the solution's paths, in order. */
export function recordSolution(solution: SolvedBody, places: string[], stress: number, sheet: Worksheet): Convergence {
  const { paths, elements, unknowns } = solution;
  const placeOf = (index: number): string => places[index] as string;
  paths.forEach((path, index) => {
    const factor = peakFactor(path);
    sheet.step({
      title: `Solved stress concentration: ${placeOf(index)}`,
      result: term('K_t', path.peak.stress),
      formula: tex`\frac{${term('\\sigma_{peak}', path.peak.stress * stress, 'stress')}}{${term('S_{max}', stress, 'stress')}}`,
      source: SOLVER,
      note:
        factor === 1
          ? undefined
          : `A small crack at the peak is more severe than one on the solved path, so β is raised by a factor of ${sheet.show(factor)} at every length.`,
    });
  });

  const changes = paths.map((path) => ({ kt: 100 * path.peakChange, beta: 100 * Math.max(...path.betaChanges) }));
  const inPercent = (change: number): string => (change < RESOLUTION ? `under ${RESOLUTION}` : change.toFixed(2));
  sheet.table({
    title: 'Convergence of the solution',
    columns: [
      ['Place'],
      ['Kt', 'none'],
      ['Change in Kt', 'percent'],
      ['Greatest change in β', 'percent'],
      ['β is solved to', 'length'],
    ],
    rows: paths.map(({ peak, beta }, index) => [
      placeOf(index),
      peak.stress,
      inPercent(changes[index]?.kt as number),
      inPercent(changes[index]?.beta as number),
      beta.lengths.at(-1) as number,
    ]),
    note:
      `The change from a coarser mesh of lower order to the one used (${elements} elements, ${unknowns} unknowns) estimates the error of the solver, for the shape as drawn. ` +
      (paths.some(({ room }) => room < Infinity)
        ? 'The curve ends at 95% of the ligament, and no life is counted past it.'
        : 'Past the last solved length, K² is linear in length, as for any long crack.'),
  });

  const worst = { kt: Math.max(...changes.map(({ kt }) => kt)), beta: Math.max(...changes.map(({ beta }) => beta)) };
  if (!(worst.kt <= TOLERANCE.kt && worst.beta <= TOLERANCE.beta)) {
    sheet.warn(
      `The lives may err either way: the elastic solution has not converged to ${TOLERANCE.kt}% on Kt and ${TOLERANCE.beta}% on β. A coarser mesh changes them by ${worst.kt.toFixed(2)}% and ${worst.beta.toFixed(2)}%.`,
      { level: worst.beta <= 5 * TOLERANCE.beta ? 'caution' : 'critical' },
    );
  }
  const end = Math.min(...paths.map(({ beta }) => endOf(beta)));
  return { ...worst, unknowns, curveEnd: end === Infinity ? null : sheet.out(end, 'length') };
}

export interface PathFindings {
  place: string;
  kt: number;
  /** At each solved length: the uncracked stress there over the remote stress, and β for a crack that reaches it. */
  curve: { length: number; stress: number; beta: number }[];
}

/** Tabulates each path from a little below the `initial` crack, and gives the whole of each. */
export function recordPaths(
  { paths }: SolvedBody,
  places: string[],
  initial: number,
  sheet: Worksheet,
): PathFindings[] {
  return paths.map((path, index) => {
    const [place, factor] = [places[index] as string, peakFactor(path)];
    const curve = path.stresses
      .slice(1)
      .map(([length, stress], at) => ({ length, stress, beta: factor * (path.beta.betas[at] as number) }));
    const shown = curve.slice(Math.max(0, curve.findLastIndex(({ length }) => length < initial) - 2));
    const stride = Math.ceil(shown.length / MOST_ROWS);
    sheet.table({
      title: `Solved stress and β: ${place}`,
      columns: [
        ['Distance from the root', 'length'],
        ['Uncracked stress / remote stress', 'none'],
        ['β of a crack this long', 'none'],
      ],
      rows: shown.filter((_, at) => at % stride === 0).map(({ length, stress, beta }) => [length, stress, beta]),
    });
    return {
      place,
      kt: path.peak.stress,
      curve: curve.map((point) => ({ ...point, length: sheet.out(point.length, 'length') })),
    };
  });
}

/** The uncracked stress ahead of each root, as far as `reach`. */
export function plotPathStress(
  { paths }: SolvedBody,
  places: string[],
  reach: number,
  sheet: Worksheet,
  beside: PlotInput['series'] = [],
): void {
  const upToReach = ({ stresses }: SolvedPath): Point[] => stresses.filter(([distance]) => distance <= reach);
  sheet.plot({
    title: 'Stress along the crack path, without the crack',
    x: { label: 'Distance from the root', quantity: 'length', min: 0 },
    y: { label: 'Stress / remote stress', quantity: 'none' },
    series: [
      ...paths.map((path, index) => ({ label: `Solved: ${places[index]}`, points: upToReach(path) })),
      ...beside,
    ],
  });
}

export interface Estimate {
  label: string;
  kt: number;
  crack: GrownCrack;
}

/** Sets the two methods side by side, and warns where a formula that is in use promises more life than the shape has. */
export function compareMethods(solved: Estimate, formula: Estimate, used: Estimate, sheet: Worksheet): void {
  const both = [solved, formula];
  sheet.table({
    title: 'The solved shape beside the compact formula',
    columns: [
      ['Method'],
      ['Kt', 'none'],
      ['β at the initial crack', 'none'],
      ['Critical crack', 'length'],
      ['Life', 'cycles'],
    ],
    rows: both.map(({ label, kt, crack }) => [label, kt, crack.initialBeta ?? null, crack.critical.size, crack.cycles]),
    marked: [both.indexOf(used)],
    note: `The analysis uses the ${used === solved ? 'solved shape' : 'formula'}.`,
  });
  plotBetas(
    both.map(({ label, crack }) => ({ ...crack, name: label })),
    sheet,
  );

  const excess = formula.crack.cycles / solved.crack.cycles;
  if (used === formula && excess > LIFE_EXCESS.caution) {
    sheet.warn(
      `The life may be too long: the formula gives a longer life than the solved shape, ${sheet.show(formula.crack.cycles, 'cycles')} against ${sheet.show(solved.crack.cycles, 'cycles')}.`,
      {
        level: excess > LIFE_EXCESS.critical ? 'critical' : 'caution',
        advice: 'Choose the elastic solution.',
        path: 'repair.method',
      },
    );
  }
}

export function plotBetas(cracks: GrownCrack[], sheet: Worksheet): void {
  const room = Math.min(...cracks.map(({ model }) => model.stages.at(-1)?.to ?? Infinity));
  const reach = Math.min(
    room,
    1.2 * Math.max(...cracks.map(({ initial, critical }) => Math.max(initial, critical.size))),
  );
  const sizes = [...logSpaced(reach / 1000, reach / 60, 8), ...evenlySpaced(reach / 50, 0.999 * reach, 50)];
  sheet.plot({
    title: 'Geometry factor',
    x: { label: 'Crack size', quantity: 'length', min: 0 },
    y: { label: 'β', quantity: 'none' },
    series: cracks.map(({ name, model }, index) => ({
      label: name,
      style: index === 0 ? 'line' : 'dashed',
      points: sizes.map((size): Point => [size, betaAt(model, size)]),
    })),
  });
}
