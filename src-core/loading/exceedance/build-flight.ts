/** The cycles of an average flight: gusts and maneuvers about the stress at 1 g, and one ground-air-ground cycle. */
import { refuse } from '../../fields/problems.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { LoadBlock } from '../load-block.ts';
import { bandsOf, type Curves, curvesOf, mostFrequent } from './bands.ts';
import { type Bending, flightBending } from './bending.ts';
import { type FlightLevel, type FlightSource, recordFlight, type Steady } from './record-flight.ts';
import type { Flight } from './schema.ts';

const SOURCES = { gusts: 'Gusts', maneuvers: 'Maneuvers' };
/** In one flight of this many, a load past the table's end weighs on the life. */
const TAIL_MATTERS = 1000;

function checkReach(
  { up, down }: Curves,
  { limit, perG }: Bending,
  path: string,
  name: string,
  sheet: Worksheet,
): void {
  const [curve, most] = perG < 0 ? [down, limit.down] : [up, limit.up];
  const over = curve.findIndex(([count, increment]) => count > 0 && increment > most + 1e-9);
  if (over >= 0)
    refuse(
      `${path}.rows.${over}.increment`,
      `is past the limit load, at which Δn is ${sheet.show(most)}. Δn is counted from 1 g`,
    );
  const [count = 0, increment = 0] = curve.at(-1) ?? [];
  if (count * TAIL_MATTERS > 1 && increment < most)
    sheet.warn(
      `The life may be too short: the table of ${name} ends at ${sheet.show(count)} a flight, and those loads are all taken at limit load.`,
      { advice: 'Extend the table to greater load factors.', path: `${path}.rows` },
    );
}

function sourcesOf(flight: Flight, bending: Bending, mean: number, path: string, sheet: Worksheet): FlightSource[] {
  if (!flight.gusts && !flight.maneuvers) refuse(`${path}.gusts`, 'or maneuvers are required: add an exceedance table');
  return (['gusts', 'maneuvers'] as const).flatMap((key) => {
    const table = flight[key];
    if (!table) return [];
    const curves = curvesOf(table, `${path}.${key}`);
    checkReach(curves, bending, `${path}.${key}`, key, sheet);
    const [, smallest = 0] = curves.up[0] ?? [];
    if (mostFrequent(curves) < 1 && smallest > 0)
      sheet.warn(
        `The life may be too long: the table of ${key} starts at Δn = ${sheet.show(smallest)}, which most flights do not reach, and smaller loads are left out.`,
        { advice: 'Start the table at a smaller Δn.', path: `${path}.${key}.rows` },
      );
    const beyond = (side: 'up' | 'down'): number =>
      Math.max(bending.limit[side], ...curves[side].map(([count, increment]) => (count > 0 ? increment : 0)));
    const levels = bandsOf(curves, { up: beyond('up'), down: beyond('down') }).map((band): FlightLevel => {
      const ends = [mean + bending.perG * band.up, mean - bending.perG * band.down];
      return { ...band, max: Math.max(...ends), min: Math.min(...ends), fromGround: 0 };
    });
    return { name: SOURCES[key], curves, levels };
  });
}

/**
 * Each flight has one cycle from its lowest stress to its highest. At worst the severest loads all fall in different
 * flights, so they are dealt out one a flight. They are counted as gusts or maneuvers too.
 */
function dealGroundCycles(levels: FlightLevel[], { low, high }: Steady): number {
  const range = ({ max, min }: FlightLevel): number => Math.max(max, high) - Math.min(min, low);
  let flights = 1;
  for (const level of levels.toSorted((a, b) => range(b) - range(a) || b.max - a.max)) {
    level.fromGround = Math.min(flights, level.count);
    flights -= level.fromGround;
  }
  return flights;
}

export interface Cabin {
  /** From the pressure, throughout the flight. */
  stress: number;
  /** A bending stress that every flight is known to reach. */
  reached?: number;
}

export function buildFlight(
  flight: Flight,
  bending: Bending,
  { ground: given, cabin }: { ground: number | undefined; cabin?: Cabin },
  path: string,
  sheet: Worksheet,
): LoadBlock {
  const { oneG } = bending;
  const ground = sheet.assume('loading.groundStress', given, {
    value: Math.min(0, oneG),
    reason: 'The part unloads fully between flights.',
  });
  const pressure = cabin?.stress ?? 0;
  const mean = oneG + pressure;
  // The climb starts before the cabin is pressurized.
  const steady = {
    ground,
    mean,
    low: Math.min(ground, oneG),
    high: Math.max(ground, mean, pressure + (cabin?.reached ?? oneG)),
  };
  const sources = sourcesOf(flight, bending, mean, path, sheet);
  const levels = sources.flatMap((source) => source.levels);
  const calm = dealGroundCycles(levels, steady);
  const cycles = [
    ...levels,
    ...levels.map(({ max, min, fromGround }) => ({
      max: Math.max(max, steady.high),
      min: Math.min(min, steady.low),
      count: fromGround,
    })),
    { max: steady.high, min: steady.low, count: calm },
  ].filter(({ max, min, count }) => count > 0 && max > min);
  if (cycles.length === 0) refuse(`${path}.oneG`, 'leaves the stress the same throughout the flight');
  recordFlight(sources, { ...steady, calm }, bending, sheet);
  const column = (key: 'max' | 'min' | 'count'): Float64Array => Float64Array.from(cycles, (cycle) => cycle[key]);
  return { max: column('max'), min: column('min'), count: column('count'), flightsPerBlock: 1 };
}

type Unpressurized = Flight & { fuselage?: { radius: number }; groundStress: number; limitStress?: number };

/** `thickness` is that of the repaired part, where it has one. */
export function exceedanceBlock(loading: Unpressurized, thickness: number | undefined, sheet: Worksheet): LoadBlock {
  const bending = flightBending(loading, { radius: loading.fuselage?.radius, thickness }, 'loading', sheet);
  if (loading.fuselage)
    sheet.warn('The lives are too long if this fuselage is pressurized: no cabin pressure is included.', {
      advice: 'In that case, choose Cabin pressure as the loading, with its gusts and maneuvers.',
      path: 'loading.kind',
    });
  const block = buildFlight(loading, bending, { ground: loading.groundStress }, 'loading', sheet);
  return { ...block, limitStress: Math.max(bending.limitStress, loading.limitStress ?? 0, ...block.max) };
}
