// Random documents, selections and commands, for property tests.
import type { Editor } from '../../../shared/editor.ts';
import { copySelection } from '../../../shared/features/clipboard/copy.ts';
import { exportClip } from '../../../shared/features/clipboard/transfer.ts';
import { selectCellsBetween } from '../../../shared/features/table/selection.ts';
import type { DocumentFormat } from '../../../shared/formats.ts';
import type { JsonValue } from '../../../shared/json.ts';
import type { Model } from '../../../shared/model/model.ts';
import type { ModelParent } from '../../../shared/model/parent.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import { Region } from '../../../shared/selection/region.ts';
import { bullets, cell, code, editorWith, item, table } from './editing.ts';
import type { Random } from './random.ts';

export function createRandomEditor({ pick, integer }: Random, format: DocumentFormat = 'html') {
  const several = (make: () => string) => Array.from({ length: integer(1, 3) }, make);
  const inline = () =>
    several(() =>
      pick([
        'one ',
        'two',
        '<b>bold</b>',
        '<$text linkHref="u">link</$text>',
        '<br/>',
        '<imageInline src="s"/>',
        '',
      ]),
    ).join('');
  const paragraph = () => `<p>${inline()}</p>`;
  const leaves = [paragraph, paragraph, () => `<h1>${inline()}</h1>`, () => '<hr/>', () => code('a', '  b')];
  const block = (depth: number): string =>
    pick([
      ...leaves,
      ...(depth > 1
        ? []
        : [
            () => `<quote>${several(() => block(depth + 1)).join('')}</quote>`,
            () => bullets(...several(() => item(inline(), pick(['', block(depth + 1)])))),
            () =>
              table(
                [cell(inline(), format === 'html' ? pick(['', 'rowspan="2"']) : ''), inline()],
                [inline()],
              ),
          ]),
      ...(format === 'html' ? [() => `<imageBlock src="s"><caption>${inline()}</caption></imageBlock>`] : []),
    ])();
  return editorWith(Array.from({ length: integer(1, 5) }, () => block(0)).join(''), format);
}

export function allPositions(parent: ModelParent): ModelPosition[] {
  const own = Array.from({ length: parent.maxOffset + 1 }, (_, offset) => ModelPosition.at(parent, offset));
  return [...own, ...parent.getChildElements().flatMap(allPositions)];
}

/** Any positions at all, for the post-fixer to make sense of. */
export function selectRandomly(model: Model, { pick }: Random) {
  const positions = allPositions(model.root);
  const region = () =>
    new Region(...((anchor) => [anchor, pick([anchor, anchor, pick(positions)])] as const)(pick(positions)));
  const first = region();
  const regions = selectCellsBetween(first.anchor, first.head) ?? [
    first,
    ...pick([[], [], [region()], [region(), region()]]),
  ];
  model.change((writer) => writer.setSelection(regions));
}

const PLAIN_COMMANDS =
  `enter enter softBreak backspace backspace delete tab shiftTab bold italic underline strikethrough code
  subscript superscript highlight removeFormat unlink indent outdent bulletedList numberedList taskList toggleTask
  blockQuote codeBlock horizontalLine insertRowAbove insertRowBelow insertColumnLeft insertColumnRight removeRow
  removeColumn removeTable headerRow mergeCells splitCell imageCaption imageInline insertFootnote selectLine
  selectNextOccurrence selectAllOccurrences splitIntoLines moveRowsUp moveRowsDown undo redo`.split(/\s+/);

const COMMANDS: [string, JsonValue?][] = [
  ...PLAIN_COMMANDS.map((name): [string] => [name]),
  ...['x', 'y ', '- ', '# ', '> ', '**b**', '```'].map((text): [string, string] => ['input', text]),
  ['backspace', 'word'],
  ['delete', 'row'],
  ['heading', 'heading2'],
  ['heading', 'paragraph'],
  ['alignment', 'center'],
  ['direction', 'rtl'],
  ['fontColor', 'red'],
  ['fontFamily', 'serif'],
  ['fontSize', '9pt'],
  ['link', { href: 'v' }],
  ['listStart', 3],
  ['listStyle', 'lower-roman'],
  ['codeLanguage', 'c'],
  ['insertTable', { rows: 2, columns: 2 }],
  ['cellAlignment', 'right'],
  ['cellStyle', { padding: '1px' }],
  ['columnWidths', [40, 60]],
  ['insertImage', { src: 't' }],
  ['imageAlt', 'alt'],
  ['imageWidth', 20],
  ['insertMath', { tex: 'x' }],
  ['insertMath', { tex: 'x', display: true }],
  ['paste', { text: 'a\nb' }],
  ['paste', { text: 'a', html: '<h2>a</h2><ul><li>b<ul><li>c</ul></ul><table><tr><td>d<td>e</table>f' }],
  ['paste', { text: 'a', html: '<table><tr><td rowspan=2>a<td>b<tr><td>c</table>' }],
  ['paste', { text: 'a', html: '<ul><li>a<li>b</ul>' }],
];

/** Moves the selection, and chooses a command to run there. */
export function chooseEdit(editor: Editor, random: Random) {
  const { model } = editor;
  if (random.integer(0, 2)) selectRandomly(model, random);
  const clip = random.integer(0, 12) ? null : copySelection(model);
  if (clip) selectRandomly(model, random);
  const comment: [string, JsonValue] = [
    'addComment',
    { id: `c${random.integer(0, 1e9)}`, text: 't', date: 'd' },
  ];
  const [name, argument] = clip
    ? ['paste', exportClip(editor, clip)]
    : random.pick([...COMMANDS, comment, comment]);
  return { name, argument, run: () => editor.execute(name, argument) };
}
