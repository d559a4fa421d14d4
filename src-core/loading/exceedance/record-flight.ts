/** Writes down how a flight was built: the steps over each table, the cycles, and a picture of one flight. */
import type { Point } from '../../numerics/point.ts';
import { tex, withSymbols } from '../../presentation/equation.ts';
import { basis } from '../../presentation/references.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import { type Band, BANDS_PER_DECADE, type Curves } from './bands.ts';
import type { Bending } from './bending.ts';

const term = withSymbols({
  'S_{1g}': 'Steady stress in flight',
  '\\sigma_g': 'Stress per g',
  '\\Delta n': 'Increment of the load factor',
});

export interface FlightLevel extends Band {
  max: number;
  min: number;
  /** The share of flights whose ground-air-ground cycle reaches this level. */
  fromGround: number;
}

export interface FlightSource {
  name: string;
  curves: Curves;
  /** From the mildest to the severest. */
  levels: FlightLevel[];
}

/** The stresses on the ground and in level flight, and the extremes of a flight in still air. */
export interface Steady {
  ground: number;
  mean: number;
  low: number;
  high: number;
}

const MOST_DRAWN = 24;

export function recordFlight(
  sources: FlightSource[],
  steady: Steady & { calm: number },
  bending: Bending,
  sheet: Worksheet,
): void {
  const levels = sources.flatMap((source) => source.levels);
  const reached = levels.filter(({ fromGround }) => fromGround > 0);
  const usual = steady.calm > 0 ? undefined : reached.toSorted((a, b) => a.max - b.max)[0];
  if (usual) {
    const increment = bending.perG < 0 ? -usual.down : usual.up;
    sheet.step({
      title: 'Peak that every flight reaches',
      result: term('S_{usual}', usual.max, 'stress'),
      formula: tex`${term('S_{1g}', steady.mean, 'stress')} + ${term('\\sigma_g', bending.perG, 'stress')} \cdot ${term('\\Delta n', increment)}`,
      source: basis('Stress linear in load factor'),
      note: 'Every peak and trough below follows in the same way.',
    });
  }
  plotFlight(levels, steady, usual, sheet);
  plotSteps(sources, sheet);
  for (const source of sources) {
    sheet.table({
      title: `${source.name} in one flight`,
      columns: [
        ['Δn up', 'none'],
        ['Δn down', 'none'],
        ['Maximum', 'stress'],
        ['Minimum', 'stress'],
        ['Cycles', 'none'],
        ['Ground-air-ground cycles', 'none'],
      ],
      rows: source.levels.map(({ up, down, max, min, count, fromGround }) => [
        up,
        down,
        max,
        min,
        count,
        fromGround || null,
      ]),
    });
  }
  const calm =
    steady.calm > 0
      ? ` The other ${sheet.show(100 * steady.calm, 'percent')} of flights reach ${sheet.show(steady.high, 'stress')}.`
      : '';
  sheet.note(
    `Each flight adds one ground-air-ground cycle, which spans ${sheet.show(steady.low, 'stress')} to ${sheet.show(steady.high, 'stress')} and the stresses of its row. The severest loads are dealt out one to a flight.${calm} Taxi cycles are not included.`,
  );
}

function plotSteps(sources: FlightSource[], sheet: Worksheet): void {
  const series = sources.flatMap(({ name, curves, levels }) => {
    const steps = (side: 'up' | 'down', sign: number): Point[] => {
      let times = levels.reduce((total, { count }) => total + count, 0);
      return levels.flatMap((level, index): Point[] => {
        const from = times;
        // The last band runs to zero, which a logarithmic axis cannot show.
        times = index === levels.length - 1 ? level.count / 2 : times - level.count;
        return [from, times].map((count) => [count, 1 + sign * level[side]]);
      });
    };
    const given = [
      ...curves.up.map(([count, step]): Point => [count, 1 + step]),
      ...curves.down.map(([count, step]): Point => [count, 1 - step]),
    ];
    return [
      { label: `${name}, as used`, points: [...steps('up', 1).reverse(), ...steps('down', -1)] },
      { label: `${name}, as entered`, points: given, style: 'points' as const },
    ];
  });
  sheet.plot({
    title: 'Load factors, as entered and as used',
    x: { label: 'Times reached per flight', quantity: 'none', log: true },
    y: { label: 'Load factor', quantity: 'none' },
    series,
    note: `The counts are interpolated logarithmically and cut into ${BANDS_PER_DECADE} bands a decade. Each band takes its largest load, and loads past the end of a table are taken at limit load.`,
  });
}

function plotFlight(levels: FlightLevel[], steady: Steady, usual: FlightLevel | undefined, sheet: Worksheet): void {
  const drawn: FlightLevel[] = [];
  let times = 0;
  for (const level of levels.toSorted((a, b) => b.max - b.min - (a.max - a.min))) {
    times += level.count;
    while (drawn.length < Math.min(MOST_DRAWN, Math.floor(times + 1e-9))) drawn.push(level);
  }
  // The largest go in the middle.
  const inFlight = [
    ...drawn.filter((_, index) => index % 2 === 1).reverse(),
    ...drawn.filter((_, index) => index % 2 === 0),
  ];
  const { ground, mean, high, low } = steady;
  const stresses = [ground, ground, mean, ...inFlight.flatMap(({ max, min }) => [max, min]), mean, ground, ground];
  const across = (stress: number): Point[] => [
    [0, stress],
    [100, stress],
  ];
  sheet.plot({
    title: 'A usual flight',
    x: { label: 'Share of the flight', quantity: 'percent' },
    y: { label: 'Remote stress', quantity: 'stress' },
    series: [
      { label: 'Stress', points: stresses.map((stress, index) => [(100 * index) / (stresses.length - 1), stress]) },
      {
        label: 'Ground-air-ground cycle',
        points: [...across(Math.max(high, usual?.max ?? high)), ...across(Math.min(low, usual?.min ?? low)).reverse()],
        style: 'dashed',
      },
    ],
    note: `The ${drawn.length} largest of ${sheet.show(times)} cycles in the air are drawn. Their order has no effect on the life.`,
  });
}
