/** A value with where it comes from, and how well that was checked. */
import type { Quantity } from '../fields/units.ts';
import type { Citation } from '../presentation/references.ts';
import type { Worksheet } from '../presentation/worksheet.ts';

const CHECKED = {
  original: 'Read from the source itself',
  agreeing: 'Two transcriptions agree',
  transcribed: 'One transcription',
  recomputed: 'Third-hand; equals Fsu × hole area',
  derived: 'Derived; see the note',
};

export interface Provenance {
  source: Citation;
  checked: keyof typeof CHECKED;
}

/** In internal units. */
export interface Sourced extends Provenance {
  value: number;
}

/** One value of a case beside the published one for the same choice. */
export interface Claim {
  label: string;
  quantity: Quantity;
  value: number | undefined;
  published: Sourced | undefined;
  /** Where the user says that it comes from. */
  ownSource: string | undefined;
  /** Of the value, and of its source. */
  path: string;
  sourcePath: string;
}

/** Within the rounding of a value typed in other units. */
export function isSameValue(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-3 * Math.abs(b);
}

export function provenanceCells({ source, checked }: Provenance, sheet: Worksheet): string[] {
  return [sheet.cite(source), CHECKED[checked]];
}

export const enteredCells = (ownSource: string | undefined): string[] => [ownSource ?? 'None given', 'Entered'];

export const PROVENANCE_COLUMNS: [string][] = [['Property'], ['Value'], ['Source'], ['How checked']];

/** A value is credited to the handbook only while it equals it, so an edit or another gauge cannot borrow its name. */
export function claimRow(
  { label, quantity, value, published, ownSource, path, sourcePath }: Claim,
  sheet: Worksheet,
): string[][] {
  if (value === undefined) return [];
  const shown = sheet.show(value, quantity);
  if (published && isSameValue(value, published.value)) return [[label, shown, ...provenanceCells(published, sheet)]];
  if (published && (value > published.value || !ownSource))
    sheet.warn(
      `${value > published.value ? 'The results may be unconservative' : 'The results cannot be traced'}: ${label} is ${value > published.value ? 'above' : 'below'} the published value. ${shown} is entered, and ${published.source.text} gives ${sheet.show(published.value, quantity)}. ${ownSource ? `It rests on: ${ownSource.replace(/\.$/, '')}.` : 'No source is given for it.'}`,
      {
        advice: ownSource ? 'Check it against that source.' : 'Enter the published value, or the source of this one.',
        path,
      },
    );
  else if (!ownSource)
    sheet.warn(`The results cannot be traced: no source is given for ${label}, ${shown}.`, {
      advice: 'Enter its source.',
      path: sourcePath,
    });
  return [[label, shown, ...enteredCells(ownSource)]];
}
