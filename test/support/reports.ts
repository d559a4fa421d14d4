import { analyseForReport } from '../../src-core/analyse.ts';
import { parseCase } from '../../src-core/case/schema.ts';
import type { ReportContent } from '../../src-main/report/contents/dossier.ts';
import { dossierOf } from '../../src-main/report/contents/gather-dossier.ts';
import { example } from './cases.ts';

/** The dossier of an example, with values changed by dotted path. */
export function dossierFor(
  changes: Record<string, unknown> = {},
  extras: Partial<ReportContent> = {},
  name = 'swift-doubler',
) {
  const input = example(name, changes);
  return dossierOf({ case: parseCase(input), result: analyseForReport(input), ...extras });
}

export const attachment = (name: string, mediaType: string, bytes: Uint8Array, caption = '') => ({
  name,
  mediaType,
  bytes,
  caption,
});

export const failedChecks = ({ checks }: { checks: { passed: boolean; message: string }[] }) =>
  checks.flatMap(({ passed, message }) => (passed ? [] : message));
