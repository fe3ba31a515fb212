import { join } from 'node:path';
import { app } from 'electron';
import * as v from 'valibot';
import { DEFAULT_SETTINGS, settingsSchema } from '../../shared/protocol/settings.ts';
import { startAutosave } from '../actions/autosave.ts';
import { quitUnasked } from '../actions/closing.ts';
import type { Context } from '../actions/context.ts';
import { findImage } from '../actions/images.ts';
import { openBlank, openFiles, openWelcome } from '../actions/opening.ts';
import { runAction } from '../actions/run-action.ts';
import { makePrivateFolder } from '../files/private-files.ts';
import { openGateway } from '../ipc/gateway.ts';
import { createHandlers } from '../ipc/handlers.ts';
import { serveOrigin } from '../ipc/origin.ts';
import { confineRequests } from '../ipc/security.ts';
import { AppMenu } from '../windows/menu.ts';
import { followWorkspace } from '../windows/system-state.ts';
import { localDefaults, userName } from '../workspace/local-defaults.ts';
import { describeSession, restoreSession, sessionSchema } from '../workspace/session.ts';
import { StoredFile } from '../workspace/stored-file.ts';
import { WorkspaceStore } from '../workspace/workspace.ts';
import type { LaunchOptions } from './arguments.ts';
import { createContext } from './create-context.ts';

const SESSION_INTERVAL_MS = 1000;

const wordsSchema = v.object({ words: v.array(v.string()) });
const secondLaunch = v.object({ files: v.array(v.string()) });

export function startApp(options: LaunchOptions): void {
  const files = [...options.files];
  const running = app.whenReady().then(() => run({ ...options, files }));
  const show = (paths: readonly string[]): void =>
    void running.then((context) => bringForward(context, paths));
  app.on('second-instance', (_event, _argv, _folder, data) =>
    show(v.is(secondLaunch, data) ? data.files : []),
  );
  app.on('activate', (_event, hasWindows) => hasWindows || show([]));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    if (app.isReady()) show([path]);
    else files.push(path);
  });
  // Closing the last window ends the app where that is the custom; see `closeWindow`.
  app.on('window-all-closed', () => undefined);
}

async function bringForward(context: Context, paths: readonly string[]): Promise<void> {
  const window = context.windows.current ?? context.windows.create();
  context.windows.focus(window);
  await openFiles(context, window, paths);
  if (context.workspace.tabs.length === 0) openBlank(context, window);
}

async function run({ files, vim }: LaunchOptions): Promise<Context> {
  const folder = app.getPath('userData');
  makePrivateFolder(folder);
  const problems: string[] = [];
  let report = (problem: string): void => void problems.push(problem);
  const settingsFile = new StoredFile(join(folder, 'settings.json'), v.partial(settingsSchema), (problem) =>
    report(problem),
  );
  const sessionFile = new StoredFile(join(folder, 'session.json'), sessionSchema, (problem) =>
    report(problem),
  );
  const wordsFile = new StoredFile(join(folder, 'words.json'), wordsSchema, (problem) => report(problem));
  const stored = {
    ...DEFAULT_SETTINGS,
    ...localDefaults(app.getLocaleCountryCode(), userName()),
    ...settingsFile.read(),
  };
  const session = sessionFile.read();

  const workspace = new WorkspaceStore({
    documents: {},
    windows: {},
    recentFiles: session?.recentFiles ?? [],
    canReopenTab: false,
    isScreenReaderOn: app.isAccessibilitySupportEnabled(),
    settings: { ...stored, vim: vim || stored.vim },
    personalWords: wordsFile.read()?.words ?? [],
  });

  let isEnding = false;
  const sessionTimer = setInterval(
    () => void sessionFile.write(describeSession(context)),
    SESSION_INTERVAL_MS,
  );
  const context = createContext(folder, workspace, async (abandoned = []) => {
    if (isEnding) return;
    isEnding = true;
    clearInterval(sessionTimer);
    await Promise.all([sessionFile.write(describeSession(context)), settingsFile.idle, wordsFile.idle]);
    await Promise.all(
      documents.ids.map((id) => documents.close(id, { keepsJournal: !abandoned.includes(id) })),
    );
    for (const window of windows.ids) windows.destroy(window);
    app.off('before-quit', onSystemQuit).quit();
  });
  const { documents, prompts, windows } = context;
  report = (problem) => prompts.notify(windows.current ?? '', problem);

  // Electron's own dialog would stop the event loop, and with it the journals.
  process.on('uncaughtException', (error) => {
    console.error(error);
    report(`Something went wrong inside Deckle. ${error.message}`);
  });

  function onSystemQuit(event: Electron.Event): void {
    event.preventDefault();
    void quitUnasked(context);
  }
  app.on('before-quit', onSystemQuit);

  confineRequests((document, contents) =>
    workspace.tabsOf(document).some((tab) => tab.window === windows.idOf(contents)),
  );
  documents.mayLoad = serveOrigin((document, src) => findImage(context, document, src));
  followWorkspace(context);
  const window = restoreSession(context, session);
  const menu = new AppMenu(context, {
    run: (from, action) => void runAction(context, from, action),
    openFile: (from, path) => void openFiles(context, from, [path]),
  });
  openGateway(context, createHandlers(context, menu));
  startAutosave(context);
  problems.forEach(report);

  let isVimForced = vim;
  workspace.onChange(
    ({ settings }) => settings,
    (settings) => {
      // `--vim` is for this run only.
      isVimForced &&= settings.vim;
      void settingsFile.write({ ...settings, vim: isVimForced ? stored.vim : settings.vim });
    },
  );
  workspace.onChange(
    ({ personalWords }) => personalWords,
    (words) => void wordsFile.write({ words }),
  );

  // A journal says which file it belongs to only once it has been read.
  const unplaced = documents.ids.filter((id) => workspace.state.documents[id]?.path === null);
  if (files.length > 0) await Promise.all(unplaced.map((id) => documents.whenLoaded(id)));
  await openFiles(context, window, files);
  if (workspace.tabs.length === 0) openWelcome(context, window);
  return context;
}
