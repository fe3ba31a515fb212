export const CHANNELS = {
  request: 'deckle:request',
  event: 'deckle:event',
  drop: 'deckle:drop',
  address: 'deckle:address',
} as const;

/** The page's only origin. Everything that it loads, a document's images too, comes from here. */
export const APP_SCHEME = 'deckle';
export const APP_ORIGIN = `${APP_SCHEME}://app`;

/**
 * What the preload gives the page. Messages travel as JSON text, which crosses the context bridge in one
 * copy and can hold nothing but data.
 */
export interface Bridge<DroppedFile> {
  readonly request: (json: string) => Promise<string>;
  readonly onEvent: (listener: (json: string) => void) => void;
  /** Takes files rather than paths, so that the page can pass on only what the user really dropped. */
  readonly openDropped: (files: readonly DroppedFile[]) => void;
  /** How the tab's document can refer to a file that the user chose or dropped, if it needs no copy. */
  readonly addressInProject: (tab: string, file: DroppedFile) => Promise<string | null>;
}
