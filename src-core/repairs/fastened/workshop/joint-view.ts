/** A riveted doubler or lap splice in plan, from the outside. Row 1 is at x = 0. */
import type { Point } from '../../../numerics/point.ts';
import { type Paint, paintOf } from '../../../presentation/drawing.ts';
import { type Figure, type Label, panelOf, type PlanView } from '../../../presentation/shop/plan-view.ts';
import { paintOfCover } from '../drawings/outline.ts';
import { columnsOf, coverOutline, cutoutOutline, fastenersOf, type Pattern } from '../drawings/pattern.ts';
import { type Layer, stackOn } from '../joint/joint.ts';
import { INSIDE_SHEET } from './patch-view.ts';

/** Where the picture breaks a sheet off, it has no line. */
function coverFigures(pattern: Pattern, layer: Layer, { fill, opacity, ...line }: Paint): Figure[] {
  const points = coverOutline(pattern, layer);
  if (pattern.isWhole) return [{ points, paint: { ...line, fill, opacity } }];
  const edge: Figure = { points: points.slice(0, -2), paint: line, isOpen: true };
  return fill ? [{ points, paint: { fill, opacity } }, edge] : [edge];
}

/** A cutout that is wider than the picture shows only its near edge. */
export function cutoutEdge(pattern: Pattern): Point[] | undefined {
  const { joint, skinEnd, outer } = pattern;
  return (joint.cutout?.width ?? 0) > 2 * outer ? [-outer, outer].map((y) => [skinEnd, y]) : cutoutOutline(pattern);
}

export function jointView(pattern: Pattern): PlanView {
  const { joint, start, right, skinEnd, outer, isWhole } = pattern;
  const { kind, covers, fastener, edgeDistance } = joint;
  const isSplice = kind === 'lap-splice';
  const [inside, outside] = [stackOn(joint, 'inside'), stackOn(joint, 'outside')];
  const cutout = cutoutEdge(pattern);
  const ofSkin = (points: Point[], isOpen = false): Figure => ({
    points,
    paint: outside[0] ? 'hidden' : 'outline',
    isOpen,
  });
  const atBothSides = (x: number): Point[] => [-0.96, 0.96].map((share) => [x, share * outer]);
  const labels: Label[] = [
    { at: atBothSides((start - edgeDistance) / 2), text: 'Skin' },
    { at: atBothSides(-edgeDistance / 2), text: inside[0] ? 'Splice, behind the skin' : 'Splice' },
  ];
  return {
    face: 'outside',
    figures: [
      ...panelOf([start, right], [-outer, outer]).figures,
      ...inside.flatMap((layer) => coverFigures(pattern, layer, INSIDE_SHEET)),
      ...outside.flatMap((layer) => coverFigures(pattern, layer, paintOf(paintOfCover(joint, layer)))),
      ...(outside[0] ? inside : []).flatMap((layer) => coverFigures(pattern, layer, paintOf('hidden'))),
      ...(cutout ? [ofSkin(cutout)] : []),
      ...(isSplice
        ? [
            ofSkin(
              [-outer, outer].map((y) => [skinEnd, y]),
              true,
            ),
          ]
        : []),
    ],
    holes: fastenersOf(pattern).map((at) => ({ at, diameter: fastener.diameter, type: 0 })),
    labels: [...(isSplice ? labels : []), { at: columnsOf(pattern, 1).map((y): Point => [0, y]), text: 'Row 1' }],
    // Nothing says which sheet of a splice is the upper or the forward one.
    handed: isSplice ? ['x'] : [],
    note: [
      (inside.length > 0 || skinEnd < pattern.end) && 'Dashed edges are hidden.',
      !isWhole &&
        (isSplice
          ? 'A length of the splice is shown.'
          : `Part of one end of the doubler${covers[1] ? 's' : ''} is shown; the other end is alike.`),
    ]
      .filter(Boolean)
      .join(' '),
  };
}
