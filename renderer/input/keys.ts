import type { ArrowSide, Keyboard, Stride } from './hooks.ts';
import type { Navigation } from './navigation.ts';
import { hasMod, isMac } from './platform.ts';

const SIDES: Readonly<Record<string, ArrowSide>> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  ArrowDown: 'down',
  Home: 'left',
  End: 'right',
  PageUp: 'up',
  PageDown: 'down',
};

/** By the kind of key and the modifier beside Shift. */
const STRIDES: Readonly<Record<string, Stride>> = {
  sideways: 'character',
  vertical: 'line',
  edge: 'lineEdge',
  page: 'page',
  ...(isMac
    ? {
        'Alt sideways': 'word',
        'Mod sideways': 'lineEdge',
        'Mod vertical': 'document',
        'Mod edge': 'document',
      }
    : { 'Mod sideways': 'word', 'Mod vertical': 'paragraph', 'Mod edge': 'document' }),
};

/** Handles the keys that the browser has no editing event for. Returns whether it was one of them. */
export function handleKey(event: KeyboardEvent, navigation: Navigation, keyboard: Keyboard): boolean {
  const { key, shiftKey, altKey } = event;
  const isMod = hasMod(event);
  if (isMac ? event.ctrlKey : event.metaKey) return false;
  const side = SIDES[key];
  if (side) {
    const isVertical = side === 'up' || side === 'down';
    const isArrow = key.startsWith('Arrow');
    if (isArrow && isMod && altKey && (shiftKey || isVertical)) {
      if (shiftKey) navigation.growRectangle(side);
      else navigation.addCaret(side === 'down' ? 'forward' : 'backward');
      return true;
    }
    const kind = isArrow ? (isVertical ? 'vertical' : 'sideways') : isVertical ? 'page' : 'edge';
    const stride = STRIDES[`${isMod ? 'Mod ' : ''}${altKey ? 'Alt ' : ''}${kind}`];
    if (stride) navigation.move(side, stride, shiftKey);
    return stride !== undefined;
  }
  if (isMod || altKey) return false;
  if (key === 'Escape') return navigation.keepMainRegion();
  if (key === 'Tab') keyboard.run(shiftKey ? 'shiftTab' : 'tab');
  // The browser sends no editing event where it sees nothing to delete, as at the start of the document.
  else if (key === 'Backspace') keyboard.run('backspace');
  else if (key === 'Delete' && !shiftKey) keyboard.run('delete');
  else return false;
  return true;
}
