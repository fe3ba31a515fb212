import type { Editor, Feature, Rule } from '../../../editor.ts';
import { ModelPosition } from '../../../model/position.ts';
import { PARAGRAPH } from '../../../schema/definitions.ts';
import { Region } from '../../../selection/region.ts';
import { textOf } from '../../../values.ts';
import { CODE_LINE } from '../../code-block/names.ts';
import { HEADINGS, isHeading } from '../../heading/names.ts';
import { BlockTyping } from './blocks.ts';
import { OpenFormula } from './formula.ts';
import { InlineTyping } from './inline.ts';
import { lineOf } from './line.ts';
import { dropClosingMarks, takeQuoteMarks } from './marks-at-enter.ts';
import { Prefixes } from './prefixes.ts';
import { PieceReader } from './reader.ts';
import { References } from './references.ts';
import { Tables } from './tables.ts';
import { VerbatimBlocks } from './verbatim.ts';

/** In a Markdown document, what is typed becomes what the reader would make of it in the file. */
export const markdownTyping: Feature = { name: 'markdownTyping', editing: addRules };

function addRules(editor: Editor): void {
  const { model } = editor;
  const reader = new PieceReader(editor);
  const references = new References(reader);
  const inline = new InlineTyping(model, reader);
  const prefixes = new Prefixes(reader, references);
  const tables = new Tables(reader);
  const verbatim = new VerbatimBlocks(reader);
  const formula = new OpenFormula(model, reader);
  const blocks = new BlockTyping(model, { reader, prefixes, references, tables, verbatim, formula });
  const inProse =
    (rule: Rule): Rule =>
    (writer, region, block) =>
      block.name === CODE_LINE ? undefined : rule(writer, region, block);

  const typing: Rule = (writer, region, block) =>
    formula.takeText(writer, region, block) ?? inline.noteText(writer, region, block);
  const typed: Rule = (writer, region, block) => {
    const run = inline.runAt(block, region.head.offset);
    const key = block.getFlatText(run.caret - 1, run.caret);
    if (key === ']') references.noteBracket(block);
    if (prefixes.formatAtKey(writer, run)) return ModelPosition.at(block);
    const line = key === '|' && block.name === PARAGRAPH ? lineOf(writer, run) : undefined;
    return (line && tables.formatAtPipe(writer, line)) ?? inline.formatAtKey(writer, region, block);
  };
  const beforeBreak: Rule = (writer, { head }, block) => {
    const run = inline.runAt(block, head.offset);
    if (block.name === PARAGRAPH) takeQuoteMarks(writer, run, prefixes);
    const caret = inline.formatAtBreak(writer, new Region(ModelPosition.at(block, run.caret)), block);
    references.noteLine(run);
    return (isHeading(block.name) ? dropClosingMarks(writer, run, reader) : undefined) ?? caret;
  };

  editor.addCommand('settleTyping', { execute: (isPause) => inline.settle(isPause === true) });
  editor.addCommand('continueFormula', {
    isEnabled: () => formula.takesText,
    execute: (text) => model.change((writer) => formula.append(writer, textOf(text) ?? '')),
  });
  editor.addRule('typing', '$block', inProse(typing));
  editor.addRule('typed', '$block', inProse(typed));
  editor.addRule('beforeBreak', '$block', inProse(beforeBreak));
  editor.addRule('enter', CODE_LINE, (writer, { head }, line) => verbatim.closeAtEnter(writer, head, line));
  editor.addRule('enter', PARAGRAPH, (writer, { head }, block) => {
    const run = inline.runAt(block, head.offset);
    const line = lineOf(writer, run);
    return formula.takeEnter(writer, block) ?? (line && blocks.formatAtEnter(writer, run, line));
  });
  editor.addRule('backspace', PARAGRAPH, (writer, _, block) => formula.takeBackspace(writer, block));
  for (const name of HEADINGS) {
    editor.addRule('backspace', name, (writer, { head }, heading) => {
      if (!head.isAtStart) return undefined;
      writer.rename(heading, PARAGRAPH);
      return head;
    });
  }
}
