import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { addDays, localDay } from '../../src-core/fleet/dates.ts';
import { type Application, openApplication } from '../support/application.ts';
import { addAircraft, fillIn, openRepair, startRepair, submitForm } from '../support/fleet-steps.ts';
import { scratchFolder } from '../support/scratch.ts';
import { acknowledgeAndSign, createCertificate, signReport } from '../support/signing-steps.ts';

const ago = (days: number) => addDays(localDay(), -days);
const textOf = ({ page }: Application, table: string) =>
  expect.poll(() => page.getByRole('table', { name: table, exact: true }).innerText());
const figure = (answer: string, label: string) =>
  Number(new RegExp(`${label}\\s+([\\d,]+)`, 'i').exec(answer)![1]!.replaceAll(',', ''));
const grouped = (value: number) => value.toLocaleString('en-US');

test('a repair is signed, inspected, revised, exported and imported by another office', async () => {
  const app = await openApplication();
  const { page, button, tab } = app;
  await createCertificate(app);
  await addAircraft(app, 'N123AB');
  await submitForm(app, 'Edit', { make: 'Boeing', model: '737-800', serialNumber: '28412' });
  await submitForm(app, 'Log totals', { date: ago(200), cycles: '30000' });
  await fillIn(app, 'Log totals', { cycles: '3100' });
  await page.getByText(`Is less than the log's 30,000 on ${ago(200)}`).waitFor();
  await app.field('cycles').fill('31000');
  await app.field('cycles').press('Enter');
  await page.getByText('projected at 152 a month').waitFor();

  await startRepair(app, 'Riveted doubler', 'Skin doubler at STA 540');
  const first = await app.answer();
  await tab('Record');
  await textOf(app, 'What is due').toContain('There is no signed revision');
  await submitForm(app, 'Edit location', { station: '540', stringer: '14', side: 'left', ata: '53-30-01' });
  await app.upload(button('Attach a file'), join(import.meta.dirname, '../../assets/icons/icon.png'));
  await submitForm(app, 'Edit icon.png', { caption: 'The damage before the repair' });
  await signReport(app);
  await tab('Record');
  await textOf(app, 'What is due').toMatch(/Needs attention[^]*cycles at installation are not recorded[^]*Unknown/);
  await submitForm(app, 'Edit installation', { date: ago(6000), cycles: '1000' });
  await textOf(app, 'What is due').toMatch(
    new RegExp(`Overdue[^]*${grouped(1000 + figure(first, 'Threshold'))} cycles`),
  );

  await button('Record inspection').click();
  await app.field('cycles').fill('31000');
  await app.field('finding').selectOption('clear');
  await page.getByText('Does not restart the interval until every task that is due is checked').waitFor();
  for (const task of await page.getByRole('dialog').getByRole('checkbox').all()) await task.check();
  await page.getByText('Counts: it restarts the interval').waitFor();
  await app.inspect('record-inspection');
  await button('Save').click();
  await textOf(app, 'What is due').toMatch(
    new RegExp(`Repeat inspection[^]*${grouped(31_000 + figure(first, 'Repeat interval'))} cycles`),
  );
  await app.inspect('record');

  await app.field('loading.max').fill('17');
  const second = await app.answer();
  await page.getByText('The draft has changed since revision 1').waitFor();
  await signReport(app);
  await tab('Record');
  await textOf(app, 'What is due').toContain(`${grouped(31_000 + figure(second, 'Repeat interval'))} cycles`);
  await button('Changes in revision 2').click();
  await textOf(app, 'Inputs').toMatch(/15 ksi\s+17 ksi/);
  await textOf(app, 'Results').toMatch(
    new RegExp(`${grouped(figure(first, 'Repeat interval'))}\\s+${grouped(figure(second, 'Repeat interval'))}`),
  );
  await app.inspect('differences');
  await button('Close').click();
  const report = readFileSync(await app.download(button('PDF of revision 1')));

  await button('Archive').click();
  await button('Check the log').click();
  await page.getByText('The log is unbroken').waitFor();
  await app.inspect('log');
  await tab('Recheck');
  await page.getByLabel('Superseded ones too').check();
  await button('Recheck revisions').click();
  await page.getByText('Checked 2 of 2 revisions: none would differ today.').waitFor();

  await page.getByRole('button', { name: /^N123AB/ }).click();
  expect(readFileSync(await app.download(button('History PDF')), 'latin1')).toMatch(/^%PDF/);
  const history = await app.download(button('Export history'));
  await app.close();

  const other = await openApplication();
  await other.button('Import records').click();
  for (const adds of ['1 repair, 2 revisions, 2 signatures, 2 readings, 1 attachment, and 1 inspection', 'nothing']) {
    await other.upload(other.button('Choose a history file…'), history);
    await other.page.getByText(adds, { exact: true }).waitFor();
    await other.inspect('import-history');
    await other.button('Import the history').click();
    await other.page.getByText(`adding ${adds}.`).waitFor();
  }
  await openRepair(other, 'N123AB', 'Skin doubler at STA 540');
  expect(await other.answer()).toBe(second);
  await other.tab('Record');
  expect(readFileSync(await other.download(other.button('PDF of revision 1'))).equals(report)).toBe(true);
});

test('a list is imported, mapped, searched, exported, binned and restored', async () => {
  const app = await openApplication();
  const { page, button, tab } = app;
  const aircraft = (tail: string, serial: number) => `${tail},Boeing,737-800,${serial},${ago(10)},31000,150`;
  const lines = [
    'Structural repair list',
    'Reg,Make,Model,MSN,As of,Total cycles,Cycles/month,Description,STA,Stringer,ATA,Cat,Install date,Install FC,NDT,Threshold,Repeat FC,Limit months',
    `${aircraft('N701LG', 28412)},Lightning strike doubler,540-560,S-14L,53-30,B,${ago(2210)},20000,HFEC,10000,3000,`,
    `${aircraft('N701LG', 28412)},Scribe line blend,570,S-15L,53-30,B,${ago(2010)},21200,LFEC,10000,4000,`,
    `${aircraft('N701LG', 28412)},"=1+1, door surround",950,S-22R,52-30,C,${ago(110)},30500,,,,24`,
    `${aircraft('N701LG', 28412)},Dent by the static port,360,S-20R,53-10,A,${ago(1010)},26000,,,,`,
    `${aircraft('N701LG', 28412)},Antenna doubler,727,,53-40,B,,,HFEC,12000,6000,`,
    `${aircraft('N702LG', 28413)},Lap splice cutout,420-500,S-4R to S-5R,53-30,B,${ago(410)},29000,LFEC,15000,2500,`,
    `${aircraft('N702LG', 28413)},Mistyped,600,S-9L,53-30,B,${ago(410)},twenty,HFEC,15000,2500,`,
  ];
  const list = join(app.home, 'repairs.csv');
  writeFileSync(list, lines.join('\r\n'));
  await button('Import records').click();
  await app.inspect('import');
  await app.upload(button('Choose a spreadsheet…'), list);
  await page.getByText('Not imported: Threshold.').waitFor();
  await page.getByText('line 9: column 14 (Install FC): "twenty" is not a number').waitFor();
  expect(await button('Import the list').isDisabled()).toBe(true);
  await app.inspect('import-list');
  await page.getByLabel('Column Threshold').selectOption('Threshold, cycles');
  await page.getByLabel('Leave out 1 row').check();
  await button('Import the list').click();
  await page.getByText('Added 2 aircraft, 6 repairs, and 2 readings, and left out 1 row.').waitFor();

  await page.keyboard.press('Control+l');
  await textOf(app, 'Due list').toMatch(
    /Overdue\s+N701LG\s+Lightning[^]*Needs attention\s+N701LG\s+Antenna[^]*Within 90 days\s+N701LG\s+Scribe/,
  );
  await app.inspect('due-list');
  const [sheet] = await readXlsxFile(await app.download(button('Export xlsx')));
  expect(sheet!.data.map((row) => row[2])).toContain('=1+1, door surround');
  expect(readFileSync(await app.download(button('Export CSV')), 'utf8')).toContain(`"'=1+1, door surround"`);

  await page
    .getByRole('navigation')
    .getByRole('button', { name: /^N701LG/ })
    .click();
  await textOf(app, 'Repairs').toMatch(/Lightning strike doubler\s+Close to no. 2/);
  await app.inspect('aircraft');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Lightning strike doubler' }).waitFor();
  await app.inspect('recorded-repair');
  await page.getByRole('heading').getByRole('button', { name: 'N701LG' }).click();
  await tab('Totals and registrations');
  await submitForm(app, 'Change registration', { to: 'D-ABCD' });
  await page.getByRole('heading', { name: 'D-ABCD' }).waitFor();
  await app.inspect('totals');

  await page.keyboard.press('Control+k');
  await page.getByLabel('Search for').fill('n701 doubler');
  await textOf(app, 'Repairs found').toMatch(/Installed\s+D-ABCD\s+Antenna[^]*D-ABCD\s+Lightning/);
  await button('Filters').click();
  await app.field('toStation').fill('545');
  await textOf(app, 'Repairs found').not.toContain('Antenna');
  await app.inspect('search');
  await page.getByRole('table').getByRole('button', { name: 'Lightning strike doubler' }).click();
  await submitForm(app, 'Move to bin…');
  await textOf(app, 'Repairs').not.toContain('Lightning');
  await button('Archive').click();
  await tab('Bin');
  await button('Restore: The repair Lightning strike doubler').click();
  await page.getByText('The bin is empty.').waitFor();

  await button(/^Due list/).click();
  await page.getByRole('table').getByRole('button', { name: 'Lightning strike doubler' }).click();
  await submitForm(app, 'Start an analysis', { kind: 'doubler' });
  expect(await app.answer()).toContain('Threshold');
});

test('a second copy, a damaged archive and a newer one each get a plain message, and a backup restores', async () => {
  const app = await openApplication();
  await addAircraft(app, 'N123AB');
  await app.button('Archive').click();
  await app.tab('Backups');
  await app.button('Back up now').click();
  await textOf(app, 'Backups').toContain('On request');
  await app.inspect('backups');

  const second = await openApplication(app.home);
  await second.page.getByText('This archive is open in another copy of Ligament.').waitFor();
  await app.close();
  await second.button('Try again').click();
  await second.page.getByRole('button', { name: 'N123AB' }).waitFor();
  await second.close();

  const file = join(app.home, 'archive.sqlite');
  const bytes = readFileSync(file);
  writeFileSync(file, Buffer.from(bytes).fill(0xff, 4096, 40_960));
  const damaged = await openApplication(app.home);
  await damaged.page.getByText('The archive is damaged.').waitFor();
  await damaged.inspect('damaged');
  await damaged
    .button(/^Restore the backup/)
    .first()
    .click();
  await damaged.button('Restore').click();
  await damaged.page.getByRole('button', { name: 'N123AB' }).waitFor();
  await textOf(damaged, 'Log').toContain('Restored the backup');
  await damaged.close();

  const home = scratchFolder();
  bytes.writeInt32BE(999, 60);
  writeFileSync(join(home, 'archive.sqlite'), bytes);
  const newer = await openApplication(home);
  await newer.page.getByText('A newer version of Ligament wrote this archive.').waitFor();
  await newer.close();
  expect(readFileSync(join(home, 'archive.sqlite')).equals(bytes)).toBe(true);
});

test('after an upgrade, a signed interval that is too long is shown until a new revision is approved', async () => {
  const home = scratchFolder();
  copyFileSync('test/fixtures/archives/signed-by-0.1.0.sqlite', join(home, 'archive.sqlite'));
  const app = await openApplication(home);
  const { page, button, tab } = app;
  await button('Signed figures in doubt: 2 repairs').click();
  await textOf(app, 'Due list').toMatch(/Hoop doubler[^]*signed: 34,407[^]*4,107 flights as signed[^]*Bulging/);
  await textOf(app, 'Due list').not.toContain('Skin crack');
  await app.inspect('doubt-due-list');

  await button('Archive').click();
  await tab('Recheck');
  await page.getByText('has rechecked the current revisions: 3 would differ today').waitFor();
  await app.inspect('doubt-recheck');

  await page
    .getByRole('navigation')
    .getByRole('button', { name: /^N123AB/ })
    .click();
  const notice = page.getByRole('group', { name: /^Hoop doubler: Signed figure too long/ });
  expect(await notice.innerText()).toMatch(/4,107 flights[^]*Bulging/);
  await app.inspect('doubt-aircraft');
  await createCertificate(app);
  await page.getByRole('button', { name: /^Due list/ }).click();
  await page.getByRole('table', { name: 'Due list' }).getByRole('button', { name: 'Hoop doubler' }).first().click();
  await page.getByText('Bulging was left out under cabin pressure').click();
  await page.getByText('A longitudinal crack in a pressurized skin bulges').waitFor();
  await app.inspect('doubt-record');

  await button('Start revision 2').click();
  await page.getByRole('group', { name: 'Revision 1' }).getByText('Signed figure too long').waitFor();
  await app.answer();
  await app.inspect('doubt-report');
  await button('Verify').click();
  await expect.poll(() => page.getByRole('dialog').innerText()).toMatch(/^[^]*Intact\s+Signed figure too long/);
  await app.inspect('doubt-verify');
  await page.keyboard.press('Escape');
  await button('Review and sign…').click();
  expect(await app.field('change').inputValue()).toContain('Bulging');
  await acknowledgeAndSign(app);
  await tab('Record');
  await page.getByText('It counts until revision 2 is approved.').waitFor();
  await button('Open revision 2').click();
  await button('Approve…').click();
  await acknowledgeAndSign(app);
  await button('Signed figures in doubt: 1 repair').waitFor();
});
