/** Cracks at an open or pin-loaded hole, alone or in an endless row. */
import { refuse } from '../../fields/problems.ts';
import type { CrackCount } from '../../fracture/hole.ts';
import { holeStage, type LoadedHole, stripWidth } from '../../fracture/loaded-hole.ts';
import { holeCornerCrack } from '../../fracture/newman-raju.ts';
import { recordHoleBeta } from '../../fracture/record-through.ts';
import { type Formula, tex, withSymbols } from '../../presentation/equation.ts';
import { basis } from '../../presentation/references.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { Geometry } from './geometry.ts';
import type { Unrepaired } from './schema.ts';

const term = withSymbols({
  c: 'Crack size from the edge of the hole',
  p: 'Hole pitch',
  '(2B)': "Twice the distance from the hole's center to the nearer edge",
});

/** Lets full load transfer be typed as a rounded number. */
const ROUNDING = 1.002;

export function crackCount({ cracks }: Unrepaired, sheet: Worksheet): CrackCount {
  return sheet.assume('repair.cracks', cracks, { value: 2, reason: 'Two tips are the more severe.' }) === 1 ? 1 : 2;
}

export function checkHoleFits(diameter: number, width: number, path: string, sheet: Worksheet): void {
  if (width <= diameter) refuse(path, `must be greater than the hole diameter, ${sheet.show(diameter, 'length')}`);
}

function holeOf(repair: Unrepaired, sheet: Worksheet): LoadedHole {
  const { edgeDistance } = repair;
  const inRow = repair.geometry === 'row';
  const diameter = repair.diameter ?? refuse('repair.diameter', 'is required');
  const width = inRow ? (repair.pitch ?? refuse('repair.pitch', 'is required')) : (repair.width ?? Infinity);
  const across = inRow ? 'pitch' : 'width';
  checkHoleFits(diameter, width, `repair.${across}`, sheet);
  if (edgeDistance !== undefined && edgeDistance <= diameter / 2)
    refuse('repair.edgeDistance', `must be greater than the hole's radius, ${sheet.show(diameter / 2, 'length')}`);
  if (edgeDistance !== undefined && edgeDistance > width / 2)
    refuse('repair.edgeDistance', `is to the nearer edge, so it must be at most ${sheet.show(width / 2, 'length')}`);
  const bearing = sheet.assume('repair.bearingRatio', repair.bearingRatio, {
    value: 0,
    reason: 'An open hole. A fastener that transfers load shortens the life.',
  });
  if (bearing > (ROUNDING * width) / diameter) {
    refuse(
      'repair.bearingRatio',
      `must be at most ${across} over diameter, ${sheet.show(width / diameter)}, where the pin takes the whole load`,
    );
  }
  const bypass = Math.max(0, 1 - (bearing * diameter) / width);
  return { diameter, cracks: inRow ? 2 : crackCount(repair, sheet), width, edgeDistance, inRow, bearing, bypass };
}

function hiddenByHead({ headDiameter }: Unrepaired, { diameter, bearing }: LoadedHole, sheet: Worksheet): number {
  if (bearing === 0 && headDiameter === undefined) return 0;
  const head = sheet.assume('repair.headDiameter', headDiameter, {
    value: 2 * diameter,
    reason: 'A loaded hole holds a fastener, with a head of twice its diameter.',
  });
  if (head < diameter)
    refuse('repair.headDiameter', `must be at least the hole diameter, ${sheet.show(diameter, 'length')}`);
  return (head - diameter) / 2;
}

function netSectionOf(hole: LoadedHole, size: number): Formula {
  const [d, c] = [term('D', hole.diameter, 'length'), term('c', size, 'length')];
  const strip = term(hole.inRow ? 'p' : hole.edgeDistance === undefined ? 'W' : '(2B)', stripWidth(hole), 'length');
  const load =
    hole.bearing === 0
      ? strip
      : tex`${term('\\frac{S_{bp}}{S}', hole.bypass)} \cdot ${strip} + ${term('\\frac{S_{br}}{S}', hole.bearing)} \cdot ${d}`;
  return tex`\frac{${load}}{${strip} - ${d} - ${hole.cracks === 1 ? c : tex`2 \cdot ${c}`}}`;
}

export function holeGeometry(repair: Unrepaired, sheet: Worksheet): Geometry {
  const hole = holeOf(repair, sheet);
  const { diameter, cracks, width, edgeDistance, inRow, bearing, bypass } = hole;
  const isLoaded = bearing > 0;
  if (isLoaded) {
    sheet.step({
      title: 'Share of the remote stress that bypasses the pin',
      result: term('\\frac{S_{bp}}{S}', bypass),
      formula: tex`1 - ${term('\\frac{S_{br}}{S}', bearing)} \cdot \frac{${term('D', diameter, 'length')}}{${term(inRow ? 'p' : 'W', width, 'length')}}`,
      source: basis('Equilibrium'),
      note: 'The pin is a close fit and bears evenly through the thickness. Tilt, interference and clamping are left out.',
    });
  }
  const hidden = hiddenByHead(repair, hole, sheet);
  const place = `${isLoaded ? 'a loaded' : 'an open'} hole`;
  return {
    through: {
      name: inRow ? 'Equal cracks at every hole' : `${cracks === 1 ? 'One crack' : 'Two cracks'} at ${place}`,
      stages: [holeStage(hole)],
      concealment: { atHole: true, underFastener: { outside: hidden, inside: hidden } },
    },
    partThrough: holeCornerCrack(repair.thickness, hole),
    layout: { width, tips: cracks, diameter, edgeDistance, inRow, isLoaded },
    halfLength: (size) => (diameter + cracks * size) / 2,
    recordBeta: (size, where) => recordHoleBeta(hole, size, sheet, where),
    netSection: stripWidth(hole) < Infinity ? (size) => netSectionOf(hole, size) : undefined,
  };
}
