/** A center or edge crack in a plain plate. */
import { hingedStage } from '../../fracture/hinge.ts';
import { edgeCornerCrack, surfaceCrack } from '../../fracture/newman-raju.ts';
import { plateStage } from '../../fracture/plate.ts';
import { recordPlateBeta } from '../../fracture/record-through.ts';
import { hingeSize } from '../../growth/residual-strength.ts';
import type { Service } from '../../loading/service.ts';
import { type Formula, term, tex } from '../../presentation/equation.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { Geometry } from './geometry.ts';
import type { Unrepaired } from './schema.ts';

export function centerGeometry({ thickness, width = Infinity }: Unrepaired, sheet: Worksheet): Geometry {
  const w = term('W', width, 'length');
  return {
    through: { name: 'Center crack', stages: [plateStage('center', width)] },
    partThrough: surfaceCrack(thickness, width),
    layout: { width, tips: 2 },
    halfLength: (size) => size,
    recordBeta: (size, where) => recordPlateBeta('center', size, width, sheet, where),
    netSection: width < Infinity ? (size) => tex`\frac{${w}}{${w} - 2 \cdot ${term('a', size, 'length')}}` : undefined,
  };
}

export function edgeGeometry(repair: Unrepaired, sheet: Worksheet, service: Service): Geometry {
  const { thickness, width = Infinity } = repair;
  const isHinged =
    width < Infinity &&
    sheet.assume('repair.netSection', repair.netSection, {
      value: 'tension',
      reason: 'Load over the remaining area. A warning says so where bending would govern.',
    }) === 'hinge';
  const netSection = (size: number): Formula => {
    const [a, w] = [term('a', size, 'length'), term('W', width, 'length')];
    return isHinged ? tex`\frac{${w}}{\sqrt{(${w} - ${a})^2 + ${a}^2} - ${a}}` : tex`\frac{${w}}{${w} - ${a}}`;
  };
  return {
    through: { name: 'Edge crack', stages: [isHinged ? hingedStage(width) : plateStage('edge', width)] },
    partThrough: edgeCornerCrack(thickness, width),
    layout: { width, tips: 1, atEdge: true },
    halfLength: (size) => size,
    recordBeta: (size, where) => recordPlateBeta('edge', size, width, sheet, where),
    netSection: width < Infinity ? netSection : undefined,
    review(end) {
      const size = isHinged ? Infinity : hingeSize(width, service);
      if (size >= end) return;
      sheet.warn(
        `The life is too long if the part is free to bend in its plane: the ligament then yields at ${sheet.show(size, 'length')}, before the ${sheet.show(end, 'length')} that is counted.`,
        { advice: 'Unless the part is held straight, choose Tension and bending.', path: 'repair.netSection' },
      );
    },
  };
}
