// The commands typed after a colon.
import { splitBlock } from '../features/typing/enter.ts';
import { ModelRange } from '../model/range.ts';
import type { ModelWriter } from '../model/writer.ts';
import { Region } from '../selection/region.ts';
import { Row } from '../selection/row.ts';
import { VimError } from './errors.ts';
import { rowByNumber } from './motions.ts';
import { compilePattern, expandReplacement } from './pattern.ts';
import { firstNonBlank } from './scanner.ts';
import type { VimState } from './state.ts';

const ADDRESS = /^(\d+|[.$]|'.)?([+-]\d*)?/;

export function runExCommand(state: VimState, line: string): undefined {
  const { host } = state;
  const { rows, rest } = takeRange(state, line.trimStart());
  const command = rest.trim();
  const substitution = /^s(?:ubstitute)?([^\w\s\\"|])(.*)$/.exec(rest.trimStart());
  if (substitution)
    substitute(
      state,
      rows ?? [state.cursor.row, state.cursor.row],
      splitAt(substitution[1] ?? '', substitution[2] ?? ''),
    );
  else if (command === '') state.moveTo(rows ? firstNonBlank(rows[1]) : state.cursor);
  else if (/^w(?:rite)?!?$/.test(command)) host.save();
  else if (/^q(?:uit)?!?$/.test(command)) host.close(command.endsWith('!'));
  else if (/^(?:wq|x)!?$/.test(command)) host.saveAndClose();
  else if (/^noh(?:l|lsearch)?$/.test(command)) state.isSearchShown = false;
  else throw new VimError(`Not an editor command: ${command}`);
}

function takeRange(state: VimState, line: string): { rows: readonly [Row, Row] | null; rest: string } {
  let rest = line.replace(/^%/, '1,$');
  const takeAddress = (): Row | null => {
    const [all = '', base, offset] = ADDRESS.exec(rest) ?? [];
    rest = rest.slice(all.length);
    if (!all) return null;
    let { row } = base?.startsWith("'") ? state.getMark(base.slice(1)) : state.cursor;
    if (base && /^[\d$]/.test(base)) row = rowByNumber(state, base === '$' ? Infinity : Number(base));
    return row.shiftedBy(offset ? Number(offset.length > 1 ? offset : `${offset}1`) : 0);
  };
  const first = takeAddress();
  if (!rest.startsWith(',')) return { rows: first && [first, first], rest };
  rest = rest.slice(1);
  const [from, to] = [(first ?? state.cursor.row).outer, (takeAddress() ?? state.cursor.row).outer];
  return { rows: to.isBefore(from) ? [to, from] : [from, to], rest };
}

function splitAt(delimiter: string, text: string): string[] {
  const parts = [''];
  for (const token of text.match(/\\?[^]/gu) ?? []) {
    if (token === delimiter) parts.push('');
    else parts.push(`${parts.pop() ?? ''}${token}`);
  }
  return parts;
}

function substitute(
  state: VimState,
  [top, bottom]: readonly [Row, Row],
  [source = '', replacement = '', flags = '']: string[],
): void {
  const unknown = /[^giI\s]/.exec(flags);
  if (unknown) throw new VimError(`Unknown flag: ${unknown[0]}`);
  const pattern = source ? compilePattern(source, flags.includes('i')) : state.search?.pattern;
  if (!pattern) throw new VimError('No previous pattern');
  state.search = { pattern, direction: state.search?.direction ?? 'forward' };
  const found = [...top.through(bottom)]
    .filter(({ isObject }) => !isObject)
    .map((row) => ({
      row,
      matches: findMatches(row.text, pattern).slice(0, flags.includes('g') ? undefined : 1),
    }))
    .filter(({ matches }) => matches.length);
  const [first, last] = [found[0], found.at(-1)];
  if (!first || !last) throw new VimError('Pattern not found');

  const { model } = state;
  state.moveTo({ row: first.row, column: 0 });
  const end = model.createLivePosition(last.row.end);
  model.change((writer) => {
    for (const { row, matches } of found.reverse()) {
      const { start } = row;
      for (const match of matches.reverse()) {
        const range = new ModelRange(
          start.getShiftedBy(match.index),
          start.getShiftedBy(match.index + match[0].length),
        );
        replace(writer, range, expandReplacement(replacement, match));
      }
    }
  });
  state.moveTo(firstNonBlank(Row.at(model.schema, end.detach())));
}

/** An empty match directly after another, or at the end after others, does not count. */
function findMatches(text: string, pattern: RegExp): RegExpExecArray[] {
  return [...text.matchAll(pattern)].filter((match, index, all) => {
    const previous = all[index - 1];
    return (
      match[0] !== '' ||
      !previous ||
      (previous.index + previous[0].length < match.index && match.index < text.length)
    );
  });
}

function replace(writer: ModelWriter, range: ModelRange, text: string): void {
  const attributes = writer.model.selection.getAttributes(Region.of(range));
  const lines = text.split('\n');
  const { start, end } = range;
  writer.insertText(lines.join(''), attributes, end);
  writer.remove(range);
  for (let count = lines.length - 1; count > 0; count--) {
    splitBlock(writer, start.getShiftedBy(lines.slice(0, count).join('').length));
  }
}
