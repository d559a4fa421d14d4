<!-- The requirement that is being signed, with what the last revision had wherever that differs. -->
<script lang="ts">
  import type { OutputOf } from '../../src-main/api/contract.ts';

  const { review }: { review: OutputOf<'reports.review'> } = $props();
  const before = $derived(review.lastRequirement && new Map(review.lastRequirement));
  // A finding that is among the items is read there, where it is acknowledged.
  const rows = $derived(
    review.requirement.filter(([, value]) => !review.items.some((item) => !item.acceptedIn && item.text === value)),
  );
  const dropped = $derived(
    [...(before?.keys() ?? [])].filter((label) => !review.requirement.some(([kept]) => kept === label)),
  );
</script>

<dl>
  {#each [...rows, ...dropped.map((label) => [label, 'No longer stated'] as const)] as [label, value] (label)}
    {@const isChanged = before !== undefined && before.get(label) !== value}
    <dt class="faint">{label}</dt>
    <dd class:changed={isChanged}>{value}</dd>
    {#if isChanged}<dd class="faint">In revision {review.revision - 1}: {before?.get(label) ?? 'not stated'}</dd>{/if}
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: max-content 1fr;
    gap: 1px 14px;
    align-items: baseline;
    margin: 0;
  }
  dd {
    grid-column: 2;
    margin: 0;
    white-space: pre-line;
  }
  .changed {
    font-weight: 600;
  }
</style>
