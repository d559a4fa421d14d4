import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyse, analyseWithStudies, runStudy } from '../../../src-core/analyse.ts';
import { REPAIR_KINDS } from '../../../src-core/case/registry.ts';
import { caseInUnits } from '../../../src-core/case/schema.ts';
import { withValue } from '../../../src-core/fields/paths.ts';
import { normalBelow } from '../../../src-core/numerics/normal.ts';
import { figuresOf } from '../../../src-core/results/result.ts';
import { fitTrials } from '../../../src-core/studies/risk/detection-fit.ts';
import { fitScatter, livesAcrossCommonLengths } from '../../../src-core/studies/risk/growth-scatter.ts';
import { example, expectWithin, refusal } from '../../support/cases.ts';

const { cases } = JSON.parse(readFileSync(new URL('../../../assets/verification/risk.json', import.meta.url), 'utf8'));
const [often, paris, berens] = [cases[0].case, cases[2].case, cases[5].case];
const study = (input: any, risk: object) => runStudy({ ...input, studies: { risk } }, 'risk');
const findings = (input: any, risk: object): any => study(input, risk).findings;
const lognormal = (median: number, logSd?: number) => ({ distribution: 'lognormal', median, logSd });

/** Paris growth of a center crack, with n = 3: N = B (1/√a − 1/√ac). */
const B = 2 / (1e-9 * (15 * Math.sqrt(Math.PI)) ** 3);
const lifeFrom = (size: number, toughness = 60) => B * (size ** -0.5 - (15 * Math.sqrt(Math.PI)) / toughness);
const TAIL_AT_6 = 9.865876450377e-10;

describe('closed forms', () => {
  test('the normal tail', () => {
    expectWithin(normalBelow(-6), TAIL_AT_6, 1e-8);
    expectWithin(normalBelow(-2), 0.02275013194818, 1e-8);
  });

  test('growth scatter alone, six deviations out, by a life and per flight', () => {
    const until = Math.round(lifeFrom(0.05) * Math.exp(-6 * 0.2));
    const found = findings(paris, { until, first: until, growthLogSd: 0.2 });
    expectWithin(found.uninspected, TAIL_AT_6, 0.5);
    expectWithin(found.perFlightUninspected, Math.exp(-18) / Math.sqrt(2 * Math.PI) / 0.2 / until, 0.5);
  });

  test("flaws alone, far under the case's initial size", () => {
    const until = Math.round(lifeFrom(0.002));
    const initialFlaw = { distribution: 'weibull', shape: 0.5, scale: 0.002 / 400 };
    expectWithin(findings(paris, { until, first: until, initialFlaw }).uninspected, Math.exp(-20), 1);
  });

  test('toughness alone, at two like places', () => {
    const until = Math.round(lifeFrom(0.05, 60 * Math.exp(-0.2 * 2)));
    const found = findings(paris, { until, first: until, toughnessLogSd: 0.2, places: 2 });
    expectWithin(found.uninspected, 1 - (1 - 0.02275) ** 2, 1.5);
  });

  test('with no other scatter, the probability is that of missing the crack each time', () => {
    const sizeAt = (time: number) => (0.05 ** -0.5 - time / B) ** -2;
    const misses = [300_000, 400_000].map((time) => normalBelow(-Math.log(sizeAt(time) / 0.5) / 0.8));
    const found = findings(paris, {
      until: 500_000,
      first: 300_000,
      every: 100_000,
      detection: { median: 0.5, logSd: 0.8 },
    });
    expectWithin(found.probability, misses[0]! * misses[1]!, 1);
    expectWithin(found.uninspected, 1, 0.01);
  });

  test('a flaw under the threshold of growth says nothing of a larger one', () => {
    const points = [
      { deltaK: 10, rate: 1e-6 },
      { deltaK: 100, rate: 1e-3 },
    ];
    const growth = { law: 'table', units: 'us', curves: [{ r: 0, points }], below: 'threshold' };
    const dormant = withValue(paris, 'material.growth', growth);
    expect(analyse(dormant).life.finding).toBe('no-growth');
    const least = (10 / 15) ** 2 / Math.PI;
    const found = findings(dormant, { until: 1e6, first: 1e6, initialFlaw: lognormal(least / Math.E, 0.5) });
    expectWithin(found.uninspected, 0.02275, 3);
  });
});

describe('the repair', () => {
  const scatter = { growthLogSd: 0.2, detection: { median: 0.06, logSd: 0.5 } };

  test.each(REPAIR_KINDS.map(({ starter }) => starter))('%s fails by its own life about half the time', (name) => {
    const input = example(name);
    const { life } = analyse(input);
    const until = Math.round(life.flights ?? life.cycles!);
    const found = findings(input, { ...scatter, until, first: 1, every: Math.ceil(until / 10) });
    expect(found.cracks[0].uninspected).toBeGreaterThan(0.499);
    expect(found.cracks[0].uninspected).toBeLessThan(0.9);
    expect(found.uninspected).toBeGreaterThanOrEqual(found.cracks[0].uninspected * (1 - 1e-9));
    expect(found.probability).toBeLessThanOrEqual(found.uninspected * 1.001);
  });

  test('a crack under the doubler is not found from outside, and multi-site damage adds to the lead crack', () => {
    const options = { ...scatter, until: 25_000, first: 5000, every: 3000, initialFlaw: lognormal(0.02, 0.5) };
    const from = (side: string, more = {}) =>
      findings(example('swift-doubler', { 'inspection.side': side }), { ...options, ...more });
    const [inside, outside] = [from('inside'), from('outside')];
    const [lead, equal] = outside.cracks;
    expect(lead.probability).toBeGreaterThan(100 * inside.cracks[0].probability);
    expectWithin(equal.probability, equal.uninspected, 0.1);
    expectWithin(outside.probability, 1 - (1 - lead.probability) * (1 - equal.probability), 0.001);
    expectWithin(from('outside', { multiSite: false }).probability, lead.probability, 0.001);
  });

  test('continuing damage that is larger than a flaw does not stop that flaw from being grown', () => {
    const input = example('swift-doubler', { 'repair.cracking.continuingDamage': 0.02 });
    const chance = (median: number) =>
      findings(input, { ...scatter, until: 20_000, multiSite: false, initialFlaw: lognormal(median, 0.1) }).uninspected;
    expect(chance(0.002)).toBeLessThan(chance(0.02) / 10);
  });

  test('under a bonded patch the bare plate counts, unless the bond is credited', () => {
    const input = example('bonded-patch');
    const until = Math.round(analyse(input).baseline!.flights!);
    expectWithin(findings(input, { ...scatter, until }).uninspected, 0.5, 0.5);
    expect(findings(withValue(input, 'repair.bondCredit', true), { ...scatter, until }).uninspected).toBeLessThan(1e-6);
  });

  test('it repeats exactly, agrees in SI and leaves the plan as it is', () => {
    const { studies, ...result } = analyseWithStudies(often);
    expect(studies[0]).toEqual(runStudy(often, 'risk'));
    expect(figuresOf(result)).toEqual(figuresOf(analyse({ ...often, studies: undefined })));
    expectWithin(
      runStudy(caseInUnits(often, 'si'), 'risk').findings.probability,
      studies[0]!.findings.probability as number,
      0.01,
    );
  });
});

describe('the interval for a stated probability', () => {
  const { risk } = often.studies;

  test('is the one at which the reference has that probability', () => {
    expectWithin(findings(often, { ...risk, every: undefined, target: 0.00033117 }).interval, 10_000, 2);
  });

  test('brings the first inspection forward where it must, and offers a plan that meets it', () => {
    const targets = { target: 1e-9, targetPerFlight: 1e-12 };
    const { findings: found, proposals } = study(often, { ...risk, ...targets }) as any;
    expect(found.firstInspection).toBeLessThan(risk.first);
    const adopted = findings(proposals[0].case, { ...risk, first: undefined, every: undefined });
    expect(adopted.probability).toBeLessThanOrEqual(1e-9);
    expect(adopted.perFlight).toBeLessThanOrEqual(1e-12);
  });

  test('never lengthens the plan', () => {
    const { findings: found, proposals } = study(often, { ...risk, target: 0.1 });
    const { repeat } = analyse(often).inspection;
    expect(found.interval).toBeGreaterThan(repeat!);
    expect(found.usableInterval).toBe(repeat);
    expect(proposals).toEqual([]);
  });

  test('is not given for a crack that cannot be found', () => {
    const found = findings(often, { ...risk, target: 1e-3, detection: { median: 50, logSd: 0.1 } });
    expect(found).toMatchObject({ intervalFinding: 'out-of-reach', interval: null, usableInterval: null });
  });
});

describe('fits', () => {
  test("hits and misses of Berens's cracks, against a probit in SciPy", () => {
    const { readings } = berens.studies.risk.detection.signals;
    const fit = fitTrials(readings.map(({ size, signal }: any) => ({ size, found: Number(signal > 400) })));
    expectWithin(fit.median, 0.0076687, 0.01);
    expectWithin(fit.logSd, 0.501495, 0.01);
    expectWithin(fit.a9095, 0.0225065, 0.05);
  });

  test('lives are taken between the lengths that every specimen covers', () => {
    const specimens = [1, 2, 4].map((slowness, index) => ({
      name: String(slowness),
      readings: [0, 1, 2, 3].map((step) => ({ length: 1 + index / 2 + step, cycles: 1000 * slowness * step })),
    }));
    expect(livesAcrossCommonLengths(specimens)).toEqual([2000, 4000, 8000]);
    expectWithin(findings(paris, { until: 1e5, specimenLives: [2000, 4000, 8000] }).growthLogSd, Math.LN2, 1e-6);
    expect(() => livesAcrossCommonLengths(specimens.map((each, parameter) => ({ ...each, parameter })))).toThrow(
      /different loads/,
    );
  });

  test("a case of test data gives its own specimens' scatter", () => {
    const input = example('adams-specimens');
    const { logDeviation } = analyse(input).repair.scatter as any;
    expectWithin(findings(input, { until: 2e5, ownSpecimens: true }).growthLogSd, logDeviation * Math.LN10, 1e-6);
  });

  // The data's license keeps them out of the repository: a column of lengths, then one of cycles for each specimen.
  const virkler = process.env.VIRKLER_CSV ?? '';
  test.runIf(existsSync(virkler))("Virkler's 68 tests", () => {
    const rows = readFileSync(virkler, 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',').map(Number));
    const lives = livesAcrossCommonLengths(
      rows[0]!
        .slice(1)
        .map((_, at) => ({ name: '', readings: rows.map((row) => ({ length: row[0]!, cycles: row[at + 1]! })) })),
    );
    const { logSd, upperLogSd, median } = fitScatter(lives);
    expectWithin(logSd, 0.069413, 0.01);
    expectWithin(upperLogSd, 0.081033, 0.05);
    for (const [rank, life] of lives.toSorted((a, b) => a - b).entries())
      expect(Math.abs(normalBelow(Math.log(life / median) / logSd) - (rank + 0.5) / 68)).toBeLessThan(0.13);
  });
});

const trials = (found: (index: number) => boolean) =>
  Array.from({ length: 12 }, (_, index) => ({ size: 0.01 * (index + 1), found: Number(found(index)) }));
const { signals } = berens.studies.risk.detection;

test.each([
  ['until', { until: undefined }],
  ['every', { every: 1 }],
  ['target', { target: 1 }],
  ['growthLogSd', { growthLogSd: -0.1 }],
  ['initialFlaw.median', { initialFlaw: lognormal(0) }],
  ['initialFlaw.median', { initialFlaw: lognormal(20, 0.5) }],
  ['initialFlaw.logSd', { initialFlaw: lognormal(0.05, -1) }],
  ['initialFlaw.shape', { initialFlaw: { distribution: 'weibull', shape: 0, scale: 0.01 } }],
  ['initialFlaw.distribution', { initialFlaw: { distribution: 'normal' } }],
  ['detection.median', { detection: { logSd: 0.5 } }],
  ['detection.ceiling', { detection: { median: 0.1, ceiling: 1.1 } }],
  ['detection.trials', { detection: { trials: trials(() => true) } }],
  ['detection.trials', { detection: { trials: trials((index) => index > 5) } }],
  ['detection.trials', { detection: { trials: trials((index) => index < 4 || index === 7) } }],
  ['detection.signals.floor', { detection: { signals: { ...signals, floor: undefined } } }],
  ['detection.signals.decision', { detection: { signals: { ...signals, decision: 5000 } } }],
  ['ownSpecimens', { growthLogSd: undefined, ownSpecimens: true }],
])('refuses an impossible %s', (path, change) => {
  expect(refusal(() => study(often, { ...often.studies.risk, ...change }))[0]?.path).toBe(`studies.risk.${path}`);
});
