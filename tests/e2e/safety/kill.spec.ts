// `npm run test:crash` repeats these four rounds 250 times, each with other moments.
import { appendFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, type Deckle } from '../support/deckle.ts';

/** The file is looked at every 0.4 s and the source text is read after a pause as long, so those rounds last longer. */
const ROUNDS = [
  { view: 'page', meanwhile: 'saving', maxMs: 700 },
  { view: 'source', meanwhile: 'saving', maxMs: 700 },
  { view: 'page', meanwhile: 'merging', maxMs: 1100 },
  { view: 'source', meanwhile: 'merging', maxMs: 1100 },
] as const;
const FILLER = '<p>Enough text for a save to take a moment.</p>\n'.repeat(1500);
const THEIR_LINE = '<p>From another program.</p>\n';
const pageWith = (typed: string, theirs: number) =>
  `<p>start${typed}</p>\n${FILLER}${THEIR_LINE.repeat(theirs)}`;

async function putCaretAfterTyped(deckle: Deckle, view: 'page' | 'source') {
  await deckle.editor
    .locator('p')
    .first()
    .evaluate((paragraph) => getSelection()?.collapse(paragraph, paragraph.childNodes.length));
  if (view === 'page') return;
  await deckle.press('Mod+/');
  await expect(deckle.source).toBeFocused();
  // The first End stops where the line wraps.
  await deckle.press('Mod+Home', 'End', 'End', ...Array.from('</p>', () => 'ArrowLeft'));
}

test('killed while typing, saving and merging, the file is whole and every acknowledged edit comes back', async ({
  deckle,
}, { repeatEachIndex }) => {
  const moments = fc.sample(fc.noBias(fc.integer({ min: 0, max: 1000 })), {
    seed: repeatEachIndex,
    numRuns: ROUNDS.length,
  });
  const firstLine = async () => (await deckle.editor.locator('p').first().innerText()).slice('start'.length);
  let [typed, theirs] = ['', 0];
  await deckle.open('a.html', pageWith(typed, theirs));

  for (const [round, { view, meanwhile, maxMs }] of ROUNDS.entries()) {
    const { page } = deckle;
    // Each acknowledgement stands for at least one key.
    let acknowledged = typed.length;
    page.on('console', (message) => message.text() === 'accepted' && acknowledged++);
    await page.evaluate(
      `deckle.onEvent((json) => JSON.parse(json).message?.type === 'accepted' && console.log('accepted'))`,
    );
    await putCaretAfterTyped(deckle, view);

    const moment = (moments[round]! * maxMs) / 1000;
    const killed = new Promise((resolve) => setTimeout(resolve, moment)).then(() => deckle.kill());
    const typeUntilKilled = async () => {
      for (;;) {
        const letter = String.fromCharCode(97 + (typed.length % 26));
        typed += letter;
        await page.keyboard.press(letter);
        if (typed.length % 5 !== 0) continue;
        if (meanwhile === 'saving') {
          await page.keyboard.press('ControlOrMeta+s');
        } else {
          appendFileSync(deckle.path('a.html'), THEIR_LINE);
          theirs++;
        }
      }
    };
    await Promise.all([killed, typeUntilKilled().catch(() => undefined)]);

    const file = deckle.read('a.html');
    const saved = typed.slice(0, file.length - pageWith('', theirs).length);
    expect(file === pageWith(saved, theirs), 'the file is one whole version').toBe(true);

    await deckle.launch('a.html');
    await expect(deckle.editor).toBeFocused();
    // Typing that only the source view had reaches the page a moment after it opens.
    await expect(deckle.editor.locator('p').first()).toContainText(
      `start${typed.slice(0, Math.max(acknowledged, saved.length))}`,
    );
    await deckle.press('Mod+s');
    await deckle.expectModified(false);
    const recovered = await firstLine();
    expect(recovered).toBe(typed.slice(0, recovered.length));
    expect(deckle.read('a.html') === pageWith(recovered, theirs), 'the file has both sides’ work').toBe(true);
    await expect(deckle.page.getByRole('alert')).toHaveCount(0);
    typed = recovered;
  }
  expect(typed).not.toBe('');
});
