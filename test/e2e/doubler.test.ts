import { expect, test } from 'vitest';
import { openApplication } from '../support/application.ts';
import { ligament } from '../support/cli.ts';
import { addAircraft, openRepair, startRepair } from '../support/fleet-steps.ts';
import { createCertificate, saveSignedReport, signReport } from '../support/signing-steps.ts';

test('a doubler goes from the form to a signed report, and is still there after a restart', async () => {
  const app = await openApplication();
  const results = app.page.getByRole('tabpanel');
  await app.page.getByRole('heading', { name: 'Riveted doubler' }).waitFor();
  await app.inspect('start');
  await createCertificate(app);
  await addAircraft(app, 'N123AB');
  await startRepair(app, 'Riveted doubler', 'Skin doubler at STA 540');
  await app.inspect('doubler');

  // Swift 1990, figure 15: 232.2 lbf under a 0.100 in doubler.
  await app.field('repair.doublers.0.thickness').fill('2.54 mm');
  await app.answer();
  expect(await results.innerText()).toMatch(/232\.[1-4]/);
  expect(await results.locator('svg text').allTextContents()).toContain('Doubler, 0.1 in');
  expect(await results.locator('canvas').count()).toBeGreaterThanOrEqual(2);

  await signReport(app);
  await app.close();

  const reopened = await openApplication(app.home);
  await openRepair(reopened, 'N123AB', 'Skin doubler at STA 540');
  expect(await reopened.field('repair.doublers.0.thickness').inputValue()).toBe('0.1');
  const verdict = ligament(['verify', await saveSignedReport(reopened)]);
  expect(verdict.status, verdict.stdout).toBe(0);
});

test('bad input gets a message at its field or line, and stays as typed', async () => {
  const app = await openApplication();
  await app.page.getByRole('button', { name: '0.050 in doubler on 0.040 in skin' }).first().click();
  const before = await app.answer();
  await app.page.getByRole('region', { name: 'Answer' }).getByRole('button', { name: 'Threshold' }).first().click();
  await app.page.locator('[data-step="threshold"] svg').first().waitFor();
  await app.inspect('step');

  const thickness = app.field('repair.skin.thickness');
  await thickness.fill('-0.04');
  expect(await app.answer()).toContain('must be greater than 0');
  expect(await thickness.getAttribute('aria-invalid')).toBe('true');
  await app.inspect('bad-input');
  await thickness.fill('thick');
  await app.field('repair.pitch').focus();
  expect(await thickness.inputValue()).toBe('thick');
  await thickness.fill('.040');
  await app.field('repair.fastener.diameter').fill('1 1/4');
  expect(await app.answer()).toMatch(/diameter/i);
  await app.button('Undo').click();
  expect(await app.answer()).toBe(before);

  await app.tab('Case file');
  const text = app.page.getByRole('textbox', { name: 'Case file' });
  const original = await text.inputValue();
  await text.fill(original.replace('"format": 1,', '"format": 1'));
  await app.page.getByText(/line 3: broken JSON/).waitFor();
  await text.fill(original.replace('"format": 1,', '"format": 1,\n  "colour": "red",'));
  await app.page.getByText('line 3: colour: is not a known key').waitFor();
  expect(await text.inputValue()).toContain('"colour"');
});
