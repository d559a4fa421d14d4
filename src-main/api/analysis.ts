import { z } from 'zod';
import { withTypedPoints } from '../workers/typed-points.ts';
import { handler } from './handler.ts';

const job = z.string().max(100);

export const analysisHandlers = {
  'analysis.run': handler(z.strictObject({ case: z.unknown(), job }), (input, { workers }) =>
    workers.run('analyse', withTypedPoints(input.case), input.job),
  ),
  'analysis.study': handler(z.strictObject({ case: z.unknown(), id: z.string(), job }), (input, { workers }) =>
    workers.run('study', input, input.job),
  ),
  'analysis.progress': handler(z.strictObject({ job }), (input, { workers }) => workers.progress(input.job)),
  'analysis.cancel': handler(z.strictObject({ job }), (input, { workers }) => workers.cancel(input.job)),
};
