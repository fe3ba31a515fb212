import { BLOCK_QUOTE } from '../../../shared/features/block-quote/names.ts';
import { CODE_BLOCK, CODE_LINE } from '../../../shared/features/code-block/names.ts';
import { FOOTNOTE } from '../../../shared/features/footnote/names.ts';
import { isHeading } from '../../../shared/features/heading/names.ts';
import { HORIZONTAL_LINE } from '../../../shared/features/horizontal-line/names.ts';
import { LIST, LIST_ITEM } from '../../../shared/features/list/names.ts';
import { LINK_DEFINITION } from '../../../shared/features/opaque/index.ts';
import { KEPT_BLOCK } from '../../../shared/features/opaque/names.ts';
import { TABLE, TABLE_ROW } from '../../../shared/features/table/names.ts';
import { noDefinitions } from '../../../shared/markdown/block-parser.ts';
import { definitionLinesOf, DocumentDefinitions } from '../../../shared/markdown/definitions.ts';
import { readMarkdown } from '../../../shared/markdown/read.ts';
import type { ElementJSON, ModelElement, NodeJSON } from '../../../shared/model/element.ts';
import { plainTextOf } from '../../../shared/model/node-json.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import { textOf } from '../../../shared/values.ts';
import { childElementsOf } from '../nodes.ts';
import type { Original } from '../source/original.ts';
import type { Originals } from '../source/originals.ts';
import type { ContainerFrame, KeptFrame, Seam, Syntax } from '../source/syntax.ts';
import { toolsFor } from '../tools.ts';
import { markdownHabitsOf, type MarkdownHabits } from './habits.ts';
import { ListMarkers } from './list-markers.ts';
import { marginAfter, moveToMargin } from './margins.ts';
import { layOutTable } from './table-layout.ts';
import { tokenizeMarkdown } from './tokens.ts';
import { wrapParagraph } from './wrapping.ts';
import { infoOf, LeafWriter } from './write-leaf.ts';

const BLANK_LINE = /(?:\r\n?|\n)[ \t>]*(?<!\r)(?:\r\n?|\n)|\r\r/;
const FENCE = /^(?:`{3,}|~{3,})/;

const knownHabits = new WeakMap<Original, MarkdownHabits>();

function habitsOf(file: Original | undefined): MarkdownHabits {
  const habits = (file && knownHabits.get(file)) ?? markdownHabitsOf(file?.source ?? '');
  if (file) knownHabits.set(file, habits);
  return habits;
}

export class MarkdownSyntax implements Syntax {
  readonly hasFarEffects: boolean;
  readonly tokenize = tokenizeMarkdown;
  readonly moveToMargin = moveToMargin;
  private readonly habits: MarkdownHabits;
  private readonly leaves: LeafWriter;
  private readonly markers: ListMarkers;
  private readonly definitions: DocumentDefinitions;
  private readonly looseness = new Map<ModelElement, boolean>();

  constructor(
    root: ModelElement,
    private readonly tree: Originals | undefined,
  ) {
    const habits = (this.habits = habitsOf(tree?.root));
    const lines = definitionLinesOf(root);
    this.hasFarEffects = !tree || lines.join('\n') !== definitionLinesOf(tree.root.json).join('\n');
    this.definitions = new DocumentDefinitions(lines);
    this.leaves = new LeafWriter(habits, this.definitions);
    this.markers = new ListMarkers(habits, tree, (element) => this.previousOf(element));
  }

  write(element: ModelElement, margin: string, was?: Original): string {
    if (element.name === CODE_LINE)
      return element.getFlatText().slice(this.restOfTab(was ?? this.tree?.find(element)).length);
    // At the top of a file, three hyphens open front matter, which the next such rule would close.
    if (element.name === HORIZONTAL_LINE && element.parent?.parent === null && !this.previousOf(element))
      return '***';
    const frame = element.name === CODE_BLOCK ? undefined : this.freshFrame(element, margin);
    if (!frame) return moveToMargin(this.leaves.write(element, was ?? this.tree?.find(element)), '', margin);
    const children = element.getChildElements().filter((child) => !this.omits(child));
    const texts = children.map((after, index) => {
      const before = children[index - 1];
      const seam = before && {
        parent: element,
        before,
        after,
        margin: frame.margin,
        own: undefined,
        usual: undefined,
      };
      return (seam ? this.separator(seam) : '') + this.write(after, frame.margin);
    });
    return children.length > 0 ? frame.open + texts.join('') : frame.open.trimEnd();
  }

  frame(element: ModelElement, margin: string, kept: KeptFrame | undefined): ContainerFrame | undefined {
    if (!element.parent) return kept?.original.source.trim() ? kept : { open: '', close: '\n', margin: '' };
    if (element.name === CODE_BLOCK) return kept && this.codeFrame(element, kept);
    const fresh = this.freshFrame(element, margin);
    const first = kept?.original.children[0];
    if (!fresh || !kept || !first || first.start === first.end) return fresh;
    if (element.name === LIST || element.name === TABLE) return { ...fresh, margin: kept.margin };
    if (element.name !== LIST_ITEM) return kept.original.hasShellOf(element) ? kept : fresh;

    const { checked } = kept.original.json.attributes ?? {};
    const isAlike =
      (checked === undefined || this.startsWithText(element) === (first.json.name === PARAGRAPH)) &&
      this.markers.fits(element, kept.original);
    if (!isAlike || (checked === undefined) === element.hasAttribute('checked')) return fresh;
    return checked === element.getAttribute('checked')
      ? kept
      : { ...kept, open: kept.open.replace(/\[.\]/, checked ? '[ ]' : '[x]') };
  }

  separator({ parent, before, after, margin, own, following, usual }: Seam): string {
    const [tight, loose] = [`\n${margin}`, `\n${margin.trimEnd()}\n${margin}`];
    if (parent.name === CODE_BLOCK || parent.name === TABLE) return tight;
    if (parent.name === LIST) {
      const gap = own ?? usual;
      return (gap === undefined ? this.isLoose(parent) : BLANK_LINE.test(gap)) ? loose : tight;
    }
    // A heading or a fence ends by itself, and `#` ends whatever is before it.
    const [beforeText = '', afterText = ''] = [before, after].map((block) => this.tree?.find(block)?.text);
    const needsNoBlank = isHeading(before.name) || FENCE.test(beforeText) || /^#+ /.test(afterText);
    if (following?.endsWith(`\n${margin}`) && (needsNoBlank || BLANK_LINE.test(following))) return following;
    if (own !== undefined && BLANK_LINE.test(own) && own.endsWith(`\n${margin}`)) return own;
    const list = parent.name === LIST_ITEM && parent.parent?.is('element') ? parent.parent : undefined;
    if (
      list &&
      before.name === PARAGRAPH &&
      before.getChildren().some((node) => node.is('$text')) &&
      this.canInterrupt(after) &&
      !this.isLoose(list)
    )
      return tight;
    if ([before, after].every((block) => block.getAttribute('tag') === LINK_DEFINITION)) return tight;
    return before.name === KEPT_BLOCK && after.name === KEPT_BLOCK && own !== undefined ? tight : loose;
  }

  fits(element: ModelElement, original: Original): boolean {
    switch (element.name) {
      case LIST:
      case LIST_ITEM:
        return this.markers.fits(element, original);
      case TABLE_ROW:
        return (element.parent?.getChild(0) === element) === (original.index === 0);
      case CODE_BLOCK:
        return (
          element.getAttribute('verbatim') !== 'frontMatter' ||
          (element.index === 0 && !element.parent?.parent)
        );
      default:
        return true;
    }
  }

  /** Markdown has no empty paragraphs. */
  omits(element: ModelElement): boolean {
    if (element.name !== PARAGRAPH || element.childCount > 1) return false;
    const child = element.getChild(0);
    return !child || (child.is('$text') && !child.hasAttribute('code') && /^[ \t]*$/.test(child.data));
  }

  isBlank(): boolean {
    return true;
  }

  layOut(text: string, element: ModelElement, margin: string, old: string | undefined): string {
    const { alignsTables, wrapWidth: width } = this.habits;
    if (element.name === TABLE && (old !== undefined || alignsTables)) return layOutTable(text, old);
    if (element.name !== PARAGRAPH) return text;
    // Spaces that the file has at a paragraph's end belong to that end, not to the first half of a split.
    const trimmed = text.trimEnd();
    const own = old?.startsWith(trimmed) && old.trimEnd() !== trimmed ? trimmed : text;
    return width === undefined ? own : wrapParagraph(own, { width, margin, old: old ?? '' });
  }

  marginOf(original: Original): string {
    return marginAfter(original.lineStart);
  }

  readElement(text: string, element: ModelElement, margin: string): readonly NodeJSON[] {
    const own = moveToMargin(text, margin, '');
    if (element.name === CODE_LINE) {
      const data = this.restOfTab(this.tree?.find(element)) + own;
      return [{ name: CODE_LINE, ...(data && { children: [{ data }] }) }];
    }
    if (element.name === LIST_ITEM) return this.leaves.read(own).flatMap(childElementsOf);
    if (element.name !== TABLE_ROW) return this.leaves.read(own);
    const header = element.parent?.getChild(0);
    if (header === element || !header?.is('element')) return this.leaves.read(own).flatMap(childElementsOf);
    return this.leaves
      .read(`${this.leaves.write(header, undefined)}\n${own}`)
      .flatMap(childElementsOf)
      .slice(1);
  }

  readDocument(text: string): ElementJSON {
    return readMarkdown(
      text,
      this.hasFarEffects ? noDefinitions() : this.definitions.forReading(),
      toolsFor('markdown'),
    );
  }

  private freshFrame(element: ModelElement, margin: string): ContainerFrame | undefined {
    const frame = (open: string, indent: string): ContainerFrame => ({
      open,
      close: '',
      margin: margin + indent,
    });
    switch (element.name) {
      case LIST:
      case TABLE:
        return frame('', '');
      case BLOCK_QUOTE:
        return frame('> ', '> ');
      case FOOTNOTE:
        return frame(`[^${textOf(element.getAttribute('noteId')) ?? ''}]: `, '    ');
      case LIST_ITEM: {
        const marker = this.markers.of(element).join('');
        const indent = ' '.repeat(marker.length);
        if (!element.hasAttribute('checked')) return frame(marker, indent);
        const rest = this.startsWithText(element) ? ' ' : `\n${margin.trimEnd()}\n${margin}${indent}`;
        return frame(`${marker}[${element.getAttribute('checked') ? 'x' : ' '}]${rest}`, indent);
      }
      default:
        return undefined;
    }
  }

  /**
   * A code block keeps its fences or its indentation, and is saved line by line. Undefined if those can no longer
   * hold its lines, as when a line now looks like the closing fence: it is then written in one piece.
   */
  private codeFrame(block: ModelElement, kept: KeptFrame): ContainerFrame | undefined {
    if (block.hasAttribute('verbatim') || kept.original.json.name !== CODE_BLOCK) return undefined;
    const isSame = kept.original.hasShellOf(block);
    const fence = FENCE.exec(kept.open)?.[0];
    const lines = block.getChildElements();
    const isBlank = (line: ModelElement | undefined): boolean => !line?.getFlatText().trim();
    const changed = lines.filter((line) => line.revision > 0);
    if (changed.some((line) => !line.getFlatText().startsWith(this.restOfTab(this.tree?.find(line)))))
      return undefined;
    if (!fence) return isSame && !isBlank(lines[0]) && !isBlank(lines.at(-1)) ? kept : undefined;
    if (changed.some((line) => line.getFlatText().trimStart().startsWith(fence))) return undefined;

    // The margin is read from the closing fence, since an empty first line of code has none.
    const margin = /\n([ \t>]*)[`~]+[ \t]*$/.exec(kept.close)?.[1] ?? kept.margin;
    const open =
      kept.original.children[0]?.text === '' && !lines[0]?.isEmpty
        ? kept.open.replace(/[ \t>]*$/, margin)
        : kept.open;
    const language = infoOf(textOf(block.getAttribute('language')) ?? '');
    if (isSame) return { ...kept, open };
    return language.includes('`')
      ? undefined
      : { ...kept, open: open.replace(/^([`~]+ *)(?:[^\r\n]*)/, (_, start: string) => start + language) };
  }

  /** The spaces at the start of a line of code that stand for part of a tab in its margin. */
  private restOfTab(line: Original | undefined): string {
    return line ? ' '.repeat(Math.max(plainTextOf(line.json).length - line.text.length, 0)) : '';
  }

  private previousOf(element: ModelElement): ModelElement | undefined {
    let previous = element.previousSibling;
    while (previous?.is('element') && this.omits(previous)) previous = previous.previousSibling;
    return previous?.is('element') ? previous : undefined;
  }

  private startsWithText(item: ModelElement): boolean {
    const first = item.getChildElements().find((child) => !this.omits(child));
    return !first || first.name === PARAGRAPH;
  }

  /** Whether the block can stand on the line after a paragraph. */
  private canInterrupt(block: ModelElement): boolean {
    const item = block.name === LIST ? block.getChild(0) : undefined;
    if (!item?.is('element') || (block.getAttribute('listStart') ?? 1) !== 1) return false;
    return item.hasAttribute('checked') || item.getChildElements().some((child) => !this.omits(child));
  }

  private isLoose(list: ModelElement): boolean {
    const first = list.getChild(0);
    const original =
      this.tree?.find(list) ?? (first?.is('element') ? this.tree?.find(first)?.parent : undefined);
    const gap = original?.children[1]?.gapBefore;
    if (gap !== undefined) return BLANK_LINE.test(gap);
    const holdsBlocks = (item: ModelElement): boolean =>
      item.getChildElements().filter((child) => child.name !== LIST && !this.omits(child)).length > 1;
    const isLoose = this.looseness.get(list) ?? list.getChildElements().some(holdsBlocks);
    this.looseness.set(list, isLoose);
    return isLoose;
  }
}
