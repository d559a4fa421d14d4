/** Writes down the repeat interval of the chosen method, and every method beside it. */
import { tex, withSymbols } from '../presentation/equation.ts';
import { basis, cite, SWIFT_1990 } from '../presentation/references.ts';
import type { TableInput, Worksheet } from '../presentation/worksheet.ts';
import { type Clock, factored } from './clock.ts';
import { BURIED_METHOD, EDGE_METHOD, INSPECTION_METHODS, METHOD_IDS } from './inspection-methods.ts';
import type { Opportunity } from './opportunity.ts';

const term = withSymbols({
  'a_{hidden}': 'Length of crack that is hidden from the method',
  'a_{NDI}': 'Detectable size of the method',
  'N_{det}': 'Life in which the crack can be found',
  k_I: 'Factor on crack growth life, for the repeat interval',
});

interface RepeatBasis {
  factor: number;
  /** Of the detectable size. */
  source?: string;
}

export function recordRepeat(
  chosen: Opportunity,
  all: Opportunity[],
  repeatBasis: RepeatBasis,
  clock: Clock,
  sheet: Worksheet,
): void {
  recordChosen(chosen, repeatBasis, clock, sheet);
  tabulate(chosen, all, clock, sheet);
  requireBuried(chosen, sheet);
  if (chosen.finding === 'undetectable') warnUndetectable(chosen, all, clock, sheet);
  if (chosen.finding === 'no-growth') {
    sheet.warn(
      'The plan has no repeat interval, and so does not cover accidental damage or corrosion: a crack of the detectable size does not grow to the critical size.',
      { advice: 'Take an interval for those from the maintenance program.' },
    );
  }
}

function requireBuried({ buried, side }: Opportunity, sheet: Worksheet): void {
  for (const { crack, by, sized } of buried) {
    const task = `${crack.name}: ${INSPECTION_METHODS[by].label.toLowerCase()} from the ${side}, finding ${sheet.show(sized.size, 'length')}`;
    sheet.requireTask(`Inspect also, at each visit. ${task}.`, {
      place: `${crack.name}${by === BURIED_METHOD ? ': around every fastener, through the cover' : ''}`,
      cracks: [crack.name],
      purpose: by === BURIED_METHOD ? 'For a crack under the cover' : undefined,
      method: INSPECTION_METHODS[by].label,
      side,
      detectable: sheet.out(sized.size, 'length'),
    });
    sheet.warn(
      `The interval holds only with a second method at each visit, since a ${by === BURIED_METHOD ? 'buried crack' : "crack at a cutout's edge"} could govern. ${task}.`,
    );
  }
}

function recordChosen(
  { crack, grown, by, method, sized, hidden, found, end, cycles, repeat }: Opportunity,
  { factor, source }: RepeatBasis,
  clock: Clock,
  sheet: Worksheet,
): void {
  if (found === Infinity) return;
  const size = term('a_{det}', found, 'length');
  sheet.step({
    title: `Crack size that ${by === method ? 'the inspection' : INSPECTION_METHODS[by].label.toLowerCase()} finds`,
    result: size,
    formula: tex`\max\left(${term('a_{hidden}', hidden, 'length')} + ${term('a_{NDI}', sized.size, 'length')},\ ${term('a_0', crack.initial, 'length')}\right)`,
    source: cite(SWIFT_1990, 'figure 26'),
    note: source && `Source of the detectable size: ${source}`,
  });
  if (repeat === null) return;
  const life = term('N_{det}', cycles, 'cycles');
  const onCurve = grown.curve.cyclesTo(end) - grown.curve.cyclesTo(found);
  const isFinal = end < grown.critical.size;
  const ownLife = crack.safeCyclesFrom(found);
  const notes = [
    grown !== crack &&
      `For the worst crack of this size that any flaw up to the initial one can leave.${ownLife < Infinity ? ` The initial flaw's own lasts ${sheet.show(ownLife, 'cycles')}.` : ''}`,
    Math.abs(onCurve - cycles) > 1e-6 * cycles &&
      Number.isFinite(onCurve) &&
      `Allowing for an inspection at the worst place in a block of the loading. The curve gives ${sheet.show(onCurve, 'cycles')}.`,
  ];
  sheet.step({
    title: `Growth from detectable to ${isFinal ? 'the final size' : 'critical'}`,
    result: life,
    formula: tex`\int_${size}^${term(isFinal ? 'a_f' : 'a_{cr}', end, 'length')} \frac{da}{da/dN}`,
    source: basis(`The growth curve: ${crack.name}`),
    note: notes.filter(Boolean).join(' ') || undefined,
  });
  sheet.step({
    id: 'repeat',
    title: 'Repeat interval',
    result: term('I', repeat, clock.unit),
    formula: tex`\left\lfloor ${factored(life, term('k_I', factor), clock)} \right\rfloor`,
    source: sheet.sourceOf('inspection.repeatFactor', basis('Common practice; the regulation states no factor')),
  });
}

function tabulate(chosen: Opportunity, all: Opportunity[], { unit, hoursPerUnit }: Clock, sheet: Worksheet): void {
  const lines = METHOD_IDS.flatMap((id) => {
    const sides = all.filter(({ method }) => method === id);
    const [first] = sides as [Opportunity];
    const { access } = INSPECTION_METHODS[id];
    if (sides.every(({ found, cycles }) => found === first.found && cycles === first.cycles))
      return [{ each: first, access: access ?? 'Either side', isChosen: id === chosen.method }];
    return sides.map((each) => ({
      each,
      access: each.side === 'outside' ? 'Outside' : 'Inside',
      isChosen: each === chosen,
    }));
  });
  const inHours: TableInput['columns'] = hoursPerUnit === undefined ? [] : [['Interval', 'hours']];
  const covers = all.flatMap((each) => {
    const cover = describeCover(each, sheet);
    return cover ? ` ${INSPECTION_METHODS[each.method].label} from the ${each.side}: ${cover}.` : [];
  });
  sheet.table({
    title: 'Inspection methods side by side',
    columns: [
      ['Method'],
      ['Access'],
      ['Detectable', 'length'],
      ['Crack found', 'length'],
      ['Interval', unit],
      ...inHours,
    ],
    rows: lines.map(({ each: { method, detectable, found, repeat, hours, finding, buried }, access }) => [
      INSPECTION_METHODS[method].label + (buried.length > 0 ? ' *' : ''),
      access,
      detectable,
      Number.isFinite(found) ? found : null,
      repeat ?? (finding === 'no-growth' ? 'no growth' : 'none'),
      ...inHours.map(() => hours ?? null),
    ]),
    marked: [lines.findIndex(({ isChosen }) => isChosen)],
    note: `The crack found is the detectable size beyond whatever hides the crack that governs that method. “None”: the method does not find it in time.${all.some(({ buried }) => buried.length > 0) ? ` * With ${INSPECTION_METHODS[BURIED_METHOD].label.toLowerCase()} for buried rows, or ${INSPECTION_METHODS[EDGE_METHOD].label.toLowerCase()} for a cutout's edge.` : ''}${covers.join('')}`,
  });
}

function warnUndetectable(chosen: Opportunity, all: Opportunity[], { unit }: Clock, sheet: Worksheet): void {
  const working = METHOD_IDS.flatMap((id) => {
    const best = all
      .filter(({ method }) => method === id)
      .reduce((a, b) => ((b.repeat ?? 0) > (a.repeat ?? 0) ? b : a));
    return best.repeat === null
      ? []
      : `${INSPECTION_METHODS[id].label} from the ${best.side}, ${sheet.show(best.repeat, unit)}`;
  });
  const others = `Other methods give these intervals: ${working.join('; ')}.`;
  const cover = describeCover(chosen, sheet);
  const fault = cover
    ? `gives no interval: ${cover} (${chosen.crack.name}).`
    : `cannot find the crack before ${deadlineOf(chosen)} (${chosen.crack.name}).`;
  const advice = [cover && 'Enter the size that the NDT manual gives for that stack.', working.length > 0 && others];
  sheet.warn(
    `The inspection does not protect the repair. ${INSPECTION_METHODS[chosen.by].label} from the ${chosen.side} ${fault}${working.length > 0 ? '' : ' No listed method gives an interval.'}`,
    {
      level: 'critical',
      advice: advice.filter(Boolean).join(' ') || 'To keep it in service, redesign it so that it can be inspected.',
      path: !cover
        ? 'inspection.method'
        : chosen.by === chosen.method
          ? 'inspection.detectable'
          : 'inspection.coverLimit',
    },
  );
}

export function describeCover({ thickCover }: Opportunity, sheet: Worksheet): string | undefined {
  return (
    thickCover &&
    `the default size holds through ${sheet.show(thickCover.limit, 'length')} of cover, and the crack lies under ${sheet.show(thickCover.thickness, 'length')}`
  );
}

export function deadlineOf({ crack, grown: { critical }, found, end }: Opportunity): string {
  if (end < critical.size && found < critical.size) return 'it reaches the final size';
  const isSooner = found >= critical.size && found < crack.critical.size;
  return isSooner ? 'it is critical with the deepest front that it could have' : 'it is critical';
}
