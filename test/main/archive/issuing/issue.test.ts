import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { Backend } from '../../../../src-main/api/backend.ts';
import { storeIdentity } from '../../../../src-main/archive/office/identity-store.ts';
import { attachFile, correctEntry } from '../../../../src-main/archive/records/entries.ts';
import { updateRecord } from '../../../../src-main/archive/records/repairs.ts';
import { newIdentity } from '../../../../src-main/signing/create-identity.ts';
import { unsealKey } from '../../../../src-main/signing/sealed-key.ts';
import { example } from '../../../support/cases.ts';
import { readPdf } from '../../../support/pdf.ts';
import { JPEG } from '../../../support/pictures.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const passphrase = 'rivé and doubler';
const identity = await newIdentity('Test preparer');
afterEach(() => void vi.useRealTimers());

/** An archive with one repair and one certificate, behind the handlers that the window uses. */
async function openOffice() {
  const home = scratchFolder();
  const backend = new Backend(home);
  onTestFinished(() => backend.close());
  const send = async (action: string, input: unknown = {}): Promise<any> => {
    const reply = await backend.send(action, input);
    if (reply.ok) return reply.value;
    throw new Error(
      `${reply.cause}: ${reply.problems.map(({ path, message }) => `${path} ${message}`.trim()).join('; ')}`,
    );
  };
  const aircraft = await send('aircraft.add', { tailNumber: 'N123AB' });
  const { id: repairId } = await send('repairs.add', { aircraftId: aircraft.id, draft: example('swift-doubler') });
  const { fingerprint: identityId } = await storeIdentity(backend.context.archive, identity, passphrase);
  const consentTo = ({ token, items }: any) => ({
    identityId,
    passphrase,
    token,
    acknowledged: items.map(({ id }: any) => id),
  });
  return {
    home,
    context: backend.context,
    send,
    repairId,
    consentTo,
    review: async () => ({ repairId, ...consentTo(await send('reports.review', { repairId })) }),
    edit: (changes: Record<string, unknown>) =>
      send('repairs.saveDraft', { id: repairId, draft: example('swift-doubler', changes) }),
  };
}

test('nothing is signed without each acknowledgment, the passphrase, a valid certificate and the inputs as reviewed', async () => {
  const { send, repairId, review, edit } = await openOffice();
  const consent = await review();
  const sign = (changes = {}) => send('reports.sign', { ...consent, ...changes });
  await expect(sign({ acknowledged: consent.acknowledged.slice(1) })).rejects.toThrow(
    /^input: Acknowledge every item.* 1 still open/,
  );
  await expect(sign({ passphrase: 'another' })).rejects.toThrow('input: passphrase is wrong for this certificate');
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(identity.validTo) + 1000 });
  await expect(sign()).rejects.toThrow(
    `input: The certificate of Test preparer expired on ${identity.validTo.slice(0, 10)}.`,
  );
  await edit({ 'loading.max': 14 });
  await expect(sign()).rejects.toThrow(/^input: The repair has changed since it was reviewed/);
  expect(await send('reports.list', { repairId })).toEqual([]);
});

test('the approver signs the frozen report, and a later revision says what changed', async () => {
  const { send, repairId, review, edit, consentTo } = await openOffice();
  const first = await review();
  const { id: revisionId } = await send('reports.sign', { ...first, passphrase: passphrase.normalize('NFD') });
  const frozen = await send('reports.reviewRevision', { revisionId });
  await edit({ 'loading.max': 14 });
  expect(await send('reports.reviewRevision', { revisionId })).toEqual(frozen);
  await expect(send('reports.countersign', { revisionId, ...consentTo(frozen), acknowledged: [] })).rejects.toThrow(
    /Acknowledge every/,
  );
  await send('reports.countersign', { revisionId, ...consentTo(frozen) });
  expect(await send('reports.verifyRevision', { revisionId })).toMatchObject({
    valid: true,
    trusted: true,
    signers: [{}, {}],
  });

  const second = await review();
  await expect(send('reports.sign', second)).rejects.toThrow('change is required');
  const next = await send('reports.sign', { ...second, change: 'Lower stress' });
  const { text } = await readPdf(Buffer.from(await send('reports.view', { revisionId: next.id }), 'base64'));
  expect(text).toMatch(/First issue Test preparer Test preparer 2 \S+ Lower stress/);
  expect(await send('reports.list', { repairId })).toMatchObject([{ number: 1 }, { number: 2 }]);
  await expect(send('reports.reviewRevision', { revisionId })).rejects.toThrow(/superseded/);
});

test("the repair's record and photographs are printed, and packaged as they were signed", async () => {
  const { context, send, repairId, review } = await openOffice();
  const { archive, downloads } = context;
  const photograph = attachFile(archive, repairId, 'dent.jpg', JPEG);
  const stale = await review();
  updateRecord(archive, repairId, {
    location: { station: 540 },
    installation: { cycles: 20_000 },
    limit: { months: 6 },
  });
  await expect(send('reports.sign', stale)).rejects.toThrow(/has changed since/);
  const { id: revisionId } = await send('reports.sign', await review());
  correctEntry(archive, photograph, { inReport: false });

  const files = unzipSync(downloads.get((await send('reports.package', { revisionId })).token).bytes);
  expect(JPEG.equals(files['attachments/01 dent.jpg']!)).toBe(true);
  const { pages, text } = await readPdf(files['report.pdf']!);
  const { threshold } = JSON.parse(Buffer.from(files['figures.json']!).toString()).inspection;
  expect(text).toMatch(/Figure \d+\. dent\.jpg/);
  const work = pages.findLast((page) => page.text.startsWith('Appendix C'))!;
  expect(work.text).toMatch(/Station: 540.*replacement within 6 months/);
  expect(work.text).toContain(`At ${(20_000 + threshold).toLocaleString('en-US')} total flight cycles`);
});

test('no file holds the key or the passphrase, and reports stay trusted when their key is removed', async () => {
  const { home, send, review } = await openOffice();
  const { id: revisionId } = await send('reports.sign', await review());
  const paths = readdirSync(home, { recursive: true, encoding: 'utf8' }).map((name) => join(home, name));
  const stored = Buffer.concat(paths.filter((path) => statSync(path).isFile()).map((path) => readFileSync(path)));
  expect(stored.includes(Buffer.from(identity.chain[0]).toString('base64').slice(0, 60))).toBe(true);

  const prime = Buffer.from(identity.key.export({ format: 'jwk' }).p!, 'base64url').subarray(0, 30);
  for (const secret of [prime, Buffer.from(passphrase), Buffer.from(passphrase, 'utf16le')]) {
    // Base64 has three alignments.
    const base64 = [0, 1, 2].map((skip) => secret.subarray(skip, skip + 12).toString('base64'));
    for (const form of [secret, secret.toString('hex'), ...base64]) expect(stored.includes(form)).toBe(false);
  }

  await send('identities.remove', { fingerprint: identity.fingerprint });
  expect(await send('identities.list')).toEqual([]);
  expect((await send('reports.verifyRevision', { revisionId })).trusted).toBe(true);
  await send('trust.remove', { fingerprint: identity.fingerprint });
  expect(await send('reports.verifyRevision', { revisionId })).toMatchObject({ intact: true, trusted: false });
});

test('a key sealed in format 1 still opens', async () => {
  const sealed = JSON.parse(readFileSync(new URL('../../../fixtures/keys/format-1.json', import.meta.url), 'utf8'));
  expect((await unsealKey(sealed, 'test passphrase')).asymmetricKeyType).toBe('ec');
  await expect(unsealKey({ ...sealed, format: 2 }, 'test passphrase')).rejects.toThrow(/newer Ligament/);
});

test('a critical finding takes a reason, a revision asks only what changed, and the card leaves alone', async () => {
  const { send, context, repairId, review, edit } = await openOffice();
  const blind = { 'inspection.method': 'general-visual', 'inspection.side': 'outside' };
  await edit(blind);
  const { items } = await send('reports.review', { repairId });
  const critical = items.filter(({ kind }: any) => kind === 'critical').map(({ id }: any) => id);
  const reasons = Object.fromEntries(critical.map((id: string) => [id, 'For the ferry flight only']));
  await expect(send('reports.sign', await review())).rejects.toThrow('Write your reason for signing despite');
  const first = await send('reports.sign', { ...(await review()), reasons });
  const read = async (action: string, revisionId: string) =>
    readPdf(context.downloads.get((await send(action, { revisionId })).token).bytes);
  expect((await read('reports.download', first.id)).text).toContain('For the ferry flight only');
  const card = await read('reports.taskCard', first.id);
  expect(card.pages.length).toBeLessThanOrEqual(2);
  expect(card.text).toMatch(/Appendix A.*N123AB/);

  await edit({ ...blind, 'report.number': 'R-2' });
  const again = await send('reports.review', { repairId });
  const asked = again.items.filter(({ acceptedIn }: any) => acceptedIn === undefined);
  expect(asked.map(({ kind, reason, text }: any) => (kind === 'critical' ? reason : text))).toEqual([
    ...critical.map(() => 'For the ferry flight only'),
    expect.stringMatching(/^The report does not state the location/),
  ]);
  const acknowledged = asked.map(({ id }: any) => id);
  const second = await send('reports.sign', { ...(await review()), acknowledged, reasons, change: 'Numbered' });
  // No approver accepted the first revision, so the approver is asked everything.
  const forApprover = await send('reports.reviewRevision', { revisionId: second.id });
  expect([again.lastRequirement, forApprover.lastRequirement]).toEqual([again.requirement, again.requirement]);
  expect(forApprover.items.filter(({ acceptedIn }: any) => acceptedIn)).toEqual([]);
});
