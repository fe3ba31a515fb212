// What a plain search takes for the text that was typed: the same letters however they are encoded, and without Match
// Case also with accents that were not typed.

const ACCENT = String.raw`[\u0300-\u036F]`;
/** What is taken for the character on the keyboard. */
const LOOKALIKES: Readonly<Record<string, string>> = { ' ': '[ \u00A0]', "'": "['‘’]", '"': '["“”]' };
/** In other scripts a mark makes a letter of its own, as in Cyrillic й. */
const TAKES_ACCENTS = /^[\p{sc=Latin}\p{sc=Greek}]$/u;
/** Unicode's blocks with accented Latin and Greek letters. */
const ACCENTED_BLOCKS = [
  [0x00c0, 0x024f],
  [0x0386, 0x03ce],
  [0x1e00, 0x1fff],
] as const;

/** By plain letter in lower case. */
const accentedLetters = new Map<string, string>();
for (const [first, last] of ACCENTED_BLOCKS) {
  for (let code = first; code <= last; code++) {
    const letter = String.fromCodePoint(code);
    const [plain = '', accent] = letter.normalize('NFD').toLowerCase();
    if (accent) accentedLetters.set(plain, (accentedLetters.get(plain) ?? '') + letter);
  }
}

export function plainPattern(text: string, isCaseSensitive: boolean): string {
  const letters = text.replace(/\P{M}\p{M}*|\p{M}+/gu, (letter) => {
    if (!isCaseSensitive && TAKES_ACCENTS.test(letter.normalize('NFD')))
      return `[${letter}${accentedLetters.get(letter.toLowerCase()) ?? ''}]${ACCENT}*`;
    const forms = new Set([letter, letter.normalize('NFC'), letter.normalize('NFD')]);
    return LOOKALIKES[letter] ?? `(?:${[...forms].map(literal).join('|')})`;
  });
  return `${letters}(?!${ACCENT})`;
}

/** Whether a letter of the text may be more than one character, so that a match need not be as long as the query. */
export function hasLettersInParts(text: string): boolean {
  return /[\p{M}\u1100-\u11FF]/u.test(text);
}

/** A pattern, for Unicode mode, that matches just this text. */
export function literal(text: string): string {
  return text.replace(/\W/gu, (character) => `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`);
}
