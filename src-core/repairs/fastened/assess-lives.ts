/** What a strip and a patch write down alike, once their holes are loaded: bending, fatigue, cracks and inspectability. */
import { typicalPeak } from '../../loading/load-block.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { RepairOutcome } from '../kind/repair-kind.ts';
import { unrepairedCracks } from './cracks/sites.ts';
import { drawStages } from './drawings/stages.ts';
import { warnOfBendingLeftOut } from './evaluation/bending-cost.ts';
import { lifeFindings } from './evaluation/findings.ts';
import { inspectabilityOf, recordInspectability } from './evaluation/inspectability.ts';
import type { JointLives } from './evaluation/lives.ts';
import { recordLeadCracks, recordMultiSite } from './evaluation/record-cracks.ts';
import { recordEdgeCracks } from './evaluation/record-edge-cracks.ts';
import { recordSkinStiffeners } from './evaluation/record-stiffeners.ts';
import { recordFatigue } from './fatigue/record-fatigue.ts';
import type { Layer } from './joint/joint.ts';
import { recordBending, recordCountersink } from './raisers/record-raisers.ts';

interface Context {
  /** The case's transverse stress over its main one, where it has any. */
  transverseRatio?: number;
  /** How many holes a table may list. Omitted, all. */
  shown?: number;
}

export function recordLives(
  lives: JointLives,
  { transverseRatio, shown }: Context,
  sheet: Worksheet,
): Omit<RepairOutcome, 'workshop'> {
  const { fatigue, sites, setting } = lives;
  const { input, service } = setting;
  const isBent = input.repair.secondaryBending === true;
  const bendingRatio = recordBending(
    sites[0].hole,
    isBent ? fatigue.governing.hole : undefined,
    typicalPeak(service.spectrum),
    sheet,
  );
  if (!isBent && input.repair.bendingFactor === undefined) warnOfBendingLeftOut(lives, bendingRatio, sheet);
  sheet.section('Fatigue');
  const countersinkKt = recordCountersink(
    fatigue.holes.map(({ hole }) => hole),
    sheet,
  );
  recordFatigue(fatigue, service.spectrum, sheet, shown);

  const baseline = unrepairedCracks(sites[0], setting).lead;
  recordLeadCracks(lives, baseline, sheet);
  const stiffened = recordSkinStiffeners(
    sites,
    {
      ratio: transverseRatio,
      path: input.repair.kind === 'doubler' ? 'repair.transverse.stressRatio' : 'repair.transverseRatio',
    },
    sheet,
  );
  recordEdgeCracks(lives, sheet);
  const multiSitePlan = recordMultiSite(lives, sheet);
  const views = inspectabilityOf(lives, baseline);
  recordInspectability(views, lives, sheet);
  return {
    ...lives.basis,
    findings: {
      ...lifeFindings(lives, views, multiSitePlan, sheet),
      ...stiffened.findings,
      bendingRatio,
      countersinkKt,
    },
    baseline,
    drawings: [drawStages(lives, sheet), ...stiffened.drawings],
  };
}

export function warnOfDissimilar([skin, ...covers]: Layer[], flexibility: string | undefined, sheet: Worksheet): void {
  const dissimilar = covers.find(({ modulus }) => modulus !== skin?.modulus);
  if (dissimilar && (flexibility ?? 'swift') === 'swift')
    sheet.warn(
      `The fastener loads are estimates: Swift's flexibility is for sheets of one modulus. For the ${dissimilar.name}, each bearing term takes its own sheet's.`,
      { advice: "Huth's formula covers unlike sheets.", path: 'repair.flexibility' },
    );
  if (dissimilar) sheet.warn('The lives may be too long: thermal stress between dissimilar sheets was not included.');
}
