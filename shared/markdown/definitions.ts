import { BLOCK_QUOTE } from '../features/block-quote/names.ts';
import { FOOTNOTE } from '../features/footnote/names.ts';
import { LIST, LIST_ITEM } from '../features/list/names.ts';
import { LINK_DEFINITION } from '../features/opaque/index.ts';
import { KEPT_BLOCK } from '../features/opaque/names.ts';
import type { ElementJSON, ModelElement } from '../model/element.ts';
import type { ElementName } from '../names.ts';
import { textOf } from '../values.ts';
import { noDefinitions, normalizeLabel, parseBlocks, type Definitions } from './block-parser.ts';

const CONTAINERS = new Set<ElementName>(['$root', BLOCK_QUOTE, LIST, LIST_ITEM, FOOTNOTE]);

/** The link definitions and the notes of a document, each as the line that starts it. */
export function definitionLinesOf(element: ModelElement | ElementJSON, lines: string[] = []): string[] {
  const { name, attributes } = element;
  if (name === KEPT_BLOCK && attributes?.tag === LINK_DEFINITION) lines.push(textOf(attributes.source) ?? '');
  if (name === FOOTNOTE) lines.push(`[^${textOf(attributes?.noteId) ?? ''}]:`);
  if (!CONTAINERS.has(name)) return lines;
  const children = 'getChildElements' in element ? element.getChildElements() : (element.children ?? []);
  for (const child of children) if ('name' in child) definitionLinesOf(child, lines);
  return lines;
}

/** What the links and note references of a document can refer to. */
export class DocumentDefinitions {
  private readonly known = noDefinitions();
  private readonly labels = new Map<string, string[]>();

  constructor(lines: readonly string[]) {
    for (const line of lines) {
      const label = /^\[((?:\\.|[^\\\]])*)\]/s.exec(line)?.[1] ?? '';
      const key = normalizeLabel(label);
      if (key in this.known.references) continue;
      if (line === `[${label}]:` && label.startsWith('^'))
        this.known.notes.add(normalizeLabel(label.slice(1)));
      else parseBlocks(line, this.known);
      const { href, title } = this.known.references[key] ?? {};
      if (href !== undefined)
        this.labels.set(`${href}\n${title ?? ''}`, [
          ...this.labelsOf(href, title ?? ''),
          label.replace(/\s+/g, ' '),
        ]);
    }
  }

  labelsOf(href: string, title: string): readonly string[] {
    return this.labels.get(`${href}\n${title}`) ?? [];
  }

  /** For reading a part of the document. What that part defines stays with it. */
  forReading(): Definitions {
    const { references, notes } = this.known;
    return { references: Object.create(references) as Definitions['references'], notes };
  }
}
