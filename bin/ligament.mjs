#!/usr/bin/env node
// Hands over to the Node 24 that is installed with Ligament: the archive's native module crashes on Node 20.
import module from 'node:module';

const NEEDED_MAJOR = 24;
const entry = new URL('../out/main/cli.js', import.meta.url);

if (Number.parseInt(process.versions.node) >= NEEDED_MAJOR) {
  module.enableCompileCache();
  await import(entry.href);
} else await handOver();

async function handOver() {
  const { spawn } = await import('node:child_process');
  const { existsSync } = await import('node:fs');
  const { dirname, join } = await import('node:path');
  const { fileURLToPath } = await import('node:url');
  const folder = dirname(module.createRequire(import.meta.url).resolve('node/package.json'));
  const node = ['bin/node.exe', 'bin/node'].map((name) => join(folder, name)).find((file) => existsSync(file));
  if (!node) {
    console.error(
      `Ligament needs Node ${NEEDED_MAJOR}, and its own copy is missing. Install it again with install scripts allowed.`,
    );
    process.exit(1);
  }
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], { stdio: 'inherit' });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}
