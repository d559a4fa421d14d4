/** A repeatable flight (Swift 1990, figure 35) and a mix of flights, from cycles that are already counted. */
import { refuse } from '../fields/problems.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import { largestLevel, type LoadBlock, type Pass } from './load-block.ts';
import type { CountedCycles } from './rainflow.ts';
import type { LoadingOf } from './schema.ts';

type Cycles = LoadingOf<'flight'>['cycles'];

const MAX_MIX_FLIGHTS = 1_000_000;

export function flightBlock({ cycles, flightsPerBlock }: LoadingOf<'flight'>, sheet: Worksheet): LoadBlock {
  checkCycles(cycles, 'loading.cycles', 'The flight', sheet);
  return {
    ...inArrays(cycles),
    flightsPerBlock: sheet.assume('loading.flightsPerBlock', flightsPerBlock, {
      value: 1,
      reason: 'The cycles are those of one flight.',
    }),
  };
}

export function mixBlock({ flights }: LoadingOf<'mix'>, sheet: Worksheet): LoadBlock {
  const divisor = flights.map(({ count }) => count).reduce(greatestCommonDivisor);
  const flightsPerBlock = flights.reduce((total, { count }) => total + count / divisor, 0);
  if (flightsPerBlock > MAX_MIX_FLIGHTS)
    refuse('loading.flights', `are limited to ${sheet.show(MAX_MIX_FLIGHTS, 'flights')} in all`);

  const names = flights.map(({ name }, index) => name ?? `Flight ${index + 1}`);
  let levels = 0;
  const passes = flights.map(({ cycles, count }, index): Pass => {
    checkCycles(cycles, `loading.flights.${index}.cycles`, names[index] as string, sheet);
    return { from: levels, to: (levels += cycles.length), times: count / divisor };
  });
  sheet.table({
    title: 'Mix of flights',
    columns: [['Flight'], ['Share', 'percent'], ['Cycles in one', 'none'], ['Peak', 'stress']],
    rows: flights.map(({ cycles, count }, index) => [
      names[index] as string,
      (100 * count) / divisor / flightsPerBlock,
      cycles.reduce((total, cycle) => total + cycle.count, 0),
      cycles.reduce((peak, cycle) => Math.max(peak, cycle.max), -Infinity),
    ]),
    note: 'Each kind of flight is spread evenly through the mix.',
  });
  const cycles = flights.flatMap((flight) =>
    flight.cycles.map((cycle) => ({ ...cycle, count: (cycle.count * flight.count) / divisor })),
  );
  return { ...inArrays(cycles), flightsPerBlock, schedule: evenlyMixed(passes) };
}

function inArrays(cycles: Cycles): CountedCycles {
  const column = (key: keyof Cycles[number]): Float64Array => Float64Array.from(cycles, (cycle) => cycle[key]);
  return { max: column('max'), min: column('min'), count: column('count') };
}

function checkCycles(cycles: Cycles, path: string, name: string, sheet: Worksheet): void {
  cycles.forEach(({ max, min }, index) => {
    if (min >= max) refuse(`${path}.${index}.min`, `must be below the maximum, ${sheet.show(max, 'stress')}`);
  });
  const largest = cycles[largestLevel(inArrays(cycles))] as Cycles[number];
  const lowest = cycles.reduce((least, { min }) => Math.min(least, min), Infinity);
  // Rainflow counting always pairs the highest stress with the lowest, and that cycle does the most damage.
  if (largest.min > Math.max(lowest, 0)) {
    sheet.warn(
      `The life is too long without the ground-air-ground cycle. ${name} has no cycle from its lowest stress, ${sheet.show(lowest, 'stress')}, to its highest, ${sheet.show(largest.max, 'stress')}.`,
      { advice: 'Add that cycle.', path },
    );
  }
}

function evenlyMixed(passes: Pass[]): Pass[] {
  return passes
    .flatMap((pass) => Array.from({ length: pass.times }, (_, turn) => ({ pass, at: (turn + 0.5) / pass.times })))
    .sort((a, b) => a.at - b.at)
    .map(({ pass }) => pass);
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
