/** What the shop needs to lay out, cut and drill a fastened patch. */
import { pointOn, traced } from '../../../elasticity/geometry/contour.ts';
import type { Shop } from '../../../inspection/task-card.ts';
import { leastBy } from '../../../numerics/least.ts';
import type { Point } from '../../../numerics/point.ts';
import type { Table } from '../../../presentation/blocks.ts';
import { headingOf } from '../../../presentation/format.ts';
import { type Span, typeLetter } from '../../../presentation/shop/draw-repair.ts';
import type { Label } from '../../../presentation/shop/plan-view.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { CrackSetting } from '../cracks/site-inputs.ts';
import { capitalised } from '../joint/joint.ts';
import { type Edge, edgeDistanceOf, edgesOfSheet, type Layout, pitchOf } from '../patch/layout/layout.ts';
import type { Outline, PatchRepair } from '../patch/schema.ts';
import { layerOf, type Patch } from '../solved/patch.ts';
import { fastenerSupplied, sheetSupplied } from './parts.ts';
import { extentOf } from './patch-view.ts';
import { drawStacks } from './stacks.ts';
import type { TypedHoles } from './typed-holes.ts';

type Show = (length: number) => string;

/** More would crowd the plan. The tables give them all. */
const MOST_DIMENSIONED = 3;
/** Inches. Fasteners this close to a line are on it. */
const ON_LINE = 2e-3;

function sizeOf(shape: Outline, show: Show): string {
  if (shape.shape === 'circle') return `${show(shape.diameter)} diameter`;
  const corners = shape.cornerRadius ? `, with corner radii of ${show(shape.cornerRadius)}` : '';
  return shape.shape === 'rectangle'
    ? `${show(shape.length)} by ${show(shape.width)}${corners}`
    : `with ${shape.points.length} corners as tabulated${corners}`;
}

function spansOf({ shape, contour }: Edge, show: Show): Span[] {
  if (shape.shape === 'circle') return [];
  const points = traced(contour);
  return (['x', 'y'] as const).map((along, axis): Span => {
    const [from, to] = [1, -1].map((way) => leastBy(points, (point) => way * (point[axis] as number))) as [
      Point,
      Point,
    ];
    return { from, to, along, text: show((to[axis] as number) - (from[axis] as number)) };
  });
}

function calloutsOf({ shape, contour }: Edge, show: Show): Label[] {
  if (shape.shape === 'circle') return [{ at: traced(contour), text: `Ø ${show(shape.diameter)}` }];
  const at = contour.filter((piece) => 'sweep' in piece).map((arc) => pointOn(arc, 0.5));
  return shape.cornerRadius && at.length > 0 ? [{ at, text: `R ${show(shape.cornerRadius)}, typical` }] : [];
}

/** Where the fasteners lie on evenly spaced lines: the spacing, and the margin to the edge of the outline. */
function gridSpans({ fasteners, sheets }: Layout, show: Show): Span[] {
  const points = fasteners.map(({ at }) => at);
  const outline = sheets[1]?.outline;
  return (['x', 'y'] as const).flatMap((along, axis) => {
    const sorted = points.toSorted((a, b) => (a[axis] as number) - (b[axis] as number));
    const placeOf = (point?: Point): number => point?.[axis] ?? -Infinity;
    const lines = sorted.filter((point, index) => placeOf(point) - placeOf(sorted[index - 1]) > ON_LINE);
    const [from, to] = [lines[0], lines.at(-1)] as [Point, Point];
    const step = (placeOf(to) - placeOf(from)) / (lines.length - 1);
    if (
      lines.length < 2 ||
      lines.some((point, index) => Math.abs(placeOf(point) - placeOf(from) - index * step) > ON_LINE)
    )
      return [];
    const spacing: Span = { from, to, along, text: `${lines.length > 2 ? `${lines.length - 1} × ` : ''}${show(step)}` };
    if (outline?.shape.shape !== 'rectangle') return spacing;
    const edge = (extentOf(traced(outline.contour))[axis] as Point)[0];
    return edge < placeOf(from)
      ? [spacing, { from: from.with(axis, edge) as Point, to: from, along, text: show(placeOf(from) - edge) }]
      : spacing;
  });
}

function tablesOf({ sheets }: Layout, { holes }: TypedHoles, sheet: Worksheet): Table[] {
  const decimals = sheet.units === 'us' ? 3 : 2;
  const cellsOf = (point: Point): string[] =>
    point.map((each) => (Number(sheet.out(each, 'length').toFixed(decimals)) + 0).toFixed(decimals).replace('-', '−'));
  const tableOf = (title: string, heading: string, rows: string[][], note?: string): Table => ({
    type: 'table',
    title,
    columns: [
      { heading, numeric: false },
      ...['x', 'y'].map((axis) => ({ heading: headingOf(axis, 'length', sheet.units), numeric: true })),
    ],
    rows,
    note,
  });
  const edges = sheets.flatMap((each) =>
    edgesOfSheet(each).flatMap((edge) => {
      const { shape } = edge;
      const name = `${capitalised(each.name)}${edge === each.outline ? '' : `, cutout ${sizeOf(shape, (size) => sheet.show(size, 'length'))}`}`;
      return shape.shape === 'polygon'
        ? shape.points.map(({ x, y }, index) => [`${name}: corner ${index + 1}, before rounding`, ...cellsOf([x, y])])
        : [[`${name}: center`, ...cellsOf([shape.x ?? 0, shape.y ?? 0])]];
    }),
  );
  const positions = holes.map(({ label, type, at }) => [`${label} (${typeLetter(type)})`, ...cellsOf(at)]);
  const isCentered = edges.every(([, x, y]) => Number(x) === 0 && Number(y) === 0);
  const note = `From the origin, along the arrows x and y in the plan.${isCentered ? ' Every outline and cutout is centered there.' : ''}`;
  return [
    ...(isCentered ? [] : [tableOf('Outlines and cutouts', 'Feature', edges)]),
    tableOf('Hole positions', 'Hole (type)', positions, note),
  ];
}

function antennaWork({ antenna }: PatchRepair, show: Show): string[] {
  if (!antenna) return [];
  const { screws, nutplates } = antenna;
  const count = screws.at.length;
  return [
    ...(nutplates
      ? [
          `Installed ${count} nutplates, each with 2 rivets in holes of ${show(nutplates.rivetDiameter)} diameter, ${show(nutplates.spacing)} apart.`,
        ]
      : []),
    `Installed the antenna, part number __________, with ${count} screws of ${show(screws.diameter)} diameter in holes of ${show(screws.holeDiameter)}.`,
  ];
}

export function patchShop(patch: Patch, typed: TypedHoles, repair: PatchRepair, setting: CrackSetting): Shop {
  const { layout } = patch;
  const { sheet, input } = setting;
  const show: Show = (length) => sheet.show(length, 'length');
  const [skin, ...doublers] = layout.sheets;
  const sheets = doublers.map((each) =>
    sheetSupplied(layerOf(patch, each), each.outline ? sizeOf(each.outline.shape, show) : '', setting),
  );
  const fasteners = typed.types.flatMap(({ fastener, count }, type) =>
    fastener ? fastenerSupplied(fastener, typeLetter(type), count, setting) : [],
  );
  const { screws, nutplates } = repair.antenna ?? {};
  const mounts = [
    screws && {
      name: 'Antenna screw',
      description: `Ø ${show(screws.diameter)}, part number not stated`,
      count: screws.at.length,
    },
    screws &&
      nutplates && {
        name: 'Nutplate',
        description: `With 2 rivets ${show(nutplates.spacing)} apart, part numbers not stated`,
        count: screws.at.length,
      },
  ];
  const cutoutsOf = ({ cutouts }: Layout['sheets'][number]): string =>
    cutouts.map(({ shape }) => sizeOf(shape, show)).join('; ');
  const cutWork = (each: Layout['sheets'][number]): string[] =>
    each.cutouts.length === 0
      ? []
      : [
          `Cut ${each.cutouts.length > 1 ? 'openings' : 'an opening'} in ${/\d/.test(each.name) ? '' : 'the '}${each.name}, ${cutoutsOf(each)}.`,
        ];
  const leastOf = (distances: (number | undefined)[]): string => {
    const least = Math.min(...distances.map((distance) => distance ?? Infinity));
    return least < Infinity ? show(least) : '';
  };
  const pitch = leastOf(layout.fasteners.map((hole) => pitchOf(hole, layout)?.distance));
  const edgeDistance = leastOf(layout.fasteners.map(({ at, sheets: own }) => edgeDistanceOf(at, own)?.distance));
  const distinct = new Map(
    [...doublers.flatMap(({ outline }) => outline ?? []), ...layout.sheets.flatMap(({ cutouts }) => cutouts)].map(
      (edge) => [JSON.stringify(edge.shape), edge],
    ),
  );
  const edges = [...distinct.values()];
  return {
    work: [
      ...cutWork(skin),
      ...doublers.flatMap((each, index) => [sheets[index]?.work ?? '', ...cutWork(each)]),
      ...fasteners.map(({ work }) => work),
      ...antennaWork(repair, show),
    ],
    parts: [...[...sheets, ...fasteners].map(({ part }) => part), ...mounts.filter((each) => each !== undefined)],
    sizes: [
      ['Skin', `${input.material?.name}, ${show(repair.skin.thickness)} thick`],
      ...layout.sheets.map((each): [string, string] => [`Cutout in ${each.name}`, cutoutsOf(each)]),
      ['Minimum pitch, to any hole', pitch],
      ['Minimum edge distance', edgeDistance],
    ],
    dimensions: {
      spans: [
        ...edges
          .filter(({ shape }) => shape.shape !== 'circle')
          .slice(0, MOST_DIMENSIONED)
          .flatMap((edge) => spansOf(edge, show)),
        ...gridSpans(layout, show),
      ],
      callouts: edges.slice(0, 2 * MOST_DIMENSIONED).flatMap((edge) => calloutsOf(edge, show)),
      legend: typed.types.map(({ words, count }) => `${words}; ${count} ${count === 1 ? 'place' : 'places'}`),
      hasDatum: true,
    },
    sections: [drawStacks(patch, typed, sheet)],
    tables: tablesOf(layout, typed, sheet),
  };
}
