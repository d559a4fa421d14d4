import type { z } from 'zod';
import { bounded, choice, flag, group, positive, whole } from '../../fields/fields.ts';

const advanced = { advanced: true };
const framesOnly = { when: { member: ['frame'] } };

const fastener = group('Stiffener rivets', {
  diameter: positive('length', 'Diameter', 'Diameter of the filled hole.'),
  material: choice({ aluminum: 'Aluminum', steel: 'Steel' }, 'Material', 'Sets the constants of the flexibility.'),
  pitch: positive(
    'length',
    'Pitch',
    'Distance between rivets along the stiffener. The first is half this from the crack.',
  ),
  rows: whole([1, 4], 'Rows', 'Rows of rivets side by side on one stiffener.').optional(),
  strength: positive(
    'force',
    'Strength',
    'The load that one rivet holds in this skin and flange: the lesser of shear and bearing, with any countersink.',
    { belongsTo: ['diameter', 'material'], checkAfter: ['../thickness', '../../thickness', '../../skin.thickness'] },
  ).optional(),
});

const stringers = group(
  'Stringers between the frames',
  {
    spacing: positive('length', 'Spacing', 'Distance between stringers, around the fuselage.'),
    inertia: positive('inertia', 'Moment of inertia', 'Of one stringer, for bending out of the skin.'),
  },
  {
    when: { hoopRelief: [true] },
    description: "They spread the frames' hold to the middle of the bay. Without them there is almost no relief.",
  },
);

export const stiffenersSchema = group(
  'Stiffeners',
  {
    member: choice(
      { frame: 'Frames', strap: 'Tear straps', stringer: 'Stringers' },
      'Member',
      'What crosses the crack. Frames and straps cross one along the fuselage; stringers cross one around it.',
    ).optional(),
    spacing: positive('length', 'Spacing', 'Distance between stiffeners, along the crack.', { checkAfter: ['member'] }),
    area: positive('area', 'Area', 'Cross section of one stiffener.', { checkAfter: ['member'] }),
    thickness: positive('length', 'Flange thickness', 'Thickness of the flange that is riveted to the skin.'),
    center: choice(
      { none: 'In the middle of a bay', intact: 'At an intact stiffener', broken: 'At a broken stiffener' },
      'Crack starts',
      "What lies at the crack's middle. A broken stiffener sheds its load into the skin and is the most severe.",
    ),
    fastener,
    strength: positive(
      'stress',
      'Stiffener strength',
      'The stress on its gross area that a stiffener holds, allowing for its rivet holes.',
      { checkAfter: ['member', 'modulus'] },
    ).optional(),
    modulus: positive('stress', 'Modulus', "Young's modulus of the stiffener.", advanced).optional(),
    offset: bounded(
      'length',
      [0],
      'Offset of the centroid',
      "From the skin to the stiffener's centroid. A deep section bends, and so holds the crack less.",
      { checkAfter: ['member', 'area'] },
    ).optional(),
    inertia: positive(
      'inertia',
      'Moment of inertia',
      'Of the section about its centroid. It is needed with an offset.',
      {
        checkAfter: ['member', 'area'],
      },
    ).optional(),
    restrainsBulging: flag(
      'Credit: frames restrain bulging',
      "The bulge fades as the tip nears a frame, by Swift's cosine. Only for frames that are tied to the skin.",
      framesOnly,
    ).optional(),
    hoopRelief: flag(
      'Credit: frames carry hoop load',
      'Lowers the hoop stress from cabin pressure to that in the middle of a bay, by shell theory.',
      framesOnly,
    ).optional(),
    stringers: stringers.optional(),
    axialStress: bounded(
      'stress',
      [0],
      'Longitudinal stress from bending',
      'The highest tension from fuselage bending. It narrows the skin, so the frames carry less.',
      { when: { hoopRelief: [true] } },
    ).optional(),
  },
  {
    description: 'Riveted frames, tear straps or stringers that run along the load and cross the crack.',
    assistant: 'StiffenersOfType',
    seed: { center: 'none', fastener: { material: 'aluminum' } },
  },
);

export type Stiffeners = z.output<typeof stiffenersSchema>;
