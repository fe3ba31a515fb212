import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { PageProps } from '../../session/shown-page.ts';

interface FormProps extends PageProps {
  readonly label: string;
  /** Without it the fields act at once, and the form only closes. */
  readonly onSubmit?: () => unknown;
  readonly submitLabel?: string;
  readonly children: ComponentChildren;
}

export function Form({ page, label, onSubmit, submitLabel = 'Apply', children }: FormProps): VNode {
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
        <button class="button primary">{onSubmit ? submitLabel : 'Done'}</button>
        {onSubmit && (
          <button class="button" type="button" onClick={() => page.closeForm()}>
            Cancel
          </button>
        )}
      </div>
    </form>
  );
}

interface FieldProps {
  readonly label: string;
  readonly value: string;
  readonly onInput: (value: string) => void;
  readonly placeholder?: string;
  /** Makes it a field for a whole number from one to this. */
  readonly countsTo?: number;
}

export function Field({ label, value, onInput, placeholder, countsTo }: FieldProps): VNode {
  return (
    <label>
      <span>{label}</span>
      <input
        class="field"
        dir="auto"
        value={value}
        placeholder={placeholder}
        onInput={(event) => onInput(event.currentTarget.value)}
        {...(countsTo === undefined
          ? { type: 'text' }
          : { type: 'number', min: 1, max: countsTo, required: true })}
      />
    </label>
  );
}
