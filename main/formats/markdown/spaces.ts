// The spaces and line ends of a block as Markdown can hold them. None of what is dropped here shows on a page.
import { NO_ATTRIBUTES, withAttribute } from '../../../shared/model/attributes.ts';
import type { NodeJSON } from '../../../shared/model/element.ts';
import type { TextJSON } from '../../../shared/model/text.ts';
import { SOFT_BREAK } from '../../../shared/schema/definitions.ts';
import { withAttributes } from '../nodes.ts';
import { MAY_OPEN_BLOCK } from './wrapping.ts';

export function isLineEnd(node: NodeJSON | undefined): boolean {
  return isProse(node) && node.attributes?.endsLine === true && node.data.trim() === '';
}

/** Drops the spaces at each line's edges. Line ends that cannot stay, or all without `keepsLineEnds`, become spaces. */
export function withoutStraySpaces(nodes: readonly NodeJSON[], keepsLineEnds: boolean): NodeJSON[] {
  const result: NodeJSON[] = [];
  const startsLine = (): boolean => result.length === 0 || isBreak(result.at(-1)) || isLineEnd(result.at(-1));
  const trimEnd = (): void => {
    for (let last = result.at(-1); isProse(last); last = result.at(-1)) {
      const data = last.data.slice(0, last.data.search(/(?<![ \t])[ \t]*$/));
      result.pop();
      if (data !== '') return void result.push({ ...last, data });
    }
  };
  nodes.forEach((node, index) => {
    if (keepsLineEnds && isLineEnd(node) && mayStartLine(nodes[index + 1])) {
      trimEnd();
      if (!startsLine()) result.push({ ...node, data: ' ' });
    } else if (isProse(node)) {
      const data = startsLine() ? node.data.replace(/^[ \t]+/, '') : node.data;
      if (data !== '') result.push(withoutLineEnd({ ...node, data }));
    } else {
      if (isBreak(node)) trimEnd();
      result.push(withoutLineEnd(node));
    }
  });
  trimEnd();
  return result;
}

function isProse(node: NodeJSON | undefined): node is TextJSON {
  return node !== undefined && 'data' in node && !node.attributes?.code;
}

function isBreak(node: NodeJSON | undefined): boolean {
  return node !== undefined && 'name' in node && node.name === SOFT_BREAK;
}

/** A backslash would do, but a person would rather leave such text on the line before. */
function mayStartLine(node: NodeJSON | undefined): boolean {
  return !isProse(node) || !MAY_OPEN_BLOCK.test(node.data.trimStart().replace(/^(?!1[.)])\d|^\|/, 'x'));
}

function withoutLineEnd<Node extends NodeJSON>(node: Node): Node {
  const { attributes = NO_ATTRIBUTES } = node;
  return attributes.endsLine ? withAttributes(node, withAttribute(attributes, 'endsLine', undefined)) : node;
}
