import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';

export default defineConfig({
  main: {
    build: {
      // Every command needs these. Node loads one bundle far faster than their hundreds of files.
      externalizeDeps: { exclude: ['commander', 'd3-scale', 'env-paths', 'jsonc-parser', 'ml-matrix', 'zod'] },
      rollupOptions: {
        input: {
          electron: 'src-main/hosts/electron/main.ts',
          cli: 'src-main/hosts/cli/main.ts',
          worker: 'src-main/workers/worker.ts',
        },
        // For a quick start: few files, small, and in ASCII, which Node need not decode. Stack traces keep their names.
        output: {
          charset: 'ascii',
          comments: false,
          minify: { compress: false, mangle: { keepNames: true } },
          codeSplitting: {
            groups: [
              { name: 'basics', test: /(cli.terminal|installation.locations)\.ts$/ },
              { name: 'analysis', test: /src-core.(analyse|results.headline)\.ts$/ },
            ],
          },
        },
      },
    },
  },
  preload: {
    // A sandboxed preload script cannot be an ES module.
    build: {
      rollupOptions: {
        input: { preload: 'src-main/hosts/electron/preload.ts' },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [svelte({ configFile: false })],
    build: { chunkSizeWarningLimit: 4000, rollupOptions: { input: 'src-renderer/index.html' } },
  },
});
