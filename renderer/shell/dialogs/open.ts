// Which of the window's modal dialogs is open. Commands set these, and the dialogs close themselves.
import { signal } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import type { CommandId } from '../../../shared/catalogue/commands.ts';
import type { Closable } from '../../widgets/dialog.tsx';

export const openDialog = signal<FunctionComponent<Closable> | null>(null);
/** The command whose argument is being picked. */
export const openPicker = signal<CommandId | null>(null);
