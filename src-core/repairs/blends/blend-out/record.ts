/** The steps that belong to a blend-out alone. */
import type { SolvedBody } from '../../../elasticity/solution/solve-body.ts';
import type { Point } from '../../../numerics/point.ts';
import { evenlySpaced } from '../../../numerics/spacing.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { type BlendCracks, ratioOf } from '../common/blend-cracks.ts';
import type { Notch } from '../common/dowling.ts';
import { INFINITE_SECTION, type NetSection } from '../common/net-section.ts';
import { BLEND_EXAMPLE } from '../common/record-dowling.ts';
import { scallopRadius } from '../common/blend-section.ts';
import { type Groove, netStressRatio, type Section } from './groove.ts';
import type { PrintedLife } from './handbook.ts';

const term = withSymbols({
  d: 'Depth of the blend',
  L: 'Half length of the blend',
  'N_{short}': 'Cycles of a plain edge crack up to the transition',
  'N_{long}': 'Cycles of a plain edge crack beyond the transition',
  '(d/W)': 'Depth of the blend over the width',
  '(d/t)': 'Depth of the blend over the thickness',
});

/** An initial crack under this many times the accuracy feels roughness that the measurement cannot show. */
const ROUGHNESS_REACH = 10;
/** In percent: a closer fit may raise Kt by this much without a warning. */
const FIT_TOLERANCE = 5;

export function recordShape({ curve, depth, length, measured }: Groove, initial: number, sheet: Worksheet): void {
  const shown = (value: number): string => sheet.show(value, 'length');
  if (!measured) {
    const d = term('d', depth, 'length');
    sheet.step({
      title: 'Radius of the scallop',
      result: term('\\rho', scallopRadius(depth, length), 'length'),
      formula: tex`\frac{${term('L', length / 2, 'length')}^2 + ${d}^2}{2 \cdot ${d}}`,
      source: basis('A circular arc of half length L'),
    });
    return;
  }
  const { points, breaks, worst, accuracy, spacing } = measured;
  const sideways = ([x, y]: Point): Point => [y, -x];
  sheet.plot({
    title: 'The measured profile, and the curve that is solved',
    x: { label: 'Position', quantity: 'length', min: points[0]?.[1], max: points.at(-1)?.[1] },
    y: { label: 'Height above the original surface', quantity: 'length' },
    series: [
      { label: 'Fitted curve', points: evenlySpaced(0, 1, 201).map((t) => sideways(curve(t))) },
      { label: 'Measured', style: 'points', points: points.map(sideways) },
    ],
    note: `A least-squares cubic spline with ${breaks.length} knots, ${shown(depth)} deep and ${shown(length)} long. It misses no point by more than ${shown(worst.miss)}.`,
  });
  sheet.warn(
    `The life holds only if the initial flaw covers what the profile cannot show: a scratch or pit that lies between the measured points, up to ${shown(spacing)} apart, or is shallower than ${shown(Math.max(accuracy, worst.miss))}.`,
  );
  if (initial < ROUGHNESS_REACH * accuracy)
    sheet.warn(
      `The life may be too long: the initial flaw is under ${ROUGHNESS_REACH} times the measuring accuracy, so roughness that was smoothed away matters.`,
      {
        advice: `Enter an initial flaw of at least ${shown(ROUGHNESS_REACH * accuracy)}, or measure more accurately.`,
        path: 'crack.initial',
      },
    );
}

/** Gives the change in percent. */
export function recordCloserFit(kt: number, closerKt: number, sheet: Worksheet): number {
  const change = 100 * (closerKt / kt - 1);
  sheet.note(
    `The points, not the mesh, limit the accuracy of a measured shape. A curve that follows them more closely has a Kt of ${sheet.show(closerKt)}, against ${sheet.show(kt)}.`,
  );
  if (change > FIT_TOLERANCE)
    sheet.warn(
      `The life may be too long: Kt depends on the smoothing, and a curve that follows the points more closely raises it by ${Math.round(change)}%. Either the points scatter, or the blend has a sharp feature that the initial flaw must cover.`,
      { advice: 'Check the measuring accuracy, or measure again.', path: 'repair.accuracy' },
    );
  return change;
}

export function recordHandbookKt({ kt }: Notch, { depth, length }: Groove, sheet: Worksheet): void {
  sheet.step({
    title: 'Stress concentration by the handbook',
    result: term('k_t', kt),
    formula: tex`1 + \frac{2 \cdot ${term('d', depth, 'length')}}{${term('L', length / 2, 'length')}}`,
    source: BLEND_EXAMPLE,
    note: 'Its ratio in M, reduced. This is a semi-ellipse in an infinite part; a ground arc is sharper.',
  });
}

export function plotSurfaceStress({ surface }: SolvedBody, { measured }: Groove, sheet: Worksheet): void {
  const half = surface.map(({ at: [, y], stress }): Point => [y, stress]);
  const otherHalf = measured ? [] : half.map(([y, stress]): Point => [-y, stress]).reverse();
  sheet.plot({
    title: 'Stress along the ground surface',
    x: { label: 'Position', quantity: 'length' },
    y: { label: 'Stress / remote stress', quantity: 'none' },
    series: [{ label: 'Solved', points: [...otherHalf, ...half] }],
  });
}

export function recordPrintedLife(
  printed: PrintedLife,
  { kt }: Notch,
  { cracks: [crack], baseline }: BlendCracks,
  sheet: Worksheet,
): void {
  sheet.section("The handbook's life equation as printed");
  sheet.note(
    'For reviewers who have the handbook open; no interval rests on it. K is proportional to kt, so with a growth exponent n the short-crack term must be divided by kt to the power n. The handbook divides it by kt², which overstates the life. Its critical size is also 3.7% above what its toughness gives, and so it is here.',
  );
  sheet.step({
    title: 'Life as printed (not used)',
    result: term('N_{printed}', printed.cycles, 'cycles'),
    formula: tex`\frac{${term('N_{short}', printed.shortCycles, 'cycles')}}{${term('k_t', kt)}^2} + ${term('N_{long}', printed.longCycles, 'cycles')}`,
    source: BLEND_EXAMPLE,
    note: 'The two terms are the cycles of a plain edge crack in an infinite part, up to the transition and beyond it.',
  });
  const row = (label: string, critical: number, cycles: number, blueprint: number): (string | number | null)[] => {
    const ratio = ratioOf(cycles, blueprint);
    return [label, critical, cycles, blueprint, ratio, ratio === null ? null : 1 - ratio];
  };
  sheet.table({
    title: 'Correct and printed forms',
    columns: [
      ['Form'],
      ['Critical crack', 'length'],
      ['Life', 'cycles'],
      ['Blueprint', 'cycles'],
      ['Life ratio', 'none'],
      ['Fractional loss', 'none'],
    ],
    rows: [
      row('Correct: used', crack.critical.size, crack.cycles, baseline.cycles),
      row('As printed: not used', printed.criticalCrack, printed.cycles, printed.blueprintCycles),
    ],
    marked: [0],
  });
}

export function netSectionOf(section: Section, depth: number): NetSection {
  if (!section.field) return INFINITE_SECTION;
  const share = term(section.field === 'width' ? '(d/W)' : '(d/t)', depth / section.width);
  const ratios = { ratio: netStressRatio(section, depth), ratioBefore: 1 };
  return section.restrained
    ? { ...ratios, formula: tex`\frac{1}{1 - ${share}}`, basis: 'Tension on the section that is left' }
    : {
        ...ratios,
        formula: tex`\frac{1}{\sqrt{${share}^2 + (1 - ${share})^2} - ${share}}`,
        basis: 'The fully plastic section, under tension and the bending from its offset',
      };
}
