import type { ModelElement } from '../../../model/element.ts';
import type { Model } from '../../../model/model.ts';
import { ModelPosition } from '../../../model/position.ts';
import type { ModelWriter } from '../../../model/writer.ts';
import type { Region } from '../../../selection/region.ts';
import { textOf } from '../../../values.ts';
import { MATH_BLOCK } from '../../math/names.ts';
import type { PieceReader } from './reader.ts';

/**
 * A formula is an object, which has no place for a caret. So after `$$` and Enter the caret waits in the empty line
 * below, and keys go into the formula until `$$` or an empty line ends it.
 */
export class OpenFormula {
  /** `source` is undefined between the closing mark and the Enter that belongs to it. */
  private open: { formula: ModelElement; line: ModelElement; source: string | undefined } | undefined;

  constructor(
    model: Model,
    private readonly reader: PieceReader,
  ) {
    model.onChange(({ batch }) => {
      const { open } = this;
      if (!open) return;
      if (!open.formula.isAttached() || model.selection.main.head.parent !== open.line) this.open = undefined;
      else if (batch && batch.header.kind !== 'edit') open.source = textOf(open.formula.getAttribute('tex'));
    });
  }

  start(formula: ModelElement, line: ModelElement): void {
    const tex = textOf(formula.getAttribute('tex'));
    this.open = { formula, line, source: tex ? `${tex}\n` : '' };
  }

  takeText(writer: ModelWriter, { from, to, range }: Region, block: ModelElement): ModelPosition | undefined {
    const source = this.open?.line === block ? this.open.source : undefined;
    if (source === undefined || from.offset > 0 || !to.isAtEnd) {
      this.open = undefined;
      return undefined;
    }
    const text = block.getFlatText();
    writer.remove(range);
    this.append(writer, text);
    return from;
  }

  get takesText(): boolean {
    return this.open?.source !== undefined;
  }

  append(writer: ModelWriter, text: string): void {
    this.write(writer, (this.open?.source ?? '') + text);
  }

  takeEnter(writer: ModelWriter, block: ModelElement): ModelPosition | undefined {
    if (this.open?.line !== block || !block.isEmpty) return undefined;
    const { source } = this.open;
    if (source === undefined || /(?:^|\n)\s*$/.test(source)) this.open = undefined;
    else this.write(writer, `${source}\n`);
    return ModelPosition.at(block);
  }

  takeBackspace(writer: ModelWriter, block: ModelElement): ModelPosition | undefined {
    if (this.open?.line !== block || !block.isEmpty || !this.open.source) return undefined;
    this.write(writer, this.open.source.replace(/.$/su, ''));
    return ModelPosition.at(block);
  }

  private write(writer: ModelWriter, source: string): void {
    if (!this.open) return;
    const read = source.endsWith('$$') ? this.reader.block(`$$\n${source}`) : undefined;
    const closed = read?.name === MATH_BLOCK ? read.attributes?.tex : undefined;
    this.open.source = closed === undefined ? source : undefined;
    writer.setAttribute('tex', closed ?? source.trim(), this.open.formula);
  }
}
