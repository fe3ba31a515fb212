import AdmZip from 'adm-zip';
import { SaxesParser } from 'saxes';
import { expect } from 'vitest';
import { blankPackage } from '../../../main/formats/docx/blank.ts';

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
export const NAMESPACES = `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="${OFFICE}" xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"`;

export const run = (text: string, properties = '') =>
  `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${text}</w:t></w:r>`;
export const paragraph = (content: string, properties = '') =>
  `<w:p>${properties && `<w:pPr>${properties}</w:pPr>`}${content}</w:p>`;

export function partsOf(bytes: Uint8Array): Record<string, string> {
  return Object.fromEntries(
    new AdmZip(Buffer.from(bytes)).getEntries().map((entry) => [entry.entryName, entry.getData().toString()]),
  );
}

export function zip(parts: Record<string, string>) {
  const archive = new AdmZip();
  for (const [name, content] of Object.entries(parts)) archive.addFile(name, Buffer.from(content));
  return archive.toBuffer();
}

/** A Word file with this body, and with the content of companion parts such as `footnotes` by their kind. */
export function wordFile(body: string, companions: Record<string, string> = {}) {
  const parts = partsOf(blankPackage());
  parts['word/document.xml'] = `<w:document ${NAMESPACES}><w:body>${body}<w:sectPr/></w:body></w:document>`;
  for (const [kind, content] of Object.entries(companions)) {
    const name = `word/${kind}.xml`;
    if (!parts[name]) {
      const add = (part: string, xml: string) => (parts[part] = parts[part].replace(/(?=<\/\w+>$)/, xml));
      add(
        'word/_rels/document.xml.rels',
        `<Relationship Id="${kind}" Type="${OFFICE}/${kind}" Target="${kind}.xml"/>`,
      );
      add(
        '[Content_Types].xml',
        `<Override PartName="/${name}" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml"/>`,
      );
    }
    parts[name] = `<w:${kind} ${NAMESPACES}>${content}</w:${kind}>`;
  }
  return zip(parts);
}

export function bodyOf(bytes: Uint8Array) {
  return /<w:body>(.*)<w:sectPr\/><\/w:body>/s.exec(partsOf(bytes)['word/document.xml'])![1];
}

/** Checks the parts that differ from those of `original` for what makes Word refuse a file. */
export function expectSound(bytes: Uint8Array, original?: Uint8Array) {
  const [parts, before] = [partsOf(bytes), original ? partsOf(original) : {}];
  const all = (text: string | undefined, pattern: RegExp) =>
    Array.from(text?.matchAll(pattern) ?? [], ([, id]) => id).sort();
  for (const [name, xml] of Object.entries(parts)) {
    if (xml === before[name]) continue;
    if (!(name in before) && !/\.rels$|^\[/.test(name))
      expect(parts['[Content_Types].xml']).toContain(`"/${name}"`);
    if (!/\.(xml|rels)$/.test(name)) continue;
    new SaxesParser({ xmlns: true, fileName: name }).write(xml).close();
    const defined: [RegExp, string[]][] = [
      [
        / r:(?:id|embed|link)="([^"]+)"/g,
        all(parts[name.replace(/[^/]+$/, '_rels/$&.rels')], / Id="([^"]+)"/g),
      ],
      [/<w:numId w:val="([1-9]\d*)"/g, all(parts['word/numbering.xml'], /<w:num w:numId="(\d+)"/g)],
      [
        /<w:footnoteReference [^>]*w:id="(\d+)"/g,
        all(parts['word/footnotes.xml'], /<w:footnote [^>]*w:id="(\d+)"/g),
      ],
      [
        /<w:comment(?:Range\w+|Reference) w:id="(\d+)"/g,
        all(parts['word/comments.xml'], /<w:comment [^>]*w:id="(\d+)"/g),
      ],
      [/<w:[pr]Style w:val="([^"]+)"/g, all(parts['word/styles.xml'], /:styleId="([^"]+)"/g)],
    ];
    for (const [use, known] of defined) {
      const tolerated = new Set([...known, ...all(before[name], use)]);
      expect(
        all(xml, use).filter((id) => !tolerated.has(id)),
        `${name} ${use}`,
      ).toEqual([]);
    }
    const faultsIn = (text = '') => {
      const surplus = (start: RegExp, end: RegExp) =>
        Math.abs(all(text, start).length - all(text, end).length);
      const repeats = (pattern: RegExp) => all(text, pattern).length - new Set(all(text, pattern)).size;
      return [
        surplus(/fldCharType="(begin)"/g, /fldCharType="(end)"/g),
        surplus(/<w:(bookmarkStart) /g, /<w:(bookmarkEnd) /g),
        surplus(/<w:(commentRangeStart) /g, /<w:(commentRangeEnd) /g),
        repeats(/<w:bookmarkStart [^>]*w:id="(\d+)"/g),
        repeats(/<w:(?:ins|del) [^>]*w:id="(\d+)"/g),
        repeats(/<wp:docPr [^>]*id="(\d+)"/g),
      ];
    };
    const allowed = faultsIn(before[name]);
    expect(
      faultsIn(xml).map((count, index) => Math.max(count - allowed[index], 0)),
      name,
    ).toEqual([0, 0, 0, 0, 0, 0]);
  }
}
