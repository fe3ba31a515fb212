const STEPS = {
  horizontal: { ArrowLeft: -1, ArrowRight: 1 },
  vertical: { ArrowUp: -1, ArrowDown: 1 },
} as const;

/** Moves the focus among a control's items by the arrow keys, Home and End. Gives the item that got it. */
export function moveFocus(
  event: KeyboardEvent,
  selector: string,
  axis: keyof typeof STEPS,
): HTMLElement | undefined {
  const items = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>(selector)];
  const step = (STEPS[axis] as Record<string, number>)[event.key];
  const current = items.findIndex((item) => item === document.activeElement);
  const index = step
    ? ((current === -1 && step < 0 ? 0 : current) + step) % items.length
    : { Home: 0, End: -1 }[event.key];
  if (index === undefined) return undefined;
  event.preventDefault();
  event.stopPropagation();
  items.at(index)?.focus();
  return items.at(index);
}

/** For `onMouseDown` of a control that must leave the caret in the document. */
export function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}
