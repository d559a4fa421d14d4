<!-- Saves the law fitted to the test data as a material. The tests give no strengths, so the user does. -->
<script lang="ts">
  import { valueAt } from '../../../src-core/fields/paths.ts';
  import { materialSchema } from '../../../src-core/materials/schema.ts';
  import { formatNumber } from '../../../src-core/presentation/format.ts';
  import { statementOf } from '../../../src-core/presentation/warning.ts';
  import { REDUCTION_ID } from '../../../src-core/repairs/empirical/reduction/schema.ts';
  import type { ReductionFindings } from '../../../src-core/repairs/empirical/reduction/study.ts';
  import type { StudyResult } from '../../../src-core/repairs/kind/study.ts';
  import Form from '../../form/Form.svelte';
  import type { FieldProps } from '../../form/form-model.ts';
  import { SimpleForm } from '../../form/simple-form.svelte.ts';
  import { send } from '../../host/client.ts';
  import { Task } from '../../host/task.svelte.ts';
  import Warnings from '../../results/Warnings.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Problems from '../../ui/Problems.svelte';

  const { form, path, units }: FieldProps = $props();
  const task = new Task();
  const details = new SimpleForm(
    materialSchema.pick({ name: true, source: true, modulus: true, yield: true, toughness: true }),
  );
  let study = $state.raw<StudyResult>();
  let savedAs = $state<string>();
  const findings = $derived(study?.findings as ReductionFindings | undefined);

  async function open(): Promise<void> {
    const alone = { ...form.value, studies: { [REDUCTION_ID]: valueAt(form.value, path) } };
    savedAs = undefined;
    [details.value, details.problems] = [{ source: valueAt(form.value, 'repair.source') }, []];
    study = await send('analysis.study', { case: alone, id: REDUCTION_ID, job: crypto.randomUUID() });
  }

  function save({ growth, provenance }: ReductionFindings): Promise<void> {
    return details.submit(async (strengths) => {
      const notes = [provenance, ...(study?.warnings ?? []).map(statementOf)].join('\n');
      await send('materials.save', { material: { ...strengths, growth, notes }, units });
      [savedAs, study] = [strengths.name, undefined];
    });
  }
</script>

<div class="row">
  <button type="button" disabled={task.busy} onclick={() => task.run(open)}>Save to the material library…</button>
  <span class="faint" role="status">{savedAs === undefined ? '' : `Saved as ${savedAs}.`}</span>
</div>
<Problems problems={task.problems} />

{#if study && findings}
  {@const { growth } = findings}
  <Dialog
    title="Save to the material library"
    action="Save"
    disabled={details.busy}
    onsubmit={() => save(findings)}
    onclose={() => (study = undefined)}
  >
    <p>
      <strong>
        {growth.law === 'walker' ? 'Walker' : 'Paris'}: C = {formatNumber(growth.c, 5)}, n = {growth.n}{growth.law ===
        'walker'
          ? `, m = ${growth.m}`
          : ''}
      </strong>
    </p>
    <p class="faint">{findings.provenance} Growth tests give no strengths: take them from a source of your own.</p>
    <Warnings warnings={study.warnings} />
    <Form form={details} {units} />
  </Dialog>
{/if}
