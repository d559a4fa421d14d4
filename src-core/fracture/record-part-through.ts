/** Writes down a part-through crack: its stress intensity at both tips, and how its front develops. */
import type { Point } from '../numerics/point.ts';
import { logSpaced } from '../numerics/spacing.ts';
import type { Drawing } from '../presentation/drawing.ts';
import { joined, tex, withSymbols } from '../presentation/equation.ts';
import { cite, type Reference } from '../presentation/references.ts';
import { fitView, Sketch } from '../presentation/sketch.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import { bendingShare, STRESS_FACTOR } from './bending.ts';
import { stageAt } from './crack-model.ts';
import { DEEPEST_RATIO, partThroughUnitK, shapeFactor, type Tip } from './newman-raju.ts';
import type { PartThroughCrack } from './part-through.ts';

const term = withSymbols({
  a: 'Depth of a part-through crack',
  c: 'Length of a part-through crack along the face',
  '\\beta_a': 'Geometry factor at the deepest tip',
  '\\beta_c': 'Geometry factor at the tip on the face',
  Q: 'Shape factor of the ellipse',
  M: "Newman and Raju's factor for the crack's shape and depth",
  g_i: "Newman and Raju's corrections along the front",
  'f_\\phi': 'Factor for the angle along the front',
  f_n: 'Factor for the number of cracks at the hole',
  f_P: 'Factor for the pin load',
  '\\frac{\\sigma_m + H \\sigma_b}{S}': 'Tension and its share H of bending, over remote stress',
});

const NEWMAN_RAJU_1984: Reference = {
  short: 'Newman and Raju 1984',
  full: 'Newman, J. C., Jr. and Raju, I. S. (1984). Stress-Intensity Factor Equations for Cracks in Three-Dimensional Finite Bodies Subjected to Tension and Bending Loads. NASA TM-85793. As transcribed in the USAF DTD Handbook and other secondary sources.',
};
const FRONTS_SHOWN = 6;
const TIP_NAMES = { length: 'along the face', depth: 'into the thickness' };

/** Lengths from the flaw to breakthrough, or to `end` if the life is over sooner. */
export function frontLengths(
  { flaw, breakthrough }: Pick<PartThroughCrack, 'flaw' | 'breakthrough'>,
  end: number,
): number[] {
  const last = Math.min(breakthrough, end);
  return last > flaw.length ? logSpaced(flaw.length, last, FRONTS_SHOWN) : [flaw.length];
}

/** Writes into the current section. `end` is the length at which the life ends. */
export function recordPartThrough(crack: PartThroughCrack, end: number, sheet: Worksheet): void {
  const { solution, flaw, depthAt } = crack;
  const { thickness, angles } = solution;
  if (flaw.depth >= thickness) {
    sheet.note('The initial flaw is as deep as the part is thick, so it is analyzed as a through crack.');
    tabulateDeepest(crack, end, sheet);
    return;
  }
  const [a, c] = [term('a', flaw.depth, 'length'), term('c', flaw.length, 'length')];
  const q = term('Q', shapeFactor(flaw.depth, flaw.length));
  const source = cite(NEWMAN_RAJU_1984, `${solution.shape} crack`);
  sheet.step({
    title: 'Shape factor of the initial flaw',
    result: q,
    formula: tex`1 + 1.464 \left(${flaw.depth <= flaw.length ? tex`\frac{${a}}{${c}}` : tex`\frac{${c}}{${a}}`}\right)^{1.65}`,
    source,
    note: 'Here a is the depth and c the length along the face. Elsewhere, the crack size is c.',
  });
  for (const tip of ['length', 'depth'] as const) {
    const factors = solution.factors(flaw.depth, flaw.length, tip);
    const terms = Object.entries(factors).map(([symbol, value]) => term(symbol, value));
    const beta = partThroughUnitK(solution, flaw.depth, flaw.length, tip) / Math.sqrt(Math.PI * flaw.length);
    sheet.step({
      title: `Geometry factor ${TIP_NAMES[tip]}, at φ = ${angles[tip]}°`,
      result: term(tip === 'length' ? '\\beta_c' : '\\beta_a', beta),
      formula: tex`${joined(terms, ' \\cdot ')} \sqrt{\frac{${a}}{${c} \cdot ${q}}}`,
      source,
      note:
        tip === 'length' && 'f_P' in factors
          ? 'fP, for the pin load, is not part of that solution: it is the ratio of the loaded to the open hole for a through crack.'
          : STRESS_FACTOR in factors
            ? `H, the share of the bending stress that this tip feels, is ${sheet.show(bendingShare(solution, flaw.depth, flaw.length, tip))}.`
            : undefined,
    });
  }
  if (depthAt(flaw.length) > flaw.depth) {
    sheet.warn(
      `The life errs short: the initial flaw at first grows in depth alone, to ${sheet.show(depthAt(flaw.length), 'length')}, and those cycles are not counted.`,
    );
  }
  sheet.table({
    title: 'The front as it grows',
    columns: [
      ['Length c', 'length'],
      ['Depth a', 'length'],
      ['a/c', 'none'],
      ['a/t', 'none'],
      ['β at the face', 'none'],
      ['β at the depth', 'none'],
    ],
    rows: frontLengths(crack, end).map((length) => {
      const [depth, root] = [depthAt(length), Math.sqrt(Math.PI * length)];
      const atFace = stageAt(crack, length * (1 - 1e-12)).unitK(length);
      return [
        length,
        depth,
        depth / length,
        depth / thickness,
        atFace / root,
        partThroughUnitK(solution, depth, length, 'depth') / root,
      ];
    }),
    note: `Each tip grows at its own rate, without retardation or short-crack constants; both β are on √(πc). Past a/t = ${DEEPEST_RATIO}, where the solution ends, the through crack applies wherever it is more severe. Fracture is checked at both tips.`,
  });
  tabulateDeepest(crack, end, sheet);
}

function tabulateDeepest(
  { solution, flaw, deepest, shallowest }: PartThroughCrack,
  end: number,
  sheet: Worksheet,
): void {
  const { breakthrough } = shallowest();
  const hidden = breakthrough < Infinity ? `up to a length of ${sheet.show(breakthrough, 'length')}` : 'for good';
  sheet.table({
    title: 'The deepest front that an inspection may meet',
    columns: [
      ['Length c', 'length'],
      ['Depth a', 'length'],
      ['β at the face', 'none'],
      ['β at the depth', 'none'],
    ],
    rows: frontLengths({ flaw, breakthrough }, end).map((length) => {
      const depth = deepest().depthAt(length);
      const beta = (tip: Tip): number => partThroughUnitK(solution, depth, length, tip) / Math.sqrt(Math.PI * length);
      return [length, depth, beta('length'), beta('depth')];
    }),
    note: `The repeat interval covers every flaw up to the initial one. A narrow flaw of the initial depth leaves this front; past a/t = ${DEEPEST_RATIO}, the through crack applies wherever it is more severe. A shallow flaw of the initial length stays hidden from the far face ${hidden}.`,
  });
}

/** The plane of the crack, with its front from the flaw to breakthrough. `origin` names the edge of a corner crack. */
export function drawCrackFront(crack: PartThroughCrack, end: number, sheet: Worksheet, origin = 'Edge'): Drawing {
  const { solution, flaw, depthAt } = crack;
  const { thickness, shape } = solution;
  const lengths = frontLengths(crack, end);
  const reach = Math.max(1.3 * (lengths.at(-1) as number), 1.5 * thickness);
  const left = shape === 'surface' ? -reach : 0;
  const { at } = fitView([left, reach], [-thickness, 0], { left: 110, top: 30, width: 280, height: 80 });
  const front = (depth: number, length: number): Point[] =>
    Array.from({ length: 33 }, (_, index) => {
      const phi = (index / 32) * (shape === 'surface' ? Math.PI : Math.PI / 2);
      return at(length * Math.cos(phi), -depth * Math.sin(phi));
    });
  const show = (size: number): string => sheet.show(size, 'length');
  const sketch = new Sketch();
  const [[x0, y0], [x1, y1]] = [at(left, 0), at(reach, -thickness)];
  sketch.rectangle([x0, y0], [x1, y1], 'part');
  for (const length of lengths.slice(1)) sketch.line(front(depthAt(length), length), 'crackPath');
  sketch.polygon([at(0, 0), ...front(flaw.depth, flaw.length)], 'crackFace', 'crack.shape');
  sketch.horizontalDimension(at(0, 0), at(flaw.length, 0), y0 - 10, `c = ${show(flaw.length)}`, 'crack.initial');
  sketch.verticalDimension(at(0, 0), at(0, -flaw.depth), x0 - 12, `a = ${show(flaw.depth)}`, 'crack.depth');
  sketch.verticalDimension([x1, y0], [x1, y1], x1 + 12, `t = ${show(thickness)}`);
  if (flaw.face) sketch.text([x1, y0 - 5], flaw.face === 'outside' ? 'Outside' : 'Inside', { anchor: 'end' });
  if (shape === 'corner') sketch.text([x0, y1 + 12], origin, { anchor: 'start' });
  return sketch.finish('Section through the crack', 130, 'Filled: the initial flaw. Dashed: its front as it grows.');
}
