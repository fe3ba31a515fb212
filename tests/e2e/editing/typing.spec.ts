import { expect, test } from '../support/deckle.ts';
import { writeClipboard } from '../support/electron.ts';

test('typed Markdown is formatted, and saved as typed', async ({ deckle }) => {
  const text =
    '# A\n\n$\\hat{y}_i - \\bar{y}_i$ [doc](pkg/__init__.py)[^1]\n\n| a | b |\n| --- | --- |\n| c | d |\n\n$$\nx^2\n$$\n\n[^1]: note';
  await deckle.open('a.md', '');
  await deckle.page.keyboard.type(text);
  await expect(deckle.editor.getByRole('cell', { name: 'd' })).toBeVisible();
  expect(await deckle.saved('a.md')).toBe(`${text}\n`);
});

test('marks whose pair was typed first are formatted when the caret leaves them', async ({ deckle }) => {
  await deckle.open('a.md', '');
  await deckle.page.keyboard.type('a ****');
  await deckle.press('ArrowLeft', 'ArrowLeft', 'b', 'c', 'End');
  await expect(deckle.editor.locator('strong')).toHaveText('bc');
  await deckle.page.keyboard.type(' d');
  expect(await deckle.saved('a.md')).toBe('a **bc** d\n');
});

test('plain text pastes as Markdown, unless it is pasted as plain text', async ({ deckle }) => {
  await deckle.open('a.md', '');
  await writeClipboard(deckle.app, { text: '## Head\n\n* a\n* b' });
  await deckle.press('Mod+Shift+v');
  await expect(deckle.editor).toContainText('## Head');
  await deckle.press('Mod+z', 'Mod+v');
  await expect(deckle.editor.getByRole('heading')).toHaveText('Head');
  expect(await deckle.saved('a.md')).toBe('## Head\n\n* a\n* b\n');
});
