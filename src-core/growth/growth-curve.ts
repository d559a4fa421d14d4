/** Cycles against crack size, N = ∫ da / (da/dN). The cost does not depend on the life. */
import { intervalOf } from '../numerics/interpolate.ts';
import { integrate, integrateBetween } from '../numerics/quadrature.ts';
import { logSpaced } from '../numerics/spacing.ts';

const MOST_KNOWN = 256;

/** A stretch of growth with a mean rate per cycle. Spans ascend; the crack jumps any gap between them. */
export interface GrowthSpan {
  from: number;
  to: number;
  rate: (size: number) => number;
  /** Sizes at which the rate has a kink or a step, in any order. The integration stops at each. */
  corners?: number[];
}

export interface GrowthCurve {
  /** Points to plot, ending where the crack stops. */
  sizes: number[];
  cycles: number[];
  /** Cycles from the start to `size`; Infinity if the crack stops before it. */
  cyclesTo: (size: number) => number;
}

const PANELS_PER_DOUBLING = 8;
/** Over all the spans. The panels are the points to plot; the quadrature refines each as far as it needs. */
const MIN_PANELS = 16;

export function integrateGrowth(spans: GrowthSpan[]): GrowthCurve {
  const sizes: number[] = [];
  const cycles: number[] = [];
  /** The slowness on the panel that starts at each size; none across a jump. */
  const panels: (((size: number) => number) | undefined)[] = [];
  let total = 0;

  for (const { from, to, rate, corners = [] } of spans) {
    if (to <= from || total === Infinity) continue;
    const slowness = (size: number): number => 1 / Math.max(0, rate(size));
    const count = 1 + Math.ceil(Math.max(MIN_PANELS / spans.length, PANELS_PER_DOUBLING * Math.log2(to / from)));
    const inside = corners.filter((corner) => corner > from && corner < to);
    const nodes = [...new Set([...logSpaced(from, to, count), ...inside])].sort((a, b) => a - b);
    let atLast = NaN;
    for (let index = 0; index < nodes.length; index++) {
      const size = nodes[index] as number;
      const atSize = slowness(size);
      if (index > 0) total += integrateBetween(slowness, nodes[index - 1] as number, size, atLast, atSize);
      atLast = atSize;
      if (Number.isNaN(total)) throw new Error(`The growth rate is not a number near a crack size of ${size} in`);
      if (total === Infinity) break;
      sizes.push(size);
      cycles.push(total);
      panels.push(size < to ? slowness : undefined);
    }
  }

  // Every inspection method asks about the same few sizes.
  const known = new Map<number, number>();
  const cyclesTo = (size: number): number => {
    if (size <= (sizes[0] ?? Infinity)) return 0;
    if (size > (sizes.at(-1) as number)) return total;
    const index = intervalOf(sizes, size);
    const slowness = panels[index];
    const within = known.get(size) ?? (slowness ? integrate(slowness, sizes[index] as number, size) : 0);
    if (known.size < MOST_KNOWN) known.set(size, within);
    return (cycles[index] as number) + within;
  };
  return { sizes, cycles, cyclesTo };
}
