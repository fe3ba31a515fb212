// Every call that the tests make to Electron's API. Each must work on Electron 33 and on 45.
// The functions given to `evaluate` run in the main process, and cannot see the rest of this file.
import type { ElectronApplication as App } from '@playwright/test';

/** Globals of the main process, which the stand-ins below create. */
declare const messageBoxes: { buttons: string[]; answer: (label: string) => void }[];
declare const escapes: string[];

interface ClipboardContent {
  text?: string;
  html?: string;
  /** In base64. */
  png?: string;
}

/** The clipboard before Electron 44. */
interface SynchronousClipboard {
  write(data: { text?: string; html?: string; image?: Electron.NativeImage }): void;
}

export function readClipboardText(app: App) {
  return app.evaluate(({ clipboard }) => clipboard.readText());
}

export function writeClipboardText(app: App, text: string) {
  return app.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
}

/** Since Electron 44 `write` takes a list of `ClipboardItem`s, and throws on the object that it took before. */
export function writeClipboard(app: App, content: ClipboardContent) {
  return app.evaluate(async ({ clipboard, ClipboardItem, nativeImage }, { png, ...texts }) => {
    const bytes = png === undefined ? undefined : Buffer.from(png, 'base64');
    if (typeof ClipboardItem === 'undefined') {
      const image = bytes && { image: nativeImage.createFromBuffer(bytes) };
      (clipboard as unknown as SynchronousClipboard).write({ ...texts, ...image });
      return;
    }
    const types: Record<string, string | Blob> = {};
    if (texts.text !== undefined) types['text/plain'] = texts.text;
    if (texts.html !== undefined) types['text/html'] = texts.html;
    if (bytes) types['image/png'] = new Blob([bytes], { type: 'image/png' });
    await clipboard.write([new ClipboardItem(types)]);
  }, content);
}

export function isMenuItemEnabled(app: App, id: string) {
  return app.evaluate(({ Menu }, id) => Menu.getApplicationMenu()?.getMenuItemById(id)?.enabled, id);
}

export async function clickMenuItem(app: App, id: string) {
  await app.evaluate(({ Menu }, id) => Menu.getApplicationMenu()?.getMenuItemById(id)?.click(), id);
}

export function windowSize(app: App) {
  return app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.getSize());
}

export function resizeWindow(app: App, width: number, height: number) {
  return app.evaluate(
    ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0]!.setSize(size.width, size.height),
    { width, height },
  );
}

export function closeWindow(app: App) {
  return app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.close());
}

/** Playwright gives up on a page that hangs or has crashed, so main does the looking. */
export function runInPage(app: App, script: string): Promise<unknown> {
  return app.evaluate(
    ({ BrowserWindow }, code) => BrowserWindow.getAllWindows()[0]!.webContents.executeJavaScript(code),
    script,
  );
}

/** Kills the window's process, and waits until its page has loaded again. */
export function crashPage(app: App) {
  return app.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]!;
    const rebuilt = new Promise<void>((resolve) => webContents.once('did-finish-load', () => resolve()));
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await rebuilt;
  });
}

/** Reports the window as hung, which Chromium takes many seconds to notice. Resolves once it has loaded again. */
export function reportUnresponsive(app: App) {
  return app.evaluate(({ BrowserWindow }) => {
    const window = BrowserWindow.getAllWindows()[0]!;
    window.emit('unresponsive');
    return new Promise<void>((resolve) => window.webContents.once('did-finish-load', () => resolve()));
  });
}

/** Has the page go to an address, and tells whether the app stopped it. */
export function isNavigationStopped(app: App, url: string) {
  return app.evaluate(({ BrowserWindow }, url) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]!;
    void webContents.executeJavaScript(`location.href = '${url}'`);
    return new Promise<boolean>((resolve) =>
      webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
    );
  }, url);
}

/** Makes the native Open and Save dialogs answer with these paths. With none, they are cancelled. */
export function answerFileDialogs(app: App, paths: string[]) {
  return app.evaluate(({ dialog }, paths) => {
    const canceled = paths.length === 0;
    dialog.showOpenDialog = async () => ({ canceled, filePaths: paths });
    dialog.showSaveDialog = async () => ({ canceled, filePath: paths[0] ?? '' });
  }, paths);
}

/** Stands in for the system's message boxes, which then wait for `answerMessageBox`. */
export function catchMessageBoxes(app: App) {
  return app.evaluate(({ dialog }) => {
    Object.assign(globalThis, { messageBoxes: [] });
    dialog.showMessageBox = (
      _window: unknown,
      { buttons = [], signal }: Electron.MessageBoxOptions = { message: '' },
    ) =>
      new Promise((resolve) => {
        const answer = (label: string) =>
          resolve({ response: buttons.indexOf(label), checkboxChecked: false });
        signal?.addEventListener('abort', () => answer('Cancel'));
        messageBoxes.push({ buttons, answer });
      });
  });
}

export function messageBoxButtons(app: App) {
  return app.evaluate(() => messageBoxes.at(-1)?.buttons);
}

export function answerMessageBox(app: App, label: string) {
  return app.evaluate((_electron, label) => messageBoxes.pop()?.answer(label), label);
}

/**
 * Records, and does not open, each address that is handed to the system's browser. `trapTitle` is recorded too if a
 * script makes it the page's title. Gives a function that reads the record.
 */
export async function recordEscapes(app: App, trapTitle: string) {
  await app.evaluate(({ shell, BrowserWindow }, trapTitle) => {
    Object.assign(globalThis, { escapes: [] });
    shell.openExternal = async (url) => void escapes.push(url);
    BrowserWindow.getAllWindows()[0]!.on('page-title-updated', (_event, title) => {
      if (title === trapTitle) escapes.push(title);
    });
  }, trapTitle);
  return () => app.evaluate(() => escapes);
}

/** Makes the next print fail with `No printer for N lines`, where N counts the paragraphs that it was given. */
export function failNextPrint(app: App) {
  return app.evaluate(({ app }) => {
    app.once('web-contents-created', (_event, contents) => {
      contents.print = async (_options, done) =>
        done?.(
          false,
          `No printer for ${await contents.executeJavaScript('document.querySelectorAll("p").length')} lines`,
        );
    });
  });
}
