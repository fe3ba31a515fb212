import type { Patch } from 'immer';
import type { NodeJSON } from '../model/element.ts';
import type { ModelState } from '../model/model.ts';
import type { AuthorityMessage } from '../sync/messages.ts';
import type { SourceTextMessage } from '../sync/source/messages.ts';
import type { Place } from './requests.ts';
import type { Workspace } from './workspace.ts';

/** Everything that main tells a window. States are events too, so that no later change can overtake them. */
export type MainEvent =
  | { readonly type: 'workspace'; readonly workspace: Workspace; readonly window: string }
  | { readonly type: 'patches'; readonly patches: readonly Patch[] }
  | {
      readonly type: 'blocks';
      readonly document: string;
      readonly from: number;
      readonly nodes: readonly NodeJSON[];
    }
  /** The snapshot's root has no children if the window has all the blocks. */
  | { readonly type: 'connected'; readonly tab: string; readonly state: ModelState; readonly place?: Place }
  | { readonly type: 'sync'; readonly tab: string; readonly message: AuthorityMessage }
  | { readonly type: 'source'; readonly tab: string; readonly message: SourceTextMessage }
  | { readonly type: 'drain'; readonly token: string }
  | { readonly type: 'command'; readonly id: string };
