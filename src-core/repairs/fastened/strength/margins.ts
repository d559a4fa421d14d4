/**
 * Static margins at ultimate load, MS = allowable / applied − 1, from the user's allowables.
 * Shear and bearing take the elastic fastener loads, with no credit for yielding that would even them out.
 */
import type { Loading } from '../../../loading/schema.ts';
import type { Service } from '../../../loading/service.ts';
import { leastBy } from '../../../numerics/least.ts';
import { type Term, tex, withSymbols } from '../../../presentation/equation.ts';
import type { StepInput, Worksheet } from '../../../presentation/worksheet.ts';
import { type Joint, type Layer, pitchOfRow, rowNumbers, stackAt, thicknessAt } from '../joint/joint.ts';
import { fastenerShear, type Hole, type LoadTransfer, placeOf } from '../joint/load-transfer.ts';
import type { Allowables } from '../schema/allowables.ts';
import type { Margin } from './checks.ts';
import { type FastenerStrength, fastenerStrength } from './fastener-strength.ts';
import { checkBuckling } from './inter-rivet.ts';
import {
  bearingOf,
  bearingShare,
  edgeAhead,
  SHEAR_PLANE_START,
  shearOf,
  shearOutStrength,
  type Strengths,
  strengthsOf,
} from './strengths.ts';
import { type Ultimate, ultimateOf } from './ultimate.ts';

const term = withSymbols({
  F: 'Fastener load at ultimate load',
  k_e: 'Factor on bearing strength for a short edge distance',
  e: 'Distance to the edge or the next hole, along the load',
  c: 'Start of the shear planes, in diameters from the center',
  'F_{tu,d}': 'Ultimate tensile strength of the doublers',
  'F_{tu,s}': 'Ultimate tensile strength of the skin',
  '\\Sigma t_d': 'Thickness of the doublers together',
  '\\Sigma P_{row}': 'Strength of the rows of one strip together',
});

export interface StaticStrength {
  ultimateStress: number;
  /** Of every hole, in the order of the load transfer. */
  holes: { hole: Hole; shear: number; bearing: number; shearOut: number; netSection: number }[];
  /** The least margin of each check. */
  margins: Margin[];
  least: Margin;
  /** What leads up to the margins. */
  steps: () => StepInput[];
}

/** One hole, with the greatest shear in its fastener per unit stress of the loading. */
interface HoleCheck {
  hole: Hole;
  shear: number;
  strengths: Strengths;
}

/** `solved` are the same rows in a doubler that is solved whole. Each takes the worse of its two margins. */
export function checkStrength(
  transfers: LoadTransfer[],
  allowables: Allowables,
  { loading, service, solved = [] }: { loading: Loading; service: Service; solved?: Hole[] },
  sheet: Worksheet,
): StaticStrength {
  const joints = transfers.map(({ joint }) => joint);
  const [main, transverse] = joints as [Joint, ...Joint[]];
  const { limitStress } = service.spectrum;
  const skin = { loading, limitStress, thickness: main.skin.thickness, transverseRatio: transverse?.stressRatio };
  const ultimate = ultimateOf(allowables.ultimateStress, skin, sheet);
  const strengths = strengthsOf(allowables, main, ultimate, sheet);
  const checks = transfers.flatMap((transfer) =>
    transfer.holes.map((hole): HoleCheck => ({ hole, shear: fastenerShear(transfer, hole.row), strengths })),
  );
  for (const hole of solved) {
    const shear = hole.solved?.shear ?? 0;
    const own = checks.find((check) => placeOf(check.hole) === placeOf(hole));
    if (own) Object.assign(own, { hole: envelopeOf(own.hole, hole), shear: Math.max(own.shear, shear) });
    else checks.push({ hole, shear, strengths });
  }
  const overall = [doublerMargin, transferMargin].map((check) => joints.map((joint) => check(joint, strengths)));
  return strengthOfHoles(checks, overall, { ultimate, allowables, service }, sheet);
}

function envelopeOf(strip: Hole, solved: Hole): Hole {
  const greater = (key: 'load' | 'gross' | 'bearing'): number => Math.max(Math.abs(strip[key]), solved[key]);
  return { ...strip, load: greater('load'), gross: greater('gross'), bearing: greater('bearing') };
}

/** `overall` are the margins of the repair as a whole, a list for each check. */
export function strengthOfHoles(
  checks: HoleCheck[],
  overall: Margin[][],
  { ultimate, allowables, service }: { ultimate: Ultimate; allowables: Allowables; service: Service },
  sheet: Worksheet,
): StaticStrength {
  const buckling = checkBuckling(
    checks.map(({ hole }) => hole),
    allowables,
    service,
    sheet,
  );
  const checked = checks.map(({ hole, shear, strengths }) => ({
    hole,
    strengths,
    shear: shearMargin(hole, shear, strengths),
    bearing: bearingMargin(hole, strengths),
    shearOut: shearOutMargin(hole, strengths),
    netSection: netSectionMargin(hole, strengths),
  }));
  const margins = [
    checked.map(({ shear }) => shear),
    checked.map(({ bearing }) => bearing),
    checked.map(({ shearOut }) => shearOut),
    checked.map(({ netSection }) => netSection),
    ...overall.filter(({ length }) => length > 0),
    ...(buckling.margin ? [[buckling.margin]] : []),
  ].map(leastMargin);
  const { hole: sheared, strengths } = leastBy(checked, ({ shear }) => shear.margin);
  return {
    ultimateStress: strengths.ultimateStress,
    holes: checked.map(({ hole, shear, bearing, shearOut, netSection }) => ({
      hole,
      shear: shear.margin,
      bearing: bearing.margin,
      shearOut: shearOut.margin,
      netSection: netSection.margin,
    })),
    margins,
    least: leastMargin(margins),
    steps: () => [
      ...ultimate.steps,
      ...[strengthAt(sheared.joint, sheared.row, strengths).step?.() ?? []].flat(),
      ...buckling.steps(),
    ],
  };
}

function leastMargin(margins: Margin[]): Margin {
  return leastBy(margins, ({ margin }) => margin);
}

const fitting = ({ fittingFactor }: Strengths): Term => term('k_{fit}', fittingFactor);
const diameterOf = ({ fastener }: Joint): Term => term('D', fastener.diameter, 'length');
const directionOf = ({ direction }: Joint): string => (direction === 'main' ? '' : 'transverse ');

export const thicknessesAt = (joint: Joint, row: number): number[] =>
  stackAt(joint, row).map((layer) => thicknessAt(layer, row));

const strengthAt = (joint: Joint, row: number, strengths: Strengths): FastenerStrength =>
  fastenerStrength(joint.fastener, thicknessesAt(joint, row), strengths);

function shearMargin({ joint, row, solved }: Hole, shear: number, strengths: Strengths): Margin {
  const load = shear * strengths.ultimateStress;
  const { value } = strengthAt(joint, row, strengths);
  return {
    check: 'fastenerShear',
    where: solved?.name.replace(', transverse', '') ?? `${directionOf(joint)}row ${row}`,
    margin: value / (strengths.fittingFactor * load) - 1,
    ratio: () => tex`\frac{${term('P_{su}', value, 'force')}}{${fitting(strengths)} \cdot ${term('F', load, 'force')}}`,
  };
}

function bearingMargin(hole: Hole, strengths: Strengths): Margin {
  const [allowable, stress] = [bearingOf(hole.layer, strengths), hole.bearing * strengths.ultimateStress];
  const share = bearingShare(hole, strengths);
  return {
    check: 'bearing',
    where: placeOf(hole),
    margin: (share * allowable) / (strengths.fittingFactor * stress) - 1,
    ratio() {
      const full = term('F_{bru}', allowable, 'stress');
      return tex`\frac{${share === 1 ? full : tex`${term('k_e', share)} \cdot ${full}`}}{${fitting(strengths)} \cdot ${term('\\sigma_{br}', stress, 'stress')}}`;
    },
    note:
      share === 1
        ? undefined
        : 'ke lowers Fbru for the edge distance: linearly from 2 D to 1.5 D (MIL-HDBK-5J, section 1.4.7), and below that, by assumption, to nothing at 0.5 D.',
  };
}

function shearOutMargin(hole: Hole, strengths: Strengths): Margin {
  const load = Math.abs(hole.load) * strengths.ultimateStress;
  return {
    check: 'shearOut',
    where: placeOf(hole),
    margin: (hole.thickness * shearOutStrength(hole, strengths)) / (strengths.fittingFactor * load) - 1,
    ratio: () =>
      tex`\frac{2 \cdot ${term('t', hole.thickness, 'length')} \cdot (${term('e', edgeAhead(hole), 'length')} - ${term('c', SHEAR_PLANE_START)} \cdot ${diameterOf(hole.joint)}) \cdot ${term('F_{su}', shearOf(hole.layer, strengths), 'stress')}}{${fitting(strengths)} \cdot ${term('F', load, 'force')}}`,
    note: 'Two planes of shear run from the hole, 40° to each side of the load, to the edge or the next hole.',
  };
}

function netSectionMargin(hole: Hole, strengths: Strengths): Margin {
  const { joint, layer, width } = hole;
  const allowable = layer.side ? strengths.repairTension : strengths.tension;
  const stress = hole.gross * strengths.ultimateStress;
  return {
    check: 'netSection',
    where: placeOf(hole),
    margin: (allowable * (width - joint.fastener.diameter)) / (stress * width) - 1,
    ratio() {
      const p = term('P', width, 'length');
      return tex`\frac{${term('F_{tu}', allowable, 'stress')} \cdot (${p} - ${diameterOf(joint)})}{${term('\\sigma_{gr}', stress, 'stress')} \cdot ${p}}`;
    },
  };
}

export function doublerMargin({ kind, skin, covers }: Joint, { tension, repairTension }: Strengths): Margin {
  const thickness = covers.reduce((total, layer) => total + layer.thickness, 0);
  return {
    check: 'doublerStrength',
    where: kind === 'lap-splice' ? 'splice' : covers.length > 1 ? 'all doublers' : 'doubler',
    margin: (repairTension * thickness) / (tension * skin.thickness) - 1,
    ratio: () =>
      tex`\frac{${term('F_{tu,d}', repairTension, 'stress')} \cdot ${term('\\Sigma t_d', thickness, 'length')}}{${term('F_{tu,s}', tension, 'stress')} \cdot ${term('t_s', skin.thickness, 'length')}}`,
    note: 'The repair is at least as strong as the skin that it stands in for.',
  };
}

/** What one fastener of `row` can take out of the skin: the least of its own shear and what the sheets hold. */
export function rowCapacity(joint: Joint, row: number, strengths: Strengths): number {
  const heldBy = (layers: Layer[]): number =>
    layers.reduce((sum, layer) => {
      const place = { joint, layer, row };
      const bearing = bearingShare(place, strengths) * bearingOf(layer, strengths) * joint.fastener.diameter;
      return sum + thicknessAt(layer, row) * Math.min(bearing, shearOutStrength(place, strengths));
    }, 0);
  const stack = stackAt(joint, row);
  const onSide = (side: string): number =>
    Math.min(strengthAt(joint, row, strengths).value, heldBy(stack.filter((layer) => layer.side === side)));
  return Math.min(heldBy([joint.skin]), onSide('outside') + onSide('inside'));
}

function transferMargin(joint: Joint, strengths: Strengths): Margin {
  const { pitch, skin, stressRatio } = joint;
  const capacity = rowNumbers(joint).reduce(
    (sum, row) => sum + (rowCapacity(joint, row, strengths) * pitch) / pitchOfRow(joint, row),
    0,
  );
  const stress = stressRatio * strengths.ultimateStress;
  return {
    check: 'loadTransfer',
    where: `all ${directionOf(joint)}rows`,
    margin: capacity / (strengths.fittingFactor * stress * pitch * skin.thickness) - 1,
    ratio: () =>
      tex`\frac{${term('\\Sigma P_{row}', capacity, 'force')}}{${fitting(strengths)} \cdot ${term('\\sigma_{ult}', stress, 'stress')} \cdot ${term('P', pitch, 'length')} \cdot ${term('t_s', skin.thickness, 'length')}}`,
    note: "The rows of one strip carry the skin's whole load, as they must if it is cut or cracked. Each row counts with the least of its shear, bearing and shear-out strengths.",
  };
}
