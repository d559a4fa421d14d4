import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openApplication } from '../support/application.ts';
import { addAircraft, startRepair } from '../support/fleet-steps.ts';
import { layoutFaults, readPdf } from '../support/pdf.ts';
import { acknowledgeAndSign, createCertificate, saveSignedReport } from '../support/signing-steps.ts';

test('a poor plan is improved with one click, studied, and signed with the effects in view', async () => {
  const app = await openApplication();
  const { page, field, button } = app;
  await createCertificate(app);
  await addAircraft(app, 'N600LG');
  await startRepair(app, 'Riveted doubler', 'Skin gouge');
  await field('inspection.side').selectOption('outside');
  const poor = await app.answer();

  const offers = page.getByRole('region', { name: 'Ways to a better plan' });
  const adopt = offers.getByRole('button', { name: /^Adopt Ultrasonic from the inside/ });
  await offers.and(page.locator('[aria-busy="false"]')).waitFor();
  await app.inspect('better-plan');
  const promised = /interval ([\d,]+ flights)/.exec(await adopt.locator('..').innerText())![1]!;
  expect(poor).not.toContain(promised);
  await adopt.click();
  await expect.poll(app.answer).toContain(promised);

  await app.tab('Studies');
  const panel = (name: string) => page.getByRole('region', { name }).first();
  const press = (study: string, name: string) => panel(study).getByRole('button', { name, exact: true }).click();
  await press('What matters', 'Set up');
  await press('What matters', 'Run');
  await page.getByRole('img', { name: 'What moves the plan most' }).scrollIntoViewIfNeeded();
  await app.inspect('what-matters');

  const risk = (path: string) => field(`studies.risk.${path}`);
  await press('Probability of fracture', 'Set up');
  await risk('target').fill('1e-5');
  await risk('initialFlaw').click();
  await risk('initialFlaw.median').fill('0.01');
  await risk('initialFlaw.logSd').fill('-1');
  await risk('specimenLives').click();
  await button('From crack readings…').click();
  const readings = [100, 115, 130, 90].flatMap((life, name) =>
    [0, 1, 2, 3].map((at) => `S${name},${at * life * 100},${0.5 + at / 4}`),
  );
  await page.getByLabel('Pasted readings').fill(['Specimen,Cycles,Crack length (in)', ...readings].join('\n'));
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await risk('detection').click();
  await risk('detection.trials').click();
  await button(/^Import or paste.*Hits and misses/).click();
  const trials = Array.from(
    { length: 60 },
    (_, at) => `${(0.02 + at / 400).toFixed(4)},${Number(at + 4 * (at % 4) > 20)}`,
  );
  await page
    .getByRole('dialog')
    .locator('textarea')
    .fill(['Crack size,Found', ...trials].join('\n'));
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await press('Probability of fracture', 'Run');
  await panel('Probability of fracture').getByText('must be at least 0, not -1').scrollIntoViewIfNeeded();
  await app.inspect('risk-form');
  await risk('initialFlaw.logSd').fill('0.6');
  await press('Probability of fracture', 'Run');
  await page.getByText(/^Probability of fracture by [\d,]+ flights/).scrollIntoViewIfNeeded();
  await app.inspect('risk');

  await app.tab('Report');
  await button('Review and sign…').click();
  const item = page.getByRole('dialog').getByRole('listitem').filter({ hasText: 'Repeat factor' });
  await item.getByText('At +10%: threshold 0%, interval −9%.').scrollIntoViewIfNeeded();
  await app.inspect('signing-effects');
  await acknowledgeAndSign(app);

  const pdf = await readPdf(readFileSync(await saveSignedReport(app)));
  expect(layoutFaults(pdf)).toEqual([]);
  for (const words of [
    'What moves the plan most',
    'Probability of fracture in one flight',
    'a90/95',
    'Lives of the specimens',
  ])
    expect(pdf.text).toContain(words);
});
