import type { z } from 'zod';
import {
  bounded,
  choice,
  flag,
  group,
  list,
  positive,
  signed,
  text,
  unitsField,
  whole,
} from '../../../fields/fields.ts';

const withOwnData = { when: { method: ['open-hole', 'jarfall'] } };
const ofTests = { ...withOwnData, advanced: true };
const withJarfall = { when: { method: ['jarfall'] }, advanced: true };

const point = group('Point', {
  stress: positive('stress', 'Max stress', 'Gross stress at the peak of the cycle.'),
  cycles: positive('cycles', 'Cycles', 'Life at that stress.'),
  stressRatio: bounded('none', [-10, 0.99], 'R', 'Minimum over maximum stress.'),
  bearingRatio: bounded('none', [0, 100], 'Bearing ratio', 'Bearing over gross stress; 0 with no load transfer.'),
  runOut: whole([0, 1], 'Run-out', '1 where the test was stopped before it failed.').optional(),
});

const equation = group(
  'S-N equation',
  {
    units: unitsField,
    a: signed('none', 'A', 'log N = A − B log(Seq − C), with Seq = Smax (1 − R)^D.', { belongsTo: ['units'] }),
    b: positive('none', 'B', 'Slope of the curve, as a positive number.'),
    c: bounded('stress', [0], 'C', 'The equivalent stress below which there is no damage.', { belongsTo: ['units'] }),
    d: bounded('none', [0, 1], 'D', 'Exponent on (1 − R).'),
  },
  {
    ...withOwnData,
    description: 'The handbook form, on gross stress, for a hole with no load transfer.',
    belongsTo: ['method', '../../material.alloy'],
  },
);

const poisson = (label: string): z.ZodOptional<z.ZodNumber> =>
  bounded('none', [0, 0.5], label, 'Swift takes 0.5, for the plastic range.', { advanced: true }).optional();

const interference = group(
  'Rivet interference',
  {
    diametral: positive('length', 'Interference', 'How much the bucked rivet swells past the diameter of the hole.'),
    rivetModulus: positive('stress', 'Rivet modulus', "Young's modulus of the rivet.", {
      belongsTo: ['../../fastener.material'],
    }).optional(),
    credit: flag(
      'Take credit',
      'Lowers the mean stress by the residual stress at the bore. It needs your own open-hole curves.',
    ).optional(),
    sheetPoisson: poisson("Sheet's Poisson ratio"),
    rivetPoisson: poisson("Rivet's Poisson ratio"),
  },
  { seed: { diametral: 0.003 }, description: 'Plots the residual stresses around a well-bucked rivet.' },
);

export const fatigueSchema = group(
  'Fatigue',
  {
    method: choice(
      {
        handbook: "Swift's lives, on the handbook's curves",
        swift: "Swift's lives, no credit below 15 ksi",
        'open-hole': 'Own open-hole curves',
        jarfall: 'Jarfall, good riveting',
      },
      'Method',
      "The first two cover 2024-T3 and 7075-T6 sheet at any stress. Jarfall's stress needs your curve for filled holes.",
    ).optional(),
    source: text('Source', 'Where the S-N data come from. The report prints it.', {
      ...withOwnData,
      belongsTo: ['method', '../../material.alloy'],
    }).optional(),
    points: list(
      point,
      [2, 2000],
      'S-N points',
      'Points on design curves, or test results. Those with the same R and bearing ratio make one curve.',
      { ...withOwnData, belongsTo: ['method', '../../material.alloy'] },
    ).optional(),
    pointsAre: choice(
      { 'design-curve': 'Design curves', 'test-results': 'Test results' },
      'Kind of S-N points',
      'Test results are fitted, and their lower bound is used. Left empty, points are fitted only if they scatter.',
      withOwnData,
    ).optional(),
    survival: bounded(
      'percent',
      [50, 99.9],
      'Survival',
      'The share of lives above the lower bound.',
      ofTests,
    ).optional(),
    confidence: bounded('percent', [50, 99], 'Confidence', 'That so many are above it.', ofTests).optional(),
    equation: equation.optional(),
    meanStressExponent: bounded(
      'none',
      [0, 1],
      'Exponent on (1 − R)',
      'Carries the points to a stress ratio outside their range, by Smax (1 − R) to this power.',
      { ...withOwnData, advanced: true },
    ).optional(),
    bearingKt: positive('none', 'Kt for bearing', 'Peak stress over bearing stress.', withJarfall).optional(),
    bypassKt: positive('none', 'Kt for bypass', 'Peak stress over bypass stress.', withJarfall).optional(),
    interference: interference.optional(),
  },
  { description: "Your own S-N data, Jarfall's effective stress and rivet interference." },
);

export type FatigueSettings = z.output<typeof fatigueSchema>;
export type SnPoint = z.output<typeof point>;
export type SnEquation = z.output<typeof equation>;
export type InterferenceSettings = z.output<typeof interference>;
