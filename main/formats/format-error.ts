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
  | 'unwritable';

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
