// From a draft in the archive to a frozen, signed revision: analysis, unlocking the key, layout, signature and storage.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { analyse, analyseForReport } from '../../src-core/analyse.ts';
import { REPAIR_KINDS } from '../../src-core/case/registry.ts';
import { parseCase } from '../../src-core/case/schema.ts';
import { Backend } from '../../src-main/api/backend.ts';
import { storeIdentity } from '../../src-main/archive/office/identity-store.ts';
import { assetPath } from '../../src-main/installation/locations.ts';
import { dossierOf } from '../../src-main/report/contents/gather-dossier.ts';
import { writeSigned } from '../../src-main/report/sign-report.ts';
import { verifyReport } from '../../src-main/report/verify-report.ts';
import { newIdentity } from '../../src-main/signing/create-identity.ts';
import { JPEG } from '../support/pictures.ts';
import { medianMs, show } from './measure.ts';

const GOAL = { atMost: 2000 };
const passphrase = 'bench passphrase';
const caseOf = (name: string) => JSON.parse(readFileSync(assetPath('examples', `${name}.json`), 'utf8'));

const home = mkdtempSync(join(tmpdir(), 'ligament-'));
const backend = new Backend(home);
// As both hosts do.
backend.context.workers.warmUp();
async function send(action: string, input: unknown): Promise<any> {
  const reply = await backend.send(action, input);
  if (!reply.ok) throw new Error(JSON.stringify(reply.problems));
  return reply.value;
}

const identity = await newIdentity('Test preparer');
const { fingerprint: identityId } = await storeIdentity(backend.context.archive, identity, passphrase);
const { id: aircraftId } = await send('aircraft.add', { tailNumber: 'N1' });
let count = 0;

/** Each has its own title, so that no analysis is reused. */
async function issue(starter: string) {
  const draft = { ...caseOf(starter), title: `Repair ${++count}`, studies: undefined };
  const { id: repairId } = await send('repairs.add', { aircraftId, draft });
  const { token, items } = await send('reports.review', { repairId });
  await send('reports.sign', { repairId, identityId, passphrase, token, acknowledged: items.map(({ id }: any) => id) });
}

const start = performance.now();
await issue('swift-doubler');
show('First report after starting: analyzed, written, signed, stored', performance.now() - start, 'ms', GOAL);
for (const { label, starter } of REPAIR_KINDS)
  show(`${label}: analyzed, written, signed, stored`, await medianMs(() => issue(starter), 3), 'ms', GOAL);
await backend.close();
rmSync(home, { recursive: true });

// A JPEG is embedded undecoded, so only its size matters.
const attachments = Array.from({ length: 10 }, (_, index) => ({
  name: `${index}.jpg`,
  caption: '',
  mediaType: 'image/jpeg',
  bytes: Buffer.concat([JPEG, randomBytes(3e6)]),
}));
const input = caseOf('swift-doubler');
const content = { case: parseCase(input), result: analyseForReport(input), signer: identity.name };
const write = () => writeSigned(dossierOf({ ...content, subject: { attachments } }), identity);
show('With ten 3 MB photographs: written and signed', await medianMs(write, 3), 'ms', GOAL);
const pdf = await write();
show('With ten 3 MB photographs: verified', await medianMs(() => verifyReport(pdf, analyse), 3), 'ms');
