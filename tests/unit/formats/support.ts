import { readDocument, writeDocument, type WriteOptions } from '../../../main/formats/index.ts';
import { createEditor } from '../../../shared/features/index.ts';
import type { DocumentFormat } from '../../../shared/formats.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { stringify } from '../support/notation.ts';

export function textBlocksOf(parent: ModelElement): ModelElement[] {
  if (/^(paragraph|heading\d|codeLine|caption)$/.test(parent.name)) return [parent];
  return parent.getChildElements().flatMap(textBlocksOf);
}

/** A document as the app has it between opening and saving. */
export function open(content: string | Uint8Array, format: DocumentFormat) {
  const { snapshot, source } = readDocument(
    typeof content === 'string' ? Buffer.from(content) : content,
    format,
  );
  const editor = createEditor(format, snapshot);
  const { model } = editor;
  const find = (text: string) => {
    const block = textBlocksOf(model.root).find((each) => each.getFlatText().includes(text));
    if (!block) throw new Error(`No block has “${text}”.`);
    const start = block.getFlatText().indexOf(text);
    return ModelRange.in(block, start, start + text.length);
  };
  const document = {
    editor,
    model,
    source,
    format,
    save: (options?: WriteOptions) => Buffer.from(writeDocument(model, format, source, options)),
    saved: () => document.save().toString(),
    as: (other: DocumentFormat) => Buffer.from(writeDocument(model, other, source)),
    notation: () => stringify(model.root).replaceAll(' bare="true"', ''),
    selectRange(range: ModelRange | ModelPosition) {
      model.change((writer) => writer.setSelection(range));
      return document;
    },
    /** Selects from the start of one text to the end of another. */
    select: (text: string, last = text) =>
      document.selectRange(new ModelRange(find(text).start, find(last).end)),
    after: (text: string) => document.selectRange(find(text).end),
    before: (text: string) => document.selectRange(find(text).start),
    run(...command: Parameters<typeof editor.execute>) {
      if (!editor.execute(...command)) throw new Error(`“${command[0]}” does not apply.`);
      return document;
    },
    /** Without the formatting that typing marks would bring on. */
    type(text: string) {
      model.change((writer) => {
        const { start } = model.selection.getRanges()[0];
        const neighbour = start.parent.getChildAtOffset(start.offset - 1);
        writer.setSelection(
          writer.insertText(text, neighbour?.is('$text') ? neighbour.attributes : undefined, start).end,
        );
      });
      return document;
    },
  };
  return document;
}

export type OpenDocument = ReturnType<typeof open>;
