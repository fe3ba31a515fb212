// The little of CSS that pasted content needs: simple rules from its style sheets, and inherited text formats.
import { ViewElement } from '../../view/element.ts';
import { ViewText, type ViewChild } from '../../view/node.ts';
import { parseDeclarations, splitWords } from '../../view/styles/css-text.ts';
import { rulesOf } from './clean-sheets.ts';

export type Declarations = ReadonlyMap<string, string>;

/** The rules whose selector is a tag, a class or both, which is all that spreadsheets and word processors write. */
export class PastedSheets {
  private readonly rules = new Map<string, string>();

  constructor(css: string) {
    for (const { selector, body } of rulesOf(css))
      this.rules.set(selector.toLowerCase(), `${this.rule(selector.toLowerCase())};${body}`);
  }

  rule(selector: string): string {
    return this.rules.get(selector) ?? '';
  }

  /** A heading's or a link's own look belongs to the document that it is pasted into. */
  declarationsOf(element: ViewElement): Declarations {
    const { name } = element;
    const classes = element.getClassNames().map((each) => each.toLowerCase());
    const selectors = [name, ...classes.flatMap((each) => [`.${each}`, `${name}.${each}`])];
    const rules = /^(?:h\d|a)$/.test(name) ? [] : selectors.map((selector) => this.rule(selector));
    return new Map(parseDeclarations([...rules, element.getAttribute('style') ?? ''].join(';')));
  }
}

type MarkTag = 'strong' | 'em' | 'u' | 's' | 'sub' | 'sup' | 'mark' | 'code';

export const FONT_PROPERTIES = ['font-family', 'font-size'] as const;

export type PastedFormatting = Readonly<
  Partial<Record<MarkTag | 'isInLink' | 'isInHeading' | 'isChosen', boolean>> &
    Partial<Record<'color' | (typeof FONT_PROPERTIES)[number], string>>
>;

const MARK_TAGS: readonly (readonly [MarkTag, RegExp])[] = [
  ['code', /^(?:code|kbd|samp|tt)$/],
  ['mark', /^mark$/],
  ['sup', /^sup$/],
  ['sub', /^sub$/],
  ['s', /^(?:s|del|strike)$/],
  ['u', /^u$/],
  ['em', /^(?:em|i|cite|dfn|var)$/],
  ['strong', /^(?:strong|b)$/],
];

export function formatInside(
  element: ViewElement,
  css: Declarations,
  outer: PastedFormatting,
): PastedFormatting {
  const { name } = element;
  const format: { -readonly [Key in keyof PastedFormatting]: PastedFormatting[Key] } = { ...outer };
  for (const [mark, tags] of MARK_TAGS) if (tags.test(name)) format[mark] = true;
  if (name === 'a' && element.hasAttribute('href')) format.isInLink = true;
  if (/^h[1-6]$/.test(name) || /^Mso(?:Title|Subtitle)$/.test(element.getAttribute('class') ?? ''))
    format.isInHeading = true;

  const own = (property: string, attribute = ''): string | undefined => {
    const value = css.get(property) ?? (name === 'font' ? element.getAttribute(attribute) : undefined);
    return value === 'inherit' ? undefined : value?.replace(/\s+/g, ' ');
  };
  const [weight, slant, position] = [own('font-weight'), own('font-style'), own('vertical-align')];
  if (weight) format.strong = /^(?:bold|[6-9]\d\d)/i.test(weight);
  if (slant) format.em = /^(?:italic|oblique)/i.test(slant);
  if (position === 'super') format.sup = true;
  if (position === 'sub') format.sub = true;
  const lines = splitWords(own('text-decoration-line') ?? own('text-decoration') ?? '');
  if (lines.includes('underline')) format.u = true;
  if (lines.includes('line-through')) format.s = true;
  const background = own('background-color') ?? own('background');
  if (name === 'span' && background && hasHue(background)) format.mark = true;
  format.color = own('color', 'color') ?? outer.color;
  format['font-family'] = own('font-family', 'face') ?? outer['font-family'];
  format['font-size'] = own('font-size') ?? outer['font-size'];
  return format;
}

/**
 * The `usual` font is that of the source's body text, which gives way to the document's. Without one, the text gets
 * no colour or font at all.
 */
export function formattedText(
  data: string,
  format: PastedFormatting,
  usual: PastedFormatting | undefined,
): ViewChild {
  const { color, isInLink, isInHeading, isChosen } = format;
  let node: ViewChild = new ViewText(data);
  for (const [mark] of MARK_TAGS) {
    const isImplied = (mark === 'u' && isInLink) === true || (mark === 'strong' && isInHeading) === true;
    if (format[mark] && !isImplied) node = new ViewElement(mark, undefined, [node]);
  }
  if (!usual) return node;
  const span = new ViewElement('span');
  if (color && (isChosen ?? (hasHue(color) && !isInLink))) span.setStyle('color', color);
  for (const property of isInHeading || format.code ? [] : FONT_PROPERTIES) {
    const value = format[property];
    if (value && (isChosen ?? value !== usual[property]) && !value.includes('('))
      span.setStyle(property, value);
  }
  if (span.attributes.size === 0) return node;
  span.appendChild(node);
  return span;
}

/** Whether the element is there to give its words a colour or a font. */
export function choosesFont(element: ViewElement): boolean {
  if (element.name === 'font') return true;
  return (
    element.name === 'span' && ['color', ...FONT_PROPERTIES].some((property) => element.hasStyle(property))
  );
}

const MIN_HUE_SPREAD = 36;

/** Black, white and greys are a page's own ink and paper, and could not be read in the other theme. */
function hasHue(color: string): boolean {
  const hex = /^#(?:([\da-f]{6})|([\da-f]{3})$)/i.exec(color);
  const channels = hex
    ? (hex[1] ?? hex[2]?.replace(/./g, '$&$&'))?.match(/../g)?.map((pair) => parseInt(pair, 16))
    : /^rgba?\((.*)\)$/i
        .exec(color)?.[1]
        ?.split(/[\s,/]+/)
        .map(Number);
  if (!channels) {
    const isPlain = /black|white|gr[ae]y|silver|window|transparent|none|auto|initial|unset|current/i;
    return /^[a-z]+$/i.test(color) && !isPlain.test(color);
  }
  const rgb = channels.slice(0, 3);
  return channels[3] !== 0 && Math.max(...rgb) - Math.min(...rgb) > MIN_HUE_SPREAD;
}
