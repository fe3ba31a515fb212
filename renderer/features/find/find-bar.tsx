import { useSignal } from '@preact/signals';
import {
  ArrowDown,
  ArrowUp,
  CaseSensitive,
  ChevronDown,
  ChevronRight,
  Regex,
  TextSelect,
  WholeWord,
  X,
  type IconNode,
} from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { shortcutLabel } from '../../../shared/catalogue/shortcuts.ts';
import type { Query } from '../../../shared/features/find/search.ts';
import { isMac } from '../../input/platform.ts';
import type { PageProps } from '../../session/shown-page.ts';
import { useModelValue } from '../../session/use-model-value.ts';
import { reportError } from '../../session/workspace.ts';
import { ToolButton } from '../../widgets/tool-button.tsx';
import { FindOnPage } from './find-on-page.ts';

type QueryOption = Exclude<keyof Query, 'text'>;

const OPTIONS: readonly { option: QueryOption; label: string; icon: IconNode; key: string }[] = [
  { option: 'isCaseSensitive', label: 'Match Case', icon: CaseSensitive, key: 'C' },
  { option: 'isWholeWord', label: 'Whole Words', icon: WholeWord, key: 'W' },
  { option: 'isRegExp', label: 'Regular Expression', icon: Regex, key: 'R' },
];
const ALT = isMac ? '⌥' : 'Alt+';
/** Stands for a line end in the query's field, which has one line. */
const LINE_END_SIGN = '⏎';

function takeQuery(find: FindOnPage, field: HTMLInputElement): void {
  find.change({ text: field.value.replaceAll(LINE_END_SIGN, '\n') });
}

/** Copied paragraphs have a blank line between them, which the document does not. */
function insertInQuery(find: FindOnPage, field: HTMLInputElement, text: string): void {
  const shown = text.replace(/(?:\r\n?|\n){1,2}/g, LINE_END_SIGN);
  field.setRangeText(shown, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
  takeQuery(find, field);
}

function onKeyDown(find: FindOnPage, event: KeyboardEvent): void {
  const { option } =
    OPTIONS.find(({ key }) => event.altKey && !event.ctrlKey && event.code === `Key${key}`) ?? {};
  if (event.isComposing) return;
  if (option) find.change({ [option]: !find.query.value[option] });
  else if (event.key === 'Escape') find.close();
  else if (event.key === 'Enter' && event.altKey) find.selectAll();
  else return;
  event.preventDefault();
}

const isPlainEnter = (event: KeyboardEvent): boolean =>
  event.key === 'Enter' && !event.altKey && !event.isComposing;

export function FindBar({ page }: PageProps): VNode | null {
  const find = page.parts.get(FindOnPage);
  const field = useRef<HTMLInputElement>(null);
  const request = find.bar.value;
  useLayoutEffect(() => {
    if (!request?.takesFocus) return;
    field.current?.focus();
    field.current?.select();
    find.bar.value = { ...request, takesFocus: false };
  }, [request]);
  if (!request) return null;

  const { hasReplace } = request;
  const found = find.finder.value?.found.value;
  const isDisabled = !found?.matches.size;
  return (
    <div
      class="find-bar"
      role="search"
      aria-label="Find and replace"
      data-area
      onKeyDown={(event) => onKeyDown(find, event)}
    >
      <ToolButton
        label="Show Replace"
        icon={hasReplace ? ChevronDown : ChevronRight}
        aria-expanded={hasReplace}
        onClick={() => (find.bar.value = { ...request, hasReplace: !hasReplace })}
      />
      <input
        ref={field}
        class="field"
        aria-label="Find"
        aria-invalid={found?.problem !== undefined}
        placeholder="Find"
        value={find.query.value.text.replaceAll('\n', LINE_END_SIGN)}
        onInput={(event) => takeQuery(find, event.currentTarget)}
        onPaste={(event) => {
          const text = event.clipboardData?.getData('text/plain') ?? '';
          if (!/[\r\n]./.test(text)) return;
          event.preventDefault();
          insertInQuery(find, event.currentTarget, text);
        }}
        onKeyDown={(event) => {
          if (!isPlainEnter(event)) return;
          if (event.ctrlKey || event.metaKey) insertInQuery(find, event.currentTarget, '\n');
          else find.next(event.shiftKey ? -1 : 1);
        }}
      />
      {hasReplace && <Replace find={find} isDisabled={isDisabled} />}
      <div class="find-tools">
        {OPTIONS.map(({ option, label, icon, key }) => (
          <ToolButton
            label={label}
            icon={icon}
            keys={ALT + key}
            aria-pressed={find.query.value[option]}
            onClick={() => find.change({ [option]: !find.query.value[option] })}
          />
        ))}
        <Count page={page} />
        <ToolButton
          label="Previous Match"
          icon={ArrowUp}
          keys={shortcutLabel('findPrevious', isMac)}
          disabled={isDisabled}
          onClick={() => find.next(-1)}
        />
        <ToolButton
          label="Next Match"
          icon={ArrowDown}
          keys={shortcutLabel('findNext', isMac)}
          disabled={isDisabled}
          onClick={() => find.next(1)}
        />
        <ToolButton
          label="Select All Matches"
          icon={TextSelect}
          keys={`${ALT}Enter`}
          disabled={isDisabled}
          onClick={() => find.selectAll()}
        />
        <ToolButton label="Close" icon={X} keys="Esc" onClick={() => find.close()} />
      </div>
    </div>
  );
}

function Count({ page }: PageProps): VNode {
  const { model } = page.editor;
  const find = page.parts.get(FindOnPage);
  const found = find.finder.value?.found.value;
  const index = useModelValue(model, () =>
    found?.version === model.version ? found.matches.indexOf(model.selection.main.range) : -1,
  );
  const size = found?.matches.size ?? 0;
  const total = size.toLocaleString();
  const count =
    index >= 0
      ? `${(index + 1).toLocaleString()} of ${total}`
      : `${size === 0 ? 'No' : total} ${size === 1 ? 'match' : 'matches'}`;
  return (
    <span class={found?.problem ? 'find-count problem' : 'find-count'} role="status">
      {found?.problem ?? (found?.query.text ? count : '')}
    </span>
  );
}

function Replace({ find, isDisabled }: { find: FindOnPage; isDisabled: boolean }): VNode {
  const done = useSignal<{ count: number; query: Query } | null>(null);
  const replace = (): void => void find.finder.value?.replace(find.template.value).catch(reportError);
  const replaceAll = (): void =>
    void find.finder.value
      ?.replaceAll(find.template.value)
      .then((count) => (done.value = { count, query: find.query.value }), reportError);
  return (
    <>
      <input
        class="field replace-field"
        aria-label="Replace with"
        placeholder="Replace with"
        value={find.template.value}
        onInput={(event) => (find.template.value = event.currentTarget.value)}
        onKeyDown={(event) =>
          isPlainEnter(event) && (event.ctrlKey || event.metaKey ? replaceAll : replace)()
        }
      />
      <div class="replace-tools">
        <button
          class="button"
          aria-disabled={isDisabled}
          data-tip="Replace"
          data-keys="Enter"
          onClick={replace}
        >
          Replace
        </button>
        <button
          class="button"
          aria-disabled={isDisabled}
          data-tip="Replace All"
          data-keys={isMac ? '⌘Enter' : 'Ctrl+Enter'}
          onClick={replaceAll}
        >
          Replace All
        </button>
        <span role="status">
          {done.value?.query === find.query.value && `Replaced ${done.value.count.toLocaleString()}`}
        </span>
      </div>
    </>
  );
}
