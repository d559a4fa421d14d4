import { expect, test } from 'vitest';
import { analyse, runStudy } from '../../../../src-core/analyse.ts';
import { caseInUnits } from '../../../../src-core/case/schema.ts';
import { polynomialRates, secantRates } from '../../../../src-core/repairs/empirical/reduction/rates.ts';
import { expectWithin, refusal } from '../../../support/cases.ts';
import { noisy, readingsOf, testCase } from '../../../support/specimens.ts';

const WIDE_PLATE = { geometry: 'center', stressRange: 10 };
const walkerRate = (range: number, ratio: number) => (length: number) =>
  1e-9 * (range * Math.sqrt(Math.PI * length) * (1 - ratio) ** -0.4) ** 3.5;
const coupon = (stressRatio: number, parameter = 1) => ({
  name: `R ${stressRatio}`,
  parameter,
  stressRatio,
  readings: readingsOf(walkerRate(10 * parameter, stressRatio), 0.3, 1.2, 40),
});
const caseOf = (specimens: object[], options: object = {}) =>
  testCase({ specimens }, { studies: { growthLaw: { coupon: WIDE_PLATE, ...options } } });
const reduced = (input: unknown): any => runStudy(input, 'growthLaw');

test('both methods give the slope of a parabola, and the secant counts cycles without growth', () => {
  const readings = [0, 1, 3, 4, 7, 8, 10].map((time) => ({ cycles: 1000 * time, length: 1 + 0.01 * time ** 2 }));
  const [point] = polynomialRates(readings);
  expectWithin(point!.rate, 8e-5, 1e-6);
  expectWithin(point!.length, 1.16, 1e-6);
  const paused = [1, 1, 2].map((length, index) => ({ cycles: 100 * index, length }));
  expect(secantRates(paused)).toEqual([{ length: 1.5, rate: 0.005 }]);
});

test.each(['secant', 'polynomial'])('a Walker law comes back from noisy readings, by the %s method', (method) => {
  const specimens = [coupon(0), coupon(0.3, 0.8), coupon(0.6, 0.6)].map((each, seed) => ({
    ...each,
    readings: noisy(each.readings, seed, { gauge: 0.0005, material: 0.05 }),
  }));
  const { growth } = reduced(caseOf(specimens, { method })).findings;
  expect(growth).toMatchObject({ law: 'walker', dataRange: { rMin: 0, rMax: 0.6 } });
  expectWithin(growth.n, 3.5, 2);
  expectWithin(growth.m, 0.6, 3);
  expectWithin(growth.c * 12 ** growth.n, 1e-9 * 12 ** 3.5, 3);
});

const crackedPlates: [string, object, number, number][] = [
  ['center', { width: 4 }, 0.2, 'us'],
  ['edge', { width: 4 }, -1, 'si'],
  ['hole', { diameter: 0.5, cracks: 2 }, 0.5, 'si'],
] as any;

test.each(crackedPlates)(
  "%s: the fitted law, used as a material, gives back the test's life",
  (geometry, sizes, ratio, units: any) => {
    const material = (growth: object) => ({ name: 'Test', modulus: 10_000, yield: 200, toughness: 500, growth });
    const plate = (growth: object, final: number) => ({
      format: 1,
      units: 'us',
      repair: { kind: 'none', geometry, thickness: 0.1, ...sizes },
      material: material(growth),
      loading: { kind: 'constant', max: 10 / (1 - ratio), min: (10 * ratio) / (1 - ratio) },
      crack: { shape: 'through', initial: 0.3, final },
    });
    const truth = { law: 'walker', units: 'us', c: 1e-9, n: 3, m: 0.5 };
    const lengths = Array.from({ length: 12 }, (_, index) => 0.35 + index * 0.05);
    const readings = [
      { cycles: 0, length: 0.3 },
      ...lengths.map((length) => ({ cycles: analyse(plate(truth, length)).life.cycles!, length })),
    ];
    const input = caseOf([{ name: 'A', readings }], {
      coupon: { geometry, ...sizes, stressRange: 10 },
      stressRatio: ratio,
      law: 'walker',
      m: 0.5,
    });
    const { growth } = reduced(caseInUnits(input, units)).findings;
    expect(growth.units).toBe(units);
    expectWithin(analyse(plate(growth, 0.9)).life.cycles, readings.at(-1)!.cycles, 0.5);
  },
);

test('a Paris law warns of the stress ratio, keeps to the range of ΔK, and leaves out a spectrum test', () => {
  const spectrum = { name: 'S', levels: [{ parameter: 1, share: 1 }], readings: coupon(0).readings };
  const { findings, warnings } = reduced(caseOf([coupon(0.1), spectrum], { deltaKMax: 15 }));
  expect(findings.growth.law).toBe('paris');
  expect(findings.growth.dataRange.deltaKMax).toBeLessThanOrEqual(15);
  expect(warnings.map(({ message }: any) => message).join()).toMatch(
    /Specimen S: left out.*above R = 0.1.*one specimen/,
  );
});

test.each([
  ['studies.growthLaw.m', [coupon(0.1)], { law: 'walker' }],
  ['studies.growthLaw.stressRatio', [{ ...coupon(0.1), stressRatio: undefined }], {}],
  ['studies.growthLaw.coupon.width', [coupon(0.1)], { coupon: { ...WIDE_PLATE, width: 2 } }],
  ['studies.growthLaw', [coupon(0.1)], { deltaKMin: 100 }],
  ['repair.specimens', [], {}],
])('refuses at %s', (path, specimens, options) => {
  expect(refusal(() => reduced(caseOf(specimens, options)))[0]!.path).toBe(path);
});
