// Small things that a writer does every day, and that only show in the window.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../../build/script.ts';
import { expect, test, type Deckle } from '../support/deckle.ts';
import { readClipboardText } from '../support/electron.ts';
import { clickText, expectSaved } from '../support/page.ts';

const ICON = readFileSync(join(projectRoot, 'build/icons/32x32.png'));
const paragraphs = (from: number, count: number) =>
  Array.from({ length: count }, (_, step) => `Paragraph **p${from + step}** of the same words.\n\n`).join('');
const topOf = async (deckle: Deckle, text: string) =>
  (await deckle.page.getByText(text, { exact: true }).boundingBox())?.y ?? NaN;

test('Insert Table asks for a size', async ({ deckle }) => {
  await deckle.open('a.md', '');
  await deckle.menu('insertTable');
  await deckle.page.getByLabel('Columns').fill('4');
  await deckle.page.getByLabel('Rows').fill('2');
  await deckle.press('Enter');
  await deckle.type('a');
  await expectSaved(deckle, 'a.md', '| a |  |  |  |\n| --- | --- | --- | --- |\n|  |  |  |  |\n');
});

test('an image of the project is inserted by its path or chosen, without a copy', async ({ deckle }) => {
  deckle.write('.git/HEAD', '');
  const image = deckle.write('art/my icon.png', ICON);
  await deckle.open('docs/a.md', '');
  await deckle.menu('linkImage');
  await deckle.page.getByLabel('Address', { exact: true }).fill('../art/my icon.png');
  await deckle.page.getByLabel('Description').fill('Icon');
  await deckle.press('Enter');
  await expect(deckle.editor.locator('img')).toHaveJSProperty('naturalWidth', 32);
  await deckle.press('ArrowRight', 'Enter');
  const [chooser] = await Promise.all([deckle.page.waitForEvent('filechooser'), deckle.press('Mod+Shift+i')]);
  await chooser.setFiles(image);
  await expect(deckle.editor.locator('img')).toHaveCount(2);
  await expectSaved(deckle, 'docs/a.md', '![Icon](../art/my%20icon.png)\n\n![](../art/my%20icon.png)\n');
  expect(readdirSync(deckle.path('docs'))).toEqual(['a.md']);
});

test('Copy as Markdown gives the selection as Markdown text', async ({ deckle }) => {
  await deckle.open('a.html', '<h1>Title</h1><ul><li>one <b>two</b></li></ul><p>Rest</p>');
  await deckle.press('Shift+ArrowDown', 'Shift+End');
  await deckle.menu('copyAsMarkdown');
  await expect.poll(() => readClipboardText(deckle.app)).toBe('# Title\n\n- one **two**');
});

test('Find takes a line end, and Replace joins the paragraphs', async ({ deckle }) => {
  await deckle.open('a.md', 'One café\n\ntwo.\n');
  await deckle.press('Mod+h');
  await deckle.type('cafe');
  await deckle.press('Mod+Enter');
  await deckle.type('two');
  await expect(deckle.page.getByRole('textbox', { name: 'Find' })).toHaveValue('cafe⏎two');
  await expect(deckle.page.locator('.find-count')).toHaveText('1 of 1');
  await deckle.page.getByLabel('Replace with').fill('tea, two');
  await deckle.press('Enter');
  await expectSaved(deckle, 'a.md', 'One tea, two.\n');
});

test('the caret and the scroll position go to the source view and come back from it', async ({ deckle }) => {
  await deckle.open('a.md', paragraphs(0, 300));
  await deckle.press('Mod+End', ...Array<string>(40).fill('ArrowUp'), ...Array<string>(5).fill('ArrowDown'));
  const onPage = await topOf(deckle, 'p264');
  await deckle.press('Mod+/');
  await expect(deckle.source).toBeFocused();
  await expect.poll(async () => Math.abs((await topOf(deckle, 'p264')) - onPage)).toBeLessThan(8);

  await deckle.press(...Array<string>(200).fill('ArrowUp'), ...Array<string>(8).fill('ArrowDown'), 'End');
  await deckle.press('ArrowLeft', 'ArrowLeft');
  await expect(deckle.page.getByText('p168', { exact: true })).toBeInViewport();
  const inSource = await topOf(deckle, 'p168');
  await deckle.press('Mod+/');
  await expect(deckle.editor).toBeFocused();
  await expect.poll(async () => Math.abs((await topOf(deckle, 'p168')) - inSource)).toBeLessThan(8);
  await deckle.type('!');
  expect(await deckle.saved('a.md')).toContain('**p168** of the same word!s.');
});

for (const [name, content] of [
  ['a.md', `${paragraphs(0, 40)}![](tall.svg)\n\n${paragraphs(40, 3)}`],
  ['a.html', `${'<p>Above</p>'.repeat(40)}<figure><img src="tall.svg"></figure>${'<p>Below</p>'.repeat(3)}`],
]) {
  test(`Page Up and Page Down get past a tall image in ${name}`, async ({ deckle }) => {
    deckle.write(
      'tall.svg',
      '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="2500"><rect width="300" height="2500"/></svg>',
    );
    await deckle.open(name, content);
    await deckle.press('Mod+End');
    await expect(deckle.editor.locator('img')).toHaveJSProperty('naturalHeight', 2500);
    await deckle.press('Mod+End');
    const scrollTop = () => deckle.page.locator('.scroller').evaluate((scroller) => scroller.scrollTop);
    const page = await deckle.page.locator('.scroller').evaluate((scroller) => scroller.clientHeight);
    const pressUntil = async (key: string, isThere: (top: number) => boolean) => {
      for (let top = await scrollTop(); !isThere(top);) {
        const before = top;
        await deckle.press(key);
        await deckle.page.evaluate(() => new Promise(requestAnimationFrame));
        top = await scrollTop();
        expect((top - before) * (key === 'PageUp' ? -1 : 1)).toBeGreaterThan(0);
        expect(Math.abs(top - before)).toBeLessThanOrEqual(page);
      }
    };
    const end = await scrollTop();
    await pressUntil('PageUp', (top) => top < 800);
    await deckle.type('¡');
    await expect(deckle.editor.getByText('¡')).toBeInViewport();
    expect(await scrollTop()).toBeLessThan(800);
    await pressUntil('PageDown', (top) => top >= end);
  });
}

test('a look at the source view keeps the page’s selection', async ({ deckle }) => {
  await deckle.open('a.md', 'one two\n');
  await clickText(deckle, 'two');
  await deckle.press('Shift+End', 'Mod+/', 'Mod+/', 'Mod+b');
  await expectSaved(deckle, 'a.md', 'one **two**\n');
});

test('an address is saved as it was typed, wherever the typing stops', async ({ deckle }) => {
  await deckle.open('a.md', 'See\n\nMail\n');
  await deckle.press('End');
  await deckle.type(' https://example.org/a');
  await expectSaved(deckle, 'a.md', 'See https://example.org/a\n\nMail\n');
  await deckle.type('/b, and (www.example.org).');
  await deckle.press('Mod+End');
  await deckle.type(' me@example.org.');
  await expectSaved(
    deckle,
    'a.md',
    'See https://example.org/a/b, and (www.example.org).\n\nMail me@example.org.\n',
  );
});
