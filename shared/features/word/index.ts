// What only Word documents have. Most of it is XML that travels with a node so that a save can write it back.
import type { Conversion } from '../../conversion/conversion.ts';
import type { Feature } from '../../editor.ts';
import type { AttributeName } from '../../names.ts';
import { entriesOf } from '../../records.ts';
import { isText, textOf } from '../../values.ts';
import type { ViewElement } from '../../view/element.ts';
import { StylesMap } from '../../view/styles/styles-map.ts';
import { FOOTNOTE, FOOTNOTE_REFERENCE } from '../footnote/names.ts';
import { isHeading } from '../heading/names.ts';
import { IMAGES } from '../image/names.ts';
import { LIST } from '../list/names.ts';
import { FORMULAS } from '../math/names.ts';
import { TABLE, TABLE_CELL, TABLE_ROW } from '../table/names.ts';
import { WORD_BLOCK, WORD_CONTAINER, WORD_OBJECT } from './names.ts';
import { keepNumbersInStep } from './numbering.ts';
import { addStyleCommand } from './styles.ts';
import { listKind, wordValue } from './values.ts';

/** Word has no place for these. */
const UNSUPPORTED: readonly AttributeName[] = [
  'checked',
  'language',
  'verbatim',
  'codeAttributes',
  'cellAlignment',
  'imageAttributes',
  'linkAttributes',
];

export const word: Feature = {
  name: 'word',
  schema(schema) {
    schema.register(WORD_OBJECT, {
      inheritAllFrom: '$inlineObject',
      allowAttributes: ['kind', 'text', 'xml', 'isInRun'],
    });
    schema.register(WORD_BLOCK, { inheritAllFrom: '$blockObject', allowAttributes: ['text', 'xml'] });
    schema.register(WORD_CONTAINER, { inheritAllFrom: '$container', allowAttributes: ['open', 'close'] });
    const attributes = {
      $root: ['wordStyles', 'hasPageTexts'],
      $text: ['wordRun', 'wordWrappers'],
      $block: ['wordStyle', 'wordParagraph'],
      [LIST]: ['wordList'],
      [TABLE]: ['wordTable'],
      [TABLE_ROW]: ['wordRow', 'wordWrappers'],
      [TABLE_CELL]: ['wordCell', 'wordWrappers'],
      [FOOTNOTE]: ['wordNote'],
    } as const;
    for (const [name, allowAttributes] of entriesOf(attributes)) schema.extend(name, { allowAttributes });
    for (const name of [...IMAGES, ...FORMULAS, FOOTNOTE_REFERENCE] as const) {
      schema.extend(name, { allowAttributes: 'wordSource' });
    }
    schema.addAttributeCheck(({ last }) => isHeading(last.name), 'wordNumber');
    for (const key of UNSUPPORTED) schema.addAttributeCheck(() => false, key);
    schema.setAttributeProperties('wordRun', { isFormatting: true });
    schema.setAttributeProperties('wordWrappers', { growsAtEdges: false });
    schema.setAttributeProperties('wordStyle', { values: isText });
    schema.setAttributeProperties('wordNumber', { copyOnSplit: false, values: isText });
  },
  converters(conversion) {
    showObjects(conversion);
    showLooks(conversion);
    conversion.for('dataDowncast').elementToElement({
      model: WORD_OBJECT,
      view: (object, { writer }) =>
        writer.createDocumentFragment([
          writer.createText(
            object.getAttribute('kind') === 'symbol' || object.getAttribute('kind') === 'box'
              ? (textOf(object.getAttribute('text')) ?? '')
              : '',
          ),
        ]),
    });
  },
  editing(editor) {
    addStyleCommand(editor);
    keepNumbersInStep(editor.model);
  },
};

function showObjects(conversion: Conversion): void {
  for (const [model, tag] of entriesOf({ [WORD_OBJECT]: 'span', [WORD_BLOCK]: 'div' })) {
    conversion.for('editingDowncast').elementToElement({
      model,
      view(object, { writer }) {
        const kind = textOf(object.getAttribute('kind')) ?? 'box';
        const text = textOf(object.getAttribute('text')) ?? '';
        const label = `Kept as it is${text && `: ${text.slice(0, 200)}`}`;
        const view = writer.createRawElement(
          tag,
          { class: 'word-object', 'data-kind': kind },
          { kind: 'text', source: text },
        );
        view.setCustomProperty('label', label);
        return view;
      },
    });
  }
  conversion.for('downcast').elementToElement({
    model: WORD_CONTAINER,
    view: (_, { writer, pipeline }) =>
      writer.createContainerElement('div', pipeline === 'editing' ? { class: 'word-control' } : undefined),
  });
}

/** What features have set on the element wins. */
function addCss(view: ViewElement, css: string | undefined): void {
  if (css) view.setStyles(new StylesMap().setTo(css).mergeFrom(view.getStyles()));
}

function showLooks(conversion: Conversion): void {
  const downcast = conversion.for('editingDowncast');
  for (const model of ['wordTable', 'wordCell', 'wordSource'] as const) {
    downcast.attributeToAttribute({
      model,
      view(_, view, __, element) {
        addCss(view, wordValue(element, model)?.css);
        view.addClass('word');
      },
    });
  }
  downcast
    .attributeToAttribute({ model: 'wordStyle', view: 'data-style' })
    .attributeToAttribute({ model: 'wordNumber', view: 'data-number' })
    .attributeToAttribute({
      model: 'wordParagraph',
      view(_, view, __, element) {
        const read = wordValue(element, 'wordParagraph');
        addCss(view, read?.css);
        // An item that was read without the list style is not given it.
        if (read?.role === 'list' && !read.xml.includes('pStyle')) view.setAttribute('data-unstyled', '');
      },
    })
    .attributeToAttribute({
      model: 'wordList',
      view(_, view, __, list) {
        const read = wordValue(list, 'wordList');
        if (read) view.setStyle('padding-inline-start', `${read.padding}pt`);
        if (!read?.label || read.kind !== listKind(list.attributes)) return;
        view.addClass('word-labelled');
        view.setStyle('--word-label', read.label);
      },
    })
    .attributeToElement({
      model: 'wordRun',
      view(_, { writer }, node) {
        const style = wordValue(node, 'wordRun')?.css;
        return style ? writer.createAttributeElement('span', { style }, { priority: 7 }) : [];
      },
    });
}
