/** Numbers as they are printed, the same on screen and in the report. */
import { fromInternal, type Quantity, unitOf, type UnitSystem } from '../fields/units.ts';

const COUNTED: Quantity[] = ['cycles', 'flights', 'hours'];

export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '—';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e10)) {
    const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
    return `${Number(mantissa)}e${Number(exponent)}`;
  }
  const rounded = size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  const [whole = '', fraction] = String(rounded).split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction === undefined ? '' : `.${fraction}`);
}

/** An internal value in the given units, without its unit. Lives round down. */
export function formatValue(value: number, quantity: Quantity, units: UnitSystem, digits?: number): string {
  if (!Number.isFinite(value)) return formatNumber(value);
  const shown = fromInternal(value, quantity, units);
  return COUNTED.includes(quantity) && shown >= 100 ? formatNumber(Math.floor(shown), 10) : formatNumber(shown, digits);
}

export function formatMeasure(value: number, quantity: Quantity, units: UnitSystem, digits?: number): string {
  return withUnit(formatValue(value, quantity, units, digits), quantity, units);
}

export function withUnit(number: string, quantity: Quantity, units: UnitSystem): string {
  const { symbol } = unitOf(quantity, units);
  return symbol === '' || symbol === '°' ? number + symbol : `${number} ${symbol}`;
}

/** "A", "A and B" or "A, B, and C". `Intl.ListFormat` takes 20 ms to start. */
export function formatList(items: string[]): string {
  return items.length < 3 ? items.join(' and ') : `${items.slice(0, -1).join(', ')}, and ${items.at(-1)}`;
}

/** A column or axis heading, such as "Crack size (in)". */
export function headingOf(label: string, quantity: Quantity, units: UnitSystem): string {
  const { symbol } = unitOf(quantity, units);
  return symbol === '' || label.toLowerCase() === symbol ? label : `${label} (${symbol})`;
}
