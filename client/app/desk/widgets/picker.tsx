/** A search field over a long list. The arrows choose a row while the focus stays in the field. */
import type { ComponentChildren, JSX, TargetedKeyboardEvent } from 'preact';
import { useId } from 'preact/hooks';
import { Icon, icons } from '../../../../shared/site/icon.tsx';
import { VirtualRows } from './virtual-rows.tsx';

interface PickerProps<Row> {
  readonly label: string;
  readonly query: string;
  readonly rows: readonly Row[];
  readonly rowHeight: number;
  readonly chosen: number;
  /** How many rows there are, or why there are none. */
  readonly summary: string;
  /** What the rows are of. The list starts from its top for another. */
  readonly subject?: string | undefined;
  onQuery(query: string): void;
  onChoose(row: Row): void;
  /** On Enter, or a click unless `onClick` is given. */
  onConfirm(byKeyboard: boolean): void;
  onClick?(row: Row, event: MouseEvent): void;
  /** On the left or right arrow, when the cursor can go no further that way. */
  onSideways?(direction: 1 | -1): void;
  isHeading?(row: Row): boolean;
  draw(row: Row): ComponentChildren;
}

const steps: ReadonlyMap<string, number> = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', 10],
  ['PageUp', -10],
]);

export function Picker<Row>(props: PickerProps<Row>): JSX.Element {
  const { label, query, rows, chosen, isHeading, onChoose, onConfirm } = props;
  const id = `Picker${useId()}`;
  const move = (step: number): void => {
    let index = Math.min(Math.max(chosen + step, 0), rows.length - 1);
    while (index in rows && isHeading?.(rows[index] as Row)) index += Math.sign(step);
    if (index in rows) onChoose(rows[index] as Row);
  };
  const onKeyDown = (event: TargetedKeyboardEvent<HTMLInputElement>): void => {
    const { selectionStart, selectionEnd } = event.currentTarget;
    if (event.key === 'ArrowLeft' && selectionEnd === 0) props.onSideways?.(-1);
    if (event.key === 'ArrowRight' && selectionStart === query.length) props.onSideways?.(1);
    const step = steps.get(event.key);
    if (event.isComposing || (step === undefined && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step === undefined) onConfirm(true);
    else move(step);
  };
  const drawRow = (row: Row, index: number, style: string): JSX.Element => {
    const heading = isHeading?.(row);
    const click = (event: MouseEvent): void => {
      onChoose(row);
      if (props.onClick) props.onClick(row, event);
      else onConfirm(false);
    };
    return (
      // biome-ignore lint/a11y: the field has the focus and handles the keys
      <div
        key={index}
        id={`${id}_${index}`}
        role="option"
        style={style}
        aria-selected={index === chosen}
        aria-disabled={heading || undefined}
        aria-posinset={index + 1}
        aria-setsize={rows.length}
        onClick={heading ? undefined : click}
      >
        {props.draw(row)}
      </div>
    );
  };
  return (
    <div class="desk-picker">
      <div class="desk-field">
        <Icon path={icons.search} />
        <input
          class="ui-input"
          role="combobox"
          value={query}
          placeholder={label}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-label={label}
          aria-expanded={rows.length > 0}
          aria-controls={id}
          aria-activedescendant={chosen >= 0 ? `${id}_${chosen}` : undefined}
          onInput={(event) => props.onQuery(event.currentTarget.value)}
          onKeyDown={onKeyDown}
        />
      </div>
      <p class="desk-summary" role="status">
        {props.summary}
      </p>
      <VirtualRows
        id={id}
        role="listbox"
        aria-label={label}
        tabIndex={-1}
        rows={rows}
        rowHeight={props.rowHeight}
        current={chosen}
        subject={`${props.subject} ${query}`}
        draw={drawRow}
      />
    </div>
  );
}
