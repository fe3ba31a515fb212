import { bisect } from '../../bisect.ts';
import { countBefore, textBlocksOf } from '../../editing/text-blocks.ts';
import type { ModelElement } from '../../model/element.ts';
import type { Model } from '../../model/model.ts';
import { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { Schema } from '../../schema/schema.ts';

/** A place in the searched texts: the index of a text, and an offset in it. */
export type PassagePlace = readonly [text: number, offset: number];

/**
 * A document as the plain texts that are searched. Each is one block, or with `joinsBlocks` a run of blocks with `\n`
 * between them. A run ends at an object or a cell's edge, which replacing a match across would destroy.
 */
export class Passages {
  readonly texts: readonly string[];
  private readonly blocks: readonly ModelElement[];
  /** Where each block's text starts. */
  private readonly starts: readonly PassagePlace[];

  constructor(
    model: Model,
    readonly joinsBlocks: boolean,
  ) {
    const texts: string[] = [];
    this.blocks = textBlocksOf(model);
    this.starts = this.blocks.map((block, index, blocks) => {
      const previous = blocks[index - 1];
      const goesOn = joinsBlocks && previous && areNeighbours(model.schema, previous, block);
      const before = goesOn ? `${texts.pop() ?? ''}\n` : '';
      return [texts.push(before + block.getFlatText()) - 1, before.length];
    });
    this.texts = texts;
  }

  positionAt(place: PassagePlace): ModelPosition | undefined {
    const { blocks, starts } = this;
    const index = this.joinsBlocks
      ? bisect(0, starts.length, (at) => comparePlaces(starts[at] ?? place, place) > 0) - 1
      : place[0];
    const [block, start] = [blocks[index], starts[index]];
    return block && start && ModelPosition.at(block, place[1] - start[1]);
  }

  /** From between blocks, the start of the next text. */
  placeOf(position: ModelPosition): PassagePlace {
    const before = countBefore(this.blocks, position);
    const own = this.blocks[before - 1] === position.parent ? this.starts[before - 1] : undefined;
    return own ? [own[0], own[1] + position.offset] : (this.starts[before] ?? [this.texts.length, 0]);
  }
}

export function comparePlaces(one: PassagePlace, other: PassagePlace): number {
  return one[0] - other[0] || one[1] - other[1];
}

function areNeighbours(schema: Schema, first: ModelElement, second: ModelElement): boolean {
  const between = new ModelRange(ModelPosition.at(first, 'end'), ModelPosition.at(second));
  return (
    schema.getLimitElement(between.start) === schema.getLimitElement(between.end) &&
    ![...between.getItems()].some((item) => schema.isObject(item))
  );
}
