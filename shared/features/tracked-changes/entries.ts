import { ArrowDown, Check, X } from 'lucide';
import type { CommandEntries } from '../../catalogue/entry.ts';

export const TRACKED_CHANGES_ENTRIES = {
  nextChange: {
    label: 'Next Change',
    icon: ArrowDown,
    keys: ['F8'],
    menu: 'oneChange',
    run: { engine: ['nextChange'] },
  },
  acceptChange: {
    label: 'Accept Change',
    icon: Check,
    menu: 'oneChange',
    contextMenu: 'review',
    run: { engine: ['acceptChange'] },
  },
  rejectChange: {
    label: 'Reject Change',
    icon: X,
    menu: 'oneChange',
    contextMenu: 'review',
    run: { engine: ['rejectChange'] },
  },
  acceptAllChanges: {
    label: 'Accept All Changes',
    menu: 'allChanges',
    run: { engine: ['acceptAllChanges'] },
  },
  rejectAllChanges: {
    label: 'Reject All Changes',
    menu: 'allChanges',
    run: { engine: ['rejectAllChanges'] },
  },
} as const satisfies CommandEntries;
