import { expect, test, type Deckle } from '../support/deckle.ts';
import { clickText, compose, drag, expectSaved, pointAt, withKeys } from '../support/page.ts';

const expectCount = (deckle: Deckle, count: number) =>
  expect(deckle.page.locator('.editing-status')).toContainText(`${count} selections`);

test('Alt+click adds carets and words, which edit as one step', async ({ deckle }) => {
  await deckle.open('a.md', 'one\n\n- two\n\n| h |\n| - |\n| three |\n');
  await clickText(deckle, 'two', { keys: ['Alt'] });
  await clickText(deckle, 'hree', { keys: ['Alt'], clickCount: 2 });
  await expectCount(deckle, 3);
  await expect(deckle.page.locator('.caret-layer .caret')).toHaveCount(2);
  await compose(deckle, 'ㅎ', '한');
  await expectSaved(deckle, 'a.md', '한one\n\n- 한two\n\n| h |\n| - |\n| 한 |\n');
  await deckle.press('Mod+z');
  await expectCount(deckle, 3);
  await deckle.press('Escape');
  await deckle.type('x');
  await expectSaved(deckle, 'a.md', 'one\n\n- two\n\n| h |\n| - |\n| x |\n');
});

test('releasing Alt after a gesture is kept from the menu bar', async ({ deckle }) => {
  await deckle.open('a.txt', 'one\ntwo\n');
  const taken = await deckle.page.evaluateHandle(() => {
    const list: boolean[] = [];
    addEventListener('keyup', (event) => event.key === 'Alt' && list.push(event.defaultPrevented));
    return list;
  });
  await deckle.press('Alt+ArrowDown');
  await clickText(deckle, 'two', { keys: ['Alt'] });
  await deckle.press('Alt');
  expect(await taken.jsonValue()).toEqual([true, true, false]);
});

test('carets are added above and below, move together, and copy a piece each', async ({ deckle }) => {
  await deckle.open('a.md', '**a** 1\n\nbb 2\n\nccc 3\n');
  await deckle.press(
    'Mod+Alt+ArrowDown',
    'Mod+Alt+ArrowDown',
    'Mod+Shift+ArrowRight',
    'Mod+c',
    'End',
    'Mod+v',
  );
  await expectSaved(deckle, 'a.md', '**a** 1**a**\n\nbb 2bb\n\nccc 3ccc\n');
});

test('Ctrl+D adds occurrences, and Ctrl+Shift+L reaches those that have no DOM', async ({ deckle }) => {
  const text = (word: string) => `${word} and more text\n`.repeat(3000);
  await deckle.open('a.txt', text('cat'));
  await deckle.press('Mod+d', 'Mod+d');
  await expectCount(deckle, 2);
  await deckle.press('Mod+Shift+l');
  await expectCount(deckle, 3000);
  expect(await deckle.page.locator('.caret-layer .caret').count()).toBeLessThan(300);
  await deckle.type('ox');
  await expectSaved(deckle, 'a.txt', text('ox'));
});

test('rows are selected, split into carets and moved', async ({ deckle }) => {
  await deckle.open('a.txt', 'a\nb\nc\n');
  await deckle.press('Mod+l', 'Mod+l', 'Alt+Shift+i');
  await deckle.type('!');
  await deckle.press('Alt+ArrowDown');
  await expectSaved(deckle, 'a.txt', 'c\na!\nb!\n');
});

test('a rectangle is dragged or keyed, typed over, cut and pasted as one', async ({ deckle }) => {
  await deckle.open('a.txt', 'abcd\n\nefgh\n');
  const [from, to] = [await pointAt(deckle, 'b'), await pointAt(deckle, 'g', { edge: 'right' })];
  await withKeys(deckle, ['Shift', 'Alt'], () => drag(deckle, from, to));
  await deckle.type('-');
  await expectSaved(deckle, 'a.txt', 'a-d\n\ne-h\n');
  await deckle.press('Escape', 'Mod+Home', 'ArrowRight');
  await deckle.press('Mod+Alt+Shift+ArrowDown', 'Mod+Alt+Shift+ArrowDown', 'Mod+Alt+Shift+ArrowRight');
  await deckle.press('Mod+x', 'Escape', 'Mod+Home', 'End', 'Mod+v');
  await expectSaved(deckle, 'a.txt', 'ad-\n  -\neh\n');
});
