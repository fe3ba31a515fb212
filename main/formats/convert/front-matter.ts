import { parseDocument } from 'yaml';
import type { DocumentProperties } from '../format.ts';

const KEY = /^(?:title|subtitle|authors?|date|subject|description|keywords|tags)$/;

/** What YAML or TOML front matter says about the document, and whether it says nothing else. */
export function readFrontMatter(source: string): { properties: DocumentProperties; isComplete: boolean } {
  const isToml = /^\s*[\w-]+\s*=/m.test(source) && !/^[\w-]+:/m.test(source);
  // TOML's strings and arrays are YAML's too. Its tables hold nothing that is read here.
  const [top = '', table] = isToml ? source.split(/^\[/m) : [source];
  const fields = fieldsOf(isToml ? top.replace(/^\s*([\w-]+)\s*=\s*/gm, '$1: ') : top);
  const listOf = (...keys: string[]): string[] => keys.flatMap((key) => textsOf(fields?.get(key)));
  const first = (key: string): string | undefined => listOf(key)[0];
  return {
    properties: {
      title: first('title'),
      subtitle: first('subtitle'),
      authors: listOf('author', 'authors'),
      date: first('date'),
      subject: first('subject'),
      description: first('description'),
      keywords: listOf('keywords', 'tags'),
    },
    isComplete: !!fields && table === undefined && [...fields.keys()].every((key) => KEY.test(key)),
  };
}

function fieldsOf(yaml: string): Map<string, unknown> | undefined {
  try {
    // Every value is read as text, so that a date or a title of digits stays as it was written.
    const document = parseDocument(yaml, { schema: 'failsafe' });
    const value: unknown = document.errors.length === 0 && document.toJS({ mapAsMap: true });
    if (!(value instanceof Map)) return undefined;
    return new Map(
      Array.from(value as Map<unknown, unknown>, ([key, each]) => [String(key).toLowerCase(), each]),
    );
  } catch {
    // An alias that leads nowhere, or to too much.
    return undefined;
  }
}

/** An author may be a record with a name. */
function textsOf(value: unknown): string[] {
  return (Array.isArray(value) ? (value as unknown[]) : [value]).flatMap((each) => {
    const text: unknown = each instanceof Map ? each.get('name') : each;
    return (typeof text === 'string' && text.replace(/[\s\p{Cc}]+/gu, ' ').trim()) || [];
  });
}
