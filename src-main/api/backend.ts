/** The main process without its host: both hosts pass requests to this and nothing else. */
import { InputError, refuse } from '../../src-core/fields/problems.ts';
import { archiveIn } from '../archive/archive-in.ts';
import { Rechecker } from '../archive/recheck/rechecker.ts';
import { ArchiveTrouble, explained } from '../archive/store/trouble.ts';
import { Cancelled } from '../files/cancelled.ts';
import { Transfers } from '../files/transfers.ts';
import { WorkerPool } from '../workers/pool.ts';
import { BulkValues, NotHeld } from './bulk.ts';
import type { Action, Reply } from './contract.ts';
import type { Context } from './handler.ts';
import { HANDLERS } from './table.ts';

export async function replyWith<Value>(work: () => Value | Promise<Value>): Promise<Reply<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (thrown) {
    const error = explained(thrown);
    if (error instanceof InputError) return { ok: false, cause: 'input', problems: error.problems };
    if (error instanceof Cancelled) return { ok: false, cause: 'cancelled', problems: [] };
    if (error instanceof NotHeld) return { ok: false, cause: 'not-held', problems: [] };
    console.error(error);
    return {
      ok: false,
      cause: 'fault',
      problems: [{ path: '', message: error instanceof Error ? error.message : String(error) }],
    };
  }
}

export class Backend {
  readonly context: Context;
  private readonly bulk = new BulkValues();

  constructor(folder: string) {
    const services = { archive: archiveIn(folder), workers: new WorkerPool() };
    this.context = {
      ...services,
      rechecker: new Rechecker(services),
      uploads: new Transfers(),
      downloads: new Transfers(),
    };
  }

  async send(action: string, input: unknown): Promise<Reply> {
    const reply = await replyWith(() => {
      if (!Object.hasOwn(HANDLERS, action)) refuse('', `There is no action named ${action}`);
      const whole = this.bulk.restore(input);
      return this.inTurn(() => HANDLERS[action as Action].run(whole, this.context));
    });
    // Any request may have opened or restored the archive, or brought it revisions.
    this.context.rechecker.wake();
    return reply;
  }

  async close(): Promise<void> {
    this.context.rechecker.stop();
    await this.context.workers.close();
    this.context.archive.close();
  }

  /** A change that meets a worker's writing is made once that is over. */
  private async inTurn(work: () => unknown): Promise<unknown> {
    const { archive, rechecker } = this.context;
    try {
      return await work();
    } catch (thrown) {
      const error = explained(thrown);
      if (!(error instanceof ArchiveTrouble && error.kind === 'in-use' && archive.isLentForWriting)) throw error;
      return rechecker.giveWayTo(archive.untilWritable().then(() => this.inTurn(work)));
    }
  }
}
