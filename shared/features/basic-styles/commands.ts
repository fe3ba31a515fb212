import { textToggleCommand } from '../../commands/text-attribute.ts';
import { blocksIn } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { Attributes } from '../../model/attributes.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import type { AttributeName } from '../../names.ts';
import { keysOf } from '../../records.ts';
import type { BasicStyleName } from './names.ts';

export function addStyleCommands(editor: Editor, keys: readonly BasicStyleName[]): void {
  const { model } = editor;
  for (const key of keys) editor.addCommand(key, textToggleCommand(model, key));
  editor.addCommand('removeFormat', { execute: () => model.change(removeFormat) });
}

/** A block loses its own formatting only when all of it is selected. */
function removeFormat(writer: ModelWriter): void {
  const { schema, selection } = writer.model;
  const formattingOf = (attributes: Attributes): AttributeName[] =>
    keysOf(attributes).filter((key) => schema.getAttributeProperties(key).isFormatting);
  const pending = selection.isCollapsed ? formattingOf(selection.getAttributes()) : [];
  const items = selection
    .getRanges()
    .flatMap((range) => [
      ...[...range.getItems()].filter((item) => schema.isInline(item)),
      ...[...blocksIn(schema, range)].filter((block) => range.containsRange(ModelRange.in(block))),
    ]);
  // Ranges are taken first, since changing one text node replaces its neighbours.
  const strips = items.map((item) => ({ keys: formattingOf(item.attributes), range: ModelRange.on(item) }));
  for (const { keys, range } of strips) for (const key of keys) writer.removeAttribute(key, range);
  for (const key of pending) writer.removeSelectionAttribute(key);
}
