/** Rivets for each inch of a splice's width, from AC 43.13-1B. They develop the full strength of the sheet. */
import { isFlush } from '../../../materials/fasteners/fastener.ts';
import { rivetForHole, rivetOf } from '../../../materials/fasteners/rivets.ts';
import { interpolate } from '../../../numerics/interpolate.ts';
import { joined, tex, withSymbols } from '../../../presentation/equation.ts';
import { cite } from '../../../presentation/references.ts';
import { warningOf } from '../../../presentation/warning.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { isCut, type Joint, pitchOfRow, rowNumbers } from '../joint/joint.ts';
import type { Detail } from './details.ts';
import { isSolidRivet } from './fastener-strength.ts';
import { AC_43_13 } from './rules.ts';

const term = withSymbols({
  m: 'Rows on each side of the cut',
  m_i: 'Rows at one pitch, on each side of the cut',
  P_i: 'Pitch of one set of rows',
  b: 'Width of skin that the count is for',
  r_n: 'Rivets provided over rivets required',
  'k_{lap}': 'Share of the listed count that a single-lap joint needs',
  n: 'Rivets that the table lists for the width b',
});

const DASHES = [3, 4, 5, 6, 8];
const SINGLE_LAP = 0.75;

/** The thickness in inches, then the count for each diameter. */
const TABLES = {
  '4-9': [
    [0.016, 6.5, 4.9, null, null, null],
    [0.02, 6.9, 4.9, 3.9, null, null],
    [0.025, 8.6, 4.9, 3.9, null, null],
    [0.032, 11.1, 6.2, 3.9, 3.3, null],
    [0.036, 12.5, 7.0, 4.5, 3.3, 2.4],
    [0.04, 13.8, 7.7, 5.0, 3.5, 2.4],
    [0.051, null, 9.8, 6.4, 4.5, 2.5],
    [0.064, null, 12.3, 8.1, 5.6, 3.1],
    [0.081, null, null, 10.2, 7.1, 3.9],
    [0.091, null, null, 11.4, 7.9, 4.4],
    [0.102, null, null, 12.8, 8.9, 4.9],
    [0.128, null, null, null, 11.2, 6.2],
  ],
  '4-10': [
    [0.016, 6.5, 4.9, null, null, null],
    [0.02, 6.5, 4.9, 3.9, null, null],
    [0.025, 6.9, 4.9, 3.9, null, null],
    [0.032, 8.9, 4.9, 3.9, 3.3, null],
    [0.036, 10.0, 5.6, 3.9, 3.3, 2.4],
    [0.04, 11.1, 6.2, 4.0, 3.3, 2.4],
    [0.051, null, 7.9, 5.1, 3.6, 2.4],
    [0.064, null, 9.9, 6.5, 4.5, 2.5],
    [0.081, null, 12.5, 8.1, 5.7, 3.1],
    [0.091, null, null, 9.1, 6.3, 3.5],
    [0.102, null, null, 10.3, 7.1, 3.9],
    [0.128, null, null, 12.9, 8.9, 4.9],
  ],
};

/** Before the factor for the kind of joint. Nothing where the table has a blank. */
export function rivetsPerInch(table: keyof typeof TABLES, dash: number, thickness: number): number | undefined {
  const column = DASHES.indexOf(dash) + 1;
  const listed = TABLES[table].filter((row) => column > 0 && row[column] !== null) as number[][];
  const gauges = listed.map(([gauge]) => gauge as number);
  if (!(thickness >= 0.995 * Math.min(...gauges) && thickness <= 1.005 * Math.max(...gauges))) return undefined;
  return interpolate(
    gauges,
    listed.map((row) => row[column] as number),
    thickness,
  );
}

/** `material` names the skin. Only a joint that replaces cut skin with solid rivets is counted. */
export function countRivets(joint: Joint, shear: number, material: string, sheet: Worksheet): Detail[] {
  const { fastener, skin, direction } = joint;
  if (!isCut(joint) || !isSolidRivet(fastener)) return [];
  const name = direction === 'main' ? 'Rivet count' : 'Rivet count, transverse rows';
  const standard = rivetOf('MS20470AD4');
  const plain = standard && rivetForHole(standard, fastener.diameter);
  // Both tables name clad 2024-T3, and the circular's own example takes the second.
  const table = /2024-T3\b/.test(material) && /clad/i.test(material) ? '4-10' : '4-9';
  const listed = plain && rivetsPerInch(table, plain.dash, skin.thickness);
  const isCovered =
    /2014|2024|7075/.test(material) &&
    fastener.countersink === undefined &&
    !isFlush(fastener.head) &&
    shear >= 0.99 * (plain?.shear.value ?? 0);
  if (!listed || !isCovered) {
    const why = isCovered
      ? 'have no entry for this rivet in this gauge'
      : 'are for protruding rivets as strong as AD, in 2014, 2024 or 7075 sheet';
    const explain = (on: Worksheet): void =>
      on.note(`The rivets were not counted against AC 43.13-1B: its tables ${why}.`);
    return direction === 'main' ? [{ name, value: joint.pitch, ratio: 1, limit: 1, explain }] : [];
  }

  const required = SINGLE_LAP * listed;
  const pitches = [...Map.groupBy(rowNumbers(joint), (row) => pitchOfRow(joint, row))];
  const provided = pitches.reduce((sum, [pitch, rows]) => sum + rows.length / pitch, 0);
  const ratio = provided / required;
  const source = cite(AC_43_13, `table ${table}`);
  const explain = (on: Worksheet): void => {
    const rows = pitches.map(([pitch, { length }], index) => {
      const mark = pitches.length > 1 ? `_${index + 1}` : '';
      return tex`${term(`m${mark}`, length)} \cdot ${term('b', 1, 'length')} / ${term(`P${mark}`, pitch, 'length')}`;
    });
    on.step({
      title: `${name}: provided over required`,
      result: term('r_n', ratio),
      formula: tex`\frac{${joined(rows, ' + ')}}{${term('k_{lap}', SINGLE_LAP)} \cdot ${term('n', listed)}}`,
      source,
      note: `m rows at pitch P lie on each side of the cut. n, the count in a width b, is interpolated for ${plain.dash}/32 in AD rivets in ${on.show(skin.thickness, 'length')} sheet, and a single-lap sheet joint needs ${SINGLE_LAP} of it. The repair manual governs.`,
    });
  };
  const message = `The repair does not restore the skin's full strength. Too few rivets by ${source.text}: the ${direction === 'main' ? '' : 'transverse '}rows hold ${sheet.show(100 * ratio, 'percent')} of those needed.`;
  return [
    {
      name,
      value: joint.pitch,
      ratio,
      limit: 1,
      explain,
      flag:
        ratio < 1 - 1e-6
          ? warningOf(message, {
              advice: 'Add a row, or close up the pitch.',
              path: direction === 'main' ? 'repair.rows' : 'repair.transverse.rows',
            })
          : undefined,
    },
  ];
}
