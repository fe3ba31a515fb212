// Bracket notation: `<paragraph>fo[o<$text bold="true">ba]r</$text></paragraph>`.
import { isJsonArray, isJsonObject, type JsonValue } from '../../../shared/json.ts';
import { ModelElement } from '../../../shared/model/element.ts';
import { ModelDocumentFragment } from '../../../shared/model/fragment.ts';
import type { Model } from '../../../shared/model/model.ts';
import type { ModelItem } from '../../../shared/model/node.ts';
import type { ModelParent } from '../../../shared/model/parent.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { ModelText } from '../../../shared/model/text.ts';
import { RegionSet } from '../../../shared/selection/region-set.ts';
import { Region } from '../../../shared/selection/region.ts';

const TOKEN = /<(\/?)([\w$]+)((?:\s+[\w$-]+="[^"]*")*)\s*(\/?)>|([[\]])|([^<[\]]+)/g;
const ENTITIES: Record<string, string> = { '&lt;': '<', '&quot;': '"', '&lsqb;': '[', '&rsqb;': ']' };

const unescape = (text: string) => text.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity);

function parseValue(key: string, text: string): JsonValue {
  if (key.endsWith('Id')) return text;
  return /^(true|false|-?\d+(\.\d+)?|[[{].*)$/.test(text) ? JSON.parse(text) : text;
}

/** The content, and the paths of each pair of brackets. */
export function parse(notation: string) {
  const fragment = new ModelDocumentFragment();
  const brackets: number[][] = [];
  let parent: ModelParent = fragment;
  let textAttributes = {};
  for (const [, closing, name, attributeText, selfClosing, bracket, text] of notation.matchAll(TOKEN)) {
    const pairs = [...(attributeText ?? '').matchAll(/([\w$-]+)="([^"]*)"/g)];
    const attributes = Object.fromEntries(
      pairs.map(([, key, value]) => [key, parseValue(key, unescape(value))]),
    );
    if (bracket) brackets.push([...parent.getPath(), parent.maxOffset]);
    else if (text) parent.appendChild(new ModelText(unescape(text), textAttributes));
    else if (name === '$text') textAttributes = attributes;
    else if (closing) parent = parent.parent!;
    else {
      const element = new ModelElement(name, attributes);
      parent.appendChild(element);
      if (!selfClosing) parent = element;
    }
  }
  const ranges = brackets.flatMap((start, index) => (index % 2 ? [] : [{ start, end: brackets[index + 1] }]));
  return { fragment, ranges };
}

/** `backward` concerns the last range. */
export function toRegions(model: Model, ranges: ReturnType<typeof parse>['ranges'], backward = false) {
  return ranges.map((json, index) =>
    Region.of(ModelRange.fromJSON(json, model.root), backward && index === ranges.length - 1),
  );
}

/** Replaces the document and its selection, and forgets the history. */
export function setData(model: Model, notation: string, { backward = false } = {}) {
  const { fragment, ranges } = parse(notation);
  model.change((writer) => {
    for (const { name } of [...model.markers]) writer.removeMarker(name);
    writer.remove(ModelRange.in(model.root));
    writer.insert(fragment, model.root);
    const regions = toRegions(model, ranges, backward);
    writer.setSelection(regions.length ? new RegionSet(regions) : ModelPosition.at(model.root));
  });
  model.resume({ version: model.version });
}

export function getData(model: Model, { withoutSelection = false } = {}) {
  return stringify(model.root, withoutSelection ? [] : model.selection.getRanges());
}

export function stringify(root: ModelParent, ranges: readonly ModelRange[] = []) {
  const marks = new Map<string, string>();
  for (const { start, end } of ranges) {
    marks.set(start.path.join(), `${marks.get(start.path.join()) ?? ''}[`);
    marks.set(end.path.join(), `${marks.get(end.path.join()) ?? ''}]`);
  }
  const write = (parent: ModelParent, path: number[]): string => {
    const markAt = (offset: number) => marks.get([...path, offset].join()) ?? '';
    let output = '';
    for (const node of parent.getChildren()) {
      const start = node.startOffset!;
      output += markAt(start);
      if (node.is('element')) {
        output += `<${node.name}${writeAttributes(node)}>${write(node, [...path, start])}</${node.name}>`;
        continue;
      }
      const text = node.data.replace(/[^]/g, (unit, index) => (index ? markAt(start + index) : '') + unit);
      const attributes = writeAttributes(node);
      output += attributes ? `<$text${attributes}>${text}</$text>` : text;
    }
    return output + markAt(parent.maxOffset);
  };
  return write(root, []);
}

function writeAttributes(item: ModelItem) {
  const show = (value: JsonValue) =>
    isJsonArray(value) || isJsonObject(value)
      ? JSON.stringify(value).replaceAll('"', '&quot;')
      : String(value);
  return [...item.getAttributes()]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, value]) => ` ${key}="${show(value)}"`)
    .join('');
}
