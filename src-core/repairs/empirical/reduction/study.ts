/** From the same readings and a known geometry to a Paris or Walker law for the material library. */
import { refuse } from '../../../fields/problems.ts';
import { unitOf } from '../../../fields/units.ts';
import type { GrowthOf } from '../../../materials/laws/growth-schema.ts';
import { integrate } from '../../../numerics/quadrature.ts';
import { median, rangeOf } from '../../../numerics/statistics.ts';
import { formatNumber } from '../../../presentation/format.ts';
import { Worksheet } from '../../../presentation/worksheet.ts';
import { defineStudy } from '../../kind/study.ts';
import type { Empirical } from '../data/schema.ts';
import { surveyedSpecimens } from '../fitting/test-programme.ts';
import { solveCoupon } from './coupon.ts';
import { effectiveRange, fitPowerLaw, fitWalkerExponent, type PowerLaw, type RatePoint } from './fit-law.ts';
import { plotRates, recordFirstPoint, tabulateLives } from './record-law.ts';
import { reduceSpecimens } from './reduce.ts';
import { type Reduction, REDUCTION_ID, REDUCTION_PATH, reductionSchema } from './schema.ts';

const LEAST_POINTS = 3;
/** Stress ratios closer than this cannot tell the effect of R from scatter. */
const LEAST_RATIO_SPAN = 0.1;
/** What a growth law in a case may have. */
const EXPONENT_LIMITS = [0.5, 12] as const;
const LONG_LIFE = 1.1;

export interface ReductionFindings {
  growth: GrowthOf<'paris' | 'walker'>;
  /** What the law rests on, for the material's notes. */
  provenance: string;
  points: number;
  logDeviation: number;
  /** Life by the law over the tested life. */
  leastLifeRatio: number;
  greatestLifeRatio: number;
}

export const growthLawStudy = defineStudy({
  id: REDUCTION_ID,
  summary:
    'For coupons of known geometry: da/dN against ΔK, and a Paris or Walker fit to save in the material library.',
  kinds: ['empirical'],
  schema: reductionSchema,
  run(input, options, { sheet }) {
    const coupon = solveCoupon(options.coupon);
    // The main result already shows the survey.
    const { specimens: all } = surveyedSpecimens(input.repair as Empirical, new Worksheet(sheet.units));
    const specimens = reduceSpecimens(all, coupon, options, sheet);
    const { deltaKMin = 0, deltaKMax = Infinity } = options;
    const isFitted = ({ deltaK }: RatePoint): boolean => deltaK >= deltaKMin && deltaK <= deltaKMax;
    const points = specimens.flatMap((specimen) => specimen.points).filter(isFitted);
    const { law, logDeviation, ...constants } = fitLaw(points, options, sheet);

    const lives = specimens.map(({ from, to, scale, ratio }) => {
      const range = (length: number): number =>
        effectiveRange({ deltaK: scale * coupon.deltaK(length), ratio }, constants.m);
      return integrate((length) => 1 / (constants.c * range(length) ** constants.n), from, to);
    });
    const lifeRatios = specimens.map(({ cycles }, index) => (lives[index] as number) / cycles);
    const [leastLifeRatio, greatestLifeRatio] = rangeOf(lifeRatios);
    const growth = growthOf(law, constants, points, sheet);
    const provenance =
      `Mean fit to ${formatNumber(points.length)} points from ${specimens.length} ${coupon.name} specimen${specimens.length === 1 ? '' : 's'}; not a design allowable. ` +
      `The standard deviation of log₁₀ da/dN is ${formatNumber(logDeviation, 3)}. ` +
      `The law gives ${[...new Set([leastLifeRatio, greatestLifeRatio].map((ratio) => formatNumber(ratio, 3)))].join(' to ')} times the tested life.`;

    if (specimens[0]) recordFirstPoint(specimens[0], coupon, sheet);
    tabulateLaw(growth, provenance, sheet);
    plotRates(specimens, isFitted, constants, sheet);
    tabulateLives(specimens, lives, sheet);
    if (specimens.length === 1)
      sheet.warn('Lives from this law may be too long: it rests on one specimen, so its scatter is unknown.', {
        advice: 'Add specimens.',
        path: 'repair.specimens',
      });
    if (median(lifeRatios) > LONG_LIFE) {
      sheet.warn(
        `Lives from this law are too long: it typically gives ${formatNumber(median(lifeRatios), 3)} times the tested life, since one straight line does not follow these rates.`,
        { advice: 'Narrow the range of ΔK.', path: `${REDUCTION_PATH}.deltaKMin` },
      );
    }
    const findings: ReductionFindings = {
      growth,
      provenance,
      points: points.length,
      logDeviation,
      leastLifeRatio,
      greatestLifeRatio,
    };
    return { findings: { ...findings } };
  },
});

function fitLaw(
  points: RatePoint[],
  options: Reduction,
  sheet: Worksheet,
): PowerLaw & { law: 'paris' | 'walker'; logDeviation: number } {
  const ranges = new Set(points.map(({ deltaK }) => deltaK)).size;
  if (ranges < LEAST_POINTS)
    refuse(REDUCTION_PATH, `a fit needs ${LEAST_POINTS} points within the range of ΔK, and there are ${ranges}`);
  const [lowest, highest] = rangeOf(points.map(({ ratio }) => ratio));
  const hasRatios = highest - lowest >= LEAST_RATIO_SPAN - 1e-9;
  const law = sheet.assume(`${REDUCTION_PATH}.law`, options.law, {
    value: hasRatios ? 'walker' : 'paris',
    reason: 'Walker where the tests differ in stress ratio, otherwise Paris.',
  });
  let m = law === 'paris' ? 1 : options.m;
  if (m === undefined) {
    if (!hasRatios)
      refuse(
        `${REDUCTION_PATH}.m`,
        `is required: fitting it needs tests whose stress ratios differ by ${LEAST_RATIO_SPAN} or more`,
      );
    const free = fitWalkerExponent(points);
    m = Math.min(1, Math.max(0, free));
    if (m !== free)
      sheet.warn(
        `The law does not follow the tests' effect of stress ratio: the best Walker m is ${formatNumber(free, 3)}, outside 0 to 1, so ${m} is used.`,
        { advice: "Check the specimens' stress ratios.", path: 'repair.specimens' },
      );
  }
  if (law === 'paris')
    sheet.warn(
      `Lives from this law may be too long above R = ${formatNumber(hasRatios ? lowest : highest)}: a Paris law has no effect of stress ratio.`,
      { advice: 'For higher stress ratios, fit a Walker law.', path: `${REDUCTION_PATH}.law` },
    );
  const fit = fitPowerLaw(points, m);
  if (!(fit.n >= EXPONENT_LIMITS[0] && fit.n <= EXPONENT_LIMITS[1]))
    refuse(
      REDUCTION_PATH,
      `the rates give an exponent of ${formatNumber(fit.n)}, outside ${EXPONENT_LIMITS.join(' to ')}; check the geometry and the range of ΔK`,
    );
  return { law, ...fit };
}

/** In the case's units, with the range of its data, so that an analysis outside that range is warned. */
function growthOf(
  law: 'paris' | 'walker',
  { c, n, m }: PowerLaw,
  points: RatePoint[],
  sheet: Worksheet,
): ReductionFindings['growth'] {
  const { units } = sheet;
  const short = (value: number): number => Number(value.toPrecision(5));
  const [deltaKMin, deltaKMax] = rangeOf(points.map(({ deltaK }) => sheet.out(deltaK, 'intensity'))).map(short);
  const [rMin, rMax] = rangeOf(points.map(({ ratio }) => ratio));
  const constants = { units, c: short((c * unitOf('rate', units).factor) / unitOf('intensity', units).factor ** n), n };
  const dataRange = { deltaKMin, deltaKMax, rMin, rMax };
  return law === 'paris' ? { law, ...constants, dataRange } : { law, ...constants, m, dataRange };
}

function tabulateLaw(growth: ReductionFindings['growth'], provenance: string, sheet: Worksheet): void {
  const [rate, intensity] = (['rate', 'intensity'] as const).map((quantity) => unitOf(quantity, sheet.units).symbol);
  const isWalker = growth.law === 'walker';
  sheet.table({
    title: 'Fitted growth law',
    columns: [['Law'], ['C', 'none'], ['n', 'none'], ['m', 'none']],
    rows: [
      [
        isWalker ? 'Walker: da/dN = C [ΔK (1 − R)^(m − 1)]^n' : 'Paris: da/dN = C ΔK^n',
        formatNumber(growth.c, 5),
        growth.n,
        isWalker ? growth.m : null,
      ],
    ],
    note: `In ${rate} and ${intensity}, by least squares on log da/dN. ${provenance} Nothing checks that the net section stayed elastic.`,
  });
}
