import AdmZip from 'adm-zip';
import { namespaceOf, relationshipType } from './package/namespaces.ts';
import { XML_DECLARATION } from './package/package-editor.ts';
import { CONTENT_TYPES } from './package/package.ts';
import { tag } from './package/xml.ts';
import { builtInStyles, DEFAULT_STYLES, styleXml } from './write/built-in-styles.ts';

const WORD_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
const A4_PAGE =
  '<w:pgSz w:w="11906" w:h="16838"/>' +
  '<w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="708" w:footer="708" w:gutter="0"/>';
/** Without it Word opens the file in compatibility mode. */
const CURRENT_WORD =
  '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>';

/** An empty Word document. Every new one is this, edited. */
export function blankPackage(): Uint8Array {
  const inWord = { 'xmlns:w': namespaceOf('w', false) };
  // pandoc finds a picture only if the root declares these.
  const forPictures = { 'xmlns:r': namespaceOf('r', false), 'xmlns:wp': namespaceOf('wp', false) };
  const relationships = (targets: Readonly<Record<string, string>>): string => {
    const each = Object.entries(targets).map(([kind, Target], index) =>
      tag('Relationship', { Id: `rId${index + 1}`, Type: relationshipType(kind, false), Target }),
    );
    return tag('Relationships', { xmlns: namespaceOf('rel', false) }, each.join(''));
  };
  const types = [
    tag('Default', {
      Extension: 'rels',
      ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
    }),
    tag('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    ...Object.entries({ document: 'document.main', styles: 'styles', settings: 'settings' }).map(
      ([part, type]) =>
        tag('Override', { PartName: `/word/${part}.xml`, ContentType: `${WORD_TYPE}.${type}+xml` }),
    ),
  ];
  const styles = [...builtInStyles(false)].map(([name, style]) => styleXml(name, style, 'Normal'));
  const parts = {
    [CONTENT_TYPES]: tag('Types', { xmlns: namespaceOf('types', false) }, types.join('')),
    '_rels/.rels': relationships({ officeDocument: 'word/document.xml' }),
    'word/document.xml': tag(
      'w:document',
      { ...inWord, ...forPictures },
      `<w:body><w:p/><w:sectPr>${A4_PAGE}</w:sectPr></w:body>`,
    ),
    'word/_rels/document.xml.rels': relationships({ styles: 'styles.xml', settings: 'settings.xml' }),
    'word/styles.xml': tag('w:styles', inWord, DEFAULT_STYLES + styles.join('')),
    'word/settings.xml': tag('w:settings', inWord, tag('w:compat', {}, CURRENT_WORD)),
  };
  const archive = new AdmZip(undefined, { noSort: true });
  for (const [name, xml] of Object.entries(parts)) archive.addFile(name, Buffer.from(XML_DECLARATION + xml));
  return archive.toBuffer();
}
