/** A crack in plain structure, with no repair. */
import { refuse } from '../../fields/problems.ts';
import {
  bulgingFactor,
  recordBulging,
  type Shell,
  shellAlongAxis,
  warnOfFlatEdge,
  withBulging,
} from '../../fracture/bulging.ts';
import { betaAt, type CrackModel, stageAt } from '../../fracture/crack-model.ts';
import type { Crack } from '../../fracture/crack-schema.ts';
import { flawOf, growPartThrough, type PartThroughCrack } from '../../fracture/part-through.ts';
import { drawCrackFront, recordPartThrough } from '../../fracture/record-part-through.ts';
import {
  netSectionFactor,
  type Stiffening,
  stiffeningOf,
  withStiffeners,
} from '../../fracture/stiffened/stiffening.ts';
import type { GrownCrack } from '../../growth/crack-history.ts';
import { assessCrack, breakthroughOf } from '../../growth/record-crack.ts';
import { serviceOf } from '../../growth/service-of.ts';
import { recordStiffeners } from '../../growth/stiffened/record-stiffeners.ts';
import type { Service } from '../../loading/service.ts';
import type { Point } from '../../numerics/point.ts';
import { logSpaced } from '../../numerics/spacing.ts';
import { tex, withSymbols } from '../../presentation/equation.ts';
import { basis } from '../../presentation/references.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { CaseOf } from '../kind/input.ts';
import { defineKind } from '../kind/repair-kind.ts';
import { bentGeometry } from './bent-geometry.ts';
import { drawStructure } from './drawing.ts';
import type { Geometry } from './geometry.ts';
import { holeGeometry } from './hole-geometry.ts';
import { centerGeometry, edgeGeometry } from './plate-geometry.ts';
import { type Unrepaired, unrepairedSchema } from './schema.ts';
import { tableGeometry } from './table-geometry.ts';
import { structureWorkshop } from './workshop.ts';

const term = withSymbols({
  '\\left(1 + \\frac{E_s A_s}{E W t}\\right)': 'Factor for the load that a broken stiffener sheds to the skin',
});

const SECTION = 'Stress intensity';
const PLOT_POINTS = 120;

export const unrepaired = defineKind({
  schema: unrepairedSchema,
  summary: 'A through or part-through crack in a plate, at an edge or at holes, or with your own table of β.',
  starter: 'skin-crack',
  assess(input, sheet) {
    const { repair, crack: sizes } = input;
    const service = serviceOf(input, sheet, repair.thickness);
    if (sizes.baselineInitial !== undefined) refuse('crack.baselineInitial', 'applies only to a repair');
    sheet.section(SECTION);
    const geometry = bentGeometry(geometryOf(input, service, sheet), repair.bendingRatio, sheet);
    checkRoom(geometry.through, { initial: sizes.initial }, 'where no material is left', sheet);
    const front = partThroughOf(geometry, input, service, sheet);
    const flat = front ?? geometry.through;
    const shell = shellFor(input, service, sheet);
    const bulged = shell ? withBulging(flat, shell, geometry.halfLength) : flat;
    const stiffening = stiffeningFor(input, geometry, shell, service, sheet);
    const model = stiffening ? withStiffeners(bulged, stiffening, geometry.halfLength) : bulged;
    // Bulging that was not asked for ends the life before a final size, with a warning, and refuses no case for it.
    const final = repair.bulging && sizes.final;
    if (roomIn(model) < roomIn(flat))
      checkRoom(model, { ...sizes, final }, "where the handbook's bulging factor ends", sheet);

    const crack = assessCrack(model, service, sizes, sheet);
    const { initial, end } = crack;
    sheet.section(SECTION);
    recordIntensity(geometry, { front, shell, stiffening }, crack, sheet);
    geometry.review?.(end);
    const opening = { initial: geometry.halfLength(initial), end: geometry.halfLength(end) };
    const stiffened = recordStiffeners(stiffening, opening, service, sheet);

    const origin = geometry.layout.atEdge ? 'Edge' : 'Hole';
    return {
      findings: {
        geometry: repair.geometry,
        ...(front && { breakthrough: breakthroughOf(front, crack, sheet) }),
        ...(shell && { initialBulging: bulgingFactor(shell, geometry.halfLength(initial)) }),
        ...stiffened.findings,
      },
      cracks: [crack],
      cyclesPerFlight: service.spectrum.cyclesPerFlight,
      workshop: () => structureWorkshop(geometry.layout, end, sheet),
      drawings: [
        drawStructure(geometry.layout, repair.thickness, initial, end, sheet),
        ...(front ? [drawCrackFront(front, end, sheet, origin)] : []),
        ...stiffened.drawings,
      ],
    };
  },
});

function geometryOf({ repair, crack }: CaseOf<Unrepaired>, service: Service, sheet: Worksheet): Geometry {
  switch (repair.geometry) {
    case 'center':
      return centerGeometry(repair, sheet);
    case 'edge':
      return edgeGeometry(repair, sheet, service);
    case 'hole':
    case 'row':
      return holeGeometry(repair, sheet);
    case 'table':
      return tableGeometry(repair, sheet, crack);
  }
}

function roomIn({ stages }: CrackModel): number {
  return stages.at(-1)?.to ?? 0;
}

function checkRoom(model: CrackModel, { initial, final }: Crack, reason: string, sheet: Worksheet): void {
  const room = roomIn(model);
  const limit = `${sheet.show(room, 'length')}, ${reason}`;
  if (initial >= room) refuse('crack.initial', `must be less than ${limit}`);
  if (final !== undefined && final > room) refuse('crack.final', `must be at most ${limit}`);
}

function partThroughOf(
  { through, partThrough }: Geometry,
  { crack, repair }: CaseOf<Unrepaired>,
  service: Service,
  sheet: Worksheet,
): PartThroughCrack | undefined {
  const shape = sheet.assume('crack.shape', crack.shape, {
    value: 'through',
    reason: 'It takes no credit for growth through the thickness.',
  });
  if (shape === 'through') return undefined;
  if (partThrough?.shape !== shape)
    refuse('crack.shape', `must be through${partThrough ? ` or ${partThrough.shape}` : ''} for this geometry`);
  const name = shape === 'surface' ? 'Surface crack' : through.name.replace('crack', 'corner crack');
  return growPartThrough(partThrough, { ...through, name }, flawOf(crack, repair.thickness, sheet), service);
}

function shellFor({ repair, loading }: CaseOf<Unrepaired>, service: Service, sheet: Worksheet): Shell | undefined {
  const { bulging, thickness, geometry } = repair;
  if (geometry !== 'edge')
    return shellAlongAxis({ bulging, loading, thickness, isTabulated: geometry === 'table' }, service, sheet);
  warnOfFlatEdge(loading, sheet);
  return undefined;
}

function stiffeningFor(
  { repair: { stiffeners, thickness }, loading }: CaseOf<Unrepaired>,
  { layout: { tips, width, edgeDistance } }: Geometry,
  shell: Shell | undefined,
  service: Service,
  sheet: Worksheet,
): Stiffening | undefined {
  if (stiffeners && tips === 1) refuse('repair.cracks', 'must be 2 with stiffeners, whose solution is symmetric');
  const counted = edgeDistance === undefined ? width : 2 * edgeDistance;
  return stiffeningOf({ stiffeners, loading, thickness, width: counted, shell }, service, sheet);
}

function recordIntensity(
  geometry: Geometry,
  { front, shell, stiffening }: { front?: PartThroughCrack; shell?: Shell; stiffening?: Stiffening },
  { model, initial, end, critical }: GrownCrack,
  sheet: Worksheet,
): void {
  if (front) recordPartThrough(front, end, sheet);
  const through = Math.max(initial, front?.breakthrough ?? 0);
  if (through <= end) geometry.recordBeta(through, through > initial ? 'at breakthrough' : 'at the initial crack');
  if (shell) {
    recordBulging(shell, geometry.halfLength(initial), sheet);
    if (end > initial) recordBulging(shell, geometry.halfLength(end), sheet, 'the end of the life');
  }
  if (geometry.netSection && critical.size >= (front?.breakthrough ?? 0)) {
    const [bare, shed] = [geometry.netSection(critical.size), stiffening ? netSectionFactor(stiffening) : 1];
    sheet.step({
      title: 'Net-section stress at the critical size',
      result: term('S_{net}/S', stageAt(model, critical.size).netStressRatio?.(critical.size) ?? 1),
      formula: shed === 1 ? bare : tex`${bare} \cdot ${term('\\left(1 + \\frac{E_s A_s}{E W t}\\right)', shed)}`,
      source: basis('Equilibrium of the remaining section'),
    });
  }
  if (end <= initial) return;
  const curve = (of: CrackModel): Point[] =>
    logSpaced(initial, end, PLOT_POINTS).map((size) => [size, betaAt(of, size)]);
  const plain = stiffening
    ? 'Through crack in a flat, unstiffened plate'
    : shell
      ? 'Through crack in a flat plate'
      : 'Through crack';
  sheet.plot({
    title: 'Geometry factor',
    x: { label: 'Crack size', quantity: 'length', log: end > 20 * initial },
    y: { label: 'β', quantity: 'none', min: 0 },
    series: [
      { label: model.name, points: curve(model) },
      ...(front || shell || stiffening
        ? [{ label: plain, points: curve(geometry.through), style: 'dashed' as const }]
        : []),
    ],
  });
}
