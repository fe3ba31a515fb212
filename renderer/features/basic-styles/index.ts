import type { Face } from '../../shell/face.ts';

export const basicStylesFace: Face = {
  attach({ view }) {
    view.hooks.inputTypes
      .set('formatBold', ['bold'])
      .set('formatItalic', ['italic'])
      .set('formatUnderline', ['underline']);
  },
};
