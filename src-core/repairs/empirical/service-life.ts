/** The baseline applied to the service usage, in closed form. */
import type { CrackHistory } from '../../growth/crack-history.ts';
import type { Level } from '../../loading/usage.ts';
import { logSpaced } from '../../numerics/spacing.ts';
import { sum } from '../../numerics/statistics.ts';
import { joined, type Term, tex, withSymbols } from '../../presentation/equation.ts';
import { basis, cite } from '../../presentation/references.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import {
  ADAMS_2006,
  cyclesAcross,
  cyclesBetween,
  equationIn,
  factorIn,
  MILLION,
  severity,
  type Stretch,
  stretchesOf,
} from './data/growth-equation.ts';
import type { Segment } from './data/schema.ts';
import { LENGTH } from './fitting/plot-style.ts';
import { growthPoints } from './fitting/test-plots.ts';
import { inPercent } from './record-tests.ts';

const term = withSymbols({
  '\\varphi_i': 'Growth exponent of a segment',
  Q_i: 'Severity of the usage in a segment',
  's_{i}': 'Share of the usage at one level',
  'P_{v,i}': 'Severity parameter of one level of the usage',
  'a_{from}': 'Crack size at the start of a segment',
  'a_{to}': 'Crack size at the end of a segment',
  F_i: 'Growth coefficient of a segment',
  N_i: 'Cycles in a segment',
});

const MAX_LEVELS_IN_STEP = 6;
const MAX_LEVELS_IN_TABLE = 20;
const TABLE_ROWS = 9;

export interface ServiceGrowth {
  segments: Segment[];
  levels: Level[];
  from: number;
  to: number;
}

export function serviceCrack({ segments, levels, from, to }: ServiceGrowth): CrackHistory {
  const points = growthPoints(segments, levels, from, to);
  const between = (start: number, end: number): number => cyclesBetween(segments, levels, start, end);
  return {
    name: 'Crack as tested',
    initial: from,
    critical: { size: to, cause: 'given' },
    end: to,
    cycles: between(from, to),
    curve: {
      sizes: points.map(([, size]) => size),
      cycles: points.map(([cycles]) => cycles),
      cyclesTo: (size) => between(from, Math.min(size, to)),
    },
    safeCyclesFrom: (size) => between(Math.max(size, from), to),
  };
}

export function recordServiceLife(service: ServiceGrowth, isByHand: boolean, sheet: Worksheet): void {
  const { segments, levels, from, to } = service;
  sheet.section('Crack growth');
  sheet.table({
    title: isByHand ? 'Baseline, by hand' : 'Baseline, from the specimens',
    columns: [['Segment'], ['From', 'length'], ['Up to', 'length'], ['F', 'none'], ['φ', 'none']],
    rows: segments.map((segment, index) => [
      String(index + 1),
      segments[index - 1]?.upTo ?? null,
      segment.upTo ?? null,
      factorIn(segment, sheet.units),
      segment.exponent,
    ]),
    note: `${equationIn(sheet.units)} No threshold is applied.`,
  });
  const parts = stretchesOf(segments, from, to).map((stretch) =>
    recordStretch(stretch, 1 + segments.findIndex(({ upTo }) => upTo === stretch.upTo), levels, sheet),
  );
  sheet.step({
    id: 'life',
    title: 'Crack growth life',
    result: term('N', sum(parts.map(({ value }) => value)), 'cycles'),
    formula: joined(parts, ' + '),
    source: cite(ADAMS_2006, 'section 1.2'),
  });
  sheet.step({
    id: 'criticalCrack',
    title: 'End length, taken as critical',
    result: term('a_{cr}', to, 'length'),
    formula: tex`${term('a_f', to, 'length')}`,
    source: basis('An input: test data give no residual strength'),
  });
  if (levels.length > 1) tabulateLevels(service, sheet);
  tabulateGrowth(service, sheet);
  sheet.plot({
    title: 'Crack growth in service',
    x: { label: 'Cycles', quantity: 'cycles', min: 0 },
    y: { ...LENGTH, min: 0 },
    series: [{ label: 'Baseline under the service usage', points: growthPoints(segments, levels, from, to) }],
  });
}

function recordStretch(stretch: Stretch, number: number, levels: Level[], sheet: Worksheet): Term {
  const exponent = term(`\\varphi_${number}`, stretch.exponent);
  const weighted = term(`Q_${number}`, severity(levels, stretch.exponent));
  const each = levels.map(
    ({ parameter, share }, at) =>
      tex`${term(`s_{${at + 1}}`, share)} \cdot ${term(`P_{v,${at + 1}}`, parameter)}^${exponent}`,
  );
  sheet.step({
    title: `Usage weighted by its shares, segment ${number}`,
    result: weighted,
    formula: levels.length <= MAX_LEVELS_IN_STEP ? joined(each, ' + ') : tex`\sum_i s_i \cdot P_{v,i}^${exponent}`,
    source: cite(ADAMS_2006, 'section 1.2'),
  });

  const [start, end] = [term('a_{from}', stretch.from, 'length'), term('a_{to}', stretch.to, 'length')];
  const scale = tex`${term(`F_${number}`, factorIn(stretch, sheet.units))} \cdot ${weighted}`;
  const power = tex`{1 - ${exponent}/2}`;
  const result = term(`N_${number}`, cyclesAcross(stretch, levels), 'cycles');
  sheet.step({
    title: `Cycles in segment ${number}`,
    result,
    formula:
      stretch.exponent === 2
        ? tex`\frac{10^6}{${scale}} \ln\frac{${end}}{${start}}`
        : tex`\frac{10^6}{${scale}} \cdot \frac{${end}^${power} - ${start}^${power}}{${power}}`,
    source: cite(ADAMS_2006, 'eq. 1, integrated'),
  });
  return result;
}

function tabulateLevels({ segments, levels, from, to }: ServiceGrowth, sheet: Worksheet): void {
  const stretches = stretchesOf(segments, from, to).map((each) => ({
    ...each,
    total: severity(levels, each.exponent),
  }));
  const growthOf = (level: Level): number =>
    sum(stretches.map((each) => ((each.to - each.from) * severity([level], each.exponent)) / each.total));
  const rows = levels.map((level) => ({ ...level, growth: growthOf(level) })).sort((a, b) => b.growth - a.growth);
  sheet.table({
    title: 'Growth by level of the usage',
    columns: [
      ['Pv', 'none'],
      ['Share of the cycles', 'percent'],
      ['Share of the growth', 'percent'],
    ],
    rows: rows
      .slice(0, MAX_LEVELS_IN_TABLE)
      .map(({ parameter, share, growth }) => [parameter, 100 * share, inPercent(growth / (to - from))]),
    note:
      rows.length > MAX_LEVELS_IN_TABLE
        ? `The ${MAX_LEVELS_IN_TABLE} of ${rows.length} levels that grow the crack most.`
        : undefined,
  });
}

function tabulateGrowth({ segments, levels, from, to }: ServiceGrowth, sheet: Worksheet): void {
  sheet.table({
    title: 'Growth along the way',
    columns: [
      ['Crack length', 'length'],
      ['Mean Da/DN', 'rate'],
      ['Cycles', 'cycles'],
    ],
    rows: logSpaced(from, to, TABLE_ROWS).map((length) => {
      const { f, exponent } = segments.find(({ upTo = Infinity }) => length <= upTo) as Segment;
      const rate = (f * severity(levels, exponent) * length ** (exponent / 2)) / MILLION;
      return [length, rate, cyclesBetween(segments, levels, from, length)];
    }),
  });
}
