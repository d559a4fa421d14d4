/** Tables with columns sized to their content, a header on every page, and rows that may run over a page. */
import { type Demand, leastWidth, shareWidth, splitColumns } from './column-widths.ts';
import { folded } from './fold-table.ts';
import { INK, lineHeight, type TextStyle } from './lettering.ts';
import { factsTable, type PageTable } from './page-table.ts';
import { type PageWriter, SMALL_PRINT } from './page-writer.ts';

interface Row {
  cells: { lines: string[]; style: TextStyle; width: number; indent: number; startsRun: boolean }[];
  lineCount: number;
  shade?: string;
}

const SIZE = 8.5;
/** Tried in turn before a table is split into parts. */
const SHRINKS = [1, 0.92, 0.84];
const PADDING = { x: 4, y: 2.5 };
/** A word wider than this share of the page is broken, to leave room for the other columns. */
const WIDEST_WORD = 0.3;
/** A row or a table with no more lines than this moves to the next page whole. */
const KEPT_LINES = 10;
const MARKED_SHADE = '#e2edf9';
const HEADER = -1;

function styleOf({ columns, marked, labelled }: PageTable, row: number, column: number, size: number): TextStyle {
  const isLabel = labelled === true && column === 0;
  return {
    size,
    bold: row === HEADER || isLabel || marked?.includes(row),
    colour: isLabel ? INK.faint : INK.text,
    align: columns[column]?.numeric ? 'right' : 'left',
  };
}

const textOf = ({ columns, rows }: PageTable, row: number, column: number): string =>
  (row === HEADER ? columns[column]?.heading : rows[row]?.[column]) ?? '';

/** Text stands back from the numbers that end just before it. */
const indentOf = ({ columns }: PageTable, column: number): number =>
  PADDING.x * (columns[column - 1]?.numeric && !columns[column]?.numeric ? 3 : 1);

/** For type of size 1. */
function measure({ lettering }: PageWriter, table: PageTable, column: number): Demand {
  const demand = { least: 1, body: 1, most: 1, bulk: 1 };
  for (let row = HEADER; row < table.rows.length; row++) {
    const style = styleOf(table, row, column, 1);
    for (const line of lettering.printable(textOf(table, row, column), style).split('\n')) {
      const kind = row === HEADER ? 'most' : 'body';
      const width = lettering.width(line, style);
      demand[kind] = Math.max(demand[kind], width);
      demand.bulk += width;
      for (const word of line.split(' ')) demand.least = Math.max(demand.least, lettering.width(word, style));
    }
  }
  const body = Math.max(demand.least, demand.body);
  return { ...demand, body, most: Math.max(body, demand.most) };
}

function layOut(page: PageWriter, table: PageTable): { header?: Row; rows: Row[]; leading: number }[] {
  const measured = table.columns.map((_, column) => measure(page, table, column));
  const demandsAt = (size: number): Demand[] =>
    measured.map(({ least, body, most, bulk }, column) => ({
      least: Math.min(least * size + indentOf(table, column) + PADDING.x, WIDEST_WORD * page.width),
      body: body * size + indentOf(table, column) + PADDING.x,
      most: most * size + indentOf(table, column) + PADDING.x,
      bulk,
    }));
  const full = table.size ?? SIZE;
  const size = full * (SHRINKS.find((shrink) => leastWidth(demandsAt(full * shrink)) <= page.width) ?? 1);
  const demands = demandsAt(size);
  const columnsOf = (part: number[]): number[] =>
    table.firstWidth
      ? [table.firstWidth, page.width - table.firstWidth]
      : shareWidth(
          part.map((column) => demands[column] as Demand),
          page.width,
        );

  return splitColumns(demands, page.width).map((part) => {
    const widths = columnsOf(part);
    const rowAt = (row: number): Row => {
      const cells = part.map((column, place) => {
        const [style, width] = [styleOf(table, row, column, size), widths[place] as number];
        const indent = indentOf(table, column);
        const startsRun = place > 0 && column % (table.runWidth ?? Infinity) === 0;
        return {
          style,
          width,
          indent,
          startsRun,
          lines: page.lettering.wrap(textOf(table, row, column), width - indent - PADDING.x, style),
        };
      });
      const shade = row === HEADER ? INK.shade : table.marked?.includes(row) ? MARKED_SHADE : undefined;
      return { cells, lineCount: Math.max(...cells.map(({ lines }) => lines.length)), shade };
    };
    return {
      header: table.columns.some(({ heading }) => heading !== '') ? rowAt(HEADER) : undefined,
      rows: table.rows.map((_, row) => rowAt(row)),
      leading: lineHeight({ size }),
    };
  });
}

const heightOf = (lineCount: number, leading: number): number => lineCount * leading + 2 * PADDING.y;

/** Of the rows alone, if they all stood on one page. */
export function tableHeight(page: PageWriter, table: PageTable): number {
  return layOut(page, table)
    .flatMap(({ rows, leading }) => rows.map(({ lineCount }) => heightOf(lineCount, leading)))
    .reduce((sum, height) => sum + height, 0);
}

function drawRow(page: PageWriter, row: Row, leading: number, from = 0, to = row.lineCount): void {
  const { doc } = page;
  const height = heightOf(to - from, leading);
  if (row.shade) doc.rect(page.left, doc.y + 0.25, page.width, height - 0.25).fill(row.shade);
  let x = page.left;
  for (const { lines, style, width, indent, startsRun } of row.cells) {
    if (startsRun) doc.rect(x, doc.y, 0.6, height).fill(INK.faint);
    page.lettering.lines(lines.slice(from, to), x + indent, doc.y + PADDING.y, width - indent - PADDING.x, style);
    x += width;
  }
  doc.y += height;
  page.rule();
}

export function writeTable(page: PageWriter, table: PageTable): void {
  if (table.labelled && table.rows.length === 0) return;
  const caption = table.title && page.caption('Table', table.title);
  // A note stays with the last row.
  const noteLines = table.note ? page.lettering.wrap(table.note, page.width, SMALL_PRINT).length : 0;
  const noteHeight = noteLines && 5 + Math.min(noteLines, 3) * lineHeight(SMALL_PRINT);
  layOut(page, folded(table)).forEach(({ header, rows, leading }, part) => {
    const begin = (isContinued: boolean): void => {
      if (caption) page.paragraph(isContinued ? `${caption} (continued)` : caption, { size: 9, bold: true });
      if (header) drawRow(page, header, leading);
      else page.rule();
    };
    const keptLines = table.runWidth ? rows.length : KEPT_LINES;
    const opening = rows.length <= keptLines ? rows : rows.slice(0, 3);
    const openingHeight = opening.reduce((sum, { lineCount }) => sum + heightOf(lineCount, leading), 0);
    page.reserve(
      (caption ? 30 : 0) +
        heightOf(header?.lineCount ?? 0, leading) +
        Math.min(openingHeight, heightOf(1, leading) * keptLines) +
        (opening === rows ? noteHeight : 0),
    );
    if (caption) page.gap(3);
    begin(part > 0);
    for (const row of rows) {
      for (let from = 0; from < row.lineCount;) {
        const left = row.lineCount - from;
        const kept = row === rows.at(-1) && left <= KEPT_LINES ? noteHeight : 0;
        if (page.room < heightOf(left <= KEPT_LINES ? left : 3, leading) + kept) {
          page.newPage();
          begin(true);
        }
        const to = from + Math.min(left, Math.max(1, Math.floor((page.room - 2 * PADDING.y) / leading)));
        drawRow(page, row, leading, from, to);
        from = to;
      }
    }
    page.doc.y += table.note ? 4 : 9;
  });
  if (!table.note) return;
  page.paragraph(table.note, SMALL_PRINT);
  page.doc.y += 3;
}

/** Labels with their values. Rows without a value are left out. */
export function writeFacts(
  page: PageWriter,
  rows: [label: string, value: string | null | undefined][],
  size?: number,
): void {
  writeTable(page, factsTable(rows, size));
}
