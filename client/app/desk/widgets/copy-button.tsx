import type { JSX, TargetedMouseEvent } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from '../../../../shared/site/icon.tsx';
import { t } from '../../strings.ts';
import { deskIcons } from '../icons.ts';

interface CopyButtonProps {
  readonly text: string;
  readonly label: string;
  /** Makes it the button that Enter presses in its form. */
  readonly primary?: boolean;
  /** Leaves only the icon on a narrow screen. */
  readonly compact?: boolean;
}

export function CopyButton({ text, label, primary, compact }: CopyButtonProps): JSX.Element {
  const [copied, setCopied] = useState<string>();
  const copy = async ({ currentTarget }: TargetedMouseEvent<HTMLElement>): Promise<void> => {
    // While another value loads, `text` is still the last one's.
    if (!currentTarget.closest('[aria-busy="true"]') && (await copyText(text))) setCopied(text);
  };
  return (
    <button
      type={primary ? 'submit' : 'button'}
      class={primary ? 'ui-button ui-primary' : 'ui-button'}
      disabled={text === ''}
      onClick={copy}
    >
      <Icon path={copied === text ? deskIcons.check : deskIcons.copy} />
      <span class={compact ? 'ui-label' : undefined} aria-live="polite">
        {copied === text ? t('desk-copied') : label}
      </span>
    </button>
  );
}

/** Plain HTTP has no clipboard API, so there the older command is used. */
async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const supply = (event: ClipboardEvent): void => {
      event.preventDefault();
      event.clipboardData?.setData('text/plain', text);
    };
    document.addEventListener('copy', supply);
    const done = document.execCommand('copy');
    document.removeEventListener('copy', supply);
    return done;
  }
}
