/** The fatigue and crack growth lives of a strip or a patch, from its loaded holes. */
import { chosenMethod } from '../../../inspection/detectable-sizes.ts';
import type { InspectionBasis } from '../../../inspection/inspection-basis.ts';
import { type InspectionPlan, planInspections } from '../../../inspection/inspection-plan.ts';
import { typicalPeak } from '../../../loading/load-block.ts';
import type { Service } from '../../../loading/service.ts';
import { leastBy } from '../../../numerics/least.ts';
import { ScratchSheet } from '../../../presentation/scratch-sheet.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { type CutoutEdge, type EdgeSite, growEdgeCracks } from '../cracks/cutout-sites.ts';
import type { CrackSetting, FastenedCase } from '../cracks/site-inputs.ts';
import { growCracks, type Site, type Sites } from '../cracks/sites.ts';
import { assessFatigue, type Fatigue } from '../fatigue/fatigue.ts';
import { type Hole, placeOf, regionOf } from '../joint/load-transfer.ts';
import { raisersFor } from '../raisers/raisers.ts';

export interface LoadedHoles {
  /** Those that are rated in fatigue. The first is in the skin. */
  holes: Hole[];
  /** Those at which cracks are grown, given the one with the shortest fatigue life. */
  cracked: (governing: Hole, setting: CrackSetting) => Hole[];
  cutouts: CutoutEdge[];
}

export interface JointLives {
  loaded: LoadedHoles;
  sites: Sites;
  edges: EdgeSite[];
  setting: CrackSetting;
  fatigue: Fatigue;
  /** The sites with the shortest life from a rogue flaw, and from equal cracks. */
  critical: Site;
  multiSite: Site;
  basis: InspectionBasis;
}

/** The least of any hole in the same sheet, lowered as the threshold's life is. */
function lifeOfSheet({ layer }: Hole, { holes, governing, thresholdLife }: Fatigue): number | undefined {
  const lives = holes.flatMap(({ hole, life = 0 }) => (hole.layer.name === layer.name ? life : []));
  const share = Math.min(...lives) / (governing.life ?? NaN);
  return thresholdLife && lives.length > 0 && share > 1 ? thresholdLife * share : thresholdLife;
}

export function livesOf(input: FastenedCase, service: Service, sheet: Worksheet, loaded: LoadedHoles): JointLives {
  const { repair } = input;
  // A joint straightens under load, so a rare high peak would give too little bending for the usual cycles.
  const setting = { input, service, sheet, raisersOf: raisersFor(repair, typicalPeak(service.spectrum)) };
  const rated = [...loaded.holes, ...loaded.cutouts.map(({ edge }) => edge)];
  const fatigue = assessFatigue(rated, repair.fatigue ?? {}, setting);
  const sites = growCracks(loaded.cracked(fatigue.governing.hole, setting), setting);
  const edges = growEdgeCracks(loaded.cutouts, setting);
  const critical = leastBy(sites, ({ lead }) => lead.cycles);
  const multiSite = leastBy(sites, (site) => site.multiSite.safeCyclesFrom(site.multiSite.initial));
  const multiSiteSetsInterval = sheet.assume(
    'repair.cracking.multiSiteSetsInterval',
    repair.cracking?.multiSiteSetsInterval,
    {
      value: false,
      reason:
        'The interval is set by the lead crack. Equal cracks at every hole limit the threshold and the life of the repair.',
    },
  );
  const leads = [...sites.map(({ lead }) => lead), ...edges.flatMap((edge) => edge.cracks)];
  const shortest = leastBy(leads, ({ cycles }) => cycles);
  const cracks: InspectionBasis['cracks'] = [shortest, ...leads.filter((lead) => lead !== shortest)];
  const fatiguePlace = placeOf(fatigue.governing.hole);
  const basis = {
    cracks,
    thresholdOnly: [multiSite.multiSite],
    multiSite: {
      cracks: sites.map((site) => site.multiSite),
      rows: sites.map(({ hole, multiSite: crack }) => ({
        place: regionOf(hole),
        crack,
        averageLife: lifeOfSheet(hole, fatigue),
      })),
      averageLife: fatigue.thresholdLife,
      worstPlace: fatiguePlace,
      method: multiSiteSetsInterval
        ? (repair.cracking?.multiSiteMethod ?? chosenMethod(input.inspection ?? {}, sheet))
        : undefined,
    },
    fatigueLife: fatigue.thresholdLife,
    fatiguePlace,
    isPastFatigueData: fatigue.governing.life === undefined,
    cyclesPerFlight: service.spectrum.cyclesPerFlight,
  };
  return { loaded, setting, fatigue, sites, edges, critical, multiSite, basis };
}

/** The case's inspection applied to these cracks, with nothing written down. */
export function planFor(
  basis: Omit<InspectionBasis, 'cyclesPerFlight'>,
  { input, service, sheet }: CrackSetting,
): InspectionPlan {
  const { cyclesPerFlight } = service.spectrum;
  return planInspections({ ...basis, cyclesPerFlight }, input.inspection ?? {}, new ScratchSheet(sheet.units));
}
