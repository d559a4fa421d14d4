<script lang="ts">
  import type { Warning } from '../../src-core/presentation/blocks.ts';
  import { focusField } from '../ui/focus.ts';
  import GoToField from './GoToField.svelte';

  /** `besideForm`: the case's form is in view, so a warning can lead to its field. */
  const { warnings, besideForm = false }: { warnings: Warning[]; besideForm?: boolean } = $props();
</script>

{#if warnings.length > 0}
  <ul aria-label="Warnings">
    {#each warnings as { level, message, advice, path } (message)}
      <li class="notice" class:critical={level === 'critical'}>
        {message}
        {#if besideForm && path}<GoToField about={advice ?? message} onclick={() => focusField(path)} />{/if}
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 3px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
