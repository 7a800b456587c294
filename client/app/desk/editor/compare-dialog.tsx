/** The writer's text beside another version: the file on disk, or another draft. Whichever loses is set aside. */
import { MergeView } from '@codemirror/merge';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { Dialog } from '../../dialog.tsx';
import { t } from '../../strings.ts';
import type { Draft } from '../drafts/draft-store.ts';
import type { PageSession } from '../drafts/page-session.ts';
import { DialogTitle } from '../widgets/dialog-title.tsx';
import { describeDraft } from './notices.tsx';
import { textEditing } from './text-editing.ts';

interface CompareDialogProps {
  readonly session: PageSession;
  readonly other: 'disk' | Draft;
  onClose(): void;
}

export function CompareDialog({ session, other, onClose }: CompareDialogProps): JSX.Element {
  const disk = session.disk.value;
  // Taking over each change from the disk ends a conflict; the dialog should not change under the writer's hands.
  const wasConflict = useRef(false);
  wasConflict.current ||= session.inConflict.value;
  const kind = other !== 'disk' ? 'draft' : wasConflict.current ? 'conflict' : 'changes';
  // In a conflict both sides have every change that merges, so only the disputed lines differ.
  const theirSide = useMemo(() => (kind === 'conflict' ? session.theirSide() : undefined), [session, kind, disk]);
  const theirs = other === 'disk' ? (theirSide ?? disk.text) : other.text;
  const lead = theirSide === undefined ? `desk-${kind}-lead` : 'desk-same-lines-lead';
  const otherLabel = t(`desk-${kind}-other`);
  const choice = (label: string, act: () => unknown, primary = false): JSX.Element => (
    <button
      type="button"
      class={primary ? 'ui-button ui-primary' : 'ui-button'}
      onClick={() => {
        onClose();
        act();
      }}
    >
      {t(label)}
    </button>
  );
  return (
    <Dialog label={t(`desk-${kind}-title`)} class="desk-wide-dialog desk-compare" onClose={onClose}>
      <DialogTitle title={t(`desk-${kind}-title`)} onClose={onClose} />
      <p class="desk-compare-lead">
        {other !== 'disk' && `${describeDraft(other)} `}
        {t(lead)}
      </p>
      <div class="desk-compare-labels site-caption" aria-hidden="true">
        <span>{otherLabel}</span>
        <span>{t('desk-version-mine')}</span>
      </div>
      <Differences session={session} theirs={theirs} label={otherLabel} />
      <div class="desk-actions">
        {other !== 'disk' && choice('desk-take-draft', () => session.takeUp(other))}
        {kind === 'conflict' && choice('desk-take-disk', () => session.continueFrom(theirs, disk))}
        {kind === 'changes' && choice('desk-revert', () => session.continueFrom(theirs, disk))}
        <span />
        {kind === 'conflict' && choice('desk-save-mine', () => session.saveOver(disk), true)}
        {kind === 'changes' && choice('desk-save', () => session.save(), true)}
        {kind === 'draft' && choice('desk-keep-mine', () => undefined, true)}
      </div>
    </Dialog>
  );
}

interface DifferencesProps {
  readonly session: PageSession;
  readonly theirs: string;
  readonly label: string;
}

function Differences({ session, theirs, label }: DifferencesProps): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    let hasTyped = true;
    const follow = EditorView.updateListener.of(({ docChanged, state, transactions }) => {
      if (!docChanged) return;
      const isArrow = transactions.some((transaction) => transaction.isUserEvent('revert'));
      // The text is set aside once, before the first of several arrow clicks.
      if (isArrow && hasTyped) void session.setAside();
      hasTyped = !isArrow;
      session.edit(state.doc.toString());
    });
    const view = new MergeView({
      parent: ref.current ?? undefined,
      a: { doc: theirs, extensions: [textEditing(label), EditorState.readOnly.of(true)] },
      b: { doc: session.text.peek(), extensions: [textEditing(t('desk-version-mine')), follow] },
      collapseUnchanged: { margin: 2, minSize: 4 },
      diffConfig: { timeout: 300 },
      revertControls: 'a-to-b',
      renderRevertControl: takeChangeButton,
    });
    return () => view.destroy();
  }, [session, session.disk.value, theirs, label]);
  return <div ref={ref} class="desk-differences desk-code-editor" />;
}

function takeChangeButton(): HTMLElement {
  const label = t('desk-take-change');
  const button = Object.assign(document.createElement('button'), { textContent: '→', title: label, ariaLabel: label });
  // The merge view listens only for the mouse.
  button.addEventListener('click', ({ detail }) => {
    if (detail === 0) button.dispatchEvent(new MouseEvent('mousedown', { bubbles: true, cancelable: true }));
  });
  return button;
}
