import type { UpcastApi } from '../../conversion/upcast-run.ts';
import type { Feature } from '../../editor.ts';
import type { ModelChild } from '../../model/node.ts';
import { entriesOf } from '../../records.ts';
import { isText, textOf } from '../../values.ts';
import type { ViewElement } from '../../view/element.ts';
import { FOOTNOTE_REFERENCE } from '../footnote/names.ts';
import { keptAttributesFor, LINK_PRIORITY, takeRemainingAttributes } from '../opaque/attributes.ts';
import { addLinkCommands } from './commands.ts';

const OUTERMOST = { priority: LINK_PRIORITY };

export const link: Feature = {
  name: 'link',
  schema(schema) {
    schema.extend('$text', { allowAttributes: ['linkHref', 'linkTitle', 'linkAttributes'] });
    schema.setAttributeProperties('linkHref', { growsAtEdges: false, values: isText });
    schema.setAttributeProperties('linkTitle', { growsAtEdges: false, values: isText });
    schema.setAttributeProperties('linkAttributes', { growsAtEdges: false });
  },
  converters(conversion) {
    conversion.for('upcast').add(upcastLink, { name: 'a', priority: 'low' });
    const downcast = conversion.for('downcast');
    for (const [model, attribute] of entriesOf({ linkHref: 'href', linkTitle: 'title' })) {
      downcast.attributeToElement({
        model,
        view: (value, { writer }, node) =>
          isAnchor(node) ? [] : writer.createAttributeElement('a', { [attribute]: textOf(value) }, OUTERMOST),
      });
    }
    downcast.attributeToElement({
      model: 'linkAttributes',
      view: (value, { writer, pipeline }, node) =>
        isAnchor(node)
          ? []
          : writer.createAttributeElement('a', keptAttributesFor(value, pipeline), OUTERMOST),
    });
  },
  editing: addLinkCommands,
};

/** HTML ends a link at any `<a>` inside it. */
function isAnchor(node: ModelChild): boolean {
  return node.name === FOOTNOTE_REFERENCE || node.getAttribute('tag') === 'a';
}

function upcastLink(anchor: ViewElement, api: UpcastApi): boolean {
  const href = anchor.getAttribute('href');
  if (href === undefined || !api.setTextAttribute('linkHref', href)) return false;
  api.consumable.consume(anchor, { name: true, attributes: 'href' });
  const title = anchor.getAttribute('title');
  if (title && api.setTextAttribute('linkTitle', title))
    api.consumable.consume(anchor, { attributes: 'title' });
  const others = takeRemainingAttributes(anchor, api);
  if (others) api.setTextAttribute('linkAttributes', others);
  return false;
}
