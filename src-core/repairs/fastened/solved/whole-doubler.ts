/** A doubler with a width, solved whole. */
import { refuse } from '../../../fields/problems.ts';
import type { Service } from '../../../loading/service.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { CaseOf } from '../../kind/input.ts';
import type { CutoutEdge } from '../cracks/cutout-sites.ts';
import type { Direction, Joint } from '../joint/joint.ts';
import type { Hole, LoadTransfer } from '../joint/load-transfer.ts';
import type { DoublerRepair } from '../schema/repair.ts';
import { patchOf, withinLimit } from './doubler-layout.ts';
import { type DoublerRows, rowsOfDoubler } from './doubler-rows.ts';
import { cutoutEdges } from './holes.ts';
import { cabinRatio, type Patch } from './patch.ts';
import { type Solution, solvePatch } from './solution.ts';

export interface WholeDoubler {
  patch: Patch;
  solution: Solution;
  /** As the strip's, with the severest hole of each row. */
  transfers: [LoadTransfer, ...LoadTransfer[]];
  /** The same, each with the highest load and stress of any hole in its row. */
  envelopes: Hole[];
  edges: CutoutEdge[];
  /** The highest load at row 1, over that of a strip of the same doubler. */
  attraction: number;
  /** The solution leaves out fingers, a taper or some of the fasteners. */
  isScaled: boolean;
  cornerRadius: number;
}

const USUAL_CORNER = 0.5;

export function cornerRadiusOf({ cutout }: DoublerRepair, sheet: Worksheet): number {
  if (!cutout) return 0;
  const [path, side] = ['repair.cutout.cornerRadius', Math.min(cutout.length, cutout.width)];
  if ((cutout.cornerRadius ?? 0) > (side / 2) * (1 + 1e-9))
    refuse(path, `must be at most half the shorter side, ${sheet.show(side / 2, 'length')}`);
  return sheet.assume(path, cutout.cornerRadius, {
    value: Math.min(USUAL_CORNER, side / 4),
    reason: 'Common practice. A sharper corner raises the stress at the cutout.',
  });
}

export function solveWhole(
  strips: [LoadTransfer, ...LoadTransfer[]],
  { repair, loading }: CaseOf<DoublerRepair>,
  service: Service,
  sheet: Worksheet,
): WholeDoubler {
  const [{ joint }] = strips;
  const solved = withinLimit(joint);
  const ratio = repair.transverse?.stressRatio ?? cabinRatio(loading, service);
  const cornerRadius = cornerRadiusOf(repair, sheet);
  const patch = patchOf(solved, ratio, cornerRadius);
  const solution = solvePatch(patch);
  if (solved.cutout !== joint.cutout)
    sheet.warn(
      'The lives may be too long: the doubler has too many fasteners to be solved whole, and the load that it draws in is that of one over a smaller cutout.',
      {
        level: 'critical',
        advice: 'Use fewer fasteners, or substantiate the load drawn in separately.',
        path: 'repair.rows',
      },
    );
  else if (solved !== joint)
    sheet.warn(
      `The lives are estimates: the doubler has too many fasteners to be solved whole, so the load drawn in is that of one with ${solved.rows} rows, ${sheet.show(solved.width, 'length')} wide.`,
    );
  const views = strips.map((strip) => rowsOfDoubler(strip, { solved, patch, solution, isAlone: strips.length === 1 }));
  const [main] = views as [DoublerRows];
  // A cutout's edge is assessed across the transverse stress even where the side rows are not.
  const inDirection = (direction: Direction): DoublerRows => (direction === 'main' ? main : (views[1] ?? main));
  const turned = (direction: Direction): Joint => {
    const own = inDirection(direction).transfer.joint;
    return own.direction === direction ? own : { ...own, direction, stressRatio: Math.max(ratio, 1e-3) };
  };
  const edges = cutoutEdges(patch, solution.cutouts, {
    holeAt: (index, at, direction) => inDirection(direction).holeAt(index, at),
    jointAt: (_at, _sheets, direction) => turned(direction),
  });
  return {
    patch,
    solution,
    transfers: views.map(({ transfer }) => transfer) as WholeDoubler['transfers'],
    envelopes: views.flatMap(({ envelopes }) => envelopes),
    edges,
    cornerRadius,
    attraction: main.attraction,
    isScaled: solved !== joint || joint.covers.some(({ taper, fingers }) => taper ?? fingers),
  };
}
