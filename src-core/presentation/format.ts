/** Numbers as they are printed, the same on screen and in the report. */
import { fromInternal, type Quantity, unitOf, type UnitSystem } from '../fields/units.ts';

const COUNTED: Quantity[] = ['cycles', 'flights', 'hours'];

const LARGEST_MARGIN = 99;

export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '—';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e10)) {
    const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
    return `${Number(mantissa)}e${Number(exponent)}`;
  }
  const rounded = size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  if (Math.abs(rounded) < 1000) return String(rounded);
  const [whole = '', fraction] = String(rounded).split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction === undefined ? '' : `.${fraction}`);
}

/** With its sign, rounded down to two places. */
export function showMargin(margin: number): string {
  if (margin > LARGEST_MARGIN) return 'high';
  const rounded = Math.floor(margin * 100 + 1e-7) / 100;
  return `${rounded < 0 ? '−' : '+'}${Math.abs(rounded).toFixed(2)}`;
}

/** An internal value in the given units, without its unit. Lives and margins round down. */
export function formatValue(value: number, quantity: Quantity, units: UnitSystem, digits?: number): string {
  if (quantity === 'margin') return showMargin(value);
  if (!Number.isFinite(value)) return formatNumber(value);
  const shown = fromInternal(value, quantity, units);
  const isWhole = COUNTED.includes(quantity) && shown >= 100 && shown < 1e10;
  return isWhole ? formatNumber(Math.floor(shown), 10) : formatNumber(shown, digits);
}

export function formatMeasure(value: number, quantity: Quantity, units: UnitSystem, digits?: number): string {
  return withUnit(formatValue(value, quantity, units, digits), quantity, units);
}

export function withUnit(number: string, quantity: Quantity, units: UnitSystem): string {
  const { symbol } = unitOf(quantity, units);
  return ['', '°', '%'].includes(symbol) ? number + symbol : `${number} ${symbol}`;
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
