/** The few assumptions that every plan hangs on, each with its source and with what a worse value would do. */
import { groupFor } from '../../fields/field-tree.ts';
import { isWithin, valueAt, withValue } from '../../fields/paths.ts';
import { toInternal } from '../../fields/units.ts';
import { inSentence } from '../../inspection/governing.ts';
import { formatMeasure, formatNumber } from '../../presentation/format.ts';
import type { RepairCase } from '../../repairs/kind/input.ts';
import type { StudyContext } from '../../repairs/kind/study.ts';
import type { Result } from '../../results/result.ts';
import { loaded, toughened } from '../scaled.ts';
import { describeEffect, effectOf, matters } from './effects.ts';
import type { Variation } from './inputs.ts';

export interface MainAssumption {
  statement: string;
  source: string;
  /** Empty where it cannot be varied. */
  effect: string;
}

interface Candidate extends Omit<MainAssumption, 'effect'> {
  worse?: Variation;
}

const STEP = 0.1;
const [MORE, LESS] = [`+${100 * STEP}%`, `−${100 * STEP}%`];
const [ENTERED, UNSOURCED] = ['Entered by the preparer', 'A default, with no source'];
/** Their stresses come from a curve or from tests, and are not entered. */
const WITHOUT_STRESSES = ['matched', 'usage'];
const FACTORS = {
  thresholdFactor: 'in growth to the threshold',
  fatigueFactor: 'in fatigue',
  repeatFactor: 'for the interval',
};

/** Of the inputs at these paths together. */
function sourceOf(paths: string[], { origins = [], defaults }: Result): string {
  const sources = paths.map((path) => {
    const used = defaults.find((each) => each.path === path);
    const origin = origins.find((each) => isWithin(each.path, path));
    if (used) return used.source ?? UNSOURCED;
    return origin ? (origin.source ?? `From ${origin.origin}, not confirmed`) : ENTERED;
  });
  return [...new Set(sources)].join('; ');
}

function loadingOf(input: RepairCase, base: Result, { fields }: StudyContext): Candidate {
  const { label = 'Loading', fields: own = {} } =
    (fields.fields.loading && groupFor(fields.fields.loading, input.loading)) ?? {};
  const levels = Object.entries(own).flatMap(([key, field]) => {
    const value = valueAt(input.loading, key);
    const isLevel = field.type === 'number' && ['stress', 'pressure'].includes(field.quantity);
    return isLevel && typeof value === 'number' && (!field.optional || key === 'oneG')
      ? { key, text: `${inSentence(field.label)} of ${formatMeasure(value, field.quantity, base.units)}` }
      : [];
  });
  return {
    statement: levels.length > 0 ? `${label}: ${levels.map(({ text }) => text).join('; ')}` : label,
    source: sourceOf(levels.length > 0 ? levels.map(({ key }) => `loading.${key}`) : ['loading'], base),
    worse: WITHOUT_STRESSES.includes(input.loading.kind)
      ? undefined
      : { label: MORE, make: () => loaded(fields, input, 1 + STEP) },
  };
}

function candidatesOf(input: RepairCase, base: Result, context: StudyContext): Candidate[] {
  const { crack, material } = input;
  const { inspection: plan, units } = base;
  const detectable = toInternal(plan.detectable, 'length', units);
  const larger = { ...crack, initial: crack.initial * (1 + STEP), depth: crack.depth && crack.depth * (1 + STEP) };
  const candidates: Candidate[] = [
    loadingOf(input, base, context),
    {
      statement: `Initial flaw of ${formatMeasure(crack.initial, 'length', units)}`,
      source: sourceOf(['crack.initial'], base),
      worse: { label: MORE, make: () => ({ ...input, crack: larger }) },
    },
    {
      statement: `${plan.methodLabel} finds ${formatMeasure(detectable, 'length', units)}`,
      source: plan.detectableSource ?? sourceOf(['inspection.detectable'], base),
      worse: { label: MORE, make: () => withValue(input, 'inspection.detectable', detectable * (1 + STEP)) },
    },
  ];
  if (material?.toughness !== undefined)
    candidates.push({
      statement: `Toughness of ${formatMeasure(material.toughness, 'intensity', units)}${material.name ? `, ${material.name}` : ''}`,
      source: 'As under “Material data”',
      worse: { label: LESS, make: () => toughened(context.fields, input, 1 - STEP) },
    });
  return candidates;
}

/** These need no trial: a figure is its life over its factor, and a fatigue method has no size to vary. */
function standingOf(input: RepairCase, base: Result): MainAssumption[] {
  const factors = Object.entries(FACTORS).flatMap(([key, purpose]) => {
    const path = `inspection.${key}`;
    const value = valueAt(input, path) ?? base.defaults.find((each) => each.path === path)?.value;
    return typeof value === 'number' ? { path, text: `${formatNumber(value)} ${purpose}` } : [];
  });
  const ofFatigue = base.inspection.thresholdGovernedBy.includes('fatigue')
    ? base.defaults.filter(({ path, source }) => source === null && isWithin(path, 'repair.fatigue'))
    : [];
  return [
    ...ofFatigue.map(({ label, display }) => ({
      statement: `${label.replace(/ › (.)/, (_, first: string) => ` ${first.toLowerCase()}`)}: ${display}`,
      source: UNSOURCED,
      effect: 'The threshold rests on it.',
    })),
    {
      statement: `Lives are divided by ${factors.map(({ text }) => text).join(', ')}`,
      source: sourceOf(
        factors.map(({ path }) => path),
        base,
      ),
      effect: 'Each divides its figure directly.',
    },
  ];
}

/** The greatest effect first, and none without an effect. `input` is in internal units, and `base` is its result. */
export function mainAssumptions(input: RepairCase, base: Result, context: StudyContext): MainAssumption[] {
  const tried = candidatesOf(input, base, context).flatMap(({ worse, ...candidate }) => {
    const varied = { path: '', label: '', display: '', isDefault: false, variations: worse ? [worse] : [] };
    const effect = effectOf(varied, base, context);
    // One that cannot be tried is not therefore small.
    const isTried = effect.trials.length > 0;
    if (isTried && !matters(effect)) return [];
    return { ...candidate, effect: isTried ? describeEffect(effect) : '', rank: isTried ? effect.rank : 1e9 };
  });
  return [
    ...tried.sort((a, b) => b.rank - a.rank).map(({ statement, source, effect }) => ({ statement, source, effect })),
    ...standingOf(input, base),
  ];
}
