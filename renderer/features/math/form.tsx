import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { fieldsOf, textOf } from '../../../shared/values.ts';
import type { PageProps } from '../../session/shown-page.ts';
import { Form } from '../../shell/overlay/form.tsx';
import { paintMath } from './paint.ts';

export function MathForm({ page, isBlock }: PageProps & { isBlock: boolean }): VNode {
  const { editor } = page;
  const preview = useRef<HTMLDivElement>(null);
  const { range } = editor.model.selection.main;
  const selectedText = range.isFlat
    ? range.start.parent.getFlatText(range.start.offset, range.end.offset)
    : '';
  const [tex, setTex] = useState(
    textOf(fieldsOf(editor.query('insertMath').value).tex) ?? selectedText.replaceAll('\uFFFC', ''),
  );
  useLayoutEffect(() => {
    if (preview.current) paintMath(preview.current, tex, isBlock);
  }, [tex]);
  return (
    <Form
      page={page}
      label="Formula"
      onSubmit={() => tex.trim() && editor.execute('insertMath', { tex: tex.trim(), display: isBlock })}
    >
      <textarea
        class="field tex"
        aria-label="TeX"
        placeholder="TeX, such as \frac{a}{b}"
        value={tex}
        onInput={(event) => setTex(event.currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.isComposing || (event.shiftKey && isBlock)) return;
          event.preventDefault();
          event.currentTarget.form?.requestSubmit();
        }}
      />
      <div ref={preview} class="math-preview" hidden={!tex} />
    </Form>
  );
}
