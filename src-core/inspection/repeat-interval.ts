/** The repeat interval of every method from each side: growth from detectable to critical, over a factor. */
import { refuse } from '../fields/problems.ts';
import type { Side } from '../fracture/crack-model.ts';
import type { CrackHistory } from '../growth/crack-history.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import { type Clock, hoursOf } from './clock.ts';
import { chosenMethod, type DetectableSize, detectableSizes, isTooThick, sourceOf } from './detectable-sizes.ts';
import { lifeOver } from './governing.ts';
import type { InspectionBasis } from './inspection-basis.ts';
import {
  BURIED_METHOD,
  EDGE_METHOD,
  hiddenUpTo,
  INSPECTION_METHODS,
  METHOD_IDS,
  type MethodId,
  SIDES,
} from './inspection-methods.ts';
import type { InspectionSettings } from './inspection-schema.ts';
import type { Look, MethodOutcome, Opportunity } from './opportunity.ts';
import { deadlineOf, describeCover, recordRepeat } from './record-repeat.ts';

/** Two integrals of one life differ by less than this share. */
const SAME_LIFE = 1e-6;

interface RepeatPlan {
  chosen: MethodOutcome;
  /** What governs the chosen interval, where there is one. */
  basis?: string;
  methods: MethodOutcome[];
  multiSiteInterval: (id: MethodId) => number | null;
}

export function planRepeat(
  { cracks, multiSite, leastRepeatFactor = 1 }: InspectionBasis,
  settings: InspectionSettings,
  clock: Clock,
  sheet: Worksheet,
): RepeatPlan {
  const method = chosenMethod(settings, sheet);
  const thickest = Math.max(...cracks.flatMap((crack) => SIDES.map((side) => coverOver(crack, side))));
  const sizeFor = detectableSizes(method, settings, thickest, sheet);
  const factor = sheet.assume('inspection.repeatFactor', settings.repeatFactor, {
    value: Math.max(4, leastRepeatFactor),
    reason: 'The severe end of common practice, 2 to 4.',
  });
  if (factor < leastRepeatFactor)
    refuse('inspection.repeatFactor', `must be at least ${leastRepeatFactor} for this method of analysis`);
  if (factor < 2)
    sheet.warn(
      `One missed crack could be critical before the next inspection: with a repeat factor of ${factor}, a crack may meet only one inspection between detectable and critical.`,
      { advice: 'Enter a factor of 2 or more.', path: 'inspection.repeatFactor' },
    );

  const equalCracks = (id: MethodId | undefined, side: Side): Look[] =>
    id && multiSite ? multiSite.cracks.map((crack) => lookAt(crack, id, side, sizeFor(id))) : [];
  const all = METHOD_IDS.flatMap((id) =>
    SIDES.map((side) => opportunity(cracks, equalCracks(multiSite?.method, side), id, side, sizeFor, factor, clock)),
  );
  const ofMethod = all.filter((each) => each.method === method);
  const clearer = ofMethod.reduce((a, b) => (b.cycles > a.cycles ? b : a));
  const side = sheet.assume('inspection.side', settings.side, {
    value: clearer.side,
    reason: 'The side from which this method sees most.',
  });
  const chosen = ofMethod.find((each) => each.side === side) ?? clearer;
  recordRepeat(
    chosen,
    all,
    { factor, source: chosen.by === method ? sourceOf(method, settings, sheet) : undefined },
    clock,
    sheet,
  );
  if (chosen.repeat !== null && chosen.repeat > (settings.designGoal ?? Infinity))
    sheet.warn(
      'The repair would be inspected only once, which does not cover accidental damage or corrosion: the repeat interval is longer than the design service goal.',
      { advice: 'Shorten the interval with a greater repeat factor.', path: 'inspection.repeatFactor' },
    );
  const sizes = `from ${sheet.show(chosen.found, 'length')} to ${sheet.show(chosen.end, 'length')}`;
  return {
    chosen: outcomeOf(chosen, clock, sheet),
    basis: chosen.repeat === null ? undefined : `${lifeOver('Growth life', factor, chosen.crack.name)}, ${sizes}`,
    methods: all.map((each) => outcomeOf(each, clock, sheet)),
    multiSiteInterval: (id) => opportunity([], equalCracks(id, side), id, side, sizeFor, factor, clock).repeat,
  };
}

function coverOver({ concealment }: CrackHistory, side: Side): number {
  return concealment?.coverThickness?.[side] ?? 0;
}

function growthFrom(found: number, crack: CrackHistory): Pick<Look, 'grown' | 'cycles'> {
  const own = { grown: crack, cycles: crack.safeCyclesFrom(found) };
  const grown = own.cycles > 0 ? crack.asFound?.() : undefined;
  const cycles = grown?.safeCyclesFrom(found) ?? Infinity;
  return grown && cycles < own.cycles * (1 - SAME_LIFE) ? { grown, cycles } : own;
}

function lookAt(crack: CrackHistory, by: MethodId, side: Side, sized: DetectableSize): Look {
  const cover = coverOver(crack, side);
  const thickCover = isTooThick(cover, sized) ? { thickness: cover, limit: sized.coverLimit } : undefined;
  const hidden = thickCover ? Infinity : hiddenUpTo(by, side, crack.concealment);
  // No credit is taken for growth below the initial flaw, which may be a crack that is really there.
  const found = Math.max(hidden + sized.size, crack.initial);
  const { grown, cycles } = growthFrom(found, crack);
  return { crack, grown, by, sized, hidden, found, end: Math.min(grown.end, grown.critical.size), cycles, thickCover };
}

/** The method that the plan may add for a crack that `method` finds too late. */
function secondMethod(method: MethodId, { concealment = {} }: CrackHistory): MethodId | undefined {
  const { blockedBy, needsHole } = INSPECTION_METHODS[method];
  if (needsHole) return concealment.pastFirstHole === undefined ? undefined : EDGE_METHOD;
  return blockedBy.includes('underCover') && concealment.isBuried ? BURIED_METHOD : undefined;
}

/** `fixed` are the looks at cracks that have a method of their own. */
function opportunity(
  cracks: CrackHistory[],
  fixed: Look[],
  method: MethodId,
  side: Side,
  sizeFor: (id: MethodId) => DetectableSize,
  factor: number,
  clock: Clock,
): Opportunity {
  const own = cracks.map((crack) => lookAt(crack, method, side, sizeFor(method)));
  const each = own.map((look) => {
    const second = secondMethod(method, look.crack);
    if (!second) return look;
    const through = lookAt(look.crack, second, side, sizeFor(second));
    return through.cycles > look.cycles ? through : look;
  });
  const looks = [...each, ...fixed];
  const least = looks.find(({ thickCover }) => thickCover) ?? looks.reduce((a, b) => (b.cycles < a.cycles ? b : a));
  const buried = each.filter((_, index) => (own[index] as Look).cycles < least.cycles);
  const interval = Math.floor(least.cycles / clock.cyclesPerUnit / factor);
  const finding = interval === Infinity ? 'no-growth' : interval >= 1 ? 'interval' : 'undetectable';
  const repeat = finding === 'interval' ? interval : null;
  return {
    ...least,
    method,
    side,
    detectable: sizeFor(method).size,
    buried,
    repeat,
    hours: hoursOf(repeat, clock),
    finding,
  };
}

function outcomeOf(each: Opportunity, clock: Clock, sheet: Worksheet): MethodOutcome {
  const { method, side, crack, detectable, found, end, cycles, repeat, hours, finding } = each;
  const reasons = {
    interval: () => `growth from ${sheet.show(found, 'length')} to ${sheet.show(end, 'length')} (${crack.name})`,
    undetectable: () => describeCover(each, sheet) ?? `the crack cannot be found before ${deadlineOf(each)}`,
    'no-growth': () => 'a crack of the detectable size does not grow',
  };
  return {
    method,
    side,
    detectable: sheet.out(detectable, 'length'),
    detectableCrack: Number.isFinite(found) ? sheet.out(found, 'length') : null,
    detectableLife: finding === 'no-growth' ? null : cycles / clock.cyclesPerUnit,
    repeat,
    hours,
    finding,
    governedBy: reasons[finding](),
    alsoNeeds: each.buried[0]?.by,
  };
}
