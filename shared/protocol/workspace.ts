import type { DocumentFormat } from '../formats.ts';
import type { Settings } from './settings.ts';

/** Main holds this with immer, and windows follow it by patches. */
export interface Workspace {
  documents: Record<string, DocumentInfo>;
  windows: Record<string, WindowState>;
  recentFiles: string[];
  canReopenTab: boolean;
  isScreenReaderOn: boolean;
  settings: Settings;
  personalWords: string[];
}

export interface DocumentInfo {
  name: string;
  path: string | null;
  /** Null until the document is loaded. */
  status: DocumentStatus | null;
  /** While a large file is read: the snapshot of its first screens, as JSON. */
  preview: { format: DocumentFormat; json: string } | null;
  /** What the user should know of the file, until they have dismissed it. */
  remarks: string[];
  allowsRemoteImages: boolean;
  /** The document's own CSS. */
  styleSheets: string[];
}

export interface DocumentStatus {
  format: DocumentFormat;
  isModified: boolean;
  disk: DiskState;
  encoding: string | null;
  lineEnding: string | null;
  /** Why what was typed in the source view cannot be read, for as long as it cannot. */
  sourceProblem: string | null;
}

/** How the file stands to what Deckle last read or wrote. */
export type DiskState = 'same' | 'conflict' | 'deleted';

export interface WindowState {
  tabs: Tab[];
  activeTab: string | null;
  notices: Notice[];
  /** Only the first is shown. */
  questions: Question[];
}

/** One view of a document, with its own selection and scroll position. */
export interface Tab {
  id: string;
  document: string;
}

export interface Notice {
  id: string;
  text: string;
}

export interface Question {
  id: string;
  title: string;
  detail: string;
  /** The first is the default. Every question can also be cancelled. */
  choices: string[];
}
