import type { ViewElement } from '../view/element.ts';
import type { ViewNode, ViewParent } from '../view/node.ts';

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const BLOCK_ELEMENTS = names(`address article aside blockquote caption center col colgroup dd details
  dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main
  menu nav ol p pre search section summary table tbody td tfoot th thead tr ul`);

/** Blocks that hold text and no other blocks. */
export const TEXT_BLOCKS = names('p h1 h2 h3 h4 h5 h6 caption figcaption');

export const VOID_ELEMENTS = names(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr',
);

/** Elements that run, load or draw something. Their source is kept as one piece and is never interpreted. */
export const INERT_ELEMENTS =
  names(`applet area audio base basefont bgsound canvas datalist embed frame frameset
  iframe input keygen link listing map math meta noembed noframes object param plaintext script select source
  style svg template textarea title track video xmp`);

/** The name of a raw view element that holds an HTML comment. */
export const COMMENT = '#comment';

const STANDS_ALONE = 'standsAlone';

/** Marks raw content that stands between blocks and not in a line of text. */
export function markAsBlock<Element extends ViewElement>(element: Element): Element {
  element.setCustomProperty(STANDS_ALONE, true);
  return element;
}

export function isBlock(node: ViewNode | undefined): boolean {
  if (!node?.is('element')) return false;
  if (node.is('rawElement')) return node.getCustomProperty(STANDS_ALONE) === true;
  return node.is('containerElement') || node.name === 'hr' || node.name === 'col';
}

/** The box that makes a list item a task. It belongs to the item, not to the item's text. */
export function isTaskBox(node: ViewNode | undefined): node is ViewElement & { name: 'input' } {
  return node !== undefined && node.is('emptyElement', 'input');
}

export function childElements(parent: ViewParent, ...wanted: string[]): ViewElement[] {
  return parent.children.filter(
    (child): child is ViewElement => child.is('element') && wanted.includes(child.name),
  );
}
