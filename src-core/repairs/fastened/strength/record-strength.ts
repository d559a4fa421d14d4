/** Writes down the static margins and the details. */
import { showMargin } from '../../../presentation/format.ts';
import { term, tex } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { capitalised } from '../joint/joint.ts';
import { placeOf } from '../joint/load-transfer.ts';
import { CHECKS } from './checks.ts';
import type { Detail } from './details.ts';
import type { StaticStrength } from './margins.ts';

/** Round-off must not fail a doubler that is exactly as strong as the skin. */
export function isNegative(margin: number): boolean {
  return margin < -1e-9;
}

export function leastAt({ shear, bearing, shearOut, netSection }: StaticStrength['holes'][number]): number {
  return Math.min(shear, bearing, shearOut, netSection);
}

/** `shown` limits the last table to that many of the weakest holes. */
export function recordStrength(strength: StaticStrength, sheet: Worksheet, shown?: number): void {
  const { margins, least, ultimateStress } = strength;
  const holes = shown ? strength.holes.toSorted((a, b) => leastAt(a) - leastAt(b)).slice(0, shown) : strength.holes;
  for (const step of strength.steps()) sheet.step(step);
  sheet.table({
    title: `Margins of safety at the ultimate stress of ${sheet.show(ultimateStress, 'stress')}`,
    columns: [['Check'], ['Least at'], ['Margin', 'none']],
    rows: margins.map(({ check, where, margin }) => [CHECKS[check], capitalised(where), showMargin(margin)]),
    marked: [margins.indexOf(least)],
    note: `${CHECKS[least.check]} governs. Loads and stresses below are those at the peak stress, scaled to the ultimate stress with no credit for yielding.`,
  });
  for (const { check, where, margin, ratio, note } of margins) {
    const title = where === 'doubler' ? CHECKS[check] : `${CHECKS[check]}: ${where}`;
    sheet.margin(title, margin);
    sheet.step({
      title,
      result: term('MS', margin, 'margin'),
      formula: tex`${ratio()} - 1`,
      source: basis('Statics, with the allowables entered'),
      note,
    });
    if (isNegative(margin))
      sheet.warn(
        `The repair does not carry ultimate load. Negative static margin of ${showMargin(margin)}: ${CHECKS[check].toLowerCase()}, ${where}.`,
        {
          level: 'critical',
          advice: 'Check the allowables, or strengthen the joint there.',
          path: 'repair.allowables',
        },
      );
  }
  sheet.table({
    title: shown ? 'Margins at the weakest holes' : 'Margins at every hole',
    columns: [
      ['Hole'],
      ['Fastener shear', 'none'],
      ['Bearing', 'none'],
      ['Shear-out', 'none'],
      ['Net section', 'none'],
    ],
    rows: holes.map(({ hole, shear, bearing, shearOut, netSection }) => [
      capitalised(placeOf(hole)),
      ...[shear, bearing, shearOut, netSection].map(showMargin),
    ]),
  });
}

export function recordDetails(all: Detail[], sheet: Worksheet): void {
  const details = all.filter(({ explain }) => !explain);
  sheet.table({
    title: 'Details',
    columns: [['Detail'], ['Size', 'length'], ['Ratio', 'none'], ['Limit', 'none'], ['Finding']],
    rows: details.map(({ name, value, ratio, limit, flag }) => [
      name,
      value,
      ratio,
      limit,
      flag ? 'Flagged' : 'Within',
    ]),
    marked: details.flatMap(({ flag }, index) => (flag ? index : [])),
    note: 'Distances are over the fastener diameter, and so is the thinnest sheet; a countersink is over the thickness of its sheet.',
  });
  for (const { flag, explain } of all) {
    explain?.(sheet);
    if (flag) sheet.addWarning(flag);
  }
}
