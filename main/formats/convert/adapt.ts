import { CAPTION } from '../../../shared/features/caption/names.ts';
import { IMAGE_BLOCK } from '../../../shared/features/image/names.ts';
import { LINK_DEFINITION } from '../../../shared/features/opaque/index.ts';
import { TABLE } from '../../../shared/features/table/names.ts';
import type { DocumentFormat } from '../../../shared/formats.ts';
import { filterAttributes, NO_ATTRIBUTES, type Attributes } from '../../../shared/model/attributes.ts';
import type { ElementJSON, NodeJSON } from '../../../shared/model/element.ts';
import { appendNode, elementOf, plainTextOf } from '../../../shared/model/node-json.ts';
import type { TextJSON } from '../../../shared/model/text.ts';
import type { ElementName } from '../../../shared/names.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import type { Schema } from '../../../shared/schema/schema.ts';
import { textOf } from '../../../shared/values.ts';
import type { DocumentProperties } from '../format.ts';
import { childElementsOf } from '../nodes.ts';
import { toolsFor } from '../tools.ts';
import { readFrontMatter } from './front-matter.ts';
import type { Loss } from './losses.ts';
import { MARKER_EDGE } from './marker-nodes.ts';
import type { ConversionTarget } from './target.ts';
import { cleanContentOf } from './web-content.ts';

/** Rebuilds a document with only what the target format can hold. All text stays. */
export class Adapter {
  /** From the front matter, once that has been passed. */
  properties: DocumentProperties | undefined;
  private readonly schema: Schema;
  private readonly filtered = new Map<ElementName, WeakMap<Attributes, Attributes>>();

  constructor(
    format: DocumentFormat,
    private readonly target: ConversionTarget,
    /** Gives the `src` by which the new file is to name an image. */
    private readonly placeImage: (src: string) => string,
    private readonly lost: Set<Loss>,
  ) {
    this.schema = toolsFor(target.flattens ?? format).schema;
  }

  adapt(root: ElementJSON): ElementJSON {
    const blocks = this.blocksOf(root);
    return elementOf(
      '$root',
      this.attributesOf('$root', root),
      blocks.length > 0 ? blocks : [{ name: PARAGRAPH }],
    );
  }

  private blocksOf(parent: ElementJSON): NodeJSON[] {
    const children: NodeJSON[] = [];
    for (const child of parent.children ?? []) {
      if ('name' in child) for (const node of this.adaptElement(child)) children.push(node);
      else for (const node of this.adaptText(child, parent)) appendNode(children, node);
    }
    return children;
  }

  private adaptText(text: TextJSON, parent: ElementJSON): readonly NodeJSON[] {
    const { data } = text;
    const attributes = this.attributesOf('$text', text);
    const adapted = attributes === NO_ATTRIBUTES ? { data } : { data, attributes };
    return this.target.splitText?.(adapted, parent) ?? [adapted];
  }

  private adaptElement(element: ElementJSON): readonly NodeJSON[] {
    const { target } = this;
    const { name, attributes = NO_ATTRIBUTES } = element;
    if (name === MARKER_EDGE) return [element];
    if (attributes.tag === LINK_DEFINITION && !target.holdsRawSource) return [];
    if (target.omits?.(element)) return this.leaveOut(name);
    if (attributes.verbatim && !target.holdsRawSource) return this.adaptSource(element);
    if (!this.schema.isRegistered(name)) {
      return [
        ...this.leaveOut(name),
        ...(name === CAPTION ? this.adaptElement({ ...element, name: PARAGRAPH }) : this.blocksOf(element)),
      ];
    }
    if (target.flattens) this.lost.add(name);
    if (this.schema.isRegistered(CAPTION) || (name !== TABLE && name !== IMAGE_BLOCK))
      return [this.copy(element)];
    const captions = childElementsOf(element).filter((child) => child.name === CAPTION);
    const uncaptioned = {
      ...element,
      children: element.children?.filter((child) => !captions.some((each) => each === child)),
    };
    return [this.copy(uncaptioned), ...captions.flatMap((caption) => this.adaptElement(caption))];
  }

  /** Markdown's raw HTML and front matter. */
  private adaptSource(block: ElementJSON): readonly NodeJSON[] {
    const source = childElementsOf(block).map(plainTextOf).join('\n');
    if (block.attributes?.verbatim === 'frontMatter') return this.adaptFrontMatter(source);
    if (this.target.rawHtml) return [this.target.rawHtml(source)];
    return this.blocksOf(cleanContentOf(source, this.lost));
  }

  private adaptFrontMatter(source: string): readonly NodeJSON[] {
    const { properties, isComplete } = readFrontMatter(source);
    const blocks = this.target.titleBlocks?.(properties);
    this.properties = properties;
    if (!blocks) return this.leaveOut('frontMatter');
    if (!isComplete) this.lost.add('otherFrontMatter');
    return blocks;
  }

  private copy(original: ElementJSON): ElementJSON {
    const element = this.target.reshape?.(original, this.lost) ?? original;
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
    if (element.origin !== undefined && this.target.keepsOrigins) copy.origin = element.origin;
    return copy;
  }

  private leaveOut(name: Loss): [] {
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
    const kept = filterAttributes(attributes, (key, value) => {
      const isKept = this.schema.checkAttribute([name], key, value);
      if (!isKept || this.target.flattens) this.lost.add(key);
      return isKept;
    });
    return this.target.trimAttributes?.(kept, this.lost) ?? kept;
  }
}
