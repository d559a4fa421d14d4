/**
 * Another version of the program may schedule or index differently, so every aircraft is derived anew. Until its turn,
 * each keeps the lines that it had.
 */
import { BASIS } from '../../installation/methods-version.ts';
import type { Archive } from '../store/archive.ts';
import { getSetting, setSetting } from '../store/settings.ts';
import { deriveAircraft } from './derive.ts';

/** Short enough for a change that waits its turn. */
const SLICE_MS = 80;
/** So few aircraft and repairs are done in about as long. */
const FEW = 200;

export function outdatedAircraft(archive: Archive): string[] {
  if (getSetting(archive, 'derivedBy') === BASIS) return [];
  return archive.all<{ id: string }>('SELECT id FROM aircraft').map(({ id }) => id);
}

/** Derives the next few, and gives the rest. For a worker: the search index may take half a second to merge. */
export function deriveSome(archive: Archive, ids: string[], sliceMs = SLICE_MS): string[] {
  const left = [...ids];
  const until = performance.now() + sliceMs;
  archive.db
    .transaction(() => {
      for (let id = left.pop(); id !== undefined; id = performance.now() < until ? left.pop() : undefined)
        deriveAircraft(archive, id);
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
