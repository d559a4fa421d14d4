/** Edge distance, pitch and countersink against limits that are common practice; the repair manual governs. */
import { leastBy } from '../../../numerics/least.ts';
import type { Warning } from '../../../presentation/blocks.ts';
import { type Citation, cite } from '../../../presentation/references.ts';
import { warningOf } from '../../../presentation/warning.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { type Joint, type Layer, rowNumbers, stackAt, thicknessAt } from '../joint/joint.ts';
import type { DetailLimits } from '../schema/allowables.ts';
import { checkHead } from './fastener-strength.ts';
import { AC_43_13 } from './rules.ts';
import { SHORTEST_EDGE } from './strengths.ts';

export interface Detail {
  name: string;
  value: number;
  /** Over the diameter, or for a countersink over the thickness. */
  ratio: number;
  limit: number;
  flag?: Warning;
  /** For a check that is worked out, in place of a row in the table. */
  explain?: (sheet: Worksheet) => void;
}

/** In diameters. */
export const USUAL_LIMITS = { edgeDistance: 2, pitch: 4 };

/** Keeps a dimension that is exactly at its limit from being flagged. */
const ROUND_OFF = 1e-6;

export function checkDetails(
  joint: Joint,
  limits: DetailLimits | undefined,
  sheet: Worksheet,
  path = 'repair.fastener',
): Detail[] {
  const limitOf = (key: keyof DetailLimits, value: number, source?: Citation): number =>
    sheet.assume(`repair.detailLimits.${key}`, limits?.[key], {
      value,
      reason: `${source ? 'As secondary accounts quote it' : 'Common practice'}. The repair manual governs.`,
      source,
    });
  checkHead(joint.fastener, path);
  const [edge, pitch] = [
    limitOf('edgeDistance', USUAL_LIMITS.edgeDistance, cite(AC_43_13, 'chapter 4')),
    limitOf('pitch', USUAL_LIMITS.pitch),
  ];
  const atLeast = (name: string, value: number, limit: number, fault: string, field: string): Detail => {
    const ratio = value / joint.fastener.diameter;
    if (ratio >= limit - ROUND_OFF) return { name, value, ratio, limit };
    const flag = warningOf(
      `The repair is outside standard practice. ${fault}: ${sheet.show(value, 'length')} is ${sheet.show(ratio)} D, and the minimum is ${limit} D.`,
      {
        advice: `Make it at least ${sheet.show(limit * joint.fastener.diameter, 'length')}, or enter the repair manual's limit.`,
        path: field,
      },
    );
    return { name, value, ratio, limit, flag };
  };
  const details = [
    withTestLimit(
      atLeast('Edge distance', joint.edgeDistance, edge, 'Short edge distance', 'repair.edgeDistance'),
      sheet,
    ),
    ...joint.covers.flatMap(({ name, fingers, path: cover }) =>
      fingers
        ? atLeast(
            `Side of a finger, ${name}`,
            fingers.tipWidth / 2,
            edge,
            `Short edge distance in the fingers of ${name}`,
            `${cover}.fingers.tipWidth`,
          )
        : [],
    ),
    atLeast('Pitch', joint.pitch, pitch, 'Tight pitch', 'repair.pitch'),
    ...(joint.rows > 1
      ? [atLeast('Row spacing', joint.rowSpacing, pitch, 'Tight row spacing', 'repair.rowSpacing')]
      : []),
  ];
  const depth = joint.fastener.countersink;
  return depth === undefined ? details : [...details, countersink(joint, depth, limitOf('countersink', 2 / 3), sheet)];
}

/** No limit of the user's reaches below the handbook's, since the bearing allowables end there. */
function withTestLimit(edge: Detail, sheet: Worksheet): Detail {
  if (edge.ratio >= SHORTEST_EDGE - ROUND_OFF) return edge;
  const message = `The fasteners may tear out: the edge distance of ${sheet.show(edge.value, 'length')} is ${sheet.show(edge.ratio)} D. Under ${SHORTEST_EDGE} D, only tests can show the strength.`;
  return {
    ...edge,
    limit: Math.max(edge.limit, SHORTEST_EDGE),
    flag: warningOf(message, {
      level: 'critical',
      advice: 'Move them farther from the edge.',
      path: 'repair.edgeDistance',
    }),
  };
}

function countersink(joint: Joint, depth: number, limit: number, sheet: Worksheet): Detail {
  const outermost = rowNumbers(joint).map((row) => ({ row, layer: stackAt(joint, row)[0] as Layer }));
  const { row, layer } = leastBy(outermost, (each) => thicknessAt(each.layer, each.row));
  const ratio = depth / thicknessAt(layer, row);
  const detail = { name: `Countersink, ${layer.name}, row ${row}`, value: depth, ratio, limit };
  if (ratio <= limit + ROUND_OFF && ratio < 1) return detail;
  const place = `${sheet.show(depth, 'length')} deep in the ${sheet.show(thicknessAt(layer, row), 'length')} ${layer.name} at row ${row}`;
  const statement =
    ratio >= 1
      ? `The hole will crack early. Knife-edge countersink: it is ${place}, and leaves no straight bore.`
      : `The hole may crack early. Near a knife edge: the countersink is ${place}, more than ${sheet.show(limit)} of the thickness.`;
  const flag = warningOf(statement, {
    level: ratio >= 1 ? 'critical' : 'caution',
    advice: 'Use a thicker sheet, a shallower head or a protruding one.',
    path: 'repair.fastener.countersink',
  });
  return { ...detail, flag };
}
