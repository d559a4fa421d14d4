import type { z } from 'zod';
import { bounded, group, positive, text } from '../../../fields/fields.ts';
import { jointTableSchema } from '../../../materials/fasteners/fastener.ts';

const advanced = { advanced: true };

export const allowablesSchema = group(
  'Static allowables',
  {
    source: text('Source', 'Where the allowables come from that are not from the handbook. The report prints it.', {
      checkAfter: ['fastenerShear', 'tension', 'bearing', 'shear'],
    }).optional(),
    fastenerShear: positive('force', 'Fastener shear', 'Ultimate strength of one fastener in single shear.', {
      belongsTo: ['../fastener.diameter', '../fastener.material'],
      checkAfter: ['../fastener.part'],
    }),
    fastenerSource: text('Source of fastener shear', 'The manual and table that give it. The report prints it.', {
      ...advanced,
      belongsTo: ['fastenerShear', '../fastener.part'],
    }).optional(),
    joint: jointTableSchema({
      ...advanced,
      belongsTo: ['../fastener.part', '../fastener.diameter', '../fastener.head', '../../material.alloy'],
      checkAfter: ['../fastener.countersink', '../../material.name'],
    }).optional(),
    tension: positive('stress', 'Skin Ftu', 'Ultimate tensile strength of the skin.', {
      belongsTo: ['../../material.alloy'],
      checkAfter: ['../../material.name'],
    }),
    bearing: positive(
      'stress',
      'Skin Fbru',
      'Ultimate bearing strength of the skin at an edge distance of 2 D. It is lowered for a shorter one.',
      { belongsTo: ['../../material.alloy'], checkAfter: ['../../material.name'] },
    ),
    shear: positive('stress', 'Skin Fsu', 'Ultimate shear strength of the skin, for shear-out.', {
      belongsTo: ['../../material.alloy'],
      checkAfter: ['../../material.name'],
    }).optional(),
    repairTension: positive('stress', 'Repair Ftu', 'Ultimate tensile strength of the doublers or splice.').optional(),
    repairBearing: positive(
      'stress',
      'Repair Fbru',
      'Ultimate bearing strength of the doublers or splice, at 2 D.',
    ).optional(),
    repairShear: positive('stress', 'Repair Fsu', 'Ultimate shear strength of the doublers or splice.').optional(),
    shortEdgeBearing: bounded(
      'none',
      [0.1, 1],
      'Fbru at 1.5 D ÷ Fbru at 2 D',
      'The share of the bearing strength that is left at an edge distance of 1.5 D.',
      advanced,
    ).optional(),
    ultimateStress: positive('stress', 'Ultimate stress', 'Remote stress in the skin at ultimate load.', {
      checkAfter: ['../../loading', '../skin.thickness'],
    }).optional(),
    compressiveStress: positive(
      'stress',
      'Ultimate compression',
      'Remote compressive stress at ultimate load, as a positive number. It is checked for inter-rivet buckling.',
      {
        checkAfter: ['../../loading', '../skin.thickness'],
      },
    ).optional(),
    compressiveYield: positive('stress', 'Fcy', 'The least compressive yield strength of the sheets.', {
      ...advanced,
      belongsTo: ['../../material.alloy'],
    }).optional(),
    fittingFactor: bounded('none', [1, 3], 'Fitting factor', 'Multiplies the fastener loads.', advanced).optional(),
  },
  { description: 'Gives margins for fastener shear, bearing, shear-out, net section and doubler strength.' },
);

export const detailLimitsSchema = group(
  'Fastener layout limits',
  {
    edgeDistance: bounded('none', [0.5, 10], 'Minimum edge distance ÷ D', 'In fastener diameters.').optional(),
    pitch: bounded('none', [1, 20], 'Minimum pitch ÷ D', 'In fastener diameters, along and between rows.').optional(),
    countersink: bounded(
      'none',
      [0.1, 1],
      'Maximum countersink ÷ t',
      "Its depth over the sheet's thickness.",
    ).optional(),
  },
  { ...advanced, description: "The repair manual's limits, past which a detail is flagged." },
);

export type Allowables = z.output<typeof allowablesSchema>;
export type DetailLimits = z.output<typeof detailLimitsSchema>;
