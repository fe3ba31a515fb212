// A three-way merge of source text, line by line. Unlike the model, the text holds all that either side wrote.
import { FORMAT_TRAITS } from '../../../shared/formats.ts';
import { splitComments } from '../../formats/source/comments.ts';
import { lineEndingOf, type Dialect } from '../../formats/source/text-format.ts';
import {
  changedSide,
  Conflict,
  mapSides,
  mergeSequences,
  nullOnConflict,
  zipSides,
  type Sides,
} from './sequences.ts';

type TextRules = Pick<Dialect, 'name' | 'splitLine'>;

const itself = (text: string): string => text;

/** Null when both sides changed one line in different ways. */
export function mergeTexts(texts: Sides<string>, rules: TextRules): string | null {
  return changedSide(texts, itself) ?? nullOnConflict(() => mergeChangedTexts(texts, rules));
}

function mergeChangedTexts(texts: Sides<string>, { name, splitLine }: TextRules): string {
  const { holdsComments } = FORMAT_TRAITS[name];
  // A text of one line has no line end to speak for.
  const endings = mapSides(texts, (text) => lineEndingOf(/[\r\n]/.test(text) ? text : texts.base));
  const lineEnding = changedSide(endings, itself) ?? endings.theirs;
  const parts = mapSides(texts, (text) => {
    const { body, block } = holdsComments ? splitComments(text) : { body: text, block: '' };
    return { lines: body.split(lineEndingOf(text)), comments: block };
  });
  const mergeLine = (line: Sides<string>): string => {
    const cells = mapSides(line, (text) => splitLine?.(text) ?? [text]);
    return changedSide(line, itself) ?? mergeStrings(cells, takeChanged).join('');
  };
  const lines = mergeStrings(
    mapSides(parts, (part) => part.lines),
    mergeLine,
  );
  const comments = mergeComments(mapSides(parts, (part) => part.comments));
  return lines.join(lineEnding) + comments.join(lineEnding);
}

function mergeStrings(sides: Sides<readonly string[]>, mergeOne: (one: Sides<string>) => string): string[] {
  return mergeSequences(sides, {
    keyOf: itself,
    mergeStretch(stretch) {
      const changed = changedSide(stretch, (strings) => JSON.stringify(strings));
      if (changed) return changed;
      if (stretch.base.length === 0) return bothInsertions(stretch);
      const pairs = zipSides(stretch);
      if (!pairs) throw new Conflict();
      return pairs.map(mergeOne);
    },
  });
}

function takeChanged(sides: Sides<string>): string {
  const changed = changedSide(sides, itself);
  if (changed === undefined) throw new Conflict();
  return changed;
}

/** Two insertions that have a line in common are likely to be two versions of one, and then only the user can choose. */
function bothInsertions({ mine, theirs }: Sides<string[]>): string[] {
  const myLines = new Set(mine.filter((line) => /[\p{L}\p{N}]/u.test(line)));
  if (theirs.some((line) => myLines.has(line))) throw new Conflict();
  return [...mine, ...theirs];
}

/** The block of comments has a line for each, in a frame. They merge by id, since their order says nothing. */
function mergeComments(blocks: Sides<string>): string[] {
  const lines = mapSides(blocks, (block) => block.split(/\r\n?|\n/));
  const changed = changedSide(lines, (each) => each.join('\n'));
  if (changed) return changed;
  const isComment = (line: string): boolean => line.trimStart().startsWith('{');
  const byId = mapSides(
    lines,
    (each) => new Map(each.filter(isComment).map((line) => [(JSON.parse(line) as { id: string }).id, line])),
  );
  const merged = [...new Set([...byId.theirs.keys(), ...byId.mine.keys()])]
    .map((id) => takeChanged(mapSides(byId, (comments) => comments.get(id) ?? '')))
    .filter(Boolean);
  const frame = blocks.theirs ? lines.theirs : lines.mine;
  if (merged.length === 0) return [];
  return [
    ...frame.slice(0, frame.findIndex(isComment)),
    ...merged,
    ...frame.slice(frame.findLastIndex(isComment) + 1),
  ];
}
