/** A material as a data sheet, the same in the library and in a result. */
import { fieldTree, groupFor } from '../fields/field-tree.ts';
import { type Quantity, toInternal, type UnitSystem } from '../fields/units.ts';
import type { Section, Warning } from '../presentation/blocks.ts';
import { term } from '../presentation/equation.ts';
import { displayInput, listInputs } from '../presentation/input-table.ts';
import { Worksheet } from '../presentation/worksheet.ts';
import { alloyField } from './alloy.ts';
import { borrowedConstantsWarning } from './borrowed-constants.ts';
import { type Growth, type GrowthLaw, growthLaw } from './laws/growth-laws.ts';
import { growthSchema } from './laws/growth-schema.ts';
import { ratePlot } from './laws/rate-plot.ts';
import { slowRateWarning, usualRange, usualRate } from './laws/usual-rate.ts';
import { type LibraryEntry, materialIn, type PartialMaterial } from './library.ts';

const GROWTH_FIELD = fieldTree(growthSchema);
const SAMPLE_SIZE = 1;

export function lawName({ growth }: Pick<PartialMaterial, 'growth'>): string {
  return groupFor(GROWTH_FIELD, growth)?.label ?? growth.law;
}

/** One row for the law's own constants, and one for each group within it. */
function constantsOf(growth: Growth): string[][] {
  const rows = new Map<string, string[]>();
  if (growth.law === 'table') rows.set('Curves', [`R = ${growth.curves.map(({ r }) => r).join(', ')}`]);
  for (const { path, label, display } of listInputs(GROWTH_FIELD, growth, growth.units).lines) {
    if (/^(?:law|units|curves\..*)$/.test(path)) continue;
    const [name = '', group = 'Constants'] = label.split(' › ').reverse();
    const stated = `${name}${/^[-\d]/.test(display) ? ' =' : ':'} ${display}`;
    rows.set(group, [...(rows.get(group) ?? []), stated]);
  }
  return [...rows].map(([group, values]) => [group, values.join('; ')]);
}

/** `material` is in internal units. */
export function writeMaterial(material: PartialMaterial, law: GrowthLaw, sheet: Worksheet): void {
  const { name, alloy, source, notes, growth, toughness } = material;
  const shown = (value: number | undefined, quantity: Quantity): string =>
    value === undefined ? 'Not in the source; the note says what to look up' : sheet.show(value, quantity);
  const { at, rate } = usualRate(law, growth.units);
  sheet.table({
    title: name,
    columns: [['Property'], ['Value']],
    rows: [
      ...(alloy ? [['Alloy', displayInput(fieldTree(alloyField), alloy, sheet.units)]] : []),
      // A handbook sheet has a table of its own, with a source for each value.
      ...(material.handbook
        ? []
        : [
            ['Source', source ?? 'None given'],
            ['Modulus', shown(material.modulus, 'stress')],
            ['Yield', shown(material.yield, 'stress')],
            ['Toughness', shown(toughness, 'intensity')],
          ]),
      ['Growth law', `${lawName(material)}, ${growth.units === 'us' ? 'in/cycle with ksi√in' : 'm/cycle with MPa√m'}`],
      ...constantsOf(growth),
      ['Rate', `${rate} at ${at}`],
    ],
  });
  if (notes) sheet.note(notes);
  sheet.plot(ratePlot(growth, toughness));
  law.explain(sheet);
}

export function warnOfDoubts(material: PartialMaterial, law: GrowthLaw, sheet: Worksheet, path = 'material'): void {
  const { name, source, modulus, toughness, growth } = material;
  if (!source && !material.handbook)
    sheet.warn(`The lives cannot be traced: no source is given for the properties of ${name}.`, {
      advice: 'Enter their source.',
      path: `${path}.source`,
    });
  for (const warning of [slowRateWarning(law, modulus, sheet.units), borrowedConstantsWarning(material)])
    if (warning) sheet.addWarning({ ...warning, path: `${path}.growth` });
  const fitted = growth.law === 'nasgro' ? toInternal(growth.kc, 'intensity', growth.units) : 0;
  if (toughness !== undefined && fitted > 1.01 * toughness) {
    sheet.warn(
      `The life may be too long: the Kc of the NASGRO fit, ${sheet.show(fitted, 'intensity')}, is above the toughness of ${sheet.show(toughness, 'intensity')}, so growth near fracture is too slow.`,
      { advice: 'Enter the Kc for this thickness.', path: `${path}.growth.kc` },
    );
  }
}

/** A library entry for the screen, with its law worked for one cycle. */
export function describeMaterial(
  entry: Pick<LibraryEntry, 'material' | 'units'>,
  units: UnitSystem,
): { sections: Section[]; warnings: Warning[] } {
  const material = materialIn(entry, 'us');
  const law = growthLaw(material.growth);
  const sheet = new Worksheet(units);
  sheet.section('Material');
  writeMaterial(material, law, sheet);
  const range = usualRange(material.growth.units);
  for (const step of law.leadingSteps?.(range, 0, SAMPLE_SIZE) ?? []) sheet.step(step);
  sheet.step({
    title: `Rate at ΔK = ${sheet.show(range, 'intensity')} and R = 0`,
    result: term('\\frac{da}{dN}', law.rate(range, 0, SAMPLE_SIZE, 0), 'rate'),
    formula: law.formula(range, 0, SAMPLE_SIZE),
    source: law.source,
    note:
      units === material.growth.units
        ? undefined
        : 'The law is evaluated in its own units and the rate then converted.',
  });
  warnOfDoubts(material, law, sheet);
  return { sections: sheet.sections, warnings: sheet.warnings };
}
