// HTML shows a run of white space as one space and none at a line's ends. A space that must be seen there is
// written as a no-break space and is read back as a plain one.
import type { ViewElement } from '../view/element.ts';
import { ViewText, type ViewChild, type ViewParent } from '../view/node.ts';
import { isBlock, isTaskBox, markAsBlock, TEXT_BLOCKS } from './elements.ts';

export const NO_BREAK_SPACE = '\u00A0';

interface Line {
  readonly items: ViewChild[];
  /** Absent on the last line before a block's edge. */
  lineBreak?: ViewElement;
}

/** The lines of each stretch of inline content that stands directly in the parent. */
function stretchesOf(parent: ViewParent): Line[][] {
  let line: Line = { items: [] };
  let stretch = [line];
  const stretches = [stretch];
  const visit = (node: ViewChild): void => {
    if (node.is('$text')) {
      line.items.push(node);
    } else if (isBlock(node)) {
      stretches.push((stretch = [(line = { items: [] })]));
    } else if (node.name === 'br') {
      line.lineBreak = node;
      stretch.push((line = { items: [] }));
    } else if (node.childCount > 0) {
      node.children.forEach(visit);
    } else if (!isTaskBox(node)) {
      line.items.push(node);
    }
  };
  parent.children.forEach(visit);
  return stretches;
}

/** Leaves in the parent's own inline content what a browser shows of it. `verbatim` texts stay as they are. */
export function collapseSpaces(parent: ViewParent, verbatim: ReadonlySet<ViewChild>): void {
  if (isCollapsed(parent)) return;
  const isTextBlock = parent.is('element') && TEXT_BLOCKS.has(parent.name);
  for (const stretch of stretchesOf(parent)) {
    const [first, second] = stretch;
    if (first && !second && !isTextBlock && liftRawBlocks(first, parent)) continue;
    // A break with nothing around it is the filler that gives an empty block its height.
    const isFiller = stretch.length === 2 && stretch.every(isBlank) && !parent.children.some(isBlock);
    for (const line of stretch) collapseLine(line, verbatim);
    if (isFiller) first?.lineBreak?.remove();
  }
  const isDropped = (child: ViewChild): boolean => child.is('$text') && child.data === '';
  if (parent.children.some(isDropped)) parent.replaceChildren(parent.children.filter((c) => !isDropped(c)));
}

const NEEDS_COLLAPSING = /^ | $| {2}|[\t\n\r\f\u00A0]/;

/** True for most blocks: a line of text, formatted or not, with single spaces inside it. */
function isCollapsed(parent: ViewParent): boolean {
  const isFormatting = (node: ViewChild): boolean =>
    node instanceof ViewText || (!node.isEmpty && !isBlock(node) && node.children.every(isFormatting));
  return parent.children.every(isFormatting) && !NEEDS_COLLAPSING.test(parent.textContent);
}

function isBlank({ items }: Line): boolean {
  return items.every((item) => item.is('$text') && /^[ \t\n\r\f]*$/.test(item.data));
}

/** Scripts and comments with no text around them are blocks of their own. */
function liftRawBlocks({ items }: Line, parent: ViewParent): boolean {
  const isRawOrSpace = (item: ViewChild): boolean =>
    item.parent === parent && (item.is('$text') ? /^[ \t\n\r\f]*$/.test(item.data) : item.is('rawElement'));
  if (!items.every(isRawOrSpace)) return false;
  for (const item of items) {
    if (item.is('$text')) item.data = '';
    else markAsBlock(item);
  }
  return true;
}

function collapseLine({ items, lineBreak }: Line, verbatim: ReadonlySet<ViewChild>): void {
  const isLoose = (item: ViewChild): item is ViewText => item.is('$text') && !verbatim.has(item);
  let followsSpace = true;
  for (const item of items) {
    if (!isLoose(item)) {
      followsSpace = false;
      continue;
    }
    const collapsed = item.data.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, ' ');
    item.data = followsSpace && collapsed.startsWith(' ') ? collapsed.slice(1) : collapsed;
    if (item.data !== '') followsSpace = item.data.endsWith(' ');
  }
  const isShown = (item: ViewChild): boolean => !item.is('$text') || item.data !== '';
  const last = items.findLast(isShown);
  if (last && isLoose(last) && followsSpace) last.data = last.data.slice(0, -1);
  if (items.some((item) => item.is('$text') && item.data.includes(NO_BREAK_SPACE))) {
    restoreSpaces(items.filter(isShown), lineBreak === undefined);
  }
}

function restoreSpaces(items: readonly ViewChild[], isLastLine: boolean): void {
  let previous = ' ';
  items.forEach((item, index) => {
    if (!item.is('$text')) {
      previous = '';
    } else if (isLastLine && items.length === 1 && item.data === NO_BREAK_SPACE && !isFormatted(item)) {
      // The filler that gives an empty line its height.
      item.data = '';
    } else {
      const restored = (previous + item.data).replaceAll(` ${NO_BREAK_SPACE}`, '  ').slice(previous.length);
      previous = item.data.slice(-1);
      item.data = index === items.length - 1 ? restored.replace(/\u00A0$/, ' ') : restored;
    }
  });
}

function isFormatted({ parent }: ViewText): boolean {
  return parent !== null && parent.is('element') && !isBlock(parent);
}

/**
 * How the texts of the parent's own inline content must be written for every space to show. With `dropsStray`, a
 * single space at a line's edge is left out: a split or a deletion leaves one there, and nobody means it.
 */
export function protectSpaces(
  parent: ViewParent,
  spellings: Map<ViewChild, string>,
  dropsStray = false,
): void {
  if (isCollapsed(parent)) return;
  for (const stretch of stretchesOf(parent)) {
    for (const { items } of stretch) {
      let previous = ' ';
      items.forEach((item, index) => {
        if (!item.is('$text')) {
          previous = '';
          return;
        }
        let { data } = item;
        if (dropsStray && index === 0) data = data.replace(/^ (?! )/, '');
        if (dropsStray && index === items.length - 1 && previous + data !== '  ')
          data = data.replace(/(?<! ) $/, '');
        const spaced = (previous + data).replaceAll('  ', ` ${NO_BREAK_SPACE}`).slice(previous.length);
        const spelling = index === items.length - 1 ? spaced.replace(/ $/, NO_BREAK_SPACE) : spaced;
        if (spelling !== item.data) spellings.set(item, spelling);
        previous = spelling.slice(-1) || previous;
      });
    }
    const lineBreak = stretch.at(-2)?.lineBreak;
    if (lineBreak && stretch.at(-1)?.items.length === 0) spellings.set(lineBreak, NO_BREAK_SPACE);
  }
}
