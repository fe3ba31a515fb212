import { TABLE_ROW } from '../../../shared/features/table/names.ts';
import { isJsonObject, type JsonValue } from '../../../shared/json.ts';
import type { ElementJSON, NodeJSON } from '../../../shared/model/element.ts';
import type { AttributeName } from '../../../shared/names.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import { StylesMap } from '../../../shared/view/styles/styles-map.ts';
import { isTextBlock } from '../nodes.ts';

/** The line that ends a container. */
export const CLOSE = '>';

/** These record how something is spelled in the file, not what it is. */
const UNCOMPARED: ReadonlySet<string> = new Set<AttributeName>(['bare', 'autolink', 'endsLine', 'spelling']);

/**
 * Content as lines that are equal when it is: one for each text block or object, and two around a container.
 * A `rough` outline leaves out empty paragraphs and most attributes of containers.
 */
export function outline(nodes: readonly NodeJSON[], rough: boolean, lines: string[] = []): string[] {
  for (const node of nodes) {
    if (!('name' in node)) continue;
    const { name, children = [] } = node;
    if (isTextBlock(name) || (children.length === 0 && name !== TABLE_ROW)) {
      if (!rough || name !== PARAGRAPH || children.length > 0) lines.push(describe(node));
    } else {
      lines.push(rough ? opening(node) : describe({ ...node, children: [] }));
      outline(children, rough, lines);
      lines.push(CLOSE);
    }
  }
  return lines;
}

/** The line that starts a container in a rough outline. */
export function opening({ name, attributes }: Pick<ElementJSON, 'name' | 'attributes'>): string {
  return `<${name} ${JSON.stringify(attributes?.listType ?? '')}`;
}

/** The text in an outline, without its spaces. */
export function charactersOf(lines: readonly string[]): string {
  return lines
    .flatMap((line) => line.split('\0').filter((_, index) => index % 2 === 1))
    .join('')
    .replace(/\s/g, '');
}

/** One line for an element. Each run of text stands between two NULs, by which `charactersOf` finds it. */
function describe({ name, attributes, children = [] }: ElementJSON): string {
  let [content, format] = ['', ''];
  for (const child of children) {
    if ('name' in child) {
      content += describe(child);
      format = '';
    } else {
      const own = attributesOf(child);
      // Neighbours with the same attributes make one run, so the NUL that closed the first is taken off.
      if (own === format) content = `${content.slice(0, -1)}${child.data}\0`;
      else content += `${own}\0${child.data}\0`;
      format = own;
    }
  }
  return `${name}${attributesOf({ attributes })}(${content})`;
}

function attributesOf({ attributes }: Pick<NodeJSON, 'attributes'>): string {
  return attributes ? JSON.stringify(attributes, canonical) : '{}';
}

function canonical(key: string, value: JsonValue): JsonValue | undefined {
  if (UNCOMPARED.has(key)) return undefined;
  if (key === 'style' && typeof value === 'string') return new StylesMap().setTo(value).toString();
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
