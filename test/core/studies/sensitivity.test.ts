import { expect, test } from 'vitest';
import { analyse, runStudy } from '../../../src-core/analyse.ts';
import { caseInUnits } from '../../../src-core/case/schema.ts';
import type { EffectFinding } from '../../../src-core/studies/sensitivity/study.ts';
import { example, expectWithin } from '../../support/cases.ts';

const effectsOf = (input: any, sensitivity = {}) =>
  runStudy({ ...input, studies: { sensitivity } }, 'sensitivity').findings.effects as EffectFinding[];
const at = (effects: EffectFinding[], path: string) => effects.find((each) => each.path === path)!;

const paris = example('skin-crack', {
  'material.growth': { law: 'paris', units: 'si', c: 1e-10, n: 3 },
  loading: {
    kind: 'flight',
    cycles: [
      { max: 12, min: 0, count: 1 },
      { max: 10, min: 0, count: 2 },
    ],
    limitStress: 15,
  },
  inspection: undefined,
});

test.each(['us', 'si'] as const)('the effects are those of the power law, in %s units', (units) => {
  const effects = effectsOf(caseInUnits(paris, units));
  const ratios = (path: string, figure: 'threshold' | 'repeat') =>
    at(effects, path).trials.map((each) => 1 + each[figure]!);
  expectWithin(ratios('loading.cycles.*.max', 'threshold')[1], 1.1 ** -3, 0.1);
  expectWithin(ratios('material.growth.c', 'repeat')[0], 1 / 0.9, 0.1);
  expectWithin(ratios('inspection.repeatFactor', 'repeat')[1], 1 / 1.1, 0.1);
  expect(ratios('inspection.repeatFactor', 'threshold')).toEqual([1, 1]);
  expect(at(effects, 'inspection.detectable').trials[1]!.repeat).toBeLessThan(0);
  expect(at(effects, 'inspection.detectable').trials[1]!.repeat).toBeGreaterThan(-0.1);
  expect(at(effects, 'material.modulus').summary).toMatch(/^No effect/);
  const order = effects.map(({ path }) => path);
  expect(order.indexOf('loading.cycles.*.max')).toBeLessThan(order.indexOf('material.growth.c'));
  expect(order).not.toContain('material.growth.n');
});

test('every default is accounted for, and one that cannot be varied is not said to have no effect', () => {
  const input = example('handbook-blend-out');
  const effects = effectsOf(input, { only: analyse(input).defaults.map(({ path }) => path) });
  expect(effects.map(({ path }) => path).sort()).toEqual(
    analyse(input)
      .defaults.map(({ path }) => path)
      .sort(),
  );
  expect(at(effects, 'repair.width').summary).toMatch(/not worked out/);
});

test('a default of zero is tried at a stated amount, and a refused direction is named', () => {
  const effects = effectsOf(
    example('cabin-pressure', {
      'loading.direction': 'hoop',
      'loading.bendingStress': undefined,
      'loading.limitBendingStress': undefined,
    }),
    { only: ['loading'] },
  );
  expect(at(effects, 'loading.aerodynamicPressure').summary).toMatch(/^At 0\.5 psi: .*interval −\d+%/);
  expect(at(effects, 'loading.aerodynamicPressure').summary).not.toContain('-0.5');
});

test('a count moves by one, and the chart has a row for the first input', () => {
  const { findings, sections } = runStudy(example('swift-doubler'), 'sensitivity');
  const effects = findings.effects as EffectFinding[];
  expect(at(effects, 'repair.rows').trials.map(({ label }) => label)).toEqual(['4', '6']);
  expect(JSON.stringify(sections[0]!.blocks.find(({ type }) => type === 'drawing'))).toContain(
    effects[0]!.label.slice(0, 20),
  );
});
