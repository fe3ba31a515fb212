import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { commandsAt } from '../../../shared/catalogue/menus.ts';
import { IMAGES } from '../../../shared/features/image/names.ts';
import { FORMAT_TRAITS } from '../../../shared/formats.ts';
import { textOf } from '../../../shared/values.ts';
import type { SessionProps } from '../../session/session.ts';
import { activeSession, shown } from '../../session/sessions.ts';
import type { PageProps } from '../../session/shown-page.ts';
import { documents, send } from '../../session/workspace.ts';
import { CommandButton } from '../../shell/command-button.tsx';
import { queryCommand } from '../../shell/commands.ts';
import type { Face } from '../../shell/face.ts';
import { Field, Form } from '../../shell/overlay/form.tsx';
import { onlySelected, toBox } from '../../shell/overlay/subject.ts';
import { noValue, numberOptions, wholeNumber } from '../../shell/picker.ts';
import { Banner } from '../../widgets/banner.tsx';
import { ImageAddressForm } from './address-form.tsx';
import { ImageHandle } from './handle.tsx';
import { ImageStore } from './store.ts';
import './image.css';

export const imageFace: Face = {
  resolveImage: (session, src) => session.parts.get(ImageStore).addressOf(src),
  actions: {
    chooseImage,
    linkImage: () => shown.value?.openForm(ImageAddressForm),
    describeImage: () => shown.value?.openForm(ImageTextForm),
  },
  states: {
    linkImage() {
      const session = activeSession.value;
      const refersToImages = !!session && FORMAT_TRAITS[session.format].images !== 'inside';
      return { isEnabled: refersToImages && queryCommand('chooseImage').isEnabled, isOn: false };
    },
  },
  pickers: {
    imageWidth: {
      hint: 'A width in pixels',
      options: [noValue('Original Size'), ...numberOptions([160, 320, 480, 640], ' px')],
      parse: (text) => wholeNumber(text) || undefined,
    },
  },
  slots: { banner: BlockedImagesBanner },
  subject(page) {
    const image = onlySelected(page);
    const dom =
      image && IMAGES.some((name) => name === image.name) ? page.view.surface.domElement(image) : null;
    if (!dom) return null;
    const box = toBox(page, (dom.querySelector('img') ?? dom).getBoundingClientRect());
    return {
      label: 'Image',
      side: 'above',
      align: 'centre',
      box,
      controls: commandsAt('menu', 'image').map((id) => <CommandButton id={id} />),
      handles: (['left', 'right'] as const).map((side) => <ImageHandle page={page} box={box} side={side} />),
    };
  },
};

function chooseImage(): void {
  const session = activeSession.value;
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: 'image/*' });
  input.onchange = async () => {
    const file = input.files?.[0];
    const src = file && (await session?.parts.get(ImageStore).add(file));
    if (src) session?.editor.execute('insertImage', { src });
  };
  input.click();
}

function ImageTextForm({ page }: PageProps): VNode {
  const [alt, setAlt] = useState(textOf(page.editor.query('imageAlt').value) ?? '');
  return (
    <Form page={page} label="Alternative Text" onSubmit={() => page.editor.execute('imageAlt', alt.trim())}>
      <Field label="Describe the image" value={alt} onInput={setAlt} />
    </Form>
  );
}

function BlockedImagesBanner({ session }: SessionProps): VNode | null {
  if (
    !session.parts.get(ImageStore).hasBlocked.value ||
    documents.value[session.document]?.allowsRemoteImages
  )
    return null;
  return (
    <Banner
      text="This document has images on the web. Loading them tells their servers that you opened it."
      actions={{ 'Load Images': () => send({ type: 'allowRemoteImages', tab: session.tab }) }}
    />
  );
}
