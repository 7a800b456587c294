/** The handle between two panes, moved by a pointer or by the arrow keys. */
import type { Signal } from '@preact/signals';
import type { JSX, TargetedPointerEvent } from 'preact';

interface SplitterProps {
  readonly label: string;
  /** Of the line itself. */
  readonly orientation: 'vertical' | 'horizontal';
  /** The first pane's part of their parent, in percent. */
  readonly share: Signal<number>;
}

const [least, most] = [15, 85];
const steps: ReadonlyMap<string, number> = new Map([
  ['ArrowLeft', -2],
  ['ArrowUp', -2],
  ['ArrowRight', 2],
  ['ArrowDown', 2],
  ['Home', -100],
  ['End', 100],
]);

export function Splitter({ label, orientation, share }: SplitterProps): JSX.Element {
  const set = (percent: number): void => {
    share.value = Math.round(Math.min(Math.max(percent, least), most) * 10) / 10;
  };
  const drag = ({ currentTarget, pointerId, clientX, clientY }: TargetedPointerEvent<HTMLElement>): void => {
    const box = currentTarget.hasPointerCapture(pointerId) && currentTarget.parentElement?.getBoundingClientRect();
    if (box) set(100 * (orientation === 'vertical' ? (clientX - box.x) / box.width : (clientY - box.y) / box.height));
  };
  const nudge = (event: KeyboardEvent): void => {
    const step = steps.get(event.key);
    if (step === undefined) return;
    event.preventDefault();
    set(share.value + step);
  };
  return (
    <hr
      class="desk-splitter"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuemin={least}
      aria-valuemax={most}
      aria-valuenow={Math.round(share.value)}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={drag}
      onKeyDown={nudge}
    />
  );
}
