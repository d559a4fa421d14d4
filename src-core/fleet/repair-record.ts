/** What the archive knows of a repair beside its analysis. */
import { z } from 'zod';
import { bounded, choice, flag, group, labelled, paragraphs, positive, text, whole } from '../fields/fields.ts';
import { day } from './dates.ts';
import { describeStations, describeStringers } from './typed-place.ts';
import { formatCount, totalsShape } from './usage.ts';

export const STRUCTURES = {
  fuselage: 'Fuselage',
  'wing-upper': 'Upper wing',
  'wing-lower': 'Lower wing',
  horizontal: 'Horizontal stabilizer',
  vertical: 'Vertical stabilizer',
  other: 'Other structure',
};
export const SIDES = { left: 'Left', right: 'Right', center: 'Center' };
const CATEGORIES = { A: 'A: permanent, zonal inspection', B: 'B: permanent, inspected', C: 'C: temporary' };
export const FINDINGS = { clear: 'No defect found', defect: 'Crack or other defect found' };

const MAX_MONTHS = 1200;
/** A signed method names its further tasks, and must fit. */
export const MAX_METHOD = 4000;
const station = (title: string, help: string): z.ZodOptional<z.ZodNumber> =>
  bounded('none', [-1e6, 1e6], title, help, { notation: 'station' }).optional();
const stringer = (title: string, help: string): z.ZodOptional<z.ZodNumber> =>
  bounded('none', [0, 500], title, help, { notation: 'stringer' }).optional();
const span = (title: string, help: string, notation?: 'flights' | 'hours'): z.ZodOptional<z.ZodNumber> =>
  positive('none', title, help, { notation }).optional();
const months = (title: string, help: string): z.ZodOptional<z.ZodNumber> =>
  whole([1, MAX_MONTHS], title, help).optional();

export const titleField = text('Title', 'What and where, in a few words.');

export const RECORD_PARTS = {
  location: group('Location', {
    structure: choice(STRUCTURES, 'Structure', 'The map takes the fuselage where none is given.').optional(),
    station: station('Station', "In the units of the aircraft's drawings."),
    toStation: station('To station', 'The other end of a long repair.'),
    stringer: stringer('Stringer', 'Such as 14 or S-14L. 14.5 lies between 14 and 15.'),
    toStringer: stringer('To stringer', 'The other edge of a wide repair.'),
    side: choice(SIDES, 'Side', 'Looking forward.').optional(),
    frame: text('Frame', 'Such as 24, or 24 to 26. Only a station puts the repair on the map.').optional(),
    stationText: text('Station as written', 'Where a number does not say it, such as 500A or 540+8.', {
      advanced: true,
    }).optional(),
    stringerText: text('Stringer as written', 'Where a number does not say it, such as 1L to 1R.', {
      advanced: true,
    }).optional(),
    ata: text('ATA chapter', 'Such as 53 or 53-30-01.').optional(),
    place: text('In words', 'Such as "aft of the cargo door".').optional(),
  }),
  installation: group('Installation', {
    date: day('Date', 'When the repair was installed.').optional(),
    ...totalsShape,
    reference: text('Repair number', "The operator's repair number or work order.").optional(),
    loadCyclesPerFlight: span('Load cycles per flight', 'For a report that counts load cycles, not flights.'),
    notes: paragraphs('Notes', 'Anything else worth finding again.').optional(),
  }),
  requirement: group('Requirement from other data', {
    category: choice(CATEGORIES, 'Category', 'As in the approved data.').optional(),
    method: text('Method', 'The inspection that the data call for.').optional(),
    thresholdCycles: span('Threshold, cycles', 'Flight cycles from installation.', 'flights'),
    thresholdHours: span('Threshold, hours', 'Flight hours from installation.', 'hours'),
    thresholdMonths: months('Threshold, months', 'From installation.'),
    repeatCycles: span('Repeat, cycles', 'Flight cycles between inspections.', 'flights'),
    repeatHours: span('Repeat, hours', 'Flight hours between inspections.', 'hours'),
    repeatMonths: months('Repeat, months', 'Between inspections.'),
    source: text('Approved data', 'The document that sets this requirement.').optional(),
  }),
  limit: group('Time limit', {
    cycles: span('Replace within, cycles', 'Flight cycles from installation.', 'flights'),
    hours: span('Replace within, hours', 'Flight hours from installation.', 'hours'),
    months: months('Replace within, months', 'From installation.'),
    date: day('Replace by', 'A fixed day.').optional(),
  }),
  removal: group('Removal', {
    date: day('Removed on', 'With a date here the repair leaves the due list.').optional(),
    reason: text('Reason', 'Such as the repair that replaced it.').optional(),
  }),
};

export const recordSchema = z.strictObject(RECORD_PARTS).partial();

export const inspectionSchema = group('Inspection', {
  date: day('Date', 'When it was inspected.'),
  ...totalsShape,
  method: labelled(
    z.string().min(1).max(MAX_METHOD),
    'Method',
    'Only the required method restarts the interval.',
  ).optional(),
  finding: choice(FINDINGS, 'Finding', 'A defect keeps the repair at the head of the due list.'),
  inspector: text('Inspector', 'Name or stamp.').optional(),
  notes: paragraphs('Notes', 'Findings, work order, equipment.').optional(),
});

export const attachmentDetailsSchema = group('Attachment', {
  caption: text('Caption', 'Printed under a photograph.').optional(),
  inReport: flag('Part of the report', 'Yes unless you say otherwise.').optional(),
});

export const attachmentSchema = attachmentDetailsSchema.extend({
  name: z.string().min(1).max(300),
  mediaType: z.enum(['image/jpeg', 'image/png', 'application/pdf', 'application/octet-stream']),
  size: z.number().int().min(0),
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
});

export type Attachment = z.output<typeof attachmentSchema>;
export type RepairRecord = z.output<typeof recordSchema>;
export type RecordPart = keyof RepairRecord;
export type Location = NonNullable<RepairRecord['location']>;
export type Inspection = z.output<typeof inspectionSchema>;

export function describeLocation({ structure, side, place, ...at }: Location = {}): string {
  const [stations, stringers] = [describeStations(at), describeStringers(at)];
  return [
    structure && STRUCTURES[structure],
    stations && `STA ${stations}`,
    at.frame && `frame ${at.frame}`,
    stringers && `stringer ${stringers}`,
    side,
    place,
  ]
    .filter(Boolean)
    .join(', ');
}

const given = (facts: [string, string | undefined][]): [string, string][] =>
  facts.flatMap(([label, value]) => (value ? [[label, value]] : []));

export function locationFacts({ location: at = {} }: RepairRecord): [string, string][] {
  return given([
    ['Structure', at.structure && STRUCTURES[at.structure]],
    ['Station', describeStations(at)],
    ['Frame', at.frame],
    ['Stringer', describeStringers(at)],
    ['Side', at.side && SIDES[at.side]],
    ['Place', at.place],
    ['ATA chapter', at.ata],
  ]);
}

export function installationFacts({ installation = {} }: RepairRecord): [string, string][] {
  return given([
    ['Repair number', installation.reference],
    ['Installed on', installation.date],
    ['Cycles at installation', formatCount(installation.cycles)],
    ['Hours at installation', formatCount(installation.hours)],
  ]);
}

/** The parts of the record that a report prints, and would have to leave open. */
export function missingForReport({ location = {}, installation = {} }: RepairRecord): ('location' | 'installation')[] {
  const { structure, side, ata, ...place } = location;
  const isPlaced = Object.values(place).some((value) => value !== undefined);
  const isInstalled = (installation.date ?? installation.cycles) !== undefined;
  return [...(isPlaced ? [] : ['location' as const]), ...(isInstalled ? [] : ['installation' as const])];
}
