import type { Pipeline } from '../../conversion/downcast.ts';
import type { UpcastApi } from '../../conversion/upcast-run.ts';
import type { Feature } from '../../editor.ts';
import { isBlock } from '../../html/elements.ts';
import type { JsonValue } from '../../json.ts';
import type { Attributes } from '../../model/attributes.ts';
import type { ModelElement } from '../../model/element.ts';
import type { AttributeName, ByAttribute } from '../../names.ts';
import { parseInteger, textOf } from '../../values.ts';
import type { ViewElement } from '../../view/element.ts';
import type { ViewWriter } from '../../view/writer.ts';
import { CAPTION } from '../caption/names.ts';
import { keptAttributesFor, takeRemainingAttributes } from '../opaque/attributes.ts';
import { addImageCommands } from './commands.ts';
import { IMAGE_BLOCK, IMAGE_INLINE } from './names.ts';

const TEXTS: readonly AttributeName[] = ['src', 'alt', 'title'];
const SIZES: readonly AttributeName[] = ['width', 'height'];

export const image: Feature = {
  name: 'image',
  schema(schema) {
    const allowAttributes: AttributeName[] = [...TEXTS, ...SIZES, 'imageAttributes'];
    schema.register(IMAGE_INLINE, { inheritAllFrom: '$inlineObject', allowAttributes });
    schema.register(IMAGE_BLOCK, { inheritAllFrom: '$blockObject', allowAttributes });
  },
  converters(conversion) {
    conversion.for('upcast').add(upcastInlineImage, { name: 'img' }).add(upcastFigure, { name: 'figure' });
    conversion
      .for('downcast')
      .elementToElement({
        model: IMAGE_INLINE,
        view: (element, { writer, pipeline }) => labelled(imageView(element, writer, pipeline), element),
      })
      .elementToElement({
        model: IMAGE_BLOCK,
        view(element, { writer, pipeline }) {
          const attributes = pipeline === 'editing' ? { class: 'image' } : undefined;
          const figure = writer.createContainerElement('figure', attributes, [
            imageView(element, writer, pipeline),
          ]);
          return labelled(figure, element);
        },
      });
  },
  editing: addImageCommands,
};

function upcastInlineImage(img: ViewElement, api: UpcastApi): boolean {
  return (
    api.builder.canPlace(IMAGE_INLINE) && api.convertElement(img, IMAGE_INLINE, takeAttributes(img, api))
  );
}

/** Only a figure of one image, and at most a caption of text, is an image block. */
function upcastFigure(figure: ViewElement, api: UpcastApi): boolean {
  const [img, caption, ...others] = figure.children;
  if (!img?.is('element', 'img') || others.length > 0) return false;
  if (caption) {
    const isText = caption.is('element', 'figcaption') && !caption.children.some(isBlock);
    if (!isText || !api.schema.isRegistered(CAPTION)) return false;
  }
  api.consumable.addWhole(img);
  return api.convertElement(figure, IMAGE_BLOCK, takeAttributes(img, api), () => {
    if (caption) api.convertItem(caption);
  });
}

function takeAttributes(img: ViewElement, api: UpcastApi): Attributes {
  const attributes: ByAttribute<JsonValue> = {};
  for (const key of [...TEXTS, ...SIZES]) {
    const value = img.getAttribute(key);
    if (value === undefined || !api.consumable.consume(img, { attributes: key })) continue;
    attributes[key] = SIZES.includes(key) ? (parseInteger(value) ?? value) : value;
  }
  const others = takeRemainingAttributes(img, api);
  return others ? { ...attributes, imageAttributes: others } : attributes;
}

function imageView(element: ModelElement, writer: ViewWriter, pipeline: Pipeline): ViewElement {
  const known = [...TEXTS, ...SIZES].map((key) => [key, textOf(element.getAttribute(key))] as const);
  const kept = keptAttributesFor(element.getAttribute('imageAttributes'), pipeline);
  return writer.createEmptyElement('img', { ...Object.fromEntries(known), ...kept });
}

function labelled(view: ViewElement, element: ModelElement): ViewElement {
  const alt = textOf(element.getAttribute('alt'));
  view.setCustomProperty('label', alt ? `Image: ${alt}` : 'Image');
  return view;
}
