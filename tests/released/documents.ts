// The documents that record.ts edits. They hold what a later reader is likely to give another shape. Each such
// construct is followed by a paragraph to edit and one to delete, which are found by the construct's name.
import { paragraph, partsOf, run, wordFile, zip } from '../unit/formats/word-files.ts';

export const wordAfter = (name: string): string => `after${name}`;
export const blockAfter = (name: string): string => `Spare ${name}.`;

function withFollowers(constructs: Record<string, string>, block: (text: string) => string): string[] {
  return Object.entries(constructs).flatMap(([name, source]) => [
    source,
    block(`Here ${wordAfter(name)} stands.`),
    block(blockAfter(name)),
  ]);
}

export const MARKDOWN_CONSTRUCTS = {
  raw: '<div align="center">\n  <b>Banner</b> slogan here\n</div>\n\nPress <kbd>Escape</kbd> or <span class="x">wait quietly</span> then leave.',
  details:
    '<details>\n<summary>Overview</summary>\n\nHidden *body* folded away.\n\nSurplus detail.\n\n</details>',
  alert: '> [!NOTE]\n> Mind the gap today.\n>\n> Surplus advice.\n\n> [!WARNING]\n> Wet floor.',
  wrapped:
    'These lines are\nwrapped by hand at\na narrow width, and\ngo on for a while.\n\n- An item that is\n  folded twice over',
  emoji: 'Good :smile: and :tada: party time, :rocket: launch.',
  wiki: 'See [[Home Page]] and [[Target|shown label]] nearby too.',
  critic:
    'Some {++added words++} and {--removed words--} and {~~old~>fresh~~} and {==marked text==}{>>remark<<} finally done.',
};

export const MARKDOWN = `# Notes\n\n${withFollowers(MARKDOWN_CONSTRUCTS, (text) => text).join('\n\n')}\n`;

export const HTML_CONSTRUCTS = {
  changes:
    '<p>Some <ins datetime="2024-01-02">added words</ins> and <del>removed words</del> finally done.</p>\n<ins><p>Inserted block here.</p><p>Surplus insertion.</p></ins>',
  details:
    '<details open>\n  <summary>Overview</summary>\n  <p>Hidden body folded away.</p>\n  <p>Surplus detail.</p>\n</details>',
  raw: '<!-- kept -->\n<x-note kind=a>Custom element text</x-note>',
  wrapped: '<p>These lines are\n  wrapped by hand.</p>',
};

export const HTML = `<!doctype html>
<html>
<head><meta charset="utf-8"><title>Page</title></head>
<body>
${withFollowers(HTML_CONSTRUCTS, (text) => `<p>${text}</p>`).join('\n')}
</body>
</html>
`;

export const WINDOWS_TEXT = Buffer.from(
  'Le caf\xE9 est tr\xE8s bon, d\xE9j\xE0 pr\xEAt \xE0 midi.\r\nLigne de trop.\r\n\x93Voil\xE0\x94 : 5 \x80 pour la cr\xE8me.\r\n',
  'latin1',
);

const level = (index: number, format: string, text: string): string =>
  `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl>`;
const NUMBERING =
  `<w:abstractNum w:abstractNumId="0">${level(0, 'decimal', '%1.')}${level(1, 'lowerLetter', '%1.%2)')}</w:abstractNum>` +
  `<w:abstractNum w:abstractNumId="1">${level(0, 'decimal', '%1')}${level(1, 'decimal', '%1.%2')}</w:abstractNum>` +
  '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="1"/></w:num>';

const numbered = (list: number, depth: number): string =>
  `<w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="${list}"/></w:numPr>`;
const item = (text: string, depth = 0): string => paragraph(run(text), numbered(1, depth));
const heading = (text: string, depth = 0): string =>
  paragraph(run(text), `<w:pStyle w:val="Heading${depth + 1}"/>${numbered(2, depth)}`);
const change = (id: number): string => `w:id="${id}" w:author="Tester" w:date="2024-01-02T03:04:05Z"`;

export const WORD_CONSTRUCTS = {
  headings: heading('Scope of work') + heading('Terms used', 1) + heading('Surplus heading', 1),
  numbers:
    item('First clause here') + item('Nested point here', 1) + item('Surplus clause') + item('Last clause'),
  continued: item('Resumed clause'),
  tracked:
    paragraph(
      `${run('Some ')}<w:ins ${change(1)}>${run('added words')}</w:ins>${run(' and ')}` +
        `<w:del ${change(2)}><w:r><w:delText>removed words</w:delText></w:r></w:del>${run(' finally done.')}`,
    ) +
    paragraph(
      `<w:ins ${change(3)}>${run('Surplus insertion.')}</w:ins>`,
      `<w:rPr><w:ins ${change(4)}/></w:rPr>`,
    ),
  box: paragraph(
    `${run('Leading text ')}<w:r><w:pict><v:shape xmlns:v="urn:schemas-microsoft-com:vml" style="width:120pt;height:40pt">` +
      `<v:textbox><w:txbxContent>${paragraph(run('Boxed in'))}</w:txbxContent></v:textbox></v:shape></w:pict></w:r>${run(' trailing text.')}`,
  ),
};

/** It has a header and a footer besides. */
export function wordDocument(): Buffer {
  const body = withFollowers(WORD_CONSTRUCTS, (text) => paragraph(run(text))).join('');
  const pageTexts = { header: paragraph(run('Running head')), footer: paragraph(run('Running foot')) };
  const parts = partsOf(wordFile(body, { numbering: NUMBERING, ...pageTexts }));
  parts['word/header.xml'] = parts['word/header.xml']!.replaceAll('w:header', 'w:hdr');
  parts['word/footer.xml'] = parts['word/footer.xml']!.replaceAll('w:footer', 'w:ftr');
  parts['word/document.xml'] = parts['word/document.xml']!.replace(
    '<w:sectPr/>',
    '<w:sectPr><w:headerReference w:type="default" r:id="header"/><w:footerReference w:type="default" r:id="footer"/></w:sectPr>',
  );
  return zip(parts);
}
