<!-- The items that a signer acknowledges. Every one is in view, under the tick that covers it. -->
<script lang="ts">
  import { acceptancesOf, type ItemKind, MAX_REASON } from '../../src-core/presentation/acceptances.ts';
  import type { OutputOf } from '../../src-main/api/contract.ts';
  import GoToField from '../results/GoToField.svelte';

  type Item = OutputOf<'reports.review'>['items'][number];
  interface Props {
    items: Item[];
    /** The ids of the items. */
    acknowledged: string[];
    /** By the id of each critical finding. Given where they may be written. */
    reasons?: Record<string, string>;
    /** What an assumption does to the plan, by its field. */
    effects: Record<string, string>;
    /** Goes to an item's field, where the inputs can still change. */
    onreveal?: (path: string) => void;
  }
  let { items, acknowledged = $bindable(), reasons = $bindable(), effects, onreveal }: Props = $props();
  const standing = $derived(items.filter(({ acceptedIn }) => acceptedIn !== undefined));

  const WORDS: Record<Exclude<ItemKind, 'critical'>, [one: string, many: string]> = {
    caution: ['warning', 'warnings'],
    carried: ['value that was assumed or carried over', 'values that were assumed or carried over'],
    default: ['default without a source', 'defaults without a source'],
  };

  function tick(covered: Item[], isTicked: boolean): void {
    const ids = covered.map(({ id }) => id);
    acknowledged = [...acknowledged.filter((id) => !ids.includes(id)), ...(isTicked ? ids : [])];
  }
</script>

{#snippet wayOut({ text, advice, path }: Item)}
  {#if onreveal}
    {#if advice}<span class="faint">{advice}</span>{/if}
    {#if path}<GoToField about={text} onclick={() => onreveal(path)} />{/if}
  {/if}
{/snippet}

{#each acceptancesOf(items.filter((item) => !standing.includes(item))) as { kind, items: covered } (covered[0]?.id)}
  <div class="acceptance">
    <label class={kind}>
      <input
        type="checkbox"
        checked={covered.every(({ id }) => acknowledged.includes(id))}
        onchange={({ currentTarget }) => tick(covered, currentTarget.checked)}
      />
      {#if kind === 'critical'}
        <span class="badge">Critical</span> {covered[0]?.text}
      {:else if covered.length === 1}
        I accept this {WORDS[kind][0]}
      {:else}
        I accept these {covered.length} {WORDS[kind][1]}
      {/if}
    </label>
    {#if kind === 'critical' && covered[0]}
      {@const { id, reason } = covered[0]}
      {#if onreveal}<p class="reason">{@render wayOut(covered[0])}</p>{/if}
      {#if reasons}
        <textarea
          aria-label="Reason for signing despite this"
          placeholder="Your reason for signing despite this. The report prints it."
          rows="2"
          maxlength={MAX_REASON}
          bind:value={() => reasons?.[id] ?? reason ?? '', (text) => (reasons = { ...reasons, [id]: text })}></textarea>
      {:else}
        <p class="reason">{reason ? `The preparer's reason: ${reason}` : 'The preparer gave no reason.'}</p>
      {/if}
    {:else}
      <ul class={kind}>
        {#each covered as item (item.id)}
          {@const { text, path } = item}
          <li>
            {text}
            {@render wayOut(item)}
            {#if path && kind !== 'caution' && effects[path]}<p class="faint effect">{effects[path]}</p>{/if}
          </li>
        {/each}
      </ul>
    {/if}
  </div>
{/each}
{#if standing.length > 0}
  <details class="acceptance">
    <summary>Accepted in an earlier revision, and unchanged: {standing.length}</summary>
    <ul>
      {#each standing as { id, text } (id)}<li>{text}</li>{/each}
    </ul>
  </details>
{/if}

<style>
  textarea,
  .reason {
    width: calc(100% - 32px);
    margin: 0 0 4px 26px;
  }
  .acceptance {
    border-top: 1px solid var(--rule);
  }
  label {
    position: sticky;
    top: -6px;
    display: flex;
    gap: 6px;
    align-items: baseline;
    padding: 4px 2px;
    background: var(--page);
    font-weight: 600;
  }
  input {
    flex: none;
  }
  .critical .badge {
    background: var(--alarm-wash);
    color: var(--alarm);
  }
  ul {
    margin: 0;
    padding-left: 42px;
  }
  ul:not(.caution) {
    font-size: 12px;
  }
  .effect {
    font-style: italic;
  }
</style>
