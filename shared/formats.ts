// What each kind of document is, for every process. Code asks for these traits, never for a format's name.

export type DocumentFormat = 'html' | 'markdown' | 'text' | 'docx';

export interface FormatTraits {
  /** For the status bar, and for the system's file dialogs. */
  readonly shortName: string;
  readonly name: string;
  /** In lower case and without the dot; the usual one first. */
  readonly extensions: readonly [string, ...string[]];
  /** Text has an encoding and line ends, and merges line by line. A package is an archive of parts. */
  readonly storage: 'text' | 'package';
  /** The language of its source, where that says more than the page shows. */
  readonly markup: 'markdown' | 'html' | null;
  /** Where it keeps its images, if it holds any: in the file, only in files beside it, or in either place. */
  readonly images: 'inside' | 'beside' | 'either' | null;
  readonly holdsComments: boolean;
  /** Whether a file of any name can be of this format. */
  readonly takesAnyName: boolean;
}

export const FORMAT_TRAITS: Readonly<Record<DocumentFormat, FormatTraits>> = {
  markdown: {
    shortName: 'Markdown',
    name: 'Markdown',
    extensions: ['md', 'markdown', 'mdown', 'mkd', 'mkdn', 'mdwn'],
    storage: 'text',
    markup: 'markdown',
    images: 'beside',
    holdsComments: true,
    takesAnyName: false,
  },
  html: {
    shortName: 'HTML',
    name: 'HTML',
    extensions: ['html', 'htm', 'xhtml', 'xht', 'shtml'],
    storage: 'text',
    markup: 'html',
    images: 'either',
    holdsComments: true,
    takesAnyName: false,
  },
  docx: {
    shortName: 'Word',
    name: 'Word document',
    extensions: ['docx'],
    storage: 'package',
    markup: null,
    images: 'inside',
    holdsComments: true,
    takesAnyName: false,
  },
  text: {
    shortName: 'Plain text',
    name: 'Plain text',
    extensions: ['txt', 'text', 'log'],
    storage: 'text',
    markup: null,
    images: null,
    holdsComments: false,
    takesAnyName: true,
  },
};
