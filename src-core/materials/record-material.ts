/** Writes a material into the result: its source, its growth law, a da/dN plot and what is doubtful about them. */
import type { Worksheet } from '../presentation/worksheet.ts';
import { recordSheet } from './handbook/record-sheet.ts';
import type { GrowthLaw } from './laws/growth-laws.ts';
import { departuresFromLibrary } from './library.ts';
import { warnOfDoubts, writeMaterial } from './material-sheet.ts';
import type { Material } from './schema.ts';

/** `material` is in internal units. */
export function recordMaterial(material: Material, law: GrowthLaw, sheet: Worksheet, thickness?: number): void {
  warnOfDoubts(material, law, sheet);
  const changed = departuresFromLibrary(material);
  if (changed.length > 0) {
    sheet.warn(
      `The source printed for ${material.name} does not cover all its values: it cites the library's source, but differs from it in: ${changed.join('; ')}.`,
      { advice: 'Add where the change comes from to its source.', path: 'material.source' },
    );
  }
  if (sheet.sections.some(({ title }) => title === 'Material')) return;
  sheet.section('Material');
  if (material.handbook) recordSheet(material, material.handbook, { path: 'material', thickness }, sheet);
  writeMaterial(material, law, sheet);
}
