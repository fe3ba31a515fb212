import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { projectRoot } from './script.ts';

const DICTIONARIES = { 'en-US': 'dictionary-en', 'en-GB': 'dictionary-en-gb' };
/** Vite lists the licences of a bundle's code, but not those of its workers, fonts and data. */
const UNLISTED = [...Object.values(DICTIONARIES), '@fontsource/stix-two-math', 'highlight.js', 'lowlight'];
const HUNSPELL = {
  name: 'Hunspell',
  version: '1.7',
  identifier: 'MPL-1.1',
  text: 'Compiled into hunspell-asm, and used under the Mozilla Public License 1.1. Source: https://hunspell.github.io',
};

const inPackage = (name: string, file = ''): string => join(projectRoot, 'node_modules', name, file);

function licenceOf(name: string): object {
  const manifest = JSON.parse(readFileSync(inPackage(name, 'package.json'), 'utf8')) as Record<
    string,
    string
  >;
  const file = readdirSync(inPackage(name)).find((candidate) => /^license/i.test(candidate));
  return {
    name,
    version: manifest.version,
    identifier: manifest.license,
    text: readFileSync(inPackage(name, file), 'utf8'),
  };
}

/** Puts the English dictionaries, and the licences that no bundle lists, beside main's bundle. */
export const mainAssets: Plugin = {
  name: 'main-assets',
  generateBundle() {
    const emit = (fileName: string, source: string | Uint8Array): string =>
      this.emitFile({ type: 'asset', fileName, source });
    for (const [id, name] of Object.entries(DICTIONARIES)) {
      for (const extension of ['aff', 'dic'])
        emit(`dictionaries/${id}.${extension}`, readFileSync(inPackage(name, `index.${extension}`)));
    }
    emit('other-licences.json', JSON.stringify([...UNLISTED.map(licenceOf), HUNSPELL]));
  },
};
