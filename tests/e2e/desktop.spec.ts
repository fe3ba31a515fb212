import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, statSync } from 'node:fs';
import { electronBinary } from '../../build/runtime.ts';
import { seriousViolations } from './support/axe.ts';
import { editorOf, expect, test } from './support/deckle.ts';
import { resizeWindow, windowSize } from './support/electron.ts';

const LONG = Array.from(
  { length: 6000 },
  (_, index) => `<p>Paragraph ${index} of a document that is read in a worker.</p>\n`,
).join('');

test('tabs keep their own history and place, and the session comes back', async ({ deckle }) => {
  await deckle.launch(deckle.write('long.html', LONG), deckle.write('b.html', '<p>b</p>'));
  const tabs = () => deckle.page.getByRole('tab');
  const last = () => deckle.editor.getByText('Paragraph 5999');
  await expect(deckle.editor).toHaveText('b');
  await deckle.type('B');
  await deckle.press('Control+Tab');
  await expect(deckle.editor).toContainText('Paragraph 0');
  await deckle.press('Mod+End');
  await deckle.type('A');

  await deckle.press('Control+Tab');
  await expect(deckle.editor).toHaveText('Bb');
  await deckle.press(...Array<string>(20).fill('Mod+z'));
  await expect(deckle.editor).toHaveText('b');
  await deckle.press('Mod+w');
  await expect(last()).toBeInViewport();
  await expect(last()).toContainText('worker.A');
  await deckle.press('Mod+z');
  await deckle.expectModified(false);

  await deckle.press('Mod+Shift+t');
  await expect(tabs()).toHaveText(['long.html', 'b.html']);
  await tabs().last().dragTo(tabs().first());
  await expect(tabs()).toHaveText(['b.html', 'long.html']);
  await tabs().last().click();
  await expect(last()).toBeInViewport();
  await resizeWindow(deckle.app, 900, 700);
  await deckle.exitBy(() => deckle.press('Mod+q'));

  await deckle.launch();
  await expect(tabs()).toHaveText(['b.html', 'long.html']);
  await expect(last()).toBeInViewport();
  await deckle.type('!');
  await expect(last()).toContainText('worker.!');
  expect(await windowSize(deckle.app)).toEqual([900, 700]);

  const moved = await deckle.newWindow(() => deckle.menu('moveTabToWindow'));
  await expect(tabs()).toHaveText(['b.html']);
  await expect(editorOf(moved).getByText('worker.!')).toBeInViewport();
  await moved.keyboard.press('ControlOrMeta+z');
  await expect(moved.getByRole('tab')).toHaveAttribute('data-modified', 'false');
});

test('a second launch, a drop and a recent file all open in the running app, each file once', async ({
  deckle,
}) => {
  await deckle.open('a.html', '<p>a</p>');
  const tabs = deckle.page.getByRole('tab');
  deckle.write('sub/zweite Übung.html', '<p>second</p>');
  linkSync(deckle.path('a.html'), deckle.path('sub/link.html'));
  const second = spawn(await electronBinary(), deckle.commandLine('zweite Übung.html', 'link.html'), {
    cwd: deckle.path('sub'),
    stdio: 'ignore',
  });
  expect((await once(second, 'exit'))[0]).toBe(0);
  await expect(tabs).toHaveText(['a.html', 'zweite Übung.html']);
  await expect(deckle.activeTab).toHaveText('a.html');

  const protocol = await deckle.page.context().newCDPSession(deckle.page);
  const data = { items: [], files: [deckle.write('dropped.html', '<p>dropped</p>')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await protocol.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  }
  await expect(deckle.editor).toHaveText('dropped');

  for (const left of [2, 1, 0]) {
    await deckle.press('Mod+w');
    await expect(tabs).toHaveCount(left);
  }
  await deckle.page.getByRole('button', { name: 'zweite Übung.html' }).click();
  await expect(deckle.editor).toHaveText('second');
});

test('settings, toolbar and dialogs work, and can be used by everyone', async ({ deckle }) => {
  deckle.write('user-data/settings.json', '{"theme": "da');
  await deckle.open('a.html', '<p>text</p>\n');
  const { page } = deckle;
  await expect(page.getByRole('alert')).toContainText('settings.json.damaged-1');
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByRole('button', { name: 'Dismiss' }).click();

  await page.getByRole('button', { name: 'Bold' }).hover();
  await expect(page.getByRole('tooltip')).toHaveText(/^Bold.*B$/);
  await page.getByRole('button', { name: 'Paragraph style' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Heading 2' }).click();
  await expect(page.getByRole('button', { name: 'Paragraph style' })).toHaveText('Heading 2');
  await expect(deckle.editor).toBeFocused();

  await deckle.press('Mod+,');
  await page.getByRole('radio', { name: 'Dark' }).click();
  await page.getByRole('switch', { name: 'Autosave' }).click();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(31, 30, 28)');
  expect(await seriousViolations(page)).toEqual([]);
  await deckle.press('Escape');
  await deckle.expectModified(false);
  expect(deckle.read('a.html')).toBe('<h2>text</h2>\n');
  expect(JSON.parse(deckle.read('user-data/settings.json'))).toMatchObject({
    version: 1,
    theme: 'dark',
    autosave: true,
  });
  if (process.platform !== 'win32')
    expect(statSync(deckle.path('user-data/settings.json')).mode & 0o777).toBe(0o600);

  await deckle.press('F1');
  await expect(page.getByRole('dialog')).toContainText('Reopen Closed Tab');
  await deckle.press('Escape');
  await deckle.menu('about');
  await page
    .getByRole('dialog')
    .getByText(/^immer/)
    .click();
  await expect(page.locator('details[open]')).toContainText('Permission is hereby granted');
  await deckle.press('Escape');

  await deckle.press('Mod+=');
  await expect(page.getByRole('contentinfo')).toContainText('110%');
  await resizeWindow(deckle.app, 460, 600);
  await expect(page.getByRole('button', { name: 'Block Quote' })).toBeHidden();
  await deckle.press('Alt+F10', 'End', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'Enter');
  await page.getByRole('menuitemcheckbox', { name: 'Block Quote' }).press('Enter');
  await expect(deckle.editor.locator('blockquote')).toHaveText('text');
});

test('--vim turns Vim keys on for one run', async ({ deckle }) => {
  await deckle.open('a.txt', 'abc', '--vim');
  await expect(deckle.page.getByRole('contentinfo')).toContainText(/normal/i);
  await deckle.press('x', 'Mod+=');
  await expect(deckle.editor).toHaveText('bc');
  await expect(() =>
    expect(JSON.parse(deckle.read('user-data/settings.json'))).toMatchObject({ zoom: 110, vim: false }),
  ).toPass();
});
