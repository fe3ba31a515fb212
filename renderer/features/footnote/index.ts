import { findCounterpart } from '../../../shared/features/footnote/commands.ts';
import { hasMod } from '../../input/platform.ts';
import type { Face } from '../../shell/face.ts';
import './footnote.css';

export const footnoteFace: Face = {
  attach({ view }) {
    view.hooks.clicks.push(({ event, element }) => {
      const part = hasMod(event) && !event.altKey && element?.closest((one) => one.hasAttribute('noteId'));
      const goal = part && findCounterpart(part);
      if (goal) view.goTo(goal, 'nearest');
      return !!goal;
    });
  },
};
