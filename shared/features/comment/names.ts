/** What someone says in a comment. Without a date it is said now. */
export type Remark = Readonly<{ text: string; author?: string; date?: string }>;

declare module '../../names.ts' {
  interface CommandArguments {
    addComment: Remark & { id?: string };
    replyToComment: Remark & { id: string };
    resolveComment: { id: string; resolved?: boolean };
    deleteComment: { id: string };
  }
}
