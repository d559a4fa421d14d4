import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core/analyse.ts';
import { describeDue, statusOf } from '../../../src-core/fleet/due-status.ts';
import { type Inspection, inspectionSchema, type RepairRecord } from '../../../src-core/fleet/repair-record.ts';
import { describeCredit, requirementsOf, type SignedRevision, tasksDue } from '../../../src-core/fleet/requirement.ts';
import { scheduleRepair } from '../../../src-core/fleet/schedule.ts';
import { type Totals, usageOf } from '../../../src-core/fleet/usage.ts';
import { example } from '../../support/cases.ts';

/** 10 cycles and 20 hours a day. */
const LOG: Totals[] = [
  { date: '2025-01-01', cycles: 30_000, hours: 60_000 },
  { date: '2025-01-31', cycles: 30_300, hours: 60_600 },
];
const installation = { date: '2022-03-31', cycles: 20_000, hours: 40_000 };
const requirement = { category: 'B', method: 'HFEC', thresholdCycles: 12_000, repeatCycles: 3000 } as const;

const clear = (date: string, cycles?: number, more = {}): Inspection => ({
  date,
  cycles,
  method: 'HFEC',
  finding: 'clear',
  ...more,
});

function revision(number: number, plan = {}, isApproved = true): SignedRevision {
  const usual = { unit: 'flights', threshold: 12_000, repeat: 3000, replaceBy: null, category: 'B' };
  return { number, isApproved, inspection: { ...usual, methodLabel: 'HFEC', side: 'outside', ...plan } };
}

function due(
  record: RepairRecord,
  { inspections = [] as Inspection[], signed = [] as SignedRevision[], log = LOG } = {},
) {
  const whole = { installation, ...record };
  return scheduleRepair({ record: whole, requirements: requirementsOf(whole, signed), inspections }, usageOf(log, {}));
}

describe('the first inspection', () => {
  test("is the manual's example: 1,700 cycles at 10 a day are 170 days from 31 January", () => {
    expect(due({ requirement })).toMatchObject([
      {
        task: 'first',
        at: { cycles: 32_000 },
        left: { cycles: 1700 },
        date: '2025-07-20',
        isReached: false,
        problems: [],
      },
    ]);
  });

  test.each([
    ['hours: 400 left at 20 a day', { thresholdHours: 21_000 }, '2025-02-20'],
    ['months: 35 from 31 March end with February', { thresholdMonths: 35 }, '2025-02-28'],
    ['cycles, where the others are later', { thresholdHours: 30_000, thresholdMonths: 60 }, '2025-07-20'],
    ['cycles: 19 left round down to one day', { thresholdCycles: 10_319 }, '2025-02-01'],
  ])('is dated by %s', (_, more, date) => {
    expect(due({ requirement: { ...requirement, ...more } })).toMatchObject([{ date }]);
  });

  test('comes one interval after installation where there is no threshold', () => {
    expect(due({ requirement: { repeatCycles: 3000 } })).toMatchObject([
      { task: 'first', at: { cycles: 23_000 }, isReached: true },
    ]);
  });
});

describe('an inspection', () => {
  const next = (...inspections: Inspection[]) => due({ requirement }, { inspections })[0];

  test('restarts the interval from the latest one, in whatever order they were entered', () => {
    expect(next(clear('2025-01-31', 30_300), clear('2024-12-01', 29_700))).toMatchObject({
      task: 'repeat',
      at: { cycles: 33_300 },
    });
  });

  test('long before the threshold leaves the threshold as it is', () => {
    expect(next(clear('2022-07-01', 21_000))?.at.cycles).toBe(32_000);
  });

  test('gets no time from a threshold that was already reached in another counter', () => {
    const both = { ...requirement, thresholdMonths: 3, repeatMonths: 120 };
    expect(due({ requirement: both }, { inspections: [clear('2022-07-01', 21_000)] })[0]?.at.cycles).toBe(24_000);
  });

  test.each([
    ['not the required method', clear('2025-01-31', 30_300, { method: 'Visual' })],
    ['not the required method', clear('2025-01-31', 30_300, { method: undefined })],
    ['it was before the installation', clear('2022-03-30', 19_990)],
  ])('earns nothing, and says so, where: %s', (reason, inspection) => {
    expect(next(inspection)).toMatchObject({ task: 'first', at: { cycles: 32_000 } });
    const record = { installation, requirement };
    expect(describeCredit(inspection, requirementsOf(record, []), record)).toContain(reason);
  });

  test('that finds a defect is overdue until a later day clears it by the same method', () => {
    const defect = clear('2025-01-10', 30_090, { finding: 'defect' });
    for (const other of [clear('2025-01-10', 30_090), clear('2025-01-11', 30_100, { method: 'Visual' })]) {
      expect(next(defect, other)).toMatchObject({ task: 'defect', date: '2025-01-10', method: 'HFEC' });
      expect(statusOf(next(defect, other)!, '2025-01-10')).toBe('overdue');
    }
    expect(next(defect, clear('2025-01-11', 30_100))).toMatchObject({ task: 'repeat', at: { cycles: 33_100 } });
  });
});

describe('a temporary repair', () => {
  test('is replaced at the earliest of its limits, whatever is inspected', () => {
    const record = { requirement, limit: { cycles: 11_000, months: 48, date: '2025-12-01' } };
    // 700 cycles left are 70 days.
    expect(due(record, { inspections: [clear('2025-01-31', 30_300)] })).toMatchObject([
      { task: 'repeat' },
      { task: 'replace', at: { cycles: 31_000, date: '2025-12-01' }, date: '2025-04-11' },
    ]);
  });

  test('that is replaced by its threshold has no inspection, and a limit in hours too', () => {
    const plan = { category: 'C', repeat: null, replaceBy: 6000, hours: { threshold: 18_000, repeat: null } };
    expect(due({}, { signed: [revision(1, plan)] })).toMatchObject([
      { task: 'replace', at: { cycles: 26_000, hours: 49_000 } },
    ]);
  });

  test('stays flagged without a limit, even beside a signed permanent revision', () => {
    expect(due({ requirement: { category: 'C' } }, { signed: [revision(1)] })).toMatchObject([
      { task: 'first' },
      { task: 'review', problems: ['It is temporary and has no time limit.'] },
    ]);
  });
});

describe('signed revisions', () => {
  const points = (signed: SignedRevision[], record = {}) =>
    due(record, { signed }).map(({ source, at }) => [source, at.cycles]);
  const longer = { threshold: 20_000 };

  test('relax nothing until they are approved', () => {
    expect(points([revision(1), revision(2, longer, false)])).toEqual([
      ['Revision 2', 40_000],
      ['Revision 1', 32_000],
    ]);
    expect(points([revision(1), revision(2, longer)])).toEqual([['Revision 2', 40_000]]);
  });

  test('do not hide a requirement from other data', () => {
    expect(points([revision(1, longer)], { requirement })).toEqual([
      ['Revision 1', 40_000],
      ['Other data', 32_000],
    ]);
  });

  test('in load cycles are divided by the load cycles per flight, rounding down', () => {
    const record = { installation: { ...installation, loadCyclesPerFlight: 7 } };
    expect(points([revision(1, { unit: 'cycles' })], record)).toEqual([['Revision 1', 21_714]]);
  });

  test('name their further tasks in a method that an inspection can record', () => {
    const task = `Inspect also, by the same method: ${'the second sheet, '.repeat(6)}row 1.`;
    const signed = [revision(1, { furtherTasks: [task, task] })];
    const { method } = due({}, { signed })[0]!;
    expect(method).toMatch(/^HFEC from the outside\. Inspect also.*row 1\. Inspect also/);
    const inspection = inspectionSchema.parse(clear('2025-01-31', 30_300, { method }));
    expect(due({}, { signed, inspections: [inspection] })[0]?.task).toBe('repeat');
  });
});

test.each<[string, Parameters<typeof due>]>([
  ['no signed revision', [{}]],
  ['no threshold or repeat interval', [{ requirement: { category: 'B' } }]],
  ['no repeat interval', [{ requirement: { thresholdCycles: 12_000 } }]],
  ['cycles at installation are not recorded', [{ requirement, installation: {} }]],
  ['date of installation is not recorded', [{ limit: { months: 24 }, installation: {} }]],
  ['beyond the aircraft', [{ requirement, installation: { cycles: 200_000 } }]],
  ['cycles at the last inspection are not recorded', [{ requirement }, { inspections: [clear('2025-01-31')] }]],
  ['log has no cycles', [{ requirement }, { log: [] }]],
  ['No date can be projected', [{ requirement }, { log: LOG.slice(1) }]],
  ['cannot be both', [{ requirement }, { log: [...LOG, { date: '2025-02-01', cycles: 3030 }] }]],
  ['counts load cycles', [{}, { signed: [revision(1, { unit: 'cycles' })] }]],
  ['cannot read the requirement', [{}, { signed: [revision(1, { unit: 'landings' })] }]],
  ['Two offices', [{}, { signed: [revision(1), revision(1)] }]],
])('a limit that cannot be followed needs attention: %s', (words, input) => {
  const [item] = due(...input);
  expect(item?.problems.join(' ')).toContain(words);
  expect(statusOf(item!, '2025-02-01')).toBe('attention');
});

test('a repair with no safe life is overdue from its installation', () => {
  const [item] = due({}, { signed: [revision(1, { category: null, threshold: 0, repeat: null })] });
  expect(describeDue(item!, '2025-02-01')).toMatchObject({ standing: 'Overdue', at: '20,000 cycles' });
});

test('the status turns on the exact day', () => {
  const standing = (record: RepairRecord, today: string) => describeDue(due(record)[0]!, today).standing;
  const fixed = { limit: { date: '2025-06-30' } };
  expect(['2025-03-31', '2025-04-01', '2025-06-30', '2025-07-01'].map((day) => standing(fixed, day))).toEqual([
    'Later',
    'Within 90 days',
    'Within 90 days',
    'Overdue',
  ]);
  // 1 May is 90 days after the last reading.
  expect(['2025-05-01', '2025-05-02', '2025-07-21'].map((day) => standing({ requirement }, day))).toEqual([
    'Within 90 days',
    'Needs attention',
    'Overdue by projection',
  ]);
  expect(standing({ limit: { cycles: 10_300 } }, '2025-01-31')).toBe('Overdue');
  expect(standing({ requirement: { category: 'A' } }, '2025-01-31')).toBe('No task');
});

test('only removal takes a repair off the list, and only category A leaves it without a date or a problem', () => {
  const count = fc.integer({ min: 1, max: 40_000 });
  const months = fc.integer({ min: 1, max: 120 });
  const some = (model: Record<string, fc.Arbitrary<unknown>>) => fc.record(model, { requiredKeys: [] });
  const records = some({
    installation: some({ date: fc.constant('2022-03-31'), cycles: count, hours: count }),
    requirement: some({
      category: fc.constantFrom('A', 'B', 'C'),
      thresholdCycles: count,
      thresholdMonths: months,
      repeatHours: count,
      repeatCycles: count,
    }),
    limit: some({ cycles: count, months }),
  }) as fc.Arbitrary<RepairRecord>;
  fc.assert(
    fc.property(records, fc.subarray(LOG), fc.subarray([clear('2024-01-01', 26_000)]), (record, log, inspections) => {
      const items = due(record, { log, inspections });
      expect(items).not.toHaveLength(0);
      for (const item of items)
        if (statusOf(item, '2025-02-01') === 'none') expect(record.requirement?.category).toBe('A');
      if (record.limit?.cycles ?? record.limit?.months) expect(items.at(-1)?.task).toBe('replace');
      expect(due({ ...record, removal: { date: '2025-01-01' } })).toEqual([]);
    }),
    { numRuns: 500 },
  );
});

test('a late task is due at the last visit before its threshold, and whenever that cannot be told', () => {
  const { inspection } = analyse(example('antenna-doubler'));
  const [plan] = requirementsOf({ installation }, [{ number: 1, isApproved: true, inspection }]);
  const isDue = (cycles?: number, record: RepairRecord = { installation }) =>
    tasksDue(plan!, cycles, record).some((task) => task.includes('Bolt-hole'));
  const last = installation.cycles + inspection.multiSite!.start! - inspection.repeat!;
  expect([isDue(last), isDue(last + 1), isDue(), isDue(last, {})]).toEqual([false, true, true, true]);
  expect(tasksDue(plan!, last, { installation })).toEqual(inspection.cardTasks!.slice(0, -1));
  expect(plan!.methodSummary).toMatch(/tasks that are due at the visit$/);
});
