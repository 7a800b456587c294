/** The formats for a value, each with its result, and the tag that the chosen one makes. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { writeDataTag } from '../../../../shared/tags/write-data-tag.ts';
import type { Value, ValuePath } from '../../../../shared/value.ts';
import { t } from '../../strings.ts';
import { spelling } from '../project.ts';
import { MarkupForm } from './markup-form.tsx';
import { formatChoices, tryFormat } from './value-text.ts';

interface FormatFormProps {
  readonly path: ValuePath;
  readonly value: Value;
  onInsert?: ((tag: string) => void) | undefined;
}

export function FormatForm({ path, value, onInsert }: FormatFormProps): JSX.Element {
  const [format, setFormat] = useState('');
  const { text, problem } = tryFormat(value, format);
  const choices = formatChoices(value).map((choice) => ({
    key: choice.format,
    text: choice.text,
    label: choice.format || t('desk-no-format'),
  }));
  return (
    <MarkupForm
      legend={t('desk-format')}
      choices={choices}
      chosen={format}
      markup={writeDataTag({ path, format }, spelling.value)}
      copyLabel={t('desk-copy')}
      onChoose={setFormat}
      onInsert={onInsert}
    >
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
    </MarkupForm>
  );
}
