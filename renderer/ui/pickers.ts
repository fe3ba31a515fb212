// The values on offer for the engine commands that take one.
import { offeredStylesOf } from '../../shared/features/word/styles.ts';
import type { JsonValue } from '../../shared/json.ts';
import type { Model } from '../../shared/model/model.ts';
import type { PickerName } from '../../shared/protocol/command.ts';

export interface PickerOption {
  readonly label: string;
  /** Null takes the setting away. */
  readonly value: JsonValue;
  readonly colour?: string;
}

export interface Picker {
  readonly hint: string;
  readonly options: readonly PickerOption[] | ((model: Model) => readonly PickerOption[]);
  /** Makes a value of typed text, where any will do. */
  readonly parse?: (text: string) => JsonValue | undefined;
}

const none = (label: string): PickerOption => ({ label, value: null });
const named = (values: Record<string, string>): PickerOption[] =>
  Object.entries(values).map(([label, value]) => ({ label, value }));
const numbers = (values: number[], unit: string): PickerOption[] =>
  values.map((value) => ({ label: `${value}${unit}`, value }));
const ifValid = (property: string, text: string): string | undefined =>
  !/[;!]/.test(text) && CSS.supports(property, text) ? text : undefined;
const wholeNumber = (text: string): number | undefined => (/^\d{1,9}$/.test(text) ? Number(text) : undefined);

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
const LANGUAGES =
  `bash c cpp csharp css diff go graphql html ini java javascript json kotlin lua makefile markdown
  objectivec perl php python r ruby rust scss sql swift typescript xml yaml`.split(/\s+/);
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

const PARAGRAPH_SPACE: Picker = {
  hint: 'A space in points',
  options: [none('As the Style'), ...numbers([0, 6, 12, 18], ' pt')],
  parse: wholeNumber,
};

export const PICKERS: Record<PickerName, Picker> = {
  paragraphStyle: {
    hint: 'One of the document’s styles',
    options: (model) => offeredStylesOf(model).map(({ id, name }) => ({ label: name, value: id })),
  },
  fontColor: {
    hint: 'A colour, by name or as #rrggbb',
    options: [
      none('Automatic'),
      ...Object.entries(COLOURS).map(([label, value]) => ({ label, value, colour: value })),
    ],
    parse: (text) => ifValid('color', text),
  },
  fontFamily: {
    hint: 'The name of a font',
    options: [none('Default Font'), ...named(FONTS)],
    parse: (text) => ifValid('font-family', text) ?? ifValid('font-family', `'${text}'`),
  },
  fontSize: {
    hint: 'A size in points',
    options: [
      none('Default Size'),
      ...[9, 10, 11, 12, 14, 18, 24, 36].map((size) => ({ label: `${size} pt`, value: `${size}pt` })),
    ],
    parse: (text) => ifValid('font-size', /^[\d.]+$/.test(text) ? `${text}pt` : text.replace(' ', '')),
  },
  codeLanguage: {
    hint: 'The language of the code',
    options: [none('Plain Text'), ...LANGUAGES.map((value) => ({ label: value, value }))],
    parse: (text) => (/^[^\s`]+$/.test(text) ? text : undefined),
  },
  listStyle: { hint: 'The style of the list', options: [none('Default Style'), ...named(LIST_STYLES)] },
  listStart: { hint: 'The number of the first item', options: numbers([1, 0], ''), parse: wholeNumber },
  lineSpacing: {
    hint: 'A multiple of single spacing',
    options: [none('As the Style'), ...numbers([1, 1.15, 1.5, 2], '')],
    parse: (text) => (Number(text) > 0 ? Number(text) : undefined),
  },
  spaceBefore: PARAGRAPH_SPACE,
  spaceAfter: PARAGRAPH_SPACE,
  imageWidth: {
    hint: 'A width in pixels',
    options: [none('Original Size'), ...numbers([160, 320, 480, 640], ' px')],
    parse: (text) => wholeNumber(text) || undefined,
  },
};
