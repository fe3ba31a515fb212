export type FormatErrorCode =
  | 'unknown-format'
  | 'unknown-encoding'
  | 'binary'
  | 'damaged'
  | 'protected'
  | 'old-format'
  | 'too-large'
  | 'too-deep'
  | 'unencodable'
  | 'unwritable'
  | 'misread'
  | 'source-refused';

/** A document cannot be read or written. The message is for the user and names the cause. */
export class FormatError extends Error {
  override readonly name = 'FormatError';

  constructor(
    readonly code: FormatErrorCode,
    message: string,
  ) {
    super(message);
  }
}

const NAMED_PASSAGES = 3;

/** For `onMisread`, where nothing may be written that reads back as something else. */
export function refuseMisreading(passages: readonly string[]): never {
  const named = passages.slice(0, NAMED_PASSAGES).map((passage) => `“${passage}”`);
  const others = passages.length - named.length;
  throw new FormatError(
    'misread',
    `The file would not read back as you see it, at ${named.join(', ')}${others > 0 ? ` and ${others} more` : ''}.`,
  );
}
