/**
 * What a repair does to visual inspection (Swift 1990, figures 26 and 27): the life of a plain center crack in the
 * skin from the half length at which it shows. The life along the row of holes is given beside it, and is shorter.
 */
import type { Side } from '../../../fracture/crack-model.ts';
import { type CrackHistory, growCrack } from '../../../growth/crack-history.ts';
import { hiddenUpTo, methodInSentence, SIDES } from '../../../inspection/inspection-methods.ts';
import type { InspectionPlan } from '../../../inspection/inspection-plan.ts';
import { cite, SWIFT_1990 } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { surroundingsOf } from '../cracks/cracked-row.ts';
import { type JointLives, planFor } from './lives.ts';

export interface View {
  /** The half length that a doubler or splice covers. May be Infinity. */
  covered: number;
  /** Cycles from visible to critical: Swift's plain crack, and the staged crack with the fastener heads over it. */
  plain: number;
  alongRow: number;
}

export interface Inspectability extends Record<Side | 'unrepaired', View> {
  visible: number;
}

const SWIFT_VISIBLE = 0.5;
/** A method with less than this share of the best interval is no real alternative. */
const WORTH_LISTING = 0.2;

export function inspectabilityOf({ sites: [site], setting }: JointLives, unrepaired: CrackHistory): Inspectability {
  const { input, service } = setting;
  const { method, detectable, sizes } = input.inspection ?? {};
  const visible = (method?.endsWith('visual') ? detectable : undefined) ?? sizes?.['detailed-visual'] ?? SWIFT_VISIBLE;
  const { row } = site.model;
  const { factor, reach } = surroundingsOf({ ...row, bendingFactor: 1 });
  const unitK = (halfLength: number): number => factor(halfLength) * Math.sqrt(Math.PI * halfLength);
  const stages = [{ name: 'Center crack', from: 0, to: reach, unitK }];
  const plain = growCrack({ name: 'Center crack', stages }, service, { initial: visible });
  const viewOf = (crack: CrackHistory, side: Side): View => {
    const underCover = crack.concealment?.underCover?.[side] ?? 0;
    const covered = underCover > 0 ? underCover + row.diameter / 2 : 0;
    const found = hiddenUpTo('detailed-visual', side, crack.concealment) + visible;
    return {
      covered,
      plain: plain.safeCyclesFrom(covered + visible),
      alongRow: crack.safeCyclesFrom(Math.max(found, crack.initial)),
    };
  };
  return {
    visible,
    unrepaired: viewOf(unrepaired, 'outside'),
    outside: viewOf(site.lead, 'outside'),
    inside: viewOf(site.lead, 'inside'),
  };
}

export function recordInspectability(views: Inspectability, evaluation: JointLives, sheet: Worksheet): void {
  const { visible, unrepaired, outside } = views;
  const { sites, setting } = evaluation;
  const { joint, solved } = sites[0].hole;
  const place = solved?.name ?? 'row 1';
  const plan = planFor(evaluation.basis, setting);
  const rowOf = (label: string, { covered, plain, alongRow }: View): (string | number | null)[] => [
    label,
    covered,
    covered === Infinity ? null : covered + visible,
    plain,
    alongRow,
  ];
  sheet.section('Inspectability');
  sheet.table({
    title: `Visual life of a crack in the skin at ${place}`,
    columns: [
      ['Seen'],
      ['Covered', 'length'],
      ['Shows at', 'length'],
      ['Plain crack', 'cycles'],
      ['Along the row', 'cycles'],
    ],
    rows: [
      rowOf('Unrepaired', unrepaired),
      rowOf('Repaired, from the outside', outside),
      rowOf('Repaired, from the inside', views.inside),
    ],
    marked: SIDES.flatMap((side, index) => (views[side].covered > 0 ? index + 1 : [])),
    note: `Half lengths, with ${sheet.show(visible, 'length')} of crack in view, and cycles from there to critical. The plain crack is that of ${sheet.cite(cite(SWIFT_1990, 'figure 26'))}, in skin without holes. Along the row, the holes, their loads, the continuing damage and the fastener heads shorten the life; the inspection plan uses that one.`,
  });
  for (const side of SIDES.filter((each) => views[each].covered > 0))
    sheet.note(`From the ${side}, ${place} is covered. ${betterMethods(plan, side, sheet)}`);
  if (outside.covered === 0) {
    sheet.note(`From the outside, nothing but the fastener heads covers ${place}, so the visual life is kept.`);
    return;
  }
  const cycles = (life: number): string => sheet.show(life, 'cycles');
  const isDoubler = joint.kind === 'doubler';
  const seen =
    outside.plain > 0 ? `can be seen from outside for only ${cycles(outside.plain)}` : 'cannot be seen from outside';
  if (unrepaired.plain > outside.plain)
    sheet.warn(
      `A crack under the ${isDoubler ? 'doubler' : 'splice'} ${seen} before it is critical (skin ${place}). In bare skin it would show for ${cycles(unrepaired.plain)}. The plan allows for that.`,
      isDoubler
        ? {
            advice: 'To bring it into view, add an inside doubler that reaches one row past the outside one.',
            path: 'repair.doublers',
          }
        : {},
    );
}

/** Those that leave more time than a look from the covered side does. */
function betterMethods({ methods, unit }: InspectionPlan, covered: Side, sheet: Worksheet): string {
  const visual = methods.find(({ method, side }) => method === 'detailed-visual' && side === covered)?.repeat ?? 0;
  const best = Math.max(...methods.map(({ repeat }) => repeat ?? 0));
  const from = (side: Side): string =>
    methods
      .filter((each) => each.side === side && (each.repeat ?? 0) > Math.max(2 * visual, best * WORTH_LISTING))
      .map(({ method, repeat }) => `${methodInSentence(method)} (${sheet.show(repeat ?? 0, unit)})`)
      .join(', ');
  const lists = SIDES.filter(from).map((side) => `from the ${side}, ${from(side)}`);
  return lists.length === 0
    ? `No listed method does much better; the best interval is ${sheet.show(best, unit)}.`
    : `The longest intervals are: ${lists.join('; ')}.`;
}
