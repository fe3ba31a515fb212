// A window that hangs cannot show a question, so these tests stand in for the system's message box.
import { expect, test, type Deckle } from '../support/deckle.ts';
import {
  answerMessageBox,
  catchMessageBoxes,
  closeWindow,
  messageBoxButtons,
  reportUnresponsive,
  runInPage,
} from '../support/electron.ts';

async function answer(deckle: Deckle, buttons: string[], label: string) {
  const latest = () => messageBoxButtons(deckle.app);
  await expect.poll(latest, { timeout: 20_000 }).toEqual(buttons);
  await answerMessageBox(deckle.app, label);
}

async function editAndHang(deckle: Deckle) {
  await deckle.open('a.html', '<p>file</p>\n');
  await deckle.page.keyboard.insertText('edited ');
  await deckle.expectModified(true);
  await deckle.expectEnabled('save');
  await catchMessageBoxes(deckle.app);
  await runInPage(deckle.app, 'void setTimeout(() => { for (;;); })');
}

test('a hung window is reloaded only when the user says so', async ({ deckle }) => {
  await editAndHang(deckle);
  const rebuilt = reportUnresponsive(deckle.app);
  await answer(deckle, ['Wait', 'Reload'], 'Reload');
  await rebuilt;
  await expect
    .poll(() => runInPage(deckle.app, 'document.querySelector("[role=textbox]")?.textContent'))
    .toBe('edited file');
});

test('closing and saving ask when a window does not hand over its edits', async ({ deckle }) => {
  await editAndHang(deckle);
  await closeWindow(deckle.app);
  await answer(deckle, ['Wait', 'Close Anyway', 'Cancel'], 'Cancel');

  await deckle.menu('save');
  await answer(deckle, ['Wait', 'Save Anyway', 'Cancel'], 'Save Anyway');
  await expect.poll(() => deckle.read('a.html')).toBe('<p>edited file</p>\n');
});
