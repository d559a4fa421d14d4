import { expect, test } from 'vitest';
import { openApplication } from '../support/application.ts';
import { addAircraft, startRepair } from '../support/fleet-steps.ts';

test('a skin crack gets its frames through the form, and credit for them only by choice', async () => {
  const app = await openApplication();
  const results = app.page.getByRole('tabpanel');
  const field = (name: string) => app.field(`repair.stiffeners.${name}`);
  await addAircraft(app, 'N400LG');
  await startRepair(app, 'Unrepaired structure', 'Skin crack');
  await app.field('repair.thickness').fill('0.036');
  await app.field('repair.width').fill('');
  await app.field('loading.kind').selectOption({ label: 'Cabin pressure' });
  await app.field('loading.differential').fill('7.8');
  await app.field('loading.radius').fill('74');
  await app.field('loading.direction').selectOption('hoop');
  await app.field('repair.stiffeners').click();
  await field('member').selectOption({ label: 'Frames' });
  const sizes = {
    spacing: '20',
    area: '0.25',
    thickness: '0.04',
    'fastener.diameter': '5/32',
    'fastener.pitch': '0.1',
  };
  for (const [name, value] of Object.entries(sizes)) await field(name).fill(value);
  expect(await app.answer()).toContain("greater than the rivet's diameter");
  await field('fastener.pitch').fill('1');
  expect(await app.answer()).toContain('Threshold');
  expect(await results.locator('svg text').allTextContents()).toEqual(expect.arrayContaining(['Frame', '20 in']));
  expect(await results.innerText()).not.toContain('take credit for frames');

  await field('hoopRelief').selectOption({ label: 'Yes' });
  await field('stringers').click();
  await field('stringers.spacing').fill('9');
  await field('stringers.inertia').fill('0.03');
  await app.answer();
  expect(await results.innerText()).toMatch(/leaves the skin 0.87\d* of pR\/t/);
  await results.locator('svg', { hasText: 'Frame' }).scrollIntoViewIfNeeded();
  await app.inspect('stiffened');
});
