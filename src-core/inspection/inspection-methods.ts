/** Inspection methods, and what hides a crack from each. The sizes are common practice with no checked source. */
import type { Concealment, Side } from '../fracture/crack-model.ts';

type Obstacle = 'underCover' | 'underFastener' | 'belowSurface';

interface InspectionMethod {
  label: string;
  /** The upper end of the usual range, in inches. The operator's NDT manual governs. */
  detectable: number;
  blockedBy: Obstacle[];
  needsHole?: boolean;
  /** It reads through a cover, but finds less the thicker that is. */
  fadesWithCover?: boolean;
  /** What it needs, where that is more than one side. */
  access?: string;
}

const SURFACE: Obstacle[] = ['underCover', 'underFastener', 'belowSurface'];

const METHODS = {
  'general-visual': { label: 'General visual', detectable: 3, blockedBy: SURFACE },
  'detailed-visual': { label: 'Detailed visual', detectable: 1, blockedBy: SURFACE },
  penetrant: { label: 'Penetrant', detectable: 0.25, blockedBy: SURFACE },
  hfec: { label: 'High-frequency eddy current', detectable: 0.125, blockedBy: SURFACE },
  lfec: { label: 'Low-frequency eddy current', detectable: 0.5, blockedBy: ['belowSurface'], fadesWithCover: true },
  'bolt-hole': {
    label: 'Bolt-hole eddy current',
    detectable: 0.05,
    blockedBy: [],
    needsHole: true,
    access: 'Fastener out',
  },
  // Sound does not cross the faying surface of a cover.
  ultrasonic: { label: 'Ultrasonic', detectable: 0.125, blockedBy: ['underCover'] },
  'x-ray': { label: 'X-ray', detectable: 0.75, blockedBy: [], access: 'Both sides' },
} satisfies Record<string, InspectionMethod>;

export type MethodId = keyof typeof METHODS;
export const INSPECTION_METHODS: Record<MethodId, InspectionMethod> = METHODS;
export const METHOD_IDS = Object.keys(METHODS) as MethodId[];
/** What a buried crack is inspected with, where the chosen method would find it too late. */
export const BURIED_METHOD: MethodId = 'lfec';
/** What a cutout's edge is inspected with, where the chosen method needs a hole. */
export const EDGE_METHOD: MethodId = 'hfec';
export const SIDES: Side[] = ['outside', 'inside'];

/** The crack size at which the tip first shows to this method from this side; Infinity if it never does. */
export function hiddenUpTo(method: MethodId, side: Side, concealment: Concealment = {}): number {
  const { blockedBy, needsHole } = INSPECTION_METHODS[method];
  if (needsHole && !concealment.atHole) return concealment.pastFirstHole ?? Infinity;
  return Math.max(0, ...blockedBy.map((obstacle) => concealment[obstacle]?.[side] ?? 0));
}

/** Its label inside a sentence. */
export function methodInSentence(id: MethodId): string {
  return INSPECTION_METHODS[id].label.replace(/^(?!X-)./, (first) => first.toLowerCase());
}
