/** The archive, with the work that it hands to another thread. It does not know who does that work. */
import type { ReportResult } from '../../../src-core/analyse.ts';
import type { StudyResult } from '../../../src-core/repairs/kind/study.ts';
import type { Result } from '../../../src-core/results/result.ts';
import type { Archive } from './archive.ts';
import type { copyDatabase } from './database-file.ts';

/** `job` names the run, for progress and cancel. */
export interface Workers {
  run(task: 'copyDatabase', input: Parameters<typeof copyDatabase>[0]): Promise<unknown>;
  run(task: 'archiveJob', input: { folder: string; name: 'deriveSome'; input: string[] }): Promise<unknown>;
  run(task: 'analyse', input: unknown, job?: string): Promise<Result>;
  run(task: 'analyseForReport', input: unknown, job?: string): Promise<ReportResult>;
  run(task: 'study', input: { case: unknown; id: string }, job?: string): Promise<StudyResult>;
}

export interface Services {
  archive: Archive;
  workers: Workers;
}
