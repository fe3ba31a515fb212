// What no feature understands. It stays in the model, moves with its text and is written back as it came.
import type { Feature } from '../../editor.ts';
import { COMMENT, markAsBlock } from '../../html/elements.ts';
import { isJsonArray, isJsonObject } from '../../json.ts';
import { entriesOf } from '../../records.ts';
import { isText, textOf } from '../../values.ts';
import { addKeptAttributes, keptAttributesFor, LINK_PRIORITY } from './attributes.ts';
import { KEPT_BLOCK, KEPT_CONTAINER, KEPT_INLINE } from './names.ts';
import { keepAttributes, keepBlockHolder, keepElement } from './upcast.ts';

const SHOWN_BLOCKS = new Set(
  `address article aside center dd dl dt fieldset figcaption figure footer h1 h2 h3 h4 h5 h6 header hgroup li main
  nav section`.split(/\s+/),
);
const SHOWN_INLINES = new Set(
  'a abbr acronym b bdi bdo big cite dfn em font i ins kbd q rp rt ruby samp small strong time tt var'.split(
    ' ',
  ),
);

/** Unknown inline elements, as `keptWrappers` on their text, and inert source as `keptInline` and `keptBlock`. */
export const keptContent: Feature = {
  name: 'keptContent',
  schema(schema) {
    const allowAttributes = ['tag', 'source'] as const;
    schema.register(KEPT_INLINE, { inheritAllFrom: '$inlineObject', allowAttributes });
    schema.register(KEPT_BLOCK, { inheritAllFrom: '$blockObject', allowAttributes });
    schema.extend('$text', { allowAttributes: 'keptWrappers' });
    schema.setAttributeProperties('source', { values: isText });
  },
  converters(conversion) {
    conversion.for('upcast').add(keepElement, { priority: 'lowest' });
    for (const [model, tag] of entriesOf({ [KEPT_INLINE]: 'span', [KEPT_BLOCK]: 'div' })) {
      conversion.for('downcast').elementToElement({
        model,
        view(element, { writer, pipeline }) {
          const name = textOf(element.getAttribute('tag')) ?? '';
          const source = textOf(element.getAttribute('source')) ?? '';
          if (pipeline === 'data') {
            const raw = writer.createRawElement(name, undefined, { kind: kindOf(name), source });
            return model === KEPT_BLOCK ? markAsBlock(raw) : raw;
          }
          const label = describe(name, source, model === KEPT_BLOCK);
          const attributes = {
            class: model === KEPT_BLOCK ? 'kept-block' : 'kept-inline',
            title: source.slice(0, 300),
          };
          const view = writer.createRawElement(
            tag,
            { ...attributes, id: anchorOf(source) },
            { kind: 'text', source: label },
          );
          view.setCustomProperty('label', `Kept as it is: ${label}`);
          return view;
        },
      });
    }
    conversion.for('downcast').attributeToElement({
      model: 'keptWrappers',
      view: (wrappers, { writer, pipeline }, node) =>
        (isJsonArray(wrappers) ? wrappers : []).filter(isJsonObject).map(({ tag, attributes }, depth) => {
          const name = textOf(tag) ?? 'span';
          return writer.createAttributeElement(
            pipeline === 'data' || SHOWN_INLINES.has(name) ? name : 'span',
            keptAttributesFor(attributes, pipeline),
            { priority: name === 'a' && node.hasAttribute('linkHref') ? LINK_PRIORITY : 6 + depth / 1000 },
          );
        }),
    });
  },
};

/** What only HTML has: unknown blocks as `keptContainer`, unknown attributes, and the page around the body. */
export const keptStructure: Feature = {
  name: 'keptStructure',
  schema(schema) {
    schema.register(KEPT_CONTAINER, { inheritAllFrom: '$container', allowAttributes: 'tag' });
    schema.extend('$root', { allowAttributes: ['pageStart', 'pageEnd'] });
    for (const key of ['keptAttributes', 'keptId'] as const) {
      schema.addAttributeCheck(({ last }) => last.name !== '$text', key);
    }
    // Markdown's raw source is code when it is pasted here: half a tag would swallow what follows it.
    schema.addAttributeCheck(() => false, 'verbatim');
    schema.setAttributeProperties('keptId', { copyOnSplit: false, values: isText });
  },
  converters(conversion) {
    conversion
      .for('upcast')
      .add(keepBlockHolder, { priority: 'high' })
      .addForAttributes(keepAttributes, { priority: 'lowest' });
    conversion
      .for('downcast')
      .elementToElement({
        model: KEPT_CONTAINER,
        view(element, { writer, pipeline }) {
          const tag = textOf(element.getAttribute('tag')) ?? 'div';
          return writer.createContainerElement(pipeline === 'data' || SHOWN_BLOCKS.has(tag) ? tag : 'div');
        },
      })
      .attributeToAttribute({ model: 'keptId', view: 'id' })
      .attributeToAttribute({
        model: 'keptAttributes',
        view: (kept, element, { pipeline }) => addKeptAttributes(element, keptAttributesFor(kept, pipeline)),
      });
  },
};

/** The `tag` of a Markdown link definition, which has no HTML form. */
export const LINK_DEFINITION = '#definition';

function kindOf(tag: string): string {
  return tag === LINK_DEFINITION ? 'markdown' : 'html';
}

/** Links can lead to an empty anchor. */
function anchorOf(source: string): string | undefined {
  return /^<(?:a|span|div)\s(?:[^>]*\s)?(?:id|name)=["']?([^"'\s>]+)/i.exec(source)?.[1];
}

/** The element's name, and whatever text a reader of the page would see in it. */
function describe(tag: string, source: string, isBlock: boolean): string {
  if (tag === LINK_DEFINITION) return source;
  if (tag === COMMENT) return isBlock ? source.replace(/\s+/g, ' ').slice(0, 120) : '!';
  const text = /^(?:script|style)$/.test(tag)
    ? ''
    : source
        .replace(/<[^<>]*>/g, ' ')
        .replace(/\s+/g, ' ')
        .trim();
  return text ? `${tag}: ${text.slice(0, 2000)}` : tag;
}
