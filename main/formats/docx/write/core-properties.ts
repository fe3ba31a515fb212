import type { DocumentProperties } from '../../format.ts';
import type { PackageEditor } from '../package/package-editor.ts';
import { escapeText, tag } from '../package/xml.ts';

const NAMESPACES = {
  'xmlns:cp': 'http://schemas.openxmlformats.org/package/2006/metadata/core-properties',
  'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
};

/** For a new file, which has none yet. */
export function addCoreProperties(editor: PackageEditor, properties: DocumentProperties): void {
  const { title, authors, subject, description, keywords } = properties;
  const values = {
    'dc:title': title,
    'dc:creator': authors.join('; '),
    'dc:subject': subject,
    'dc:description': description,
    'cp:keywords': keywords.join(', '),
  };
  const xml = Object.entries(values)
    .map(([name, value]) => (value ? tag(name, {}, escapeText(value)) : ''))
    .join('');
  if (xml === '') return;
  editor.addPackagePart(
    'docProps/core.xml',
    'core-properties',
    'application/vnd.openxmlformats-package.core-properties+xml',
    tag('cp:coreProperties', NAMESPACES, xml),
  );
}
