// LibreOffice and pandoc read the Word files that Deckle writes. Both must be installed: `npm run test:readers`.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { corpus } from '../unit/formats/corpus.ts';
import { editAtRandom, PIXEL, randomFor } from '../unit/formats/random-edits.ts';
import { open, textBlocksOf } from '../unit/formats/support.ts';
import { temporaryFolder } from '../unit/support/folder.ts';

const pandoc = (input: Buffer, ...options: string[]) =>
  execFileSync('pandoc', ['--from=docx', '--wrap=none', '--quiet', ...options], {
    input,
    maxBuffer: 2 ** 28,
  }).toString();

/** It does not read strict files, with or without edits. */
const pandocReads = (input: Buffer) =>
  spawnSync('pandoc', ['--from=docx', '--to=plain'], { input, stdio: ['pipe', 'ignore', 'ignore'] })
    .status === 0;

/** The HTML that LibreOffice makes of each file. */
function libreOffice(files: Buffer[]) {
  const path = temporaryFolder();
  files.forEach((bytes, index) => writeFileSync(path(`${index}.docx`), bytes));
  const options = [
    `-env:UserInstallation=${pathToFileURL(path('profile'))}`,
    '--headless',
    '--convert-to',
    'html',
  ];
  execFileSync('soffice', [...options, ...files.map((_, index) => `${index}.docx`)], {
    cwd: path(),
    stdio: 'ignore',
  });
  return files.map((_, index) => readFileSync(path(`${index}.html`), 'utf8').replace(/\s+/g, ' '));
}

test('a new document has its structure in both', () => {
  const markdown = `# Head\n\n**bold** [link](https://a.org/) $x^{2}$[^1] ![dot](${PIXEL})\n\n> quote\n\n3. three\n   - inner\n\n|a|b|\n|-|-|\n|1|2|\n\n[^1]: note\n`;
  const bytes = open(markdown, 'markdown')
    .select('quote')
    .run('addComment', { author: 'A', text: 'remark' })
    .as('docx');
  const byPandoc = pandoc(bytes, '--to=html', '--track-changes=all', '--mathjax').replace(/\s+/g, ' ');
  for (const html of [byPandoc, ...libreOffice([bytes])]) {
    for (const part of [
      /<h1.*Head/,
      /<(b|strong)>bold/,
      /href="https:\/\/a.org\/"/,
      /<img/,
      /(start|value)="3".*three.*<ul.*inner/,
      /<table/,
      /note/,
      /remark/,
    ]) {
      expect(html).toMatch(part);
    }
  }
  expect(byPandoc).toContain('x^{2}');
});

test('no word that pandoc finds in a real file is missing', () => {
  const wordsOf = (text: string) =>
    text.match(/\p{L}[\p{Ll}\p{Lo}]+/gu)?.map((word) => word.toLowerCase()) ?? [];
  const stringsOf = (json: string) =>
    Array.from(
      json.matchAll(/"t":"(?:Str|Code|CodeBlock)","c":(?:\[\[.*?\]\],)?("(?:[^"\\]|\\.)*")/g),
      ([, text]) => JSON.parse(text),
    );
  for (const { name, bytes } of corpus('docx').filter((file) => pandocReads(file.bytes))) {
    const ours = open(bytes, 'docx').as('text').toString().toLowerCase().replace(/\s/g, '');
    // Its reading has a table's alternative text as a caption, and runs some list items together.
    const { blocks } = JSON.parse(pandoc(bytes, '--to=json'), (_, node) =>
      node?.t === 'Table' ? node.c.slice(2) : node,
    );
    expect
      .soft(
        wordsOf(stringsOf(JSON.stringify(blocks)).join(' ')).filter((word) => !ours.includes(word)),
        name,
      )
      .toEqual([]);
  }
});

test('both find the edits in real files, and read real files that were converted', () => {
  const marked = (document: ReturnType<typeof open>) => {
    const { model } = document;
    model.change((writer) => {
      const paragraph = writer.insertElement('paragraph', undefined, model.root, 0);
      writer.insertText('Edited1 Edited2', undefined, paragraph, 0);
    });
    document.select('Edited2').run('bold').run('bulletedList').run('insertFootnote').type('Edited3');
    expect(textBlocksOf(model.root).at(-1)!.getFlatText()).toBe('Edited3');
    return document.as('docx');
  };
  const files = (['docx', 'markdown', 'html'] as const).flatMap((format) =>
    corpus(format).map(({ name, bytes }) => {
      const document = open(bytes, format);
      editAtRandom(document, randomFor(name), 12);
      return { name, bytes: marked(document), isForPandoc: format !== 'docx' || pandocReads(bytes) };
    }),
  );
  const byLibreOffice = libreOffice(files.map(({ bytes }) => bytes));
  files.forEach(({ name, bytes, isForPandoc }, index) => {
    for (const html of [byLibreOffice[index], ...(isForPandoc ? [pandoc(bytes, '--to=html')] : [])]) {
      expect
        .soft(
          /<li.*?Edited1.*?<(b|strong)>Edited2/s.test(html) &&
            /(sdfootnote1sym"|id="fn1")(.(?!sdfootnote2|"fn2))*Edited3/s.test(html),
          name,
        )
        .toBe(true);
    }
  });
});
