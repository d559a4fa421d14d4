<!-- An inspection against the plan's tasks. It says whether the entry counts before it is saved. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { localDay } from '../../../src-core/fleet/dates.ts';
  import {
    type Inspection,
    inspectionSchema,
    MAX_METHOD,
    type RepairRecord,
  } from '../../../src-core/fleet/repair-record.ts';
  import {
    describeCredit,
    isGiven,
    methodOfTasks,
    type Requirement,
    tasksDue,
  } from '../../../src-core/fleet/requirement.ts';
  import Form from '../../form/Form.svelte';
  import { SimpleForm } from '../../form/simple-form.svelte.ts';
  import { send } from '../../host/client.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import { navigation } from '../../ui/navigation.svelte.ts';

  interface Props {
    repairId: string;
    record: RepairRecord;
    requirements: Requirement[];
    onclose: () => void;
  }
  const { repairId, record, requirements, onclose }: Props = $props();
  const OTHER = -1;
  const plans = untrack(() => [
    ...new Map(requirements.filter(({ method }) => method).map((each) => [each.method, each])).values(),
  ]);
  const form = new SimpleForm(inspectionSchema.omit({ method: true }), { date: localDay() });
  let chosen = $state(plans.length > 0 ? 0 : OTHER);
  let done = $state<string[]>([]);
  let typed = $state('');

  const plan = $derived(plans[chosen]);
  const tasks = $derived(plan?.tasks ?? (plan?.method ? [plan.method] : []));
  const due = $derived(plan ? tasksDue(plan, (form.value as Partial<Inspection>).cycles, record) : []);
  const method = $derived.by(() => {
    const checked = tasks.filter((task) => done.includes(task));
    if (plan && due.every((task) => checked.includes(task))) return plan.method;
    return methodOfTasks(plan ? checked : [typed.trim()]).slice(0, MAX_METHOD) || undefined;
  });
  const verdict = $derived.by(() => {
    const entry = { finding: 'clear', date: localDay(), ...form.value, method } as Inspection;
    if (entry.finding === 'defect') return 'A defect is overdue until a later inspection by the same method is clear.';
    if (!requirements.some(({ repeat }) => isGiven(repeat))) return 'There is no repeat interval for it to restart.';
    const refusal = describeCredit(entry, requirements, record);
    if (refusal && plan && method !== plan.method)
      return 'Does not restart the interval until every task that is due is checked.';
    if (refusal) return refusal;
    const lacking = (['cycles', 'hours'] as const).find(
      (counter) => entry[counter] === undefined && requirements.some(({ repeat }) => repeat[counter] !== undefined),
    );
    return lacking
      ? `Counts, but the next one cannot be scheduled without the ${lacking}.`
      : 'Counts: it restarts the interval.';
  });

  async function save(): Promise<void> {
    await form.submit((values) => send('entries.addInspection', { repairId, ...values, method }));
    if (form.problems.length > 0) return;
    navigation.archiveChanged();
    onclose();
  }
</script>

<Dialog wide={plans.length > 0} title="Record inspection" action="Save" disabled={form.busy} onsubmit={save} {onclose}>
  {#if plans.length > 0}
    <label class="row">
      Inspected to
      <select class="grow" bind:value={chosen}>
        {#each plans as { source }, index (index)}<option value={index}>{source}</option>{/each}
        <option value={OTHER}>Another method</option>
      </select>
    </label>
  {/if}
  {#if plan}
    <div role="group" aria-label="Tasks done">
      <p class="faint">Check each task that was done.</p>
      {#each tasks as task (task)}
        <label class="task">
          <input type="checkbox" value={task} bind:group={done} />
          {task}{due.includes(task) ? '' : ' Not yet due.'}
        </label>
      {/each}
    </div>
  {:else}
    <label class="row">Method <input class="grow" name="method" maxlength="200" bind:value={typed} /></label>
  {/if}
  <div class="fields"><Form {form} /></div>
  <p class="notice" class:good={verdict.startsWith('Counts:')} role="status">{verdict}</p>
</Dialog>

<style>
  .fields {
    max-width: 426px;
  }
  .task {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 6px;
    align-items: start;
    padding: 2px 0;
  }
</style>
