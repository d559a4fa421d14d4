/** From a repair in the archive to a signed revision: review, sign, approve and package. */
import { PDF } from '@libpdf/core';
import type { ReportResult } from '../../../src-core/analyse.ts';
import { parseCase } from '../../../src-core/case/schema.ts';
import { isGround } from '../../../src-core/corrections/wording.ts';
import { formatCaseText } from '../../../src-core/fields/case-text.ts';
import { refuse } from '../../../src-core/fields/problems.ts';
import { departuresFromOffice } from '../../../src-core/office/departures.ts';
import { figuresOf } from '../../../src-core/results/result.ts';
import { requirementOf } from '../../report/chapters/requirement.ts';
import type { Dossier, ReportContent } from '../../report/contents/dossier.ts';
import { dossierOf } from '../../report/contents/gather-dossier.ts';
import { readRecord, type ReportRecord, type ReviewItem, sha256 } from '../../report/contents/record.ts';
import { requireAcknowledged, sinceRevision, withReasons } from '../../report/contents/review-items.ts';
import type { RevisionSummary } from '../../report/contents/subject.ts';
import { writePackage } from '../../report/report-package.ts';
import { awaitingApproval, signAsApprover, writeSigned } from '../../report/sign-report.ts';
import { writeDossier } from '../../report/write-report.ts';
import { describeCertificate } from '../../signing/certificate.ts';
import { listRechecked } from '../derived/history.ts';
import { publicCertificate, unlockIdentity } from '../office/identity-store.ts';
import { getOffice } from '../office/letterhead.ts';
import { officeDataFor } from '../office/types-and-standards.ts';
import { getRepair } from '../records/repairs.ts';
import {
  countersignRevision,
  currentSubject,
  freezeRevision,
  getRevision,
  listRevisions,
} from '../records/revisions.ts';
import type { Archive } from '../store/archive.ts';
import type { Services } from '../store/services.ts';
import { reportSubject, revisionAttachments } from './report-subject.ts';

/** What a signer is shown. */
export interface Review {
  /** Stands for exactly what was shown, and must come back with the signature. */
  token: string;
  title: string;
  revision: number;
  requirement: [label: string, value: string][];
  /** That of the revision before, to compare with. */
  lastRequirement?: Review['requirement'];
  items: ReviewItem[];
  /** For the revision record, where a recheck is why the last revision is replaced. */
  suggestedChange?: string;
}

export interface Consent {
  identityId: string;
  passphrase: string;
  token: string;
  /** The ids of the items. */
  acknowledged: string[];
  /** The preparer's, by the id of each critical finding. */
  reasons?: Record<string, string>;
}

const CHANGED = 'The repair has changed since it was reviewed. Close this and review it again.';

/** Preview, review and signing follow each other, and a case's studies can be slow. */
const lastAnalysis = new WeakMap<Archive, { key: string; result: ReportResult }>();

async function contentOf({ archive, workers }: Services, repairId: string, job?: string): Promise<ReportContent> {
  const { draft, aircraftId } = getRepair(archive, repairId);
  const input = parseCase(draft);
  const key = sha256(JSON.stringify({ ...input, report: undefined }));
  const last = lastAnalysis.get(archive);
  const result = last?.key === key ? last.result : await workers.run('analyseForReport', input, job);
  lastAnalysis.set(archive, { key, result });
  return {
    case: input,
    result,
    subject: reportSubject(archive, repairId),
    repairRecord: currentSubject(archive, repairId).record,
    office: getOffice(archive),
    departures: departuresFromOffice(draft, officeDataFor(archive, aircraftId)),
  };
}

function lastRecord(archive: Archive, repairId: string, before = Infinity): Promise<ReportRecord | undefined> {
  const last = listRevisions(archive, repairId).findLast(({ number }) => number < before);
  // A report that cannot be read must not stand in the way of the one that replaces it.
  return Promise.resolve()
    .then(async () => last && readRecord(await PDF.load(getRevision(archive, last.id).pdf)))
    .catch(() => undefined);
}

function dossierSince(last: ReportRecord | undefined, content: ReportContent): Dossier {
  const dossier = dossierOf(content);
  return { ...dossier, items: sinceRevision(dossier.items, last) };
}

function reviewOf(dossier: Dossier): Review {
  const { case: input, result, subject, aircraft, location, installation, attachments, items } = dossier;
  const [revision, requirement] = [subject?.revision ?? 1, requirementOf(dossier)];
  const files = attachments.map(({ name, caption, bytes }) => [name, caption, sha256(bytes)]);
  const token = sha256(JSON.stringify([input, revision, requirement, aircraft, location, installation, files]));
  return { token, title: result.title, revision, requirement, items };
}

function suggestedChange(archive: Archive, repairId: string): string | undefined {
  const finding = listRechecked(archive, repairId).at(-1)?.finding;
  const titles = finding?.corrections.filter(isGround).map(({ title }) => `${title}.`) ?? [];
  return titles.length > 0 ? ['A recheck put the last revision in doubt.', ...titles].join(' ') : undefined;
}

export async function draftReport(services: Services, repairId: string, job?: string): Promise<Uint8Array> {
  return writeDossier(dossierOf(await contentOf(services, repairId, job)));
}

export async function reviewDraft(services: Services, repairId: string, job?: string): Promise<Review> {
  const content = await contentOf(services, repairId, job);
  const last = await lastRecord(services.archive, repairId);
  return {
    ...reviewOf(dossierSince(last, content)),
    lastRequirement: last?.requirement,
    suggestedChange: suggestedChange(services.archive, repairId),
  };
}

export async function signDraft(
  services: Services,
  repairId: string,
  consent: Consent,
  change = '',
): Promise<RevisionSummary> {
  const { name } = describeCertificate(publicCertificate(services.archive, consent.identityId));
  const content = await contentOf(services, repairId);
  const dossier = dossierSince(await lastRecord(services.archive, repairId), {
    ...content,
    signer: name,
    acknowledged: 'grouped',
    change,
  });
  const { token, revision, items } = reviewOf(dossier);
  if (token !== consent.token) refuse('', CHANGED);
  requireAcknowledged(items, consent.acknowledged);
  if (revision > 1 && change === '') refuse('change', 'is required for the revision record');
  const reasoned = { ...dossier, items: withReasons(items, consent.reasons) };
  const pdf = await writeSigned(reasoned, unlockIdentity(services.archive, consent.identityId, consent.passphrase));
  return freezeRevision(services.archive, {
    repairId,
    number: revision,
    summary: change || 'First issue',
    caseText: formatCaseText(dossier.case),
    figures: figuresOf(dossier.result),
    pdf,
    signature: { name, role: 'preparer', signedAt: dossier.date.toISOString() },
  });
}

/** From the frozen report, whatever the draft has become. */
export async function reviewRevision(archive: Archive, revisionId: string): Promise<Review> {
  const { repairId, number, pdf } = getRevision(archive, revisionId);
  if (listRevisions(archive, repairId).some((other) => other.number > number))
    refuse('', `Revision ${number} is superseded. Approve the latest revision.`);
  const { title, requirement, items } = await awaitingApproval(pdf);
  // The approver is spared only what an approver has accepted.
  const approved = listRevisions(archive, repairId).findLast(({ signatures }) => signatures.length > 1)?.number ?? 0;
  const asked = items.map((item) =>
    (item.acceptedIn ?? Infinity) <= approved ? item : { ...item, acceptedIn: undefined },
  );
  const lastRequirement = (await lastRecord(archive, repairId, number))?.requirement;
  return { token: sha256(pdf), title, revision: number, requirement, lastRequirement, items: asked };
}

export async function approveRevision(archive: Archive, revisionId: string, consent: Consent): Promise<void> {
  const identity = await unlockIdentity(archive, consent.identityId, consent.passphrase);
  const { token, items } = await reviewRevision(archive, revisionId);
  if (token !== consent.token) refuse('', CHANGED);
  requireAcknowledged(items, consent.acknowledged);
  const now = new Date();
  const pdf = await signAsApprover(getRevision(archive, revisionId).pdf, identity, 'grouped', now, items);
  countersignRevision(archive, revisionId, pdf, { name: identity.name, role: 'approver', signedAt: now.toISOString() });
}

export function packageRevision(archive: Archive, revisionId: string): Promise<Uint8Array> {
  const attachments = revisionAttachments(archive, revisionId).map(({ bytes }) => bytes);
  return writePackage(getRevision(archive, revisionId).pdf, attachments);
}
