/**
 * Through cracks at a hole that carries bypass stress and pin load (USAF DTD Handbook tables 11.3.10 to 12):
 * β = [f0 Sbp + (f0 D / 2W + f1) Sbr] fw. The crack runs toward the nearer edge.
 * The handbook's width factor is too low for a large hole and for pin load, so it is raised for both.
 * Range: a hole up to half the strip, a tip within 80% of the way to the edge, pin load to c/R = 10.
 */
import type { CrackStage } from './crack-model.ts';
import { type CrackCount, openHoleFactor, pinFactor, twoCrackWidthFactor } from './hole.ts';

export interface LoadedHole {
  diameter: number;
  cracks: CrackCount;
  /** Of the plate, or the pitch of a row. May be Infinity. */
  width: number;
  /** From the center of the hole to the nearer edge. Omitted, the hole is centered. */
  edgeDistance?: number;
  /** The hole is one of an endless row across the load, all cracked on both sides. */
  inRow?: boolean;
  /** Per unit remote stress. An open hole has bearing 0 and bypass 1. */
  bearing: number;
  bypass: number;
}

export interface HoleFactors {
  open: number;
  pin: number;
  /** What the edges, or the neighbors in a row, add to each of those. */
  openWidth: number;
  pinWidth: number;
}

/** The pin-load fit was checked up to this c/R. The open-hole fits tend to the exact long-crack limits. */
const LONGEST_PIN_RATIO = 10;
/** Share of the strip, hole included, up to which the secant factor holds. */
export const SECANT_RANGE = 0.8;
/** Shares of the strip: up to the first, Gw is within about 2% as printed; up to the second, the factors were checked. */
export const SMALL_HOLE = 0.2;
const LARGEST_HOLE = 0.5;

/** The strip that is symmetric about the hole and reaches the nearer edge. */
export function stripWidth({ width, edgeDistance }: LoadedHole): number {
  return edgeDistance === undefined ? width : 2 * edgeDistance;
}

/** The handbook's Gw for one crack. */
export function oneCrackWidthFactor(hole: LoadedHole, length: number): number {
  const { diameter, width } = hole;
  const strip = stripWidth(hole);
  const offset = 2 * diameter * (1 / strip - 1 / width);
  const sineRatio = offset === 0 ? 1 : Math.sin(offset) / offset;
  return Math.sqrt(sineRatio / Math.cos(((Math.PI / 2) * (diameter + length)) / (strip - length)));
}

/** Gw leaves out the secant term for the hole itself, which the two-crack factor has. This restores its excess. */
export function largeHoleFactor(hole: LoadedHole): number {
  const cosine = (share: number): number => Math.cos((Math.PI / 2) * share);
  return Math.max(1, Math.sqrt(cosine(SMALL_HOLE) / cosine(hole.diameter / stripWidth(hole))));
}

/** An edge raises K more under a force on the crack than under remote stress: the ratio of the two strip factors. */
function pinEdgeFactor(hole: LoadedHole, length: number): number {
  const share = (hole.diameter + 2 * length) / stripWidth(hole);
  const forcePair = (1 + share * (-0.5 + share * (0.957 - 0.16 * share))) / Math.sqrt(1 - share);
  return forcePair * Math.sqrt(Math.cos((Math.PI / 2) * share));
}

function widthFactors(hole: LoadedHole, length: number): { open: number; pin: number } {
  const { diameter, width } = hole;
  const strip = stripWidth(hole);
  if (strip === Infinity) return { open: 1, pin: 1 };
  if (hole.inRow) {
    // Westergaard's collinear cracks, under remote stress and under a force at each center.
    const angle = (Math.PI * (diameter / 2 + length)) / width;
    return { open: Math.sqrt(Math.tan(angle) / angle), pin: Math.sqrt((2 * angle) / Math.sin(2 * angle)) };
  }
  const open =
    hole.cracks === 2
      ? twoCrackWidthFactor(length, diameter / 2, strip)
      : oneCrackWidthFactor(hole, length) * largeHoleFactor(hole);
  return { open, pin: open * pinEdgeFactor(hole, length) };
}

export function holeFactors(hole: LoadedHole, length: number): HoleFactors {
  const ratio = (2 * length) / hole.diameter;
  const { open: openWidth, pin: pinWidth } = widthFactors(hole, length);
  return { open: openHoleFactor(hole.cracks, ratio), pin: pinFactor(hole.cracks, ratio), openWidth, pinWidth };
}

/** The remote stress that the open-hole solution sees: the bypass and half the pin's reaction. */
export function openHoleShare({ diameter, width, bearing, bypass }: LoadedHole): number {
  return bypass + (bearing * diameter) / (2 * width);
}

export function holeBeta(hole: LoadedHole, length: number): number {
  const { open, pin, openWidth, pinWidth } = holeFactors(hole, length);
  return open * openHoleShare(hole) * openWidth + pin * hole.bearing * pinWidth;
}

/** Net-section stress in the strip per unit remote stress; `cracked` is the width that the cracks remove. */
export function holeNetStressRatio(hole: LoadedHole, cracked: number): number {
  const { diameter, bearing, bypass } = hole;
  const strip = stripWidth(hole);
  return (bypass + (bearing * diameter) / strip) / (1 - (diameter + cracked) / strip);
}

export function holeStage(hole: LoadedHole): CrackStage {
  const radius = hole.diameter / 2;
  const reach = stripWidth(hole) / 2;
  const limits = [
    {
      size: radius > LARGEST_HOLE * reach * (1 + 1e-9) ? 0 : Infinity,
      limit: hole.inRow ? 'a pitch of at least two diameters' : 'an edge distance of at least one diameter',
    },
    { size: hole.bearing > 0 ? LONGEST_PIN_RATIO * radius : Infinity, limit: `pin load, c/R ≤ ${LONGEST_PIN_RATIO}` },
    {
      size: hole.inRow ? Infinity : Math.max(0, SECANT_RANGE * reach - radius),
      limit: `secant width factor, a tip within ${100 * SECANT_RANGE}% of the way from the hole's center to the edge`,
    },
  ];
  return {
    name: 'Through crack',
    from: 0,
    to: reach - radius,
    isPlainThrough: !hole.inRow,
    unitK: (length) => holeBeta(hole, length) * Math.sqrt(Math.PI * length),
    netStressRatio: (length) => holeNetStressRatio(hole, hole.cracks * length),
    validUpTo: limits.filter(({ size }) => size < Infinity).sort((a, b) => a.size - b.size)[0],
  };
}
