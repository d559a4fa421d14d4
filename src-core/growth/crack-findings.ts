/** What the reader must be told about a grown crack: no life, no end, or a figure that rests on a limit. */
import { passesOf } from '../loading/load-block.ts';
import type { Service } from '../loading/service.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import { growCrack, type GrownCrack, tipAt } from './crack-history.ts';
import { warnOfLawLimits } from './law-limits.ts';
import { MAX_RETARDED_CYCLES } from './retarded-growth.ts';

/** In a life of fewer blocks than this, one block's order is a large part of the answer. */
const FEW_BLOCKS = 10;
/** The share of the life that one occurrence of an averaged cycle may be worth without a warning. */
const RARE_CYCLE_SHARE = 0.05;
const STRESS_MARGIN = 1.1;

/** `isMain`: the crack whose life the result gives. */
export function warnOfFindings(crack: GrownCrack, service: Service, sheet: Worksheet, isMain: boolean): void {
  const { name, model, end } = crack;
  warnOfEnd(crack, service, sheet, isMain);
  if (crack.cycles === Infinity) sheet.warn(noGrowthFinding(crack, service, sheet));
  else if (crack.cycles > 0) warnOfSpectrum(crack, service, sheet);
  for (const { from, validUpTo } of model.stages) {
    if (validUpTo && end > Math.max(from, validUpTo.size)) {
      const within = crack.curve.cyclesTo(Math.max(from, validUpTo.size, crack.initial));
      const share = 100 * (1 - within / crack.cycles);
      const part =
        share > 0 && share <= 100 ? ` That covers ${sheet.show(Math.ceil(share), 'percent')} of the life.` : '';
      sheet.warn(
        `The life may err either way (${name}): past ${sheet.show(validUpTo.size, 'length')} the stress intensity is outside its range (${validUpTo.limit}).${part}`,
      );
    }
  }
  warnOfLawLimits(service, crack, sheet);
}

function warnOfEnd(
  { name, model, initial, final, end, critical, unstable }: GrownCrack,
  { longestCrack, materialPath = 'material' }: Service,
  sheet: Worksheet,
  isMain: boolean,
): void {
  const length = (size: number): string => sheet.show(size, 'length');
  if (critical.size <= initial) {
    const limit = critical.uncut === undefined ? 'the end of the crack model' : 'the longest crack that counts';
    const cause = critical.cause === 'end' ? `past ${limit}` : `at the limit stress, by ${critical.cause}`;
    sheet.warn(
      `There is no safe life: the initial crack of ${length(initial)} is already critical ${cause} (${name}).`,
      {
        level: 'critical',
        advice: 'Check the initial size and the limit stress, or strengthen the part.',
        path: 'crack.initial',
      },
    );
  } else if (final !== undefined && final > critical.size) {
    sheet.warn(
      `The part cannot carry limit load with a crack of the final size, ${length(final)}, which is past the critical size of ${length(critical.size)} (${name}). The threshold and interval stop at the critical size.`,
      { advice: 'Clear the final size.', path: 'crack.final' },
    );
  } else if (final === undefined && critical.cause === 'end' && critical.uncut === undefined) {
    // It only shortens a life, so for a further crack it is no matter for the signer.
    const finding = `The life errs short (${name}): the part still holds at ${length(critical.size)}, where the crack reaches the end of its model, and that is taken as the critical size.`;
    if (isMain) sheet.warn(finding);
    else sheet.note(finding);
  }
  if (final !== undefined && end < final * (1 - 1e-6) && end < (longestCrack ?? Infinity)) {
    const isModelEnd = end >= (model.stages.at(-1)?.to ?? Infinity) * (1 - 1e-6);
    sheet.warn(
      `The life ends before the final size (${name}): ${isModelEnd ? 'the crack model ends' : 'the part fractures at the cyclic peak'} at ${length(end)}.`,
      { advice: 'Clear the final size, or enter a smaller one.', path: 'crack.final' },
    );
  }
  if (unstable !== undefined && unstable < 0.99 * end) {
    sheet.warn(
      `No life is counted past ${length(unstable)} (${name}): the growth law runs away there, before ${length(end)}, because its own limit on K is below the toughness.`,
      {
        level: unstable <= initial ? 'critical' : 'caution',
        advice: 'Check that the law and the toughness are for the same thickness.',
        path: `${materialPath}.growth`,
      },
    );
  }
}

function noGrowthFinding(
  { name, model, initial, final, curve }: GrownCrack,
  service: Service,
  sheet: Worksheet,
): string {
  const stop = curve.sizes.at(-1) ?? initial;
  const harder: Service = {
    ...service,
    spectrum: { ...service.spectrum, retardation: undefined },
    meanRate: (unitK, ...rest) => service.meanRate(STRESS_MARGIN * unitK, ...rest),
  };
  const cycles = growCrack(model, harder, { initial, final }).meanCurve.cyclesTo(Infinity);
  const where = stop > initial ? `stops growing near ${sheet.show(stop, 'length')}` : 'does not grow';
  const margin = cycles < Infinity ? ` With 10% more stress it would last ${sheet.show(cycles, 'cycles')}.` : '';
  return `The life is unlimited only if the growth threshold holds: the crack ${where} under this loading, so it has no finite life (${name}).${margin}`;
}

function warnOfSpectrum(crack: GrownCrack, service: Service, sheet: Worksheet): void {
  const { name, initial, cycles, retardedUpTo } = crack;
  const { max, cyclesPerBlock } = service.spectrum;
  const limit = sheet.show(MAX_RETARDED_CYCLES, 'cycles');
  if (retardedUpTo === initial)
    sheet.warn(
      `The life takes no credit for retardation (${name}): it is over ${limit} without retardation, the most that is run cycle by cycle.`,
    );
  else if (retardedUpTo !== undefined)
    sheet.warn(
      `The life errs short (${name}): retardation is run for at most ${limit}. Growth past ${sheet.show(retardedUpTo, 'length')} takes no credit for it.`,
    );
  if (max.length === 1) return;

  const blocks = cycles / cyclesPerBlock;
  if (blocks < FEW_BLOCKS)
    sheet.warn(
      `The life depends on the order of the cycles (${name}): it is only ${sheet.show(blocks)} blocks of the loading. The threshold and interval take the worst start.`,
    );
  const share = rareCycleShare(crack, service);
  if (share > RARE_CYCLE_SHARE)
    sheet.warn(
      `One rare load could take ${sheet.show(Math.min(100, 100 * share), 'percent')} of the life at once (${name}): a cycle with a fractional count is spread over the flights.`,
      { advice: 'Enter a block long enough to hold that cycle whole.', path: 'loading' },
    );
}

/** The most that one occurrence of a cycle with a count below 1 takes of the life, weighed at the initial crack. */
function rareCycleShare({ model, initial, cycles }: GrownCrack, { spectrum, cycleRate, meanRate }: Service): number {
  const { max, min, count } = spectrum;
  const tip = tipAt(model, initial, initial);
  let worst = 0;
  for (const { from, to, times } of new Set(passesOf(spectrum))) {
    for (let level = from; level < to; level++) {
      if ((count[level] as number) < times)
        worst = Math.max(worst, cycleRate(max[level] as number, min[level] as number, tip));
    }
  }
  return worst === 0 ? 0 : worst / meanRate(tip.unitK, tip.size, 0, tip.residualK) / cycles;
}
