/**
 * Rechecks current revisions in the background, one at a time. What it finds is stored as it goes, so a program that
 * is closed midway takes up the rest at its next start.
 */
import { withoutResult } from '../../../src-core/corrections/recheck.ts';
import { Cancelled } from '../../files/cancelled.ts';
import { METHODS_VERSION } from '../../installation/methods-version.ts';
import { outdatedAircraft } from '../derived/outdated.ts';
import { type PendingRevision, pendingRevisions } from '../derived/recheck-rows.ts';
import { getStoredRevision } from '../derived/revision-rows.ts';
import type { Services } from '../store/services.ts';
import { explained } from '../store/trouble.ts';
import { analyseAgain, findingOf, type Outcome, signedCaseOf, storeOutcomes } from './recheck.ts';

/** Each store reschedules a whole aircraft, so outcomes are gathered for this long. */
const GATHER_MS = 1000;
const RETRY_MS = 60_000;

export interface RecheckProgress {
  isRunning: boolean;
  /** Revisions from other versions that this one has yet to recheck. */
  left: number;
  /** Aircraft whose due dates this version has yet to work out. */
  outdated: number;
  /** Rises whenever the lists have something new to show. */
  updates: number;
  /** Why it stopped short. */
  problem?: string;
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
const isForeign = ({ programVersion }: PendingRevision): boolean => programVersion !== METHODS_VERSION;

export class Rechecker {
  private readonly state: Omit<RecheckProgress, 'isRunning'> = { left: 0, outdated: 0, updates: 0 };
  private readonly services: Services;
  private readonly waiting = new Set<Promise<unknown>>();
  private running: Promise<void> | undefined;
  private seen: { db: unknown; signatures: number | null } | undefined;
  private retryAt = Infinity;
  private isStopped = false;

  constructor(services: Services) {
    this.services = services;
  }

  get progress(): RecheckProgress {
    return { ...this.state, isRunning: this.running !== undefined };
  }

  /** Starts if the archive has been opened or restored, or has gained a signature. It never opens the archive. */
  wake(): void {
    if (this.running || this.isStopped || !this.hasNews()) return;
    this.running = this.run().finally(() => {
      this.running = undefined;
      this.wake();
    });
  }

  /** Resolves once there is nothing left that it can do. */
  async finished(): Promise<void> {
    while (this.running) await this.running;
  }

  /** Rescheduling rests until `request` is over, which would otherwise find the archive taken each time. */
  giveWayTo<Value>(request: Promise<Value>): Promise<Value> {
    this.waiting.add(request);
    return request.finally(() => this.waiting.delete(request));
  }

  /** Call before the workers are closed. */
  stop(): void {
    this.isStopped = true;
  }

  private hasNews(): boolean {
    const { archive } = this.services;
    const db = archive.openDb;
    if (!db) return false;
    let signatures: number | null = null;
    try {
      signatures = archive.get<{ last: number | null }>('SELECT max(rowid) AS last FROM signatures')?.last ?? null;
    } catch {
      // The run meets the same trouble, and reports it.
    }
    const isNew = db !== this.seen?.db || signatures !== this.seen.signatures || Date.now() >= this.retryAt;
    this.seen = { db, signatures };
    return isNew;
  }

  private async run(): Promise<void> {
    const { state: progress, services } = this;
    const { archive } = services;
    const db = archive.openDb;
    [this.retryAt, progress.problem] = [Infinity, undefined];
    try {
      const pending = pendingRevisions(archive);
      progress.left = pending.filter(isForeign).length;
      const isOver = (): boolean => this.isStopped || archive.openDb !== db;
      await this.reschedule(isOver);
      if (isOver()) return;
      let [gathered, since]: [(PendingRevision & Outcome)[], number] = [[], Date.now()];
      for (const [index, revision] of pending.entries()) {
        gathered.push({ ...revision, ...(await this.outcomeOf(revision.id)) });
        await archive.untilWritable();
        if (isOver()) return;
        if (pending[index + 1]?.aircraftId === revision.aircraftId && Date.now() - since < GATHER_MS) continue;
        storeOutcomes(archive, gathered);
        progress.left -= gathered.filter(isForeign).length;
        if (gathered.some((each) => each.finding || isForeign(each))) progress.updates++;
        [gathered, since] = [[], Date.now()];
      }
    } catch (error) {
      if (!this.isStopped) [this.retryAt, progress.problem] = [Date.now() + RETRY_MS, messageOf(explained(error))];
    }
  }

  private async reschedule(isOver: () => boolean): Promise<void> {
    const { archive, workers } = this.services;
    let left = outdatedAircraft(archive);
    while ((this.state.outdated = left.length) > 0) {
      do {
        await archive.untilWritable();
        await Promise.allSettled(this.waiting);
      } while (archive.isLentForWriting);
      if (isOver()) return;
      const job = { folder: archive.folder, name: 'deriveSome', input: left } as const;
      left = (await archive.lendForWriting(() => workers.run('archiveJob', job))) as string[];
      if (left.length === 0) this.state.updates++;
    }
  }

  /** One case that breaks the analysis is flagged, and does not hold up the rest. */
  private async outcomeOf(id: string): Promise<Outcome> {
    const revision = getStoredRevision(this.services.archive, id);
    try {
      return { id, finding: findingOf(await analyseAgain(this.services.workers, revision)) };
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      const { finding } = withoutResult(signedCaseOf(revision), `the analysis failed (${messageOf(error)})`);
      return { id, finding, isFault: true };
    }
  }
}
