import { findAnchor } from '../../shared/features/link/anchors.ts';
import { ModelPosition } from '../../shared/model/position.ts';
import type { Shown } from './sessions.ts';
import { reportError, send } from './state.ts';

export function followLink({ session, view }: Shown, href: string): void {
  if (!href.startsWith('#')) {
    send({ type: 'openLink', href });
    return;
  }
  const { model } = session.editor;
  const goal = findAnchor(model, href.slice(1));
  if (!goal) {
    reportError(`The document has no place called “${href}”.`);
    return;
  }
  model.change((writer) =>
    writer.setSelection(goal.parent ? ModelPosition.before(goal) : ModelPosition.at(goal)),
  );
  view.scrollTo(model.selection.main.from, 'top');
}
