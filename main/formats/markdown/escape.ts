/** Markup, or text in which some characters may need a backslash. */
export interface OutputPiece {
  readonly text: string;
  readonly isText?: boolean;
}

/** What could be taken for markup anywhere, at a line's start, and at a heading's end. */
const SUSPECT = /[\\`*_[\]<&~$|@]|!$|:(?=\/\/)|(?<=www)\.|^[#>+=:-]|(?<=^\d{1,9})[.)]|#(?=#*$)/g;

/** After reading this many characters in trials, the remaining backslashes stay. */
const TRIAL_BUDGET = 400_000;

/**
 * Joins the pieces with as few backslashes as it takes for `readsRight`. Only the parser knows what is markup, so
 * they are found by trial. Undefined if even all of them do not help.
 */
export function joinEscaped(
  pieces: readonly OutputPiece[],
  readsRight: (text: string) => boolean,
): string | undefined {
  const plain = pieces.map(({ text }) => text).join('');
  if (readsRight(plain)) return plain;
  const suspects = suspectsOf(pieces);
  const escaped = new Set(suspects);
  const spell = (): string =>
    withBackslashes(
      plain,
      suspects.filter((offset) => escaped.has(offset)),
    );
  if (!readsRight(spell())) return undefined;

  let budget = TRIAL_BUDGET;
  const spare = (offsets: readonly number[]): void => {
    if (offsets.length === 0 || (budget -= plain.length) < 0) return;
    for (const offset of offsets) escaped.delete(offset);
    if (readsRight(spell())) return;
    for (const offset of offsets) escaped.add(offset);
    if (offsets.length === 1) return;
    // Later ones first, so that of a pair it is the opening mark that keeps its backslash.
    spare(offsets.slice(offsets.length >> 1));
    spare(offsets.slice(0, offsets.length >> 1));
  };
  spare(suspects);
  return spell();
}

export function joinFullyEscaped(pieces: readonly OutputPiece[]): string {
  return withBackslashes(pieces.map(({ text }) => text).join(''), suspectsOf(pieces));
}

function suspectsOf(pieces: readonly OutputPiece[]): number[] {
  let start = 0;
  return pieces.flatMap(({ text, isText }) => {
    const offsets = isText ? Array.from(text.matchAll(SUSPECT), ({ index }) => start + index) : [];
    start += text.length;
    return offsets;
  });
}

function withBackslashes(text: string, offsets: readonly number[]): string {
  return [0, ...offsets].map((offset, index) => text.slice(offset, offsets[index])).join('\\');
}
