import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core/analyse.ts';
import { caseInUnits } from '../../../src-core/case/schema.ts';
import { plateStage } from '../../../src-core/fracture/plate.ts';
import { growCrack } from '../../../src-core/growth/crack-history.ts';
import { serviceOf } from '../../../src-core/growth/service-of.ts';
import { planInspections } from '../../../src-core/inspection/inspection-plan.ts';
import type { InspectionSettings } from '../../../src-core/inspection/inspection-schema.ts';
import { Worksheet } from '../../../src-core/presentation/worksheet.ts';
import { example, expectWithin, refusal } from '../../support/cases.ts';

// Swift 1990, figure 26, by quadrature: 76,411 cycles from 0.125 in and 29,742 from 0.5 in.
const planWith = (settings: object, changes = {}) => {
  const input = example('skin-crack', changes);
  return analyse({ ...input, inspection: { ...input.inspection, ...settings } }).inspection;
};

const criticalOf = (input: unknown) =>
  analyse(input).warnings.flatMap(({ level, message }) => (level === 'critical' ? message : []));

describe('the inspection plan', () => {
  test('rounds down, in flights and in hours', () => {
    expect(planWith({ hoursPerFlight: 1.5 }, { 'loading.cyclesPerFlight': 2 })).toMatchObject({
      threshold: 19_102,
      repeat: 4956,
      hours: { threshold: 28_653, repeat: 7434 },
    });
  });

  test('names the life, the factor and the place that govern', () => {
    const { inspection } = analyse(example('fuselage-cutout'));
    expect(inspection).toMatchObject({
      thresholdBasis: 'Fatigue life ÷ 5, skin row 1',
      repeatBasis: expect.stringContaining('Growth life ÷ 3, skin row 1, from'),
      replacementBasis: 'Crack growth life ÷ 2, multi-site damage in skin row 1',
    });
    const drilled = analyse(example('stop-drill')).inspection;
    expect(drilled.replacementBasis).toBe('Fatigue life ÷ 8, edge of a stop hole');
    expect(planWith({ designGoal: 60_000, timeLimit: 500 })).toMatchObject({
      thresholdBasis: 'Design service goal × 0.5',
      replacementBasis: 'The time limit given',
    });
  });

  test('caps the threshold by the design service goal', () => {
    expect(planWith({ designGoal: 60_000 })).toMatchObject({
      threshold: 30_000,
      thresholdGovernedBy: 'the design service goal',
    });
    expect(planWith({ designGoal: 60_000, goalShare: 0.75 }).threshold).toBe(38_205);
    expect(refusal(() => planWith({ goalShare: 0.75 }))[0]?.path).toBe('inspection.designGoal');
  });

  test('says when no goal caps the threshold, and when the interval outlasts the goal', () => {
    const withGoal = (goal?: number) => analyse(example('skin-crack', { 'inspection.designGoal': goal }));
    expect(withGoal().defaults).toContainEqual(
      expect.objectContaining({ path: 'inspection.designGoal', display: 'none', source: null }),
    );
    expect(JSON.stringify(withGoal(9000).warnings)).toContain('inspected only once');
    expect(JSON.stringify(withGoal(10_000).warnings)).not.toContain('inspected only once');
  });

  test('takes the threshold from the fatigue life where that is least', () => {
    const { repair, inspection } = analyse(example('swift-doubler', { 'inspection.fatigueFactor': 40 }));
    expect(inspection.threshold).toBe(Math.floor((repair.fatigueLife as number) / 40));
  });

  test('gives every method from each side, with its own size', () => {
    const { methods } = planWith({ sizes: { ultrasonic: 0.5 }, hoursPerFlight: 2 });
    expect(methods).toHaveLength(16);
    expect(methods.find(({ method }) => method === 'ultrasonic')).toMatchObject({ repeat: 9913, hours: 19_826 });
    expect(methods.find(({ method }) => method === 'bolt-hole')).toMatchObject({
      repeat: null,
      finding: 'undetectable',
    });
  });

  test('takes no credit below the initial flaw', () => {
    expect(planWith({ detectable: 0.01 }).repeat).toBe(Math.floor(76_411 / 3));
  });

  test.each([
    [{}, 'B', null],
    [{ zonalInterval: 500 }, 'A', null],
    [{ zonalInterval: 5000 }, 'B', null],
    [{ timeLimit: 2000 }, 'C', 2000],
    [{ detectable: 10 }, 'C', 38_205],
    [{ detectable: 10, timeLimit: 50_000 }, 'C', 38_205],
  ])('with %j the category is %s', (settings, category, replaceBy) => {
    expect(planWith(settings)).toMatchObject({ category, replaceBy });
  });

  test('a repair that needs a further task is never category A', () => {
    const { inspection } = analyse(
      example('bonded-patch', { 'inspection.side': 'inside', 'inspection.zonalInterval': 10 }),
    );
    expect(
      inspection.methods.find(({ method, side }) => method === 'general-visual' && side === 'inside')?.repeat,
    ).toBeGreaterThan(10);
    expect(inspection).toMatchObject({ category: 'B', furtherTasks: [expect.stringContaining('bond')] });
  });

  test('crack test data keep 3:1 on the threshold too', () => {
    const { inspection } = analyse(
      example('adams-baseline', {
        'inspection.thresholdFactor': undefined,
        'loading.levels': [{ parameter: 1.2, share: 1 }],
      }),
    );
    // Adams 2006, aluminum specimen 3, by quadrature.
    expectWithin(inspection.threshold, 229_996 / 3, 0.01);
  });

  test('says why a crack cannot be found', () => {
    expect(planWith({ detectable: 10 })).toMatchObject({
      repeat: null,
      repeatGovernedBy: expect.stringContaining('critical'),
    });
    expect(planWith({}, { 'crack.final': 0.4 }).repeatGovernedBy).toContain('final size');
  });
});

describe('category A', () => {
  const covered = (settings: object) => {
    const inspection = { ...settings, designGoal: 20_000 };
    return analyse(example('swift-doubler', { 'repair.width': undefined, 'loading.max': 8, inspection })).inspection;
  };

  test('needs the access side where only one side would do', () => {
    expect(covered({ zonalInterval: 10 })).toMatchObject({
      category: 'B',
      categoryReason: expect.stringMatching(/needs the access side.*inside/),
    });
    expect(covered({ zonalInterval: 10, side: 'inside' }).category).toBe('A');
    expect(covered({ zonalInterval: 10, side: 'outside' }).category).not.toBe('A');
  });

  test('needs the blended face', () => {
    const repair = { kind: 'blend-out', depth: 0.02, length: 2, thickness: 2 };
    const inspection = { side: 'outside', zonalInterval: 1, sizes: { 'general-visual': 0.1 }, detectableSource: 'X' };
    const planOf = (side?: string) =>
      analyse(example('blend-out', { repair: { ...repair, side }, inspection })).inspection;
    expect(planOf()).toMatchObject({ category: 'B', categoryReason: expect.stringContaining('the face') });
    expect(planOf('outside').category).toBe('A');
  });

  test('needs a source for a small general visual size', () => {
    const settings = { zonalInterval: 5000, sizes: { 'general-visual': 0.5 } };
    expect(planWith(settings)).toMatchObject({ category: 'B', categoryReason: expect.stringContaining('source') });
    expect(planWith({ ...settings, detectableSource: 'NDT manual 51-10' }).category).toBe('A');
  });

  test('names the defaults that it rests on', () => {
    const { categoryReason } = planWith({ zonalInterval: 500 }, { 'loading.limitStress': undefined });
    expect(categoryReason).toMatch(/either side.*an assumed 3 in.*Limit stress, 15 ksi/);
  });
});

describe('a size under a quarter of the usual one', () => {
  test.each([
    ['skin-crack', { method: 'general-visual', detectable: 0.125 }, 1],
    ['skin-crack', { method: 'general-visual', detectable: 0.75 }, 0],
    ['skin-crack', { method: 'general-visual', detectable: 0.125, detectableSource: ' ' }, 1],
    ['skin-crack', { detectable: 0.03 }, 1],
    ['skin-crack', { detectable: 0.03125 }, 0],
    ['skin-crack', { sizes: { hfec: 0.03, 'x-ray': 0.1 } }, 2],
    ['skin-crack', { sizes: { hfec: 0.03 }, detectable: 0.1 }, 0],
    ['adams-baseline', { method: 'penetrant', detectable: 0.05 }, 1],
  ])('in %s with %j gives %i critical findings, in either units', (name, inspection, count) => {
    const input = example(name, { inspection });
    expect(criticalOf(input)).toHaveLength(count);
    expect(criticalOf(caseInUnits(input, 'si'))).toHaveLength(count);
  });

  test('stands with its source, which is printed', () => {
    const input = example('skin-crack', { inspection: { detectable: 0.03, detectableSource: 'NDT manual 51-10' } });
    const { inspection, sections } = analyse(input);
    expect(criticalOf(input)).toEqual([]);
    expect(inspection.detectableSource).toBe('NDT manual 51-10');
    expect(JSON.stringify(sections)).toContain('NDT manual 51-10');
  });
});

describe('low-frequency eddy current through a cover', () => {
  const through = (thickness: number, settings: InspectionSettings) => {
    const sheet = new Worksheet('us');
    const concealment = { underCover: { outside: Infinity }, coverThickness: { outside: thickness } };
    const model = { name: 'Crack', stages: [plateStage('center', Infinity)], concealment };
    const crack = growCrack(model, serviceOf(example('skin-crack'), sheet), { initial: 0.125 });
    const plan = planInspections({ cracks: [crack] }, { method: 'lfec', side: 'outside', ...settings }, sheet);
    return { plan, sheet, critical: sheet.warnings.filter(({ level }) => level === 'critical') };
  };

  test.each([
    [0.1 + 0.1, {}],
    [0.5, { detectable: 0.5 }],
    [0.5, { sizes: { lfec: 0.5 } }],
    [0.5, { coverLimit: 0.5 }],
  ])('holds through %f in with %j', (thickness, settings) => {
    const { plan, critical } = through(thickness, settings);
    expect(plan.repeat).toBe(Math.floor(29_742 / 4));
    expect(critical).toEqual([]);
  });

  test('has no default size past the limit, which is listed', () => {
    const { plan, sheet, critical } = through(0.21, {});
    expect(plan).toMatchObject({ repeat: null, repeatGovernedBy: expect.stringContaining('cover') });
    expect(critical[0]?.message).toContain('Low-frequency eddy current from the inside');
    expect(sheet.defaults).toContainEqual(expect.objectContaining({ path: 'inspection.coverLimit', source: null }));
  });

  test('is not then offered in place of another method', () => {
    const { plan, critical } = through(0.5, { method: 'hfec' });
    expect(plan.methods.find(({ method, side }) => method === 'lfec' && side === 'outside')?.repeat).toBeNull();
    expect(critical[0]?.message).toContain('Low-frequency eddy current from the inside');
  });
});
