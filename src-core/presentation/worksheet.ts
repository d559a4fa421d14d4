/**
 * Where an analysis writes down what it did: steps, tables, plots, warnings and defaults.
 * It takes internal values and keeps them in the case's units.
 */
import { fromInternal, type Quantity, type UnitSystem } from '../fields/units.ts';
import type { Point } from '../numerics/point.ts';
import type { Progress } from '../numerics/progress.ts';
import type { Axis, Block, DefaultUsed, Margin, Section, Series, Warning } from './blocks.ts';
import type { Drawing } from './drawing.ts';
import { type Formula, inSymbols, type Term, termsIn, valueInTex, withValues } from './equation.ts';
import { formatMeasure, formatValue, headingOf } from './format.ts';
import type { Citation, Reference } from './references.ts';
import type { Definition } from './symbols.ts';
import { warningOf, type WarningOptions } from './warning.ts';

export interface StepInput {
  id?: string;
  title: string;
  result: Term;
  formula: Formula;
  source: Citation;
  note?: string;
}

export interface TableInput {
  title: string;
  /** A column with a quantity holds numbers; `null` prints as a dash. */
  columns: [label: string, quantity?: Quantity][];
  rows: (number | string | null)[][];
  marked?: number[];
  note?: string;
}

export type AxisInput = Omit<Axis, 'heading'> & { label: string; quantity: Quantity };

export interface PlotInput {
  title: string;
  x: AxisInput;
  y: AxisInput;
  series: (Omit<Series, 'style'> & Partial<Series>)[];
  note?: string;
}

export interface Fallback<Value> {
  value: Value;
  reason: string;
  /** Omit where nothing published stands behind the value. */
  source?: Citation;
}

/** How the input at a path is named, and how an internal value of it is shown. */
export type InputDescriber = (
  path: string,
  value: DefaultUsed['value'],
) => Pick<DefaultUsed, 'label' | 'value' | 'display'>;

/** A further task as the task card tabulates it. Its size is in the case's units. */
export interface TaskDetail {
  place: string;
  method: string;
  side?: 'outside' | 'inside';
  detectable?: number;
  /** The cracks that it looks for. Where the kind knows their places, it takes those, and adds its `purpose`. */
  cracks?: string[];
  purpose?: string;
  /** Where it starts later than the threshold. */
  start?: number;
}

export class Worksheet {
  readonly units: UnitSystem;
  readonly progress: Progress;
  readonly sections: Section[] = [];
  readonly warnings: Warning[] = [];
  readonly defaults: DefaultUsed[] = [];
  /** What the figures count on besides the plan's own inspection. Each is printed wherever the requirement is. */
  readonly furtherTasks: string[] = [];
  /** By a further task's words. */
  readonly taskDetails = new Map<string, TaskDetail | 'among the places'>();
  /** By path, the source of each input that came from the office or a handbook. */
  readonly sources = new Map<string, string>();
  leastMargin: Margin | undefined;
  private readonly cited = new Map<string, Reference>();
  /** By symbol, the title of the last step that worked it out. */
  private readonly workedOut = new Map<string, string>();
  private readonly describeInput: InputDescriber;
  private current: Section | undefined;

  constructor(units: UnitSystem, describeInput?: InputDescriber, progress: Progress = () => undefined) {
    this.units = units;
    this.progress = progress;
    this.describeInput = describeInput ?? ((path, value) => ({ label: path, value, display: String(value) }));
  }

  get references(): Reference[] {
    // `localeCompare` takes 7 ms to start.
    return [...this.cited.values()].sort((a, b) => (a.short.toLowerCase() < b.short.toLowerCase() ? -1 : 1));
  }

  /** An internal value as a result field, in the case's units. */
  out(value: number, quantity: Quantity): number {
    return fromInternal(value, quantity, this.units);
  }

  /** An internal value as text, with its unit. */
  show(value: number, quantity: Quantity = 'none'): string {
    return formatMeasure(value, quantity, this.units);
  }

  /** Starts a section, or goes back to the one with this title. */
  section(title: string): void {
    this.current = this.sections.find((section) => section.title === title);
    if (!this.current) this.sections.push((this.current = { title, blocks: [] }));
  }

  step({ id, title, result, formula, source, note }: StepInput): void {
    const symbols = inSymbols(formula);
    const values = withValues(formula, this.units);
    this.add({
      type: 'step',
      id,
      title,
      equation: `${result.symbol} = ${symbols}`,
      substituted: values === symbols ? '' : values,
      outcome: valueInTex(result, this.units),
      display: this.show(result.value, result.quantity),
      source: this.cite(source),
      note,
      symbols: this.define(title, result, formula),
    });
  }

  table({ title, columns, rows, marked, note }: TableInput): void {
    const print = (cell: number | string | null, column: number): string =>
      typeof cell === 'number' ? formatValue(cell, columns[column]?.[1] ?? 'none', this.units) : (cell ?? '—');
    this.add({
      type: 'table',
      title,
      columns: columns.map(([label, quantity]) => ({
        heading: headingOf(label, quantity ?? 'none', this.units),
        numeric: quantity !== undefined,
      })),
      rows: rows.map((row) => row.map(print)),
      marked,
      note,
    });
  }

  plot({ title, x, y, series, note }: PlotInput): void {
    const isDrawable = (value: number, { log }: AxisInput): boolean => Number.isFinite(value) && (!log || value > 0);
    const shown = (value: number, { quantity }: AxisInput): number => Number(this.out(value, quantity).toPrecision(7));
    const converted = series.map(({ label, points, style = 'line' }) => ({
      label,
      style,
      points: points
        .filter(([px, py]) => isDrawable(px, x) && isDrawable(py, y))
        .map(([px, py]): Point => [shown(px, x), shown(py, y)]),
    }));
    this.add({
      type: 'plot',
      title,
      x: this.axis(x),
      y: this.axis(y),
      series: converted.filter(({ points }) => points.length > 0),
      note,
    });
  }

  drawing(drawing: Drawing): void {
    this.add(drawing);
  }

  note(text: string): void {
    this.add({ type: 'note', text });
  }

  /** Every static check reports here, so that the least is that of them all. */
  margin(check: string, value: number): void {
    if (value < (this.leastMargin?.value ?? Infinity)) this.leastMargin = { check, value };
  }

  /** Adds a further task. One that the kind's own places cover already is not put on the task card again. */
  requireTask(words: string, detail?: TaskDetail | 'among the places'): void {
    this.furtherTasks.push(words);
    if (detail) this.taskDetails.set(words, detail);
  }

  warn(statement: string, options?: WarningOptions): void {
    this.addWarning(warningOf(statement, options));
  }

  addWarning(warning: Warning): void {
    if (!this.warnings.some(({ message }) => message === warning.message)) this.warnings.push(warning);
  }

  /** The given value, or else the fallback, which is then listed as a default used. */
  assume<Value extends DefaultUsed['value']>(
    path: string,
    given: Value | undefined,
    { value, reason, source }: Fallback<Value>,
  ): Value {
    if (given !== undefined) return given;
    if (!this.defaults.some((used) => used.path === path)) {
      this.defaults.push({
        path,
        ...this.describeInput(path, value),
        reason,
        source: source?.reference ? this.cite(source) : null,
      });
    }
    return value;
  }

  /** For a step that rests on the input at `path`: the source that it was copied from, if it was. */
  sourceOf(path: string, otherwise: Citation): Citation {
    const source = this.sources.get(path);
    return source === undefined ? otherwise : { text: `Source of the value used: ${source}` };
  }

  /** Lists the reference and gives the citation's text. */
  cite({ reference, text }: Citation): string {
    if (reference) this.cited.set(reference.short, reference);
    return text;
  }

  private define(title: string, result: Term, formula: Formula): Definition[] {
    // After its colon, a title names the place.
    this.workedOut.set(result.symbol, title.replace(/: .*/, ''));
    const definitions = [result, ...termsIn(formula)].map(
      ({ symbol, definition }) => definition ?? { symbol, meaning: this.workedOut.get(symbol) ?? '' },
    );
    return [...new Map(definitions.map((each) => [each.symbol, each])).values()];
  }

  private axis({ label, quantity, min, max, ...style }: AxisInput): Axis {
    const limit = (value?: number): number | undefined => (value === undefined ? undefined : this.out(value, quantity));
    return { heading: headingOf(label, quantity, this.units), ...style, min: limit(min), max: limit(max) };
  }

  private add(block: Block): void {
    if (!this.current) this.section('Results');
    this.current?.blocks.push(block);
  }
}
