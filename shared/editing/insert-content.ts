import { ModelElement } from '../model/element.ts';
import { ModelDocumentFragment } from '../model/fragment.ts';
import type { LivePosition } from '../model/live.ts';
import type { ModelChild } from '../model/node.ts';
import type { ModelParent } from '../model/parent.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { ModelWriter } from '../model/writer.ts';
import type { ElementName } from '../names.ts';
import { SchemaContext } from '../schema/context.ts';
import { PARAGRAPH } from '../schema/definitions.ts';
import type { Schema } from '../schema/schema.ts';
import { measureMarkers } from './carry-markers.ts';
import { deleteContent } from './delete-content.ts';

export interface InsertResult {
  /** Holds everything that was inserted. */
  readonly affectedRange: ModelRange;
  /** A caret after the content, or a range on it when it ends with a block object. */
  readonly selection: ModelRange;
}

/**
 * Replaces the range with the content, which is used up. Whatever does not fit is unwrapped, put in a
 * paragraph or given room by splitting; the first and last blocks join the text on either side.
 */
export function insertContent(
  writer: ModelWriter,
  content: ModelDocumentFragment | ModelChild,
  range: ModelRange,
): InsertResult {
  const { model } = writer;
  const fragment = content instanceof ModelDocumentFragment ? content : new ModelDocumentFragment(content);
  const markers = [...fragment.markers].map(([name, range]) => ({
    name,
    range,
    data: fragment.markerData.get(name),
  }));
  const placeMarkers = measureMarkers(markers, ModelRange.in(fragment));
  const position = deleteContent(writer, range);
  const result = new ContentInsertion(writer, position).insert(fragment.removeChildren());
  for (const { name, ...options } of placeMarkers(result.affectedRange)) {
    // A marker that is still in the document was copied, not moved, and stays where it is.
    const existing = model.markers.get(name);
    if (!model.schema.checkMarker(name, options.range) || existing?.getRange().isCollapsed === false)
      continue;
    if (existing) writer.updateMarker(name, options);
    else writer.addMarker(name, options);
  }
  return result;
}

class ContentInsertion {
  private readonly schema: Schema;
  /** The block that the insertion starts in, when it starts in text. */
  private readonly block: ModelParent | null;
  private start: LivePosition | undefined;
  /** What is left of that block after the insertion, once the position has left it. */
  private rest: ModelElement | null = null;

  constructor(
    private readonly writer: ModelWriter,
    private position: ModelPosition,
  ) {
    this.schema = writer.model.schema;
    this.block = this.schema.holdsText(position.parent) ? position.parent : null;
  }

  insert(nodes: readonly ModelChild[]): InsertResult {
    const { inline, blocks } = this.divide(this.fit(nodes));
    this.put(inline);
    const selection = blocks.length ? this.insertBlocks(blocks) : new ModelRange(this.position);
    const start = this.start?.detach() ?? this.position;
    return { affectedRange: ModelRange.between(start, this.position), selection };
  }

  /** Unwraps each node that can stand nowhere between the position and its limit. */
  private fit(nodes: readonly ModelChild[]): ModelChild[] {
    const { schema, position } = this;
    const verdicts = new Map<ElementName, boolean>();
    const fits = (name: ElementName): boolean => {
      const verdict = verdicts.get(name) ?? schema.findAllowedParent(position, name) !== null;
      verdicts.set(name, verdict);
      return verdict;
    };
    const fitNode = (node: ModelChild): ModelChild[] => {
      if (fits(node.name) || (schema.isInline(node) && fits(PARAGRAPH)))
        return [withoutUnknown(schema, node)];
      return node.is('element') ? node.removeChildren().flatMap(fitNode) : [];
    };
    return nodes.flatMap(fitNode);
  }

  /** Into what joins the text before the position, and blocks for the rest. */
  private divide(nodes: readonly ModelChild[]): { inline: ModelChild[]; blocks: ModelElement[] } {
    const { schema, block, position } = this;
    const inline: ModelChild[] = [];
    const blocks: ModelElement[] = [];
    let loose: ModelElement | null = null;
    for (const node of nodes) {
      if (node.is('element') && !schema.isInline(node)) {
        blocks.push(node);
        loose = null;
      } else if (block && !blocks.length && schema.checkChild(block, node)) {
        inline.push(node);
      } else {
        if (!loose) blocks.push((loose = new ModelElement(PARAGRAPH)));
        loose.appendChild(node);
      }
    }
    const [first] = blocks;
    if (!inline.length && !position.isAtStart && first && this.canJoin(first, block)) {
      return { inline: first.removeChildren(), blocks: blocks.slice(1) };
    }
    return { inline, blocks };
  }

  private insertBlocks(blocks: readonly ModelElement[]): ModelRange {
    const { schema } = this;
    let run: ModelElement[] = [];
    let context = new SchemaContext(this.position);
    for (const node of blocks) {
      if (!schema.checkChild(context, node)) {
        this.put(run);
        run = [];
        this.climbTo(schema.findAllowedParent(this.position, node));
        context = new SchemaContext(this.position);
      }
      run.push(node);
    }
    const { rest } = this;
    const last = run.at(-1);
    if (last && rest && rest === this.position.nodeAfter && this.canJoin(last, rest)) {
      this.put(run.slice(0, -1));
      return new ModelRange(this.joinRest(last, rest));
    }
    this.put(run);
    if (rest?.isEmpty) this.removeKeepingPosition(rest);
    if (last && schema.isObject(last)) return ModelRange.on(last);
    if (rest?.isAttached()) return new ModelRange(ModelPosition.at(rest));
    return schema.getNearestSelectionRange(this.position, 'backward') ?? new ModelRange(this.position);
  }

  /** Leaves each element by its start or its end where it can, and splits it where it cannot. */
  private climbTo(ancestor: ModelParent | null): void {
    for (let { parent } = this.position; ancestor && parent !== ancestor; { parent } = this.position) {
      const { isAtStart, isAtEnd } = this.position;
      if (isAtStart) this.position = ModelPosition.before(parent);
      else if (isAtEnd) this.position = ModelPosition.after(parent);
      else this.position = this.writer.split(this.position);
      const next = this.position.nodeAfter;
      if (parent === this.block && (isAtStart || !isAtEnd) && next?.is('element')) this.rest = next;
    }
  }

  /** The existing block stays, but becomes the inserted one's kind unless its own text would suffer. */
  private joinRest(inserted: ModelElement, rest: ModelElement): ModelPosition {
    const { schema, writer } = this;
    const renamed = new SchemaContext(ModelPosition.before(rest)).push(inserted.name);
    const keepsAll = (node: ModelChild): boolean =>
      schema.checkChild(renamed, node) &&
      schema.filterAttributes(renamed.push(node), node.attributes) === node.attributes;
    if ((!inserted.isEmpty || rest.isEmpty) && rest.getChildren().every(keepsAll)) {
      writer.rename(rest, inserted.name);
      writer.setAttributes(inserted.attributes, rest);
    }
    this.position = ModelPosition.at(rest);
    this.put(inserted.removeChildren());
    return this.position;
  }

  private canJoin(inserted: ModelElement, block: ModelParent | null): boolean {
    return (
      !!block?.is('element') && this.schema.holdsText(inserted) && this.schema.checkMerge(block, inserted)
    );
  }

  private put(nodes: readonly ModelChild[]): void {
    if (!nodes.length) return;
    this.start ??= this.writer.model.createLivePosition(this.position, 'left');
    this.position = this.writer.insert(nodes, this.position).end;
  }

  private removeKeepingPosition(element: ModelElement): void {
    const live = this.writer.model.createLivePosition(this.position, 'left');
    this.writer.remove(element);
    this.position = live.detach();
  }
}

/** Unwraps descendants that the schema does not know. Known ones in the wrong place are the post-fixer's. */
function withoutUnknown(schema: Schema, node: ModelChild): ModelChild {
  if (!node.is('element')) return node;
  const isUnknown = (child: ModelChild): child is ModelElement => !schema.isRegistered(child);
  for (let unknown; (unknown = node.getChildren().find(isUnknown));) {
    const index = unknown.index ?? 0;
    node.insertChildren(index + 1, unknown.removeChildren());
    node.removeChildren(index, 1);
  }
  for (const child of node.getChildElements()) withoutUnknown(schema, child);
  return node;
}
