<!-- What the office enters once, and every new repair then takes a copy of. -->
<script lang="ts">
  import { fieldTree } from '../../src-core/fields/field-tree.ts';
  import { type AircraftType, aircraftTypeSchema } from '../../src-core/office/aircraft-type.ts';
  import { standardsSchema } from '../../src-core/office/standards.ts';
  import { listInputs } from '../../src-core/presentation/input-table.ts';
  import { send } from '../host/client.ts';
  import { type FormRequest, formRequest } from '../records/parts/form-request.ts';
  import FormDialog from '../records/parts/FormDialog.svelte';
  import { Edit, Loaded } from '../records/parts/loaded.svelte.ts';
  import Problems from '../ui/Problems.svelte';
  import Section from '../ui/Section.svelte';

  const STANDARDS = fieldTree(standardsSchema);
  const NOTE = 'A new repair takes a copy. A change here alters no repair that is already started.';
  const office = new Loaded('standards.get', () => ({}));
  const edit = new Edit();
  let request = $state.raw<FormRequest>();
  const standards = $derived(office.value?.standards);
  const lines = $derived(listInputs(STANDARDS, standards, 'us').lines.filter(({ path }) => path !== 'units'));
  const summary = $derived(Map.groupBy(lines, ({ label }) => label.split(' › ')[0]?.replace(/ \d+$/, '')));

  function editType(type?: AircraftType): void {
    request = formRequest(aircraftTypeSchema, {
      title: type ? 'Edit aircraft type' : 'Add aircraft type',
      note: NOTE,
      value: type ?? { units: 'us' },
      save: (values) => send('types.save', { ...values, replaces: type?.name }),
    });
  }

  function editStandards(): void {
    request = formRequest(standardsSchema, {
      title: 'Office standards',
      note: NOTE,
      value: standards ?? { units: 'us' },
      save: (values) => send('standards.save', values),
    });
  }
</script>

<Problems problems={[...office.problems, ...edit.problems]} />
<Section title="Aircraft types">
  {#snippet actions()}<button onclick={() => editType()}>Add aircraft type…</button>{/snippet}
  <p class="faint">What the repairs of a type share: radius, pressures, frames, design goal and certification basis.</p>
  {#if office.value?.types.length}
    <table class="data">
      <thead><tr><th>Type</th><th>Source</th><th><span class="unseen">Actions</span></th></tr></thead>
      <tbody>
        {#each office.value.types as type (type.name)}
          {@const { name } = type}
          <tr>
            <td>{name}</td>
            <td>{type.source}</td>
            <td class="numeric">
              <button class="quiet" aria-label="Edit {name}" onclick={() => editType(type)}>Edit</button>
              <button
                class="quiet"
                aria-label="Remove {name}"
                onclick={() => edit.run(() => send('types.remove', { name }))}
              >
                Remove
              </button>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
</Section>
<Section title="Standards">
  {#snippet actions()}<button disabled={!office.value} onclick={editStandards}>Edit standards…</button>{/snippet}
  <p class="faint">
    Scatter factors, detectable sizes and fastener layout limits. With your source, they need no acknowledgment.
  </p>
  {#each summary as [title, members] (title)}
    <p>
      <strong>{title}.</strong>
      {members.map(({ label, display }) => `${label.split(' › ').at(-1)}: ${display}`).join(' · ')}
    </p>
  {/each}
</Section>
<FormDialog bind:request />

<style>
  td,
  p {
    overflow-wrap: anywhere;
  }
  td:last-child {
    white-space: nowrap;
  }
</style>
