import { elementAround, elementAttributeCommand, elementsAround } from '../../commands/element-attribute.ts';
import { caretAfter, insertObject } from '../../commands/insert-object.ts';
import { insertContent } from '../../editing/insert-content.ts';
import { canInsert, editRegions } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { Attributes } from '../../model/attributes.ts';
import { ModelElement } from '../../model/element.ts';
import { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import type { CommandName } from '../../names.ts';
import { fieldsOf, textOf } from '../../values.ts';
import { CAPTION } from '../caption/names.ts';
import { IMAGE_BLOCK, IMAGE_INLINE, IMAGES } from './names.ts';

export function addImageCommands(editor: Editor): void {
  const { model, schema } = editor;
  const mainImage = (): ModelElement | null => elementAround(model.selection.main, ...IMAGES);
  // Where there are no captions there are no figures either: an image alone in a paragraph is as near as it gets.
  const hasFigures = schema.isRegistered(CAPTION);

  editor.addCommand('insertImage', {
    isEnabled: () => canInsert(model, IMAGE_INLINE),
    execute(argument) {
      const { src, alt, block } = fieldsOf(argument);
      const { main } = model.selection;
      const wantsBlock = typeof block === 'boolean' ? block : main.from.parent.isEmpty || !!main.gap;
      const name = wantsBlock && hasFigures && canInsert(model, IMAGE_BLOCK) ? IMAGE_BLOCK : IMAGE_INLINE;
      const attributes: Attributes = { src: textOf(src) ?? '', alt: textOf(alt) ?? '' };
      model.change((writer) => insertObject(writer, () => new ModelElement(name, attributes)));
    },
  });
  editor.addCommand('imageAlt', elementAttributeCommand(model, 'alt', ...IMAGES));
  editor.addCommand('imageWidth', {
    ...elementAttributeCommand(model, 'width', ...IMAGES),
    execute(width) {
      model.change((writer) => {
        for (const image of elementsAround(model, ...IMAGES))
          writer.setAttributes({ width: width ?? null, height: null }, image);
      });
    },
  });

  const addChange = (
    name: CommandName,
    isOn: (image: ModelElement) => boolean,
    change: typeof toggleCaption,
  ): void =>
    editor.addCommand(name, {
      isEnabled: () =>
        hasFigures &&
        mainImage() !== null &&
        (mainImage()?.name === IMAGE_BLOCK || canInsert(model, IMAGE_BLOCK)),
      value() {
        const image = mainImage();
        return image !== null && isOn(image);
      },
      execute: () =>
        model.change((writer) =>
          editRegions(writer, (region) => {
            const image = elementAround(region, ...IMAGES);
            return image ? change(writer, image) : 'follow';
          }),
        ),
    });
  addChange('imageCaption', (image) => !image.isEmpty, toggleCaption);
  addChange(
    'imageInline',
    ({ name }) => name === IMAGE_INLINE,
    (writer, image) => ModelRange.on(convert(writer, image)),
  );
  editor.addRule('enter', CAPTION, (writer, _, { parent }) =>
    parent?.is('element') ? caretAfter(writer, parent) : undefined,
  );
}

function toggleCaption(writer: ModelWriter, image: ModelElement): ModelRange {
  if (!image.isEmpty) {
    writer.remove(ModelRange.in(image));
    return ModelRange.on(image);
  }
  const figure = image.name === IMAGE_BLOCK ? image : convert(writer, image);
  return new ModelRange(ModelPosition.at(writer.insertElement(CAPTION, undefined, figure)));
}

/** From inline to block or back. A caption's text then follows the image. */
function convert(writer: ModelWriter, image: ModelElement): ModelElement {
  const converted = new ModelElement(
    image.name === IMAGE_BLOCK ? IMAGE_INLINE : IMAGE_BLOCK,
    image.attributes,
  );
  const caption = image.clone().getChildElements()[0]?.removeChildren() ?? [];
  insertContent(writer, writer.createDocumentFragment([converted, ...caption]), ModelRange.on(image));
  return converted;
}
