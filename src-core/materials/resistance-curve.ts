/** A crack resistance curve, as ASTM E561 measures it: the K that a through crack resists after each amount of tearing. */
import type { z } from 'zod';
import { bounded, group, list, positive, text } from '../fields/fields.ts';
import { refuse } from '../fields/problems.ts';
import type { Point } from '../numerics/point.ts';
import { evenlySpaced } from '../numerics/spacing.ts';
import type { Worksheet } from '../presentation/worksheet.ts';

const MOST_POINTS = 200;

export const resistanceSchema = group(
  'Crack resistance curve',
  {
    source: text('Source', 'The test or report, with its panel width and grain direction. The report prints it.', {
      checkAfter: ['points'],
    }),
    thickness: positive(
      'length',
      'Thickness tested',
      'The curve holds for this thickness. Thicker sheet resists less.',
    ),
    points: list(
      group('Point', {
        extension: bounded('length', [0], 'Extension', 'Effective growth of one tip, with its plastic zone.'),
        k: bounded('intensity', [0], 'Resistance', 'The stress intensity KR at this extension.'),
      }),
      [2, MOST_POINTS],
      'Points',
      'KR against ascending extension. It is interpolated linearly and never extrapolated.',
    ),
  },
  {
    advanced: true,
    checkAfter: ['name', 'alloy'],
    description:
      'With it, a through crack in plain sheet fractures by tangency, so its toughness follows its length and the width. Other cracks take the lesser of that and the toughness.',
  },
);

export type ResistanceCurve = z.output<typeof resistanceSchema>;

const PATH = 'material.resistance';
/** Sheet within this share of the tested thickness counts as the same. */
const SAME_THICKNESS = 0.1;
/** No step between the extensions that are tried is longer than the whole over this. */
const LEAST_STEPS = 24;
const sampled = new WeakMap<ResistanceCurve, Point[]>();

/** Extension and resistance at each point of the curve, and between those that are far apart. */
export function samplesOf(curve: ResistanceCurve): Point[] {
  const known = sampled.get(curve);
  if (known) return known;
  const { points } = curve;
  const longest = points.at(-1)?.extension ?? 0;
  const samples = points.flatMap(({ extension, k }, index): Point[] => {
    const before = points[index - 1];
    if (!before) return [[extension, k]];
    const span = extension - before.extension;
    return evenlySpaced(0, 1, 1 + Math.ceil((LEAST_STEPS * span) / longest))
      .slice(1)
      .map((share) => [before.extension + share * span, before.k + share * (k - before.k)]);
  });
  sampled.set(curve, samples);
  return samples;
}

/** `thickness` is that of the cracked part, where the kind has one. */
export function checkResistance(curve: ResistanceCurve, thickness: number | undefined, sheet: Worksheet): void {
  curve.points.forEach(({ extension, k }, index) => {
    const before = curve.points[index - 1];
    if (before && extension <= before.extension)
      refuse(`${PATH}.points.${index}.extension`, 'must be greater than in the row before');
    if (before && k < before.k) refuse(`${PATH}.points.${index}.k`, 'must be at least that in the row before');
  });
  if (curve.points.at(-1)?.k === 0) refuse(`${PATH}.points.${curve.points.length - 1}.k`, 'must be greater than 0');
  if (thickness === undefined || Math.abs(thickness / curve.thickness - 1) <= SAME_THICKNESS) return;
  sheet.warn(
    `The critical crack may be too ${thickness > curve.thickness ? 'long' : 'long or too short'}: the resistance curve is for ${sheet.show(curve.thickness, 'length')} sheet, but the part is ${sheet.show(thickness, 'length')} thick.`,
    {
      level: thickness > curve.thickness ? 'critical' : 'caution',
      advice: 'Use a curve for this thickness, or remove it.',
      path: PATH,
    },
  );
}
