import type { CommandEntries } from '../../catalogue/entry.ts';

export const WORD_ENTRIES = {
  paragraphStyle: { label: 'Word Style…', menu: 'ownStyles', run: { pick: 'paragraphStyle' } },
  lineSpacing: { label: 'Line Spacing…', menu: 'spacing', run: { pick: 'lineSpacing' } },
  spaceBefore: { label: 'Space Before…', menu: 'spacing', run: { pick: 'spaceBefore' } },
  spaceAfter: { label: 'Space After…', menu: 'spacing', run: { pick: 'spaceAfter' } },
  pageBreak: { label: 'Page Break', menu: 'objects', run: { engine: ['pageBreak'] } },
} as const satisfies CommandEntries;
