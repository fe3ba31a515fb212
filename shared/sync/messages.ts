import type { BatchJSON } from '../model/batch.ts';
import type { SelectionJSON } from '../selection/region-set.ts';

/** A replica has one `batches` message under way at a time. */
export type ReplicaMessage =
  | { readonly type: 'batches'; readonly batches: readonly BatchJSON[] }
  | { readonly type: 'selection'; readonly version: number; readonly selection: SelectionJSON };

/** The first three answer a `batches` message; `batch` brings someone else's edit. */
export type AuthorityMessage =
  | { readonly type: 'accepted' }
  | { readonly type: 'stale' }
  | { readonly type: 'rejected'; readonly reason: string }
  | { readonly type: 'batch'; readonly batch: BatchJSON };
