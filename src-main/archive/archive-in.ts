import { deriveIfSmall } from './derived/outdated.ts';
import { Archive } from './store/archive.ts';

/** The archive in this folder. It opens on first use. After an upgrade, the rechecker finishes what opening leaves outdated. */
export function archiveIn(folder: string, migrations?: string[]): Archive {
  return new Archive(folder, deriveIfSmall, migrations);
}
