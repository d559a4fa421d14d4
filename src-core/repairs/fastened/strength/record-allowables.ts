/** Where each allowable comes from. */
import { rivetOf } from '../../../materials/fasteners/rivets.ts';
import type { SheetChoice } from '../../../materials/handbook/choice.ts';
import { recordSheet } from '../../../materials/handbook/record-sheet.ts';
import { type Claim, claimRow, PROVENANCE_COLUMNS } from '../../../materials/sourced.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { Fastener, Layer } from '../joint/joint.ts';
import type { Allowables } from '../schema/allowables.ts';
import { type PublishedAllowables, publishedFor, SHEET_ALLOWABLES } from './published-allowables.ts';

interface Parts {
  skin: Pick<Layer, 'thickness'>;
  covers: Pick<Layer, 'thickness' | 'material' | 'path'>[];
  fastener: Pick<Fastener, 'part' | 'diameter'>;
}

export function recordAllowables(
  { skin, covers, fastener }: Parts,
  allowables: Allowables,
  choice: SheetChoice | undefined,
  sheet: Worksheet,
): void {
  for (const { material, path, thickness } of covers)
    if (material?.handbook) recordSheet(material, material.handbook, { path: `${path}.material`, thickness }, sheet);
  const { source, fastenerSource } = allowables;
  const rivet = rivetOf(fastener.part);
  if (!choice && !rivet && !fastenerSource) {
    if (!source)
      sheet.warn('The static margins cannot be traced: no source is given for the static allowables.', {
        advice: 'Enter their source.',
        path: 'repair.allowables.source',
      });
    return;
  }
  const published = publishedFor(choice, skin, covers);
  const ofFastener = fastenerSource ?? source;
  const at = (key: string, sourceKey = 'source'): Pick<Claim, 'path' | 'sourcePath'> => ({
    path: `repair.allowables.${key}`,
    sourcePath: `repair.allowables.${sourceKey}`,
  });
  const name = fastener.part ?? 'Fastener';
  sheet.table({
    title: 'Allowables and their sources',
    columns: PROVENANCE_COLUMNS,
    rows: [
      ...(Object.entries(SHEET_ALLOWABLES) as [keyof PublishedAllowables, string][]).flatMap(([key, label]) => {
        const quantity = key === 'shortEdgeBearing' ? 'none' : 'stress';
        return claimRow(
          { label, quantity, value: allowables[key], published: published[key], ownSource: source, ...at(key) },
          sheet,
        );
      }),
      ...(rivet
        ? claimRow(
            {
              label: `${name} hole`,
              quantity: 'length',
              value: fastener.diameter,
              published: rivet.diameter,
              ownSource: ofFastener,
              ...at('fastenerSource', 'fastenerSource'),
            },
            sheet,
          )
        : []),
      ...claimRow(
        {
          label: `${name} single shear`,
          quantity: 'force',
          value: allowables.fastenerShear,
          published: rivet?.shear,
          ownSource: ofFastener,
          ...at('fastenerShear', 'fastenerSource'),
        },
        sheet,
      ),
    ],
    note: choice && 'Bearing strengths are dry-pin values. With a wet pin they can be 10% or more lower.',
  });
}
