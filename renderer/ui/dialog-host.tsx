import { signal } from '@preact/signals';
import type { FunctionComponent, VNode } from 'preact';
import type { Question } from '../../shared/protocol/workspace.ts';
import { Dialog, type DialogProps } from './dialog.tsx';
import { moveFocus } from './roving-focus.ts';
import { question, reportError, send } from './state.ts';

type DialogComponent = FunctionComponent<DialogProps>;

const current = signal<DialogComponent | null>(null);

/** Dialogs load on first use. */
export function openDialog(load: () => Promise<{ default: DialogComponent }>): void {
  load().then((module) => (current.value = module.default), reportError);
}

export function DialogHost(): VNode {
  const Current = current.value;
  return (
    <>
      {Current && <Current onClose={() => (current.value = null)} />}
      {question.value && <QuestionDialog key={question.value.id} question={question.value} />}
    </>
  );
}

function QuestionDialog({ question: { id, title, detail, choices } }: { question: Question }): VNode {
  const answer = (choice: number | null): void => send({ type: 'answer', question: id, choice });
  return (
    <Dialog title={title} isQuestion onClose={() => answer(null)}>
      <p>{detail}</p>
      <div class="dialog-buttons" onKeyDown={(event) => moveFocus(event, 'button', 'horizontal')}>
        {choices.map((label, index) => (
          <button class={index === 0 ? 'button primary' : 'button'} onClick={() => answer(index)}>
            {label}
          </button>
        ))}
        <button class="button" onClick={() => answer(null)}>
          Cancel
        </button>
      </div>
    </Dialog>
  );
}
