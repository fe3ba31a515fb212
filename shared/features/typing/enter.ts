import { deleteContent } from '../../editing/delete-content.ts';
import { editRegions, openRegion, type EditResult } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import { filterAttributes } from '../../model/attributes.ts';
import { ModelPosition } from '../../model/position.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../schema/definitions.ts';
import { Region } from '../../selection/region.ts';
import { continueWith } from './input.ts';

type Break = 'enter' | 'softBreak';

export function breakAtRegions(editor: Editor, kind: Break): void {
  const { model, schema } = editor;
  editor.execute('settleTyping');
  const carried = filterAttributes(
    model.selection.getAttributes(),
    (key) => key !== 'code' && schema.getAttributeProperties(key).isFormatting === true,
  );
  model.change((writer) => {
    editRegions(writer, (region) => breakAt(editor, writer, region, kind));
    const { main, regions } = model.selection;
    if (regions.length === 1 && main.empty && main.head.isAtEnd) continueWith(writer, carried);
  });
}

function breakAt(editor: Editor, writer: ModelWriter, region: Region, kind: Break): EditResult {
  const { schema } = editor;
  if (region.gap) return openRegion(writer, region);
  const selected = region.range.getContainedElement();
  if (selected && !schema.isInline(selected)) {
    if (!schema.checkChild(region.to, PARAGRAPH)) return 'follow';
    return ModelPosition.at(writer.insertElement(PARAGRAPH, undefined, region.to));
  }
  const opened = new Region(deleteContent(writer, region.range));
  const prepared = editor.applyRules('beforeBreak', writer, opened);
  const caret = prepared instanceof ModelPosition ? prepared : opened.head;
  const ruled = editor.applyRules(kind, writer, new Region(caret));
  if (ruled) return ruled;
  if (!schema.holdsText(caret.parent)) return caret;
  return kind === 'softBreak' ? insertSoftBreak(writer, caret) : splitBlock(writer, caret);
}

export function insertSoftBreak(writer: ModelWriter, caret: ModelPosition): ModelPosition {
  const { schema, selection } = writer.model;
  if (!schema.checkChild(caret, SOFT_BREAK)) return splitBlock(writer, caret);
  const attributes = caret.isAtEnd ? undefined : selection.getAttributes(new Region(caret));
  return ModelPosition.after(writer.insertElement(SOFT_BREAK, attributes, caret));
}

/** Returns the start of the second half. Text that goes there whole keeps its own block, and so its id. */
export function splitBlock(writer: ModelWriter, caret: ModelPosition): ModelPosition {
  const { schema } = writer.model;
  const block = caret.parent;
  if (schema.isLimit(block)) return caret;
  if (caret.isAtStart && !block.isEmpty) {
    const copied = filterAttributes(
      block.attributes,
      (key) => schema.getAttributeProperties(key).copyOnSplit !== false,
    );
    writer.insertElement(block.name, copied, block, 'before');
    return ModelPosition.at(block);
  }
  return new ModelPosition(caret.root, [...writer.split(caret).path, 0]);
}
