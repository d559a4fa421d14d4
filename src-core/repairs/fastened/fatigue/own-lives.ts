/** The life of every hole from the user's own S-N data. */
import { refuse } from '../../../fields/problems.ts';
import { leastBy } from '../../../numerics/least.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { FatigueSettings } from '../schema/fatigue.ts';
import { withinBearingRatio } from './effective-stress.ts';
import type { FatigueSetting, Lives, RatedHole } from './lives.ts';
import { type Level, minerLife } from './miner.ts';
import { equationData, type Excursion, type SnData, tabulatedData } from './sn-curves.ts';
import { fitTestResults, type SnFits } from './sn-fit.ts';
import { ROUNDING } from './swift-lives.ts';

/** The user's data, and how the governing hole is looked up in them. */
export interface OwnLife {
  data: SnData & { fitted?: SnFits };
  lookUp: LookUp;
}

interface LookUp {
  /** Stress on the curve per unit stress of the loading. */
  scale: number;
  bearingRatio: number;
  /** Added to both ends of each cycle. */
  shift: number;
  lifeAt: (level: Level) => number;
}

const PATH = 'repair.fatigue';
const EXCURSIONS: Record<Excursion, string> = {
  'higher stress': 'a cycle is above the highest stress of an S-N curve, so the curve is extrapolated.',
  'lower stress':
    'a cycle is below the lowest stress of an S-N curve, so the curve is extrapolated, with no fatigue limit.',
  'stress ratio': 'a cycle is outside the stress ratios of the S-N curves, so it is carried to the nearest curve.',
};

function ownData(settings: FatigueSettings, sheet: Worksheet): OwnLife['data'] {
  const { method, source, points, equation, meanStressExponent } = settings;
  if (!source)
    sheet.warn('The fatigue life cannot be traced: no source is given for the S-N data.', {
      advice: 'Enter their source.',
      path: `${PATH}.source`,
    });
  if (points && equation) refuse(`${PATH}.equation`, 'cannot be given together with S-N points');
  if (equation && meanStressExponent !== undefined)
    refuse(`${PATH}.meanStressExponent`, 'applies only to S-N points; the equation has its own D');
  if (equation) return equationData(equation);
  if (!points) refuse(`${PATH}.points`, 'is required with this method, or else an S-N equation');
  const loaded = points.findIndex(({ bearingRatio }) => bearingRatio > 0);
  if (method === 'jarfall' && loaded >= 0)
    refuse(
      `${PATH}.points.${loaded}.bearingRatio`,
      "must be 0: Jarfall's stress goes with curves for no load transfer",
    );
  const fitted = fitTestResults(points, settings, sheet);
  return { ...tabulatedData(fitted?.fits.flatMap(({ bound }) => bound) ?? points, meanStressExponent), fitted };
}

export function ownLives(
  rated: RatedHole[],
  settings: FatigueSettings,
  shift: number,
  setting: FatigueSetting,
): Lives & { own: OwnLife } {
  const { service, sheet } = setting;
  const data = ownData(settings, sheet);
  const lookUp = (scale: number, bearingRatio: number, hear: (kind: Excursion) => void, by = shift): LookUp => ({
    scale,
    bearingRatio,
    shift: by,
    lifeAt(level) {
      const [max, min] = [level.max * scale + by, level.min * scale + by];
      return max > 0 && max > min ? data.life(max, min / max, bearingRatio, hear) : Infinity;
    },
  });
  const lookUpOf = (
    { hole, effective, raised }: RatedHole,
    hear: (kind: Excursion) => void = () => undefined,
  ): LookUp => {
    // No rivet swells an open hole.
    const by = hole.solved?.isOpen ? 0 : shift;
    if (settings.method === 'jarfall') return lookUp(effective, 0, hear, by);
    const { bearingRatio, excess } = withinBearingRatio(hole, data.greatestBearingRatio);
    return lookUp(raised * hole.gross * excess, bearingRatio, hear, by);
  };

  const holes = rated.map((each): RatedHole => {
    if (each.hole.layer.material) return each;
    return { ...each, life: each.hole.gross > 0 ? minerLife(service.spectrum, lookUpOf(each).lifeAt) : Infinity };
  });
  const governing = leastBy(holes, ({ life }) => life ?? Infinity);
  minerLife(
    service.spectrum,
    lookUpOf(governing, (kind) =>
      sheet.warn(`The fatigue life may err either way: ${EXCURSIONS[kind]}`, {
        advice: 'Add S-N data that cover it.',
        path: `${PATH}.points`,
      }),
    ).lifeAt,
  );
  const ratio = governing.hole.bearing / governing.hole.gross;
  const isExtrapolated = settings.method === 'open-hole' && ratio > data.greatestBearingRatio * ROUNDING;
  if (isExtrapolated)
    sheet.warn(
      `The fatigue life is extrapolated, and may err either way: the bearing ratio of ${sheet.show(ratio)} is above ${data.greatestBearingRatio}, the largest in the S-N data. The rest of the bearing is allowed for by Jarfall's effective stress.`,
      { advice: 'Add a curve for a higher bearing ratio.', path: `${PATH}.points` },
    );
  for (const { layer } of rated.map(({ hole }) => hole).filter(({ layer }) => layer.material))
    sheet.warn(
      `The threshold does not cover fatigue of the ${layer.name}: the S-N data are those of the skin's material, so no fatigue life is given for it.`,
    );
  return {
    holes,
    governing,
    isExtrapolated,
    unrepairedLife: minerLife(service.spectrum, lookUp(1, 0, () => undefined, 0).lifeAt),
    thresholdLife: governing.life === Infinity ? undefined : governing.life,
    own: { data, lookUp: lookUpOf(governing) },
  };
}
