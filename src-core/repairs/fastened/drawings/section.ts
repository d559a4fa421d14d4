/** The section of a joint along the load, through a line of fasteners. Thickness is magnified. */
import type { Point } from '../../../numerics/point.ts';
import type { Drawing } from '../../../presentation/drawing.ts';
import { fitView, Sketch, type View } from '../../../presentation/sketch.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { capitalised, type Joint, type Layer, rowNumbers, stackAt, stackOn, thicknessAt } from '../joint/joint.ts';
import { edgeOf, extentOf, isNumbered, paintOfCover, rowAt } from './outline.ts';

const BOX = { left: 92, top: 26, width: 300 };
const HEAD_HEIGHT = 4;
const LINE_HEIGHT = 12;

/** The level of a layer's face that is away from the skin, at a row or between two. The skin's inside face is 0. */
function faceOf(joint: Joint, layer: Layer, row: number): number {
  if (!layer.side) return joint.skin.thickness;
  const stack = stackOn(joint, layer.side);
  const built = stack.slice(0, stack.indexOf(layer) + 1).reduce((sum, each) => sum + thicknessAt(each, row), 0);
  return layer.side === 'outside' ? joint.skin.thickness + built : -built;
}

function facesAt(joint: Joint, row: number): [inside: number, outside: number] {
  const faces = stackAt(joint, row).map((layer) => faceOf(joint, layer, row));
  return [Math.min(0, ...faces), Math.max(...faces)];
}

export function drawSection(joint: Joint, sheet: Worksheet): Drawing {
  const { skin, covers, rows, rowSpacing } = joint;
  const { start, end, skinEnd } = extentOf(joint);
  const height = 15 * (1 + covers.length);
  const view = fitView([start, end], facesAt(joint, rows), { ...BOX, height }, true);
  const { at } = view;
  const sketch = new Sketch();
  const show = (length: number): string => sheet.show(length, 'length');

  sketch.rectangle(at(start, 0), at(skinEnd, skin.thickness), 'part', 'repair.skin.thickness');
  sketch.verticalDimension(
    at(start, 0),
    at(start, skin.thickness),
    BOX.left - 10,
    show(skin.thickness),
    'repair.skin.thickness',
  );
  for (const layer of covers)
    sketch.polygon(coverSection(joint, layer, view, end), paintOfCover(joint, layer), `${layer.path}.thickness`);
  let labelY = -Infinity;
  for (const layer of stackAt(joint, rows).filter(({ side }) => side)) {
    const middle = faceOf(joint, layer, rows) - ((layer.side === 'outside' ? 1 : -1) * layer.thickness) / 2;
    const [x, y] = at(end, middle);
    labelY = Math.max(y, labelY + LINE_HEIGHT);
    const field = `${layer.path}.thickness`;
    sketch.arrow([x + 14, labelY], [x, y], field);
    sketch.text([x + 17, labelY + 3], `${capitalised(layer.name)}, ${show(layer.thickness)}`, {
      anchor: 'start',
      size: 8,
      field,
    });
  }
  for (const row of rowNumbers(joint)) {
    drawFastener(joint, row, view, sketch);
    if (isNumbered(row, view.scale * rowSpacing))
      sketch.text([at(rowAt(joint, row), 0)[0], BOX.top - 10], row === 1 ? 'Row 1' : String(row), {
        field: 'repair.rows',
      });
  }
  sketch.text([BOX.left - 15, BOX.top - 10], 'Outside', { anchor: 'end' });
  sketch.text([BOX.left - 15, BOX.top + height + 18], 'Inside', { anchor: 'end' });

  const notes = covers.flatMap(({ name, taper, fingers, firstRow, material }) => [
    taper &&
      `${capitalised(name)}: tapers from ${show(taper.thickness)} at row ${firstRow} to full at row ${taper.toRow}.`,
    fingers && `${capitalised(name)}: fingers ${show(fingers.tipWidth)} wide at row ${firstRow}.`,
    material && `${capitalised(name)}: ${material.name}.`,
  ]);
  const reach = joint.kind === 'doubler' ? "From the doubler's edge inward. " : '';
  const note = [`${reach}Thickness is not to the scale of length.`, ...notes.filter(Boolean)].join(' ');
  return sketch.finish('Section along the load', Math.max(BOX.top + height + 26, labelY + 10), note);
}

function coverSection(joint: Joint, layer: Layer, { at }: View, end: number): Point[] {
  const rows = rowNumbers(joint).slice(layer.firstRow - 1);
  const stations: [x: number, row: number][] = [
    [edgeOf(joint, layer), layer.firstRow - joint.edgeDistance / joint.rowSpacing],
    ...rows.map((row): [number, number] => [rowAt(joint, row), row]),
    [end, joint.rows],
  ];
  const outwards = layer.side === 'outside' ? 1 : -1;
  return [
    ...stations.map(([x, row]) => at(x, faceOf(joint, layer, row))),
    ...stations.toReversed().map(([x, row]) => at(x, faceOf(joint, layer, row) - outwards * thicknessAt(layer, row))),
  ];
}

function drawFastener(joint: Joint, row: number, { at, scale, verticalScale }: View, sketch: Sketch): void {
  const { diameter, headDiameter, countersink } = joint.fastener;
  const [inside, outside] = facesAt(joint, row);
  const [[x, top], [, bottom]] = [at(rowAt(joint, row), outside), at(0, inside)];
  const [shank, head] = [(scale * diameter) / 2, (scale * headDiameter) / 2];
  const outline = fastenerOutline(x, [top, bottom], shank, head, countersink && countersink * verticalScale);
  sketch.polygon(outline, 'fastener', `repair.fastener.${countersink === undefined ? 'headDiameter' : 'countersink'}`);
}

/** On the sheet. `shank` and `head` are radii. */
export function fastenerOutline(
  x: number,
  [top, bottom]: Point,
  shank: number,
  head: number,
  countersink?: number,
): Point[] {
  const tail = (shank + head) / 2;
  const headSide: Point[] =
    countersink === undefined
      ? [
          [head / 2, top - HEAD_HEIGHT],
          [head * 0.9, top - HEAD_HEIGHT / 2],
          [head, top],
          [shank, top],
        ]
      : [
          [head, top],
          [shank, Math.min(bottom, top + countersink)],
        ];
  const side: Point[] = [...headSide, [shank, bottom], [tail, bottom], [tail, bottom + HEAD_HEIGHT]];
  return [...side.map(([dx, y]): Point => [x + dx, y]), ...side.toReversed().map(([dx, y]): Point => [x - dx, y])];
}
