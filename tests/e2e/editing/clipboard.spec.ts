import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../../build/script.ts';
import { paragraph, partsOf, run, wordFile } from '../../unit/formats/word-files.ts';
import { expect, test, type Deckle } from '../support/deckle.ts';
import { writeClipboard } from '../support/electron.ts';

const ICON = join(projectRoot, 'build/icons/128x128.png');

async function openTab(deckle: Deckle, name: string, content: string | Uint8Array) {
  deckle.write(name, content);
  await deckle.answerFileDialogs(name);
  await deckle.press('Mod+o');
  await expect(deckle.activeTab).toContainText(name);
  await expect(deckle.editor).toContainText('target');
  await expect(deckle.editor).toBeFocused();
}

async function pasteImageOverAll(deckle: Deckle) {
  await deckle.press('Mod+a', 'Mod+v');
  await expect(deckle.editor.locator('img')).toHaveJSProperty('naturalWidth', 128);
  await deckle.save();
}

test('images come along from one document to another', async ({ deckle }) => {
  deckle.write('notes/icon.png', readFileSync(ICON));
  await deckle.open('notes/a.md', 'See ![it](icon.png)\n');
  await deckle.press('Mod+a', 'Mod+c');

  await openTab(deckle, 'b.docx', wordFile(paragraph(run('target'))));
  await pasteImageOverAll(deckle);
  const saved = readFileSync(deckle.path('b.docx'));
  expect(Object.keys(partsOf(saved)).join()).toMatch(/media\/[^,]+\.png/);

  // Once reopened, the image is a part of the package. Its document is closed before it is pasted.
  await deckle.press('Mod+w');
  await deckle.answerFileDialogs('b.docx');
  await deckle.press('Mod+o');
  await expect(deckle.editor.locator('img')).toHaveAttribute('src', /embedded-/);
  await deckle.press('Mod+a', 'Mod+c', 'Mod+w');
  await openTab(deckle, 'c.md', 'target\n');
  await pasteImageOverAll(deckle);
  const [stored] = /c\.assets\/[\w-]+\.png/.exec(deckle.read('c.md'))!;
  expect(readFileSync(deckle.path(stored))).toEqual(readFileSync(ICON));
});

test('an image that both documents can reach is not copied', async ({ deckle }) => {
  deckle.write('icon.png', readFileSync(ICON));
  await deckle.open('a.md', 'See ![it](icon.png)\n');
  await deckle.press('Mod+a', 'Mod+c');
  await openTab(deckle, 'b.md', 'target\n');
  await pasteImageOverAll(deckle);
  expect(deckle.read('b.md')).toBe('See ![it](icon.png)\n');
  expect(existsSync(deckle.path('b.assets'))).toBe(false);
});

test("a spreadsheet's cells are pasted as a table, not as their picture", async ({ deckle }) => {
  await deckle.open('a.md', '');
  await writeClipboard(deckle.app, {
    html: '<table><tr><td>a</td><td>b</td></tr><tr><td>1</td><td>2</td></tr></table>',
    text: 'a\tb\n1\t2\n',
    png: readFileSync(ICON, 'base64'),
  });
  await deckle.press('Mod+v');
  await deckle.editor.getByRole('cell', { name: '2' }).click();
  await deckle.press('End', '5');
  expect(await deckle.saved('a.md')).toBe('| a | b |\n| --- | --- |\n| 1 | 25 |\n');
});
