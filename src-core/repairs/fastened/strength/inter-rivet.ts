/**
 * Buckling of a sheet between two fasteners along the load, as a wide column: Fe = c π² E (t/s)² / (12 (1 − ν²)).
 * Johnson's parabola stands in for the tangent modulus above half the compressive yield strength.
 */
import type { Service } from '../../../loading/service.ts';
import type { Head } from '../../../materials/fasteners/fastener.ts';
import { rivetOf } from '../../../materials/fasteners/rivets.ts';
import { leastBy } from '../../../numerics/least.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis, cite, type Reference } from '../../../presentation/references.ts';
import type { StepInput, Worksheet } from '../../../presentation/worksheet.ts';
import type { Fastener } from '../joint/joint.ts';
import { type Hole, placeOf } from '../joint/load-transfer.ts';
import type { Allowables } from '../schema/allowables.ts';
import type { Margin } from './checks.ts';

const term = withSymbols({
  c: 'End fixity of the sheet between rivets',
  s: 'Row spacing',
  '\\sigma_c': 'Compressive stress at ultimate load',
});

const FLABEL: Reference = {
  short: 'Flabel',
  full: 'Flabel, J.-C. Practical Stress Analysis for Design Engineers. Read from a secondary account.',
};

const FIXITY: Record<Head, number> = { protruding: 4, universal: 3, flush: 1.5, 'flush-shear': 1 };
const POISSON = 0.33;
/** Just under the lowest Fcy over Fty in MIL-HDBK-5J's tables for 2024, 6061 and 7075 sheet. */
const LEAST_COMPRESSIVE_SHARE = 0.8;

/** A head that is not named is the least rigid of its kind. */
function fixityOf({ part, head = rivetOf(part)?.head, countersink }: Fastener): number {
  return FIXITY[head ?? (countersink === undefined ? 'universal' : 'flush-shear')];
}

function elasticStress({ joint, layer, thickness }: Hole): number {
  const slenderness = (thickness / joint.rowSpacing) ** 2;
  return (fixityOf(joint.fastener) * Math.PI ** 2 * layer.modulus * slenderness) / (12 * (1 - POISSON ** 2));
}

function bucklingStress(hole: Hole, fcy: number): number {
  const elastic = elasticStress(hole);
  return elastic > fcy / 2 ? fcy - fcy ** 2 / (4 * elastic) : elastic;
}

function stepsOf(hole: Hole, fcy: number, note: string): StepInput[] {
  const { joint, layer, thickness } = hole;
  const elastic = term('F_e', elasticStress(hole), 'stress');
  const Fcy = term('F_{cy}', fcy, 'stress');
  return [
    {
      title: `Elastic inter-rivet buckling stress: ${placeOf(hole)}`,
      result: elastic,
      formula: tex`\frac{${term('c', fixityOf(joint.fastener))} \cdot \pi^2 \cdot ${term('E', layer.modulus, 'stress')}}{12 \cdot (1 - ${term('\\nu', POISSON)}^2)} \cdot \left(\frac{${term('t', thickness, 'length')}}{${term('s', joint.rowSpacing, 'length')}}\right)^2`,
      source: cite(FLABEL, 'eq. 6-2'),
      note: 'c is 4 for flat heads, 3 for universal heads, 1.5 for flush tension heads and 1 for flush shear heads.',
    },
    {
      title: 'Inter-rivet buckling stress',
      result: term('F_{ir}', bucklingStress(hole, fcy), 'stress'),
      formula: elastic.value > fcy / 2 ? tex`${Fcy} - \frac{${Fcy}^2}{4 \cdot ${elastic}}` : tex`${elastic}`,
      source: basis("Johnson's parabola, above half of Fcy"),
      note,
    },
  ];
}

/** Without compression there is no margin, only the stress that the sheets could carry. */
export function checkBuckling(
  holes: Hole[],
  allowables: Allowables,
  { spectrum, material }: Service,
  sheet: Worksheet,
): { steps: () => StepInput[]; margin?: Margin } {
  const lowest = spectrum.condensed.min.reduce((least, stress) => Math.min(least, stress), 0);
  const compression =
    lowest < 0
      ? sheet.assume('repair.allowables.compressiveStress', allowables.compressiveStress, {
          value: -1.5 * lowest,
          reason: '1.5 times the most compressive stress of the loading. The limit case is usually more severe.',
        })
      : allowables.compressiveStress;
  if (compression === undefined) {
    const fcy = allowables.compressiveYield;
    const note = 'No compressive stress is given, so no margin is stated.';
    return {
      steps: () =>
        fcy === undefined
          ? []
          : stepsOf(
              leastBy(holes, (hole) => bucklingStress(hole, fcy)),
              fcy,
              note,
            ),
    };
  }
  const yields = holes.map(({ layer }) => layer.material?.yield ?? material.yield);
  const fcy = sheet.assume('repair.allowables.compressiveYield', allowables.compressiveYield, {
    value: LEAST_COMPRESSIVE_SHARE * Math.min(...yields),
    reason: `${LEAST_COMPRESSIVE_SHARE} Fty, the low end for aluminum sheet.`,
  });
  const hole = leastBy(holes, (each) => bucklingStress(each, fcy) / each.gross);
  const [allowable, applied] = [bucklingStress(hole, fcy), hole.gross * compression];
  return {
    steps: () => stepsOf(hole, fcy, 'Buckling of the panel, or of a doubler over a cutout, is not covered.'),
    margin: {
      check: 'interRivet',
      where: placeOf(hole),
      margin: allowable / applied - 1,
      ratio: () => tex`\frac{${term('F_{ir}', allowable, 'stress')}}{${term('\\sigma_c', applied, 'stress')}}`,
    },
  };
}
