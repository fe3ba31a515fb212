import { attributesEqual, NO_ATTRIBUTES } from '../../../../shared/model/attributes.ts';
import { ModelElement, nodesMatch, type ElementJSON } from '../../../../shared/model/element.ts';
import { WordDocument, type DocxSource, type XmlSpan } from '../document.ts';
import { placeEdges, type PlacedEdge } from './edges.ts';

const baselines = new WeakMap<DocxSource, Baseline>();

/** The document as it was read, to tell what has changed. It is built at the first save and serves all later ones. */
export class Baseline {
  readonly document: WordDocument;
  private readonly elements = new Map<number | undefined, ElementJSON>();
  private readonly edges = new Map<number | undefined, string>();

  private constructor(private readonly source: DocxSource) {
    this.document = new WordDocument(source.bytes);
    const { root, markers } = source.snapshot;
    const index = (element: ElementJSON): void => {
      if (element.origin !== undefined) this.elements.set(element.origin, element);
      for (const child of element.children ?? []) if ('name' in child) index(child);
    };
    index(root);
    if (markers.length === 0) return;
    const placed = placeEdges({ root: ModelElement.fromJSON(root), markers }, source.threads, () => []);
    for (const [block, edges] of placed) this.edges.set(block.origin, signatureOf(edges));
  }

  static of(source: DocxSource): Baseline {
    const baseline = baselines.get(source) ?? new Baseline(source);
    baselines.set(source, baseline);
    return baseline;
  }

  /** Where the element stood, if that was in this part. */
  spanOf({ origin }: ModelElement, part: string): XmlSpan | undefined {
    const span = origin === undefined ? undefined : this.source.spans[origin - this.source.firstOrigin];
    return span?.[0] === part ? span : undefined;
  }

  isUnchanged(block: ModelElement, edges: readonly PlacedEdge[]): boolean {
    const { name, attributes = NO_ATTRIBUTES, children = [] } = this.elements.get(block.origin) ?? {};
    return (
      block.name === name &&
      attributesEqual(block.attributes, attributes) &&
      nodesMatch(block.getChildren(), children) &&
      signatureOf(edges) === (this.edges.get(block.origin) ?? '')
    );
  }
}

function signatureOf(edges: readonly PlacedEdge[]): string {
  return edges.map(({ offset, xml }) => `${offset}${xml}`).join('');
}
