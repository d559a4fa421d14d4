/** Where the program is. The same code runs from source, from `out/` and from a packed application. */
import { dirname, join } from 'node:path';

// Importing it would also load its streams, which every command would wait for.
const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');

function rootAbove(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error('The installation is incomplete: package.json is missing');
  return rootAbove(dirname(folder));
}

export const APP_ROOT = rootAbove(import.meta.dirname);
export const VERSION = (JSON.parse(readFileSync(join(APP_ROOT, 'package.json'), 'utf8')) as { version: string })
  .version;
export const RENDERER_FOLDER = join(APP_ROOT, 'out/renderer');
export const WORKER_FILE = join(
  APP_ROOT,
  import.meta.filename.endsWith('.ts') ? 'src-main/workers/worker.ts' : 'out/main/worker.js',
);

export function assetPath(...parts: string[]): string {
  return join(APP_ROOT, 'assets', ...parts);
}
