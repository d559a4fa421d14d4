<script lang="ts">
  import { tick } from 'svelte';
  import { CASE_FIELDS } from '../../src-core/case/schema.ts';
  import type { GroupField } from '../../src-core/fields/field-tree.ts';
  import type { OutputOf } from '../../src-main/api/contract.ts';
  import type { CaseEditor } from '../editor/case-editor.svelte.ts';
  import FieldView from '../form/FieldView.svelte';
  import Members from '../form/Members.svelte';
  import { saveFile, send } from '../host/client.ts';
  import { Job } from '../host/job.svelte.ts';
  import { Task } from '../host/task.svelte.ts';
  import { runCommand } from '../ui/commands.ts';
  import { focusField } from '../ui/focus.ts';
  import Problems from '../ui/Problems.svelte';
  import FrozenRecord from './FrozenRecord.svelte';
  import PdfDialog from './PdfDialog.svelte';
  import Revisions from './Revisions.svelte';
  import SignDialog from './SignDialog.svelte';

  const { editor }: { editor: CaseEditor } = $props();
  const task = new Task();
  const job = new Job();
  let preview = $state.raw<string>();
  let review = $state.raw<OutputOf<'reports.review'>>();
  let reasons = $state<Record<string, string>>({});

  const details = CASE_FIELDS.fields.report as GroupField;
  const basis = CASE_FIELDS.fields.certification as GroupField;
  // The archive knows the aircraft; the case's own entry is for the command line.
  const { aircraft, ...fields } = details.fields;

  /** Runs `work` on the draft as it is on screen. */
  function withDraft<Value>(
    work: (input: { repairId: string; job: string }) => Promise<Value>,
  ): Promise<Value | undefined> {
    return task.run(async () => {
      await editor.flush();
      return job.run((id) => work({ repairId: editor.repairId, job: id }));
    });
  }
  $effect(() => () => job.cancel());

  async function startReview(): Promise<void> {
    review = await withDraft((input) => send('reports.review', { ...input, version: editor.version }));
  }

  async function reveal(path: string): Promise<void> {
    review = undefined;
    if (path.startsWith('studies.')) runCommand('studies');
    await tick();
    focusField(path);
  }
</script>

<div class="stack report">
  <div class="row">
    <button
      disabled={task.busy}
      onclick={async () => (preview = await withDraft((input) => send('reports.preview', input)))}
    >
      Preview
    </button>
    <button disabled={task.busy} onclick={() => withDraft((input) => saveFile(send('reports.downloadDraft', input)))}>
      Save draft PDF
    </button>
    <button class="primary" disabled={task.busy} onclick={startReview}> Review and sign… </button>
    {#if job.progress !== null}
      <progress value={job.progress} aria-label="Analysis for the report"></progress>
      <button class="quiet" onclick={() => job.cancel()}>Cancel</button>
    {:else if task.busy}
      <span class="faint" role="status">Working…</span>
    {/if}
  </div>
  <Problems problems={task.problems} />

  <Revisions repairId={editor.repairId} />

  <section aria-label="Report details">
    <h2>Report details</h2>
    <p class="faint">
      The aircraft, location and photographs come from the Record tab, and the letterhead from Office.
    </p>
    <FieldView form={editor} field={basis} path="certification" units={editor.units} />
    <Members form={editor} field={{ ...details, fields }} path="report" units={editor.units} />
  </section>
</div>

{#if preview}<PdfDialog title="Draft report" pdf={preview} onclose={() => (preview = undefined)} />{/if}
{#if review}
  <SignDialog
    role="preparer"
    {review}
    of={{ repairId: editor.repairId }}
    sign={(consent) => send('reports.sign', { repairId: editor.repairId, ...consent })}
    bind:reasons
    onreveal={reveal}
    onclose={() => (review = undefined)}
  >
    <FrozenRecord id={editor.repairId} onchange={startReview} />
  </SignDialog>
{/if}

<style>
  .report {
    --control-width: min(340px, 60%);
    gap: 14px;
    max-width: 820px;
  }
  h2 + p {
    margin-bottom: 6px;
  }
</style>
