import { Ellipsis } from 'lucide';
import type { CommandId } from '../../../shared/catalogue/commands.ts';
import { commandsAt } from '../../../shared/catalogue/menus.ts';
import { elementAround } from '../../../shared/commands/element-attribute.ts';
import { TABLE } from '../../../shared/features/table/names.ts';
import { shown } from '../../session/sessions.ts';
import { CommandButton } from '../../shell/command-button.tsx';
import type { Face } from '../../shell/face.ts';
import { commandItems, separated } from '../../shell/menu-items.ts';
import { elementBox } from '../../shell/overlay/subject.ts';
import { Icon } from '../../widgets/icon.tsx';
import { MenuButton } from '../../widgets/menu.tsx';
import { CellStyleForm } from './cell-style-form.tsx';
import { ColumnHandles } from './column-handles.tsx';
import { moveByCells } from './movement.ts';
import { TableSizeForm } from './size-form.tsx';
import './table.css';

const BUTTONS: readonly CommandId[] = ['insertRowBelow', 'insertColumnRight', 'mergeCells', 'styleCells'];
const MORE = (['growTable', 'tableShape', 'cellLook', 'shrinkTable'] as const).map((group) =>
  commandsAt('menu', group),
);

export const tableFace: Face = {
  attach: moveByCells,
  actions: {
    insertTable: () => shown.value?.openForm(TableSizeForm),
    styleCells: () => shown.value?.openForm(CellStyleForm),
  },
  subject(page) {
    const table = elementAround(page.editor.model.selection.main, TABLE);
    const box = table && elementBox(page, table);
    if (!box) return null;
    const controls = (
      <>
        {BUTTONS.map((id) => (
          <CommandButton id={id} />
        ))}
        <MenuButton class="tool" label="More Table Commands" items={() => commandItems(separated(MORE))}>
          <Icon node={Ellipsis} />
        </MenuButton>
      </>
    );
    const handles = page.editor.query('columnWidths').isEnabled && (
      <ColumnHandles page={page} table={table} box={box} />
    );
    return { label: 'Table', side: 'above', align: 'end', box, controls, handles };
  },
};
