<script lang="ts">
  import { originTables } from '../../src-core/presentation/origin-tables.ts';
  import type { Result } from '../../src-core/results/result.ts';
  import DefaultsTable from './DefaultsTable.svelte';
  import DrawingView from './DrawingView.svelte';
  import SectionView from './SectionView.svelte';
  import Warnings from './Warnings.svelte';

  const { result, highlighted }: { result: Result; highlighted?: string } = $props();
  const copied = $derived(originTables(result.origins));
</script>

<div class="stack">
  <Warnings besideForm warnings={result.warnings.filter(({ level }) => level === 'critical')} />
  {#each result.drawings as drawing, index (index)}<DrawingView {drawing} {highlighted} />{/each}
  <Warnings besideForm warnings={result.warnings.filter(({ level }) => level !== 'critical')} />
  {#each result.sections as section (section.title)}<SectionView {section} />{/each}
  {#if copied.length > 0}<SectionView section={{ title: 'Sources of the inputs', blocks: copied }} />{/if}
  <DefaultsTable defaults={result.defaults} />
</div>
