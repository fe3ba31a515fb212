// What is pasted, fitted to the format and the place that it goes to.
import { cloneFragment, type Clip } from '../../editing/clip.ts';
import type { Editor } from '../../editor.ts';
import { parseHtmlFragment } from '../../html/parse.ts';
import { filterAttributes, NO_ATTRIBUTES } from '../../model/attributes.ts';
import type { NodeJSON } from '../../model/element.ts';
import { ModelDocumentFragment } from '../../model/fragment.ts';
import { ModelText } from '../../model/text.ts';
import type { AttributeName } from '../../names.ts';
import type { Schema } from '../../schema/schema.ts';
import { CODE_BLOCK } from '../code-block/names.ts';
import { cleanPastedView } from './clean.ts';

/** A format without styling would hold these as raw HTML. */
const STYLING: readonly AttributeName[] = [
  'keptWrappers',
  'linkAttributes',
  'imageAttributes',
  'width',
  'height',
];

export function contentOfPastedHtml(
  { schema, conversion, model }: Editor,
  html: string,
): ModelDocumentFragment {
  const view = cleanPastedView(parseHtmlFragment(html), { isUnstyled: !holdsStyling(schema) });
  const content = conversion.upcast.toFragment(view, ['$clipboardHolder']);
  const only = content.childCount === 1 ? content.getChild(0) : null;
  const [line, second] = only?.is('element', CODE_BLOCK) ? only.getChildElements() : [];
  const { from, to } = model.selection.main;
  const isInSentence = schema.holdsText(from.parent) && (from.offset > 0 || to.offset < to.parent.maxOffset);
  // A name that is copied from a listing into a sentence should not cut that in two.
  if (!line || line.isEmpty || second || !isInSentence) return content;
  return new ModelDocumentFragment([new ModelText(line.getFlatText(), { code: true })]);
}

/** A clip that was copied in a document with the schema `from`, for one with the schema `to`. */
export function fitStyling(clip: Clip, from: Schema, to: Schema): Clip {
  if (!holdsStyling(from) || holdsStyling(to)) return clip;
  const pieces = clip.pieces.map((piece) => {
    const copy = cloneFragment(piece);
    const plain = ModelDocumentFragment.fromJSON(
      copy.removeChildren().map((node) => unstyled(node.toJSON())),
    );
    for (const node of plain.removeChildren()) copy.appendChild(node);
    return copy;
  });
  return { ...clip, pieces };
}

function holdsStyling(schema: Schema): boolean {
  return schema.checkAttribute(['$text'], 'fontColor');
}

function unstyled(node: NodeJSON): NodeJSON {
  const attributes = filterAttributes(node.attributes ?? NO_ATTRIBUTES, (key) => !STYLING.includes(key));
  return 'data' in node
    ? { ...node, attributes }
    : { ...node, attributes, children: node.children?.map(unstyled) };
}
