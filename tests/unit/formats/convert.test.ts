import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { runConvert } from '../../../main/cli/convert.ts';
import { lossesOf } from '../../../main/formats/index.ts';
import { findAnchor } from '../../../shared/features/link/anchors.ts';
import { temporaryFolder } from '../support/folder.ts';
import { PIXEL } from './random-edits.ts';
import { open } from './support.ts';
import { partsOf } from './word-files.ts';
import { expectSound } from './word-soundness.ts';

const REPORT = `# Title

Text with **bold**, *italic*, \`code\`, <u>a line</u>, [a link](https://a.org/), $x^{2}$ and a note[^1].

> Quoted

3. three
   - nested
4. four

\`\`\`
let a;

  a++;
\`\`\`

---

| a | b |
| --- | --- |
| 1 | 2 |

[^1]: The note.
`;

test.each(['html', 'docx'] as const)('Markdown comes back from %s as it was', (format) => {
  expect(open(open(REPORT, 'markdown').as(format), format).as('markdown').toString()).toBe(REPORT);
});

test('a new Word file is sound and uses real styles', () => {
  const bytes = open(REPORT, 'markdown').as('docx');
  expectSound(bytes);
  expect(partsOf(bytes)['word/document.xml']).toMatch(
    /"Heading1".*"Quote".*"ListParagraph".*"SourceCode".*"TableGrid"/,
  );
});

test('text keeps list markers and columns', () => {
  expect(open('1. a\n   - [x] b\n\n|c|d|\n|-|-|\n', 'markdown').as('text').toString()).toBe(
    '1. a\n   - [x] b\n\nc\td\n',
  );
});

test('a link to a heading still has its target', () => {
  const document = open('# Why not?\n\n[a](#why-not)\n', 'markdown');
  expect(document.as('html').toString()).toContain('<h1 id="why-not">');
  expect(findAnchor(open(document.as('docx'), 'docx').model, 'why-not')?.name).toBe('heading1');
  expect(partsOf(document.as('docx'))['word/document.xml']).toContain('w:name="why-not"');
});

test('converted Markdown has no needless escapes or scripts', () => {
  expect(
    open('<p>See http://a.org/b_c, <!--x-->a@b.org<script>1</script>', 'html').as('markdown').toString(),
  ).toBe('See http://a.org/b_c, a@b.org\n');
});

test('comments go along', () => {
  const document = open('<div><p>one two</p></div>', 'html').select('two').run('addComment', { text: 'why' });
  const [marker] = open(open(document.as('docx'), 'docx').as('markdown'), 'markdown').model.markers;
  expect([marker.getRange().toJSON(), marker.data]).toMatchObject([
    { start: [0, 4], end: [0, 7] },
    { entries: [{ text: 'why' }] },
  ]);
});

test('what the target cannot hold is named, and its text stays', () => {
  const document = open(
    '<table><caption>c</caption><tr><td colspan=2><h1>a</h1><p>b<tr><td><span style="color:red">d</span><td>e</table>',
    'html',
  );
  expect(lossesOf(document.model, 'markdown')).toEqual([
    'colours and fonts',
    'merged cells',
    'blocks inside table cells',
    'captions',
  ]);
  expect(document.as('markdown').toString()).toBe('| a<br>b |  |\n| --- | --- |\n| d | e |\n\nc\n');
  expect(lossesOf(open(REPORT, 'markdown').model, 'html')).toEqual([]);
});

describe('deckle convert', () => {
  afterEach(() => void vi.restoreAllMocks());

  function setUp() {
    const path = temporaryFolder();
    const errors = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const convert = (...args: string[]) =>
      runConvert(
        args.map((each) => (each.includes('.') ? path(each) : each)),
        () => Promise.reject(new Error('No printer.')),
      );
    return { path, convert, said: () => errors.mock.calls.join('\n') };
  }

  test('takes images into a Word file and out again', async () => {
    const { path, convert } = setUp();
    const image = Buffer.from(PIXEL.split(',')[1], 'base64');
    writeFileSync(path('a dot.png'), image);
    writeFileSync(path('in.MD'), '![dot](a%20dot.png)\n');
    expect([await convert('in.MD', 'mid.docx'), await convert('mid.docx', 'out.md')]).toEqual([0, 0]);
    const src = /^!\[dot\]\((out\.assets\/.*\.png)\)\n$/.exec(readFileSync(path('out.md'), 'utf8'))![1];
    expect(readFileSync(path(src))).toEqual(image);
  });

  test.each([
    [['missing.md', 'out.html'], 1, /Could not read .*missing\.md/],
    [['in.md', 'out.html', '--from', 'docx'], 1, /not a Word document/],
    [['in.md', 'out.pdf'], 1, /No printer/],
    [['in.md', 'out.xyz'], 2, /Name it with --to/],
    [['-', 'out.html'], 2, /Name it with --from/],
    [['in.md'], 2, /one file to read and one to write/],
    [['in.md', 'out.html', '--colour'], 2, /--colour/],
  ])('%j fails and writes nothing', async (args, code, message) => {
    const { path, convert, said } = setUp();
    writeFileSync(path('in.md'), 'a');
    expect([await convert(...args), said(), readdirSync(path())]).toEqual([
      code,
      expect.stringMatching(message),
      ['in.md'],
    ]);
  });

  test('says what was left out', async () => {
    const { path, convert, said } = setUp();
    writeFileSync(path('in.md'), '**a**');
    expect([await convert('in.md', 'out.txt'), said(), existsSync(path('out.txt'))]).toEqual([
      0,
      'deckle: left out: character formatting.',
      true,
    ]);
  });
});
