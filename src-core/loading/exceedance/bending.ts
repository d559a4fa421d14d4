/** The stress of a flight against its load factor, without cabin pressure. */
import { refuse } from '../../fields/problems.ts';
import { tex, withSymbols } from '../../presentation/equation.ts';
import { basis } from '../../presentation/references.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { Flight, Fuselage } from './schema.ts';

const term = withSymbols({
  W: 'Weight that the fuselage carries beyond the repair',
  x_W: 'Distance of the weight W from the repair',
  L_t: 'Tail load',
  x_t: 'Distance of the tail load from the repair',
  '\\cos\\theta': "Height of the repair above the fuselage's axis, over the radius",
  R: 'Fuselage radius',
  '\\sigma_{1g}': 'Stress from flight loads at 1 g',
  '\\sigma_g': 'Stress per g',
  'n_{lim}': 'Limit load factor',
});

export interface Bending {
  oneG: number;
  perG: number;
  /** Δn at limit load. */
  limit: { up: number; down: number };
  /** The most tensile stress at limit load. */
  limitStress: number;
}

export interface Shell {
  radius?: number;
  thickness?: number;
}

const POUNDS_PER_KIP = 1000;

/** Beam theory for a thin tube, I = πR³t. Stringers and floor take no share. */
function fuselageStress(fuselage: Fuselage, thickness: number, path: string, sheet: Worksheet): number {
  const { station, weight, weightStation, radius } = fuselage;
  if (weightStation === station) refuse(`${path}.weightStation`, 'must differ from the station of the repair');
  const isAft = weightStation > station;
  const tailLoad = isAft
    ? sheet.assume(`${path}.tailLoad`, fuselage.tailLoad, {
        value: 0,
        reason: 'None. A down load on the tail adds to the bending aft of the wing.',
      })
    : (fuselage.tailLoad ?? 0);
  const tailStation =
    fuselage.tailStation ?? (tailLoad > 0 ? refuse(`${path}.tailStation`, 'is required with a tail load') : station);
  if (tailLoad > 0 && (tailStation - station) * (weightStation - station) <= 0)
    refuse(`${path}.tailStation`, 'must lie on the same side of the repair as the weight');
  const angle = sheet.assume(`${path}.angle`, fuselage.angle, {
    value: 0,
    reason: 'The crown, where the tension is highest.',
  });
  const [force, cosine] = [weight / POUNDS_PER_KIP, Number(Math.cos((angle * Math.PI) / 180).toFixed(12))];
  const [arm, tailArm] = [Math.abs(weightStation - station), Math.abs(tailStation - station)];
  const stress = ((force * arm + tailLoad * tailArm) * cosine) / (Math.PI * radius ** 2 * thickness);
  const ofWeight = tex`${term('W', force, 'force')} \cdot ${term('x_W', arm, 'length')}`;
  const moment =
    tailLoad > 0
      ? tex`(${ofWeight} + ${term('L_t', tailLoad, 'force')} \cdot ${term('x_t', tailArm, 'length')})`
      : ofWeight;
  sheet.step({
    title: 'Bending stress at 1 g',
    result: term('\\sigma_{1g}', stress, 'stress'),
    formula: tex`\frac{${moment} \cdot ${term('\\cos\\theta', cosine)}}{\pi \cdot ${term('R', radius, 'length')}^2 \cdot ${term('t', thickness, 'length')}}`,
    source: basis('Bending of a thin circular tube'),
    note: 'x is the distance from the repair. The skin carries all the bending, at this thickness all round; stringers would lower the stress, and nearby doors or thinner panels may raise it.',
  });
  return stress;
}

function oneGOf({ oneG, fuselage }: Flight, { radius, thickness }: Shell, path: string, sheet: Worksheet): number {
  if (!fuselage || radius === undefined)
    return oneG ?? refuse(`${path}.oneG`, 'is required, or else the fuselage bending that gives it');
  if (thickness === undefined) refuse(`${path}.fuselage`, 'needs a repair that gives the skin thickness');
  return fuselageStress({ ...fuselage, radius }, thickness, `${path}.fuselage`, sheet);
}

export function flightBending(flight: Flight, shell: Shell, path: string, sheet: Worksheet): Bending {
  const oneG = oneGOf(flight, shell, path, sheet);
  const perG = sheet.assume(`${path}.perG`, flight.perG, {
    value: oneG,
    reason: 'The stress is proportional to the load factor, with no dynamic magnification.',
  });
  const up = flight.limitFactor - 1;
  const negative =
    flight.negativeLimitFactor ??
    (perG < 0 ? refuse(`${path}.negativeLimitFactor`, 'is required where a downward load gives the tension') : 1 - up);
  const factor = perG < 0 ? negative : flight.limitFactor;
  const limitStress = oneG + perG * (factor - 1);
  sheet.step({
    title: 'Stress at the limit load factor',
    result: term('\\sigma_{b,lim}', limitStress, 'stress'),
    formula: tex`${term('\\sigma_{1g}', oneG, 'stress')} + ${term('\\sigma_g', perG, 'stress')} \cdot (${term('n_{lim}', factor)} - 1)`,
    source: basis('Stress linear in load factor'),
    note: 'Roll and yaw are not covered. Where they govern, they are entered as another limit stress.',
  });
  return { oneG, perG, limit: { up, down: 1 - negative }, limitStress };
}
