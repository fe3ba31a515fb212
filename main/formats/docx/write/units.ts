// A paragraph as a row of units, one a character, object or mark, in which what is new can be told from what was read.
import type { JsonValue } from '../../../../shared/json.ts';
import { NO_ATTRIBUTES, type Attributes } from '../../../../shared/model/attributes.ts';
import type { ModelElement } from '../../../../shared/model/element.ts';
import type { ElementName } from '../../../../shared/names.ts';
import { align } from '../../source/align.ts';
import type { Piece } from '../read/inline.ts';
import type { PlacedEdge } from './edges.ts';
import { isProperty } from './paragraph-properties.ts';

export interface Unit {
  readonly name: ElementName | '$edge';
  /** Characters, or an edge's XML. */
  text: string;
  readonly attributes: Attributes;
  readonly edge?: PlacedEdge;
  /** Where in the file's paragraph it came from, or the text that it was typed into. */
  piece?: Piece;
}

/** With `splits`, text comes a character at a time. */
export function unitsOf(paragraph: ModelElement, edges: readonly PlacedEdge[], splits: boolean): Unit[] {
  const units: Unit[] = [];
  let [offset, next] = [0, 0];
  const addEdges = (): void => {
    for (let edge = edges[next]; edge && edge.offset <= offset; edge = edges[++next]) {
      units.push({ name: '$edge', text: edge.xml, attributes: NO_ATTRIBUTES, edge });
    }
  };
  for (const node of paragraph.getChildren()) {
    const { name, attributes } = node;
    for (const text of !node.is('$text') ? [' '] : splits || edges.length > 0 ? node.data : [node.data]) {
      addEdges();
      if (!isProperty(node)) units.push({ name, text, attributes });
      offset += text.length;
    }
  }
  addEdges();
  return units;
}

/** Gives each unit that the file already has its piece. Typed text joins the piece that it was typed into. */
export function tracePieces(units: readonly Unit[], pieces: readonly Piece[]): void {
  const ids = new AttributeIds();
  const keyOf = ({ name, text, attributes }: Unit): string => `${name}${ids.of(attributes)} ${text}`;
  const old = pieces.flatMap((piece): Unit[] => {
    const { content } = piece;
    if ('mark' in content)
      return [{ name: '$edge', text: content.mark.xml, attributes: NO_ATTRIBUTES, piece }];
    const { attributes = NO_ATTRIBUTES } = content;
    if ('name' in content) return [{ name: content.name, text: ' ', attributes, piece }];
    return Array.from(content.data, (text) => ({ name: '$text', text, attributes, piece }));
  });
  align(units.map(keyOf), old.map(keyOf)).forEach((partner, index) => {
    const unit = units[index];
    if (unit) unit.piece = old[partner]?.piece;
  });
  for (const row of [units, units.toReversed()]) {
    row.forEach((unit, index) => {
      const neighbour = row[index - 1];
      const isTyped = !unit.piece && unit.name === '$text' && !SPECIAL_CHARACTER.test(unit.text);
      if (isTyped && neighbour?.piece?.holder && ids.of(neighbour.attributes) === ids.of(unit.attributes))
        unit.piece = neighbour.piece;
    });
  }
}

/** Those that are elements of their own in a run. */
export const SPECIAL_CHARACTER = /([\t\u2011\u00AD])/;

export function joinCharacters(units: readonly Unit[]): Unit[] {
  const joined: Unit[] = [];
  for (const unit of units) {
    const last = joined.at(-1);
    const isSameText =
      unit.name === '$text' &&
      last?.name === '$text' &&
      last.attributes === unit.attributes &&
      last.piece === unit.piece;
    if (isSameText && (unit.piece?.holder ?? !unit.piece)) last.text += unit.text;
    else joined.push(unit);
  }
  return joined;
}

/** Equal numbers for equal attributes. */
class AttributeIds {
  private readonly byObject = new Map<Attributes, number>();
  private readonly byText = new Map<string, number>();

  of(attributes: Attributes): number {
    let id = this.byObject.get(attributes);
    if (id === undefined) {
      const entries: [string, JsonValue][] = Object.entries(attributes).sort(([a], [b]) => (a < b ? -1 : 1));
      // Read alone, a paragraph does not know the name of a move that began before it.
      const text = JSON.stringify(entries, (key, value: JsonValue) => (key === 'move' ? undefined : value));
      id = this.byText.get(text) ?? this.byText.size;
      this.byText.set(text, id);
      this.byObject.set(attributes, id);
    }
    return id;
  }
}
