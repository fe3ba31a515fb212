import { findCounterpart } from '../../../shared/features/footnote/commands.ts';
import type { DocumentFormat } from '../../../shared/formats.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import type { Model } from '../../../shared/model/model.ts';
import type { ModelChild } from '../../../shared/model/node.ts';
import { textBlocksOf } from './support.ts';

const SHOWN =
  `bold italic underline strikethrough code subscript superscript highlight linkHref linkTitle fontColor fontSize
  alignment direction lineSpacing spaceAfter listType listStart checked language colspan rowspan header cellAlignment tex alt source text`.split(
    /\s+/,
  );

function attributesOf({ attributes }: ModelChild, keys = SHOWN) {
  return keys
    .filter((key) => key !== 'listStart' || attributes.listType === 'numbered')
    .filter((key) => attributes[key] !== undefined && attributes[key] !== '')
    .map((key) => ` ${key}=${attributes[key]}`)
    .join('');
}

function labelOf(item: ModelElement) {
  const { listType, listStart = 1 } = item.parent!.attributes;
  return listType === 'numbered' ? `${Number(listStart) + item.index!}.` : '•';
}

/** What a reader sees in a line. The kind of a space, its weight and a space at the very end cannot be seen. */
function lineOf(block: ModelElement) {
  let [line, format] = ['', ''];
  for (const node of block.getChildren()) {
    // Word keeps these among a paragraph's properties, so they come back at its end.
    if (
      /^(section|mark)$/.test(`${node.getAttribute('kind')}`) ||
      (node.name === 'trackedChange' && !node.hasAttribute('content'))
    )
      continue;
    if (node.is('element'))
      line +=
        node.name === 'softBreak' ? '⏎' : `‹${node.name}${attributesOf(node, ['alt', 'source', 'text'])}›`;
    for (const part of node.is('$text') ? node.data.split(/(\s+)/) : []) {
      if (part.trim() && attributesOf(node) !== format) line += `{${(format = attributesOf(node))}}`;
      line += part.replaceAll('\u00A0', ' ');
    }
  }
  return line.trimEnd();
}

/** Markdown and HTML drop the space that a split or a deletion leaves at the edge of a line of prose. */
function proseOf(block: ModelElement, format: DocumentFormat) {
  const dropsSpaces = (format === 'markdown' || format === 'html') && block.name !== 'codeLine';
  return dropsSpaces ? lineOf(block).replace(/^[ \t]+|[ \t]*(⏎)[ \t]*/g, '$1') : lineOf(block);
}

/**
 * The document as lines, each with the containers it stands in. It leaves out what docs/formats.md says that the
 * format does not keep: in Markdown empty paragraphs, and in Word any nesting but that of lists and tables.
 */
export function onScreen(model: Model, format: DocumentFormat) {
  const lines: string[] = [];
  const visit = (element: ModelElement, path: string) => {
    const { name } = element;
    const own = `${format === 'docx' && name === 'codeLine' ? 'paragraph' : name}${attributesOf(element)}`;
    if (element.getAttribute('verbatim')) {
      lines.push(`${path} raw ${textBlocksOf(element).map(lineOf).join(' ').trim()}`);
    } else if (name === 'tableCell' && format === 'markdown') {
      lines.push(
        `${path}/${own} ${element
          .getChildElements()
          .map((block) => proseOf(block, format))
          .join('⏎')}`,
      );
    } else if (textBlocksOf(element)[0] === element) {
      if (lineOf(element) || (format !== 'markdown' && element.parent!.childCount > 1 && format !== 'docx'))
        lines.push(`${path}/${own} ${proseOf(element, format)}`);
    } else {
      const isFlattened = format === 'docx' && /^(list|listItem|blockQuote|codeBlock)$/.test(name);
      const first = element.getChild(0);
      if (format === 'docx' && name === 'listItem' && !first!.name.startsWith('heading'))
        lines.push(labelOf(element));
      if (!isFlattened) lines.push(`${path}/${own}`);
      for (const child of element.getChildElements()) visit(child, isFlattened ? path : `${path}/${name}`);
    }
  };
  // Word keeps notes apart from the body, and in the order of their references.
  const isApart = (block: ModelElement) => format === 'docx' && block.name === 'footnote';
  const notes = model.root
    .getChildElements()
    .filter(isApart)
    .map((note) => {
      visit(note, '');
      return lines.splice(0).join('\n');
    });
  for (const child of model.root.getChildElements()) if (!isApart(child)) visit(child, '');
  const comments = [...model.markers]
    .filter(({ name }) => name.startsWith('comment:'))
    .map(({ data }) => JSON.stringify(data));
  return [...lines, ...new Set(notes.sort()), ...comments.sort()];
}

/**
 * Whether an edit has left something that no file can give back: raw HTML that may now mean something else, a lone
 * tag where a paragraph was, or a reference whose note was deleted.
 */
export function hasLooseEnds(element: ModelElement, format: DocumentFormat): boolean {
  if (element.name === 'footnoteReference') return !findCounterpart(element);
  if (element.revision > 0 && element.hasAttribute('verbatim')) return true;
  const isRaw = (node: ModelChild) =>
    node.name === 'keptInline' &&
    (element.getFlatText(0, node.startOffset!).trim() === '' ||
      `${node.getAttribute('source')}`.includes('\n'));
  const isMarkdown = format === 'markdown';
  return (
    (element.revision > 0 && isMarkdown && element.getChildren().some(isRaw)) ||
    element.getChildElements().some((child) => hasLooseEnds(child, format))
  );
}
