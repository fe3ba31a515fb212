import type { Face } from '../../shell/face.ts';
import { namedOptions, noValue } from '../../shell/picker.ts';

/** Of middling darkness, so that they can be read in both themes and on paper. */
const COLOURS = {
  Grey: '#7d7a72',
  Red: '#cc4437',
  Orange: '#c2691a',
  Green: '#3a8a4c',
  Teal: '#23868f',
  Blue: '#3b78d4',
  Purple: '#9160cf',
};
const FONTS = {
  Arial: 'Arial, sans-serif',
  Calibri: 'Calibri, sans-serif',
  Cambria: 'Cambria, serif',
  'Courier New': "'Courier New', monospace",
  Georgia: 'Georgia, serif',
  'Times New Roman': "'Times New Roman', serif",
  Verdana: 'Verdana, sans-serif',
};
const SIZES = [9, 10, 11, 12, 14, 18, 24, 36];

export const fontFace: Face = {
  pickers: {
    fontColor: {
      hint: 'A colour, by name or as #rrggbb',
      options: [
        noValue('Automatic'),
        ...namedOptions(COLOURS).map((option) => ({ ...option, colour: option.value })),
      ],
      parse: (text) => ifValid('color', text),
    },
    fontFamily: {
      hint: 'The name of a font',
      options: [noValue('Default Font'), ...namedOptions(FONTS)],
      parse: (text) => ifValid('font-family', text) ?? ifValid('font-family', `'${text}'`),
    },
    fontSize: {
      hint: 'A size in points',
      options: [
        noValue('Default Size'),
        ...SIZES.map((size) => ({ label: `${size} pt`, value: `${size}pt` })),
      ],
      parse: (text) => ifValid('font-size', /^[\d.]+$/.test(text) ? `${text}pt` : text.replace(' ', '')),
    },
  },
};

function ifValid(property: string, text: string): string | undefined {
  return !/[;!]/.test(text) && CSS.supports(property, text) ? text : undefined;
}
