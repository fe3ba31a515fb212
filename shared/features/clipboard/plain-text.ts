import type { Attributes } from '../../model/attributes.ts';
import { ModelElement } from '../../model/element.ts';
import { ModelDocumentFragment } from '../../model/fragment.ts';
import type { ModelChild } from '../../model/node.ts';
import type { ModelParent } from '../../model/parent.ts';
import { ModelText } from '../../model/text.ts';
import type { ElementName } from '../../names.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../schema/definitions.ts';
import type { Schema } from '../../schema/schema.ts';
import { textOf } from '../../values.ts';
import { TABLE_ROW } from '../table/names.ts';

/** A line for each block, and a table as a spreadsheet takes it. */
export function toPlainText(schema: Schema, parent: ModelParent): string {
  const write = (node: ModelChild): string => {
    if (node.is('$text')) return node.data;
    if (node.name === SOFT_BREAK) return '\n';
    if (!node.isEmpty) return toPlainText(schema, node);
    return textOf(node.getAttribute('tex') ?? node.getAttribute('alt')) ?? '';
  };
  const children = parent.getChildren();
  if (parent.name === TABLE_ROW)
    return children.map((cell) => write(cell).replace(/[\n\t]/g, ' ')).join('\t');
  return children.map(write).join(children.some((child) => schema.isInline(child)) ? '' : '\n');
}

export function splitLines(text: string): string[] {
  return text.replaceAll('\0', '').split(/\r\n|[\r\n]/);
}

/** One line is bare text; of several, each is a block of that name. */
export function fromLines(
  lines: readonly string[],
  attributes: Attributes,
  name: ElementName = PARAGRAPH,
): ModelDocumentFragment {
  const texts = lines.map((line) => new ModelText(line, attributes));
  return new ModelDocumentFragment(
    texts.length === 1 ? texts : texts.map((text) => new ModelElement(name, undefined, text)),
  );
}
