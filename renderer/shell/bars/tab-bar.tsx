import { Plus, X } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { shortcutLabel } from '../../../shared/catalogue/shortcuts.ts';
import type { Tab } from '../../../shared/protocol/workspace.ts';
import { isMac } from '../../input/platform.ts';
import { shown } from '../../session/sessions.ts';
import { activeTab, documents, send, tabs } from '../../session/workspace.ts';
import { Icon } from '../../widgets/icon.tsx';
import { keepFocus, moveFocus } from '../../widgets/roving-focus.ts';
import { runCommand } from '../commands.ts';

const DRAGGED_TAB = 'application/x-deckle-tab';
const MIDDLE_BUTTON = 1;

export function TabBar(): VNode {
  return (
    <div class="tab-bar" data-area>
      <div
        role="tablist"
        aria-label="Open documents"
        onKeyDown={(event) => moveFocus(event, '[role=tab]', 'horizontal')}
        onWheel={(event) => (event.currentTarget.scrollLeft += event.deltaY)}
      >
        {tabs.value.map((tab, index) => (
          <TabButton key={tab.id} tab={tab} index={index} isActive={tab.id === activeTab.value?.id} />
        ))}
      </div>
      <button
        class="tool"
        aria-label="New"
        data-tip="New"
        data-keys={shortcutLabel('new', isMac)}
        onMouseDown={keepFocus}
        onClick={() => runCommand('new')}
      >
        <Icon node={Plus} />
      </button>
    </div>
  );
}

function TabButton({ tab, index, isActive }: { tab: Tab; index: number; isActive: boolean }): VNode {
  const element = useRef<HTMLDivElement>(null);
  const info = documents.value[tab.document];
  const isModified = info?.status?.isModified ?? false;
  const close = (): void => send({ type: 'closeTab', tab: tab.id });

  function activate(): void {
    if (isActive) shown.value?.view.focus();
    else send({ type: 'activateTab', tab: tab.id });
  }

  useLayoutEffect(() => {
    if (isActive && index > 0) element.current?.scrollIntoView({ inline: 'nearest' });
    else if (isActive) element.current?.parentElement?.scrollTo(0, 0);
  }, [isActive, index]);

  return (
    <div
      ref={element}
      role="tab"
      aria-selected={isActive}
      aria-description={isModified ? 'Modified' : undefined}
      tabIndex={isActive ? 0 : -1}
      data-modified={String(isModified)}
      data-tip={info?.path ?? undefined}
      draggable
      onClick={activate}
      onAuxClick={(event) => event.button === MIDDLE_BUTTON && close()}
      onKeyDown={(event) => {
        if (!['Enter', ' ', 'Delete'].includes(event.key)) return;
        event.preventDefault();
        (event.key === 'Delete' ? close : activate)();
      }}
      onDragStart={(event) => event.dataTransfer?.setData(DRAGGED_TAB, tab.id)}
      onDragOver={(event) => event.dataTransfer?.types.includes(DRAGGED_TAB) && event.preventDefault()}
      onDrop={(event) => {
        const dragged = tabs.value.find(({ id }) => id === event.dataTransfer?.getData(DRAGGED_TAB));
        if (dragged) send({ type: 'moveTab', tab: dragged.id, index });
      }}
    >
      <span class="tab-name">{info?.name}</span>
      {/* A tab may not hold another control. The keyboard closes it with Delete or the shortcut. */}
      <span
        class="tab-close"
        aria-hidden="true"
        data-tip="Close"
        data-keys={shortcutLabel('closeTab', isMac)}
        onMouseDown={keepFocus}
        onClick={(event) => {
          event.stopPropagation();
          close();
        }}
      >
        <Icon node={X} />
      </span>
    </div>
  );
}
