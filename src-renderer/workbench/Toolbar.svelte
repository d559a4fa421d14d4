<script lang="ts">
  import { z } from 'zod';
  import { repairKind } from '../../src-core/case/registry.ts';
  import { text } from '../../src-core/fields/fields.ts';
  import { UNIT_SYSTEMS } from '../../src-core/fields/units.ts';
  import { type CommandId, COMMANDS } from '../../src-core/presentation/commands.ts';
  import type { CaseEditor } from '../editor/case-editor.svelte.ts';
  import { startRepair } from '../editor/open-example.ts';
  import Form from '../form/Form.svelte';
  import { SimpleForm } from '../form/simple-form.svelte.ts';
  import { saveFile, send } from '../host/client.ts';
  import { Task } from '../host/task.svelte.ts';
  import { Loaded } from '../records/parts/loaded.svelte.ts';
  import { provideCommands, runCommand, shortcutOf } from '../ui/commands.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Problems from '../ui/Problems.svelte';

  const templateSchema = z.strictObject({ name: text('Name', 'Replaces any template of the same name.') });
  const { editor }: { editor: CaseEditor } = $props();
  const task = new Task();
  const title = $derived(String(editor.value.title ?? ''));
  let naming = $state.raw<SimpleForm<typeof templateSchema>>();

  /** A copy must not go out under the original's report number. */
  function copyOfDraft(): Record<string, unknown> {
    const { report } = editor.value;
    return { ...editor.value, report: report ? { ...report, number: undefined } : undefined };
  }

  async function duplicate(): Promise<void> {
    const { aircraftId } = await send('repairs.get', { id: editor.repairId });
    await startRepair(aircraftId, { ...copyOfDraft(), title: `${title.slice(0, 190)} (copy)`.trim() });
  }

  const differsFrom = new Loaded('repairs.differsFrom', () => (editor.version ? { id: editor.repairId } : undefined));

  function saveTemplate(): unknown {
    return naming?.submit(async ({ name }) => {
      await send('templates.save', { name, draft: copyOfDraft() });
      naming = undefined;
    });
  }

  provideCommands({
    undo: () => editor.undo(),
    redo: () => editor.redo(),
    units: () => editor.switchUnits(editor.units === 'us' ? 'si' : 'us'),
    duplicate: () => task.run(duplicate),
    template: () => (naming = new SimpleForm(templateSchema, { name: title })),
    exportCase: () => task.run(() => saveFile(send('cases.export', { name: title || 'case', case: editor.value }))),
  });
</script>

{#snippet command(id: CommandId, label: string, disabled = false)}
  <button class="quiet" title="{COMMANDS[id].label} {shortcutOf(id)}" {disabled} onclick={() => runCommand(id)}>
    {label}
  </button>
{/snippet}

<header class="row" data-edits-case>
  <h1 class="unseen">{repairKind(editor.kind)?.label ?? 'Repair'}</h1>
  <input
    class="grow"
    name="title"
    aria-label="Title"
    placeholder="Untitled repair"
    maxlength="200"
    value={title}
    oninput={({ currentTarget }) => editor.set('title', currentTarget.value || undefined)}
  />
  {#if differsFrom.value}
    <button
      class="badge"
      title="These figures are not signed. Compare with the draft, in the Record tab, shows what differs."
      onclick={() => runCommand('record')}
    >
      Unsigned changes since revision {differsFrom.value}
    </button>
  {/if}
  <span class="faint saved">{editor.isSaved ? 'Saved' : editor.saveProblems.length > 0 ? 'Not saved' : 'Saving…'}</span>
  {@render command('undo', 'Undo', !editor.canUndo)}
  {@render command('redo', 'Redo', !editor.canRedo)}
  {@render command('duplicate', 'Duplicate')}
  {@render command('template', 'Template…')}
  <div role="group" aria-label="Units" class="units">
    {#each UNIT_SYSTEMS as units (units)}
      <button aria-pressed={editor.units === units} onclick={() => editor.units !== units && editor.switchUnits(units)}>
        {units.toUpperCase()}
      </button>
    {/each}
  </div>
</header>
<Problems problems={task.problems} />
{#if naming}
  <Dialog title="Save as template" action="Save" onsubmit={saveTemplate} onclose={() => (naming = undefined)}>
    <p class="faint">A new repair on any aircraft can start from it.</p>
    <Form form={naming} />
  </Dialog>
{/if}

<style>
  .badge {
    border: 0;
  }
  header {
    gap: 2px;
    padding: 6px 12px 6px 6px;
  }
  input {
    border-color: transparent;
    background: none;
    font-size: 16px;
    font-weight: 600;
    text-overflow: ellipsis;
  }
  input:hover {
    border-color: var(--rule);
  }
  .saved {
    width: 70px;
    padding-right: 8px;
    text-align: right;
  }
  .units {
    display: flex;
    margin-left: 6px;
  }
  .units button:first-child {
    border-radius: 4px 0 0 4px;
  }
  .units button:last-child {
    border-left: 0;
    border-radius: 0 4px 4px 0;
  }
  [aria-pressed='true'] {
    background: var(--accent-wash);
    color: var(--accent);
    font-weight: 600;
  }
</style>
