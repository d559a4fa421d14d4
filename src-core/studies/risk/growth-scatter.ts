/** Scatter in growth rate from specimens. A factor on the whole rate curve divides the life, so ln N scatters as it does. */
import { refuse } from '../../fields/problems.ts';
import { interpolate } from '../../numerics/interpolate.ts';
import { mean, standardDeviation } from '../../numerics/statistics.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import { SCORE_95 } from './detection-fit.ts';
import { RISK, type RiskOptions } from './schema.ts';

export interface ScatterFit {
  lives: number[];
  median: number;
  logSd: number;
  /** The one-sided 95% bound, by Wilson and Hilferty's χ². */
  upperLogSd: number;
}

const FEWEST = 3;
const ENOUGH = 10;
/** The limit of a typed scatter. */
const MOST_LOG_SD = 2;

export function fitScatter(lives: number[]): ScatterFit {
  const logs = lives.map(Math.log);
  const logSd = standardDeviation(logs);
  const ninth = 2 / (9 * (lives.length - 1));
  const upperLogSd = logSd / (1 - ninth - SCORE_95 * Math.sqrt(ninth)) ** 1.5;
  return { lives, median: Math.exp(mean(logs)), logSd, upperLogSd };
}

export function scatterOf(
  { specimenLives, ownSpecimens }: RiskOptions,
  testedOverPredicted: number[] = [],
  sheet: Worksheet,
): ScatterFit | undefined {
  const path = `${RISK}.${ownSpecimens ? 'ownSpecimens' : 'specimenLives'}`;
  if (ownSpecimens && testedOverPredicted.length < FEWEST)
    refuse(path, `needs a case of crack test data with at least ${FEWEST} specimens in its baseline`);
  const lives = ownSpecimens ? testedOverPredicted : specimenLives;
  if (!lives) return undefined;
  const fit = fitScatter(lives);
  if (fit.logSd > MOST_LOG_SD) refuse(path, 'differ too much to be of like specimens under one load');
  if (lives.length < ENOUGH)
    sheet.warn(
      `The probability may be too low: the growth scatter rests on ${lives.length} specimens, and could be as high as ${sheet.show(fit.upperLogSd)}, against the ${sheet.show(fit.logSd)} used.`,
      { advice: 'Add specimens, or enter the higher scatter in their place.', path },
    );
  sheet.warn(
    'The probability may be too low: the growth scatter is that of specimens, and leaves out differences in usage, environment and material lot.',
  );
  return fit;
}

interface Tested {
  name: string;
  parameter?: number;
  levels?: unknown;
  offset?: number;
  readings: { cycles: number; length: number }[];
}

/** Each specimen's cycles across the lengths that all of them cover. */
export function livesAcrossCommonLengths(specimens: Tested[]): number[] {
  if (specimens.length < FEWEST) refuse('', `Scatter needs at least ${FEWEST} specimens.`);
  if (new Set(specimens.map(({ parameter, levels }) => JSON.stringify([parameter, levels]))).size > 1)
    refuse('', 'These specimens were tested at different loads, so their lives do not compare.');
  const curves = specimens.map(({ readings, offset = 0 }) => {
    // A crack never shortens, so a lower reading is an error of measurement.
    let longest = 0;
    const lengths = readings.map(({ length }) => (longest = Math.max(longest, length + offset)));
    return { lengths, cycles: readings.map(({ cycles }) => cycles) };
  });
  const from = Math.max(...curves.map(({ lengths }) => lengths[0] ?? Infinity));
  const to = Math.min(...curves.map(({ lengths }) => lengths.at(-1) ?? 0));
  if (to <= from) refuse('', 'These specimens share no range of crack length, so their lives do not compare.');
  return curves.map(({ lengths, cycles }) =>
    Math.round(interpolate(lengths, cycles, to) - interpolate(lengths, cycles, from)),
  );
}
