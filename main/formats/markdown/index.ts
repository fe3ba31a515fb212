import { noDefinitions } from '../../../shared/markdown/block-parser.ts';
import { readMarkdown } from '../../../shared/markdown/read.ts';
import { TextFormat } from '../source/text-format.ts';
import { toolsFor } from '../tools.ts';
import { publishMarkdown } from './publish.ts';
import { MarkdownSyntax } from './syntax.ts';
import { markdownTarget } from './target.ts';

const TABLE_ROW = /^[\s>]*\|/;

export const markdownFormat = new TextFormat({
  name: 'markdown',
  target: markdownTarget,
  splitLine: (line) => (TABLE_ROW.test(line) ? line.split(/(?<!\\)(?=\|)/) : [line]),
  parse: (text, recorder) => ({ root: readMarkdown(text, noDefinitions(), toolsFor('markdown'), recorder) }),
  publish: publishMarkdown,
  syntaxFor: (root, tree) => new MarkdownSyntax(root, tree),
});
