/**
 * One cycle a flight from cabin pressure in a thin cylinder: hoop stress pR/t, longitudinal stress pR/2t plus bending.
 * Frames relieve the hoop stress only where that credit is chosen. The limit stress follows 14 CFR 25.571(b)(5).
 */
import { refuse } from '../fields/problems.ts';
import { type Formula, joined, type Term, tex, withSymbols } from '../presentation/equation.ts';
import { basis, CFR_25_571, cite } from '../presentation/references.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import { flightBending } from './exceedance/bending.ts';
import { buildFlight } from './exceedance/build-flight.ts';
import type { Flight } from './exceedance/schema.ts';
import { type Frames, recordHoopRatio } from './frame-relief.ts';
import { type LoadBlock, oneCycle } from './load-block.ts';
import type { LoadingOf } from './schema.ts';

const term = withSymbols({
  p: 'Cabin differential pressure',
  'p_{1g}': 'Aerodynamic suction at 1 g',
  'p_{lim}': 'Aerodynamic suction at limit load',
  'p_{max}': 'Maximum differential pressure',
  R: 'Fuselage radius',
  k_f: 'Share of the hoop stress that the frames leave in the skin',
  k_p: 'Factor on pressure alone',
  'S_{(i)}': 'Stress from pressure with limit flight loads',
  'S_{(ii)}': 'Stress from factored pressure alone',
  'S_{other}': 'Limit stress that was entered',
});

type Pressure = LoadingOf<'pressure'> & { thickness: number; hoopRatio?: number };

/** Radius over thickness below which the wall is not thin. */
const THIN_WALL = 10;
/** Two thicknesses within this share are one gauge, typed in other units or rounded. */
const SAME_GAUGE = 0.005;

/** `skin` is the thickness of the repaired part, where it has one. */
export function pressureBlock(
  given: LoadingOf<'pressure'>,
  { skin, frames }: { skin?: number; frames?: Frames },
  sheet: Worksheet,
): LoadBlock {
  const loading: Pressure = { ...given, thickness: loadedThickness(given.thickness, skin, sheet) };
  const { differential, radius, thickness } = loading;
  if (radius < THIN_WALL * thickness)
    refuse('loading.radius', `must be at least ${THIN_WALL} times the skin thickness, for a thin shell`);
  const suction = sheet.assume('loading.aerodynamicPressure', loading.aerodynamicPressure, {
    value: 0,
    reason: 'None. Suction adds to the differential near the wing, nose and fairings.',
  });
  if (loading.flight) return pressurizedFlight(loading, loading.flight, suction, sheet);
  // The share falls a little as the pressure rises, so that in flight serves the limit cases too.
  loading.hoopRatio = frames && recordHoopRatio({ pressure: differential + suction, radius, thickness }, frames, sheet);
  const { bending, ground } = bendingOf(loading, sheet);

  // The cabin may be at full pressure while compressive bending is eased, so that earns no credit.
  const membrane = membraneStress(loading, term('p', differential, 'pressure'), term('p_{1g}', suction, 'pressure'));
  const peak = plusBending(loading, membrane, term('\\sigma_b', Math.max(0, bending), 'stress'));
  const trough = Math.min(ground, bending < 0 ? bending : Infinity);
  if (trough >= peak.value)
    refuse('loading.groundStress', `must be below the stress in flight, ${sheet.show(peak.value, 'stress')}`);
  sheet.step({
    title: loading.direction === 'hoop' ? 'Hoop stress in flight' : 'Longitudinal stress in flight',
    result: term('S_{max}', peak.value, 'stress'),
    formula: peak.formula,
    source: basis('Equilibrium of a thin cylinder'),
    note: `One cycle a flight, from ${sheet.show(trough, 'stress')}.${bending < 0 ? ' Compressive bending lowers the trough but not the peak.' : ''}`,
  });
  const limitStress = limitOf(loading, { suction, bending }, sheet);
  return { ...oneCycle(peak.value, trough), flightsPerBlock: 1, limitStress, hoopRatio: loading.hoopRatio };
}

/** Bending stresses that are given as well are lower bounds: on the peak of every flight, and on the limit case. */
function pressurizedFlight(loading: Pressure, flight: Flight, suction: number, sheet: Worksheet): LoadBlock {
  const cabin = term('p', loading.differential, 'pressure');
  const { value: stress, formula } = membraneStress(loading, cabin, term('p_{1g}', suction, 'pressure'));
  sheet.step({
    title: 'Longitudinal stress from pressure',
    result: term('\\sigma_p', stress, 'stress'),
    formula,
    source: basis('Equilibrium of a thin cylinder'),
    note: 'It adds to the bending, and every gust and maneuver is taken at full pressure.',
  });
  const bending = flightBending(flight, loading, 'loading.flight', sheet);
  const { groundStress: ground, bendingStress: reached } = loading;
  const block = buildFlight(flight, bending, { ground, cabin: { stress, reached } }, 'loading.flight', sheet);
  const limitBendingStress = Math.max(0, bending.limitStress, loading.limitBendingStress ?? 0, reached ?? 0);
  const limitStress = limitOf({ ...loading, limitBendingStress }, { suction, bending: 0 }, sheet);
  return { ...block, limitStress: Math.max(limitStress, ...block.max) };
}

function loadedThickness(given: number | undefined, skin: number | undefined, sheet: Worksheet): number {
  const thickness = given ?? skin ?? refuse('loading.thickness', 'is required, since this repair gives no thickness');
  if (skin === undefined || Math.abs(thickness / skin - 1) <= SAME_GAUGE) return thickness;
  const both = `the cabin pressure acts on ${sheet.show(thickness, 'length')} of skin, but the repaired part is ${sheet.show(skin, 'length')} thick`;
  if (thickness < skin)
    sheet.warn(
      `The lives may be too short: ${both}, so its stress is ${sheet.show(thickness / skin)} times that used.`,
      { advice: "Clear the loading's skin thickness, unless the difference is meant.", path: 'loading.thickness' },
    );
  else
    sheet.warn(
      `Every life may be far too long: ${both}, so its stress is ${sheet.show(thickness / skin)} times that used.`,
      { level: 'critical', advice: "Clear the loading's skin thickness.", path: 'loading.thickness' },
    );
  return thickness;
}

interface Stress {
  value: number;
  formula: Formula;
}

function membraneStress({ radius, thickness, direction, hoopRatio }: Pressure, cabin: Term, suction: Term): Stress {
  const t = term('t', thickness, 'length');
  const wall = direction === 'hoop' ? t : tex`2 \cdot ${t}`;
  const whole = {
    value: ((cabin.value + suction.value) * radius) / (direction === 'hoop' ? thickness : 2 * thickness),
    formula: tex`\frac{(${cabin} + ${suction}) \cdot ${term('R', radius, 'length')}}{${wall}}`,
  };
  if (hoopRatio === undefined) return whole;
  return { value: hoopRatio * whole.value, formula: tex`${term('k_f', hoopRatio)} \cdot ${whole.formula}` };
}

function plusBending({ direction }: Pressure, membrane: Stress, bending: Term): Stress {
  if (direction === 'hoop') return membrane;
  return { value: membrane.value + bending.value, formula: tex`${membrane.formula} + ${bending}` };
}

function bendingOf(loading: Pressure, sheet: Worksheet): { bending: number; ground: number } {
  if (loading.direction === 'hoop') return { bending: 0, ground: 0 };
  if (loading.bendingStress === undefined)
    sheet.warn(
      'The lives may be far too long: no bending stress is given. On the crown, fuselage bending may exceed the stress from pressure.',
      { advice: 'Enter the bending stress in flight, or 0 if there is none.', path: 'loading.bendingStress' },
    );
  return {
    bending: sheet.assume('loading.bendingStress', loading.bendingStress, {
      value: 0,
      reason: 'None, which holds only at the neutral axis of the fuselage.',
    }),
    ground: sheet.assume('loading.groundStress', loading.groundStress, {
      value: 0,
      reason: 'The skin unloads fully between flights.',
    }),
  };
}

function limitOf(
  loading: Pressure,
  { suction, bending }: { suction: number; bending: number },
  sheet: Worksheet,
): number {
  const { differential } = loading;
  const atLeast = (
    key: 'maxDifferential' | 'limitAerodynamicPressure',
    least: number,
    what: string,
    symbol: string,
  ): Term => {
    const value = sheet.assume(`loading.${key}`, loading[key], { value: least, reason: `The same as ${what}.` });
    if (value < least) refuse(`loading.${key}`, `must be at least ${what}, ${sheet.show(least, 'pressure')}`);
    return term(symbol, value, 'pressure');
  };
  const limitSuction = atLeast('limitAerodynamicPressure', suction, 'the suction at 1 g', 'p_{lim}');
  const maxDifferential = atLeast('maxDifferential', differential, 'the cabin differential', 'p_{max}');
  const regulation = cite(CFR_25_571, '(b)(5)(ii)');
  const factor = sheet.assume('loading.pressureFactor', loading.pressureFactor, {
    value: 1.15,
    reason: 'The factor in the current rule.',
    source: regulation,
  });
  if (factor < 1.15)
    sheet.warn(
      `The critical crack is too long for the current rule: the factor on pressure, ${factor}, is below the 1.15 of that rule.`,
      { advice: 'Check it against the certification basis.', path: 'loading.pressureFactor' },
    );

  const limitBending = loading.limitBendingStress ?? 0;
  if (bending > 0 && loading.limitBendingStress === undefined)
    refuse('loading.limitBendingStress', 'is required with a tensile bending stress, for residual strength');
  if (limitBending < bending)
    refuse('loading.limitBendingStress', `must be at least the bending stress, ${sheet.show(bending, 'stress')}`);
  if (loading.direction === 'longitudinal' && loading.limitBendingStress === undefined)
    sheet.warn(
      'The critical crack may be too long: no bending stress at limit load is given, so the residual strength cases hold pressure alone.',
      { advice: 'Enter it, or 0 if there is none.', path: 'loading.limitBendingStress' },
    );

  const withFlight = plusBending(
    loading,
    membraneStress(loading, term('p', differential, 'pressure'), limitSuction),
    term('\\sigma_{b,lim}', Math.max(0, limitBending), 'stress'),
  );
  const alone = membraneStress(loading, maxDifferential, term('p_{1g}', suction, 'pressure'));
  const cases = [term('S_{(i)}', withFlight.value, 'stress'), term('S_{(ii)}', factor * alone.value, 'stress')];
  sheet.step({
    title: 'Residual strength case: pressure with limit flight loads',
    result: cases[0] as Term,
    formula: withFlight.formula,
    source: cite(CFR_25_571, '(b)(5)(i)'),
  });
  sheet.step({
    title: 'Residual strength case: factored pressure alone',
    result: cases[1] as Term,
    formula: tex`${term('k_p', factor)} \cdot ${alone.formula}`,
    source: regulation,
  });
  if (loading.limitStress !== undefined) cases.push(term('S_{other}', loading.limitStress, 'stress'));
  const limitStress = Math.max(...cases.map(({ value }) => value));
  sheet.step({
    title: 'Limit stress',
    result: term('S_{lim}', limitStress, 'stress'),
    formula: tex`\max\left(${joined(cases, ',\\ ')}\right)`,
    source: cite(CFR_25_571, '(b)(5)'),
  });
  return limitStress;
}
