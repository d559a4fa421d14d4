import { expect, test } from 'vitest';
import { openApplication } from '../support/application.ts';
import { addAircraft, startRepair } from '../support/fleet-steps.ts';

test('a sheet, a rivet, an office fastener and a pasted flight fill in a repair', async () => {
  const app = await openApplication();
  const { page, button, tab, field, answer, inspect } = app;
  await button('Materials').click();
  await tab('Fasteners');
  await button('New fastener').click();
  for (const [path, value] of Object.entries({ type: 'blind', head: 'flush', material: 'aluminum' }))
    await field(path).selectOption(value);
  for (const [path, value] of Object.entries({ part: 'TEST-5', source: 'A test', diameter: '0.162', shear: '700' }))
    await field(path).fill(value);
  await button('Save fastener').click();
  await page.getByText('Is required for a flush head').waitFor();
  await field('countersink').fill('0.035');
  await inspect('fastener-editor');
  await button('Save fastener').click();
  await page.getByRole('cell', { name: '700 lbf' }).waitFor();
  await inspect('fasteners');

  await addAircraft(app, 'N400LG');
  await startRepair(app, 'Riveted doubler', 'Crown doubler');
  await field('material.handbook').click();
  await field('material.handbook.sheet').selectOption('2024-T3 clad');
  await field('repair.fastener.catalog').selectOption('MS20470AD5');
  await field('repair.doublers.0.thickness').fill('');
  await field('repair.doublers.0.thickness').pressSequentially('0.063');
  await answer();
  const valuesOf = (...keys: string[]) =>
    Promise.all(keys.map((key) => field(`repair.allowables.${key}`).inputValue()));
  expect(await valuesOf('fastenerShear', 'tension', 'repairTension')).toEqual(['596', '59', '61']);
  await field('material.handbook.sheet').scrollIntoViewIfNeeded();
  await inspect('handbook-sheet');

  await field('repair.fastener.catalog').selectOption({ label: 'TEST-5' });
  await answer();
  expect(await valuesOf('fastenerShear', 'fastenerSource')).toEqual(['700', 'A test']);
  await page.getByText('a countersunk joint is weaker than').first().waitFor({ state: 'attached' });
  await inspect('office-fastener');

  await field('loading.kind').selectOption('exceedance');
  for (const [key, value] of Object.entries({ groundStress: '0', oneG: '7', limitFactor: '2.5' }))
    await field(`loading.${key}`).fill(value);
  await field('loading.gusts').click();
  await field('loading.gusts.span').fill('1,000');
  await button(/^Import or paste/).click();
  await page
    .getByRole('dialog')
    .getByRole('textbox')
    .first()
    .fill('dn\tcount\n0.1\t13000\n0.3\t1400\n0.6\t51\n1.2\t0.06');
  await page.getByText('4 rows, as they will be entered').waitFor();
  await button('Import').click();
  expect(await answer()).toMatch(/flights/);
  await inspect('exceedances');
}, 180_000);
