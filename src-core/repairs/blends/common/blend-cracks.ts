/** Grows the cracks of a blend and of the blueprint part, and records the one that governs. */
import { refuse } from '../../../fields/problems.ts';
import type { CrackModel, Side } from '../../../fracture/crack-model.ts';
import type { Crack } from '../../../fracture/crack-schema.ts';
import type { Flaw } from '../../../fracture/part-through.ts';
import { type CrackSizes, growCrack, type GrownCrack } from '../../../growth/crack-history.ts';
import { recordCrack } from '../../../growth/record-crack.ts';
import type { Service } from '../../../loading/service.ts';
import { term, tex } from '../../../presentation/equation.ts';
import { cite, DTD_HANDBOOK } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';

export const BLUEPRINT = 'Blueprint, without the blend';
/** A later site takes over only if its life is shorter by more than the solver's error. */
const TIE = 0.999;

export interface BlendFlaws {
  repair: CrackSizes;
  blueprint: CrackSizes;
  /** The input that gives the repair's initial size. */
  path: string;
}

export interface BlendCracks {
  /** The shortest-lived first. */
  cracks: [GrownCrack, ...GrownCrack[]];
  baseline: GrownCrack;
  fractionalLoss: number | null;
}

/**
 * A flaw that is grown as a through crack, which bounds a corner or surface flaw that lies within it. A flaw's `depth`
 * may run away from the root too, unless it is a corner flaw and the root runs `throughThickness`.
 */
export function flawsOf(crack: Crack, throughThickness: boolean, sheet: Worksheet): BlendFlaws {
  const { shape = 'through', depth = 0 } = crack;
  const field = depth > crack.initial && !(throughThickness && shape === 'corner') ? 'depth' : 'initial';
  const initial = field === 'depth' ? depth : crack.initial;
  if (shape !== 'through')
    sheet.warn(
      `The life errs short: the ${shape} flaw is bounded by a crack ${sheet.show(initial, 'length')} deep along the whole root.`,
    );
  return flawsFrom(crack, field, sheet);
}

/** Flaws that are measured by their length along the face. */
export function flawsAlongFace(crack: Crack, sheet: Worksheet): BlendFlaws {
  return flawsFrom(crack, 'initial', sheet);
}

/** A flaw of the same shape at another length, as far as the thickness allows. */
export function flawAt(flaw: Flaw, length: number, thickness: number): Flaw {
  return { ...flaw, length, depth: Math.min(thickness, flaw.depth * (length / flaw.length)) };
}

export function blendedSide(side: Side | undefined, sheet: Worksheet): Side {
  return sheet.assume('repair.side', side, { value: 'outside', reason: 'The face that is most often damaged.' });
}

function flawsFrom(crack: Crack, field: 'initial' | 'depth', sheet: Worksheet): BlendFlaws {
  const [initial, final] = [crack[field] as number, crack.final];
  if (final !== undefined && final <= initial)
    refuse('crack.final', `must be greater than the initial size, ${sheet.show(initial, 'length')}`);
  const blueprint = sheet.assume('crack.baselineInitial', crack.baselineInitial, {
    value: initial,
    reason: 'The same flaw as in the repair, so that the life ratio shows the effect of the shape alone.',
    source: cite(DTD_HANDBOOK, 'section 9.6'),
  });
  if (final !== undefined && final <= blueprint)
    refuse('crack.baselineInitial', `must be less than the final size, ${sheet.show(final, 'length')}`);
  return { repair: { initial, final }, blueprint: { initial: blueprint, final }, path: `crack.${field}` };
}

export function shortestLived<Each extends { cycles: number }>(cracks: Each[]): Each {
  return cracks.reduce((a, b) => (b.cycles < TIE * a.cycles ? b : a));
}

/** `null` where the blueprint has no life to compare with, or either crack stops. */
export function ratioOf(cycles: number, blueprintCycles: number): number | null {
  const ratio = cycles / blueprintCycles;
  return Number.isFinite(ratio) && blueprintCycles < Infinity ? ratio : null;
}

function refuseUnlessFits(models: CrackModel[], size: number, path: string, sheet: Worksheet): void {
  const room = Math.min(...models.map(({ stages }) => stages.at(-1)?.to ?? Infinity));
  if (size >= room)
    refuse(path, `must be less than ${sheet.show(room, 'length')}, to fit in the material that is left`);
}

/** The shortest-lived of the `sites` governs, and the shortest-lived of the `blueprints` is the baseline. */
export function assessBlend(
  sites: CrackModel[],
  blueprints: CrackModel[],
  flaws: BlendFlaws,
  service: Service,
  sheet: Worksheet,
): BlendCracks {
  refuseUnlessFits(sites, flaws.repair.initial, flaws.path, sheet);
  refuseUnlessFits(blueprints, flaws.blueprint.initial, 'crack.baselineInitial', sheet);
  const baseline = shortestLived(blueprints.map((model) => growCrack(model, service, flaws.blueprint)));
  const grown = sites.map((site) => growCrack(site, service, flaws.repair));
  const crack = shortestLived(grown);
  const others = grown.filter((each) => each !== crack);
  recordCrack(crack, service, sheet, { beside: [...others, baseline] });

  sheet.section('Crack growth');
  sheet.table({
    title: 'The blend against the blueprint',
    columns: [['Crack'], ['Initial size', 'length'], ['Critical size', 'length'], ['Life', 'cycles']],
    rows: [crack, ...others, baseline].map(({ name, initial, critical, cycles }) => [
      name,
      initial,
      critical.size,
      cycles,
    ]),
    marked: [0],
    note:
      others.length > 0
        ? 'The life is the shortest of the blended part. The inspection plan covers each of its cracks.'
        : undefined,
  });
  const ratio = ratioOf(crack.cycles, baseline.cycles);
  if (ratio !== null) {
    sheet.step({
      title: 'Fractional loss of life',
      result: term('FL', 1 - ratio),
      formula: tex`1 - \frac{${term('N', crack.cycles, 'cycles')}}{${term('N_{base}', baseline.cycles, 'cycles')}}`,
      source: cite(DTD_HANDBOOK, 'eq. 9.6.1'),
    });
  }
  return { cracks: [crack, ...others], baseline, fractionalLoss: ratio === null ? null : 1 - ratio };
}

export function warnOfLocalYield(kt: number, { material, spectrum }: Service, sheet: Worksheet): void {
  const [highest, lowest] = [kt * spectrum.peak, kt * spectrum.min.reduce((a, b) => Math.min(a, b))];
  if (highest > material.yield)
    sheet.warn(
      `The life may be too long, since a crack inside a yielded zone may grow faster: the peak elastic stress, ${sheet.show(highest, 'stress')}, is above the yield strength of ${sheet.show(material.yield, 'stress')}, and the analysis is elastic.`,
    );
  if (-lowest > material.yield)
    sheet.warn(
      `The life may be too long: the lowest elastic stress, ${sheet.show(lowest, 'stress')}, yields the root in compression. That leaves a residual tension, which speeds a short crack and is not counted.`,
    );
}
