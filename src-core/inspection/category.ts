/** Repair categories. A: permanent, the zonal inspection suffices. B: permanent, with supplemental inspection. C: temporary. */
import type { DefaultUsed } from '../presentation/blocks.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import { enteredSize, isImplausible } from './detectable-sizes.ts';
import { INSPECTION_METHODS } from './inspection-methods.ts';
import type { InspectionSettings } from './inspection-schema.ts';
import type { MultiSitePlan } from './multi-site-plan.ts';
import type { MethodOutcome } from './opportunity.ts';

export interface Category {
  /** `null` where the repair has no safe life. */
  category: 'A' | 'B' | 'C' | null;
  categoryReason: string;
  /** When a category C repair must be replaced. */
  replaceBy: number | null;
}

const SUPPLEMENTAL = 'Permanent, with supplemental inspection.';
const ZONAL_METHOD = 'general-visual';
/** The defaults that say which face the damage or repair is on, and so from which side the crack shows. */
const FACES = ['repair.side', 'repair.patch.side'];
/** Defaults that are not the severe choice, so that the real value may shorten the zonal interval. */
const MILD_DEFAULTS = [
  'loading.limitStress',
  'loading.cyclesPerFlight',
  'loading.flightsPerBlock',
  'loading.bendingStress',
  'loading.aerodynamicPressure',
  'loading.maxDifferential',
  'loading.perG',
  'loading.flight.perG',
  'loading.fuselage.tailLoad',
  'loading.flight.fuselage.tailLoad',
  'repair.bearingRatio',
  'repair.netSection',
  'repair.disbond',
  'crack.longest',
];

function isMild({ path, value }: DefaultUsed): boolean {
  return MILD_DEFAULTS.includes(path) || value === 'infinite' || (path === 'repair.cracks' && value === 1);
}

export function categorise(
  threshold: number | null,
  chosen: MethodOutcome,
  methods: MethodOutcome[],
  settings: InspectionSettings,
  sheet: Worksheet,
): Category {
  const { timeLimit, zonalInterval } = settings;
  if (threshold === 0)
    return { category: null, categoryReason: 'The repair has no safe life as entered.', replaceBy: null };
  if (chosen.finding === 'undetectable') {
    const limit = Math.min(threshold ?? Infinity, timeLimit ?? Infinity);
    const when =
      limit === Infinity
        ? 'it needs a time limit'
        : `it must be replaced by the ${limit === threshold ? 'threshold' : 'time limit given'}`;
    return {
      category: 'C',
      categoryReason: `Temporary: the chosen inspection cannot protect it, so ${when}.`,
      replaceBy: Number.isFinite(limit) ? Math.floor(limit) : null,
    };
  }
  if (timeLimit !== undefined) {
    const inspected = timeLimit > (threshold ?? Infinity) ? ' It is inspected from the threshold until then.' : '';
    const categoryReason = `Temporary, with the time limit given.${inspected}`;
    return { category: 'C', categoryReason, replaceBy: Math.floor(timeLimit) };
  }

  if (zonalInterval === undefined || sheet.furtherTasks.length > 0) return supplemented();
  return byZonalInspection(zonalInterval, threshold, methods, settings, sheet);
}

/** A repair that multi-site damage retires early is temporary, whatever the inspections for a lead crack allow. */
export function withMultiSite(category: Category, multiSite: MultiSitePlan | undefined): Category {
  const replaceBy = multiSite?.replaceBy ?? Infinity;
  if (replaceBy >= (category.replaceBy ?? Infinity)) return category;
  return { category: 'C', categoryReason: 'Temporary: multi-site damage limits its life.', replaceBy };
}

/** For a repair that no inspection can make permanent. */
export function asTemporary(category: Category, threshold: number | null): Category {
  if (category.category === null || (category.replaceBy ?? Infinity) < (threshold ?? Infinity)) return category;
  const when = threshold === null ? 'it needs a time limit' : 'it must be replaced by the threshold';
  return { category: 'C', categoryReason: `Temporary by its nature, so ${when}.`, replaceBy: threshold };
}

function supplemented(why?: string): Category {
  return { category: 'B', categoryReason: why ? `${SUPPLEMENTAL} ${why}` : SUPPLEMENTAL, replaceBy: null };
}

function byZonalInspection(
  interval: number,
  threshold: number | null,
  methods: MethodOutcome[],
  settings: InspectionSettings,
  sheet: Worksheet,
): Category {
  const { side } = settings;
  const open = methods.filter((each) => each.method === ZONAL_METHOD && each.side === (side ?? each.side));
  // A zonal inspection that comes round later than the threshold would miss the first one that is due.
  const enough = open.filter(
    ({ finding, repeat, alsoNeeds }) =>
      !alsoNeeds && (finding === 'no-growth' || (repeat ?? 0) >= interval) && (threshold ?? Infinity) >= interval,
  );
  const inspection = (from = side): string =>
    `zonal inspection from ${from ? `the ${from}` : 'either side'} every ${sheet.show(interval, 'flights')}`;
  const [first] = enough;
  if (!first) return supplemented(`The ${inspection()} is not enough.`);

  const entered = enteredSize(ZONAL_METHOD, settings);
  const size = sheet.show(entered ?? INSPECTION_METHODS[ZONAL_METHOD].detectable, 'length');
  const missing = [
    enough.length < open.length && `the access side, if that inspection is made from the ${first.side}`,
    sheet.defaults.some(({ path }) => FACES.includes(path)) && 'the face that the repair is on',
    isImplausible(ZONAL_METHOD, settings, sheet) && `the source of ${size} as the size that it finds`,
  ].filter(Boolean);
  if (missing.length > 0) {
    const from = enough.length < open.length ? first.side : side;
    return supplemented(`A ${inspection(from)} would suffice, but category A also needs ${missing.join('; and ')}.`);
  }

  const assumed = sheet.defaults.filter(isMild).map(({ label, display }) => `${label}, ${display}`);
  const caveat = assumed.length > 0 ? ` That rests on these unconfirmed defaults: ${assumed.join('; ')}.` : '';
  return {
    category: 'A',
    categoryReason: `Permanent: the ${inspection()} suffices, finding ${entered === undefined ? 'an assumed ' : ''}${size}.${caveat}`,
    replaceBy: null,
  };
}
