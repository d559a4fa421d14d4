/** What a plan is made from. */
import type { CrackHistory } from '../growth/crack-history.ts';
import type { MethodId } from './inspection-methods.ts';

/** Equal cracks at every hole. They always limit the threshold. */
export interface MultiSiteBasis {
  cracks: CrackHistory[];
  /** The rows in which they could come first, each with the mean cycles until any hole of its sheet cracks. */
  rows: { place: string; crack: CrackHistory; averageLife?: number }[];
  /** Mean cycles until the worst row cracks, where S-N data apply. */
  averageLife?: number;
  /** That row. */
  worstPlace?: string;
  /** What they are inspected for with. The repeat interval then covers them. */
  method?: MethodId;
}

export interface InspectionBasis {
  /** The plan covers every one of these. */
  cracks: [CrackHistory, ...CrackHistory[]];
  /** Unfactored cycles to a fatigue crack, where S-N data apply. */
  fatigueLife?: number;
  /** Where that crack starts. */
  fatiguePlace?: string;
  /** `fatigueLife` is that of another alloy, so it only caps the threshold and cannot justify it. */
  isPastFatigueData?: boolean;
  cyclesPerFlight?: number;
  /** For loadings that count in time, not flights. */
  cyclesPerHour?: number;
  /** Cracks that limit the threshold but not the repeat interval. */
  thresholdOnly?: CrackHistory[];
  multiSite?: MultiSiteBasis;
  /** The repair cannot be permanent: it is replaced by its threshold, or by a time limit that comes sooner. */
  isTemporary?: boolean;
  /** The least factor on the detectable life that the method behind the cracks allows. */
  leastRepeatFactor?: number;
}
