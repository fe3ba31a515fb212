import type { Format } from '../format.ts';
import { blankPackage } from './blank.ts';
import type { DocxSource } from './document.ts';
import { publishDocx } from './publish.ts';
import { readDocx } from './read/index.ts';
import { docxTarget } from './target.ts';
import { Baseline } from './write/baseline.ts';
import { writeDocx } from './write/index.ts';

export const docxFormat: Format<DocxSource> = {
  target: docxTarget,
  predecessor: {
    extension: 'doc',
    refusal: 'The old .doc format is not supported. Save the file as .docx in Word.',
  },
  // A file manager's "New Word document" is a file of no bytes.
  read: (bytes, { firstOrigin = 0 }) => readDocx(bytes.length === 0 ? blankPackage() : bytes, firstOrigin),
  *prepare(_, source) {
    const { document } = Baseline.of(source);
    yield;
    document.parts.decoded(document.mainPart);
  },
  publish: publishDocx,
  write: (content, source, options) =>
    writeDocx(content, source ?? readDocx(blankPackage(), -1).source, options),
};
