import { describe, expect, test } from 'vitest';
import { runStudy } from '../../../../src-core/analyse.ts';
import { example, expectWithin } from '../../../support/cases.ts';
import { messages, parisCycles, refused, run } from './helpers.ts';

const CRITICAL = (30 / 1.12 / 27) ** 2 / Math.PI;

describe('the handbook method', () => {
  const deep = { 'repair.depth': 0.15, 'repair.length': 1, 'crack.initial': 0.01 };

  test('follows the closed form through the short and the long crack', () => {
    const { repair, life, baseline, criticalCrack } = run('handbook-blend-out', deep);
    const transition = 0.15 / (1.6 ** 2 - 1);
    const cycles = parisCycles(0.01, transition, 1.6) + parisCycles(transition + 0.15, CRITICAL);
    expectWithin(repair.transitionCrack, transition, 1e-9);
    expectWithin(criticalCrack, CRITICAL - 0.15, 1e-3);
    expectWithin(life.cycles, cycles, 0.01);
    expectWithin(baseline!.cycles, parisCycles(0.05, CRITICAL), 0.01);
    expectWithin(repair.fractionalLoss, 1 - cycles / parisCycles(0.05, CRITICAL), 0.1);
  });

  test('shows the printed form, and rests no interval on it', () => {
    const { repair, inspection, sections } = run('handbook-blend-out', deep);
    const transition = 0.15 / (1.6 ** 2 - 1);
    const long = parisCycles(transition + 0.15, CRITICAL);
    expectWithin(
      repair.asPrinted.cycles,
      parisCycles(0.01, transition) / 1.6 ** 2 + parisCycles(transition + 0.15, 0.325),
      0.01,
    );
    expectWithin(repair.asPrinted.criticalCrack, 0.325 - 0.15, 0.001);
    expect(inspection.repeat).toBe(Math.floor((parisCycles(0.0625, transition, 1.6) + long) / 4));
    expect(inspection.threshold).toBe(Math.floor((parisCycles(0.01, transition, 1.6) + long) / 2));
    expect(JSON.stringify(sections)).toContain('As printed: not used');
  });

  test('warns where it promises more life than the solved shape, and past its tables', () => {
    const thin = {
      'repair.depth': 0.01,
      'repair.location': undefined,
      'repair.thickness': 0.05,
      'crack.initial': 0.002,
    };
    const { warnings } = run('handbook-blend-out', { ...thin, 'crack.baselineInitial': 0.002 });
    expect(warnings).toContainEqual(
      expect.objectContaining({ level: 'critical', message: expect.stringContaining('Choose the elastic solution') }),
    );
    expect(messages(run('handbook-blend-out', { ...deep, 'repair.length': 0.8 }))).toContain('above 1.6, the greatest');
  });

  test("tabulates the user's own depths and flaws, and says which rows do not fit", () => {
    const options = { depths: [0.05, 0.6], lengths: [2], initials: [0.02], solve: true };
    const study = runStudy(
      example('handbook-blend-out', { 'repair.width': 0.5, studies: { handbookTables: options } }),
      'handbookTables',
    );
    const own = run('handbook-blend-out', { 'repair.width': 0.5, 'repair.depth': 0.05, 'crack.initial': 0.02 });
    const [row] = study.findings.byFlaw as any[];
    expectWithin(row.lifeRatio, own.lifeRatio!, 1e-6);
    expectWithin(row.solvedKt, own.repair.solvedKt, 1e-6);
    expect(messages(study)).toContain('1 of 2 rows are left out');
  });
});

describe('the elastic method', () => {
  test('is the default, and gives the stress and β along the path with its convergence', () => {
    const { repair, defaults } = run('handbook-blend-out', { 'repair.method': undefined });
    expect(defaults.map(({ path }) => path)).toEqual(expect.arrayContaining(['repair.method', 'repair.width']));
    expect(repair).toMatchObject({ method: 'elastic', formulaKt: 1.16, asPrinted: undefined });
    expect(repair.convergence.kt).toBeLessThan(0.5);
    expect(repair.convergence.beta).toBeLessThan(1);
    const { curve } = repair.paths[0];
    expectWithin(curve[0].stress, 1.2082, 0.3);
    expectWithin(curve.at(-1).stress, 1, 0.1);
    expectWithin(curve.at(-1).beta, 1.1215 * Math.sqrt(1 + 0.08 / curve.at(-1).length), 0.2);
  });

  test('a very shallow blend has the life of the blueprint', () => {
    expectWithin(run('blend-out', { 'repair.depth': 0.0003 }).lifeRatio, 1, 0.7);
  });

  test('a flight of two equal cycles halves the flights', () => {
    const loading = { kind: 'flight', cycles: [{ max: 27, min: 0, count: 2 }], limitStress: 27 };
    expectWithin(run('blend-out', { loading }).life.flights, run('blend-out').life.cycles! / 2, 0.3);
  });

  test('a part-through flaw is bounded by its larger size, unless that runs along the root', () => {
    const from = (shape: string, changes = {}) =>
      run('blend-out', { crack: { shape, initial: 0.02, depth: 0.06 }, ...changes }).life.from;
    expect(from('surface')).toBe(0.06);
    expect(from('corner')).toBe(0.02);
    expect(from('corner', { 'repair.width': undefined, 'repair.location': undefined, 'repair.thickness': 2 })).toBe(
      0.06,
    );
  });

  test('warns of yield at the root, in tension and in compression', () => {
    expect(messages(run('blend-out', { 'material.yield': 33 }))).toContain('above the yield strength');
    expect(messages(run('blend-out', { 'loading.min': -55 }))).toContain('yields the root in compression');
  });

  test('a crack in a face cannot be found from the other face', () => {
    const face = { 'repair.width': undefined, 'repair.location': undefined, 'repair.thickness': 2 };
    expect(run('blend-out', face).inspection.repeat).toBeGreaterThan(0);
    expect(run('blend-out', { ...face, 'repair.side': 'inside' }).inspection.repeat).toBeNull();
  });
});

describe('the net section', () => {
  test('held straight, it carries tension alone', () => {
    const { netSection } = run('blend-out', { 'repair.bending': 'restrained', 'repair.ultimateStrength': 72 }).repair;
    expectWithin(netSection.stress, 27 / 0.96, 1e-9);
    expectWithin(netSection.strengthLoss, 0.04, 1e-9);
    expectWithin(netSection.ultimateMargin, (72 * 0.96) / 1.5 / 27 - 1, 1e-9);
  });

  test('free to bend, it satisfies the plastic interaction of tension and bending', () => {
    const { stress } = run('blend-out').repair.netSection;
    const [force, ligament] = [27 * 2, 1.92];
    const moment = force * 0.04;
    expectWithin((force / (stress * ligament)) ** 2 + moment / ((stress * ligament ** 2) / 4), 1, 1e-9);
  });

  test('a negative margin is a critical finding', () => {
    const result = run('blend-out', { 'repair.depth': 0.9 });
    expect(result.life.finding).toBe('already-critical');
    expect(result.warnings).toContainEqual(
      expect.objectContaining({ level: 'critical', message: expect.stringContaining('static check') }),
    );
  });
});

test.each([
  [{ 'repair.depth': 2.1, 'repair.length': 8 }, /^repair.depth: .*goes right through the part, whose width is 2 in/],
  [{ 'repair.depth': 1.95, 'repair.length': 8 }, /^repair.depth: .*less than 5%/],
  [{ 'repair.length': 0.1 }, /^repair.length: .*undercuts/],
  [{ 'repair.length': 5000 }, /^repair.length: the length is limited/],
  [{ 'repair.location': undefined, 'repair.thickness': 0.2 }, /^repair.width: cannot go with a thickness/],
  [{ 'repair.width': undefined }, /^repair.bending: applies only/],
  [{ 'repair.depth': undefined }, /^repair.depth: is required/],
  [{ 'crack.initial': 1.9 }, /^crack.initial: must be less than 1.824 in/],
  [{ 'crack.baselineInitial': 3 }, /^crack.baselineInitial: must be less than/],
  [{ 'crack.final': 0.04 }, /^crack.final: must be greater/],
])('refuses %j', (changes, reason) => {
  expect(refused('blend-out', changes)).toMatch(reason);
});
