<!-- A repair's signed revisions, the latest last. -->
<script lang="ts">
  import { isTooLong, needsAction, TOO_LONG } from '../../src-core/corrections/wording.ts';
  import type { OutputOf } from '../../src-main/api/contract.ts';
  import { saveFile, send } from '../host/client.ts';
  import { problemsOf, Task } from '../host/task.svelte.ts';
  import FindingView from '../records/parts/FindingView.svelte';
  import { navigation } from '../ui/navigation.svelte.ts';
  import Problems from '../ui/Problems.svelte';
  import PdfDialog from './PdfDialog.svelte';
  import SignDialog from './SignDialog.svelte';
  import VerdictDialog from './VerdictDialog.svelte';

  const { repairId }: { repairId: string } = $props();
  const task = new Task();
  let revisions = $state.raw<OutputOf<'reports.list'>>();
  let viewed = $state.raw<{ title: string; pdf: string }>();
  let approval = $state.raw<{ revisionId: string; review: OutputOf<'reports.reviewRevision'> }>();
  let verified = $state.raw<{ revisionId: string; number: number }>();

  $effect(() => {
    void navigation.archiveVersion;
    send('reports.list', { repairId }).then(
      (list) => (revisions = list),
      (error: unknown) => (task.problems = problemsOf(error)),
    );
  });

  function describeSignatures(signatures: OutputOf<'reports.list'>[number]['signatures'] = []): string {
    return signatures
      .map(
        ({ role, name, signedAt }) =>
          `${role === 'preparer' ? 'Prepared' : 'Approved'} by ${name} on ${signedAt.slice(0, 10)}.`,
      )
      .join(' ');
  }

  async function view(revisionId: string, number: number): Promise<void> {
    viewed = { title: `Revision ${number}`, pdf: await send('reports.view', { revisionId }) };
  }

  async function approve(revisionId: string): Promise<void> {
    approval = { revisionId, review: await send('reports.reviewRevision', { revisionId }) };
  }
</script>

<section aria-label="Signed revisions" class="stack">
  <h2>Signed revisions</h2>
  {#each revisions ?? [] as { id: revisionId, number, summary, signatures, finding } (revisionId)}
    {@const isLatest = revisionId === revisions?.at(-1)?.id}
    {@const isApproved = signatures.some(({ role }) => role === 'approver')}
    <div class="card" role="group" aria-label="Revision {number}">
      <div class="row">
        <h3>Revision {number}</h3>
        {#if !isLatest}<span class="faint">Superseded</span>{:else if !isApproved}<span class="badge">
            No approver
          </span>{/if}
        <span class="grow"></span>
        <button class="quiet" onclick={() => task.run(() => view(revisionId, number))}>View</button>
        <button class="quiet" onclick={() => (verified = { revisionId, number })}>Verify</button>
        <button class="quiet" onclick={() => task.run(() => saveFile(send('reports.download', { revisionId })))}>
          Save PDF
        </button>
        <button class="quiet" onclick={() => task.run(() => saveFile(send('reports.taskCard', { revisionId })))}>
          Save task card
        </button>
        <button class="quiet" onclick={() => task.run(() => saveFile(send('reports.package', { revisionId })))}>
          Save package
        </button>
        {#if isLatest && !isApproved && !isTooLong(finding)}<button onclick={() => task.run(() => approve(revisionId))}>
            Approve…
          </button>{/if}
      </div>
      <p>{summary}</p>
      <p class="faint">
        {describeSignatures(signatures)}
      </p>
      {#if finding}
        <div class="notice" class:critical={needsAction(finding)}>
          <p>
            <strong>
              {isTooLong(finding) ? TOO_LONG : 'The result differs today, but no signed figure is too long'}.
            </strong>
            {#if isLatest && needsAction(finding)}
              Check the inputs and today's result, then choose Review and sign… for revision {number + 1}.
            {/if}
          </p>
          <FindingView {finding} />
        </div>
      {/if}
    </div>
  {/each}
  {#if revisions?.length === 0}
    <p class="faint">None yet. Signing freezes the inputs, the results and the PDF as revision 1.</p>
  {/if}
  <Problems problems={task.problems} />
</section>

{#if verified}
  {@const { revisionId, number } = verified}
  <VerdictDialog
    name="revision {number}"
    verify={() => send('reports.verifyRevision', { revisionId })}
    onclose={() => (verified = undefined)}
  />
{/if}
{#if approval}
  {@const { revisionId, review } = approval}
  {@const prepared = revisions?.find(({ id }) => id === revisionId)}
  <SignDialog
    role="approver"
    {review}
    of={{ revisionId }}
    finding={review.finding}
    sign={(consent) => send('reports.countersign', { revisionId, ...consent })}
    onclose={() => (approval = undefined)}
  >
    <p>
      {describeSignatures(prepared?.signatures)}
      {#if review.revision > 1}What changed: {prepared?.summary}{/if}
      <button type="button" class="quiet" onclick={() => task.run(() => view(revisionId, review.revision))}>
        Read the report
      </button>
    </p>
  </SignDialog>
{/if}
{#if viewed}<PdfDialog {...viewed} onclose={() => (viewed = undefined)} />{/if}

<style>
  section {
    gap: 6px;
  }
  .row {
    column-gap: 2px;
  }
  .notice {
    margin-top: 4px;
  }
  .card {
    padding-block: 6px;
    overflow-wrap: anywhere;
  }
</style>
