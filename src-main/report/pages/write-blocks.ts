/** A result's blocks on the page. */
import type { Block, Step, Table } from '../../../src-core/presentation/blocks.ts';
import type { Drawing } from '../../../src-core/presentation/drawing.ts';
import { stepLines } from '../../../src-core/presentation/equation.ts';
import { plotAsDrawing } from '../../../src-core/presentation/plot-drawing.ts';
import { typeset } from '../../../src-core/presentation/typeset.ts';
import { fitEquation } from './break-equation.ts';
import { codePointOf, lineHeight } from './lettering.ts';
import { type PageWriter, SMALL_PRINT } from './page-writer.ts';
import { paintDrawing, paintEquation } from './paint.ts';
import { writeTable } from './write-table.ts';

/** Points per thousandth of an em. */
const EQUATION_SCALE = 10 / 1000;
const INDENT = 14;
const NUMBER_WIDTH = 26;
const LINE_GAP = 5;
const LEAST_FIGURE_SCALE = 0.8;
const CAPTION = { size: 9, bold: true };

export function writeBlock(page: PageWriter, block: Block): void {
  if (block.type === 'step') writeStep(page, block);
  else if (block.type === 'table') writeFilled(page, block);
  else if (block.type === 'note') page.paragraph(block.text);
  else writeDrawing(page, block.type === 'plot' ? plotAsDrawing(block) : block);
}

/** Leaves out the columns that hold only dashes. */
function writeFilled(page: PageWriter, table: Table): void {
  const { columns, rows } = table;
  const isFilled = columns.map((_, index) => rows.length === 0 || rows.some((row) => row[index] !== '—'));
  const filled = <Cell>(cells: Cell[]): Cell[] => cells.filter((_, index) => isFilled[index]);
  writeTable(page, { ...table, columns: filled(columns), rows: rows.map(filled) });
}

/** Keeps a picture on one page with its caption, a little smaller if it then fits here. */
export function writeFigure(
  page: PageWriter,
  { title, note, width, height }: { title: string; note?: string; width: number; height: number },
  paint: (left: number, top: number, scale: number) => void,
  mostHeight = 0.8 * page.fullHeight,
): void {
  const caption = page.caption('Figure', title);
  const linesOf = (text: string): number => page.lettering.wrap(text, page.width, CAPTION).length;
  const textHeight = (linesOf(caption) + (note ? Math.min(3, linesOf(note)) : 0)) * lineHeight(CAPTION) + 15;
  const fullScale = Math.min(1, page.width / width, mostHeight / height);
  page.reserve(textHeight + LEAST_FIGURE_SCALE * fullScale * height);
  const scale = Math.min(fullScale, (page.room - textHeight) / height);
  page.gap(3);
  page.paragraph(caption, CAPTION);
  const top = page.doc.y;
  paint(page.left + (page.width - width * scale) / 2, top, scale);
  page.doc.y = top + height * scale + 4;
  if (note) page.paragraph(note, SMALL_PRINT);
  page.doc.y += 5;
}

function writeDrawing(page: PageWriter, drawing: Drawing): void {
  writeFigure(page, drawing, (left, top, scale) => paintDrawing(page, drawing, left, top, scale));
}

/** The math font has outlines for few characters beyond TeX's own; the rest would leave a blank. */
function withVisibleCharacters({ lettering }: PageWriter, source: string): string {
  return source.replace(/[^\s -~]/gu, (character) => {
    if (typeset(`\\text{${character}}`).outlines.length > 0) return character;
    lettering.lackedGlyphs = true;
    return codePointOf(character);
  });
}

function writeStep(page: PageWriter, step: Step): void {
  const { doc, lettering } = page;
  const width = page.width - INDENT - NUMBER_WIDTH;
  const lines = stepLines(step)
    .flatMap((source) => fitEquation(withVisibleCharacters(page, source), width / EQUATION_SCALE))
    .map((equation) => {
      const scale = Math.min(EQUATION_SCALE, width / equation.width);
      return { equation, scale, height: (equation.ascent + equation.descent) * scale + LINE_GAP };
    });
  const source = [step.source.replace(/\.?$/, '.'), step.note].filter(Boolean).join(' ');
  const sourceHeight = lettering.wrap(source, page.width - INDENT, SMALL_PRINT).length * lineHeight(SMALL_PRINT);
  const height = lines.reduce((sum, line) => sum + line.height, lineHeight(CAPTION) + LINE_GAP + sourceHeight);
  page.reserve(Math.min(height, page.fullHeight / 2));
  page.paragraph(`${step.title}: ${step.display}`, CAPTION);

  const number = page.count('Equation');
  if (number)
    for (const { symbol, meaning } of step.symbols) {
      const key = `${symbol} ${meaning}`;
      page.symbols.set(key, { symbol, meaning, equations: [...(page.symbols.get(key)?.equations ?? []), number] });
    }
  lines.forEach(({ equation, scale, height }, index) => {
    page.reserve(height);
    const baseline = doc.y + equation.ascent * scale;
    paintEquation(page, equation, page.left + INDENT, baseline, scale);
    if (index === 0 && number)
      lettering.line(`(${number})`, page.left + page.width, baseline, { ...SMALL_PRINT, align: 'right' });
    doc.y += height;
  });
  page.item('', source, SMALL_PRINT, INDENT);
  doc.y += 3;
}
