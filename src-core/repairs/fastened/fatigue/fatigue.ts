/** The fatigue life of every hole of every sheet, and which governs. */
import { refuse } from '../../../fields/problems.ts';
import { cite, SWIFT_1990 } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { Joint } from '../joint/joint.ts';
import type { Hole } from '../joint/load-transfer.ts';
import type { FatigueSettings } from '../schema/fatigue.ts';
import { type ConcentrationFactors, effectiveStress, SWIFT_FACTORS } from './effective-stress.ts';
import { type HandbookLife, handbookLives, heldToSwift } from './handbook-lives.ts';
import { boreStress, type Interference, interferenceOf } from './interference.ts';
import type { FatigueSetting, Lives } from './lives.ts';
import { type OwnLife, ownLives } from './own-lives.ts';

export interface Fatigue extends Lives {
  method: NonNullable<FatigueSettings['method']>;
  factors: ConcentrationFactors;
  /** Where the governing life comes from. With neither, it is Swift's own. */
  handbook?: HandbookLife;
  own?: OwnLife;
  interference?: Interference;
}

const PATH = 'repair.fatigue';

/** `holes` starts with the skin at row 1. */
export function assessFatigue(holes: Hole[], settings: FatigueSettings, setting: FatigueSetting): Fatigue {
  const { service, raisersOf, sheet } = setting;
  const method = sheet.assume(`${PATH}.method`, settings.method, {
    value: 'handbook',
    reason:
      "Swift's open-hole lives, assumed to vary with stress, R and alloy as the handbook's notched sheet does. No test confirms that.",
  });
  const factors = method === 'jarfall' ? jarfallFactors(settings, sheet) : SWIFT_FACTORS;
  const joint = holes[0]?.joint as Joint;
  const interference = settings.interference && interferenceOf(settings.interference, joint, service.material, sheet);
  if (interference?.credit && method !== 'open-hole')
    refuse(
      `${PATH}.interference.credit`,
      method === 'jarfall'
        ? "cannot go with Jarfall's method, whose curves for good riveting already hold the benefit"
        : "needs your own open-hole curves: Swift's lives are for one stress ratio only",
    );
  const rated = holes.map((hole) => {
    const raised = raisersOf(hole).fatigue;
    return { hole, raised, effective: raised * effectiveStress(hole, factors) };
  });
  const common = { method, factors, interference };
  if (method === 'handbook') return { ...common, ...handbookLives(rated, setting) };
  if (method === 'swift') return { ...common, ...heldToSwift(handbookLives(rated, setting)) };
  const shift = interference?.credit ? boreStress(interference) / SWIFT_FACTORS.bypass : 0;
  return { ...common, ...ownLives(rated, settings, shift, setting) };
}

function jarfallFactors({ bearingKt, bypassKt }: FatigueSettings, sheet: Worksheet): ConcentrationFactors {
  const swifts = { reason: "Swift's reduction of Jarfall's results.", source: cite(SWIFT_1990, 'eq. 11') };
  sheet.warn(
    "The fatigue life may be too long for a field repair: Jarfall's stress is for square, hole-filling rivets, and Swift advises open-hole lives.",
    { advice: 'Unless the riveting is of factory quality, choose an open-hole method.', path: `${PATH}.method` },
  );
  return {
    bearing: sheet.assume(`${PATH}.bearingKt`, bearingKt, { value: SWIFT_FACTORS.bearing, ...swifts }),
    bypass: sheet.assume(`${PATH}.bypassKt`, bypassKt, { value: SWIFT_FACTORS.bypass, ...swifts }),
  };
}
