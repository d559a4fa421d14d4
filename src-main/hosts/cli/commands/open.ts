import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type Command, InvalidArgumentError } from 'commander';
import { refuse } from '../../../../src-core/fields/problems.ts';
import { dataFolder } from '../../../installation/data-folder.ts';
import { APP_ROOT } from '../../../installation/locations.ts';
import { electronBinary } from '../../electron/binary.ts';

interface OpenOptions {
  browser?: boolean;
  launch: boolean;
  port?: number;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('It must be a whole number up to 65535.');
  return Number(text);
}

async function ranInElectron(): Promise<boolean> {
  const binary = electronBinary();
  if (!binary) {
    console.log("Electron's binary is not installed, so Ligament opens in your browser.");
    return false;
  }
  const [code] = (await once(spawn(binary, [APP_ROOT], { stdio: 'inherit' }), 'exit').catch(() => [1])) as [
    number | null,
  ];
  if (code !== 0) console.log('Electron could not run here, so Ligament opens in your browser.');
  return code === 0;
}

async function serve({ launch, port }: OpenOptions): Promise<void> {
  const [{ Backend }, { startBrowserHost }] = await Promise.all([
    import('../../../api/backend.ts'),
    import('../../browser/server.ts'),
  ]);
  const backend = new Backend(dataFolder());
  const host = await startBrowserHost(backend, port).catch((error: unknown) =>
    refuse('--port', (error as Error).message),
  );
  backend.context.workers.warmUp();
  console.log(`Archive: ${dataFolder()}\nLigament is at this address until you press Ctrl+C:\n${host.url}`);
  if (launch) {
    const { default: open } = await import('open');
    await open(host.url).catch(() => console.log('No browser could be started; paste the address into one.'));
  }
  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  await host.close();
  await backend.close();
}

export function addCommands(program: Command): void {
  program
    .command('open')
    .description('open the application: in Electron where it is installed, otherwise in the browser')
    .option('--browser', 'use the browser even where Electron is installed')
    .option('--no-launch', "only print the browser host's address")
    .option('--port <number>', "the browser host's port; 0 takes a free one", parsePort)
    .action(async (options: OpenOptions) => {
      const wantsBrowser = options.browser || !options.launch || options.port !== undefined;
      if (wantsBrowser || !(await ranInElectron())) await serve(options);
    });
}
