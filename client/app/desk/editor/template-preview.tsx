/** A template's output: drawn if it is a page, and as plain text if it is any other kind of file. */
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { Loading } from '../../states.tsx';
import { t } from '../../strings.ts';
import { Preview } from './preview.tsx';
import type { TemplateOutput } from './template-output.ts';

/** A place in the output is no place in the template, so the two don't follow each other. */
const noCursor = signal(0);

export function TemplatePreview({ output }: { readonly output: TemplateOutput }): JSX.Element {
  const latest = output.latest.value;
  const [problem] = latest?.diagnostics ?? [];
  return (
    <div class="desk-output" aria-busy={output.isBusy.value} data-outdated={problem !== undefined}>
      {latest?.isPage ? (
        <Preview text={output.text} cursor={noCursor} onSource={() => undefined} />
      ) : (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so it takes the focus
        <section class="desk-preview" aria-label={t('desk-preview')} tabIndex={0}>
          {latest ? <pre>{output.text}</pre> : output.isBusy.value && <Loading />}
        </section>
      )}
      {problem && (
        <p class="desk-output-problem" role="status">
          {t('desk-template-problem', { line: problem.line, cause: problem.message })}
        </p>
      )}
    </div>
  );
}
