/** Where the user's archive and settings are kept. */
import { resolve } from 'node:path';
import envPaths from 'env-paths';

export function dataFolder(): string {
  const override = process.env.LIGAMENT_HOME;
  return override ? resolve(override) : envPaths('Ligament', { suffix: '' }).data;
}
