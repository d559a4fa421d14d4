import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core/analyse.ts';
import { caseInUnits } from '../../../src-core/case/schema.ts';
import { plateStage } from '../../../src-core/fracture/plate.ts';
import { growCrack } from '../../../src-core/growth/crack-history.ts';
import { growRetarded } from '../../../src-core/growth/retarded-growth.ts';
import { serviceOf } from '../../../src-core/growth/service-of.ts';
import { Worksheet } from '../../../src-core/presentation/worksheet.ts';
import { example, expectWithin, NASGRO } from '../../support/cases.ts';
import { caseOf, type PlainCase, plainLife, randomCycles } from '../../support/plain-growth.ts';

const PANEL = { width: 8, initial: 0.05, final: 1, yield: 53, walker: { c: 1.67e-9, n: 3.273, m: 0.618 } };
const WILLENBORG = { model: 'willenborg', shutoffRatio: 3, threshold: 1, constraint: 1 } as const;
const run = (max: number, min: number, count: number) => Array.from({ length: count }, () => ({ max, min }));
const lifeOf = (input: unknown) => analyse(input).life.cycles!;
const warningsOf = (input: unknown) =>
  analyse(input)
    .warnings.map(({ message }) => message)
    .join('\n');
const withLoading = (plain: PlainCase, loading: object) => ({
  ...caseOf(plain),
  loading: { retardation: plain.retardation, ...loading },
});

describe('against a plain cycle-by-cycle loop', () => {
  const retardations = fc.oneof(
    fc.constant(undefined),
    fc.record({
      model: fc.constant('willenborg' as const),
      shutoffRatio: fc.constantFrom(2, 2.3, 3),
      threshold: fc.constantFrom(0, 2, 6),
      constraint: fc.constantFrom(1, 2, 6),
    }),
    fc.record({
      model: fc.constant('wheeler' as const),
      exponent: fc.constantFrom(0, 0.8, 2),
      constraint: fc.constantFrom(1, 6),
    }),
  );

  test('any block gives the same life, with or without retardation', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(2, 7, 60, 900),
        fc.integer({ min: 26, max: 38 }),
        fc.integer({ min: 1, max: 1e6 }),
        retardations,
        (length, peak, seed, retardation) => {
          const plain = { ...PANEL, cycles: randomCycles(length, peak, seed), retardation };
          expectWithin(lifeOf(caseOf(plain)), plainLife(plain), retardation ? 0.1 : 0.05);
        },
      ),
      { numRuns: 30 },
    );
  });

  test.each([WILLENBORG, { model: 'wheeler', exponent: 1.5, constraint: 2 } as const])(
    'long blocks that apply together give the same life: $model',
    (retardation) => {
      const plain = { ...PANEL, cycles: randomCycles(1500, 14), retardation };
      expectWithin(lifeOf(caseOf(plain)), plainLife(plain), 0.2);
    },
  );

  test('counts, fractions and mixes apply their cycles in order', () => {
    const plain = { ...PANEL, cycles: [...run(24, 0, 1), ...run(15, 2, 200)], retardation: WILLENBORG };
    const [overload, usual] = [
      { max: 24, min: 0 },
      { max: 15, min: 2 },
    ];
    const loadings = [
      {
        kind: 'flight',
        cycles: [
          { ...overload, count: 1 },
          { ...usual, count: 200 },
        ],
      },
      {
        kind: 'flight',
        cycles: [
          { ...overload, count: 0.125 },
          { ...usual, count: 25 },
        ],
      },
      {
        kind: 'mix',
        flights: [
          { count: 10, cycles: [{ ...overload, count: 1 }] },
          { count: 40, cycles: [{ ...usual, count: 50 }] },
        ],
      },
    ];
    for (const loading of loadings) expectWithin(lifeOf(withLoading(plain, loading)), plainLife(plain), 0.15);
  });

  test('a law that is no power law is retarded alike', () => {
    const plain = { ...PANEL, cycles: randomCycles(50, 25), retardation: WILLENBORG };
    const input = caseOf({ ...plain, walker: { ...plain.walker, m: 1 } });
    const { c, n } = plain.walker;
    input.material.growth = { law: 'paris', units: 'us', c, n, shortCrack: { extension: 0.1, c, n } };
    expectWithin(lifeOf(input), plainLife({ ...plain, walker: { c, n, m: 1 } }), 0.1);
  });
});

describe('a life of few blocks', () => {
  const levels = [
    { max: 8, min: 0, count: 30_000 },
    { max: 25, min: 0, count: 9000 },
    { max: 12, min: 0, count: 20_000 },
  ];
  // Long runs, because the plain loop lags the integral by a few severe cycles, each worth many mild ones.
  const plain = { ...PANEL, cycles: levels.flatMap(({ max, min, count }) => run(max, min, count)) };
  const input = {
    ...withLoading(plain, { kind: 'flight', cycles: levels, flightsPerBlock: 59_000 }),
    inspection: { method: 'hfec', detectable: 0.2, thresholdFactor: 1 },
  };

  test('follows the order of the cycles, and says so', () => {
    expectWithin(lifeOf(input), plainLife(plain), 0.1);
    expect(warningsOf(input)).toContain('depends on the order');
  });

  test('is planned for the worst start, with or without retardation', () => {
    const starts = Array.from({ length: 59 }, (_, index) => 1000 * index);
    const worst = (changes: Partial<PlainCase>) =>
      Math.min(...starts.map((start) => plainLife({ ...plain, ...changes }, start)));
    const { threshold, detectableLife } = analyse(input).inspection;
    expectWithin(threshold, worst({}), 0.2);
    expectWithin(detectableLife, worst({ initial: 0.2 }), 0.3);
    const retarded = analyse({ ...input, loading: { ...input.loading, retardation: WILLENBORG } }).inspection;
    expect(retarded.detectableLife).toBeLessThanOrEqual(worst({ initial: 0.2, retardation: WILLENBORG }));
  });

  test('warns of a rare cycle that is worth much of the life', () => {
    const cycles = [
      { max: 30, min: 0, count: 1e-4 },
      { max: 30, min: 29, count: 1 },
    ];
    const rare = withLoading({ ...plain, initial: 0.999 }, { kind: 'flight', cycles });
    expect(warningsOf(rare)).toContain('One rare load');
  });
});

describe('the cycle limit', () => {
  test('leaves a very long life unretarded, and says so', () => {
    const plain = { ...PANEL, cycles: randomCycles(20, 2) };
    const retarded = caseOf({ ...plain, retardation: WILLENBORG });
    expect(lifeOf(retarded)).toBe(lifeOf(caseOf(plain)));
    expect(warningsOf(retarded)).toContain('no credit for retardation');
  });

  test('ends the credit part of the way, with progress reported', () => {
    const plain = { ...PANEL, cycles: [...run(24, 0, 1), ...run(15, 0, 200)], retardation: WILLENBORG };
    const shares: number[] = [];
    const service = serviceOf(caseOf(plain), new Worksheet('us', undefined, (share) => shares.push(share)));
    const stage = plateStage('center', plain.width);
    const { meanCurve, cycles } = growCrack({ name: 'Crack', stages: [stage] }, service, plain);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBeGreaterThan(0.99);

    const limit = Math.round(0.8 * cycles);
    const { curve, stoppedAt } = growRetarded(
      [{ stage, from: 0.05, to: 1 }],
      0.05,
      meanCurve,
      service,
      WILLENBORG,
      limit,
    );
    const rest = plainLife({ ...plain, initial: stoppedAt!, retardation: undefined });
    expectWithin(curve.cyclesTo(1), limit + rest, 0.2);
  });
});

describe('findings', () => {
  const table = (betas: [number, number][]) => ({
    kind: 'none',
    geometry: 'table',
    thickness: 0.1,
    betaTable: betas.map(([size, beta]) => ({ size, beta })),
  });
  const nasgro = { ...NASGRO, threshold: 3, cth: 0 };

  test('a narrow peak of β is not jumped', () => {
    const repair = table([
      [0.1, 1],
      [1, 1],
      [1.001, 6],
      [1.002, 1],
      [20, 1],
    ]);
    const { criticalCrack } = analyse(example('skin-crack', { repair }));
    expect(criticalCrack).toBeGreaterThan(1);
    expect(criticalCrack).toBeLessThan(1.001);
  });

  test('no life is counted after the law runs away, even if β falls again', () => {
    const repair = table([
      [0.1, 1],
      [1, 1],
      [1.1, 2],
      [1.2, 0.3],
      [20, 0.3],
    ]);
    const input = example('skin-crack', { repair, 'material.growth.kf': 50 });
    expect(lifeOf(input)).toBeLessThan(1.02 * lifeOf({ ...input, crack: { initial: 0.125, final: 1 } }));
    expect(warningsOf(input)).toContain('runs away');
  });

  test('a flaw that does not grow still leaves an interval for a larger crack', () => {
    const input = example('skin-crack', { 'material.growth': nasgro, 'loading.max': 4.5, 'inspection.detectable': 1 });
    const { life, inspection } = analyse(input);
    expect([life.finding, life.cycles, inspection.threshold]).toEqual(['no-growth', null, null]);
    expect(inspection.repeat).toBeGreaterThan(0);
    expect(warningsOf(input)).toContain('With 10% more stress');
  });

  test('a flaw that is already critical has no life and no category', () => {
    const { life, inspection, warnings } = analyse(example('skin-crack', { 'crack.initial': 10 }));
    expect([life.finding, life.cycles, inspection.threshold, inspection.repeat, inspection.category]).toEqual([
      'already-critical',
      0,
      0,
      null,
      null,
    ]);
    expect(warnings[0]?.level).toBe('critical');
  });

  test('a final size stops at fracture under the cyclic peak, and the plan at the critical size', () => {
    const limited = example('skin-crack', { 'loading.limitStress': 30 });
    const { life, inspection } = analyse({ ...limited, crack: { initial: 0.125, final: 50 } });
    expectWithin(life.to, (80 / 15) ** 2 / Math.PI, 1e-6);
    expect([inspection.threshold, inspection.repeat]).toEqual([
      analyse(limited).inspection.threshold,
      analyse(limited).inspection.repeat,
    ]);
  });
});

test('G and S in SI give the life with the constants in SI', () => {
  const { simplified, life } = analyse(caseInUnits(example('simplified-method'), 'si'));
  const c = (3.88e-10 * 0.0254) / 1.098843 ** 3.7;
  expectWithin(life.flights, 1 / (c * (simplified!.g * simplified!.s) ** 3.7), 0.001);
});
