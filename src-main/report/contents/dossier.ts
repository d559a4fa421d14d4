/** Everything that a report is written from, gathered from the case, its result, the archive and the office. */
import type { ReportResult } from '../../../src-core/analyse.ts';
import type { ReportDetails } from '../../../src-core/case/report-details.ts';
import type { Case } from '../../../src-core/case/schema.ts';
import type { RepairRecord } from '../../../src-core/fleet/repair-record.ts';
import type { Departure } from '../../../src-core/office/departures.ts';
import type { Picture } from '../pages/picture.ts';
import type { Office } from './office.ts';
import type { Acknowledgement, ReportRecord, ReviewItem } from './record.ts';
import type { Fact, ReportSubject, SubjectAttachment } from './subject.ts';

export interface ReportContent {
  case: Case;
  result: ReportResult;
  subject?: Partial<ReportSubject>;
  /** Its installation and its own limits, which the requirement must not leave out. */
  repairRecord?: RepairRecord;
  office?: Office;
  /** From the aircraft's type and the office's standards. */
  departures?: Departure[];
  /** Without one, the report is a draft. */
  signer?: string;
  sample?: boolean;
  acknowledged?: Acknowledgement;
  /** What this revision changes. */
  change?: string;
  date?: Date;
}

export interface Attachment extends SubjectAttachment {
  picture?: Picture;
  /** Why a photograph is not printed. */
  problem?: string;
}

export interface Dossier extends ReportContent {
  details: ReportDetails;
  status: ReportRecord['status'];
  acknowledged: Acknowledgement;
  date: Date;
  aircraft: Partial<ReportSubject['aircraft']>;
  location: Fact[];
  installation: Fact[];
  attachments: Attachment[];
  items: ReviewItem[];
}

export const NOT_STATED = 'Not stated';
export const STATUS_MARKS = { draft: 'DRAFT, not signed', sample: 'SAMPLE, not for use on an aircraft', issued: '' };

/** In UTC. */
export const dayOf = (date: Date | string): string => new Date(date).toISOString().slice(0, 10);

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const linesOf = (text = ''): string[] =>
  text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);

export function aircraftLine({ aircraft: { tailNumber, make, model, serialNumber } }: Dossier): string {
  const parts = [tailNumber, [make, model].filter(Boolean).join(' '), serialNumber && `serial number ${serialNumber}`];
  return parts.filter(Boolean).join(', ') || NOT_STATED;
}

export function factsLine(facts: Fact[]): string {
  return facts.map(({ label, value }) => (label === 'Location' ? value : `${label}: ${value}`)).join('; ');
}

/** Such as "Report R-12, revision 2". */
export function designation({ details, subject }: Dossier): string {
  const name = details.number === undefined ? 'Unnumbered report' : `Report ${details.number}`;
  return `${name}, revision ${subject?.revision ?? 1}`;
}
