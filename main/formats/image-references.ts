// Every way in which a document names an image: as one of its own, in raw HTML, in a style, or as a link's target.
import { decodeHTMLAttribute } from 'entities';
import { isJsonArray, isJsonObject, type JsonValue } from '../../shared/json.ts';
import type { ModelChild } from '../../shared/model/node.ts';
import type { Model } from '../../shared/model/model.ts';
import type { ModelParent } from '../../shared/model/parent.ts';
import { ModelRange } from '../../shared/model/range.ts';
import type { ModelElement } from '../../shared/model/element.ts';
import type { AttributeName } from '../../shared/names.ts';

type Rename = (address: string) => string;

const IMAGE_NAME = /\.(?:png|jpe?g|gif|webp|avif|bmp|ico|svg)(?:[?#]|$)/i;
const IN_HTML = /(?<=\s)(src|srcset|poster|background|href)(\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+))/gi;
const IN_CSS = /(?<=url\(\s?["']?)[^"'()\s][^"'()]*(?=["']?\s?\))/gi;

/** The model's attributes that may hold addresses, by the HTML attribute that they stand for. */
const HOLDERS: readonly (readonly [AttributeName, string])[] = [
  ['src', 'src'],
  ['linkHref', 'href'],
  ['source', 'html'],
  ['pageStart', 'html'],
  ['imageAttributes', ''],
  ['keptAttributes', ''],
  ['keptWrappers', ''],
];

export function imageReferencesIn(root: ModelElement): Set<string> {
  const addresses = new Set<string>();
  const note: Rename = (address) => (addresses.add(address), address);
  for (const node of nodesIn(root, [root])) {
    for (const [key, kind] of HOLDERS) renamedValue(node.getAttribute(key), kind, note);
    if (isRawLine(node)) renamedHtml(node.getFlatText(), note);
  }
  return addresses;
}

export function renameImageReferences(model: Model, renamed: ReadonlyMap<string, string>): void {
  const rename: Rename = (address) => renamed.get(address) ?? address;
  // Texts are joined and split as they change, so all places are taken before the first change.
  const changes = nodesIn(model.root, [model.root]).flatMap((node) =>
    HOLDERS.flatMap(([key, kind]) => {
      const old = node.getAttribute(key);
      const value = renamedValue(old, kind, rename);
      if (value === undefined || JSON.stringify(value) === JSON.stringify(old)) return [];
      return [{ key, value, place: node.is('element') ? node : ModelRange.on(node) }];
    }),
  );
  model.change((writer) => {
    for (const { key, value, place } of changes) writer.setAttribute(key, value, place);
    for (const line of nodesIn(model.root, []).filter(isRawLine)) {
      const text = renamedHtml(line.getFlatText(), rename);
      if (text === line.getFlatText()) continue;
      writer.remove(ModelRange.in(line));
      writer.insertText(text, undefined, ModelRange.in(line).start);
    }
  });
}

function nodesIn(parent: ModelParent, nodes: ModelChild[]): ModelChild[] {
  for (const child of parent.getChildren()) {
    nodes.push(child);
    if (child.is('element')) nodesIn(child, nodes);
  }
  return nodes;
}

function isRawLine(node: ModelChild): node is ModelElement {
  return node.is('element') && node.parent?.getAttribute('verbatim') === 'html';
}

function renamedValue(value: JsonValue | undefined, kind: string, rename: Rename): JsonValue | undefined {
  if (isJsonArray(value)) return value.map((each) => renamedValue(each, kind, rename) ?? null);
  if (isJsonObject(value))
    return Object.fromEntries(
      Object.entries(value).map(([key, each]) => [key, renamedValue(each, key, rename) ?? null]),
    );
  return typeof value === 'string' ? renamedText(value, kind, rename) : value;
}

function renamedText(text: string, kind: string, rename: Rename): string {
  if (kind === 'html') return renamedHtml(text, rename);
  if (kind === 'style') return text.replace(IN_CSS, rename);
  if (kind === 'srcset') return text.replace(/(?<=^\s*|,\s*)[^\s,]+/g, rename);
  const isImage = kind === 'href' ? IMAGE_NAME.test(text) : /^(?:src|poster|background)$/.test(kind);
  return isImage ? rename(text) : text;
}

function renamedHtml(html: string, rename: Rename): string {
  return html
    .replace(
      IN_HTML,
      (whole, name: string, equals: string, double?: string, single?: string, bare?: string) => {
        const old = decodeHTMLAttribute(double ?? single ?? bare ?? '');
        const value = renamedText(old, name.toLowerCase(), rename);
        return value === old
          ? whole
          : `${name}${equals}"${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
      },
    )
    .replace(IN_CSS, rename);
}
