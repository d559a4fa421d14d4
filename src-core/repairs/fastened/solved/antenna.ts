/** Hands an antenna's checks the sheets that it is mounted on. */
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { CaseOf } from '../../kind/input.ts';
import { type AntennaFindings, checkAntenna } from '../antenna/check-antenna.ts';
import { AXES, type Orientation } from '../patch/orientation.ts';
import type { PatchRepair } from '../patch/schema.ts';
import { layerOf, type Patch } from './patch.ts';

export function assessAntenna(
  { repair: { antenna }, loading }: CaseOf<PatchRepair>,
  patch: Patch,
  { forward }: Orientation,
  sheet: Worksheet,
): AntennaFindings | undefined {
  if (!antenna) return undefined;
  const screws = patch.layout.openHoles.filter(({ group }) => group < 0).slice(0, antenna.screws.at.length);
  const thicknesses = screws.map(({ sheets }) => Math.min(...sheets.map((each) => layerOf(patch, each).thickness)));
  const cabin = loading.kind === 'pressure' ? loading : undefined;
  sheet.requireTask(
    'Remove the antenna for each inspection, and inspect around the holes under its base.',
    'among the places',
  );
  return checkAntenna(antenna, { forward: AXES[forward], thicknesses, cabin }, sheet);
}
