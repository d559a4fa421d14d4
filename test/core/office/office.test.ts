import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core/analyse.ts';
import { regulationsOf } from '../../../src-core/case/certification.ts';
import { afterEdit, confirmed, listOrigins, withOrigin } from '../../../src-core/case/origins.ts';
import { caseInUnits } from '../../../src-core/case/schema.ts';
import { withValue } from '../../../src-core/fields/paths.ts';
import { typeInUnits, withOffice, withStiffeners } from '../../../src-core/office/apply-office.ts';
import { departuresFromOffice } from '../../../src-core/office/departures.ts';
import { listExamples } from '../../../src-main/installation/examples.ts';
import { example, refusal } from '../../support/cases.ts';
import { STANDARDS, TYPE } from '../../support/office.ts';

const office = { type: TYPE, standards: STANDARDS };
const originAt = (draft: any, path: string) => listOrigins(draft).find((each) => each.path === path);
const marked = (name: string): any => withOrigin(example(name), { from: 'example', name });

describe('a value from the office', () => {
  const draft: any = withOffice(example('cabin-pressure'), office);

  test('is copied with its source, in either units', () => {
    expect(draft.inspection).toMatchObject({ repeatFactor: 3, designGoal: 75_000, zonalInterval: TYPE.zonalOutside });
    expect(originAt(caseInUnits(draft, 'si'), 'loading.radius')).toMatchObject({
      display: '1,879.6 mm',
      source: TYPE.source,
    });
    expect(withOffice(example('cabin-pressure'), { ...office, type: typeInUnits(TYPE, 'si') })).toEqual(draft);
  });

  test('is cited in the step that uses it', () => {
    const steps = analyse(draft).sections.flatMap(({ blocks }) => blocks.filter((block) => block.type === 'step'));
    expect(steps.find(({ id }) => id === 'repeat')!.source).toContain(STANDARDS.factors!.source);
  });

  test('loses its origin when it is edited, in the form or in the file', () => {
    expect(originAt(withValue(draft, 'loading.radius', 70), 'loading.radius')).toBeUndefined();
    expect(originAt(afterEdit(draft, draft, 'loading.radius'), 'loading.radius')).toBeUndefined();
    expect(originAt(confirmed(draft, ''), 'loading.radius')).toBeDefined();
  });

  test.each(['inspection.detectable', 'inspection.sizes.hfec'])('lends no source to a size typed as %s', (path) => {
    const hfec = withOffice(example('cabin-pressure', { 'inspection.method': 'hfec' }), office);
    const { inspection, warnings, origins } = analyse(withValue(hfec, path, 0.01));
    expect(inspection.detectableSource).toBeUndefined();
    expect(origins!.map((each) => each.path)).not.toContain('inspection.sizes.hfec');
    expect(warnings).toContainEqual(
      expect.objectContaining({ level: 'critical', message: expect.stringContaining('under a quarter') }),
    );
  });

  test('for low-frequency eddy current holds only through the cover that the office names', () => {
    const repeatUnder = (thickness: number) => {
      const lfec = {
        'inspection.method': 'lfec',
        'inspection.side': 'outside',
        'repair.doublers.0.thickness': thickness,
      };
      return analyse(withOffice(example('swift-doubler', lfec), office)).inspection.repeat;
    };
    expect(repeatUnder(0.1)).toBeGreaterThan(0);
    expect(repeatUnder(0.125)).toBeNull();
  });

  test("fills in a stiffener's geometry, and takes no credit", () => {
    const { repair } = withStiffeners(draft, 'repair.stiffeners', TYPE, 'frames') as any;
    expect(repair.stiffeners).toEqual({ member: 'frame', ...TYPE.frames });
  });
});

describe('the certification basis', () => {
  const under = (certification: object, more = {}) =>
    example('cabin-pressure', { certification: { rule: 'part-25', ...certification }, ...more });
  const factoredStress = (input: unknown) =>
    analyse(input)
      .sections.flatMap(({ blocks }) => blocks)
      .flatMap((block) =>
        block.type === 'step' && block.title.endsWith('factored pressure alone') ? block.display : [],
      );

  test('sets the factor on pressure and the regulation cited', () => {
    // k × 8.6 psi × 74 in / (2 × 0.05 in)
    expect(factoredStress(under({ amendment: 96 }))).toEqual(['7.319 ksi']);
    expect(factoredStress(under({ amendment: 45, pressureFactor: 1.2 }))).toEqual(['7.637 ksi']);
    expect(regulationsOf(under({ amendment: 45 }))).toMatchObject([{ section: '14 CFR 25.571', amendment: '25-45' }]);
  });

  test.each([
    ['certification.pressureFactor', under({ amendment: 96, pressureFactor: 1.1 })],
    ['certification.pressureFactor', under({ pressureFactor: 1.1 })],
    ['loading.pressureFactor', under({ amendment: 96 }, { 'loading.pressureFactor': 1.1 })],
    [
      'report.regulations.0.amendment',
      under({ amendment: 96 }, { 'report.regulations': [{ section: '25.571(b)', amendment: '25-45' }] }),
    ],
  ])('refuses a %s that disagrees', (path, input) => {
    expect(refusal(() => analyse(input))).toMatchObject([{ path }]);
  });
});

describe("an example's value", () => {
  test.each(listExamples())('stays marked through a change of units: $name', ({ name, case: { units } }) => {
    const paths = (draft: any) => listOrigins(draft).map(({ path }) => path);
    expect(paths(marked(name))).toContain('crack.initial');
    expect(paths(caseInUnits(marked(name), units === 'us' ? 'si' : 'us'))).toEqual(paths(marked(name)));
  });

  test('is unmarked by confirming it, and by nothing else that leaves it as it is', () => {
    const draft = marked('swift-laminated');
    expect(originAt(confirmed(draft, 'material'), 'material.toughness')).toBeUndefined();
    expect(originAt(confirmed(draft, 'material'), 'loading.max')).toMatchObject({ source: null });
    const shorter = afterEdit(
      draft,
      withValue(draft, 'repair.doublers', draft.repair.doublers.slice(1)),
      'repair.doublers',
    );
    expect(originAt(shorter, 'repair.doublers.0.firstRow')).toMatchObject({ display: '2', source: null });
  });
});

test('signing is told where a case departs from the office, whichever of them changed', () => {
  const draft = withOffice(example('cabin-pressure', { 'inspection.method': 'hfec' }), office);
  expect(departuresFromOffice(caseInUnits(draft, 'si'), office)).toEqual([]);
  expect(departuresFromOffice(withValue(draft, 'inspection.detectable', 0.05), office)).toMatchObject([
    { path: 'inspection.detectable' },
  ]);
  expect(departuresFromOffice(draft, { ...office, type: { ...TYPE, radius: 78 } })).toEqual([
    {
      path: 'loading.radius',
      text: 'Loading › Fuselage radius departs from the aircraft type “Test narrowbody”: 74 in here, 78 in there.',
    },
  ]);
});
