// CodeMirror and all that needs it. This file loads when the source view is first opened.
import { defaultKeymap, indentWithTab } from '@codemirror/commands';
import { html } from '@codemirror/lang-html';
import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { findNext, findPrevious, openSearchPanel, search, searchKeymap } from '@codemirror/search';
import { Annotation, EditorState, type ChangeSet, type Text } from '@codemirror/state';
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { FormatTraits } from '../../../shared/formats.ts';
import type { SourceViewpoint } from './viewpoint.ts';

export { SourceReplica } from '../../../shared/sync/source/source-replica.ts';

export interface SourceOptions {
  readonly text: Text;
  readonly markup: FormatTraits['markup'];
  readonly viewpoint: SourceViewpoint;
  readonly onEdit: (changes: ChangeSet) => void;
}

const fromDocument = Annotation.define<true>();

const LANGUAGES = {
  markdown: () => markdown({ base: markdownLanguage }),
  html: () => html({ autoCloseTags: false }),
};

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
  constructor(root: ShadowRoot, { text, markup, viewpoint, onEdit }: SourceOptions) {
    const state = EditorState.create({
      doc: text,
      extensions: [
        EditorState.allowMultipleSelections.of(true),
        EditorView.contentAttributes.of({ 'aria-label': 'Source' }),
        EditorView.lineWrapping,
        lineNumbers(),
        drawSelection(),
        highlightSpecialChars(),
        search({ top: true }),
        keymap.of([...defaultKeymap.filter(({ key }) => key !== 'Mod-/'), ...searchKeymap, indentWithTab]),
        markup ? LANGUAGES[markup]() : [],
        EditorView.domEventHandlers({ beforeinput: typeHeldKey }),
        syntaxHighlighting(COLOURS),
        THEME,
        EditorView.updateListener.of(({ transactions }) => {
          for (const one of transactions)
            if (one.docChanged && !one.annotation(fromDocument)) onEdit(one.changes);
        }),
      ],
    });
    const inText = (offset: number): number => Math.min(offset, text.length);
    const scrollTo = EditorView.scrollIntoView(inText(viewpoint.anchor), {
      y: 'start',
      yMargin: viewpoint.depth,
    });
    this.view = new EditorView({
      state: state.update({ selection: { anchor: inText(viewpoint.caret) } }).state,
      parent: root,
      root,
      scrollTo,
    });
    this.view.focus();
  }

  get viewpoint(): SourceViewpoint {
    const { view } = this;
    const caret = view.state.selection.main.head;
    const { top, height } = view.scrollDOM.getBoundingClientRect();
    const depthOf = (offset: number): number => (view.coordsAtPos(offset)?.top ?? -Infinity) - top;
    const isInSight = depthOf(caret) >= 0 && depthOf(caret) < height;
    const anchor = isInSight ? caret : view.lineBlockAtHeight(top - view.documentTop).to;
    return { caret, anchor, depth: Math.max(depthOf(anchor), 0) };
  }

  /** Shows a change that was not typed here. After an undo the caret goes there. */
  apply(changes: ChangeSet, movesCaret: boolean): void {
    let anchor = 0;
    changes.iterChangedRanges((_from, _to, _newFrom, newTo) => (anchor = newTo));
    this.view.dispatch({
      changes,
      annotations: fromDocument.of(true),
      ...(movesCaret && { selection: { anchor }, scrollIntoView: true }),
    });
  }

  focus(): void {
    this.view.focus();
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

/** The browser types nothing for a key that was held back and pressed again. */
function typeHeldKey({ isTrusted, data }: InputEvent, view: EditorView): boolean {
  if (isTrusted || !data) return false;
  view.dispatch(view.state.replaceSelection(data), { scrollIntoView: true, userEvent: 'input.type' });
  return true;
}
