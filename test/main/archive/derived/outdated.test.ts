import { expect, test } from 'vitest';
import { takeBackup } from '../../../../src-main/archive/backups/backups.ts';
import { outdatedAircraft } from '../../../../src-main/archive/derived/outdated.ts';
import { dueList } from '../../../../src-main/archive/lists/due-list.ts';
import { addAircraft } from '../../../../src-main/archive/records/aircraft.ts';
import { change } from '../../../../src-main/archive/records/change.ts';
import { addRecordedRepair } from '../../../../src-main/archive/records/repairs.ts';
import { listBackups } from '../../../../src-main/archive/store/backup-folder.ts';
import { setSetting } from '../../../../src-main/archive/store/settings.ts';
import { installation, requirement, withFleet } from '../support.ts';

/** 1,201 repairs, whose due list another version has left empty. Gives it once a worker is rescheduling. */
async function upgrading() {
  const office = withFleet();
  const { archive, details, send } = office;
  change(archive, () => {
    for (let number = 1; number <= 30; number++) {
      const { id } = addAircraft(archive, { ...details, tailNumber: `N${number}X`, serialNumber: `${number}` });
      for (let each = 0; each < 40; each++) addRecordedRepair(archive, id, 'Patch', { installation, requirement });
    }
  });
  archive.run('DELETE FROM due');
  setSetting(archive, 'derivedBy', 'another version');
  await takeBackup(office.context, 'automatic');
  archive.close();
  expect(await send('revisions.recheckProgress')).toMatchObject({ isRunning: true, outdated: 31 });
  await expect.poll(() => archive.get('SELECT 1 FROM due'), { interval: 1, timeout: 20_000 }).toBeDefined();
  return office;
}

test('a large archive is rescheduled in the background, and changes made meanwhile are kept', async () => {
  const { archive, context, send, aircraftId } = await upgrading();
  await send('entries.addReading', { aircraftId, date: '2025-02-10', cycles: 30_400 });
  await send('entries.addReading', { aircraftId, date: '2025-02-20', cycles: 30_500 });
  await context.rechecker.finished();
  expect(context.rechecker.progress).toMatchObject({ outdated: 0, problem: undefined });
  expect(outdatedAircraft(archive)).toEqual([]);
  expect(dueList(archive).total).toBe(1201);
  expect(dueList(archive, { aircraftId }).rows).toMatchObject([{ item: { left: { cycles: 1500 } } }]);
});

test('a backup restored meanwhile is rescheduled in its turn', async () => {
  const { archive, context, home, send, faults } = await upgrading();
  await send('backups.restore', { name: listBackups(home)[0]!.name });
  await context.rechecker.finished();
  expect(dueList(archive).total).toBe(1201);
  expect(await faults()).toEqual([]);
});
