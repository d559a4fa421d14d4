/** What the analysis rests on: regulations, assumptions, material data, loads and the remaining inputs. */
import { CASE_FIELDS } from '../../../src-core/case/schema.ts';
import type { Block, DefaultUsed } from '../../../src-core/presentation/blocks.ts';
import { originTables } from '../../../src-core/presentation/origin-tables.ts';
import { type Dossier, linesOf, NOT_STATED } from '../contents/dossier.ts';
import type { PageWriter } from '../pages/page-writer.ts';
import { writeBlock } from '../pages/write-blocks.ts';
import { writeTable } from '../pages/write-table.ts';
import { type Chapter, inputsAt, numberedList, textTable, writeInputs } from './chapter.ts';

/** The sections of a result that are printed with their inputs, ahead of the analysis. */
export const BASIS_SECTIONS = { material: 'Material', loading: 'Loading' };

const PRINTED_ELSEWHERE = ['repair', 'material', 'loading', 'certification', 'report', 'studies'];
const STANDING_ASSUMPTIONS = [
  'The repair is installed as described, and the damage is as found or removed as described.',
  'The loading stands for the future use of this aircraft at this location.',
  'A static check in this report covers only what it names. The rest of the static strength is substantiated separately.',
];

export function writeDefaults(page: PageWriter, defaults: DefaultUsed[]): void {
  const rows = defaults.map(({ label, display, reason, source }) => [label, display, reason, source ?? 'No source']);
  if (rows.length > 0)
    textTable(page, 'Defaults used for inputs that were left empty', ['Input', 'Value', 'Reason', 'Source'], rows);
}

function writeRegulations(page: PageWriter, dossier: Dossier): void {
  const { regulations = [] } = dossier.details;
  const factor = dossier.case.certification?.pressureFactor;
  if (factor !== undefined)
    page.paragraph(`The certification basis gives a factor of ${factor} on cabin pressure alone.`);
  if (regulations.length === 0) return page.paragraph('The preparer has listed no regulation.');
  const rows = regulations.map(({ section, amendment, subject }) => [section, amendment ?? NOT_STATED, subject ?? '']);
  textTable(page, 'Requirements that this report addresses', ['Section', 'Amendment', 'Subject'], rows);
}

function writeAssumptions(page: PageWriter, { details, result }: Dossier): void {
  numberedList(page, [...STANDING_ASSUMPTIONS, ...linesOf(details.assumptions)]);
  for (const table of originTables(result.origins)) writeTable(page, table);
  if (result.defaults.length === 0) page.paragraph('Every input was given; no default is used.');
  writeDefaults(page, result.defaults);
}

function blocksOf({ result }: Dossier, title: string): Block[] {
  return result.sections.find((section) => section.title === title)?.blocks ?? [];
}

function writeMaterial(page: PageWriter, dossier: Dossier): void {
  if (!dossier.case.material)
    return page.paragraph('This analysis rests on the test data given with the repair, not on material constants.');
  const blocks = blocksOf(dossier, BASIS_SECTIONS.material);
  if (blocks.length === 0) return writeInputs(page, dossier, 'Material data', 'material');
  for (const block of blocks) writeBlock(page, block);
  // The result's own sheet gives every value but the points of a rate table.
  for (const table of inputsAt(dossier, 'material').tables) writeTable(page, table);
}

function writeLoads(page: PageWriter, dossier: Dossier): void {
  writeInputs(page, dossier, 'Loading', 'loading');
  for (const block of blocksOf(dossier, BASIS_SECTIONS.loading)) writeBlock(page, block);
}

export function basisChapters(dossier: Dossier): Chapter[] {
  const others = Object.entries(CASE_FIELDS.fields).filter(
    ([key, { type }]) =>
      !PRINTED_ELSEWHERE.includes(key) && (type === 'group' || type === 'variant' || type === 'list'),
  );
  return [
    { title: 'Regulations', write: (page) => writeRegulations(page, dossier) },
    { title: 'Assumptions and defaults', write: (page) => writeAssumptions(page, dossier) },
    { title: 'Material data', write: (page) => writeMaterial(page, dossier) },
    { title: 'Loads', write: (page) => writeLoads(page, dossier) },
    {
      title: 'Initial crack and inspection inputs',
      write: (page) => others.forEach(([key, { label }]) => writeInputs(page, dossier, label, key)),
    },
  ];
}
