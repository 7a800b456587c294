/** Asks for a new page's title and parent, says which files that will change, and opens the page. */
import type { JSX, TargetedEvent } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { NewPage, NewPageRequest } from '../../../../shared/protocol/desk.ts';
import { entriesById, trailTo } from '../../../../shared/site/site.ts';
import type { ApiError } from '../../api.ts';
import { refetch } from '../../connection.ts';
import { Dialog } from '../../dialog.tsx';
import { navigate } from '../../router.ts';
import { tree } from '../../store.ts';
import { t } from '../../strings.ts';
import { editUrl } from '../addresses.ts';
import { ask, describeError } from '../ask.ts';
import { DialogTitle } from '../widgets/dialog-title.tsx';

interface NewPageDialogProps {
  /** The open page, which is the parent unless the writer chooses another. */
  readonly page: string | null;
  onClose(): void;
}

const pauseMilliseconds = 200;
/** The empty line below the new page's heading. */
const firstLine = { file: '', line: 4, column: 1 };
const cyrillic = 'абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ';
const latin = 'a b v g d e e zh z i y k l m n o p r s t u f kh ts ch sh shch  y  e yu ya i yi ye g'.split(' ');

export function NewPageDialog({ page, onClose }: NewPageDialogProps): JSX.Element {
  const guide = tree.value;
  const [title, setTitle] = useState('');
  const [typedId, setTypedId] = useState<string>();
  const [parent, setParent] = useState(page !== null && guide && entriesById(guide).has(page) ? page : '');
  const [outcome, setOutcome] = useState<{ readonly plan?: NewPage; readonly fault?: string }>({});
  const [isCreating, setCreating] = useState(false);
  const [refusal, setRefusal] = useState<{ readonly request: string; readonly fault: string }>();
  const id = typedId ?? idFor(title);
  const isIdValid = /^[A-Za-z]\w*$/.test(id);
  const request: NewPageRequest = { id, title: title.trim(), parent: parent || undefined };
  const isComplete = request.title !== '' && isIdValid;

  useEffect(() => {
    if (!isComplete) return setOutcome({});
    const controller = new AbortController();
    const { signal } = controller;
    const plan = (): unknown =>
      ask<NewPage>('desk/pages', { ...request, dryRun: true }, signal).then(
        (plan) => signal.aborted || setOutcome({ plan }),
        (error: ApiError) => signal.aborted || setOutcome({ fault: describeError(error) }),
      );
    const timer = setTimeout(plan, pauseMilliseconds);
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, [JSON.stringify(request)]);

  const create = async (event: TargetedEvent<HTMLFormElement>): Promise<void> => {
    event.preventDefault();
    if (!isComplete || isCreating) return;
    setCreating(true);
    try {
      const made = await ask<NewPage>('desk/pages', request);
      refetch();
      navigate(editUrl(made.id, firstLine));
    } catch (error) {
      setRefusal({ request: JSON.stringify(request), fault: describeError(error as ApiError) });
      setCreating(false);
    }
  };

  const hasBadId = !isIdValid && (id !== '' || request.title !== '');
  const fault = hasBadId
    ? t('desk-new-id-rule')
    : refusal?.request === JSON.stringify(request)
      ? refusal.fault
      : outcome.fault;
  return (
    <Dialog label={t('desk-new-page')} class="desk-new-page" onClose={onClose}>
      <DialogTitle title={t('desk-new-page')} onClose={onClose} />
      <form onSubmit={create}>
        <label>
          {t('desk-new-title')}
          <input
            class="ui-input"
            autofocus
            required
            maxLength={200}
            value={title}
            onInput={(event) => setTitle(event.currentTarget.value)}
          />
        </label>
        <label>
          {t('desk-new-parent')}
          <select class="ui-input" value={parent} onChange={(event) => setParent(event.currentTarget.value)}>
            <option value="">{t('desk-new-no-parent')}</option>
            {guide?.entries.map((entry) => (
              <option key={entry.id} value={entry.id}>
                {'\u2003'.repeat(entry.id === parent ? 0 : Math.max(trailTo(guide, entry.id).length - 1, 0)) +
                  entry.title}
              </option>
            ))}
          </select>
        </label>
        <label>
          {t('desk-new-id')}
          <input
            class="ui-input"
            required
            maxLength={100}
            autocapitalize="off"
            spellcheck={false}
            aria-invalid={hasBadId}
            value={id}
            onInput={(event) => setTypedId(event.currentTarget.value)}
          />
        </label>
        <div class="desk-new-outcome" role="status">
          {fault ? <p class="desk-caution">{fault}</p> : <PlannedFiles plan={outcome.plan} />}
        </div>
        <div class="desk-actions">
          <button type="button" class="ui-button ui-quiet" onClick={onClose}>
            {t('desk-cancel')}
          </button>
          <button type="submit" class="ui-button ui-primary" aria-busy={isCreating}>
            {t('desk-new-create')}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

function PlannedFiles({ plan }: { readonly plan: NewPage | undefined }): JSX.Element {
  if (!plan) return <p class="desk-aside">{t('desk-new-lead')}</p>;
  return (
    <dl>
      {plan.files.map(({ path, isNew }) => (
        <div key={path}>
          <dt class="desk-aside">{t(isNew ? 'desk-new-makes' : 'desk-new-edits')}</dt>
          <dd>
            {path.split(/(?<=\/)/).map((part) => (
              <>
                {part}
                <wbr />
              </>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** `SolarPanels` for "Solar panels". The game's ids are in Latin letters, whatever the language of its pages. */
function idFor(title: string): string {
  const spelt = [...title.toLowerCase()].map((letter) => latin[cyrillic.indexOf(letter)] ?? letter).join('');
  const words =
    spelt
      .normalize('NFD')
      .replace(/[\p{M}'’]/gu, '')
      .match(/[a-z\d]+/g) ?? [];
  return words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .replace(/^\d/, 'Page$&')
    .slice(0, 60);
}
