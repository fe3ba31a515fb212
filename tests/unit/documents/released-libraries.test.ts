import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../../../build/script.ts';

/** The libraries that decide which nodes and characters a file reads as, at their versions in release 0.1.0. */
const RELEASED_VERSIONS = {
  chardet: '2.2.0',
  entities: '9.0.0',
  'iconv-lite': '0.7.3',
  'markdown-it': '15.0.3',
  parse5: '8.1.1',
  saxes: '6.0.0',
};

const read = (...path: string[]) => readFileSync(join(projectRoot, ...path), 'utf8');

/** A package that is installed under an alias keeps its own name in its manifest. */
function importedPackages() {
  const imports = read('main/documents/journal-1/release.js').matchAll(
    /\bimport[^;"]*from"(?!node:)((?:@[^/"]+\/)?[^/"]+)/g,
  );
  return Array.from(
    imports,
    ([, folder]) => JSON.parse(read('node_modules', folder!, 'package.json')) as Record<string, unknown>,
  );
}

test.each(Object.entries(RELEASED_VERSIONS))('version 1 journals are read with %s %s', (name, version) => {
  const advice =
    `The paths in a journal of release 0.1.0 point into the tree that ${name} ${version} gave, so another version ` +
    `could put recovered edits in the wrong place. Keep the old one under an alias: run ` +
    `\`npm install --save-exact ${name}-journal-1@npm:${name}@${version}\`, add the alias to ALIASES in ` +
    `build/freeze-release.ts, and run \`npx tsx build/freeze-release.ts\`. Do not change the version in this test`;
  expect(importedPackages().find((each) => each.name === name)?.version, advice).toBe(version);
});
