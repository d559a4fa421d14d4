/** A riveted doubler with a width, laid out as the patch that it is. */
import { centerBay, fastenersAcross, type Joint, lengthOf } from '../joint/joint.ts';
import { layOut } from '../patch/layout/layout.ts';
import { MOST_FASTENERS, type Outline } from '../patch/schema.ts';
import { MOST_SHEAR_PLANES, type Patch } from './patch.ts';

const FEWEST_ROWS = 6;
const SHRINK = 0.9;

/** About the center. */
const spread = (count: number, spacing: number): number[] =>
  Array.from({ length: count }, (_, index) => (index - (count - 1) / 2) * spacing);

export function sideCounts(joint: Joint): [along: number, rows: number] {
  const { cutout, width, edgeDistance, pitch, rowSpacing } = joint;
  if (!cutout) return [0, 0];
  return [
    Math.max(0, Math.floor((2 * centerBay(joint)) / rowSpacing + 1e-6) - 1),
    Math.floor(((width - cutout.width) / 2 - 2 * edgeDistance) / pitch + 1e-6) + 1,
  ];
}

/** In the whole doubler. Infinity for an endless one. */
export function fastenerCount(joint: Joint): number {
  if (joint.width === Infinity) return Infinity;
  const [across, [along, sideRows]] = [fastenersAcross(joint, joint.pitch), sideCounts(joint)];
  return (
    2 * (joint.rows * across - (joint.alternateFirstRow ? Math.floor(across / 2) : 0) + along * Math.max(0, sideRows))
  );
}

/** The rows run right across each end. */
function positionsOf(joint: Joint): { x: number; y: number }[] {
  const { rows, pitch, rowSpacing, alternateFirstRow } = joint;
  const ys = spread(fastenersAcross(joint, pitch), pitch);
  const ends = Array.from({ length: rows }, (_, index) => {
    const x = centerBay(joint) + (rows - 1 - index) * rowSpacing;
    return ys.filter((_, at) => index > 0 || !alternateFirstRow || at % 2 === 0).map((y) => ({ x, y }));
  }).flat();
  return [...ends, ...ends.map(({ x, y }) => ({ x: -x, y })), ...sidePositions(joint)];
}

/** Beside a cutout, side rows start an edge distance from it. */
export function sidePositions(joint: Joint): { x: number; y: number }[] {
  const { pitch, edgeDistance, cutout } = joint;
  const [along, sideRows] = sideCounts(joint);
  const sides = spread(along, (2 * centerBay(joint)) / (along + 1)).flatMap((x) =>
    Array.from({ length: sideRows }, (_, index) => ({ x, y: (cutout?.width ?? 0) / 2 + edgeDistance + index * pitch })),
  );
  return [...sides, ...sides.map(({ x, y }) => ({ x, y: -y }))];
}

/** The joint itself; or, where it has too many fasteners, a smaller one like it. The cutout shrinks last. */
export function withinLimit(given: Joint): Joint {
  const most = Math.min(MOST_FASTENERS, MOST_SHEAR_PLANES / given.covers.length);
  const fewestRows = Math.max(FEWEST_ROWS, ...given.covers.map(({ firstRow }) => firstRow));
  for (let joint = given; ;) {
    const { rows, width, cutout, pitch, edgeDistance } = joint;
    const [across, [along, sideRows]] = [fastenersAcross(joint, pitch), sideCounts(joint)];
    if (2 * (rows * across + along * sideRows) <= most) return joint;
    const spare = width - (cutout ? cutout.width + 4 * edgeDistance + 4 * pitch : 2 * edgeDistance + 4 * pitch);
    if (rows > fewestRows && (2 * rows > across || spare < pitch)) joint = { ...joint, rows: rows - 1 };
    else if (spare >= pitch) joint = { ...joint, width: width - Math.max(pitch, (1 - SHRINK) * spare) };
    else if (!cutout || Math.max(cutout.length, cutout.width) < pitch) return joint;
    else {
      const smaller = { length: SHRINK * cutout.length, width: SHRINK * cutout.width };
      joint = { ...joint, cutout: smaller, width: width - cutout.width + smaller.width };
    }
  }
}

/** Every doubler is of its full thickness and width: fingers, tapers and steps at the sides are left to the strip. */
export function patchOf(joint: Joint, transverseRatio: number, cornerRadius: number): Patch {
  const { skin, covers, cutout, width, fastener, flexibility, rowSpacing, edgeDistance } = joint;
  const outlineFrom = (firstRow: number): Outline => {
    const edge = firstRow > 1 ? Math.min(edgeDistance, rowSpacing - 0.55 * fastener.diameter) : edgeDistance;
    const length = lengthOf(joint) - 2 * ((firstRow - 1) * rowSpacing + edgeDistance - edge);
    return { shape: 'rectangle', length, width };
  };
  // On each side, a layout's first doubler lies lowest.
  const stacked = covers.toSorted((a, b) => a.firstRow - b.firstRow);
  const layout = layOut({
    cutouts: cutout && [
      { shape: 'rectangle', ...cutout, cornerRadius: Math.min(cornerRadius, cutout.length / 2, cutout.width / 2) },
    ],
    doublers: stacked.map(({ thickness, side, firstRow }) => ({ thickness, side, outline: outlineFrom(firstRow) })),
    fasteners: [{ ...fastener, at: positionsOf(joint) }],
  });
  return { layout, layers: [skin, ...stacked], groups: [{ fastener, flexibility }], remote: [1, transverseRatio, 0] };
}
