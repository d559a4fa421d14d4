/** A handbook sheet as a data sheet: each value beside its source, if it is still the published one. */
import { refuse } from '../../fields/problems.ts';
import type { Quantity } from '../../fields/units.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import { lawName } from '../material-sheet.ts';
import type { Material } from '../schema.ts';
import { claimRow, enteredCells, isSameValue, PROVENANCE_COLUMNS, provenanceCells, type Sourced } from '../sourced.ts';
import { type SheetChoice, sheetChoiceSchema, SHEETS } from './choice.ts';
import { sheetCracking } from './cracking.ts';
import { gaugesOf, sheetStrengths } from './strengths.ts';

/** Why the handbook has nothing for this gauge. */
export function outOfRange({ sheet }: SheetChoice, show: (length: number) => string, gauge: number): string {
  const [from, to] = gaugesOf(sheet).map(show);
  return `the handbook gives ${SHEETS[sheet]} from ${from} to ${to}, not ${show(gauge)}. Choose another sheet, or enter the stock thickness`;
}

const entriesOf = (value: object): string => JSON.stringify(Object.entries(value).sort());

/** `path` is that of the material in the case. */
export function recordSheet(
  material: Partial<Material> & Pick<Material, 'name'>,
  choice: SheetChoice,
  { path, thickness }: { path: string; thickness: number | undefined },
  sheet: Worksheet,
): void {
  const gauge =
    choice.stock ?? thickness ?? refuse(`${path}.handbook.stock`, 'is required, since this repair gives no thickness');
  const show = (length: number): string => sheet.show(length, 'length');
  if (thickness !== undefined && gauge < 0.995 * thickness)
    refuse(`${path}.handbook.stock`, `must be at least the thickness of the part, ${show(thickness)}`);
  const strengths = sheetStrengths(choice, gauge) ?? refuse(`${path}.handbook.sheet`, outOfRange(choice, show, gauge));
  const { alloy, growth, toughness, notes } = sheetCracking(choice, gauge);
  if (material.alloy !== undefined && material.alloy !== alloy)
    refuse(`${path}.alloy`, `does not agree with the handbook sheet, ${SHEETS[choice.sheet]}`);

  const ownSource = material.source;
  const row = (
    label: string,
    quantity: Quantity,
    key: 'modulus' | 'yield' | 'toughness',
    published?: Sourced,
  ): string[][] =>
    claimRow(
      {
        label,
        quantity,
        value: material[key],
        published,
        ownSource,
        path: `${path}.${key}`,
        sourcePath: `${path}.source`,
      },
      sheet,
    );
  const law = growth && entriesOf(growth.value) === entriesOf(material.growth ?? {}) ? growth : undefined;
  if (material.growth && !law && !ownSource)
    sheet.warn(`The crack growth life cannot be traced: no source is given for the growth law of ${material.name}.`, {
      advice: 'Enter its source.',
      path: `${path}.source`,
    });
  const isOwnToughness = !toughness || !isSameValue(material.toughness ?? 0, toughness.value);
  const grain = sheetChoiceSchema.shape.grain.meta()?.optionLabels as Record<string, string>;
  sheet.table({
    title: `${SHEETS[choice.sheet]}, ${show(gauge)}: sources`,
    columns: PROVENANCE_COLUMNS,
    rows: [
      ...row('Modulus', 'stress', 'modulus', strengths.modulus),
      ...row('Yield strength', 'stress', 'yield', strengths.yield),
      ...row('Toughness', 'intensity', 'toughness', toughness),
      ...(material.growth
        ? [
            [
              'Growth law',
              lawName({ growth: material.growth }),
              ...(law ? provenanceCells(law, sheet) : enteredCells(ownSource)),
            ],
          ]
        : []),
    ],
    note: [`Load direction: ${grain[choice.grain]}.`, !isOwnToughness && notes.toughness, law && notes.growth]
      .filter(Boolean)
      .join(' '),
  });
}
