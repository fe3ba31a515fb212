import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { linkAt } from '../../../shared/features/link/commands.ts';
import { completeAddress } from '../../../shared/features/link/complete-address.ts';
import { textOf } from '../../../shared/values.ts';
import type { PageProps } from '../../session/shown-page.ts';
import { Field, Form } from '../../shell/overlay/form.tsx';

export function LinkForm({ page }: PageProps): VNode {
  const { editor } = page;
  const { main, regions } = editor.model.selection;
  const { start, end, isFlat } = (main.empty ? linkAt(main.head)?.range : undefined) ?? main.range;
  const shownText =
    isFlat && regions.length === 1 ? start.parent.getFlatText(start.offset, end.offset) : null;
  const hasPlainText = shownText !== null && !/[\n\uFFFC]/.test(shownText);
  const before = textOf(editor.query('link').value) ?? '';
  const [href, setHref] = useState(before);
  const [text, setText] = useState(hasPlainText ? shownText : '');
  const apply = (): boolean =>
    href.trim()
      ? editor.execute('link', { href: href === before ? href : completeAddress(href.trim()), text })
      : editor.execute('unlink');
  return (
    <Form page={page} label="Link" onSubmit={apply}>
      <Field label="Address" value={href} onInput={setHref} />
      {hasPlainText && <Field label="Text" value={text} onInput={setText} />}
    </Form>
  );
}
