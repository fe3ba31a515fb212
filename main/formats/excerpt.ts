import { joinPieces, takeBlocks } from '../../shared/editing/clip.ts';
import { copySelection } from '../../shared/features/clipboard/copy.ts';
import { withNotes } from '../../shared/features/footnote/clipboard.ts';
import type { Model } from '../../shared/model/model.ts';
import type { Snapshot } from '../../shared/model/snapshot.ts';
import type { DocumentSource } from './format.ts';
import { convertDocument, documentText, publicationOf } from './index.ts';

/** What is selected, or else the whole document, with its footnotes. A Markdown file lends its own spelling. */
export function selectionAsMarkdown(model: Model, source: DocumentSource): string {
  const excerpt = excerptOf(model);
  const text =
    source.format === 'markdown'
      ? documentText(excerpt, source)
      : Buffer.from(convertDocument(publicationOf(excerpt, source, 'markdown'), 'markdown').bytes).toString();
  return text.replace(/^[\r\n]+|[\r\n]+$/g, '');
}

function excerptOf(model: Model): Snapshot {
  const { root, schema } = model;
  const clip = copySelection(model);
  const blocks = clip
    ? [...takeBlocks(schema, joinPieces(schema, clip)), ...(withNotes(model, clip).notes ?? [])]
    : root.getChildElements();
  const children = blocks.map((block) => block.toJSON());
  return { root: { name: root.name, attributes: root.attributes, children }, markers: [] };
}
