<!-- Shows what is being signed, takes the acknowledgments, and signs. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { Finding } from '../../src-core/corrections/recheck.ts';
  import { acceptancesOf } from '../../src-core/presentation/acceptances.ts';
  import type { InputOf, OutputOf } from '../../src-main/api/contract.ts';
  import { send } from '../host/client.ts';
  import { Task } from '../host/task.svelte.ts';
  import FindingView from '../records/parts/FindingView.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { navigation } from '../ui/navigation.svelte.ts';
  import Acceptances from './Acceptances.svelte';
  import CertificateDialog from './CertificateDialog.svelte';
  import { Effects } from './effects.svelte.ts';
  import Entry from './Entry.svelte';
  import OtherProblems from './OtherProblems.svelte';
  import RequirementList from './RequirementList.svelte';

  interface Props {
    role: 'preparer' | 'approver';
    review: OutputOf<'reports.review'>;
    /** The draft or the revision that is signed. */
    of: InputOf<'reports.effects'>['of'];
    /** What a recheck found in the revision that is to be approved. */
    finding?: Finding;
    sign: (consent: Omit<InputOf<'reports.sign'>, 'repairId'>) => Promise<unknown>;
    /** The preparer's, by the id of each critical finding. The caller keeps them while a field is looked at. */
    reasons?: Record<string, string>;
    onreveal?: (path: string) => void;
    onclose: () => void;
    children?: Snippet;
  }
  let { role, review, of, finding, sign, reasons = $bindable(), onreveal, onclose, children }: Props = $props();
  const now = new Date().toISOString();
  const task = new Task();
  const id = $props.id();
  let identities = $state.raw<OutputOf<'identities.list'>>();
  let isCreating = $state(false);
  let identityId = $state('');
  let passphrase = $state('');
  let change = $state(untrack(() => review.suggestedChange) ?? '');
  let acknowledged = $state<string[]>([]);
  const asksForChange = $derived(role === 'preparer' && review.revision > 1);
  const open = $derived(
    acceptancesOf(review.items.filter(({ acceptedIn }) => acceptedIn === undefined)).filter(({ items }) =>
      items.some((item) => !acknowledged.includes(item.id)),
    ).length,
  );
  const critical = $derived(role === 'preparer' ? review.items.filter(({ kind }) => kind === 'critical') : []);
  const given = $derived(Object.fromEntries(critical.map(({ id, reason }) => [id, reasons?.[id] ?? reason ?? ''])));
  const lacksReason = $derived(Object.values(given).some((reason) => reason.trim() === ''));
  const toDo = $derived(
    [
      open > 0 && `check ${open === 1 ? 'one box' : `${open} boxes`}`,
      lacksReason && 'write your reason for each critical finding',
      asksForChange && change.trim() === '' && 'say what changed',
      identityId === '' && 'choose a certificate',
    ].filter((step) => step !== false),
  );
  let list = $state<HTMLElement>();

  function showNext(): void {
    const controls = [...(list?.querySelectorAll<HTMLInputElement>('input, textarea') ?? [])];
    const next = controls.find((each) => (each.type === 'checkbox' ? !each.checked : each.value.trim() === ''));
    next?.closest('.acceptance')?.scrollIntoView();
    next?.focus({ preventScroll: true });
  }

  const effects = new Effects();
  $effect(() => {
    void untrack(() => effects.gather(of, review.items));
    return () => effects.stop();
  });

  async function listIdentities(): Promise<void> {
    isCreating = false;
    identities = await send('identities.list', {});
    // With several, the signer chooses: nobody should sign under a colleague's name by default.
    if (identities.length === 1) identityId = identities[0]?.fingerprint ?? '';
  }
  void task.run(listIdentities);

  async function submit(): Promise<void> {
    effects.stop();
    await sign({
      identityId,
      passphrase,
      token: review.token,
      acknowledged: acknowledged.filter((id) => review.items.some((item) => item.id === id)),
      ...(role === 'preparer' && { reasons: given }),
      ...(asksForChange && { change }),
    });
    navigation.archiveChanged();
    onclose();
  }
</script>

<Dialog
  wide
  title="Sign revision {review.revision} as {role}"
  action="Sign"
  disabled={toDo.length > 0 || task.busy}
  onsubmit={() => task.run(submit)}
  {onclose}
>
  <div class="review stack" bind:this={list}>
    <h3>{review.title}</h3>
    {@render children?.()}
    <RequirementList {review} />
    {#if finding}
      <div class="notice">
        <p><strong>The result has changed since this was prepared, but no signed figure is too long.</strong></p>
        <FindingView {finding} />
      </div>
    {/if}
    {#if effects.status}<p class="faint">{effects.status}</p>{/if}
    <Acceptances items={review.items} bind:acknowledged bind:reasons effects={effects.byPath} {onreveal} />
  </div>
  <p class="faint" role="status">
    {toDo.length > 0 ? `Still to do: ${toDo.join(', ')}.` : 'Ready to sign. A signature cannot be withdrawn.'}
    {#if open > 0 || lacksReason}<button type="button" class="quiet" onclick={showNext}>Show the next</button>{/if}
  </p>
  {#if identities?.length === 0}
    <p class="notice">
      Signing needs a certificate.
      <button type="button" class="quiet" onclick={() => (isCreating = true)}>Create certificate…</button>
      <button type="button" class="quiet" onclick={() => navigation.go({ name: 'office' })}>
        Import one in Office
      </button>
    </p>
  {:else}
    {#if asksForChange}<Entry label="What changed" name="change" bind:value={change} {task} />{/if}
    <div class="pair">
      <div>
        <label for={id}>Certificate</label>
        <select {id} bind:value={identityId}>
          <option value="" disabled>Choose…</option>
          {#each identities ?? [] as { fingerprint, name, validTo } (fingerprint)}
            <option value={fingerprint}>
              {name} ({validTo < now ? 'expired on' : 'valid to'}
              {validTo.slice(0, 10)})
            </option>
          {/each}
        </select>
      </div>
      <Entry label="Passphrase" name="passphrase" secret bind:value={passphrase} {task} />
    </div>
  {/if}
  <OtherProblems {task} shown={['change', 'passphrase']} />
</Dialog>
{#if isCreating}<CertificateDialog onclose={() => task.run(listIdentities)} />{/if}

<style>
  .review {
    max-height: calc(100vh - 290px);
    min-height: 120px;
    padding: 6px 0;
    border-block: 1px solid var(--rule);
    overflow: auto;
    overflow-wrap: anywhere;
  }
  [role='status'] {
    min-height: 26px;
    align-content: center;
  }
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 12px;
    align-items: start;
  }
  .pair > div {
    display: grid;
    gap: 2px;
  }
</style>
