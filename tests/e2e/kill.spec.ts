// `npm run test:crash` repeats these four rounds fifty times, each with other moments.
import fc from 'fast-check';
import { expect, test } from './support/deckle.ts';

const ROUNDS = 4;
const FILLER = '<p>Enough text for a save to take a moment.</p>\n'.repeat(1500);
const pageWith = (typed: string) => `<p>start${typed}</p>\n${FILLER}`;

test('killed while typing and saving, the file is whole and every acknowledged edit comes back', async ({
  deckle,
}, { repeatEachIndex }) => {
  const moments = fc.sample(fc.noBias(fc.integer({ min: 0, max: 700 })), {
    seed: repeatEachIndex,
    numRuns: ROUNDS,
  });
  const firstLine = async () => (await deckle.editor.locator('p').first().innerText()).slice('start'.length);
  let typed = '';
  await deckle.open('a.html', pageWith(typed));

  for (const moment of moments) {
    const { page } = deckle;
    // Each acknowledgement stands for at least one key.
    let acknowledged = typed.length;
    page.on('console', (message) => message.text() === 'accepted' && acknowledged++);
    await page.evaluate(
      `deckle.onEvent((json) => JSON.parse(json).message?.type === 'accepted' && console.log('accepted'))`,
    );
    await deckle.editor
      .locator('p')
      .first()
      .evaluate((paragraph) => getSelection()?.collapse(paragraph, paragraph.childNodes.length));

    const killed = new Promise((resolve) => setTimeout(resolve, moment)).then(() => deckle.kill());
    const typeUntilKilled = async () => {
      for (;;) {
        const letter = String.fromCharCode(97 + (typed.length % 26));
        typed += letter;
        await page.keyboard.press(letter);
        if (typed.length % 5 === 0) await page.keyboard.press('ControlOrMeta+s');
      }
    };
    await Promise.all([killed, typeUntilKilled().catch(() => undefined)]);

    const file = deckle.read('a.html');
    const saved = typed.slice(0, file.length - pageWith('').length);
    expect(file === pageWith(saved), 'the file is one whole version').toBe(true);

    await deckle.launch('a.html');
    await expect(deckle.editor).toBeFocused();
    const recovered = await firstLine();
    expect(recovered).toBe(typed.slice(0, Math.max(recovered.length, acknowledged, saved.length)));
    await deckle.expectModified(recovered !== saved);
    await expect(deckle.page.getByRole('alert')).toHaveCount(0);
    typed = recovered;
  }
  expect(typed).not.toBe('');
});
