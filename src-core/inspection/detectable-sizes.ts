/** The size that each method finds: as entered, or else the usual one, which holds only through so much cover. */
import type { Worksheet } from '../presentation/worksheet.ts';
import { INSPECTION_METHODS, METHOD_IDS, type MethodId } from './inspection-methods.ts';
import type { InspectionSettings } from './inspection-schema.ts';

export interface DetectableSize {
  size: number;
  /** The thickest cover through which the size holds. */
  coverLimit: number;
}

/** A size under this share of the method's usual one needs a source. */
const LEAST_SHARE = 0.25;
/** A value typed as a limit must not pass it on the last digit of a unit conversion. */
const ROUND_OFF = 1e-9;
export const DEFAULT_METHOD = 'hfec';
const COVER_LIMIT = 0.2;

export function chosenMethod({ method }: InspectionSettings, sheet: Worksheet): MethodId {
  return sheet.assume('inspection.method', method, {
    value: DEFAULT_METHOD,
    reason: 'A usual method for skin and fastener rows.',
  });
}

export function enteredSize(id: MethodId, settings: InspectionSettings): number | undefined {
  const { method = DEFAULT_METHOD, detectable, sizes } = settings;
  return (id === method ? detectable : undefined) ?? sizes?.[id];
}

/** Where the size of this method comes from, if one was entered. */
export function sourceOf(id: MethodId, settings: InspectionSettings, sheet: Worksheet): string | undefined {
  const ofOffice = isFromTable(id, settings) && sheet.sources.get(`inspection.sizes.${id}`);
  return ofOffice || (enteredSize(id, settings) !== undefined && settings.detectableSource?.trim()) || undefined;
}

function isFromTable(id: MethodId, { method = DEFAULT_METHOD, detectable }: InspectionSettings): boolean {
  return id !== method || detectable === undefined;
}

/** Whether the size entered is far below what the method usually finds, with nothing to back it. */
export function isImplausible(id: MethodId, settings: InspectionSettings, sheet: Worksheet): boolean {
  const least = LEAST_SHARE * INSPECTION_METHODS[id].detectable * (1 - ROUND_OFF);
  return (enteredSize(id, settings) ?? Infinity) < least && sourceOf(id, settings, sheet) === undefined;
}

export function isTooThick(cover: number, { coverLimit }: DetectableSize): boolean {
  return cover > coverLimit * (1 + ROUND_OFF);
}

/** `cover` is the thickest over any crack, from either side. */
export function detectableSizes(
  chosen: MethodId,
  settings: InspectionSettings,
  cover: number,
  sheet: Worksheet,
): (id: MethodId) => DetectableSize {
  const sizeFor = (id: MethodId): DetectableSize => {
    const { detectable, fadesWithCover } = INSPECTION_METHODS[id];
    const entered = enteredSize(id, settings);
    const hasOwnLimit = settings.coverLimit !== undefined && isFromTable(id, settings);
    const isLimited = fadesWithCover && (entered === undefined || hasOwnLimit);
    return { size: entered ?? detectable, coverLimit: isLimited ? (settings.coverLimit ?? COVER_LIMIT) : Infinity };
  };

  sheet.assume('inspection.detectable', enteredSize(chosen, settings), {
    value: INSPECTION_METHODS[chosen].detectable,
    reason: 'The upper end of common practice for this method. The NDT manual governs.',
  });
  if (METHOD_IDS.some((other) => other !== chosen && enteredSize(other, settings) === undefined)) {
    sheet.assume('inspection.sizes', undefined, {
      value: 'as in the table of methods',
      reason: 'The upper end of common practice; used to compare methods, for buried rows and for category A.',
    });
  }
  if ((cover > 0 && sizeFor(chosen).coverLimit < Infinity) || METHOD_IDS.some((id) => isTooThick(cover, sizeFor(id)))) {
    sheet.assume('inspection.coverLimit', settings.coverLimit, {
      value: COVER_LIMIT,
      reason: 'About two ordinary doublers. Through more, the size must come from the NDT manual.',
    });
  }
  for (const id of METHOD_IDS) if (isImplausible(id, settings, sheet)) warnImplausible(id, chosen, settings, sheet);
  return sizeFor;
}

function warnImplausible(id: MethodId, chosen: MethodId, settings: InspectionSettings, sheet: Worksheet): void {
  const { label, detectable } = INSPECTION_METHODS[id];
  const [entered, usual] = [enteredSize(id, settings) as number, detectable].map((size) => sheet.show(size, 'length'));
  const interval = id === chosen ? 'The repeat interval' : 'An interval in the comparison of methods';
  const assumed = id === chosen && settings.method === undefined ? ', the method assumed,' : '';
  sheet.warn(
    `${interval} may be far too long. ${label}${assumed} is taken to find ${entered}, under a quarter of its usual ${usual}.`,
    {
      level: 'critical',
      advice: 'Correct the size, or give its source.',
      path: id === chosen && settings.detectable !== undefined ? 'inspection.detectable' : `inspection.sizes.${id}`,
    },
  );
}
