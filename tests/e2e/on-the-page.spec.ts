import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { projectRoot } from '../../build/script.ts';
import { partsOf, zip } from '../unit/formats/word-files.ts';
import { seriousViolations } from './support/axe.ts';
import { expect, test } from './support/deckle.ts';

async function dragBy(handle: Locator, distance: number) {
  const { x, y, width, height } = (await handle.boundingBox())!;
  const { mouse } = handle.page();
  await mouse.move(x + width / 2, y + height / 2);
  await mouse.down();
  await mouse.move(x + width / 2 + distance, y + height / 2, { steps: 2 });
  await mouse.up();
}

test('links, formulas and code', async ({ deckle }) => {
  await deckle.open('a.md', 'site\n\n```\nreturn 1; // one\n```\n\n# End\n');
  const { page } = deckle;
  await deckle.press('Shift+End', 'Mod+k');
  await deckle.type('example.org');
  expect(await seriousViolations(page)).toEqual([]);
  await deckle.press('Enter');
  await deckle.editor.getByText('site').click();
  const bar = page.getByRole('toolbar', { name: 'Link' });
  await expect(bar).toContainText('https://example.org');
  await bar.getByRole('button', { name: 'Edit Link' }).click();
  await deckle.type('#end');
  await deckle.press('Enter');
  await bar.getByRole('button', { name: '#end' }).click();
  await deckle.type('The ');
  await expect(deckle.editor.locator('h1')).toHaveText('The End');
  await deckle.editor.getByText('site').click();
  await bar.getByRole('button', { name: 'Remove Link' }).click();

  await deckle.press('End', 'Mod+m');
  await deckle.type(String.raw`\frac{a`);
  await deckle.press('Enter');
  await expect(deckle.editor.locator('.math')).toContainText(/\\frac\{a.*expected '\}'/);
  await deckle.press('Shift+ArrowLeft', 'Enter', 'End');
  await deckle.type('}{b}');
  await expect(page.getByRole('form').locator('mfrac')).toBeVisible();
  await deckle.press('Enter');
  await expect(deckle.editor.locator('mfrac')).toBeVisible();

  await deckle.editor.getByText('return').click();
  await page.getByRole('button', { name: 'Plain Text' }).click();
  await deckle.type('pyth');
  await deckle.press('Enter');
  await deckle.highlighted('code-keyword').toEqual(['return']);
  expect(await deckle.saved('a.md')).toBe(
    'site$\\frac{a}{b}$\n\n```python\nreturn 1; // one\n```\n\n# The End\n',
  );
});

test('an image is chosen, stored beside the document, described and resized', async ({ deckle }) => {
  await deckle.open('my page.html', '<p></p>\n');
  const { page } = deckle;
  const icon = join(projectRoot, 'build/icons/128x128.png');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Image', exact: true }).click(),
  ]);
  await chooser.setFiles(icon);
  const image = deckle.editor.locator('img');
  await expect(image).toHaveJSProperty('naturalWidth', 128);
  const [stored] = readdirSync(deckle.path('my page.assets'));
  expect(readFileSync(deckle.path(`my page.assets/${stored}`))).toEqual(readFileSync(icon));

  await image.click();
  await page.getByRole('button', { name: 'Alternative Text' }).click();
  await deckle.type('A frame');
  await deckle.press('Enter');
  await dragBy(page.locator('.image-handle[data-side=right]'), 36);
  await page.getByRole('button', { name: 'Image Caption' }).click();
  await deckle.type('Figure 1');
  expect(await deckle.saved('my page.html')).toMatch(
    new RegExp(`<img src="my%20page.assets/${stored}" alt="A frame" width="200">\\s*<figcaption>Figure 1`),
  );
});

test('a table gets rows, widths and cell styles by mouse and by keyboard', async ({ deckle }) => {
  await deckle.open('a.html', '<table><tr><td>a</td><td>a</td></tr></table>\n');
  const { page } = deckle;
  const widths = () =>
    deckle.editor
      .locator('col')
      .evaluateAll((columns) => columns.map((column) => Math.round(parseFloat(column.style.width))));
  await deckle.editor.locator('td').first().click();
  await dragBy(page.getByRole('separator', { name: 'Width of column 1' }), -144);
  await expect.poll(widths).toEqual([30, 70]);
  await deckle.press('F6', 'F6', 'ArrowRight', 'Escape');
  await expect.poll(widths).toEqual([32, 68]);

  await page.getByRole('toolbar', { name: 'Table' }).getByRole('button', { name: 'Cell Style' }).click();
  await page.getByRole('button', { name: 'Yellow' }).click();
  await page.getByRole('combobox', { name: 'Border Width' }).selectOption('2 px');
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(deckle.editor.locator('td').first()).toHaveCSS('background-color', 'rgb(251, 240, 196)');

  await deckle.editor.locator('td').last().click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Insert Row Above' }).click();
  await expect(deckle.editor.locator('tr')).toHaveCount(2);
  await expect(deckle.editor).toBeFocused();
  expect(await deckle.saved('a.html')).toMatch(/<col style="width:31[\d.]*%;">.*border-style:solid/s);
});

test('a page’s own style sheets apply to the page, and to nothing else', async ({ deckle }) => {
  const css = `html, body { color: rgb(1, 2, 3); display: none; margin: 500px }
    body > p.lead { font-size: 30px; user-select: none }
    button, div, .toolbar, [role=tab] { color: rgb(255, 0, 0) } } footer { color: rgb(255, 0, 0) }
    .hidden { display: none }`;
  await deckle.open('a.html', `<style>${css}</style><p class="lead">lead</p><p class="hidden">hidden</p>`);
  const { page } = deckle;
  await expect(deckle.editor.getByText('lead')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(deckle.editor.getByText('lead')).toHaveCSS('font-size', '30px');
  await expect(deckle.editor.getByText('hidden')).toBeInViewport();
  for (const part of [
    page.getByRole('button', { name: 'Bold' }),
    deckle.activeTab,
    page.getByRole('contentinfo'),
  ])
    await expect(part).not.toHaveCSS('color', 'rgb(255, 0, 0)');

  deckle.write('a.html', '<style>p { color: rgb(4, 5, 6) }</style><p class="lead">lead</p>');
  await expect(deckle.editor.getByText('lead')).toHaveCSS('color', 'rgb(4, 5, 6)');
  await deckle.press('Mod+n');
  await expect(deckle.editor.locator('p')).not.toHaveCSS('color', 'rgb(4, 5, 6)');
});

test('a Word document has its own styles in the picker, and its tracked changes can be settled', async ({
  deckle,
}) => {
  const inserted = (id: number, text: string) =>
    `<w:ins w:id="${id}" w:author="Editor"><w:r><w:t>${text}</w:t></w:r></w:ins>`;
  const body = `<w:p><w:r><w:t>a</w:t></w:r>${inserted(1, 'kept')}<w:r><w:t>b</w:t></w:r>${inserted(2, 'gone')}</w:p>`;
  await deckle.open('other.txt', 'other');
  await deckle.menu('newDocx');
  await expect(deckle.editor).toHaveText('');
  await deckle.type('x');
  await deckle.answerFileDialogs('blank.docx');
  await deckle.save();
  const parts = partsOf(readFileSync(deckle.path('blank.docx')));
  const change = (name: string, from: RegExp, to: string) => (parts[name] = parts[name]!.replace(from, to));
  change('word/document.xml', /<w:p>.*<\/w:p>/s, body);
  change('word/settings.xml', /(<w:settings[^>]*?)\/?>.*/s, '$1><w:trackRevisions/></w:settings>');
  deckle.write('a.docx', zip(parts));
  await deckle.answerFileDialogs('a.docx');
  await deckle.press('Mod+o');

  const { page } = deckle;
  await expect(page.getByText('edits in Deckle are not tracked')).toBeVisible();
  await page.getByRole('button', { name: 'OK' }).click();
  await expect(page.getByText('edits in Deckle are not tracked')).toBeHidden();
  await deckle.press('F8');
  await expect(page.getByRole('toolbar', { name: 'Tracked change' })).toContainText('Inserted by Editor');
  await page.getByRole('button', { name: 'Accept Change' }).click();
  await deckle.editor.getByText('gone').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Reject Change' }).click();
  await page.getByRole('button', { name: 'Paragraph style' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Title', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Paragraph style' })).toHaveText('Title');
  await deckle.save();
  const saved = partsOf(readFileSync(deckle.path('a.docx')))['word/document.xml']!;
  expect([saved.replace(/<[^>]*>/g, '').trim(), saved.includes('<w:ins'), saved.includes('"Title"')]).toEqual(
    ['akeptb', false, true],
  );
});
