// Most marks are markers, which cannot lose an end. Some are not: those between blocks, in tracked changes and in
// text boxes. And pasting copies ids. This last pass over a part mends whatever an edit did to those.
import { spliced, tag, type Splice } from '../package/xml.ts';

export interface Removed {
  readonly comments: ReadonlySet<string>;
  /** Whether a comment of this id exists. A mark pasted from another document may name one that does not. */
  isComment(id: string): boolean;
  /** As `footnote 3`. */
  readonly notes: ReadonlySet<string>;
}

interface Found extends Splice {
  readonly name: string;
  readonly id: string;
}

const elements = (names: string): RegExp =>
  new RegExp(String.raw`<(?:[\w.-]+:)?(${names})(?=[\s/>])[^<>]*?(?:/>|>[^]*?</(?:[\w.-]+:)?\1>)`, 'g');
const RANGE_ENDS = elements(
  '(?:bookmark|commentRange|move(?:From|To)Range|perm)(?:Start|End)|(?:comment|footnote|endnote)Reference',
);
const BINDINGS = elements('dataBinding');
const FIELD_PARTS = elements('fldChar|instrText|delInstrText');
const IDENTIFIED =
  /(?<=<(?:[\w.-]+:)?(ins|del|moveFrom|moveTo|docPr|id)\s(?:[^<>]*?\s)?(?:[\w.-]+:)?(?:id|val)=["'])-?\d+/g;
const IDENTIFIED_TAG = /<(?:[\w.-]+:)?(?:ins|del|moveFrom|moveTo|docPr|id)\s[^<>]*>/g;

/** What was already amiss in the `original` text is left as it was. */
export function mend(text: string, original: string, removed: Removed): string {
  if (text === original && removed.comments.size + removed.notes.size === 0) return text;
  const splices = [
    ...staleBindings(text, original),
    ...mendRanges(text, original, removed),
    ...(strayFieldParts(original).length > 0 ? [] : strayFieldParts(text)),
  ];
  return withUniqueIds(spliced(text, splices), original);
}

function find(text: string, pattern: RegExp): Found[] {
  return Array.from(text.matchAll(pattern), ({ 0: xml, 1: name = '', index }) => {
    const id = /:(?:id|fldCharType)=["']([^"']*)/.exec(xml)?.[1] ?? '';
    return { name, id, start: index, end: index + xml.length, text: '' };
  });
}

function byName(found: readonly Found[]): Map<string, Found[]> {
  const groups = new Map<string, Found[]>();
  for (const each of found)
    groups.set(`${each.name} ${each.id}`, [...(groups.get(`${each.name} ${each.id}`) ?? []), each]);
  return groups;
}

function mendRanges(text: string, original: string, removed: Removed): Splice[] {
  const all = find(text, RANGE_ENDS);
  const [now, before] = [byName(all), byName(find(original, RANGE_ENDS))];
  const hasMoves = /:move(?:From|To)\s/.test(text) || !/:move(?:From|To)\s/.test(original);
  const isWhole = (groups: ReadonlyMap<string, readonly Found[]>, { name, id }: Found): boolean => {
    const [start, end] = ['Start', 'End'].map(
      (side) => groups.get(`${name.replace(/(?:Start|End)$/, side)} ${id}`)?.[0],
    );
    return start !== undefined && end !== undefined && start.start < end.start;
  };
  const referenced = new Set(all.filter(({ name }) => name === 'commentReference').map(({ id }) => id));
  return all.flatMap((each): Splice[] => {
    const { name, id } = each;
    const key = `${name} ${id}`;
    if (name.endsWith('noteReference')) return removed.notes.has(key.replace('Reference', '')) ? [each] : [];
    const isCopy = (now.get(key)?.indexOf(each) ?? 0) >= (before.get(key)?.length ?? 1);
    const isGone = before.has(key) ? removed.comments.has(id) : !removed.isComment(id);
    if (isCopy || (name.startsWith('comment') && isGone) || (name.startsWith('move') && !hasMoves))
      return [each];
    if (name === 'commentReference') return [];
    const isBroken = !isWhole(now, each) && (isWhole(before, each) || !before.has(key));
    // Word shows a comment where its reference is, so one that has none would be lost.
    const hadReference = before.has(`commentReference ${id}`) || !before.has(key);
    const needsReference =
      name.startsWith('comment') && (isBroken || name.endsWith('End')) && hadReference && !referenced.has(id);
    if (!needsReference) return isBroken ? [each] : [];
    referenced.add(id);
    const reference = tag('w:r', {}, tag('w:commentReference', { 'w:id': id }));
    const isInParagraph = !/<\/[\w.-]+:(?:p|tr|tc|tbl)>\s*$/.test(
      text.slice(Math.max(each.start - 40, 0), each.start),
    );
    return [{ start: isBroken ? each.start : each.end, end: each.end, text: isInParagraph ? reference : '' }];
  });
}

/** Word refills a content control that is bound to data, which would undo an edit of its text. */
function staleBindings(text: string, original: string): Found[] {
  if (!text.includes(':dataBinding')) return [];
  const withContent = (source: string, { start, end }: Found): string =>
    source.slice(start, end) + source.slice(end, source.indexOf(':sdt>', end)).replace(/<[^<>]*>?/g, '');
  const known = new Set(find(original, BINDINGS).map((binding) => withContent(original, binding)));
  return find(text, BINDINGS).filter((binding) => !known.has(withContent(text, binding)));
}

function strayFieldParts(text: string): Found[] {
  const stray: Found[] = [];
  const open: { parts: Found[]; hasResult: boolean }[] = [];
  for (const part of find(text, FIELD_PARTS)) {
    const field = open.at(-1);
    if (part.id === 'begin') open.push({ parts: [part], hasResult: false });
    else if (!field || (field.hasResult && part.id !== 'end')) stray.push(part);
    else if (part.id === 'end') open.pop();
    else {
      field.parts.push(part);
      field.hasResult = part.id === 'separate';
    }
  }
  return [...stray, ...open.flatMap(({ parts }) => parts)];
}

/** Tracked changes, drawings and content controls each need an id that no other of their kind has. */
function withUniqueIds(text: string, original: string): string {
  const kindOf = (name: string): string => (name === 'docPr' || name === 'id' ? name : 'change');
  const allowed = new Map<string, number>();
  let highest = 0;
  for (const [, id] of original.matchAll(/[\s:]id=["'](\d{1,9})["']/g))
    highest = Math.max(highest, Number(id));
  for (const [xml] of original.matchAll(IDENTIFIED_TAG)) {
    for (const [id, name = ''] of xml.matchAll(IDENTIFIED))
      allowed.set(kindOf(name) + id, (allowed.get(kindOf(name) + id) ?? 0) + 1);
  }
  return text.replace(IDENTIFIED_TAG, (xml) =>
    xml.replace(IDENTIFIED, (id, name: string) => {
      const left = allowed.get(kindOf(name) + id) ?? 0;
      allowed.set(kindOf(name) + id, left - 1);
      return left > 0 ? id : String(++highest);
    }),
  );
}
