import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../build/script.ts';
import { expect, test } from './support/deckle.ts';

const icon = (size: number) => readFileSync(join(projectRoot, `build/icons/${size}x${size}.png`));

test('Save As into another folder brings the images, and replaces no file', async ({ deckle }) => {
  deckle.write('old/i/a.png', icon(32));
  deckle.write('old/b.png', icon(32));
  deckle.write('new/b.png', icon(128));
  await deckle.open('old/a.md', '*  ![](i/a.png) ![](b.png)\n');
  await deckle.answerFileDialogs('new/c.md');
  await deckle.press('Mod+Shift+s');
  await expect(() => expect(deckle.read('new/c.md')).toBe('*  ![](i/a.png) ![](c.assets/b.png)\n')).toPass();
  await deckle.expectModified(false);
  for (const name of ['a.png', 'c.assets'])
    await expect(deckle.editor.locator(`img[src*="${name}"]`)).toHaveJSProperty('naturalWidth', 32);
  expect(readFileSync(deckle.path('new/i/a.png'))).toEqual(icon(32));
  expect(readFileSync(deckle.path('new/b.png'))).toEqual(icon(128));
  expect(deckle.read('old/a.md')).toBe('*  ![](i/a.png) ![](b.png)\n');
});

test('a PDF has nothing that is hidden', async ({ deckle }) => {
  await deckle.open('a.md', '# Shown\n\n<div hidden>\n\n# Private\n\n</div>\n');
  await deckle.answerFileDialogs('a.pdf');
  await deckle.press('Mod+Shift+s');
  await expect(() => expect(deckle.read('a.pdf')).toContain('/Title (Shown)')).toPass();
  expect(deckle.read('a.pdf')).not.toContain('Private');
});

test('code from VS Code is a block in its language', async ({ deckle }) => {
  await deckle.open('a.md', '');
  await deckle.editor.evaluate((editor) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'if a:\n\tb');
    clipboardData.setData('vscode-editor-data', '{"version":1,"multicursorText":null,"mode":"python"}');
    editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  expect(await deckle.saved('a.md')).toContain('```python\nif a:\n\tb\n```');
});
