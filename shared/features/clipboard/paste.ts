import { cloneFragment, insertRectangle, joinPieces, type Clip } from '../../editing/clip.ts';
import { deleteContent } from '../../editing/delete-content.ts';
import { insertContent } from '../../editing/insert-content.ts';
import { editRegions, openRegion, type EditResult } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { JsonObject } from '../../json.ts';
import { NO_ATTRIBUTES } from '../../model/attributes.ts';
import { ModelElement } from '../../model/element.ts';
import { ModelDocumentFragment } from '../../model/fragment.ts';
import type { ModelChild } from '../../model/node.ts';
import type { ModelParent } from '../../model/parent.ts';
import type { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import { ModelText } from '../../model/text.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../schema/definitions.ts';
import type { Schema } from '../../schema/schema.ts';
import type { Region } from '../../selection/region.ts';
import { cellAt } from '../../selection/row-selection.ts';
import { pasteWithNotes } from '../footnote/clipboard.ts';
import { isHeading } from '../heading/names.ts';
import { withImageSources } from '../image/sources.ts';
import { pasteItems } from '../list/paste.ts';
import { pasteCells } from '../table/clipboard.ts';
import { readPastedRows } from '../table/pasted-rows.ts';
import { readPastedMarkdown } from './paste-markdown.ts';
import { fromLines, splitLines, toPlainText } from './plain-text.ts';
import { importClip, type ClipboardData } from './transfer.ts';

const ADDRESS = /^(?:https?:\/\/|mailto:)\S+$/i;

interface PastedData extends ClipboardData {
  /** Whether text that is Markdown, or rows of a table, stays as it is. */
  readonly isLiteral: boolean;
}

/** `imageSources` gives the sources that images from another document have in this one. */
export function paste(editor: Editor, data: PastedData, imageSources: JsonObject): void {
  if (data.text && editor.execute('continueFormula', splitLines(data.text).join('\n'))) return;
  const { model, schema } = editor;
  const { regions, main } = model.selection;
  const href = data.text.trim();
  const isInText = regions.every(
    ({ range, from, empty }) => range.isFlat && schema.holdsText(from.parent) && !(empty && data.html),
  );
  const isLiteral =
    main.empty && (model.selection.hasAttribute('code') || editor.query('link').value !== null);
  if (isInText && !isLiteral && ADDRESS.test(href) && editor.execute('link', { href })) return;

  // Code and plain files take the text, whose lines and spaces the HTML beside it may not keep.
  const takesMarkup = schema.checkChild(main.from, SOFT_BREAK) || !schema.holdsText(main.from.parent);
  const clip = data.html ? withImageSources(importClip(editor, data), imageSources) : null;
  const rows = clip || data.isLiteral ? null : readPastedRows(editor, data.text);
  const markdown = clip || rows || data.isLiteral ? null : readPastedMarkdown(editor, data.text);
  model.change((writer) => {
    if (rows && pasteCells(writer, rows)) return;
    if (markdown)
      pasteWithNotes(writer, { kind: 'char', pieces: [markdown] }, (own) => pasteClip(writer, own));
    else if (clip && (takesMarkup || clip.pieces.length > 1 || !data.text))
      pasteWithNotes(writer, clip, (own) => pasteClip(writer, own));
    else pasteLines(writer, splitLines(data.text));
  });
}

function pasteClip(writer: ModelWriter, clip: Clip): void {
  const { schema, selection } = writer.model;
  const { regions, main } = selection;
  if (clip.kind === 'block' && regions.length === 1 && schema.holdsText(main.from.parent)) {
    writer.setSelection(insertRectangle(writer, clip, cellAt(schema, deleteContent(writer, main.range))));
    return;
  }
  const whole = joinPieces(schema, clip);
  if (pasteCells(writer, whole)) return;
  const pieces = clip.pieces.length === regions.length ? clip.pieces : splitForRegions(whole, regions.length);
  editRegions(writer, (region, index) => pasteAt(writer, region, cloneFragment(pieces[index] ?? whole)));
}

/** As many paragraphs as there are regions are one for each. */
function splitForRegions(content: ModelDocumentFragment, count: number): ModelDocumentFragment[] {
  const blocks = count > 1 && content.childCount === count ? content.getChildElements() : [];
  if (!blocks.every(({ name }) => name === PARAGRAPH)) return [];
  return blocks.map((block) => new ModelDocumentFragment(block.clone().removeChildren()));
}

function pasteLines(writer: ModelWriter, lines: readonly string[]): void {
  const { selection } = writer.model;
  const count = selection.regions.length;
  const isOneEach = count > 1 && lines.length - Number(lines.at(-1) === '') === count;
  editRegions(writer, (region, index) => {
    const own = isOneEach ? lines.slice(index, index + 1) : lines;
    return pasteAt(writer, region, fromLines(own, selection.getAttributes(region)));
  });
}

function pasteAt(writer: ModelWriter, region: Region, content: ModelDocumentFragment): EditResult {
  const { schema } = writer.model;
  if (content.isEmpty) return 'follow';
  const range = new ModelRange(deleteContent(writer, openRegion(writer, region)));
  const fitted = fitTo(schema, range.start.parent, content);
  keepSectionWhole(schema, fitted, range.start);
  return pasteItems(writer, fitted, range.start) ?? insertContent(writer, fitted, range).selection;
}

/**
 * What was copied from a heading's start to the start of a later block ends in an empty block, which stands for the
 * break. Such a section joins no text, and needs that block only to part it from text that follows.
 */
function keepSectionWhole(schema: Schema, content: ModelDocumentFragment, caret: ModelPosition): void {
  const [first, last] = [content.getChild(0), content.getChild(content.childCount - 1)];
  const endsWithBreak = last !== first && last?.is('element', PARAGRAPH) === true && last.isEmpty;
  if (!isHeading(first?.name) || !endsWithBreak || content.markers.size > 0) return;
  const isInText = schema.holdsText(caret.parent);
  if (!isInText || caret.isAtEnd) content.removeChildren(content.childCount - 1);
  if (isInText && !caret.isAtStart) content.insertChildren(0, new ModelElement(PARAGRAPH));
}

/** Blocks become lines in a place that holds only lines, and are run together in one that holds only text. */
export function fitTo(
  schema: Schema,
  target: ModelParent,
  content: ModelDocumentFragment,
): ModelDocumentFragment {
  const hasBlocks = content.getChildren().some((node) => !schema.isInline(node));
  if (!hasBlocks || !schema.holdsText(target) || !target.parent) return content;
  if (schema.isLimit(target)) return new ModelDocumentFragment(runTogether(schema, content));
  if (schema.checkChild(target.parent, PARAGRAPH)) return content;
  return fromLines(splitLines(toPlainText(schema, content)), NO_ATTRIBUTES, target.name);
}

function runTogether(schema: Schema, parent: ModelParent): ModelChild[] {
  return parent.removeChildren().flatMap((node, index) => {
    if (!node.is('element') || schema.isInline(node)) return [node];
    return [...(index ? [new ModelText(' ')] : []), ...runTogether(schema, node)];
  });
}
