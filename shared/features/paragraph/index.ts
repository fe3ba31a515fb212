import type { UpcastApi } from '../../conversion/upcast-run.ts';
import type { Feature } from '../../editor.ts';
import { BLOCK_ELEMENTS } from '../../html/elements.ts';
import type { ModelElement } from '../../model/element.ts';
import type { ModelChild } from '../../model/node.ts';
import { keysOf } from '../../records.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../schema/definitions.ts';
import { textOf } from '../../values.ts';
import type { ViewElement } from '../../view/element.ts';
import { LIST_ITEM } from '../list/names.ts';
import { KEPT_BLOCK, KEPT_INLINE } from '../opaque/names.ts';
import { TABLE_CELL } from '../table/names.ts';

export const paragraph: Feature = {
  name: 'paragraph',
  schema(schema) {
    schema.register(PARAGRAPH, { inheritAllFrom: '$block', allowAttributes: 'bare' });
  },
  converters(conversion) {
    conversion
      .for('upcast')
      .implyElement(PARAGRAPH, { bare: true })
      .elementToElement({ view: 'p', model: PARAGRAPH })
      .add(endLine, { name: 'br', priority: 'low' });
    conversion.for('downcast').elementToElement({
      model: PARAGRAPH,
      view: (element, { writer, pipeline }) =>
        pipeline === 'data' && isWrittenBare(element)
          ? writer.createDocumentFragment()
          : writer.createContainerElement('p'),
    });
  },
};

export const softBreak: Feature = {
  name: 'softBreak',
  schema(schema) {
    schema.register(SOFT_BREAK, { allowWhere: '$text', isInline: true, allowAttributesOf: '$text' });
  },
  converters(conversion) {
    conversion.for('upcast').elementToElement({ view: 'br', model: SOFT_BREAK });
    conversion
      .for('downcast')
      .elementToElement({ model: SOFT_BREAK, view: (_, { writer }) => writer.createEmptyElement('br') });
  },
};

/** Where lines cannot be broken inside a block, a break ends the block. */
function endLine(_: ViewElement, { builder }: UpcastApi): boolean {
  if (builder.isInImplied) builder.endImpliedBlock();
  else if (builder.current.name === PARAGRAPH) builder.startNextBlock();
  return true;
}

/** Converts an element's children, and gives it a paragraph to hold the caret if they came to nothing. */
export function convertBlocks(element: ViewElement, api: UpcastApi): void {
  const container = api.builder.current;
  api.convertChildren(element);
  if (!container.children && api.builder.open(PARAGRAPH, { bare: true })) api.builder.close();
}

/** Whether the paragraph can go without `<p>` and still be read back as the paragraph that it is. */
export function isWrittenBare(element: ModelElement): boolean {
  const { parent } = element;
  if (keysOf(element.attributes).some((key) => key !== 'bare')) return false;
  if ((parent?.name === LIST_ITEM || parent?.name === TABLE_CELL) && parent.childCount === 1) {
    if (element.isEmpty || hasText(element)) return isBare(element) || element.origin === undefined;
  }
  const wouldJoin = (sibling: ModelChild | null): boolean =>
    sibling !== null && (isBare(sibling) || isKeptAsInline(sibling));
  return (
    isBare(element) &&
    hasText(element) &&
    !wouldJoin(element.previousSibling) &&
    !wouldJoin(element.nextSibling)
  );
}

/** A script or a comment is a block only while no text stands beside it. */
function isKeptAsInline(node: ModelChild): boolean {
  return node.name === KEPT_BLOCK && !BLOCK_ELEMENTS.has(textOf(node.getAttribute('tag')) ?? '');
}

function isBare(node: ModelChild): boolean {
  return node.hasAttribute('bare');
}

function hasText(element: ModelElement): boolean {
  return element.getChildren().some((child) => child.name !== KEPT_INLINE);
}
