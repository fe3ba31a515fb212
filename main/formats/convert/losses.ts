/** What users call the elements and attributes that a format may lack. Others are bookkeeping. */
const NAMES: Readonly<Record<string, RegExp>> = {
  headings: /^heading\d$/,
  lists: /^list$/,
  tables: /^table$/,
  quotations: /^blockQuote$/,
  'code blocks': /^codeBlock$/,
  images: /^image(?:Block|Inline)$/,
  'typeset formulas': /^math(?:Block|Inline)$/,
  footnotes: /^footnote$/,
  comments: /^comment$/,
  links: /^linkHref$/,
  'character formatting': /^(?:bold|italic|underline|strikethrough|code|subscript|superscript|highlight)$/,
  'colours and fonts': /^font(?:Color|Family|Size)$/,
  'alignment and indents': /^(?:alignment|indent|tableAlignment)$/,
  'text direction': /^direction$/,
  'list styles': /^listStyle$/,
  'merged cells': /^(?:colspan|rowspan)$/,
  'column widths, borders and shading': /^(?:columnWidths|cellStyle)$/,
  'blocks inside table cells': /^cellBlocks$/,
  captions: /^caption$/,
  'image sizes': /^(?:width|height)$/,
  'the languages of code blocks': /^language$/,
  'front matter': /^frontMatter$/,
  'the page’s head and style sheets': /^pageStart$/,
  'HTML classes, styles and attributes':
    /^(?:kept(?:Container|Attributes|Id|Wrappers)|(?:link|image|code)Attributes)$/,
  'scripts, forms and other embedded HTML': /^kept(?:Block|Inline)$/,
  'headers and footers': /^hasPageTexts$/,
  'Word styles and spacing': /^(?:wordStyle|lineSpacing|space(?:Before|After))$/,
  'tracked changes (they are accepted)': /^revisions$/,
  'shapes, charts and embedded objects': /^wordObject$/,
};

export function describeLosses(keys: ReadonlySet<string>): string[] {
  return Object.entries(NAMES).flatMap(([name, pattern]) =>
    [...keys].some((key) => pattern.test(key)) ? [name] : [],
  );
}
