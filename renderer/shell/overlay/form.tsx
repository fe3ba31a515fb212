import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { PageProps } from '../../session/shown-page.ts';

interface FormProps extends PageProps {
  readonly label: string;
  /** Without it the fields act at once, and the form only closes. */
  readonly onSubmit?: () => unknown;
  readonly children: ComponentChildren;
}

export function Form({ page, label, onSubmit, children }: FormProps): VNode {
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
        page.closeForm();
      }}
    >
      {children}
      <div class="form-buttons">
        <button class="button primary">{onSubmit ? 'Apply' : 'Done'}</button>
        {onSubmit && (
          <button class="button" type="button" onClick={() => page.closeForm()}>
            Cancel
          </button>
        )}
      </div>
    </form>
  );
}

export function Field({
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
