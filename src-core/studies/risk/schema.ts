/** The inputs of the risk study. None has a seed: no distribution is shipped. */
import { z } from 'zod';
import { bounded, flag, group, labelled, list, positive, text, variants, whole } from '../../fields/fields.ts';

export const RISK = 'studies.risk';
const MOST_TRIALS = 5000;
const advanced = { advanced: true };
const LOG_SD = 'Standard deviation of the natural logarithm';

const time = (title: string, help: string): z.ZodNumber =>
  whole([1, 1e12], title, `${help} In flights, or in cycles where the plan is.`);
const chance = (title: string, help: string): z.ZodNumber => labelled(z.number().min(1e-12).lt(1), title, help);
const source = text('Source', 'Where these values come from. The report prints it.');

const initialFlaw = variants(
  'distribution',
  [
    group('Lognormal', {
      distribution: z.literal('lognormal'),
      median: positive('length', 'Median', "Measured as the case's initial size is."),
      logSd: bounded('none', [0, 5], 'Log s.d.', `${LOG_SD} of the size.`).optional(),
      source: source.optional(),
    }),
    group('Weibull', {
      distribution: z.literal('weibull'),
      shape: bounded('none', [0.1, 100], 'Shape', 'k in F(a) = 1 − exp[−(a/λ)^k].'),
      scale: positive(
        'length',
        'Scale',
        "λ, which 63% of the flaws are under. Measured as the case's initial size is.",
      ),
      source: source.optional(),
    }),
  ],
  'Initial flaws',
  'The distribution of the largest flaw at each place where a crack is grown.',
  { checkAfter: ['../../repair.kind', '../../crack.shape', '../../material.growth'] },
);

const trialSize = positive('length', 'Crack size', 'The true size, beyond anything that hid it.');

const signals = group(
  'Signal data',
  {
    decision: positive('none', 'Decision level', 'A greater signal is called a crack.'),
    floor: positive('none', 'Noise floor', 'A signal at or under this is known only to be that low.').optional(),
    saturation: positive('none', 'Saturation', 'A signal at or over this is known only to be that high.').optional(),
    readings: list(
      group('Reading', { size: trialSize, signal: bounded('none', [0], 'Signal', 'The response, in any one unit.') }),
      [6, MOST_TRIALS],
      'Readings',
      'One for each crack.',
    ),
  },
  { when: { median: [null], trials: [null] }, description: 'Fits the curve to signal against crack size.' },
);

const typed = { when: { trials: [null], signals: [null] } };

const detection = group(
  'Detection curve (POD)',
  {
    median: positive(
      'length',
      'Median',
      'The size found half the time, beyond anything that hides it.',
      typed,
    ).optional(),
    logSd: bounded('none', [0, 5], 'Log s.d.', `${LOG_SD} of the size that is found.`, typed).optional(),
    trials: list(
      group('Trial', { size: trialSize, found: whole([0, 1], 'Found', '1 for a hit, 0 for a miss.') }),
      [10, MOST_TRIALS],
      'Hits and misses',
      'Fits the curve to trials on cracks of known size.',
      { when: { median: [null], signals: [null] } },
    ).optional(),
    signals: signals.optional(),
    atConfidence: flag(
      'Use the 95% bound',
      'Moves the fitted curve to larger cracks, so that it finds 90% at a90/95.',
      { when: { median: [null] }, ...advanced },
    ).optional(),
    ceiling: bounded(
      'none',
      [0.01, 1],
      'Highest probability',
      'Under 1, it allows for an inspection that is skipped or made in the wrong place.',
    ).optional(),
    source: source.optional(),
  },
  {
    description: "The probability that one inspection by the plan's method finds a crack, against its size.",
    checkAfter: ['../../inspection.method', '../../inspection.side'],
  },
);

export const riskSchema = group('Probability of fracture', {
  until: time(
    'Life',
    'The probability is counted from the repair up to here. Left empty, the design goal or the replacement.',
  ).optional(),
  first: time('First inspection', "Left empty, the plan's threshold.").optional(),
  every: time('Inspect every', "Left empty, the plan's repeat interval.").optional(),
  target: chance('Probability to meet, by that life', 'Finds the interval that keeps to it, such as 1e-4.').optional(),
  targetPerFlight: chance(
    'Probability to meet, per flight',
    'Finds the interval that keeps to it, such as 1e-7.',
  ).optional(),
  initialFlaw: initialFlaw.optional(),
  growthLogSd: bounded('none', [0, 2], 'Growth scatter', `${LOG_SD} of a factor on the whole rate curve.`, {
    when: { specimenLives: [null], ownSpecimens: [null, false] },
  }).optional(),
  specimenLives: list(
    positive('cycles', 'Life', 'Cycles between the two crack lengths.'),
    [3, 1000],
    'Specimen lives',
    'Fits the growth scatter to like specimens, grown between the same two lengths under the same load.',
    { when: { growthLogSd: [null], ownSpecimens: [null, false] }, assistant: 'SpecimenLives' },
  ).optional(),
  toughnessLogSd: bounded('none', [0, 0.5], 'Toughness scatter', `${LOG_SD} of the toughness.`).optional(),
  detection: detection.optional(),
  ownSpecimens: flag(
    "Scatter from the case's specimens",
    'For crack test data: fits the growth scatter to the specimens behind the baseline.',
    advanced,
  ).optional(),
  places: whole(
    [1, 1_000_000],
    'Similar locations',
    'How many places like this one each have a flaw of their own, such as the edges of a doubler or repairs in a fleet.',
    advanced,
  ).optional(),
  multiSite: flag(
    'Count multi-site damage',
    'Equal cracks at every hole keep the flaw that the case gives them, and take the other scatter.',
    advanced,
  ).optional(),
});

export type RiskOptions = z.output<typeof riskSchema>;
export type FlawOptions = z.output<typeof initialFlaw>;
export type DetectionOptions = z.output<typeof detection>;
export type Signals = z.output<typeof signals>;
