import { expect, test } from 'vitest';
import { analyse } from '../../../src-core/analyse.ts';
import { CASE_FIELDS } from '../../../src-core/case/schema.ts';
import { LIBRARY, materialIn } from '../../../src-core/materials/library.ts';
import { describeMaterial } from '../../../src-core/materials/material-sheet.ts';
import { listInputs } from '../../../src-core/presentation/input-table.ts';
import { example, NASGRO } from '../../support/cases.ts';

const PARIS = { law: 'paris', units: 'us', c: 2e-9, n: 3 };
const withLaw = (growth: object): unknown => example('skin-crack', { 'material.growth': growth });
const levelsOf = (input: unknown, words: string): string[] =>
  analyse(input).warnings.flatMap(({ level, message }) => (message.includes(words) ? level : []));

test.each([
  [PARIS, '2e-9 (in/cycle)/(ksi√in)ⁿ'],
  [{ ...PARIS, law: 'walker', units: 'si', m: 0.5 }, '2e-9 (m/cycle)/(MPa√m)ⁿ'],
  [{ ...PARIS, law: 'forman', kf: 80 }, '2e-9 (in/cycle)/(ksi√in)ⁿ⁻¹'],
  [{ ...NASGRO, units: 'si' }, '8e-9 (m/cycle)/(MPa√m)ⁿ'],
])('C is listed with its own unit: %j', (growth, display) => {
  const { lines } = listInputs(CASE_FIELDS, withLaw(growth), 'us');
  expect(lines.find(({ path }) => path === 'material.growth.c')?.display).toBe(display);
  expect(lines.find(({ path }) => path === 'material.growth.units')?.display).toBe(
    growth.units === 'us' ? 'in/cycle, ksi√in' : 'm/cycle, MPa√m',
  );
});

// 2e-9 × 10³ = 2e-6; an inch is 0.0254 m, and 1 ksi√in is 1.0988 MPa√m.
test.each([
  ['us', '2e-6 in/cycle (5.08e-8 m/cycle) at ΔK = 10 ksi√in (11 MPa√m) and R = 0'],
  ['si', '2e-6 m/cycle (7.87e-5 in/cycle) at ΔK = 10 MPa√m (9.1 ksi√in) and R = 0'],
])('the result gives the rate of a %s law at a usual ΔK, in both systems', (units, rate) => {
  const { blocks = [] } =
    analyse(withLaw({ ...PARIS, units })).sections.find(({ title }) => title === 'Material') ?? {};
  expect(blocks.find((block) => block.type === 'table')?.rows).toContainEqual(['Rate', rate]);
});

// At ΔK = E/1000 = 10.5 ksi√in these give 2.3e-6, 8.1e-7 and 1.2e-7 in/cycle.
test.each([
  [2e-9, []],
  [7e-10, ['caution']],
  [1e-10, ['critical']],
])('a Paris law with C = %s is judged by its rate', (c, levels) => {
  expect(levelsOf(withLaw({ ...PARIS, c }), 'than any library material')).toEqual(levels);
});

test.each(LIBRARY.filter(({ material }) => material.growth.units === 'si'))(
  'the SI constants of $id, taken for US ones, are a critical finding',
  (entry) => {
    const material = materialIn(entry, 'us');
    const slipped = { ...material, growth: { ...material.growth, units: 'us' as const } };
    expect(describeMaterial({ material: slipped, units: 'us' }, 'us').warnings).toContainEqual(
      expect.objectContaining({
        level: 'critical',
        message: expect.stringContaining('its law is in m/cycle and this one in in/cycle'),
      }),
    );
  },
);

test.each([
  ['7075-T6 sheet', ['critical']],
  ['2524-T3 sheet', ['caution']],
  ['Alclad 2024-T351', []],
  ['Fuselage skin', []],
])("Swift's constants for 2024-T3 under the name %s", (name, levels) => {
  const renamed = example('swift-doubler', { 'material.name': name, 'material.alloy': undefined });
  expect(levelsOf(renamed, "those of the library's 2024-T3")).toEqual(levels);
});

test("choosing 7075-T6 over Swift's constants for 2024-T3 is a critical finding", () => {
  const input = example('skin-crack', { 'material.alloy': '7075-T6' });
  expect(levelsOf(input, "those of the library's 2024-T3")).toEqual(['critical']);
});
