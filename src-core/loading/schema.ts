import { z } from 'zod';
import { bounded, choice, group, list, positive, signed, text, variants, whole } from '../fields/fields.ts';
import { cabinFlightSchema, exceedanceShape } from './exceedance/schema.ts';
import { matchedSchema } from './matched-schema.ts';
import { packedSchema } from './packed-sequence.ts';
import { MAX_SEQUENCE_POINTS } from './rainflow.ts';
import { usageSchema } from './usage.ts';

const MAX_FLIGHT_LEVELS = 100_000;

const advanced = { advanced: true };

const constraint = bounded(
  'none',
  [1, 6],
  'Constraint',
  'The plastic zone is (Kmax/yield)² over π times this: 1 or 2 for plane stress, up to 6 for plane strain.',
  { belongsTo: ['model'] },
).optional();

const retardationSchema = variants(
  'model',
  [
    group('Willenborg', {
      model: z.literal('willenborg'),
      shutoffRatio: bounded(
        'none',
        [1.1, 100],
        'Shut-off ratio',
        'The ratio of overload to peak that stops growth. Calibrate it by test.',
      ).optional(),
      threshold: bounded('intensity', [0], 'Threshold', 'Cycles with a Kmax below this are not retarded.').optional(),
      constraint,
    }),
    group('Wheeler', {
      model: z.literal('wheeler'),
      exponent: bounded('none', [0, 10], 'Exponent', 'The exponent m on the ratio of zones. Calibrate it by test.'),
      constraint,
    }),
  ],
  'Retardation',
  'Slower growth after an overload. It lengthens the life, so it needs test evidence.',
  { ...advanced, belongsTo: ['kind'], checkAfter: ['../material.name'] },
);

const limitStress = positive('stress', 'Limit stress', 'The stress that the cracked structure must still carry.', {
  checkAfter: ['kind', 'max', 'scale'],
});

const negativeStress = choice(
  { 'cut-off': 'Cut off at zero', keep: 'Keep' },
  'Negative stress',
  'Whether the compressive part of a cycle counts in crack growth. Keeping it needs a growth law for negative R.',
  advanced,
).optional();

const growthOptions = { negativeStress, retardation: retardationSchema.optional() };

const cycleSchema = group('Cycle', {
  max: signed('stress', 'Maximum', 'Remote gross stress at the peak.'),
  min: signed('stress', 'Minimum', 'Remote gross stress at the trough.'),
  count: positive('none', 'Count', 'How many of these cycles. A fraction is an average, such as 0.1 for one in ten.'),
});

const flightCycles = list(
  cycleSchema,
  [1, MAX_FLIGHT_LEVELS],
  'Cycles',
  'Counted cycles in the order flown. Include the ground-air-ground cycle, from the lowest stress to the highest.',
);

const constant = group('Constant amplitude', {
  kind: z.literal('constant'),
  max: positive('stress', 'Maximum stress', 'Remote gross stress at the peak of each cycle.'),
  min: signed('stress', 'Minimum stress', 'Remote gross stress at the trough of each cycle.'),
  limitStress: limitStress.optional(),
  cyclesPerFlight: positive('none', 'Cycles per flight', 'How many of these cycles one flight applies.').optional(),
  ...growthOptions,
});

const flight = group('Repeatable flight', {
  kind: z.literal('flight'),
  cycles: flightCycles,
  limitStress: limitStress.optional(),
  flightsPerBlock: positive('none', 'Flights covered', 'How many flights the cycles stand for, if not one.', {
    ...advanced,
    belongsTo: ['kind'],
    checkAfter: ['cycles'],
  }).optional(),
  ...growthOptions,
});

const mix = group('Mix of flights', {
  kind: z.literal('mix'),
  flights: list(
    group('Flight', {
      name: text('Name', 'Such as short haul or training.').optional(),
      count: whole([1, 1_000_000], 'Flights', 'How many of these flights the mix holds. Only the proportions matter.'),
      cycles: flightCycles,
    }),
    [1, 100],
    'Flights',
    'The kinds of flight. Each is spread evenly through the mix.',
  ),
  limitStress: limitStress.optional(),
  ...growthOptions,
});

const exceedance = group('Flight from exceedances', {
  kind: z.literal('exceedance'),
  groundStress: signed('stress', 'Stress on the ground', 'The extreme between flights, with landing and taxi loads.'),
  ...exceedanceShape,
  limitStress: positive('stress', 'Other limit stress', 'A further residual strength case. The highest case governs.', {
    ...advanced,
    checkAfter: ['kind'],
  }).optional(),
  negativeStress,
});

const longitudinal = { when: { direction: ['longitudinal'] } };

const pressure = group('Cabin pressure', {
  kind: z.literal('pressure'),
  differential: positive('pressure', 'Cabin differential', 'The normal operating pressure difference of each flight.'),
  radius: positive('length', 'Fuselage radius', 'Radius of the skin at the repair.'),
  direction: choice(
    { hoop: 'Hoop', longitudinal: 'Longitudinal' },
    'Stress direction',
    'Hoop stress drives a crack along the fuselage; longitudinal stress drives one around it.',
  ),
  thickness: positive(
    'length',
    'Other skin thickness',
    "Only where the skin that carries the pressure is not the repaired part. Left empty, it is the repair's thickness.",
    { ...advanced, belongsTo: ['../repair.thickness', '../repair.skin.thickness'] },
  ).optional(),
  bendingStress: signed(
    'stress',
    'Bending stress in flight',
    'From fuselage bending: the highest of a usual flight, with its gusts and maneuvers. Tension is positive.',
    longitudinal,
  ).optional(),
  limitBendingStress: signed(
    'stress',
    'Bending stress at limit load',
    'The most tensile of the limit maneuver, gust, roll and yaw cases, without pressure.',
    longitudinal,
  ).optional(),
  flight: cabinFlightSchema.optional(),
  groundStress: signed('stress', 'Stress on the ground', 'The lowest stress between flights.', {
    ...longitudinal,
    ...advanced,
  }).optional(),
  aerodynamicPressure: bounded(
    'pressure',
    [0],
    'Aerodynamic suction at 1 g',
    'External suction in level flight, which adds to the differential.',
  ).optional(),
  limitAerodynamicPressure: bounded(
    'pressure',
    [0],
    'Aerodynamic suction at limit load',
    'External suction in the limit flight cases.',
    advanced,
  ).optional(),
  maxDifferential: positive(
    'pressure',
    'Maximum differential',
    'The maximum value of the normal operating differential, for residual strength.',
    advanced,
  ).optional(),
  pressureFactor: bounded(
    'none',
    [1, 3],
    'Factor on pressure alone',
    'For residual strength under pressure alone. Follow the certification basis.',
    advanced,
  ).optional(),
  reliefPressure: positive(
    'pressure',
    'Relief valve setting',
    'Its maximum, for the static strength of a fastened repair.',
    advanced,
  ).optional(),
  reliefFactor: bounded(
    'none',
    [1, 3],
    'Factor on relief valve setting',
    '1.33, or 1.67 if approved above 45,000 ft (14 CFR 25.365(d)).',
    advanced,
  ).optional(),
  limitStress: positive('stress', 'Other limit stress', 'A further residual strength case. The highest case governs.', {
    ...advanced,
    checkAfter: ['direction'],
  }).optional(),
  negativeStress,
});

const sequence = group(
  'Load sequence',
  {
    kind: z.literal('sequence'),
    points: list(z.number(), [2, MAX_SEQUENCE_POINTS], 'Points', 'One block of the load history. It repeats.', {
      assistant: 'ImportSequence',
      when: { packed: [null] },
    }).optional(),
    packed: packedSchema.optional().meta({ when: { points: [null] } }),
    scale: positive('stress', 'Scale', 'The remote gross stress that a point of 1 stands for.'),
    flightsPerBlock: positive(
      'none',
      'Flights covered',
      'How many flights one block stands for. Left empty, lives are in cycles.',
      { belongsTo: ['kind'], checkAfter: ['points', 'packed'] },
    ).optional(),
    limitStress: limitStress.optional(),
    ...growthOptions,
  },
  { seed: { kind: 'sequence', points: [] } },
);

export const loadingSchema = variants(
  'kind',
  [constant, flight, exceedance, mix, pressure, sequence, matchedSchema, usageSchema],
  'Loading',
  'How the stress varies in service.',
);

export type Loading = z.output<typeof loadingSchema>;
export type LoadingOf<Kind extends Loading['kind']> = Extract<Loading, { kind: Kind }>;
export type RetardationSettings = z.output<typeof retardationSchema>;
