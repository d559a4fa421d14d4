/** Damage ground out of the face of a wide skin as a shallow dish. */
import { bulgingFactor, recordBulging, shellAlongAxis, withBulging } from '../../../fracture/bulging.ts';
import type { CrackModel } from '../../../fracture/crack-model.ts';
import { drawCrackFront, recordPartThrough } from '../../../fracture/record-part-through.ts';
import { stiffeningOf, withStiffeners } from '../../../fracture/stiffened/stiffening.ts';
import { breakthroughOf } from '../../../growth/record-crack.ts';
import { serviceOf } from '../../../growth/service-of.ts';
import { recordStiffeners, warnOfBrokenStiffener } from '../../../growth/stiffened/record-stiffeners.ts';
import type { Loading } from '../../../loading/schema.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { CaseOf } from '../../kind/input.ts';
import type { RepairOutcome } from '../../kind/repair-kind.ts';
import { assessBlend, blendedSide, warnOfLocalYield } from '../common/blend-cracks.ts';
import { rateFatigue } from '../common/fatigue.ts';
import { compareWithManual } from '../common/manual-limit.ts';
import { checkNetSection } from '../common/net-section.ts';
import { recordSolid } from '../common/record-solid.ts';
import { plotBetas } from '../common/record-solution.ts';
import { dishOf } from './dish.ts';
import { dishCracks } from './dish-cracks.ts';
import { dishStress } from './dish-stress.ts';
import { drawDish } from './drawing.ts';
import { netSectionOfDish, recordDishStress, recordFit, recordThrough } from './record-dish.ts';
import type { DishRepair } from './schema.ts';
import { dishWorkshop } from './workshop.ts';

function transverseOf({ transverseRatio }: DishRepair, loading: Loading, sheet: Worksheet): number {
  const fallback =
    loading.kind === 'pressure'
      ? { value: loading.direction === 'hoop' ? 0.5 : 2, reason: 'Hoop stress is twice the longitudinal stress.' }
      : { value: 0, reason: 'The loading gives one stress alone.' };
  const ratio = sheet.assume('repair.transverseRatio', transverseRatio, fallback);
  if (ratio > 1)
    sheet.warn(
      `The lives may be too long: a crack in the other direction may be the more severe, since the stress across the load is ${sheet.show(ratio)} times that along it.`,
      { advice: 'Analyze the dish under that stress too.', path: 'loading' },
    );
  return ratio;
}

export function assessDish(input: CaseOf<DishRepair & { kind: string }>, sheet: Worksheet): RepairOutcome {
  const { repair, loading } = input;
  const dish = dishOf(repair, sheet);
  const { thickness, depth, fitted } = dish;
  const service = serviceOf(input, sheet, thickness);
  const transverse = transverseOf(repair, loading, sheet);
  const stress = dishStress(dish, transverse);
  const { kt } = stress;
  sheet.section('Stress concentration');
  if (fitted) recordFit(fitted, stress, sheet);
  const convergence = recordSolid('the dish', stress.solvedKt, stress.solved, service.spectrum.peak, sheet);
  recordDishStress(dish, stress, transverse, sheet);
  warnOfLocalYield(kt, service, sheet);
  const netSection = checkNetSection(netSectionOfDish(dish, stress), repair, service, sheet);
  const manualLimit = compareWithManual(repair.manualLimit, fitted?.deepest ?? depth, thickness, sheet);
  const fatigue = rateFatigue(kt, repair.fatigue ?? {}, service, sheet);

  const side = blendedSide(repair.side, sheet);
  const { flaws, site, front, blueprint, throughStress } = dishCracks(dish, stress, { ...input, side }, service, sheet);
  const skin = shellAlongAxis({ bulging: repair.bulging, loading, thickness }, service, sheet);
  // The crack starts in what is left of the skin, which bulges more.
  const shell = skin && { ...skin, thickness: thickness - depth };
  const { stiffeners } = repair;
  const stiffening = stiffeningOf({ stiffeners, loading, thickness, width: dish.panelWidth, shell }, service, sheet);
  const inSkin = (flat: CrackModel, within = shell): CrackModel => {
    const bulged = within ? withBulging(flat, within, (size) => size) : flat;
    return stiffening ? withStiffeners(bulged, stiffening, (size) => size) : bulged;
  };
  sheet.section('Stress intensity');
  const grown = assessBlend([inSkin(site)], [inSkin(blueprint, skin)], flaws, service, sheet);
  const [crack] = grown.cracks;
  const { initial, end } = crack;

  sheet.section('Stress intensity');
  sheet.note('Every crack size, the detectable one too, is a half length along the surface, across the load.');
  if (front) recordPartThrough(front, end, sheet);
  const breakthrough = front && breakthroughOf(front, crack, sheet);
  const through = Math.max(initial, front?.breakthrough ?? 0);
  if (through <= end)
    recordThrough(through, through > initial ? 'at breakthrough' : 'at the start', throughStress(through), dish, sheet);
  if (end > through) recordThrough(end, 'at the end of the life', throughStress(end), dish, sheet);
  if (shell) recordBulging(shell, end, sheet, 'the end of the life');
  plotBetas([crack, grown.baseline], sheet);
  warnOfBrokenStiffener(stiffening, sheet);
  const stiffened = recordStiffeners(stiffening, { initial, end }, service, sheet);

  const length = (value: number): number => sheet.out(value, 'length');
  return {
    findings: {
      method: 'elastic',
      kt,
      solvedKt: stress.solvedKt,
      depth: length(depth),
      length: length(dish.length),
      across: length(dish.across),
      deepestReading: fitted && length(fitted.deepest),
      rootStress: {
        ...stress.linear,
        profile: stress.profile.map(([z, each]) => ({ depth: length(z), stress: each })),
      },
      breakthrough,
      initialBulging: shell && bulgingFactor(shell, initial),
      fractionalLoss: grown.fractionalLoss,
      fatigue: fatigue.findings,
      netSection,
      manualLimit,
      convergence,
      ...stiffened.findings,
    },
    cracks: grown.cracks,
    baseline: grown.baseline,
    ...fatigue.basis,
    fatiguePlace: 'root of the dish',
    cyclesPerFlight: service.spectrum.cyclesPerFlight,
    workshop: () => dishWorkshop(dish, side, sheet),
    drawings: [
      drawDish(dish, front, crack, sheet),
      ...(front ? [drawCrackFront(front, end, sheet)] : []),
      ...stiffened.drawings,
    ],
  };
}
