/** A checker's calculator: works out the TeX that a step prints, with nothing from the product. */
import type { Step } from '../../src-core/presentation/blocks.ts';

const UNITS: Record<string, number> = {
  in: 0.0254,
  mm: 0.001,
  m: 1,
  lbf: 4.4482216,
  N: 1,
  ksi: 6_894_757.3,
  psi: 6894.7573,
  MPa: 1e6,
  kPa: 1e3,
  cycle: 1,
  cycles: 1,
  flights: 1,
  h: 1,
  F: 1,
  C: 1,
  '%': 0.01,
};
const FUNCTIONS: Record<string, (...values: number[]) => number> = {
  min: Math.min,
  max: Math.max,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  tanh: Math.tanh,
  ln: Math.log,
  exp: Math.exp,
  sec: (angle) => 1 / Math.cos(angle),
};
const CLOSERS: Record<string, string> = { '{': '}', '(': ')', '[': ']', '\\lfloor': '\\rfloor' };

/** Integrals, sums and searches are not for a calculator. */
export const isArithmetic = (tex: string) => tex !== '' && !/\\(?:int|sum|text|infty)(?![a-z])/.test(tex);

/** With `withUnits`, in meters and newtons; without, the figures as they stand. */
function calculate(tex: string, withUnits: boolean): number {
  const tokens = tex
    .replaceAll('{,}', '')
    .replaceAll('{\\cdot}', '\\cdot ')
    .replace(/\\times 10\^\{(-?\d+)\}/g, 'e$1')
    .replace(/\\left|\\right|\\[, ]|\{\}\^\\circ /g, '')
    .replaceAll('\\%', '%')
    .replaceAll('{/', '{1/')
    .match(/\\[a-z]+|[\d.]+(?:e-?\d+)?|[a-zA-Z]+|\S/g)!;
  const fail = (): never => {
    throw new Error(`Cannot work out ${tex} at ${tokens.join(' ')}`);
  };
  const takes = (token: string) => tokens[0] === token && tokens.shift() !== undefined;

  function bracketed(): number[] {
    const closer = CLOSERS[tokens.shift()!] ?? fail();
    const values = [sum()];
    while (takes(',')) values.push(sum());
    return takes(closer) ? values : fail();
  }
  function atom(): number {
    if (tokens[0] === '\\lfloor') return Math.floor(bracketed()[0]!);
    if (tokens[0]! in CLOSERS) return bracketed()[0]!;
    const name = (tokens.shift() ?? fail()).replace('\\', '');
    if (name === 'pi') return Math.PI;
    if (name === 'frac') return atom() / atom();
    if (name === 'sqrt') return Math.sqrt(atom());
    if (name === 'mathrm') return unit();
    const apply = FUNCTIONS[name];
    if (apply) return apply(...(tokens[0] === '(' ? bracketed() : [power()]));
    return UNITS[name] ?? (/\d/.test(name) ? Number(name) : fail());
  }
  function unit(): number {
    const size = atom();
    return withUnits ? size : 1;
  }
  function power(): number {
    const base = atom();
    return takes('^') ? base ** atom() : base;
  }
  function product(): number {
    let value = power();
    while (tokens.length > 0 && !['+', '-', ',', ...Object.values(CLOSERS)].includes(tokens[0]!)) {
      if (takes('/')) value /= power();
      else {
        takes('\\cdot');
        value *= power();
      }
    }
    return value;
  }
  function sum(): number {
    let value = tokens[0] === '-' ? 0 : product();
    while (tokens[0] === '+' || tokens[0] === '-') value += (tokens.shift() === '+' ? 1 : -1) * product();
    return value;
  }
  const value = sum();
  return tokens.length === 0 ? value : fail();
}

/** Whether a step's printed values give its printed outcome. */
export function worksOut({ equation, substituted, outcome, note }: Step): boolean {
  const [withUnits, bare] = [calculate(substituted, true), calculate(substituted, false)];
  if (equation.startsWith('MS'))
    // A margin is rounded down to two places.
    return [withUnits, bare].some((margin) =>
      outcome.includes('high')
        ? margin > 99
        : Math.abs(margin - Number(outcome) - 0.005) < 0.005 + 0.0005 * (1 + margin),
    );
  const stated = calculate(outcome, false);
  // A growth law is worked in its own units, and its rate then converted.
  const converted = note?.includes('converted') ? [0.0254, 1 / 0.0254].map((factor) => (factor * bare) / stated) : [];
  const ratios = [withUnits / calculate(outcome, true), bare / stated, ...converted];
  return bare === stated || ratios.some((ratio) => Math.abs(ratio - 1) < 0.003);
}
