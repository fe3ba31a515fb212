import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { blockEditedBy } from '../../../shared/editing/text-blocks.ts';
import type { Editor } from '../../../shared/editor.ts';
import { runCommand } from '../commands.ts';
import { openForm, type FormName } from '../panels.ts';
import { AfterPause } from '../pause.ts';
import type { Shown } from '../sessions.ts';
import { CellStyleForm } from './cell-style-form.tsx';
import { Floating } from './floating.tsx';
import { closeForm, ImageTextForm, LinkForm, MathForm } from './forms.tsx';
import { ColumnHandles, ImageHandle } from './handles.tsx';
import { SubjectBar } from './subject-bar.tsx';
import { selectionBox, subjectOf, type Subject } from './subject.ts';

const TYPING_PAUSE_MS = 200;

const FORMS: Record<FormName, (editor: Editor) => VNode> = {
  link: (editor) => <LinkForm editor={editor} />,
  imageText: (editor) => <ImageTextForm editor={editor} />,
  inlineMath: (editor) => <MathForm editor={editor} isBlock={false} />,
  blockMath: (editor) => <MathForm editor={editor} isBlock />,
  cellStyle: (editor) => <CellStyleForm editor={editor} />,
};

/** The controls that lie on the page, beside what is selected. They are never inside the editable element. */
export function Overlay({ page }: { page: Shown }): VNode {
  const { editor } = page.session;
  const subject = useSubject(page);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const editFormula = (event: Event): void => {
      const name = editor.model.selection.getSelectedElement()?.name;
      if (name !== 'mathInline' && name !== 'mathBlock') return;
      event.preventDefault();
      event.stopPropagation();
      runCommand(name === 'mathBlock' ? 'blockMath' : 'inlineMath');
    };
    const sheet = page.view.dom.parentElement;
    sheet?.addEventListener('dblclick', editFormula, options);
    sheet?.addEventListener(
      'keydown',
      (event) => event.key === 'Enter' && !event.shiftKey && editFormula(event),
      options,
    );
    sheet?.addEventListener('pointerdown', () => (openForm.value = null), options);
    sheet?.addEventListener('focusin', () => (openForm.value = null), options);
    return () => {
      listening.abort();
      openForm.value = null;
    };
  }, [page]);

  const form = openForm.value;
  return (
    <div
      class="overlay"
      onMouseDown={(event) => event.stopPropagation()}
      onKeyDown={({ key, isComposing }) => key === 'Escape' && !isComposing && closeForm()}
    >
      {form && <OpenForm key={form} page={page} name={form} />}
      {!form && subject && <SubjectBar subject={subject} />}
      {subject?.kind === 'image' &&
        (['left', 'right'] as const).map((side) => <ImageHandle page={page} box={subject.box} side={side} />)}
      {subject?.kind === 'table' &&
        subject.element.isAttached() &&
        editor.query('columnWidths').isEnabled && (
          <ColumnHandles page={page} table={subject.element} box={subject.box} />
        )}
    </div>
  );
}

/** While the user types, the controls stay as they are until a pause. */
function useSubject(page: Shown): Subject | null {
  const [subject, setSubject] = useState<Subject | null>(null);
  useLayoutEffect(() => {
    const { model } = page.session.editor;
    let isTyping = false;
    const update = (): void => {
      isTyping = false;
      setSubject(subjectOf(page));
    };
    const updating = new AfterPause(TYPING_PAUSE_MS, update);
    const disposers = [
      model.onChange(({ batch }) => (isTyping = !!batch && blockEditedBy(model, batch) !== null)),
      page.view.onRender(() => (isTyping ? updating.request() : update())),
      updating.cancel,
    ];
    return () => disposers.forEach((dispose) => dispose());
  }, [page]);
  return subject;
}

function OpenForm({ page, name }: { page: Shown; name: FormName }): VNode {
  const [box] = useState(() => {
    page.view.scrollTo(page.session.editor.model.selection.main.from);
    return selectionBox(page);
  });
  return (
    <Floating beside={box} side="below">
      {FORMS[name](page.session.editor)}
    </Floating>
  );
}
