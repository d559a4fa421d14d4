/** The page after the cover: the repair, its plan, its least margin and what they rest on. */
import { showMargin } from '../../../src-core/presentation/format.ts';
import { headlines } from '../../../src-core/results/headline.ts';
import type { Result } from '../../../src-core/results/result.ts';
import { counted, type Dossier } from '../contents/dossier.ts';
import { lineHeight } from '../pages/lettering.ts';
import type { PageTable } from '../pages/page-table.ts';
import { type PageWriter, SMALL_PRINT } from '../pages/page-writer.ts';
import { paintDrawing } from '../pages/paint.ts';
import { writeFigure } from '../pages/write-blocks.ts';
import { tableHeight, writeTable } from '../pages/write-table.ts';
import { type Chapter, textColumns, TITLES } from './chapter.ts';

const TEXT = { size: 8 };
const PICTURE = { least: 160, most: 300, caption: 32 };
/** What a table takes besides its rows: its caption, its header and the gaps. */
const TABLE_FRAME = 50;
/** Of the space that follows a paragraph, the limits keep `GAP`. */
const [BULLET, GAP, CLOSER] = [10, 2, 3];
const UNITS = { us: 'US customary units', si: 'SI units' };

function resultsOf(result: Result): PageTable {
  const { leastMargin } = result;
  // The cover has just given the method and the tasks.
  const rows = headlines(result)
    .filter(({ label }) => label !== 'Method')
    .map(({ label, value, detail }) => [label, value, detail]);
  rows.push(
    leastMargin
      ? ['Least static margin', showMargin(leastMargin.value), leastMargin.check]
      : ['Least static margin', 'Not checked', 'Static strength needs its own substantiation'],
  );
  return { title: 'Results', columns: textColumns(['Item', 'Value', 'What governs']), rows, ...TEXT };
}

function assumptionsOf({ result }: Dossier): PageTable {
  return {
    title: 'The assumptions that matter most',
    columns: textColumns(['Assumption', 'Source', 'Effect of a worse value']),
    rows: result.assumptions.map(({ statement, source, effect }) => [statement, source, effect || 'Not tried']),
    ...TEXT,
  };
}

function closingOf({ items, result }: Dossier): string {
  const [defaults = 0, carried = 0] = ['default', 'carried'].map(
    (id) => items.filter(({ kind }) => kind === id).length,
  );
  const unconfirmed = carried > 0 ? `, ${counted(carried, 'unconfirmed value')}` : '';
  return (
    `“${TITLES.warnings}” gives in full the ${counted(items.length - defaults - carried, 'warning')}${unconfirmed} and ${counted(defaults, 'default')} without a source. ` +
    `Appendix A is the mechanic's task card. Figures are in ${UNITS[result.units]}; lives, intervals and margins are rounded down.`
  );
}

/** A warning leads with what it means for the repair. One that says a life is too long keeps the size of that. */
function leadOf(message: string): string {
  const [lead = message] = /^.*?\.(?= [A-Z]|$)/s.exec(message) ?? [];
  return lead.includes('too long') ? message : lead;
}

export function summaryChapter(dossier: Dossier): Chapter {
  const { result } = dossier;
  const write = (page: PageWriter): void => {
    page.reserve(0);
    for (const { level, message } of result.warnings) if (level === 'critical') page.notice(message);

    const tables = [resultsOf(result), assumptionsOf(dossier)];
    const closing = closingOf(dossier);
    const cautions = result.warnings.flatMap(({ level, message }) => (level === 'caution' ? message : []));
    const heightOf = (text: string): number =>
      page.lettering.wrap(text, page.width - BULLET, TEXT).length * lineHeight(TEXT) + GAP;
    const roomBeside = (limits: string[]): number =>
      page.room -
      PICTURE.caption -
      tables.reduce((sum, table) => sum + tableHeight(page, table) + TABLE_FRAME, 0) -
      ['Limits', ...limits, closing].reduce((sum, text) => sum + heightOf(text), 0);
    const limits = roomBeside(cautions) >= PICTURE.least ? cautions : cautions.map(leadOf);

    const [drawing] = result.drawings;
    if (drawing)
      writeFigure(
        page,
        { ...drawing, note: undefined },
        (left, top, scale) => paintDrawing(page, drawing, left, top, scale),
        Math.min(PICTURE.most, Math.max(PICTURE.least, roomBeside(limits))),
      );
    for (const table of tables) writeTable(page, table);
    if (limits.length > 0) {
      page.reserve(heightOf('Limits') + heightOf(limits[0] ?? ''));
      page.paragraph('Limits of these results', { size: 9, bold: true });
    }
    for (const limit of limits) {
      page.item('•', limit, TEXT, BULLET);
      page.doc.y -= CLOSER;
    }
    page.gap(CLOSER);
    page.paragraph(closing, SMALL_PRINT);
  };
  return { title: 'Summary', write };
}
