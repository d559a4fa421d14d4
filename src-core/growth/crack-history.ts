/** Grows one crack from its initial size to failure. It writes nothing down, so studies can call it freely. */
import { betaAt, type Concealment, type CrackModel, type CrackStage, stageAt } from '../fracture/crack-model.ts';
import type { Service, Tip } from '../loading/service.ts';
import { interpolate } from '../numerics/interpolate.ts';
import { once } from '../numerics/once.ts';
import { firstWhere } from '../numerics/roots.ts';
import { type BlockOrder, blockOrder, orderMatters, startsAnywhere } from './block-order.ts';
import type { StageSpan } from './crack-path.ts';
import { atAnyExtension, dependsOnFlaw, withDeepestFront } from './found-crack.ts';
import { type GrowthCurve, integrateGrowth } from './growth-curve.ts';
import { type CriticalCrack, criticalCrack, firstFailure, usableRange } from './residual-strength.ts';
import { growRetarded } from './retarded-growth.ts';

/** All that the inspection plan and the result need to know of a crack. Cycles are Infinity where it stops growing. */
export interface CrackHistory {
  name: string;
  concealment?: Concealment;
  initial: number;
  initialBeta?: number;
  critical: CriticalCrack;
  /** No width bounds the crack. */
  isEndless?: boolean;
  /** Where `cycles` ends: the critical size, the user's final size, or fracture on the way to it. */
  end: number;
  cycles: number;
  curve: GrowthCurve;
  /** Cycles from `size` to the critical size, or to the final size if that is smaller, wherever in a block they start. */
  safeCyclesFrom: (size: number) => number;
  /** The worst crack of each size that any flaw up to the initial one can leave, where that is not this one. */
  asFound?: () => CrackHistory;
  /** Where the cycle limit ended the credit for retardation. */
  retardedUpTo?: number;
  /** In the case's units, once the crack is recorded. */
  simplified?: Simplified;
}

export interface GrownCrack extends CrackHistory {
  model: CrackModel;
  final?: number;
  /** Growth at the mean rate of the block, with no regard to order or retardation. */
  meanCurve: GrowthCurve;
  /** Where the growth law itself runs away before `end`. No life is counted past it. */
  unstable?: number;
}

export interface CrackSizes {
  initial: number;
  final?: number;
}

export function growCrack(model: CrackModel, service: Service, sizes: CrackSizes): GrownCrack {
  const crack = growFlaw(model, service, sizes);
  if (dependsOnFlaw(model, service))
    crack.asFound = once(() => growFlaw(withDeepestFront(model), atAnyExtension(service), sizes));
  return crack;
}

function growFlaw(model: CrackModel, service: Service, { initial, final }: CrackSizes): GrownCrack {
  const { material, spectrum, longestCrack = Infinity } = service;
  const failure = criticalCrack(model, material, spectrum.limitStress, initial);
  const critical: CriticalCrack =
    failure.size > longestCrack ? { size: longestCrack, cause: 'end', uncut: failure.size } : failure;
  const reach =
    final === undefined
      ? critical.size
      : Math.min(final, longestCrack, firstFailure(model, material, spectrum.peak, initial, true).size);
  const end = Math.max(initial, reach);
  const unstable = firstInstability(spansOf(model, initial, end), initial, service);
  const lifeEnd = unstable ?? end;
  const safeEnd = Math.min(lifeEnd, critical.size);

  const spans = spansOf(model, initial, lifeEnd);
  const meanCurve = meanGrowth(spans, initial, service);
  const meanLife = meanCurve.cyclesTo(lifeEnd);
  const order = orderNearEnd(model, initial, meanCurve, service);
  const retarded =
    spectrum.retardation && meanLife > 0 && meanLife < Infinity
      ? growRetarded(spans, initial, meanCurve, service, spectrum.retardation)
      : undefined;
  const isRetarded = retarded !== undefined && retarded.stoppedAt !== initial;
  const plainCurve = orderMatters(spectrum, meanLife) ? reordered(meanCurve, order) : meanCurve;
  const curve = isRetarded ? retarded.curve : plainCurve;

  const safeCyclesFrom = (size: number): number => {
    if (size >= safeEnd || initial >= safeEnd) return 0;
    const before = meanCurve.cyclesTo(size);
    // A flaw that stops says nothing of a larger crack, which may well grow.
    const plain = order.fromWorst(
      before === Infinity
        ? meanGrowth(spansOf(model, size, safeEnd), initial, service).cyclesTo(safeEnd)
        : Math.max(0, meanCurve.cyclesTo(safeEnd) - before),
    );
    if (!isRetarded) return plain;
    const slowed = curve.cyclesTo(safeEnd) - curve.cyclesTo(size);
    // The run began at the start of a block. Another start may cost up to one block.
    const allowance = startsAnywhere(spectrum) && orderMatters(spectrum, slowed) ? spectrum.cyclesPerBlock : 0;
    return Math.max(slowed - allowance, Math.min(plain, slowed));
  };

  const { name, concealment } = model;
  return {
    name,
    concealment,
    model,
    initial,
    final,
    initialBeta: betaAt(model, initial),
    critical,
    isEndless: model.stages.at(-1)?.to === Infinity,
    end,
    unstable,
    cycles: curve.cyclesTo(end),
    curve,
    meanCurve,
    retardedUpTo: retarded?.stoppedAt,
    safeCyclesFrom,
  };
}

function tipOf(stage: CrackStage, size: number, initial: number): Tip {
  return { unitK: stage.unitK(size), residualK: stage.residualK?.(size) ?? 0, size, extension: size - initial };
}

/** The tip at `size`, or after the jump that `size` lies in. */
export function tipAt(model: CrackModel, size: number, initial: number): Tip {
  const stage = stageAt(model, size);
  return tipOf(stage, Math.max(size, stage.from), initial);
}

function spansOf({ stages }: CrackModel, start: number, stop: number): StageSpan[] {
  return stages.flatMap((stage) => {
    const [first, last] = usableRange(stage);
    const [from, to] = [Math.max(first, start), Math.min(last, stop)];
    return to > from ? [{ stage, from, to }] : [];
  });
}

function meanGrowth(spans: StageSpan[], initial: number, { law, meanRate }: Service): GrowthCurve {
  const jump = initial + (law.jumpsAtExtension ?? Infinity);
  return integrateGrowth(
    spans.map(({ stage, from, to }) => ({
      from,
      to,
      corners: [jump, ...(stage.corners ?? [])],
      rate: (size) => meanRate(stage.unitK(size), size, size - initial, stage.residualK?.(size)),
    })),
  );
}

function firstInstability(
  spans: StageSpan[],
  initial: number,
  { law, spectrum, cycleRate }: Service,
): number | undefined {
  if (law.powerLaw) return undefined;
  for (const { stage, from, to } of spans) {
    const runsAway = (size: number): boolean =>
      cycleRate(spectrum.peak, spectrum.trough, tipOf(stage, size, initial)) === Infinity;
    const size = firstWhere(runsAway, from, to, stage.corners);
    if (size !== undefined) return size;
  }
  return undefined;
}

/** Weighs the cycles halfway through the last block of the life, which is the one that the order decides. */
function orderNearEnd(model: CrackModel, initial: number, mean: GrowthCurve, service: Service): BlockOrder {
  const life = mean.cycles.at(-1) ?? 0;
  const halfway = life - Math.min(life, service.spectrum.cyclesPerBlock) / 2;
  const tip = tipAt(model, life > 0 ? interpolate(mean.cycles, mean.sizes, halfway) : initial, initial);
  return blockOrder(service, tip);
}

function reordered({ sizes, cycles, cyclesTo }: GrowthCurve, { fromStart }: BlockOrder): GrowthCurve {
  return { sizes, cycles: cycles.map(fromStart), cyclesTo: (size) => fromStart(cyclesTo(size)) };
}

/** Swift's geometry term and equivalent once-per-flight stress. */
export interface Simplified {
  g: number;
  s: number;
}
