import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { formatOfPath, readDocument } from '../../../main/formats/index.ts';
import { open } from './support.ts';

describe('an encoding is found, and kept on save', () => {
  test.each([
    ['utf-8', '5 µm €'],
    ['windows-1252', 'café'],
    ['windows-1251', 'Это обычный русский текст, написанный для проверки.'],
    ['macintosh', 'Le café “déjà vu” était fermé à côté.'],
    ['shift_jis', 'これは日本語のテキストです。よろしくお願いします。'],
    ['gbk', '这是一个用来测试的中文句子，我们希望它能正确显示。'],
    ['utf-16le', 'no mark, but wide'],
  ])('%s', (encoding, text) => {
    const document = open(iconv.encode(`${text}\n`, encoding), 'markdown');
    expect([document.source.encoding, document.notation()]).toEqual([
      encoding,
      `<paragraph>${text}</paragraph>`,
    ]);
    expect(document.after(text).type('x').save()).toEqual(iconv.encode(`${text}x\n`, encoding));
  });

  test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s with a byte-order mark', (encoding) => {
    const encode = (text: string) => iconv.encode(text, encoding, { addBOM: true });
    expect(open(encode('# é\n'), 'markdown').after('é').type('中').save()).toEqual(encode('# é中\n'));
  });

  test('a mark outranks a declaration, and a declaration outranks UTF-8', () => {
    const page = '<meta charset="windows-1252"><p>é</p>';
    expect(
      [`\uFEFF${page}`, page].map((text) =>
        open(text, 'html').model.root.getChildElements().at(-1)!.getFlatText(),
      ),
    ).toEqual(['é', 'Ã©']);
  });

  test('ASCII is UTF-8', () => expect(open('a', 'text').after('a').type('中').saved()).toBe('a中'));

  test('bytes that are invalid stay as they were', () => {
    const bytes = (middle: string) =>
      Buffer.concat([Buffer.from(`ünïcödé téxt ${middle} `), Buffer.from([0xff])]);
    expect(open(bytes('a'), 'text').after(' a').type('b').save()).toEqual(bytes('ab'));
  });
});

describe('a character that the encoding lacks', () => {
  test('is an entity in HTML', () => {
    const document = open(Buffer.from('<meta charset=latin1><p>caf\xE9', 'latin1'), 'html')
      .after('é')
      .type('中');
    expect(document.save().toString('latin1')).toBe('<meta charset=latin1><p>caf\xE9&#20013;');
    expect(document.save({ encoding: 'utf-8' }).toString()).toBe('<meta charset=utf-8><p>café中');
  });

  test('stops the save elsewhere, until UTF-8 is chosen', () => {
    const document = open(Buffer.from('caf\xE9', 'latin1'), 'text').after('é').type('中');
    expect(document.save).toThrow(expect.objectContaining({ code: 'unencodable' }));
    expect(document.save({ encoding: 'utf-8' }).toString()).toBe('café中');
  });
});

test.each([
  ['markdown', '# a\n\n- b\n  c\n\n```\nd\n```\n'],
  ['html', '<h1>a</h1>\n<pre>b\nc</pre>\n'],
] as const)('line ends and blank lines do not change a %s document', (format, text) => {
  for (const variant of [text.replaceAll('\n', '\r\n'), text.replaceAll('\n', '\r'), `\n\n${text}\n\n`]) {
    expect(open(variant, format).notation()).toBe(open(text, format).notation());
  }
});

test('text is lines, and keeps mixed line ends', () => {
  const document = open('# a\r\n\n*b*\r\nc', 'text');
  expect(document.notation()).toBe(
    '<paragraph># a</paragraph><paragraph></paragraph><paragraph>*b*</paragraph><paragraph>c</paragraph>',
  );
  expect(document.select('b').editor.query('bold').isEnabled).toBe(false);
  expect(document.after('c').run('enter').type('d').saved()).toBe('# a\r\n\n*b*\r\nc\r\nd');
});

test('extensions match in any letter case', () => {
  expect(['A.MD', 'a.Htm', 'a.DOCX', 'a.csv', 'README'].map(formatOfPath)).toEqual([
    'markdown',
    'html',
    'docx',
    'text',
    'text',
  ]);
});

describe('limits', () => {
  const nested = {
    markdown: (depth: number) => `${'> - '.repeat(depth / 2)}a`,
    html: (depth: number) => `${'<div>'.repeat(depth)}a`,
  };
  test.each(['markdown', 'html'] as const)(
    '%s is edited 200 levels deep, and refused far beyond',
    (format) => {
      expect(open(nested[format](200), format).after('a').type('b').saved()).toBe(`${nested[format](200)}b`);
      expect(() => open(nested[format](50_000), format)).toThrow(/nested more than 450 levels/);
    },
  );

  test('a binary file and one that is too large are refused', () => {
    expect(() => open(Buffer.from('\x89PNG\r\n\x1A\n\0\0', 'latin1'), 'markdown')).toThrow(
      'This is an image, not text.',
    );
    expect(() => readDocument(new Uint8Array(129 * 2 ** 20), 'text')).toThrow(/up to 128 MB/);
  });
});
