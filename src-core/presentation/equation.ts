/** Equations written once and printed twice: in symbols, and with the values put in. */
import { type Quantity, unitOf, type UnitSystem } from '../fields/units.ts';
import type { Step } from './blocks.ts';
import { formatValue } from './format.ts';
import { defined, type Definition, type Meanings } from './symbols.ts';

/** A symbol in TeX with its value in internal units. */
export interface Term {
  symbol: string;
  value: number;
  quantity: Quantity;
  definition?: Definition;
}

export interface Formula {
  pieces: readonly string[];
  terms: (Term | Formula)[];
}

type MakeTerm = (symbol: string, value: number, quantity?: Quantity) => Term;

/** Makes the terms of a method whose symbols have these meanings, besides the shared ones. */
export function withSymbols(meanings: Meanings): MakeTerm {
  return (symbol, value, quantity = 'none') => ({ symbol, value, quantity, definition: defined(symbol, meanings) });
}

export const term: MakeTerm = withSymbols({});

/** Tag for TeX with terms in it: tex`\frac{${load}}{${diameter} \cdot ${thickness}}`. Formulas nest. */
export function tex(pieces: TemplateStringsArray, ...terms: (Term | Formula)[]): Formula {
  return { pieces: pieces.raw, terms };
}

/** Terms with `separator`, in TeX, between them. */
export function joined(terms: (Term | Formula)[], separator: string): Formula {
  return { pieces: ['', ...terms.slice(1).map(() => separator), ''], terms };
}

export function termsIn({ terms }: Formula): Term[] {
  return terms.flatMap((each) => ('pieces' in each ? termsIn(each) : each));
}

function fill({ pieces, terms }: Formula, print: (term: Term, isRaised: boolean) => string): string {
  return terms.reduce<string>((line, each, index) => {
    const following = pieces[index + 1] ?? '';
    return `${line}${'pieces' in each ? fill(each, print) : `{${print(each, following.startsWith('^') && !line.endsWith('_'))}}`}${following}`;
  }, pieces[0] ?? '');
}

export function inSymbols(formula: Formula): string {
  return fill(formula, ({ symbol }) => symbol);
}

export function withValues(formula: Formula, units: UnitSystem): string {
  return fill(formula, (each, isRaised) => {
    const printed = valueInTex(each, units, 5);
    return (isRaised && /\\/.test(printed)) || each.value < 0 ? `\\left(${printed}\\right)` : printed;
  });
}

export function valueInTex({ value, quantity }: Term, units: UnitSystem, digits?: number): string {
  const number = formatValue(value, quantity, units, digits)
    .replaceAll(',', '{,}')
    .replace(/e(-?\d+)$/, '\\times 10^{$1}')
    .replace('∞', '\\infty')
    .replace('−', '-')
    .replace('high', '\\text{high}');
  const unit = unitOf(quantity, units)
    .symbol.replace(/√(\w+)/, '\\sqrt{$1}')
    .replace('·', '{\\cdot}')
    .replace('²', '^2')
    .replace('³', '^3')
    .replace('⁴', '^4')
    .replace('°', '{}^\\circ ')
    .replace('%', '\\%');
  return unit === '' ? number : `${number}\\,\\mathrm{${unit}}`;
}

/** A step as lines of TeX: in symbols, then with its values and its outcome. */
export function stepLines({ equation, substituted, outcome }: Step): string[] {
  return substituted === '' ? [`${equation} = ${outcome}`] : [equation, `\\qquad = ${substituted} = ${outcome}`];
}
