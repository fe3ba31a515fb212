import type { DraftElement } from '../../../shared/conversion/upcast-builder.ts';
import { CODE_BLOCK } from '../../../shared/features/code-block/names.ts';
import { parseHtml, type ParseOptions } from '../../../shared/html/parse.ts';
import type { ElementJSON } from '../../../shared/model/element.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import type { SpanRecorder } from '../source/original.ts';
import { toolsFor } from '../tools.ts';

/** The content of a page or fragment, with no record of where it stood. */
export function readHtmlContent(text: string, options: ParseOptions): ElementJSON {
  return toolsFor('html').conversion.upcast.toSnapshot(parseHtml(text, options).body).root;
}

export function readHtml(
  text: string,
  recorder: SpanRecorder,
): { root: ElementJSON; styleSheets: readonly string[] } {
  const { schema, conversion } = toolsFor('html');
  const { body, bodySpan, spans, styleSheets } = parseHtml(text);
  const codeBlocks: DraftElement[] = [];
  const { root } = conversion.upcast.toSnapshot(body, {
    trace(element, view) {
      const span = spans.get(view);
      if (!span || schema.isInline(element)) return;
      recorder.record(element, span.start, span.end);
      if (element.name === CODE_BLOCK) codeBlocks.push(element);
    },
  });
  for (const block of codeBlocks) recordLines(block, text, recorder);
  const children = (root.children ?? [{ name: PARAGRAPH }]).filter((child) => 'name' in child);
  let end = bodySpan.start;
  for (const child of children) {
    // The root's children are written one by one whatever happens, so each needs a span, if only an empty one.
    if (!cover(child, recorder)) recorder.record(child, end, end);
    end = recorder.spanOf(child)?.end ?? end;
  }
  const [pageStart, pageEnd] = [text.slice(0, bodySpan.start), text.slice(bodySpan.end)].map((part) =>
    part.replace(/\r\n?/g, '\n'),
  );
  const attributes = pageStart?.trim() ? { attributes: { pageStart, pageEnd: pageEnd ?? '' } } : undefined;
  return { root: { ...root, ...attributes, children }, styleSheets };
}

/** Widens elements to hold their children: implied ones have no tags, and a list may follow its item's end. */
function cover(element: ElementJSON, recorder: SpanRecorder): { start: number; end: number } | undefined {
  const own = recorder.spanOf(element);
  for (const child of element.children ?? []) {
    const span = 'name' in child ? cover(child, recorder) : undefined;
    if (span) recorder.record(element, own?.start ?? span.start, span.end);
  }
  return recorder.spanOf(element);
}

/** Code without markup has its lines where the file has them, so a long listing can be saved line by line. */
function recordLines(block: DraftElement, text: string, recorder: SpanRecorder): void {
  const span = recorder.spanOf(block);
  const parts =
    span &&
    /^(<pre[^<>]*>(?:<code[^<>]*>|\r?\n)?)([^<]*)(?:<\/code>)?<\/pre>$/i.exec(
      text.slice(span.start, span.end),
    );
  if (!span || !parts) return;
  const [, open = '', code = ''] = parts;
  const lines = code.replace(/\r?\n$/, '').split('\n');
  if (lines.length !== block.children?.length) return;
  let start = span.start + open.length;
  block.children.forEach((child, index) => {
    const line = lines[index] ?? '';
    if ('name' in child) recorder.record(child, start, start + line.replace(/\r$/, '').length);
    start += line.length + 1;
  });
}
