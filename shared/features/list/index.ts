import type { UpcastApi } from '../../conversion/upcast-run.ts';
import type { Feature } from '../../editor.ts';
import { childElements, isTaskBox } from '../../html/elements.ts';
import { isIntegerBetween, isText, parseInteger, textOf } from '../../values.ts';
import type { ViewElement } from '../../view/element.ts';
import type { ViewChild } from '../../view/node.ts';
import { convertBlocks } from '../paragraph/index.ts';
import { addListCommands } from './commands.ts';
import { LIST, LIST_ITEM } from './names.ts';

const STYLE_BY_TYPE = new Map(
  Object.entries({ a: 'lower-alpha', A: 'upper-alpha', i: 'lower-roman', I: 'upper-roman', 1: 'decimal' }),
);

export const list: Feature = {
  name: 'list',
  schema(schema) {
    schema.register(LIST, { allowWhere: '$container', allowAttributes: ['listType', 'listStart'] });
    schema.register(LIST_ITEM, {
      allowIn: LIST,
      allowContentOf: '$container',
      allowAttributes: 'checked',
    });
    schema.setAttributeProperties('listType', { values: ['bulleted', 'numbered'] });
    schema.setAttributeProperties('listStart', { values: isIntegerBetween(0, 999_999_999), default: 1 });
    schema.setAttributeProperties('checked', { values: [true, false] });
  },
  converters(conversion) {
    conversion
      .for('upcast')
      .implyElement(LIST_ITEM)
      .add(upcastList, { name: 'ul' })
      .add(upcastList, { name: 'ol' })
      .add(upcastItem, { name: 'li' })
      .attributeToAttribute({
        view: { name: 'ol', attributes: { start: (start) => start !== '1' } },
        model: { key: 'listStart', value: (element) => parseInteger(element.getAttribute('start')) },
      });
    conversion
      .for('downcast')
      .elementToElement({
        model: LIST,
        view(element, { writer }) {
          if (element.getAttribute('listType') !== 'numbered') return writer.createContainerElement('ul');
          return writer.createContainerElement('ol', { start: textOf(element.getAttribute('listStart')) });
        },
      })
      .elementToElement({
        model: LIST_ITEM,
        view(element, { writer, pipeline }) {
          const checked = element.getAttribute('checked');
          if (typeof checked !== 'boolean') return writer.createContainerElement('li');
          if (pipeline === 'editing') {
            return writer.createContainerElement('li', { class: 'task', 'data-checked': String(checked) });
          }
          const state = { type: 'checkbox', disabled: '', checked: checked ? '' : undefined };
          return writer.createContainerElement('li', undefined, [writer.createEmptyElement('input', state)]);
        },
      });
  },
  editing: addListCommands,
};

export const listStyle: Feature = {
  name: 'listStyle',
  schema(schema) {
    schema.extend(LIST, { allowAttributes: 'listStyle' });
    schema.setAttributeProperties('listStyle', { values: isText });
  },
  converters(conversion) {
    conversion
      .for('upcast')
      .attributeToAttribute({
        view: { name: 'ol', attributes: 'type' },
        model: {
          key: 'listStyle',
          value: (element) => STYLE_BY_TYPE.get(element.getAttribute('type') ?? ''),
        },
      })
      .attributeToAttribute({ view: { styles: 'list-style-type' }, model: 'listStyle' });
    conversion.for('downcast').attributeToAttribute({
      model: 'listStyle',
      view: (value, element) => element.setStyle('list-style-type', textOf(value) ?? ''),
    });
  },
};

function upcastList(element: ViewElement, api: UpcastApi): boolean {
  if (element.children.every((child) => child.is('rawElement'))) return false;
  return api.convertElement(element, LIST, { listType: element.name === 'ol' ? 'numbered' : 'bulleted' });
}

/** A list that follows an item, outside any item, is shown as part of that item and is read so. */
function upcastItem(item: ViewElement, api: UpcastApi): boolean {
  const [box] = childElements(item, 'input').filter(isTaskBox);
  return api.convertElement(item, LIST_ITEM, box && { checked: box.hasAttribute('checked') }, () => {
    convertBlocks(item, api);
    for (let next = item.nextSibling; isList(next); next = next.nextSibling) {
      api.convertAhead(next);
    }
  });
}

function isList(node: ViewChild | null): node is ViewElement {
  return node !== null && (node.is('element', 'ul') || node.is('element', 'ol'));
}
