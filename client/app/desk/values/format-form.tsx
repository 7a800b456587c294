/** The formats for a value, each with its result, and the tag that the chosen one makes. */
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Icon } from '../../../../shared/site/icon.tsx';
import { writeDataTag } from '../../../../shared/tags/write-data-tag.ts';
import type { Value, ValuePath } from '../../../../shared/value.ts';
import { t } from '../../strings.ts';
import { deskIcons } from '../icons.ts';
import { spelling } from '../project.ts';
import { formatChoices, tryFormat } from './value-text.ts';

interface FormatFormProps {
  readonly path: ValuePath;
  readonly value: Value;
  onInsert?: ((tag: string) => void) | undefined;
}

export function FormatForm({ path, value, onInsert }: FormatFormProps): JSX.Element {
  const code = useRef<HTMLElement>(null);
  const [format, setFormat] = useState('');
  const [copied, setCopied] = useState('');
  const { text, problem } = tryFormat(value, format);
  const tag = writeDataTag({ path, format }, spelling.value);
  const copy = async (): Promise<void> => setCopied((await copyText(code.current)) ? tag : '');
  const submit = (event: Event): void => {
    event.preventDefault();
    // While another prototype loads, what is shown is still the last one's.
    if (code.current?.closest('[aria-busy="true"]')) return;
    if (onInsert) onInsert(tag);
    else void copy();
  };
  return (
    <form class="desk-format-form" onSubmit={submit}>
      <fieldset class="desk-formats">
        <legend class="site-caption">{t('desk-format')}</legend>
        {formatChoices(value).map((choice) => (
          <label>
            <input
              type="radio"
              name="format"
              checked={choice.format === format}
              onChange={() => setFormat(choice.format)}
            />
            <span title={choice.text}>{choice.text}</span>
            <code>{choice.format || t('desk-no-format')}</code>
          </label>
        ))}
      </fieldset>
      <div class="desk-own-format">
        <input
          class="ui-input"
          aria-label={t('desk-own-format')}
          placeholder={t('desk-own-format')}
          autocapitalize="off"
          spellcheck={false}
          value={format}
          onInput={(event) => setFormat(event.currentTarget.value)}
        />
        <output>{text}</output>
      </div>
      {problem && problem.kind !== 'unknown' && <p class="desk-caution">{problem.message}</p>}
      <code ref={code} class="desk-code desk-tag">
        {tag}
      </code>
      <div class="desk-actions">
        {onInsert && (
          <button type="submit" class="ui-button ui-primary">
            <Icon path={deskIcons.insert} />
            {t('desk-insert')}
          </button>
        )}
        <button
          type={onInsert ? 'button' : 'submit'}
          class={onInsert ? 'ui-button' : 'ui-button ui-primary'}
          onClick={onInsert && copy}
        >
          <Icon path={copied === tag ? deskIcons.check : deskIcons.copy} />
          <span aria-live="polite">{t(copied === tag ? 'desk-copied' : 'desk-copy')}</span>
        </button>
      </div>
    </form>
  );
}

/** Plain HTTP has no clipboard API. If the older way fails too, the text is left selected for the writer to copy. */
async function copyText(element: HTMLElement | null): Promise<boolean> {
  if (!element) return false;
  try {
    await navigator.clipboard.writeText(element.textContent ?? '');
    return true;
  } catch {
    getSelection()?.selectAllChildren(element);
    return document.execCommand('copy');
  }
}
