// A window that hangs cannot show a question, so these tests stand in for the system's message box.
import { expect, test, type Deckle } from './support/deckle.ts';

/** A global of the main process. */
declare const asked: { buttons: string[]; answer: (label: string) => void }[];

async function catchMessageBoxes(deckle: Deckle) {
  await deckle.app.evaluate(({ dialog }) => {
    Object.assign(globalThis, { asked: [] });
    dialog.showMessageBox = (
      _window: unknown,
      { buttons = [], signal }: Electron.MessageBoxOptions = { message: '' },
    ) =>
      new Promise((resolve) => {
        const answer = (label: string) =>
          resolve({ response: buttons.indexOf(label), checkboxChecked: false });
        signal?.addEventListener('abort', () => answer('Cancel'));
        asked.push({ buttons, answer });
      });
  });
}

async function answer(deckle: Deckle, buttons: string[], label: string) {
  const latest = () => deckle.app.evaluate(() => asked.at(-1)?.buttons);
  await expect.poll(latest, { timeout: 20_000 }).toEqual(buttons);
  await deckle.app.evaluate((_electron, chosen) => asked.pop()?.answer(chosen), label);
}

/** Playwright gives up on a page that hangs or has crashed, so main does the looking. */
function inPage(deckle: Deckle, script: string) {
  return deckle.app.evaluate(
    ({ BrowserWindow }, code) => BrowserWindow.getAllWindows()[0]!.webContents.executeJavaScript(code),
    script,
  );
}

async function editAndHang(deckle: Deckle) {
  await deckle.open('a.html', '<p>file</p>\n');
  await deckle.page.keyboard.insertText('edited ');
  await deckle.expectModified(true);
  await deckle.expectEnabled('save');
  await catchMessageBoxes(deckle);
  await inPage(deckle, 'void setTimeout(() => { for (;;); })');
}

test('a hung window is reloaded only when the user says so', async ({ deckle }) => {
  await editAndHang(deckle);
  const rebuilt = deckle.app.evaluate(({ BrowserWindow }) => {
    const window = BrowserWindow.getAllWindows()[0]!;
    // Chromium takes many seconds to notice.
    window.emit('unresponsive');
    return new Promise<void>((resolve) => window.webContents.once('did-finish-load', () => resolve()));
  });
  await answer(deckle, ['Wait', 'Reload'], 'Reload');
  await rebuilt;
  await expect
    .poll(() => inPage(deckle, 'document.querySelector("[role=textbox]")?.textContent'))
    .toBe('edited file');
});

test('closing and saving ask when a window does not hand over its edits', async ({ deckle }) => {
  await editAndHang(deckle);
  await deckle.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.close());
  await answer(deckle, ['Wait', 'Close Anyway', 'Cancel'], 'Cancel');

  await deckle.menu('save');
  await answer(deckle, ['Wait', 'Save Anyway', 'Cancel'], 'Save Anyway');
  await expect.poll(() => deckle.read('a.html')).toBe('<p>edited file</p>\n');
});
