import type { DocumentSeed } from '../document.ts';

/** A document as one of the two ways of recovery gives it. */
export interface Restored extends Pick<DocumentSeed, 'readings' | 'disk' | 'savedState'> {
  /** Whether it has all the work that the journal holds. */
  readonly isComplete: boolean;
}
