import { createRandom } from '../../unit/support/random.ts';
import { expect, test, type Deckle } from '../support/deckle.ts';
import { writeClipboardText } from '../support/electron.ts';
import { compose } from '../support/page.ts';

const PAGE = `<h1>Title</h1>
<p>One <strong>bold</strong> and <a href="u">link</a><br>two <img src="p.png" alt="p"> שלום</p>
<ul><li>a<ul><li>b</li></ul></li><li>c</li></ul>
<hr>
<table><tr><td>d</td><td>e</td></tr><tr><td>f</td><td></td></tr></table>
<blockquote><p>quoted</p></blockquote>
<pre><code>let a;
let b;</code></pre>
`;

const MOVES = ['Left', 'Right', 'Up', 'Down'].flatMap((side) => [
  `Arrow${side}`,
  `Arrow${side}`,
  `Shift+Arrow${side}`,
]);
const KEYS =
  `x y Space Enter Enter Shift+Enter Backspace Backspace Delete Mod+Backspace Tab Shift+Tab Home End Mod+b
  Mod+i Mod+e Mod+2 Mod+Shift+8 Mod+Shift+7 Mod+Shift+b Mod+Shift+c Mod+z Mod+Shift+z Mod+d Mod+l Mod+Alt+ArrowDown
  Alt+ArrowUp Escape Mod+x Mod+v`.split(/\s+/);

/** The document's DOM, without what only shows the selection. */
const domOf = (deckle: Deckle) =>
  deckle.editor.evaluate((root) => {
    const copy = root.cloneNode(true) as HTMLElement;
    copy.querySelector('[data-fake-selection]')?.remove();
    for (const element of copy.querySelectorAll('*')) {
      const attributes = [...element.attributes].map(({ name, value }) => [name, value]).sort();
      for (const [name] of attributes) element.removeAttribute(name);
      for (const [name, value] of attributes)
        if (name !== 'data-selected' && name !== 'src') element.setAttribute(name, value);
    }
    return copy.innerHTML.replaceAll('\u2060', '');
  });

for (let seed = 0; seed < Number(process.env.DECKLE_SEEDS ?? 3); seed++) {
  test(`after random keys the DOM is a fresh render of main’s model, and undo restores the start: seed ${seed}`, async ({
    deckle,
  }) => {
    const { pick, integer } = createRandom(seed);
    await deckle.open('a.html', PAGE);
    await writeClipboardText(deckle.app, 'pasted');
    const start = await domOf(deckle);
    const steps = 120;
    for (let step = 0; step < steps; step++) {
      if (integer(0, 20)) await deckle.press(pick(pick([MOVES, KEYS])));
      else await compose(deckle, 'ㅎ', '한');
    }
    await deckle.press('Escape', 'Mod+Home');
    await deckle.type('LAST');
    await deckle.save();
    const patched = await domOf(deckle);
    await deckle.page.reload();
    await expect(deckle.editor).toBeFocused();
    expect(await domOf(deckle)).toBe(patched);

    await deckle.press(...Array<string>(steps).fill('Mod+z'));
    expect(await domOf(deckle)).toBe(start);
    await deckle.save();
    expect(deckle.read('a.html')).toBe(PAGE);
  });
}
