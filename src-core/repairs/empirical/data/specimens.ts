/** The specimens as entered, checked and made ready to fit: lengths from the edge, cycles from the first reading. */
import { refuse } from '../../../fields/problems.ts';
import { activeLevels, type Level } from '../../../loading/usage.ts';
import { sum } from '../../../numerics/statistics.ts';
import { formatNumber } from '../../../presentation/format.ts';
import { cite } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { ADAMS_2006, checkSegments } from './growth-equation.ts';
import { faultInReadings, looksLikeOtherUnit, noteOnNoise, withoutFalls } from './readings.ts';
import { MAX_READINGS_IN_ALL, type Reading, type SpecimenInput } from './schema.ts';

export interface Specimen {
  name: string;
  path: string;
  given: SpecimenInput;
  /** After the strain survey's correction, where there is one. */
  levels: Level[];
  readings: Reading[];
  from: number;
  to: number;
  cycles: number;
}

const LISTED_NAMES = 5;

/** "Specimen A" or "Specimens A, B and C", cut short for a large set. */
export function namesOf(specimens: { name: string }[]): string {
  const names = specimens.slice(0, LISTED_NAMES).map(({ name }) => name);
  if (specimens.length > LISTED_NAMES) names.push(`${specimens.length - LISTED_NAMES} more`);
  return names.length === 1 ? `Specimen ${names[0]}` : `Specimens ${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

export function prepareSpecimens(inputs: SpecimenInput[], sheet: Worksheet): Specimen[] {
  if (sum(inputs.map(({ readings }) => readings.length)) > MAX_READINGS_IN_ALL)
    refuse('repair.specimens', `are limited to ${formatNumber(MAX_READINGS_IN_ALL)} readings in all`);
  const isLoadGiven = inputs.some(({ parameter, levels }) => parameter !== undefined || levels !== undefined);
  if (inputs.length > 0 && !isLoadGiven) {
    sheet.assume('repair.specimens.0.parameter', undefined, {
      value: 1,
      reason: 'Every specimen is taken as tested at the reference load.',
      source: cite(ADAMS_2006, 'section 1.2'),
    });
  }

  const specimens = inputs.map((given, index): Specimen => {
    const { name, parameter, levels, offset = 0, readings, segments } = given;
    const path = `repair.specimens.${index}`;
    if (inputs.findIndex((other) => other.name === name) < index)
      refuse(`${path}.name`, `another specimen is named "${name}"`);
    if (levels && parameter !== undefined)
      refuse(`${path}.parameter`, `must be empty, since specimen ${name} has a test spectrum`);
    if (isLoadGiven && !levels && parameter === undefined)
      refuse(`${path}.parameter`, `is required for specimen ${name}, since other specimens have their test load`);
    const fault = faultInReadings(readings, offset, (length) => sheet.show(length, 'length'));
    if (fault)
      refuse(`${path}.readings${readings.length > 0 ? `.${fault.index}` : ''}`, `specimen ${name}: ${fault.message}`);
    if (segments) checkSegments(segments, `${path}.segments`);

    const held = withoutFalls(readings);
    const [first, last] = [held[0] as Reading, held.at(-1) as Reading];
    return {
      name,
      path,
      given,
      levels: levels ? activeLevels(levels, `${path}.levels`) : [{ parameter: parameter ?? 1, share: 1 }],
      readings: held.map(({ cycles, length }) => ({ cycles: cycles - first.cycles, length: length + offset })),
      from: first.length + offset,
      to: last.length + offset,
      cycles: last.cycles - first.cycles,
    };
  });

  const noise = noteOnNoise(inputs, (length) => sheet.show(length, 'length'));
  if (noise)
    sheet.warn(`The fit is off if a reading is mistyped. ${noise}`, {
      advice: 'Check the readings.',
      path: 'repair.specimens',
    });

  const [first] = specimens;
  const stray = first && specimens.find(({ readings }) => looksLikeOtherUnit(first.readings, readings));
  if (stray) {
    const span = ({ name, from, to }: Specimen): string =>
      `specimen ${name} runs from ${sheet.show(from, 'length')} to ${sheet.show(to, 'length')}`;
    refuse(`${stray.path}.readings.0`, `${span(stray)}, but ${span(first)}; are the units mixed?`);
  }
  return specimens;
}
