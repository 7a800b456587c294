/** A file and line as a link to the writer's own editor, and the choice of that editor. */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from '../../../../shared/site/icon.tsx';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import { Dialog } from '../../dialog.tsx';
import { t } from '../../strings.ts';
import { deskIcons } from '../icons.ts';
import { preference } from '../preference.ts';
import { workspace } from '../project.ts';
import { DialogTitle } from '../widgets/dialog-title.tsx';
import { editorLink, editorTemplates } from './editor-link.ts';

const custom = 'custom';
const chosenEditor = preference<string>('editor', 'VS Code');
const customTemplate = preference<string>('editor-template', 'subl://open?url=file://{path}&line={line}');

export function sourceUrl(at: SourceLocation): string | undefined {
  const { data } = workspace.value;
  return data && editorLink(editorTemplates.get(chosenEditor.value) ?? customTemplate.value, data, at);
}

export function SourceLink({
  at,
  wholeFile,
}: {
  readonly at: SourceLocation;
  readonly wholeFile?: boolean;
}): JSX.Element {
  const name = at.file.slice(at.file.lastIndexOf('/') + 1);
  return (
    <a class="desk-source" href={sourceUrl(at)} title={t('desk-open-source', { file: at.file })}>
      {wholeFile ? name : `${name}:${at.line}`}
    </a>
  );
}

export function EditorSettings(): ComponentChildren {
  const [open, setOpen] = useState(false);
  const label = t('desk-settings');
  return (
    <>
      <button
        type="button"
        class="ui-button ui-quiet desk-settings-button"
        aria-label={label}
        title={label}
        onClick={() => setOpen(true)}
      >
        <Icon path={deskIcons.settings} />
      </button>
      {open && <SettingsDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function SettingsDialog({ onClose }: { onClose(): void }): JSX.Element {
  const isCustom = !editorTemplates.has(chosenEditor.value);
  const example = sourceUrl({ file: 'example.yml', line: 12, column: 3 });
  return (
    <Dialog label={t('desk-settings')} class="desk-settings" onClose={onClose}>
      <DialogTitle title={t('desk-settings')} onClose={onClose} />
      <fieldset>
        <legend>{t('desk-settings-editor')}</legend>
        {[...editorTemplates.keys(), custom].map((name) => (
          <label>
            <input
              type="radio"
              name="editor"
              checked={name === chosenEditor.value}
              onChange={() => {
                chosenEditor.value = name;
              }}
            />
            {name === custom ? t('desk-settings-custom') : name}
          </label>
        ))}
        {isCustom && (
          <>
            <input
              class="ui-input"
              aria-label={t('desk-settings-template')}
              aria-invalid={example === undefined}
              spellcheck={false}
              value={customTemplate.value}
              onInput={(event) => {
                customTemplate.value = event.currentTarget.value;
              }}
            />
            <p>{t('desk-settings-fields')}</p>
          </>
        )}
        <output class="desk-code">{example ?? t('desk-settings-invalid')}</output>
      </fieldset>
    </Dialog>
  );
}
