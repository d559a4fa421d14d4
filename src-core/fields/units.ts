/**
 * The core works in one consistent system: inch, kip, ksi, ksi√in, °F.
 * Cases, results and screens are in `us` or `si`; values convert on the way in and out.
 */
export const UNIT_SYSTEMS = ['us', 'si'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

export interface Unit {
  symbol: string;
  /** Shown value = internal value × factor + offset. */
  factor: number;
  offset?: number;
}

export const MM_PER_INCH = 25.4;
export const NEWTONS_PER_KIP = 4448.2216152605;
export const MPA_PER_KSI = NEWTONS_PER_KIP / MM_PER_INCH ** 2;
const METRES_PER_INCH = MM_PER_INCH / 1000;
const KG_PER_POUND = 0.45359237;

const pair = (us: [string, number], si: [string, number]): Record<UnitSystem, Unit> => ({
  us: { symbol: us[0], factor: us[1] },
  si: { symbol: si[0], factor: si[1] },
});
const same = (symbol: string): Record<UnitSystem, Unit> => pair([symbol, 1], [symbol, 1]);

const QUANTITIES = {
  none: same(''),
  /** Of safety. */
  margin: same(''),
  cycles: same('cycles'),
  flights: same('flights'),
  hours: same('h'),
  months: same('months'),
  percent: same('%'),
  angle: same('°'),
  length: pair(['in', 1], ['mm', MM_PER_INCH]),
  /** A length under the root of a stress intensity: meters in SI, so that the step works on a calculator. */
  rootLength: pair(['in', 1], ['m', METRES_PER_INCH]),
  inverseLength: pair(['1/in', 1], ['1/mm', 1 / MM_PER_INCH]),
  area: pair(['in²', 1], ['mm²', MM_PER_INCH ** 2]),
  inertia: pair(['in⁴', 1], ['mm⁴', MM_PER_INCH ** 4]),
  stress: pair(['ksi', 1], ['MPa', MPA_PER_KSI]),
  pressure: pair(['psi', 1000], ['kPa', MPA_PER_KSI * 1000]),
  force: pair(['lbf', 1000], ['N', NEWTONS_PER_KIP]),
  moment: pair(['in·lbf', 1000], ['N·mm', NEWTONS_PER_KIP * MM_PER_INCH]),
  forcePerLength: pair(['lbf/in', 1000], ['N/mm', NEWTONS_PER_KIP / MM_PER_INCH]),
  forcePerStress: pair(['lbf/ksi', 1000], ['N/MPa', MM_PER_INCH ** 2]),
  flexibility: pair(['in/lbf', 1 / 1000], ['mm/N', MM_PER_INCH / NEWTONS_PER_KIP]),
  intensity: pair(['ksi√in', 1], ['MPa√m', MPA_PER_KSI * Math.sqrt(METRES_PER_INCH)]),
  unitIntensity: pair(['√in', 1], ['√m', Math.sqrt(METRES_PER_INCH)]),
  rate: pair(['in/cycle', 1], ['m/cycle', METRES_PER_INCH]),
  weight: pair(['lb', 1], ['kg', KG_PER_POUND]),
  density: pair(['lb/in³', 1], ['kg/m³', KG_PER_POUND / METRES_PER_INCH ** 3]),
  temperature: { us: { symbol: '°F', factor: 1 }, si: { symbol: '°C', factor: 5 / 9, offset: -160 / 9 } },
  expansion: pair(['/°F', 1], ['/°C', 9 / 5]),
} satisfies Record<string, Record<UnitSystem, Unit>>;

export type Quantity = keyof typeof QUANTITIES;

export function isQuantity(name: unknown): name is Quantity {
  return typeof name === 'string' && Object.hasOwn(QUANTITIES, name);
}

export function unitOf(quantity: Quantity, units: UnitSystem): Unit {
  return QUANTITIES[quantity][units];
}

export function toInternal(value: number, quantity: Quantity, units: UnitSystem): number {
  const { factor, offset = 0 } = unitOf(quantity, units);
  return (value - offset) / factor;
}

export function fromInternal(value: number, quantity: Quantity, units: UnitSystem): number {
  const { factor, offset = 0 } = unitOf(quantity, units);
  return withoutRoundOff(value * factor + offset);
}

export function convert(value: number, quantity: Quantity, from: UnitSystem, to: UnitSystem): number {
  return from === to ? value : fromInternal(toInternal(value, quantity, from), quantity, to);
}

/** Snaps to a short decimal only when the difference is round-off, so a round trip gives back what was typed. */
export function withoutRoundOff(value: number): number {
  const short = Number(value.toPrecision(11));
  return Math.abs(short - value) <= Math.abs(value) * 2e-14 ? short : value;
}
