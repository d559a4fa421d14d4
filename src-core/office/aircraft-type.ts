/** What the repairs of one type of aircraft share. An office enters it; none comes with Ligament. */
import type { z } from 'zod';
import { certificationSchema, problemsOfBasis } from '../case/certification.ts';
import { bounded, choice, group, positive, signed, text, unitsField } from '../fields/fields.ts';
import type { Problem } from '../fields/problems.ts';

const inUnits = { belongsTo: ['units'] };
const advanced = { ...inUnits, advanced: true };

const stiffener = {
  spacing: positive('length', 'Spacing', 'From one to the next.'),
  area: positive('area', 'Area', 'Cross-section of one.').optional(),
  thickness: positive('length', 'Flange thickness', 'Of the flange that is riveted to the skin.').optional(),
  fastener: group('Fasteners to the skin', {
    diameter: positive('length', 'Diameter', 'Diameter of the filled hole.'),
    material: choice({ aluminum: 'Aluminum', steel: 'Steel' }, 'Material', 'Sets the flexibility.'),
    pitch: positive('length', 'Pitch', 'Distance between fasteners along it.'),
  }).optional(),
};

export const aircraftTypeSchema = group('Aircraft type', {
  name: text('Name', 'As your office calls it, with the series where that matters.'),
  source: text('Source', 'The documents that these values come from. Each report prints it.'),
  make: text('Make', 'The manufacturer.').optional(),
  model: text('Model', 'As on the type certificate.').optional(),
  units: unitsField,
  radius: positive('length', 'Fuselage radius', 'The greatest radius of the skin.', inUnits).optional(),
  differential: positive('pressure', 'Cabin differential', 'Of a usual flight.', inUnits).optional(),
  maxDifferential: positive(
    'pressure',
    'Maximum differential',
    'The maximum value of the normal operating differential, for residual strength.',
    inUnits,
  ).optional(),
  reliefPressure: positive('pressure', 'Relief valve setting', 'Its maximum, for static strength.', inUnits).optional(),
  reliefFactor: bounded(
    'none',
    [1, 3],
    'Factor on relief valve setting',
    '1.33, or 1.67 if approved above 45,000 ft (14 CFR 25.365(d)).',
    { advanced: true },
  ).optional(),
  designGoal: positive('flights', 'Design service goal', 'It caps every threshold.').optional(),
  hoursPerFlight: positive('hours', 'Hours per flight', 'Of a usual flight.').optional(),
  zonalOutside: positive('flights', 'Zonal interval, outside', 'General visual inspection of the skin.').optional(),
  zonalInside: positive('flights', 'Zonal interval, inside', 'General visual inspection of the skin.').optional(),
  certification: certificationSchema.optional(),
  frames: group('Frames', stiffener, inUnits).optional(),
  stringers: group('Stringers', stiffener, inUnits).optional(),
  bendingStress: signed(
    'stress',
    'Bending stress in flight',
    'The highest anywhere in the fuselage skin on a usual flight, with its gusts and maneuvers.',
    advanced,
  ).optional(),
  limitBendingStress: signed(
    'stress',
    'Bending stress at limit load',
    'The highest anywhere in the fuselage skin, without pressure.',
    advanced,
  ).optional(),
});

export type AircraftType = z.output<typeof aircraftTypeSchema>;

export const plainName = (name: string): string => name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
export const isSameName = (a: string | undefined, b: string): boolean =>
  a !== undefined && plainName(a) === plainName(b);

export function problemsOfType(type: AircraftType): Problem[] {
  const { differential = 0, maxDifferential = Infinity, bendingStress = 0, limitBendingStress = 0 } = type;
  return [
    ...(['name', 'source'] as const).flatMap((path) => (type[path].trim() ? [] : { path, message: 'is required' })),
    ...(maxDifferential < differential
      ? [{ path: 'maxDifferential', message: 'must be at least the cabin differential' }]
      : []),
    ...((type.reliefPressure ?? Infinity) < (type.maxDifferential ?? differential)
      ? [{ path: 'reliefPressure', message: 'must be at least the maximum differential' }]
      : []),
    ...(limitBendingStress < bendingStress
      ? [{ path: 'limitBendingStress', message: 'must be given, and at least the bending stress in flight' }]
      : []),
    ...(type.certification ? problemsOfBasis(type.certification) : []),
  ];
}
