// CodeMirror and all that needs it. This file loads when the source view is first opened.
import { defaultKeymap, indentWithTab } from '@codemirror/commands';
import { html } from '@codemirror/lang-html';
import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { findNext, findPrevious, openSearchPanel, search, searchKeymap } from '@codemirror/search';
import { Annotation, EditorState } from '@codemirror/state';
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

export interface SourceOptions {
  readonly text: string;
  readonly isMarkdown: boolean;
  readonly lineEnding: string;
  readonly caret: number;
  readonly onEdit: () => void;
}

const fromDocument = Annotation.define<true>();

const COLOURS = HighlightStyle.define([
  { tag: [tags.heading, tags.strong], fontWeight: '700' },
  { tag: tags.emphasis, fontStyle: 'italic' },
  { tag: [tags.tagName, tags.keyword, tags.processingInstruction], color: 'var(--code-keyword)' },
  { tag: [tags.attributeName, tags.propertyName, tags.link], color: 'var(--code-type)' },
  { tag: [tags.string, tags.url, tags.monospace], color: 'var(--code-string)' },
  { tag: [tags.number, tags.character, tags.escape], color: 'var(--code-literal)' },
  { tag: [tags.comment, tags.documentMeta, tags.angleBracket], color: 'var(--code-comment)' },
]);

const THEME = EditorView.theme({
  '&': { height: '100%', color: 'var(--text)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    font: '14px/1.65 var(--mono-font)',
    scrollbarColor: '#8885 transparent',
    scrollbarWidth: 'thin',
    paddingInline: 'max(8px, (100% - var(--page-width)) / 2 - 90px)',
  },
  '.cm-content': { padding: '40px 0 30vh' },
  '.cm-gutters': {
    border: 'none',
    background: 'none',
    color: 'var(--muted)',
    paddingInlineEnd: '14px',
    fontSize: '12px',
  },
  '.cm-cursor': { borderColor: 'var(--text)' },
  '.cm-selectionBackground': { background: 'var(--selection) !important' },
  '.cm-searchMatch': { background: 'var(--match)' },
  '.cm-searchMatch-selected': { outline: '2px solid var(--current-match)' },
  '.cm-panels': { borderColor: 'var(--border)', background: 'var(--page)', color: 'inherit' },
  '.cm-panel.cm-search': { padding: '6px 16px', '& input, & button, & label': { font: 'inherit' } },
  '.cm-textfield, .cm-button': {
    border: '1px solid var(--border)',
    borderRadius: '6px',
    background: 'var(--raised)',
    color: 'inherit',
    textTransform: 'capitalize',
  },
  '.cm-textfield': { textTransform: 'none' },
  '.cm-search': { accentColor: 'var(--accent)', '& :focus-visible': { outline: '2px solid var(--accent)' } },
});

/** It has no history of its own: undo is the document's. */
export class SourceEditor {
  private readonly view: EditorView;

  /** In a shadow root CodeMirror adopts its style sheets, where elsewhere it would need inline styles allowed. */
  constructor(root: ShadowRoot, { text, isMarkdown, lineEnding, caret, onEdit }: SourceOptions) {
    const state = EditorState.create({
      doc: text,
      extensions: [
        // Any other line end in the file stays a character, and so comes back as it was.
        EditorState.lineSeparator.of(lineEnding),
        EditorView.clipboardInputFilter.of((pasted) => pasted.replace(/\r\n?|\n/g, lineEnding)),
        EditorState.allowMultipleSelections.of(true),
        EditorView.contentAttributes.of({ 'aria-label': 'Source' }),
        EditorView.lineWrapping,
        lineNumbers(),
        drawSelection(),
        highlightSpecialChars(),
        search({ top: true }),
        keymap.of([...defaultKeymap.filter(({ key }) => key !== 'Mod-/'), ...searchKeymap, indentWithTab]),
        isMarkdown ? markdown({ base: markdownLanguage }) : html({ autoCloseTags: false }),
        syntaxHighlighting(COLOURS),
        THEME,
        EditorView.updateListener.of(({ transactions }) => {
          if (transactions.some((one) => one.docChanged && !one.annotation(fromDocument))) onEdit();
        }),
      ],
    });
    const anchor = state.toText(text.slice(0, caret)).length;
    const scrollTo = EditorView.scrollIntoView(anchor, { y: 'center' });
    this.view = new EditorView({
      state: state.update({ selection: { anchor } }).state,
      parent: root,
      root,
      scrollTo,
    });
    this.view.focus();
  }

  get text(): string {
    return this.view.state.sliceDoc();
  }

  /** Changes only the part that differs. After an undo the caret goes there. */
  setText(text: string, movesCaret: boolean): void {
    const { state } = this.view;
    const doc = state.toText(text);
    const [before, after] = [state.doc.toString(), doc.toString()];
    const shorter = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < shorter && before[head] === after[head]) head++;
    while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    if (before === after) return;
    this.view.dispatch({
      changes: { from: head, to: before.length - tail, insert: doc.slice(head, after.length - tail) },
      annotations: fromDocument.of(true),
      ...(movesCaret && { selection: { anchor: after.length - tail }, scrollIntoView: true }),
    });
  }

  find(step: 0 | 1 | -1): void {
    (step === 0 ? openSearchPanel : step > 0 ? findNext : findPrevious)(this.view);
  }

  selectAll(): void {
    this.view.dispatch({ selection: { anchor: 0, head: this.view.state.doc.length } });
  }

  destroy(): void {
    this.view.destroy();
  }
}
