// Word's settings as CSS declarations. Values come from numbers, fixed words and quoted names only.
import { SINGLE_SPACING } from '../../../../shared/features/word/values.ts';
import type { XmlAttributes } from '../package/xml.ts';
import { isOff, leftIndentIn, pointsOf, switchIn, valueIn, type WordSettings } from './settings.ts';
import type { Styles } from './styles.ts';

export type Css = Readonly<Record<string, string | undefined>>;

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

const HIGHLIGHTS: Readonly<Record<string, string>> = {
  green: 'lime',
  darkGreen: 'green',
  darkYellow: 'olive',
};
const SERIF =
  /times|cambria|georgia|garamond|palatino|book|(?<!sans.?)serif|baskerville|century(?! gothic)|constantia/i;
const MONOSPACE = /courier|consolas|mono|menlo|console/i;

export function cssText(css: Css): string {
  return Object.entries(css)
    .map(([property, value]) => (value === undefined ? '' : `${property}:${value};`))
    .join('');
}

export function cssString(text: string): string {
  return `"${text.replace(/["\\<>{};\p{Cc}]/gu, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}

/** With a generic family for machines that lack the font. */
function fontFamilyOf(name: string): string {
  return `${cssString(name)}, ${MONOSPACE.test(name) ? 'monospace' : SERIF.test(name) ? 'serif' : 'sans-serif'}`;
}

function inPoints(points: number | undefined): string | undefined {
  return points === undefined ? undefined : `${points}pt`;
}

export function shadingOf(settings: WordSettings, styles: Styles): string | undefined {
  const shading = settings['w:shd'];
  if (shading?.['w:val'] === 'solid') return styles.colorOf(shading['w:color']);
  return styles.colorOf(shading?.['w:fill'], shading?.['w:themeFill']);
}

/** Text that has no colour of its own must stay readable on shading, in either theme. */
export function inkOn(background: string | undefined): string | undefined {
  const [red = 0, green = 0, blue = 0] =
    background?.match(/[\da-f]{2}/g)?.map((pair) => parseInt(pair, 16)) ?? [];
  return background && (0.3 * red + 0.59 * green + 0.11 * blue < 80 ? '#ffffff' : '#000000');
}

export function borderOf(border: XmlAttributes | undefined, styles: Styles): string | undefined {
  const kind = border?.['w:val'];
  if (kind === undefined || isOff(kind)) return border && 'none';
  const style = /^(?:double|triple|th)(?!ick$)/.test(kind)
    ? 'double'
    : /dash/i.test(kind)
      ? 'dashed'
      : kind === 'dotted'
        ? kind
        : 'solid';
  const width = Math.max(pointsOf(border?.['w:sz'], 8) ?? 0, style === 'double' ? 2.25 : 0.5);
  return `${width}pt ${style} ${textColorOf(styles.colorOf(border?.['w:color'], border?.['w:themeColor'])) ?? 'currentcolor'}`;
}

/** Black is the page's ink, which the dark theme changes. */
function textColorOf(color: string | undefined): string | undefined {
  return color === '#000000' ? undefined : color;
}

export function runCss(run: WordSettings, styles: Styles): Css {
  const choose = (name: string, on: string, off: string): string | undefined =>
    run[name] && (switchIn(run, name) ? on : off);
  const font = styles.fontOf(run['w:rFonts']);
  const highlight = switchIn(run, 'w:highlight')
    ? valueIn(run, 'w:highlight')?.replace(/\W/g, '')
    : undefined;
  const shading = shadingOf(run, styles);
  const lines = [
    switchIn(run, 'w:u') && 'underline',
    (switchIn(run, 'w:strike') ?? switchIn(run, 'w:dstrike')) && 'line-through',
  ];
  const color = textColorOf(styles.colorOf(valueIn(run, 'w:color'), run['w:color']?.['w:themeColor']));
  return {
    'font-family': font && fontFamilyOf(font),
    'font-size': inPoints(pointsOf(valueIn(run, 'w:sz'), 2)),
    'font-weight': choose('w:b', 'bold', 'normal'),
    'font-style': choose('w:i', 'italic', 'normal'),
    'font-variant-caps': choose('w:smallCaps', 'small-caps', 'normal'),
    'text-transform': choose('w:caps', 'uppercase', 'none'),
    'text-decoration-line': lines.filter(Boolean).join(' ') || undefined,
    'letter-spacing': inPoints(pointsOf(valueIn(run, 'w:spacing'))),
    opacity: choose('w:vanish', '0.45', '1'),
    'background-color': highlight ? (HIGHLIGHTS[highlight] ?? highlight) : shading,
    border: borderOf(run['w:bdr'], styles),
    color: color ?? inkOn(shading) ?? (run['w:color'] && 'var(--word-ink)'),
  };
}

/** In a paragraph that runs right to left, Word's "left" is the right side. */
export function alignmentOf(paragraph: WordSettings): string | undefined {
  const kind = valueIn(paragraph, 'w:jc');
  if (kind === undefined || kind === 'center') return kind;
  if (!/^(?:left|start|right|end)$/.test(kind)) return 'justify';
  return /^(?:left|start)$/.test(kind) === (switchIn(paragraph, 'w:bidi') ?? false) ? 'right' : 'left';
}

export function paragraphCss(paragraph: WordSettings, styles: Styles): Css {
  const { 'w:spacing': spacing = {}, 'w:ind': indent = {} } = paragraph;
  const hanging = pointsOf(indent['w:hanging']);
  const line = pointsOf(spacing['w:line']);
  const rule = spacing['w:lineRule'] ?? 'auto';
  const shading = shadingOf(paragraph, styles);
  const css: Record<string, string | undefined> = {
    'margin-top': inPoints(pointsOf(spacing['w:before'])),
    'margin-bottom': inPoints(pointsOf(spacing['w:after'])),
    'margin-inline-start': inPoints(leftIndentIn(paragraph)),
    'margin-inline-end': inPoints(pointsOf(indent['w:end'] ?? indent['w:right'])),
    'text-indent': inPoints(hanging ? -hanging : pointsOf(indent['w:firstLine'])),
    // An exact height would cut off an image, so every height is a least one.
    'line-height': !line
      ? undefined
      : rule === 'auto'
        ? ((line / 12) * SINGLE_SPACING).toFixed(2)
        : `max(${line}pt, 1.1em)`,
    'background-color': shading,
    color: inkOn(shading),
  };
  for (const side of SIDES) {
    const border = paragraph[`w:pBdr/w:${side}`];
    css[`border-${side}`] = borderOf(border, styles);
    css[`padding-${side}`] = inPoints(pointsOf(border?.['w:space'], 1));
  }
  return css;
}
