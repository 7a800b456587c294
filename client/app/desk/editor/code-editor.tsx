/** CodeMirror on a session's text. Either may change first, and the other follows. */
import { autocompletion } from '@codemirror/autocomplete';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightActiveLineGutter } from '@codemirror/view';
import { type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { locale } from '../../store.ts';
import { t } from '../../strings.ts';
import type { PageSession } from '../drafts/page-session.ts';
import { acceptHighlighted } from './accept-completion.ts';
import { completeMarkup } from './completion.ts';
import { cursorBar } from './cursor-bar.tsx';
import { besideMarks, factMarks } from './fact-marks.ts';
import { hoverCards } from './hover.tsx';
import { LanguageService } from './language-service.ts';
import { completeFixes, liveChecks } from './live-checks.ts';
import { textEditing } from './text-editing.ts';
import { editedRanges, historyFields, replaceText } from './undo-history.ts';

/** What the rest of the screen sees of the editor. */
export interface EditorHandle {
  view?: EditorView;
  readonly cursor: Signal<number>;
  /** Undefined while the server has not checked the text. */
  readonly diagnostics: Signal<readonly Diagnostic[] | undefined>;
}

export function editorHandle(): EditorHandle {
  return { cursor: signal(0), diagnostics: signal(undefined) };
}

export function CodeEditor({
  session,
  handle,
}: {
  readonly session: PageSession;
  readonly handle: EditorHandle;
}): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const doc = session.text.peek();
    const config = { doc, extensions: extensionsFor(session, handle) };
    // The scratch page is for adding to, and a real one opens at its top.
    const selection = { anchor: session.page === null ? Math.max(doc.lastIndexOf('\n</Document>'), 0) : 0 };
    const left = session.leftEditorState;
    const state = left
      ? EditorState.fromJSON(left, config, historyFields)
      : EditorState.create({ ...config, selection });
    const scrollTo = EditorView.scrollIntoView(state.selection.main.head, { y: 'center' });
    const view = new EditorView({ state, parent: ref.current ?? undefined, scrollTo });
    handle.view = view;
    if (document.activeElement?.tagName !== 'SELECT' && matchMedia('(pointer: fine)').matches) view.focus();
    const unsubscribe = session.text.subscribe((text) => replaceText(view, text, session.isChangeFromDisk));
    return () => {
      unsubscribe();
      session.leftEditorState = view.state.toJSON(historyFields);
      view.destroy();
    };
  }, [session, locale.value]);
  return <div ref={ref} class="desk-code-editor" />;
}

function extensionsFor(session: PageSession, handle: EditorHandle): Extension {
  const service = new LanguageService(session.page);
  return [
    textEditing(t('desk-source')),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    editedRanges,
    acceptHighlighted,
    autocompletion({
      override: [completeFixes(session.page), completeMarkup(service)],
      icons: false,
      activateOnTypingDelay: 30,
    }),
    liveChecks(session.page, handle.diagnostics),
    factMarks,
    besideMarks(service),
    hoverCards(service),
    cursorBar(service),
    EditorView.updateListener.of(({ docChanged, selectionSet, state, view }) => {
      // The list scrolls, and what scrolls must be able to take the focus.
      view.dom.querySelector('.cm-tooltip-autocomplete > ul')?.setAttribute('tabindex', '0');
      const text = docChanged && state.doc.toString();
      if (text !== false && text !== session.text.peek()) session.edit(text);
      if (docChanged || selectionSet) handle.cursor.value = state.selection.main.head;
    }),
  ];
}
