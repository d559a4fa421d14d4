import { expect, onTestFinished, test } from 'vitest';
import { Cancelled } from '../../../src-main/files/cancelled.ts';
import { WorkerPool } from '../../../src-main/workers/pool.ts';
import { example, expectWithin } from '../../support/cases.ts';

test('a canceled job ends as canceled, bad input comes back by field, and the pool goes on working', async () => {
  const pool = new WorkerPool();
  onTestFinished(() => pool.close());
  const cancelled = pool.run('analyse', example('swift-doubler'), 'job');
  expect(pool.progress('job')).toBe(0);
  pool.cancel('job');
  await expect(cancelled).rejects.toBeInstanceOf(Cancelled);
  expect(pool.progress('job')).toBeNull();

  await expect(pool.run('analyse', example('swift-doubler', { 'repair.pitch': 0 }))).rejects.toMatchObject({
    problems: [{ path: 'repair.pitch' }],
  });
  expectWithin((await pool.run('analyse', example('swift-doubler'))).repair.bearingRatio, 1.642, 0.5);
});

test('a worker that runs out of memory is reported, and takes nothing with it', async () => {
  const pool = new WorkerPool(100);
  onTestFinished(() => pool.close());
  // Node cannot stop a worker that is still receiving a message. Shared objects keep it small, until they are parsed.
  const cycles = Array(20_000).fill({ max: 10.5, min: 0.5, count: 1 });
  const flights = Array(100).fill({ count: 1, cycles });
  await expect(pool.run('analyse', { ...example('skin-crack'), loading: { kind: 'mix', flights } })).rejects.toThrow(
    'needs more than 100 MB of memory',
  );
  expectWithin((await pool.run('analyse', example('swift-doubler'))).repair.bearingRatio, 1.642, 0.5);
});
