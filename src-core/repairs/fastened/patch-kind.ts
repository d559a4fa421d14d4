/** Doublers of any outline with any fastener layout, solved whole. */
import { serviceOf } from '../../growth/service-of.ts';
import { leastBy } from '../../numerics/least.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { CaseOf } from '../kind/input.ts';
import { defineKind, type RepairOutcome } from '../kind/repair-kind.ts';
import { recordLives, warnOfDissimilar } from './assess-lives.ts';
import { staticFindings } from './evaluation/findings.ts';
import { livesOf } from './evaluation/lives.ts';
import { effectiveStress } from './fatigue/effective-stress.ts';
import { type PatchRepair, patchSchema } from './patch/schema.ts';
import { assessAntenna } from './solved/antenna.ts';
import { recordScope } from './solved/cautions.ts';
import { criticalHolesOf } from './solved/critical-holes.ts';
import { circledIn, drawLayout, drawStress } from './solved/draw-patch.ts';
import { patchDetails } from './solved/patch-details.ts';
import { patchHoles } from './solved/patch-holes.ts';
import { patchStrength } from './solved/patch-statics.ts';
import { resolveOrientation, resolvePatch } from './solved/patch.ts';
import { holeFigures, holeFindings, recordFlexibilities, recordHoles } from './solved/record-patch.ts';
import { recordCutouts, recordHole, recordMethod, solutionFindings } from './solved/record-solution.ts';
import { skinLoads, solvePatch } from './solved/solution.ts';
import { recordAllowables } from './strength/record-allowables.ts';
import { recordDetails, recordStrength } from './strength/record-strength.ts';
import { patchWorkshop } from './workshop/patch-workshop.ts';

const HOLES_SHOWN = 12;

export const fastenedPatch = defineKind({
  schema: patchSchema,
  summary: 'Doublers of any outline with any fastener layout, over cutouts or under an antenna, solved whole.',
  starter: 'ring-doubler',
  assess: assessPatch,
});

function assessPatch(input: CaseOf<PatchRepair>, sheet: Worksheet): RepairOutcome {
  const { repair } = input;
  const service = serviceOf(input, sheet, repair.skin.thickness);
  const { peak } = service.spectrum;
  const patch = resolvePatch(input, service, sheet);
  const orientation = resolveOrientation(input, sheet);
  const solution = solvePatch(patch);
  const { holes, edges } = patchHoles(patch, solution);
  const solved = { patch, solution, holes };
  const details = patchDetails(solved, repair, sheet);
  const strength = patchStrength(solved, input, service, sheet);
  const lives = livesOf(input, service, sheet, {
    holes: holes.map(({ views }) => leastBy(views, (hole) => -effectiveStress(hole))),
    cracked: (governing, setting) => criticalHolesOf(holes, governing, setting),
    cutouts: edges,
  });
  const figures = holeFigures(solved, lives.fatigue, strength);

  sheet.section('Load transfer');
  if (repair.parents)
    sheet.note(
      `Solved here as one, each of which keeps its own requirement too: ${repair.parents.map((title) => `“${title}”`).join(', ')}.`,
    );
  recordMethod(patch, solution, sheet);
  recordFlexibilities(solved, sheet);
  recordHoles(figures, peak, sheet);
  recordHole(lives.sites[0].hole, peak, sheet);
  recordCutouts(patch, solution, peak, sheet);

  sheet.section('Static strength');
  const [skin, ...covers] = patch.layers;
  const parts = { skin, covers, fastener: patch.groups[0].fastener };
  if (repair.allowables) recordAllowables(parts, repair.allowables, input.material?.handbook, sheet);
  if (strength) recordStrength(strength, sheet, HOLES_SHOWN);
  else
    sheet.warn(
      'The repair is not shown to carry ultimate load: no allowables are given, so static strength is not checked.',
      { advice: 'Enter the static allowables to get the margins.', path: 'repair.allowables' },
    );
  recordDetails(details, sheet);
  const antenna = assessAntenna(input, patch, orientation, sheet);
  recordScope(patch, lives, sheet);
  const outcome = recordLives(lives, { transverseRatio: patch.remote[1], shown: HOLES_SHOWN }, sheet);
  warnOfDissimilar(patch.layers, repair.flexibility, sheet);

  const each = holeFindings(figures, peak, input.crack.initial, sheet);
  // Without a cabin, an antenna or a word from the user, nothing says which way the aircraft points.
  const isOriented = input.loading.kind === 'pressure' || (repair.forward ?? repair.up ?? repair.antenna) !== undefined;
  const plan = {
    patch,
    solution,
    circled: circledIn(lives),
    orientation: isOriented ? orientation : undefined,
    antenna: repair.antenna,
  };
  return {
    ...outcome,
    findings: {
      highestFastenerLoad: sheet.out(Math.max(...skinLoads(solution)) * peak, 'force'),
      fasteners: each.slice(0, patch.layout.fasteners.length),
      openHoles: each.slice(patch.layout.fasteners.length),
      ...solutionFindings(patch, solution, sheet),
      ...staticFindings(strength, details),
      antenna,
      ...outcome.findings,
    },
    workshop: (inspection) => patchWorkshop(patch, lives, input, inspection),
    drawings: [drawLayout(plan), drawStress(plan, peak, sheet), ...outcome.drawings],
  };
}
