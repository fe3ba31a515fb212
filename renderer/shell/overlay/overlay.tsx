import type { FunctionComponent, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { blockEditedBy } from '../../../shared/editing/text-blocks.ts';
import { AfterPause } from '../../scheduling/pause.ts';
import type { PageProps, ShownPage } from '../../session/shown-page.ts';
import { Floating } from '../../widgets/floating.tsx';
import { askFaces } from '../faces.tsx';
import { SubjectBar } from './subject-bar.tsx';
import { selectionBox, type Subject } from './subject.ts';

const TYPING_PAUSE_MS = 200;

/** The controls that lie on the page, beside what is selected. They are never inside the editable element. */
export function Overlay({ page }: PageProps): VNode {
  const subject = useSubject(page);
  useLayoutEffect(() => {
    const options = { signal: page.view.lifetime, capture: true };
    for (const type of ['pointerdown', 'focusin'])
      page.view.dom.parentElement?.addEventListener(type, () => (page.form.value = null), options);
  }, [page]);

  const form = page.form.value;
  return (
    <div
      class="overlay"
      onMouseDown={(event) => event.stopPropagation()}
      onKeyDown={({ key, isComposing }) => key === 'Escape' && !isComposing && page.closeForm()}
    >
      {form && <OpenForm key={form} page={page} Form={form.Form} />}
      {!form && subject && <SubjectBar subject={subject} />}
      {subject?.handles}
    </div>
  );
}

/** While the user types, the controls stay as they are until a pause. */
function useSubject(page: ShownPage): Subject | null {
  const [subject, setSubject] = useState<Subject | null>(null);
  useLayoutEffect(() => {
    const { model } = page.editor;
    let isTyping = false;
    const update = (): void => {
      isTyping = false;
      setSubject(askFaces((face) => face.subject?.(page)) ?? null);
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

function OpenForm({ page, Form }: PageProps & { Form: FunctionComponent<PageProps> }): VNode {
  const [box] = useState(() => {
    page.view.scrollTo(page.editor.model.selection.main.from);
    return selectionBox(page);
  });
  return (
    <Floating beside={box} side="below">
      <Form page={page} />
    </Floating>
  );
}
