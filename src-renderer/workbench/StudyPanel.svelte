<script lang="ts">
  import { blankOf } from '../../src-core/fields/drafts.ts';
  import { fieldTree, type GroupField } from '../../src-core/fields/field-tree.ts';
  import { valueAt } from '../../src-core/fields/paths.ts';
  import type { Proposal, Study, StudyResult } from '../../src-core/repairs/kind/study.ts';
  import type { CaseEditor } from '../editor/case-editor.svelte.ts';
  import type { FormModel } from '../form/form-model.ts';
  import Members from '../form/Members.svelte';
  import { send } from '../host/client.ts';
  import { Job } from '../host/job.svelte.ts';
  import { Task } from '../host/task.svelte.ts';
  import SectionView from '../results/SectionView.svelte';
  import Warnings from '../results/Warnings.svelte';
  import Problems from '../ui/Problems.svelte';
  import { adoptProposal } from './adopt.ts';

  const { editor, study }: { editor: CaseEditor; study: Study } = $props();
  const field = $derived(fieldTree(study.schema) as GroupField);
  const path = $derived(`studies.${study.id}`);
  const options = $derived(valueAt(editor.value, path));
  const task = new Task();
  const job = new Job();
  let last = $state.raw<{ result: StudyResult; draft: object }>();
  let adopted = $state.raw<object>();
  // A proposal is a whole case, so adopting an old one would undo every edit made since.
  const isStale = $derived(editor.value !== last?.draft && editor.value !== adopted);
  const form: FormModel = $derived({
    value: editor.value,
    problems: task.problems,
    notices: editor.notices,
    defaults: last?.result.defaults,
    set: (at, value) => editor.set(at, value),
  });
  $effect(() => () => job.cancel());

  async function run(): Promise<void> {
    const draft = editor.value;
    const alone = { ...draft, studies: { [study.id]: options } };
    last = { draft, result: await job.run((id) => send('analysis.study', { case: alone, id: study.id, job: id })) };
  }

  function adopt(proposal: Proposal): void {
    adoptProposal(editor, proposal);
    adopted = editor.value;
  }
</script>

<section class="card stack" aria-label={field.label}>
  <div class="row">
    <div class="grow">
      <h2>{field.label}</h2>
      <p class="faint">{study.summary}</p>
    </div>
    {#if options === undefined}
      <button onclick={() => editor.set(path, blankOf(field, editor.units))}>Set up</button>
    {:else if task.busy}
      <progress value={job.progress ?? 0} aria-label="Progress"></progress>
      <button onclick={() => job.cancel()}>Cancel</button>
    {:else}
      <button class="quiet" onclick={() => editor.set(path, undefined)}>Remove</button>
      <button class="primary" onclick={() => task.run(run)}>Run</button>
    {/if}
  </div>
  {#if options !== undefined}
    <div class="options" data-edits-case><Members {form} {field} {path} units={editor.units} /></div>
    <Problems problems={task.problems.filter((problem) => !problem.path.startsWith(path))} />
    {#if last}
      {#if isStale}
        <p class="notice">The inputs have changed since this was run.</p>
      {:else if last.draft !== editor.value}
        <p class="notice">Adopted. The figures below are from before; Undo takes it back.</p>
      {/if}
      <Warnings besideForm warnings={last.result.warnings} />
      {#each last.result.proposals as proposal, index (index)}
        <div class="row">
          <p class="grow"><strong>{proposal.label}</strong><br /><span class="faint">{proposal.detail}</span></p>
          <button aria-label="Adopt {proposal.label}" disabled={isStale} onclick={() => adopt(proposal)}>Adopt</button>
        </div>
      {/each}
      {#each last.result.sections as section (section.title)}<SectionView {section} />{/each}
    {/if}
  {/if}
</section>

<style>
  section {
    background: var(--page);
  }
  .options {
    --control-width: 220px;
    max-width: 460px;
  }
</style>
