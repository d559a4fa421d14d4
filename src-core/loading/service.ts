/** The material under its loading: all that crack growth needs besides geometry. */
import type { UnitSystem } from '../fields/units.ts';
import type { GrowthLaw } from '../materials/laws/growth-laws.ts';
import type { Material } from '../materials/schema.ts';
import type { Progress } from '../numerics/progress.ts';
import type { Spectrum } from './spectrum.ts';

/** The crack tip at one size. `extension` is the growth so far. */
export interface Tip {
  unitK: number;
  residualK: number;
  size: number;
  extension: number;
}

export interface Service {
  material: Material;
  /** Where that is entered, if it is not the case's own. */
  materialPath?: string;
  law: GrowthLaw;
  lawUnits: UnitSystem;
  spectrum: Spectrum;
  /** Growth in one cycle of remote stress, without retardation. */
  cycleRate: (max: number, min: number, tip: Tip) => number;
  /** Mean growth per cycle over one block, without retardation. */
  meanRate: (unitK: number, size: number, extension: number, residualK?: number) => number;
  /** Under a power law, the stress from zero that gives the mean growth per cycle. */
  equivalentStress?: number;
  /** No growth is counted past this size. */
  longestCrack?: number;
  progress: Progress;
}
