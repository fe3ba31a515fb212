import { describe, expect, test } from 'vitest';
import { offeredStylesOf } from '../../../shared/features/word/styles.ts';
import { PIXEL } from './random-edits.ts';
import { open } from './support.ts';
import { bodyOf, paragraph, partsOf, run, wordFile, zip } from './word-files.ts';
import { expectSound } from './word-soundness.ts';

const word = (...file: Parameters<typeof wordFile>) => open(wordFile(...file), 'docx');
const asMarkdown = (bytes: Uint8Array) => open(bytes, 'docx').as('markdown').toString();
const field = (type: string) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const fieldAround = (instruction: string, result: string) =>
  `${field('begin')}<w:r><w:instrText>${instruction}</w:instrText></w:r>${field('separate')}${result}${field('end')}`;
const cell = (text: string, properties = '') =>
  `<w:tc><w:tcPr>${properties}</w:tcPr>${paragraph(text && run(text))}</w:tc>`;

describe('what was not edited keeps its bytes', () => {
  const heading = paragraph(run('Head'), '<w:pStyle w:val="Heading1"/>');
  const runs = `<w:r w:rsidR="1"><w:t>one </w:t></w:r><w:proofErr w:type="spellStart"/><w:r w:rsidR="2"><w:lastRenderedPageBreak/><w:t>two&quot;</w:t></w:r>`;
  const body = `${heading}\n  <w:p w:rsidR="3">${runs}<w:r><w:footnoteReference w:id="7"/></w:r></w:p>`;
  const file = wordFile(body, { footnotes: `<w:footnote w:id="7">${paragraph(run('note'))}</w:footnote>` });

  test('after five saves', () => {
    expect([1, 2, 3, 4, 5].reduce((bytes) => open(bytes, 'docx').save(), file)).toEqual(file);
  });

  test.each([
    ['tw', 'word/document.xml'],
    ['no', 'word/footnotes.xml'],
  ])('after typing behind “%s”', (text, part) => {
    const parts = partsOf(file);
    expect(partsOf(open(file, 'docx').after(text).type('Z').save())).toEqual({
      ...parts,
      [part]: parts[part].replace(`>${text}`, `>${text}Z`),
    });
  });

  test('after formatting another run', () => {
    expect(bodyOf(open(file, 'docx').select('one ').run('bold').save())).toBe(
      body.replace(/<w:r w:rsidR="1">.*?<\/w:r>/, run('one ', '<w:b/><w:bCs/>')),
    );
  });

  test('in structures that are unfamiliar', () => {
    const table = `<w:tbl><w:tblPr/><w:sdt><w:sdtPr/><w:sdtContent><w:tr>${cell('in')}</w:tr></w:sdtContent></w:sdt></w:tbl>`;
    const choice = `<mc:AlternateContent><mc:Choice Requires="w">${paragraph(run('new'))}</mc:Choice><mc:Fallback>${paragraph(run('old'))}</mc:Fallback></mc:AlternateContent>`;
    const edited = word(table + choice + paragraph(run('z')))
      .after('z')
      .type('!')
      .after('in')
      .type('!');
    expect(bodyOf(edited.save())).toBe(table.replace('>in<', '>in!<') + choice + paragraph(run('z!')));
    expect(edited.as('text').toString()).toBe('in!\n\nnew\n\nz!\n');
  });

  test('among the properties of a changed paragraph and run, in the order of the schema', () => {
    const edited = word(
      paragraph(run('a', '<w:smallCaps/><w:lang w:val="de"/>'), '<w:keepNext/><w:outlineLvl w:val="7"/>'),
    );
    expect(bodyOf(edited.select('a').run('underline').run('alignment', 'justify').save())).toBe(
      paragraph(
        '<w:r><w:rPr><w:smallCaps/><w:u w:val="single"/><w:lang w:val="de"/></w:rPr><w:t>a</w:t></w:r>',
        '<w:keepNext/><w:jc w:val="both"/><w:outlineLvl w:val="7"/>',
      ),
    );
  });
});

test('a content control whose text is edited is no longer refilled from its data', () => {
  const control = (binding: string, text: string) =>
    paragraph(`<w:sdt><w:sdtPr>${binding}</w:sdtPr><w:sdtContent>${run(text)}</w:sdtContent></w:sdt>`);
  const bound = '<w:dataBinding w:xpath="/a"/>';
  expect(
    bodyOf(
      word(control(bound, 'ab') + control(bound, 'c'))
        .after('a')
        .type('!')
        .save(),
    ),
  ).toBe(control('', 'a!b') + control(bound, 'c'));
});

test('spacing is changed one measure at a time', () => {
  const edited = word(paragraph(run('a'), '<w:spacing w:before="60" w:after="100" w:afterAutospacing="1"/>'));
  expect(edited.editor.query('spaceBefore').value).toBe(3);
  expect(bodyOf(edited.run('spaceAfter', 0).run('lineSpacing', 1.5).save())).toBe(
    paragraph(run('a'), '<w:spacing w:before="60" w:after="0" w:line="360" w:lineRule="auto"/>'),
  );
});

describe('deleting never leaves half of', () => {
  test.each([
    ['a field', fieldAround('DATE', run('bc'))],
    ['a bookmark', `<w:bookmarkStart w:id="1" w:name="m"/>${run('bc')}<w:bookmarkEnd w:id="1"/>`],
    [
      'a comment',
      `<w:commentRangeStart w:id="1"/>${run('bc')}<w:commentRangeEnd w:id="1"/><w:r><w:commentReference w:id="1"/></w:r>`,
    ],
  ])('%s', (_, content) => {
    const comments = `<w:comment w:id="1" w:author="A">${paragraph(run('why'))}</w:comment>`;
    const edited = word(paragraph(run('a')) + paragraph(content + run('d')), { comments })
      .select('a', 'b')
      .run('delete');
    expect(bodyOf(edited.save())).toContain(content.replace('>bc<', '>c<'));
    const gone = edited.select('cd').run('delete').save();
    expectSound(gone);
    expect(bodyOf(gone)).not.toMatch(/fldChar|comment/);
  });
});

describe('new content gets its parts', () => {
  test.each([
    ['bulletedList', undefined, 'word/numbering.xml', '- a\n'],
    ['link', { href: 'https://a.org/?b&c' }, 'word/_rels/document.xml.rels', '[a](https://a.org/?b&c)\n'],
    ['insertImage', { src: PIXEL, alt: 'dot' }, 'word/media/image1.png', `![dot](${PIXEL})\n`],
    ['insertFootnote', undefined, 'word/footnotes.xml', 'a[^1]\n\n[^1]:\n'],
    ['insertMath', { tex: '\\frac{a}{b}' }, 'word/document.xml', '$\\frac{a}{b}$\n'],
    ['heading', 'heading2', 'word/styles.xml', '## a\n'],
  ])('%s', (command, argument, part, markdown) => {
    const file = wordFile(paragraph(run('a')), { styles: '' });
    const saved = open(file, 'docx').select('a').run(command, argument).save();
    expectSound(saved, file);
    expect(partsOf(saved)[part]).not.toBe(partsOf(file)[part]);
    expect(asMarkdown(saved)).toBe(markdown);
  });

  test('a note before others takes its place in their numbering', () => {
    const file = open('a b[^1]\n\n[^1]: old\n', 'markdown').as('docx');
    const parts = partsOf(open(file, 'docx').after('a').run('insertFootnote').type('new').save());
    expect(parts['word/document.xml']).toMatch(/Reference w:id="1".*Reference w:id="2"/);
    expect(parts['word/footnotes.xml']).toMatch(/w:id="1".*>new<.*w:id="2".*>old</);
  });

  test('comments, replies and their state', () => {
    const [first, reply] = ['why\nso', 'because'].map((text) => ({
      author: 'A & B',
      date: '2024-01-02T03:04:05Z',
      text,
    }));
    const commented = word(paragraph(run('abc')))
      .select('b')
      .run('addComment', first)
      .save();
    const saved = open(commented, 'docx')
      .run('replyToComment', { id: 'w0', ...reply })
      .run('resolveComment', { id: 'w0' })
      .save();
    expectSound(saved);
    const marker = open(saved, 'docx').model.markers.get('comment:w0')!;
    expect([marker.getRange().toJSON(), marker.data]).toEqual([
      { start: [0, 1], end: [0, 2] },
      { resolved: true, entries: [first, reply] },
    ]);
    const deleted = partsOf(open(saved, 'docx').run('deleteComment', { id: 'w0' }).save());
    expect(deleted['word/document.xml'] + deleted['word/comments.xml']).not.toMatch(/w:id=/);
  });

  test('what is pasted from another Word document refers to nothing that is missing', () => {
    const origin = open('[a](https://a.org) b[^1]\n\n- c\n\n[^1]: d\n', 'markdown').as('docx');
    const { model } = open(origin, 'docx');
    const target = word(paragraph(run('x')));
    target.model.change((writer) =>
      writer.append(
        model.root.getChildElements().map((block) => block.clone()),
        target.model.root,
      ),
    );
    expectSound(target.save());
    expect(asMarkdown(target.save())).toBe('x\n\n[a](https://a.org) b[^1]\n\n- c\n\n[^1]: d\n');
  });
});

describe('lists have their real numbers', () => {
  const level = (index: number, format: string, text: string) =>
    `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl>`;
  const numbering =
    `<w:abstractNum w:abstractNumId="0">${level(0, 'decimal', '%1.')}${level(1, 'lowerLetter', '%1.%2)')}</w:abstractNum>` +
    `<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>` +
    `<w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride></w:num>`;
  const item = (text: string, list = 1, depth = 0) =>
    paragraph(run(text), `<w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="${list}"/></w:numPr>`);
  const body = item('a') + item('b', 1, 1) + paragraph(run('-')) + item('c') + item('d', 1, 1) + item('e', 2);

  test('through levels, breaks and overrides', () => {
    const document = word(body, { numbering });
    expect(document.as('text').toString()).toBe('1. a\n   1. b\n\n-\n\n2. c\n   1. d\n\n7. e\n');
    expect(document.model.root.getNodeByPath([2, 0, 1]).attributes).toMatchObject({
      listStyle: 'lower-alpha',
      wordList: { label: '"2." counter(list-item, lower-alpha) ") "' },
    });
  });

  test('when an item is added before a list that continues', () => {
    const edited = word(body, { numbering }).before('a').run('enter');
    expect(edited.model.root.getChild(2)!.getAttribute('listStart')).toBe(3);
    expect(bodyOf(edited.save())).toContain(item('c'));
  });

  test('when the start is changed', () => {
    expect(asMarkdown(word(body, { numbering }).after('c').run('listStart', 5).save())).toContain('5. c');
  });
});

describe('tables', () => {
  const body = `<w:tbl><w:tblPr/><w:tblGrid><w:gridCol w:w="1000"/><w:gridCol w:w="3000"/></w:tblGrid><w:tr>${cell('a', '<w:vMerge w:val="restart"/><w:shd w:fill="FF0000"/>')}${cell('b')}</w:tr><w:tr>${cell('', '<w:vMerge/>')}${cell('c')}</w:tr></w:tbl><w:p/>`;

  test('have their merged cells, widths and shading', () => {
    const { root } = word(body).model;
    expect(root.getChild(0)!.getAttribute('columnWidths')).toEqual([25, 75]);
    expect(root.getNodeByPath([0, 0, 0]).attributes).toMatchObject({
      rowspan: 2,
      cellStyle: expect.stringContaining('background-color:#ff0000'),
    });
  });

  test('can be split, widened and shaded', () => {
    const edited = word(body)
      .after('a')
      .run('splitCell')
      .after('c')
      .run('insertColumnRight')
      .after('b')
      .run('cellStyle', { 'background-color': 'navy' });
    expect(
      bodyOf(edited.save())
        .match(/<w:(tc>|gridCol|vMerge)|w:fill="000080"/g)!
        .join('')
        .replace(/<?w:/g, ''),
    ).toBe('gridColgridColgridColtc>tc>fill="000080"tc>tc>tc>tc>');
  });
});

describe('tracked changes', () => {
  const tracked = (name: string, id: number, content: string) =>
    `<w:${name} w:id="${id}" w:author="${name}">${content}</w:${name}>`;
  const deleted = (text: string) => `<w:r><w:delText>${text}</w:delText></w:r>`;
  const moved = (side: string, id: number) =>
    `<w:move${side}RangeStart w:id="${id}" w:name="m"/>${tracked(`move${side}`, id + 1, run('M'))}<w:move${side}RangeEnd w:id="${id}"/>`;
  const first = paragraph(
    run('a') + tracked('ins', 1, run('I')) + run('b') + tracked('del', 2, deleted('D')) + moved('From', 3),
    `<w:rPr><w:del w:id="9" w:author="x"/></w:rPr>`,
  );
  const body = first + paragraph(run('c') + moved('To', 5) + run('d'));

  test.each([
    ['acceptAllChanges', 'aIbcMd\n'],
    ['rejectAllChanges', 'abDM\n\ncd\n'],
  ])('%s', (command, text) => {
    const settled = word(body).run(command);
    expect([asMarkdown(settled.save()), settled.editor.query(command).isEnabled]).toEqual([text, false]);
    expect(bodyOf(settled.save())).not.toMatch(/w:(ins|del|move)/);
    expect(bodyOf(settled.run('undo').save())).toBe(body);
  });

  test('one is settled alone, and a move at both its ends', () => {
    const document = word(body).after('I');
    expect(document.editor.query('acceptChange').value).toMatchObject({ kind: 'insertion', author: 'ins' });
    const saved = bodyOf(document.run('rejectChange').after('M').run('acceptChange').save());
    expect([
      saved.includes('>I<'),
      saved.includes('w:move'),
      saved.includes(tracked('del', 2, deleted('D'))),
    ]).toEqual([false, false, true]);
  });

  test('a deletion inside an insertion keeps its nesting and is never live text', () => {
    const nested = paragraph(tracked('ins', 1, tracked('del', 2, deleted('q'))) + run('y'));
    const edited = word(nested + paragraph(run('z')))
      .after('z')
      .type('!')
      .after('y')
      .type('!');
    expect(bodyOf(edited.save())).toBe(nested.replace('>y<', '>y!<') + paragraph(run('z!')));
    expect(edited.as('text').toString()).toBe('y!\n\nz!\n');
  });

  test('a file that asks for tracking brings a notice', () => {
    expect(word('', { settings: '<w:trackRevisions/>' }).source.notices).toEqual([
      expect.stringContaining('not tracked'),
    ]);
  });
});

test('the document’s own styles are resolved, offered and applied', () => {
  const style = (id: string, content: string) =>
    `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${id}"/>${content}</w:style>`;
  const styles =
    style('Base', '<w:semiHidden/><w:rPr><w:i/><w:sz w:val="30"/></w:rPr>') +
    style('Motto', '<w:basedOn w:val="Base"/><w:rPr><w:sz w:val="40"/></w:rPr>');
  const document = word(paragraph(run('a')), { styles });
  expect(offeredStylesOf(document.model).map(({ name }) => name)).toEqual(['Motto']);
  expect(document.source.styleSheets[0]).toMatch(/p\[data-style="Motto"\]\{[^}]*20pt[^}]*font-style:italic/);
  expect(bodyOf(document.run('paragraphStyle', 'Motto').save())).toBe(
    paragraph(run('a'), '<w:pStyle w:val="Motto"/>'),
  );
});

describe('files as other programs write them', () => {
  const parts = partsOf(wordFile(paragraph(run('ab'))));
  const changed = (change: (text: string) => string) =>
    zip(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [change(name), change(xml)])));
  test.each<[string, (text: string) => string]>([
    ['another main part', (text) => text.replaceAll('document.xml', 'main.xml')],
    ['another prefix', (text) => text.replace(/(?<=[<\s/])w:/g, 'ns0:').replace('xmlns:w=', 'xmlns:ns0=')],
    ['a byte-order mark', (text) => text.replace(/^</, '\uFEFF<')],
    [
      'strict',
      (text) =>
        text.replace(
          /http:..schemas.openxmlformats.org\/(wordprocessingml|officeDocument)\/2006/g,
          'http://purl.oclc.org/ooxml/$1',
        ),
    ],
  ])('%s', (_, change) => {
    const saved = open(changed(change), 'docx')
      .select('b')
      .run('bold')
      .run('numberedList')
      .run('link', { href: '/u' })
      .save();
    expectSound(saved, changed(change));
    expect(asMarkdown(saved)).toBe('1. a[**b**](/u)\n');
  });

  const compound = (content: string) =>
    Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(content, 'utf16le')]);
  const claiming = (size: number) => {
    const bytes = zip({ ...parts, 'word/document.xml': parts['word/document.xml'] + ' '.repeat(1e6) });
    bytes.writeUInt32LE(size, bytes.lastIndexOf('word/document.xml') - 22);
    return bytes;
  };
  test.each([
    [compound('WordDocument'), /old Word file/],
    [compound('EncryptedPackage'), /password-protected/],
    [zip(parts).subarray(0, 900), /truncated/],
    [zip({ a: 'b' }), /not a Word document/],
    [Buffer.from('{\\rtf1 a}'), /RTF/],
    [claiming(2 ** 31), /unpacks past Deckle's limit of 512 MB/],
    [claiming(1000), /damaged/],
    [changed((text) => text.replace('</w:body>', '')), /word\/document.xml is not well-formed/],
    [
      changed((text) => text.replace('<w:document ', '<!DOCTYPE a [<!ENTITY e "x">]><w:document ')),
      /document type declaration/,
    ],
  ])('refusal %#', (bytes, message) => expect(() => open(bytes, 'docx')).toThrow(message));
});
