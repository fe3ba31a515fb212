import { X } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from './icon.tsx';
import { shown } from './sessions.ts';

export interface DialogProps {
  readonly onClose: () => void;
}

interface Props extends DialogProps {
  readonly title: string;
  readonly class?: string;
  /** A question has its own Cancel button, and no other way to close. */
  readonly isQuestion?: boolean;
  readonly children: ComponentChildren;
}

export function Dialog({ title, isQuestion, onClose, children, ...attributes }: Props): VNode {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    return () => {
      dialog?.close();
      shown.peek()?.view.focus();
    };
  }, []);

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
