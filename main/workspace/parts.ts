import type { Place } from '../../shared/protocol/requests.ts';
import type { Documents } from './documents.ts';
import type { Prompts } from './prompts.ts';
import type { WorkspaceStore } from './workspace.ts';

/** What is open, apart from the windows that show it. */
export interface WorkspaceParts {
  readonly workspace: WorkspaceStore;
  readonly documents: Documents;
  readonly prompts: Prompts;
  /** By tab. They change with every scroll and no window shows them, so they are not in the workspace. */
  readonly places: Map<string, Place>;
}
