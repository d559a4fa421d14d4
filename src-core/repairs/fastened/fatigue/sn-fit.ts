/**
 * S-N test results that scatter: log N = A − B log Smax by maximum likelihood, with log N normal about the line and
 * run-outs censored. The design curve is the lower tolerance limit, k s below the line, over the tested stresses.
 */
import { refuse } from '../../../fields/problems.ts';
import { fitScatter, type ScatterFit, toleranceFactor } from '../../../numerics/scatter-fit.ts';
import { logSpaced } from '../../../numerics/spacing.ts';
import { rangeOf } from '../../../numerics/statistics.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { FatigueSettings, SnPoint } from '../schema/fatigue.ts';
import { type NumberedPoint, pointsByCurve } from './sn-curves.ts';

export interface SnFit {
  name: string;
  tests: SnPoint[];
  /** Of log₁₀ N on log₁₀ of the stress. */
  line: ScatterFit;
  /** By rising stress, each with its tolerance factor. */
  bound: (SnPoint & { factor: number })[];
}

export interface SnFits {
  fits: SnFit[];
  survival: number;
  confidence: number;
}

const PATH = 'repair.fatigue';
const LEAST_FAILURES = 4;
const CURVE_POINTS = 9;
/** Results that scatter less than this, in log N, were most likely read off a curve. */
const USUAL_DEVIATION = 0.05;
/** A bound this many times below the mean is worth more tests. */
const WIDE_BOUND = 4;

/** On a design curve, the shortest life at each stress falls as the stress rises. This is the first that does not. */
function strayIn(group: NumberedPoint[]): NumberedPoint | undefined {
  const shortest = group.filter(({ stress }, at) => stress !== group[at + 1]?.stress);
  return shortest.find(({ cycles }, at) => cycles >= (shortest[at - 1]?.cycles ?? Infinity));
}

/** A design curve repeats only its lowest stress, and only once, at a fatigue limit. */
const hasReplicates = (group: SnPoint[]): boolean =>
  group.some(({ stress }, at) => at > 1 && stress === group[at - 1]?.stress);

function fitCurve(name: string, tests: NumberedPoint[], share: number, confidence: number): SnFit {
  const { stressRatio, bearingRatio, index } = strayIn(tests) ?? (tests[0] as NumberedPoint);
  const fail = (reason: string): never =>
    refuse(`${PATH}.points.${index}.cycles`, `the test results with ${name} cannot be fitted: ${reason}`);
  const failures = tests.filter(({ runOut }) => !runOut);
  const [least, most] = rangeOf(failures.map(({ stress }) => stress));
  if (failures.length < LEAST_FAILURES || !(most > least * 1.01))
    fail(
      `that needs ${LEAST_FAILURES} failures, at two stresses or more. On a design curve, life must fall as stress rises`,
    );
  const line = fitScatter(
    tests.map(({ stress, cycles, runOut }) => ({
      x: Math.log10(stress),
      y: Math.log10(cycles),
      isCensored: runOut === 1,
    })),
  );
  if (!(line.at(1) < line.at(0))) fail('life does not fall as stress rises');

  let ceiling = Infinity;
  // Where the limit turns down again toward the lowest stress, the shorter life is kept.
  const bound = logSpaced(...rangeOf(tests.map(({ stress }) => stress)), CURVE_POINTS).map((stress) => {
    const x = Math.log10(stress);
    const factor = toleranceFactor(line.freedom, line.leverage(x), share, confidence);
    ceiling = Math.min(10 ** (line.at(x) - factor * line.deviation), ceiling * 0.999);
    return { stress, cycles: ceiling, stressRatio, bearingRatio, factor };
  });
  if (!(ceiling >= 1)) fail('they scatter too much for a bound. Add tests');
  return { name, tests, line, bound };
}

/** `undefined` where the points are design curves. */
export function fitTestResults(points: SnPoint[], settings: FatigueSettings, sheet: Worksheet): SnFits | undefined {
  const curves = [...pointsByCurve(points)];
  const runOut = points.findIndex((point) => point.runOut);
  if (settings.pointsAre === 'design-curve' && runOut >= 0)
    refuse(`${PATH}.points.${runOut}.runOut`, 'applies only to test results');
  if (settings.pointsAre === 'design-curve') return undefined;
  const [stray] = curves.flatMap(([, group]) => strayIn(group) ?? []);
  if (!settings.pointsAre && runOut < 0 && !stray) {
    if (curves.some(([, group]) => hasReplicates(group)))
      sheet.warn(
        'The fatigue life may be too long: the S-N points repeat a stress, as test results do, but were used as a design curve through the shortest lives, with no lower bound.',
        { advice: 'Say whether the points are design curves or test results.', path: `${PATH}.pointsAre` },
      );
    return undefined;
  }

  sheet.assume(`${PATH}.pointsAre`, settings.pointsAre, {
    value: 'test-results',
    reason: 'The points scatter or hold run-outs, so they are no design curve.',
  });
  if (stray && !settings.pointsAre)
    sheet.warn(
      `The fatigue life is from a lower bound fitted to the S-N points, since point ${stray.index + 1} outlasts one at a lower stress. On a design curve that would be a typing error.`,
      { advice: 'Correct that point, or say that the points are test results.', path: `${PATH}.pointsAre` },
    );
  const reason = 'As for a B-basis value.';
  const survival = sheet.assume(`${PATH}.survival`, settings.survival, { value: 90, reason });
  const confidence = sheet.assume(`${PATH}.confidence`, settings.confidence, { value: 95, reason });
  const fits = curves.map(([name, tests]) => fitCurve(name, tests, survival / 100, confidence / 100));
  for (const { name, line } of fits.filter((fit) => fit.line.deviation < USUAL_DEVIATION))
    sheet.warn(
      `The fatigue life may be too long: with ${name}, the standard deviation is only ${sheet.show(line.deviation)} in log N, which is little for fatigue tests.`,
      { advice: 'Check that the points are single test results, and not means.', path: `${PATH}.points` },
    );
  for (const { name, line, bound } of fits) {
    const below = 10 ** (Math.min(...bound.map(({ factor }) => factor)) * line.deviation);
    if (below > WIDE_BOUND)
      sheet.warn(
        `The fatigue life is short for want of tests or for their scatter: with ${name}, the lower bound is at most 1/${below.toFixed(1)} of the mean life.`,
        { advice: 'More test results would narrow the bound.', path: `${PATH}.points` },
      );
  }
  return { fits, survival, confidence };
}
