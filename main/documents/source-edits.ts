import type { Model } from '../../shared/model/model.ts';
import type { Reading, StateId } from './document.ts';
import { listOrigins, restoreOrigins, type Origins } from './origins.ts';

/** Of source text. Beyond this the oldest edits are still undone, but what they touched is written afresh. */
const KEPT_BYTES = 32 * 1024 * 1024;

interface Side {
  readonly state: StateId;
  readonly reading: Reading;
  readonly origins: Origins;
}

/**
 * An edit in the source view gives the document a new reading, which holds how the text is spelled. The model's
 * history knows nothing of spelling, so this brings the earlier reading back when such an edit is undone.
 */
export class SourceEdits {
  private edits: { readonly before: Side; readonly after: Side }[] = [];

  constructor(private readonly model: Model) {}

  /** `edit` changes the model in one step, and gives the reading that it then has. */
  record(reading: Reading, edit: () => Reading): void {
    const before = this.describe(reading);
    this.edits.push({ before, after: this.describe(edit()) });
    let bytes = 0;
    const tooOld = this.edits.findLastIndex(
      ({ after }) => (bytes += after.reading.bytes.length) > KEPT_BYTES,
    );
    this.edits = this.edits.slice(Math.min(tooOld + 1, this.edits.length - 1));
  }

  /** If undo or redo has just crossed a source edit: restores the origins, and gives their reading. */
  cross(from: StateId): Reading | undefined {
    const to = this.model.history.stateId;
    const side =
      this.edits.find(({ before, after }) => after.state === from && before.state === to)?.before ??
      this.edits.find(({ before, after }) => before.state === from && after.state === to)?.after;
    if (side) restoreOrigins(this.model.root, side.origins);
    return side?.reading;
  }

  private describe(reading: Reading): Side {
    return { state: this.model.history.stateId, reading, origins: listOrigins(this.model.root) };
  }
}
