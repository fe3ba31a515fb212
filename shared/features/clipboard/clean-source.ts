// Takes comments and hidden elements out of HTML that has to stay source text, and leaves every other character.
import { BLOCK_ELEMENTS, VOID_ELEMENTS } from '../../html/elements.ts';
import { parseHtml } from '../../html/parse.ts';
import { ViewElement } from '../../view/element.ts';
import type { Hiding } from './clean-hidden.ts';

/** What was kept from readers. */
export type Withheld = 'hiddenContent' | 'sourceComments';

const MARKUP = /<!--(?:-?>|[^]*?(?:-->|$))|<(\/?)([a-z][^\s/<>]*)((?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi;
const HOLDS_NO_TAGS = /^(?:script|style|textarea)$/;

/** The start tags that end an element whose end tag may be left out. */
const ENDED_BY: ReadonlyMap<string, RegExp> = new Map([
  ['p', new RegExp(`^(?:${[...BLOCK_ELEMENTS].join('|')})$`)],
  ['li', /^li$/],
  ['dt', /^d[dt]$/],
  ['dd', /^d[dt]$/],
  ['td', /^t[dhr]$/],
  ['th', /^t[dhr]$/],
  ['tr', /^tr$/],
  ['option', /^option$/],
]);

/** Takes a document's pieces of HTML in order, since an element may start in one and end in another. */
export class SourceFilter {
  private readonly open: { readonly element: ViewElement; readonly isHidden: boolean }[] = [];

  constructor(
    private readonly hiding: Hiding,
    private readonly onWithheld: (kind: Withheld) => void,
  ) {}

  /** Whether whatever comes next stands in a hidden element. */
  get isHiding(): boolean {
    return this.open.at(-1)?.isHidden ?? false;
  }

  /** Runs `read` for the content of a block, whose end closes all that was opened in it. */
  inBlock<Result>(read: () => Result): Result {
    this.endImplied('div');
    const depth = this.open.length;
    const result = read();
    this.open.splice(depth);
    return result;
  }

  filter(source: string): string {
    const markup = new RegExp(MARKUP);
    let kept = '';
    let end = 0;
    for (let match = markup.exec(source); match; match = markup.exec(source)) {
      const [whole, slash, tag, attributes = ''] = match;
      const name = tag?.toLowerCase();
      if (!this.isHiding) kept += source.slice(end, match.index);
      end = markup.lastIndex;
      if (name === undefined) this.onWithheld('sourceComments');
      else if (slash ? this.close(name) : this.start(name, attributes)) kept += whole;
      if (name && !slash && HOLDS_NO_TAGS.test(name)) {
        const length = source.slice(end).search(new RegExp(`</${name}|$`, 'i'));
        markup.lastIndex = end + length;
      }
    }
    return this.isHiding ? kept : kept + source.slice(end);
  }

  /** Gives whether the tag is shown, as `close` does. */
  private start(name: string, attributes: string): boolean {
    this.endImplied(name);
    const element = new ViewElement(name, attributesIn(attributes));
    this.open.at(-1)?.element.appendChild(element);
    const isHidden = this.isHiding || this.hiding.hides(element);
    if (isHidden) this.onWithheld('hiddenContent');
    const isClosed = VOID_ELEMENTS.has(name) || (!BLOCK_ELEMENTS.has(name) && attributes.endsWith('/'));
    if (!isClosed) this.open.push({ element, isHidden });
    return !isHidden;
  }

  private close(name: string): boolean {
    const at = this.open.findLastIndex(({ element }) => element.name === name);
    return at < 0 ? !this.isHiding : !this.open.splice(at)[0]?.isHidden;
  }

  private endImplied(next: string): void {
    while (ENDED_BY.get(this.open.at(-1)?.element.name ?? '')?.test(next)) this.open.pop();
  }
}

/** `source` is what follows the name in a start tag. */
function attributesIn(source: string): ReadonlyMap<string, string> | undefined {
  if (source === '') return undefined;
  const element = parseHtml(`<br${source}>x`, { isPage: false }).body.getChild(0);
  return element?.is('element') ? element.attributes : undefined;
}
