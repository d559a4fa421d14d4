/** The limits of the method (Adams 2006, sections 4.2 to 6.2): of the fits, and of carrying them over to service. */
import type { Quantity } from '../../fields/units.ts';
import type { InspectionSettings } from '../../inspection/inspection-schema.ts';
import { type Range, rangeOf } from '../../numerics/statistics.ts';
import { formatNumber } from '../../presentation/format.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import { cyclesBetween, rateRange } from './data/growth-equation.ts';
import { namesOf } from './data/specimens.ts';
import { EXPONENT_RANGE, LEAST_PER_SEGMENT, wantsTwoSegments } from './fitting/fit.ts';
import type { TestedSpecimen, TestProgramme } from './fitting/test-programme.ts';
import type { ServiceGrowth } from './service-life.ts';

export const LEAST_LIFE_FACTOR = 3;
/** The greatest error of prediction that the paper met, and attributes to the material's scatter. */
const EXPECTED_SCATTER = 2;
const POOR_FIT_PERCENT = 3;
/** The paper calls an exponent of 10 unreasonably high. */
const HIGH_EXPONENT = 10;
/** A figure this close to the end of the tested range counts as within it. */
const SLACK = 1.01;

export function warnOfTests({ specimens, members, pooled, settings }: TestProgramme, sheet: Worksheet): void {
  const warnOf = (
    applies: (specimen: TestedSpecimen) => boolean,
    meaning: string,
    finding: string,
    advice: string,
  ): void => {
    const affected = specimens.filter(applies);
    if (affected[0]) sheet.warn(`${meaning}. ${namesOf(affected)}: ${finding}`, { advice, path: affected[0].path });
  };
  if (members.length === 1)
    sheet.warn(
      'The life may be too long: the baseline rests on one specimen, so its scatter is unknown. The method needs several (Adams 2006, section 6.2).',
      { advice: 'Add specimens.', path: 'repair.specimens' },
    );
  warnOf(
    ({ given, segments }) => !given.segments && segments.length === 1 && wantsTwoSegments(settings),
    'The fit is coarser than asked for',
    `fitted in one segment, since two need ${LEAST_PER_SEGMENT} readings on each side of the switch, after the first.`,
    'Add readings, or move the switch length.',
  );
  warnOf(
    ({ fittedCycles, cycles, rmsResidual }) =>
      100 * Math.max(Math.abs(fittedCycles / cycles - 1), rmsResidual) > POOR_FIT_PERCENT,
    'The life may err either way',
    `the fit misses the tested life, or the readings on average, by more than ${POOR_FIT_PERCENT}% of the life.`,
    'Check the readings against the plot of residuals.',
  );
  warnOf(
    ({ given, segments }) =>
      !given.segments &&
      settings.exponent === undefined &&
      segments.some(({ exponent }) => EXPONENT_RANGE.includes(exponent)),
    'The life at other loads may err either way',
    `an exponent stopped at a limit of the search, ${EXPONENT_RANGE.join(' or ')}.`,
    'Check the edge offset, or fix the exponent.',
  );
  warnOf(
    ({ prediction }) => (prediction?.ratio ?? 0) > EXPECTED_SCATTER,
    'The life may be too long for a part like the worst tested',
    `the other specimens predict more than ${EXPECTED_SCATTER} times the tested life, beyond the scatter that Adams 2006 found.`,
    'Check that test, or pool by the greatest F.',
  );
  if (new Set(members.flatMap(({ given }) => given.stressRatio ?? [])).size > 1)
    sheet.warn(
      'The life may be too long if the service stress ratio is among the higher ones tested: the pooled specimens differ in stress ratio. Pv takes no account of steady load, so that effect is read as scatter.',
      { advice: 'Pool only the specimens with the service stress ratio.', path: 'repair.specimens' },
    );
  if (pooled.segments.some(({ exponent }) => exponent >= HIGH_EXPONENT)) {
    sheet.warn(
      `The life at lower loads may be too long: the pooled baseline has an exponent of ${HIGH_EXPONENT} or more, which Adams 2006 calls unreasonably high.`,
      { advice: 'Enter the exponent.', path: 'repair.fit.exponent' },
    );
  }
}

export function warnOfService(service: ServiceGrowth, programme: TestProgramme | undefined, sheet: Worksheet): void {
  if (!programme) {
    sheet.warn(
      'The life may be extrapolated past the tests: the baseline is given without its specimens, so nothing checks that there were several, or that the service lengths, loads and growth rates lie within those tested.',
      { advice: 'Add the specimens.', path: 'repair.specimens' },
    );
    return;
  }
  const { segments, levels, from, to } = service;
  const { members, specimens, pooled, survey } = programme;
  const warnOutside = (what: string, quantity: Quantity, used: Range, tested: number[], why = ''): void => {
    const [least, greatest] = rangeOf(tested);
    if (used[0] * SLACK >= least && used[1] <= greatest * SLACK) return;
    const span = (range: Range): string => [...new Set(range.map((value) => sheet.show(value, quantity)))].join(' to ');
    sheet.warn(
      `The life is extrapolated, and may err either way: the service ${what}, ${span(used)}, go outside those tested, ${span([least, greatest])}.${why}`,
    );
  };
  const parametersOf = (each: Pick<ServiceGrowth, 'levels'>): number[] => each.levels.map(({ parameter }) => parameter);
  warnOutside(
    'crack lengths',
    'length',
    [from, to],
    members.flatMap((each) => [each.from, each.to]),
  );
  warnOutside(
    'growth rates',
    'rate',
    rateRange(segments, levels, from, to),
    members.flatMap(({ rates }) => rates),
  );
  warnOutside(
    'levels of Pv',
    'none',
    rangeOf(parametersOf(service)),
    specimens.flatMap(parametersOf),
    ' The effect of load there rests on an exponent that no test confirms.',
  );

  const overPooled = cyclesBetween(segments, levels, from, to) / cyclesBetween(pooled.segments, levels, from, to);
  if (overPooled > SLACK)
    sheet.warn(
      `The life is longer than the tests support: the baseline by hand gives ${formatNumber(overPooled, 3)} times the life of the one pooled from the specimens.`,
      { advice: 'Remove the baseline by hand to use the pooled one.', path: 'repair.segments' },
    );
  if (survey.length === 0)
    sheet.warn(
      'The life may err either way: no strain survey shows that the parameter is proportional to the stress at the crack (Adams 2006, section 6.2).',
      { advice: 'Add surveys to the specimens.', path: 'repair.specimens' },
    );
  if (specimens.some(({ given }) => given.offset)) {
    sheet.warn(
      "The life is too long if the service part has the specimens' notch and the initial and detectable sizes leave it out: lengths run from the part's edge, notch included.",
      { advice: 'In that case, add its depth to both sizes.', path: 'crack.initial' },
    );
  }
}

/** The factors must cover the worst test, and the threshold should have the interval's margin. */
export function warnOfMargins(
  { segments }: ServiceGrowth,
  specimens: TestedSpecimen[],
  { repeatFactor = LEAST_LIFE_FACTOR, thresholdFactor = LEAST_LIFE_FACTOR }: InspectionSettings,
  sheet: Worksheet,
): void {
  if (thresholdFactor < LEAST_LIFE_FACTOR) {
    sheet.warn(
      `The threshold is too long for this method: its factor is ${thresholdFactor}, and Adams 2006 asks for at least ${LEAST_LIFE_FACTOR}:1 on life.`,
      { advice: `Enter a threshold factor of ${LEAST_LIFE_FACTOR} or more.`, path: 'inspection.thresholdFactor' },
    );
  }
  const uncovered = specimens.filter(
    ({ levels, from, to, cycles }) => cyclesBetween(segments, levels, from, to) > repeatFactor * cycles,
  );
  if (uncovered.length > 0) {
    sheet.warn(
      `The interval may be too long: a factor of ${repeatFactor} does not cover the tests themselves. ${namesOf(uncovered)}: the baseline gives more than ${repeatFactor} times the tested life.`,
      {
        level: 'critical',
        advice: 'Enter a greater repeat factor, or pool by the greatest F.',
        path: 'inspection.repeatFactor',
      },
    );
  }
}
