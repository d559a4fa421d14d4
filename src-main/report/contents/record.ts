/** The files embedded in a report, and the record of its issue that the signatures cover. */
import { createHash } from 'node:crypto';
import type { PDF } from '@libpdf/core';
import { z } from 'zod';
import { refuse } from '../../../src-core/fields/problems.ts';
import { ITEM_KIND_IDS } from '../../../src-core/presentation/acceptances.ts';

export const EMBEDDED = { case: 'case.json', figures: 'figures.json', record: 'record.json' };
export const RECORD_FORMAT = 2;

const box = z.object({ page: z.number().int(), rect: z.tuple([z.number(), z.number(), z.number(), z.number()]) });
const reviewItem = z.object({
  id: z.string(),
  kind: z.enum(ITEM_KIND_IDS),
  text: z.string(),
  /** Of the input that it is about. */
  path: z.string().optional(),
  /** The way out, for the signing dialog. The report does not print it. */
  advice: z.string().optional(),
  /** Why the preparer signs despite a critical finding. */
  reason: z.string().optional(),
  /** The earlier revision in which the same words were acknowledged, so that they were not asked about again. */
  acceptedIn: z.number().optional(),
});

const recordSchema = z.object({
  format: z.literal([1, RECORD_FORMAT]),
  programVersion: z.string(),
  title: z.string(),
  number: z.string().optional(),
  revision: z.number().optional(),
  status: z.enum(['draft', 'sample', 'issued']),
  requirement: z.array(z.tuple([z.string(), z.string()])),
  /** What a signer acknowledges. */
  items: z.array(reviewItem),
  /** By the preparer: one by one, critical findings one by one and the rest by kind, all at once, or not at all. */
  acknowledged: z.enum(['each', 'grouped', 'together', 'none']),
  boxes: z.object({ preparer: box, approver: box }),
  /** The first and the last page of the instruction, from 1. */
  instructionPages: z.tuple([z.number().int(), z.number().int()]).optional(),
  attachments: z.array(z.object({ name: z.string(), sha256: z.string() })),
});

export type ReportRecord = z.output<typeof recordSchema>;
export type ReviewItem = z.output<typeof reviewItem>;
export type Acknowledgement = ReportRecord['acknowledged'];
export type Role = keyof ReportRecord['boxes'];

export const ITEM_KINDS: Record<ReviewItem['kind'], string> = {
  critical: 'Critical',
  caution: 'Warning',
  carried: 'Not confirmed',
  default: 'Default, no source',
};

export const sha256 = (content: Uint8Array | string): string => createHash('sha256').update(content).digest('hex');

export const UPDATE = 'Update Ligament to read it.';

export const isNewerThan = (format: number, stored: unknown): boolean =>
  z.object({ format: z.number().gt(format) }).safeParse(stored).success;

export function embeddedJson(document: PDF, name: string): unknown {
  try {
    return JSON.parse(Buffer.from(document.getAttachment(name) ?? []).toString());
  } catch {
    return refuse('', `This is not a whole Ligament report: its ${name} is missing or damaged.`);
  }
}

export function readRecord(document: PDF): ReportRecord {
  const record = embeddedJson(document, EMBEDDED.record);
  if (isNewerThan(RECORD_FORMAT, record)) refuse('', `A newer Ligament wrote this report. ${UPDATE}`);
  return recordSchema.safeParse(record).data ?? refuse('', `The report's ${EMBEDDED.record} is damaged.`);
}
