/** A head hides the start of a crack, so one that is entered too small lengthens the interval. */
import type { Worksheet } from '../../../presentation/worksheet.ts';

/** In shank diameters. A test of plausibility, with no source. */
const LEAST_HEAD = 1.25;

export function warnOfSmallHead(path: string, given: number | undefined, diameter: number, sheet: Worksheet): void {
  if (given === undefined || given >= LEAST_HEAD * diameter) return;
  const length = (size: number): string => sheet.show(size, 'length');
  sheet.warn(
    `The repeat interval may be far too long: a head of ${length(given)} on a shank of ${length(diameter)} is taken to hide only ${length((given - diameter) / 2)} of a crack.`,
    { level: 'critical', advice: 'Enter the diameter of the head, not that of the shank.', path },
  );
}
