import { describe, expect, test } from 'vitest';
import { analyse } from '../../../../src-core/analyse.ts';
import { caseInUnits } from '../../../../src-core/case/schema.ts';
import { tabulatedData } from '../../../../src-core/repairs/fastened/fatigue/sn-curves.ts';
import { openHoleLife } from '../../../../src-core/repairs/fastened/fatigue/swift-lives.ts';
import { example, expectWithin, refusal } from '../../../support/cases.ts';
import { run, warningsOf } from './joints.ts';

/** Made-up curves, N = life (20 / S)^4, whose interpolation is exact. */
const curve = (life: number, bearingRatio = 0, stressRatio = 0) =>
  [10, 20, 40].map((stress) => ({ stress, cycles: life * (20 / stress) ** 4, stressRatio, bearingRatio }));
const own = (method: string, points: unknown[], more = {}) => ({
  'repair.fatigue': { method, source: 'Test', points, ...more },
});
/** Swift's eq. 11 for his example. */
const EFFECTIVE = 0.569 * 24.632 + (15 - 187.2 / 40);

describe("Swift's lives", () => {
  test.each([
    [0, 160_000],
    [1.074, 70_500],
    [1.526, 57_000],
    [1.616, 54_500],
    [1.642, 53_800],
  ])('a bearing ratio of %d gives %d cycles', (ratio, life) => expectWithin(openHoleLife(ratio), life, 0.6));

  test('earn no credit below 15 ksi when chosen alone, and follow the handbook above it', () => {
    const life = (method: string, max: number) =>
      run('swift-doubler', { 'repair.fatigue.method': method, 'loading.max': max }).repair.fatigueLife;
    expectWithin(life('swift', 10), 53_800, 0.6);
    expect(life('swift', 18)).toBe(life('handbook', 18));
  });

  test('warn past the largest bearing ratio', () => {
    expect(warningsOf(run('swift-doubler'))).not.toContain('extrapolated');
    expect(warningsOf(run('swift-lap-splice'))).toContain('above 1.642');
  });
});

describe("the handbook's curves", () => {
  const lifeOf = (changes: Record<string, unknown>) => run('swift-doubler', changes).repair.fatigueLife;
  const flight = (...cycles: number[][]) => ({
    loading: { kind: 'flight', cycles: cycles.map(([max, min, count]) => ({ max, min, count })) },
  });

  // By hand: 53,800 cycles are 34.28, 20.57 and 17.01 ksi on the 2024-T3 curves for Kt 2, 4 and 5.
  test.each([
    [{}, 53_800],
    [{ 'loading.max': 12 }, 10 ** 8.9 / (0.8 * 17.01 - 3.9) ** 3.73],
    [{ 'loading.max': 18 }, 10 ** 8.3 / (1.2 * 20.57 - 8.5) ** 3.3],
    [{ 'repair.bendingFactor': 1.2 }, 10 ** 8.3 / (1.2 * 20.57 - 8.5) ** 3.3],
    [{ 'loading.min': 7.5 }, 10 ** 8.9 / (17.01 * 0.5 ** 0.56 - 3.9) ** 3.73],
    [{ 'loading.min': -15 }, 10 ** 8.3 / (20.57 * 2 ** 0.66 - 8.5) ** 3.3],
    [{ 'material.name': '7075-T6 clad', 'material.alloy': '7075-T6' }, 10 ** 7.51 / (17.01 - 6.7) ** 2.92],
  ])('carry %j to %d cycles', (changes, life) => expectWithin(lifeOf(changes), life, 0.7));

  test("sum a flight by Miner's rule, with nothing for compression alone or below the fatigue limit", () => {
    const damage = 1 / 53_800 + (10 * (0.8 * 17.01 * 0.5 ** 0.56 - 3.9) ** 3.73) / 10 ** 8.9;
    expectWithin(lifeOf(flight([15, 0, 1], [12, 6, 10], [-1, -4, 4], [2, 0, 5])), 20 / damage, 0.7);
    const idle = run('swift-doubler', { 'loading.max': 2 });
    expect(idle.repair.fatigueLife).toBeNull();
    expect(idle.inspection.thresholdGovernedBy).not.toContain('fatigue');
  });

  test("are no milder than Swift's fit past his largest bearing ratio", () => {
    const { fatigueLife, bearingRatio } = run('swift-lap-splice').repair;
    expect(fatigueLife).toBeLessThan(openHoleLife(bearingRatio));
    expect(fatigueLife).toBeGreaterThan(0.85 * openHoleLife(bearingRatio));
  });

  test("take Jarfall's stress for bearing far past it", () => {
    const { fatigueLife } = run('swift-lap-splice', { 'repair.rows': 1, 'loading.max': 10 }).repair;
    const effective = (ratio: number) => 0.569 * ratio + 1 - 0.19 * ratio;
    // On the Kt 4 curve, 160,000 cycles are 17.17 ksi and 53,970 are 20.555.
    const anchor = 17.17 + ((20.555 - 17.17) * 2.5) / 1.642;
    const stress = (anchor * (10 / 15) * effective(1 / 0.19)) / effective(2.5);
    expectWithin(fatigueLife, 10 ** 8.3 / (stress - 8.5) ** 3.3, 0.5);
  });

  test('give the ordinary fuselage job a life, with no critical finding', () => {
    const result = run('swift-patch-over-cutout', {
      'repair.skin.thickness': 0.036,
      loading: { kind: 'pressure', differential: 7.8, radius: 74, direction: 'hoop' },
    });
    expect(result.inspection.threshold).toBe(Math.floor(result.repair.fatigueLife / 8));
    expect(warningsOf(result)).not.toContain('critical:');
  });
});

describe('the alloy', () => {
  const named = (name: string, alloy?: string) =>
    run('swift-doubler', { 'material.name': name, 'material.alloy': alloy });
  const shortest = () => named('7075-T6').repair.fatigueLife;

  test.each(['2024 clad T3', 'Skin per drawing'])('is the one chosen, though the name is %s', (name) => {
    expectWithin(named(name, '2024-T3').repair.fatigueLife, 53_800, 0.6);
  });

  test.each(['2024 clad T3', 'Skin', '2024-T351 plate', '2024-T3 on 7075-T6'])('is unclear from %s', (name) => {
    const result = named(name);
    expect(result.repair.fatigueLife).toBe(shortest());
    expect(warningsOf(result)).toContain('no alloy is chosen');
  });

  test.each(['7075-T6', '7050-T7451'])('left at 2024-T3 under the name %s is a critical finding', (name) => {
    const result = named(name, '2024-T3');
    expect(result.repair.fatigueLife).toBe(shortest());
    expect(warningsOf(result)).toContain('critical: The material data may be of two alloys');
  });

  test('without data has no life, and still a cap on the threshold', () => {
    const result = named('6061-T6', 'other');
    expect(result.repair.fatigueLife).toBeNull();
    expect(result.inspection.threshold).toBe(Math.floor(shortest() / 8));
    expect(warningsOf(result)).toContain('critical: The threshold may be far too long');
  });

  test('of a splice is its own', () => {
    const splice = (material: object) =>
      run('swift-lap-splice', { 'repair.splice': { thickness: 0.04, material: { modulus: 10_500, ...material } } });
    expect(splice({ name: 'Splice', alloy: '7075-T6' }).repair.fatigueGovernedBy.sheet).toBe('splice');
    expect(warningsOf(splice({ name: 'Steel', alloy: 'other' }))).toContain('does not cover fatigue of the splice');
  });
});

describe("a user's curves", () => {
  test('are interpolated by bearing ratio, at every hole', () => {
    const { repair } = run('swift-doubler', own('open-hole', [...curve(1e5), ...curve(1e4, 2)]));
    const lifeAt = (gross: number, bearing: number) => 1e5 * 0.1 ** (bearing / gross / 2) * (20 / gross) ** 4;
    expectWithin(repair.fatigueLife, lifeAt(15, 24.632), 0.1);
    expectWithin(repair.holes[1].fatigueLife, lifeAt(repair.holes[1].grossStress, repair.holes[1].bearingStress), 1e-6);
    expectWithin(repair.unrepairedFatigueLife, lifeAt(15, 0), 1e-6);
  });

  test("take Jarfall's effective stress, and the bending factor", () => {
    expectWithin(run('swift-doubler', own('jarfall', curve(1e5))).repair.fatigueLife, 1e5 * (20 / EFFECTIVE) ** 4, 0.1);
    const bent = run('swift-doubler', { ...own('jarfall', curve(1e5)), 'repair.bendingFactor': 1.3 });
    expectWithin(bent.repair.fatigueLife, 1e5 * (20 / 1.3 / EFFECTIVE) ** 4, 0.1);
    expect(warningsOf(bent)).not.toContain('Secondary bending');
  });

  test('allow for bearing that they do not cover', () => {
    const result = run('swift-doubler', own('open-hole', curve(1e5)));
    expectWithin(result.repair.fatigueLife, 1e5 * (20 / EFFECTIVE) ** 4, 0.1);
    expect(warningsOf(result)).toContain('the largest in the S-N data');
  });

  test("sum damage by Miner's rule", () => {
    const cycles = [
      { max: 15, min: 0, count: 1 },
      { max: 10, min: 0, count: 9 },
    ];
    const result = run('swift-doubler', { ...own('jarfall', curve(1e5)), loading: { kind: 'flight', cycles } });
    const damage = (1 + 9 * (10 / 15) ** 4) / (1e5 * (20 / EFFECTIVE) ** 4);
    expectWithin(result.repair.fatigueLife, 10 / damage, 0.1);
    expectWithin(result.inspection.threshold, 1 / damage / 8, 0.2);
  });

  test('may be an equation in its own units', () => {
    const equation = { units: 'si', a: 13, b: 4, c: 50, d: 0.5 };
    const input = example('swift-doubler', { 'repair.fatigue': { method: 'jarfall', equation }, 'loading.min': 3 });
    const expected = 1e13 / (EFFECTIVE * 6.894757 * Math.sqrt(0.8) - 50) ** 4;
    for (const units of ['us', 'si'] as const)
      expectWithin(analyse(caseInUnits(input, units)).repair.fatigueLife, expected, 0.2);
  });

  test('name the sheet that governs', () => {
    const thin = run('swift-lap-splice', { ...own('jarfall', curve(1e5)), 'repair.splice.thickness': 0.032 }).repair;
    expect(thin.fatigueGovernedBy).toEqual({ sheet: 'splice', row: 3, direction: 'main' });
    expect(thin.crackGovernedBy).toEqual(thin.fatigueGovernedBy);
  });

  test.each([
    ['between stress ratios', 20, 0.25, undefined, Math.sqrt(1e5 * 9e5), []],
    ['at a higher R, by the peak', 20, 0.8, undefined, 9e5, ['stress ratio']],
    ['at a lower R, by the range', 10, -1, undefined, 1e5, ['stress ratio']],
    ['at another R, by the exponent', 20, -3, 0.5, 1e5 / 16, ['stress ratio']],
    ['below the curve', 5, 0, undefined, 256e5, ['lower stress']],
    ['above the curve', 80, 0, undefined, 1e5 / 256, ['higher stress']],
  ])('are read %s', (_name, max, ratio, exponent, life, excursions) => {
    const heard: string[] = [];
    const data = tabulatedData([...curve(9e5, 0, 0.5), ...curve(1e5).reverse()], exponent);
    expectWithin(
      data.life(max, ratio, 0, (kind) => heard.push(kind)),
      life,
      1e-8,
    );
    expect(heard).toEqual(excursions);
  });

  test.each([
    ['repair.fatigue.points', { 'repair.fatigue': { method: 'open-hole' } }],
    ['repair.fatigue.points.3.stress', own('open-hole', [...curve(1e5), curve(1e5, 1)[0]])],
    ['repair.fatigue.points.3.cycles', own('open-hole', [...curve(1e5), { ...curve(1e5)[0], stress: 50 }])],
    ['repair.fatigue.points.0.bearingRatio', own('jarfall', curve(1e5, 1))],
    ['repair.fatigue.interference.credit', { 'repair.fatigue.interference': { diametral: 0.003, credit: true } }],
  ])('are refused at %s', (path, changes) => {
    expect(refusal(() => run('swift-doubler', changes))[0]?.path).toBe(path);
  });
});

describe('rivet interference', () => {
  const swollen = (diametral: number) => ({ diametral, rivetModulus: 10_500 });

  test.each([0.0002, 0.003, 0.004])('of %d in is taken up by the sheet and the rivet', (diametral) => {
    const { plasticRadius, boreStress } = run('swift-doubler', { 'repair.fatigue.interference': swollen(diametral) })
      .repair.interference;
    const [radius, shear] = [0.095, 43 / Math.sqrt(3)];
    const yields = plasticRadius > radius;
    // The thick cylinder: the two stresses differ by 2k where it yields, and are opposite where it does not.
    const pressure = yields ? 2 * shear - boreStress : boreStress;
    const opening = (1.5 * (yields ? shear : pressure) * plasticRadius ** 2) / (10_500 * radius);
    expectWithin(opening + (0.5 * pressure * radius) / 10_500, diametral / 2, 1e-6);
  });

  test('changes no life unless it is credited', () => {
    const curves = (more = {}) =>
      run('swift-doubler', own('open-hole', curve(1e5, 2), { meanStressExponent: 0.5, ...more }));
    const [plain, plotted] = [curves(), curves({ interference: swollen(0.004) })];
    const credited = curves({ interference: { ...swollen(0.004), credit: true } });
    expect(plotted.repair.fatigueLife).toBe(plain.repair.fatigueLife);
    const peak = 15 + credited.repair.interference.boreStress / 3.2;
    expectWithin(credited.repair.fatigueLife, 1e5 * (20 / Math.sqrt(15 * peak)) ** 4, 1e-6);
    expect(credited.life.cycles).toBe(plain.life.cycles);
  });
});
