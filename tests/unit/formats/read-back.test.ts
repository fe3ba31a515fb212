// A save tells of every passage that would not read back, and of no other. Faults are put into the writers by spies.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { PackageEditor } from '../../../main/formats/docx/package/package-editor.ts';
import { Package } from '../../../main/formats/docx/package/package.ts';
import { HtmlSyntax } from '../../../main/formats/html/syntax.ts';
import { writeDocument } from '../../../main/formats/index.ts';
import { MarkdownSyntax } from '../../../main/formats/markdown/syntax.ts';
import type { DocumentFormat } from '../../../shared/formats.ts';
import { hasLooseEnds } from './on-screen.ts';
import { editAtRandom, randomFor, ROUNDS } from './random-edits.ts';
import { open, type OpenDocument } from './support.ts';
import { paragraph, run, wordFile } from './word-files.ts';

const SAMPLE = `# Title

Some *words*, a [link](/to) and \`code\`.[^1]

- one
- two
  1. inner

> A quotation.

| a | b |
| - | - |
| c | d |
| e | f |

The end.

[^1]: A note.
`;
const COMMENT = { text: 'Why so?', author: 'A', date: '2024-01-02T03:04:05Z' };
const UNWRITABLE = expect.objectContaining({ code: 'unwritable' });

const sampleIn = (format: DocumentFormat) => open(open(SAMPLE, 'markdown').as(format), format);

function misreadIn({ model, source, format: own }: OpenDocument, format = own, isNew = false) {
  const heard: string[] = [];
  writeDocument(model, format, isNew ? undefined : source, {
    onMisread: (passages) => heard.push(...passages),
  });
  return heard;
}

function spoilSyntax(format: 'markdown' | 'html', from: string | RegExp, to: string) {
  const { prototype } = format === 'html' ? HtmlSyntax : MarkdownSyntax;
  const { write } = prototype;
  vi.spyOn(prototype, 'write').mockImplementation(function (this: typeof prototype, ...given) {
    return write.apply(this, given).replace(from, to);
  });
}

function spoilPart(name: string, from: string | RegExp, to: string) {
  const { toBytes } = PackageEditor.prototype;
  vi.spyOn(PackageEditor.prototype, 'toBytes').mockImplementation(function (this: PackageEditor) {
    const part = `word/${name}.xml`;
    this.setText(part, this.textOf(part).replace(from, to));
    return toBytes.call(this);
  });
}

afterEach(() => void vi.restoreAllMocks());

describe('nothing is told of', () => {
  test.each(['markdown', 'html', 'docx', 'text'] as const)('ordinary edits in %s', (format) => {
    const bytes = open(SAMPLE, 'markdown').as(format);
    for (let round = 0; round < 25 * ROUNDS; round++) {
      const document = open(bytes, format);
      const edits = editAtRandom(document, randomFor(`${format} ${round}`), 5);
      if (format === 'markdown' && hasLooseEnds(document.model.root, format)) continue;
      expect([...misreadIn(document), ...misreadIn(document, format, true)], edits).toEqual([]);
    }
  });

  test.each<[string, string, DocumentFormat, DocumentFormat]>([
    ['an anchor that comes back as two tags', '<h1><a id="x"></a>Title</h1>', 'html', 'markdown'],
    ['raw HTML around other blocks', '<div>\n\ninside\n\n</div>\n\nafter\n', 'markdown', 'html'],
    ['a link that leads nowhere', '<p><a href="#">Home</a></p>', 'html', 'docx'],
    ['a reference without a note', '<p>a<sup data-footnote="1"></sup></p>', 'html', 'docx'],
  ])('%s', (_, text, from, to) => expect(misreadIn(open(text, from), to)).toEqual([]));

  test('a link over a footnote’s reference', () => {
    const document = open('<p>one two</p>', 'html').after('one').run('insertFootnote');
    expect(misreadIn(document.select('one', 'two').run('link', { href: '/to' }))).toEqual([]);
  });

  test('a tag that is left alone on its line', () => {
    expect(misreadIn(open('<a id="x">text\n', 'markdown').before('text').run('enter'))).toEqual([]);
  });

  test('a rule that comes to stand first, as it does not open front matter', () => {
    const document = open('x\n\n---\n\nkey: value\n\n---\n', 'markdown').select('x').run('delete');
    expect(misreadIn(document)).toEqual([]);
    expect(document.saved()).toBe('***\n\nkey: value\n\n---\n');
  });
});

describe.each(['markdown', 'html'] as const)('a faulty writer of %s', (format) => {
  test.each([false, true])('that drops a sign is told of (new file: %s)', (isNew) => {
    const document = sampleIn(format).after('The end').type(' at -5');
    spoilSyntax(format, '-5', '5');
    expect(misreadIn(document, format, isNew)).toEqual(['The end at -5.']);
  });

  test('that drops formatting is told of', () => {
    const document = sampleIn(format).select('end').run('bold');
    spoilSyntax(format, /\*\*|<\/?(?:strong|b)>/g, '');
    expect(misreadIn(document)).toEqual(['The end.']);
  });
});

test('blocks that read well alone and not together are told of', () => {
  const document = open('one two\n', 'markdown').after('one').run('enter');
  vi.spyOn(MarkdownSyntax.prototype, 'separator').mockReturnValue('\n');
  expect(misreadIn(document)).toEqual(['one']);
});

test('a Markdown reference without a note is told of', () => {
  const document = open('Text[^1]\n\n[^1]: Note\n', 'markdown');
  const reference = document.model.root.getChildElements()[0].getChild(1)!;
  document.model.change((writer) => writer.setAttribute('noteId', 'other', reference));
  expect(misreadIn(document)).toEqual(['Text']);
});

describe('a faulty writer of Word', () => {
  test.each<[string, (document: OpenDocument) => unknown, Parameters<typeof spoilPart>, string]>([
    ['a sign', (each) => each.after('The end').type(' -5'), ['document', '-5', '5'], 'The end -5.'],
    [
      'formatting',
      (each) => each.select('end').run('underline'),
      ['document', /<w:u [^>]*>/g, ''],
      'The end.',
    ],
    ['a bullet', (each) => each.after('one').type('!'), ['document', /<w:numPr>.*?<\/w:numPr>/, ''], 'one!'],
    ['text in a cell', (each) => each.after('f').type('!'), ['document', 'f!', 'f'], 'f!'],
    [
      'a comment',
      (each) => each.select('end').run('addComment', COMMENT),
      ['document', /<w:comment[^>]*>/g, ''],
      'Why so?',
    ],
  ])('that drops %s is told of', (_, edit, fault, passage) => {
    const document = sampleIn('docx');
    edit(document);
    expect(misreadIn(document)).toEqual([]);
    spoilPart(...fault);
    expect(misreadIn(document)).toEqual([passage]);
  });

  test('that drops text in a note is told of, with the paragraph that refers to it', () => {
    const document = sampleIn('docx').after('A note').type('!');
    spoilPart('footnotes', '!', '');
    expect(misreadIn(document)).toEqual(['A note!.', 'Some words, a link and code.']);
  });

  test('that drops the text of a paragraph which it was to copy is told of', () => {
    const document = sampleIn('docx').after('The end').type('!');
    spoilPart('document', 'A quotation.', '');
    expect(misreadIn(document)).toEqual(['A quotation.']);
  });

  test.each(['document', 'footnotes', 'numbering', 'styles'])(
    'that spoils the XML of %s is refused',
    (part) => {
      const document = sampleIn('docx').after('The end').type('!');
      spoilPart(part, '</w:', '</w:x');
      expect(() => misreadIn(document)).toThrow(UNWRITABLE);
    },
  );
});

test('of a long Word file, only what was rewritten is parsed again', () => {
  const lines = Array.from({ length: 300 }, (_, index) => paragraph(run(`line ${index}.`)));
  const rows = lines.map((line) => `<w:tr><w:tc>${line.replace('line', 'row')}</w:tc></w:tr>`);
  const document = open(wordFile(`${lines.join('')}<w:tbl>${rows.join('')}</w:tbl>`), 'docx');
  document.after('line 150').type('!').after('row 150').type('!');
  const substitute = vi.spyOn(Package.prototype, 'substitute');
  expect(misreadIn(document)).toEqual([]);
  expect(substitute.mock.lastCall?.[1].match(/(?:line|row) \d+/g)).toEqual(['line 150', 'row 150']);
});
