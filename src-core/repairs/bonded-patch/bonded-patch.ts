/** A composite patch bonded over a through crack (Wang 2004; Rose). */
import { refuse } from '../../fields/problems.ts';
import { bulgingFactor } from '../../fracture/bulging.ts';
import { growCrack } from '../../growth/crack-history.ts';
import { assessCrack } from '../../growth/record-crack.ts';
import { serviceOf } from '../../growth/service-of.ts';
import { recordStiffeners, warnOfBrokenStiffener } from '../../growth/stiffened/record-stiffeners.ts';
import { defineKind } from '../kind/repair-kind.ts';
import { warnOfLimits } from './cautions.ts';
import { recordDisbonds, recordNetSection, recordOutgrowth, recordPatchLost } from './damage-cases.ts';
import { MARGIN_IDS, marginOf, recordMargins } from './margins.ts';
import { stiffnessRatio } from './model/joint.ts';
import { mechanicsOf } from './model/mechanics.ts';
import { patchOf } from './model/patch.ts';
import { bareCrack, patchedCrack } from './model/patched-crack.ts';
import { type BondedPatchRepair, bondedPatchSchema } from './model/schema.ts';
import { historiesOf, plannedCracks, safeCycles } from './planned-cracks.ts';
import { drawPlan, drawSection } from './record/drawing.ts';
import { plotIntensities, recordIntensity } from './record/record-intensity.ts';
import { recordMechanics } from './record/record-mechanics.ts';
import { recordPlanBasis } from './record/record-plan.ts';
import { bondedWorkshop } from './record/workshop.ts';

export const bondedPatch = defineKind({
  schema: bondedPatchSchema,
  summary: 'A composite patch bonded over a center or edge crack.',
  starter: 'bonded-patch',
  assess(input, sheet) {
    const { repair, crack: sizes } = input;
    const service = serviceOf(input, sheet, repair.thickness);
    const { spectrum } = service;
    const patch = patchOf(input, service, sheet);
    const mechanics = mechanicsOf(patch);
    const model = patchedCrack(patch);
    const longest = model.stages.at(-1)?.to ?? 0;
    if (sizes.initial >= longest)
      refuse(
        'crack.initial',
        `must be less than ${sheet.show(longest, 'length')}, where the handbook's bulging factor ends`,
      );
    warnOfLimits(input, patch, mechanics, service, sheet);

    sheet.section('Load sharing');
    recordMechanics(patch, mechanics, sheet);
    sheet.section('Stress intensity');
    const intensities = recordIntensity(patch, mechanics, { model, initial: sizes.initial }, spectrum, sheet);
    sheet.section('Static margins');
    const checks = recordMargins(patch, mechanics, service, sheet);

    const baseline = growCrack(bareCrack(patch), service, {
      ...sizes,
      initial: sizes.baselineInitial ?? sizes.initial,
    });
    const others = pliesToCompare(repair).map((plies) => ({
      plies,
      crack: growCrack(patchedCrack({ ...patch, plies }), service, sizes),
    }));
    const beside = [baseline, ...others.map(({ crack }) => crack)];
    const crack = assessCrack(model, service, sizes, sheet, { beside });
    recordNetSection(patch, mechanics, crack, sheet);
    if (crack.cycles < baseline.cycles && baseline.initial === crack.initial)
      sheet.warn(
        `By this analysis the patch shortens the life, from ${sheet.show(baseline.cycles, 'cycles')} to ${sheet.show(crack.cycles, 'cycles')}: its cure stress or bending outweighs its bridging.`,
        { advice: 'Patch both sides, support the plate or cure cooler.', path: 'repair.patch.side' },
      );

    const comparison = [{ plies: patch.plies, crack }, ...others].sort((a, b) => a.plies - b.plies);
    const compared = comparison.map(({ plies, crack: { cycles } }) => ({
      plies,
      stiffnessRatio: stiffnessRatio({ ...patch, plies }),
      cycles,
    }));
    sheet.section('Stress intensity');
    plotIntensities([crack, ...beside], patch.span, spectrum, sheet);
    sheet.section('Crack growth');
    sheet.table({
      title: 'Ply counts side by side',
      columns: [
        ['Plies', 'none'],
        ['Stiffness ratio', 'none'],
        ['Life', 'cycles'],
      ],
      rows: [
        ['Bare plate', null, baseline.cycles],
        ...compared.map((row) => [row.plies, row.stiffnessRatio, row.cycles]),
      ],
      marked: [1 + comparison.findIndex(({ plies }) => plies === patch.plies)],
      note: 'Each has the same outline. Only the marked one has its margins checked.',
    });

    sheet.section('Disbond, outgrown and lost patch');
    recordDisbonds(patch, crack, service, sheet);
    const outgrown = recordOutgrowth(patch, mechanics, crack, sheet);
    const patchLost = recordPatchLost(patch, crack, service, sheet);
    const histories = historiesOf(patch, crack, service);
    recordPlanBasis(patch, histories, input.inspection ?? {}, service, sheet);
    const cracks = plannedCracks(histories, patch.bondCredit);

    warnOfBrokenStiffener(patch.stiffening, sheet);
    const stiffened = recordStiffeners(
      patch.stiffening,
      { initial: sizes.initial, end: histories.lost.end },
      service,
      sheet,
    );
    if (patch.stiffening)
      sheet.note(
        'This is the bare plate, with the patch lost. Under the patch, intact stiffeners earn no credit, and a broken one counts in full.',
      );

    const finite = (cycles: number): number | null => (cycles < Infinity ? cycles : null);
    const { limitingK } = intensities;
    return {
      findings: {
        method: patch.method,
        stiffnessRatio: mechanics.stiffnessRatio,
        shearLagLength: sheet.out(mechanics.lag, 'length'),
        transitionLength: sheet.out(mechanics.transition, 'length'),
        plateStressRatio: mechanics.underPatch,
        loadAttraction: mechanics.attraction,
        bendingFactor: mechanics.bending.crack,
        longCrackBendingFactor: mechanics.bending.longCrack,
        ...(patch.shell && { initialBulging: bulgingFactor(patch.shell, sizes.initial) }),
        ...stiffened.findings,
        cureStress: sheet.out(mechanics.cureStress, 'stress'),
        limitingK: limitingK === undefined ? null : sheet.out(limitingK, 'intensity'),
        initialDeltaK: sheet.out(intensities.deltaK, 'intensity'),
        bareDeltaK: sheet.out(intensities.bareDeltaK, 'intensity'),
        initialResidualK: sheet.out(intensities.residualK, 'intensity'),
        initialR: intensities.stressRatio,
        margins: Object.fromEntries(MARGIN_IDS.map((id) => [id, marginOf(checks[id])])),
        requiredOverlap: sheet.out(checks.overlap.demand, 'length'),
        outgrown,
        patchLost,
        safeCycles: finite(safeCycles(histories.failSafe)),
        bondCredit: patch.bondCredit,
        plannedCycles: finite(Math.min(...cracks.map(safeCycles))),
        plyComparison: compared.map((row) => ({ ...row, cycles: finite(row.cycles) })),
      },
      cracks,
      areAlternatives: true,
      baseline,
      cyclesPerFlight: spectrum.cyclesPerFlight,
      workshop: () => bondedWorkshop(repair, patch, sizes.initial, crack.end, sheet),
      drawings: [drawPlan(patch, sizes.initial, crack.end, sheet), drawSection(patch, sheet), ...stiffened.drawings],
    };
  },
});

function pliesToCompare({ comparePlies, patch: { plies } }: BondedPatchRepair): number[] {
  return [...new Set(comparePlies ?? [Math.ceil(plies / 2), 2 * plies])].filter((each) => each !== plies);
}
