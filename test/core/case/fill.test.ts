import { describe, expect, it } from 'vitest';
import { analyse } from '../../../src-core/analyse.ts';
import { editedCase, withOwnFastener, withPublishedValues } from '../../../src-core/case/fill.ts';
import { caseInUnits } from '../../../src-core/case/schema.ts';
import { valueAt, withValue } from '../../../src-core/fields/paths.ts';
import { rivetOf } from '../../../src-core/materials/fasteners/rivets.ts';
import type { Edited } from '../../../src-core/presentation/edits.ts';
import { example } from '../../support/cases.ts';

type Draft = Record<string, unknown>;

const JOB: Draft = {
  format: 1,
  units: 'us',
  repair: {
    kind: 'doubler',
    skin: { thickness: 0.05 },
    doublers: [{ thickness: 0.063 }],
    rows: 3,
    pitch: 0.8,
    rowSpacing: 0.8,
    fastener: { part: 'MS20470AD5-6' },
  },
  material: { handbook: { sheet: '2024-T3 clad', grain: 'either', basis: 'A' } },
  loading: { kind: 'constant', max: 12, min: 0, limitStress: 14 },
  crack: { shape: 'through', initial: 0.05 },
};
const FILLED = withPublishedValues(JOB).draft;

const after = (...edits: [string, unknown][]): Edited =>
  edits.reduce<Edited>((state, [path, value]) => editedCase(state, path, value), { draft: FILLED, notices: [] });
const warningsOf = (draft: Draft): string =>
  analyse(draft)
    .warnings.map(({ message }) => message)
    .join('\n');

function rowOf(draft: Draft, label: string): string[] | undefined {
  const blocks = analyse(draft).sections.flatMap((section) => section.blocks);
  return blocks.flatMap((block) => (block.type === 'table' ? block.rows : [])).find(([first]) => first === label);
}

describe('a handbook sheet and a rivet', () => {
  it('fill in table 3.2.3.0(e1), each sheet from its own band', () => {
    expect(FILLED.material).toMatchObject({ alloy: '2024-T3', modulus: 10_500, yield: 39, toughness: 74.3 });
    expect(valueAt(FILLED, 'repair.allowables')).toEqual({
      ...{ tension: 59, bearing: 121, shear: 37, repairTension: 61, repairBearing: 125, repairShear: 38 },
      shortEdgeBearing: expect.closeTo(97 / 121, 3) as number,
      compressiveYield: 36,
      fastenerShear: 596,
    });
    expect(valueAt(FILLED, 'repair.fastener')).toMatchObject({ diameter: 0.159, head: 'universal' });
  });

  it('are credited value by value, in either unit system', () => {
    for (const draft of [FILLED, withPublishedValues(caseInUnits(JOB, 'si')).draft]) {
      expect(rowOf(draft, 'Repair Ftu')?.[2]).toBe('MIL-HDBK-5J, table 3.2.3.0(e1), 0.063 to 0.128 in, A basis');
      expect(rowOf(draft, 'Growth law')?.slice(2)).toEqual(['Swift 1990, eq. 3', 'Read from the source itself']);
      expect(warningsOf(draft)).not.toMatch(/source|published/);
    }
  });

  it('do not lend their name to an edited value, or to one of another gauge', () => {
    const raised = withValue(FILLED, 'material.yield', 50);
    expect(rowOf(raised, 'Yield strength')?.slice(2)).toEqual(['None given', 'Entered']);
    expect(warningsOf(raised)).toMatch(/Yield strength is above the published value/);
    const thinner = withValue(FILLED, 'repair.doublers.0.thickness', 0.05);
    expect(warningsOf(thinner)).toMatch(/Repair Ftu is above the published value/);
    expect(warningsOf(withValue(FILLED, 'material.growth.c', 1e-7))).toMatch(/no source is given for the growth law/);
    expect(() => analyse(withValue(FILLED, 'repair.skin.thickness', 0.3))).toThrow(/to 0.249 in, not 0.3 in/);
  });

  it("follow a gauge as it is typed, but leave the user's own value and ask for a check", () => {
    const typed = [undefined, 0, 0.07, 0.071].map((gauge): [string, unknown] => ['repair.skin.thickness', gauge]);
    const { draft, notices } = after(['repair.allowables.bearing', 110], ...typed);
    expect(draft.material).toMatchObject({ yield: 40, toughness: 74.3 });
    expect(valueAt(draft, 'repair.allowables')).toMatchObject({ tension: 61, bearing: 110 });
    expect(notices.map(({ path }) => path)).toEqual(['repair.allowables.bearing']);
  });

  it('replace everything with another sheet or rivet, and say what to look up', () => {
    const { draft } = after(
      ['material.toughness', 120],
      ['material.source', 'A test of 2024'],
      ['material.handbook.sheet', '7075-T6 bare'],
      ['repair.fastener.part', 'MS20470DD6'],
    );
    expect(draft.material).toMatchObject({ alloy: '7075-T6', yield: 68, toughness: 42.2 });
    expect(draft.material).not.toHaveProperty('source');
    expect(valueAt(draft, 'repair.allowables')).toMatchObject({ tension: 78, fastenerShear: 1175 });

    const unknown = after(['material.handbook.sheet', '6061-T6 bare']);
    expect(unknown.draft.material).not.toHaveProperty('toughness');
    expect(unknown.notices.find(({ path }) => path === 'material.growth')?.message).toMatch(/Look up da\/dN/);
  });

  it('do not leave behind what was entered for the last ones', () => {
    const joint = { sheet: '2024-T3', source: 'SRM', strengths: [{ thickness: 0.05, strength: 400 }] };
    const rivet = after(['repair.fastener.headDiameter', 0.31], ['repair.fastener.part', 'MS20470AD6']);
    expect(valueAt(rivet.draft, 'repair.fastener.headDiameter')).toBeUndefined();
    const sheet = after(['repair.allowables.joint', joint], ['material.handbook.sheet', '7075-T6 bare']);
    expect(valueAt(sheet.draft, 'repair.allowables.joint')).toBeUndefined();
    expect(sheet.notices.map(({ path }) => path)).toEqual(['repair.allowables.joint']);
  });

  it('serve a doubler of another alloy', () => {
    const handbook = { sheet: '7075-T6 clad', grain: 'L', basis: 'B' };
    const { draft } = after(['repair.doublers.0.material', { handbook }]);
    expect(valueAt(draft, 'repair.allowables')).toMatchObject({ tension: 59, repairTension: 77, repairBearing: 154 });
    expect(warningsOf(draft)).not.toMatch(/source|published/);
    expect(warningsOf(withValue(draft, 'repair.doublers.0.material.toughness', 90))).toMatch(/Toughness is above/);
  });

  it('fill in each group of a patch', () => {
    const patch = example('ring-doubler', { material: JOB.material, 'repair.allowables': undefined });
    const [group] = patch.repair.fasteners;
    const fasteners = ['MS20470AD5', 'MS20470DD6'].map((part) => ({ ...group, part }));
    const { draft } = withPublishedValues(withValue(patch, 'repair.fasteners', fasteners));
    expect(draft.repair).toMatchObject({
      allowables: { fastenerShear: 596 },
      fasteners: [{ diameter: 0.159 }, { diameter: 0.191, shearStrength: 1175 }],
    });
    const single = withValue(draft, 'repair.fasteners', [valueAt(draft, 'repair.fasteners.0')]);
    expect(rowOf(single, 'MS20470AD5 single shear')?.[2]).toBe('MIL-HDBK-5J, table 8.1.2(b)');
  });

  it("take an office's fastener, whose source does not outlive its value", () => {
    const fastener = { part: 'X-6', source: 'SRM 51-40', type: 'bolt', head: 'protruding', material: 'steel' } as const;
    const draft = withOwnFastener(FILLED, { units: 'si', fastener: { ...fastener, diameter: 4.826, shear: 8896.44 } });
    expect(rowOf(draft, 'X-6 single shear')?.slice(1)).toEqual(['2,000 lbf', 'SRM 51-40', 'Entered']);
    const changed = editedCase({ draft, notices: [] }, 'repair.allowables.fastenerShear', 3000).draft;
    expect(warningsOf(changed)).toMatch(/no source is given for X-6 single shear/);
  });
});

describe('a rivet part number', () => {
  it.each([
    ['AD', 30],
    ['D', 34],
    ['DD', 41],
    ['E', 43],
    ['B', 28],
  ])('of alloy %s has %d ksi on the area of its hole', (code, fsu) => {
    for (const dash of [3, 4, 5, 6, 8, 10, 12]) {
      const { diameter, shear } = rivetOf(`MS20470${code}${dash}`) ?? expect.unreachable();
      expect(shear.value / ((fsu * Math.PI * diameter.value ** 2) / 4)).toBeCloseTo(1, 2);
      expect(diameter.value - dash / 32).toSatisfy((clearance: number) => clearance > 0 && clearance < 0.012);
    }
  });

  it('is read with a length, and not guessed at', () => {
    expect(rivetOf('nas1097 ad4-4.5')).toMatchObject({ part: 'NAS1097AD4', head: 'flush-shear' });
    for (const part of ['MS20470AD7', 'MS20470A4', 'MS20470AD', 'MS20470AD56', 'CR3213-4'])
      expect(rivetOf(part)).toBeUndefined();
  });
});
