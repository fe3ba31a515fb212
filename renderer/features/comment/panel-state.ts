import { signal, type Signal } from '@preact/signals';
import { COMMENT_GROUP } from '../../../shared/features/comment/names.ts';
import type { Session } from '../../session/session.ts';

/** In a window of this width, a document's comments show from the start. */
const ROOM_FOR_COMMENTS = 900;

export class CommentPanelState {
  readonly isShown: Signal<boolean>;
  readonly isDrafting = signal(false);

  constructor({ editor: { model } }: Session) {
    this.isShown = signal(
      innerWidth >= ROOM_FOR_COMMENTS && model.markers.getMarkersGroup(COMMENT_GROUP).length > 0,
    );
  }
}
