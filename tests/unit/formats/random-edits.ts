import { copySelection } from '../../../shared/features/clipboard/copy.ts';
import { exportClip } from '../../../shared/features/clipboard/transfer.ts';
import type { JsonValue } from '../../../shared/json.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import { textBlocksOf, type OpenDocument } from './support.ts';

/** Set DECKLE_ROUNDS higher for a longer search. */
export const ROUNDS = Number(process.env.DECKLE_ROUNDS ?? 1);

export function randomFor(seed: string) {
  let state = [...seed].reduce(
    (hash, character) => Math.imul(hash ^ character.charCodeAt(0), 16_777_619),
    2_166_136_261,
  );
  const below = (limit: number) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: <Item>(items: readonly Item[]) => items[below(items.length)] };
}

export type Random = ReturnType<typeof randomFor>;

export const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';

const TEXTS = [
  'word',
  'two words',
  'é中😀',
  '*a* _b_',
  '<i> &lt;',
  '[x](y)',
  '`',
  '1. ',
  '# ',
  '> ',
  '- ',
  '|',
  '\\',
  '$1 $',
  '~~',
  'www.a.org',
  '"\'',
];

const COMMANDS: [string, JsonValue?][] = [
  ...['enter', 'enter', 'enter', 'backspace', 'backspace', 'delete', 'softBreak', 'tab', 'shiftTab'].map(
    (name): [string] => [name],
  ),
  ...[
    'bold',
    'italic',
    'underline',
    'strikethrough',
    'code',
    'subscript',
    'highlight',
    'removeFormat',
    'unlink',
  ].map((name): [string] => [name]),
  ...[
    'bulletedList',
    'numberedList',
    'taskList',
    'toggleTask',
    'indent',
    'outdent',
    'blockQuote',
    'codeBlock',
  ].map((name): [string] => [name]),
  ...['horizontalLine', 'insertFootnote', 'moveRowsUp', 'moveRowsDown', 'acceptChange', 'rejectChange'].map(
    (name): [string] => [name],
  ),
  ...[
    'insertRowAbove',
    'insertRowBelow',
    'insertColumnLeft',
    'removeRow',
    'removeColumn',
    'splitCell',
    'headerRow',
  ].map((name): [string] => [name]),
  ['heading', 'heading2'],
  ['heading', 'paragraph'],
  ['link', { href: 'https://example.com/a_(b)?c=1&d' }],
  ['mergeCells'],
  ['lineSpacing', 1.5],
  ['spaceAfter', 0],
  ['pageBreak'],
  ['cellStyle', { 'background-color': '#ffeeaa' }],
  ['alignment', 'center'],
  ['cellAlignment', 'right'],
  ['fontColor', '#aa0000'],
  ['fontSize', '14pt'],
  ['listStart', 4],
  ['codeLanguage', 'js'],
  ['paste', { text: 'one\n\n two' }],
  ['insertTable', { rows: 2, columns: 2 }],
  ['insertImage', { src: PIXEL, alt: 'dot' }],
  ['insertMath', { tex: 'x', display: false }],
  ['addComment', { text: 'Why -- <so>?', author: 'A', date: '2024-01-02T03:04:05Z' }],
  ['paste', { text: 'one two', html: '<h3>one</h3><ul><li>two <b>three</b></li></ul><p>four</p>' }],
];

function copyAndPaste(editor: OpenDocument['editor'], moveCaret: () => void) {
  const clip = copySelection(editor.model);
  moveCaret();
  if (clip) editor.execute('paste', { ...exportClip(editor, clip) });
}

/** Makes a few edits near one place, as a writer would, and says what they were. */
export function editAtRandom(
  { editor, model, selectRange, type }: OpenDocument,
  random: Random,
  count: number,
) {
  const log: string[] = [];
  let around = random.below(textBlocksOf(model.root).length);
  for (let step = 0; step < count; step++) {
    const blocks = textBlocksOf(model.root);
    if (blocks.length === 0) break;
    around = Math.max(Math.min(around + random.below(3) - 1, blocks.length - 1), 0);
    const placeIn = (block: ModelElement) => {
      const offset = random.pick([
        0,
        block.maxOffset,
        random.below(block.maxOffset + 1),
        random.below(block.maxOffset + 1),
      ]);
      return ModelPosition.at(block, offset - Number(/^[\uDC00-\uDFFF]/.test(block.getFlatText(offset))));
    };
    const from = placeIn(blocks[around]);
    const to = random.pick([
      from,
      from,
      placeIn(blocks[around]),
      placeIn(blocks[around + 1 + random.below(2)] ?? blocks[around]),
    ]);
    const range = from.isBefore(to) ? new ModelRange(from, to) : new ModelRange(to, from);
    const [name, argument] = random.below(5) === 0 ? ['type', random.pick(TEXTS)] : random.pick(COMMANDS);
    selectRange(name === 'type' ? from : range);
    if (name === 'paste' && random.below(2) === 0) {
      copyAndPaste(editor, () => selectRange(placeIn(random.pick(blocks))));
      log.push(`copy of ${range.start.path} to ${range.end.path}`);
      continue;
    }
    if (name === 'type') type(argument as string);
    if (name === 'type' || editor.execute(name, argument))
      log.push(`${name} ${name === 'type' ? argument : ''} at ${range.start.path} to ${range.end.path}`);
  }
  return log.join('; ');
}

/** Types between two letters of a word, if the document has such a place. */
export function typeInsideWord({ model, selectRange, editor }: OpenDocument, random: Random, text: string) {
  const places = textBlocksOf(model.root).flatMap((block) =>
    block.getChildren().flatMap((node) => {
      const letters = node.is('$text') ? [...node.data.matchAll(/(?<=\p{L})\p{L}/gu)] : [];
      return letters.length > 0
        ? [ModelPosition.at(block, node.startOffset! + random.pick(letters).index)]
        : [];
    }),
  );
  if (places.length === 0) return undefined;
  const place = random.pick(places);
  selectRange(place);
  editor.execute('input', text);
  return place;
}
