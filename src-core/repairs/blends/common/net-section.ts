/** Static strength of what is left after grinding, without a crack. */
import { positive } from '../../../fields/fields.ts';
import { refuse } from '../../../fields/problems.ts';
import type { Service } from '../../../loading/service.ts';
import { sheetStrengths } from '../../../materials/handbook/strengths.ts';
import type { Material } from '../../../materials/schema.ts';
import { type Formula, term, tex } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';

const ULTIMATE_FACTOR = 1.5;

export const ultimateStrengthField = positive(
  'stress',
  'Ultimate strength',
  'Adds a net-section check at 1.5 times the limit stress.',
  { advanced: true, belongsTo: ['../material.alloy'], checkAfter: ['../material.name'] },
).optional();

export interface NetSection {
  /** Net stress per unit remote stress, after and before the blend. */
  ratio: number;
  ratioBefore: number;
  formula: Formula;
  basis: string;
}

export const INFINITE_SECTION: NetSection = {
  ratio: 1,
  ratioBefore: 1,
  formula: tex`\lim_{W \to \infty} \frac{W}{W_{net}}`,
  basis: 'An infinite part loses no section; give its size to check the material removed',
};

export interface NetSectionFindings {
  stress: number;
  strengthLoss: number;
  yieldMargin: number;
  ultimateMargin: number | null;
}

function publishedUltimate(
  { handbook }: Material,
  thickness: number | undefined,
  sheet: Worksheet,
): number | undefined {
  const gauge = handbook?.stock ?? thickness;
  const published = handbook && gauge !== undefined ? sheetStrengths(handbook, gauge)?.tension : undefined;
  return (
    published && sheet.assume('repair.ultimateStrength', undefined, { ...published, reason: 'Of the handbook sheet.' })
  );
}

export function checkNetSection(
  section: NetSection,
  repair: { ultimateStrength?: number; thickness?: number },
  { material, spectrum }: Service,
  sheet: Worksheet,
): NetSectionFindings {
  const ultimateStrength = repair.ultimateStrength ?? publishedUltimate(material, repair.thickness, sheet);
  if (ultimateStrength !== undefined && ultimateStrength < material.yield)
    refuse('repair.ultimateStrength', `must be at least the yield strength, ${sheet.show(material.yield, 'stress')}`);
  const ratio = term('k_{net}', section.ratio);
  const stress = term('S_{net}', section.ratio * spectrum.limitStress, 'stress');
  const strengthLoss = 1 - section.ratioBefore / section.ratio;
  sheet.section('Static strength');
  sheet.step({
    title: 'Net-section factor, without a crack',
    result: ratio,
    formula: section.formula,
    source: basis(section.basis),
    note:
      strengthLoss > 0
        ? `The section has lost ${sheet.show(100 * strengthLoss, 'percent')} of its static strength.`
        : undefined,
  });
  sheet.step({
    title: 'Net-section stress at limit load',
    result: stress,
    formula: tex`${ratio} \cdot ${term('S_{lim}', spectrum.limitStress, 'stress')}`,
    source: basis('Equilibrium'),
  });

  const margin = (load: 'limit' | 'ultimate', symbol: string, strength: number): number => {
    const isUltimate = load === 'ultimate';
    const value = strength / (isUltimate ? ULTIMATE_FACTOR : 1) / stress.value - 1;
    sheet.margin(`Net section at ${load} load`, value);
    sheet.step({
      title: `Margin of safety at ${load} load`,
      result: term('MS', value, 'margin'),
      formula: tex`\frac{${term(symbol, strength, 'stress')}}{${isUltimate ? tex`1.5 \cdot ${stress}` : stress}} - 1`,
      source: basis(isUltimate ? 'Ultimate load taken as 1.5 times limit load' : 'No net-section yield at limit load'),
    });
    if (value < 0)
      sheet.warn(
        `The blended section fails the static check at ${load} load: its margin is ${sheet.show(value, 'margin')}.`,
        {
          level: 'critical',
          advice: 'The part needs a shallower blend or a reinforcing repair.',
        },
      );
    return value;
  };
  const yieldMargin = margin('limit', 'F_{ty}', material.yield);
  const ultimateMargin = ultimateStrength === undefined ? null : margin('ultimate', 'F_{tu}', ultimateStrength);
  if (ultimateMargin === null) sheet.note('Ultimate load is not checked, since no ultimate strength is given.');
  return { stress: sheet.out(stress.value, 'stress'), strengthLoss, yieldMargin, ultimateMargin };
}
