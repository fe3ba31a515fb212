import type { CommandId } from './commands.ts';

/** A command, a separator, the list of recent files, or a submenu. */
export type MenuEntry = CommandId | '-' | 'recentFiles' | MenuLayout;

export interface MenuLayout {
  /** `&` marks the access key. */
  readonly label: string;
  readonly entries: readonly MenuEntry[];
}

export const BLOCK_STYLES = [
  'paragraph',
  'heading1',
  'heading2',
  'heading3',
  'heading4',
  'heading5',
  'heading6',
] as const;
export const IMAGE_ENTRIES = ['describeImage', 'imageWidth', 'imageCaption', 'imageInline'] as const;
export const ALIGNMENTS = ['alignLeft', 'alignCenter', 'alignRight', 'justify'] as const;

// prettier-ignore
export const TABLE_ENTRIES = [
  'insertTable', '-',
  'insertRowAbove', 'insertRowBelow', 'insertColumnLeft', 'insertColumnRight', '-',
  'headerRow', 'mergeCells', 'splitCell', '-',
  'alignCellLeft', 'alignCellCenter', 'alignCellRight', 'styleCells', '-',
  'removeRow', 'removeColumn', 'removeTable',
] as const;

// prettier-ignore
export const MENUS: readonly MenuLayout[] = [
  {
    label: '&File',
    entries: [
      'new', { label: 'New in Format', entries: ['newMarkdown', 'newDocx', 'newText'] }, 'newWindow', '-',
      'open', { label: 'Open Recent', entries: ['recentFiles', '-', 'clearRecent'] }, 'reopenTab', '-',
      'save', 'saveAs', 'toggleAutosave', 'earlierVersions', '-',
      { label: 'Export', entries: ['exportPdf', 'exportDocx', 'exportHtml', 'exportMarkdown', 'exportText'] },
      'print', '-',
      'settings', '-',
      'closeTab', 'closeWindow', 'quit',
    ],
  },
  {
    label: '&Edit',
    entries: [
      'undo', 'redo', '-',
      'cut', 'copy', 'paste', 'pasteAndMatchStyle', '-',
      'selectAll', 'selectLine', 'selectNextOccurrence', 'selectAllOccurrences', 'splitIntoLines', '-',
      'moveRowsUp', 'moveRowsDown', '-',
      'find', 'findNext', 'findPrevious', 'replace', '-',
      {
        label: 'Tracked Changes',
        entries: ['nextChange', 'acceptChange', 'rejectChange', '-', 'acceptAllChanges', 'rejectAllChanges'],
      },
      'toggleSpelling', 'toggleVim',
    ],
  },
  {
    label: '&Insert',
    entries: [
      'editLink', 'chooseImage', 'horizontalLine', 'pageBreak', '-',
      'insertFootnote', 'inlineMath', 'blockMath', '-',
      'addComment',
    ],
  },
  {
    label: 'F&ormat',
    entries: [
      'bold', 'italic', 'underline', 'strikethrough', 'code', 'highlight', 'subscript', 'superscript', '-',
      'fontFamily', 'fontSize', 'fontColor', '-',
      { label: 'Style', entries: [...BLOCK_STYLES, '-', 'paragraphStyle'] },
      { label: 'Alignment', entries: [...ALIGNMENTS, '-', 'leftToRight', 'rightToLeft'] },
      { label: 'Spacing', entries: ['lineSpacing', 'spaceBefore', 'spaceAfter'] },
      { label: 'List', entries: ['bulletedList', 'numberedList', 'taskList', 'toggleTask', '-', 'listStyle', 'listStart'] },
      { label: 'Image', entries: IMAGE_ENTRIES },
      'indent', 'outdent', '-',
      'blockQuote', 'codeBlock', 'codeLanguage', '-',
      'unlink', 'removeFormat',
    ],
  },
  { label: 'T&able', entries: TABLE_ENTRIES },
  {
    label: '&View',
    entries: [
      'palette', '-',
      'toggleOutline', 'toggleComments', 'toggleSource', '-',
      'zoomIn', 'zoomOut', 'resetZoom', 'fullScreen', '-',
      'focusToolbar', 'focusNextArea', 'reload',
    ],
  },
  {
    label: '&Window',
    entries: ['nextTab', 'previousTab', '-', 'moveTabLeft', 'moveTabRight', 'moveTabToWindow'],
  },
  {
    label: '&Help',
    entries: ['welcome', 'shortcuts', '-', 'about'],
  },
];

export function commandsIn({ entries }: MenuLayout): CommandId[] {
  return entries.flatMap((entry) => {
    if (typeof entry === 'object') return commandsIn(entry);
    return entry === '-' || entry === 'recentFiles' ? [] : [entry];
  });
}

export function titleOf({ label }: MenuLayout): string {
  return label.replace('&', '');
}
