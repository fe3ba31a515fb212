import { once } from 'node:events';
import { expect, test } from '../support/deckle.ts';
import { crashPage, runInPage } from '../support/electron.ts';

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';

test('after a kill every document is back with its unsaved edits, untitled ones and images too', async ({
  deckle,
}) => {
  await deckle.open('a.html', '<p>file</p>\n');
  await deckle.page.keyboard.insertText('edited ');
  await deckle.press('Mod+n');
  await expect(deckle.editor).toHaveText('');
  await deckle.page.keyboard.insertText('keep');
  await deckle.editor.evaluate((element, base64) => {
    const clipboardData = new DataTransfer();
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    clipboardData.items.add(new File([bytes], 'p.png', { type: 'image/png' }));
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, PIXEL);
  await deckle.expectJournalled(PIXEL);
  await deckle.kill();

  await deckle.launch('a.html');
  await expect(deckle.page.locator('[role=tab][data-modified=true]')).toHaveCount(2);
  await expect(deckle.editor).toHaveText('edited file');
  await deckle.page.getByRole('tab', { name: 'Untitled' }).click();
  await expect(deckle.editor).toContainText('keep');
  await expect(deckle.editor.locator('img')).toHaveJSProperty('naturalWidth', 1);
  expect(deckle.read('a.html')).toBe('<p>file</p>\n');

  // A logout asks nothing and loses nothing.
  const exited = once(deckle.app.process(), 'exit');
  await deckle.app.close();
  await exited;
  await deckle.launch();
  await expect(deckle.editor).toContainText('keep');
  await deckle.expectModified(true);
});

test('a crashed window is rebuilt from main', async ({ deckle }) => {
  await deckle.open('a.html', '<p>file</p>\n');
  await deckle.page.keyboard.insertText('edited ');
  await deckle.expectJournalled('edited');
  await crashPage(deckle.app);
  const text = () => runInPage(deckle.app, 'document.querySelector("[role=textbox]")?.textContent');
  await expect.poll(text).toBe('edited file');
});
