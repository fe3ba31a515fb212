import { expect, test } from '../support/deckle.ts';
import { readClipboardText } from '../support/electron.ts';
import { caretLeft, clickText, compose, drag, expectSaved, pointAt } from '../support/page.ts';

test('types, selects, formats, deletes and undoes with real keys', async ({ deckle }) => {
  await deckle.open('a.html', '<h1>Title</h1>\n<p>one two</p>\n');
  await deckle.press('ArrowDown', 'End');
  await deckle.type(' three four');
  await deckle.press('Mod+Backspace', 'Backspace', 'Mod+Shift+ArrowLeft', 'Mod+b');
  await expect(deckle.page.getByRole('button', { name: 'Bold' })).toHaveAttribute('aria-pressed', 'true');
  await deckle.press('End', 'ArrowRight', 'Enter');
  await deckle.type('a');
  await deckle.press('Shift+Enter');
  await deckle.type('b😀');
  await expectSaved(
    deckle,
    'a.html',
    '<h1>Title</h1>\n<p>one two <strong>three</strong></p>\n<p>a<br>b😀</p>\n',
  );
  await deckle.press(...Array<string>(9).fill('Mod+z'));
  await expectSaved(deckle, 'a.html', '<h1>Title</h1>\n<p>one two</p>\n');
});

test('several spaces survive saving', async ({ deckle }) => {
  await deckle.open('a.html', '<p>a</p>');
  await deckle.type('  x   y ');
  await deckle.save();
  await deckle.kill();
  await deckle.launch(deckle.path('a.html'));
  await expect
    .poll(async () => (await deckle.editor.textContent())?.replaceAll('\u00a0', ' '))
    .toBe('  x   y a');
});

test('a composition gives its text once, as one step, at formatting edges and in links', async ({
  deckle,
}) => {
  await deckle.open('a.md', '**a** x **b** [link](u) **c**\n');
  await clickText(deckle, 'x');
  await deckle.press('Shift+ArrowRight');
  await compose(deckle, 'ㅎ', '하', '한');
  await expect(deckle.editor).toHaveText('a 한 b link c');
  await deckle.press('Mod+z');
  await expect(deckle.editor).toHaveText('a x b link c');
  await clickText(deckle, 'nk');
  await compose(deckle, 'ㅎ', '하', '한');
  await deckle.press('End', 'Mod+b');
  await compose(deckle, '´', 'é');
  await expectSaved(deckle, 'a.md', '**a** x **b** [li한nk](u) **c**é\n');
  expect(await deckle.editor.textContent()).toBe('a x b li한nk cé');
});

test('Left goes left in right-to-left text', async ({ deckle }) => {
  await deckle.open('a.md', 'אבגד\n\nEnglish שלום again\n');
  for (const text of ['ב', 'ל']) {
    await clickText(deckle, text);
    const before = await caretLeft(deckle);
    await deckle.press('ArrowLeft');
    await expect.poll(() => caretLeft(deckle)).toBeLessThan(before);
  }
});

test('Up and Down keep their column through wrapped and short lines', async ({ deckle }) => {
  const long = 'word '.repeat(40).trim();
  await deckle.open('a.txt', `${long}\nx\n${long}\n`);
  await deckle.press('Mod+ArrowRight', 'Mod+ArrowRight');
  const lines = await deckle.editor
    .locator('p')
    .first()
    .evaluate((p) => {
      const range = new Range();
      range.selectNodeContents(p);
      return new Set([...range.getClientRects()].map(({ top }) => top)).size;
    });
  await deckle.press(...Array<string>(lines + 1).fill('ArrowDown'));
  await deckle.type('!');
  await deckle.press('End', 'Home');
  await deckle.type('^');
  await expectSaved(deckle, 'a.txt', `${long}\nx\n^word word!${long.slice(9)}\n`);
});

test('the caret gets before, between and after tables, and changes nothing by that', async ({ deckle }) => {
  const table = (text: string) => `<table><tr><td>${text}</td></tr></table>`;
  await deckle.open('a.html', table('a') + table('b'));
  await clickText(deckle, 'a');
  for (const keys of [['ArrowUp'], ['ArrowDown', 'ArrowDown'], ['ArrowDown', 'ArrowDown']]) {
    await deckle.press(...keys);
    await expect(deckle.page.locator('.gap-caret')).toBeVisible();
  }
  await deckle.expectModified(false);
  await deckle.type('3');
  const box = (await deckle.editor.locator('table').first().boundingBox())!;
  await deckle.page.mouse.click(box.x + 20, box.y + box.height + 5);
  await deckle.type('2');
  await deckle.page.mouse.click(box.x + 20, box.y - 5);
  await deckle.type('1');
  await expect(deckle.editor.locator('> p, > table')).toHaveText(['1', 'a', '2', 'b', '3']);
});

test('an image neither traps the caret nor takes text with it', async ({ deckle }) => {
  await deckle.open('a.md', '![](p.png) tail\n\n![](q.png)\n');
  const box = (await deckle.editor.locator('img').last().boundingBox())!;
  await deckle.page.mouse.click(box.x + 300, box.y + box.height + 60);
  await deckle.type('x');
  await deckle.editor.locator('img').first().click();
  await expect(deckle.editor.locator('[data-fake-selection]')).toHaveText('Image');
  await deckle.press('Backspace');
  await expect(deckle.editor.locator('img')).toHaveCount(1);
  await expect(deckle.editor.locator('p')).toHaveText([' tail', 'x']);
});

test('cuts, copies, pastes and drags', async ({ deckle }) => {
  await deckle.open('a.md', '**one** two three\n');
  await deckle.press('Mod+Shift+ArrowRight', 'Mod+x', 'End', 'Mod+v', 'Enter', 'Mod+b', 'Mod+Shift+v');
  await expect(deckle.editor.locator('p')).toHaveText([' two threeone', 'one']);
  await expect(deckle.editor.locator('strong')).toHaveCount(1);
  await clickText(deckle, 'two', { clickCount: 2 });
  await drag(deckle, await pointAt(deckle, 'wo'), await pointAt(deckle, 'one', { nth: 1, edge: 'right' }));
  await expect(deckle.editor.locator('p')).toHaveText(['  threeone', 'onetwo']);
});

test('writes lists, tasks, quotes, code and a table by keys', async ({ deckle }) => {
  await deckle.open('a.md', '');
  await deckle.type('# Plan\n- one\n');
  await deckle.press('Tab');
  await deckle.type('two\n\n\n> said **so**\n\n[] buy\n\n```js\nlet a;\n```\n');
  const task = (await deckle.editor.locator('li.task').boundingBox())!;
  await deckle.page.mouse.click(task.x - 14, task.y + 14);
  await deckle.press('Mod+End');
  await deckle.menu('insertTable');
  await expect(deckle.page.getByLabel('Columns')).toBeFocused();
  await deckle.press('Enter');
  await expect(deckle.editor.locator('th')).toHaveCount(3);
  await deckle.type('h');
  await deckle.press('Tab');
  await deckle.type('i');
  await deckle.save();
  expect(deckle.read('a.md')).toMatch(
    /^# Plan\n\n- one\n {2}- two\n\n> said \*\*so\*\*\n\n- \[x\] buy\n\n```js\nlet a;\n```\n\n\| h +\| i +\|/,
  );
});

test('selects cells by mouse and keys, and merges them', async ({ deckle }) => {
  await deckle.open('a.html', '<table><tr><td>a<td>b<td>c<tr><td>d<td>e<td>f</table>');
  await drag(deckle, await pointAt(deckle, 'a'), await pointAt(deckle, 'd', { edge: 'right' }));
  await expect(deckle.editor.locator('td[data-selected]')).toHaveText(['a', 'd']);
  await deckle.press('Shift+ArrowRight');
  await expect(deckle.editor.locator('td[data-selected]')).toHaveText(['a', 'b', 'd', 'e']);
  await deckle.menu('mergeCells');
  await expect(deckle.editor.locator('td')).toHaveText(['abde', 'c', 'f']);
});

test('Ctrl+click jumps to an anchor in a part that has no DOM', async ({ deckle }) => {
  await deckle.open('a.md', `[go](#far-away)\n\n${'Some filler text.\n\n'.repeat(3000)}## Far away\n\nend\n`);
  await expect(deckle.editor.locator('h2')).toHaveCount(0);
  await clickText(deckle, 'go', { keys: ['ControlOrMeta'] });
  await expect(deckle.editor.locator('h2')).toBeInViewport();
});

test('the mouse selects far from where the caret was', async ({ deckle }) => {
  await deckle.open('a.txt', `${'Some filler text.\n'.repeat(3000)}first\nsecond\n${'More.\n'.repeat(5)}`);
  await deckle.page.locator('.scroller').evaluate((scroller) => (scroller.scrollTop = scroller.scrollHeight));
  await expect(deckle.editor.getByText('second')).toBeInViewport();
  await drag(deckle, await pointAt(deckle, 'rst'), await pointAt(deckle, 'ond'));
  await deckle.type('-');
  await expect(deckle.editor.getByText('fi-ond')).toBeVisible();
});

test('a paragraph of many pages is edited across its segments', async ({ deckle }) => {
  const text = Array.from({ length: 20_000 }, (_, index) => `w${index}`).join(' ');
  await deckle.open('a.txt', text);
  const first = (await deckle.editor.locator('[data-segment]').first().textContent())!;
  await deckle.editor
    .locator('[data-segment]')
    .first()
    .evaluate((segment) => segment.scrollIntoView(false));
  await clickText(deckle, first.slice(-12, -1), { edge: 'right' });
  await deckle.press('ArrowRight', 'ArrowRight');
  await deckle.type('!');
  await deckle.press('Mod+End');
  await deckle.type('?');
  await expect(deckle.editor.locator('[data-segment]').last()).toBeInViewport();
  await expectSaved(deckle, 'a.txt', `${first}w!${text.slice(first.length + 1)}?`);
});

for (const [shape, open, line, close] of [
  ['paragraphs in a wrapper', '<div>', '<p>#</p>', '</div>'],
  ['one list', '<ol>', '<li>#</li>', '</ol>'],
  ['one table', '<table>', '<tr><td>#</td><td>x</td></tr>', '</table>'],
]) {
  test(`a long document keeps little DOM and never shows a blank: ${shape}`, async ({ deckle }) => {
    const lines = Array.from({ length: 5000 }, (_, index) =>
      line.replace('#', `Line ${index} of a long text.`),
    );
    await deckle.open('a.html', open + lines.join('\n') + close);
    const isFilled = () =>
      deckle.editor.evaluate((root) => {
        const view = root.closest('.scroller')!.getBoundingClientRect();
        const rects = [...root.querySelectorAll('[data-spacer]')].map((spacer) =>
          spacer.getBoundingClientRect(),
        );
        return rects.every(({ top, bottom }) => bottom <= view.top || top >= view.bottom);
      });
    for (const part of [0.5, 0.9, 0.1]) {
      await deckle.page
        .locator('.scroller')
        .evaluate((scroller, part) => (scroller.scrollTop = scroller.scrollHeight * part), part);
      await expect.poll(isFilled).toBe(true);
      expect(await deckle.editor.locator('p').count()).toBeLessThan(600);
    }
    await deckle.press('Mod+End');
    await expect(deckle.editor.getByText('Line 4999 of')).toBeInViewport();
    await deckle.press('Mod+Home', 'Mod+a', 'Mod+b');
    await deckle.save();
    expect(deckle.read('a.html').match(/<strong>Line/g)).toHaveLength(5000);
  });
}

test('fillers hold the caret in empty places, and reach neither clipboard nor file', async ({ deckle }) => {
  await deckle.open('a.html', '<p>ab</p><p></p>');
  await expect(deckle.editor.locator('p > br[data-filler]')).toHaveCount(1);
  await deckle.press('ArrowRight', 'Mod+b');
  expect(await deckle.editor.locator('strong').textContent()).toMatch(/^\u2060+$/);
  await deckle.press('ArrowLeft');
  await deckle.type('x');
  await deckle.press('Mod+a', 'Mod+c');
  await expect.poll(() => readClipboardText(deckle.app)).toBe('xab\n');
  await expectSaved(deckle, 'a.html', '<p>xab</p><p></p>');
});
