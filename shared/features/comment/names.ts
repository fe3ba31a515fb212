import type { MarkerName } from '../../names.ts';

/** What someone says in a comment. Without a date it is said now. */
export type Remark = Readonly<{ text: string; author?: string; date?: string }>;

export const COMMENT_GROUP = 'comment';

const PREFIX = `${COMMENT_GROUP}:` as const;

export function commentMarkerOf(id: string): MarkerName {
  return `${PREFIX}${id}`;
}

export function isCommentMarker(name: string): boolean {
  return name.startsWith(PREFIX);
}

export function commentIdOf(name: MarkerName): string {
  return name.slice(PREFIX.length);
}

declare module '../../names.ts' {
  interface CommandArguments {
    addComment: Remark & { id?: string };
    replyToComment: Remark & { id: string };
    resolveComment: { id: string; resolved?: boolean };
    deleteComment: { id: string };
  }

  interface MarkerGroups {
    [COMMENT_GROUP]: true;
  }
}
