import { Editor, type Feature } from '../editor.ts';
import type { DocumentFormat } from '../formats.ts';
import type { InitialContent } from '../model/snapshot.ts';
import { autoformat } from './autoformat/index.ts';
import { markdownTyping } from './autoformat/markdown/index.ts';
import { basicStyles } from './basic-styles/index.ts';
import { blockFormat } from './block-format/index.ts';
import { blockQuote } from './block-quote/index.ts';
import { caption } from './caption/index.ts';
import { carets } from './carets/index.ts';
import { clipboard } from './clipboard/index.ts';
import { codeBlock } from './code-block/index.ts';
import { comment } from './comment/index.ts';
import { font } from './font/index.ts';
import { footnote } from './footnote/index.ts';
import { noteUpkeep } from './footnote/upkeep.ts';
import { heading } from './heading/index.ts';
import { history } from './history/index.ts';
import { horizontalLine } from './horizontal-line/index.ts';
import { image } from './image/index.ts';
import { indent } from './indent/index.ts';
import { autolink } from './link/autolink.ts';
import { link } from './link/index.ts';
import { list, listStyle } from './list/index.ts';
import { math } from './math/index.ts';
import { keptContent, keptStructure } from './opaque/index.ts';
import { paragraph, softBreak } from './paragraph/index.ts';
import { sourceForm } from './source-form/index.ts';
import { table } from './table/index.ts';
import { tableLayout } from './table/layout.ts';
import { pipeTable } from './table/pipe-table.ts';
import { trackedChanges } from './tracked-changes/index.ts';
import { typing } from './typing/index.ts';
import { word } from './word/index.ts';
import { spacing } from './word/spacing.ts';

const PLAIN: readonly Feature[] = [paragraph, typing, history, clipboard, carets, indent];

const FORMATTED: readonly Feature[] = [
  ...PLAIN,
  softBreak,
  heading,
  basicStyles,
  link,
  list,
  blockQuote,
  codeBlock,
  horizontalLine,
  table,
  image,
  math,
  footnote,
  comment,
];

const LAID_OUT: readonly Feature[] = [...FORMATTED, autoformat, font, blockFormat, listStyle, tableLayout];

/** What a format cannot hold is not in its schema, which disables the commands that would make it. */
const FEATURES: Readonly<Record<DocumentFormat, readonly Feature[]>> = {
  text: PLAIN,
  // Typed Markdown comes first, since its rules must be asked before those of the blocks that it is typed in.
  markdown: [markdownTyping, ...FORMATTED, noteUpkeep, keptContent, autolink, pipeTable, sourceForm],
  html: [...LAID_OUT, keptContent, caption, keptStructure],
  docx: [...LAID_OUT, word, spacing, trackedChanges],
};

export function featuresOf(format: DocumentFormat): readonly Feature[] {
  return FEATURES[format];
}

export function createEditor(format: DocumentFormat, snapshot?: InitialContent): Editor {
  return new Editor({ features: featuresOf(format), snapshot });
}
