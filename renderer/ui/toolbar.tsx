import { useSignal } from '@preact/signals';
import { ChevronDown, Ellipsis } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Editor } from '../../shared/editor.ts';
import { offeredStylesOf } from '../../shared/features/word/styles.ts';
import type { PickerName } from '../../shared/protocol/command.ts';
import { commandOf, type CommandId } from '../../shared/protocol/commands.ts';
import { ALIGNMENTS, BLOCK_STYLES } from '../../shared/protocol/menus.ts';
import { runCommand, watchCommand } from './commands.ts';
import { Icon } from './icon.tsx';
import { iconOf } from './icons.ts';
import { commandItems, pickerItems } from './menu-items.ts';
import { MenuButton } from './menu.tsx';
import { moveFocus } from './roving-focus.ts';
import { shown } from './sessions.ts';
import { CommandButton } from './tool-button.tsx';
import { useModelValue } from './use-model-value.ts';

/** A button with a menu. It shows the command that is on, or else the first, by its name or its icon. */
interface Choice {
  readonly label: string;
  readonly entries: readonly [CommandId, ...CommandId[]];
  readonly shows: 'name' | 'icon';
}

type Item = CommandId | Choice | { readonly picker: PickerName };

/** The groups that do not fit fold into a menu. */
const GROUPS: readonly (readonly Item[])[] = [
  [{ label: 'Paragraph style', entries: BLOCK_STYLES, shows: 'name' }],
  ['bold', 'italic', 'underline', 'strikethrough', 'code', 'highlight'],
  ['bulletedList', 'numberedList', 'taskList', 'blockQuote'],
  ['editLink', 'chooseImage', 'insertTable', 'addComment'],
  [
    { picker: 'fontColor' },
    { picker: 'fontFamily' },
    { picker: 'fontSize' },
    { label: 'Alignment', entries: ALIGNMENTS, shows: 'icon' },
  ],
  ['codeBlock', 'inlineMath', 'insertFootnote', 'horizontalLine'],
  ['outdent', 'indent', 'subscript', 'superscript', 'removeFormat'],
];
const LEADING: readonly CommandId[] = ['toggleOutline', 'undo', 'redo'];
const TRAILING: readonly CommandId[] = ['find', 'toggleSource', 'toggleComments'];

/** In pixels, as in shell.css, so that folding needs no measuring. */
const WIDTHS = { button: 32, name: 124, separator: 13, sides: 2 * (3 * 32 + 8) };

function groupsThatFit(width: number): number {
  let used = WIDTHS.sides;
  const ends = GROUPS.map((group) => {
    for (const item of group)
      used +=
        typeof item === 'object' && 'shows' in item && item.shows === 'name' ? WIDTHS.name : WIDTHS.button;
    return (used += WIDTHS.separator);
  });
  return used <= width
    ? GROUPS.length
    : ends.filter((end) => end + WIDTHS.button + WIDTHS.separator <= width).length;
}

function commandsOf(item: Item): readonly CommandId[] {
  return typeof item === 'string' ? [item] : 'picker' in item ? [item.picker] : item.entries;
}

export function Toolbar(): VNode {
  const element = useRef<HTMLDivElement>(null);
  const fitting = useSignal(groupsThatFit(window.innerWidth));
  useLayoutEffect(() => {
    const observer = new ResizeObserver(
      () => (fitting.value = groupsThatFit(element.current?.offsetWidth ?? 0)),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);

  const folded = GROUPS.slice(fitting.value).flatMap((group) => ['-' as const, ...group.flatMap(commandsOf)]);
  return (
    <div
      ref={element}
      class="toolbar"
      role="toolbar"
      aria-label="Formatting"
      data-area
      onKeyDown={(event) => {
        if (event.key === 'Escape') shown.value?.view.focus();
        moveFocus(event, '.tool:enabled', 'horizontal');
      }}
    >
      <div class="tool-group">
        {LEADING.map((id, index) => (
          <CommandButton id={id} tabIndex={index === 0 ? 0 : -1} />
        ))}
      </div>
      <div class="tool-groups">
        {GROUPS.slice(0, fitting.value).map((group) => (
          <div class="tool-group">{group.map(toButton)}</div>
        ))}
        {folded.length > 0 && (
          <div class="tool-group">
            <MenuButton class="tool" label="More" tabIndex={-1} items={() => commandItems(folded.slice(1))}>
              <Icon node={Ellipsis} />
            </MenuButton>
          </div>
        )}
      </div>
      <div class="tool-group">{TRAILING.map(toButton)}</div>
    </div>
  );
}

function toButton(item: Item): VNode {
  if (typeof item === 'string') return <CommandButton id={item} tabIndex={-1} />;
  if ('picker' in item) return <PickerButton name={item.picker} />;
  return item.shows === 'name' ? <StyleButton choice={item} /> : <ChoiceButton choice={item} />;
}

/** A Word document has styles of its own, which take the place of the built-in ones. */
function StyleButton({ choice }: { choice: Choice }): VNode {
  const editor = shown.value?.session.editor;
  const hasOwnStyles = editor && offeredStylesOf(editor.model).length > 0;
  return hasOwnStyles ? (
    <WordStyleButton label={choice.label} editor={editor} />
  ) : (
    <ChoiceButton choice={choice} />
  );
}

function WordStyleButton({ label, editor }: { label: string; editor: Editor }): VNode {
  const id = useModelValue(editor.model, () => editor.query('paragraphStyle').value);
  const styles = offeredStylesOf(editor.model);
  const lacking = BLOCK_STYLES.slice(1, 4).filter((heading) => !styles.some(({ role }) => role === heading));
  const standIn = lacking.find((heading) => watchCommand(heading).value.isOn);
  const name = standIn
    ? commandOf(standIn).label
    : (styles.find((style) => style.id === id)?.name ?? 'Style');
  return (
    <MenuButton
      class="tool tool-named"
      label={`${label}: ${name}`}
      disabled={!watchCommand('paragraphStyle').value.isEnabled}
      tabIndex={-1}
      items={() => [...pickerItems('paragraphStyle'), ...commandItems(lacking)]}
    >
      <span>{name}</span>
      <Icon node={ChevronDown} />
    </MenuButton>
  );
}

function ChoiceButton({ choice: { label, entries, shows } }: { choice: Choice }): VNode {
  const states = entries.map((id) => watchCommand(id).value);
  const current = entries[states.findIndex(({ isOn }) => isOn)] ?? entries[0];
  return (
    <MenuButton
      class={shows === 'name' ? 'tool tool-named' : 'tool'}
      label={`${label}: ${commandOf(current).label}`}
      disabled={!states.some(({ isEnabled }) => isEnabled)}
      tabIndex={-1}
      items={() => commandItems(entries)}
    >
      {shows === 'name' && <span>{commandOf(current).label}</span>}
      <Icon node={shows === 'name' ? ChevronDown : iconOf(current)} />
    </MenuButton>
  );
}

function PickerButton({ name }: { name: PickerName }): VNode {
  return (
    <MenuButton
      class="tool"
      label={commandOf(name).label.replace('…', '')}
      disabled={!watchCommand(name).value.isEnabled}
      tabIndex={-1}
      items={() => [...pickerItems(name), '-', { label: 'Other…', run: () => runCommand(name) }]}
    >
      <Icon node={iconOf(name)} />
    </MenuButton>
  );
}
