import { seriousViolations } from './support/axe.ts';
import { expect, test } from './support/deckle.ts';

test('find and replace', async ({ deckle }) => {
  const text = `The cat and the **c**at, not concat.\n\nJohn Smith, Cat\n\n${'a'.repeat(60)}!\n`;
  await deckle.open('a.md', text);
  const { page } = deckle;
  const count = page.getByRole('search').getByRole('status').last();
  await deckle.press('Mod+f');
  await deckle.type('cat');
  await expect(count).toHaveText('1 of 4');
  await deckle.highlighted('match').toEqual(['cat', 'cat', 'cat', 'Cat']);
  await deckle.press('Shift+Enter');
  await expect(count).toHaveText('4 of 4');
  await deckle.press('Alt+w', 'Alt+c');
  await expect(count).toHaveText('1 of 2');

  await deckle.press('Alt+Enter');
  await expect(deckle.editor).toBeFocused();
  await deckle.type('dog');
  await expect(deckle.editor).toContainText('The dog and the dog, not concat.');
  await deckle.press('Mod+z', 'Escape', 'Mod+Home');
  await deckle.expectModified(false);

  await deckle.press('Mod+h', 'Alt+w', 'Alt+r');
  const field = page.getByRole('textbox', { name: 'Find' });
  await field.fill('(cat');
  await expect(count).toHaveText('Unterminated group');
  await field.fill('(a+)+$');
  await expect(count).toHaveText('This pattern takes too long');
  await field.fill(String.raw`(cat|J\w+) (Smith|and)`);
  await deckle.press('Tab');
  await deckle.type('$2 $1');
  expect(await seriousViolations(page)).toEqual([]);
  await deckle.press('Enter');
  await expect(count).toHaveText('1 of 1');
  await expect(deckle.editor).toContainText('The and cat the');
  await deckle.press('Mod+Enter');
  await expect(deckle.editor).toContainText('Smith John');

  await field.fill('cat');
  await page.getByRole('textbox', { name: 'Replace with' }).fill('cow');
  await page.getByRole('button', { name: 'Replace All' }).click();
  await expect(page.getByRole('search')).toContainText('Replaced 3');
  await deckle.press('Escape');
  await deckle.highlighted('match').toEqual([]);
  await expect(deckle.editor).not.toContainText('cat');
  await deckle.press('Mod+z');
  expect(await deckle.saved('a.md')).toBe(
    text.replace('cat and', 'and cat').replace('John Smith', 'Smith John'),
  );
});

test('the outline and the word count follow the caret and the text', async ({ deckle }) => {
  const sections = Array.from({ length: 600 }, (_, index) => `## Part ${index}\n\nFour words of text.\n\n`);
  await deckle.open('a.md', `# Title\n\n${sections.join('')}`);
  const { page } = deckle;
  const current = page.getByRole('option', { selected: true });
  await expect(page.getByRole('contentinfo')).toContainText('3,601 words');
  await deckle.press('Mod+Shift+o');
  await expect(current).toHaveText('Title');
  await deckle.press('Mod+End');
  await expect(current).toHaveText('Part 599');
  await expect(current).toBeInViewport();

  await page.getByRole('option', { name: 'Part 590' }).click();
  await expect(deckle.editor.getByText('Part 590')).toBeInViewport();
  await deckle.type('New ');
  await expect(current).toHaveText('New Part 590');
  await deckle.press('Shift+End');
  await expect(page.getByRole('contentinfo')).toContainText('2 of 3,602 words');
  await deckle.press('F6', 'Home', 'ArrowDown', 'Enter');
  await expect(deckle.editor).toBeFocused();
  await expect(deckle.editor.getByText('Part 0')).toBeInViewport();
});

test('the palette runs commands, and pickers take listed and typed values', async ({ deckle }) => {
  await deckle.open('a.html', '<p>text</p>\n');
  const { page } = deckle;
  await deckle.press('Mod+a', 'Mod+Shift+p');
  await deckle.type('ital');
  await expect(page.getByRole('option', { selected: true })).toHaveText(/^Italic(Ctrl\+|⌘)I$/);
  expect(await seriousViolations(page)).toEqual([]);
  await deckle.press('Enter');
  await deckle.command('merge cells');
  await expect(page.getByRole('option', { name: 'Merge Cells' })).toBeDisabled();
  await deckle.press('Escape');

  await page.getByRole('button', { name: 'Text Colour' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Red' }).click();
  await deckle.command('font size');
  await deckle.type('13');
  await deckle.press('Enter');
  await expect(deckle.editor).toBeFocused();
  await deckle.command('numbered list');
  await deckle.command('start numbering');
  await deckle.type('4');
  await deckle.press('Enter');
  expect(await deckle.saved('a.html')).toMatch(
    /<ol start="4">.*color: ?#cc4437.*font-size: ?13pt.*<em>text/s,
  );
});

test('spelling: suggestions, own words, other dictionaries', async ({ deckle }) => {
  await deckle.open('a.md', 'A sentense by Quillby, caffè, `nocheck` NASA www.exampl.org слово.\n');
  const { page } = deckle;
  const rightClick = async (index: number) => {
    const { x, y } = await page.evaluate(
      (at) => ([...CSS.highlights.get('misspelled')!][at] as Range).getBoundingClientRect(),
      index,
    );
    await page.mouse.click(x + 10, y + 10, { button: 'right' });
  };
  await deckle.highlighted('misspelled').toEqual(['sentense', 'Quillby', 'caffè']);
  await rightClick(0);
  await expect(page.getByRole('menu')).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByRole('menuitem', { name: 'sentence', exact: true }).click();
  await deckle.highlighted('misspelled').toEqual(['Quillby', 'caffè']);
  await rightClick(0);
  await page.getByRole('menuitem', { name: 'Add to Dictionary' }).click();
  await deckle.highlighted('misspelled').toEqual(['caffè']);
  expect(await deckle.saved('a.md')).toContain('A sentence by');
  await expect(() =>
    expect(JSON.parse(deckle.read('user-data/words.json')).words).toEqual(['Quillby']),
  ).toPass();

  deckle.write('it_IT.aff', 'SET ISO8859-1\n');
  deckle.write('it_IT.dic', Buffer.from('1\ncaffè\n', 'latin1'));
  await deckle.answerFileDialogs('it_IT.dic');
  await deckle.press('Mod+,');
  await page.getByRole('button', { name: 'Add a Hunspell Dictionary' }).click();
  await expect(page.getByRole('checkbox', { name: 'Italian' })).toBeChecked();
  await page.getByText('Your words').click();
  await page.getByRole('button', { name: 'Remove Quillby' }).click();
  await deckle.highlighted('misspelled').toEqual(['Quillby']);
  await deckle.press('Escape', 'F7');
  await deckle.highlighted('misspelled').toEqual([]);
});

test('comments are added, answered, resolved, kept in the file and deleted', async ({ deckle }) => {
  deckle.write('user-data/settings.json', '{"author": "Tester"}');
  await deckle.open('a.md', 'First second\n');
  const { page } = deckle;
  const card = page.getByRole('article');
  await deckle.press('Mod+Alt+m');
  await deckle.type('<b>Why?</b>');
  await deckle.editor.click();
  await page.getByRole('complementary').getByText('Comment', { exact: true }).click();
  await expect(card).toContainText(/First.*Tester.*<b>Why\?<\/b>/);
  await expect(deckle.editor.locator('.comment')).toHaveText('First');
  await page.getByRole('textbox', { name: 'Reply' }).fill('Because.');
  expect(await seriousViolations(page)).toEqual([]);
  await deckle.press('Enter');
  await page.getByRole('button', { name: 'Resolve' }).click();
  await expect(deckle.editor.locator('.comment')).toHaveCount(0);
  await deckle.press('Mod+z');
  await deckle.save();

  await deckle.press('Mod+w');
  await expect(deckle.editor).toBeHidden();
  await deckle.press('Mod+Shift+t');
  await expect(card).toContainText('Because.');
  await page.getByRole('button', { name: 'Delete Comment' }).click();
  expect(await deckle.saved('a.md')).toBe('First second\n');
});
