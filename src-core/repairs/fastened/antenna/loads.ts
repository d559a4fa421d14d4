/** The ultimate loads on an antenna's base, from the limit loads that the user gives. */
import type { LoadingOf } from '../../../loading/schema.ts';
import type { Point } from '../../../numerics/point.ts';
import { type Formula, joined, type Term, tex, withSymbols } from '../../../presentation/equation.ts';
import { basis, cite } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { CFR_25_303, CFR_25_365 } from '../strength/rules.ts';
import { ANTENNA } from './holes.ts';
import type { Antenna } from './schema.ts';
import type { BaseLoads } from './screw-group.ts';

const term = withSymbols({
  'h_{cg}': "Height of the antenna's center of gravity",
  n_f: 'Forward load factor',
  n_s: 'Side load factor',
  n_o: 'Outward load factor',
  N: 'Ultimate load off the skin',
  W: 'Weight of the antenna',
  j: 'Ultimate load over limit load',
  'F_{drag}': 'Drag on the antenna',
  'F_{side}': 'Side load on the antenna',
  'F_{pull}': 'Air load that pulls the antenna off the skin',
  h: 'Height at which the air loads act',
  L: "Length of the antenna's base",
  B: "Width of the antenna's base",
  p: "Pressure under the antenna's base",
});

const LOADS = `${ANTENNA}.loads`;
/** 14 CFR 25.365(d), up to 45,000 ft. */
const RELIEF_FACTOR = 1.33;

type Part = [value: number, formula: Formula];
const single = (each: Term): Part => [each.value, tex`${each}`];
const product = (...terms: Term[]): Part => [
  terms.reduce((all, { value }) => all * value, 1),
  joined(terms, ' \\cdot '),
];

function pressureOf({ loads }: Antenna, cabin: LoadingOf<'pressure'> | undefined, sheet: Worksheet): number {
  const path = `${LOADS}.pressure`;
  if (!cabin)
    return sheet.assume(path, loads.pressure, { value: 0, reason: 'None, which holds only outside a pressure cabin.' });
  const relief = Math.max(cabin.differential, cabin.maxDifferential ?? 0, cabin.reliefPressure ?? 0);
  const suction = cabin.limitAerodynamicPressure ?? cabin.aerodynamicPressure ?? 0;
  const factor = cabin.reliefFactor ?? RELIEF_FACTOR;
  const required = Math.max(factor * relief, relief + suction);
  if ((loads.pressure ?? required) < 0.999 * required)
    sheet.warn(
      `The antenna's margins may be too high: the pressure entered under its base is below the cabin's limit of ${sheet.show(required, 'pressure')}.`,
      { advice: "Clear it to use the cabin's.", path },
    );
  return sheet.assume(path, loads.pressure, {
    value: required,
    reason: `${factor} times the relief valve's setting, or that setting with the suction if more, over the whole base.`,
    source: cite(CFR_25_365, '(a) and (d)'),
  });
}

/** One set for each sense of the loads along and across the line of flight. `forward` is a unit vector. */
export function ultimateLoads(
  antenna: Antenna,
  forward: Point,
  cabin: LoadingOf<'pressure'> | undefined,
  sheet: Worksheet,
): BaseLoads[] {
  const { loads } = antenna;
  const factor = sheet.assume(`${LOADS}.safetyFactor`, loads.safetyFactor, {
    value: 1.5,
    reason: 'The usual factor from limit to ultimate load.',
    source: cite(CFR_25_303),
  });
  const pull = sheet.assume(`${LOADS}.pull`, loads.pull, { value: 0, reason: 'None. A low, wide antenna has lift.' });
  const pressure = pressureOf(antenna, cabin, sheet);
  if (!loads.inertia)
    sheet.warn(
      "The antenna's margins are too high: no weight is given, so its screws are not checked for inertia loads.",
      { advice: 'Add Inertia, with the weight and load factors.', path: `${LOADS}.inertia` },
    );
  if (!loads.source)
    sheet.warn("The antenna's margins cannot be traced: no source is given for the antenna's loads.", {
      advice: 'Enter their source.',
      path: `${LOADS}.source`,
    });

  const inertial = (key: 'forward' | 'side' | 'outward', symbol: string, isMoment = false): Part[] => {
    const { inertia } = loads;
    if (!inertia) return [];
    const arm = isMoment ? [term('h_{cg}', inertia.height, 'length')] : [];
    return [product(term(symbol, inertia[key]), term('W', inertia.weight, 'force'), ...arm)];
  };
  const ultimate = (title: string, symbol: string, quantity: 'force' | 'moment', parts: Part[]): number => {
    const value = factor * parts.reduce((sum, [each]) => sum + each, 0);
    sheet.step({
      title,
      result: term(symbol, value, quantity),
      formula: tex`${term('j', factor)} \cdot (${joined(
        parts.map(([, formula]) => formula),
        ' + ',
      )})`,
      source: basis('Statics, with the loads entered'),
    });
    return value;
  };
  const [drag, side] = [term('F_{drag}', loads.drag, 'force'), term('F_{side}', loads.side, 'force')];
  const height = term('h', loads.height, 'length');
  const base = [term('L', antenna.length, 'length'), term('B', antenna.width, 'length')];
  const along = ultimate('Ultimate load along the line of flight', 'V_f', 'force', [
    single(drag),
    ...inertial('forward', 'n_f'),
  ]);
  const across = ultimate('Ultimate load across the line of flight', 'V_s', 'force', [
    single(side),
    ...inertial('side', 'n_s'),
  ]);
  const off = ultimate('Ultimate load off the skin', 'N', 'force', [
    single(term('F_{pull}', pull, 'force')),
    ...inertial('outward', 'n_o'),
    ...(pressure > 0 ? [product(term('p', pressure, sheet.units === 'us' ? 'pressure' : 'stress'), ...base)] : []),
  ]);
  const pitching = ultimate('Overturning moment, fore and aft', 'M_f', 'moment', [
    product(drag, height),
    ...inertial('forward', 'n_f', true),
  ]);
  const rolling = ultimate('Overturning moment, sideways', 'M_s', 'moment', [
    product(side, height),
    ...inertial('side', 'n_s', true),
  ]);

  const inLayout = (ahead: number, beside: number): Point => [
    ahead * forward[0] - beside * forward[1],
    ahead * forward[1] + beside * forward[0],
  ];
  return [-1, 1].flatMap((fore) =>
    [-1, 1].map((hand) => ({
      shear: inLayout(fore * along, hand * across),
      overturning: inLayout(fore * pitching, hand * rolling),
      pull: off,
    })),
  );
}
