/**
 * Another version of the program may schedule or index differently, so every aircraft is derived anew. Until its turn,
 * each keeps the lines that it had.
 */
import { BASIS } from '../../installation/methods-version.ts';
import type { Archive } from '../store/archive.ts';
import { getSetting, setSetting } from '../store/settings.ts';
import { deriveAircraft } from './derive.ts';

/** Short enough for a change that waits its turn. */
const SLICE_MS = 60;
/** So few aircraft and repairs are done in about as long. */
const FEW = 200;
const MERGED_PAGES = 50;
/** SQLite's own. */
const USUAL_AUTOMERGE = 4;

export function outdatedAircraft(archive: Archive): string[] {
  if (getSetting(archive, 'derivedBy') === BASIS) return [];
  return archive.all<{ id: string }>('SELECT id FROM aircraft').map(({ id }) => id);
}

/** Merges a little of the search index, and says whether there was any to merge. */
function mergeSome(archive: Archive): boolean {
  const changes = (): number => (archive.get('SELECT total_changes() AS count') as { count: number }).count;
  const before = changes();
  archive.run(`INSERT INTO words (words, rank) VALUES ('merge', ${MERGED_PAGES})`);
  return changes() - before > 1;
}

/** Derives the next few, and gives the rest. */
export function deriveSome(archive: Archive, ids: string[], sliceMs = SLICE_MS): string[] {
  const left = [...ids];
  const until = performance.now() + sliceMs;
  const hasTime = (): boolean => performance.now() < until;
  archive.db
    .transaction(() => {
      // Left to itself, the index would merge for up to half a second at a time.
      archive.run("INSERT INTO words (words, rank) VALUES ('automerge', 0)");
      let isMerging = mergeSome(archive);
      while (isMerging && hasTime()) isMerging = mergeSome(archive);
      for (let id = isMerging ? undefined : left.pop(); id !== undefined; id = hasTime() ? left.pop() : undefined)
        deriveAircraft(archive, id);
      archive.run(`INSERT INTO words (words, rank) VALUES ('automerge', ${USUAL_AUTOMERGE})`);
      if (left.length === 0) setSetting(archive, 'derivedBy', BASIS);
    })
    .immediate();
  return left;
}

export function deriveIfSmall(archive: Archive): void {
  if (getSetting(archive, 'derivedBy') === BASIS) return;
  const ids = outdatedAircraft(archive);
  const { count } = archive.get('SELECT count(*) AS count FROM repairs') as { count: number };
  if (ids.length + count <= FEW) deriveSome(archive, ids, Infinity);
}
