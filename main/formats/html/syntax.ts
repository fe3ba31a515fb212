import { BLOCK_QUOTE } from '../../../shared/features/block-quote/names.ts';
import { CAPTION } from '../../../shared/features/caption/names.ts';
import { CODE_BLOCK, CODE_LINE } from '../../../shared/features/code-block/names.ts';
import { FOOTNOTE } from '../../../shared/features/footnote/names.ts';
import { headingOfLevel } from '../../../shared/features/heading/names.ts';
import { IMAGE_BLOCK } from '../../../shared/features/image/names.ts';
import { LIST, LIST_ITEM } from '../../../shared/features/list/names.ts';
import { KEPT_CONTAINER } from '../../../shared/features/opaque/names.ts';
import { isWrittenBare } from '../../../shared/features/paragraph/index.ts';
import { TABLE, TABLE_CELL, TABLE_ROW } from '../../../shared/features/table/names.ts';
import { escapeHtml, writeHtml, writeStartTag, type HtmlStyle } from '../../../shared/html/write.ts';
import { jsonEquals } from '../../../shared/json.ts';
import { ModelElement, type ElementJSON, type NodeJSON } from '../../../shared/model/element.ts';
import type { ModelChild } from '../../../shared/model/node.ts';
import type { ElementName } from '../../../shared/names.ts';
import { PARAGRAPH } from '../../../shared/schema/definitions.ts';
import { textOf } from '../../../shared/values.ts';
import type { ViewElement } from '../../../shared/view/element.ts';
import type { Original } from '../source/original.ts';
import type { Originals } from '../source/originals.ts';
import type { ContainerFrame, KeptFrame, Seam, Syntax } from '../source/syntax.ts';
import { toolsFor } from '../tools.ts';
import { readHtmlContent } from './read.ts';
import { nearestRow, spaceBefore, spacingOf } from './row-spacing.ts';
import { tokenizeHtml } from './tokens.ts';

const CONTAINERS = new Set<ElementName>([
  LIST,
  LIST_ITEM,
  BLOCK_QUOTE,
  KEPT_CONTAINER,
  FOOTNOTE,
  TABLE,
  TABLE_ROW,
  TABLE_CELL,
]);

/** The tags without which a parser would not take an element, and how many model levels they make. */
const CONTEXTS: Readonly<Record<string, readonly [open: string, depth: number, close: string]>> = {
  [LIST_ITEM]: ['<ul>', 1, '</ul>'],
  [TABLE_ROW]: ['<table>', 1, '<tr><td></table>'],
  [TABLE_CELL]: ['<table><tr>', 2, '</table>'],
  [CODE_LINE]: ['<pre><code>', 1, '\n</code></pre>'],
  [`${TABLE} ${CAPTION}`]: ['<table>', 1, '<tr><td></table>'],
  [`${IMAGE_BLOCK} ${CAPTION}`]: ['<figure><img>', 1, '</figure>'],
};

const PROBE = '<h6>probe</h6>';

const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|[^"'>])*`;

export class HtmlSyntax implements Syntax {
  readonly hasFarEffects = false;
  readonly tokenize = tokenizeHtml;
  private readonly conversion = toolsFor('html').conversion;

  constructor(
    private readonly style: HtmlStyle,
    private readonly tree: Originals | undefined,
    private readonly title: string,
  ) {}

  write(element: ModelElement, margin: string, was?: Original): string {
    if (element.name === CODE_LINE) {
      const pre = this.conversion.data.api.writer.createContainerElement('pre');
      pre.replaceChildren(this.conversion.childrenToView(element).children);
      return writeHtml(pre, this.style).slice('<pre>'.length, -'</pre>'.length);
    }
    // A caption's tag depends on its parent.
    if (was?.parent && element.name === CAPTION) new ModelElement(was.parent.json.name).appendChild(element);
    return writeHtml(this.conversion.toView(element), this.style, margin);
  }

  frame(element: ModelElement, margin: string, kept: KeptFrame | undefined): ContainerFrame | undefined {
    if (!element.parent) return this.pageFrame(element, kept);
    const isSame = kept?.original.hasShellOf(element);
    if (element.name === CODE_BLOCK) return kept && isSame ? { ...kept, margin: '' } : undefined;
    if (!CONTAINERS.has(element.name)) return undefined;
    if (kept && isSame) return kept;
    const retagged = kept?.original.json.name === element.name ? this.retag(element, kept) : undefined;
    if (retagged) return retagged;
    const neighbour = element.name === TABLE_ROW && !element.isEmpty && nearestRow(element, this.tree);
    if (neighbour) return this.frameLike(element, neighbour);
    return element.name !== TABLE && this.holdsOriginal(element)
      ? this.freshFrame(element, margin)
      : undefined;
  }

  separator(seam: Seam): string {
    const { parent, margin, own, following, usual } = seam;
    if (parent.name === CODE_BLOCK) return '\n';
    const gap = following ?? own ?? usual ?? this.gapInTable(seam);
    return gap ?? (this.style.indent === undefined ? '' : `\n${margin}`);
  }

  fits(element: ModelElement, original: Original): boolean {
    // An empty paragraph that stands for the blank inside of a cell or a body has no tags of its own either.
    if (element.name !== PARAGRAPH) return true;
    return element.hasAttribute('bare') ? isWrittenBare(element) : original.end > original.start;
  }

  omits(): boolean {
    return false;
  }

  isBlank(gap: string): boolean {
    return /^[ \t\r\n\f]*$/.test(gap);
  }

  marginOf(original: Original): string {
    return /^[ \t]*/.exec(original.lineStart)?.[0] ?? '';
  }

  /** Indentation means nothing, except in code, where it must not change. */
  moveToMargin(text: string): string {
    return text;
  }

  readElement(text: string, { name, parent }: ModelElement): readonly NodeJSON[] {
    const [open, depth, close] = CONTEXTS[name === CAPTION ? `${parent?.name ?? ''} ${CAPTION}` : name] ?? [
      '',
      0,
      '',
    ];
    const all =
      readHtmlContent(open + text + close + PROBE, { isPage: false, isXhtml: this.style.isXhtml }).children ??
      [];
    // Formatting that the text leaves open goes on in the probe, which then stays and spoils the reading.
    const probe = all.at(-1);
    if (!probe || 'data' in probe || probe.name !== headingOfLevel(6) || probe.children?.[0]?.attributes)
      return all;
    let nodes = all.slice(0, -1);
    for (let level = 0; level < depth; level++)
      nodes = nodes.flatMap((node) => ('name' in node ? (node.children ?? []) : []));
    return close.startsWith('<tr>') ? nodes.slice(0, -1) : nodes;
  }

  readDocument(text: string): ElementJSON {
    return readHtmlContent(text, {});
  }

  private pageFrame(root: ModelElement, kept: KeptFrame | undefined): ContainerFrame {
    if (kept?.original.text && kept.original.hasShellOf(root)) return kept;
    const [open, close] = [textOf(root.getAttribute('pageStart')), textOf(root.getAttribute('pageEnd'))];
    if (open !== undefined || kept?.original.text)
      return { open: open ?? '', close: close ?? '\n', margin: kept?.margin ?? '' };
    const head = `<head>\n<meta charset="utf-8">\n<title>${escapeHtml(this.title)}</title>\n</head>`;
    return { open: `<!DOCTYPE html>\n<html>\n${head}\n<body>\n`, close: '\n</body>\n</html>\n', margin: '' };
  }

  /** A table's margin is its first child's, which may be a caption, and says nothing of rows that take one line. */
  private gapInTable({ parent, after }: Seam): string | undefined {
    const isCell = parent.name === TABLE_ROW;
    if (!isCell && after.name !== TABLE_ROW) return undefined;
    const row = nearestRow(isCell ? parent : after, this.tree);
    return row && (isCell ? spacingOf(row).betweenCells : spaceBefore(row));
  }

  private frameLike(row: ModelElement, neighbour: Original): ContainerFrame | undefined {
    const shell = this.shellOf(row);
    if (!shell) return undefined;
    const { beforeCells, afterCells } = spacingOf(neighbour);
    return {
      open: writeStartTag(shell, this.style) + beforeCells,
      close: afterCells + this.endTagOf(shell),
      margin: this.marginOf(neighbour.children[0] ?? neighbour),
    };
  }

  private holdsOriginal(element: ModelElement): boolean {
    return element.getChildElements().some((child) => this.tree?.find(child) ?? this.holdsOriginal(child));
  }

  private shellOf({ name, attributes }: Pick<ElementJSON, 'name' | 'attributes'>): ViewElement | undefined {
    const { view } = this.conversion.data.createShell(new ModelElement(name, attributes));
    return view.is('element') ? view : undefined;
  }

  private endTagOf({ name }: ViewElement): string {
    return `</${this.style.isUpperCase ? name.toUpperCase() : name}>`;
  }

  /** What a shell holds of its own: a task's box, or a table's columns. */
  private fittingsOf(shell: ViewElement): string {
    return shell.children
      .map((child) => (child.is('element') ? writeHtml(child, { ...this.style, indent: undefined }) : ''))
      .join('');
  }

  private freshFrame(element: ModelElement, margin: string): ContainerFrame | undefined {
    const shell = this.shellOf(element);
    if (!shell) return undefined;
    const { indent } = this.style;
    const inner = margin + (indent ?? '');
    const lineFor = (child: ModelChild | null, start: string): string =>
      indent === undefined || (child?.is('element', PARAGRAPH) && isWrittenBare(child)) ? '' : `\n${start}`;
    return {
      open: writeStartTag(shell, this.style) + this.fittingsOf(shell) + lineFor(element.getChild(0), inner),
      close: lineFor(element.getChild(element.childCount - 1), margin) + this.endTagOf(shell),
      margin: inner,
    };
  }

  /** The kept frame with new tags, for a container whose attributes changed. */
  private retag(element: ModelElement, kept: KeptFrame): ContainerFrame | undefined {
    const { json } = kept.original;
    const [old, shell] = [this.shellOf(json), this.shellOf(element)];
    if (!old || !shell || /[^\w-]/.test(old.name)) return undefined;
    const startTag = new RegExp(`^<${old.name}\\b${ATTRIBUTES}>`, 'i').exec(kept.open)?.[0];
    if (!startTag) return undefined;
    let rest = kept.open.slice(startTag.length);
    if (
      (['checked', 'columnWidths'] as const).some(
        (key) => !jsonEquals(json.attributes?.[key], element.getAttribute(key)),
      )
    ) {
      if (element.getChild(0)?.name === CAPTION) return undefined;
      const fittings = new RegExp(
        `<colgroup[^]*</colgroup>|(?:<(?:col|input)\\b${ATTRIBUTES}>\\s*)*<(?:col|input)\\b${ATTRIBUTES}>`,
        'i',
      );
      rest = fittings.test(rest)
        ? rest.replace(fittings, () => this.fittingsOf(shell))
        : this.fittingsOf(shell) + rest;
    }
    return {
      open: (old.isSimilar(shell) ? startTag : writeStartTag(shell, this.style)) + rest,
      close:
        old.name === shell.name
          ? kept.close
          : kept.close.replace(new RegExp(`</${old.name}\\s*>$`, 'i'), this.endTagOf(shell)),
      margin: kept.margin,
    };
  }
}
