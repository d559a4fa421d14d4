/** The Electron host: one locked-down window on the shared backend. */
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app, BrowserWindow, dialog, Menu, protocol, session } from 'electron';
import { Backend, replyWith } from '../../api/backend.ts';
import { dataFolder } from '../../installation/data-folder.ts';
import { APP_ROOT, assetPath } from '../../installation/locations.ts';
import { staticFile } from '../static-files.ts';
import { CHANNELS } from './channels.ts';
import { fileAt } from './file-dialogs.ts';
import { serveIpc } from './ipc.ts';
import { contextMenuTemplate, menuTemplate } from './menu.ts';

const SCHEME = 'ligament';
const ORIGIN = `${SCHEME}://app`;

/** Gives the way to hand the page a file. The desktop may name one before there is a page. */
const pageLoaded = Promise.withResolvers<(path: string) => Promise<void>>();
const openFile = (path: string): void => void pageLoaded.promise.then((open) => open(path));

function openNamed(values: string[], folder = ''): void {
  const path = values.findLast((value) => /^[^-].*\.(ligament|json|pdf|zip)$/i.test(value));
  if (path) openFile(resolve(folder, path));
}

async function openWindow(): Promise<void> {
  protocol.handle(SCHEME, async ({ url }) => {
    const { body, ...init } = await staticFile(new URL(url).pathname);
    return new Response(body, init);
  });
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: /^(http|ws|ftp|file)s?:/.test(url) }),
  );
  // The spell checker would download dictionaries.
  defaultSession.setSpellCheckerLanguages([]);

  const window = new BrowserWindow({
    icon: assetPath('icons', 'icon.png'),
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    webPreferences: {
      preload: join(APP_ROOT, 'out/preload/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));

  // On Windows, a synchronous box here leaves every field deaf to the keyboard.
  window.webContents.on('will-prevent-unload', async () => {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'Your last change is not saved yet.',
      buttons: ['Keep it open', 'Close without saving'],
      cancelId: 0,
    });
    if (response === 1) window.destroy();
  });
  // Drafts are in the archive, so a page that crashed can simply load again.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') window.webContents.reload();
  });
  window.webContents.on('context-menu', (_event, target) => {
    const items = contextMenuTemplate(target);
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window });
  });
  Menu.setApplicationMenu(
    Menu.buildFromTemplate(menuTemplate((command) => window.webContents.send(CHANNELS.command, command))),
  );

  const backend = new Backend(dataFolder());
  backend.context.workers.warmUp();
  serveIpc(window, ORIGIN, backend);
  app.on('second-instance', (_event, values, folder) => {
    openNamed(values, folder);
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', () => void backend.close());
  await window.loadURL(`${ORIGIN}/`);
  pageLoaded.resolve(async (path) => {
    const ticket = await replyWith(() =>
      fileAt(path).then(({ name, bytes }) => backend.context.uploads.hold(name, bytes)),
    );
    window.webContents.send(CHANNELS.opened, ticket);
  });
}

/** The single-instance lock follows this folder, so two archives can be open side by side. */
function useDataFolder(): void {
  const windowData = join(dataFolder(), 'window');
  try {
    mkdirSync(windowData, { recursive: true, mode: 0o700 });
  } catch (error) {
    const advice = 'Connect its disk or mend its permissions, or name another folder in LIGAMENT_HOME.';
    dialog.showErrorBox(
      'Ligament cannot use its data folder',
      `${dataFolder()}\n${(error as Error).message}\n\n${advice}`,
    );
    return app.exit(1);
  }
  app.setPath('userData', windowData);
}

useDataFolder();
if (app.requestSingleInstanceLock()) {
  // An AppImage passes this switch where the system allows no sandbox.
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox();
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  openNamed(process.argv.slice(1));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openFile(path);
  });
  // Awaiting this at the top level would keep an ES module entry from ever becoming ready.
  void app.whenReady().then(openWindow);
} else app.quit();
