/** What secondary bending would cost, for a case that leaves it out. */
import { formatList } from '../../../presentation/format.ts';
import { ScratchSheet } from '../../../presentation/scratch-sheet.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { placeOf } from '../joint/load-transfer.ts';
import { type JointLives, livesOf, planFor } from './lives.ts';

/** A joint that bends less than this share of its stress is as good as symmetric. */
const NEGLIGIBLE = 0.005;

export function warnOfBendingLeftOut(flat: JointLives, bendingRatio: number, sheet: Worksheet): void {
  if (bendingRatio < NEGLIGIBLE) return;
  const { input, service } = flat.setting;
  const withBending = { ...input, repair: { ...input.repair, secondaryBending: true } };
  const bent = livesOf(withBending, service, new ScratchSheet(sheet.units), flat.loaded);
  const [before, after] = [planFor(flat.basis, flat.setting), planFor(bent.basis, bent.setting)];
  const change = (name: string, unit: 'cycles' | 'flights', was?: number | null, is?: number | null): string[] =>
    was && Number.isFinite(was)
      ? [`the ${name} from ${sheet.show(was, unit)} to ${is ? sheet.show(is, unit) : 'none'}`]
      : [];
  const costs = [
    ...change('fatigue life', 'cycles', flat.fatigue.governing.life, bent.fatigue.governing.life),
    ...change('threshold', before.unit, before.threshold, after.threshold),
    ...change('interval', before.unit, before.repeat, after.repeat),
  ];
  const cost = costs.length > 0 ? ` With nothing to restrain it, it would cut ${formatList(costs)}.` : '';
  sheet.warn(
    `The lives may be too long: secondary bending was not included. It is ${sheet.show(bendingRatio)} times the stress in the ${placeOf(flat.sites[0].hole).replace(', ', ' at ')}.${cost}`,
    { advice: 'Apply secondary bending, unless the structure holds the joint flat.', path: 'repair.secondaryBending' },
  );
}
