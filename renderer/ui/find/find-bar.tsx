import { signal, useSignal } from '@preact/signals';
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
import type { Query } from '../../../shared/features/find/search.ts';
import type { Model } from '../../../shared/model/model.ts';
import { shortcutLabel } from '../../../shared/protocol/shortcuts.ts';
import { isMac } from '../../input/keys.ts';
import { shown } from '../sessions.ts';
import { reportError } from '../state.ts';
import { ToolButton } from '../tool-button.tsx';
import { useModelValue } from '../use-model-value.ts';
import { closeFind, finder, findNext, findRequest, query } from './state.ts';

type Option = Exclude<keyof Query, 'text'>;

const OPTIONS: readonly { option: Option; label: string; icon: IconNode; key: string }[] = [
  { option: 'isCaseSensitive', label: 'Match Case', icon: CaseSensitive, key: 'C' },
  { option: 'isWholeWord', label: 'Whole Words', icon: WholeWord, key: 'W' },
  { option: 'isRegExp', label: 'Regular Expression', icon: Regex, key: 'R' },
];
const ALT = isMac ? '⌥' : 'Alt+';

const template = signal('');

function change(part: Partial<Query>): void {
  query.value = { ...query.value, ...part };
  // At once, as it ends a search that has run away and that the selecting would wait for.
  void finder.value?.search();
  finder.value?.selectNearest(() => document.activeElement !== shown.value?.view.dom).catch(reportError);
}

function selectAll(): void {
  finder.value?.selectAll().then(closeFind, reportError);
}

function onKeyDown(event: KeyboardEvent): void {
  const { option } =
    OPTIONS.find(({ key }) => event.altKey && !event.ctrlKey && event.code === `Key${key}`) ?? {};
  if (event.isComposing) return;
  if (option) change({ [option]: !query.value[option] });
  else if (event.key === 'Escape') closeFind();
  else if (event.key === 'Enter' && event.altKey) selectAll();
  else return;
  event.preventDefault();
}

const isPlainEnter = (event: KeyboardEvent): boolean =>
  event.key === 'Enter' && !event.altKey && !event.isComposing;

export function FindBar({ model }: { model: Model }): VNode | null {
  const field = useRef<HTMLInputElement>(null);
  const request = findRequest.value;
  useLayoutEffect(() => {
    if (!request?.takesFocus) return;
    field.current?.focus();
    field.current?.select();
    findRequest.value = { ...request, takesFocus: false };
  }, [request]);
  if (!request) return null;

  const { hasReplace } = request;
  const found = finder.value?.found.value;
  const isDisabled = !found?.matches.size;
  return (
    <div class="find-bar" role="search" aria-label="Find and replace" data-area onKeyDown={onKeyDown}>
      <ToolButton
        label="Show Replace"
        icon={hasReplace ? ChevronDown : ChevronRight}
        aria-expanded={hasReplace}
        onClick={() => (findRequest.value = { ...request, hasReplace: !hasReplace })}
      />
      <input
        ref={field}
        class="field"
        aria-label="Find"
        aria-invalid={found?.problem !== undefined}
        placeholder="Find"
        value={query.value.text}
        onInput={(event) => change({ text: event.currentTarget.value })}
        onKeyDown={(event) => isPlainEnter(event) && findNext(event.shiftKey ? -1 : 1)}
      />
      {hasReplace && <Replace isDisabled={isDisabled} />}
      <div class="find-tools">
        {OPTIONS.map(({ option, label, icon, key }) => (
          <ToolButton
            label={label}
            icon={icon}
            keys={ALT + key}
            aria-pressed={query.value[option]}
            onClick={() => change({ [option]: !query.value[option] })}
          />
        ))}
        <Count model={model} />
        <ToolButton
          label="Previous Match"
          icon={ArrowUp}
          keys={shortcutLabel('findPrevious', isMac)}
          disabled={isDisabled}
          onClick={() => findNext(-1)}
        />
        <ToolButton
          label="Next Match"
          icon={ArrowDown}
          keys={shortcutLabel('findNext', isMac)}
          disabled={isDisabled}
          onClick={() => findNext(1)}
        />
        <ToolButton
          label="Select All Matches"
          icon={TextSelect}
          keys={`${ALT}Enter`}
          disabled={isDisabled}
          onClick={selectAll}
        />
        <ToolButton label="Close" icon={X} keys="Esc" onClick={closeFind} />
      </div>
    </div>
  );
}

function Count({ model }: { model: Model }): VNode {
  const found = finder.value?.found.value;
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

function Replace({ isDisabled }: { isDisabled: boolean }): VNode {
  const done = useSignal<{ count: number; query: Query } | null>(null);
  const replace = (): void => void finder.value?.replace(template.value).catch(reportError);
  const replaceAll = (): void =>
    void finder.value
      ?.replaceAll(template.value)
      .then((count) => (done.value = { count, query: query.value }), reportError);
  return (
    <>
      <input
        class="field replace-field"
        aria-label="Replace with"
        placeholder="Replace with"
        value={template.value}
        onInput={(event) => (template.value = event.currentTarget.value)}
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
          {done.value?.query === query.value && `Replaced ${done.value.count.toLocaleString()}`}
        </span>
      </div>
    </>
  );
}
