// A browser shows no caret in an empty block or an empty inline element, so the DOM, and only it, gets fillers.

/** A run, so that a document's own zero-width character is never taken for one. */
export const INLINE_FILLER = '\u2060'.repeat(7);

export function createBlockFiller(): HTMLElement {
  const filler = document.createElement('br');
  filler.dataset.filler = '';
  return filler;
}

export function isBlockFiller(node: Node | null): boolean {
  return node instanceof HTMLBRElement && node.hasAttribute('data-filler');
}

export function startsWithFiller(node: Node | null): node is Text {
  return node instanceof Text && node.data.startsWith(INLINE_FILLER);
}

export function isInlineFiller(node: Node | null): node is Text {
  return startsWithFiller(node) && getDataWithoutFiller(node) === '';
}

function getDataWithoutFiller(text: Text): string {
  return text.data.startsWith(INLINE_FILLER) ? text.data.slice(INLINE_FILLER.length) : text.data;
}
