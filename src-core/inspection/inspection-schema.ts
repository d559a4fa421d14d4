import type { z } from 'zod';
import { bounded, choice, group, positive, text } from '../fields/fields.ts';
import { INSPECTION_METHODS, METHOD_IDS, type MethodId } from './inspection-methods.ts';

export function byMethod<Value>(make: (label: string) => Value): Record<MethodId, Value> {
  return Object.fromEntries(METHOD_IDS.map((id) => [id, make(INSPECTION_METHODS[id].label)])) as Record<
    MethodId,
    Value
  >;
}

const advanced = { advanced: true };
const ofMethod = { belongsTo: ['method'] };

export const inspectionSchema = group('Inspection', {
  method: choice(
    byMethod((label) => label),
    'Method',
    'The method that the report requires.',
  ).optional(),
  side: choice(
    { outside: 'Outside', inside: 'Inside' },
    'Access side',
    'The side from which the inspector works, in the zonal inspection too.',
  ).optional(),
  detectable: positive(
    'length',
    'Detectable size',
    'What the method reliably finds beyond anything that hides the crack. Take it from the NDT manual.',
    ofMethod,
  ).optional(),
  detectableSource: text(
    'Source of the size',
    "The NDT procedure behind the sizes entered. The report prints it. A size under a quarter of the method's usual one needs it.",
    { ...ofMethod, checkAfter: ['detectable', 'sizes'] },
  ).optional(),
  thresholdFactor: bounded('none', [1, 100], 'Threshold factor', 'Divides the life from the initial flaw.').optional(),
  repeatFactor: bounded('none', [1, 100], 'Repeat factor', 'Divides the life from detectable to critical.').optional(),
  fatigueFactor: bounded('none', [1, 100], 'Fatigue scatter factor', 'Divides the fatigue life.').optional(),
  multiSiteStartFactor: bounded(
    'none',
    [1, 100],
    'Multi-site start factor',
    'Divides the mean fatigue life of a row, for the start of inspections for multi-site damage.',
    advanced,
  ).optional(),
  multiSiteReplaceFactor: bounded(
    'none',
    [1, 100],
    'Multi-site replacement factor',
    'Divides the mean fatigue life of a row that is inspected for multi-site damage, for the replacement time.',
    advanced,
  ).optional(),
  designGoal: positive(
    'flights',
    'Design service goal',
    "The aircraft's design goal, which caps the threshold.",
    advanced,
  ).optional(),
  goalShare: bounded(
    'none',
    [0.01, 1],
    'Threshold cap ÷ design goal',
    'The threshold is at most this fraction of the design service goal.',
    advanced,
  ).optional(),
  hoursPerFlight: positive(
    'hours',
    'Hours per flight',
    'Gives the threshold and interval in flight hours too.',
    advanced,
  ).optional(),
  zonalInterval: positive(
    'flights',
    'Zonal inspection interval',
    "The existing program's general visual interval here. If it suffices, the repair is category A.",
    { ...advanced, checkAfter: ['side'] },
  ).optional(),
  timeLimit: positive(
    'flights',
    'Time limit',
    'Makes this a temporary repair, category C, to be replaced within this many flights.',
    advanced,
  ).optional(),
  coverLimit: positive(
    'length',
    'Maximum cover for LFEC',
    'The size for low-frequency eddy current holds through this much doubler or patch. One entered as the detectable size holds through any.',
    advanced,
  ).optional(),
  sizes: group(
    'Detectable size by method',
    byMethod((label) => positive('length', label, 'Detectable size for the comparison of methods.').optional()),
    advanced,
  ).optional(),
});

export type InspectionSettings = z.output<typeof inspectionSchema>;
