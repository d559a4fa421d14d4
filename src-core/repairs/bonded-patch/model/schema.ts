import { z } from 'zod';
import { bounded, choice, flag, group, list, positive, signed, text, whole } from '../../../fields/fields.ts';
import { bulgingSchema } from '../../../fracture/bulging.ts';
import { stiffenersSchema } from '../../../fracture/stiffened/schema.ts';

export const MAX_PLIES = 100;
const advanced = { advanced: true };
const rose = { when: { method: ['rose', null] } };

const patch = group(
  'Patch',
  {
    name: text('Material', 'Fiber, resin and product form.').optional(),
    source: text('Source', 'Where these values come from. The report prints it.').optional(),
    modulus: positive('stress', 'Modulus', "Young's modulus of the laminate along the load."),
    plyThickness: positive('length', 'Ply thickness', 'Cured thickness of one ply.'),
    plies: whole([1, MAX_PLIES], 'Plies', 'Plies over the crack; in each patch, if there are two.'),
    side: choice(
      { outside: 'Outside', inside: 'Inside', both: 'Both sides' },
      'Side',
      'The side of the plate that it is bonded to, and so hides.',
    ).optional(),
    width: positive(
      'length',
      'Width',
      'Along the crack: the whole patch over a center crack, or from the edge over an edge crack.',
    ).optional(),
    overlap: positive(
      'length',
      'Overlap',
      'Along the load, on each side of the crack, without the taper. The patch is twice as long.',
    ).optional(),
    allowableStrain: positive('none', 'Allowable strain', 'Tensile strain along the fibers, such as 0.005.')
      .max(0.05)
      .optional(),
  },
  { assistant: 'BondPreset' },
);

const adhesive = group(
  'Adhesive',
  {
    name: text('Material', 'The film or paste.').optional(),
    source: text('Source', 'Where these values come from. The report prints it.').optional(),
    thickness: positive('length', 'Thickness', 'Of the cured bond line.'),
    shearModulus: positive('stress', 'Shear modulus', 'The hot, wet value is the lowest and gives the shortest life.'),
    shearStrength: positive('stress', 'Shear strength', 'The shear stress at which the adhesive yields.').optional(),
    allowableShearStrain: positive(
      'none',
      'Allowable shear strain',
      'Lets the adhesive yield at ultimate load. Left empty, it must stay elastic.',
      { checkAfter: ['name'] },
    )
      .max(3)
      .optional(),
  },
  { assistant: 'BondPreset' },
);

const cure = group(
  'Cure stress',
  {
    temperature: signed('temperature', 'Cure temperature', 'Plate and patch are free of stress here.', {
      checkAfter: ['../adhesive.name'],
    }).optional(),
    serviceTemperature: signed(
      'temperature',
      'Service temperature',
      'The coldest at which the loading applies.',
    ).optional(),
    plateExpansion: bounded('expansion', [0, 1e-4], 'Expansion of the plate', 'Such as 13e-6 per °F.', {
      checkAfter: ['../../material.name'],
    }).optional(),
    patchExpansion: bounded('expansion', [-1e-5, 1e-4], 'Expansion of the patch', 'Along the load.', {
      checkAfter: ['../patch.name'],
    }).optional(),
  },
  rose,
);

export const bondedPatchSchema = group('Bonded composite patch', {
  kind: z.literal('bonded-patch'),
  method: choice(
    { rose: 'Rose', wang: 'Wang 2004' },
    'Method',
    'Rose includes load attraction, cure stress and bending. Wang reproduces that paper, which leaves them out.',
  ).optional(),
  geometry: choice({ center: 'Center crack', edge: 'Edge crack' }, 'Geometry', 'The through crack under the patch.'),
  thickness: positive('length', 'Plate thickness', 'Thickness of the cracked plate.'),
  width: positive('length', 'Plate width', 'Full width across the load. Left empty, it is infinite.').optional(),
  support: choice(
    { unsupported: 'Free to bend', supported: 'Held flat' },
    'Support',
    'A patch on one side bends the plate, unless a core or close stiffeners hold it flat.',
    rose,
  ).optional(),
  bendingFactor: bounded(
    'none',
    [1, 10],
    'Bending factor',
    'From your own test or analysis, in place of the computed one. It multiplies K and every stress.',
    { when: { ...rose.when, support: ['unsupported', null] }, belongsTo: ['thickness', 'patch.plies', 'patch.side'] },
  ).optional(),
  patch,
  adhesive,
  cure: cure.optional(),
  disbond: bounded(
    'length',
    [0],
    'Disbond',
    'Unbonded length along the load, on each side of the crack and along all of it.',
  ).optional(),
  bondCredit: flag(
    'Credit the bond in the plan',
    'Plans the threshold and interval on the patched growth. Without it they rest on the bare plate, since a patch can come off unseen.',
  ).optional(),
  failSafe: flag(
    'Keep limit load without the patch',
    'Inspection counts growth only up to the crack that the bare plate carries at the limit stress. Turning it off credits the bond in full.',
    { when: { bondCredit: [true, null] }, ...advanced },
  ).optional(),
  bulging: bulgingSchema.optional().meta({ when: { geometry: ['center'] } }),
  stiffeners: stiffenersSchema.optional().meta({ when: { geometry: ['center'] } }),
  ultimateFactor: bounded(
    'none',
    [1, 3],
    'Ultimate factor',
    'On the limit stress, for the adhesive, patch and overlap margins.',
    advanced,
  ).optional(),
  poisson: bounded('none', [0, 0.5], "Poisson's ratio", 'Of plate and patch alike.', {
    ...rose,
    ...advanced,
  }).optional(),
  biaxiality: bounded(
    'none',
    [-1, 2],
    'Transverse stress ÷ main stress',
    'Remote stress along the crack over that across it.',
    { when: { ...rose.when, geometry: ['center'] }, ...advanced },
  ).optional(),
  comparePlies: list(
    whole([1, MAX_PLIES], 'Ply count', 'Another ply count to plot.'),
    [0, 5],
    'Ply counts to compare',
    'Plotted beside this patch and the bare plate. Left out, half and twice the plies are.',
    advanced,
  ).optional(),
});

export type BondedPatchRepair = z.output<typeof bondedPatchSchema>;
