import { clipboard } from 'electron';
import { RegionSet } from '../../shared/selection/region-set.ts';
import { selectionAsMarkdown } from '../formats/excerpt.ts';
import type { LocatedTab } from '../workspace/workspace.ts';
import type { Context } from './context.ts';

export async function copyAsMarkdown({ documents }: Context, tab: LocatedTab): Promise<void> {
  const document = documents.get(tab.document);
  if (!document) return;
  await document.whenUpToDate();
  const { model, source, authority } = document;
  // Each tab has a selection of its own, and main's model has none that anybody sees.
  const selection = authority.getSelection(tab.id);
  if (selection) model.change((writer) => writer.setSelection(RegionSet.fromJSON(selection, model.root)));
  // Newer versions of Electron give a promise here.
  await Promise.resolve(clipboard.writeText(selectionAsMarkdown(model, source)));
}
