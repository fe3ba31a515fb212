// Makes tests/fixtures/release-0.1.0 by using that release: `xvfb-run -a npx tsx tests/released/record.ts FOLDER`,
// where FOLDER is a built checkout of commit 0cad0f7. What the release saves after recovering is what is expected.
import { cpSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from '../e2e/support/deckle.ts';
import { copyReleasedData, FIXTURE, RECORDED_IN, releasedCases } from './data.ts';
import {
  blockAfter,
  HTML,
  HTML_CONSTRUCTS,
  MARKDOWN,
  MARKDOWN_CONSTRUCTS,
  WINDOWS_TEXT,
  WORD_CONSTRUCTS,
  wordAfter,
  wordDocument,
} from './documents.ts';
import { Release } from './driver.ts';

const KEPT_USER_DATA = ['settings.json', 'session.json', 'words.json', 'journals', 'versions'];

async function chooseSettings(app: Release): Promise<void> {
  const { page } = app;
  await app.press('Mod+,');
  for (const name of ['Dark', 'Sans', 'Wide']) await page.getByRole('radio', { name }).click();
  await page.getByRole('textbox', { name: 'Your name' }).fill('Tester');
  await page.getByText('British English').click();
  await app.press('Escape');
}

async function addWord(app: Release): Promise<void> {
  await app.highlighted('misspelled').toEqual(['Deckleish', 'sentense']);
  await app.editor.getByText('Deckleish').click({ button: 'right', position: { x: 10, y: 10 } });
  await app.page.getByRole('menuitem', { name: 'Add to Dictionary' }).click();
  await app.highlighted('misspelled').toEqual(['sentense']);
}

/** These two are recovered by the second run, which starts their journals anew with a snapshot. */
async function editBeforeCrash(app: Release): Promise<void> {
  await app.openDocument('recovered.md', MARKDOWN);
  await app.editAt('Mind');
  await app.comment('party', 'Which?');
  await app.openDocument('recovered.docx', wordDocument());
  await app.editAt('Nested');
  await app.comment('Resumed', 'Why?');
  await app.caretAfter('Leading');
  await app.pastePicture();
  await app.expectJournalled('data:image/png');
}

async function editAfterCrash(app: Release): Promise<void> {
  await app.showTab('recovered.md');
  await app.editAt(wordAfter('critic'));
  await app.showTab('recovered.docx');
  await app.editAt(wordAfter('box'));
}

async function editAfterConstructs(app: Release): Promise<void> {
  for (const [name, content, constructs] of [
    ['after.md', MARKDOWN, MARKDOWN_CONSTRUCTS],
    ['after.html', HTML, HTML_CONSTRUCTS],
    ['after.docx', wordDocument(), WORD_CONSTRUCTS],
  ] as const) {
    await app.openDocument(name, content);
    for (const construct of Object.keys(constructs)) {
      await app.editAt(wordAfter(construct));
      await app.deleteBlock(blockAfter(construct));
    }
  }
}

async function editInsideConstructs(app: Release): Promise<void> {
  await app.openDocument('inside.md', MARKDOWN);
  await app.typeAfter('slogan', '1\n2');
  for (const text of ['Escape', 'Overview', 'Wet', 'Home', 'added', 'removed', 'fresh', 'remark'])
    await app.typeAfter(text, '3');
  await app.typeAfter(':smile', 'y');
  for (const word of ['wait', 'Hidden', 'Mind', 'narrow', 'twice', 'party', 'shown', 'marked', 'finally'])
    await app.editAt(word);
  await app.embolden('rocket');
  for (const text of ['Surplus detail.', 'Surplus advice.']) await app.deleteBlock(text);

  await app.openDocument('inside.html', HTML);
  for (const text of ['removed', 'Overview']) await app.typeAfter(text, '3');
  for (const word of ['added', 'finally', 'Inserted', 'Hidden', 'Custom', 'hand']) await app.editAt(word);
  for (const text of ['Surplus insertion.', 'Surplus detail.']) await app.deleteBlock(text);
  await app.comment('folded', 'Where?');

  // The release cannot edit in a header or a text box, so the edits here are on both sides of the box.
  await app.openDocument('inside.docx', wordDocument());
  for (const text of ['Terms', 'removed', 'Resumed']) await app.typeAfter(text, '3');
  for (const word of ['Scope', 'First', 'Nested', 'added', 'finally', 'Leading', 'trailing'])
    await app.editAt(word);
  for (const text of ['Surplus heading', 'Surplus clause', 'Surplus insertion.']) await app.deleteBlock(text);
}

async function editAroundSaves(app: Release): Promise<void> {
  await app.openDocument('saved.md', MARKDOWN);
  await app.editAt('Mind');
  await app.save();
  await app.editAt(wordAfter('wiki'));

  await app.openDocument('saved.docx', wordDocument());
  await app.editAt('First');
  await app.save();
  await app.caretAfter(wordAfter('tracked'));
  await app.pastePicture();
  await app.comment('trailing', 'Is it?');

  // The undo reaches back past the save.
  await app.openDocument('undone.md', MARKDOWN);
  await app.typeAfter(wordAfter('raw'), '1');
  await app.embolden(wordAfter('alert'));
  await app.save();
  await app.typeAfter(wordAfter('emoji'), '2');
  await app.press('Mod+z', 'Mod+z');
  await app.embolden(wordAfter('critic'));
  await app.press('Mod+z', 'Mod+Shift+z');
  await app.comment(wordAfter('wrapped'), 'Sure?');
}

async function editAroundNewSources(app: Release): Promise<void> {
  await app.openDocument('source.md', MARKDOWN);
  await app.press('Mod+/');
  await expect(app.page.getByRole('textbox', { name: 'Source' })).toBeFocused();
  await app.press('Mod+Home', 'End');
  await app.type(' _from source_ :star:');
  await app.press('Mod+/');
  await expect(app.editor.locator('h1 em')).toHaveText('from source');
  await app.editAt(wordAfter('details'));

  await app.openDocument('merged.md', MARKDOWN);
  await app.editAt('narrow');
  app.write('documents/merged.md', MARKDOWN.replace('# Notes', '# Notes\n\n> [!TIP]\n> From outside.'));
  await expect(app.editor).toContainText('From outside.');
  await app.editAt(wordAfter('emoji'));

  // Its file changes once the app has ended.
  await app.openDocument('changed.md', MARKDOWN);
  await app.editAt(wordAfter('alert'));
}

async function editText(app: Release): Promise<void> {
  await app.openDocument('windows-1252.txt', WINDOWS_TEXT);
  await app.typeAfter('bon,', ' é€\n2');
  await app.deleteBlock('Ligne de trop.');

  await app.openDocument('now-utf-8.txt', WINDOWS_TEXT);
  await app.typeAfter('midi', ' Ω');
  await app.press('Mod+s');
  await app.answer('Save as UTF-8');
  await app.expectModified(false);
  await app.typeAfter('trop', ' Ж');
}

async function editUntitled(app: Release): Promise<void> {
  for (const [command, name] of [
    ['new', 'Untitled'],
    ['newMarkdown', 'Untitled 2'],
    ['newDocx', 'Untitled 3'],
  ] as const) {
    await app.menu(command);
    await app.expectTab(name);
    await app.type('No file\n1. one\ntwo');
    await app.embolden('file');
  }
}

async function recordUserData(app: Release): Promise<void> {
  await app.open('documents/clean.md', 'Deckleish colour and color in a sentense.\n');
  await chooseSettings(app);
  await addWord(app);
  await editBeforeCrash(app);
  await app.kill();

  await app.launch();
  await editAfterCrash(app);
  await editAfterConstructs(app);
  await editInsideConstructs(app);
  await editAroundSaves(app);
  await editAroundNewSources(app);
  await editText(app);
  await editUntitled(app);
  await app.showTab('clean.md');
  await app.press('Mod+Shift+o', 'Mod+=');
  await expect.poll(() => app.read('user-data/settings.json')).toContain('"zoom": 110');
  await app.logOut();
  app.write('documents/changed.md', MARKDOWN.replace('# Notes', '# Notes\n\nWritten :zzz:\nmeanwhile.'));

  rmSync(FIXTURE, { recursive: true, force: true });
  for (const name of ['documents', ...KEPT_USER_DATA.map((each) => join('user-data', each))])
    cpSync(app.path(name), join(FIXTURE, name), { recursive: true });
}

async function recordExpected(app: Release): Promise<void> {
  copyReleasedData(app.folder);
  await app.launch();
  for (const { name, file, isUntitled } of releasedCases()) {
    await app.showTab(name);
    if (isUntitled) await app.answerFileDialogs(`documents/${file}`);
    await app.save();
    cpSync(app.path(`documents/${file}`), join(FIXTURE, 'expected', file));
  }
}

const [checkout] = process.argv.slice(2);
if (!checkout) throw new Error('Name the folder of a built checkout of release 0.1.0.');
for (const record of [recordUserData, recordExpected]) {
  const app = new Release(resolve(checkout));
  await record(app).finally(() => app.kill());
  expect(app.pageErrors).toEqual([]);
}
rmSync(RECORDED_IN, { recursive: true, force: true });
