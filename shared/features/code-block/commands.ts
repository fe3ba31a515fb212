import { elementAttributeCommand } from '../../commands/element-attribute.ts';
import { findRuns, lift, rangeOfRun, type Run } from '../../editing/containers.ts';
import { getLeadingBlock, getSelectedBlocks, type EditResult } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { ModelElement } from '../../model/element.ts';
import { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { PARAGRAPH, SOFT_BREAK } from '../../schema/definitions.ts';
import type { Region } from '../../selection/region.ts';
import { splitBlock } from '../typing/enter.ts';
import { CODE_BLOCK, CODE_LINE } from './names.ts';

export function addCodeCommands(editor: Editor): void {
  const { model, schema } = editor;
  const isLine = (block: ModelElement | undefined): boolean => block?.name === CODE_LINE;
  /** An image or a formula has no place in code, and is not thrown away for it. */
  const canBecomeLine = (block: ModelElement | undefined): boolean =>
    !!block?.parent &&
    schema.holdsText(block) &&
    schema.checkChild(block.parent, CODE_BLOCK) &&
    block.getChildElements().every(({ name }) => name === SOFT_BREAK);

  editor.addCommand('codeBlock', {
    isEnabled: () => isLine(getLeadingBlock(model)) || canBecomeLine(getLeadingBlock(model)),
    value: () => isLine(getLeadingBlock(model)),
    execute() {
      const blocks = getSelectedBlocks(model);
      model.change((writer) => {
        if (!isLine(getLeadingBlock(model))) {
          for (const run of findRuns(blocks.filter(canBecomeLine))) makeCodeBlock(writer, run);
          return;
        }
        for (const code of new Set(blocks.map((block) => block.findAncestor(CODE_BLOCK)))) {
          if (code) dissolve(writer, code);
        }
      });
    },
  });
  editor.addCommand('codeLanguage', elementAttributeCommand(model, 'language', CODE_BLOCK));

  editor.addRule('enter', CODE_LINE, breakLine);
  editor.addRule('tab', CODE_LINE, (writer, region, line) => {
    writer.remove(region.range);
    return writer.insertText(indentUnitOf(line), undefined, region.from).end;
  });
  editor.addRule('shiftTab', CODE_LINE, (writer, _, line) => {
    outdentLine(writer, line);
    return 'follow';
  });
  editor.addRule('backspace', CODE_BLOCK, (writer, { head }, code) => {
    if (!head.isAtStart || head.parent.previousSibling) return undefined;
    const above = code.previousSibling;
    if (code.childCount === 1 && head.parent.isEmpty) dissolve(writer, code);
    else if (above?.is('element', PARAGRAPH) && above.isEmpty) writer.remove(above);
    return 'follow';
  });
}

export function makeCodeBlock(writer: ModelWriter, run: Run): ModelElement {
  const code = writer.wrap(rangeOfRun(run), CODE_BLOCK);
  for (const block of code.getChildElements()) {
    writer.rename(block, CODE_LINE);
    for (const softBreak of block.getChildElements().reverse()) {
      writer.split(ModelPosition.after(softBreak));
      writer.remove(softBreak);
    }
  }
  return code;
}

/** What the code nearby is indented with; in prose, a tab. */
export function indentUnitOf(line: ModelElement): string {
  if (line.name !== CODE_LINE) return '\t';
  const index = line.index ?? 0;
  const nearby = line.parent?.getChildren(Math.max(index - 50, 0), index + 50) ?? [];
  const indents = nearby.flatMap((other) =>
    other.is('element') ? (/^(?:\t| {2,})/.exec(other.getFlatText(0, 8)) ?? []) : [],
  );
  return indents.sort((a, b) => a.length - b.length)[0] ?? '\t';
}

export function outdentLine(writer: ModelWriter, line: ModelElement): void {
  const spaces = indentUnitOf(line).replace('\t', '    ').length;
  const [indent = ''] = new RegExp(`^(?:\t| {1,${spaces}})`).exec(line.getFlatText(0, 8)) ?? [];
  writer.remove(ModelRange.in(line, 0, indent.length));
}

function dissolve(writer: ModelWriter, code: ModelElement): void {
  for (const line of code.getChildElements()) writer.rename(line, PARAGRAPH);
  writer.unwrap(code);
}

/** A new line starts under the text of the one before. A second empty line at the end leaves the block. */
function breakLine(writer: ModelWriter, { head }: Region, line: ModelElement): EditResult {
  const previous = line.previousSibling;
  const isBlank = (one: ModelElement): boolean => one.getFlatText().trim() === '';
  if (!line.nextSibling && isBlank(line) && previous?.is('element') && isBlank(previous)) {
    writer.remove(previous);
    writer.remove(ModelRange.in(line));
    writer.rename(line, PARAGRAPH);
    lift(writer, { first: line, last: line });
    return ModelPosition.at(line);
  }
  const [indent = ''] = /^[ \t]*/.exec(line.getFlatText(0, head.offset)) ?? [];
  // Indentation with nothing after it was only handed down, and would stay as spaces at a line's end.
  const isOnlyIndent = indent !== '' && indent.length === line.maxOffset;
  if (isOnlyIndent) writer.remove(ModelRange.in(line));
  return writer.insertText(
    indent,
    undefined,
    splitBlock(writer, isOnlyIndent ? ModelPosition.at(line) : head),
  ).end;
}
