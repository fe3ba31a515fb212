import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { PageProps } from '../../session/shown-page.ts';
import { Field, Form } from '../../shell/overlay/form.tsx';

export function ImageAddressForm({ page }: PageProps): VNode {
  const [address, setAddress] = useState('');
  const [alt, setAlt] = useState('');
  const src = address.trim().replaceAll(' ', '%20');
  const insert = (): boolean => src !== '' && page.editor.execute('insertImage', { src, alt: alt.trim() });
  return (
    <Form page={page} label="Image by Address" submitLabel="Insert" onSubmit={insert}>
      <Field label="Address" placeholder="images/a.png or https://…" value={address} onInput={setAddress} />
      <Field label="Description" value={alt} onInput={setAlt} />
    </Form>
  );
}
