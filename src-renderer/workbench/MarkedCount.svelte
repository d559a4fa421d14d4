<!-- Above a part of the inputs: how many of its values are still an example's. -->
<script lang="ts">
  import { isWithin } from '../../src-core/fields/paths.ts';
  import type { CaseEditor } from '../editor/case-editor.svelte.ts';

  const { editor, path }: { editor: CaseEditor; path: string } = $props();
  const marked = $derived(editor.origins.filter((each) => each.source === null && isWithin(each.path, path)));
</script>

{#if marked.length > 1}
  <p class="notice row">
    <span class="grow">{marked.length} values here are not yet confirmed.</span>
    <button type="button" class="quiet" onclick={() => editor.confirm(path)}>Keep all</button>
  </p>
{/if}

<style>
  p {
    margin-bottom: 4px;
    padding: 0 0 0 6px;
    font-size: 12px;
  }
</style>
