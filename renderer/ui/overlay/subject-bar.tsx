import { ChevronDown, Ellipsis, Pencil } from 'lucide';
import type { VNode } from 'preact';
import type { CommandId } from '../../../shared/protocol/commands.ts';
import { IMAGE_ENTRIES, TABLE_ENTRIES } from '../../../shared/protocol/menus.ts';
import { shortcutLabel } from '../../../shared/protocol/shortcuts.ts';
import { textOf } from '../../../shared/values.ts';
import { isMac } from '../../input/keys.ts';
import { runCommand } from '../commands.ts';
import { followLink } from '../follow-link.ts';
import { Icon } from '../icon.tsx';
import { commandItems } from '../menu-items.ts';
import { MenuButton } from '../menu.tsx';
import { keepFocus, moveFocus } from '../roving-focus.ts';
import { shown } from '../sessions.ts';
import { CommandButton, ToolButton } from '../tool-button.tsx';
import { Floating } from './floating.tsx';
import type { Subject } from './subject.ts';

const TABLE_BUTTONS: readonly CommandId[] = [
  'insertRowBelow',
  'insertColumnRight',
  'mergeCells',
  'styleCells',
];
const PLACES = {
  change: { label: 'Tracked change', side: 'below', align: 'start' },
  link: { label: 'Link', side: 'below', align: 'start' },
  image: { label: 'Image', side: 'above', align: 'centre' },
  math: { label: 'Formula', side: 'below', align: 'centre' },
  code: { label: 'Code block', side: 'above', align: 'end' },
  table: { label: 'Table', side: 'above', align: 'end' },
} as const;

export function SubjectBar({ subject }: { subject: Subject }): VNode {
  const { label, side, align } = PLACES[subject.kind];
  return (
    <Floating key={subject.kind} beside={subject.box} side={side} align={align}>
      <div
        class="subject-bar"
        role="toolbar"
        aria-label={label}
        data-area
        onKeyDown={(event) => moveFocus(event, 'button:enabled', 'horizontal')}
      >
        <Controls subject={subject} />
      </div>
    </Floating>
  );
}

function Controls({ subject }: { subject: Subject }): VNode {
  const buttons = (ids: readonly CommandId[]): VNode[] => ids.map((id) => <CommandButton id={id} />);
  switch (subject.kind) {
    case 'change':
      return (
        <>
          <span class="subject-note">{subject.description}</span>
          {buttons(['acceptChange', 'rejectChange', 'nextChange'])}
        </>
      );
    case 'link':
      return (
        <>
          <button
            class="text-tool address"
            data-tip="Open Link"
            onMouseDown={keepFocus}
            onClick={() => shown.value && followLink(shown.value, subject.href)}
          >
            {subject.href || '(No address)'}
          </button>
          <ToolButton
            label="Edit Link"
            icon={Pencil}
            keys={shortcutLabel('editLink', isMac)}
            onClick={() => runCommand('editLink')}
          />
          <CommandButton id="unlink" />
        </>
      );
    case 'image':
      return <>{buttons(IMAGE_ENTRIES)}</>;
    case 'math':
      return (
        <ToolButton
          label="Edit Formula"
          icon={Pencil}
          keys="Enter"
          onClick={() => runCommand(subject.element.name === 'mathBlock' ? 'blockMath' : 'inlineMath')}
        />
      );
    case 'code':
      return (
        <button
          class="text-tool"
          data-tip="Code Language"
          onMouseDown={keepFocus}
          onClick={() => runCommand('codeLanguage')}
        >
          {textOf(subject.element.getAttribute('language')) ?? 'Plain Text'}
          <Icon node={ChevronDown} />
        </button>
      );
    case 'table':
      return (
        <>
          {buttons(TABLE_BUTTONS)}
          <MenuButton
            class="tool"
            label="More Table Commands"
            items={() => commandItems(TABLE_ENTRIES.slice(2))}
          >
            <Icon node={Ellipsis} />
          </MenuButton>
        </>
      );
  }
}
