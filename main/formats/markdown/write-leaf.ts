import { CODE_BLOCK } from '../../../shared/features/code-block/names.ts';
import { headingOfLevel, levelOfHeading } from '../../../shared/features/heading/names.ts';
import { HORIZONTAL_LINE } from '../../../shared/features/horizontal-line/names.ts';
import { IMAGE_BLOCK, IMAGE_INLINE } from '../../../shared/features/image/names.ts';
import { LIST_ITEM } from '../../../shared/features/list/names.ts';
import { MATH_BLOCK } from '../../../shared/features/math/names.ts';
import { LINK_DEFINITION } from '../../../shared/features/opaque/index.ts';
import { KEPT_BLOCK } from '../../../shared/features/opaque/names.ts';
import { TABLE_ROW } from '../../../shared/features/table/names.ts';
import type { DocumentDefinitions } from '../../../shared/markdown/definitions.ts';
import { readMarkdown } from '../../../shared/markdown/read.ts';
import type { ElementJSON, ModelElement, NodeJSON } from '../../../shared/model/element.ts';
import type { AttributeName, ElementName } from '../../../shared/names.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../../shared/schema/definitions.ts';
import { textOf } from '../../../shared/values.ts';
import { childElementsOf } from '../nodes.ts';
import type { Original } from '../source/original.ts';
import { toolsFor } from '../tools.ts';
import type { MarkdownHabits } from './habits.ts';
import { writeInline } from './write-inline.ts';

const DASHES: Readonly<Record<string, string>> = { left: ':--', center: ':-:', right: '--:' };

/** Writes the blocks that hold no others, without a margin. */
export class LeafWriter {
  constructor(
    private readonly habits: MarkdownHabits,
    private readonly definitions: DocumentDefinitions,
  ) {}

  /** `original` is the element as the file has it. */
  write(element: ModelElement, original: Original | undefined): string {
    const text = (key: AttributeName): string => textOf(element.getAttribute(key)) ?? '';
    switch (element.name) {
      case PARAGRAPH:
        return this.paragraph(element.toJSON().children ?? [], element.parent?.name === LIST_ITEM);
      case IMAGE_BLOCK:
        return this.paragraph([{ name: IMAGE_INLINE, attributes: element.attributes }], false);
      case HORIZONTAL_LINE:
        return element.parent?.name === LIST_ITEM ? '___' : this.habits.rule;
      case MATH_BLOCK:
        return [
          '$$',
          ...text('tex')
            .split('\n')
            .filter((line) => line.trim() !== ''),
          '$$',
        ].join('\n');
      case KEPT_BLOCK:
        return text('tag') === LINK_DEFINITION ? text('source') : this.html(text('source').trim(), false);
      case CODE_BLOCK:
        return this.code(element);
      case TABLE_ROW:
        return this.row(element, (element.index ?? original?.index) === 0);
      default:
        return this.heading(element, original);
    }
  }

  read(text: string): ElementJSON[] {
    return childElementsOf(readMarkdown(text, this.definitions.forReading(), toolsFor('markdown')));
  }

  /** A fence that none of the lines would close. */
  fenceFor(lines: readonly string[], language: string): string {
    let fence = language.includes('`') ? '~~~' : this.habits.fence;
    for (const line of lines) while (line.trimStart().startsWith(fence)) fence += fence.charAt(0);
    return fence;
  }

  private inline(
    nodes: readonly NodeJSON[],
    mayBreakLines: boolean,
    read: (text: string) => ElementJSON | undefined,
  ): string {
    return writeInline(nodes, {
      habits: this.habits,
      mayBreakLines,
      labelsOf: (href, title) => this.definitions.labelsOf(href, title),
      read: (text) => read(text)?.children,
    });
  }

  private readOnly(text: string, name: ElementName): ElementJSON | undefined {
    const [block, other] = this.read(text);
    return block?.name === name && !other ? block : undefined;
  }

  private paragraph(nodes: readonly NodeJSON[], isInItem: boolean): string {
    return this.inline(nodes, true, (text) =>
      isInItem && /^\[[ xX]\](?:\s|$)/.test(text) ? undefined : this.readOnly(text, PARAGRAPH),
    );
  }

  private heading(element: ModelElement, original: Original | undefined): string {
    const { name } = element;
    const level = levelOfHeading(name);
    const nodes = element.toJSON().children ?? [];
    const own = original?.json.name === name ? original.text : undefined;
    const ownUnderline = own && /[\r\n][ \t>]*(=+|-+)[ \t]*$/.exec(own)?.[1];
    if (level <= 2 && (own === undefined ? this.habits.underlinesHeadings : ownUnderline)) {
      const sign = level === 1 ? '=' : '-';
      const text = this.inline(nodes, false, (each) => this.readOnly(`${each}\n${sign.repeat(3)}`, name));
      const underlined = `${text}\n${ownUnderline ?? sign.repeat(Math.max(text.length, 3))}`;
      if (this.readOnly(underlined, name)) return underlined;
    }
    const marks = '#'.repeat(level);
    const text = this.inline(nodes, false, (each) => this.readOnly(`${marks} ${each}`, name));
    return [marks, text, own === undefined && this.habits.closesHeadings && marks].filter(Boolean).join(' ');
  }

  private code(block: ModelElement): string {
    const lines = block.getChildElements().map((line) => line.getFlatText());
    const language = textOf(block.getAttribute('language')) ?? '';
    const kind = block.getAttribute('verbatim');
    if (kind === 'html')
      return this.html(
        lines
          .join('\n')
          .trimEnd()
          .replace(/^\s*\n| {4,}(?<=^ +)/, ''),
        block.parent?.parent === null && !block.nextSibling,
      );
    if (kind === 'frontMatter' && !block.previousSibling && !block.parent?.parent) {
      const fence = language === 'toml' ? '+++' : '---';
      const text = [fence, ...lines, fence].join('\n');
      if (this.readOnly(text, CODE_BLOCK)) return text;
    }
    return this.fenced(lines, language);
  }

  private fenced(lines: readonly string[], language: string): string {
    const fence = this.fenceFor(lines, language);
    const content = lines.length === 1 && lines[0] === '' ? [] : lines;
    return [fence + infoOf(language), ...content, fence].join('\n');
  }

  /** HTML that was left open would swallow the rest of the document, so it is written as a code block. */
  private html(source: string, isLast: boolean): string {
    const isClosed = isLast || this.read(`${source}\n\n# end`).at(-1)?.name === headingOfLevel(1);
    return isClosed ? source : this.fenced(source.split('\n'), 'html');
  }

  private row(row: ModelElement, isHeader: boolean): string {
    const cells = childElementsOf(row.toJSON());
    const padding = this.habits.padsCells ? ' ' : '';
    const line = (texts: readonly string[]): string =>
      `|${texts.map((text) => padding + text + (text.endsWith('\\') ? ' ' : padding)).join('|')}|`;
    const texts = cells.map((cell) => {
      const nodes = childElementsOf(cell).flatMap(({ children = [] }, index): readonly NodeJSON[] =>
        index > 0 ? [{ name: SOFT_BREAK }, ...children] : children,
      );
      const read = (text: string): ElementJSON | undefined => this.readOnly(`# ${text} #`, headingOfLevel(1));
      return this.inline(nodes, false, read).replaceAll('|', '\\|').replaceAll('\n', ' ');
    });
    if (!isHeader) return line(texts);
    return `${line(texts)}\n${line(cells.map(({ attributes }) => DASHES[textOf(attributes?.cellAlignment) ?? ''] ?? '---'))}`;
  }
}

export function infoOf(language: string): string {
  return language.replace(/\s+/g, '-').replace(/\\|&(?=#?\w+;)/g, '\\$&');
}
