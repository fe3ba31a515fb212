import { Check, RotateCcw, Trash2, X } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import {
  COMMENT_GROUP,
  commentIdOf,
  isCommentMarker,
  type Remark,
} from '../../../shared/features/comment/names.ts';
import { isJsonArray, type JsonObject } from '../../../shared/json.ts';
import type { Marker } from '../../../shared/model/markers.ts';
import { comparePaths } from '../../../shared/model/path.ts';
import type { CommandCall } from '../../../shared/names.ts';
import { fieldsOf, textOf } from '../../../shared/values.ts';
import type { PageProps } from '../../session/shown-page.ts';
import { useModelValue } from '../../session/use-model-value.ts';
import { reportError } from '../../session/workspace.ts';
import { CommandButton } from '../../shell/command-button.tsx';
import { runCommand } from '../../shell/commands.ts';
import { ToolButton } from '../../widgets/tool-button.tsx';
import { Composer } from './composer.tsx';
import { CommentPanelState } from './panel-state.ts';

/** Of thousands of comments only a page is drawn: the one that holds the comment at the caret. */
const PAGE_SIZE = 50;
const MAX_QUOTE_LENGTH = 120;
const DATE_FORMAT = { dateStyle: 'medium', timeStyle: 'short' } as const;

export function Comments({ page }: PageProps): VNode {
  const { isDrafting } = page.session.parts.get(CommentPanelState);
  const { model } = page.editor;
  const revision = useModelValue(model, () => model.markers.revision);
  const comments = useMemo(
    () =>
      model.markers
        .getMarkersGroup(COMMENT_GROUP)
        .map((marker) => ({ marker, path: marker.getStart().path }))
        .sort((a, b) => comparePaths(a.path, b.path))
        .map(({ marker }) => marker),
    [model, revision],
  );
  const [picked, setPicked] = useState<string>();
  const active = useModelValue(model, () => {
    const names = model.markers.getMarkersAtPosition(model.selection.main.from).map(({ name }) => name);
    return names.find((name) => name === picked) ?? names.findLast(isCommentMarker);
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
      {isDrafting.value && <Draft page={page} />}
      {comments.length === 0 && !isDrafting.value && (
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
            page={page}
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
function Draft({ page }: PageProps): VNode {
  const { model } = page.editor;
  const { isDrafting } = page.session.parts.get(CommentPanelState);
  const [subject] = useState(() => model.createLiveRange(model.selection.main.range));
  useLayoutEffect(
    () => () => {
      subject.detach();
      isDrafting.value = false;
    },
    [],
  );
  function add(entry: Remark | null): void {
    if (entry) model.change((writer) => writer.setSelection(subject.toRange()));
    if (entry && !page.editor.query('addComment').isEnabled) {
      reportError('The text that the comment was about is gone.');
      return;
    }
    if (entry) page.editor.execute('addComment', entry);
    isDrafting.value = false;
  }
  return (
    <div class="comment-card" aria-current>
      <Composer page={page} label="Comment" takesFocus onDone={add} />
    </div>
  );
}

function Card({
  page,
  comment,
  isActive,
  onPick,
}: PageProps & {
  comment: Marker;
  isActive: boolean;
  onPick: () => void;
}): VNode {
  const element = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (isActive) element.current?.scrollIntoView({ block: 'nearest' });
  }, [isActive]);
  const execute = (...call: CommandCall): void => {
    page.editor.execute(...call);
    page.view.focus();
  };
  const id = commentIdOf(comment.name);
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
          page={page}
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
