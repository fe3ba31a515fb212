// How a draft differs from the document when it is read back.
import { LINK_DEFINITION } from '../../../shared/features/opaque/index.ts';
import { KEPT_BLOCK, KEPT_INLINE } from '../../../shared/features/opaque/names.ts';
import { ModelElement, type NodeJSON } from '../../../shared/model/element.ts';
import type { AttributeName } from '../../../shared/names.ts';
import { textOf } from '../../../shared/values.ts';
import { MARKUP, misreadPassages, passageOf, visibleLinesOf, type Viewpoint } from '../appearance.ts';
import { align } from './align.ts';
import type { Draft } from './draft.ts';
import { charactersOf, CLOSE } from './outline.ts';

const IDENTIFYING: readonly AttributeName[] = ['src', 'alt', 'tex', 'noteId', 'source'];

const IN_SOURCE: Viewpoint = {
  skips: () => false,
  labelOf: () => '',
  // Markdown reads a raw element as its tags, one by one, with ordinary text between them.
  textsFor: ({ name, attributes }) =>
    name === KEPT_INLINE
      ? (textOf(attributes.source) ?? '')
          .split(/(<[^<>]*>)/)
          .map((data, index) => ({ data, attributes: index % 2 === 1 ? { [MARKUP]: true } : attributes }))
      : undefined,
  identityOf: (object) =>
    IDENTIFYING.map((key) => (textOf(object.getAttribute(key)) ?? '').replace(/\s+/g, ' ').trim()).join('\n'),
};

/** A draft, and the outline that its sample gave. */
export interface Trial {
  readonly draft: Draft;
  readonly found: readonly string[];
}

/** What to warn the user of: blocks that their neighbours make misread, and leaves that misread even alone. */
export function misreadPassagesOf(trial: Trial): string[] {
  const inPlace = differsOnlyInRawSource(trial) ? [] : [...suspectsOf(trial)].map(passageOf);
  const alone = [...trial.draft.readings].flatMap(([element, reading]) => misreadInLeaf(element, reading));
  return [...new Set([...inPlace, ...alone])];
}

function misreadInLeaf(element: ModelElement, reading: readonly NodeJSON[]): string[] {
  if (isRawSource(element)) return [];
  const read = ModelElement.fromJSON({ name: '$root', children: reading }).getChildElements();
  return misreadPassages(visibleLinesOf([element], IN_SOURCE), visibleLinesOf(read, IN_SOURCE));
}

/** Source that the user edits as it is, or a line of nothing but tags. It is saved as typed, so it cannot misread. */
function isRawSource(element: ModelElement | undefined): boolean {
  if (!element) return false;
  if (element.name === KEPT_BLOCK) return element.getAttribute('tag') !== LINK_DEFINITION;
  const holdsOnlyTags = !element.isEmpty && element.getChildren().every(({ name }) => name === KEPT_INLINE);
  return holdsOnlyTags || element.hasAttribute('verbatim');
}

/** Raw source that was rewritten may add lines anywhere after it, as a `<div>` does that a later block closes. */
function differsOnlyInRawSource(trial: Trial): boolean {
  if (missingLineCount(trial) > 0) return false;
  return [...trial.draft.readings.keys()].some(isRawSource) || [...suspectsOf(trial)].every(isRawSource);
}

export function missingLineCount({ draft, found }: Trial): number {
  return align(linesOutsideRawSource(draft), found).filter((partner) => partner < 0).length;
}

function linesOutsideRawSource({ expected, owners }: Draft): string[] {
  return expected.filter((_, index) => !isRawSource(owners[index]));
}

/**
 * Whether every expected character that matches `kind` was read back, in order. Raw source is not expected, since
 * how much of it is text and how much markup depends on what surrounds it.
 */
export function showsAll({ draft, found }: Trial, kind: RegExp): boolean {
  const shown = charactersOf(found);
  let at = 0;
  for (const character of charactersOf(linesOutsideRawSource(draft))) {
    if (!kind.test(character)) continue;
    at = shown.indexOf(character, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

/** The first element of each stretch that read back differently. The others may differ only because it does. */
export function suspectsOf({ draft: { expected, owners }, found }: Trial): Set<ModelElement> {
  const partners = align(expected, found);
  const suspects = new Set<ModelElement>();
  for (let index = 0; index <= expected.length; index++) {
    const previous = index === 0 ? -1 : (partners[index - 1] ?? -1);
    const followsMatch = index === 0 || previous >= 0;
    // A container that does not end where it should has taken in what follows it.
    let culprit = index;
    while (expected[culprit] === CLOSE) culprit++;
    const owner = owners[culprit] ?? owners[index] ?? owners.at(-1);
    if (owner && followsMatch && (partners[index] ?? found.length) !== previous + 1) suspects.add(owner);
  }
  // A difference at the end of a container is most often an effect of one inside it.
  const outer = new Set([...suspects].flatMap((suspect) => suspect.getAncestors()));
  return new Set([...suspects].filter((suspect) => !outer.has(suspect)));
}
