import { describe, expect, test } from 'vitest';
import { analyse, runStudy } from '../../../../src-core/analyse.ts';
import { withPublishedValues } from '../../../../src-core/case/fill.ts';
import { caseInUnits } from '../../../../src-core/case/schema.ts';
import { rivetsPerInch } from '../../../../src-core/repairs/fastened/strength/rivet-count.ts';
import { isArithmetic, worksOut } from '../../../support/calculator.ts';
import { example, expectWithin, refusal } from '../../../support/cases.ts';
import { run, warningsOf } from './joints.ts';

const ALLOWABLES = { source: 'Test', fastenerShear: 800, tension: 60, bearing: 100, fittingFactor: 1 };
const CLAD = { handbook: { sheet: '2024-T3 clad', grain: 'either', basis: 'A' } };

const splice = (changes: Record<string, unknown>) =>
  run('swift-lap-splice', { 'repair.allowables': ALLOWABLES, ...changes });
const filled = (name: string, part: string, changes = {}) =>
  withPublishedValues(
    example(name, { material: CLAD, 'repair.fastener': { part }, 'repair.allowables': undefined, ...changes }),
  ).draft;

describe('the ultimate stress of a cabin', () => {
  const cabin = (more: object) => ({
    loading: { kind: 'pressure', direction: 'hoop', differential: 8, radius: 60, ...more },
  });
  /** From the net section: 60 ksi on 0.81 of the pitch. */
  const ultimateOf = (result: any) => (60 * 0.81) / (1 + result.repair.margins.netSection);

  test('is 1.5 × 1.33 times the hoop stress at the relief valve setting', () => {
    expectWithin(ultimateOf(splice(cabin({ reliefPressure: 8.6 }))), (1.5 * 1.33 * 8.6 * 60) / 40, 1e-6);
    expectWithin(ultimateOf(splice(cabin({ reliefFactor: 1.67 }))), (1.5 * 1.67 * 8 * 60) / 40, 1e-6);
  });

  test('joins limit bending to that setting', () => {
    const loading = cabin({ direction: 'longitudinal', reliefPressure: 9, bendingStress: 4, limitBendingStress: 10 });
    expectWithin(ultimateOf(splice(loading)), 1.5 * ((9 * 60) / 80 + 10), 1e-6);
  });

  test('is not undercut in silence', () => {
    const result = splice({ ...cabin({}), 'repair.allowables.ultimateStress': 21 });
    expect(warningsOf(result)).toMatch(/critical: The static margins may be too high.*23.94 ksi/);
  });
});

describe('the rivet count', () => {
  test("gives the 37 rivets of the circular's example, 4-58g", () => {
    expect(Math.round(0.75 * 10 * rivetsPerInch('4-10', 4, 0.032)!)).toBe(37);
  });

  test.each([
    ['4-9', 0.4],
    ['4-10', 0.5],
  ] as const)('of table %s follows from bearing at 1.6 Ftu and shear at %d Ftu', (table, share) => {
    for (const [dash, hole] of [
      [3, 0.096],
      [4, 0.1285],
      [5, 0.159],
      [6, 0.191],
      [8, 0.257],
    ] as const)
      for (const gauge of [0.02, 0.025, 0.032, 0.04, 0.064, 0.081, 0.102, 0.128]) {
        const listed = rivetsPerInch(table, dash, gauge);
        const worked = Math.max(1 / (1.6 * hole), gauge / ((share * Math.PI * hole ** 2) / 4));
        if (listed) expect(Math.abs(listed - worked)).toBeLessThan(0.14);
      }
    expect(rivetsPerInch(table, 3, 0.063)).toBeUndefined();
  });

  test('flags a joint with too few: 0.040 in clad sheet needs 3.0 of 5/32 in an inch', () => {
    const at = (pitch: number): any => analyse(filled('swift-lap-splice', 'MS20470AD5', { 'repair.pitch': pitch }));
    expect(at(1).repair.flaggedDetails).toEqual([]);
    expect(warningsOf(at(1.25))).toMatch(/Too few rivets by AC 43.13-1B, table 4-10: the rows hold 80/);
  });
});

describe('inter-rivet buckling', () => {
  const compressed = (more: Record<string, unknown>) =>
    splice({
      'repair.splice.thickness': 0.04,
      'repair.allowables.compressiveStress': 10,
      'repair.allowables.compressiveYield': 36,
      ...more,
    }).repair.margins.interRivet;
  /** Euler's pinned strip of unit width: π² E' I / (L² t). */
  const euler = (length: number) =>
    (Math.PI ** 2 * (10_500 / (1 - 0.33 ** 2)) * (0.04 ** 3 / 12)) / (length ** 2 * 0.04);

  test("is Euler's column for shear heads, and the clamped one for flat heads", () => {
    const flush = { 'repair.fastener.head': 'flush-shear', 'repair.fastener.countersink': 0.02 };
    expectWithin(10 * (1 + compressed(flush)), euler(1), 1e-6);
    expectWithin(
      10 * (1 + compressed({ 'repair.fastener.head': 'protruding', 'repair.rowSpacing': 2 })),
      euler(1),
      1e-6,
    );
  });

  test('stays below the compressive yield strength', () => {
    expect(10 * (1 + compressed({ 'repair.rowSpacing': 0.4 }))).toSatisfy(
      (stress: number) => stress > 34 && stress < 36,
    );
  });

  test('is checked whenever the loading has compression', () => {
    expect(splice({}).repair.margins).not.toHaveProperty('interRivet');
    expect(warningsOf(splice({ 'loading.min': -20 }))).toMatch(
      /critical: The repair does not carry ultimate load. Negative static margin.*inter-rivet/,
    );
  });
});

describe('a countersunk joint', () => {
  const flush = { 'repair.fastener.countersink': 0.035, 'repair.rows': 1, 'repair.allowables.ultimateStress': 25 };
  const strengths = [
    { thickness: 0.05, strength: 400 },
    { thickness: 0.07, strength: 600 },
  ];
  const tested = (more = {}) =>
    splice({ ...flush, 'repair.allowables.joint': { sheet: 'Clad 2024-T3', source: 'Test', strengths }, ...more });

  test('is unchecked without joint allowables, or outside them', () => {
    expect(warningsOf(splice(flush))).toMatch(/a countersunk joint is weaker.*Its strength is unchecked/);
    expect(warningsOf(tested())).not.toMatch(/unchecked|may not apply/);
    expect(warningsOf(tested({ 'repair.splice.thickness': 0.04 }))).toMatch(
      /critical: The strength of the joint is unchecked/,
    );
    expect(warningsOf(tested({ 'repair.allowables.joint.sheet': '7075-T6' }))).toMatch(
      /critical: The static margins may be too high, since the joint allowables may not apply/,
    );
  });

  test('takes the table at the countersunk sheet', () => {
    // 530 lbf at the 0.063 in splice, against 25 ksi on 1 × 0.04 in.
    expectWithin(1 + tested().repair.margins.fastenerShear, 0.53, 1e-6);
  });

  test('needs its depth', () => {
    expect(refusal(() => analyse(filled('swift-lap-splice', 'MS20426AD5')))[0]?.path).toBe(
      'repair.fastener.countersink',
    );
  });
});

test('thin sheet lowers the shear of a solid rivet, and under 0.18 D is flagged', () => {
  const shearAt = (thickness: number) => {
    const changes = {
      'repair.skin.thickness': thickness,
      'repair.splice.thickness': thickness,
      'repair.rows': 1,
      'repair.allowables': { fittingFactor: 1 },
    };
    const { margins, flaggedDetails } = (analyse(filled('swift-lap-splice', 'MS20470AD8', changes)) as any).repair;
    return { share: ((1 + margins.fastenerShear) * 22_500 * thickness) / 1555, flaggedDetails };
  };
  expectWithin(shearAt(0.09).share, 1, 1e-6);
  // A published copy of the table has 0.920 for a 1/4 in rivet; the hole's size makes it a little less here.
  expectWithin(shearAt(0.05).share, 0.917, 0.4);
  expect(shearAt(0.05).flaggedDetails).not.toContain('Thinnest sheet, skin');
  expect(shearAt(0.04).flaggedDetails).toContain('Thinnest sheet, skin');
});

test("the designer's proposals keep the handbook's values for their own rivet and gauge", () => {
  const input = filled('swift-patch-over-cutout', 'MS20470AD6', {
    'repair.doublers.0.thickness': 0.063,
    'repair.pitch': 0.8,
    studies: { doublerDesigner: { gauges: [0.05], diameters: [5 / 32], mostRows: 4, mostLayers: 1 } },
  });
  const [proposal] = runStudy(input, 'doublerDesigner').proposals;
  expect(proposal?.case.repair).toMatchObject({
    fastener: { part: 'MS20470AD5', diameter: 0.159 },
    allowables: { fastenerShear: 596, repairTension: 59 },
  });
  expect(warningsOf(analyse(proposal?.case))).not.toMatch(/published|No source/);
});

test.each(['us', 'si'] as const)('each of these steps works out on a calculator, in %s units', (units) => {
  const fuselage = { station: 800, weight: 20_000, weightStation: 1000, tailLoad: 2000, tailStation: 1200, angle: 30 };
  const gusts = {
    per: 'flights',
    span: 1000,
    rows: [
      { increment: 0.1, up: 9000 },
      { increment: 1.2, up: 0.1 },
    ],
  };
  const flight = { fuselage, limitFactor: 2.5, gusts };
  const cabin = filled('swift-patch-over-cutout', 'MS20470AD5', {
    loading: { kind: 'pressure', direction: 'longitudinal', differential: 8, reliefPressure: 8.6, radius: 74, flight },
    'repair.alternateFirstRow': true,
    'repair.allowables': { compressiveStress: 12 },
  });
  const strengths = [
    { thickness: 0.05, strength: 400 },
    { thickness: 0.07, strength: 600 },
  ];
  const tested = example('swift-lap-splice', {
    'repair.fastener.countersink': 0.03,
    'repair.allowables': { ...ALLOWABLES, joint: { sheet: '2024-T3', source: 'Test', strengths } },
  });
  const steps = [cabin, tested]
    .flatMap((input) => analyse(caseInUnits(input, units)).sections)
    .filter(({ title }) => ['Loading', 'Static strength'].includes(title))
    .flatMap(({ blocks }) =>
      blocks.flatMap((block) => (block.type === 'step' && isArithmetic(block.substituted) ? block : [])),
    );
  expect(steps.map(({ title }) => title).join()).toMatch(
    /Bending stress at 1 g.*thin sheet.*Rivet count.*joint at one/,
  );
  expect(steps.filter((step) => !worksOut(step))).toEqual([]);
});
