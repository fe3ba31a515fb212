import type { DocumentFormat } from '../formats.ts';
import type { Snapshot } from '../model/snapshot.ts';
import type { Settings } from './settings.ts';

/** All that the hidden page for PDF and printing gets. It has no bridge, so it can ask for nothing. */
export interface PrintJob {
  readonly title: string;
  readonly format: DocumentFormat;
  readonly snapshot: Snapshot;
  readonly styleSheets: readonly string[];
  readonly font: Settings['font'];
  /** Pairs of a source and a data URL. */
  readonly images: readonly (readonly [string, string])[];
}

/** The global function that draws a job, and resolves when the page is complete. */
export const PRINT_FUNCTION = 'drawForPrint';
