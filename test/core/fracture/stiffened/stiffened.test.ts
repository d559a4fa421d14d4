import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../../src-core/analyse.ts';
import { example, expectWithin, refusal } from '../../../support/cases.ts';
import {
  between,
  type Comparison,
  expectWorseIsShorter,
  less,
  more,
  WORSE_SERVICE,
} from '../../../support/worse-inputs.ts';

const S = 'repair.stiffeners';
const STRAPS = {
  member: 'strap',
  spacing: 10,
  area: 0.2,
  thickness: 0.071,
  center: 'intact',
  strength: 500,
  fastener: { diameter: 0.1875, material: 'aluminum', pitch: 1, strength: 50_000 },
};
const plain = (changes: Record<string, unknown> = {}) =>
  example('stiffened-skin', {
    repair: { kind: 'none', geometry: 'center', thickness: 0.04, stiffeners: STRAPS },
    loading: { kind: 'constant', max: 8, min: 0, limitStress: 10 },
    'crack.initial': 4,
    ...changes,
  });
const run = (input: unknown): any => analyse(input);
const warningsOf = (input: unknown) =>
  analyse(input)
    .warnings.map(({ level, message }) => `${level}: ${message}`)
    .join('\n');
const RISING = {
  source: 'Made up',
  thickness: 0.05,
  points: [0, 0.1, 0.25, 0.5, 1, 2, 3].map((extension) => ({ extension, k: 25 + 80 * extension ** 0.4 })),
};
const HOOP = { kind: 'pressure', differential: 7.8, radius: 74, direction: 'hoop' };

describe('the credit for stiffeners', () => {
  test('ends where a rivet fails, and leaves the unstiffened crack', () => {
    const weak = plain({ [`${S}.fastener.strength`]: 100 });
    expectWithin(run(plain()).initialBeta, 0.749, 1);
    expectWithin(run(weak).life.cycles, run(plain({ [S]: undefined })).life.cycles, 1e-3);
    expect(run(weak).repair.stiffeners).toMatchObject({ creditEnds: { cause: 'rivets' }, twoBay: { holds: false } });
    expectWithin(run(weak).repair.stiffeners.rivetLoad, 100, 1e-3);
    expect(warningsOf(weak)).toContain('a rivet fails at the limit stress past');
  });

  test('turns into the load of a broken stiffener where that fails', () => {
    const weak = run(plain({ [`${S}.strength`]: 12 }));
    expect(weak.repair.stiffeners.creditEnds.cause).toBe('stiffener');
    expect(weak.initialBeta).toBeGreaterThan(run(plain({ [`${S}.center`]: 'broken' })).initialBeta);
    expect(warningsOf(plain({ [`${S}.strength`]: 9 }))).toContain('critical: The stiffeners fail');
  });

  test('is less for a section that bends, and none for a crack that is not through', () => {
    const bent = plain({ [`${S}.offset`]: 0.5, [`${S}.inertia`]: 0.05 });
    expectWithin(run(bent).initialBeta, run(plain({ [`${S}.area`]: 0.1 })).initialBeta, 1e-6);
    const crack = { shape: 'surface', initial: 2, depth: 0.01 };
    expect(run(plain({ crack })).initialBeta).toBe(run(plain({ crack, [S]: undefined })).initialBeta);
  });

  test('never comes from arrest: the critical crack is the first that runs', () => {
    const result = run(plain({ [`${S}.center`]: 'broken', 'crack.initial': 0.5, 'loading.limitStress': 18 }));
    expect(result.repair.stiffeners.twoBay.holds).toBe(true);
    expect(result.criticalCrack).toBeLessThan((80 / 18) ** 2 / Math.PI);
  });

  test('in a row of holes is no more than in mid-bay, since the flaw may be at any hole', () => {
    const lifeWith = (center: string) => run(example('swift-lap-splice', { [S]: { ...STRAPS, center } })).life.cycles;
    expect(lifeWith('intact')).toBeLessThanOrEqual(lifeWith('none') * 1.0001);
    expect(lifeWith('broken')).toBeLessThan(run(example('swift-lap-splice')).life.cycles / 2);
  });

  test.each([
    ['blended-hole', { 'repair.sides': 2, 'repair.cracks': 2 }],
    ['stop-drill', {}],
    ['corrosion-blend', {}],
  ])('lengthens the life of a %s, and a broken stiffener shortens it', (name, changes) => {
    const lifeWith = (center?: string) =>
      run(example(name, { ...changes, [S]: center && { ...STRAPS, spacing: 4, center } })).life.cycles;
    expect(lifeWith('intact')).toBeGreaterThan(lifeWith());
    expect(lifeWith('broken')).toBeLessThan(lifeWith());
  });

  test("goes to a bonded patch's bare plate, and a broken one counts under the patch too", () => {
    const patched = (center?: string) =>
      run(example('bonded-patch', { [S]: center && { ...STRAPS, spacing: 3, center } }));
    expect(patched('intact').baseline.cycles).toBeGreaterThan(patched().baseline.cycles);
    expect(patched('intact').initialBeta).toBe(patched().initialBeta);
    expect(patched('broken').initialBeta).toBeGreaterThan(1.2 * patched().initialBeta);
  });
});

describe('frames', () => {
  const framed = (changes: Record<string, unknown> = {}) =>
    plain({ loading: HOOP, [`${S}.member`]: 'frame', [`${S}.center`]: 'none', [`${S}.spacing`]: 20, ...changes });
  const relief = { [`${S}.hoopRelief`]: true, [`${S}.stringers`]: { spacing: 9, inertia: 0.03 } };

  test("restrain bulging only by choice, by the cosine of the tip's place", () => {
    const free = run(framed({ 'crack.initial': 20 / 3 }));
    const held = run(framed({ 'crack.initial': 20 / 3, [`${S}.restrainsBulging`]: true }));
    const bulge = free.repair.initialBulging;
    expect(free.repair.stiffeners.initialBulging).toBe(bulge);
    expectWithin(held.initialBeta / free.initialBeta, (1 + (bulge - 1) / 2) / bulge, 1e-6);
  });

  test('lower the hoop stress only by choice, as a lower pressure would', () => {
    const relieved = run(framed({ 'crack.initial': 0.2, ...relief }));
    const differential = 7.8 * relieved.repair.stiffeners.hoopRatio;
    const lower = run(framed({ 'crack.initial': 0.2, 'loading.differential': differential }));
    expect(lower.repair.stiffeners.hoopRatio).toBeUndefined();
    expect(differential).toBeLessThan(7.3);
    expectWithin(relieved.life.cycles, lower.life.cycles, 1e-6);
  });

  test('do not relieve the axial stress, which a patch gives as a share of the hoop', () => {
    expect(warningsOf(example('patch-between-frames'))).not.toContain('critical:');
    expect(warningsOf(example('patch-between-frames', { 'repair.transverse.stressRatio': 0.5 }))).toContain(
      'critical: The lives may be too long: the transverse stress is too low',
    );
  });

  test.each<[string, Record<string, unknown>]>([
    [`${S}.fastener.pitch`, { [`${S}.fastener.pitch`]: 0.15 }],
    [`${S}.spacing`, { [`${S}.spacing`]: 0.3 }],
    [`${S}.spacing`, { [`${S}.spacing`]: 1e6 }],
    [`${S}.spacing`, { 'repair.width': 15 }],
    [`${S}.area`, { [`${S}.area`]: 0.01 }],
    [`${S}.area`, { [`${S}.area`]: 130 }],
    [`${S}.inertia`, { [`${S}.offset`]: 1 }],
    [`${S}.member`, { [`${S}.member`]: 'stringer' }],
    [`${S}.member`, { 'loading.direction': 'longitudinal' }],
    [`${S}.hoopRelief`, { ...relief, loading: { kind: 'constant', max: 8, min: 0 } }],
    [`${S}.hoopRelief`, { [`${S}.hoopRelief`]: true, [`${S}.member`]: 'strap' }],
    [`${S}.stringers.spacing`, { ...relief, [`${S}.stringers.spacing`]: 200 }],
    ['repair.cracks', { 'repair.geometry': 'hole', 'repair.diameter': 0.25, 'repair.cracks': 1 }],
    [S, { 'repair.geometry': 'edge' }],
  ])('that cannot be are refused at %s', (path, changes) => {
    expect(refusal(() => analyse(framed(changes)))[0]?.path).toBe(path);
  });
});

describe('a resistance curve', () => {
  // K_R = 100 Δa^¼ touches S √(π (a + Δa)) at Δa = a.
  const points = Array.from({ length: 161 }, (_, index) => index / 20).map((extension) => ({
    extension,
    k: 100 * extension ** 0.25,
  }));
  const resistance = { source: 'A power law', thickness: 0.04, points };
  const torn = (changes: Record<string, unknown> = {}) =>
    plain({
      [S]: undefined,
      'material.resistance': resistance,
      'material.yield': 200,
      'loading.limitStress': 30,
      'crack.initial': 0.1,
      ...changes,
    });

  test('gives the critical crack of the closed form', () => {
    expectWithin(run(torn()).criticalCrack, (100 ** 2 / (2 * Math.PI * 30 ** 2)) ** 2, 0.05);
  });

  test('that is flat is a toughness', () => {
    const flat = [0, 1].map((extension) => ({ extension, k: 80 }));
    expectWithin(run(torn({ 'material.resistance.points': flat })).criticalCrack, (80 / 30) ** 2 / Math.PI, 1e-6);
  });

  test('makes a narrow panel less tough than a wide one', () => {
    const toughnessAt = (width: number) => {
      const a = run(torn({ 'repair.width': width })).criticalCrack;
      return 30 * Math.sqrt((Math.PI * a) / Math.cos((Math.PI * a) / width));
    };
    expect(toughnessAt(8)).toBeLessThan(0.9 * toughnessAt(48));
  });

  test('can lower the critical crack along a row of holes, and never raises it', () => {
    const criticalWith = (scale?: number) =>
      run(
        example('swift-doubler', {
          'material.resistance': scale && { ...resistance, points: points.map((at) => ({ ...at, k: scale * at.k })) },
        }),
      ).criticalCrack;
    expectWithin(criticalWith(5), criticalWith(), 1e-6);
    expect(criticalWith(0.4)).toBeLessThan(0.8 * criticalWith());
  });

  test('of thinner sheet is a critical finding, and one out of order is refused', () => {
    expect(warningsOf(torn({ 'repair.thickness': 0.08 }))).toContain('critical: The critical crack may be too long');
    for (const path of ['material.resistance.points.3.extension', 'material.resistance.points.3.k'])
      expect(refusal(() => analyse(torn({ [path]: 0.01 })))[0]?.path).toBe(path);
  });
});

test('a worse input never lengthens a figure of a stiffened skin, and none jumps', () => {
  const skins = fc
    .record({
      center: fc.constantFrom('none', 'intact', 'broken'),
      spacing: between(6, 22),
      area: between(0.08, 0.4),
      strength: between(30, 70),
      rivet: between(200, 900),
      differential: between(4, 8.5),
      credits: fc.boolean(),
      model: fc.constantFrom('handbook', 'chen-schijve'),
      tears: fc.boolean(),
    })
    .map(({ rivet, differential, credits, model, tears, ...given }) => {
      const claimed = { restrainsBulging: true, hoopRelief: true, stringers: { spacing: 9, inertia: 0.03 } };
      const input = plain({
        'repair.thickness': 0.05,
        'repair.bulging': { model },
        [S]: { ...STRAPS, ...given, member: 'frame', ...(credits && { ...claimed, axialStress: 3 }) },
        [`${S}.fastener.strength`]: rivet,
        'material.resistance': tears ? RISING : undefined,
        loading: { ...HOOP, differential },
        'crack.initial': 0.1,
      });
      return JSON.parse(JSON.stringify(input));
    });
  const worsenings = [
    ...WORSE_SERVICE,
    less(`${S}.strength`),
    less(`${S}.fastener.strength`),
    less(`${S}.stringers.inertia`),
    more(`${S}.stringers.spacing`),
    more(`${S}.axialStress`),
    less(...RISING.points.map((_, index) => `material.resistance.points.${index}.k`)),
  ];
  // K has a hump before a stiffener. A crack that just gets over it lasts on to the far side.
  const isExcused = ({ input, fault }: Comparison) =>
    fault === 'jump' && run(input).criticalCrack > input.repair.stiffeners.spacing / 2;
  expectWorseIsShorter(skins, worsenings, { runs: 30, isExcused });
});

test('weaker frames never lengthen a figure of a riveted patch', () => {
  const patches = fc
    .record({
      center: fc.constantFrom('none', 'intact', 'broken'),
      spacing: between(4, 20),
      differential: between(3, 7),
    })
    .map(({ center, spacing, differential }) =>
      example('patch-between-frames', {
        [`${S}.center`]: center,
        [`${S}.spacing`]: spacing,
        [`${S}.strength`]: 40,
        [`${S}.fastener.strength`]: 300,
        'loading.differential': differential,
      }),
    );
  const worsenings = [less(`${S}.strength`), less(`${S}.fastener.strength`), less(`${S}.stringers.inertia`)];
  expectWorseIsShorter(patches, worsenings, { runs: 12, tolerance: 0.02 });
});
