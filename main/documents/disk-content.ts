/** What a document's file held when Deckle last read or wrote it: the base of the next merge. */
export interface DiskContent<Bytes = Uint8Array> {
  readonly bytes: Bytes;
  readonly encoding?: string;
  /** The id of the reading that was made of these bytes, or that they were written from. */
  readonly reading: number;
}
