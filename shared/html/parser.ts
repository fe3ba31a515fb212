import {
  defaultTreeAdapter,
  html as standard,
  Parser,
  Token,
  Tokenizer,
  TokenizerMode,
  type DefaultTreeAdapterMap,
} from 'parse5';
import { EngineError } from '../errors.ts';
import { VOID_ELEMENTS } from './elements.ts';
import { readPlainInline, type PlainInline } from './plain-inline.ts';

/** Deeper documents are refused, since every later step walks the tree by recursion. */
export const MAX_NESTING = 450;

export type ParsedParent = DefaultTreeAdapterMap['parentNode'];
export type ParsedNode = DefaultTreeAdapterMap['childNode'];
export type ParsedElement = DefaultTreeAdapterMap['element'] & {
  plainContent?: PlainInline;
  /** In place of a location, for an element that the parser stepped over with its tags. */
  wholeSpan?: { start: number; end: number };
};

export function tooDeep(): EngineError {
  return new EngineError('nesting-too-deep', `The content is nested more than ${MAX_NESTING} levels deep.`);
}

const PLAIN_TEXT = /[^<&\r\n\0]*/y;

/** parse5 makes a token of every word and every space. Taking a line at a time is several times faster. */
class LineTokenizer extends Tokenizer {
  /** For use between tokens. */
  skipTo(offset: number): void {
    this.preprocessor.pos += offset - (this.preprocessor.offset + 1);
    this.currentLocation = this.getCurrentLocation(-1);
  }

  protected override _stateData(codePoint: number): void {
    super._stateData(codePoint);
    if (codePoint <= 0x20 || codePoint === 0x3c || codePoint === 0x26 || !this.currentCharacterToken) return;
    PLAIN_TEXT.lastIndex = this.preprocessor.pos + 1;
    if (!PLAIN_TEXT.test(this.preprocessor.html)) return;
    this.runEnd = PLAIN_TEXT.lastIndex;
    this.preprocessor.pos = this.runEnd - 1;
  }
}

const HOLDS_TEXT = new Set('p h1 h2 h3 h4 h5 h6 li td th dt dd div'.split(' '));

const NEXT_BLOCK = /[ \t\r\n]*<(p|h[1-6])>/y;
const NO_ATTRIBUTES: Token.Attribute[] = [];

class DocumentParser extends Parser<DefaultTreeAdapterMap> {
  isXhtml = false;
  /** The whole text, if plain content may be read from it directly. */
  shortcutSource: string | undefined;
  override tokenizer = new LineTokenizer(this.options, this);

  override onStartTag(token: Token.TagToken): void {
    const closesItself = this.isXhtml && token.selfClosing && !VOID_ELEMENTS.has(token.tagName);
    super.onStartTag(token);
    if (this.openElements.stackTop > MAX_NESTING) throw tooDeep();
    if (!token.selfClosing && HOLDS_TEXT.has(token.tagName)) this.skipPlainContent(token.tagName);
    if (!closesItself || token.ackSelfClosing) return;
    this.onEndTag({ ...token, type: Token.TokenType.END_TAG, attrs: [] });
    // `<title/>` and `<script/>` have switched the tokenizer to raw text.
    this.tokenizer.state = TokenizerMode.DATA;
  }

  override onEndTag(token: Token.TagToken): void {
    const closed = this.openElements.current as ParsedElement | undefined;
    super.onEndTag(token);
    const parent = this.openElements.current as ParsedElement | undefined;
    if (closed?.plainContent && closed.tagName !== 'li' && parent && closed.parentNode === parent)
      this.skipPlainSiblings(parent);
  }

  /** What let one plain block stand here without repairs holds for those that follow it, too. */
  private skipPlainSiblings(parent: ParsedElement): void {
    const { shortcutSource: html = '', openElements, tokenizer } = this;
    const isInCode = openElements.tagIDs.lastIndexOf(standard.TAG_ID.PRE, openElements.stackTop) >= 0;
    if (isInCode || !/^(?:body|div|section|article|main)$/.test(parent.tagName)) return;
    for (;;) {
      NEXT_BLOCK.lastIndex = tokenizer.preprocessor.offset + 1;
      const name = NEXT_BLOCK.exec(html)?.[1];
      const plainContent = name && readPlainInline(html, NEXT_BLOCK.lastIndex, name);
      if (!plainContent) return;
      const endOffset = plainContent.end + `</${name}>`.length;
      const element: ParsedElement = treeAdapter.createElement(name, standard.NS.HTML, NO_ATTRIBUTES);
      element.plainContent = plainContent;
      element.wholeSpan = { start: plainContent.start - `<${name}>`.length, end: endOffset };
      treeAdapter.appendChild(parent, element);
      tokenizer.skipTo(endOffset);
    }
  }

  private skipPlainContent(name: string): void {
    const element = this.openElements.current as ParsedElement;
    const formatting = this.activeFormattingElements.newest;
    const start = this.tokenizer.preprocessor.offset + 1;
    const isFresh = element.tagName === name && element.sourceCodeLocation?.endOffset === start;
    if (this.shortcutSource === undefined || !isFresh || (formatting && 'element' in formatting)) return;
    element.plainContent = readPlainInline(this.shortcutSource, start, name);
    if (element.plainContent) this.tokenizer.skipTo(element.plainContent.end);
  }
}

/** parse5 copies a node's location each time its end moves. Only the offset is needed, and in place. */
const treeAdapter: typeof defaultTreeAdapter = {
  ...defaultTreeAdapter,
  updateNodeSourceCodeLocation({ sourceCodeLocation: location }, { endOffset, endTag }) {
    if (!location) return;
    location.endOffset = endOffset ?? location.endOffset;
    if (endTag) (location as Token.ElementLocation).endTag = endTag;
  },
};

/** Parses as browsers do, with source locations. In XHTML, `<a/>` is an empty element. */
export function parseTree(
  html: string,
  isPage: boolean,
  isXhtml: boolean,
  takesShortcuts: boolean,
): ParsedParent {
  const options = { sourceCodeLocationInfo: true, scriptingEnabled: false, treeAdapter };
  const parser = new DocumentParser(options);
  parser.isXhtml = isXhtml;
  if (takesShortcuts) parser.shortcutSource = html;
  // A fragment is the content of a body. The tag has no place in the text, so offsets start after it.
  if (!isPage) parser.onStartTag(bodyTag());
  parser.tokenizer.write(html, true);
  return parser.document;
}

function bodyTag(): Token.TagToken {
  return {
    type: Token.TokenType.START_TAG,
    tagName: 'body',
    tagID: standard.TAG_ID.BODY,
    selfClosing: false,
    ackSelfClosing: false,
    attrs: [],
    location: null,
  };
}
