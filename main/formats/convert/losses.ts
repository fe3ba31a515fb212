import { BASIC_STYLES } from '../../../shared/features/basic-styles/names.ts';
import { BLOCK_QUOTE } from '../../../shared/features/block-quote/names.ts';
import { CAPTION } from '../../../shared/features/caption/names.ts';
import type { Withheld } from '../../../shared/features/clipboard/clean-source.ts';
import { CODE_BLOCK } from '../../../shared/features/code-block/names.ts';
import { COMMENT_GROUP } from '../../../shared/features/comment/names.ts';
import { FOOTNOTE } from '../../../shared/features/footnote/names.ts';
import { HEADINGS } from '../../../shared/features/heading/names.ts';
import { IMAGES } from '../../../shared/features/image/names.ts';
import { LIST } from '../../../shared/features/list/names.ts';
import { FORMULAS } from '../../../shared/features/math/names.ts';
import { KEPT_BLOCK, KEPT_CONTAINER, KEPT_INLINE } from '../../../shared/features/opaque/names.ts';
import { SPANS, TABLE } from '../../../shared/features/table/names.ts';
import { WORD_OBJECT } from '../../../shared/features/word/names.ts';
import type { AttributeName, ElementName, MarkerGroup } from '../../../shared/names.ts';

/** What a conversion left out: an element, an attribute, a group of markers, or something with no name in the model. */
export type Loss =
  | ElementName
  | AttributeName
  | MarkerGroup
  | Withheld
  | 'cellBlocks'
  | 'frontMatter'
  | 'otherFrontMatter'
  | 'revisions';

export const HTML_DETAILS: readonly Loss[] = [
  KEPT_CONTAINER,
  'keptAttributes',
  'keptId',
  'keptWrappers',
  'linkAttributes',
  'imageAttributes',
  'codeAttributes',
];

/** What users call the things that a format may lack. Others are bookkeeping. */
const NAMES: Readonly<Record<string, readonly Loss[]>> = {
  'hidden text': ['hiddenContent'],
  'HTML comments': ['sourceComments'],
  headings: HEADINGS,
  lists: [LIST],
  tables: [TABLE],
  quotations: [BLOCK_QUOTE],
  'code blocks': [CODE_BLOCK],
  images: IMAGES,
  'typeset formulas': FORMULAS,
  footnotes: [FOOTNOTE],
  comments: [COMMENT_GROUP],
  links: ['linkHref'],
  'character formatting': BASIC_STYLES,
  'colours and fonts': ['fontColor', 'fontFamily', 'fontSize'],
  'alignment and indents': ['alignment', 'indent', 'tableAlignment'],
  'text direction': ['direction'],
  'list styles': ['listStyle'],
  'merged cells': SPANS,
  'column widths, borders and shading': ['columnWidths', 'cellStyle'],
  'blocks inside table cells': ['cellBlocks'],
  captions: [CAPTION],
  'image sizes': ['width', 'height'],
  'the languages of code blocks': ['language'],
  'front matter': ['frontMatter'],
  'front matter other than the title, authors, date and keywords': ['otherFrontMatter'],
  'the page’s head and style sheets': ['pageStart'],
  'HTML classes, styles and attributes': HTML_DETAILS,
  'scripts, forms and other embedded HTML': [KEPT_BLOCK, KEPT_INLINE],
  'headers and footers': ['hasPageTexts'],
  'Word styles and spacing': ['wordStyle', 'lineSpacing', 'spaceBefore', 'spaceAfter'],
  'tracked changes (they are accepted)': ['revisions'],
  'shapes, charts and embedded objects': [WORD_OBJECT],
};

export function describeLosses(lost: ReadonlySet<Loss>): string[] {
  return Object.entries(NAMES).flatMap(([name, losses]) =>
    losses.some((loss) => lost.has(loss)) ? [name] : [],
  );
}
