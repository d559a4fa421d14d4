<script lang="ts">
  import type { z } from 'zod';
  import { fieldTree } from '../../../src-core/fields/field-tree.ts';
  import {
    installationFacts,
    locationFacts,
    RECORD_PARTS,
    type RecordPart,
  } from '../../../src-core/fleet/repair-record.ts';
  import { requirementFacts } from '../../../src-core/fleet/requirement.ts';
  import { formatCount } from '../../../src-core/fleet/usage.ts';
  import type { OutputOf } from '../../../src-main/api/contract.ts';
  import { send } from '../../host/client.ts';
  import Facts from '../../ui/Facts.svelte';
  import Section from '../../ui/Section.svelte';
  import { type FormRequest, formRequest } from '../parts/form-request.ts';
  import FormDialog from '../parts/FormDialog.svelte';

  const NOTES: Partial<Record<RecordPart, string>> = {
    installation: 'Thresholds and time limits count from these totals.',
    requirement:
      'From a repair manual, a directive or an earlier approval. It is followed beside any signed revision, until you clear it.',
    limit: 'Whichever comes first. It is followed beside any limit in a signed revision.',
  };
  const { repair }: { repair: OutputOf<'repairs.history'> } = $props();
  const { id, record, requirements } = $derived(repair);
  let request = $state.raw<FormRequest>();

  function edit(part: RecordPart): void {
    const schema: z.ZodObject = RECORD_PARTS[part];
    request = formRequest(schema, {
      title: fieldTree(schema).label,
      note: NOTES[part],
      value: record[part],
      under: part,
      save: (values) => send('repairs.updateRecord', { id, [part]: values }),
    });
  }
</script>

{#snippet editor(part: RecordPart, label: string, name = label)}
  <button class="quiet" aria-label={name} onclick={() => edit(part)}>{label}</button>
{/snippet}

<div class="cards">
  <Section title="Location" card>
    {#snippet actions()}{@render editor('location', 'Edit', 'Edit location')}{/snippet}
    <Facts facts={locationFacts(record)} none="Not recorded." />
  </Section>
  <Section title="Installation" card>
    {#snippet actions()}{@render editor('removal', 'Removal')}{@render editor(
        'installation',
        'Edit',
        'Edit installation',
      )}{/snippet}
    <Facts
      facts={[
        ...installationFacts(record),
        ['Load cycles per flight', formatCount(record.installation?.loadCyclesPerFlight)],
        ['Notes', record.installation?.notes],
        ['Removed on', record.removal?.date],
        ['Reason', record.removal?.reason],
      ]}
      none="Not recorded."
    />
  </Section>
  <div class="whole">
    <Section title="Requirement" card>
      {#snippet actions()}{@render editor('requirement', 'From other data')}{@render editor(
          'limit',
          'Time limit',
        )}{/snippet}
      <div class="cards">
        {#each requirements as requirement, index (index)}<Facts facts={requirementFacts(requirement)} />{/each}
      </div>
    </Section>
  </div>
</div>
<FormDialog bind:request />

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr));
    gap: 8px;
  }
  .cards:has(> .whole) {
    grid-template-columns: 1fr 1fr;
  }
  .cards :global(dl) {
    align-self: start;
  }
  .whole {
    grid-column: 1 / -1;
  }
</style>
