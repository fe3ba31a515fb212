// The frames of the menu bar, the toolbar and the context menu. They hold groups, and each command names its own.

/** A group of commands, a separator, or a submenu. */
export interface MenuFrame<Group extends string = string> {
  /** `&` marks the access key. */
  readonly label: string;
  readonly parts: readonly (Group | '-' | MenuFrame<Group>)[];
}

/** The files themselves stand here, and no command does. */
export const RECENT_FILES = 'recentFiles';

// prettier-ignore
export const MENU_BAR = [
  {
    label: '&File',
    parts: [
      'new', { label: 'New in Format', parts: ['newInFormat'] }, 'newWindow', '-',
      'open', { label: 'Open Recent', parts: [RECENT_FILES, '-', 'clearRecent'] }, 'reopen', '-',
      'save', '-',
      { label: 'Export', parts: ['export'] }, 'print', '-',
      'settings', '-',
      'close',
    ],
  },
  {
    label: '&Edit',
    parts: [
      'history', '-', 'clipboard', '-', 'select', '-', 'move', '-', 'find', '-',
      { label: 'Tracked Changes', parts: ['oneChange', '-', 'allChanges'] }, 'editingModes',
    ],
  },
  { label: '&Insert', parts: ['objects', '-', 'notesAndFormulas', '-', 'remarks'] },
  {
    label: 'F&ormat',
    parts: [
      'marks', '-', 'fonts', '-',
      { label: 'Style', parts: ['blockStyles', '-', 'ownStyles'] },
      { label: 'Alignment', parts: ['alignment', '-', 'direction'] },
      { label: 'Spacing', parts: ['spacing'] },
      { label: 'List', parts: ['listKinds', '-', 'listOptions'] },
      { label: 'Image', parts: ['image'] },
      'indent', '-', 'containers', '-', 'clear',
    ],
  },
  {
    label: 'T&able',
    parts: ['newTable', '-', 'growTable', '-', 'tableShape', '-', 'cellLook', '-', 'shrinkTable'],
  },
  { label: '&View', parts: ['palette', '-', 'panels', '-', 'zoom', '-', 'focus'] },
  { label: '&Window', parts: ['switchTab', '-', 'moveTab'] },
  { label: '&Help', parts: ['help', '-', 'about'] },
] as const satisfies readonly MenuFrame[];

type GroupsOf<Part> = Part extends { parts: readonly (infer Inner)[] } ? GroupsOf<Inner> : Part;
export type MenuGroup = Exclude<GroupsOf<(typeof MENU_BAR)[number]>, '-' | typeof RECENT_FILES>;

/** Between `leading` and `trailing`. Those that do not fit fold into a menu, the last first. */
export const FOLDING_GROUPS = ['style', 'marks', 'lists', 'objects', 'fonts', 'extras', 'rare'] as const;
export type ToolbarGroup = 'leading' | (typeof FOLDING_GROUPS)[number] | 'trailing';

/** They follow the clipboard's commands. */
export const CONTEXT_GROUPS = ['text', 'review', 'object', 'block', 'grow', 'shrink'] as const;
export type ContextGroup = (typeof CONTEXT_GROUPS)[number];
