import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core/analyse.ts';
import { example, expectWithin } from '../../support/cases.ts';

const hoop = { kind: 'pressure', differential: 8, radius: 74, direction: 'hoop' };
const run = (name: string, changes = {}) => analyse(example(name, { loading: hoop, ...changes }));
const levelOf = (name: string, changes: object, pattern: RegExp) =>
  run(name, changes).warnings.find(({ message }) => pattern.test(message))?.level;
const NONE = { 'repair.bulging': { model: 'none' } };

/** USAF DTD Handbook, table 11.3.13. */
function handbook(halfLength: number, thickness: number) {
  const lambda = halfLength / Math.sqrt(74 * thickness);
  return Math.sqrt(1 + 0.52 * lambda + 1.29 * lambda ** 2 - 0.074 * lambda ** 3);
}

describe('under hoop stress from cabin pressure', () => {
  test("a center crack bulges unasked, on the loading's radius", () => {
    const { criticalCrack, initialBeta } = run('skin-crack');
    expectWithin(initialBeta, handbook(0.125, 0.04), 1e-6);
    expectWithin(1.15 * 14.8 * handbook(criticalCrack, 0.04) * Math.sqrt(Math.PI * criticalCrack), 80, 1e-6);
  });

  test('a blended hole bulges on half its whole opening, and so does its blueprint', () => {
    const { holeRadius, depth, thickness } = example('blended-hole').repair;
    const [bulged, flat] = [run('blended-hole'), run('blended-hole', NONE)];
    const factor = handbook(holeRadius + (depth + bulged.life.from) / 2, thickness);
    expectWithin(bulged.repair.initialBulging, factor, 1e-6);
    expectWithin(bulged.initialBeta, factor * flat.initialBeta!, 1e-6);
    expect(bulged.baseline!.cycles).toBeLessThan(flat.baseline!.cycles!);
  });

  test.each(['skin-crack', 'surface-crack', 'blended-hole'])('turning it off in %s is a critical finding', (name) => {
    expect(levelOf(name, NONE, /bulging is turned off/)).toBe('critical');
    expect(run(name).life.cycles).toBeLessThan(run(name, NONE).life.cycles!);
  });

  test('a table of β bulges too, unless it is said to hold the bulging', () => {
    expect(run('beta-table').life.cycles).toBeLessThan(run('beta-table', NONE).life.cycles!);
    expect(levelOf('beta-table', {}, /already includes bulging/)).toBe('caution');
    expect(levelOf('beta-table', NONE, /bulging/)).toBe('caution');
  });

  test('a crack from an edge says that it does not', () => {
    expect(levelOf('skin-crack', { 'repair.geometry': 'edge' }, /no bulging is applied/)).toBe('caution');
  });

  test('a final size past the end of the factor is not refused', () => {
    expect(run('skin-crack', { 'crack.final': 30 }).life.to).toBeLessThan(30);
  });
});

test.each(['skin-crack', 'blended-hole'])('under another loading, %s says that bulging was left out', (name) => {
  const loading = { kind: 'constant', max: 10, min: 0 };
  expect(levelOf(name, { loading }, /bulging was not included/)).toBe('caution');
  expect(levelOf(name, { loading, ...NONE }, /bulging/i)).toBeUndefined();
  expect(run(name, { loading, 'repair.bulging': { radius: 74 } }).repair.initialBulging).toBeGreaterThan(1);
});
