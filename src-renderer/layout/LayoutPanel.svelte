<!-- Beside the drawing: the live checks, and the selected item's numbers. -->
<script lang="ts">
  import { CASE_FIELDS } from '../../src-core/case/schema.ts';
  import { labelAt } from '../../src-core/fields/field-tree.ts';
  import { sentence } from '../form/form-model.ts';
  import type { Board } from './board.svelte.ts';
  import { GAPS, inDiameters, leastGaps } from './least-gaps.ts';
  import SelectedItem from './SelectedItem.svelte';

  const { board }: { board: Board } = $props();
  const { drawn, current, selection } = $derived(board);
  const MOST_LISTED = 3;
  const namesHole = (message: string): boolean => /^(?:fastener|open hole|screw|nutplate) /.test(message);
  const position = $derived(
    current ? `, at x ${drawn.show(current.anchor[0])}, y ${drawn.show(current.anchor[1])}` : '',
  );
</script>

<section aria-label="Inputs" data-edits-case>
  <div class="stack selected">
    <div class="row">
      <select
        class="grow"
        aria-label="Selected"
        value={current?.path ?? ''}
        onchange={({ currentTarget }) => board.selectAt(currentTarget.value)}
      >
        <option value="">{selection.length > 1 ? `${selection.length} selected` : 'Nothing selected'}</option>
        {#each drawn.items as { path, label } (path)}<option value={path}>{label}</option>{/each}
      </select>
      <button disabled={selection.length === 0 || drawn.isStale} onclick={() => board.remove()}>Remove</button>
    </div>
    {#if current}
      {#key current.path}<SelectedItem {board} item={current} />{/key}
    {:else}
      <p class="faint">
        Pick a doubler, cutout, row, ring or fastener to type its numbers. The skin, material and loads are beside the
        Results tab.
      </p>
    {/if}
    <p class="unseen" role="status">{board.preview ? '' : `${current?.label ?? ''}${position}`}</p>
  </div>
  <div class="checks" role="group" aria-label="Layout checks">
    {#each drawn.faults.slice(0, MOST_LISTED) as { path, message }, index (index)}
      <button class="quiet fault" onclick={() => board.selectAt(path)}>
        <strong>{index + 1}.</strong>
        {namesHole(message) ? sentence(message) : `${labelAt(CASE_FIELDS, drawn.draft, path)} ${message}`}
      </button>
    {/each}
    {#if drawn.faults.length > MOST_LISTED}<p class="problem">And {drawn.faults.length - MOST_LISTED} more.</p>{/if}
    {#each leastGaps(drawn.spacings) as { key, hole, distance, ratio, isShort } (key)}
      {@const short = drawn.spacings.filter((each) => each[key]?.isShort).length}
      <button class="quiet" class:short={isShort} onclick={() => board.selectAt(hole.path)}>
        <strong>{GAPS[key]}: {isShort ? `${short} under` : 'all at least'} {drawn.limits[key]} D.</strong>
        Minimum {inDiameters(ratio)}, {drawn.show(Number(distance.toFixed(3)))}, at {hole.name}
      </button>
    {/each}
    <p class="faint">Fasteners: {drawn.layout.fasteners.length}. Open holes: {drawn.layout.openHoles.length}.</p>
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--rule);
    background: var(--panel);
  }
  .selected {
    position: relative;
    flex: 1;
    padding: 8px 12px;
    overflow: auto;
  }
  .checks {
    flex: none;
    max-height: 50%;
    padding: 4px 6px;
    overflow: auto;
    border-top: 1px solid var(--rule);
  }
  .checks p {
    padding: 3px 7px;
  }
  .checks button {
    display: block;
    width: 100%;
    color: var(--text);
    font-size: 12px;
    text-align: left;
  }
  .checks .short {
    color: var(--caution);
  }
  .checks .fault {
    color: var(--alarm);
  }
</style>
