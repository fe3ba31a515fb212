import type { ElementJSON, ModelElement, NodeJSON } from '../../../shared/model/element.ts';
import type { Original } from './original.ts';

/** A piece of source text. Pieces that mean the same, such as `&amp;` and `&#38;`, have the same key. */
export interface Token {
  readonly text: string;
  readonly key: string;
}

/** What stands before a container's first child and after its last, and what starts each line between. */
export interface ContainerFrame {
  readonly open: string;
  readonly close: string;
  readonly margin: string;
}

/** Two neighbours that did not stand together in the file. */
export interface Seam {
  readonly parent: ModelElement;
  readonly before: ModelElement;
  readonly after: ModelElement;
  readonly margin: string;
  /** What the file had at this place. */
  readonly own: string | undefined;
  /** Where blocks have been moved: what followed `before` in the file. */
  readonly following?: string | undefined;
  /** What the file has between the nearest children of this parent. */
  readonly usual: string | undefined;
}

/** An element as it was read, and its frame as that would stand at the element's present margin. */
export interface KeptFrame extends ContainerFrame {
  readonly original: Original;
}

/**
 * What a text format tells the writer in this folder. A margin is what starts each line of an element after the first:
 * indentation, and in Markdown the marks of the quotes around it. Text that is returned may use `\n`.
 */
export interface Syntax {
  /** Writes an element anew, in the file's habits. With `was`, it is the element as it was read there. */
  write(element: ModelElement, margin: string, was?: Original): string;
  /** A container's frame, or undefined for an element that is written in one piece. */
  frame(element: ModelElement, margin: string, kept: KeptFrame | undefined): ContainerFrame | undefined;
  separator(seam: Seam): string;
  /** Whether an element's old text still says the same where the element now stands. */
  fits(element: ModelElement, original: Original): boolean;
  /** Whether the format has no way to write the element, and loses nothing by that. */
  omits(element: ModelElement): boolean;
  /** Whether text between two elements only separates them. Anything else there is always kept. */
  isBlank(gap: string): boolean;
  marginOf(original: Original): string;
  moveToMargin(text: string, from: string, to: string): string;
  /** Gives an edited element's text the file's line widths or padding. It must read the same. `old` is its donors' text. */
  layOut?(text: string, element: ModelElement, margin: string, old: string | undefined): string;
  tokenize(text: string): Token[];
  /** Reads the text of one element that was written in one piece. */
  readElement(text: string, element: ModelElement, margin: string): readonly NodeJSON[];
  readDocument(text: string): ElementJSON;
  /** Whether an edit may have changed the meaning of far text, as a new link definition does. Forbids abridging. */
  readonly hasFarEffects: boolean;
}
