import { mkdirSync, rmSync, chmodSync } from 'node:fs';
import { editorOf, expect, test } from '../support/deckle.ts';
import { closeWindow } from '../support/electron.ts';

const PAGE = '<!doctype html>\n<title>Kept</title>\n<!-- note -->\n<P class=k>one</P>\n<p>two</p>\n';

test('opens, edits and saves a file, and main holds the edit across a reload', async ({ deckle }) => {
  await deckle.open('my page é.html', PAGE);
  await deckle.expectModified(false);
  await deckle.press('End');
  await deckle.type(' more');
  await deckle.save();
  expect(deckle.read('my page é.html')).toBe(PAGE.replace('one', 'one more'));

  await deckle.press('Shift+ArrowLeft', 'Shift+ArrowLeft', 'Mod+b');
  const bold = deckle.page.getByRole('button', { name: 'Bold' });
  await expect(bold).toHaveAttribute('aria-pressed', 'true');
  await expect(deckle.page).toHaveTitle('• my page é.html – Deckle');

  await Promise.all([deckle.page.waitForEvent('load'), deckle.menu('reload')]);
  await expect(deckle.editor).toBeFocused();
  await expect(deckle.editor.locator('strong')).toHaveText('re');
  await expect.poll(() => deckle.page.evaluate(() => String(getSelection()))).toBe('re');
  await deckle.press('Mod+z');
  await expect(bold).toHaveAttribute('aria-pressed', 'false');
  await deckle.expectModified(false);
  await deckle.press('Mod+z');
  await deckle.save();
  expect(deckle.read('my page é.html')).toBe(PAGE);
});

test('New, Open, Save As and the question before closing', async ({ deckle }) => {
  await deckle.launch();
  await expect(deckle.editor).toContainText('Welcome to Deckle');
  await deckle.answerFileDialogs('a.html');
  deckle.write('a.html', PAGE);
  await deckle.press('Mod+o');
  await expect(deckle.page.getByRole('tab')).toHaveText(['a.html']);

  await deckle.press('Mod+n');
  await expect(deckle.editor).toHaveText('');
  await deckle.type('draft');
  await deckle.press('Mod+w');
  await deckle.answer('Cancel');
  await expect(deckle.editor).toBeFocused();
  await deckle.answerFileDialogs('draft');
  await deckle.save();
  await expect(deckle.activeTab).toHaveText('draft.html');
  expect(deckle.read('draft.html')).toContain('<p>draft</p>');

  await deckle.press('Mod+a', 'Mod+b');
  await deckle.answerFileDialogs('draft.txt');
  await deckle.press('Mod+Shift+s');
  await deckle.answer('Save Anyway');
  await expect(deckle.page.getByRole('tab')).toHaveText(['a.html', 'draft.txt']);
  expect(deckle.read('draft.txt').trim()).toBe('draft');

  await expect(deckle.editor).toBeFocused();
  await deckle.type('x');
  await deckle.press('Mod+w');
  await deckle.answer("Don't Save");
  await expect(deckle.editor).toContainText('one');
  expect(deckle.read('draft.txt').trim()).toBe('draft');

  await deckle.type('y');
  await closeWindow(deckle.app);
  await deckle.answer('Cancel');
  await deckle.press('Mod+q');
  await deckle.exitBy(() => deckle.answer('Save'));
  expect(deckle.read('a.html')).toBe(PAGE.replace('one', 'yone'));
});

test('bad files and failed saves name their cause, and the app carries on', async ({ deckle }) => {
  mkdirSync(deckle.path('folder.md'));
  deckle.write(
    'binary.html',
    Uint8Array.from({ length: 4096 }, (_, index) => (index * index * 31) % 251),
  );
  await deckle.launch('missing.md', 'folder.md', 'binary.html', deckle.write('gone/a.html', PAGE));
  const alerts = deckle.page.getByRole('alert');
  for (const cause of [/missing\.md.*does not exist/, /folder\.md.*is a folder/, /binary\.html.*binary/]) {
    await expect(alerts.filter({ hasText: cause })).toBeVisible();
  }
  await expect(deckle.page.getByRole('tab')).toHaveText(['a.html']);
  await expect(deckle.editor).toBeFocused();

  await deckle.type('x');
  chmodSync(deckle.path('gone/a.html'), 0o444);
  await deckle.press('Mod+s');
  await expect(deckle.page.getByRole('alertdialog')).toContainText('read-only');
  await deckle.answer('Cancel');
  expect(deckle.read('gone/a.html')).toBe(PAGE);

  rmSync(deckle.path('gone'), { recursive: true });
  await expect(alerts.filter({ hasText: 'deleted or moved' })).toBeVisible();
  await deckle.press('Mod+s');
  await expect(deckle.page.getByRole('alertdialog')).toContainText('does not exist');
  await deckle.expectModified(true);
  await deckle.answerFileDialogs('b.html');
  await deckle.answer('Save As…');
  await deckle.expectModified(false);
  expect(deckle.read('b.html')).toBe(PAGE.replace('one', 'xone'));
});

test('encodings show, can be chosen, and give way to UTF-8 on request', async ({ deckle }) => {
  await deckle.open('a.txt', Buffer.from('café crème brûlée\r\n', 'latin1'));
  await expect(deckle.page.getByRole('contentinfo')).toContainText(/WINDOWS-1252\s*CRLF\s*Plain text/);
  for (const [encoding, text] of [
    ['Windows 1251', 'cafй'],
    ['Windows 1252', 'café'],
  ] as const) {
    await deckle.page.getByRole('button', { name: 'Reopen with encoding' }).click();
    await deckle.page.getByRole('menuitemcheckbox', { name: encoding }).click();
    await expect(deckle.editor).toContainText(text);
  }
  await expect(deckle.editor).toBeFocused();
  await deckle.page.keyboard.insertText('中');
  await deckle.press('Mod+s');
  await deckle.answer('Save as UTF-8');
  await deckle.expectModified(false);
  expect(deckle.read('a.txt')).toBe('中café crème brûlée\r\n');
});

test('follows outside changes, live in two windows, and keeps earlier versions', async ({ deckle }) => {
  await deckle.open('a.html', PAGE);
  const second = await deckle.newWindow(() => deckle.press('Mod+Shift+n'));
  await deckle.press('Mod+End');
  deckle.write('a.html', PAGE.replace('one', 'outside'));
  await expect(deckle.editor).toContainText('outside');
  await deckle.expectModified(false);
  await deckle.type(' mine');
  await expect(editorOf(second).locator('p')).toHaveText(['outside', 'two mine']);

  deckle.write('a.html', PAGE.replace('one', 'merged'));
  await expect(deckle.editor.locator('p')).toHaveText(['merged', 'two mine']);
  const theirs = PAGE.replace('two', 'theirs');
  deckle.write('a.html', theirs);
  await expect(deckle.page.getByRole('alert')).toContainText('cannot be merged');
  await deckle.press('Mod+s');
  await deckle.answerFileDialogs('copy.html');
  await deckle.answer('Save a Copy…');
  await expect(deckle.editor.locator('p')).toHaveText(['one', 'theirs']);
  expect([deckle.read('a.html'), deckle.read('copy.html')]).toEqual([
    theirs,
    PAGE.replace('one', 'merged').replace('two', 'two mine'),
  ]);

  await second.keyboard.press('ControlOrMeta+Shift+w').catch(() => undefined);
  await expect.poll(() => deckle.app.windows().length).toBe(1);
  await deckle.press('Mod+z');
  await expect(deckle.editor.locator('p')).toHaveText(['merged', 'two mine']);
  await deckle.save();
  await deckle.menu('earlierVersions');
  // The older one is mine, which Use Theirs replaced.
  await expect(deckle.page.getByRole('button', { name: 'Replaced' })).toHaveCount(2);
  await deckle.page.getByRole('button', { name: 'Replaced' }).first().click();
  await expect(deckle.activeTab).toContainText('a (before');
  await expect(deckle.editor.locator('p')).toHaveText(['one', 'theirs']);
});

test('a large file shows its start and its progress at once, and opening it can be cancelled', async ({
  deckle,
}) => {
  await deckle.open('a.txt', 'other');
  deckle.write(
    'large.html',
    `<h1>Opening lines</h1>\n${'<p>Some <b>more</b> text.</p>\n'.repeat(1_000_000)}`,
  );
  await deckle.answerFileDialogs('large.html');
  await deckle.press('Mod+o');
  await expect(deckle.page.getByText('Opening lines')).toBeVisible();
  await expect(deckle.page.getByRole('progressbar')).toBeVisible();
  await deckle.page.getByRole('button', { name: 'Cancel' }).click();
  await expect(deckle.page.getByRole('tab')).toHaveText(['a.txt']);
  await expect(deckle.editor).toHaveText('other');
  await expect(deckle.page.getByRole('alert')).toHaveCount(0);
});
