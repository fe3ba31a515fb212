import { expect, test, type Deckle } from '../support/deckle.ts';
import { readClipboardText, writeClipboardText } from '../support/electron.ts';
import { compose } from '../support/page.ts';

const status = (deckle: Deckle) => deckle.page.locator('.editing-status');

async function expectWritten(deckle: Deckle, name: string, content: string) {
  await deckle.type(':w\n');
  await expect.poll(() => deckle.read(name)).toBe(content);
}

test('opens in normal mode, edits, repeats and writes', async ({ deckle }) => {
  await deckle.open('a.md', '- **one** two\n- three\n', '--vim');
  await expect(status(deckle)).toContainText('NORMAL');
  await expect(deckle.page.locator('.block-caret')).toBeVisible();
  await deckle.type('ddpcwuno');
  await expect(status(deckle)).toContainText('INSERT');
  await deckle.press('Escape');
  await deckle.type('k0.');
  await expectWritten(deckle, 'a.md', '- uno\n- **uno** two\n');
  await deckle.type('gz');
  await expect(status(deckle)).toContainText('Unknown command: gz');
  await deckle.type('uuu');
  await deckle.press('Control+r');
  await expectWritten(deckle, 'a.md', '- three\n- **one** two\n');
});

test('a visual block takes an insertion on every row, undone at once', async ({ deckle }) => {
  await deckle.open('a.txt', 'ab\ncd\nef\n', '--vim');
  await deckle.press('Control+v');
  await deckle.type('jjl');
  await expect(status(deckle)).toContainText('VISUAL BLOCK');
  await deckle.type('I#');
  await deckle.press('Escape');
  await expectWritten(deckle, 'a.txt', '#ab\n#cd\n#ef\n');
  await deckle.type('u');
  await expectWritten(deckle, 'a.txt', 'ab\ncd\nef\n');
});

test('marks and registers outlive a change of tab', async ({ deckle }) => {
  await deckle.launch('--vim', deckle.write('a.txt', 'other\n'), deckle.write('b.txt', 'one\ntwo\n'));
  const show = async (name: string, text: string) => {
    await deckle.page.getByRole('tab', { name }).click();
    await expect(deckle.editor.filter({ hasText: text })).toBeFocused();
  };
  await show('b.txt', 'two');
  await deckle.type('jmagg');
  await show('a.txt', 'other');
  await deckle.type('yy');
  await show('b.txt', 'two');
  await deckle.type("'ap");
  await expectWritten(deckle, 'b.txt', 'one\ntwo\nother\n');
});

test('a composition types nothing in normal or visual mode', async ({ deckle }) => {
  await deckle.open('a.txt', 'abc\n', '--vim');
  await compose(deckle, 'ㅎ', '한');
  await deckle.type('vl');
  await compose(deckle, 'ㅎ', '한');
  await expect(deckle.editor).toHaveText('abc');
  await deckle.expectModified(false);
  await deckle.type('c');
  await compose(deckle, 'ㅎ', '한');
  await expect(deckle.editor).toHaveText('한c');
});

test('"+ is the system clipboard, gj goes by lines on screen, and :wq closes', async ({ deckle }) => {
  const long = 'word '.repeat(60).trim();
  await deckle.open('a.txt', `one\n${long}\n`, '--vim');
  await deckle.type('"+yw');
  await expect.poll(() => readClipboardText(deckle.app)).toBe('one');
  await writeClipboardText(deckle.app, '!');
  await deckle.type('jgj"+P/one\n');
  await expect.poll(() => deckle.page.evaluate(() => CSS.highlights.get('vim-search')?.size)).toBe(1);
  await deckle.type(':wq\n');
  await expect(deckle.editor).toBeHidden();
  expect(deckle.read('a.txt')).toMatch(/^one\n(word ){5,30}!(word ){20,}word\n$/);
});
