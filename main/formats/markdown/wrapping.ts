// Some authors break their lines at a width. New text then gets the same, and no other line moves.
import stringWidth from 'string-width';

const [MIN_WIDTH, MAX_WIDTH] = [40, 132];
/** Of widths that explain a file equally well, one of these is the likeliest. */
const USUAL_WIDTHS = [80, 72, 100, 120, 79, 78, 76, 70, 60];
/** Someone who wraps by hand may break this much earlier than a tool would. */
const RAGGED_COLUMNS = 10;

/** At the start of a line these could open a block, and so no line is broken before them. */
export const MAY_OPEN_BLOCK =
  /^(?:[-+*](?:\s|$)|[>|]|#{1,6}(?:\s|$)|\d+[.)](?:\s|$)|[-=_*]+\s*$|```|~~~|\$\$|<[a-z!/?]|\[\^[^\]]*\]:)/i;
/** A word with all that must stay on its line: code, a formula, a tag, a link's address. */
const UNBREAKABLE = /(?:\\.|(`+)[^]*?\1|\$[^$\s][^$]*\$|<[^<>]*>|\]\([^()]*\)|\S)+/g;
const NOT_PROSE = /^[ \t>]*(?:$|[#|<]|\[[^\]]+\]:|[-=]+$)|^(?: {4}|\t)\s*\S+$/;

/** The width that the prose is wrapped at. Undefined if a paragraph is one line, or a line one sentence. */
export function wrapWidthOf(prose: string): number | undefined {
  const lines = prose.split('\n').map((line) => (NOT_PROSE.test(line) ? '' : line));
  const broken: { width: number; withNextWord: number }[] = [];
  const breakable: number[] = [];
  lines.forEach((line, index) => {
    const width = line.length > MIN_WIDTH / 2 ? widthOf(line) : 0;
    // A line that only a long address makes long says nothing of the width.
    if (width > MIN_WIDTH && !/\S{35}/.test(line)) breakable.push(width);
    const [, nextWord] = /^[ \t>]*(\S+)/.exec(lines[index + 1] ?? '') ?? [];
    if (width > 0 && nextWord && !MAY_OPEN_BLOCK.test(nextWord) && !/(?: {2}|\\)$/.test(line))
      broken.push({ width, withNextWord: width + 1 + widthOf(nextWord) });
  });
  const countFull = (limit: number, slack: number): number =>
    broken.filter(({ width, withNextWord }) => width <= limit && withNextWord > limit - slack).length;
  const countLong = (limit: number): number => breakable.filter((width) => width > limit).length;
  const scoreOf = (limit: number): number => countFull(limit, 0) - 2 * countLong(limit);
  if (broken.length < 2) return undefined;
  const widths = [
    ...USUAL_WIDTHS,
    ...Array.from({ length: MAX_WIDTH - MIN_WIDTH + 1 }, (_, step) => MIN_WIDTH + step),
  ];
  const scores = widths.map(scoreOf);
  const best = widths[scores.indexOf(Math.max(...scores))] ?? MIN_WIDTH;
  const full = countFull(best, RAGGED_COLUMNS);
  return full >= 2 && 3 * full >= 2 * broken.length && full > 3 * countLong(best) ? best : undefined;
}

interface Wrapping {
  readonly width: number;
  /** What starts each line after the first. As much stands before the first. */
  readonly margin: string;
  /** The paragraph as the file has it, or the paragraphs that it was made of. */
  readonly old: string;
}

/** Breaks those lines of a paragraph that have gained words and become too long. New line ends are `\n`. */
export function wrapParagraph(text: string, { width, margin, old }: Wrapping): string {
  const room = width - widthOf(margin);
  const oldLines = old.split(/\r\n?|\n/).map((line) => line.replace(/^[ \t>]*/, '').trimEnd());
  return text.replace(/(?<=^|[\r\n])([ \t>]*)([^\r\n]*\S)/g, (line, start: string, content: string) =>
    widthOf(content) <= room || isAsItWas(content, oldLines, room)
      ? line
      : start + breakLine(content, room).join(`\n${margin}`),
  );
}

/** Whether the line has no more words than before, or the author had left it long already. */
function isAsItWas(line: string, oldLines: readonly string[], room: number): boolean {
  const words = line.split(/\s+/);
  return oldLines.some((oldLine) => {
    const oldWords = oldLine.split(/\s+/);
    const isRelated = oldWords[0] === words[0] || oldWords.at(-1) === words.at(-1);
    return (
      oldLine.includes(line) || (isRelated && (oldWords.length >= words.length || widthOf(oldLine) > room))
    );
  });
}

function breakLine(line: string, room: number): string[] {
  const lines: string[] = [];
  let start = 0;
  /** The end of a word, and the start of the next, between which the line can be broken. */
  let gap: [from: number, to: number] | undefined;
  let previousEnd = 0;
  for (const { 0: word, index } of line.matchAll(UNBREAKABLE)) {
    const isOneSpace = index === previousEnd + 1 && line[previousEnd - 1] !== '\\';
    if (previousEnd > 0 && isOneSpace && !MAY_OPEN_BLOCK.test(word)) gap = [previousEnd, index];
    previousEnd = index + word.length;
    if (!gap || widthOf(line.slice(start, previousEnd)) <= room) continue;
    lines.push(line.slice(start, gap[0]));
    [start, gap] = [gap[1], undefined];
  }
  return [...lines, line.slice(start)];
}

/** In columns of a fixed-width font. */
export function widthOf(text: string): number {
  return /^[\t -~]*$/.test(text) ? text.length : stringWidth(text);
}
