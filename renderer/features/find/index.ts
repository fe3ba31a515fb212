import { shown } from '../../session/sessions.ts';
import type { Face } from '../../shell/face.ts';
import { FindBar } from './find-bar.tsx';
import { FindOnPage } from './find-on-page.ts';
import './find.css';

const onShownPage = (): FindOnPage | undefined => shown.value?.parts.get(FindOnPage);

export const findFace: Face = {
  actions: {
    find: () => onShownPage()?.open({ hasReplace: false }),
    replace: () => onShownPage()?.open({ hasReplace: true }),
    findNext: () => onShownPage()?.next(1),
    findPrevious: () => onShownPage()?.next(-1),
  },
  attach: (page) => void page.parts.get(FindOnPage),
  slots: { top: FindBar },
};
