<!-- Shows what is being signed, takes the acknowledgments, and signs. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { Finding } from '../../src-core/corrections/recheck.ts';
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

  interface Props {
    role: 'preparer' | 'approver';
    review: OutputOf<'reports.review'>;
    /** The draft or the revision that is signed. */
    of: InputOf<'reports.effects'>['of'];
    /** What a recheck found in the revision that is to be approved. */
    finding?: Finding;
    sign: (consent: Omit<InputOf<'reports.sign'>, 'repairId'>) => Promise<unknown>;
    onreveal?: (path: string) => void;
    onclose: () => void;
    children?: Snippet;
  }
  const { role, review, of, finding, sign, onreveal, onclose, children }: Props = $props();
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
  const critical = untrack(() => review.items.filter(({ kind }) => kind === 'critical'));
  let reasons = $state(
    untrack(() =>
      role === 'preparer' ? Object.fromEntries(critical.map(({ id, reason }) => [id, reason ?? ''])) : undefined,
    ),
  );
  const asked = $derived(review.items.filter(({ acceptedIn }) => acceptedIn === undefined));
  // A finding that is among the items is read there, where it is acknowledged.
  const requirement = $derived(review.requirement.filter(([, value]) => !asked.some(({ text }) => text === value)));
  const lacksReason = $derived(Object.values(reasons ?? {}).some((reason) => reason.trim() === ''));
  const isReady = $derived(acknowledged.length === asked.length && !lacksReason && identityId !== '');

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
      acknowledged,
      ...(reasons && { reasons }),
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
  disabled={!isReady || task.busy}
  onsubmit={() => task.run(submit)}
  {onclose}
>
  <div class="review stack">
    <h3>{review.title}</h3>
    {@render children?.()}
    <dl>
      {#each requirement as [label, value] (label)}<dt class="faint">{label}</dt>
        <dd>{value}</dd>{/each}
    </dl>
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
    {acknowledged.length} of {asked.length} items acknowledged{lacksReason
      ? ', and a reason is still to be written'
      : ''}. The report records how, and a signature cannot be withdrawn.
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
    max-height: calc(100vh - 280px);
    min-height: 120px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  dl {
    display: grid;
    grid-template-columns: max-content 1fr;
    gap: 1px 14px;
    align-items: baseline;
    margin: 0;
  }
  dd {
    margin: 0;
    white-space: pre-line;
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
