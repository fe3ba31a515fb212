import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { projectRoot } from './script.ts';

const PACKAGES = { 'en-US': 'dictionary-en', 'en-GB': 'dictionary-en-gb' };
const FILES = { aff: 'index.aff', dic: 'index.dic', licence: 'license' };

/** Puts the English spelling dictionaries, with their licences, beside main's bundle. */
export const bundledDictionaries: Plugin = {
  name: 'bundled-dictionaries',
  generateBundle() {
    for (const [id, name] of Object.entries(PACKAGES)) {
      for (const [extension, file] of Object.entries(FILES)) {
        const source = readFileSync(join(projectRoot, 'node_modules', name, file));
        this.emitFile({ type: 'asset', fileName: `dictionaries/${id}.${extension}`, source });
      }
    }
  },
};
