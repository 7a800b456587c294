/** The chosen value's expression, to copy or to type over. */
import type { ComponentChildren, JSX } from 'preact';
import { Icon } from '../../../../shared/site/icon.tsx';
import { t } from '../../strings.ts';
import { deskIcons } from '../icons.ts';
import { CopyButton } from '../widgets/copy-button.tsx';

interface ExpressionBarProps {
  readonly expression: string;
  readonly tools: ComponentChildren;
  onType(expression: string): void;
  /** On Enter. */
  onConfirm(): void;
}

/** It travels in an address, and no page needs a longer one. */
const longestExpression = 1000;

export function ExpressionBar({ expression, tools, onType, onConfirm }: ExpressionBarProps): JSX.Element {
  return (
    <div class="desk-toolbar desk-expression-bar">
      <div class="desk-field">
        <Icon path={deskIcons.expression} />
        <input
          class="ui-input"
          aria-label={t('desk-expression')}
          placeholder={t('desk-expression-hint')}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          maxLength={longestExpression}
          value={expression}
          onInput={(event) => onType(event.currentTarget.value)}
          onKeyDown={({ key, isComposing }) => key === 'Enter' && !isComposing && onConfirm()}
        />
      </div>
      <CopyButton text={expression} label={t('desk-copy-expression')} compact />
      {tools}
    </div>
  );
}
