import type { VNode } from 'preact';
import { textOf } from '../../../shared/values.ts';
import { StylesMap } from '../../../shared/view/styles/styles-map.ts';
import type { PageProps } from '../../session/shown-page.ts';
import { useModelValue } from '../../session/use-model-value.ts';
import { Form } from '../../shell/overlay/form.tsx';

/** By label. Null leaves the property to the page. */
type Choices<Value extends string = string> = Readonly<Record<string, Value | null>>;

const BACKGROUNDS: Choices = {
  None: null,
  Grey: '#ecebe6',
  Red: '#fadbd7',
  Yellow: '#fbf0c4',
  Green: '#d9eedb',
  Blue: '#d8e8f8',
  Purple: '#e8def7',
};
const BORDERS: Choices = {
  Default: null,
  None: 'hidden',
  Solid: 'solid',
  Dashed: 'dashed',
  Dotted: 'dotted',
  Double: 'double',
};
const BORDER_WIDTHS: Choices = { Default: null, '1 px': '1px', '2 px': '2px', '3 px': '3px', '4 px': '4px' };
const PADDINGS: Choices = {
  Default: null,
  None: '0',
  '4 px': '4px',
  '8 px': '8px',
  '16 px': '16px',
  '24 px': '24px',
};
const VERTICAL: Choices = { Default: null, Top: 'top', Middle: 'middle', Bottom: 'bottom' };
const TABLE_PLACES: Choices<'left' | 'center' | 'right'> = {
  Default: null,
  Left: 'left',
  Centre: 'center',
  Right: 'right',
};

export function CellStyleForm({ page }: PageProps): VNode {
  const { editor } = page;
  const styles = new StylesMap().setTo(
    useModelValue(editor.model, () => textOf(editor.query('cellStyle').value) ?? ''),
  );
  const place = useModelValue(editor.model, () => textOf(editor.query('tableAlignment').value));
  const set = (property: string, value: string | null): boolean => {
    // A width or a colour shows nothing on a border that has no style.
    const needsStyle =
      value !== null && /^border-(?:width|color)/.test(property) && !styles.has('border-style');
    return editor.execute('cellStyle', { ...(needsStyle && { 'border-style': 'solid' }), [property]: value });
  };
  const select = (label: string, property: string, choices: Choices): VNode => (
    <Select
      label={label}
      choices={choices}
      value={styles.getAsString(property)}
      onChange={(value) => set(property, value)}
    />
  );
  const colour = (label: string, property: string): VNode => {
    const value = styles.getAsString(property) ?? '';
    return (
      <input
        type="color"
        aria-label={label}
        data-tip={label}
        value={/^#[\da-f]{6}$/i.test(value) ? value : '#888888'}
        onChange={(event) => set(property, event.currentTarget.value)}
      />
    );
  };
  return (
    <Form page={page} label="Cell Style">
      <div class="form-row" role="group" aria-label="Background">
        <span>Background</span>
        {Object.entries(BACKGROUNDS).map(([label, value]) => (
          <button
            type="button"
            class={value ? 'swatch' : 'swatch none'}
            aria-label={label}
            aria-pressed={(styles.getAsString('background-color') ?? null) === value}
            data-tip={label}
            style={{ backgroundColor: value }}
            onClick={() => set('background-color', value)}
          />
        ))}
        {colour('Other Background', 'background-color')}
      </div>
      <div class="form-row">
        <span>Border</span>
        {select('Border Style', 'border-style', BORDERS)}
        {select('Border Width', 'border-width', BORDER_WIDTHS)}
        {colour('Border Colour', 'border-color')}
      </div>
      <div class="form-row">
        <span>Padding</span>
        {select('Padding', 'padding', PADDINGS)}
      </div>
      <div class="form-row">
        <span>Text at</span>
        {select('Vertical Alignment', 'vertical-align', VERTICAL)}
      </div>
      <div class="form-row">
        <span>Table at</span>
        <Select
          label="Table Alignment"
          choices={TABLE_PLACES}
          value={place}
          onChange={(value) => editor.execute('tableAlignment', value)}
        />
      </div>
    </Form>
  );
}

interface SelectProps<Value extends string> {
  readonly label: string;
  readonly choices: Choices<Value>;
  readonly value: string | undefined;
  readonly onChange: (value: Value | null) => unknown;
}

function Select<Value extends string>({ label, choices, value = '', onChange }: SelectProps<Value>): VNode {
  const isListed = value === '' || Object.values<string | null>(choices).includes(value);
  return (
    <select
      class="field"
      aria-label={label}
      value={value}
      onChange={(event) => onChange((event.currentTarget.value || null) as Value | null)}
    >
      {Object.entries({ ...choices, ...(!isListed && { [value]: value }) }).map(([text, own]) => (
        <option value={own ?? ''}>{text}</option>
      ))}
    </select>
  );
}
