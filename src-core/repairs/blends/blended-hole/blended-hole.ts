/** A crack or other damage ground out of the side of an open hole (Burchill and Heller 2007). */
import type { SolvedBody, SolvedPath } from '../../../elasticity/solution/solve-body.ts';
import { refuse } from '../../../fields/problems.ts';
import { bulgingFactor, recordBulging, shellAlongAxis, withBulging } from '../../../fracture/bulging.ts';
import { asPlainThrough, type CrackModel } from '../../../fracture/crack-model.ts';
import { stiffeningOf, withStiffeners } from '../../../fracture/stiffened/stiffening.ts';
import { growCrack, type GrownCrack } from '../../../growth/crack-history.ts';
import { serviceOf } from '../../../growth/service-of.ts';
import { recordStiffeners, warnOfBrokenStiffener } from '../../../growth/stiffened/record-stiffeners.ts';
import type { Point } from '../../../numerics/point.ts';
import { evenlySpaced } from '../../../numerics/spacing.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { defineKind } from '../../kind/repair-kind.ts';
import { assessBlend, flawsAlongFace, flawsOf, warnOfLocalYield } from '../common/blend-cracks.ts';
import { cornerFlawOf, fromCorner, recordCorner } from '../common/corner-crack.ts';
import { rateFatigue, warnOfEarlyFatigue } from '../common/fatigue.ts';
import { checkNetSection } from '../common/net-section.ts';
import { compareMethods, plotBetas, plotPathStress, recordPaths, recordSolution } from '../common/record-solution.ts';
import { DECAY_REACH, decayCoefficients } from './burchill-heller.ts';
import { assessChamfer } from './chamfer.ts';
import { curvedEdgeModel } from './curved-edge.ts';
import { drawPlan, drawStressField } from './drawing.ts';
import { type BlendedPlate, plateOf, proportionsOf } from './geometry.ts';
import { formulaCrack, formulaStress, placesOf, solvedCracks, solveHole } from './hole-cracks.ts';
import { roundHoleModel } from './hole-model.ts';
import {
  isBestMultiArc,
  outsideRanges,
  recordBestMultiArc,
  recordDecay,
  recordSingleArcKt,
} from './record-formulas.ts';
import { blendedHoleSchema } from './schema.ts';
import { holeWorkshop } from './workshop.ts';

const SHAPE_SECTION = 'Stress concentration';
const SCOPE =
  'This solution is two-dimensional, for an open hole under stress along one axis. Load from a fastener, cold work and interference are not counted.';

export const blendedHole = defineKind({
  schema: blendedHoleSchema,
  summary: 'Damage ground out of the side of an open hole, or of another curved edge.',
  starter: 'blended-hole',
  assess(input, sheet) {
    const { repair } = input;
    const { curvedEdge, bulging, thickness } = repair;
    const service = serviceOf(input, sheet, repair.thickness);
    const { peak, cyclesPerFlight } = service.spectrum;
    const method = sheet.assume('repair.method', repair.method, {
      value: 'elastic',
      reason: 'It solves the real shape.',
    });
    const isFormula = method === 'burchill-heller';
    const plate = plateOf(repair, sheet);
    const { blend } = plate;
    const corner = curvedEdge ? undefined : cornerFlawOf(input.crack, thickness, sheet);
    const flaws = corner ? flawsAlongFace(input.crack, sheet) : flawsOf(input.crack, true, sheet);
    const { initial } = flaws.repair;
    const hasDecay = !curvedEdge && hasStressDecay(plate);
    if (isFormula && !curvedEdge && !blend.transition && !hasDecay)
      refuse(
        'repair.method',
        "the paper's stress decay breaks down this far outside its range; use the elastic method",
      );

    const solution = solveHole(plate, sheet.progress);
    const [root, otherSide] = solution.paths as [SolvedPath, SolvedPath?];
    const solvedKt = root.peak.stress;
    sheet.section(SHAPE_SECTION);
    const chamfer = repair.chamfer ? assessChamfer(plate, thickness, peak, sheet) : undefined;
    const solid = chamfer === 'unsolved' ? undefined : chamfer;
    const singleArcKt = blend.transition ? undefined : recordSingleArcKt(blend, sheet);
    if (isFormula && hasDecay) recordDecay(plate, initial, sheet);
    const bestMultiArc = recordBestMultiArc(blend, sheet);
    const formulaKt = singleArcKt ?? (isBestMultiArc(blend) ? bestMultiArc.kt : undefined);
    recordRanges(plate, isFormula, sheet);
    const convergence = recordSolution(solution, placesOf(plate), peak, sheet);
    sheet.note(SCOPE);
    if (plate.cracks === 1 && !curvedEdge)
      sheet.warn('The life may be twice too long if both sides of the hole crack: one crack is grown at a time.', {
        advice: 'To allow for that, choose two cracks.',
        path: 'repair.cracks',
      });
    if (solution.map) sheet.drawing(drawStressField(solution.map, plate, solution, curvedEdge !== undefined));
    if (!curvedEdge) plotDecay(solution, plate, hasDecay, sheet);
    const paths = curvedEdge ? undefined : recordPaths(solution, placesOf(plate), initial, sheet);

    const holeKt = solid?.kt ?? ((isFormula && formulaKt) || solvedKt);
    const model = curvedEdge
      ? curvedEdgeModel(curvedEdge, blend, holeKt, { initial, stress: peak }, sheet)
      : roundHoleModel({ plate, solution, kt: holeKt, usesDecay: isFormula && hasDecay, chamfer });
    if (isFormula && blend.transition && !curvedEdge)
      sheet.warn(
        "The life is not wholly by the paper's method: it gives no stress decay for a multi-arc blend, so the crack takes the solved β.",
      );
    warnOfLocalYield(model.peakKt, service, sheet);
    const netSection = checkNetSection(model.netSection, repair, service, sheet);
    const fatigue = rateFatigue(model.peakKt, repair.fatigue, service, sheet);

    const shell = shellAlongAxis({ bulging, loading: input.loading, thickness }, service, sheet);
    const halfLength = (size: number, opening = model.opening.blended): number => (opening + plate.cracks * size) / 2;
    const { stiffeners } = repair;
    if (stiffeners && plate.cracks === 1)
      refuse(
        curvedEdge ? 'repair.stiffeners' : 'repair.cracks',
        'needs two cracks at a round hole, since the solution for stiffeners is symmetric',
      );
    const skin = { stiffeners, loading: input.loading, thickness, width: 2 * plate.near, shell };
    const stiffening = stiffeningOf(skin, service, sheet);
    const bulged = (flat: CrackModel, opening?: number): CrackModel => {
      const half = (size: number): number => halfLength(size, opening);
      const inShell = shell ? withBulging(flat, shell, half) : flat;
      return stiffening ? withStiffeners(inShell, stiffening, half) : inShell;
    };
    const bore = { radius: blend.holeRadius, thickness, cracks: plate.cracks };
    const started = (through: CrackModel, length = initial, within = bore): CrackModel =>
      corner ? fromCorner(asPlainThrough(through), within, corner, length, service) : asPlainThrough(through);
    const flats = model.sites.map((site) => started(site));
    // A flaw at the foot of a chamfer has only the rest of the bore to cross.
    if (corner && repair.chamfer && blend.depth < thickness) {
      const atFoot = { ...(model.sites[0] as CrackModel), name: 'Crack at the foot of the chamfer' };
      flats.push(started(atFoot, initial, { ...bore, thickness: thickness - blend.depth }));
    }
    const sites = flats.map((flat) => bulged(flat));
    const blueprints = model.blueprints.map((blueprint) =>
      bulged(started(blueprint, flaws.blueprint.initial), model.opening.blueprint),
    );

    const { cracks, baseline, fractionalLoss } = assessBlend(sites, blueprints, flaws, service, sheet);
    const atRoot = cracks.find((crack) => crack.model === sites[0]) as GrownCrack;
    const governing = sites.indexOf(cracks[0].model);
    warnOfEarlyFatigue(fatigue, cracks[0].cycles, input.inspection, sheet);
    if (governing > 0 && governing < model.sites.length)
      sheet.warn(
        `The blend itself does not govern, so a gentler one may gain nothing. ${cracks[0].name}: ${sheet.show(cracks[0].cycles, 'cycles')}, against ${sheet.show(atRoot.cycles, 'cycles')} at the root of the blend.`,
      );

    sheet.section(SHAPE_SECTION);
    const fronts = corner ? [recordCorner(flats[governing] as CrackModel, cracks[0], 'Hole', sheet)] : [];
    if (shell) {
      recordBulging(shell, halfLength(initial), sheet);
      if (cracks[0].end > initial) recordBulging(shell, halfLength(cracks[0].end), sheet, 'the end of the life');
    }
    if (solid) plotBetas(cracks, sheet);
    else if (hasDecay && formulaKt !== undefined) {
      const other = growCrack(
        bulged(started(isFormula ? (solvedCracks(solution, plate)[0] as CrackModel) : formulaCrack(plate))),
        service,
        flaws.repair,
      );
      const solved = { label: 'Solved shape', kt: solvedKt, crack: isFormula ? other : atRoot };
      const formula = { label: 'Burchill and Heller', kt: formulaKt, crack: isFormula ? atRoot : other };
      compareMethods(solved, formula, isFormula ? formula : solved, sheet);
    } else {
      if (formulaKt !== undefined) compareKts(solvedKt, formulaKt, isFormula, sheet);
      plotBetas(cracks, sheet);
    }

    warnOfBrokenStiffener(stiffening, sheet);
    const opened = { initial: halfLength(initial), end: halfLength(cracks[0].end) };
    const stiffened = recordStiffeners(stiffening, opened, service, sheet);

    return {
      findings: {
        method,
        kt: model.kt,
        peakKt: model.peakKt,
        unblendedKt: blend.sides === 1 && !curvedEdge ? otherSide?.peak.stress : undefined,
        solvedKt,
        formulaKt,
        blendRadius: sheet.out(blend.blendRadius, 'length'),
        bestMultiArc,
        governedBy: cracks[0].name,
        rootBeta: atRoot.initialBeta,
        initialBulging: shell && bulgingFactor(shell, halfLength(initial)),
        ...stiffened.findings,
        chamfer: solid?.findings,
        fractionalLoss,
        fatigue: fatigue.findings,
        netSection,
        convergence,
        paths,
      },
      cracks,
      baseline,
      ...fatigue.basis,
      fatiguePlace: 'highest stress at the blended hole',
      cyclesPerFlight,
      workshop: () => holeWorkshop(repair, plate, sheet),
      drawings: [drawPlan(repair, plate, solution, initial, sheet), ...fronts, ...stiffened.drawings],
    };
  },
});

/** The decay is for single arcs, and far outside its range its denominator passes through zero. */
function hasStressDecay({ blend }: BlendedPlate): boolean {
  const { a, b } = decayCoefficients(proportionsOf(blend));
  return !blend.transition && a > 0 && a + b > 0;
}

function recordRanges(plate: BlendedPlate, isFormula: boolean, sheet: Worksheet): void {
  const reasons = outsideRanges(plate, sheet);
  if (reasons.length === 0) return;
  const message = `The compact functions are outside their published range: ${reasons.join('; ')}.`;
  if (isFormula)
    sheet.warn(`The life may err either way. ${message}`, {
      advice: 'Choose the elastic solution, which has no such limits.',
      path: 'repair.method',
    });
  else sheet.note(`${message} The elastic solution has no such limits.`);
}

function compareKts(solved: number, formula: number, isFormula: boolean, sheet: Worksheet): void {
  sheet.table({
    title: 'The solved shape beside the compact formula',
    columns: [['Method'], ['Kt in the blend, at a round hole', 'none']],
    rows: [
      ['Solved shape', solved],
      ['Burchill and Heller', formula],
    ],
    marked: [isFormula ? 1 : 0],
  });
}

function plotDecay(solution: SolvedBody, plate: BlendedPlate, hasDecay: boolean, sheet: Worksheet): void {
  const { holeRadius, depth } = plate.blend;
  const reach = Math.min(DECAY_REACH * holeRadius, plate.near - holeRadius - depth);
  const points = evenlySpaced(0, reach, 61).map((distance): Point => [distance, formulaStress(plate, distance)]);
  plotPathStress(
    solution,
    placesOf(plate),
    reach,
    sheet,
    hasDecay ? [{ label: 'Burchill and Heller', style: 'dashed', points }] : [],
  );
}
