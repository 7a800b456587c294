import type { JSX } from 'preact';

interface SwitchProps<Choice> {
  readonly class?: string;
  readonly choices: readonly (readonly [Choice, string])[];
  readonly chosen: Choice;
  onChoose(choice: Choice): void;
}

/** A row of buttons, of which one is pressed. */
export function Switch<Choice>({ class: extra = '', choices, chosen, onChoose }: SwitchProps<Choice>): JSX.Element {
  return (
    <div class={`desk-switch ${extra}`}>
      {choices.map(([choice, label]) => (
        <button
          type="button"
          class="ui-button ui-quiet"
          aria-pressed={choice === chosen}
          onClick={() => onChoose(choice)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
