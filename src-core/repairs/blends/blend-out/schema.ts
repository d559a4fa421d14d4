import { z } from 'zod';
import { choice, group, list, positive, signed } from '../../../fields/fields.ts';
import { blendFatigueSchema } from '../common/fatigue.ts';
import { manualLimitSchema } from '../common/manual-limit.ts';
import { ultimateStrengthField } from '../common/net-section.ts';
import { dishShape } from '../dish/schema.ts';

const dimensioned = { when: { shape: ['scallop', 'dish', null] } };
const measured = { when: { shape: ['measured'] } };
// A case that does not say where the blend is shows it by giving a thickness or a width.
const inFace = { when: { location: ['face', null] } };
const { across, grid, ...dishSetting } = dishShape;

const profilePoint = group('Point', {
  position: signed('length', 'Position', 'Distance along the load, from any datum.'),
  depth: signed('length', 'Depth', 'Depth below the original surface.'),
});

export const blendOutSchema = group('Blend-out', {
  kind: z.literal('blend-out'),
  location: choice(
    { face: 'In a face', edge: 'In an edge' },
    'Blend location',
    'A blend in a face takes thickness. One in an edge takes width.',
  ).optional(),
  shape: choice(
    {
      dish: 'Dish in a face',
      'measured-dish': 'Dish from a thickness grid',
      scallop: 'Circular scallop',
      measured: 'Measured profile',
    },
    'Shape',
    'A dish is a local blend in a wide skin. A scallop or a profile is a groove that runs right across the part.',
    { checkAfter: ['location'] },
  ).optional(),
  thickness: positive(
    'length',
    'Thickness',
    'For a blend in a face: the thickness before grinding.',
    inFace,
  ).optional(),
  width: positive('length', 'Width', 'For a blend in an edge: the width before grinding.', {
    when: { location: ['edge', null] },
  }).optional(),
  depth: positive('length', 'Depth', 'At the deepest point, below the original surface.', dimensioned).optional(),
  length: positive('length', 'Length', 'The whole length at the surface, along the load.', dimensioned).optional(),
  across,
  grid,
  profile: list(profilePoint, [5, 2000], 'Profile', 'Points in order, from surface to surface.', measured).optional(),
  accuracy: positive(
    'length',
    'Measuring accuracy',
    'The greatest error in a depth. Anything smaller is smoothed away as scatter.',
    measured,
  ).optional(),
  bending: choice(
    { free: 'Free', restrained: 'Restrained' },
    'Bending',
    'Whether the blended section is free to bend, or other structure holds its far side straight.',
  ).optional(),
  side: choice(
    { outside: 'Outside', inside: 'Inside' },
    'Blended face',
    'From the other face, surface inspections cannot find the crack until it breaks through.',
    inFace,
  ).optional(),
  method: choice(
    { elastic: 'Elastic solution', handbook: 'USAF handbook' },
    'Method',
    "Solve the real shape, or use the handbook's semi-ellipse, which is for a groove. The other is shown beside it.",
    { when: { shape: ['scallop', 'measured', null] } },
  ).optional(),
  ...dishSetting,
  manualLimit: manualLimitSchema.optional(),
  fatigue: blendFatigueSchema.optional(),
  ultimateStrength: ultimateStrengthField,
});

export type BlendOutRepair = z.output<typeof blendOutSchema>;
export type ProfilePoint = z.output<typeof profilePoint>;
