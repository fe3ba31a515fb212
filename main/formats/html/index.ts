import { BLOCK_ELEMENTS } from '../../../shared/html/elements.ts';
import { TextFormat } from '../source/text-format.ts';
import { htmlHabitsOf } from './habits.ts';
import { publishHtml } from './publish.ts';
import { readHtml } from './read.ts';
import { HtmlSyntax } from './syntax.ts';
import { htmlTarget } from './target.ts';

const DECLARATION = /(<meta\s[^<>]*?charset\s*=\s*["']?|<\?xml\s[^<>]*?encoding\s*=\s*["'])([\w:.-]+)/gi;
const BEFORE_BLOCK = new RegExp(`(?=<(?:${[...BLOCK_ELEMENTS].join('|')})[\\s>])`, 'i');

export const htmlFormat = new TextFormat({
  name: 'html',
  target: htmlTarget,
  splitLine: (line) => line.split(BEFORE_BLOCK),
  parse: readHtml,
  publish: publishHtml,
  syntaxFor: (_, tree, { title = 'Untitled' }) =>
    new HtmlSyntax(htmlHabitsOf(tree?.root.text ?? ''), tree, title),
  declaredEncoding: (head) => [...head.replace(/<!--[^]*?-->/g, '').matchAll(DECLARATION)][0]?.[2],
  declareEncoding: (text, encoding) => text.replace(DECLARATION, `$1${encoding}`),
  spell: (character) => `&#${character.codePointAt(0) ?? 0xfffd};`,
});
