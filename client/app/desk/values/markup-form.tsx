/** Choices that lead to a tag or a fact, and the buttons that insert or copy it. Enter presses the first. */
import type { ComponentChildren, JSX, TargetedEvent } from 'preact';
import { Icon } from '../../../../shared/site/icon.tsx';
import { t } from '../../strings.ts';
import { deskIcons } from '../icons.ts';
import { CopyButton } from '../widgets/copy-button.tsx';

export interface Choice {
  readonly key: string;
  /** What a page would show. */
  readonly text: string;
  readonly label: string;
}

interface MarkupFormProps {
  readonly legend: string;
  readonly choices: readonly Choice[];
  readonly chosen: string;
  readonly markup: string;
  readonly copyLabel: string;
  readonly children?: ComponentChildren;
  onChoose(key: string): void;
  onInsert?: ((markup: string) => void) | undefined;
}

export function MarkupForm(props: MarkupFormProps): JSX.Element {
  const { choices, chosen, markup, onChoose, onInsert } = props;
  const submit = (event: TargetedEvent<HTMLFormElement>): void => {
    event.preventDefault();
    // While another value loads, what is shown is still the last one's.
    if (!event.currentTarget.closest('[aria-busy="true"]')) onInsert?.(markup);
  };
  return (
    <form class="desk-format-form" onSubmit={submit}>
      <fieldset class="desk-formats">
        <legend class="site-caption">{props.legend}</legend>
        {(choices.length > 1 || props.children) &&
          choices.map(({ key, text, label }) => (
            <label class="desk-choice">
              <input type="radio" name="format" checked={key === chosen} onChange={() => onChoose(key)} />
              <span title={text}>{text}</span>
              <code>{label}</code>
            </label>
          ))}
      </fieldset>
      {props.children}
      <code class="desk-code desk-tag">{markup}</code>
      <div class="desk-actions">
        {onInsert && (
          <button type="submit" class="ui-button ui-primary">
            <Icon path={deskIcons.insert} />
            {t('desk-insert')}
          </button>
        )}
        <CopyButton text={markup} label={props.copyLabel} primary={!onInsert} />
      </div>
    </form>
  );
}
