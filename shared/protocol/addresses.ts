export const IMAGE_ROUTE = '/image';

/** Where a window asks for an image of its document, relative to the app's origin. */
export function imageAddress(documentId: string, src: string): string {
  return `${IMAGE_ROUTE}?document=${documentId}&src=${encodeURIComponent(src)}`;
}

export function isRemote(src: string): boolean {
  return /^\s*(https?:|\/\/)/i.test(src);
}

/** Gives a typed address the scheme that was left out. What may be a file's name stays relative. */
export function completeAddress(typed: string): string {
  if (/^[^\s/:@]+@[^\s/:@]+\.\w+$/.test(typed)) return `mailto:${typed}`;
  const isHost =
    /^(?:www\.[\w.-]+|[\w-][\w.-]*\.(?:com|org|net|edu|gov|io|dev|app|info|co|eu|uk|de|fr|jp|cn))(?::\d+)?(?:[/?#]|$)/i;
  return isHost.test(typed) ? `https://${typed}` : typed;
}

/** Links of other kinds could start a local program. */
export function isOpenableLink(href: string): boolean {
  return /^(https?:\/\/|mailto:)/i.test(href);
}
