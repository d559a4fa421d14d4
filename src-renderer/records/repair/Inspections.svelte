<script lang="ts">
  import { FINDINGS, inspectionSchema } from '../../../src-core/fleet/repair-record.ts';
  import { describeCredit, describeMethod } from '../../../src-core/fleet/requirement.ts';
  import { formatCount } from '../../../src-core/fleet/usage.ts';
  import type { OutputOf } from '../../../src-main/api/contract.ts';
  import Problems from '../../ui/Problems.svelte';
  import Section from '../../ui/Section.svelte';
  import EntryActions from '../parts/EntryActions.svelte';
  import { correction, type FormRequest } from '../parts/form-request.ts';
  import FormDialog from '../parts/FormDialog.svelte';
  import { Edit } from '../parts/loaded.svelte.ts';
  import InspectionDialog from './InspectionDialog.svelte';

  const { repair }: { repair: OutputOf<'repairs.history'> } = $props();
  const { id, record, requirements, inspections } = $derived(repair);
  const edit = new Edit();
  let request = $state.raw<FormRequest>();
  let isAdding = $state(false);
</script>

<Section title="Inspections">
  {#snippet actions()}
    <button onclick={() => (isAdding = true)}>Record inspection</button>
  {/snippet}
  <Problems problems={edit.problems} />
  {#if inspections.length > 0}
    <table class="data records">
      <thead>
        <tr>
          <th>Date</th><th class="numeric">Cycles</th><th class="numeric">Hours</th><th>Finding</th><th>
            Inspector
          </th><th><span class="unseen">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        {#each inspections.toReversed() as inspection (inspection.id)}
          {@const { date, finding } = inspection}
          <tr>
            <td class="tight">{date}</td>
            <td class="numeric">{formatCount(inspection.cycles)}</td>
            <td class="numeric">{formatCount(inspection.hours)}</td>
            <td>
              <span class:defect={finding === 'defect'}>{FINDINGS[finding]}</span>
              <p class="faint lines">
                {[describeMethod(inspection.method, requirements), inspection.notes].filter(Boolean).join('\n')}
              </p>
              <p class="doubt">{describeCredit(inspection, requirements, record)}</p>
            </td>
            <td>{inspection.inspector}</td>
            <EntryActions
              id={inspection.id}
              name="the inspection of {date}"
              {edit}
              onedit={() => (request = correction(inspectionSchema, 'Correct the inspection', inspection))}
            />
          </tr>
        {/each}
      </tbody>
    </table>
  {:else}
    <p class="faint">None is recorded.</p>
  {/if}
</Section>
<FormDialog bind:request />
{#if isAdding}<InspectionDialog repairId={id} {record} {requirements} onclose={() => (isAdding = false)} />{/if}

<style>
  .defect {
    color: var(--alarm);
    font-weight: 600;
  }
</style>
