import type { Versions } from '../documents/versions.ts';
import type { Spelling } from '../spelling/spelling.ts';
import type { WindowParts } from '../windows/parts.ts';

/** The running app's parts, which the functions of this folder work on. */
export interface Context extends WindowParts {
  readonly versions: Versions;
  readonly spelling: Spelling;
  /** The files of closed tabs, latest last. */
  readonly closedFiles: string[];
  /** Ends the app. Unsaved work comes back at the next start, except in the documents named. */
  readonly shutDown: (abandoned?: readonly string[]) => Promise<void>;
}
