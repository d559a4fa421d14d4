/** What a result is made of. Plain data in the case's units, which the screen and the report both draw. */
import type { Point } from '../numerics/point.ts';
import type { Drawing } from './drawing.ts';
import type { Definition } from './symbols.ts';

/** One calculation. The three equation fields are TeX. */
export interface Step {
  type: 'step';
  /** Lets a headline figure open this step. */
  id?: string;
  title: string;
  /** `symbol = formula`. */
  equation: string;
  /** The formula with its values put in; empty where it has none. */
  substituted: string;
  outcome: string;
  /** The outcome as plain text, with its unit. */
  display: string;
  source: string;
  note?: string;
  /** Those of its equation, each once, the result's first. */
  symbols: Definition[];
}

export interface Table {
  type: 'table';
  title: string;
  columns: { heading: string; numeric: boolean }[];
  rows: string[][];
  /** Indices of rows to stress, such as the one that governs. */
  marked?: number[];
  note?: string;
}

export interface Axis {
  heading: string;
  log?: boolean;
  /** It counts things, so it has no ticks between whole numbers. */
  whole?: boolean;
  min?: number;
  max?: number;
}

export interface Series {
  label: string;
  points: Point[];
  /** `faint` is for many unlabeled curves, such as test specimens. */
  style: 'line' | 'dashed' | 'points' | 'faint';
}

export interface Plot {
  type: 'plot';
  title: string;
  x: Axis;
  y: Axis;
  series: Series[];
  note?: string;
}

export interface Note {
  type: 'note';
  text: string;
}

export type Block = Step | Table | Plot | Note | Drawing;

export interface Section {
  title: string;
  blocks: Block[];
}

export interface Warning {
  /** `critical`: the repair does not stand as entered. `caution`: a limit of the method or the data. */
  level: 'caution' | 'critical';
  /** As the screen gives it, ending with the advice. */
  message: string;
  /** The way out, which the report leaves off. */
  advice?: string;
  /** Of the input that the advice is about. */
  path?: string;
}

/** A static margin of safety. */
export interface Margin {
  check: string;
  value: number;
}

export interface DefaultUsed {
  path: string;
  label: string;
  value: number | string | boolean;
  display: string;
  reason: string;
  /** `null` where nothing published stands behind the value; screen and report then say so. */
  source: string | null;
}

/** A value that the engineer did not type. */
export interface ValueOrigin {
  path: string;
  label: string;
  display: string;
  /** Such as: the aircraft type “737-300”. */
  origin: string;
  /** `null` for a value that nobody has confirmed, such as one left from an example. */
  source: string | null;
  reason?: string;
}

const SERIES_COLOURS = ['#2563a8', '#c2571a', '#2e8b57', '#9b4dbb', '#b8292f', '#0e8f9b', '#8a7a16', '#6b7280'];

export function seriesColour(series: Series[], index: number): string {
  if (series[index]?.style === 'faint') return '#9aa3ad';
  const rank = series.slice(0, index).filter(({ style }) => style !== 'faint').length;
  return SERIES_COLOURS[rank % SERIES_COLOURS.length] as string;
}
