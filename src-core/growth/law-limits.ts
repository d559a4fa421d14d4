/** Tries the cycles that a crack really meets against the edges of its growth law's data. */
import { type CrackModel, stageAt } from '../fracture/crack-model.ts';
import type { Service } from '../loading/service.ts';
import { logSpaced } from '../numerics/spacing.ts';
import type { Worksheet } from '../presentation/worksheet.ts';

const SIZES_TRIED = 40;

export function warnOfLawLimits(
  { law, spectrum, materialPath = 'material' }: Service,
  { model, initial, end }: { model: CrackModel; initial: number; end: number },
  sheet: Worksheet,
): void {
  const { max, min } = spectrum.condensed;
  if (law.limits.length === 0 || end <= initial) return;
  const states = logSpaced(initial, end, SIZES_TRIED).map((nominal) => {
    const stage = stageAt(model, nominal);
    const size = Math.max(nominal, stage.from);
    return { unitK: stage.unitK(size), residualK: stage.residualK?.(size) ?? 0 };
  });
  // ΔK is extreme where the unit K is, and R where the residual K's share is.
  const extremes = (measure: (state: (typeof states)[number]) => number): typeof states =>
    states.toSorted((a, b) => measure(a) - measure(b)).filter((_, rank) => rank % (SIZES_TRIED - 1) === 0);
  const shares = states.some(({ residualK }) => residualK !== 0) ? extremes((each) => each.residualK / each.unitK) : [];
  const tried = [...new Set([...extremes(({ unitK }) => unitK), ...shares])];
  const floor = spectrum.keepsNegative && law.takesNegativeR ? -Infinity : 0;

  for (const { isPassed, warning, advice, assume } of law.limits) {
    const isMet = tried.some(({ unitK, residualK }) =>
      max.some((peak, level) => {
        const kMax = peak * unitK + residualK;
        const kMin = Math.max(floor, (min[level] as number) * unitK + residualK);
        return kMax > 0 && kMax > kMin && isPassed(kMax, kMin);
      }),
    );
    if (!isMet) continue;
    sheet.warn(warning, { advice, path: `${materialPath}.growth` });
    assume?.(sheet);
  }
}
