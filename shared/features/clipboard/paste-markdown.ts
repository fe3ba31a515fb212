// Plain text that is Markdown, pasted into a Markdown document.
import type { Editor } from '../../editor.ts';
import { noDefinitions, parseBlocks, type Definitions } from '../../markdown/block-parser.ts';
import { findConstructs } from '../../markdown/constructs.ts';
import { definitionLinesOf, DocumentDefinitions } from '../../markdown/definitions.ts';
import { readInline } from '../../markdown/read-inline.ts';
import { readMarkdown } from '../../markdown/read.ts';
import { NO_ATTRIBUTES } from '../../model/attributes.ts';
import { ModelElement, type NodeJSON } from '../../model/element.ts';
import { ModelDocumentFragment } from '../../model/fragment.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../schema/definitions.ts';
import { cellsIn, sourceOf } from '../autoformat/markdown/cells.ts';
import { unlessTooDeep } from '../autoformat/markdown/reader.ts';
import { REACH } from '../autoformat/markdown/run.ts';
import { CODE_BLOCK, CODE_LINE } from '../code-block/names.ts';
import { isHeading } from '../heading/names.ts';
import { LIST } from '../list/names.ts';
import { fromLines } from './plain-text.ts';

/** Prose has paragraphs and indented lines too. */
const PROSE_TOKENS = new Set(['paragraph_open', 'paragraph_close', 'inline', 'code_block']);
/** A line that opens a block of code, and an indented one after it. */
const NESTED_CODE = /^( *|\t*)\S.*[:{([]\n\1(?: {2}|\t)/m;
/** A long line that breaks off within a sentence. */
const WRAPPED_PROSE = /^.{30,}[\p{L},]\n\p{Ll}/mu;

/** Null if the text is plain lines, or the selection is in a place that takes text as it is. */
export function readPastedMarkdown(editor: Editor, pasted: string): ModelDocumentFragment | null {
  const { schema, model } = editor;
  const { main, regions } = model.selection;
  if (regions.length > 1 || !schema.checkAttribute([PARAGRAPH], 'spelling') || isInCode(editor)) return null;
  const text = pasted.replaceAll('\0', '').replace(/\r\n?/g, '\n');
  const known = new DocumentDefinitions(text.includes(']') ? definitionLinesOf(model.root) : []);
  const { from, to } = main;
  const isInText = schema.holdsText(from.parent);
  const holdsBlocks = schema.findAllowedParent(from, LIST) !== null;
  const isOneLine = !text.includes('\n');
  const hasOwnLine = !isInText || (from.isAtStart && to.isAtEnd);
  return unlessTooDeep(() => {
    const definitions = known.forReading();
    if (isOneLine && !(holdsBlocks && hasOwnLine && hasBlockMarks(text))) {
      if (!hasInlineMarks(editor, text, definitions)) return null;
      if (!holdsBlocks || !hasOwnLine || from.parent.name !== PARAGRAPH)
        return ModelDocumentFragment.fromJSON(readInline(text, definitions, editor));
    }
    if (!holdsBlocks) return null;
    if (NESTED_CODE.test(text) && !hasBlockMarks(text.replace(/^[ \t].*$/gm, '')))
      return codeBlockOf(editor, text);
    // Front matter is that only at the top of a file.
    const source = from.path.every((offset) => offset === 0) ? text : `\n${text}`;
    const blocks = readSpelled(editor, source, definitions);
    const isMarkdown =
      hasBlockMarks(source) ||
      WRAPPED_PROSE.test(text) ||
      text.split(/\n\s*\n/).some((part) => hasInlineMarks(editor, part, definitions));
    return isMarkdown ? keptApart(editor, ModelDocumentFragment.fromJSON(blocks)) : null;
  }, null);
}

/** Also in code, a formula or an address that is being typed and has yet to be closed. */
function isInCode(editor: Editor): boolean {
  const { schema, model } = editor;
  const { from } = model.selection.main;
  const { parent, offset } = from;
  if (!schema.holdsText(parent) || !parent.is('element')) return false;
  if (!schema.checkChild(from, SOFT_BREAK) || model.selection.hasAttribute('code')) return true;
  const before = sourceOf(cellsIn(parent, Math.max(offset - REACH, 0), offset));
  return findConstructs(`${before}x`, noDefinitions(), editor).unfinishedAt < Infinity;
}

function hasBlockMarks(text: string): boolean {
  return parseBlocks(text, noDefinitions()).tokens.some(({ type }) => !PROSE_TOKENS.has(type));
}

/** A backslash or a lone `<tag>` is as likely to be prose. An address would take a backslash to stay text. */
function hasInlineMarks(editor: Editor, text: string, definitions: Definitions): boolean {
  return findConstructs(text, definitions, editor).found.some(
    ({ kind, nodes }) => (kind === 'marked' || kind === 'address') && nodes.length > 0,
  );
}

function codeBlockOf(editor: Editor, text: string): ModelDocumentFragment {
  const lines = fromLines(text.replace(/\n+$/, '').split('\n'), NO_ATTRIBUTES, CODE_LINE).removeChildren();
  return keptApart(editor, new ModelDocumentFragment([new ModelElement(CODE_BLOCK, undefined, lines)]));
}

function readSpelled(editor: Editor, source: string, definitions: Definitions): NodeJSON[] {
  const sources = new Map<object, string>();
  const record = (element: object, start: number, end: number): void =>
    void sources.set(element, source.slice(start, end));
  const { children = [] } = readMarkdown(source, definitions, editor, { record });
  return children.map((block) => ({
    ...block,
    attributes: { ...block.attributes, spelling: sources.get(block) ?? '' },
  }));
}

/** Only a paragraph joins the text around the selection, and is then no longer what its source says. */
function keptApart({ schema, model }: Editor, content: ModelDocumentFragment): ModelDocumentFragment {
  const { from, to } = model.selection.main;
  const [first, last] = [content.getChild(0), content.getChild(content.childCount - 1)];
  if (schema.holdsText(from.parent) && !from.isAtStart && isHeading(first?.name))
    content.insertChildren(0, new ModelElement(PARAGRAPH));
  if (to.isAtEnd || !schema.holdsText(to.parent)) return content;
  if (last?.name === PARAGRAPH && to.parent.name === PARAGRAPH) last.removeAttribute('spelling');
  else if (last?.is('element') && schema.holdsText(last)) content.appendChild(new ModelElement(PARAGRAPH));
  return content;
}
