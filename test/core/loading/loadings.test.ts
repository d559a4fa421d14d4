import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core/analyse.ts';
import { REPAIR_KINDS } from '../../../src-core/case/registry.ts';
import { caseInUnits } from '../../../src-core/case/schema.ts';
import { condensed } from '../../../src-core/loading/condense.ts';
import { packSequence, unpackSequence } from '../../../src-core/loading/packed-sequence.ts';
import type { CountedCycles } from '../../../src-core/loading/rainflow.ts';
import { example, expectWithin, NASGRO, refusal } from '../../support/cases.ts';
import { randomCycles } from '../../support/plain-growth.ts';

const skin = (loading: unknown, changes = {}) => example('skin-crack', { loading, ...changes });
const lifeOf = (input: unknown) => analyse(input).life.cycles!;
const warningsOf = (input: unknown) =>
  analyse(input)
    .warnings.map(({ message }) => message)
    .join('\n');
const refusedAt = (input: unknown) => refusal(() => analyse(input))[0]?.path;
const FLAT = { 'repair.bulging': { model: 'none' } };
const cycle = (max: number, min: number, count = 1) => ({ max, min, count });

describe('every kind of loading', () => {
  const pressure = { kind: 'pressure', differential: 10, radius: 60, thickness: 0.05, direction: 'hoop' };
  const alike = [
    { kind: 'flight', cycles: [cycle(12, 0)], limitStress: 13.8 },
    { kind: 'mix', flights: [3, 2].map((count) => ({ count, cycles: [cycle(12, 0)] })), limitStress: 13.8 },
    { kind: 'sequence', points: [0, 1, 2, 0, 2], scale: 6, flightsPerBlock: 2, limitStress: 13.8 },
    // Around the fuselage, where no crack bulges.
    { ...pressure, radius: 120, direction: 'longitudinal' },
  ];

  test.each(REPAIR_KINDS.filter(({ fromTestData }) => !fromTestData))('serves a $id repair', ({ id, starter }) => {
    // A patch would take its second stress from the cabin pressure.
    const uniaxial = { 'bonded-patch': { 'repair.biaxiality': 0 }, 'fastened-patch': { 'repair.transverseRatio': 0 } }[
      id
    ];
    const input = caseInUnits(example(starter, uniaxial), 'us');
    const figuresUnder = (loading: unknown) => {
      const { life, inspection, criticalCrack, repair } = analyse({ ...input, loading, studies: undefined });
      return [life.flights, criticalCrack, inspection.threshold, repair.fatigueLife] as (number | null | undefined)[];
    };
    const expected = figuresUnder({ kind: 'constant', max: 12, min: 0, limitStress: 13.8 });
    for (const loading of alike) {
      figuresUnder(loading).forEach((figure, index) => {
        if (expected[index]) expectWithin(figure, expected[index], 0.05);
        else expect(figure).toBe(expected[index]);
      });
    }
  });

  test.each([
    [{ kind: 'flight', cycles: [cycle(12, 0), cycle(5, 5)] }, 'loading.cycles.1.min'],
    [{ kind: 'flight', cycles: [cycle(-1, -5)] }, 'loading'],
    [{ kind: 'flight', cycles: [cycle(12, 0)], limitStress: 11 }, 'loading.limitStress'],
    [{ kind: 'mix', flights: [{ count: 1, cycles: [cycle(1, 2)] }] }, 'loading.flights.0.cycles.0.min'],
    [{ kind: 'sequence', points: [3, 3, 3], scale: 1 }, 'loading.points'],
    [{ kind: 'sequence', scale: 1 }, 'loading.points'],
    [{ kind: 'sequence', points: [0, 1e308], scale: 10 }, 'loading'],
    [{ kind: 'constant', max: 12, min: -3, negativeStress: 'keep' }, 'loading.negativeStress'],
    [{ ...pressure, bendingStress: 3 }, 'loading.bendingStress'],
    [{ ...pressure, radius: 0.4 }, 'loading.radius'],
    [{ ...pressure, maxDifferential: 9 }, 'loading.maxDifferential'],
    [{ ...pressure, direction: 'longitudinal', bendingStress: 3 }, 'loading.limitBendingStress'],
    [{ ...pressure, direction: 'longitudinal', bendingStress: 3, limitBendingStress: 2 }, 'loading.limitBendingStress'],
  ])('refuses %j', (loading, path) => {
    expect(refusedAt(skin(loading))).toBe(path);
  });

  test('cabin pressure takes the worst residual strength case, and no credit for compression', () => {
    const under = (loading: object) => analyse(skin({ ...pressure, ...loading }, FLAT));
    const criticalAt = (stress: number) => (80 / stress) ** 2 / Math.PI;
    expectWithin(under({ aerodynamicPressure: 1, maxDifferential: 10.5 }).criticalCrack, criticalAt(1.15 * 13.8), 1e-6);
    expectWithin(under({ limitAerodynamicPressure: 3 }).criticalCrack, criticalAt(15.6), 1e-6);
    expectWithin(under({ limitStress: 20 }).criticalCrack, criticalAt(20), 1e-6);
    const longitudinal = (bendingStress: number) => under({ direction: 'longitudinal', bendingStress }).life.cycles;
    expect(longitudinal(-4)).toBe(longitudinal(0));
  });

  test('negative stress is cut off unless it is kept', () => {
    const under = (loading: object) =>
      skin({ kind: 'constant', max: 15, min: -15, ...loading }, { 'material.growth': NASGRO });
    expect(lifeOf(under({}))).toBe(lifeOf(under({ min: 0 })));
    expect(warningsOf(under({}))).toContain('cut off');
    expect(lifeOf(under({ negativeStress: 'keep' }))).toBeLessThan(lifeOf(under({})));
  });

  test('a flight without its ground-air-ground cycle is warned of', () => {
    expect(warningsOf(skin({ kind: 'flight', cycles: [cycle(10, 0), cycle(14, 8)] }))).toContain('ground-air-ground');
    expect(warningsOf(skin({ kind: 'flight', cycles: [cycle(14, 0), cycle(10, 8)] }))).not.toContain('ground-air');
  });

  test('a sequence that says nothing of flights is planned in cycles', () => {
    const { life, inspection } = analyse(skin({ kind: 'sequence', points: [0, 1], scale: 15 }));
    expect([life.flights, inspection.unit]).toEqual([undefined, 'cycles']);
  });
});

describe('the thickness under cabin pressure', () => {
  const pressure = { kind: 'pressure', differential: 10, radius: 60, direction: 'hoop' };
  const under = (thickness?: number) => skin({ ...pressure, thickness }, FLAT);
  const levelOf = (input: unknown) => analyse(input).warnings.find(({ message }) => /acts on/.test(message))?.level;

  test("is the repair's unless given", () => {
    // 1.15 pR/t = 17.25 ksi fractures a center crack of (80 / 17.25)² / π.
    expectWithin(analyse(under()).criticalCrack, 6.8462, 0.001);
    expectWithin(analyse(caseInUnits(under(), 'si')).criticalCrack, 25.4 * 6.8462, 0.001);
  });

  test.each([
    [0.04, undefined],
    [0.0401, undefined],
    [0.036, 'caution'],
    [0.05, 'critical'],
  ])('given as %f beside a repair of 0.04 is %s', (thickness, level) => {
    expect(levelOf(under(thickness))).toBe(level);
  });

  test('is required where the repair has none', () => {
    expect(refusedAt(example('handbook-blend-out', { loading: pressure }))).toBe('loading.thickness');
  });
});

test('a limit stress that defaults to the peak is warned of', () => {
  const warning = 'no limit stress is given';
  expect(warningsOf(skin({ kind: 'constant', max: 15, min: 0 }))).toContain(warning);
  expect(warningsOf(skin({ kind: 'constant', max: 15, min: 0, limitStress: 15 }))).not.toContain(warning);
  expect(warningsOf(skin({ kind: 'pressure', differential: 8, radius: 74, direction: 'hoop' }))).not.toContain(warning);
});

describe('a long sequence', () => {
  const cycles = randomCycles(20_000, 15);
  const points = cycles.flatMap(({ max, min }) => [max, min - 3]);

  test('keeps its growth when like cycles are merged', () => {
    const column = (key: 'max' | 'min') => Float64Array.from(cycles, (each) => each[key] - 7);
    const block = { max: column('max'), min: column('min'), count: new Float64Array(cycles.length).fill(1) };
    const merged = condensed(block);
    expect(merged.max.length).toBeLessThan(cycles.length / 3);
    for (const [n, m] of [
      [2.5, 1],
      [3.7, 0.6],
      [5, 0.4],
    ] as const) {
      const growth = ({ max, min, count }: CountedCycles) =>
        max.reduce(
          (sum, peak, at) => sum + (peak > 0 ? count[at]! * (peak * (1 - Math.max(0, min[at]!) / peak) ** m) ** n : 0),
          0,
        );
      expectWithin(growth(merged), growth(block), 0.05);
    }
  });

  test('packs without shrinking a cycle', () => {
    const source = [0.1, 0.5, 0.77, 0.77, -0.333, 1.234, 0.2];
    const step = 1.567 / 65_535;
    const [first, peak, lowest, highest, last] = unpackSequence(packSequence(source), '');
    expect([lowest, highest]).toEqual([-0.333, 1.234]);
    for (const outwards of [0.1 - first!, peak! - 0.77, 0.2 - last!]) {
      expect(outwards).toBeGreaterThanOrEqual(0);
      expect(outwards).toBeLessThan(step);
    }
  });

  test('gives the same life packed, or a shade less', () => {
    const plain = lifeOf(skin({ kind: 'sequence', points, scale: 0.5 }));
    const packed = lifeOf(skin({ kind: 'sequence', packed: packSequence(points), scale: 0.5 }));
    expect(packed).toBeLessThan(plain);
    expectWithin(packed, plain, 0.05);
  });

  test('reads the stored format, and refuses it when damaged', () => {
    const packed = { count: 2, lowest: 0, highest: 1, checksum: 'db152beb', data: 'AAD//w==' };
    expect(lifeOf(skin({ kind: 'sequence', packed, scale: 15 }))).toBe(lifeOf(example('skin-crack')));
    for (const data of ['AAD//g==', 'AAD/', '%%%'])
      expect(refusedAt(skin({ kind: 'sequence', packed: { ...packed, data }, scale: 15 }))).toBe('loading.packed');
  });
});

describe("a manufacturer's curve", () => {
  const matched = (changes = {}) =>
    example('matched-curve', {
      repair: { kind: 'none', geometry: 'hole', thickness: 0.04, width: 6, diameter: 0.19, cracks: 1 },
      ...changes,
    });

  test('gives the original part its own life and critical size back, whatever C is', () => {
    for (const c of [3.88e-10, 1e-9]) {
      const { life, criticalCrack } = analyse(matched({ 'crack.initial': 0.15, 'material.growth.c': c }));
      expectWithin(life.flights, 169_100 - 36_900, 0.001);
      expectWithin(criticalCrack, 2, 0.001);
    }
  });

  test('warns where the match outlives the curve', () => {
    expect(warningsOf(matched())).toMatch(
      /near 0.05 in is too long: from there, the matched stress gives 1.0\d+ times/,
    );
  });

  test.each([
    [{ 'loading.curve.2.size': 0.1 }, 'loading.curve.2.size'],
    [{ 'loading.curve.2.flights': 100 }, 'loading.curve.2.flights'],
    [{ 'loading.detectable': 0.01 }, 'loading.detectable'],
    [{ 'loading.critical': 2.5 }, 'loading.critical'],
    [{ 'loading.original.width': 3 }, 'loading.curve.9.size'],
    [{ 'material.growth': NASGRO }, 'material.growth.law'],
  ])('refuses %j', (changes, path) => {
    expect(refusedAt(matched(changes))).toBe(path);
  });
});
