/** From the case to a joint: takes the defaults, and refuses an impossible joint at the dimension at fault. */
import { refuse } from '../../../fields/problems.ts';
import type { Side } from '../../../fracture/crack-model.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { DoublerRepair, DoublerSheet, RivetedRepair } from '../schema/repair.ts';
import { flexibilityRule } from './flexibility.ts';
import { type Fastener, type Joint, type Layer, lengthOf, pitchOfRow, stackAt, thicknessAt } from './joint.ts';
import { warnOfSmallHead } from './small-head.ts';

/** The joint in the main direction, then in the transverse one if that is loaded. */
export function resolveJoints(repair: RivetedRepair, modulus: number, sheet: Worksheet): [Joint, ...Joint[]] {
  const { kind, rows, pitch, rowSpacing } = repair;
  const fastener = fastenerOf(repair, sheet);
  const bare: Joint = {
    kind,
    direction: 'main',
    stressRatio: 1,
    skin: { name: 'skin', path: 'repair.skin', thickness: repair.skin.thickness, modulus, firstRow: 1 },
    covers: [],
    rows,
    pitch,
    rowSpacing,
    edgeDistance: edgeDistanceOf(repair, sheet),
    width: Infinity,
    alternateFirstRow: false,
    fastener,
    flexibility: flexibilityRule(repair, modulus, sheet),
  };
  const main =
    repair.kind === 'lap-splice'
      ? { ...bare, covers: [coverOf(repair.splice, 'splice', 'repair.splice', 1, bare, sheet)] }
      : withDoublers(bare, repair, sheet);
  const grip = stackAt(main, 1).reduce((total, layer) => total + thicknessAt(layer, 1), 0);
  if ((fastener.countersink ?? 0) >= grip)
    refuse(
      'repair.fastener.countersink',
      `must be less than ${sheet.show(grip, 'length')}, or it passes through all the sheets at row 1`,
    );
  return repair.kind === 'doubler' && repair.transverse ? [main, turned(main, repair.transverse, sheet)] : [main];
}

function fastenerOf({ fastener, pitch, rowSpacing }: RivetedRepair, sheet: Worksheet): Fastener {
  const { diameter } = fastener;
  const shown = sheet.show(diameter, 'length');
  for (const [key, spacing] of Object.entries({ pitch, rowSpacing })) {
    if (diameter >= spacing)
      refuse(`repair.${key}`, `must be greater than the fastener diameter, ${shown}, or the holes run into each other`);
  }
  const closest = Math.min(pitch, rowSpacing);
  const path = 'repair.fastener.headDiameter';
  const headDiameter = sheet.assume(path, fastener.headDiameter, {
    value: Math.min(2 * diameter, closest),
    reason: 'Twice the shank diameter, if there is room.',
  });
  if (headDiameter < diameter) refuse(path, `must be at least the fastener diameter, ${shown}`);
  if (headDiameter > closest)
    refuse(path, `must be at most ${sheet.show(closest, 'length')}, or the heads lie on each other`);
  warnOfSmallHead(path, fastener.headDiameter, diameter, sheet);
  return { ...fastener, headDiameter };
}

function edgeDistanceOf({ edgeDistance, fastener }: RivetedRepair, sheet: Worksheet): number {
  const radius = fastener.diameter / 2;
  if (edgeDistance !== undefined && edgeDistance <= radius)
    refuse(
      'repair.edgeDistance',
      `must be greater than the hole's radius, ${sheet.show(radius, 'length')}, or the hole breaks out of the edge`,
    );
  return sheet.assume('repair.edgeDistance', edgeDistance, {
    value: 2 * fastener.diameter,
    reason: 'Two diameters, the usual minimum. The real one was not checked.',
  });
}

function withDoublers(bare: Joint, repair: DoublerRepair, sheet: Worksheet): Joint {
  const { rows, rowSpacing, doublers, cutout, alternateFirstRow = false } = repair;
  if (alternateFirstRow && rows < 2) refuse('repair.rows', 'must be at least 2 with alternate fasteners in row 1');
  const joint = { ...bare, alternateFirstRow, cutout };
  const covers = doublers.map((doubler, index) => {
    const path = `repair.doublers.${index}`;
    const firstRow = sheet.assume(`${path}.firstRow`, doubler.firstRow, { value: 1, reason: 'Through every row.' });
    if (firstRow > rows) refuse(`${path}.firstRow`, `must be at most the number of rows, ${rows}`);
    return coverOf(doubler, doublers.length > 1 ? `doubler ${index + 1}` : 'doubler', path, firstRow, joint, sheet);
  });
  if (!covers.some(({ firstRow }) => firstRow === 1))
    refuse('repair.doublers.0.firstRow', 'one doubler must start at row 1');
  const room = rowSpacing - repair.fastener.diameter / 2;
  if (covers.some(({ firstRow }) => firstRow > 1) && (repair.edgeDistance ?? 0) > room)
    refuse(
      'repair.edgeDistance',
      `must be at most ${sheet.show(room, 'length')}, or the edge of a shorter doubler lies over the row before it`,
    );
  return { ...joint, covers, width: widthOf(joint, repair, sheet) };
}

function widthOf(joint: Joint, { width, transverse }: DoublerRepair, sheet: Worksheet): number {
  const { cutout, edgeDistance, pitch } = joint;
  const sideRows = transverse?.rows ?? joint.rows;
  const widthFor = (rows: number): number => lengthOf(quarterTurn({ ...joint, rows }));
  if (width === undefined) {
    if (!cutout && !transverse) {
      sheet.assume('repair.width', undefined, { value: 'endless', reason: 'A crack under the doubler never shows.' });
      return Infinity;
    }
    return sheet.assume('repair.width', width, {
      value: widthFor(sideRows),
      reason: `${sideRows} ${sideRows === 1 ? 'row' : 'rows'} at each side, ${sheet.show(pitch, 'length')} apart.`,
    });
  }
  const [least, purpose] = transverse
    ? [widthFor(sideRows), `to hold ${sideRows} transverse ${sideRows === 1 ? 'row' : 'rows'} at each side`]
    : cutout
      ? [widthFor(1), 'to hold a row of fasteners at each side of the cutout']
      : [2 * edgeDistance, 'twice the edge distance'];
  if (width < least * (1 - 1e-9)) refuse('repair.width', `must be at least ${sheet.show(least, 'length')}, ${purpose}`);
  return width;
}

function coverOf(
  { thickness, side, taper, fingers, material }: DoublerSheet,
  name: string,
  path: string,
  firstRow: number,
  joint: Joint,
  sheet: Worksheet,
): Layer {
  const layer: Layer = {
    name,
    path,
    side: sheet.assume<Side>(`${path}.side`, side, { value: 'outside', reason: 'On the outside it hides the most.' }),
    thickness,
    modulus: material?.modulus ?? joint.skin.modulus,
    material,
    firstRow,
  };
  if ((taper ?? fingers) && firstRow === joint.rows)
    refuse(`${path}.${taper ? 'taper' : 'fingers'}`, 'needs a further row through this doubler');
  return {
    ...layer,
    taper: taper && taperOf(taper, layer, joint, sheet),
    fingers: fingers && fingersOf(fingers, layer, joint, sheet),
  };
}

function taperOf(
  taper: NonNullable<DoublerSheet['taper']>,
  { path, thickness, firstRow }: Layer,
  { rows }: Joint,
  sheet: Worksheet,
): Layer['taper'] {
  if (taper.thickness > thickness)
    refuse(`${path}.taper.thickness`, `must be at most the full thickness, ${sheet.show(thickness, 'length')}`);
  const toRow = sheet.assume(`${path}.taper.toRow`, taper.toRow, { value: firstRow + 1, reason: 'Over one bay.' });
  if (toRow <= firstRow || toRow > rows) refuse(`${path}.taper.toRow`, `must be from ${firstRow + 1} to ${rows}`);
  return { thickness: taper.thickness, toRow };
}

function fingersOf(
  { tipWidth, rootWidth }: NonNullable<DoublerSheet['fingers']>,
  { path, firstRow }: Layer,
  joint: Joint,
  sheet: Worksheet,
): Layer['fingers'] {
  const spacing = pitchOfRow(joint, firstRow);
  const { diameter } = joint.fastener;
  const widths = {
    tipWidth,
    rootWidth: sheet.assume(`${path}.fingers.rootWidth`, rootWidth, {
      value: spacing,
      reason: 'The fingers meet at their roots, which is the stiffest.',
    }),
  };
  for (const [key, width] of Object.entries(widths)) {
    if (width <= diameter)
      refuse(`${path}.fingers.${key}`, `must be greater than the fastener diameter, ${sheet.show(diameter, 'length')}`);
    if (width > spacing)
      refuse(
        `${path}.fingers.${key}`,
        `must be at most the pitch of row ${firstRow}, ${sheet.show(spacing, 'length')}`,
      );
  }
  return widths;
}

/** The same fastener grid under a load across it. */
function quarterTurn(joint: Joint): Joint {
  const { pitch, rowSpacing, cutout } = joint;
  return {
    ...joint,
    pitch: rowSpacing,
    rowSpacing: pitch,
    cutout: cutout && { length: cutout.width, width: cutout.length },
  };
}

/** The side edges are built like the ends: the same steps, tapers and fingers. */
function turned(main: Joint, { stressRatio, rows }: NonNullable<DoublerRepair['transverse']>, sheet: Worksheet): Joint {
  const path = 'repair.transverse.rows';
  const sideRows = sheet.assume(path, rows, { value: main.rows, reason: 'As many as along the main load.' });
  const needed = Math.max(
    main.alternateFirstRow ? 2 : 1,
    ...main.covers.map(({ firstRow, taper, fingers }) => taper?.toRow ?? (fingers ? firstRow + 1 : firstRow)),
  );
  if (sideRows < needed) refuse(path, `must be at least ${needed}, since the side edges are built like the ends`);
  const joint = quarterTurn(main);
  const covers = main.covers.map((layer) => {
    if (!layer.fingers) return layer;
    const spacing = pitchOfRow(joint, layer.firstRow);
    const { tipWidth, rootWidth } = layer.fingers;
    return { ...layer, fingers: { tipWidth: Math.min(tipWidth, spacing), rootWidth: Math.min(rootWidth, spacing) } };
  });
  return { ...joint, direction: 'transverse', stressRatio, rows: sideRows, width: lengthOf(main), covers };
}
