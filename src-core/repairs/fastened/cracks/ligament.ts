/**
 * The lead crack on its way to the next hole, while the continuing damage grows at that hole and at all behind it.
 * The two link when their plastic zones touch at the limit stress, or when either tip turns unstable.
 * Both cracks of a hole grow as fast as the nearer one.
 */
import { type CrackModel, stageAt } from '../../../fracture/crack-model.ts';
import type { Service } from '../../../loading/service.ts';
import { intervalOf, parabolasThrough } from '../../../numerics/interpolate.ts';
import { bisect } from '../../../numerics/roots.ts';
import type { ContinuingDamage } from './continuing-damage.ts';
import { type CrackedRow, interactionWithHole, type Surroundings } from './cracked-row.ts';

/**
 * The cracks at the next hole, at the one after it, and at the rest, which do not feel the lead crack yet.
 * Inner loops unpack them by index, which takes no iterator.
 */
export type Lengths = [next: number, second: number, rest: number];

export interface Approach {
  row: CrackedRow;
  surroundings: Surroundings;
  damage: ContinuingDamage;
  /** The next hole, counted from the first cracked one. */
  hole: number;
  /** The lead crack's size as it enters this ligament, and the continuing damage by then. */
  from: number;
  lengths: Lengths;
  /** The lead crack with no hole ahead. */
  alone: CrackModel;
  /** The lead crack's size at the first cycle. */
  initial: number;
}

export interface Tips {
  leadK: number;
  nextK: number;
  gap: number;
}

export interface Ligament {
  /** The lead crack's size at link-up, and the continuing damage by then. */
  linksAt: number;
  grown: Lengths;
  atLinkUp: Tips;
  /** What the holes ahead and their cracks multiply the lead crack's stress intensity by. */
  raisedBy: (size: number) => number;
  /** The cracks at the remote holes, by the lead crack's size. */
  restAt: (size: number) => number;
}

/** The damage over one step, as parabolas in the lead crack's advance. */
interface Step {
  lengths: Lengths;
  slopes: Lengths;
  curvatures: Lengths;
}

/** The greatest relative change of the lead crack, the next one, or the gap, in one step. */
const STEP = 0.2;
/** Keeps the damage a function of the lead crack's size where the lead crack is all but dormant. */
const STEEPEST = 1000;
/** Of a whole row's effect on one crack, the share from one side, and from both but for the nearest two holes. */
const ONE_SIDE = 0.5;
const BEYOND_NEAREST = 1 - 6 / Math.PI ** 2;
const STILL: Lengths = [0, 0, 0];

const lengthsOf = (at: (index: 0 | 1 | 2) => number): Lengths => [at(0), at(1), at(2)];

export function plasticZones({ leadK, nextK }: Tips, { material, spectrum }: Service): number {
  const scale = spectrum.limitStress / material.yield;
  return ((leadK * leadK + nextK * nextK) * scale * scale) / (2 * Math.PI);
}

export function crossLigament(approach: Approach, service: Service): Ligament {
  const { row, surroundings, damage, hole, from, alone, initial } = approach;
  const { material, spectrum } = service;
  const [radius, center] = [row.diameter / 2, hole * row.pitch];
  const crowdingBy = (second: number): number => (hole < row.holesEachSide ? damage.crowding(second) : 0);
  const tipsOf = (size: number, { 0: next, 1: second }: Lengths): Tips => {
    const tip = size + radius;
    const near = center - radius - next;
    if (tip >= near) return { leadK: Infinity, nextK: Infinity, gap: 0 };
    const { middle, outer } = interactionWithHole(row, size, center, next);
    const crowding = crowdingBy(second);
    return {
      leadK: middle * (1 + BEYOND_NEAREST * crowding) * stageAt(alone, size).unitK(size),
      nextK: outer * (1 + ONE_SIDE * crowding) * damage.loneK(next) * surroundings.factor(tip),
      gap: near - tip,
    };
  };
  const isLinked = (size: number, tips: Tips): boolean => {
    const unitK = Math.max(tips.leadK, tips.nextK);
    if (!(plasticZones(tips, service) < tips.gap) || unitK * spectrum.limitStress >= material.toughness) return true;
    const tip = { unitK, residualK: 0, size, extension: size - initial };
    return service.cycleRate(spectrum.peak, spectrum.trough, tip) === Infinity;
  };
  const slopesAt = (size: number, lengths: Lengths, { leadK, nextK }: Tips): Lengths => {
    const leadRate = service.meanRate(leadK, size, size - initial);
    const slopeOf = (unitK: number, length: number): number => {
      const slope = service.meanRate(unitK, length, length - damage.initial) / leadRate;
      // Both dormant: neither moves. Both unstable: they close the gap together.
      return Number.isNaN(slope) ? Number(leadRate > 0) : Math.min(slope, STEEPEST);
    };
    const { 0: next, 1: second, 2: rest } = lengths;
    // The remote stress field of a center crack, at the second hole's nearer tip.
    const tip = size + radius;
    const near = center + row.pitch - radius - second;
    const raised = 1 + (near / Math.sqrt(near * near - tip * tip) - 1) * surroundings.factor(tip);
    return [
      slopeOf(nextK, next),
      second < damage.longest ? slopeOf(raised * damage.remoteK(second), second) : 0,
      rest < damage.longest ? slopeOf(damage.remoteK(rest), rest) : 0,
    ];
  };

  const [sizes, steps]: [number[], Step[]] = [[], []];
  const indexAt = (size: number): number =>
    sizes.length === 0 || size >= (sizes[sizes.length - 1] as number) ? sizes.length - 1 : intervalOf(sizes, size);
  const lengthAt = (size: number, which: 0 | 1 | 2, index = indexAt(size)): number => {
    const step = steps[index];
    if (!step) return approach.lengths[which];
    const advance = Math.max(0, size - (sizes[index] as number));
    return step.lengths[which] + advance * (step.slopes[which] + advance * step.curvatures[which]);
  };
  const lengthsAt = (size: number): Lengths => {
    const index = indexAt(size);
    return [lengthAt(size, 0, index), lengthAt(size, 1, index), lengthAt(size, 2, index)];
  };
  const tipsAt = (size: number): Tips => tipsOf(size, lengthsAt(size));
  /** By the midpoint rule. Gives the size at which the step ends. */
  const addStep = (size: number, tips: Tips): number => {
    const lengths = lengthsAt(size);
    sizes.push(size);
    if (size < initial) {
      steps.push({ lengths, slopes: STILL, curvatures: STILL });
      return Math.min(initial, size + tips.gap);
    }
    const slopes = slopesAt(size, lengths, tips);
    const steepest = Math.max(slopes[0], slopes[1], slopes[2]);
    const longest = STEP * Math.min(size - center + row.pitch, lengths[0] / steepest, tips.gap / (1 + steepest));
    // K steps up where a corner crack breaks through, so no step straddles that.
    const { to } = stageAt(alone, size);
    const end = to > size ? Math.min(to, size + longest) : size + longest;
    const advance = end - size;
    const halfway = lengthsOf((index) => lengths[index] + (slopes[index] * advance) / 2);
    const midSlopes = slopesAt(size + advance / 2, halfway, tipsOf(size + advance / 2, halfway));
    // A flaw that has reached its longest stops, and must not turn back.
    const curvatures = lengthsOf((index) => (Math.max(midSlopes[index], slopes[index] / 2) - slopes[index]) / advance);
    steps.push({ lengths, slopes, curvatures });
    return end;
  };

  // A part-through solution has no value at a size of zero.
  let size = Math.max(from, 1e-3 * Math.min(initial, radius));
  let before = size;
  for (let tips = tipsAt(size); !isLinked(size, tips); tips = tipsAt(size)) {
    before = size;
    size = addStep(size, tips);
  }
  const linksAt = bisect((at) => isLinked(at, tipsAt(at)), before, size);
  // The life is integrated over this many times, and it is smooth within a step.
  const raisedBy = parabolasThrough([...sizes.filter((at) => at < linksAt), linksAt], (at) => {
    const { 0: next, 1: second } = lengthsAt(at);
    return interactionWithHole(row, at, center, next).middle * (1 + BEYOND_NEAREST * crowdingBy(second));
  });
  return { linksAt, grown: lengthsAt(linksAt), atLinkUp: tipsAt(linksAt), raisedBy, restAt: (at) => lengthAt(at, 2) };
}
