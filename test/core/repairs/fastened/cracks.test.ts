import fc from 'fast-check';
import { Matrix, solve } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../../src-core/analyse.ts';
import { interpolate } from '../../../../src-core/numerics/interpolate.ts';
import {
  type CrackedRow,
  holeOverSlit,
  interactionWithHole,
  loneHoleK,
  slitK,
} from '../../../../src-core/repairs/fastened/cracks/cracked-row.ts';
import { multiSiteCracks } from '../../../../src-core/repairs/fastened/cracks/multi-site.ts';
import { interaction } from '../../../../src-core/repairs/fastened/cracks/three-cracks.ts';
import { example, expectWithin, refusal } from '../../../support/cases.ts';
import { marchRow } from '../../../support/row-of-flaws.ts';
import { anyRepair, run, warningsOf } from './joints.ts';

/** Row 1 of Swift's example. */
const row: CrackedRow = {
  diameter: 0.19,
  pitch: 1,
  thickness: 0.04,
  gross: 1,
  bearing: 1.6426,
  bypass: 1 - 1.6426 * 0.19,
  beyond: 1,
  holesEachSide: Infinity,
  sheetWidth: Infinity,
  bendingFactor: 1,
  concealment: {},
};
const tipsOf = (linked: number, size: number, length: number) => {
  const { middle, outer } = interactionWithHole(row, size, linked + 1, length);
  const own = linked === 0 ? loneHoleK(row, size) : slitK(row, linked, size + 0.095) * holeOverSlit(row, size - linked);
  return [middle * own, outer * loneHoleK(row, length)] as const;
};

test.each([
  [0.15, 0.9, 1.1],
  [0.5, 0.6, 1.4],
  [3.5, 3.85, 4.15],
])('three cracks, %d and %d to %d, agree with distributed dislocations', (a, b, c) => {
  const count = 40;
  const cracks = [
    [0, a],
    [(b + c) / 2, (c - b) / 2],
    [-(b + c) / 2, (c - b) / 2],
  ] as const;
  // Lobatto-Chebyshev nodes include the tips, where the density is K over that of the crack alone.
  const nodes = cracks.flatMap(([center, half], crack) =>
    Array.from({ length: count + 1 }, (_, i) => ({
      crack,
      x: center + half * Math.cos((Math.PI * i) / count),
      weight: (half / count) * (i % count === 0 ? 0.5 : 1),
    })),
  );
  const equations = cracks.flatMap(([center, half], crack) => [
    ...Array.from({ length: count }, (_, i) => {
      const at = center + half * Math.cos((Math.PI * (i + 0.5)) / count);
      return [...nodes.map(({ x, weight }) => weight / (x - at)), 1];
    }),
    [...nodes.map((node) => (node.crack === crack ? node.weight : 0)), 0],
  ]);
  const density = solve(
    new Matrix(equations.map((each) => each.slice(0, -1))),
    Matrix.columnVector(equations.map((each) => each.at(-1)!)),
  );
  expectWithin(interaction(a, b, c).middle, density.get(0, 0), 1e-3);
  expectWithin(interaction(a, b, c).outer, -density.get(2 * count + 1, 0), 1e-3);
});

// K per unit stress, by quadratic plane-stress finite elements (scikit-fem) with real holes, a cosine pin pressure and
// the energy released by a small advance of the tip. The lead crack is in a row of 25 holes in a 300 in plate.
describe('against finite elements', () => {
  test.each([
    [0, 0.05, 0.005, 0.841, 0.4842],
    [0, 0.2, 0.05, 1.0324, 0.8741],
    [0, 0.35, 0.2, 1.3765, 1.2468],
    [1, 1.3, 0.005, 2.1226, 0.588],
    [1, 1.55, 0.05, 2.3559, 1.4346],
    [2, 2.06, 0.005, 2.7044, 0.5999],
    [3, 3.05, 0.005, 3.1923, 0.6503],
    [3, 3.45, 0.02, 3.3759, 1.313],
  ])('after %d link-ups, a lead crack of %d in facing one of %d in', (linked, size, length, leadK, nextK) => {
    const [lead, next] = tipsOf(linked, size, length);
    expect(lead / leadK).toSatisfy((ratio: number) => ratio > 0.99 && ratio < 1.1);
    expect(next / nextK).toSatisfy((ratio: number) => ratio > 0.975 && ratio < 1.35);
  });

  test.each([
    [0.02, 0.7031],
    [0.05, 0.8295],
    [0.1, 0.9388],
    [0.2, 1.202],
    [0.3, 1.7248],
  ])('equal cracks of %d in at every hole', (size, unitK) => {
    expect(multiSiteCracks('', row).stages[0]!.unitK(size) / unitK).toSatisfy(
      (ratio: number) => ratio > 0.995 && ratio < 1.13,
    );
  });
});

describe('continuing damage', () => {
  const endless = (changes: object) => run('swift-doubler', { 'repair.width': undefined, ...changes });
  const intervalBy = ({ inspection }: any, id: string) =>
    inspection.methods.find(({ method, side }: any) => method === id && side === 'inside').repeat;
  const isSafeWithin = (least: number) => (ratio: number) => ratio > least && ratio < 1;

  test.each([
    ['through', 15, 1, 0.04],
    ['corner', 15, 1, 0.04],
    ['corner', 10, 1, 0.04],
    ['through', 12, 0.76, 0.04],
    ['corner', 15, 1.5, 0.04],
    ['corner', 15, 1, 0.1],
  ] as const)(
    '%s flaws at %d ksi, pitch %d, skin %d, against every tip marched in time',
    (shape, stress, pitch, thickness) => {
      const result = endless({
        'repair.cracking.continuingShape': shape,
        'repair.pitch': pitch,
        'repair.skin.thickness': thickness,
        'repair.doublers.0.thickness': 1.25 * thickness,
        'loading.max': stress,
      });
      const history = marchRow({
        diameter: 0.19,
        pitch,
        thickness,
        bearing: result.repair.bearingRatio,
        stress,
        shape,
      });
      const [sizes, cycles] = [history.map(([size]) => size), history.map(([, count]) => count)];
      const intervalFrom = (size: number) => (cycles.at(-1)! - interpolate(sizes, cycles, size)) / 4;
      expect(result.life.cycles / cycles.at(-1)!).toSatisfy(isSafeWithin(0.93));
      expect(intervalBy(result, 'hfec') / intervalFrom(0.22)).toSatisfy(isSafeWithin(0.88));
      expect(intervalBy(result, 'lfec') / intervalFrom(0.5)).toSatisfy(isSafeWithin(0.6));
    },
  );

  test('is a corner flaw unless the case says otherwise', () => {
    expect(endless({}).defaults).toContainEqual(
      expect.objectContaining({ path: 'repair.cracking.continuingShape', value: 'corner' }),
    );
  });

  test('as large as the lead crack makes it multi-site damage, and a warning says why', () => {
    const result = endless({ 'crack.initial': 0.005, 'repair.cracking.continuingShape': 'through' });
    expectWithin(result.life.cycles, result.repair.multiSite.life, 1);
    expectWithin(result.criticalCrack, 0.2306, 10);
    expect(warningsOf(result)).toContain('nearly keep pace');
  });
});

describe('inspectability', () => {
  test('a 9 in outside doubler cuts the visual life, says so and names what still works', () => {
    const result = run('swift-hidden-crack');
    expectWithin(result.repair.visual.outside.plainCrackLife, 1006, 0.1);
    // The plan counts the load that the doubler draws in, and Swift's plain crack does not.
    expect(result.inspection.detectableLife).toBeLessThan(1006);
    expect(warningsOf(result)).toMatch(/for only 1,00\d cycles.*bare skin it would show for 29,74\d cycles/);
    // Low-frequency eddy current gives 244 flights here, which is no alternative to 4,031.
    expect(JSON.stringify(result.sections)).toMatch(
      /longest intervals are: from the outside, bolt-hole[^"]*from the inside/,
    );
  });

  test('an inner doubler one row longer restores it', () => {
    const result = run('swift-laminated', { 'repair.width': undefined });
    const { unrepaired, outside } = result.repair.visual;
    expect(outside.plainCrackLife).toBe(unrepaired.plainCrackLife);
    // The loaded holes ahead crack sooner than open ones, so not all of it comes back.
    expect(outside.alongRowLife / unrepaired.alongRowLife).toBeGreaterThan(1 / 3);
    expect(result.inspection.detectableLife).toBe(outside.alongRowLife);
    expect(warningsOf(result)).not.toContain('hides a crack');
  });

  test('a doubler wider than the critical crack, or of unknown width, leaves no visual interval', () => {
    for (const width of [18, undefined]) {
      const result = run('swift-hidden-crack', { 'repair.width': width });
      expect(result.inspection.repeat).toBeNull();
      expect(warningsOf(result)).toMatch(
        /critical: The inspection does not protect the repair. Detailed visual from the outside cannot find/,
      );
    }
  });

  test('a larger head hides more', () => {
    expectWithin(
      run('swift-doubler', { 'repair.fastener.headDiameter': 0.5 }).inspection.detectableCrack,
      0.155 + 0.125,
      1e-6,
    );
  });

  test('the other sheet of a splice is inspected from its own side, and the plan says so', () => {
    const result = run('swift-lap-splice');
    expect(result.repair.alsoInspect).toEqual(['splice, row 3, from the outside']);
    expect(result.card!.tasks).toContainEqual(
      expect.objectContaining({ place: 'Splice: around every fastener of row 3', side: 'outside' }),
    );
  });

  test('a doubler buried in a stack over a cutout is not found from either surface', () => {
    const doublers = [0.025, 0.032].map((thickness) => ({ thickness, side: 'outside' }));
    const { methods } = run('swift-patch-over-cutout', { 'repair.doublers': doublers }).inspection;
    const working = methods.filter(({ repeat }: any) => repeat !== null).map(({ method }: any) => method);
    expect([...new Set(working)]).toEqual(['lfec', 'bolt-hole', 'x-ray']);
  });
});

test('multi-site damage limits the threshold always, and the interval on request', () => {
  const usual = run('swift-doubler', { 'inspection.fatigueFactor': 1 });
  expect(usual.inspection.threshold).toBe(Math.floor(usual.repair.multiSite.life / 2));
  const strict = run('swift-doubler', { 'repair.cracking.multiSiteSetsInterval': true });
  expect(strict.inspection.repeat).toBe(usual.repair.multiSite.repeat);
  expect(strict.inspection.repeat).toBeLessThan(usual.inspection.repeat / 10);
});

test.each([
  { 'repair.bendingFactor': 1.2 },
  { 'repair.bulging': { radius: 74 } },
  { 'repair.cracking.continuingDamage': 0.02 },
  { 'repair.doublers.0.thickness': 0.1 },
  { 'repair.fastener.material': 'steel' },
  { 'repair.width': 15 },
  { 'repair.cutout': { length: 2, width: 2 } },
  { 'loading.limitStress': 22 },
  { 'crack.initial': 0.1 },
])('%j shortens the life', (changes) => {
  expect(run('swift-doubler', changes).life.cycles).toBeLessThan(run('swift-doubler').life.cycles);
});

describe('behind alternate fasteners', () => {
  test('row 2 governs where its closer holes link first', () => {
    const result = run('swift-laminated-alternate', {
      'repair.doublers.0.thickness': 0.016,
      'repair.pitch': 0.6,
      'repair.width': undefined,
    });
    expect(result.repair.holes[1].effectiveStress).toBeLessThan(result.repair.holes[0].effectiveStress);
    expect(result.repair.crackGovernedBy).toMatchObject({ sheet: 'skin', row: 2 });
  });

  test('multi-site damage counts in a row that outlasts row 1', () => {
    const result = run('swift-laminated-fingers', { studies: undefined, 'repair.width': undefined });
    expect(result.repair.crackGovernedBy.row).toBe(1);
    expect(result.repair.multiSite.row).toBe(2);
  });
});

describe('a buried row that could govern', () => {
  const fingers = (changes: object = {}) =>
    run('swift-laminated-fingers', { studies: undefined, ...changes }).inspection;

  test('gets a task of its own, and sets the interval where it leaves less time', () => {
    const [visual, lfec] = [fingers(), fingers({ inspection: { method: 'lfec', side: 'outside' } })];
    expect(visual.furtherTasks).toEqual([
      expect.stringMatching(/Skin, row 2: low-frequency eddy current from the outside/),
    ]);
    expect(visual.repeatGovernedBy).toContain('Skin, row 2');
    expect(visual.repeat).toBe(lfec.repeat);
    expect(lfec.furtherTasks).toEqual([]);
  });

  test('rules out category A, whichever method is chosen', () => {
    const inspection = {
      method: 'lfec',
      side: 'outside',
      zonalInterval: 300,
      designGoal: 10_000,
      sizes: { 'general-visual': 0.75 },
    };
    const plan = fingers({ inspection, 'repair.width': undefined });
    expect(plan.methods[0]).toMatchObject({ method: 'general-visual', side: 'outside', alsoNeeds: 'lfec' });
    expect(plan.methods[0].repeat).toBeGreaterThan(300);
    expect(plan.category).toBe('B');
  });

  test('leaves no interval under too thick a cover', () => {
    expect(fingers({ 'repair.width': undefined, 'inspection.coverLimit': 0.01 }).repeat).toBeNull();
  });

  test('is not any row that is merely covered', () => {
    expect(run('swift-doubler').inspection.furtherTasks).toEqual([]);
  });
});

test('a longer initial crack never lengthens the repeat interval', () => {
  const repeat = (initial: number) => run('swift-doubler', { 'crack.initial': initial }).inspection.repeat;
  for (const initial of [0.08, 0.2, 0.4]) expect(repeat(initial)).toBeLessThanOrEqual(repeat(0.05));
});

test('a pitch that leaves no room for the flaw is refused at the pitch', () => {
  expect(refusal(() => run('swift-doubler', { 'repair.pitch': 0.2 }))[0]!.path).toBe('repair.pitch');
});

test('a patch bulges at its hoop-loaded rows, whichever direction is called the main one', () => {
  const patch = (direction: string, stressRatio: number, bulging?: object) =>
    run('swift-patch-over-cutout', {
      loading: { kind: 'pressure', direction, differential: 7, radius: 74 },
      'repair.transverse.stressRatio': stressRatio,
      'repair.bulging': bulging,
    });
  for (const model of ['handbook', 'chen-schijve']) {
    const [hoop, turned] = [patch('hoop', 0.5, { radius: 74, model }), patch('longitudinal', 2, { radius: 74, model })];
    expect(turned.repair.crackGovernedBy.direction).toBe('transverse');
    expectWithin(turned.life.cycles, hoop.life.cycles, 3);
  }
  expect(patch('longitudinal', 2).inspection).toEqual(patch('longitudinal', 2, { radius: 74 }).inspection);
  const [unasked, flat] = [patch('hoop', 0.5), patch('hoop', 0.5, { model: 'none' })];
  expect(unasked.inspection).toEqual(patch('hoop', 0.5, { radius: 74 }).inspection);
  expect(unasked.inspection.repeat).toBeLessThan(flat.inspection.repeat);
  expect(warningsOf(unasked)).not.toMatch(/bulging/i);
  expect(warningsOf(flat)).toMatch(/critical: .*bulging is turned off/);
});

test('a corner flaw lasts longer than a through one, and passes through the same stages', () => {
  const [corner, through] = [
    run('swift-doubler', { crack: { shape: 'corner', initial: 0.02 } }),
    run('swift-doubler', { 'crack.initial': 0.02 }),
  ];
  expect(corner.life.cycles / through.life.cycles).toSatisfy((ratio: number) => ratio > 1 && ratio < 1.2);
  const names = ({ repair }: any) => repair.stages.map(({ name }: any) => name);
  expect(names(corner).slice(0, 5)).toEqual(['Corner crack', 'Breaking through', ...names(through).slice(0, 3)]);
});

test('a link-up that would leave a critical crack is itself critical', () => {
  const { criticalCrack, repair } = run('swift-lap-splice', { 'material.toughness': 45 });
  expect(criticalCrack).toBeLessThan((45 / 15) ** 2 / Math.PI - 0.095);
  expect(repair.stages.at(-1).to).toBe(criticalCrack);
});

test('a dissimilar sheet is cracked with its own data, or reported as not covered', () => {
  const bare = { name: 'Other', modulus: 10_500 };
  expect(warningsOf(run('swift-lap-splice', { 'repair.splice.material': bare }))).toContain(
    'critical: The inspections do not cover the splice',
  );
  const growth = { law: 'paris', units: 'us', c: 1e-7, n: 3 };
  const { repair } = run('swift-lap-splice', {
    'repair.splice.material': { ...bare, yield: 43, toughness: 80, growth },
  });
  expect(repair.crackGovernedBy.sheet).toBe('splice');
  const slipped = { ...bare, yield: 43, toughness: 80, growth: { ...growth, c: 1e-11 } };
  expect(warningsOf(run('swift-lap-splice', { 'repair.splice.material': slipped }))).toMatch(
    /critical: The life may be much too long: the growth law gives/,
  );
});

test('any joint gives ordered stages, a life no longer than the unrepaired one, and no NaN', () => {
  const crack = fc.record({ shape: fc.constantFrom('through', 'corner'), initial: fc.constantFrom(0.005, 0.05, 0.3) });
  const isSound = fc.property(anyRepair, crack, fc.integer({ min: 6, max: 30 }), (repair, flaw, max) => {
    const result: any = analyse(example('swift-doubler', { repair, crack: flaw, 'loading.max': max }));
    expect(JSON.stringify(result, (_key, value) => (Number.isNaN(value) ? 'NaN' : value))).not.toMatch(/NaN|undefined/);
    const sizes = result.repair.stages.flatMap(({ from, to }: any) => [from, to]);
    expect(sizes).toEqual(sizes.toSorted((a: number, b: number) => a - b));
    expect(result.life.cycles).toBeLessThanOrEqual(result.baseline.cycles * 1.001);
  });
  fc.assert(isSound, { numRuns: 60 });
});
