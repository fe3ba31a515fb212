export const isMac = navigator.userAgent.includes('Mac');

/** Cmd on macOS and Ctrl elsewhere. */
export function hasMod({ metaKey, ctrlKey }: KeyboardEvent | MouseEvent): boolean {
  return isMac ? metaKey : ctrlKey;
}
