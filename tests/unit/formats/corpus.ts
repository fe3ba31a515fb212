// The documents that tests run on: the repository's own, and those of an outside folder if there is one.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { GFM_EXAMPLES } from './gfm-examples.ts';

const OWN = join(import.meta.dirname, '../../fixtures/corpus');
/** Real documents from other projects. They are not part of the repository. */
const OUTSIDE = resolve(process.env.DECKLE_CORPUS ?? '../shared/corpus');

interface Example {
  name: string;
  markdown: string;
  html: string;
}

function filesIn(folder: string, pattern: RegExp) {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => pattern.test(name)) : [];
  return names.map((name) => ({ name, bytes: readFileSync(join(folder, name)) }));
}

export function corpus(kind: 'markdown' | 'html' | 'docx' | 'text' | 'clipboard') {
  const [own, outside] = [OWN, OUTSIDE].map((root) => filesIn(join(root, kind), /(?<!\.json)$/));
  if (own.length === 0) throw new Error(`There are no fixtures in ${join(OWN, kind)}.`);
  return [...own, ...outside];
}

/** `outside gfm 1` is the first of the outside folder's `gfm-examples.json`. Its repeats of our examples are dropped. */
export function specExamples(): Example[] {
  const commonMark: Omit<Example, 'name'>[] = createRequire(import.meta.url)('commonmark-spec').tests;
  // The specification prints a tab as an arrow.
  const withTabs = (text: string) => text.replaceAll('→', '\t');
  const own = [
    ...commonMark.map(({ markdown, html }, index) => ({
      name: `commonmark ${index + 1}`,
      markdown: withTabs(markdown),
      html: withTabs(html),
    })),
    ...GFM_EXAMPLES.map(([name, markdown, html]) => ({ name: `gfm ${name}`, markdown, html })),
  ];
  const outside = filesIn(join(OUTSIDE, 'markdown'), /examples\.json$/).flatMap(
    ({ name, bytes }): Example[] =>
      JSON.parse(bytes.toString()).map((example: Example, index: number) => ({
        ...example,
        name: `outside ${name.split('-')[0]} ${index + 1}`,
      })),
  );
  const known = new Set(own.map(({ markdown }) => markdown));
  return [...own, ...outside.filter(({ markdown }) => !known.has(markdown))];
}
