import { expect, test } from 'vitest';
import { analyse } from '../../../src-core/analyse.ts';
import { caseInUnits } from '../../../src-core/case/schema.ts';
import { example, expectWithin, refusal } from '../../support/cases.ts';

// pR/2t = 5.22 ksi, and 1.15 times that fractures a center crack of (80 / 6.003)² / π = 56.5 in.
const loading = { kind: 'pressure', differential: 11.6, radius: 36, direction: 'longitudinal' };
const growth = { law: 'paris', units: 'us', c: 1e-9, n: 4 };
const caseWith = (changes = {}) => example('skin-crack', { loading, 'material.growth': growth, ...changes });
const parisLife = (from: number, to: number) => (1 / from - 1 / to) / (1e-9 * 5.22 ** 4 * Math.PI ** 2);
const levelOf = (input: unknown, pattern: RegExp) =>
  analyse(input).warnings.find(({ message }) => pattern.test(message))?.level;

test('a crack longer than the radius earns no life, and is a critical finding', () => {
  const { life, criticalCrack, criticalBy, inspection, defaults } = analyse(caseWith());
  expect([criticalCrack, criticalBy]).toEqual([18, 'end']);
  expectWithin(life.cycles, parisLife(0.125, 18), 1e-4);
  expectWithin(inspection.detectableLife, parisLife(0.5, 18), 1e-4);
  expect(defaults).toContainEqual(expect.objectContaining({ path: 'crack.longest', value: 18, source: null }));
  expect(levelOf(caseWith(), /cannot hold.*56.5\d in on a radius of 36 in/)).toBe('critical');
  expectWithin(analyse(caseInUnits(caseWith(), 'si')).criticalCrack, 18 * 25.4, 1e-6);
});

test('a final size does not pass it, and a smaller one leaves only a caution', () => {
  expect(analyse(caseWith({ 'crack.final': 30 })).life.to).toBe(18);
  expect(levelOf(caseWith({ 'crack.final': 5 }), /cannot hold/)).toBe('caution');
});

test('a flaw that is already longer has no life', () => {
  expect(analyse(caseWith({ 'crack.initial': 19 }))).toMatchObject({
    life: { finding: 'already-critical' },
    inspection: { threshold: 0, category: null },
  });
});

test('the longest crack entered replaces the default', () => {
  const { life, warnings } = analyse(caseWith({ 'crack.longest': 10 }));
  expectWithin(life.cycles, parisLife(0.125, 10), 1e-4);
  expect(warnings.map(({ level }) => level)).not.toContain('critical');
  expect(levelOf(caseWith({ 'crack.longest': 25 }), /rests on the longest crack entered/)).toBe('caution');
  expect(refusal(() => analyse(caseWith({ 'crack.longest': 200 })))[0]?.path).toBe('crack.longest');
});

test('the radius for bulging sets it too', () => {
  const bulging = { model: 'chen-schijve', radius: 10, biaxiality: 2 };
  const input = caseWith({ loading: { kind: 'constant', max: 2, min: 0 }, 'repair.bulging': bulging });
  expect(analyse(input).criticalCrack).toBe(5);
});

test.each(['swift-doubler', 'blended-hole', 'bonded-patch'])('it holds for %s', (name) => {
  const input = caseInUnits(example(name, { studies: undefined }), 'us');
  const longest = (input.crack.initial + analyse(input).criticalCrack) / 2;
  expect(analyse({ ...input, crack: { ...input.crack, longest } }).criticalCrack).toBeLessThanOrEqual(longest);
});

test('with no radius or width, a very long crack is warned of and not cut', () => {
  const constant = { loading: { kind: 'constant', max: 6, min: 0 } };
  expectWithin(analyse(caseWith(constant)).criticalCrack, (80 / 6) ** 2 / Math.PI, 1e-6);
  expect(levelOf(caseWith(constant), /infinitely wide/)).toBe('caution');
  expect(levelOf(caseWith({ ...constant, 'repair.width': 200 }), /infinitely wide/)).toBeUndefined();
  expect(levelOf(example('skin-crack'), /infinitely wide/)).toBeUndefined();
});
