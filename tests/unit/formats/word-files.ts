import AdmZip from 'adm-zip';
import { blankPackage } from '../../../main/formats/docx/blank.ts';

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const NAMESPACES = `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="${OFFICE}" xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"`;

export const run = (text: string, properties = '') =>
  `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${text}</w:t></w:r>`;
export const paragraph = (content: string, properties = '') =>
  `<w:p>${properties && `<w:pPr>${properties}</w:pPr>`}${content}</w:p>`;

export function partsOf(bytes: Uint8Array, encoding: BufferEncoding = 'utf8'): Record<string, string> {
  return Object.fromEntries(
    new AdmZip(Buffer.from(bytes))
      .getEntries()
      .map((entry) => [entry.entryName, entry.getData().toString(encoding)]),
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
