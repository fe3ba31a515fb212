import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Editor } from '../../../shared/editor.ts';
import { linkAt } from '../../../shared/features/link/commands.ts';
import { completeAddress } from '../../../shared/protocol/addresses.ts';
import { fieldsOf, textOf } from '../../../shared/values.ts';
import { paintMath } from '../decorations/math.ts';
import { openForm } from '../panels.ts';
import { shown } from '../sessions.ts';

export interface FormProps {
  readonly editor: Editor;
}

export function closeForm(): void {
  openForm.value = null;
  shown.value?.view.focus();
}

interface Props {
  readonly label: string;
  /** Without it the fields act at once, and the form only closes. */
  readonly onSubmit?: () => unknown;
  readonly children: ComponentChildren;
}

export function Form({ label, onSubmit, children }: Props): VNode {
  const element = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    const field = element.current?.querySelector<HTMLElement>('input, textarea, button');
    field?.focus({ preventScroll: true });
    if (field instanceof HTMLInputElement) field.select();
  }, []);
  return (
    <form
      ref={element}
      class="form"
      aria-label={label}
      data-area
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit?.();
        closeForm();
      }}
    >
      {children}
      <div class="form-buttons">
        <button class="button primary">{onSubmit ? 'Apply' : 'Done'}</button>
        {onSubmit && (
          <button class="button" type="button" onClick={closeForm}>
            Cancel
          </button>
        )}
      </div>
    </form>
  );
}

function Field({
  label,
  value,
  onInput,
}: {
  label: string;
  value: string;
  onInput: (value: string) => void;
}): VNode {
  return (
    <label>
      <span>{label}</span>
      <input class="field" dir="auto" value={value} onInput={(event) => onInput(event.currentTarget.value)} />
    </label>
  );
}

export function LinkForm({ editor }: FormProps): VNode {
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
    <Form label="Link" onSubmit={apply}>
      <Field label="Address" value={href} onInput={setHref} />
      {hasPlainText && <Field label="Text" value={text} onInput={setText} />}
    </Form>
  );
}

export function ImageTextForm({ editor }: FormProps): VNode {
  const [alt, setAlt] = useState(textOf(editor.query('imageAlt').value) ?? '');
  return (
    <Form label="Alternative Text" onSubmit={() => editor.execute('imageAlt', alt.trim())}>
      <Field label="Describe the image" value={alt} onInput={setAlt} />
    </Form>
  );
}

export function MathForm({ editor, isBlock }: FormProps & { isBlock: boolean }): VNode {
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
