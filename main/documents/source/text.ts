import { ChangeSet, Text } from '@codemirror/state';
import { Emitter } from '../../../shared/emitter.ts';
import { findHunks, type Hunk } from '../../../shared/hunks.ts';
import type { ChangesJSON, SourceTextMessage } from '../../../shared/sync/source/messages.ts';
import { reconcile } from '../../../shared/sync/source/source-replica.ts';

const LINES = /[^\n]*\n|[^\n]+/g;
/** A word takes the space before it along, or any two spaces would count as the same place. */
const WORDS = / ?[\p{L}\p{N}]+|[^]/gu;

/** Puts `insert` in place of `from` to `to`. Offsets count in the text with its line ends, before any of the edits. */
export type TextEdit = readonly [from: number, to: number, insert: string];

/** Text that was typed and that the model does not have yet. */
export interface Typing {
  /** The model's text, which the typing started from. */
  readonly base: string;
  readonly lineEnding: string;
  readonly edits: readonly TextEdit[];
}

/**
 * A document's source as its source views show it. Each key arrives here at once, and the model follows at the next
 * pause. Changes to the model from anywhere else are woven in between the keys, so neither overwrites the other.
 */
export class SourceText {
  private readonly typed = new Emitter<readonly TextEdit[]>();
  readonly onTyped = this.typed.listen;

  private readonly views = new Map<string, (message: SourceTextMessage) => void>();
  private revision = 0;
  private lineEnding: string;
  private current: Text;
  /** The model's text as last seen, and the changes that lead from it to the current text. */
  private base: Text;
  private unread: ChangeSet;
  /** The text that is being read into the model, and the changes typed since. */
  private taken: { readonly text: Text; since: ChangeSet } | undefined;

  constructor({ base, lineEnding, edits }: Typing) {
    this.lineEnding = lineEnding;
    this.base = Text.of(base.split(lineEnding));
    this.current = edits.length === 0 ? this.base : Text.of(applyEdits(base, edits).split(lineEnding));
    this.unread = changesBetween(this.base, this.current);
  }

  get hasUnread(): boolean {
    return !this.unread.empty;
  }

  get hasViews(): boolean {
    return this.views.size > 0;
  }

  /** The same object for as long as nothing but typing changes the text. */
  get baseIdentity(): object {
    return this.base;
  }

  get typing(): Typing {
    const { base, lineEnding } = this;
    return { base: this.stringOf(base), lineEnding, edits: this.editsOf(this.unread, base) };
  }

  toString(): string {
    return this.stringOf(this.current);
  }

  open(view: string, send: (message: SourceTextMessage) => void): void {
    this.views.set(view, send);
    send({ type: 'opened', revision: this.revision, lines: this.current.toJSON() });
  }

  close(view: string): void {
    this.views.delete(view);
  }

  receive(view: string, revision: number, json: ChangesJSON): void {
    const send = this.views.get(view);
    if (!send) throw new Error('The source view is not open.');
    if (revision !== this.revision) {
      send({ type: 'stale' });
      return;
    }
    const changes = ChangeSet.fromJSON(json);
    const before = this.current;
    this.current = changes.apply(before);
    this.unread = this.unread.compose(changes);
    if (this.taken) this.taken.since = this.taken.since.compose(changes);
    // The journal hears first, so that no window is told of a key that a crash could lose.
    this.typed.emit(this.editsOf(changes, before));
    this.announce(changes, view);
    send({ type: 'accepted' });
  }

  /** Gives the text for the model to be made from, and the one that it has. Typing can go on meanwhile. */
  take(): { typed: string; base: string } {
    this.taken = { text: this.current, since: ChangeSet.empty(this.current.length) };
    return { typed: this.toString(), base: this.stringOf(this.base) };
  }

  /** The model now has the text that was last taken. */
  confirm(): void {
    if (!this.taken) return;
    ({ text: this.base, since: this.unread } = this.taken);
    this.taken = undefined;
  }

  /** The model's text has become this. What was typed and is still unread stays. */
  follow(text: string, lineEnding: string): void {
    const base = Text.of(text.split(lineEnding));
    const [unread, changes] = reconcile(this.unread, changesBetween(this.base, base));
    this.lineEnding = lineEnding;
    this.base = base;
    this.unread = unread;
    this.applyOwn(changes);
  }

  /** Takes back all that is unread. */
  revert(): void {
    const changes = this.unread.invert(this.base);
    this.unread = ChangeSet.empty(this.base.length);
    this.applyOwn(changes);
  }

  private applyOwn(changes: ChangeSet): void {
    this.taken = undefined;
    this.current = changes.apply(this.current);
    if (!changes.empty) this.announce(changes);
  }

  private announce(changes: ChangeSet, sender?: string): void {
    this.revision++;
    for (const [view, send] of this.views)
      if (view !== sender) send({ type: 'changes', changes: changes.toJSON() as ChangesJSON });
  }

  private editsOf(changes: ChangeSet, before: Text): TextEdit[] {
    // CodeMirror counts every line end as one.
    const offsetOf = (position: number): number =>
      position + (before.lineAt(position).number - 1) * (this.lineEnding.length - 1);
    const edits: TextEdit[] = [];
    changes.iterChanges((from, to, _newFrom, _newTo, insert) =>
      edits.push([offsetOf(from), offsetOf(to), this.stringOf(insert)]),
    );
    return edits;
  }

  private stringOf(text: Text): string {
    return text.sliceString(0, text.length, this.lineEnding);
  }
}

/** The edits of many keys, one after another, as edits of the text that they started from. */
export function composeEdits(keys: readonly (readonly TextEdit[])[], length: number): TextEdit[] {
  let composed = ChangeSet.empty(length);
  for (const key of keys) {
    // As a single line, a text has the same offsets for CodeMirror as in the file.
    const changes = key.map(([from, to, insert]) => ({ from, to, insert: Text.of([insert]) }));
    composed = composed.compose(ChangeSet.of(changes, composed.newLength));
  }
  const edits: TextEdit[] = [];
  composed.iterChanges((from, to, _newFrom, _newTo, insert) => edits.push([from, to, insert.toString()]));
  return edits;
}

function applyEdits(text: string, edits: readonly TextEdit[]): string {
  return edits.reduceRight(
    (result, [from, to, insert]) => result.slice(0, from) + insert + result.slice(to),
    text,
  );
}

/** The smallest changes in whole words, so that carets and others' typing keep their places. */
function changesBetween(before: Text, after: Text): ChangeSet {
  if (before === after) return ChangeSet.empty(before.length);
  const [oldText, newText] = [before.toString(), after.toString()];
  const changes = differences(oldText, newText, LINES).flatMap((lines) =>
    differences(oldText.slice(lines.from, lines.to), newText.slice(lines.newFrom, lines.newTo), WORDS).map(
      ({ from, to, newFrom, newTo }) => ({
        from: lines.from + from,
        to: lines.from + to,
        insert: after.slice(lines.newFrom + newFrom, lines.newFrom + newTo),
      }),
    ),
  );
  const set = ChangeSet.of(changes, before.length);
  // In a file of mixed line ends, equal strings can be cut into different lines.
  return set.apply(before).eq(after)
    ? set
    : ChangeSet.of({ from: 0, to: before.length, insert: after }, before.length);
}

/** The runs of units that differ, by their offsets. */
function differences(before: string, after: string, unit: RegExp): Hunk[] {
  const [oldUnits = [], newUnits = []] = [before, after].map((text) => text.match(unit) ?? []);
  const [oldStarts = [], newStarts = []] = [oldUnits, newUnits].map((units) => {
    let offset = 0;
    return [0, ...units.map(({ length }) => (offset += length))];
  });
  return findHunks(oldUnits, newUnits).map(({ from, to, newFrom, newTo }) => ({
    from: oldStarts[from] ?? 0,
    to: oldStarts[to] ?? 0,
    newFrom: newStarts[newFrom] ?? 0,
    newTo: newStarts[newTo] ?? 0,
  }));
}
