import { X } from 'lucide';
import type { ComponentChildren, RefObject, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from './icon.tsx';

export interface Closable {
  readonly onClose: () => void;
}

interface DialogProps extends Closable {
  readonly title: string;
  readonly class?: string;
  /** A question has its own Cancel button, and no other way to close. */
  readonly isQuestion?: boolean;
  readonly children: ComponentChildren;
}

/** For the `ref` of a dialog that is modal for as long as it is drawn. */
export function useModal(): RefObject<HTMLDialogElement | null> {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  return element;
}

export function Dialog({ title, isQuestion, onClose, children, ...attributes }: DialogProps): VNode {
  const element = useModal();
  const titleId = useId();

  return (
    <dialog
      {...attributes}
      ref={element}
      role={isQuestion ? 'alertdialog' : undefined}
      aria-labelledby={titleId}
      onCancel={onClose}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
      {!isQuestion && (
        <button class="tool dialog-close" aria-label="Close" onClick={onClose}>
          <Icon node={X} />
        </button>
      )}
    </dialog>
  );
}
