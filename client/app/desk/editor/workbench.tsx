/** The source beside its preview, with the problems below. A narrow screen shows one of them at a time. */
import { EditorView } from '@codemirror/view';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { Icon } from '../../../../shared/site/icon.tsx';
import type { Span } from '../../../../shared/source-location.ts';
import { Dialog } from '../../dialog.tsx';
import { replaceParam, route } from '../../router.ts';
import { t } from '../../strings.ts';
import type { ValuePlace } from '../addresses.ts';
import type { Draft } from '../drafts/draft-store.ts';
import type { PageSession } from '../drafts/page-session.ts';
import { deskIcons } from '../icons.ts';
import { preference } from '../preference.ts';
import { ProblemCount, ProblemsPanel } from '../problems/problems-panel.tsx';
import { ValueBrowser } from '../values/value-browser.tsx';
import { DialogTitle } from '../widgets/dialog-title.tsx';
import { Splitter } from '../widgets/splitter.tsx';
import { Switch } from '../widgets/switch.tsx';
import { CodeEditor, type EditorHandle, editorHandle } from './code-editor.tsx';
import { CompareDialog } from './compare-dialog.tsx';
import { insertInText } from './insert-in-text.ts';
import { NewPageDialog } from './new-page-dialog.tsx';
import { Notices } from './notices.tsx';
import { isApple } from './number-bar.tsx';
import { Preview } from './preview.tsx';
import { TemplatePreview } from './template-preview.tsx';
import { Toolbar } from './toolbar.tsx';
import { useAfterDraw } from './use-after-draw.ts';

interface WorkbenchProps {
  readonly project: string;
  /** The page that is asked for. Until it has loaded, `session` is the previous one. */
  readonly page: string | null;
  readonly session: PageSession;
}

type Pane = 'source' | 'preview';

const sourceShare = preference<number>('source-share', 50);
const panesShare = preference<number>('panes-share', 68);
const showsProblems = preference<boolean>('shows-problems', false);
let lastValue: ValuePlace = {};

export function Workbench({ project, page, session }: WorkbenchProps): JSX.Element {
  const editor = useMemo(() => editorHandle(session), [session]);
  const { output } = editor;
  const takesValues = !output && session.file.value?.template === undefined;
  const [pane, setPane] = useState<Pane>('source');
  const [dialog, setDialog] = useState<'values' | 'new-page' | 'disk' | Draft | undefined>(undefined);
  const afterDraw = useAfterDraw();
  const close = (): void => setDialog(undefined);
  const save = async (): Promise<void> => {
    await session.save();
    if (session.inConflict.value && session.saveFault.value === undefined) setDialog('disk');
    else if (!session.unsaved.value) await output?.write();
  };
  /** The editor can take the focus only once its pane shows and any dialog has gone. */
  const inEditor = (act: (view: EditorView) => void): void => {
    setPane('source');
    close();
    afterDraw(() => {
      if (editor.view) act(editor.view);
      editor.view?.focus();
    });
  };
  const select = ({ start, end }: Span): void =>
    inEditor((view) => {
      const [anchor = 0, head] = [start, end].map((offset) => Math.min(offset, view.state.doc.length));
      view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor, { yMargin: 80 }) });
    });
  const insert = (tag: string): void => inEditor((view) => insertInText(view, tag));

  useShortcuts(dialog === undefined, { KeyS: save, KeyK: () => takesValues && setDialog('values') });
  useLayoutEffect(close, [session, route.value.visit]);
  useRequestedPlace(session.page === page ? editor : undefined, select);

  const panes = [
    ['source', t('desk-source')],
    ['preview', t('desk-preview')],
  ] as const;
  return (
    <div class="desk-workbench" data-pane={pane}>
      <Toolbar
        project={project}
        page={page}
        session={session}
        onNewPage={() => setDialog('new-page')}
        onSave={save}
        onInsert={takesValues ? () => setDialog('values') : undefined}
        onCompare={() => setDialog('disk')}
      />
      <Notices session={session} output={output} onCompare={setDialog} />
      <div class="desk-stack" style={`--source-share:${sourceShare.value}%;--panes-share:${panesShare.value}%`}>
        <div class="desk-panes">
          <CodeEditor key={editor} session={session} handle={editor} />
          <Splitter label={t('desk-resize-source')} orientation="vertical" share={sourceShare} />
          {output ? (
            <TemplatePreview key={session} output={output} />
          ) : (
            <Preview key={session} text={session.text} cursor={editor.cursor} onSource={select} />
          )}
        </div>
        {showsProblems.value && (
          <>
            <Splitter label={t('desk-resize-problems')} orientation="horizontal" share={panesShare} />
            <section class="desk-dock" aria-label={t('desk-problems')}>
              <ProblemsPanel open={{ page: session.page, diagnostics: editor.diagnostics.value ?? [] }} />
            </section>
          </>
        )}
      </div>
      <div class="desk-status-bar">
        <ProblemsToggle editor={editor} />
        <span class="desk-keys">{takesValues && t('desk-keys', { mod: isApple ? '⌘' : 'Ctrl+' })}</span>
        <Switch class="desk-pane-switch" choices={panes} chosen={pane} onChoose={setPane} />
      </div>
      {dialog === 'values' && (
        <Dialog label={t('desk-insert-value')} class="desk-wide-dialog" onClose={close}>
          <DialogTitle title={t('desk-insert-value')} onClose={close} />
          <ValueBrowser
            initial={lastValue}
            onShow={(path) => {
              lastValue = path;
            }}
            onInsert={insert}
          />
        </Dialog>
      )}
      {dialog === 'new-page' && <NewPageDialog page={page} onClose={close} />}
      {(dialog === 'disk' || typeof dialog === 'object') && (
        <CompareDialog session={session} other={dialog} onClose={() => inEditor(() => undefined)} />
      )}
    </div>
  );
}

function ProblemsToggle({ editor }: { readonly editor: EditorHandle }): JSX.Element {
  const diagnostics = editor.diagnostics.value;
  const state =
    diagnostics === undefined
      ? 'desk-page-unchecked'
      : diagnostics.length > 0
        ? 'desk-page-problems'
        : 'desk-page-fine';
  return (
    <button
      type="button"
      class="ui-button ui-quiet"
      aria-expanded={showsProblems.value}
      onClick={() => {
        showsProblems.value = !showsProblems.value;
      }}
    >
      <Icon path={diagnostics?.length === 0 ? deskIcons.check : deskIcons.warning} />
      {t(state)}
      <ProblemCount problems={diagnostics} />
    </button>
  );
}

/** Ctrl or ⌘ with a letter, wherever the focus is. On a keyboard with no Latin letters, the key's place counts. */
function useShortcuts(active: boolean, actions: Readonly<Record<string, () => unknown>>): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const command = isApple ? event.metaKey : event.ctrlKey;
      const action = actions[/^[a-z]$/i.test(event.key) ? `Key${event.key.toUpperCase()}` : event.code];
      if (!action || !command || event.altKey || event.shiftKey) return;
      event.preventDefault();
      event.stopPropagation();
      if (active) action();
    };
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  });
}

/** Follows `at=line:column` in the address, once. */
function useRequestedPlace(editor: EditorHandle | undefined, select: (span: Span) => void): void {
  const at = route.value.params.get('at');
  useLayoutEffect(() => {
    const doc = editor?.view?.state.doc;
    if (!doc || at === null) return;
    const [line = 1, column = 1] = at.split(':').map((part) => Math.max(Number.parseInt(part, 10) || 1, 1));
    const { from, to } = doc.line(Math.min(line, doc.lines));
    const start = Math.min(from + column - 1, to);
    select({ start, end: start });
    replaceParam('at', undefined);
  }, [editor, at]);
}
