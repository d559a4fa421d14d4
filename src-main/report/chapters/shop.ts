/** For the repair station: the description of work for Form 337, and the drawing with its parts. */
import type { Shop, TaskCard } from '../../../src-core/inspection/task-card.ts';
import type { Table } from '../../../src-core/presentation/blocks.ts';
import { drawRepair } from '../../../src-core/presentation/shop/draw-repair.ts';
import { aircraftLine, dayOf, designation, type Dossier, factsLine, linesOf, NOT_STATED } from '../contents/dossier.ts';
import { hasInspectionTask } from '../contents/review-items.ts';
import { type PageWriter, SMALL_PRINT } from '../pages/page-writer.ts';
import { writeBlock } from '../pages/write-blocks.ts';
import { writeFacts, writeTable } from '../pages/write-table.ts';
import { whereaboutsOf } from './card-words.ts';
import { type Chapter, numberedList, textTable } from './chapter.ts';
import { requirementOf, writeAlarms } from './requirement.ts';

const BLANK = '__________';
/** Of the requirement, what the form has no room for, or the tasks say. */
const LEFT_TO_THE_CARD = ['Method', 'Tasks', 'Multi-site damage', 'Category'];
/** A long table of positions is set in this many runs, side by side. */
const [RUNS, LEAST_FOLDED] = [3, 9];

const sentence = (text: string): string => text.replace(/\.?$/, '.');

function airworthinessOf(dossier: Dossier): string {
  const isInspected = hasInspectionTask(dossier.result.inspection);
  const limits = requirementOf(dossier).filter(([label]) => !isInspected || !LEFT_TO_THE_CARD.includes(label));
  const lines = isInspected ? (dossier.result.inspection.cardTasks ?? []) : [];
  return [
    "Instructions for continued airworthiness are Appendix A of that report, and are to be added to the aircraft's inspection program.",
    ...limits.map(([label, value]) => sentence(`${label}: ${value}`)),
    ...lines,
  ].join('\n');
}

function writeWork(page: PageWriter, dossier: Dossier, { work }: Shop): void {
  const { details } = dossier;
  const own = (text?: string): string => linesOf(text).join(' ');
  page.paragraph(
    'This is the description of work that a repair station can copy onto FAA Form 337, once the work is done as described and these data are approved. The station fills in the blanks. It is not that form, and it returns nothing to service.',
  );
  writeAlarms(page, dossier);
  writeFacts(page, [
    ['Aircraft', aircraftLine(dossier)],
    ['Location', factsLine(dossier.location) || NOT_STATED],
  ]);
  numberedList(page, [
    sentence(`Reason for the work: ${own(details.damage) || BLANK}`),
    ...(own(details.description) ? [sentence(own(details.description))] : []),
    ...work,
    `All work was done in accordance with the repair drawing, Appendix D of ${designation(dossier).replace(/^Unnumbered/, 'the unnumbered')}, dated ${dayOf(dossier.date)}. Its damage tolerance data were approved by ${BLANK} on ${BLANK}. Static strength was approved by ${BLANK} on ${BLANK}.`,
    `Change in weight and balance: ${BLANK}.`,
    airworthinessOf(dossier),
  ]);
}

function writePositions(page: PageWriter, table: Table): void {
  const { columns, rows } = table;
  if (rows.length < LEAST_FOLDED || columns.length !== 3 || rows.some(([name = '']) => name.length > 12))
    return writeTable(page, table);
  // It reads across, so that it can run over a page.
  const folded = Array.from({ length: Math.ceil(rows.length / RUNS) }, (_, row) =>
    rows.slice(RUNS * row, RUNS * (row + 1)).flat(),
  );
  const repeated = Array.from({ length: RUNS }, () => columns).flat();
  writeTable(page, { ...table, columns: repeated, rows: folded, runWidth: columns.length });
}

function writeDrawing(page: PageWriter, dossier: Dossier, { view }: TaskCard, shop: Shop): void {
  const { parts = [], sizes, dimensions, sections, tables = [] } = shop;
  const left = parts.length > 0 ? 'Finishes, sealants and fastener lengths' : 'Surface finish and protective treatment';
  page.paragraph(
    `The repair as it was analyzed. Any change needs a new revision. ${parts.some(({ name }) => name === 'Adhesive') ? 'Processes and finishes' : left} follow the repair manual.`,
  );
  writeAlarms(page, dossier);
  page.paragraph(
    [aircraftLine(dossier), factsLine(dossier.location)].filter((line) => line && line !== NOT_STATED).join('. '),
    SMALL_PRINT,
  );
  writeBlock(page, drawRepair(view, dimensions, whereaboutsOf(dossier)));
  for (const section of sections) writeBlock(page, section);
  const rows = parts.map(({ name, description, count }) => [name, description, String(count ?? 'As needed')]);
  if (rows.length > 0) textTable(page, 'Parts', ['Part', 'Material and size', 'Count'], rows);
  textTable(
    page,
    'Dimensions',
    ['Item', 'Size'],
    sizes.filter(([, value]) => value !== ''),
  );
  for (const table of tables) writePositions(page, table);
}

/** Structure that is left as it is, and test data, give the shop nothing to build. */
export function shopChapters(dossier: Dossier): Chapter[] {
  const { card } = dossier.result;
  const shop = card?.shop;
  if (!shop) return [];
  return [
    { title: 'Description of work for Form 337', write: (page) => writeWork(page, dossier, shop) },
    { title: 'Repair drawing', write: (page) => writeDrawing(page, dossier, card, shop) },
  ];
}
