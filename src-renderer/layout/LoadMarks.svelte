<!-- FWD and UP, the main stress, and the load that each fastener puts on the skin. It goes inside an svg. -->
<script lang="ts">
  import { distanceBetween } from '../../src-core/elasticity/geometry/contour.ts';
  import { leastBy } from '../../src-core/numerics/least.ts';
  import type { Point } from '../../src-core/numerics/point.ts';
  import { arrowPath } from './arrow.ts';
  import Compass from './Compass.svelte';
  import type { FastenerLoad, Overlay } from './overlay.ts';
  import type { Viewport } from './viewport.svelte.ts';

  const { overlay, view }: { overlay: Overlay; view: Viewport } = $props();
  /** In pixels. */
  const LONGEST = 48;
  const { loads } = $derived(overlay);
  const highest = $derived(loads.length > 0 ? leastBy(loads, ({ size }) => -size) : undefined);
  /** The longest arrow stops short of the next fastener. */
  const room = $derived(Math.min(...loads.map(({ at }) => (highest && distanceBetween(at, highest.at)) || Infinity)));
  const middle = $derived(view.height / 2);

  function arrowOf({ at, force }: FastenerLoad): string {
    const [from, scale] = [view.pixel(at), Math.min(LONGEST, 0.8 * room * view.scale) / (highest?.size || 1)];
    return arrowPath(from, [from[0] + scale * force[0], from[1] - scale * force[1]]);
  }
  const remote = (from: number, to: number): string =>
    [-18, 0, 18].map((down) => arrowPath([from, middle + down] as Point, [to, middle + down])).join('');
</script>

<path class="remote" d={remote(62, 36) + remote(view.width - 36, view.width - 10)} />
<text x={view.width - 8} y={middle - 28} text-anchor="end">Main stress</text>
{#if highest}
  {@const [left, top] = view.pixel(highest.at)}
  <path class="loads" class:on-map={overlay.stress} data-loads={loads.length} d={loads.map(arrowOf).join('')} />
  <circle class="loads" class:on-map={overlay.stress} cx={left} cy={top} r={Math.min(14, 0.45 * room * view.scale)} />
  <text class="highest" x={view.width - 8} y={view.height - 26} text-anchor="end">
    Highest load, ringed: {highest.label}
  </text>
{/if}
<Compass bearings={overlay.bearings} at={[view.width - 54, 42]} />

<style>
  path,
  circle {
    fill: none;
    stroke-width: 1.4;
  }
  .remote {
    stroke: var(--faint);
  }
  .loads {
    stroke: var(--text);
  }
  .on-map {
    stroke: #1c232b;
  }
  text {
    fill: var(--faint);
    font-size: 11px;
  }
  .highest {
    fill: var(--text);
    font-size: 12px;
    font-weight: 600;
    paint-order: stroke;
    stroke: var(--page);
    stroke-width: 3;
  }
</style>
