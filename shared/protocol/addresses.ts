export const IMAGE_ROUTE = '/image';

/** Where a window asks for an image of its document, relative to the app's origin. */
export function imageAddress(documentId: string, src: string): string {
  return `${IMAGE_ROUTE}?document=${documentId}&src=${encodeURIComponent(src)}`;
}

export function isRemote(src: string): boolean {
  return /^\s*(https?:|\/\/)/i.test(src);
}

/** Links of other kinds could start a local program. */
export function isOpenableLink(href: string): boolean {
  return /^(https?:\/\/|mailto:)/i.test(href);
}
