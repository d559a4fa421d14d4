/**
 * What a repair tells the assessment about a crack. One size measures it, and only ever increases.
 * It passes through stages, and may jump between them, as when it breaks into the next hole.
 */
export interface CrackStage {
  name: string;
  from: number;
  /** Infinity in an infinite plate. Where the last stage ends, nothing is left to carry load. */
  to: number;
  /** Stress intensity per unit remote stress at the tip that `size` follows: β√(πa). */
  unitK: (size: number) => number;
  /** The same at the most severe point of the front, where that is elsewhere. */
  fractureUnitK?: (size: number) => number;
  /** Stress intensity from residual stress. It adds to both ends of every cycle. */
  residualK?: (size: number) => number;
  /** Net-section stress per unit remote stress. Omitted, it is 1. */
  netStressRatio?: (size: number) => number;
  /**
   * A through crack that opens freely, with plain sheet ahead. Only such a one earns credit from stiffeners, or tears
   * along a resistance curve past the toughness.
   */
  isPlainThrough?: boolean;
  /** Ascending sizes at which β has a kink, such as the points of a table. Searches and integrals stop at each. */
  corners?: number[];
  /** Where the solution's published range ends, and the limit in words. */
  validUpTo?: { size: number; limit: string };
  /** Of a part-through crack, for the repeat interval. Being ratios, they hold for a stage made from this one. */
  deepestFront?: () => FrontRatios;
}

/** The deepest front that any flaw up to the initial one can leave at a size, over the initial flaw's own. */
export interface FrontRatios {
  /** Of `unitK`, `fractureUnitK` and `netStressRatio`. */
  growth: (size: number) => number;
  fracture: (size: number) => number;
  netStress: (size: number) => number;
  corners: number[];
}

export type Side = 'outside' | 'inside';

/** The crack sizes up to which something hides the tip, from each side. Infinity: for good. */
export interface Concealment {
  /** A doubler, splice or patch. */
  underCover?: Partial<Record<Side, number>>;
  /** Of all that lies over the cracked sheet, for a method that reads through it. */
  coverThickness?: Partial<Record<Side, number>>;
  underFastener?: Partial<Record<Side, number>>;
  /** A part-through crack has not yet reached this side. */
  belowSurface?: Partial<Record<Side, number>>;
  /** Covered from both sides, so that the plan may add a method that reads through the cover for this crack. */
  isBuried?: boolean;
  /** The crack starts at a hole that a probe can enter. */
  atHole?: boolean;
  /** For a crack from a cutout's edge: its size once it has crossed the first hole on its way. Infinity: none. */
  pastFirstHole?: number;
}

export interface CrackModel {
  /** Such as "Equal cracks at every hole of row 1". */
  name: string;
  stages: CrackStage[];
  concealment?: Concealment;
}

/** The stage that holds `size`; in a jump, the one after it. */
export function stageAt({ stages }: CrackModel, size: number): CrackStage {
  let index = 0;
  while (index < stages.length - 1 && !(size < (stages[index] as CrackStage).to)) index++;
  return stages[index] as CrackStage;
}

export function asPlainThrough(model: CrackModel): CrackModel {
  return { ...model, stages: model.stages.map((stage) => ({ ...stage, isPlainThrough: true })) };
}

export function betaAt(model: CrackModel, size: number): number {
  const stage = stageAt(model, size);
  return stage.unitK(Math.max(size, stage.from)) / Math.sqrt(Math.PI * size);
}
