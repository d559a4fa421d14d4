/** A blend's section and sizes for the shop: how deep, how long, and what must be left. */
import type { Shop } from '../../../inspection/task-card.ts';
import { leastBy } from '../../../numerics/least.ts';
import type { Point } from '../../../numerics/point.ts';
import type { Drawing } from '../../../presentation/drawing.ts';
import { formatNumber } from '../../../presentation/format.ts';
import { fitView, Sketch } from '../../../presentation/sketch.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';

const BOX = { left: 100, top: 30, width: 290, height: 48 };
/** The section is broken off below this many depths. */
const DEEPEST_SHOWN = 5;

/** `ground` runs from surface to surface, as [position, depth]. `whole` is the section before grinding. */
export function drawBlendSection(title: string, ground: Point[], whole: number, sheet: Worksheet): Drawing {
  const show = (length: number): string => sheet.show(length, 'length');
  const [[from], [to]] = [ground[0], ground.at(-1)] as [Point, Point];
  const [deepest, depth] = leastBy(ground, ([, each]) => -each);
  const [left, right] = [from - 0.2 * (to - from), to + 0.2 * (to - from)];
  const deep = Math.min(whole, DEEPEST_SHOWN * depth);
  const view = fitView([left, right], [-deep, 0], BOX, true);
  const at = ([position, below]: Point): Point => view.at(position, -below);
  const sketch = new Sketch();
  sketch.polygon(ground.map(at), 'removed');
  const part: Point[] = [[left, 0], ...ground, [right, 0], [right, deep], [left, deep]];
  sketch.polygon(part.map(at), 'part');
  sketch.horizontalDimension(at([from, 0]), at([to, 0]), BOX.top - 12, show(to - from));
  sketch.verticalDimension(at([right, 0]), at([deepest, depth]), BOX.left + BOX.width + 12, `${show(depth)} deep`);
  if (whole < Infinity) {
    sketch.verticalDimension(at([left, 0]), at([left, deep]), BOX.left - 12, show(whole));
    sketch.verticalDimension(
      at([deepest, depth]),
      at([deepest, deep]),
      at([deepest, 0])[0],
      `${show(whole - depth)} remaining`,
    );
  }
  return sketch.finish(title, BOX.top + BOX.height + 6, 'Orange: the metal removed. Depths are not to scale.');
}

/** The run from the deepest point to the nearer rim, over the depth. */
export const taperOf = (run: number, depth: number): string => `${formatNumber(run / depth, 3)} to 1`;

export function scallopRadius(depth: number, length: number): number {
  return (length * length) / (8 * depth) + depth / 2;
}

export function remainingOf(whole: number, depth: number, noun: string, sheet: Worksheet): Shop['sizes'] {
  if (whole === Infinity) return [];
  return [
    [`Original ${noun}`, sheet.show(whole, 'length')],
    [
      `Remaining ${noun}`,
      `At least ${sheet.show(whole - depth, 'length')}. The blend takes ${formatNumber((100 * depth) / whole, 3)}%`,
    ],
  ];
}
