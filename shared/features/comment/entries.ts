import { MessageSquarePlus, PanelRight } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const COMMENT_ENTRIES = {
  addComment: {
    label: 'Comment…',
    icon: MessageSquarePlus,
    keys: ['Mod+Alt+M'],
    macKeys: ['Mod+Alt+A'],
    leadsTo: 'addComment',
    menu: 'remarks',
    toolbar: 'objects',
    contextMenu: 'text',
    run: { window: true },
  },
  toggleComments: {
    label: 'Comments',
    icon: PanelRight,
    keys: ['Mod+Shift+A'],
    isToggle: true,
    needs: 'document',
    menu: 'panels',
    toolbar: 'trailing@3',
    run: { window: true },
  },
} as const satisfies CommandEntries;
