import type { DraftElement } from '../../../shared/conversion/upcast-builder.ts';
import type { ElementJSON } from '../../../shared/model/element.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import type { SpanRecorder } from '../source/original.ts';
import type { Syntax } from '../source/syntax.ts';
import { TextFormat } from '../source/text-format.ts';
import { textTarget } from './target.ts';

export const textFormat = new TextFormat({
  name: 'text',
  target: textTarget,
  parse: (text, recorder) => ({ root: readLines(text, recorder) }),
  syntaxFor: () => syntax,
});

function paragraphOf(line: string): DraftElement {
  return line ? { name: PARAGRAPH, children: [{ data: line }] } : { name: PARAGRAPH };
}

/** A paragraph a line. The line end that finishes the file starts no further line. */
function readLines(text: string, recorder?: SpanRecorder): ElementJSON {
  const children: ElementJSON[] = [];
  for (const { 1: line = '', index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (index === text.length && index > 0) break;
    const paragraph = paragraphOf(line);
    recorder?.record(paragraph, index, index + line.length);
    children.push(paragraph);
  }
  return { name: '$root', children };
}

const syntax: Syntax = {
  write: (line) => line.getFlatText(),
  frame(element, _, kept) {
    if (element.parent) return undefined;
    // An empty last line exists only if a line end follows it.
    const endsEmpty = element.childCount > 1 && element.getChildElements().at(-1)?.isEmpty;
    const close = kept?.original.text ? kept.close || (endsEmpty ? '\n' : '') : '\n';
    return { open: '', close, margin: '' };
  },
  separator: ({ own }) => own ?? '\n',
  fits: () => true,
  omits: () => false,
  isBlank: () => true,
  marginOf: () => '',
  moveToMargin: (text) => text,
  tokenize: (text) => [{ text, key: text }],
  readElement: (text) => readLines(text).children ?? [],
  readDocument: (text) => readLines(text),
  hasFarEffects: false,
};
