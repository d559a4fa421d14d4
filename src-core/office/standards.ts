/** The factors, sizes and limits that an office has settled on, each with its own source. */
import { z } from 'zod';
import { choice, group, labelled, list, positive, unitsField } from '../fields/fields.ts';
import type { Problem } from '../fields/problems.ts';
import { INSPECTION_METHODS, METHOD_IDS, type MethodId } from '../inspection/inspection-methods.ts';
import { inspectionSchema } from '../inspection/inspection-schema.ts';
import { detailLimitsSchema } from '../repairs/fastened/schema/allowables.ts';

const source = labelled(
  z.string().trim().min(1).max(200),
  'Source',
  "The office's manual or the document behind it. Each report prints it.",
);
const methods = Object.fromEntries(METHOD_IDS.map((id) => [id, INSPECTION_METHODS[id].label]));
const { thresholdFactor, repeatFactor, fatigueFactor, goalShare, multiSiteStartFactor, multiSiteReplaceFactor } =
  inspectionSchema.shape;

const detectable = group('Detectable size', {
  method: choice(methods as Record<MethodId, string>, 'Method', 'The inspection method.'),
  size: positive('length', 'Size', 'What the method reliably finds beyond anything that hides the crack.', {
    belongsTo: ['method'],
  }),
  coverLimit: positive('length', 'Through a cover of up to', 'The thickest doubler through which this size holds.', {
    when: { method: ['lfec'] },
  }).optional(),
  source,
});

export const standardsSchema = group('Office standards', {
  units: unitsField,
  factors: group('Scatter factors', {
    thresholdFactor,
    repeatFactor,
    fatigueFactor,
    multiSiteStartFactor,
    multiSiteReplaceFactor,
    goalShare: goalShare.meta({ advanced: false }),
    source,
  }).optional(),
  sizes: list(detectable, [0, METHOD_IDS.length], 'Detectable sizes', 'One for each method that you use.', {
    belongsTo: ['units'],
    seed: [{}],
  }).optional(),
  details: group('Fastener layout limits', { ...detailLimitsSchema.shape, source }).optional(),
});

export type Standards = z.output<typeof standardsSchema>;

export function problemsOfStandards({ sizes = [] }: Standards): Problem[] {
  return sizes.flatMap(({ method, coverLimit }, index) => {
    if (sizes.findIndex((each) => each.method === method) < index)
      return { path: `sizes.${index}.method`, message: 'already has a size' };
    return method === 'lfec' && coverLimit === undefined
      ? { path: `sizes.${index}.coverLimit`, message: 'is required, since a thicker cover hides a longer crack' }
      : [];
  });
}
