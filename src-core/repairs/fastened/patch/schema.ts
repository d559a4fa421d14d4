/** x runs along the main stress and y across it. A length is along x and a width along y. */
import { z } from 'zod';
import { bounded, choice, group, list, positive, signed, text, variants, whole } from '../../../fields/fields.ts';
import { antennaSchema } from '../antenna/schema.ts';
import { allowablesSchema } from '../schema/allowables.ts';
import { doublerSchema, MOST_DOUBLERS } from '../schema/repair.ts';

export const MOST_FASTENERS = 500;
export const MOST_OPEN_HOLES = 40;
const MOST_CUTOUTS = 8;
const MOST_GROUPS = 40;
const MOST_CORNERS = 40;

const riveted = doublerSchema.shape;
const { thickness, side, material } = riveted.doublers.element.shape;

const x = signed('length', 'x', 'Along the main stress.');
const y = signed('length', 'y', 'Across the main stress.');
const center = {
  x: signed('length', 'Center x', 'Along the main stress. Empty is 0.').optional(),
  y: signed('length', 'Center y', 'Across the main stress. Empty is 0.').optional(),
};
const point = group('Point', { x, y }, { seed: { x: 0, y: 0 } });
const cornerRadius = positive('length', 'Corner radius', 'The radius of every corner.');
const box = {
  shape: z.literal('rectangle'),
  length: positive('length', 'Length', 'Size along the main stress.'),
  width: positive('length', 'Width', 'Size across the main stress.'),
};

const circle = group(
  'Round',
  { shape: z.literal('circle'), diameter: positive('length', 'Diameter', 'Size across the circle.'), ...center },
  { seed: { shape: 'circle', diameter: 1 } },
);

const cutout = variants(
  'shape',
  [
    circle,
    group(
      'Rounded rectangle',
      { ...box, cornerRadius, ...center },
      { seed: { shape: 'rectangle', length: 2, width: 2, cornerRadius: 0.5 } },
    ),
  ],
  'Cutout',
  'The shape of the opening.',
  { seed: { shape: 'circle', diameter: 1 } },
);

const outline = variants(
  'shape',
  [
    group(
      'Rectangle',
      { ...box, cornerRadius: cornerRadius.optional(), ...center },
      { seed: { shape: 'rectangle', length: 5, width: 5 } },
    ),
    circle,
    group(
      'Polygon',
      {
        shape: z.literal('polygon'),
        points: list(point, [3, MOST_CORNERS], 'Corners', 'In order around the outline.'),
        cornerRadius: cornerRadius.optional(),
      },
      {
        seed: {
          shape: 'polygon',
          points: [
            { x: -3, y: 0 },
            { x: 0, y: -3 },
            { x: 3, y: 0 },
            { x: 0, y: 3 },
          ],
        },
      },
    ),
  ],
  'Outline',
  "The shape of the doubler's edge.",
);

const doubler = group(
  'Doubler',
  {
    thickness,
    side,
    outline,
    cutouts: list(cutout, [0, MOST_CUTOUTS], 'Cutouts', 'Openings in this doubler.').optional(),
    material,
  },
  { seed: { thickness: 0.04, side: 'outside', outline: { shape: 'rectangle', length: 5, width: 5 } } },
);

const count = whole([1, MOST_FASTENERS], 'Count', 'How many there are.');

const row = group(
  'Row',
  {
    x: signed('length', 'First x', 'Of the first in the row, along the main stress.'),
    y: signed('length', 'First y', 'Of the first in the row, across the main stress.'),
    count,
    pitch: positive('length', 'Pitch', 'From one to the next.'),
    angle: bounded('angle', [-360, 360], 'Direction', 'From +x toward +y. Empty is 90°, across the load.').optional(),
  },
  { seed: { x: 0, y: 0, count: 5, pitch: 1 } },
);

const ring = group(
  'Ring',
  {
    diameter: positive('length', 'Ring diameter', 'Of the circle through their centers.'),
    count,
    angle: bounded('angle', [-360, 360], 'First at', 'From +x toward +y. Empty is 0°.').optional(),
    ...center,
  },
  { seed: { diameter: 3, count: 8 } },
);

/** They are numbered in this order. */
const placement = {
  at: list(point, [0, MOST_FASTENERS], 'Positions', 'Centers, one by one.', { countedOnly: true }).optional(),
  rows: list(row, [0, MOST_FASTENERS], 'Rows', 'Evenly spaced along a straight line.').optional(),
  rings: list(ring, [0, MOST_GROUPS], 'Rings', 'Evenly spaced around a circle.').optional(),
};

const fastenerGroup = group(
  'Fastener group',
  {
    ...riveted.fastener.shape,
    shearStrength: positive(
      'force',
      'Shear strength',
      "Of one fastener in single shear. The first group takes the allowables' unless it has its own.",
      { belongsTo: ['diameter', 'material', 'part'] },
    ).optional(),
    ...placement,
  },
  { seed: { diameter: 0.16, material: 'aluminum', at: [] } },
);

const holeGroup = group(
  'Hole group',
  { diameter: positive('length', 'Diameter', 'Diameter of the open hole.'), ...placement },
  { seed: { diameter: 0.19, at: [] } },
);

const { fastenerShear } = allowablesSchema.shape;
const allowables = allowablesSchema
  .extend({
    fastenerShear: fastenerShear.meta({
      ...fastenerShear.meta(),
      description: 'Ultimate strength in single shear of one fastener of the first group.',
      belongsTo: ['../fasteners.0.diameter', '../fasteners.0.material'],
    }),
  })
  .meta({ ...allowablesSchema.meta() });

const DIRECTIONS = { '+x': 'Toward +x', '-x': 'Toward −x', '+y': 'Toward +y', '-y': 'Toward −y' };
const advanced = { advanced: true };

export const patchSchema = group(
  'Fastened patch',
  {
    kind: z.literal('fastened-patch'),
    skin: riveted.skin,
    cutouts: list(cutout, [0, MOST_CUTOUTS], 'Cutouts', 'Openings in the skin.').optional(),
    doublers: list(doubler, [1, MOST_DOUBLERS], 'Doublers', 'On each side, the first listed lies against the skin.'),
    fasteners: list(
      fastenerGroup,
      [1, MOST_GROUPS],
      'Fasteners',
      `One group for each size, up to ${MOST_FASTENERS} fasteners in all. A fastener joins every sheet at its position.`,
    ),
    holes: list(
      holeGroup,
      [0, MOST_GROUPS],
      'Open holes',
      'Each passes through every sheet at its position.',
    ).optional(),
    antenna: antennaSchema.optional(),
    transverseRatio: bounded(
      'none',
      [-5, 5],
      'Transverse stress ÷ main stress',
      'Remote σy over σx in every cycle. Under cabin pressure, longitudinal over hoop stress is 0.5.',
      { checkAfter: ['../loading.kind', '../loading.direction'] },
    ).optional(),
    shearRatio: bounded('none', [-5, 5], 'Shear stress ÷ main stress', 'Remote τxy over σx in every cycle.').optional(),
    forward: choice(
      DIRECTIONS,
      'Aircraft forward',
      "Marks FWD on the drawings, and is the line of an antenna's drag. x runs along the main stress.",
      advanced,
    ).optional(),
    up: choice(
      DIRECTIONS,
      'Aircraft up',
      'Marks UP on the drawings. x runs along the main stress.',
      advanced,
    ).optional(),
    flexibility: riveted.flexibility,
    huth: riveted.huth,
    typedFlexibility: positive(
      'flexibility',
      'Fastener flexibility',
      'Slip between two sheets per load, for every fastener alike.',
      {
        when: { flexibility: ['typed'] },
        belongsTo: ['fasteners.0.diameter', 'fasteners.0.material'],
        checkAfter: ['skin.thickness', 'doublers'],
      },
    ).optional(),
    allowables: allowables.optional(),
    fatigue: riveted.fatigue,
    secondaryBending: riveted.secondaryBending,
    bendingFactor: riveted.bendingFactor,
    cracking: riveted.cracking,
    bulging: riveted.bulging,
    stiffeners: riveted.stiffeners,
    detailLimits: riveted.detailLimits,
    parents: list(
      text('Repair', 'Its title.'),
      [1, 2 * MOST_DOUBLERS],
      'Solved as one',
      'The repairs that this one joins.',
      advanced,
    ).optional(),
  },
  { assistant: 'LayoutPreview' },
);

export type PatchRepair = z.output<typeof patchSchema>;
export type Outline = z.output<typeof outline>;
export type Placement = Pick<z.output<typeof holeGroup>, keyof typeof placement>;
