import type { Construct } from '../../../markdown/constructs.ts';
import type { ModelElement } from '../../../model/element.ts';
import type { Model, ModelChange } from '../../../model/model.ts';
import { ModelPosition } from '../../../model/position.ts';
import type { ModelWriter } from '../../../model/writer.ts';
import type { Region } from '../../../selection/region.ts';
import { continueWith } from '../../typing/input.ts';
import { cellsOf, keepsOpaque } from './cells.ts';
import type { PieceReader } from './reader.ts';
import { REACH, TypingRun, type TypedStretch } from './run.ts';

/** A key that may end a construct: a closing mark, or whatever a backslash escapes. */
const CLOSES = /(?:[*_~`$)\]>;]|\\[^\p{L}\p{N}\s])$/u;
const ENDS_ADDRESS = /(?:www\.|:\/\/|@)\S*\s$/;

/** Formats inline Markdown as the parser finds it finished. Text that was there before is never formatted by itself. */
export class InlineTyping {
  private run: TypingRun | undefined;

  constructor(
    private readonly model: Model,
    private readonly reader: PieceReader,
  ) {
    model.onChange((change) => {
      if (change.batch && !this.survives(change)) this.run = undefined;
    });
  }

  /** The run that the caret is in, which is an empty one if nothing has been typed there. */
  runAt(block: ModelElement, offset: number): TypingRun {
    const { run } = this;
    if (run?.block === block && run.caret === offset && run.size === block.maxOffset) return run;
    return (this.run = new TypingRun(block, offset, offset));
  }

  /** Gives back the marks of whatever the new text has made mean something else. */
  noteText(writer: ModelWriter, { from, to }: Region, block: ModelElement): ModelPosition {
    const length = to.offset - from.offset;
    const run =
      this.run?.block === block && this.run.grow(from.offset, length)
        ? this.run
        : (this.run = new TypingRun(block, from.offset, to.offset));
    if (run.formattedEnd === from.offset || (run.formattedEnd >= 0 && closes(run))) {
      const stretch = run.read(run.caret - REACH, run.caret + 1);
      const { found } = this.reader.constructs(stretch.source);
      run.unformat(writer, outdatedIn(stretch, found));
    }
    return ModelPosition.at(block, run.caret);
  }

  formatAtKey(writer: ModelWriter, { head }: Region, block: ModelElement): ModelPosition | undefined {
    const run = this.runAt(block, head.offset);
    // Of several carets only the last has a run.
    run.start = Math.min(run.start, Math.max(head.offset - 1, 0));
    const before = block.getFlatText(head.offset - REACH, head.offset);
    const isSpace = /\s/.test(before.slice(-1));
    const lastWord = before.slice(before.lastIndexOf(' ', before.length - 2) + 1);
    if (isSpace ? !run.isWaiting && !ENDS_ADDRESS.test(lastWord) : !closes(run)) return undefined;

    const stretch = run.read(run.caret - REACH, run.caret + 1);
    const { found, unfinishedAt } = this.reader.constructs(stretch.source);
    const caret = stretch.indexOf(run.caret);
    const { source } = stretch;
    const ripe = newIn(run, stretch, found).filter((construct) => {
      const { start, end } = construct;
      // In `**a*` the parser sees emphasis, but the writer is halfway through a closing mark.
      const isHalfClosed =
        end === caret && /[*_]/.test(source.charAt(start)) && source[start - 1] === source[start];
      return (
        reachOf(construct, source) <= caret &&
        end <= unfinishedAt &&
        !isHalfClosed &&
        !lacksAddress(construct)
      );
    });
    run.isWaiting = !isSpace && ripe.length === 0;
    run.format(writer, stretch, ripe);
    return ripe.length > 0 ? ModelPosition.at(block, run.caret) : undefined;
  }

  /** The line is over, so nothing in it is unfinished any more. */
  formatAtBreak(writer: ModelWriter, { head }: Region, block: ModelElement): ModelPosition {
    const run = this.runAt(block, head.offset);
    const stretch = run.read(run.caret - REACH, run.caret + REACH);
    run.format(writer, stretch, this.typedIn(run, stretch, this.reader.constructs(stretch.source).found));
    return ModelPosition.at(block, run.caret);
  }

  /**
   * Marks whose pair was typed first are finished once the caret has left them. So is an address that ends its block,
   * and with `isPause` one that the caret is still at.
   */
  settle(isPause: boolean): void {
    const { run, model } = this;
    const { empty, head } = model.selection.main;
    const offset = empty && head.parent === run?.block ? head.offset : undefined;
    if (!run || (offset === run.caret && !isPause)) return;
    const stretch = run.read(run.caret - REACH, run.caret + REACH);
    const { found, unfinishedAt } = this.reader.constructs(stretch.source);
    const caret = offset === undefined ? -1 : stretch.indexOf(offset);
    const typed = this.typedIn(run, stretch, found);
    const holdsCaret = ({ start, end }: Construct): boolean => start < caret && caret < end;
    const ripe = typed.filter(
      (construct) =>
        !holdsCaret(construct) &&
        construct.end <= unfinishedAt &&
        (construct.kind === 'address' || offset !== run.caret) &&
        !lacksAddress(construct),
    );
    if (offset !== undefined && typed.some(holdsCaret)) {
      run.start = Math.min(run.start, offset);
      run.end = Math.max(run.end, offset);
    }
    const isInRun = offset !== undefined && offset >= run.start && offset <= run.end;
    if (isInRun) run.caret = offset;
    else this.run = undefined;
    if (ripe.length === 0) return;
    model.change((writer) => {
      const attributes = model.selection.getAttributes();
      run.format(writer, stretch, ripe);
      continueWith(writer, attributes);
    });
  }

  /** Leaves out what reaches beyond the typed text and was whole without it: those marks were meant as text. */
  private typedIn(run: TypingRun, stretch: TypedStretch, found: readonly Construct[]): Construct[] {
    const { source } = stretch;
    const [from, to] = [stretch.indexOf(run.start), stretch.indexOf(run.end)];
    return newIn(run, stretch, found).filter(({ start, end }) => {
      if (end <= to) return true;
      if (start >= to) return false;
      const earlier = this.reader.constructs(source.slice(0, from) + source.slice(to)).found;
      return !earlier.some(
        (old) => old.end === end - (to - from) && old.nodes.length > 0 && !lacksAddress(old),
      );
    });
  }

  /** A run lasts through its own edits and through Backspace in its plain text. */
  private survives({ batch, isLocal }: ModelChange): boolean {
    const { run } = this;
    if (!run || !isLocal || batch?.header.kind !== 'edit') return false;
    const { empty, head } = this.model.selection.main;
    if (!empty || head.parent !== run.block) return false;
    if (run.size === run.block.maxOffset) return head.offset === run.caret;
    return head.offset === run.caret - 1 && head.offset > run.formattedEnd && run.grow(head.offset, -1);
  }
}

function closes({ block, caret }: TypingRun): boolean {
  return CLOSES.test(block.getFlatText(caret - 2, caret));
}

function isSameSpan(a: Pick<Construct, 'start' | 'end'>, b: Construct): boolean {
  return a.start === b.start && a.end === b.end;
}

/** What was formatted and is now read otherwise. */
export function outdatedIn(
  { formatted }: TypedStretch,
  found: readonly Construct[],
): TypedStretch['formatted'] {
  return formatted.filter((old) => !found.some((now) => isSameSpan(old, now)));
}

/** Where it is sure to be over. An address goes on to the next space, since its punctuation may not be the last. */
function reachOf({ kind, end }: Construct, source: string): number {
  return kind === 'address' ? end + `${source.slice(end)} `.search(/\s/) + 1 : end;
}

/** `[text]()` is a pair that is still to be filled in. */
function lacksAddress({ nodes }: Construct): boolean {
  return nodes.some(({ attributes }) => attributes?.linkHref === '' || attributes?.src === '');
}

/** Those that the run has a part in and has not formatted, and that would lose nothing. */
export function newIn(run: TypingRun, stretch: TypedStretch, found: readonly Construct[]): Construct[] {
  return found.filter((construct) => {
    const cells = stretch.cells.slice(construct.start, construct.end);
    return (
      reachOf(construct, stretch.source) > stretch.indexOf(run.start) &&
      !stretch.formatted.some((old) => isSameSpan(old, construct)) &&
      !(construct.kind === 'address' && cells.some(({ attributes }) => attributes?.linkHref !== undefined)) &&
      construct.nodes.length > 0 &&
      keepsOpaque(cells, cellsOf(construct.nodes))
    );
  });
}
