// What a source view and main say to each other. Text travels as lines, so a view need not know the file's line end.

/** A CodeMirror change set as JSON: lengths to keep, and lengths to replace with the lines that follow them. */
export type ChangesJSON = readonly (number | readonly [length: number, ...lines: string[]])[];

/** A view has one `changes` message under way at a time. */
export type SourceViewMessage =
  | { readonly type: 'open' }
  | { readonly type: 'changes'; readonly revision: number; readonly changes: ChangesJSON }
  /** Asks that the text and the model be brought into step now, and not at the next pause. */
  | { readonly type: 'settle' }
  /** Gives up what was typed since the text could last be read. */
  | { readonly type: 'revert' }
  | { readonly type: 'close' };

export type SourceTextMessage =
  | { readonly type: 'opened'; readonly revision: number; readonly lines: readonly string[] }
  /** These two answer a `changes` message. */
  | { readonly type: 'accepted' }
  | { readonly type: 'stale' }
  /** Someone else's edit. */
  | { readonly type: 'changes'; readonly changes: ChangesJSON }
  | { readonly type: 'settled'; readonly isRead: boolean };
