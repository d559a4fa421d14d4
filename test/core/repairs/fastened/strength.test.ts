import { describe, expect, test } from 'vitest';
import { expectWithin, refusal } from '../../../support/cases.ts';
import { run, warningsOf } from './joints.ts';

const allowables = {
  source: 'Test',
  fastenerShear: 800,
  tension: 60,
  bearing: 100,
  shear: 37,
  ultimateStress: 30,
  fittingFactor: 1.2,
};

test('margins of a lap splice, by hand', () => {
  const { margins, leastMargin } = run('swift-lap-splice', { 'repair.allowables': allowables }).repair;
  const first = 2 * 246.168;
  expectWithin(margins.fastenerShear, 800 / (1.2 * first) - 1, 0.01);
  expectWithin(margins.bearing, (100_000 * 0.19 * 0.04) / (1.2 * first) - 1, 0.01);
  expectWithin(margins.netSection, (60 * 0.81) / 30 - 1, 1e-6);
  expectWithin(margins.doublerStrength, 0.063 / 0.04 - 1, 1e-6);
  expectWithin(margins.loadTransfer, (3 * 760) / (1.2 * 1200) - 1, 1e-6);
  expect(leastMargin).toBe(margins.bearing);
});

describe('toward an edge', () => {
  const at = (edgeDistance: number, more = {}) =>
    run('swift-lap-splice', {
      'repair.splice.thickness': 0.04,
      'repair.rows': 1,
      'repair.edgeDistance': edgeDistance,
      'repair.allowables': { ...allowables, ...more },
    });
  // One row takes the whole 30 ksi × 0.04 in × 1 in, with the fitting factor.
  const load = 1.2 * 1200;

  test('the sheet shears out along two planes, which limits the transfer too', () => {
    const { margins } = at(0.2, { shortEdgeBearing: 1 }).repair;
    expectWithin(1 + margins.shearOut, (2 * 0.04 * (0.2 - 0.383 * 0.19) * 37_000) / load, 1e-6);
    expectWithin(margins.loadTransfer, margins.shearOut, 1e-6);
  });

  test.each([
    [2.5, 1],
    [2, 1],
    [1.75, 0.9],
    [1.5, 0.8],
    [1, 0.4],
  ])('bearing at %d D keeps %d of its strength', (ratio, share) => {
    const { margins } = at(ratio * 0.19, { shortEdgeBearing: 0.8 }).repair;
    expectWithin(1 + margins.bearing, (share * 100_000 * 0.19 * 0.04) / load, 1e-6);
  });

  test('an omitted shear strength is a listed default with no source', () => {
    expect(at(0.4, { shear: undefined }).defaults).toContainEqual(
      expect.objectContaining({ path: 'repair.allowables.shear', source: null }),
    );
  });
});

test('a thin splice governs in its own net section, and a negative margin is critical', () => {
  const result = run('swift-lap-splice', { 'repair.allowables': allowables, 'repair.splice.thickness': 0.02 });
  expectWithin(result.repair.margins.netSection, (60 * 0.81) / 60 - 1, 1e-6);
  expect(warningsOf(result)).toContain(
    'critical: The repair does not carry ultimate load. Negative static margin of −0.19: net section, splice, row 3',
  );
});

test('a fastener between two doublers shears on two faces, and one under a stack carries both layers', () => {
  const shearOf = (second: string) => {
    const doublers = ['outside', second].map((side) => ({ thickness: 0.025, side }));
    const { repair } = run('swift-doubler', { 'repair.allowables': allowables, 'repair.doublers': doublers });
    return 800 / (1.2 * (1 + repair.margins.fastenerShear)) / (2 * repair.fastenerLoads[0]);
  };
  expect(shearOf('inside')).toBeCloseTo(0.5, 9);
  expect(shearOf('outside')).toBeCloseTo(1, 9);
});

test('the ultimate stress defaults to 1.5 times the limit stress, and says so', () => {
  const result = run('swift-patch-over-cutout');
  expect(result.defaults).toContainEqual(
    expect.objectContaining({ path: 'repair.allowables.ultimateStress', value: 22.5 }),
  );
});

test("a sheet of another material does not borrow the skin's allowables", () => {
  const steel = { 'repair.allowables': allowables, 'repair.doublers.0.material': { name: 'Steel', modulus: 29_000 } };
  expect(refusal(() => run('swift-doubler', steel))[0]?.path).toBe('repair.allowables.repairTension');
});

test.each([
  [{}, [], 'static strength is not checked'],
  [
    { 'repair.edgeDistance': 0.38, 'repair.pitch': 0.76, 'repair.fastener.countersink': 0.033 },
    [],
    'static strength is not checked',
  ],
  [
    { 'repair.edgeDistance': 0.3 },
    ['Edge distance'],
    'caution: The repair is outside standard practice. Short edge distance: 0.3 in is 1.579 D',
  ],
  [{ 'repair.edgeDistance': 0.3, 'repair.detailLimits.edgeDistance': 1.5 }, [], 'secondary bending'],
  [
    { 'repair.edgeDistance': 0.28, 'repair.detailLimits.edgeDistance': 1 },
    ['Edge distance'],
    'critical: The fasteners may tear out',
  ],
  [{ 'repair.pitch': 0.7 }, ['Pitch'], 'caution: The repair is outside standard practice. Tight pitch'],
  [
    { 'repair.fastener.countersink': 0.04 },
    ['Countersink, doubler, row 1'],
    'caution: The hole may crack early. Near a knife edge',
  ],
  [
    { 'repair.fastener.countersink': 0.05 },
    ['Countersink, doubler, row 1'],
    'critical: The hole will crack early. Knife-edge',
  ],
  [
    { 'repair.fastener.countersink': 0.04, 'repair.doublers.0.side': 'inside' },
    ['Countersink, skin, row 1'],
    'critical: The hole will crack early. Knife-edge',
  ],
])('%j flags %j', (changes, flagged, warning) => {
  const result = run('swift-doubler', changes);
  expect(result.repair.flaggedDetails).toEqual(flagged);
  expect(warningsOf(result)).toContain(warning);
});
