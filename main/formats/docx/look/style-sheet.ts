import { isHeading, levelOfHeading } from '../../../../shared/features/heading/names.ts';
import { alignmentOf, cssString, cssText, paragraphCss, runCss, type Css } from './css.ts';
import { cascade, switchIn } from './settings.ts';
import type { Style, Styles } from './styles.ts';

/** What a style that says nothing looks like. It also undoes the rule for paragraphs without a style. */
const PLAIN: Css = {
  'margin-top': '0',
  'margin-bottom': '0',
  'margin-inline-start': '0',
  'margin-inline-end': '0',
  'text-indent': '0',
  'line-height': '1.2',
  'font-size': '10pt',
  'font-weight': 'inherit',
  'font-style': 'inherit',
  'letter-spacing': 'normal',
  'text-align': 'start',
  color: 'inherit',
  border: 'none',
  padding: '0',
};

/** In Word, lists, quotations and tables have no look but that of their paragraphs and cells. */
const FRAMES = `
ul,ol,blockquote{margin-block:0}
body{tab-size:36pt}
ul,ol{padding-inline-start:36pt}
li>p{margin-inline-start:0!important;text-indent:0!important}
li::marker{color:inherit}
blockquote{padding:0;border:0;color:inherit}
table{font-size:inherit;margin-bottom:4pt}
th.word{background:none;font-weight:inherit}
a[href]{color:#0563c1}`;

/** The style that a save adds to a document without one for quotations. Its own comes later, and wins. */
const ADDED_QUOTE = `blockquote p{margin-inline-start:36pt;font-style:italic}`;

export interface PageTexts {
  readonly header: string;
  readonly footer: string;
}

/** The document's paragraph styles as CSS. A style shows only on the kind of block that a save would give it to. */
export function styleSheetOf(styles: Styles, { header, footer }: PageTexts): string {
  const rule = (selector: string, css: Css): string => `${selector}{${cssText(css)}}`;
  const usual = styles.paragraphStyles.filter(
    (style) => style.role !== 'link' && style.role !== 'body' && style === styles.usualFor(style.role),
  );
  const named = styles.paragraphStyles.map((style) => ({
    style,
    selector: `${tagOf(style)}[data-style=${cssString(style.id)}]`,
  }));
  const plain = cssOf(styles.defaultParagraph, styles);
  const compact = [...usual.map((style) => ({ style, selector: placeOf(style) })), ...named].filter(
    ({ style }) => switchIn(style.paragraph, 'w:contextualSpacing'),
  );
  return [
    rule('body', { 'font-family': plain['font-family'], 'font-size': plain['font-size'] }),
    rule('p', plain),
    FRAMES,
    ADDED_QUOTE,
    ...usual.map((style) => rule(placeOf(style), cssOf(style, styles))),
    ...named.map(({ style, selector }) => rule(selector, cssOf(style, styles))),
    ...compact.map(({ style, selector }) =>
      rule(
        style.role === 'list'
          ? `${selector}:not(li:last-child:not(li li) > :last-child)`
          : `${selector}:has(+ ${selector})`,
        { 'margin-bottom': '0' },
      ),
    ),
    ...sharedBorderRules(named),
    rule('body', {
      '--word-header': header ? cssString(header) : 'none',
      '--word-footer': footer ? cssString(footer) : 'none',
    }),
  ].join('\n');
}

/** Neighbours that have the same borders share one box. */
function sharedBorderRules(named: readonly { style: Style; selector: string }[]): string[] {
  const groups = new Map<string, string[]>();
  for (const { style, selector } of named) {
    const borders = JSON.stringify(
      Object.entries(style.paragraph).filter(([name]) => name.startsWith('w:pBdr')),
    );
    if (borders !== '[]') groups.set(borders, [...(groups.get(borders) ?? []), selector]);
  }
  return [...groups.values()].flatMap((selectors) => {
    const any = `:is(${selectors.join()})`;
    return [`${any} + ${any}{border-top:none}`, `${any}:has(+ ${any}){border-bottom:none}`];
  });
}

function tagOf({ role }: Style): string {
  if (isHeading(role)) return `h${levelOfHeading(role)}`;
  return role === 'quote' ? 'blockquote p' : 'p';
}

function placeOf(style: Style): string {
  const places: Readonly<Record<string, string>> = {
    list: 'li p:where(:not([data-unstyled]))',
    note: 'aside p',
    code: 'pre',
  };
  return places[style.role] ?? tagOf(style);
}

function cssOf(style: Style | undefined, styles: Styles): Css {
  const paragraph = cascade(styles.defaults.paragraph, style?.paragraph);
  const own = [
    paragraphCss(paragraph, styles),
    runCss(cascade(styles.defaults.run, style?.run), styles),
    { 'text-align': alignmentOf(paragraph), direction: switchIn(paragraph, 'w:bidi') ? 'rtl' : undefined },
  ];
  const css = {
    ...PLAIN,
    ...Object.fromEntries(
      own.flatMap((each) => Object.entries(each)).filter(([, value]) => value !== undefined),
    ),
  };
  // A table's style may set the spacing and the size where only the document's defaults do.
  const fromTable = (property: string, isOwn: unknown): Css =>
    isOwn ? {} : { [property]: `var(--table-${property}, ${css[property] ?? ''})` };
  const spacing = style?.paragraph['w:spacing'];
  return {
    ...css,
    ...fromTable('margin-bottom', spacing?.['w:after']),
    ...fromTable('line-height', spacing?.['w:line']),
    ...fromTable('font-size', style?.run['w:sz']),
    ...fromTable('text-align', style?.paragraph['w:jc']),
  };
}
