import { expect, test } from 'vitest';
import { openApplication } from '../support/application.ts';
import { addAircraft, startRepair } from '../support/fleet-steps.ts';

test('a center crack becomes a corner crack at a loaded hole, through the form', async () => {
  const app = await openApplication();
  const results = app.page.getByRole('tabpanel');
  await addAircraft(app, 'N400LG');
  await startRepair(app, 'Unrepaired structure', 'Cracked fitting');
  await app.field('repair.geometry').selectOption({ label: 'Cracks at a hole' });
  expect(await app.answer()).toMatch(/Hole diameter.*required/is);
  await app.field('repair.diameter').fill('1/4');
  await app.field('repair.thickness').fill('0.2');
  await app.field('repair.edgeDistance').fill('0.8');
  await app.field('repair.bearingRatio').fill('1.5');
  await app.field('crack.shape').selectOption({ label: 'Corner' });
  expect(await app.answer()).toContain('Threshold');
  expect(await results.locator('svg text').allTextContents()).toEqual(
    expect.arrayContaining(['D = 0.25 in', 'B = 0.8 in', 'a = 0.125 in']),
  );
  await app.inspect('corner-crack');
});

test('a patch takes its presets, is sized with one click, and earns credit only by choice', async () => {
  const app = await openApplication();
  await addAircraft(app, 'N400LG');
  await startRepair(app, 'Bonded composite patch', 'Boron patch');
  await app.field('repair.adhesive.shearModulus').fill('30');
  await app.field('repair.adhesive.preset').selectOption('AF-163-2K film');
  expect(Number(await app.field('repair.adhesive.shearModulus').inputValue())).toBeCloseTo(63.8, 1);
  await app.field('repair.patch.plies').fill('1');
  await app.answer();
  expect(await app.page.getByRole('tabpanel').innerText()).toMatch(/stiffness ratio of 0.336 is low/);
  await app.inspect('bonded-patch');

  await app.tab('Studies');
  const study = app.page.getByRole('region', { name: 'Patch sizing' });
  await study.getByRole('button', { name: 'Run' }).click();
  await study.getByRole('button', { name: /^Adopt 3-ply patch/ }).click();
  expect(await app.field('repair.patch.plies').inputValue()).toBe('3');
  expect(await app.answer()).toContain('bare plate, patch lost');
  await app.field('repair.bondCredit').selectOption({ label: 'Yes' });
  expect(await app.answer()).toContain('3-ply patch');
  await app.inspect('patch-sizing');
});
