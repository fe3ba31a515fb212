// Each of these waits for main, which takes a moment in a file that a worker reads.
import { expect, test } from './support/deckle.ts';

const REST = `\n\n${'A paragraph of a file that a worker reads.\n\n'.repeat(6000)}`;

test('keys pressed right after the view is switched, or after an undo, land in their order and place', async ({
  deckle,
}) => {
  await deckle.open('a.md', `# start${REST}`);
  await deckle.press('End', 'Mod+/');
  await deckle.type(' one');
  await deckle.save();
  await deckle.type(' gone');
  await deckle.press('Mod+z');
  await deckle.type(' twoo');
  await deckle.press('Backspace', 'Enter', 'Enter');
  await deckle.type('three');
  await deckle.press('Mod+/', 'Mod+Home');
  await deckle.type('zero ');
  await expect(deckle.editor.locator('h1')).toHaveText('zero start one two');
  expect((await deckle.saved('a.md')).replace(REST, '…')).toBe('# zero start one two\n\nthree…');
});
