/** A flight as an engineer has it: the stress at 1 g, and how often each load factor is exceeded. */
import type { z } from 'zod';
import { bounded, choice, group, list, positive, signed } from '../../fields/fields.ts';

const MOST_ROWS = 60;
const MOST_EXCEEDANCES = 1e12;

const fuselage = group(
  'Fuselage bending',
  {
    station: signed('length', 'Station of the repair', 'Its body station.'),
    weight: positive(
      'weight',
      'Overhanging weight',
      'Of all that lies between the repair and the nearer end of the fuselage: structure, payload, tail and engines.',
      { checkAfter: ['station'] },
    ),
    weightStation: signed('length', 'Station of its c.g.', 'The body station of its center of gravity.', {
      checkAfter: ['station', 'weight'],
    }),
    tailLoad: bounded(
      'force',
      [0],
      'Tail down load',
      'The balancing load at 1 g, for a repair aft of the wing.',
    ).optional(),
    tailStation: signed('length', 'Station of the tail load', 'Needed with a tail load.').optional(),
    angle: bounded(
      'angle',
      [0, 180],
      'Angle from the crown',
      '0° on top, 90° at the side and 180° at the keel.',
    ).optional(),
  },
  { description: 'Works out the 1 g stress of a fuselage that overhangs its wing.' },
);

const radius = positive('length', 'Fuselage radius', 'Radius of the skin at the repair.');

const row = group('Row', {
  increment: bounded('none', [0, 20], 'Δn (g)', 'The change of load factor from 1 g. A 1.4 g turn has 0.4.'),
  up: bounded('none', [0, MOST_EXCEEDANCES], 'Times up', 'How often 1 + Δn is reached or exceeded.'),
  down: bounded(
    'none',
    [0, MOST_EXCEEDANCES],
    'Times down',
    'How often 1 − Δn is reached. Left empty, as often as up.',
  ).optional(),
});

const tableShape = {
  per: choice({ flights: 'Flights', hours: 'Flight hours' }, 'Counted over', 'What the exceedances are counted over.'),
  span: positive('none', 'Flights or hours counted', 'Such as 1,000 for a table of exceedances in 1,000 flights.', {
    checkAfter: ['per'],
  }),
  hoursPerFlight: positive('hours', 'Hours per flight', 'The length of the usual flight.', {
    when: { per: ['hours'] },
  }).optional(),
  rows: list(row, [2, MOST_ROWS], 'Exceedances', 'Cumulative counts, from the smallest Δn to the largest.'),
};

const tableOptions = {
  seed: { per: 'flights', rows: [] },
  description: 'From usage data for this type and operation.',
};

const withoutStress = { when: { oneG: [null] } };

const flightShape = {
  oneG: signed(
    'stress',
    'Stress at 1 g',
    'Remote stress in level flight, without cabin pressure. Tension is positive.',
    {
      when: { fuselage: [null] },
    },
  ).optional(),
  fuselage: fuselage.optional().meta(withoutStress),
  perG: signed('stress', 'Stress per g', 'The change of stress with load factor, with any dynamic magnification.', {
    advanced: true,
    checkAfter: ['oneG', 'fuselage'],
  }).optional(),
  limitFactor: bounded('none', [1.1, 20], 'Limit load factor', 'The greater of the limit maneuver and gust factors.'),
  negativeLimitFactor: bounded('none', [-20, 0], 'Negative limit load factor', 'It governs where 1 g is compressive.', {
    advanced: true,
  }).optional(),
  gusts: group('Gusts', tableShape, tableOptions).optional(),
  maneuvers: group('Maneuvers', tableShape, tableOptions).optional(),
};

/** The members of the loading kind. */
export const exceedanceShape = {
  ...flightShape,
  fuselage: fuselage
    .extend({ radius })
    .optional()
    .meta({ ...fuselage.meta(), ...withoutStress }),
};

/** The same in a cabin, whose loading gives the radius. */
export const cabinFlightSchema = group('Gusts and maneuvers', flightShape, {
  when: { direction: ['longitudinal'] },
  description: 'Builds the flight from the bending at 1 g and exceedance tables, on top of the pressure.',
});

export type Flight = z.output<typeof cabinFlightSchema>;
export type Fuselage = z.output<typeof fuselage> & { radius: number };
export type ExceedanceTable = NonNullable<Flight['gusts']>;
