import { List, ListOrdered, ListTodo } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const LIST_ENTRIES = {
  bulletedList: {
    label: 'Bulleted List',
    icon: List,
    keys: ['Mod+Shift+8'],
    isToggle: true,
    menu: 'listKinds',
    toolbar: 'lists',
    run: { engine: ['bulletedList'] },
  },
  numberedList: {
    label: 'Numbered List',
    icon: ListOrdered,
    keys: ['Mod+Shift+7'],
    isToggle: true,
    menu: 'listKinds',
    toolbar: 'lists',
    run: { engine: ['numberedList'] },
  },
  taskList: {
    label: 'Task List',
    icon: ListTodo,
    keys: ['Mod+Shift+9'],
    isToggle: true,
    menu: 'listKinds',
    toolbar: 'lists',
    run: { engine: ['taskList'] },
  },
  toggleTask: {
    label: 'Tick or Untick Task',
    keys: ['Mod+Shift+Enter'],
    menu: 'listKinds',
    run: { engine: ['toggleTask'] },
  },
  listStyle: { label: 'List Style…', menu: 'listOptions', contextMenu: 'block', run: { pick: 'listStyle' } },
  listStart: {
    label: 'Start Numbering At…',
    menu: 'listOptions',
    contextMenu: 'block',
    run: { pick: 'listStart' },
  },
} as const satisfies CommandEntries;
