// A Word document in the terms that all formats share: changes accepted, and styles turned into structure.
import { CODE_BLOCK, CODE_LINE } from '../../../shared/features/code-block/names.ts';
import { isCommentMarker } from '../../../shared/features/comment/names.ts';
import { FOOTNOTE } from '../../../shared/features/footnote/names.ts';
import { headingOfLevel, isHeading } from '../../../shared/features/heading/names.ts';
import { KEPT_INLINE } from '../../../shared/features/opaque/names.ts';
import { TABLE } from '../../../shared/features/table/names.ts';
import { TRACKED_CHANGE } from '../../../shared/features/tracked-changes/names.ts';
import { WORD_BLOCK, WORD_CONTAINER, WORD_OBJECT } from '../../../shared/features/word/names.ts';
import { wordValue, type WordStyle } from '../../../shared/features/word/values.ts';
import { escapeHtml } from '../../../shared/html/write.ts';
import { filterAttributes, NO_ATTRIBUTES, type Attributes } from '../../../shared/model/attributes.ts';
import type { ElementJSON, NodeJSON } from '../../../shared/model/element.ts';
import { appendNode, elementOf, plainTextOf } from '../../../shared/model/node-json.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import type { AttributeName } from '../../../shared/names.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../../shared/schema/definitions.ts';
import { textOf } from '../../../shared/values.ts';
import type { Loss } from '../convert/losses.ts';
import { MARKER_EDGE, withMarkerEdges } from '../convert/marker-nodes.ts';
import { childElementsOf, isTextBlock } from '../nodes.ts';
import { withListsJoined } from './joined-lists.ts';
import { markDataOf } from './write/edges.ts';

/** What ties a node to its Word file, and means nothing to another format. */
const WORD_ONLY = new Set<AttributeName>([
  'wordStyles',
  'wordStyle',
  'wordNumber',
  'wordRun',
  'wordWrappers',
  'wordParagraph',
  'wordList',
  'wordTable',
  'wordRow',
  'wordCell',
  'wordNote',
  'wordSource',
  'revision',
]);

/** The result has the edges of comments in it as nodes. What is left out is added to `lost`. */
export function portableOf(
  { root, markers }: Snapshot,
  keepsComments: boolean,
  lost: Set<Loss>,
): ElementJSON {
  if (root.attributes?.hasPageTexts) lost.add('hasPageTexts');
  const targets = new Set<unknown>();
  const collect = ({ attributes, ...node }: NodeJSON): void => {
    targets.add(attributes?.linkHref);
    if ('children' in node) node.children?.forEach(collect);
  };
  const bookmarks = markers.filter((marker) => markDataOf(marker)?.bookmark !== undefined);
  if (bookmarks.length > 0) collect(root);
  const anchors = new Map(bookmarks.map((marker) => [marker.name, markDataOf(marker)?.bookmark ?? '']));
  const kept = markers.filter(({ name }) =>
    isCommentMarker(name) ? keepsComments : targets.has(`#${anchors.get(name) ?? ''}`) && anchors.has(name),
  );
  const styles = new Map(wordValue(root, 'wordStyles')?.map((style) => [style.id, style]));
  const children = new Porter(styles, anchors, lost).blocksOf(withMarkerEdges({ root, markers: kept }));
  return { name: root.name, children: children.length > 0 ? children : [{ name: PARAGRAPH }] };
}

class Porter {
  private readonly plainAttributes = new Map<Attributes, Attributes>();

  constructor(
    private readonly styles: ReadonlyMap<unknown, WordStyle>,
    /** The bookmarks whose start has not been passed, by marker. */
    private readonly anchors: Map<unknown, string>,
    private readonly lost: Set<Loss>,
  ) {}

  blocksOf(parent: ElementJSON): ElementJSON[] {
    const blocks: ElementJSON[] = [];
    let joinsNext = false;
    for (const child of withListsJoined(childElementsOf(parent))) {
      const [first, ...others] = this.port(child, parent);
      const last = blocks.at(-1);
      const isJoined =
        last &&
        first &&
        (joinsNext
          ? first.name === PARAGRAPH || isHeading(first.name)
          : first.name === CODE_BLOCK && last.name === first.name);
      if (isJoined)
        blocks[blocks.length - 1] = {
          ...(last.children ? last : first),
          children: [...(last.children ?? []), ...(first.children ?? [])],
        };
      else if (first) blocks.push(first);
      for (const other of others) blocks.push(other);
      joinsNext =
        blocks.at(-1)?.name !== CODE_BLOCK &&
        childElementsOf(child).some(isDeletedParagraphMark) &&
        others.length === 0;
    }
    return blocks;
  }

  private port(element: ElementJSON, parent: ElementJSON): ElementJSON[] {
    const { name } = element;
    if (wordValue(element, 'revision')?.kind === 'deletion') return this.leaveOut('revisions');
    if (name === MARKER_EDGE) return isCommentEdge(element) ? [element] : [];
    if (name === WORD_CONTAINER) return this.blocksOf(element);
    if (name === WORD_BLOCK) return [...this.leaveOut(WORD_OBJECT), ...paragraphsOf(element)];
    if (isTextBlock(name)) return this.portText(element, parent);
    const children = this.blocksOf(element);
    if (name === TABLE && children.length === 0) return [];
    const [head, ...body] = children;
    if (head && body.length > 0 && wordValue(element, 'wordTable')?.hasHeadRow) {
      children[0] = {
        ...head,
        children: childElementsOf(head).map((cell) => ({
          ...cell,
          attributes: { ...cell.attributes, header: true },
        })),
      };
    }
    return [elementOf(name, this.plain(element.attributes), children)];
  }

  private portText(block: ElementJSON, parent: ElementJSON): ElementJSON[] {
    const style = this.styles.get(block.attributes?.wordStyle);
    const number = textOf(block.attributes?.wordNumber);
    const children: NodeJSON[] = number ? [{ data: `${number} ` }] : [];
    const boxes: ElementJSON[] = [];
    if (style) this.lost.add('wordStyle');
    for (const node of block.children ?? []) {
      if (wordValue(node, 'wordWrappers')?.some(({ revision }) => revision)) this.lost.add('revisions');
      if ('name' in node && node.attributes?.kind === 'box') boxes.push(...paragraphsOf(node));
      else for (const each of this.portInline(node)) appendNode(children, each);
    }
    const [first] = children;
    if (parent.name === FOOTNOTE && first && 'data' in first && first.data.trim())
      children[0] = { ...first, data: first.data.trimStart() };
    if (isForCode(style) && children.every((node) => 'data' in node || node.name === SOFT_BREAK)) {
      const lines = children
        .map((node) => ('data' in node ? node.data : '\n'))
        .join('')
        .split('\n');
      return [
        {
          name: CODE_BLOCK,
          children: lines.map((data) => elementOf(CODE_LINE, undefined, data ? [{ data }] : [])),
        },
      ];
    }
    const name = style?.name === 'Title' && block.name === PARAGRAPH ? headingOfLevel(1) : block.name;
    return [
      ...(children.length > 0 || boxes.length === 0
        ? [elementOf(name, this.plain(block.attributes), children)]
        : []),
      ...boxes,
    ];
  }

  private portInline(node: NodeJSON): NodeJSON[] {
    const attributes = this.plain(node.attributes);
    if ('data' in node)
      return [attributes === NO_ATTRIBUTES ? { data: node.data } : { data: node.data, attributes }];
    if (node.name === TRACKED_CHANGE) return this.leaveOut('revisions');
    if (node.name === WORD_OBJECT) {
      if (attributes.kind === 'shape') this.lost.add(WORD_OBJECT);
      return attributes.kind === 'symbol'
        ? [{ data: textOf(attributes.text)?.replaceAll('\n', ' ') ?? '' }]
        : [];
    }
    if (node.name !== MARKER_EDGE || isCommentEdge(node)) return [elementOf(node.name, attributes, [])];
    const anchor = this.anchors.get(attributes.marker);
    this.anchors.delete(attributes.marker);
    return anchor === undefined
      ? []
      : [
          {
            name: KEPT_INLINE,
            attributes: { tag: 'a', source: `<a id="${escapeHtml(anchor).replaceAll('"', '&quot;')}"></a>` },
          },
        ];
  }

  private plain(attributes = NO_ATTRIBUTES): Attributes {
    const plain =
      this.plainAttributes.get(attributes) ?? filterAttributes(attributes, (key) => !WORD_ONLY.has(key));
    this.plainAttributes.set(attributes, plain);
    return plain;
  }

  private leaveOut(name: Loss): [] {
    this.lost.add(name);
    return [];
  }
}

/** Publishers' templates have styles of their own for listings, whose indents only a code block keeps. */
function isForCode(style: WordStyle | undefined): boolean {
  return style?.role === 'code' || /^code(?!.*(?:caption|label|title|head| of ))/i.test(style?.name ?? '');
}

function isCommentEdge({ attributes }: ElementJSON): boolean {
  return isCommentMarker(textOf(attributes?.marker) ?? '');
}

function isDeletedParagraphMark(node: ElementJSON): boolean {
  return (
    node.name === TRACKED_CHANGE &&
    node.attributes?.content === undefined &&
    wordValue(node, 'revision')?.kind === 'deletion'
  );
}

function paragraphsOf(object: ElementJSON): ElementJSON[] {
  const lines = (textOf(object.attributes?.text) ?? plainTextOf(object))
    .split('\n')
    .filter((line) => line.trim());
  return lines.map((data) => ({ name: PARAGRAPH, children: [{ data }] }));
}
