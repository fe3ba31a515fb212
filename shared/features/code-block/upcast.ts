import type { UpcastApi } from '../../conversion/upcast-run.ts';
import { ViewEmptyElement, type ViewElement } from '../../view/element.ts';
import { ViewText, type ViewChild } from '../../view/node.ts';
import { takeRemainingAttributes } from '../opaque/attributes.ts';
import { CODE_BLOCK, CODE_LINE } from './names.ts';

const LANGUAGE_CLASS = /^language-(.+)$/;

export function upcastCodeBlock(pre: ViewElement, api: UpcastApi): boolean {
  const [first] = pre.children;
  const code = pre.childCount === 1 && first?.is('element', 'code') ? first : undefined;
  const convertLines = (): void => {
    for (const node of splitLines(code ?? pre, true)) api.convertItem(node);
  };
  const fill = (): void => {
    if (code) takeCodeAttributes(code, api);
    api.builder.open(CODE_LINE);
    convertLines();
    api.builder.close();
  };
  if (api.convertElement(pre, CODE_BLOCK, undefined, fill)) return true;

  // A format without code blocks still keeps the lines apart.
  api.builder.endImpliedBlock();
  convertLines();
  api.builder.endImpliedBlock();
  return true;
}

export function upcastLineBreak(_: ViewElement, { builder }: UpcastApi): boolean {
  if (builder.current.name !== CODE_LINE) return false;
  builder.startNextBlock();
  return true;
}

function takeCodeAttributes(code: ViewElement, api: UpcastApi): void {
  api.consumable.addWhole(code);
  const name = code.getClassNames().find((each) => LANGUAGE_CLASS.test(each));
  if (name && api.builder.setAttribute('language', name.replace(LANGUAGE_CLASS, '$1'))) {
    api.consumable.consume(code, { classes: name });
  }
  const others = takeRemainingAttributes(code, api);
  if (others) api.builder.setAttribute('codeAttributes', others);
  api.consumable.delete(code);
}

/** A copy of the content with `<br>` for each newline, but for the one that ends the block. */
function splitLines(parent: ViewElement, isAtEnd: boolean): ViewChild[] {
  return parent.children.flatMap((child): ViewChild[] => {
    const isLast = isAtEnd && child === parent.lastChild;
    if (child.is('element')) {
      const copy = child.clone();
      if (!child.isEmpty) copy.replaceChildren(splitLines(child, isLast));
      return [copy];
    }
    const lines = (isLast ? child.data.replace(/\n$/, '') : child.data).split('\n');
    return lines.flatMap((line, index) => [
      ...(index > 0 ? [new ViewEmptyElement('br')] : []),
      new ViewText(line),
    ]);
  });
}
