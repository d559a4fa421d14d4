<script lang="ts">
  import { repairKind } from '../../src-core/case/registry.ts';
  import { CASE_FIELDS } from '../../src-core/case/schema.ts';
  import { fieldsAlong, type GroupField, groupFor, type VariantField } from '../../src-core/fields/field-tree.ts';
  import { withOffice } from '../../src-core/office/apply-office.ts';
  import type { CaseEditor } from '../editor/case-editor.svelte.ts';
  import Members from '../form/Members.svelte';
  import MarkedCount from './MarkedCount.svelte';

  const { editor }: { editor: CaseEditor } = $props();
  const fromTestData = $derived(repairKind(editor.kind)?.fromTestData === true);
  const paths = $derived(['repair', ...(fromTestData ? [] : ['material']), 'loading', 'crack', 'inspection']);
  const focused = $derived(
    editor.highlighted
      ? fieldsAlong(CASE_FIELDS, editor.value, editor.highlighted).findLast(({ help }) => help)
      : undefined,
  );

  function fieldAt(path: string): GroupField | VariantField {
    const field = CASE_FIELDS.fields[path] as GroupField | VariantField;
    if (path !== 'loading' || field.type !== 'variant') return field;
    return {
      ...field,
      variants: Object.fromEntries(
        Object.entries(field.variants).filter(([kind]) => (kind === 'usage') === fromTestData),
      ),
    };
  }
</script>

<section aria-label="Inputs" data-edits-case>
  <div class="fields" data-scrolls>
    {#each paths as path (path)}
      {@const field = fieldAt(path)}
      <details open>
        <summary>
          <h2>{(path === 'repair' ? groupFor(field, editor.value.repair) : field)?.label ?? field.label}</h2>
        </summary>
        <div class="members" data-path={path}>
          <MarkedCount {editor} {path} />
          <Members
            form={editor}
            {field}
            {path}
            units={editor.units}
            fixedVariant={path === 'repair' && repairKind(editor.kind) !== undefined}
          />
        </div>
      </details>
    {/each}
    {#if editor.office.type ?? editor.office.standards}
      <button
        class="quiet office"
        title="Copies them in as they now stand, over your own values. Undo takes it back."
        onclick={() => editor.replace(withOffice(editor.value, editor.office))}
      >
        Use the type and standards again
      </button>
    {/if}
  </div>
  <p class="faint help">
    {focused?.help ?? 'Fields take 3/16, .040, 1,6 mm or 103 MPa. An empty one takes the default shown in italics.'}
  </p>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--rule);
    background: var(--panel);
  }
  .fields {
    position: relative;
    flex: 1;
    overflow: auto;
  }
  details {
    border-bottom: 1px solid var(--rule);
  }
  summary {
    padding: 6px 12px;
  }
  h2 {
    display: inline;
    font-size: 13px;
  }
  .members {
    padding: 0 12px 8px;
  }
  .office {
    margin: 6px;
  }
  .help {
    flex: none;
    min-height: 46px;
    padding: 6px 12px;
    border-top: 1px solid var(--rule);
  }
</style>
