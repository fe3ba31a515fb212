import { deleteContent } from '../../editing/delete-content.ts';
import { editRegions, openRegion } from '../../editing/regions.ts';
import type { Command, Editor } from '../../editor.ts';
import { jsonEquals } from '../../json.ts';
import type { Attributes } from '../../model/attributes.ts';
import type { Model } from '../../model/model.ts';
import type { ModelWriter } from '../../model/writer.ts';
import type { AttributeName } from '../../names.ts';
import { entriesOf, keysOf } from '../../records.ts';
import { Region } from '../../selection/region.ts';

export function typeAtRegions(editor: Editor, text: string): void {
  const { model } = editor;
  if (/[\r\n]/.test(text)) {
    editor.execute('paste', { text, isLiteral: true });
    return;
  }
  editor.execute('settleTyping');
  const { selection } = model;
  const typed = selection.getAttributes();
  model.change(
    (writer) => {
      editRegions(writer, (region) => {
        const attributes = selection.getAttributes(region);
        const { start, end } = writer.insertText(
          text,
          attributes,
          deleteContent(writer, openRegion(writer, region)),
        );
        return editor.applyRules('typing', writer, new Region(start, end)) ?? end;
      });
      if (selection.regions.length === 1 || !text) continueWith(writer, typed);
    },
    { group: 'typing' },
  );
  if (/[^\p{L}\p{N}]$/u.test(text)) applyTypedRules(editor);
}

/** Makes the next character get these attributes, whatever the caret now stands beside. */
export function continueWith(writer: ModelWriter, attributes: Attributes): void {
  const found = writer.model.selection.getAttributes();
  for (const key of keysOf({ ...found, ...attributes })) {
    if (!jsonEquals(found[key], attributes[key])) writer.setSelectionAttribute(key, attributes[key] ?? null);
  }
}

/** In a change of their own, so that one undo gives back what was typed. */
function applyTypedRules(editor: Editor): void {
  editor.model.change((writer) => {
    const { selection } = editor.model;
    const before = selection.getAttributes();
    // Last to first, and each as it is by then: a rule can rewrite text that holds an earlier caret.
    const results = [...selection.regions.keys()].reverse().map((index) => {
      const region = selection.regions[index];
      return region && editor.applyRules('typed', writer, region);
    });
    const [only] = results;
    if (results.length === 1 && only && only !== 'follow') writer.setSelection(only);
    if (results.some(Boolean) && !selection.main.head.isAtStart) continueWith(writer, before);
  });
}

/** At the edge of a block an arrow key first steps out of bold, code and their like. */
export function leaveFormatting(model: Model): Command {
  const { selection, schema } = model;
  const findKeys = (): AttributeName[] =>
    entriesOf(selection.getAttributes()).flatMap(([key, value]) => {
      const { isFormatting, growsAtEdges } = schema.getAttributeProperties(key);
      return (isFormatting && value === true) || growsAtEdges === false ? [key] : [];
    });
  return {
    isEnabled: () => selection.isCollapsed && !selection.main.head.parent.isEmpty && findKeys().length > 0,
    execute: () =>
      model.change((writer) => findKeys().forEach((key) => writer.removeSelectionAttribute(key))),
  };
}
