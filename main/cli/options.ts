import { extname } from 'node:path';
import { parseArgs } from 'node:util';
import { FORMAT_TRAITS, type DocumentFormat } from '../../shared/formats.ts';
import { FORMATS } from '../formats/index.ts';

const PAPERS = ['A4', 'A5', 'Letter', 'Legal'] as const;
const MARGINS = ['narrow', 'normal', 'wide'] as const;

export const USAGE = `Usage: deckle convert [options] IN OUT

Converts a document. Formats go by the files' extensions. Use - for standard input or output.

  --from FORMAT      markdown, html, docx or text
  --to FORMAT        markdown, html, docx, text or pdf
  --encoding NAME    the encoding of IN, if it would be guessed wrongly
  --quiet            do not say what OUT cannot hold
  --paper SIZE       for PDF: ${PAPERS.join(', ')}
  --margins WIDTH    for PDF: ${MARGINS.join(', ')}
  --landscape        for PDF
  --page-numbers     for PDF
  -h, --help
  -v, --version
`;

export interface PageOptions {
  readonly paper?: (typeof PAPERS)[number];
  readonly margins?: (typeof MARGINS)[number];
  readonly isLandscape?: boolean;
  readonly hasPageNumbers?: boolean;
}

export interface ConvertOptions {
  /** Null for standard input, and for standard output. */
  readonly input: string | null;
  readonly output: string | null;
  readonly from: DocumentFormat;
  readonly to: DocumentFormat | 'pdf';
  readonly encoding: string | undefined;
  readonly isQuiet: boolean;
  readonly setup: PageOptions;
}

const OPTIONS = {
  from: { type: 'string' },
  to: { type: 'string' },
  encoding: { type: 'string' },
  quiet: { type: 'boolean' },
  paper: { type: 'string' },
  margins: { type: 'string' },
  landscape: { type: 'boolean' },
  'page-numbers': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** Throws an error whose message says what is wrong with the arguments. */
export function parseConvertOptions(args: readonly string[]): ConvertOptions | 'help' | 'version' {
  const { values, positionals } = parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true });
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [input, output, extra] = positionals.map((path) => (path === '-' ? null : path));
  if (input === undefined || output === undefined || extra !== undefined)
    throw new Error('Name one file to read and one to write.');
  const from = formatFor(input, values.from, '--from');
  if (from === 'pdf') throw new Error('Deckle can write PDF, but it cannot read it.');
  const setup = {
    ...(values.paper && { paper: oneOf(PAPERS, values.paper, '--paper') }),
    ...(values.margins && { margins: oneOf(MARGINS, values.margins, '--margins') }),
    ...(values.landscape && { isLandscape: true }),
    ...(values['page-numbers'] && { hasPageNumbers: true }),
  };
  return {
    input,
    output,
    from,
    to: formatFor(output, values.to, '--to'),
    encoding: values.encoding,
    isQuiet: values.quiet ?? false,
    setup,
  };
}

function formatFor(path: string | null, chosen: string | undefined, option: string): DocumentFormat | 'pdf' {
  const name = (chosen ?? extname(path ?? '').slice(1)).toLowerCase();
  const found = [...FORMATS.keys()].find((id) => id === name || FORMAT_TRAITS[id].extensions.includes(name));
  if (found ?? name === 'pdf') return found ?? 'pdf';
  const choices = [...FORMATS.keys(), ...(option === '--to' ? ['pdf'] : [])].join(', ');
  if (chosen !== undefined) throw new Error(`There is no format “${chosen}”. ${option} takes ${choices}.`);
  for (const { predecessor } of FORMATS.values())
    if (predecessor?.extension === name) throw new Error(predecessor.refusal);
  const subject = path === null ? `standard ${option === '--to' ? 'output' : 'input'}` : `“${path}”`;
  throw new Error(`The format of ${subject} is unknown. Name it with ${option}: ${choices}.`);
}

function oneOf<Choice extends string>(choices: readonly Choice[], given: string, option: string): Choice {
  const choice = choices.find((each) => each.toLowerCase() === given.toLowerCase());
  if (!choice) throw new Error(`${option} takes ${choices.join(', ')}.`);
  return choice;
}
