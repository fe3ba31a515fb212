import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { MAX_NEW_SIZE } from '../../../shared/features/table/commands.ts';
import type { PageProps } from '../../session/shown-page.ts';
import { Field, Form } from '../../shell/overlay/form.tsx';

export function TableSizeForm({ page }: PageProps): VNode {
  const [columns, setColumns] = useState('3');
  const [rows, setRows] = useState('3');
  const insert = (): boolean =>
    page.editor.execute('insertTable', { rows: Number(rows), columns: Number(columns) });
  return (
    <Form page={page} label="Insert Table" submitLabel="Insert" onSubmit={insert}>
      <Field label="Columns" value={columns} onInput={setColumns} countsTo={MAX_NEW_SIZE} />
      <Field label="Rows" value={rows} onInput={setRows} countsTo={MAX_NEW_SIZE} />
    </Form>
  );
}
