<!-- The answer, always in view; or why there is none. Figures of an earlier input never stand here beside a problem. -->
<script lang="ts">
  import { CASE_FIELDS } from '../../src-core/case/schema.ts';
  import { labelAt } from '../../src-core/fields/field-tree.ts';
  import { headlines } from '../../src-core/results/headline.ts';
  import type { CaseEditor } from '../editor/case-editor.svelte.ts';

  interface Props {
    editor: CaseEditor;
    onopen: (step: string) => void;
    /** Brings the field at `path` into the form. */
    reveal: (path: string) => Promise<void>;
  }
  const { editor, onopen, reveal }: Props = $props();
  const isCritical = $derived(editor.result?.warnings.some(({ level }) => level === 'critical'));

  function focusField(path: string): void {
    const quoted = CSS.escape(path);
    const control = document.querySelector<HTMLElement>(
      `[name="${quoted}"], [name^="${quoted}."], [data-path="${quoted}"] button`,
    );
    for (let fold = control?.closest('details'); fold; fold = fold.parentElement?.closest('details')) fold.open = true;
    control?.focus();
  }
</script>

<section aria-label="Answer" aria-busy={editor.job.isRunning} class:critical={isCritical || editor.problems.length > 0}>
  {#if editor.problems.length > 0}
    <div class="message">
      <strong>No result until this is corrected</strong>
      {#each editor.problems.slice(0, 2) as { path, message }, index (index)}
        <button class="quiet" onclick={() => reveal(path).then(() => focusField(path))}>
          {path ? `${labelAt(CASE_FIELDS, editor.value, path)}: ` : ''}{message}
        </button>
      {/each}
    </div>
  {:else if editor.job.progress !== null}
    <div class="row message">
      Analyzing <progress value={editor.job.progress || undefined} aria-label="Analysis"></progress>
      <button onclick={() => editor.job.cancel()}>Cancel</button>
    </div>
  {:else if !editor.isCurrent && !editor.job.isRunning}
    <div class="row message">
      The analysis was canceled. <button onclick={() => editor.reanalyse()}>Run it again</button>
    </div>
  {:else if editor.result}
    {#each headlines(editor.result) as { step, label, value, detail } (label)}
      <button class="figure" title={detail} onclick={() => onopen(step ?? '')}>
        <span class="faint">{label}</span>
        <strong>{value}</strong>
        <span class="faint detail">{detail}</span>
      </button>
    {/each}
  {/if}
</section>

<style>
  section {
    display: flex;
    flex: none;
    min-height: 80px;
    border-block: 1px solid var(--rule);
    background: var(--panel);
  }
  .critical {
    background: var(--alarm-wash);
  }
  .figure {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-width: min-content;
    padding: 5px 12px;
    border: 0;
    border-radius: 0;
    background: none;
    text-align: left;
  }
  .figure + .figure {
    border-left: 1px solid var(--rule);
  }
  .figure > :first-child {
    white-space: nowrap;
  }
  .figure strong {
    font-size: 15px;
  }
  .detail {
    width: 0;
    min-width: max(100%, 90px);
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
    overflow: hidden;
    font-size: 11px;
    line-height: 1.25;
  }
  .message {
    max-height: 120px;
    padding: 6px 12px;
    overflow: hidden;
  }
  .message .quiet {
    display: block;
    padding: 1px 0;
    color: var(--alarm);
    text-align: left;
  }
</style>
