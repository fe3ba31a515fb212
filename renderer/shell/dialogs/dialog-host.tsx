import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Question } from '../../../shared/protocol/workspace.ts';
import { shown } from '../../session/sessions.ts';
import { question, send } from '../../session/workspace.ts';
import { Dialog } from '../../widgets/dialog.tsx';
import { moveFocus } from '../../widgets/roving-focus.ts';
import { PickerDialog } from './chooser.tsx';
import { openDialog, openPicker } from './open.ts';

export function DialogHost(): VNode {
  const Current = openDialog.value;
  useLayoutEffect(() => {
    // A dialog that closes gives the focus back, unless the tab has changed meanwhile.
    if (document.activeElement === document.body) shown.peek()?.view.focus();
  }, [Current, openPicker.value, question.value?.id]);
  return (
    <>
      {Current && <Current onClose={() => openDialog.value === Current && (openDialog.value = null)} />}
      {openPicker.value && <PickerDialog id={openPicker.value} onClose={() => (openPicker.value = null)} />}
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
