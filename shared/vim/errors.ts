/** A command that cannot be carried out. It ends a macro, and its message, if it has one, is shown. */
export class VimError extends Error {
  override readonly name = 'VimError';
}
