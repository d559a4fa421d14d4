/** Writes down what the inspection plan rests on: the bare plate, or by the user's choice the bond. */
import { recordCrack } from '../../../growth/record-crack.ts';
import { planInspections } from '../../../inspection/inspection-plan.ts';
import type { InspectionSettings } from '../../../inspection/inspection-schema.ts';
import type { Service } from '../../../loading/service.ts';
import { term, tex } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import { Worksheet } from '../../../presentation/worksheet.ts';
import { isFullWidth, type Patch } from '../model/mechanics.ts';
import { type Histories, plannedCracks, safeCycles, safeEnd } from '../planned-cracks.ts';

export const BONDS = { outside: 'outside bond', inside: 'inside bond' };
/** The analysis sets no method for the bond. */
const BOND_TASK = {
  place: 'The whole bond, for disbonds',
  method: 'Bond inspection to the NDT manual',
  cracks: Object.values(BONDS),
};

export function recordPlanBasis(
  patch: Patch,
  histories: Histories,
  settings: InspectionSettings,
  service: Service,
  sheet: Worksheet,
): void {
  const { lost, lostLater } = histories;
  if (!patch.bondCredit)
    recordCrack(lost, service, sheet, { label: 'patch lost', beside: lostLater ? [lostLater] : [] });
  sheet.section('Inspection');
  if (patch.bondCredit) recordBondCredit(patch, histories, settings, service, sheet);
  else recordNoCredit(histories, sheet);
  tabulateHistories(patch, histories, sheet);
  const from = patch.side === 'both' ? 'both sides' : `the ${patch.side}`;
  const until = isFullWidth(patch) ? 'for good' : `until its size is ${sheet.show(patch.span, 'length')}`;
  sheet.note(
    `From ${from}, the patch hides the crack ${until}, bonded or not, except from low-frequency eddy current and X-ray. The plan finds the crack, not a disbond.`,
  );
}

function recordNoCredit({ patched, lost, lostLater }: Histories, sheet: Worksheet): void {
  if (lost.cycles < patched.cycles)
    sheet.warn(
      `The crack growth life holds only while the patch stays bonded. With the patch lost it is ${sheet.show(lost.cycles, 'cycles')}, and the threshold and interval allow for that.`,
    );
  sheet.note(
    'The plan takes no credit for the bond, which may fail the day after an inspection. It rests on the growth of the bare plate, or of the patched plate where that is faster.',
  );
  sheet.requireTask('Inspect the bond for disbonds at the same visits.', BOND_TASK);
  if (!lostLater) return;
  sheet.step({
    title: 'Crack size at which losing the patch is worst',
    result: term('a_x', lostLater.lostAt, 'length'),
    formula: tex`\text{least } a \text{ with } (da/dN)_{bare} > (da/dN)_{patched}`,
    source: basis('The faster of the two rates'),
    note: 'Below this size, the cure stress or bending of the patch outweighs its bridging.',
  });
}

function recordBondCredit(
  { disbond }: Patch,
  histories: Histories,
  settings: InspectionSettings,
  { spectrum }: Service,
  sheet: Worksheet,
): void {
  const { threshold, repeat, unit } = planInspections(
    { cracks: plannedCracks(histories, false), cyclesPerFlight: spectrum.cyclesPerFlight },
    settings,
    new Worksheet(sheet.units),
  );
  const time = (value: number | null): string => (value === null ? 'none' : sheet.show(value, unit));
  sheet.warn(
    `The threshold and interval rely on the bond, by choice, and inspection cannot prove its strength. With the patch lost, the threshold would be ${time(threshold)} and the interval ${time(repeat)}.`,
    { advice: 'To plan on those, take no credit for the bond.', path: 'repair.bondCredit' },
  );
  sheet.note(
    'The plan takes credit for the bond, by choice. The strength and durability of the bonding process are substantiated outside this analysis.',
  );
  const found =
    disbond > 0 ? `a disbond reaches more than ${sheet.show(disbond, 'length')} from the crack` : 'any is found';
  sheet.requireTask(
    `Inspect the bond of the whole patch for disbonds after the cure and at the same visits, since the interval relies on it. Replace the patch before further flight if ${found}.`,
    { ...BOND_TASK, purpose: `Do this after the cure too. Replace the patch before further flight if ${found}` },
  );
}

function tabulateHistories({ bondCredit }: Patch, histories: Histories, sheet: Worksheet): void {
  const cracks = plannedCracks(histories, bondCredit);
  const lives = cracks.map(safeCycles);
  sheet.table({
    title: 'Growth that the plan covers',
    columns: [['History'], ['Counted up to', 'length'], ['Life', 'cycles']],
    rows: cracks.map((crack, index) => [crack.name, safeEnd(crack), lives[index] as number]),
    marked: [lives.indexOf(Math.min(...lives))],
    note: 'Each starts at the initial crack. The threshold and the interval each take the shortest.',
  });
}
