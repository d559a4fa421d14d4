/** Runs long work in worker threads. Idle workers are kept, and with them the shapes they have solved. */
import { Worker } from 'node:worker_threads';
import { InputError, refuse } from '../../src-core/fields/problems.ts';
import { Cancelled } from '../files/cancelled.ts';
import { WORKER_FILE } from '../installation/locations.ts';
import type { TaskInput, TaskName, TaskOutput } from './tasks.ts';
import type { WorkerReply, WorkerRequest } from './worker.ts';

const MAX_IDLE = 2;
const MAX_HEAP_MB = 2048;
/** These hold the database, which must not lose its thread midway. They are asked to stop, and waited for. */
const STOPS_ITSELF: TaskName[] = ['archiveJob', 'copyDatabase'];

interface Job {
  /** The share done, then 1 once it is to stop. Shared memory, so that a busy worker reports and hears without yielding. */
  state: Float64Array;
  abort: AbortController;
}

function replyOf(worker: Worker, signal: AbortSignal | undefined): Promise<WorkerReply> {
  const { promise, resolve, reject } = Promise.withResolvers<WorkerReply>();
  const ended = (): void => reject(new Error('The worker stopped without an answer'));
  const aborted = (): void => reject(new Cancelled());
  worker.on('message', resolve).on('error', reject).on('messageerror', reject).on('exit', ended);
  signal?.addEventListener('abort', aborted);
  return promise.finally(() => {
    worker.off('message', resolve).off('error', reject).off('messageerror', reject).off('exit', ended);
    signal?.removeEventListener('abort', aborted);
  });
}

export class WorkerPool {
  private readonly idle = new Set<Worker>();
  private readonly jobs = new Map<string, Job>();
  private readonly running = new Set<Promise<unknown>>();
  private readonly heapMb: number;

  constructor(heapMb = MAX_HEAP_MB) {
    this.heapMb = heapMb;
  }

  /** Starts a worker while the window opens, so that the first analysis does not wait for one. */
  warmUp(): void {
    this.idle.add(this.start());
  }

  /** `job` names the run for `progress` and `cancel`. */
  run<Name extends TaskName>(
    task: Name,
    input: TaskInput<Name>,
    job: string = crypto.randomUUID(),
  ): Promise<TaskOutput<Name>> {
    return this.within(job, async ({ state, abort }) => {
      if (abort.signal.aborted) throw new Cancelled();
      const reply = await this.ask({ task, input, state }, STOPS_ITSELF.includes(task) ? undefined : abort.signal);
      if ('problems' in reply) throw new InputError(reply.problems);
      if ('error' in reply) throw reply.error;
      // An import that had committed before it heard has not been canceled.
      if ('isCanceled' in reply) throw new Cancelled();
      return reply.value as TaskOutput<Name>;
    });
  }

  /** Keeps `name` open to `cancel` throughout `work`, also before and between its runs. */
  async within<Value>(name: string, work: (job: Job) => Promise<Value>): Promise<Value> {
    const outer = this.jobs.get(name);
    if (outer) return work(outer);
    const job = { state: new Float64Array(new SharedArrayBuffer(16)), abort: new AbortController() };
    this.jobs.set(name, job);
    const outcome = work(job);
    this.running.add(outcome);
    try {
      return await outcome;
    } finally {
      this.jobs.delete(name);
      this.running.delete(outcome);
    }
  }

  progress(job: string): number | null {
    return this.jobs.get(job)?.state[0] ?? null;
  }

  cancel(name: string): void {
    const job = this.jobs.get(name);
    job?.state.set([1], 1);
    job?.abort.abort();
  }

  async close(): Promise<void> {
    for (const job of this.jobs.keys()) this.cancel(job);
    await Promise.allSettled(this.running);
    await Promise.all([...this.idle].map((worker) => worker.terminate()));
  }

  private async ask(request: WorkerRequest, signal: AbortSignal | undefined): Promise<WorkerReply> {
    // The one that answered last holds the case that is being edited.
    const worker = [...this.idle].at(-1) ?? this.start();
    this.idle.delete(worker);
    try {
      worker.postMessage(request);
      const reply = await replyOf(worker, signal);
      if (this.idle.size < MAX_IDLE) this.idle.add(worker);
      else void worker.terminate();
      return reply;
    } catch (error) {
      void worker.terminate();
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      return refuse('', `This needs more than ${this.heapMb} MB of memory, so it was stopped. Nothing was changed.`);
    }
  }

  private start(): Worker {
    const worker = new Worker(WORKER_FILE, { resourceLimits: { maxOldGenerationSizeMb: this.heapMb } });
    const forget = (): void => void this.idle.delete(worker);
    return worker.on('error', forget).on('exit', forget);
  }
}
