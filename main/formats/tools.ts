import type { Editor } from '../../shared/editor.ts';
import { createEditor } from '../../shared/features/index.ts';
import type { DocumentFormat } from '../../shared/formats.ts';

const editors = new Map<DocumentFormat, Editor>();

/** An editor that is never edited: it lends its schema and converters. */
export function toolsFor(format: DocumentFormat): Pick<Editor, 'schema' | 'conversion'> {
  const editor = editors.get(format) ?? createEditor(format);
  editors.set(format, editor);
  return editor;
}
