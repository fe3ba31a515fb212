import { toggleTask } from '../../../shared/features/list/commands.ts';
import type { Face } from '../../shell/face.ts';
import { namedOptions, noValue, numberOptions, wholeNumber } from '../../shell/picker.ts';
import './list.css';

const LIST_STYLES = {
  '1. 2. 3.': 'decimal',
  'a. b. c.': 'lower-alpha',
  'A. B. C.': 'upper-alpha',
  'i. ii. iii.': 'lower-roman',
  'I. II. III.': 'upper-roman',
  '● Disc': 'disc',
  '○ Circle': 'circle',
  '■ Square': 'square',
};

export const listFace: Face = {
  attach({ editor, view }) {
    view.hooks.clicks.push(({ event: { altKey, clientX }, element }) => {
      const rect =
        !altKey &&
        element?.hasAttribute('checked') &&
        view.surface.domElement(element)?.getBoundingClientRect();
      // A task's box is drawn in the margin, outside the item's own rectangle.
      if (!element || !rect || (clientX >= rect.left && clientX <= rect.right)) return false;
      view.page.keepScroll(() => editor.model.change((writer) => toggleTask(writer, element)));
      return true;
    });
  },
  pickers: {
    listStyle: {
      hint: 'The style of the list',
      options: [noValue('Default Style'), ...namedOptions(LIST_STYLES)],
    },
    listStart: { hint: 'The number of the first item', options: numberOptions([1, 0]), parse: wholeNumber },
  },
};
