// markdown-it's block rules, with offsets added to their tokens, and rules for front matter, math and footnotes.
import MarkdownIt, { type Env, type StateBlock, type Token } from 'markdown-it';
import { MAX_NESTING, tooDeep } from '../html/parser.ts';

/** What a document defines in one place and uses in others. */
export interface Definitions extends Env {
  readonly references: NonNullable<Env['references']>;
  readonly notes: Set<string>;
}

export interface BlockTokens {
  readonly tokens: readonly Token[];
  /** Where each opening or single token starts, by its index. */
  readonly starts: number[];
  /** For each table, where its lines start inside their containers. */
  readonly rowStarts: ReadonlyMap<Token, readonly number[]>;
  readonly lineEnds: readonly number[];
}

/** Addresses stay as they were written. Whether one may be followed is decided when it is clicked. */
export function createParser(maxNesting: number): InstanceType<typeof MarkdownIt> {
  const parser = new MarkdownIt({ html: true, maxNesting });
  parser.validateLink = () => true;
  parser.normalizeLink = parser.normalizeLinkText = (address) => address;
  return parser;
}

const parser = createParser(2 * MAX_NESTING);

export function noDefinitions(): Definitions {
  return { references: Object.create(null) as Definitions['references'], notes: new Set() };
}

class PlacingBlockState extends MarkdownIt.StateBlock {
  readonly starts: number[] = [];
  readonly rowStarts = new Map<Token, readonly number[]>();
  blockStart = 0;

  override push(...[type, tag, nesting]: Parameters<StateBlock['push']>): Token {
    if (this.level > MAX_NESTING) throw tooDeep();
    this.starts.push(type === 'list_item_open' ? startOf(this, this.line) : this.blockStart);
    if (type === 'table_close') this.noteRows();
    return super.push(type, tag, nesting);
  }

  private noteRows(): void {
    const table = this.tokens.findLast(({ type }) => type === 'table_open');
    const starts: number[] = [];
    const last = this.tokens.findLast(({ type }) => type === 'tr_open')?.map?.[0] ?? 0;
    for (let line = this.line; line <= last; line++) starts.push(startOf(this, line));
    if (table) this.rowStarts.set(table, starts);
  }
}

/** The text must have `\n` for line ends. What it defines is added to `definitions`. */
export function parseBlocks(text: string, definitions: Definitions): BlockTokens {
  const state = new PlacingBlockState(text, parser, definitions, []);
  parser.block.tokenize(state, 0, state.lineMax);
  return { tokens: state.tokens, starts: state.starts, rowStarts: state.rowStarts, lineEnds: state.eMarks };
}

export function normalizeLabel(label: string): string {
  return parser.utils.normalizeReference(label);
}

export function unescapeText(text: string): string {
  return parser.utils.unescapeAll(text);
}

function startOf(state: StateBlock, line: number): number {
  return (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
}

function textOf(state: StateBlock, line: number): string {
  return state.src.slice(startOf(state, line), state.eMarks[line]);
}

function isIndented(state: StateBlock, line: number): boolean {
  return (state.sCount[line] ?? 0) - state.blkIndent >= 4;
}

function noteStart(state: StateBlock, line: number): boolean {
  if (state instanceof PlacingBlockState) state.blockStart = startOf(state, line);
  return false;
}

/** Front matter must start with a key or a TOML table. Other text between `---` lines is a rule and a heading. */
function frontMatter(state: StateBlock, first: number, end: number): boolean {
  const fence = first === 0 && startOf(state, 0) === 0 && textOf(state, 0).trimEnd();
  if ((fence !== '---' && fence !== '+++') || state.level > 0) return false;
  const closes = (line: number): boolean =>
    state.tShift[line] === 0 &&
    [fence, fence === '---' ? '...' : fence].includes(textOf(state, line).trimEnd());
  let last = 1;
  while (last < end && !closes(last)) last++;
  const content = state.getLines(1, last, 0, false);
  if (last >= end || !/^(?:\s*#.*\n)*\s*(?:[^\s:=][^:=\n]*(?::\s|:$|=)|\[)/.test(content)) return false;
  const info = fence === '---' ? 'yaml' : 'toml';
  Object.assign(state.push('front_matter', '', 0), { content, info, map: [0, (state.line = last + 1)] });
  return true;
}

function mathBlock(state: StateBlock, first: number, end: number, isProbe: boolean): boolean {
  if (!state.src.startsWith('$$', startOf(state, first)) || isIndented(state, first)) return false;
  const lines = [textOf(state, first).slice(2)];
  let line = first;
  while (!lines.at(-1)?.includes('$$')) {
    if (++line >= end || state.isEmpty(line) || (state.sCount[line] ?? 0) < state.blkIndent) return false;
    lines.push(state.getLines(line, line + 1, state.blkIndent, false));
  }
  const source = lines.join('\n').trimEnd();
  if (source.indexOf('$$') !== source.length - 2) return false;
  if (isProbe) return true;
  const content = source.slice(0, -2).trim();
  Object.assign(state.push('math_block', '', 0), { content, map: [first, (state.line = line + 1)] });
  return true;
}

const NOTE_START = /\[\^([^\s[\]]+)\]:[ \t]*/y;
const NOTE_INDENT = 4;

/** A footnote holds blocks as a list item does. Its later lines are indented by four columns. */
function footnote(state: StateBlock, line: number, end: number, isProbe: boolean): boolean {
  const start = (NOTE_START.lastIndex = startOf(state, line));
  const [marker, label] = NOTE_START.exec(state.src) ?? [];
  if (!marker || !label) return false;
  if (isProbe) return start - (state.src.lastIndexOf('\n', start) + 1) === 0;
  if (state.level > 0) return false;
  (state.env as Definitions).notes.add(normalizeLabel(label));
  const token = Object.assign(state.push('footnote_open', '', 1), { info: label });
  state.bMarks[line] = start + marker.length;
  state.tShift[line] = 0;
  state.sCount[line] = state.blkIndent = NOTE_INDENT;
  state.md.block.tokenize(state, line, end);
  state.blkIndent = 0;
  token.map = [line, (state.line = Math.max(state.line, line + 1))];
  state.push('footnote_close', '', -1);
  return true;
}

const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
parser.block.ruler.before('table', 'note_start', noteStart);
parser.block.ruler.before('table', 'front_matter', frontMatter);
parser.block.ruler.after('fence', 'math_block', mathBlock, INTERRUPTS);
parser.block.ruler.before('reference', 'footnote', footnote, INTERRUPTS);
