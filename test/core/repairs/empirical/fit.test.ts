import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fitTests } from '../../../../src-core/repairs/empirical/fit-tests.ts';
import { HandFit } from '../../../../src-core/repairs/empirical/hand-fit.ts';
import { expectWithin, refusal } from '../../../support/cases.ts';
import { constantLoad, noisy, rateOf, readingsOf } from '../../../support/specimens.ts';

const repairOf = (specimen: object, fit?: object) => ({
  kind: 'empirical',
  specimens: [{ name: 'A', ...specimen }],
  fit,
});
const fitted = (specimen: object, fit?: object) => fitTests(repairOf(specimen, fit), 'us');
const segmentsOf = (specimen: object, fit?: object) => fitted(specimen, fit).specimens[0]!.segments;
const between = (min: number, max: number) =>
  fc.integer({ min: Math.round(min * 100), max: Math.round(max * 100) }).map((value) => value / 100);

const ONE = [{ f: 30, exponent: 5 }];
const TWO = [
  { upTo: 0.35, f: 12, exponent: 4 },
  { f: 90, exponent: 6 },
];

describe('known constants', () => {
  test('come back from exact readings, at any load and exponent', () => {
    fc.assert(
      fc.property(between(1, 50), between(1, 9), between(0.5, 2), (f, exponent, parameter) => {
        const readings = readingsOf(rateOf([{ f, exponent }], constantLoad(parameter)), 0.1, 0.5);
        const segments = segmentsOf({ parameter, readings });
        expect(segments).toHaveLength(1);
        expectWithin(segments[0]!.exponent, exponent, 0.1);
        expectWithin(segments[0]!.f, f, 0.3);
      }),
    );
  });

  test('come back from noisy readings, each closely and their mean without bias', () => {
    const exact = readingsOf(rateOf(ONE), 0.15, 0.7, 60);
    const fits = Array.from({ length: 200 }, (_, seed) => {
      const readings = noisy(exact, seed, { gauge: 0.0005, material: 0.03 });
      return segmentsOf({ readings });
    });
    expect(fits.filter((segments) => segments.length > 1).length).toBeLessThan(10);
    const single = fits.filter((segments) => segments.length === 1).map(([segment]) => segment!);
    for (const { f, exponent } of single) {
      expectWithin(exponent, 5, 5);
      expectWithin(f * 0.25 ** (exponent / 2), 30 * 0.25 ** 2.5, 5);
    }
    expectWithin(single.reduce((sum, { exponent }) => sum + exponent, 0) / single.length, 5, 0.5);
    expectWithin(single.reduce((sum, { f }) => sum + f, 0) / single.length, 30, 2);
  });

  test('of two segments come back from noisy readings, with the switch length', () => {
    const exact = readingsOf(rateOf(TWO), 0.15, 0.7, 80);
    for (let seed = 0; seed < 30; seed++) {
      const [first, second] = segmentsOf({ readings: noisy(exact, seed, { gauge: 0.0002, material: 0.02 }) });
      expectWithin(first!.upTo, 0.35, 3);
      expectWithin(first!.exponent, 4, 5);
      expectWithin(second!.exponent, 6, 8);
      expectWithin(second!.f, 90, 20);
    }
  });

  test('the switch is found wherever it lies', () => {
    fc.assert(
      fc.property(between(0.2, 0.55), between(1.5, 3), fc.boolean(), (upTo, jump, isSlower) => {
        const truth = [
          { upTo, f: 20, exponent: 4 },
          { f: isSlower ? 20 / jump : 20 * jump, exponent: 4 },
        ];
        const [first, second] = segmentsOf({ readings: readingsOf(rateOf(truth), 0.15, 0.7, 40) }, { segments: 2 });
        expectWithin(first!.upTo, upTo, 1);
        expectWithin(second!.f, truth[1]!.f, 3);
      }),
    );
  });

  test('come back from a spectrum test, and with an edge offset', () => {
    const levels = [
      { parameter: 1.2, share: 0.2 },
      { parameter: 0.6, share: 0.8 },
    ];
    const readings = readingsOf(rateOf(ONE, levels), 0.15, 0.7).map(({ cycles, length }) => ({
      cycles: cycles + 5e5,
      length: length - 0.05,
    }));
    const [segment] = segmentsOf({ levels, readings, offset: 0.05 });
    expectWithin(segment!.f, 30, 0.1);
    expectWithin(segment!.exponent, 5, 0.1);
  });
});

describe('settings', () => {
  const readings = readingsOf(rateOf(TWO), 0.15, 0.7, 30);

  test('what is given stays as given', () => {
    expect(segmentsOf({ readings }, { segments: 1 })).toHaveLength(1);
    expect(segmentsOf({ readings }, { switchLength: 0.41234 })[0]!.upTo).toBe(0.41234);
    expect(segmentsOf({ readings }, { segments: 2, exponent: 2 }).map(({ exponent }) => exponent)).toEqual([2, 2]);
    const [first, second] = segmentsOf({ readings }, { switchLength: 0.35, exponent: 4, secondExponent: 6 });
    expectWithin(first!.f, 12, 0.1);
    expectWithin(second!.f, 90, 0.1);
  });

  test('unasked, a poor fit to few readings is mended with two F and one exponent', () => {
    const stalling = readingsOf(
      rateOf([
        { upTo: 0.55, f: 10, exponent: 3 },
        { f: 40, exponent: 3 },
      ]),
      0.15,
      0.7,
      9,
    );
    const error = (fit?: object) => {
      const [{ fittedCycles, testCycles, rmsResidual }] = fitted({ readings: stalling }, fit).specimens as any;
      return Math.max(Math.abs(fittedCycles / testCycles - 1), rmsResidual);
    };
    expect(error({ segments: 1 })).toBeGreaterThan(0.02);
    expect(error()).toBeLessThan(0.02);
    const [first, second] = segmentsOf({ readings: stalling });
    expect(second!.exponent).toBe(first!.exponent);
  });

  test('a switch outside the readings gives one segment and says so', () => {
    const { specimens, warnings } = fitted({ readings }, { switchLength: 0.69 });
    expect(specimens[0]!.segments).toHaveLength(1);
    expect(warnings).toContainEqual(
      expect.objectContaining({ message: expect.stringMatching(/Specimen A: fitted in one segment/) }),
    );
  });

  test('a switch length with one segment is refused', () => {
    expect(refusal(() => fitted({ readings }, { segments: 1, switchLength: 0.3 }))[0]!.path).toBe(
      'repair.fit.switchLength',
    );
  });

  test('a crack that slows down gets a warning, not a silent fit', () => {
    const { warnings } = fitted({ readings: readingsOf((length) => 1e-6 / length, 0.15, 0.7) });
    expect(warnings.map(({ message }) => message).join()).toMatch(/misses the tested life.*limit of the search/);
  });

  test('any rising readings give finite, positive constants', () => {
    const step = fc.tuple(fc.integer({ min: 1, max: 1e6 }), fc.integer({ min: 1, max: 500 }));
    fc.assert(
      fc.property(
        fc.array(step, { minLength: 4, maxLength: 120 }),
        fc.constantFrom(undefined, 1, 2),
        (steps, segments) => {
          let [cycles, length] = [0, 0.05];
          const rising = steps.map(([more, mils]) => ({ cycles: (cycles += more), length: (length += mils / 1000) }));
          const [specimen] = fitted({ readings: rising }, { segments }).specimens;
          for (const value of [specimen!.fittedCycles, ...specimen!.segments.map(({ f }) => f)]) {
            expect(value).toBeGreaterThan(0);
            expect(value).toBeLessThan(Infinity);
          }
        },
      ),
    );
  });
});

describe('by hand', () => {
  const readings = readingsOf(rateOf(ONE), 0.15, 0.7);

  test('a fit by hand replaces the automatic one, and its residuals show the difference', () => {
    const { specimens, pooled } = fitted({ readings, segments: [{ f: 24, exponent: 5 }] });
    expectWithin(specimens[0]!.residuals.at(-1), 0.25, 0.1);
    expectWithin(pooled[0]!.f, 24, 1e-9);
  });

  test('in SI units, F is refitted for a chosen exponent', () => {
    const metric = readings.map(({ cycles, length }) => ({ cycles, length: length * 25.4 }));
    const fit = new HandFit(repairOf({ readings: metric }), 0, 'si');
    const segments = fit.withBestFactors({ segments: [{ exponent: 5 }] });
    expectWithin(segments[0]!.f, 30 / 25.4 ** 1.5, 0.01);
    expect(Math.abs(fit.view({ segments }).lifeError)).toBeLessThan(1e-4);
    expect(refusal(() => fit.view({ segments: [...segments, ...segments] }))[0]!.path).toBe('segments.0.upTo');
  });
});
