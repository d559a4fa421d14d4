/**
 * The long work on an archive. Each job runs in a worker, on a connection of its own, and stops where `progress`
 * throws. An import is one transaction, so one that stops or fails changes nothing.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { refuse } from '../../src-core/fields/problems.ts';
import type { Progress } from '../../src-core/numerics/progress.ts';
import type { HeldFile } from '../files/transfers.ts';
import { deriveSome } from './derived/outdated.ts';
import { requireSignedAsStated } from './history/check-received.ts';
import { exportHistory } from './history/export-history.ts';
import { type HistoryFile, unpackHistory } from './history/history-format.ts';
import { writeHistoryPdf } from './history/history-pdf.ts';
import { mergeHistory } from './history/import-history.ts';
import { type ListOutcome, mergeList } from './list-import/import-list.ts';
import { type ListPreview, previewOf } from './list-import/list-preview.ts';
import { readList } from './list-import/read-list.ts';
import { dueList, type DueQuery } from './lists/due-list.ts';
import { writeDueSheet } from './lists/due-sheet.ts';
import type { SheetFormat } from './lists/write-sheet.ts';
import { change, record, rehearse } from './records/change.ts';
import { Archive } from './store/archive.ts';

interface ListInput {
  file: HeldFile;
  options: Parameters<typeof readList>[1];
}
type Merged = ReturnType<typeof mergeHistory>;

/** A preview writes to a copy, so that the archive itself stays free for other changes. */
function rehearseOnCopy<Value>(archive: Archive, work: (copy: Archive) => Value): Value {
  const folder = mkdtempSync(join(archive.folder, 'preview-'));
  const copy = Archive.asGuest(folder);
  try {
    archive.run('VACUUM INTO ?', copy.file);
    return rehearse(copy, () => work(copy));
  } finally {
    copy.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

async function received({ bytes }: HeldFile): Promise<HistoryFile> {
  const history = unpackHistory(bytes);
  await requireSignedAsStated(history);
  return history;
}

export const ARCHIVE_JOBS = {
  async previewList(archive: Archive, { file, options }: ListInput, progress: Progress): Promise<ListPreview> {
    const layout = await readList(file, options);
    return previewOf(
      layout,
      rehearseOnCopy(archive, (copy) => mergeList(copy, layout, progress)),
    );
  },

  async importList(
    archive: Archive,
    { file, options, skipProblems }: ListInput & { skipProblems?: boolean },
    progress: Progress,
  ): Promise<Omit<ListOutcome, 'problems'> & { problemCount: number }> {
    const layout = await readList(file, options);
    const work = (): Omit<ListOutcome, 'problems'> & { problemCount: number } => {
      const { problems, ...outcome } = mergeList(archive, layout, (share) => progress(0.8 * share));
      if (problems.length > 0 && !skipProblems) refuse('', `Nothing was imported. ${problems[0]}`);
      const skipped = problems.length > 0 ? `, leaving out ${problems.length} of its rows` : '';
      record(archive, { summary: `Imported the list ${file.name}${skipped}` });
      return { ...outcome, problemCount: problems.length };
    };
    return change(archive, work, (share) => progress(0.8 + 0.2 * share));
  },

  async previewHistory(
    archive: Archive,
    file: HeldFile,
  ): Promise<Merged & Record<'exportedAt' | 'exportedBy', string>> {
    const history = await received(file);
    const { exportedAt, exportedBy } = history.index;
    return { ...rehearseOnCopy(archive, (copy) => mergeHistory(copy, history)), exportedAt, exportedBy };
  },

  async importHistory(archive: Archive, file: HeldFile, progress: Progress): Promise<Merged> {
    const history = await received(file);
    progress(0.5);
    const work = (): Merged => {
      const outcome = mergeHistory(archive, history);
      const summary = `Imported ${file.name}, exported by ${history.index.exportedBy}`;
      record(archive, { summary, aircraftId: outcome.aircraftId });
      return outcome;
    };
    return change(archive, work, (share) => progress(0.9 + 0.1 * share));
  },

  deriveSome: (archive: Archive, ids: string[]): string[] => deriveSome(archive, ids),

  exportHistory,
  writeHistoryPdf: (archive: Archive, id: string): Promise<Uint8Array> => writeHistoryPdf(archive, id),

  exportDueList(
    archive: Archive,
    { query, format }: { query: DueQuery; format: SheetFormat },
    progress: Progress,
  ): Promise<Uint8Array> {
    // One transaction, so that a change made meanwhile cannot move a line between two statuses.
    const list = archive.db.transaction(() => dueList(archive, query))();
    progress(0.1);
    return writeDueSheet(list, format, progress);
  },
};
