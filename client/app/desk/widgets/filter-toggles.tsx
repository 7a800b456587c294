import type { JSX } from 'preact';
import { Icon } from '../../../../shared/site/icon.tsx';

interface FilterTogglesProps<Kind> {
  /** The attribute that gives each button its colour. */
  readonly marker: 'data-severity' | 'data-verdict';
  readonly kinds: readonly { kind: Kind; icon: string; label: string; hint?: string; count: number }[];
  readonly hidden: readonly Kind[];
  onHide(hidden: readonly Kind[]): void;
}

/** A button for each kind of row in a list, which counts those rows and hides or shows them. */
export function FilterToggles<Kind extends string>({
  marker,
  kinds,
  hidden,
  onHide,
}: FilterTogglesProps<Kind>): JSX.Element {
  const toggle = (kind: Kind): void =>
    onHide(hidden.includes(kind) ? hidden.filter((other) => other !== kind) : [...hidden, kind]);
  return (
    <>
      {kinds.map(({ kind, icon, label, hint, count }) => (
        <button
          type="button"
          class="ui-button ui-quiet desk-severity"
          {...{ [marker]: kind }}
          title={hint}
          aria-pressed={!hidden.includes(kind)}
          onClick={() => toggle(kind)}
        >
          <Icon path={icon} />
          <span class="ui-label">{label}</span>
          {count}
        </button>
      ))}
    </>
  );
}
