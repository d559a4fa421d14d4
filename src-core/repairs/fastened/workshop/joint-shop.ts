/** What the shop needs to make a riveted doubler or lap splice. Row 1 is at x = 0. */
import type { Shop } from '../../../inspection/task-card.ts';
import type { Point } from '../../../numerics/point.ts';
import type { Span } from '../../../presentation/shop/draw-repair.ts';
import type { CrackSetting } from '../cracks/site-inputs.ts';
import { rowAt } from '../drawings/outline.ts';
import { bothEnds, columnsOf, type Pattern } from '../drawings/pattern.ts';
import { drawSection } from '../drawings/section.ts';
import { centerBay, lengthOf } from '../joint/joint.ts';
import { fastenerCount, sideCounts } from '../solved/doubler-layout.ts';
import { fastenerInWords, fastenerSupplied, sheetSupplied } from './parts.ts';

function spansOf(pattern: Pattern, show: (length: number) => string): Span[] {
  const { joint, lastRow, end, skinEnd, half, isWhole, cornerRadius } = pattern;
  const { rows, pitch, rowSpacing, edgeDistance, cutout, width } = joint;
  const columns = columnsOf(pattern, rows);
  const [low, high] = [columns[0] as number, columns.at(-1) as number];
  const alongX = (from: number, to: number, y: number, text = show(to - from)): Span => ({
    from: [from, y],
    to: [to, y],
    along: 'x',
    text,
  });
  const alongY = (from: number, to: number, x: number, text = show(to - from)): Span => ({
    from: [x, from],
    to: [x, to],
    along: 'y',
    text,
  });
  const times = (count: number, spacing: number): string => `${count > 1 ? `${count} × ` : ''}${show(spacing)}`;
  const spans = [
    alongX(-edgeDistance, 0, low, `${show(edgeDistance)} typ.`),
    rows > 1 && alongX(0, lastRow, low, times(rows - 1, rowSpacing)),
    !isWhole && skinEnd < end && alongX(lastRow, skinEnd, low),
    columns.length > 1 && alongY(low, high, isWhole ? 0 : lastRow, times(columns.length - 1, pitch)),
    isWhole && alongX(-edgeDistance, 2 * end + edgeDistance, -half),
    isWhole && alongY(-half, half, -edgeDistance, show(width)),
    isWhole && alongY(-half, low, 0),
    isWhole && cutout && alongX(skinEnd, 2 * end - skinEnd, cutout.width / 2 - cornerRadius),
    isWhole && cutout && alongY(-cutout.width / 2, cutout.width / 2, skinEnd + cornerRadius),
  ];
  return spans.filter((span) => typeof span === 'object');
}

/** The rows beside a cutout have a spacing of their own. */
function sideRowsOf({ joint }: Pattern, show: (length: number) => string): string {
  const [along, rows] = sideCounts(joint);
  if (along * rows <= 0) return '';
  const spacing = along > 1 ? `${show((2 * centerBay(joint)) / (along + 1))} apart and centered` : 'centered';
  const further = rows > 1 ? `, and the rows are ${show(joint.pitch)} apart` : '';
  return `On each side, ${rows} row${rows > 1 ? 's' : ''} of ${along}, ${spacing}. The first row is ${show(joint.edgeDistance)} from the cutout${further}`;
}

export function jointShop(pattern: Pattern, setting: CrackSetting): Shop {
  const { joint, cornerRadius, skinEnd } = pattern;
  const { skin, covers, rows, pitch, rowSpacing, edgeDistance, cutout, width, fastener, alternateFirstRow } = joint;
  const { sheet, input } = setting;
  const show = (length: number): string => sheet.show(length, 'length');
  const isSplice = joint.kind === 'lap-splice';
  const count = width < Infinity ? fastenerCount(joint) : null;
  const sheets = covers.map((layer) => {
    const length = show(lengthOf(joint) - 2 * rowAt(joint, layer.firstRow));
    return sheetSupplied(
      layer,
      isSplice ? '' : width < Infinity ? `${length} by ${show(width)}` : `${length} long`,
      setting,
    );
  });
  const fasteners = fastenerSupplied(fastener, 'A', count, setting);
  const opening =
    cutout &&
    `${show(cutout.length)} by ${show(cutout.width)}${cornerRadius > 0 ? `, with corner radii of ${show(cornerRadius)}` : ''}`;
  const rowsInWords = `${rows}${isSplice ? '' : ' at each end'}${rows > 1 ? `, ${show(rowSpacing)} apart` : ''}${alternateFirstRow ? '; every other fastener is left out of row 1' : ''}`;
  const inset = cornerRadius * (1 - Math.SQRT1_2);
  const corners = (y: number): Point[] =>
    bothEnds(pattern, skinEnd + inset).flatMap((x): Point[] => [
      [x, y],
      [x, -y],
    ]);
  const isStepped = !isSplice && covers.some(({ firstRow, taper, fingers }) => firstRow > 1 || (taper ?? fingers));
  return {
    work: [
      ...(opening ? [`Cut out the damaged skin, ${opening}.`] : []),
      ...sheets.map(({ work }) => work),
      `${fasteners.work} Rows: ${rowsInWords}${cutout ? ', and beside the cutout as drawn' : ''}. Pitch ${show(pitch)}; edge distance ${show(edgeDistance)}.`,
    ],
    parts: [...sheets, fasteners].map(({ part }) => part),
    sizes: [
      ['Skin', `${input.material?.name}, ${show(skin.thickness)} thick`],
      ['Cutout', opening ?? ''],
      ['Rows', rowsInWords],
      ['Pitch along a row', show(pitch)],
      ['Edge distance', show(edgeDistance)],
      ['Beside the cutout', width < Infinity ? sideRowsOf(pattern, show) : ''],
      ['Width', width < Infinity || isSplice ? '' : 'Not set: the doubler was analyzed as endless'],
      [
        'Side edges',
        isStepped && 'transverse' in input.repair && input.repair.transverse
          ? 'Analyzed with the same steps, tapers and fingers as the ends. They are not drawn'
          : '',
      ],
    ],
    dimensions: {
      spans: spansOf(pattern, show),
      center: pattern.isWhole ? [pattern.end, 0] : undefined,
      callouts:
        cutout && cornerRadius > 0 && pattern.isWhole
          ? [{ at: corners(cutout.width / 2 - inset), text: `R ${show(cornerRadius)}, 4 places` }]
          : [],
      legend: [fastenerInWords(fastener, setting)],
    },
    sections: [{ ...drawSection(joint, sheet), title: 'Section across the rows' }],
  };
}
