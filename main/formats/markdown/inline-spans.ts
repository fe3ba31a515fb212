// A block's content is flat, with attributes on each run. Markdown's marks must nest.
import { isJsonArray, type JsonValue } from '../../../shared/json.ts';
import {
  filterAttributes,
  NO_ATTRIBUTES,
  withAttribute,
  type Attributes,
} from '../../../shared/model/attributes.ts';
import type { NodeJSON } from '../../../shared/model/element.ts';
import { appendNode } from '../../../shared/model/node-json.ts';
import type { AttributeName } from '../../../shared/names.ts';
import { SOFT_BREAK } from '../../../shared/schema/definitions.ts';
import { withAttributes } from '../nodes.ts';
import { withoutStraySpaces } from './spaces.ts';

export interface InlineMark {
  readonly key: string;
  readonly value: JsonValue;
  readonly id: string;
}

export interface InlineSpan {
  readonly mark: InlineMark;
  readonly content: (InlineSpan | NodeJSON)[];
}

const DELIMITED: readonly AttributeName[] = ['italic', 'bold', 'strikethrough'];
/** The order in which marks nest when they cover the same text, the outermost first. */
const SIMPLE: readonly AttributeName[] = ['underline', 'highlight', 'subscript', 'superscript', ...DELIMITED];

/**
 * The content as Markdown will give it back. No mark can start or end with a space, nor can a line,
 * and only text can be code. None of that shows on the page.
 */
export function asWritable(nodes: readonly NodeJSON[], keepsLineEnds: boolean): NodeJSON[] {
  const parts = withoutStraySpaces(nodes, keepsLineEnds)
    .map(withoutStaleAutolink)
    .flatMap((node): NodeJSON[] => {
      if ('name' in node)
        return [
          { name: node.name, attributes: filterAttributes(node.attributes ?? NO_ATTRIBUTES, isWritable) },
        ];
      if (node.attributes?.code ?? !DELIMITED.some((key) => node.attributes?.[key])) return [node];
      const core = node.data.trim();
      const start = node.data.indexOf(core);
      const edges = [node.data.slice(0, start), core, node.data.slice(start + core.length)];
      return edges.filter(Boolean).map((data) => ({ ...node, data }));
    });
  for (const key of DELIMITED) {
    for (const indexes of [[...parts.keys()], [...parts.keys()].reverse()]) {
      let isInside = false;
      for (const index of indexes) {
        const part = parts[index];
        if (!part?.attributes?.[key]) isInside = false;
        else if (!isSpace(part)) isInside = true;
        else if (!isInside)
          parts[index] = withAttributes(
            part,
            filterAttributes(part.attributes, (other) => other !== key),
          );
      }
    }
  }
  const joined: NodeJSON[] = [];
  for (const part of parts) appendNode(joined, withAttributes(part, part.attributes ?? NO_ATTRIBUTES));
  return joined;
}

function withoutStaleAutolink(node: NodeJSON): NodeJSON {
  const { attributes } = node;
  if (!attributes?.autolink || attributes.linkHref !== undefined) return node;
  return withAttributes(node, withAttribute(attributes, 'autolink', undefined));
}

function isWritable(key: string, value: JsonValue): boolean {
  return key !== 'code' && !(value === '' && (key === 'alt' || key === 'title'));
}

function isSpace(node: NodeJSON): boolean {
  return 'name' in node ? node.name === SOFT_BREAK : !node.attributes?.code && node.data.trim() === '';
}

/** The mark that reaches furthest goes outside, and a link is never cut in two. */
export function nestMarks(nodes: readonly NodeJSON[]): InlineSpan['content'] {
  const marks = nodes.map(({ attributes }) => (attributes ? marksOf(attributes) : []));
  const ends: Map<string, number>[] = [];
  for (let index = nodes.length - 1; index >= 0; index--) {
    ends[index] = new Map(marks[index]?.map(({ id }) => [id, ends[index + 1]?.get(id) ?? index]));
  }
  const top: InlineSpan['content'] = [];
  const open: InlineSpan[] = [];
  nodes.forEach((node, index) => {
    const endOf = ({ id }: InlineMark): number => ends[index]?.get(id) ?? -1;
    const isOpen = ({ id }: InlineMark): boolean => open.some(({ mark }) => mark.id === id);
    const link = marks[index]?.find((mark) => mark.key === 'link' && !isOpen(mark));
    const closed = open.findIndex(({ mark }) => endOf(mark) < (link ? endOf(link) : index));
    if (closed >= 0) open.length = closed;
    for (const mark of marks[index]?.filter((each) => !isOpen(each)).sort((a, b) => endOf(b) - endOf(a)) ??
      []) {
      const span = { mark, content: [] };
      (open.at(-1)?.content ?? top).push(span);
      open.push(span);
    }
    (open.at(-1)?.content ?? top).push(node);
  });
  return top;
}

function marksOf(attributes: Attributes): InlineMark[] {
  const mark = (key: string, value: JsonValue, depth = 0): InlineMark => ({
    key,
    value,
    id: JSON.stringify([key, value, depth]),
  });
  const { keptWrappers, linkHref, linkTitle = null, linkAttributes = null } = attributes;
  return [
    ...(isJsonArray(keptWrappers)
      ? keptWrappers.map((wrapper, depth) => mark('wrapper', wrapper, depth))
      : []),
    ...(linkHref === undefined
      ? []
      : [mark('link', { href: linkHref, title: linkTitle, others: linkAttributes })]),
    ...SIMPLE.filter((key) => attributes[key]).map((key) => mark(key, true)),
  ];
}
