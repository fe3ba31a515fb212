import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exportDocument } from '../../../main/formats/export.ts';
import { lossesOf, printableOf } from '../../../main/formats/index.ts';
import { FORMAT_TRAITS, type DocumentFormat } from '../../../shared/formats.ts';
import { keysOf } from '../../../shared/records.ts';
import { temporaryFolder } from '../support/folder.ts';
import { PIXEL } from './random-edits.ts';
import { open, type OpenDocument } from './support.ts';
import { bodyOf, paragraph, partsOf, run, wordFile } from './word-files.ts';
import { expectSound } from './word-soundness.ts';

const IMAGE = Buffer.from(PIXEL.split(',')[1], 'base64');
const VANISH = '<w:vanish/>';
const style = (type: string, id: string, content: string, name = id) =>
  `<w:style w:type="${type}" w:styleId="${id}"><w:name w:val="${name}"/>${content}</w:style>`;
const styled = (id: string) => `<w:pStyle w:val="${id}"/>`;
const cell = (content: string) => `<w:tc>${paragraph(content)}</w:tc>`;

const WORD_BODY = [
  paragraph(run('one ') + run('SECRET', VANISH) + run(' two') + run('SECRET', '<w:rStyle w:val="Child"/>')),
  paragraph(run('SECRET'), styled('Note')),
  paragraph(run('SECRET') + run('three', '<w:vanish w:val="0"/>'), styled('Note')),
  paragraph('<w:del w:id="1" w:author="a"><w:r><w:delText>SECRET</w:delText></w:r></w:del>'),
  paragraph(`<w:r><w:rPr>${VANISH}</w:rPr><w:footnoteReference w:id="2"/></w:r>`),
  `<w:tbl><w:tr>${cell(run('SECRET', VANISH))}</w:tr></w:tbl>`,
  paragraph(
    `<w:r><w:pict><w:txbxContent>${paragraph(run('SECRET'), styled('Note'))}</w:txbxContent></w:pict></w:r>`,
  ),
].join('');
const WORD = wordFile(WORD_BODY, {
  styles:
    style('character', 'Hid', `<w:rPr>${VANISH}</w:rPr>`) +
    style('character', 'Child', '<w:basedOn w:val="Hid"/>') +
    style('paragraph', 'Note', `<w:rPr>${VANISH}</w:rPr>`),
  footnotes: `<w:footnote w:id="2">${paragraph(run('SECRET'))}</w:footnote>`,
});

const MARKDOWN = `<!-- SECRET -->

one <!-- SECRET --> two <span hidden>SECRET[^1]</span><a href="u" style="display: none">SECRET</a>

<div hidden>

# SECRET

<div>SECRET</div>

- SECRET

</div>

<div><!-- SECRET --><p style="display:none">SECRET<p>three</div>

[//]: # (SECRET)

[^1]: SECRET
`;

const HTML = `<html><head><style>main > .note { display: none }</style></head><body><!-- SECRET -->
<main><p>one <b hidden>SECRET</b> two<p class="note">SECRET</main><template>SECRET</template>
<svg style="display:none"><text>SECRET</text></svg><img hidden alt="SECRET" src="a.png">
<pre>three<span hidden>SECRET</span></pre></body></html>`;

describe.each([
  ['docx', WORD],
  ['markdown', MARKDOWN],
  ['html', HTML],
] as const)('what is hidden in %s', (format, content) => {
  test.each(keysOf(FORMAT_TRAITS).filter((other) => other !== format))(
    'is left out of %s, and named',
    (other) => {
      const document = open(content, format);
      const bytes = document.as(other);
      expect(other === 'docx' ? Object.values(partsOf(bytes)).join() : bytes.toString()).not.toContain(
        'SECRET',
      );
      expect(open(bytes, other).notation()).toMatch(/one two.*three/s);
      expect(lossesOf(document.model, other, document.source)).toContain('hidden text');
    },
  );

  test('is not printed', () => {
    const { model, source } = open(content, format);
    const { snapshot, losses } = printableOf(model.toSnapshot(), source);
    const shown = JSON.stringify(snapshot, (key, value: unknown) => (key === 'xml' ? undefined : value));
    expect(shown).not.toContain('SECRET');
    expect(shown).toMatch(/one .*two.*three/);
    expect(losses).toContain('hidden text');
  });
});

test('a Word file keeps its hidden text when it is saved', () => {
  const document = open(WORD, 'docx');
  document.as('text');
  expect(bodyOf(document.after('one').type('s').save())).toBe(WORD_BODY.replace('one', 'ones'));
});

test('a comment on hidden text goes with it, and others keep their places', () => {
  const document = open('<span hidden>a</span> b c\n', 'markdown');
  document.select('a').run('addComment', { text: 'SECRET' }).select('c').run('addComment', { text: 'why' });
  expect(document.as('html').toString()).toMatch(/^(?!.*SECRET).*"quote":"c"/s);
});

test('a comment in code is code', () => {
  const markdown = '`<!-- a -->`\n\n```html\n<p hidden><!-- b --></p>\n```\n';
  expect(open(open(markdown, 'markdown').as('html'), 'html').as('markdown').toString()).toBe(markdown);
});

test('invalid bytes are named with their line', () => {
  const bytes = Buffer.concat([Buffer.from('café\n\nbad '), Buffer.from([0xff]), Buffer.from(' byte\n')]);
  const { model, source } = open(bytes, 'markdown');
  expect(lossesOf(model, 'html', source)).toEqual(['invalid UTF-8 bytes on line 3 (they become \uFFFD)']);
});

test('a contract has headings, one list and no entities in Markdown', () => {
  const level = (at: number, text: string) =>
    `<w:lvl w:ilvl="${at}"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="${text}"/></w:lvl>`;
  const numbered = (id: number) => `<w:numPr><w:ilvl w:val="0"/><w:numId w:val="${id}"/></w:numPr>`;
  const num = (id: number, abstract: number) =>
    `<w:num w:numId="${id}"><w:abstractNumId w:val="${abstract}"/></w:num>`;
  const body = [
    paragraph(run('Scope'), styled('H')),
    paragraph(run('a'), numbered(2)),
    paragraph(run('b'), numbered(3)),
    paragraph(run('more'), '<w:ind w:left="709"/>'),
    paragraph(run('c'), numbered(3)),
    paragraph(`<w:r><w:tab/></w:r>${run(' d')}`),
  ];
  const file = wordFile(body.join(''), {
    styles: style('paragraph', 'H', `<w:pPr>${numbered(1)}</w:pPr>`, 'Heading 1 Numbered'),
    numbering:
      [1, 2]
        .map((id) => `<w:abstractNum w:abstractNumId="${id}">${level(0, '%1.')}</w:abstractNum>`)
        .join('') +
      num(1, 1) +
      num(2, 2) +
      num(3, 2),
  });
  expect(open(file, 'docx').as('markdown').toString().replace(/\n+/g, '\n')).toBe(
    '# 1. Scope\n1. a\n2. b\n   more\n3. c\nd\n',
  );
});

test('a listing in a template’s own style keeps its indents', () => {
  const body = ['a {', '  b'].map((line) => paragraph(run(line), styled('CodeWide'))).join('');
  const file = wordFile(body, { styles: style('paragraph', 'CodeWide', '') });
  expect(open(file, 'docx').as('markdown').toString()).toBe('```\na {\n  b\n```\n');
});

test.each([
  ['YAML', '---\ntitle: "A & B: 2"\nauthor:\n  - Ann\n  - name: Bo\n---\n\nText\n'],
  ['TOML', '+++\ntitle = "A & B: 2"\nauthors = ["Ann", "Bo"]\n+++\n\nText\n'],
])('%s front matter gives a Word file its title, authors and properties', (_, markdown) => {
  const document = open(markdown, 'markdown');
  const bytes = document.as('docx');
  expectSound(bytes);
  expect(bodyTextOf(bytes)).toMatch(/"Title".*A &amp; B: 2.*"Author".*Ann.*"Author".*Bo.*Text/);
  expect(partsOf(bytes)['docProps/core.xml']).toContain(
    '<dc:title>A &amp; B: 2</dc:title><dc:creator>Ann; Bo<',
  );
  expect(lossesOf(document.model, 'docx', document.source)).toEqual([]);
});

function bodyTextOf(bytes: Uint8Array) {
  return partsOf(bytes)['word/document.xml'];
}

describe('images', () => {
  function setUp(files: Record<string, string | Buffer>) {
    const path = temporaryFolder();
    for (const [name, content] of Object.entries({ 'new/other': '', ...files })) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    }
    const write = async ({ model, source }: OpenDocument, format: DocumentFormat, to = 'new/b.x') => {
      const job = { snapshot: model.toSnapshot(), source, from: path('old/a.x'), to: path(to), format };
      return Buffer.from((await exportDocument(job)).bytes);
    };
    return { path, write };
  }

  test('in raw HTML are embedded in a Word file, at their size', async () => {
    const { write } = setUp({ 'old/p.png': IMAGE });
    const bytes = await write(
      open('<p align="center"><img src="p.png" width="100"></p>\n', 'markdown'),
      'docx',
    );
    expect(bodyTextOf(bytes)).toMatch(/<w:document[^>]*xmlns:wp.*"center".*cx="952500" cy="952500".*r:embed/);
  });

  test.each(['markdown', 'html'] as const)('go along to another folder as %s', async (format) => {
    const { path, write } = setUp({ 'old/i/a b.png': IMAGE, 'old/c.png': IMAGE, 'old/key.png': 'no image' });
    const markdown =
      '![](i/a%20b.png) ![](key.png) ![](gone.png)\n\n<picture><source srcset="c.png 2x"></picture>\n';
    expect((await write(open(markdown, 'markdown'), format)).toString()).toMatch(
      /i\/a%20b\.png[^]*"c\.png 2x"/,
    );
    expect(readdirSync(path('new'), { recursive: true }).sort()).toEqual([
      'c.png',
      'i',
      'i/a b.png',
      'other',
    ]);
  });

  test('never replace another file, and never land outside the new folder', async () => {
    const { path, write } = setUp({ 'old/a.png': IMAGE, 'up.png': IMAGE, 'new/deep/a.png': 'theirs' });
    const document = open('*  ![](a.png) ![](../up.png)\n\n<p><img src=a.png></p>\n', 'markdown');
    expect((await write(document, 'markdown', 'new/deep/b.md')).toString()).toBe(
      '*  ![](b.assets/a.png) ![](b.assets/up.png)\n\n<p><img src="b.assets/a.png"></p>\n',
    );
    expect(readFileSync(path('new/deep/a.png'), 'utf8')).toBe('theirs');
    expect(readFileSync(path('new/deep/b.assets/up.png'))).toEqual(IMAGE);
    expect(existsSync(path('new/up.png'))).toBe(false);
  });

  test('that are hidden stay behind', async () => {
    const { path, write } = setUp({ 'old/a.png': IMAGE });
    await write(open('<p>a<img hidden src="a.png">', 'html'), 'markdown');
    expect(readdirSync(path('new'))).toEqual(['other']);
  });
});
