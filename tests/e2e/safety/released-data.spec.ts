import { readFileSync } from 'node:fs';
import { comparable, copyReleasedData, expectedBytes, releasedCases } from '../../released/data.ts';
import { expect, test } from '../support/deckle.ts';

test('all that release 0.1.0 left behind is there: unsaved work, session, settings, words and versions', async ({
  deckle,
}) => {
  const showTab = async (name: string) => {
    await deckle.page.getByRole('tab').getByText(name, { exact: true }).click();
    await expect(deckle.activeTab).toContainText(name);
    await expect(deckle.editor).toBeFocused();
  };
  copyReleasedData(deckle.folder);
  await deckle.launch();
  await expect(deckle.activeTab).toContainText('clean.md');
  await expect(deckle.page.locator('html')).toHaveAttribute('data-font', 'sans');
  await deckle.highlighted('misspelled').toEqual(['sentense']);

  await showTab('saved.md');
  await deckle.command('earlier versions');
  await deckle.page.getByRole('button', { name: 'Replaced' }).click();
  await expect(deckle.activeTab).toContainText('saved (before');
  await expect(deckle.editor).toContainText('Mind the gap today.');

  for (const each of releasedCases()) {
    await showTab(each.name);
    if (each.isUntitled) await deckle.answerFileDialogs(`documents/${each.file}`);
    await deckle.save();
    const saved = readFileSync(deckle.path(`documents/${each.file}`));
    expect(comparable(each, saved), each.name).toEqual(comparable(each, expectedBytes(each)));
  }
  await expect(deckle.page.getByRole('alert')).toHaveCount(0);
});
