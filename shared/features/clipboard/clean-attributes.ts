import { childElements } from '../../html/elements.ts';
import type { ViewElement } from '../../view/element.ts';
import { StylesMap } from '../../view/styles/styles-map.ts';
import type { Declarations } from './clean-styles.ts';

const KEPT: Readonly<Record<string, readonly string[]>> = {
  img: ['src', 'alt', 'title', 'width', 'height'],
  a: ['href', 'title'],
  input: ['type', 'checked'],
  ol: ['start', 'type'],
  td: ['colspan', 'rowspan'],
  th: ['colspan', 'rowspan'],
  col: ['span', 'width'],
};

const CELL_STYLE =
  /^(?:border(?:-(?:top|right|bottom|left))?(?:-(?:width|style|color))?|background(?:-color)?)$/;
const NUMBERING_STYLE = /^(?:(?:lower|upper)-(?:alpha|latin|roman)|decimal-leading-zero)$/;

/** The attributes of a pasted element that say something about its content. */
export function cleanAttributes(element: ViewElement, name: string, css: Declarations): Map<string, string> {
  const attributes = new Map(
    [...element.attributes].filter(([key, value]) => {
      if (/^(?:colspan|rowspan|start)$/.test(key) && value === '1') return false;
      return KEPT[name]?.includes(key) ?? false;
    }),
  );
  for (const [key, value] of element.attributes)
    if (/^data-comment-(?:start|end)-/.test(key)) attributes.set(key, value);

  const styles = new StylesMap();
  if (/^(?:p|h\d|td|th)$/.test(name)) {
    const alignment = css.get('text-align') ?? element.getAttribute('align')?.toLowerCase() ?? '';
    if (/^(?:center|right|justify)$/.test(alignment)) styles.set('text-align', alignment);
  }
  if (/^(?:p|h\d)$/.test(name)) {
    if ((css.get('direction') ?? element.getAttribute('dir'))?.toLowerCase() === 'rtl')
      attributes.set('dir', 'rtl');
    const indent = css.get('margin-inline-start') ?? element.getStyle('margin-left') ?? '';
    if (/^\d+px$/.test(indent) && parseInt(indent) > 0) styles.set('margin-inline-start', indent);
  }
  if (name === 'td' || name === 'th') addCellStyles(styles, element, css);
  if (name === 'col' && css.has('width')) attributes.set('width', css.get('width') ?? '');
  if (name === 'ol') {
    const style =
      childElements(element, 'li')[0]?.getStyle('list-style-type') ?? css.get('list-style-type') ?? '';
    if (NUMBERING_STYLE.test(style)) styles.set('list-style-type', style);
  }
  if (!styles.isEmpty) attributes.set('style', styles.toString());
  return attributes;
}

function addCellStyles(styles: StylesMap, cell: ViewElement, css: Declarations): void {
  styles.set('background-color', cell.getAttribute('bgcolor') ?? '');
  for (const [property, value] of css) {
    if (!CELL_STYLE.test(property) || /url\(|var\(|transparent|initial|^none$|^0(?:px)?$/i.test(value))
      continue;
    styles.set(property, value.replace(/windowtext/gi, 'currentcolor'));
  }
}

/** Browsers skip control characters and spaces in a scheme. */
export function runsCode(address: string, isImage: boolean): boolean {
  const bare = address.replace(/[\p{Cc}\s]/gu, '');
  return /^(?:javascript|vbscript|data):/i.test(bare) && !(isImage && /^data:image\//i.test(bare));
}
