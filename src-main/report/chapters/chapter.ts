import { CASE_FIELDS } from '../../../src-core/case/schema.ts';
import type { Field } from '../../../src-core/fields/field-tree.ts';
import { valueAt } from '../../../src-core/fields/paths.ts';
import type { Section, Table } from '../../../src-core/presentation/blocks.ts';
import { type InputListing, listInputs } from '../../../src-core/presentation/input-table.ts';
import type { Dossier } from '../contents/dossier.ts';
import type { PageWriter } from '../pages/page-writer.ts';
import { writeBlock } from '../pages/write-blocks.ts';
import { writeTable } from '../pages/write-table.ts';

export interface Part {
  title: string;
  write: (page: PageWriter) => void;
}

/** A numbered part of the report: its own text, then its subsections. */
export interface Chapter extends Partial<Part> {
  title: string;
  parts?: Part[];
  /** Its first sentence introduces a table or a step, and stays with it. */
  introduces?: boolean;
}

export const TITLES = {
  warnings: 'Warnings and acknowledgment',
  instruction: 'Instruction for continued airworthiness',
};

const INPUT_WIDTH = 210;

export const textColumns = (headings: string[]): Table['columns'] =>
  headings.map((heading) => ({ heading, numeric: false }));

export function textTable(page: PageWriter, title: string, headings: string[], rows: string[][]): void {
  writeTable(page, { title, columns: textColumns(headings), rows });
}

export function numberedList(page: PageWriter, lines: string[]): void {
  lines.forEach((line, index) => page.item(`${index + 1}.`, line));
}

export function partOf({ title, blocks }: Section): Part {
  return { title, write: (page) => blocks.forEach((block) => writeBlock(page, block)) };
}

export function inputsAt(
  { case: input }: Dossier,
  path: string,
  field = CASE_FIELDS.fields[path] as Field,
): InputListing {
  return listInputs(field, valueAt(input, path), input.units, path);
}

export function writeInputs(page: PageWriter, dossier: Dossier, title: string, path: string, field?: Field): void {
  const { lines, tables } = inputsAt(dossier, path, field);
  const rows = lines.map(({ label, display }) => [label, display]);
  if (rows.length > 0)
    writeTable(page, { title, columns: textColumns(['Input', 'Value']), rows, firstWidth: INPUT_WIDTH });
  for (const table of tables) writeBlock(page, table);
}
