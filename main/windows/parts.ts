import type { WorkspaceParts } from '../workspace/parts.ts';
import type { Windows } from './windows.ts';

/** What is open, with the windows that show it. */
export interface WindowParts extends WorkspaceParts {
  readonly windows: Windows;
}
