import { z } from 'zod';
import { bounded, choice, flag, group, list, positive, text, whole } from '../../../fields/fields.ts';
import { bulgingSchema } from '../../../fracture/bulging.ts';
import { stiffenersSchema } from '../../../fracture/stiffened/schema.ts';
import { byMethod } from '../../../inspection/inspection-schema.ts';
import { alloyField } from '../../../materials/alloy.ts';
import { fastenerTypeField, headField } from '../../../materials/fasteners/fastener.ts';
import { sheetChoiceSchema } from '../../../materials/handbook/choice.ts';
import { growthSchema } from '../../../materials/laws/growth-schema.ts';
import { allowablesSchema, detailLimitsSchema } from './allowables.ts';
import { fatigueSchema } from './fatigue.ts';

export const MOST_DOUBLER_ROWS = 40;
export const MOST_DOUBLERS = 6;
const MOST_SPLICE_ROWS = 100;
const advanced = { advanced: true };

const side = choice({ outside: 'Outside', inside: 'Inside' }, 'Side', 'The side of the skin that it lies on.');

const sheetMaterial = group(
  'Other material',
  {
    handbook: sheetChoiceSchema.optional(),
    name: text('Name', 'Alloy and temper of this sheet.'),
    alloy: alloyField.optional(),
    source: text('Source', 'Where these values come from. The report prints it.').optional(),
    modulus: positive('stress', 'Modulus', "Young's modulus E."),
    density: positive('density', 'Density', 'For the weight of the repair.').optional(),
    yield: positive('stress', 'Yield strength', 'Needed to grow a crack in this sheet.').optional(),
    toughness: positive('intensity', 'Toughness', 'Kc. Needed to grow a crack in this sheet.').optional(),
    growth: growthSchema.optional(),
  },
  { ...advanced, description: "For a sheet that is not of the skin's material." },
);

const doublerSheet = group(
  'Doubler',
  {
    thickness: positive('length', 'Thickness', 'Thickness of this doubler.'),
    side: side.optional(),
    firstRow: whole([1, MOST_DOUBLER_ROWS], 'First row', 'The first fastener row that passes through it.').optional(),
    taper: group(
      'Taper',
      {
        thickness: positive('length', 'At its first row', 'Thickness at the first row that passes through it.'),
        toRow: whole([2, MOST_DOUBLER_ROWS], 'Full from row', 'The row at which it has its full thickness.').optional(),
      },
      { ...advanced, description: 'Thins the doubler toward its edge, in a straight line.' },
    ).optional(),
    fingers: group(
      'Fingers',
      {
        tipWidth: positive('length', 'Width at the fastener', 'Width of a finger across its fastener.'),
        rootWidth: positive('length', 'Width at the root', 'Width where the finger joins the next row.').optional(),
      },
      { ...advanced, description: 'Cuts the edge back, leaving one finger for each fastener of its first row.' },
    ).optional(),
    material: sheetMaterial.optional(),
  },
  { seed: { thickness: 0.032, side: 'outside', firstRow: 2 } },
);

const skin = group('Skin', { thickness: positive('length', 'Thickness', 'Thickness of the skin under the repair.') });

const pattern = {
  pitch: positive('length', 'Pitch', 'Distance between fasteners along a row, across the load.'),
  rowSpacing: positive('length', 'Row spacing', 'Distance between rows, along the load.'),
  edgeDistance: positive('length', 'Edge distance', "From a sheet's edge to the center of the next row.").optional(),
};

const fastening = {
  fastener: group('Fastener', {
    part: text('Part number', 'A standard rivet, such as MS20470AD5, fills in its hole and shear strength.', {
      assistant: 'FastenerPicker',
    }).optional(),
    type: fastenerTypeField.meta({ ...fastenerTypeField.meta(), advanced: true, checkAfter: ['part'] }).optional(),
    head: headField.meta({ ...headField.meta(), checkAfter: ['part'] }).optional(),
    diameter: positive('length', 'Diameter', 'Diameter of the filled hole.', { checkAfter: ['part'] }),
    material: choice({ aluminum: 'Aluminum', steel: 'Steel' }, 'Material', 'Sets the constants of the flexibility.'),
    headDiameter: positive('length', 'Head diameter', 'A crack under the head cannot be seen.', {
      belongsTo: ['diameter', 'part'],
    }).optional(),
    countersink: positive(
      'length',
      'Countersink depth',
      'Depth of the countersink from the outside. Leave it empty for a protruding head.',
      { checkAfter: ['diameter', 'part', 'head'] },
    ).optional(),
  }),
  flexibility: choice(
    { swift: 'Swift', huth: 'Huth', typed: 'Entered value' },
    'Flexibility',
    'The formula for fastener flexibility.',
  ).optional(),
  huth: group(
    "Huth's formula",
    {
      joint: choice({ riveted: 'Riveted', bolted: 'Bolted' }, 'Joint', 'Sets the constants a and b.').optional(),
      fastenerModulus: positive('stress', 'Fastener modulus', "Young's modulus of the fastener.", {
        belongsTo: ['../fastener.material'],
      }).optional(),
    },
    { when: { flexibility: ['huth'] } },
  ).optional(),
  typedFlexibility: positive(
    'flexibility',
    'Fastener flexibility',
    'Slip between two sheets per load on one fastener.',
    {
      when: { flexibility: ['typed'] },
      belongsTo: ['fastener.diameter', 'fastener.material'],
      checkAfter: ['skin.thickness', 'doublers', 'splice'],
    },
  ).optional(),
};

const cracking = group(
  'Damage at the other holes',
  {
    continuingDamage: positive(
      'length',
      'Continuing damage',
      'The flaw on both sides of every other hole. It grows from the first cycle.',
    ).optional(),
    continuingShape: choice(
      { corner: 'Corner', through: 'Through' },
      'Continuing damage shape',
      'A quarter circle at one face, as the USAF assumes, or right through the sheet, which grows faster.',
    ).optional(),
    multiSiteInitial: positive('length', 'Multi-site flaw', 'The equal flaw on both sides of every hole.').optional(),
    multiSiteFinal: positive('length', 'Multi-site final size', 'Grow the equal cracks to this size.').optional(),
    multiSiteSetsInterval: flag(
      'Inspect for multi-site damage',
      'With Yes, the repeat interval covers equal cracks at every hole, and the repair may stay longer. With No, it is replaced before they matter.',
    ).optional(),
    multiSiteMethod: choice(
      byMethod((label) => label),
      'Multi-site inspection method',
      "Left empty, it is the plan's own method. Bolt-hole eddy current gives the longest interval.",
      { when: { multiSiteSetsInterval: [true] } },
    ).optional(),
  },
  advanced,
);

const checks = {
  allowables: allowablesSchema.optional(),
  fatigue: fatigueSchema.optional(),
  secondaryBending: flag(
    'Apply secondary bending',
    'The offset of the sheets bends the joint. It is always worked out; Yes counts it in the fatigue and crack growth lives.',
  ).optional(),
  bendingFactor: bounded(
    'none',
    [1, 10],
    'Bending factor',
    'In place of the computed secondary bending. It multiplies fatigue stresses and stress intensities alike.',
    { ...advanced, when: { secondaryBending: [null, false] } },
  ).optional(),
  cracking: cracking.optional(),
  bulging: bulgingSchema.meta({ ...bulgingSchema.meta(), ...advanced }).optional(),
  stiffeners: stiffenersSchema.optional(),
  detailLimits: detailLimitsSchema.optional(),
};

export const doublerSchema = group('Riveted doubler', {
  kind: z.literal('doubler'),
  skin,
  doublers: list(doublerSheet, [1, MOST_DOUBLERS], 'Doublers', 'On each side, the one that starts first is lowest.'),
  rows: whole([1, MOST_DOUBLER_ROWS], 'Rows', "Fastener rows from the doubler's edge to its center or cutout."),
  ...pattern,
  width: positive(
    'length',
    'Width',
    'Size of the doubler across the load, along its rows. With a width it is solved whole, and draws in more load than an endless one.',
  ).optional(),
  alternateFirstRow: flag('Alternate fasteners in row 1', 'Every other fastener of row 1 is left out.').optional(),
  ...fastening,
  cutout: group(
    'Cutout',
    {
      length: positive('length', 'Length', 'Size of the cutout along the load.'),
      width: positive('length', 'Width', 'Size of the cutout across the load.'),
      cornerRadius: positive('length', 'Corner radius', 'The radius of every corner of the cutout.').optional(),
    },
    { seed: { length: 2, width: 2 }, description: 'The cut strip of skin passes all its load to the doublers.' },
  ).optional(),
  transverse: group(
    'Transverse load',
    {
      stressRatio: bounded(
        'none',
        [0.01, 5],
        'Transverse stress ÷ main stress',
        'Transverse over main stress in every cycle. Under cabin pressure alone, longitudinal over hoop stress is 0.5.',
      ),
      rows: whole([1, MOST_DOUBLER_ROWS], 'Rows', 'Fastener rows from the side edge inward.').optional(),
    },
    { seed: { stressRatio: 0.5 }, description: 'Checks the other two edges of a fuselage patch as well.' },
  ).optional(),
  ...checks,
});

export const lapSpliceSchema = group('Lap splice', {
  kind: z.literal('lap-splice'),
  skin,
  splice: group('Splice', {
    thickness: positive('length', 'Thickness', 'Thickness of the sheet that takes the load from the skin.'),
    side: side.optional(),
    material: sheetMaterial.optional(),
  }),
  rows: whole([1, MOST_SPLICE_ROWS], 'Rows', 'Fastener rows. The skin carries the whole load up to row 1.'),
  ...pattern,
  ...fastening,
  ...checks,
});

export type DoublerRepair = z.output<typeof doublerSchema>;
export type RivetedRepair = DoublerRepair | z.output<typeof lapSpliceSchema>;
export type DoublerSheet = z.output<typeof doublerSheet>;
export type SheetMaterial = z.output<typeof sheetMaterial>;
