import { CAPTION } from '../../../shared/features/caption/names.ts';
import { CODE_LINE } from '../../../shared/features/code-block/names.ts';
import { IMAGE_BLOCK } from '../../../shared/features/image/names.ts';
import { splitAtAddresses } from '../../../shared/features/link/bare-address.ts';
import { LINK_DEFINITION } from '../../../shared/features/opaque/index.ts';
import { KEPT_BLOCK, KEPT_INLINE } from '../../../shared/features/opaque/names.ts';
import { TABLE } from '../../../shared/features/table/names.ts';
import type { DocumentFormat } from '../../../shared/formats.ts';
import { isJsonArray, isJsonObject } from '../../../shared/json.ts';
import {
  filterAttributes,
  NO_ATTRIBUTES,
  withAttribute,
  type Attributes,
} from '../../../shared/model/attributes.ts';
import type { ElementJSON, NodeJSON } from '../../../shared/model/element.ts';
import type { TextJSON } from '../../../shared/model/text.ts';
import type { ElementName } from '../../../shared/names.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import type { Schema } from '../../../shared/schema/schema.ts';
import { textOf } from '../../../shared/values.ts';
import { readHtmlContent } from '../html/read.ts';
import { appendNode, childElementsOf, elementOf, plainTextOf, withAttributes } from '../nodes.ts';
import { toolsFor } from '../tools.ts';
import { MARKER_EDGE } from './marker-nodes.ts';
import { asPipeTable } from './pipe-table.ts';

/** Markdown could say these in HTML, but a converted document should read as Markdown. */
const CLUTTER = /^(?:width|height|(?:link|image|code)Attributes)$/;
const SHOWS_SOMETHING = /^(?:a|audio|embed|iframe|math|object|select|svg|textarea|video)$/;
const MEANINGFUL_WRAPPER = /^(?:abbr|cite|dfn|ins|kbd|q|ruby|rp|rt|samp|small|var)$/;

/** Rebuilds a document with only what the target format can hold. All text stays. */
export class Adapter {
  /** The names of the elements and attributes that were left out. */
  readonly lost = new Set<string>();
  private readonly schema: Schema;
  private readonly filtered = new Map<string, WeakMap<Attributes, Attributes>>();

  constructor(
    private readonly format: DocumentFormat,
    /** Gives the `src` by which the new file is to name an image. */
    private readonly placeImage: (src: string) => string,
  ) {
    // Text is laid out from a rich document, so that lists keep their markers and tables their columns.
    this.schema = toolsFor(format === 'text' ? 'html' : format).schema;
  }

  adapt(root: ElementJSON): ElementJSON {
    return elementOf('$root', this.attributesOf('$root', root), this.blocksOf(root));
  }

  private blocksOf(parent: ElementJSON): NodeJSON[] {
    const children: NodeJSON[] = [];
    for (const child of parent.children ?? []) {
      if ('name' in child) for (const node of this.adaptElement(child)) children.push(node);
      else for (const node of this.adaptText(child, parent)) appendNode(children, node);
    }
    return children;
  }

  /** In Markdown an address is a link, unless it is disfigured with a backslash. */
  private adaptText(text: TextJSON, parent: ElementJSON): NodeJSON[] {
    const { data } = text;
    const attributes = this.attributesOf('$text', text);
    const isProse = parent.name !== CODE_LINE && !attributes.code && attributes.linkHref === undefined;
    if (this.format !== 'markdown' || !isProse || !/@|www\.|:\/\//.test(data))
      return [attributes === NO_ATTRIBUTES ? { data } : { data, attributes }];
    return splitAtAddresses(data).map((part) =>
      withAttributes({ data: part.text }, withAttribute(attributes, 'linkHref', part.href)),
    );
  }

  private adaptElement(element: ElementJSON): readonly NodeJSON[] {
    const { format } = this;
    const { name, attributes = NO_ATTRIBUTES } = element;
    if (name === MARKER_EDGE) return [element];
    if (attributes.tag === LINK_DEFINITION && format !== 'markdown') return [];
    if (
      format === 'markdown' &&
      (name === KEPT_BLOCK || name === KEPT_INLINE) &&
      !SHOWS_SOMETHING.test(textOf(attributes.tag) ?? '')
    )
      return this.leaveOut(name);
    if (attributes.verbatim && format !== 'markdown') return this.adaptSource(element);
    if (!this.schema.isRegistered(name)) {
      return [
        ...this.leaveOut(name),
        ...(name === CAPTION ? this.adaptElement({ ...element, name: PARAGRAPH }) : this.blocksOf(element)),
      ];
    }
    if (format === 'text') this.lost.add(name);
    if (this.schema.isRegistered(CAPTION) || (name !== TABLE && name !== IMAGE_BLOCK)) {
      return [this.copy(format === 'docx' ? withWordSpelling(element) : element)];
    }
    const captions = childElementsOf(element).filter((child) => child.name === CAPTION);
    const uncaptioned = {
      ...element,
      children: element.children?.filter((child) => !captions.some((each) => each === child)),
    };
    const bare = name === TABLE && format === 'markdown' ? asPipeTable(uncaptioned, this.lost) : uncaptioned;
    return [this.copy(bare), ...captions.flatMap((caption) => this.adaptElement(caption))];
  }

  /** Markdown's raw HTML and front matter. */
  private adaptSource(block: ElementJSON): readonly NodeJSON[] {
    const source = childElementsOf(block).map(plainTextOf).join('\n');
    if (block.attributes?.verbatim === 'frontMatter') return this.leaveOut('frontMatter');
    if (this.format === 'html') return [{ name: KEPT_BLOCK, attributes: { tag: 'div', source } }];
    return this.blocksOf(readHtmlContent(source, { isPage: false }));
  }

  private copy(element: ElementJSON): ElementJSON {
    const { name } = element;
    const attributes = this.attributesOf(name, element);
    const src = textOf(attributes.src);
    const children = this.blocksOf(element);
    const needsParagraph =
      children.length === 0 && element.children && this.schema.checkChild([name], PARAGRAPH);
    const copy = elementOf(
      name,
      src === undefined ? attributes : { ...attributes, src: this.placeImage(src) },
      needsParagraph ? [{ name: PARAGRAPH }] : children,
    );
    // A paragraph that was read from a file is written with its tags, as that of a loose list must be.
    if (element.origin !== undefined && this.format === 'html') copy.origin = element.origin;
    return copy;
  }

  private leaveOut(name: string): [] {
    this.lost.add(name);
    return [];
  }

  /** Runs share their attribute objects, so most answers are known. */
  private attributesOf(name: ElementName, { attributes }: NodeJSON): Attributes {
    if (!attributes) return NO_ATTRIBUTES;
    const known = this.filtered.get(name) ?? new WeakMap<Attributes, Attributes>();
    const kept = known.get(attributes) ?? this.filter(name, attributes);
    this.filtered.set(name, known.set(attributes, kept));
    return kept;
  }

  private filter(name: ElementName, attributes: Attributes): Attributes {
    const isMarkdown = this.format === 'markdown';
    const kept = filterAttributes(attributes, (key, value) => {
      const isKept = this.schema.checkAttribute([name], key, value) && !(isMarkdown && CLUTTER.test(key));
      if (!isKept || this.format === 'text') this.lost.add(key);
      return isKept;
    });
    if (!isMarkdown || !isJsonArray(kept.keptWrappers)) return kept;
    const wrappers = kept.keptWrappers.filter(
      (each) => isJsonObject(each) && MEANINGFUL_WRAPPER.test(textOf(each.tag) ?? ''),
    );
    if (wrappers.length < kept.keptWrappers.length) this.lost.add('keptWrappers');
    return withAttribute(kept, 'keptWrappers', wrappers.length > 0 ? wrappers : undefined);
  }
}

/** Word has no task boxes, and aligns paragraphs and not cells. */
function withWordSpelling(element: ElementJSON): ElementJSON {
  const { checked, cellAlignment, ...attributes } = element.attributes ?? NO_ATTRIBUTES;
  if (checked === undefined && cellAlignment === undefined) return element;
  const children = childElementsOf(element).map((block, index) => {
    if (block.name !== PARAGRAPH) return block;
    if (cellAlignment !== undefined)
      return { ...block, attributes: { alignment: cellAlignment, ...block.attributes } };
    return index > 0
      ? block
      : { ...block, children: [{ data: checked ? '☒ ' : '☐ ' }, ...(block.children ?? [])] };
  });
  return { name: element.name, attributes, children };
}
