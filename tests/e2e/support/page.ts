// Ways to reach into the page that tests of editing share.
import { expect, type Deckle } from './deckle.ts';

/** A point just inside the left edge of the nth occurrence of the text, or just inside its right edge. */
export function pointAt(deckle: Deckle, text: string, { nth = 0, edge = 'left' } = {}) {
  return deckle.editor.evaluate(
    (root, [text, nth, edge]) => {
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      for (let left = nth; walker.nextNode();) {
        const node = walker.currentNode as Text;
        for (let at = node.data.indexOf(text); at >= 0; at = node.data.indexOf(text, at + 1)) {
          if (left--) continue;
          const range = new Range();
          range.setStart(node, at);
          range.setEnd(node, at + text.length);
          const rect = range.getBoundingClientRect();
          return { x: edge === 'left' ? rect.left + 1 : rect.right - 1, y: rect.top + rect.height / 2 };
        }
      }
      throw new Error(`"${text}" is not on the page.`);
    },
    [text, nth, edge] as const,
  );
}

export async function withKeys(deckle: Deckle, keys: string[], act: () => Promise<void>) {
  for (const key of keys) await deckle.page.keyboard.down(key);
  await act();
  for (const key of keys) await deckle.page.keyboard.up(key);
}

export async function clickText(
  deckle: Deckle,
  text: string,
  { keys = [] as string[], clickCount = 1, nth = 0, edge = 'left' } = {},
) {
  const { x, y } = await pointAt(deckle, text, { nth, edge });
  await withKeys(deckle, keys, () => deckle.page.mouse.click(x, y, { clickCount }));
}

export async function drag(deckle: Deckle, from: { x: number; y: number }, to: { x: number; y: number }) {
  const { mouse } = deckle.page;
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(to.x, to.y, { steps: 5 });
  await mouse.up();
}

/** Goes through the states of a composition as an input method does, and commits the last. */
export async function compose(deckle: Deckle, ...states: string[]) {
  const session = await deckle.page.context().newCDPSession(deckle.page);
  for (const text of states) {
    await session.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  }
  await session.send('Input.insertText', { text: states.at(-1)! });
  await session.detach();
}

export async function expectSaved(deckle: Deckle, name: string, content: string) {
  await deckle.save();
  expect(deckle.read(name)).toBe(content);
}

export const caretLeft = (deckle: Deckle) =>
  deckle.page.evaluate(() => getSelection()!.getRangeAt(0).getBoundingClientRect().left);
