/** Damage ground out of a flat face or a straight edge. */
import { highest } from '../../../elasticity/solution/surface-stress.ts';
import { refuse } from '../../../fields/problems.ts';
import { warnOfFlatEdge } from '../../../fracture/bulging.ts';
import type { Concealment, Side } from '../../../fracture/crack-model.ts';
import { growCrack } from '../../../growth/crack-history.ts';
import { serviceOf } from '../../../growth/service-of.ts';
import { defineKind } from '../../kind/repair-kind.ts';
import { assessBlend, blendedSide, flawsOf, shortestLived, warnOfLocalYield } from '../common/blend-cracks.ts';
import { transitionSize } from '../common/dowling.ts';
import { rateFatigue, warnOfEarlyFatigue } from '../common/fatigue.ts';
import { compareWithManual } from '../common/manual-limit.ts';
import { checkNetSection } from '../common/net-section.ts';
import { recordDowling } from '../common/record-dowling.ts';
import { compareMethods, plotPathStress, recordPaths, recordSolution } from '../common/record-solution.ts';
import { assessDish } from '../dish/assess-dish.ts';
import { isDish } from '../dish/dish.ts';
import { drawSection, drawStressField } from './drawing.ts';
import { grooveOf, misfitOf, type Section, sectionOf } from './groove.ts';
import { GREATEST_TABULATED_KT, handbookBlueprint, handbookCrack, handbookNotch, printedLife } from './handbook.ts';
import {
  netSectionOf,
  plotSurfaceStress,
  recordCloserFit,
  recordHandbookKt,
  recordPrintedLife,
  recordShape,
} from './record.ts';
import { blendOutSchema } from './schema.ts';
import { placesOf, solvedBlueprint, solvedCracks, solveGroove } from './solve-groove.ts';
import { grooveWorkshop } from './workshop.ts';

const SHAPE_SECTION = 'Stress concentration';

export const blendOut = defineKind({
  schema: blendOutSchema,
  summary: 'Damage ground out of a face or an edge, as a dish, a groove or a measured shape.',
  starter: 'blend-out',
  assess(input, sheet) {
    const { repair } = input;
    if (isDish(repair)) {
      if (repair.location === 'edge' || repair.width !== undefined)
        refuse('repair.shape', 'cannot be a dish in an edge; choose a scallop or a measured profile');
      return assessDish(input, sheet);
    }
    const service = serviceOf(input, sheet, repair.thickness);
    const { peak, cyclesPerFlight } = service.spectrum;
    const method = sheet.assume('repair.method', repair.method, {
      value: 'elastic',
      reason: 'It solves the real shape.',
    });
    const isHandbook = method === 'handbook';
    const [groove, section] = [grooveOf(repair, sheet), sectionOf(repair, sheet)];
    const misfit = misfitOf(groove, section, sheet);
    if (misfit) refuse(...misfit);
    const flaws = flawsOf(input.crack, section.field === 'width', sheet);
    const { initial } = flaws.repair;

    const solution = solveGroove(groove, section, sheet.progress);
    const notch = handbookNotch(groove, section);
    const solvedKt = highest(solution.surface).stress;
    const kt = isHandbook ? notch.kt : solvedKt;
    sheet.section(SHAPE_SECTION);
    recordShape(groove, initial, sheet);
    recordHandbookKt(notch, groove, sheet);
    if (isHandbook) recordDowling(notch, initial, peak, sheet);
    const convergence = recordSolution(solution, placesOf(solution), peak, sheet);
    const fit = solution.closerFitKt && recordCloserFit(solvedKt, solution.closerFitKt, sheet);
    sheet.note(scopeOf(section));
    if (solution.map) sheet.drawing(drawStressField(solution.map, groove, section, solution));
    plotSurfaceStress(solution, groove, sheet);
    plotPathStress(solution, placesOf(solution), groove.length, sheet);
    const paths = recordPaths(solution, placesOf(solution), initial, sheet);
    if (repair.thickness === undefined) warnOfFlatEdge(input.loading, sheet);
    warnOfLocalYield(kt, service, sheet);
    if (isHandbook && notch.kt > GREATEST_TABULATED_KT + 1e-9)
      sheet.warn(
        `The life is extrapolated, and may err either way: Kt is ${sheet.show(notch.kt)}, above ${GREATEST_TABULATED_KT}, the greatest in the handbook's tables.`,
        { advice: 'Choose the elastic solution.', path: 'repair.method' },
      );
    const netSection = checkNetSection(netSectionOf(section, groove.depth), repair, service, sheet);
    const manualLimit = compareWithManual(repair.manualLimit, groove.depth, section.width, sheet);
    const fatigue = rateFatigue(Math.max(kt, solvedKt), repair.fatigue, service, sheet);

    const [bySolver, byHandbook] = [solvedCracks(solution, section), [handbookCrack(notch, section)]];
    const face = repair.thickness === undefined ? undefined : blendedSide(repair.side, sheet);
    const concealment = face && concealmentOf(face);
    const sites = (isHandbook ? byHandbook : bySolver).map((model) => ({ ...model, concealment }));
    const blueprint = isHandbook ? handbookBlueprint(section) : solvedBlueprint(section);
    const grown = assessBlend(sites, [blueprint], flaws, service, sheet);
    warnOfEarlyFatigue(fatigue, grown.cracks[0].cycles, input.inspection, sheet);
    const other = shortestLived(
      (isHandbook ? bySolver : byHandbook).map((model) => growCrack(model, service, flaws.repair)),
    );
    const solved = { label: 'Solved shape', kt: solvedKt, crack: isHandbook ? other : grown.cracks[0] };
    const formula = { label: 'Handbook', kt: notch.kt, crack: isHandbook ? grown.cracks[0] : other };
    sheet.section(SHAPE_SECTION);
    compareMethods(solved, formula, isHandbook ? formula : solved, sheet);

    const printed = isHandbook ? printedLife(notch, flaws, service) : undefined;
    if (printed) recordPrintedLife(printed, notch, grown, sheet);
    return {
      findings: {
        method,
        kt,
        solvedKt,
        formulaKt: notch.kt,
        depth: sheet.out(groove.depth, 'length'),
        length: sheet.out(groove.length, 'length'),
        transitionCrack: isHandbook ? sheet.out(transitionSize(notch), 'length') : undefined,
        fractionalLoss: grown.fractionalLoss,
        asPrinted: printed && {
          cycles: printed.cycles === Infinity ? null : printed.cycles,
          criticalCrack: sheet.out(printed.criticalCrack, 'length'),
          lifeRatio: printed.lifeRatio,
        },
        fatigue: fatigue.findings,
        netSection,
        manualLimit,
        convergence: { ...convergence, fit },
        paths,
      },
      cracks: grown.cracks,
      baseline: grown.baseline,
      ...fatigue.basis,
      fatiguePlace: 'root of the blend',
      cyclesPerFlight,
      workshop: () => grooveWorkshop(groove, section, face, sheet),
      drawings: [drawSection(groove, section, solution, { crack: initial, isHandbook }, sheet)],
    };
  },
});

function scopeOf({ field }: Section): string {
  const sizes =
    field === 'thickness'
      ? ' Every crack size, the detectable one too, is taken as a depth into the thickness. A local blend in a wide skin is better entered as a dish.'
      : '';
  return `The solution is two-dimensional: blend and crack run right across the part, under stress along the blend alone.${sizes}`;
}

/** A crack in a face has failed the part by the time it shows on the other one. */
function concealmentOf(blended: Side): Concealment {
  return { belowSurface: { [blended === 'outside' ? 'inside' : 'outside']: Infinity } };
}
