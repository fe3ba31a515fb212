import type { Place } from '../../shared/protocol/requests.ts';
import type { Versions } from '../documents/versions.ts';
import type { Spelling } from '../spelling/spelling.ts';
import type { Documents } from './documents.ts';
import type { Prompts } from './prompts.ts';
import type { Windows } from './windows.ts';
import type { WorkspaceStore } from './workspace.ts';

/** The running app's parts, which the functions of this folder work on. */
export interface Context {
  readonly workspace: WorkspaceStore;
  readonly windows: Windows;
  readonly documents: Documents;
  readonly prompts: Prompts;
  readonly versions: Versions;
  readonly spelling: Spelling;
  /** By tab. They change with every scroll and no window shows them, so they are not in the workspace. */
  readonly places: Map<string, Place>;
  /** The files of closed tabs, latest last. */
  readonly closedFiles: string[];
  /** Ends the app. Unsaved work comes back at the next start, except in the documents named. */
  readonly shutDown: (abandoned?: readonly string[]) => Promise<void>;
}
