/** One dimension of a joint over a range, with everything else as entered. */
import { showMargin } from '../../../presentation/format.ts';
import { choice, group, positive, whole } from '../../../fields/fields.ts';
import { valueAt, withValue } from '../../../fields/paths.ts';
import { refuse } from '../../../fields/problems.ts';
import type { Quantity } from '../../../fields/units.ts';
import type { Point } from '../../../numerics/point.ts';
import { evenlySpaced } from '../../../numerics/spacing.ts';
import type { PlotInput, Worksheet } from '../../../presentation/worksheet.ts';
import { defineStudy } from '../../kind/study.ts';
import type { RivetedCase } from '../evaluation/evaluate.ts';
import type { Joint } from '../joint/joint.ts';
import { MOST_DOUBLER_ROWS, MOST_DOUBLERS } from '../schema/repair.ts';
import {
  attempt,
  type DesignFigures,
  evaluationOf,
  EXTRAPOLATED,
  figuresOf,
  findingsOf,
  RIVETED_KINDS,
  showFatigueLife,
  staticsOf,
  studyService,
} from './figures.ts';

interface Dimension {
  label: string;
  /** In the case. `*` stands for the chosen doubler or the splice. */
  path: string;
  /** Its value where the case leaves it to a default. */
  resolved?: (joint: Joint) => number | undefined;
}

const DIMENSIONS = {
  thickness: { label: 'Doubler or splice thickness', path: '*.thickness' },
  skin: { label: 'Skin thickness', path: 'repair.skin.thickness' },
  rows: { label: 'Rows', path: 'repair.rows' },
  pitch: { label: 'Pitch', path: 'repair.pitch' },
  'row-spacing': { label: 'Row spacing', path: 'repair.rowSpacing' },
  'edge-distance': {
    label: 'Edge distance',
    path: 'repair.edgeDistance',
    resolved: ({ edgeDistance }) => edgeDistance,
  },
  diameter: { label: 'Fastener diameter', path: 'repair.fastener.diameter' },
  head: {
    label: 'Head diameter',
    path: 'repair.fastener.headDiameter',
    resolved: ({ fastener }) => fastener.headDiameter,
  },
  countersink: { label: 'Countersink depth', path: 'repair.fastener.countersink' },
  width: {
    label: 'Doubler width',
    path: 'repair.width',
    resolved: ({ width }) => (width < Infinity ? width : undefined),
  },
  taper: { label: 'Tapered thickness', path: '*.taper.thickness' },
  finger: { label: 'Finger width', path: '*.fingers.tipWidth' },
  'finger-root': { label: 'Finger root width', path: '*.fingers.rootWidth' },
  'cutout-length': { label: 'Cutout length', path: 'repair.cutout.length' },
  'cutout-width': { label: 'Cutout width', path: 'repair.cutout.width' },
  flaw: { label: 'Initial crack', path: 'crack.initial' },
} satisfies Record<string, Dimension>;

type DimensionId = keyof typeof DIMENSIONS;
const IDS = Object.keys(DIMENSIONS) as DimensionId[];
const PATH = 'studies.jointSweep';
const ofLength = { when: { dimension: IDS.filter((id) => id !== 'rows') } };

const schema = group(
  'Sweep a dimension',
  {
    dimension: choice(
      Object.fromEntries(IDS.map((id) => [id, DIMENSIONS[id].label])) as Record<DimensionId, string>,
      'Dimension',
      'What is varied.',
    ),
    doubler: whole([1, MOST_DOUBLERS], 'Doubler', 'Which doubler, counted as in the form.', {
      when: { dimension: IDS.filter((id) => DIMENSIONS[id].path.startsWith('*')) },
    }).optional(),
    from: positive('length', 'From', 'The first value.', ofLength).optional(),
    to: positive('length', 'To', 'The last value.', ofLength).optional(),
    points: whole([2, 200], 'Points', 'How many values, evenly spaced.', ofLength).optional(),
    mostRows: whole([2, MOST_DOUBLER_ROWS], 'Up to', 'The most rows.', { when: { dimension: ['rows'] } }).optional(),
  },
  { seed: { dimension: 'thickness' } },
);

interface Swept {
  value: number;
  figures: DesignFigures;
}

export const jointSweep = defineStudy({
  id: 'jointSweep',
  summary: 'Fastener load, margin, lives and intervals as one dimension changes.',
  kinds: RIVETED_KINDS,
  schema,
  run(given, options, { sheet }) {
    const input = given as RivetedCase;
    const service = studyService(input, sheet);
    const { joint } = staticsOf(input, service, sheet);
    const dimension: Dimension = DIMENSIONS[options.dimension];
    const cover =
      joint.covers[(options.doubler ?? 1) - 1] ?? refuse(`${PATH}.doubler`, `must be at most ${joint.covers.length}`);
    const path = dimension.path.replace('*', cover.path);
    const current = (valueAt(input, path) as number | undefined) ?? dimension.resolved?.(joint);
    if (current === undefined) refuse(`${PATH}.dimension`, 'has no value in this joint: enter one first');

    const isRows = options.dimension === 'rows';
    const quantity: Quantity = isRows ? 'none' : 'length';
    const values = isRows ? rowCounts(options.mostRows, current, sheet) : lengths(options, current, sheet);
    const refused: { value: number; reason: string }[] = [];
    const swept = values.flatMap((value, index): Swept[] => {
      sheet.progress(index / values.length);
      const tried = attempt(() => figuresOf(evaluationOf(withValue(input, path, value), service, sheet)));
      if ('outcome' in tried) return [{ value, figures: tried.outcome }];
      refused.push({ value, reason: `${tried.problem.path} ${tried.problem.message}` });
      return [];
    });
    const [first] = refused;
    if (first) {
      const where = `at ${sheet.show(first.value, quantity)}, ${first.reason}`;
      if (swept.length === 0) refuse(`${PATH}.dimension`, `gives no possible joint in this range: ${where}`);
      sheet.warn(`${refused.length} of ${values.length} values give no possible joint and are left out: ${where}.`, {
        advice: 'Narrow the range.',
        path: PATH,
      });
    }
    const ofCover = options.dimension === 'thickness' ? 'Thickness' : dimension.label;
    const label = dimension.path.startsWith('*') ? `${ofCover}, ${cover.name}` : dimension.label;
    present(swept, { label, quantity }, sheet);
    return {
      findings: {
        points: swept.map(({ value, figures }) => ({
          value: sheet.out(value, quantity),
          ...findingsOf(figures, sheet),
        })),
      },
    };
  },
});

function rowCounts(given: number | undefined, current: number, sheet: Worksheet): number[] {
  const most = sheet.assume(`${PATH}.mostRows`, given, { value: Math.max(8, current), reason: 'Enough to level off.' });
  return evenlySpaced(1, most, most).map(Math.round);
}

function lengths(
  options: { from?: number; to?: number; points?: number },
  current: number,
  sheet: Worksheet,
): number[] {
  const from = sheet.assume(`${PATH}.from`, options.from, { value: current / 2, reason: 'Half the value entered.' });
  const to = sheet.assume(`${PATH}.to`, options.to, { value: 2 * current, reason: 'Twice the value entered.' });
  if (to <= from) refuse(`${PATH}.to`, `must be greater than the first value, ${sheet.show(from, 'length')}`);
  return evenlySpaced(
    from,
    to,
    sheet.assume(`${PATH}.points`, options.points, { value: 13, reason: 'A smooth curve.' }),
  );
}

function present(swept: Swept[], x: PlotInput['x'], sheet: Worksheet): void {
  const { unit } = (swept[0] as Swept).figures.plan;
  const series = (
    label: string,
    pick: (figures: DesignFigures) => number | null | undefined,
  ): PlotInput['series'][number] => ({
    label,
    points: swept.map(({ value, figures }): Point => [value, pick(figures) ?? NaN]),
  });
  const plot = (title: string, label: string, quantity: Quantity, ...lines: PlotInput['series']): void => {
    if (lines.some(({ points }) => points.some(([, y]) => Number.isFinite(y))))
      sheet.plot({ title, x, y: { label, quantity, min: quantity === 'none' ? undefined : 0 }, series: lines });
  };
  plot(
    'First fastener load',
    'Load',
    'force',
    series('Skin, row 1', ({ firstLoad }) => firstLoad),
  );
  plot(
    'Least static margin',
    'Margin',
    'none',
    series('Least margin', ({ leastMargin }) => leastMargin),
  );
  plot(
    'Lives',
    'Life',
    'cycles',
    series('Fatigue', ({ fatigueLife }) => fatigueLife),
    series('Crack growth', ({ growthLife }) => growthLife),
  );
  plot(
    'Threshold and interval',
    'Time',
    unit,
    series('Threshold', ({ plan }) => plan.threshold),
    series('Repeat interval', ({ plan }) => plan.repeat),
  );
  const cautions = [...new Set(swept.flatMap(({ figures }) => figures.cautions))];
  sheet.table({
    title: 'The sweep',
    columns: [
      [x.label, x.quantity],
      ['First load', 'force'],
      ['Margin', 'none'],
      ['Fatigue', 'cycles'],
      ['Growth', 'cycles'],
      ['Threshold', unit],
      ['Interval', unit],
      ['Flagged'],
    ],
    rows: swept.map(({ value, figures }) => [
      value,
      figures.firstLoad,
      figures.leastMargin === undefined ? null : showMargin(figures.leastMargin),
      showFatigueLife(figures, sheet),
      figures.growthLife,
      figures.plan.threshold,
      figures.plan.repeat ?? 'none',
      figures.flags.join('; '),
    ]),
    note: `The stresses and allowables stay as entered, whatever the dimension.${swept.some(({ figures }) => figures.isExtrapolated) ? ` ${EXTRAPOLATED}` : ''}`,
  });
  const warned = swept.filter(({ figures }) => figures.cautions.length > 0).length;
  if (warned > 0) sheet.warn(`${warned} of ${swept.length} values carry warnings, such as: ${cautions.at(-1)}`);
}
