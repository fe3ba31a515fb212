import { readFileSync } from 'node:fs';
import { bodyOf, paragraph, partsOf, run, wordFile } from '../unit/formats/word-files.ts';
import { expect, test } from './support/deckle.ts';

test('a new quotation looks like one in a document that has no style for it', async ({ deckle }) => {
  await deckle.open('a.docx', wordFile(paragraph(run('said'))));
  await deckle.press('Mod+Shift+b');
  await expect(deckle.editor.locator('blockquote p')).toHaveCSS('margin-left', '48px');
});

test('a Word document is edited with real keys, and only what was edited changes', async ({ deckle }) => {
  const link = `<w:hyperlink w:anchor="mark">${run('jump')}</w:hyperlink>`;
  const target = `<w:bookmarkStart w:id="1" w:name="mark"/>${run('target')}<w:bookmarkEnd w:id="1"/>`;
  const file = wordFile(paragraph(link, '<w:pStyle w:val="Title"/>') + paragraph(target));
  await deckle.open('a.docx', file);
  await expect(deckle.editor.locator('p').first()).toHaveCSS('font-size', /^37\.3/);

  await deckle.editor.getByText('jump').click({ modifiers: ['ControlOrMeta'] });
  await deckle.press('ArrowRight', 'ArrowRight');
  await deckle.type('Z');
  await deckle.command('Space After');
  await deckle.type('30');
  await deckle.press('Enter');
  await expect(deckle.editor.locator('p').last()).toHaveCSS('margin-bottom', '40px');
  await deckle.save();

  const saved = readFileSync(deckle.path('a.docx'));
  const edited = paragraph(target.replace('target', 'taZrget'), '<w:spacing w:after="600"/>');
  expect(bodyOf(saved)).toBe(bodyOf(file).replace(paragraph(target), edited));
  expect({ ...partsOf(saved), 'word/document.xml': '' }).toEqual({
    ...partsOf(file),
    'word/document.xml': '',
  });
});
