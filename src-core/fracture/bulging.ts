/**
 * Bulging of a longitudinal crack of half length a in a pressurized shell of radius R: a factor on K.
 * `handbook`: USAF DTD Handbook table 11.3.13, linear theory for an unstiffened cylinder, taken to λ = a/√(Rt) = 10.
 * `chen-schijve` allows for the membrane stiffening of thin skin; it was not checked against its source.
 */
import type { z } from 'zod';
import { bounded, choice, group, positive } from '../fields/fields.ts';
import { refuse } from '../fields/problems.ts';
import type { Loading } from '../loading/schema.ts';
import type { Service } from '../loading/service.ts';
import { bisect } from '../numerics/roots.ts';
import { tex, withSymbols } from '../presentation/equation.ts';
import { basis, cite, DTD_HANDBOOK } from '../presentation/references.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import type { CrackModel, CrackStage } from './crack-model.ts';

const term = withSymbols({
  a: 'Half length of the whole opening',
  R: 'Fuselage radius',
  S: 'Hoop stress',
  '\\chi': 'Longitudinal stress over hoop stress',
  '\\lambda': 'Shell parameter',
});

export const bulgingSchema = group(
  'Fuselage bulging',
  {
    model: choice(
      { handbook: 'USAF handbook (linear)', 'chen-schijve': 'Chen and Schijve', none: 'None: flat or unpressurized' },
      'Model',
      'Linear theory is the more severe for long cracks. Credit for frames is chosen under Stiffeners.',
    ).optional(),
    radius: positive(
      'length',
      'Fuselage radius',
      "Radius of the pressurized skin; the crack runs along its axis. Under cabin pressure, leave it empty for the loading's.",
      { when: { model: ['handbook', 'chen-schijve', null] } },
    ).optional(),
    biaxiality: bounded('none', [0, 2], 'Longitudinal stress ÷ hoop stress', 'It is 0.5 under pressure alone.', {
      when: { model: ['chen-schijve'] },
    }).optional(),
  },
  {
    description:
      'Raises the stress intensity of a longitudinal crack in a pressurized skin. Under hoop stress from cabin pressure it is on unless you choose None.',
  },
);

export type Bulging = z.output<typeof bulgingSchema>;

export interface Shell {
  model: 'handbook' | 'chen-schijve';
  radius: number;
  biaxiality: number;
  thickness: number;
  modulus: number;
  hoopStress: number;
}

/** Half the whole opening, holes included, for a crack of this size in the stage with this index. */
export type HalfLength = (size: number, stageIndex: number) => number;

/** The handbook's cubic turns down soon after this. */
const LONGEST_LAMBDA = 10;
const THINNEST_SHELL = 10;
const PATH = 'repair.bulging';

export function isHoopPressure(loading: Loading): boolean {
  return loading.kind === 'pressure' && loading.direction === 'hoop';
}

/** A skin with a crack that could bulge. */
export interface Skin {
  /** The case's `repair.bulging`. */
  bulging?: Bulging;
  loading: Loading;
  thickness: number;
  /** Whether the hoop stress of a cabin pressure opens this crack, so that it bulges unasked. Omitted, the loading says. */
  isUnderHoop?: boolean;
  /** The user gave β, which may hold the bulging already. */
  isTabulated?: boolean;
}

/** The shell that the crack bulges in. Where there is none, a warning says that bulging was left out. */
export function shellOf(skin: Skin, { material, spectrum }: Service, sheet: Worksheet): Shell | undefined {
  const { bulging, loading, thickness, isUnderHoop = isHoopPressure(loading), isTabulated } = skin;
  const cabinRadius = loading.kind === 'pressure' ? loading.radius : undefined;
  if (bulging?.model === 'none') {
    if (isUnderHoop && isTabulated)
      sheet.warn('The interval may be twice too long unless the table of β includes bulging: none was added to it.', {
        advice: 'If it does not, choose a bulging model.',
        path: `${PATH}.model`,
      });
    else if (isUnderHoop)
      sheet.warn(
        'The interval may be twice too long: bulging is turned off, though hoop stress from cabin pressure opens the crack.',
        { level: 'critical', advice: 'Choose a bulging model.', path: `${PATH}.model` },
      );
    return undefined;
  }
  if (!bulging && !isUnderHoop) {
    sheet.warn(
      cabinRadius === undefined
        ? 'The interval holds only for flat or unpressurized skin: bulging was not included. Along a pressurized fuselage it can halve the interval.'
        : 'The interval may be too long: bulging was not included for this crack around the fuselage. The handbook gives it only for a crack along the axis, which bulges more.',
      {
        advice:
          cabinRadius === undefined
            ? 'Add Fuselage bulging, with the model None if there is none.'
            : 'For a bound, add Fuselage bulging.',
        path: PATH,
      },
    );
    return undefined;
  }

  if (isTabulated && !bulging)
    sheet.warn('The interval is too short if the table of β already includes bulging, which was added to it.', {
      advice: 'In that case, set the bulging model to None.',
      path: `${PATH}.model`,
    });
  const radius =
    bulging?.radius ?? cabinRadius ?? refuse(`${PATH}.radius`, 'is required, since the loading gives none');
  if (radius < THINNEST_SHELL * thickness)
    refuse(`${PATH}.radius`, `must be at least ${THINNEST_SHELL} times the thickness, for a thin shell`);
  if (cabinRadius !== undefined && Math.abs(radius / cabinRadius - 1) > 0.01)
    sheet.warn(
      `The interval may be too ${radius > cabinRadius ? 'long' : 'short'}: the fuselage radius for bulging, ${sheet.show(radius, 'length')}, differs from that for the cabin pressure, ${sheet.show(cabinRadius, 'length')}. A larger radius bulges less.`,
      {
        level: radius > cabinRadius ? 'critical' : 'caution',
        advice: 'Clear the radius for bulging.',
        path: `${PATH}.radius`,
      },
    );
  const model = sheet.assume(`${PATH}.model`, bulging?.model, {
    value: 'handbook',
    reason: 'Linear theory for an unstiffened cylinder.',
    source: cite(DTD_HANDBOOK, 'table 11.3.13'),
  });
  const biaxiality =
    model === 'handbook'
      ? 0
      : sheet.assume(`${PATH}.biaxiality`, bulging?.biaxiality, { value: 0, reason: 'No axial tension bulges most.' });
  return { radius, model, biaxiality, thickness, modulus: material.modulus, hoopStress: spectrum.peak };
}

/** For a part with one crack across its one stress. */
export function shellAlongAxis(skin: Skin, service: Service, sheet: Worksheet): Shell | undefined {
  const { bulging, loading } = skin;
  if (bulging && bulging.model !== 'none' && loading.kind === 'pressure' && loading.direction !== 'hoop')
    refuse(PATH, 'applies to a crack along the fuselage, which hoop stress drives');
  return shellOf(skin, service, sheet);
}

/** The handbook's factor is for a crack with skin beyond both ends, and none is known for one from a free edge. */
export function warnOfFlatEdge(loading: Loading, sheet: Worksheet): void {
  if (isHoopPressure(loading))
    sheet.warn(
      'The interval may be too long if the cracked edge is in pressurized skin: no bulging is applied to a crack from an edge.',
      { advice: 'Analyze a crack from a cutout as one from a hole.' },
    );
}

export function bulgingFactor(shell: Shell, halfLength: number): number {
  const { radius, thickness, modulus, hoopStress, biaxiality } = shell;
  const lambda = halfLength / Math.sqrt(radius * thickness);
  if (shell.model === 'handbook') return Math.sqrt(1 + lambda * (0.52 + lambda * (1.29 - 0.074 * lambda)));
  const membrane = (0.316 * modulus * halfLength) / (radius * hoopStress * Math.sqrt(1 + 18 * biaxiality));
  const onset = Math.tanh((0.06 / thickness) * Math.sqrt((hoopStress * radius * halfLength) / modulus));
  return Math.sqrt(1 + (5 / (3 * Math.PI)) * membrane * onset);
}

/** The longest half length for which the factor holds. */
export function bulgingReach({ model, radius, thickness }: Shell): number {
  return model === 'handbook' ? LONGEST_LAMBDA * Math.sqrt(radius * thickness) : Infinity;
}

/** The crack in the shell. With the handbook's factor the model ends at λ = 10, so nothing is extrapolated. */
export function withBulging<Model extends CrackModel>(model: Model, shell: Shell, halfLengthOf: HalfLength): Model {
  const longest = bulgingReach(shell);
  const stages = model.stages.flatMap((stage, index): CrackStage[] => {
    const isPast = (size: number): boolean => halfLengthOf(size, index) > longest;
    if (isPast(stage.from)) return [];
    const bulged = (flat: (size: number) => number) => (size: number) =>
      flat(size) * bulgingFactor(shell, halfLengthOf(size, index));
    const to = isPast(stage.to) ? bisect(isPast, stage.from, Math.min(stage.to, stage.from + 4 * longest)) : stage.to;
    return [
      { ...stage, to, unitK: bulged(stage.unitK), fractureUnitK: stage.fractureUnitK && bulged(stage.fractureUnitK) },
    ];
  });
  if (stages.length === 0) refuse(`${PATH}.radius`, `is too small for this opening: a/√(Rt) is past ${LONGEST_LAMBDA}`);
  return { ...model, stages };
}

/** Writes the factor at one half length into the current section. */
export function recordBulging(shell: Shell, halfLength: number, sheet: Worksheet, where = 'the initial crack'): void {
  const [a, r, t] = [
    term('a', halfLength, 'length'),
    term('R', shell.radius, 'length'),
    term('t', shell.thickness, 'length'),
  ];
  const [title, result] = [`Bulging factor at ${where}`, term('\\beta_B', bulgingFactor(shell, halfLength))];
  if (shell.model === 'chen-schijve') {
    const [e, s] = [term('E', shell.modulus, 'stress'), term('S', shell.hoopStress, 'stress')];
    sheet.step({
      title,
      result,
      formula: tex`\sqrt{1 + \frac{5}{3\pi} \frac{${e} \cdot ${a}}{${r} \cdot ${s}} \frac{0.316}{\sqrt{1 + 18 \cdot ${term('\\chi', shell.biaxiality)}}} \tanh\left(\frac{0.06}{${t}} \sqrt{\frac{${s} \cdot ${r} \cdot ${a}}{${e}}}\right)}`,
      source: basis('Chen and Schijve, as commonly quoted'),
      note: 'a is half the whole opening. The factor at the peak stress serves every cycle.',
    });
    sheet.warn(
      "The interval may be too long: Chen and Schijve's bulging factor has not been checked against its source, and is lower than the handbook's for long cracks.",
      { advice: "For the more severe figure, choose the USAF handbook's model.", path: `${PATH}.model` },
    );
    return;
  }
  const lambda = term('\\lambda', halfLength / Math.sqrt(shell.radius * shell.thickness));
  const source = cite(DTD_HANDBOOK, 'table 11.3.13');
  sheet.step({
    title: `Shell parameter at ${where}`,
    result: lambda,
    formula: tex`\frac{${a}}{\sqrt{${r} \cdot ${t}}}`,
    source,
    note: `a is half the whole opening. The crack model ends at λ = ${LONGEST_LAMBDA}.`,
  });
  sheet.step({
    title,
    result,
    formula: tex`\sqrt{1 + 0.52 \cdot ${lambda} + 1.29 \cdot ${lambda}^2 - 0.074 \cdot ${lambda}^3}`,
    source,
  });
}
