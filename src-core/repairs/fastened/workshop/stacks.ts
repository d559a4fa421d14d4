/** A section through each different stack of a patch, side by side. */
import type { Point } from '../../../numerics/point.ts';
import type { Drawing } from '../../../presentation/drawing.ts';
import { typeLetter } from '../../../presentation/shop/draw-repair.ts';
import { Sketch } from '../../../presentation/sketch.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { fastenerOutline } from '../drawings/section.ts';
import { capitalised, type Layer } from '../joint/joint.ts';
import type { Patch } from '../solved/patch.ts';
import type { TypedHoles } from './typed-holes.ts';

const MOST_STACKS = 5;
/** In points. */
const [LEFT, WIDTH, TOP, THICKEST, GAP] = [70, 290, 24, 13, 10];

export function drawStacks({ layers }: Patch, { holes, types }: TypedHoles, sheet: Worksheet): Drawing {
  const filled = holes.filter(({ isOpen }) => !isOpen);
  const all = [...Map.groupBy(filled, ({ type, sheets }) => [type, sheets].join()).values()];
  const stacks = all.toSorted((a, b) => b.length - a.length).slice(0, MOST_STACKS);
  const on = (side?: Layer['side']): Layer[] => layers.filter((layer) => layer.side === side);
  const ordered = [...on('outside').reverse(), ...on(undefined), ...on('inside')];
  const scale = THICKEST / Math.max(...layers.map(({ thickness }) => thickness));
  const heightOf = (some: Layer[]): number => some.reduce((sum, { thickness }) => sum + scale * thickness, 0);
  const [skinTop, bottom] = [TOP + heightOf(on('outside')), TOP + heightOf(layers)];
  const width = WIDTH / stacks.length;
  const sketch = new Sketch();

  stacks.forEach((same, index) => {
    const { type, sheets } = same[0] as TypedHoles['holes'][number];
    const own = ordered.filter(({ name }) => sheets.includes(name));
    const [left, middle] = [LEFT + index * width + GAP, LEFT + (index + 0.5) * width + GAP / 2];
    const top = skinTop - heightOf(own.filter(({ side }) => side === 'outside'));
    own.forEach((layer, at) => {
      const y = top + heightOf(own.slice(0, at));
      const paint = layer.side ? (layers.indexOf(layer) % 2 === 1 ? 'repair' : 'secondRepair') : 'part';
      sketch.rectangle([left, y], [LEFT + (index + 1) * width, y + heightOf([layer])], paint);
    });
    const countersink = types[type]?.fastener?.countersink;
    sketch.polygon(
      fastenerOutline(middle, [top, top + heightOf(own)], 6, 12, countersink && countersink * scale),
      'fastener',
    );
    sketch.text(
      [middle, bottom + 17],
      `${typeLetter(type)}, ${same.length} ${same.length === 1 ? 'place' : 'places'}`,
      { size: 7.5 },
    );
  });
  let y = -Infinity;
  ordered.forEach((layer, index) => {
    y = Math.max(y + 10, TOP + heightOf(ordered.slice(0, index)) + heightOf([layer]) / 2);
    const at: Point = [LEFT + WIDTH + 8, y + 3];
    sketch.text(at, `${capitalised(layer.name)}, ${sheet.show(layer.thickness, 'length')}`, {
      anchor: 'start',
      size: 7.5,
    });
  });
  sketch.text([LEFT, TOP - 4], 'Outside', { anchor: 'end' });
  sketch.text([LEFT, bottom + 10], 'Inside', { anchor: 'end' });
  const more = all.length > stacks.length ? ` The ${stacks.length} commonest of ${all.length} stacks are shown.` : '';
  return sketch.finish('Section through the fasteners', Math.max(bottom + 22, y + 8), `Not to scale.${more}`);
}
