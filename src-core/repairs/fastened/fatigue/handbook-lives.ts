/**
 * The life of a fastener hole at any stress. Swift's lives set the level; the handbook's notched curves give only the
 * dependence on stress, R and alloy. Read at the hole's own Kt, those polished coupons last ten times too long.
 * On each 2024-T3 curve, the stress that gives Swift's life stands for his 15 ksi, and other stresses are in
 * proportion. 7075-T6 is read at the same stress on its curve of the same Kt. The shortest life stands.
 */
import type { Spectrum } from '../../../loading/spectrum.ts';
import { type AlloyFinding, alloyOf } from '../../../materials/alloy.ts';
import {
  equivalentStress,
  type HandbookCurve,
  lifeOn,
  NOTCHED_CURVES,
  stressOn,
} from '../../../materials/handbook-curves.ts';
import { leastBy } from '../../../numerics/least.ts';
import type { Layer } from '../joint/joint.ts';
import type { Hole } from '../joint/load-transfer.ts';
import { withinBearingRatio } from './effective-stress.ts';
import type { FatigueSetting, Lives, RatedHole } from './lives.ts';
import { type Level, minerLife } from './miner.ts';
import { openHoleLife, ROUNDING, SWIFT_DATA } from './swift-lives.ts';

/** One curve, read for one hole. */
export interface Reading {
  curve: HandbookCurve;
  /** The stress on the curve that stands for Swift's 15 ksi. */
  anchor: number;
  lifeAt: (level: Level) => number;
  life: number;
}

/** How the governing hole's life was found. */
export interface HandbookLife {
  /** Gross stress with bending and any excess of bearing, per unit stress of the loading. */
  scale: number;
  bearingRatio: number;
  readings: Reading[];
  shortest: Reading;
}

type HandbookLives = Lives & { handbook?: HandbookLife };

/** Past these, the curves are a poor guide. The handbook's own limits are only in its figures. */
const FEWEST_CYCLES = 1000;
const LOWEST_RATIO = -1;
/** Swift's lives are carried half as far again as he went. For more bearing, Jarfall's stress is the more severe. */
export const FURTHEST_RATIO = 2.5;

/** The curve of the same Kt for the alloy that Swift tested. */
export function anchorCurveOf({ kt }: HandbookCurve): HandbookCurve {
  return NOTCHED_CURVES.find((each) => each.kt === kt && each.alloy === SWIFT_DATA.alloy) as HandbookCurve;
}

export function isPastSwift(bearingRatio: number): boolean {
  return bearingRatio > SWIFT_DATA.bearingRatio * ROUNDING;
}

/** Past Swift's data, bearing adds to the stress along the line through his end lives, which is steeper than his fit. */
function anchorOf(curve: HandbookCurve, bearingRatio: number): number {
  const anchorCurve = anchorCurveOf(curve);
  const at = (ratio: number): number => stressOn(anchorCurve, openHoleLife(ratio));
  const last = SWIFT_DATA.bearingRatio;
  return bearingRatio <= last ? at(bearingRatio) : at(0) + ((at(last) - at(0)) * bearingRatio) / last;
}

function handbookLife(alloy: AlloyFinding, scale: number, bearingRatio: number, spectrum: Spectrum): HandbookLife {
  const curves = NOTCHED_CURVES.filter((curve) => curve.alloy === alloy || alloy === 'unclear' || alloy === 'other');
  const readings = curves.map((curve): Reading => {
    const anchor = anchorOf(curve, bearingRatio);
    const toCurve = (scale * anchor) / SWIFT_DATA.stress;
    const lifeAt = ({ max, min }: Level): number => lifeOn(curve, toCurve * equivalentStress(curve, max, min));
    return { curve, anchor, lifeAt, life: minerLife(spectrum, lifeAt) };
  });
  return { scale, bearingRatio, readings, shortest: leastBy(readings, ({ life }) => life) };
}

/** `rated` starts with the skin at row 1. */
export function handbookLives(rated: RatedHole[], setting: FatigueSetting): HandbookLives {
  const { service, sheet } = setting;
  const { spectrum } = service;
  const skinAlloy = alloyOf(service.material, 'material', sheet);
  const alloyIn = ({ material, path }: Layer): AlloyFinding =>
    material ? alloyOf(material, `${path}.material`, sheet) : skinAlloy;
  const lifeOf = ({ hole, raised }: RatedHole): HandbookLife => {
    const { bearingRatio, excess } = withinBearingRatio(hole, FURTHEST_RATIO);
    return handbookLife(alloyIn(hole.layer), raised * hole.gross * excess, bearingRatio, spectrum);
  };

  // Aluminum's curves would condemn a steel or titanium sheet, which works at a higher stress.
  const isUnrated = ({ hole: { layer } }: RatedHole): boolean => !!layer.material && alloyIn(layer) === 'other';
  for (const { hole } of rated.filter(isUnrated))
    sheet.warn(
      `The threshold does not cover fatigue of the ${hole.layer.name}: there are no S-N data for its alloy, so no fatigue life is given for it.`,
    );
  const lives = rated.map((each) => (isUnrated(each) ? each : { ...each, life: lifeOf(each).shortest.life }));
  const least = leastBy(lives, ({ life }) => life ?? Infinity);
  const worst = least.life === Infinity ? leastBy(lives, ({ life, effective }) => (life ? -effective : 0)) : least;
  const handbook = lifeOf(worst);
  warnOfRange(handbook, worst.hole, setting);

  const isGuess = ({ hole }: RatedHole): boolean => alloyIn(hole.layer) === 'other';
  const holes = lives.map((each) => (isGuess(each) ? { ...each, life: undefined } : each));
  if (skinAlloy === 'other')
    sheet.warn(
      `No fatigue life is given for ${service.material.name}: the S-N data are for 2024-T3 and 7075-T6 sheet. The shorter of their lives still caps the threshold.`,
      { advice: 'Enter S-N curves for this alloy.', path: 'repair.fatigue' },
    );
  return {
    holes,
    governing: holes[lives.indexOf(worst)] as RatedHole,
    isExtrapolated: isPastSwift(handbook.bearingRatio),
    unrepairedLife: skinAlloy === 'other' ? undefined : handbookLife(skinAlloy, 1, 0, spectrum).shortest.life,
    thresholdLife: worst.life === Infinity ? undefined : worst.life,
    handbook,
  };
}

function warnOfRange({ bearingRatio, shortest }: HandbookLife, hole: Hole, { service, sheet }: FatigueSetting): void {
  const { peak, trough } = service.spectrum;
  if (isPastSwift(bearingRatio))
    sheet.warn(
      `The fatigue life is extrapolated, and may err either way: the bearing ratio of ${sheet.show(hole.bearing / hole.gross)} is above ${SWIFT_DATA.bearingRatio}, the largest in Swift's S-N data.`,
      {
        advice: 'Lower the bearing stress with larger or more fasteners, or enter S-N curves that reach it.',
        path: 'repair.fatigue',
      },
    );
  const net = (hole.gross * peak) / (1 - hole.joint.fastener.diameter / hole.width);
  const strength = hole.layer.material?.yield ?? service.material.yield;
  if (net > strength || shortest.lifeAt({ max: peak, min: trough, count: 1 }) < FEWEST_CYCLES)
    sheet.warn(
      'The fatigue life is a rough estimate, and may err either way: the largest cycle is in the low-cycle range of the S-N curves.',
    );
  if (trough < LOWEST_RATIO * peak)
    sheet.warn(
      `The fatigue life is extrapolated, and may err either way: the largest cycle has a stress ratio of ${sheet.show(trough / peak)}, and the S-N data hold no stress ratio below ${LOWEST_RATIO}.`,
    );
}

/** The bearing stress over the remote stress, or over the hole's own gross stress if that is more. */
export function swiftBearingRatio({ bearing, gross }: Hole): number {
  return bearing / Math.max(1, gross);
}

/** Every cycle counts as at least Swift's own, so a milder loading earns nothing. */
export function heldToSwift(lives: HandbookLives): HandbookLives {
  const heldLife = ({ hole }: RatedHole): number => openHoleLife(swiftBearingRatio(hole));
  const hole = leastBy([leastBy(lives.holes, ({ effective }) => -effective), lives.holes[0] as RatedHole], heldLife);
  const swiftLife = heldLife(hole);
  if (swiftLife >= (lives.thresholdLife ?? Infinity)) return lives;
  const governing = { ...hole, life: hole.life && swiftLife };
  return {
    ...lives,
    holes: lives.holes.map((each) => (each === hole ? governing : { ...each, life: undefined })),
    governing,
    unrepairedLife: lives.unrepairedLife && Math.min(lives.unrepairedLife, openHoleLife(0)),
    thresholdLife: swiftLife,
    handbook: undefined,
  };
}
