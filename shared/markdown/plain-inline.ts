// Most prose has only marks that stand around whole words and hold no others. Such marks can mean only one thing,
// so they are read here several times faster than the full rules would.
import type { Attributes } from '../model/attributes.ts';
import type { NodeJSON } from '../model/element.ts';

/** Anything that could start inline markup. A line end is plain unless it is a break. */
const MARKUP = /[$&*<[\\\]_`~@]|www\.|:\/\/|[ \t]\n|\n[ \t]/g;
const WORDS = String.raw`[a-zA-Z\d](?:[a-zA-Z\d ,.'-]*[a-zA-Z\d])?`;
const MARKED = new RegExp(
  String.raw`(?<=^|[ \n])(?:(\*\*?|__?)(${WORDS})\1|\x60([^\x60\s]+)\x60|\[(${WORDS})\]\(([\w:/.#?=%-]+)\))(?=$|[ \n]|[.,;:?](?:$|[ \n]))`,
  'y',
);

export const LINE_END: Attributes = { endsLine: true };
const BOLD: Attributes = { bold: true };
const ITALIC: Attributes = { italic: true };
const CODE: Attributes = { code: true };

/** Undefined if the text has any other markup, and so needs the full parser. */
export function readPlainInline(text: string): NodeJSON[] | undefined {
  const nodes: NodeJSON[] = [];
  for (let at = 0; ; at = MARKED.lastIndex) {
    MARKUP.lastIndex = at;
    const end = MARKUP.test(text) ? MARKUP.lastIndex - 1 : text.length;
    if (end > at) addLines(nodes, text.slice(at, end));
    if (end === text.length) return nodes;
    MARKED.lastIndex = end;
    const match = MARKED.exec(text);
    if (!match) return undefined;
    const data = match[2] ?? match[3] ?? match[4] ?? '';
    if (data.includes('www.')) return undefined;
    const attributes =
      match[5] === undefined
        ? match[1]
          ? match[1].length === 2
            ? BOLD
            : ITALIC
          : CODE
        : { linkHref: match[5] };
    nodes.push({ data, attributes });
  }
}

function addLines(nodes: NodeJSON[], text: string): void {
  text.split('\n').forEach((data, index) => {
    if (index > 0) nodes.push({ data: ' ', attributes: LINE_END });
    if (data !== '') nodes.push({ data });
  });
}
