import { describe, expect, test } from 'vitest';
import { analyse } from '../../../../src-core/analyse.ts';
import { caseInUnits } from '../../../../src-core/case/schema.ts';
import { example, expectWithin, refusal } from '../../../support/cases.ts';
import { constantLoad, rateOf, readingsOf, testCase } from '../../../support/specimens.ts';

const specimen = (name: string, f: number, parameter = 1, more: object = {}) => ({
  name,
  parameter,
  readings: readingsOf(rateOf([{ f, exponent: 4 }], constantLoad(parameter)), 0.15, 0.6, 10),
  ...more,
});
const repairOf = (input: unknown): any => analyse(input).repair;
const warningsOf = (input: unknown) =>
  analyse(input)
    .warnings.map(({ message }) => message)
    .join('\n');
/** The life at φ = 4, by hand. */
const life = (f: number, from: number, to: number, severity = 1) => (1e6 * (1 / from - 1 / to)) / f / severity;
const usage = (...levels: [number, number][]) => ({
  kind: 'usage',
  levels: levels.map(([parameter, share]) => ({ parameter, share })),
});

describe('pooling', () => {
  const specimens = [specimen('A', 20), specimen('B', 30, 1.2), specimen('C', 40, 0.8)];

  test('the baseline is the mean F, and each specimen is predicted without itself', () => {
    const repair = repairOf(testCase({ specimens }));
    expectWithin(repair.segments[0].f, 30, 0.05);
    [20 / 35, 30 / 30, 40 / 25].forEach((ratio, index) =>
      expectWithin(repair.specimens[index].predictionRatio, ratio, 0.05),
    );
    expectWithin(repair.scatter.leastLifeRatio, 0.75, 0.05);
    expectWithin(repair.scatter.greatestLifeRatio, 1.5, 0.05);
    expectWithin(repair.scatter.logDeviation, 0.15123, 0.1);
  });

  test('the greatest F may be taken, and a specimen left out', () => {
    expectWithin(repairOf(testCase({ specimens, fit: { pooling: 'fastest' } })).segments[0].f, 40, 0.05);
    const repair = repairOf(testCase({ specimens: specimens.with(2, specimen('C', 40, 0.8, { excluded: true })) }));
    expectWithin(repair.segments[0].f, 25, 0.05);
    expectWithin(repair.specimens[2].predictionRatio, 1.6, 0.05);
  });

  test('a test that the factor on life does not cover is critical, even when left out', () => {
    const { warnings } = analyse(testCase({ specimens: [...specimens, specimen('D', 100, 1, { excluded: true })] }));
    expect(warnings[0]).toMatchObject({
      level: 'critical',
      message: expect.stringMatching(/Specimen D: the baseline gives more than 3/),
    });
  });

  test('a baseline by hand governs, and is warned of where it is longer-lived', () => {
    const input = testCase({ specimens, segments: [{ f: 20, exponent: 4 }] });
    expectWithin(analyse(input).life.cycles, life(20, 0.15, 0.6), 1e-6);
    expect(warningsOf(input)).toContain('by hand gives 1.5 times the life');
  });
});

describe('service', () => {
  const given = { segments: [{ f: 30, exponent: 4 }] };
  const crack = { initial: 0.1, final: 0.6 };

  test('the usage is weighted by its shares, and the interval comes in flights and hours', () => {
    const loading = { ...usage([1.5, 0.1], [0.5, 0.7], [0, 0.2]), cyclesPerFlight: 200, cyclesPerHour: 100 };
    const result = analyse(testCase(given, { loading, crack, inspection: { detectable: 0.2, repeatFactor: 3 } }));
    const severity = 0.1 * 1.5 ** 4 + 0.7 * 0.5 ** 4;
    expectWithin(result.life.hours, life(30, 0.1, 0.6, severity) / 100, 1e-6);
    expect(result.inspection.repeat).toBe(Math.floor(life(30, 0.2, 0.6, severity) / 3 / 200));
    expect(result.inspection.hours!.repeat).toBe(2 * result.inspection.repeat!);
  });

  test('an exponent of 2 integrates to a logarithm', () => {
    expectWithin(
      analyse(testCase({ segments: [{ f: 5, exponent: 2 }] }, { crack })).life.cycles,
      2e5 * Math.log(6),
      1e-9,
    );
  });

  test('less than 3:1 on life is refused for the interval, and warned of for the threshold', () => {
    expect(refusal(() => analyse(testCase(given, { crack, inspection: { repeatFactor: 2.9 } })))[0]!.path).toBe(
      'inspection.repeatFactor',
    );
    expect(warningsOf(testCase(given, { crack, inspection: { thresholdFactor: 2 } }))).toContain('3:1');
    expect(warningsOf(testCase(given, { crack, inspection: { thresholdFactor: 3 } }))).not.toContain('3:1');
  });

  test('the end length defaults to the shortest test', () => {
    const short = { ...specimen('B', 30), readings: specimen('B', 30).readings.slice(0, 8) };
    const { criticalCrack, defaults } = analyse(testCase({ specimens: [specimen('A', 30), short] }));
    expect(criticalCrack).toBe(0.5);
    expect(defaults.map(({ path }) => path)).toContain('crack.final');
  });

  test('F converts between unit systems by its exponent', () => {
    const metric: any = caseInUnits(example('adams-baseline'), 'si');
    expectWithin(metric.repair.segments[0].f, 28.4 / 25.4 ** 1.5, 1e-9);
    expect(repairOf(metric).segments).toEqual(metric.repair.segments);
  });
});

describe('warnings', () => {
  const specimens = [specimen('A', 30, 1.2), specimen('B', 30, 0.8)];

  test('none of range or number, within the tests', () => {
    expect(warningsOf(testCase({ specimens }))).not.toMatch(/outside|one specimen/);
  });

  test.each([
    [/crack lengths, 0.1 in to 0.6 in, go outside those tested, 0.15 in to 0.6 in/, { crack: { initial: 0.1 } }],
    [/crack lengths, 0.15 in to 0.9 in/, { crack: { initial: 0.15, final: 0.9 } }],
    [/growth rates, 4.219e-8 in\/cycle to .* tested, 2.765e-7 in\/cycle/, { loading: usage([1, 0.5], [0.5, 0.5]) }],
    [/levels of Pv, 1.5, go outside those tested, 0.8 to 1.2/, { loading: usage([1.5, 1]) }],
  ])('%s', (pattern, rest) => {
    expect(warningsOf(testCase({ specimens }, rest))).toMatch(pattern);
  });

  test('one specimen, and none', () => {
    expect(warningsOf(testCase({ specimens: specimens.slice(1) }))).toContain('rests on one specimen');
    expect(warningsOf(example('adams-baseline'))).toContain('without its specimens');
  });
});

describe('strain survey', () => {
  const survey = (...stresses: number[]) => stresses.map((stress, index) => ({ length: 0.2 + 0.2 * index, stress }));
  const specimens = [
    specimen('A', 30, 1, { survey: survey(10, 12) }),
    { ...specimen('B', 30, 1.1), parameter: 1.25, survey: survey(11, 13.2) },
  ];

  test('corrects the parameter, unless told not to', () => {
    expectWithin(repairOf(testCase({ specimens })).specimens[1].segments[0].f, 30, 0.05);
    expect(warningsOf(testCase({ specimens }))).toMatch(
      /Specimen B: the field stress is more than 3% out of proportion/,
    );
    const plain = testCase({ specimens, survey: { correct: false } });
    expectWithin(repairOf(plain).specimens[1].segments[0].f, 30 * (1.1 / 1.25) ** 4, 0.05);
    expect(warningsOf(plain)).toContain('not corrected');
  });

  test('corrects each level of a spectrum test by its own points', () => {
    const [nominal, actual] = [usage([1, 0.5], [2, 0.5]).levels, usage([1, 0.5], [1.8, 0.5]).levels];
    const points = [10, 18].map((stress, index) => ({ length: 0, stress, parameter: index + 1 }));
    const readings = readingsOf(rateOf([{ f: 30, exponent: 4 }], actual), 0.15, 0.6);
    expectWithin(
      repairOf(testCase({ specimens: [{ name: 'S', levels: nominal, readings, survey: points }] })).segments[0].f,
      30,
      0.05,
    );
  });

  test('warns of a ratio that drifts along the crack', () => {
    const drifting = specimens.with(1, specimen('B', 30, 1.1, { survey: survey(10, 14.4) }));
    expect(warningsOf(testCase({ specimens: drifting }))).toContain('varies by more than 3%');
  });
});

describe('bad input', () => {
  const good = specimen('A', 30);
  const withReading = (index: number, change: object) => ({
    specimens: [{ ...good, readings: good.readings.with(index, { ...good.readings[index]!, ...change }) }],
  });
  const metric = {
    ...good,
    name: 'B',
    readings: good.readings.map((each) => ({ ...each, length: each.length * 25.4 })),
  };

  test.each([
    [
      'repair.specimens.0.readings.4',
      /specimen A: the crack length falls from 0.3 in to 0.29 in/,
      withReading(4, { length: 0.29 }),
      {},
    ],
    ['repair.specimens.0.readings.4', /specimen A: the cycles must rise/, withReading(4, { cycles: 1 }), {}],
    ['repair.specimens.0.readings.0', /length is zero/, withReading(0, { length: 0 }), {}],
    [
      'repair.specimens.0.readings.2',
      /too few points/,
      { specimens: [{ ...good, readings: good.readings.slice(0, 3) }] },
      {},
    ],
    ['repair.specimens.1.readings.0', /units mixed/, { specimens: [good, metric] }, {}],
    ['repair.specimens.1.name', /another specimen/, { specimens: [good, good] }, {}],
    ['repair.specimens.1.parameter', /is required/, { specimens: [good, { name: 'B', readings: good.readings }] }, {}],
    [
      'repair.specimens.0.survey',
      /nothing to be compared/,
      { specimens: [{ ...good, survey: [{ length: 0, stress: 1 }] }] },
      {},
    ],
    ['repair.specimens', /in the baseline/, { specimens: [{ ...good, excluded: true }] }, {}],
    ['repair.specimens', /at least one specimen/, {}, {}],
    ['repair.segments.0.upTo', /last segment/, { segments: [{ upTo: 1, f: 1, exponent: 4 }] }, {}],
    ['crack.final', /is required/, { segments: [{ f: 1, exponent: 4 }] }, {}],
    ['crack.initial', /less than the end length, 0.6 in/, { specimens: [good] }, { crack: { initial: 0.6 } }],
    ['loading.levels', /add up to 1, not 0.9/, { specimens: [good] }, { loading: usage([1, 0.9]) }],
    ['loading.kind', /usage/, { specimens: [good] }, { loading: { kind: 'constant', max: 10, min: 0 } }],
  ])('%s: %s', (path, message, repair, rest) => {
    expect(refusal(() => analyse(testCase(repair, rest)))).toEqual([{ path, message: expect.stringMatching(message) }]);
  });
});
