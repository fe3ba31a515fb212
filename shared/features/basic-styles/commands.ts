import { textToggleCommand } from '../../commands/text-attribute.ts';
import { getSelectedBlocks } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { ModelElement } from '../../model/element.ts';
import { ModelRange } from '../../model/range.ts';

export function addStyleCommands(editor: Editor, keys: readonly string[]): void {
  const { model, schema } = editor;
  for (const key of keys) editor.addCommand(key, textToggleCommand(model, key));

  const isFormatting = (key: string): boolean => schema.getAttributeProperties(key).isFormatting === true;
  editor.addCommand('removeFormat', {
    execute() {
      const { selection } = model;
      const ranges = selection.getRanges();
      const isWhole = (block: ModelElement): boolean =>
        selection.regionSet
          .regionsInRange(ModelRange.in(block))
          .some(({ range }) => range.containsRange(ModelRange.in(block)));
      const items = [
        ...ranges.flatMap((range) => [...range.getItems()]).filter((item) => schema.isInline(item)),
        ...getSelectedBlocks(model).filter(isWhole),
      ];
      const strips = items.flatMap((item) =>
        [...item.getAttributeKeys()].filter(isFormatting).map((key) => [key, ModelRange.on(item)] as const),
      );
      const pending = selection.isCollapsed
        ? Object.keys(selection.getAttributes()).filter(isFormatting)
        : [];
      model.change((writer) => {
        for (const [key, range] of strips) writer.removeAttribute(key, range);
        for (const key of pending) writer.removeSelectionAttribute(key);
      });
    },
  });
}
