import { editRegions } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { ModelWriter } from '../../model/writer.ts';

type TabKey = 'tab' | 'shiftTab';

/** Where no element has a use for it, Tab indents from a block's start or over several, and is a character elsewhere. */
export function pressTab(editor: Editor, key: TabKey): void {
  const { model, schema } = editor;
  const { range, from } = model.selection.main;
  const command = key === 'tab' ? 'indent' : 'outdent';
  model.change((writer) => {
    if (range.isFlat && applyTabRules(editor, writer, key)) return;
    const isInText = range.isFlat && schema.holdsText(from.parent);
    const indents = key === 'shiftTab' || !isInText || (from.isAtStart && editor.query(command).isEnabled);
    if (indents) editor.execute(command);
    else editor.execute('input', '\t');
  });
}

function applyTabRules(editor: Editor, writer: ModelWriter, key: TabKey): boolean {
  let count = 0;
  editRegions(writer, (region) => {
    const result = editor.applyRules(key, writer, region);
    if (result) count++;
    return result ?? 'follow';
  });
  return count > 0;
}
