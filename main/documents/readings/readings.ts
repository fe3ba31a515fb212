import { replaceDocument } from '../../../shared/editing/replace-document.ts';
import { createEditor } from '../../../shared/features/index.ts';
import type { DocumentFormat } from '../../../shared/formats.ts';
import { nodesMatch } from '../../../shared/model/element.ts';
import type { Model } from '../../../shared/model/model.ts';
import type { ModelChild } from '../../../shared/model/node.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import { pack, unpack, type PackedBytes } from './packed-bytes.ts';
import { readContent, readContentHere, tiedTo, type FileContent, type Reading } from './reading.ts';

/** All that it takes to make a reading again. */
export interface PackedReading extends FileContent<PackedBytes> {
  readonly id: number;
  /** The first number that neither it nor its origins use. */
  readonly nextId: number;
}

export type Read = (content: FileContent) => Promise<Reading>;

export interface Replacement {
  readonly reading: Reading;
  /** What the model is to hold, where that is not just what was read. Its origins point into the reading. */
  readonly content?: Snapshot;
  /** Runs together with the replacement, before anything else can happen. */
  readonly onReplaced?: () => void;
}

/** Works out a replacement from the document as it stands when it is called. Null gives up. */
export type Plan = (read: Read) => Promise<Replacement | null>;

/** After this many plans were overtaken by typing, the next reads on main's own thread, where nothing can overtake it. */
const PATIENT_ATTEMPTS = 2;

/**
 * The reading of each state of a document's history. The origin of the model's root names the present one, and
 * origins change by an operation, so undo and redo bring a reading back as they bring back text.
 */
export class Readings {
  private readonly packed = new Map<number, PackedReading>();
  /** The present reading and the one before it. Any other is parsed again when undo or redo reaches it. */
  private parsed: readonly [Reading, Reading?];
  /** By the state that it led to: the two readings that a replacement lies between. */
  private readonly steps = new Map<number, readonly number[]>();
  /** The states in which the model is just what its reading's bytes read as. */
  private readonly exactStates = new Set<number>();
  private nextId = 0;
  private replacing = false;

  /** The model's origins point into `present`. */
  constructor(
    readonly model: Model,
    present: Reading,
    { isExact }: { isExact: boolean },
  ) {
    this.parsed = [present];
    this.keep(present);
    if (isExact) this.exactStates.add(model.history.stateId);
    let id = model.root.origin ?? present.id;
    model.onChange(({ batch }) => {
      const previous = id;
      id = model.root.origin ?? id;
      if (id !== previous && batch) this.steps.set(batch.header.baseVersion + 1, [previous, id]);
    });
  }

  /** A new model that holds the reading. A large one's `blocks` can be built while it is being read. */
  static of(reading: Reading, blocks?: readonly ModelChild[]): Readings {
    const { model } = createEditor(reading.source.format, {
      ...tiedTo(reading.id, reading.snapshot),
      blocks,
    });
    return new Readings(model, reading, { isExact: true });
  }

  get format(): DocumentFormat {
    return this.parsed[0].source.format;
  }

  get current(): Reading {
    const [latest, earlier] = this.parsed;
    const wanted = this.packed.get(this.model.root.origin ?? latest.id);
    if (wanted && wanted.id !== latest.id)
      this.parsed = [wanted.id === earlier?.id ? earlier : this.parseAgain(wanted), latest];
    return this.parsed[0];
  }

  get currentPacked(): PackedReading {
    const { current } = this;
    return this.packed.get(current.id) ?? this.keep(current);
  }

  get isExact(): boolean {
    return this.exactStates.has(this.model.history.stateId);
  }

  /** True while the model's listeners hear of a replacement, whose `onReplaced` is still to come. */
  get isReplacing(): boolean {
    return this.replacing;
  }

  /**
   * The one way to another reading, as one step of the history. If the model changes while the plan is at work, what
   * the plan gives would overwrite that change, so it is asked again. Only one call may be under way at a time.
   */
  async replace(plan: Plan): Promise<boolean> {
    for (let attempt = 0; ; attempt++) {
      const base = this.model.version;
      const replacement = await plan((content) => this.read(content, attempt < PATIENT_ATTEMPTS));
      if (this.model.version !== base) continue;
      if (replacement) this.commit(replacement);
      return replacement !== null;
    }
  }

  /** From now on, saves of the present reading use this encoding. */
  setSaveEncoding(saveEncoding: string): void {
    const reading = { ...this.current, saveEncoding };
    this.parsed = [reading, this.parsed[1]];
    this.keep(reading);
  }

  /** Makes a reading known that recorded batches lead to. */
  add(reading: PackedReading): void {
    this.packed.set(reading.id, reading);
    this.nextId = Math.max(this.nextId, reading.nextId);
  }

  private async read(content: FileContent, mayUseWorker: boolean): Promise<Reading> {
    return (mayUseWorker ? readContent : readContentHere)(this.nextId, this.format, content);
  }

  private parseAgain({ id, bytes, encoding, saveEncoding }: PackedReading): Reading {
    return readContentHere(id, this.format, { bytes: unpack(bytes), encoding, saveEncoding });
  }

  private commit({ reading, content, onReplaced }: Replacement): void {
    this.parsed = [this.current, reading];
    this.keep(reading);
    this.replacing = true;
    try {
      this.model.change((writer) => replaceDocument(writer, tiedTo(reading.id, content ?? reading.snapshot)));
    } finally {
      this.replacing = false;
    }
    // The schema's repairs may have changed what was read.
    if (!content && nodesMatch([this.model.root], [reading.snapshot.root]))
      this.exactStates.add(this.model.history.stateId);
    this.forgetUnreachable();
    onReplaced?.();
  }

  private keep({ id, bytes, encoding, saveEncoding, source }: Reading): PackedReading {
    const near = this.packed.get(this.parsed[0].id)?.bytes;
    const reading = { id, nextId: source.nextOrigin, bytes: pack(bytes, near), encoding, saveEncoding };
    this.add(reading);
    return reading;
  }

  private forgetUnreachable(): void {
    const states = new Set(this.model.history.listStates());
    for (const state of this.steps.keys()) if (!states.has(state)) this.steps.delete(state);
    for (const state of this.exactStates) if (!states.has(state)) this.exactStates.delete(state);
    const reachable = new Set([...this.steps.values()].flat());
    for (const id of this.packed.keys()) if (!reachable.has(id)) this.packed.delete(id);
  }
}
