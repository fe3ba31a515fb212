import { userInfo } from 'node:os';
import type { Settings } from '../../shared/protocol/settings.ts';

const LETTER_PAPER = ['US', 'CA', 'MX', 'PH', 'CL', 'CO', 'VE'];
const BRITISH_SPELLING = ['GB', 'IE', 'AU', 'NZ', 'ZA', 'IN'];

/** The settings whose default depends on who and where the user is. */
export function localDefaults(country: string, author: string): Partial<Settings> {
  return {
    author,
    paper: LETTER_PAPER.includes(country) ? 'Letter' : 'A4',
    dictionaries: [BRITISH_SPELLING.includes(country) ? 'en-GB' : 'en-US'],
  };
}

export function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under an id that has no name.
    return '';
  }
}
