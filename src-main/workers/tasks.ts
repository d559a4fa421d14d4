/** The work that runs off the main thread. */
import { analyse, analyseForReport, runStudy } from '../../src-core/analyse.ts';
import { startJob } from '../../src-core/jobs/start-job.ts';
import type { Progress } from '../../src-core/numerics/progress.ts';
import type { StudyResult } from '../../src-core/repairs/kind/study.ts';
import type { Result } from '../../src-core/results/result.ts';
import { checkReferenceTopics } from '../../src-core/verification/reference-case.ts';
import { copyDatabase } from '../archive/store/database-file.ts';
import { archiveJob } from './archive-job.ts';
import { withListedPoints } from './typed-points.ts';

export const TASKS = {
  copyDatabase,
  archiveJob,
  selftest: checkReferenceTopics,
  analyse: (input: unknown, progress: Progress): Result => analyse(withListedPoints(input), progress),
  startJob,
  analyseForReport,
  study: (input: { case: unknown; id: string }, progress: Progress): StudyResult =>
    runStudy(input.case, input.id, progress),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
