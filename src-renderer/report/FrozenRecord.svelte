<!-- Asks for the location and the installation while they can still get into the report. -->
<script lang="ts">
  import { fieldTree } from '../../src-core/fields/field-tree.ts';
  import { missingForReport, RECORD_PARTS } from '../../src-core/fleet/repair-record.ts';
  import { send } from '../host/client.ts';
  import { type FormRequest, formRequest } from '../records/parts/form-request.ts';
  import FormDialog from '../records/parts/FormDialog.svelte';
  import { Loaded } from '../records/parts/loaded.svelte.ts';

  const { id, onchange }: { id: string; onchange: () => void } = $props();
  const repair = new Loaded('repairs.history', () => ({ id }));
  const missing = $derived(repair.value ? missingForReport(repair.value.record) : []);
  let request = $state.raw<FormRequest>();

  function enter(part: (typeof missing)[number]): void {
    request = formRequest(RECORD_PARTS[part], {
      title: fieldTree(RECORD_PARTS[part]).label,
      value: repair.value?.record[part],
      under: part,
      save: (values) => send('repairs.updateRecord', { id, [part]: values }).then(onchange),
    });
  }
</script>

{#if missing.length > 0}
  <p class="notice">
    The signed report would not state the {missing.join(' or the ')}, and adding {missing.length > 1 ? 'them' : 'it'} later
    takes a new revision.
    {#each missing as part (part)}
      <button type="button" class="quiet" onclick={() => enter(part)}>Enter the {part}…</button>
    {/each}
  </p>
{/if}
<FormDialog bind:request />
