import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { createIdentity } from '../../src-main/signing/create-identity.ts';
import { openApplication } from '../support/application.ts';
import { addAircraft, openRepair, startRepair } from '../support/fleet-steps.ts';
import { hasPdfsig, pdfsig, readPdf } from '../support/pdf.ts';
import { png } from '../support/pictures.ts';
import {
  acknowledgeAndSign,
  createCertificate,
  fillInCertificate,
  PASSPHRASE,
  saveSignedReport,
} from '../support/signing-steps.ts';

test('a report is previewed, signed, countersigned and packaged, and another office verifies it', async () => {
  const app = await openApplication();
  const { page, button, field } = app;
  const dialog = page.getByRole('dialog');
  const saved = (name: string, bytes: Uint8Array) => (writeFileSync(join(app.home, name), bytes), join(app.home, name));

  await createCertificate(app);
  await page.getByLabel('Office name').fill('Réparations Test');
  await app.upload(button('Choose logo…'), saved('logo.png', png(120, 40)));
  await page.getByRole('img', { name: "The office's logo" }).waitFor();
  await app.upload(
    button('Import certificate…'),
    saved('approver.p12', (await createIdentity('Test approver', PASSPHRASE)).p12),
  );
  await field('passphrase').fill('another');
  await button('Import').click();
  await dialog.getByText('Passphrase is wrong for this certificate.').waitFor();
  await app.inspect('import-certificate');
  await field('passphrase').fill(PASSPHRASE);
  await button('Import').click();
  await page.getByRole('region', { name: 'Certificates' }).getByText('Test approver').waitFor();
  await app.inspect('office');

  await addAircraft(app, 'N123AB');
  await startRepair(app, 'Riveted doubler', 'Skin doubler at STA 540');
  await app.tab('Report');
  await field('report.number').fill('R-0042');
  await button('Preview').click();
  await dialog.getByRole('img', { name: 'Page 1', exact: true }).and(page.locator('[aria-busy="false"]')).waitFor();
  const paintedShare = await dialog
    .locator('canvas')
    .first()
    .evaluate((canvas: any) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((value: number) => value < 128).length / data.length;
    });
  expect(paintedShare).toBeGreaterThan(0.005);
  expect(paintedShare).toBeLessThan(0.2);
  await app.inspect('report-preview');
  await button('Close').click();
  const draft = await readPdf(readFileSync(await app.download(button('Save draft PDF'))));
  expect(draft.pages[0]!.text).toMatch(/^Réparations Test.*DRAFT, not signed.*R-0042.*N123AB/);

  await button('Review and sign…').click();
  await dialog.getByRole('combobox', { name: 'Certificate' }).selectOption({ index: 1 });
  await field('passphrase').fill('another');
  for (const item of await dialog.getByRole('checkbox').all()) {
    expect(await button('Sign').isDisabled()).toBe(true);
    await item.check();
  }
  await button('Sign').click();
  await dialog.getByText('Passphrase is wrong for this certificate.').waitFor();
  await app.inspect('report-sign');
  await acknowledgeAndSign(app);
  await button('Approve…').click();
  await acknowledgeAndSign(app, 2);
  await page.getByText(/Prepared by Test preparer .* Approved by Test approver/).waitFor();
  await app.inspect('report');

  await button('Verify').click();
  await expect
    .poll(() => dialog.getByRole('status').innerText())
    .toMatch(/Intact\s+Figures reproduced\s+Signers trusted/);
  await button('Close').click();
  const zip = await app.download(button('Save package'));
  await openRepair(app, 'N123AB', 'Skin doubler at STA 540');
  const pdf = readFileSync(await saveSignedReport(app));
  expect(pdf.equals(unzipSync(readFileSync(zip))['report.pdf']!)).toBe(true);
  expect((await readPdf(pdf)).text).not.toContain('DRAFT');
  if (hasPdfsig) expect(pdfsig(pdf).map((text) => text.includes('Signature is Valid'))).toEqual([true, true]);
  await app.close();

  const other = await openApplication();
  const answers = () => other.page.getByRole('dialog').getByRole('status').innerText();
  await other.button('Office').click();
  await other.upload(other.button('Verify a report or package…'), zip);
  await expect.poll(answers).toMatch(/Intact\s+Figures reproduced\s+Signer not trusted/);
  await other.inspect('report-verdict');
  for (const remaining of [1, 0]) {
    await other.button('Trust this signer').first().click();
    await expect.poll(() => other.button('Trust this signer').count()).toBe(remaining);
  }
  expect(await answers()).toContain('Signers trusted');
  await other.button('Close').click();
  await other.upload(other.button('Verify a report or package…'), saved('changed.pdf', pdf.with(5000, pdf[5000]! ^ 1)));
  await expect.poll(answers).toBe('Not intact: do not rely on this file');
  await other.button('Close').click();

  // With no certificate yet, one is created without leaving the review.
  await addAircraft(other, 'N456CD');
  await startRepair(other, 'Riveted doubler', 'First repair');
  await other.tab('Report');
  await other.button('Review and sign…').click();
  await fillInCertificate(other, 'Test signer');
  await other.page.getByRole('option', { name: /Test signer/ }).waitFor({ state: 'attached' });
  await acknowledgeAndSign(other);
  await other.page.getByText(/Prepared by Test signer/).waitFor();
});

test('a warning leads to its field, and the signer keeps a written reason while filling a gap', async () => {
  const app = await openApplication();
  const { page, button, field } = app;
  const dialog = page.getByRole('dialog');
  const focused = () => page.evaluate('document.activeElement.name');
  await createCertificate(app);
  await addAircraft(app, 'N123AB');
  await startRepair(app, 'Riveted doubler', 'Skin doubler');
  await button(/^Go to field: Enter the limit stress/).click();
  expect(await focused()).toBe('loading.limitStress');

  await field('inspection.detectable').fill('0.01');
  await app.answer();
  await app.tab('Report');
  await button('Review and sign…').click();
  const reason = dialog.getByLabel('Reason for signing');
  await reason.fill('From procedure 53-30-07');
  await dialog.locator(button(/^Go to field: The repeat interval may be far too long/)).click();
  await expect.poll(focused).toBe('inspection.detectable');

  await button('Review and sign…').click();
  await dialog.getByRole('checkbox').first().check();
  await button('Enter the location…').click();
  await field('station').fill('540');
  await button('Save').click();
  await button('Enter the location…').waitFor({ state: 'detached' });
  await dialog.getByText(/does not state.*the location/).waitFor({ state: 'detached' });
  expect(await reason.inputValue()).toBe('From procedure 53-30-07');
  expect(await dialog.getByRole('checkbox').first().isChecked()).toBe(true);
  await acknowledgeAndSign(app);

  await field('inspection.detectable').fill('0.1');
  await button('Unsigned changes since revision 1').waitFor();
  await button('Review and sign…').click();
  await dialog.getByText(/In revision 1: .* 0.01 in/).waitFor();
  await app.inspect('report-revise');
});
