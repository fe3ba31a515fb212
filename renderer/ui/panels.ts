// Which of the window's passing parts are open. Commands set these, and the parts close themselves.
import { signal } from '@preact/signals';
import type { PickerName } from '../../shared/protocol/command.ts';

export type DialogName = 'settings' | 'shortcuts' | 'about' | 'earlierVersions' | 'exportPdf' | 'palette';
export type FormName = 'link' | 'inlineMath' | 'blockMath' | 'imageText' | 'cellStyle';

export const openDialog = signal<DialogName | null>(null);
export const openPicker = signal<PickerName | null>(null);
/** The small form beside the selection. */
export const openForm = signal<FormName | null>(null);
export const isDraftingComment = signal(false);
