import { canFormat } from '../../commands/text-attribute.ts';
import { deleteContent } from '../../editing/delete-content.ts';
import { editRegions } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { Attributes } from '../../model/attributes.ts';
import type { ModelChild } from '../../model/node.ts';
import type { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import { Region } from '../../selection/region.ts';
import { fieldsOf, textOf } from '../../values.ts';
import { defineAddress } from './definitions.ts';

const NO_LINK: Attributes = { linkHref: null, linkTitle: null, linkAttributes: null };

export interface Link {
  readonly href: string;
  readonly range: ModelRange;
}

/** The whole link that the position is in or touches. */
export function linkAt({ parent, offset }: ModelPosition): Link | null {
  const node = [offset, offset - 1]
    .map((at) => parent.getChildAtOffset(at))
    .find((one) => one?.hasAttribute('linkHref'));
  const href = textOf(node?.getAttribute('linkHref'));
  if (!node || href === undefined) return null;
  const isPart = (other: ModelChild | null): other is ModelChild => other?.getAttribute('linkHref') === href;
  let [first, last] = [node, node];
  while (isPart(first.previousSibling)) first = first.previousSibling;
  while (isPart(last.nextSibling)) last = last.nextSibling;
  return { href, range: ModelRange.in(parent, first.startOffset ?? 0, last.endOffset ?? 0) };
}

export function addLinkCommands(editor: Editor): void {
  const { model, schema } = editor;
  const linkOf = (region: Region): Link | null => {
    const link = linkAt(region.from);
    return link && (region.empty || link.range.isIntersecting(region.range)) ? link : null;
  };
  const targetOf = (region: Region): ModelRange =>
    region.empty ? (linkOf(region)?.range ?? region.range) : region.range;
  const validRanges = (range: ModelRange): ModelRange[] => [...schema.getValidRanges([range], 'linkHref')];

  editor.addCommand('link', {
    isEnabled: () => canFormat(model, 'linkHref'),
    value: () => linkOf(model.selection.main)?.href,
    /** With `text`, that replaces the linked text. A caret outside any link gets the address as its text. */
    execute(argument) {
      const [href, text] = [textOf(fieldsOf(argument).href), textOf(fieldsOf(argument).text)];
      if (!href) return;
      model.change((writer) => {
        editRegions(writer, (region) => {
          const range = targetOf(region);
          const { start, end, isFlat, isCollapsed } = range;
          const isRetyped = !!text && isFlat && text !== start.parent.getFlatText(start.offset, end.offset);
          if (isCollapsed || isRetyped) {
            const attributes = { ...model.selection.getAttributes(Region.of(range)), linkHref: href };
            return writer.insertText(text || href, attributes, deleteContent(writer, range)).end;
          }
          for (const valid of validRanges(range)) writer.setAttribute('linkHref', href, valid);
          return 'follow';
        });
        defineAddress(writer, href);
      });
    },
  });
  editor.addCommand('unlink', {
    isEnabled: () => linkOf(model.selection.main) !== null || !model.selection.main.empty,
    execute() {
      const ranges = model.selection.regions.map(targetOf).flatMap(validRanges);
      model.change((writer) => ranges.forEach((range) => writer.setAttributes(NO_LINK, range)));
    },
  });
}
