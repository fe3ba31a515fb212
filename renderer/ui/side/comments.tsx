import { Check, RotateCcw, Trash2, X } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { isJsonArray, type JsonObject } from '../../../shared/json.ts';
import type { Marker } from '../../../shared/model/markers.ts';
import type { Model } from '../../../shared/model/model.ts';
import { comparePaths } from '../../../shared/model/path.ts';
import { fieldsOf, textOf } from '../../../shared/values.ts';
import { execute, queryCommand, runCommand } from '../commands.ts';
import { isDraftingComment } from '../panels.ts';
import { shown, type Shown } from '../sessions.ts';
import { reportError, settings } from '../state.ts';
import { CommandButton, ToolButton } from '../tool-button.tsx';
import { useModelValue } from '../use-model-value.ts';

const GROUP = 'comment:';
/** Of thousands of comments only a page is drawn: the one that holds the comment at the caret. */
const PAGE_SIZE = 50;
const MAX_QUOTE_LENGTH = 120;
const DATE_FORMAT = { dateStyle: 'medium', timeStyle: 'short' } as const;

export function Comments({ page }: { page: Shown }): VNode {
  const { model } = page.session.editor;
  const revision = useModelValue(model, () => model.markers.revision);
  const comments = useMemo(
    () =>
      model.markers
        .getMarkersGroup('comment')
        .map((marker) => ({ marker, path: marker.getStart().path }))
        .sort((a, b) => comparePaths(a.path, b.path))
        .map(({ marker }) => marker),
    [model, revision],
  );
  const [picked, setPicked] = useState<string>();
  const active = useModelValue(model, () => {
    const names = model.markers.getMarkersAtPosition(model.selection.main.from).map(({ name }) => name);
    return names.find((name) => name === picked) ?? names.findLast((name) => name.startsWith(GROUP));
  });
  const [wantedPage, setPage] = useState(0);
  useLayoutEffect(() => {
    const index = comments.findIndex(({ name }) => name === active);
    if (index >= 0) setPage(Math.floor(index / PAGE_SIZE));
  }, [active]);
  const pageIndex = Math.max(Math.min(wantedPage, Math.ceil(comments.length / PAGE_SIZE) - 1), 0);
  const [from, to] = [pageIndex * PAGE_SIZE, (pageIndex + 1) * PAGE_SIZE];

  function pick(comment: Marker): void {
    setPicked(comment.name);
    if (comment.name !== active) model.change((writer) => writer.setSelection(comment.getRange()));
  }

  return (
    <aside
      class="side comments"
      aria-label="Comments"
      data-area
      onKeyDown={({ key }) => key === 'Escape' && page.view.focus()}
    >
      <h2>
        <span>Comments</span>
        <CommandButton id="addComment" />
        <ToolButton label="Close" icon={X} onClick={() => runCommand('toggleComments')} />
      </h2>
      {isDraftingComment.value && <Draft model={model} />}
      {comments.length === 0 && !isDraftingComment.value && (
        <p class="side-hint">Select some text to comment on it.</p>
      )}
      <div class="comment-list">
        {from > 0 && (
          <button class="button" onClick={() => setPage(pageIndex - 1)}>
            {from.toLocaleString()} earlier
          </button>
        )}
        {comments.slice(from, to).map((comment) => (
          <Card
            key={comment.name}
            comment={comment}
            isActive={comment.name === active}
            onPick={() => pick(comment)}
          />
        ))}
        {to < comments.length && (
          <button class="button" onClick={() => setPage(pageIndex + 1)}>
            {(comments.length - to).toLocaleString()} later
          </button>
        )}
      </div>
    </aside>
  );
}

/** It stays about the text that was selected when it was begun, wherever the caret goes meanwhile. */
function Draft({ model }: { model: Model }): VNode {
  const [subject] = useState(() => model.createLiveRange(model.selection.main.range));
  useLayoutEffect(
    () => () => {
      subject.detach();
      isDraftingComment.value = false;
    },
    [],
  );
  function add(entry: JsonObject | null): void {
    if (entry) model.change((writer) => writer.setSelection(subject.toRange()));
    if (entry && !queryCommand('addComment').isEnabled) {
      reportError('The text that the comment was about is gone.');
      return;
    }
    if (entry) execute('addComment', entry);
    isDraftingComment.value = false;
  }
  return (
    <div class="comment-card" aria-current>
      <Composer label="Comment" takesFocus onDone={add} />
    </div>
  );
}

function Card({
  comment,
  isActive,
  onPick,
}: {
  comment: Marker;
  isActive: boolean;
  onPick: () => void;
}): VNode {
  const element = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (isActive) element.current?.scrollIntoView({ block: 'nearest' });
  }, [isActive]);
  const id = comment.name.slice(GROUP.length);
  const { entries, resolved } = fieldsOf(comment.data);
  const { start, end, isFlat } = comment.getRange();
  const quote = start.parent.getFlatText(
    start.offset,
    Math.min(isFlat ? end.offset : Infinity, start.offset + MAX_QUOTE_LENGTH),
  );
  return (
    <article
      ref={element}
      class="comment-card"
      aria-current={isActive}
      data-resolved={resolved === true}
      tabIndex={0}
      onFocusIn={onPick}
    >
      <header>
        <q dir="auto">{quote.replaceAll('\uFFFC', '')}</q>
        <ToolButton
          label={resolved ? 'Reopen' : 'Resolve'}
          icon={resolved ? RotateCcw : Check}
          onClick={() => execute('resolveComment', { id, resolved: !resolved })}
        />
        <ToolButton label="Delete Comment" icon={Trash2} onClick={() => execute('deleteComment', { id })} />
      </header>
      {resolved && <small>Resolved</small>}
      {(isActive || !resolved) &&
        isJsonArray(entries) &&
        entries.map((entry) => <Entry entry={fieldsOf(entry)} />)}
      {!resolved && (
        <Composer
          isIdle={!isActive}
          label="Reply"
          onDone={(entry) => entry && execute('replyToComment', { id, ...entry })}
        />
      )}
    </article>
  );
}

function Entry({ entry: { author, date, text } }: { entry: JsonObject }): VNode {
  const time = Date.parse(textOf(date) ?? '');
  return (
    <div class="comment-entry">
      <strong>{textOf(author) || 'Anonymous'}</strong>{' '}
      <small>{Number.isNaN(time) ? '' : new Date(time).toLocaleString(undefined, DATE_FORMAT)}</small>
      <p dir="auto">{textOf(text)}</p>
    </div>
  );
}

interface ComposerProps {
  readonly label: string;
  readonly takesFocus?: boolean;
  /** It then shows only if something has been typed into it. */
  readonly isIdle?: boolean;
  /** Null when cancelled. */
  readonly onDone: (entry: JsonObject | null) => void;
}

function Composer({ label, takesFocus, isIdle, onDone }: ComposerProps): VNode | null {
  const field = useRef<HTMLTextAreaElement>(null);
  const [text, setText] = useState('');
  useLayoutEffect(() => {
    if (takesFocus) field.current?.focus();
  }, []);

  function finish(isSent: boolean): void {
    onDone(isSent && text.trim() ? { text: text.trim(), author: settings.value.author } : null);
    if (!takesFocus) setText('');
    shown.value?.view.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || !(event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey))) return;
    event.preventDefault();
    finish(event.key === 'Enter');
  }

  if (isIdle && text === '') return null;
  return (
    <div class="composer">
      <textarea
        ref={field}
        class="field"
        dir="auto"
        aria-label={label}
        placeholder={`${label}…`}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      {(takesFocus ?? text !== '') && (
        <div class="form-buttons">
          <button class="button primary" disabled={!text.trim()} onClick={() => finish(true)}>
            {label}
          </button>
          <button class="button" onClick={() => finish(false)}>
            Cancel
          </button>
        </div>
      )}
    </div>
  );
}
