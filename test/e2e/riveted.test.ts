import { expect, test } from 'vitest';
import { openApplication } from '../support/application.ts';
import { ligament } from '../support/cli.ts';
import { addAircraft, startRepair } from '../support/fleet-steps.ts';
import { createCertificate, saveSignedReport, signReport } from '../support/signing-steps.ts';

test('a doubler gets its margins, is redesigned with one click, and is compared with what it was', async () => {
  const app = await openApplication();
  const { page, field, button } = app;
  await addAircraft(app, 'N400LG');
  await startRepair(app, 'Riveted doubler', 'Crown doubler');
  await field('repair.allowables').click();
  for (const [key, value] of Object.entries({ fastenerShear: '800', tension: '60', bearing: '100' }))
    await field(`repair.allowables.${key}`).fill(value);
  await app.answer();
  await page.getByText('Doubler strength governs').waitFor();
  await app.inspect('riveted-margins');

  await app.tab('Studies');
  const comparison = page.getByRole('region', { name: 'Compare designs' });
  await comparison.getByRole('button', { name: 'Set up' }).click();
  await button('Keep the design as entered').click();
  await page.getByLabel('Name of design 1').fill('First idea');

  const designer = page.getByRole('region', { name: 'Doubler designer' });
  const press = (name: string) => designer.getByRole('button', { name, exact: true }).click();
  await press('Set up');
  await field('studies.doublerDesigner.mostRows').fill('30');
  await press('Run');
  await expect
    .poll(() => designer.getByRole('progressbar').evaluate((bar: HTMLProgressElement) => bar.value), {
      timeout: 60_000,
    })
    .toBeGreaterThan(0);
  await press('Cancel');
  await field('studies.doublerDesigner.mostRows').fill('2');
  await press('Run');
  const adopt = designer.getByRole('button', { name: /^Adopt Rank 1\b/ });
  await adopt.scrollIntoViewIfNeeded();
  await app.inspect('riveted-designer');
  await adopt.click();
  await app.answer();
  expect(await field('repair.rows').inputValue()).toBe('2');

  await comparison.getByRole('button', { name: 'Run' }).click();
  const table = comparison.getByRole('table');
  await table.scrollIntoViewIfNeeded();
  expect(await table.innerText()).toMatch(/Unrepaired\s+As entered\s+First idea[^]*187\.3/);
  await app.inspect('riveted-comparison');

  await field('loading.max').fill('14');
  await expect.poll(() => adopt.isDisabled()).toBe(true);
});

test('a doubler over a fuselage cutout is signed with no critical finding', async () => {
  const app = await openApplication();
  const { field } = app;
  const enter = async (values: Record<string, string>) => {
    for (const [path, value] of Object.entries(values)) await field(path).fill(value);
  };
  await createCertificate(app);
  await addAircraft(app, 'N737LG');
  await startRepair(app, 'Riveted doubler', 'Skin cutout');
  for (const group of ['repair.cutout', 'repair.transverse', 'repair.allowables']) await field(group).click();
  await field('loading.kind').selectOption('pressure');
  await field('loading.direction').selectOption('hoop');
  await enter({
    'repair.skin.thickness': '0.036',
    'repair.doublers.0.thickness': '0.04',
    'repair.rows': '3',
    'repair.width': '',
    'repair.fastener.diameter': '0.191',
    'repair.edgeDistance': '0.4',
    'repair.cutout.length': '3',
    'repair.cutout.width': '3',
    'repair.allowables.fastenerShear': '862',
    'repair.allowables.tension': '59',
    'repair.allowables.bearing': '121',
    'repair.allowables.shear': '37',
    'repair.allowables.source': 'MIL-HDBK-5J',
    'loading.differential': '7.8',
    'loading.radius': '74',
  });
  expect(await field('loading.thickness').isVisible()).toBe(false);
  expect(await app.answer()).toMatch(/Fatigue life ÷ 8, skin row 1/);
  await app.inspect('fuselage-cutout');

  await signReport(app);
  const report = await saveSignedReport(app);
  const verdict = ligament(['verify', report]);
  expect(verdict.status, verdict.stdout).toBe(0);
  expect(verdict.stdout).not.toContain('critical warning');
});
