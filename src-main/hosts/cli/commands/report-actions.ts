/** What the report commands do. Each one that writes a file prints its path last. */
import { existsSync } from 'node:fs';
import { chmod } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { PDF } from '@libpdf/core';
import { analyse, analyseForReport } from '../../../../src-core/analyse.ts';
import { type OfficeDetails, officeSchema, type ReportDetails } from '../../../../src-core/case/report-details.ts';
import { parseCase } from '../../../../src-core/case/schema.ts';
import { notesOf } from '../../../../src-core/corrections/wording.ts';
import { refuse } from '../../../../src-core/fields/problems.ts';
import { validate } from '../../../../src-core/fields/validate.ts';
import { assetPath } from '../../../installation/locations.ts';
import { checkFigures, refuseIfTooLong } from '../../../report/check-figures.ts';
import type { Dossier, ReportContent } from '../../../report/contents/dossier.ts';
import { dossierOf } from '../../../report/contents/gather-dossier.ts';
import { readLogo } from '../../../report/contents/office.ts';
import { type Acknowledgement, ITEM_KINDS, type ReviewItem } from '../../../report/contents/record.ts';
import { withReasons } from '../../../report/contents/review-items.ts';
import type { SubjectAttachment } from '../../../report/contents/subject.ts';
import { verifyFile, writePackage } from '../../../report/report-package.ts';
import { SAMPLE_DETAILS, SAMPLE_OFFICE, SAMPLE_SIGNER } from '../../../report/sample.ts';
import { awaitingApproval, signAsApprover, writeSigned } from '../../../report/sign-report.ts';
import { extractTaskCard } from '../../../report/task-card.ts';
import type { Verdict } from '../../../report/verify-report.ts';
import { writeDossier } from '../../../report/write-report.ts';
import { pemOf, readCertificates } from '../../../signing/certificate.ts';
import { createIdentity, MAX_NAME, newIdentity } from '../../../signing/create-identity.ts';
import { type Identity, MIN_PASSPHRASE, openIdentity } from '../../../signing/identity.ts';
import { readInput, writeOutput } from '../../../files/user-files.ts';
import { EXIT, printJson, withCaseFile, withFile } from '../terminal.ts';
import { summaryOf } from './run.ts';

export interface SigningOptions {
  out: string;
  p12: string;
  acknowledge?: boolean;
}

export interface PackageOptions {
  out: string;
  attach?: string[];
}

export interface ReportOptions extends PackageOptions, Partial<Omit<SigningOptions, 'out'>> {
  office?: string;
  logo?: string;
  paper?: OfficeDetails['paper'];
  revision?: number;
  change?: string;
  reason?: string;
}

export interface CertificateOptions {
  out: string;
  cer?: string;
}

export interface VerifyOptions {
  trust?: string[];
  json?: boolean;
}

/** A report's text must not steer the terminal. */
const say = (text: string): void => console.log(text.replace(/\p{Cc}/gu, ' '));
const inWords = ({ kind, text }: ReviewItem): string => `${ITEM_KINDS[kind]}: ${text}`;

async function askPassphrase(message = 'Passphrase'): Promise<string> {
  if (process.env.LIGAMENT_PASSPHRASE !== undefined) return process.env.LIGAMENT_PASSPHRASE;
  if (!process.stdin.isTTY) refuse('', 'There is no terminal to ask for the passphrase; set LIGAMENT_PASSPHRASE.');
  const { default: password } = await import('@inquirer/password');
  return password({ message }, { output: process.stderr });
}

const identityIn = (file: string): Promise<Identity> =>
  withFile(file, async (bytes) => openIdentity(bytes, await askPassphrase()));

async function attachmentOf(path: string): Promise<SubjectAttachment> {
  return { name: basename(path), caption: '', mediaType: 'application/octet-stream', bytes: await readInput(path) };
}

async function save(out: string, bytes: Uint8Array): Promise<void> {
  await writeOutput(out, bytes);
  console.log(resolve(out));
}

function protect(out: string, inputs: (string | undefined)[]): void {
  if (inputs.some((input) => input !== undefined && resolve(input) === resolve(out)))
    refuse('', `${out} is named twice; choose another name for --out.`);
}

function listItems(heading: string, items: ReviewItem[]): void {
  if (items.length > 0) say(heading);
  for (const item of items) say(`  ${inWords(item)}`);
}

/** At a terminal the signer answers for each item; a script says `--acknowledge`, or the report records that it did not. */
async function acknowledgement(items: ReviewItem[], together = false): Promise<Acknowledgement> {
  if (together || !process.stdin.isTTY || !process.stdout.isTTY) {
    listItems(together ? 'Acknowledged together:' : 'Recorded as not acknowledged (see --acknowledge):', items);
    return together ? 'together' : 'none';
  }
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  try {
    for (const item of items) {
      say(inWords(item));
      const answer = await terminal.question('  Acknowledge? [y/N] ').catch(() => '');
      if (!/^y(es)?$/i.test(answer.trim())) refuse('', 'An item was not acknowledged, so nothing is signed.');
    }
    return 'each';
  } finally {
    terminal.close();
  }
}

/** A script may give no reason for a critical finding, and the report then says so. */
async function reasoned(items: ReviewItem[], given: string | undefined, mayAsk: boolean): Promise<ReviewItem[]> {
  if (given === undefined && !mayAsk) return items;
  const reasons: Record<string, string> = {};
  for (const { id, text } of items.filter(({ kind }) => kind === 'critical')) {
    const terminal =
      given === undefined ? createInterface({ input: process.stdin, output: process.stdout }) : undefined;
    if (terminal) say(text);
    reasons[id] = given ?? (await terminal?.question('  Your reason for signing despite it: ').catch(() => '')) ?? '';
    terminal?.close();
  }
  return withReasons(items, reasons);
}

async function gather(file: string, extras: Partial<ReportContent>, report?: ReportDetails): Promise<Dossier> {
  const { input, result } = await withCaseFile(file, (value) => ({
    input: parseCase(value),
    result: analyseForReport(value),
  }));
  console.log(summaryOf({ ...result, warnings: [], defaults: [] }));
  return dossierOf({ ...extras, case: report ? { ...input, report } : input, result });
}

export async function report(file: string, options: ReportOptions): Promise<void> {
  const { out, p12, acknowledge, attach = [], logo, revision, change } = options;
  protect(out, [file, p12, logo, ...attach]);
  if (acknowledge && p12 === undefined) refuse('', '--acknowledge goes with a signature; give --p12 too.');
  const office = {
    ...validate(officeSchema, { name: options.office, paper: options.paper }),
    logo: logo === undefined ? undefined : await withFile(logo, readLogo),
  };
  const subject = { revision, attachments: await Promise.all(attach.map(attachmentOf)) };
  const identity = p12 === undefined ? undefined : await identityIn(p12);
  const dossier = await gather(file, { office, subject, change, signer: identity?.name });
  if (!identity) {
    listItems('To be acknowledged on signing:', dossier.items);
    return save(out, await writeDossier(dossier));
  }
  const acknowledged = await acknowledgement(dossier.items, acknowledge);
  const items = await reasoned(dossier.items, options.reason, acknowledged === 'each');
  await save(out, await writeSigned({ ...dossier, items, acknowledged }, identity));
}

export async function demo(out: string): Promise<void> {
  const extras = { sample: true, office: SAMPLE_OFFICE, signer: SAMPLE_SIGNER, acknowledged: 'together' } as const;
  const identity = newIdentity(SAMPLE_SIGNER);
  const dossier = await gather(assetPath('examples', 'fuselage-cutout.json'), extras, SAMPLE_DETAILS);
  listItems('Warnings, and defaults without a source:', dossier.items);
  await save(out, await writeSigned(dossier, identity));
}

export async function countersign(file: string, { out, p12, acknowledge }: SigningOptions): Promise<void> {
  protect(out, [file, p12]);
  const { pdf, title, requirement, items } = await withFile(file, async (pdf) => ({
    pdf,
    ...(await awaitingApproval(pdf)),
  }));
  const { standing, message, finding } = await checkFigures(await PDF.load(pdf), analyse);
  refuseIfTooLong(finding);
  const identity = await identityIn(p12);
  say(title);
  for (const [label, value] of requirement) say(`  ${label}: ${value}`);
  for (const note of [...(standing === 'reproduced' ? [] : [message]), ...notesOf(finding)]) say(`Note: ${note}`);
  await save(out, await signAsApprover(pdf, identity, await acknowledgement(items, acknowledge)));
}

export async function card(file: string, out: string): Promise<void> {
  protect(out, [file]);
  const pages = await withFile(file, async (pdf) => {
    const extracted = await extractTaskCard(pdf);
    const { standing, message } = await checkFigures(await PDF.load(pdf), analyse);
    return standing === 'too-long' ? refuse('', message) : extracted;
  });
  await save(out, pages);
}

export async function pack(file: string, { out, attach = [] }: PackageOptions): Promise<void> {
  protect(out, [file, ...attach]);
  const attachments = await Promise.all(attach.map((path) => readInput(path)));
  await save(out, await withFile(file, (pdf) => writePackage(pdf, attachments)));
}

function printVerdict({ checks, signers, notes, finding }: Verdict, wantsTrust: boolean): void {
  for (const { passed, message } of checks) say(`${passed ? 'ok    ' : 'FAILED'} ${message}`);
  for (const { role, certificate, trusted, reason } of signers) {
    const signer = `${role} ${certificate.name}`;
    if (wantsTrust) say(`${trusted ? 'ok    ' : 'FAILED'} ${signer} is ${trusted ? '' : 'not '}trusted: ${reason}.`);
    else say(`note   ${signer}: trust is not checked without --trust. SHA-256 ${certificate.fingerprint}`);
  }
  for (const note of [...notesOf(finding), ...notes]) say(`note   ${note}`);
}

export async function verify(file: string, { trust = [], json }: VerifyOptions): Promise<void> {
  const anchors = (await Promise.all(trust.map((path) => withFile(path, readCertificates)))).flat();
  const verdict = await verifyFile(await readInput(file), analyse, anchors);
  if (json) printJson(verdict);
  else printVerdict(verdict, trust.length > 0);
  if (!verdict.valid || (trust.length > 0 && !verdict.trusted)) process.exitCode = EXIT.checkFailed;
}

export async function certificate(name: string, { out, cer }: CertificateOptions): Promise<void> {
  if (name.trim() === '' || name.length > MAX_NAME) refuse('', `The name needs 1 to ${MAX_NAME} characters.`);
  for (const path of [out, cer])
    if (path && existsSync(path)) refuse('', `${path} exists, and may hold a key. Choose another name.`);
  protect(out, [cer]);
  const passphrase = await askPassphrase();
  if (passphrase.length < MIN_PASSPHRASE) refuse('', `The passphrase needs at least ${MIN_PASSPHRASE} characters.`);
  if (passphrase !== (await askPassphrase('Repeat it'))) refuse('', 'The two passphrases differ.');
  const { p12, der } = await createIdentity(name.trim(), passphrase);
  if (cer !== undefined) await save(cer, Buffer.from(pemOf(der)));
  await save(out, p12);
  await chmod(out, 0o600);
}
