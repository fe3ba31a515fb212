import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const SHARED = join(import.meta.dirname, '../../../shared').replaceAll('\\', '/');
const PROBE = `${SHARED}/probe.ts`;

const PREAMBLE = `import type { Editor, ElementJSON, ModelElement, ModelRange, ModelWriter } from './index.ts';
declare const editor: Editor, writer: ModelWriter, element: ModelElement, json: ElementJSON, range: ModelRange;`;

/** Each statement as it is meant, and with a mistake. */
const STATEMENTS = [
  [`editor.execute('bold')`, `editor.execute('bolt')`],
  [`editor.query('link')`, `editor.query('lnik')`],
  [`editor.addCommand('undo', { execute() {} })`, `editor.addCommand('udno', { execute() {} })`],
  [`editor.execute('link', { href: '#' })`, `editor.execute('link', { herf: '#' })`],
  [`editor.execute('heading', 'heading6')`, `editor.execute('heading', 'heading7')`],
  [`editor.execute('input', 'a')`, `editor.execute('input')`],
  [`editor.execute('listStart', 2)`, `editor.execute('listStart', '2')`],
  [`element.name === 'paragraph'`, `element.name === 'paragraf'`],
  [`json.name === 'table'`, `json.name === 'tabel'`],
  [`element.is('element', 'list')`, `element.is('element', 'lsit')`],
  [`element.findAncestor('listItem')`, `element.findAncestor('listitem')`],
  [`writer.rename(element, 'codeLine')`, `writer.rename(element, 'codLine')`],
  [`editor.schema.extend('$text', {})`, `editor.schema.extend('$txt', {})`],
  [`element.getAttribute('src')`, `element.getAttribute('scr')`],
  [`json.attributes?.alt`, `json.attributes?.atl`],
  [`writer.createText('', { bold: true })`, `writer.createText('', { bolt: true })`],
  [
    `editor.conversion.for('downcast').attributeToElement({ model: 'code', view: 'tt' })`,
    `editor.conversion.for('downcast').attributeToElement({ model: 'coed', view: 'tt' })`,
  ],
  [`writer.addMarker('comment:1', { range })`, `writer.addMarker('coment:1', { range })`],
  [`editor.model.markers.getMarkersGroup('word')`, `editor.model.markers.getMarkersGroup('wrod')`],
].map(([right = '', wrong = '']) => ({ right, wrong }));

/** The statements that do not compile, and the messages of any errors elsewhere in the engine. */
function refused(isStrict: boolean): string[] {
  const lines = [...PREAMBLE.split('\n'), ...STATEMENTS.flatMap(({ right, wrong }) => [right, wrong])];
  const { config } = ts.readConfigFile(`${SHARED}/tsconfig.json`, ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, SHARED);
  const registries = fileNames.filter((name) => /names(?:\.d)?\.ts$/.test(name));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === PROBE ? lines.join(';\n') : ts.sys.readFile(name));
  const program = ts.createProgram([PROBE, ...(isStrict ? registries : [])], options, host);
  // The type check covers the engine with the switch. Without it, users of `index.ts` compile the engine too.
  const errors = program.getSemanticDiagnostics(isStrict ? program.getSourceFile(PROBE) : undefined);
  const found = errors.map(({ file, start = 0, messageText }) =>
    file?.fileName === PROBE
      ? lines[file.getLineAndCharacterOfPosition(start).line]!
      : `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
  );
  return [...new Set(found)];
}

test('in the product a misspelt name or a wrong argument does not compile', () => {
  expect(refused(true)).toEqual(STATEMENTS.map(({ wrong }) => wrong));
}, 120_000);

test('the public API takes any string as a name', () => {
  expect(refused(false)).toEqual([]);
}, 120_000);
