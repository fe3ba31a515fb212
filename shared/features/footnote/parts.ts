import type { ModelElement } from '../../model/element.ts';
import type { ModelParent } from '../../model/parent.ts';
import { textOf } from '../../values.ts';

/** Notes and references alike. */
export function* findNoteParts(parent: ModelParent): Generator<ModelElement> {
  for (const element of parent.getChildElements()) {
    if (element.hasAttribute('noteId')) yield element;
    yield* findNoteParts(element);
  }
}

export function noteIdOf(part: ModelElement): string {
  return textOf(part.getAttribute('noteId')) ?? '';
}

export function unusedNoteId(used: ReadonlySet<string>): string {
  let number = 1;
  while (used.has(String(number))) number++;
  return String(number);
}
