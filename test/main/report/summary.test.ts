import { expect, test } from 'vitest';
import { analyse, analyseForReport } from '../../../src-core/analyse.ts';
import { caseInUnits } from '../../../src-core/case/schema.ts';
import { writeDossier } from '../../../src-main/report/write-report.ts';
import { example } from '../../support/cases.ts';
import { readPdf } from '../../support/pdf.ts';
import { dossierFor } from '../../support/reports.ts';

test.each(['fuselage-cutout', 'antenna-doubler', 'corrosion-blend'])(
  'the summary of %s keeps to page 2, and the symbols are listed',
  async (name) => {
    const pdf = await readPdf(await writeDossier(dossierFor({}, {}, name)));
    expect(pdf.pages[1]!.text).toMatch(
      /Figure 1\..*Threshold.*Least static margin \+0\.\d\d .*assumptions that matter most.*At \+10%.*Limits of these results.*task card/,
    );
    expect(pdf.text).toMatch(/Symbols and terms On the right.*Fracture toughness \d+/);
  },
);

test.each(['us', 'si'] as const)('the main assumptions are ranked as the power law has them, in %s units', (units) => {
  const paris = example('skin-crack', {
    'material.growth': { law: 'paris', units: 'si', c: 1e-10, n: 3 },
    loading: { kind: 'constant', max: 12, min: 0, limitStress: 15 },
    'crack.final': 0.5,
    inspection: undefined,
  });
  const { assumptions } = analyseForReport(caseInUnits(paris, units));
  // Up to a given size, life goes as the stress to the −3: 1.1⁻³ is 25% less. Toughness then plays no part.
  expect(assumptions[0]!.effect).toBe('At +10%: threshold −25%, interval −25%.');
  expect(assumptions.map(({ statement }) => statement)).toEqual([
    expect.stringMatching(/^Constant amplitude: maximum stress of (12 ksi|82.74 MPa)/),
    expect.stringMatching(/^(Initial flaw|High-frequency eddy current finds)/),
    expect.stringMatching(/^(Initial flaw|High-frequency eddy current finds)/),
    'Lives are divided by 2 in growth to the threshold, 4 for the interval',
  ]);
});

test("the least static margin is that of every check, an antenna's screws too", () => {
  const weak = analyse(example('antenna-doubler', { 'repair.antenna.allowables.pullThrough': 210 }));
  expect(weak.leastMargin!.check).toMatch(/^Pull-through/);
  expect(weak.leastMargin!.value).toBeLessThan(
    Math.min(...Object.values(weak.repair.margins as object).filter(Boolean)),
  );
  expect(analyse(example('corrosion-blend')).leastMargin!.check).toBe('Net section at ultimate load');
  expect(analyse(example('skin-crack')).leastMargin).toBeUndefined();
});

test('the methods named for a covered row are those that serve the whole repair', () => {
  const { sections, inspection } = analyse(example('fuselage-cutout'));
  const { blocks } = sections.find(({ title }) => title === 'Inspectability')!;
  const text = blocks.map((block) => (block.type === 'note' ? block.text : '')).join(' ');
  expect(text).toContain(`${inspection.repeat!.toLocaleString('en-US')} flights`);
  // From outside, the doubler hides the cutout's edge from every method.
  expect(inspection.methods.filter(({ side, repeat }) => side === 'outside' && repeat !== null)).toEqual([]);
  expect(text).not.toMatch(/from the outside, \S+ \S+/);
});
