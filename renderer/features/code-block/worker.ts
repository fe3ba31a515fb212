import { common, createLowlight } from 'lowlight';

export type TokenKind = 'keyword' | 'string' | 'literal' | 'comment' | 'name' | 'type' | 'deleted';
export type CodeToken = readonly [kind: TokenKind, line: number, from: number, to: number];

export interface CodeQuestion {
  readonly language: string;
  readonly code: string;
}

type HighlightedNode = ReturnType<typeof lowlight.highlight>['children'][number];

const SCOPES: Record<TokenKind, string> = {
  keyword: 'keyword doctag template-tag selector-tag name',
  string: 'string regexp addition link code',
  literal: 'number literal symbol bullet variable template-variable',
  comment: 'comment quote meta',
  name: 'title section selector-id selector-class',
  type: 'type built_in attr attribute selector-attr selector-pseudo',
  deleted: 'deletion',
};
const KINDS = new Map<string, TokenKind>(
  Object.entries(SCOPES).flatMap(([kind, scopes]) =>
    scopes.split(' ').map((scope) => [`hljs-${scope}`, kind as TokenKind] as const),
  ),
);

const lowlight = createLowlight(common);

function tokenise({ language, code }: CodeQuestion): CodeToken[] {
  const tokens: CodeToken[] = [];
  let [line, column] = [0, 0];
  function visit(node: HighlightedNode, kind?: TokenKind): void {
    if (node.type === 'element') {
      const scope = String(node.properties.className).split(',')[0] ?? '';
      for (const child of node.children)
        visit(child, scope === 'hljs-subst' ? undefined : (KINDS.get(scope) ?? kind));
    } else if (node.type === 'text') {
      for (const [index, text] of node.value.split('\n').entries()) {
        if (index > 0) [line, column] = [line + 1, 0];
        if (kind && text) tokens.push([kind, line, column, column + text.length]);
        column += text.length;
      }
    }
  }
  if (lowlight.registered(language))
    for (const node of lowlight.highlight(language, code).children) visit(node);
  return tokens;
}

onmessage = ({ data }: MessageEvent<CodeQuestion>) => postMessage(tokenise(data));
