import type { CommandEntries } from '../../catalogue/entry.ts';

export const CLIPBOARD_ENTRIES = {
  copyAsMarkdown: { label: 'Copy as Markdown', menu: 'clipboard', run: { main: 'copyAsMarkdown' } },
} as const satisfies CommandEntries;
