/** A crack whose tips are drilled out, as a temporary repair. It lasts until a new flaw at a hole is critical. */
import type { SolvedPath } from '../../../elasticity/solution/solve-body.ts';
import { refuse } from '../../../fields/problems.ts';
import {
  bulgingFactor,
  recordBulging,
  shellAlongAxis,
  warnOfFlatEdge,
  withBulging,
} from '../../../fracture/bulging.ts';
import { asPlainThrough, type CrackModel } from '../../../fracture/crack-model.ts';
import { hingeStressRatio } from '../../../fracture/hinge.ts';
import { stiffeningOf, withStiffeners } from '../../../fracture/stiffened/stiffening.ts';
import { assessCrack } from '../../../growth/record-crack.ts';
import { serviceOf } from '../../../growth/service-of.ts';
import { recordStiffeners, warnOfBrokenStiffener } from '../../../growth/stiffened/record-stiffeners.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import { defineKind } from '../../kind/repair-kind.ts';
import { warnOfLocalYield } from '../common/blend-cracks.ts';
import { cornerFlawOf, fromCorner, recordCorner } from '../common/corner-crack.ts';
import { rateFatigue } from '../common/fatigue.ts';
import { checkNetSection, INFINITE_SECTION, type NetSection } from '../common/net-section.ts';
import { plotBetas, recordPaths, recordSolution } from '../common/record-solution.ts';
import { solvedCrack } from '../common/solved-crack.ts';
import { drawSlot } from './drawing.ts';
import { stopDrillSchema } from './schema.ts';
import { type Slot, SLOT_SHARE, slotOf, solveSlot } from './slot.ts';
import { slotWorkshop } from './workshop.ts';

const term = withSymbols({
  '(L/W)': 'Length of the crack with its holes, over the width',
});

const SECTION = 'Stress concentration';
const PLACES = ['far side of the hole'];

function netStressRatio({ tips, reach, width }: Slot, size: number): number {
  return tips === 2 ? 1 / (1 - (2 * (reach + size)) / width) : hingeStressRatio(reach + size, width);
}

function netSectionOf(slot: Slot): NetSection {
  const { tips, reach, width } = slot;
  if (width === Infinity) return INFINITE_SECTION;
  const share = term('(L/W)', (tips * reach) / width);
  const ratios = { ratio: netStressRatio(slot, 0), ratioBefore: 1 };
  return tips === 2
    ? { ...ratios, formula: tex`\frac{1}{1 - ${share}}`, basis: 'Tension on the section that is left' }
    : {
        ...ratios,
        formula: tex`\frac{1}{\sqrt{${share}^2 + (1 - ${share})^2} - ${share}}`,
        basis: 'The fully plastic section, under tension and the bending from its offset',
      };
}

export const stopDrill = defineKind({
  schema: stopDrillSchema,
  summary: 'A crack with its tips drilled out, as a temporary repair with a time limit.',
  starter: 'stop-drill',
  assess(input, sheet) {
    const { repair, loading, crack: sizes } = input;
    const { thickness } = repair;
    const service = serviceOf(input, sheet, thickness);
    if (sizes.shape === 'surface') refuse('crack.shape', 'must be through or corner at a stop hole');
    if (sizes.baselineInitial !== undefined) refuse('crack.baselineInitial', 'does not apply to a stop-drilled crack');
    const slot = slotOf(repair, sheet);
    const { tips, reach, radius } = slot;
    const solution = solveSlot(slot);
    const [path] = solution.paths as [SolvedPath];
    const { bulging, stiffeners } = repair;
    const shell = tips === 2 ? shellAlongAxis({ bulging, loading, thickness }, service, sheet) : undefined;
    if (tips === 1) warnOfFlatEdge(loading, sheet);

    const corner = cornerFlawOf(sizes, thickness, sheet);
    const name = tips === 2 ? 'New cracks at both stop holes' : 'New crack at the stop hole';
    const through: CrackModel = {
      ...asPlainThrough(solvedCrack(name, path, (size) => netStressRatio(slot, size))),
      concealment: { atHole: true },
    };
    const flat = corner
      ? fromCorner(through, { radius, thickness, cracks: 1 }, corner, sizes.initial, service)
      : through;
    const bulged = shell ? withBulging(flat, shell, (size) => reach + size) : flat;
    const stiffening = stiffeningOf({ stiffeners, loading, thickness, width: slot.width, shell }, service, sheet);
    const model = stiffening ? withStiffeners(bulged, stiffening, (size) => reach + size) : bulged;

    sheet.section(SECTION);
    const convergence = recordSolution(solution, PLACES, service.spectrum.peak, sheet);
    sheet.note(
      `The old crack is solved as a slot ${SLOT_SHARE} of the hole wide. Every crack size is measured from the far side of the hole.`,
    );
    const kt = path.peak.stress * (shell ? bulgingFactor(shell, reach) : 1);
    if (shell) {
      recordBulging(shell, reach, sheet, 'the stop holes');
      sheet.step({
        title: 'Stress concentration with bulging',
        result: term("K_t'", kt),
        formula: tex`${term('K_t', path.peak.stress)} \cdot ${term('\\beta_B', kt / path.peak.stress)}`,
        source: basis("The hole lies in the field of the crack's tip"),
      });
    }
    const paths = recordPaths(solution, PLACES, sizes.initial, sheet);
    sheet.warn(
      'The life holds only if each hole takes in the tip of the crack, as shown by NDT of the tips before drilling and of the holes afterward.',
    );
    warnOfLocalYield(kt, service, sheet);
    const netSection = checkNetSection(netSectionOf(slot), repair, service, sheet);
    const fatigue = rateFatigue(kt, repair.fatigue ?? {}, service, sheet);

    const crack = assessCrack(model, service, sizes, sheet);
    sheet.section(SECTION);
    const fronts = corner ? [recordCorner(flat, crack, 'Hole', sheet)] : [];
    plotBetas([crack], sheet);
    warnOfBrokenStiffener(stiffening, sheet);
    const opened = { initial: reach + crack.initial, end: reach + crack.end };
    const stiffened = recordStiffeners(stiffening, opened, service, sheet);
    return {
      findings: {
        ...stiffened.findings,
        kt,
        solvedKt: path.peak.stress,
        fatigue: fatigue.findings,
        netSection,
        convergence,
        paths,
      },
      cracks: [crack],
      ...fatigue.basis,
      fatiguePlace: 'edge of a stop hole',
      isTemporary: true,
      cyclesPerFlight: service.spectrum.cyclesPerFlight,
      workshop: () => slotWorkshop(slot, thickness, sheet),
      drawings: [drawSlot(slot, sizes.initial, sheet), ...fronts, ...stiffened.drawings],
    };
  },
});
