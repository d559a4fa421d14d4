// 1,000 aircraft with 100 repairs each, a year of readings, and an inspection of every third repair.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { addDays, localDay } from '../../src-core/fleet/dates.ts';
import { Backend } from '../../src-main/api/backend.ts';
import { addAircraft } from '../../src-main/archive/records/aircraft.ts';
import { change } from '../../src-main/archive/records/change.ts';
import { addEntry } from '../../src-main/archive/records/entries.ts';
import { addRecordedRepair } from '../../src-main/archive/records/repairs.ts';
import { sizeOf } from '../../src-main/archive/store/database-file.ts';
import { setSetting } from '../../src-main/archive/store/settings.ts';
import { medianMs, show } from './measure.ts';

const PAGE = { limit: 100 };
const PAUSE_MS = 50;
const GOAL = { atMost: 100 };
let seed = 1990;
const below = (count: number) => (seed = (seed * 48271) % 2147483647) % count;
const oneOf = <Value>(...values: Value[]) => values[below(values.length)]!;
const totalsAgo = (days: number) => ({ date: addDays(localDay(), -days), cycles: 40_000 - 5 * days });

const home = mkdtempSync(join(tmpdir(), 'ligament-bench-'));
const backend = new Backend(home);
const { archive } = backend.context;

function addOne(number: number) {
  const details = { tailNumber: `N${1000 + number}L`, make: 'Boeing', model: '737-800', serialNumber: `${number}` };
  const aircraftId = addAircraft(archive, details).id;
  for (let month = 0; month < 12; month++)
    addEntry(archive, 'reading', aircraftId, totalsAgo(30 * month + (number % 100)));
  const repairIds = Array.from({ length: 100 }, (_, index) => {
    const age = 200 + below(5000);
    const title = `${oneOf('Lightning', 'Corrosion', 'Dent', 'Scribe', 'Crack')} ${oneOf('doubler', 'blend', 'patch')}`;
    const { id } = addRecordedRepair(archive, aircraftId, title, {
      location: {
        station: below(1200),
        stringer: 1 + below(28),
        side: oneOf('left', 'right'),
        ata: oneOf('53-10', '53-30', '52-30'),
      },
      installation: { ...totalsAgo(age), reference: `WO-${100 * number + index}` },
      requirement: { category: 'B', method: 'HFEC', thresholdCycles: 10_000 + below(30_000), repeatCycles: 4000 },
      limit: index % 10 === 0 ? { months: 200 } : {},
    });
    if (index % 3 === 0)
      addEntry(archive, 'inspection', id, { ...totalsAgo(100 + below(100)), method: 'HFEC', finding: 'clear' });
    return id;
  });
  return { aircraftId, repairId: repairIds[0]! };
}

async function ask(action: string, input: unknown = {}) {
  const reply = await backend.send(action, input);
  if (!reply.ok) throw new Error(JSON.stringify(reply.problems));
  return JSON.stringify(reply.value);
}

async function onceMs(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Times `work`, and meanwhile asks for the due list again and again. A wait runs from when a request was to be made. */
async function beside(name: string, work: () => Promise<unknown>) {
  const state = { isOver: false, longest: 0 };
  const asking = (async () => {
    while (!state.isOver) {
      const waited = await onceMs(() => sleep(PAUSE_MS).then(() => ask('due.list', PAGE)));
      state.longest = Math.max(state.longest, waited - PAUSE_MS);
    }
  })();
  show(name, (await onceMs(work).finally(() => (state.isOver = true))) / 1000, 's');
  await asking;
  show('  The longest wait of another request', state.longest, 'ms', { atMost: 200 });
}

try {
  const { aircraftId, repairId } = Array.from({ length: 1000 }, (_, number) =>
    change(archive, () => addOne(number)),
  )[500]!;
  archive.close();
  show('An archive of 1,000 aircraft and 100,000 repairs', sizeOf(archive.file) / 2 ** 20, 'MB');
  show('Opening it, to the first page of the due list', await onceMs(() => ask('due.list', PAGE)), 'ms', GOAL);

  const search = (text: string, filters = {}, offset = 0) =>
    ['repairs.search', { text, filters, offset, ...PAGE }] as const;
  for (const [name, [action, input]] of Object.entries({
    'Search: one work order': search('WO-50050'),
    'Search: one letter': search('b'),
    'Search: words that most repairs have': search('boeing stringer hfec'),
    'Search: common words that no repair has together': search('lightning corrosion stringer category'),
    'Search: a common phrase in the wrong order': search('"stringer boeing"'),
    'Search: filters alone, which few pass': search('', {
      fromStation: 540,
      toStation: 541,
      stringer: 14,
      side: 'left',
    }),
    'Search: a word that all have, and a filter that none passes': search('boeing', { category: 'C' }),
    'Search: page 100': search('doubler', {}, 9900),
    'Due list: the first page, with the counts': ['due.list', PAGE],
    'Due list: page 1,000': ['due.list', { ...PAGE, offset: 99_900 }],
    'Due list: what needs attention': ['due.list', { ...PAGE, status: 'attention' }],
    'Due list: what is in doubt': ['due.list', { ...PAGE, inDoubt: true }],
    'Due list: one aircraft': ['due.list', { ...PAGE, aircraftId }],
  } as const))
    show(name, await medianMs(() => ask(action, input)), 'ms', GOAL);

  show('The fleet, with its overdue counts', await medianMs(() => ask('aircraft.list')), 'ms');
  show('One aircraft with its repairs', await medianMs(() => ask('aircraft.history', { id: aircraftId })), 'ms');
  show(
    'Saving a draft',
    await medianMs(() => ask('repairs.saveDraft', { id: repairId, draft: { title: 'Patch' } })),
    'ms',
  );
  show(
    "Logging totals, which reschedules the aircraft's repairs",
    await medianMs(() => ask('entries.addReading', { aircraftId, ...totalsAgo(0) })),
    'ms',
  );
  await beside('Exporting the whole due list as CSV', () => ask('due.export', { format: 'csv' }));
  await beside('Exporting it as xlsx', () => ask('due.export', { format: 'xlsx' }));
  await beside('A checked backup', () => ask('backups.take'));

  const rows = Array.from({ length: 20_000 }, (_, row) => `N${row % 200}X,Patch ${row},${row % 1200},2024-03-31,9000`);
  const list = ['Tail,Repair,Station,Install date,Install FC', ...rows].join('\n');
  const file = backend.context.uploads.hold('list.csv', Buffer.from(list)).token;
  await beside('Previewing a list of 20,000 rows', () => ask('lists.preview', { file }));
  await beside('Importing it', () => ask('lists.import', { file }));

  setSetting(archive, 'derivedBy', 'another version');
  archive.close();
  const saves: number[] = [];
  await beside('The first start of a new version', async () => {
    await ask('due.list', PAGE);
    const { rechecker } = backend.context;
    while (rechecker.progress.isRunning) {
      saves.push(await onceMs(() => ask('repairs.saveDraft', { id: repairId, draft: { title: `${saves.length}` } })));
      await sleep(10 * PAUSE_MS);
    }
  });
  show('  The longest wait of a change', Math.max(...saves), 'ms', { atMost: 200 });
} finally {
  await backend.close();
  rmSync(home, { recursive: true });
}
