import { describeRevision } from '../../../shared/features/tracked-changes/index.ts';
import type { Revision } from '../../../shared/features/word/values.ts';
import { CommandButton } from '../../shell/command-button.tsx';
import type { Face } from '../../shell/face.ts';
import { selectionBox } from '../../shell/overlay/subject.ts';
import './tracked-changes.css';

export const trackedChangesFace: Face = {
  subject(page) {
    const { editor } = page;
    const revision = editor.query('acceptChange').value as Revision | null;
    if (!revision || !editor.model.selection.main.range.isFlat) return null;
    const controls = (
      <>
        <span class="subject-note">{describeRevision(revision)}</span>
        <CommandButton id="acceptChange" />
        <CommandButton id="rejectChange" />
        <CommandButton id="nextChange" />
      </>
    );
    return { label: 'Tracked change', side: 'below', box: selectionBox(page), controls };
  },
};
