// Makes each edit in two ways: through the editor, and in the file's text as a person would. The bytes must agree.
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { OriginalTree, type Original } from '../../../main/formats/source/original.ts';
import type { TextSource } from '../../../main/formats/source/text-format.ts';
import { copySelection } from '../../../shared/features/clipboard/copy.ts';
import { exportClip } from '../../../shared/features/clipboard/transfer.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { createRandom, type Random } from '../support/random.ts';
import { corpus } from './corpus.ts';
import { open, type OpenDocument } from './support.ts';

const EDITS_PER_KIND = Number(process.env.DECKLE_SEEDS ?? 3);
const MAX_BYTES = 100_000;

interface Block {
  element: ModelElement;
  original: Original;
}

/** A file, with its blocks and the means to edit its text. */
class Trial {
  readonly document: OpenDocument;
  readonly text: string;
  readonly isHtml: boolean;
  readonly blocks: Block[] = [];

  constructor(
    bytes: Uint8Array,
    format: 'markdown' | 'html',
    readonly random: Random,
  ) {
    this.document = open(bytes, format);
    this.isHtml = format === 'html';
    const tree = OriginalTree.of((this.document.source as TextSource).map);
    this.text = tree.root.source;
    const collect = (parent: ModelElement) => {
      for (const element of parent.getChildElements()) {
        const original = tree.find(element);
        if (original && element.name === 'keptContainer') collect(element);
        else if (original) this.blocks.push({ element, original });
      }
    };
    collect(this.document.model.root);
  }

  get lineEnd() {
    return this.document.source.lineEnding;
  }

  pick(isFit: (block: Block, next: Block, afterNext: Block) => unknown) {
    const runs = this.blocks
      .slice(0, -2)
      .map((_, index) => this.blocks.slice(index, index + 3) as [Block, Block, Block]);
    const fit = runs.filter(
      (run) => run.every(({ element }) => element.parent === run[0].element.parent) && isFit(...run),
    );
    return fit.length > 0 ? this.random.pick(fit) : undefined;
  }

  /** Three plain words in a row that the block's source has once, with their places in the model and in the text. */
  pickWords({ element, original }: Block) {
    const places = element.getChildren().flatMap((node) => {
      if (!node.is('$text') || Object.keys(node.attributes).length > 0) return [];
      return [...node.data.matchAll(/(?<= )([a-z]+) ([a-z]+) [a-z]+(?= )/g)].flatMap(
        ({ 0: words, 1: first, 2: second, index }) => {
          const isUnique = original.text.split(` ${words} `).length === 2;
          const at = original.start + original.text.indexOf(` ${words} `) + 1 + first!.length;
          return isUnique
            ? [{ offset: node.startOffset! + index + first!.length, at, length: 1 + second!.length }]
            : [];
        },
      );
    });
    return places.length > 0 ? this.random.pick(places) : undefined;
  }

  splice(from: number, to: number, insert = '') {
    return this.text.slice(0, from) + insert + this.text.slice(to);
  }

  select(element: ModelElement, from: number, to = from) {
    return this.document.selectRange(ModelRange.in(element, from, to));
  }
}

const isParagraph = ({ element, original }: Block) =>
  element.name === 'paragraph' &&
  !element.hasAttribute('bare') &&
  !element.isEmpty &&
  !/^<p(?![^]*<\/p>$)/i.test(original.text);
const isPlainTagged = (block: Block) =>
  isParagraph(block) && Object.keys(block.element.attributes).length === 0;
const hasWordsAtEnds = ({ original }: Block) => /^(?:<p>)?\w[^]*[\w.](?:<\/p>)?$/i.test(original.text);
const gapAfter = ({ original }: Block, next: Block) =>
  original.source.slice(original.end, next.original.start);
const blankedOut = (row: string) => row.replace(/[^|]+/g, (cell) => ' '.repeat(stringWidth(cell)));
const isBlank = (gap: string) => gap.trim() === '';
/** A blank line, or in HTML any white space. */
const standsApart = (trial: Trial, block: Block, next: Block) =>
  isBlank(gapAfter(block, next)) && (trial.isHtml || gapAfter(block, next) === trial.lineEnd.repeat(2));

/** Each makes its edit in the editor, and gives the text that a person would have. Undefined if the file has no place for it. */
const KINDS: Record<string, (trial: Trial) => string | undefined> = {
  'split a paragraph'(trial) {
    const [block, next] =
      trial.pick((one, other) => isPlainTagged(one) && standsApart(trial, one, other)) ?? [];
    const words = block && trial.pickWords(block);
    if (!words) return undefined;
    trial.select(block.element, words.offset + trial.random.integer(0, 1)).run('enter');
    const [open = '', close = ''] = /^(<p>\s*)[^]*?(\s*<\/p>)$/i.exec(block.original.text)?.slice(1) ?? [];
    return trial.splice(words.at, words.at + 1, close + gapAfter(block, next!) + open);
  },

  'join two paragraphs'(trial) {
    const isFit = (block: Block) => isPlainTagged(block) && hasWordsAtEnds(block);
    const [first, second] =
      trial.pick((one, other) => isFit(one) && isFit(other) && isBlank(gapAfter(one, other))) ?? [];
    if (!first || !second) return undefined;
    trial.select(second.element, 0).run('backspace');
    const [close, open] = trial.isHtml ? ['</p>'.length, '<p>'.length] : [0, 0];
    return trial.splice(first.original.end - close, second.original.start + open);
  },

  'delete a word'(trial) {
    const [block] = trial.pick(isParagraph) ?? [];
    const words = block && trial.pickWords(block);
    if (!words) return undefined;
    trial.select(block.element, words.offset, words.offset + words.length).run('backspace');
    return trial.splice(words.at, words.at + words.length);
  },

  'delete a block'(trial) {
    const [, block, next] =
      trial.pick(
        (a, b, c) =>
          isParagraph(a) && isParagraph(b) && standsApart(trial, b, c) && gapAfter(a, b) === gapAfter(b, c),
      ) ?? [];
    if (!block || !next) return undefined;
    trial.select(block.element, 0, block.element.maxOffset).run('backspace').run('backspace');
    return trial.splice(block.original.start, next.original.start);
  },

  'move a block'(trial) {
    const [first, second] =
      trial.pick(
        (a, b, c) =>
          isParagraph(a) && isParagraph(b) && standsApart(trial, a, b) && gapAfter(a, b) === gapAfter(b, c),
      ) ?? [];
    if (!first || !second) return undefined;
    trial.select(first.element, 0, first.element.maxOffset).run('moveRowsDown');
    return trial.splice(
      first.original.start,
      second.original.end,
      second.original.text + gapAfter(first, second) + first.original.text,
    );
  },

  'cut a section and paste it after the next'(trial) {
    const headings = trial.blocks.filter(({ element }) => /^heading/.test(element.name));
    const index = trial.random.integer(0, Math.max(headings.length - 3, 0));
    const [first, second, third] = headings.slice(index, index + 3);
    const parent = first?.element.parent;
    if (!first || !second || !third || second.element.parent !== parent || third.element.parent !== parent)
      return undefined;
    const [start, middle, end] = [first, second, third].map(({ original }) => original.start);
    const { editor, model } = trial.document;
    const section = new ModelRange(ModelPosition.at(first.element), ModelPosition.at(second.element));
    model.change((writer) => writer.setSelection(section));
    const data = exportClip(editor, copySelection(model)!);
    editor.execute('backspace');
    trial.select(third.element, 0).run('paste', data);
    return trial.splice(start!, end!, trial.text.slice(middle, end) + trial.text.slice(start, middle));
  },

  'make a heading a paragraph'(trial) {
    const [, block] =
      trial.pick(
        (a, b, c) =>
          /^(?:#+ |<h\d>)\w[\w ]+(?:<\/h\d>)?$/.test(b.original.text) &&
          standsApart(trial, a, b) &&
          standsApart(trial, b, c),
      ) ?? [];
    if (!block) return undefined;
    trial.select(block.element, 0).run('heading', 'paragraph');
    return trial.splice(
      block.original.start,
      block.original.end,
      block.original.text.replace(/^#+ /, '').replace(/(<\/?)h\d>/g, '$1p>'),
    );
  },

  'add a row'(trial) {
    const [table] =
      trial.pick(
        ({ element, original }) =>
          element.name === 'table' && element.childCount > 1 && original.text.startsWith('| '),
      ) ?? [];
    if (!table) return undefined;
    const lines = table.original.text.split(trial.lineEnd);
    const isAligned = new Set(lines.map((line) => blankedOut(line))).size === 1;
    const isRagged = blankedOut(lines[0]!) !== blankedOut(lines[1]!);
    if (!isAligned && !isRagged) return undefined;
    const cell = table.element.getChildElements().at(-1)!.getChildElements()[0]!;
    trial.select(cell.getChildElements()[0]!, 0).run('insertRowBelow');
    const row = isAligned ? blankedOut(lines[0]!) : `|${'  |'.repeat(cell.parent!.childCount)}`;
    return trial.splice(table.original.end, table.original.end, trial.lineEnd + row);
  },
};

/** Where the bytes may differ, and only in white space. */
const LENIENT: Record<string, (trial: Trial) => boolean> = {
  // In a wrapped file, the line that a join makes is broken again if it is too long.
  'join two paragraphs': ({ isHtml }) => !isHtml,
};

describe.each(['markdown', 'html'] as const)('in %s', (format) => {
  const files = corpus(format).filter(({ bytes }) => bytes.length < MAX_BYTES);
  const kinds = Object.keys(KINDS).filter((kind) => format === 'markdown' || kind !== 'add a row');

  test.each(kinds)('%s', (kind) => {
    const differing: string[] = [];
    let count = 0;
    for (const { name, bytes } of files) {
      for (let seed = 0; seed < EDITS_PER_KIND; seed++) {
        const trial = new Trial(bytes, format, createRandom(seed));
        const expected = KINDS[kind]!(trial);
        if (expected === undefined) continue;
        count++;
        const saved = (open(trial.document.save(), format).source as TextSource).map.text;
        const asCompared = (text: string) => (LENIENT[kind]?.(trial) ? text.replace(/\r?\n| /g, ' ') : text);
        if (asCompared(saved) !== asCompared(expected))
          differing.push(`${name}, seed ${seed}: ${firstDifference(expected, saved)}`);
      }
    }
    expect(differing).toEqual([]);
    expect(count).toBeGreaterThan(0);
  });
});

function firstDifference(expected: string, saved: string) {
  let at = 0;
  while (expected[at] === saved[at]) at++;
  const [one, other] = [expected, saved].map((text) =>
    JSON.stringify(text.slice(Math.max(at - 30, 0), at + 50)),
  );
  return `${one} became ${other}`;
}
