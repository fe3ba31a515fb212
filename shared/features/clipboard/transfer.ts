// Between clips and what the system's clipboard holds.
import { joinPieces, type Clip } from '../../editing/clip.ts';
import type { Editor } from '../../editor.ts';
import { writeHtml } from '../../html/write.ts';
import { NO_ATTRIBUTES } from '../../model/attributes.ts';
import { ModelDocumentFragment } from '../../model/fragment.ts';
import { PARAGRAPH } from '../../schema/definitions.ts';
import type { Schema } from '../../schema/schema.ts';
import { withNotes } from '../footnote/clipboard.ts';
import { contentOfPastedHtml, fitStyling } from './clean-clip.ts';
import { fromLines, splitLines, toPlainText } from './plain-text.ts';

export interface ClipboardData {
  readonly html?: string;
  readonly text: string;
}

/** HTML cannot say all that the model can, so the last copy is kept for as long as the clipboard holds it. */
let lastCopy: { readonly html: string; readonly clip: Clip; readonly schema: Schema } | undefined;

export function exportClip({ model, schema, conversion }: Editor, clip: Clip): Required<ClipboardData> {
  const content = joinPieces(schema, clip);
  const html = writeHtml(conversion.childrenToView(content, []));
  lastCopy = { html, clip: withNotes(model, clip), schema };
  return { html, text: toPlainText(schema, content) + (clip.kind === 'line' ? '\n' : '') };
}

export function importClip(editor: Editor, { html, text }: ClipboardData): Clip {
  if (html && lastCopy && withoutEnvelope(html) === lastCopy.html.trim())
    return fitStyling(lastCopy.clip, lastCopy.schema, editor.schema);
  const content = html ? contentOfPastedHtml(editor, html) : null;
  if (!content || content.isEmpty)
    return { kind: 'char', pieces: [fromLines(splitLines(text), NO_ATTRIBUTES)] };
  // A few words from another program come in a paragraph that nobody meant to copy.
  const only = content.childCount === 1 && !content.markers.size ? content.getChild(0) : null;
  const piece = only?.is('element', PARAGRAPH) ? new ModelDocumentFragment(only.removeChildren()) : content;
  return { kind: 'char', pieces: [piece] };
}

/** Each system wraps the HTML on its clipboard in its own way. */
function withoutEnvelope(html: string): string {
  return (
    /<!--StartFragment-->([^]*)<!--EndFragment-->/.exec(html)?.[1] ?? html.replace(/^<meta[^>]*>/, '')
  ).trim();
}
