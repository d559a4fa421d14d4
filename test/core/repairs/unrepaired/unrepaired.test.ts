import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../../src-core/analyse.ts';
import { caseInUnits } from '../../../../src-core/case/schema.ts';
import { example, expectWithin, refusal } from '../../../support/cases.ts';
import '../../../support/seed.ts';

const run = (name: string, changes = {}) => analyse(example(name, changes));
const warnings = (name: string, changes = {}) =>
  run(name, changes)
    .warnings.map(({ message }) => message)
    .join('\n');
const HOLE = 'corner-crack-at-hole';
const pressure = { kind: 'pressure', differential: 8, radius: 74, thickness: 0.04, direction: 'hoop' };

describe('impossible input', () => {
  test.each([
    [HOLE, { 'repair.diameter': undefined }, 'repair.diameter', /required/],
    [HOLE, { 'repair.width': 0.25 }, 'repair.width', /greater than the hole diameter/],
    [HOLE, { 'repair.edgeDistance': 0.125 }, 'repair.edgeDistance', /radius/],
    [HOLE, { 'repair.edgeDistance': 1.6 }, 'repair.edgeDistance', /at most 1.5 in/],
    [HOLE, { 'repair.bearingRatio': 12.1 }, 'repair.bearingRatio', /at most width over diameter, 12/],
    [HOLE, { 'repair.headDiameter': 0.2 }, 'repair.headDiameter', /at least the hole/],
    [HOLE, { 'crack.initial': 0.625 }, 'crack.initial', /less than 0.625 in/],
    [HOLE, { 'crack.depth': 0.2 }, 'crack.depth', /at most the thickness/],
    [HOLE, { 'crack.shape': 'surface' }, 'crack.shape', /through or corner/],
    [HOLE, { 'repair.pitch': 1 }, 'repair.pitch', /only when geometry is row/],
    ['surface-crack', { 'crack.shape': 'corner' }, 'crack.shape', /through or surface/],
    ['row-of-holes', { 'repair.pitch': 0.19 }, 'repair.pitch', /greater than the hole diameter/],
    ['row-of-holes', { 'repair.pitch': undefined }, 'repair.pitch', /required/],
    ['skin-crack', { 'crack.baselineInitial': 0.05 }, 'crack.baselineInitial', /only to a repair/],
    ['beta-table', { 'repair.betaTable.3.size': 0.025 }, 'repair.betaTable.3.size', /size before it/],
    ['beta-table', { 'crack.initial': 0.002 }, 'crack.initial', /from 0.0025 in to 0.75 in/],
    ['beta-table', { 'crack.final': 0.8 }, 'crack.final', /never extrapolated/],
    ['beta-table', { 'crack.shape': 'corner' }, 'crack.shape', /must be through for/],
    ['bulging-skin-crack', { 'repair.geometry': 'edge' }, 'repair.bulging', /only when/],
    ['bulging-skin-crack', { 'repair.bulging.radius': 0.3 }, 'repair.bulging.radius', /thin shell/],
    ['bulging-skin-crack', { 'crack.initial': 18 }, 'crack.initial', /bulging factor ends/],
    ['bulging-skin-crack', { loading: { ...pressure, direction: 'longitudinal' } }, 'repair.bulging', /hoop/],
  ])('%s with %j', (name, changes, path, message) => {
    expect(refusal(() => run(name, changes))).toEqual([{ path, message: expect.stringMatching(message) }]);
  });
});

describe('ranges', () => {
  test.each([
    ['skin-crack', { 'repair.width': 2, 'crack.final': 0.9 }, /past 0.8 in.*80% of the width/],
    ['skin-crack', { 'repair.geometry': 'edge', 'repair.width': 1 }, /free to bend/],
    ['bulging-skin-crack', { loading: { ...pressure, radius: 99 } }, /radius for bulging, 74 in, differs/],
    ['surface-crack', { 'crack.depth': 0.01 }, /0.2 ≤ a\/c ≤ 2/],
    [HOLE, { 'repair.thickness': 0.5 }, /0.5 ≤ R\/t ≤ 2/],
    [HOLE, { 'repair.edgeDistance': 0.24, 'loading.max': 5, 'loading.limitStress': 5 }, /at least one diameter/],
    [HOLE, { 'repair.width': undefined, 'repair.edgeDistance': undefined }, /pin load, c\/R ≤ 10/],
    ['beta-table', {}, /0.75 in, where the crack reaches the end of its model/],
    ['beta-table', { 'repair.betaTable.8.beta': 3 }, /changes by more than 25% in the step after 0.15 in/],
    ['beta-table', { 'repair.betaSource': undefined }, /no source is given for the table/],
  ])('%s with %j warns', (name, changes, message) => {
    expect(warnings(name, changes)).toMatch(message);
  });

  test.each(['skin-crack', 'surface-crack', 'row-of-holes'])('%s needs no warning as a flat plate', (name) => {
    expect(warnings(name, { 'repair.bulging': { model: 'none' } })).toBe('');
  });

  test('a bulging crack needs no warning', () => {
    expect(warnings('bulging-skin-crack')).toBe('');
  });
});

test('the ligament of an edge crack yields sooner where it may bend', () => {
  const edge = { 'repair.geometry': 'edge', 'repair.width': 1, 'material.toughness': 200, 'loading.limitStress': 21.5 };
  expectWithin(run('skin-crack', edge).criticalCrack, 0.5, 1e-6);
  // √((1 − a)² + a²) − a = 1/2
  expectWithin(run('skin-crack', { ...edge, 'repair.netSection': 'hinge' }).criticalCrack, 1.5 - Math.sqrt(1.5), 1e-6);
});

test('a part-through crack is hidden from the far face until it breaks through, and a head hides its own width', () => {
  const found = (name: string, side: string) =>
    run(name).inspection.methods.find((each) => each.method === 'hfec' && each.side === side)!.detectableCrack;
  const { size } = run('surface-crack').repair.breakthrough as { size: number };
  expect(found('surface-crack', 'outside')).toBe(0.125);
  // A shallower flaw of the same length breaks through a little later.
  expect(found('surface-crack', 'inside')).toBeGreaterThan(size + 0.125);
  expectWithin(found('surface-crack', 'inside'), size + 0.125, 10);
  expectWithin(found(HOLE, 'inside'), 0.095 + 0.125, 1e-6);
});

test('a flaw as deep as the part is thick is a through crack', () => {
  const through = run('surface-crack', { crack: { shape: 'through', initial: 0.125 } });
  expectWithin(run('surface-crack', { 'crack.depth': 0.25 }).life.cycles, through.life.cycles!, 1e-6);
});

test('a table of the secant factor gives the life of the center crack', () => {
  const betaTable = Array.from({ length: 200 }, (_, row) => ({
    size: row / 100,
    beta: Math.cos((Math.PI * row) / 400) ** -0.5,
  }));
  const center = run('skin-crack', { 'repair.width': 4 });
  const table = run('skin-crack', { 'repair.width': 4, 'repair.geometry': 'table', 'repair.betaTable': betaTable });
  expectWithin(table.life.cycles, center.life.cycles!, 0.01);
  expectWithin(table.criticalCrack, center.criticalCrack, 0.01);
});

describe('any plain structure', () => {
  const between = (low: number, high: number) =>
    fc.integer({ min: 0, max: 1000 }).map((n) => low * (high / low) ** (n / 1000));
  const sometimes = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined, freq: 2 });
  const structure = fc
    .record({
      geometry: fc.constantFrom('center', 'edge', 'hole', 'row'),
      thickness: between(0.03, 1),
      width: between(1.2, 30),
      diameter: between(0.1, 0.5),
      cracks: fc.constantFrom(1, 2),
      edgeDistance: sometimes(between(0.45, 0.6)),
      bearingRatio: sometimes(between(0.1, 2.4)),
      bulging: sometimes(fc.record({ radius: between(30, 130), model: fc.constantFrom('handbook', 'chen-schijve') })),
      initial: between(0.005, 0.15),
      aspect: sometimes(between(0.2, 2)),
    })
    .map(({ geometry, thickness, width, diameter, cracks, edgeDistance, bearingRatio, bulging, initial, aspect }) => {
      const fields = {
        center: { width, bulging },
        edge: { width },
        hole: { width, diameter, cracks, edgeDistance, bearingRatio, bulging },
        row: { pitch: width, diameter, bearingRatio, bulging },
      }[geometry];
      const flaw = aspect && {
        shape: geometry === 'center' ? 'surface' : 'corner',
        depth: Math.min(aspect * initial, 0.7 * thickness),
      };
      const repair = { kind: 'none', geometry, thickness, ...fields };
      return JSON.parse(JSON.stringify(example('skin-crack', { repair, crack: { initial, ...(flaw || {}) } })));
    });

  test('has the same life in both units, with no NaN, and a shorter one under more stress', () => {
    fc.assert(
      fc.property(structure, (input) => {
        const result = analyse(input);
        const life = result.life.cycles!;
        expect(JSON.stringify(result, (_key, value) => (Number.isNaN(value) ? 'NaN' : value))).not.toMatch(
          /NaN|undefined/,
        );
        expect(Math.abs(analyse(caseInUnits(input, 'si')).life.cycles! - life)).toBeLessThanOrEqual(1e-5 * life);
        const harder = { ...input, loading: { ...input.loading, max: 16, limitStress: 16 } };
        expect(analyse(harder).life.cycles).toBeLessThanOrEqual(life);
      }),
    );
  });

  test('lasts no longer from a larger flaw, or from a through crack of the same length', () => {
    fc.assert(
      fc.property(structure, (input) => {
        const { initial, depth } = input.crack;
        const lifeFrom = (crack: object) => analyse({ ...input, crack }).life.cycles!;
        const life = lifeFrom(input.crack);
        const larger = { ...input.crack, initial: 1.1 * initial, ...(depth && { depth: 1.1 * depth }) };
        expect(lifeFrom(larger)).toBeLessThanOrEqual(life);
        expect(lifeFrom({ initial })).toBeLessThanOrEqual(life);
      }),
    );
  });
});
